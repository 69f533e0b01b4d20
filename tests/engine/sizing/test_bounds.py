import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solardesk.design import Design
from solardesk.design.search import VARIABLES
from solardesk.engine.sizing.bounds import KEYS, levels
from solardesk.engine.sizing.space import Space
from solardesk.files.designs import design_from_bytes, design_to_bytes, read_example
from solardesk.notices import InputError


@pytest.mark.parametrize(
    ("values", "ends"),
    [
        ({}, (100, 310)),
        ({"load.people": 6}, (145, 465)),
        ({"load.litres_per_day": 480}, (195, 620)),
    ],
)
def test_tank_bounds_in_days_follow_the_load(values, ends):
    volumes = levels(read_example("tripoli-family").with_values(values), "volume")
    assert (volumes[0], volumes[-1]) == ends


def test_steps_count_from_the_users_own_bound():
    design = Design().with_values(
        {"search.tilt.low": 12, "search.tilt.high": 30, "search.tilt.step": 7}
    )
    assert levels(design, "tilt") == [12, 19, 26]


@pytest.mark.parametrize("end", ["low", "high"])
@pytest.mark.parametrize("litres", [30, 5000])
def test_one_bound_beyond_the_automatic_range_moves_the_other(end, litres):
    volumes = levels(Design().with_values({f"search.volume.{end}": litres}), "volume")
    assert len(volumes) > 1
    assert volumes[0] >= litres if end == "low" else volumes[-1] <= litres


def test_pipes_come_in_trade_sizes():
    steel = Design().with_values({"loop.pipe_material": "steel", "search.pipe_bore.high": 30})
    assert levels(steel, "pipe_bore") == [16.1, 21.7, 27.3]


def test_counts_fill_the_strings_and_the_rows():
    design = Design().with_values(
        {"collector.in_series": 3, "collector.rows": 4, "search.count.high": 14}
    )
    assert levels(design, "count") == [6, 9, 12]


def test_rows_never_overlap():
    design = Design().with_values({"collector.rows": 2, "collector.row_pitch_m": 1.6})
    assert levels(design, "tilt")[0] == math.ceil(math.degrees(math.acos(1.6 / 2)))


def test_the_pump_never_stops_above_where_it_starts():
    design = read_example("tripoli-family").with_values({"search.pump_off.high": 8})
    space = Space(design)
    on, off = (list(space.genes).index(name) for name in ("pump_on", "pump_off"))
    genome = [0] * len(space.shape)
    genome[off] = space.shape[off] - 1
    assert not space.buildable(tuple(genome))
    genome[on] = space.shape[on] - 1
    assert space.buildable(tuple(genome))


def test_a_range_that_runs_backwards_is_refused():
    with pytest.raises(InputError) as raised:
        Design().with_values({"search.tilt.low": 50, "search.tilt.high": 20})
    assert raised.value.field == "search.tilt.low"


def test_another_unit_clears_the_tanks_bounds():
    volume = (
        read_example("tripoli-family").with_values({"search.volume.unit": "litres"}).search.volume
    )
    assert (volume.low, volume.high, volume.step) == (None, None, 5)


def test_settings_are_saved_with_the_design():
    design = Design().with_values({"search.aim": "cheapest", "search.power.high": 4.5})
    assert design_from_bytes(design_to_bytes(design)).search == design.search


@given(
    litres=st.floats(0, 6).map(lambda power: 10**power),
    area_m2=st.sampled_from([0.3, 2, 2.98, 30]),
    hot_c=st.floats(25, 90),
    latitude=st.floats(-66, 66),
    kind=st.sampled_from(["pumped", "thermosyphon"]),
    heating=st.booleans(),
)
def test_automatic_bounds_suit_any_design(litres, area_m2, hot_c, latitude, kind, heating):
    design = Design().with_values(
        {
            "load.litres_per_day": litres,
            "load.hot_c": hot_c,
            "collector.area_m2": area_m2,
            "site.latitude": latitude,
            "loop.kind": kind,
            "heating.enabled": heating,
        }
    )
    for name in set(VARIABLES) - {"flow", "pump_on", "pump_off"}:
        found = levels(design, name)
        assert found == sorted(set(found))
        for level in (found[0], found[-1]):
            assert design.with_values({KEYS[name]: level}).value(KEYS[name]) == level
    space = Space(design)
    assert any(map(space.buildable, space.starts(10)))
