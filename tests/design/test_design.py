import pickle

import numpy as np
import pytest

from solardesk import InputError
from solardesk.design import Design
from solardesk.design.climate import HourlyWeather
from solardesk.design.numbers import parse_number, split_list


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("2,5", 2.5), ("٣٫٥", 3.5), ("۴۵", 45), ("−5", -5), (" 1e3 ", 1000), ("0,125", 0.125),
        ("1 250,5", 1250.5), ("1,250.5", 1250.5), ("1.250,5", 1250.5), ("1,250,000", 1250000),
    ],
)  # fmt: skip
def test_numbers_as_people_type_them(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize("text", ["", "nan", "inf", "1_0", "1,2,3", "2 m", "1,250"])
def test_what_is_not_one_number_is_refused(text):
    with pytest.raises(InputError):
        parse_number(text)


def test_the_limits_settle_a_doubtful_comma():
    design = Design().with_values({"tank.volume_l": "1,250", "site.latitude": "32,875"})
    assert (design.tank.volume_l, design.site.latitude) == (1250, 32.875)


@pytest.mark.parametrize(
    "text", ["1,5\t2\t3", "1,5\r\n2\r\n3\r\n", "1,5; 2; 3", "[1.5, 2, 3]", "1.5,2,3"]
)
def test_a_pasted_row_or_column(text):
    assert [parse_number(part) for part in split_list(text)] == [1.5, 2, 3]


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("collector.tilt_deg", 91, "from 0 to 90"),
        ("collector.tilt_deg", float("nan"), "from 0 to 90"),
        ("collector.tilt_deg", True, "not a number"),
        ("collector.tilt_deg", None, "not a number"),
        ("collector.count", 1.5, "whole number"),
        ("collector.count", 10**400, "from 0 to"),
        ("collector.tilt", 30, "Did you mean tilt_deg"),
        ("loop.kind", "magic", "thermosyphon, pumped"),
        ("loop.pump_off_k", 10, "can't stop"),
        ("climate.air_temperature_c", [20] * 11, "Needs 12 values, not 11"),
        ("climate.ghi_kwh_m2_day", [5] * 11 + [25], "Dec"),
        ("climate.air_min_c", [20] * 12, "Jan: the night minimum"),
        ("load.hourly_pct", [0] * 24, "above zero"),
        ("name", "a\x00b", "cannot be printed"),
    ],
)
def test_bad_input_names_the_field_and_the_cause(key, value, cause):
    with pytest.raises(InputError, match=cause) as caught:
        Design().with_values({key: value})
    assert caught.value.field == key


def test_an_edit_leaves_the_old_design_as_it_was():
    old = Design()
    new = old.with_values({"tank.volume_l": 300})
    assert old == Design() != new
    assert hash(new.with_values({"tank.volume_l": 250})) == hash(old)
    with pytest.raises(AttributeError):
        old.tank.volume_l = 1
    assert pickle.loads(pickle.dumps(new)) == new


def test_people_and_litres_follow_each_other():
    six = Design().with_values({"load.people": 6})
    assert six.load.litres_per_day == 300
    assert six.with_values({"load.litres_per_person": 40}).load.litres_per_day == 240
    assert (
        six.with_values({"load.people": 2, "load.litres_per_day": 90}).load.litres_per_person == 45
    )


def test_a_preset_fills_in_its_values_and_an_edit_makes_it_custom():
    evening = Design().with_values({"load.profile": "evening"})
    assert np.argmax(evening.load.hourly_pct) == 19
    assert evening.with_values({"load.hourly_pct": [1] * 24}).load.profile == "custom"


def test_emissions_follow_the_fuel_unless_they_are_the_users_own():
    assert Design().with_values({"backup.fuel": "oil"}).emissions.preset == "diesel"
    own = Design().with_values({"emissions.co2_kg_kwh": 0.1})
    assert own.emissions.source == ""
    assert own.with_values({"backup.fuel": "oil"}).emissions.co2_kg_kwh == 0.1


def test_hours_set_the_means_and_typing_over_a_mean_drops_them():
    hourly = Design().with_values({"climate.hourly": HourlyWeather(ghi_w_m2=[100] * 8760)})
    assert hourly.climate.ghi_kwh_m2_day == (2.4,) * 12
    assert hourly.with_values({"climate.air_temperature_c": [9] * 12}).climate.hourly is not None
    typed = hourly.with_values({"climate.ghi_kwh_m2_day": [3] * 12}).climate
    assert (typed.hourly, typed.source.kind) == (None, "typed")


def test_inputs_that_do_not_apply_are_known():
    assert not Design().applies("loop.flow_kg_h_m2")
    assert not Design().applies("collector.construction.cover_count")
    assert Design().with_values({"loop.kind": "pumped"}).applies("loop.flow_kg_h_m2")


def test_every_input_has_a_label_help_and_limits():
    for key, spec in Design.walk():
        assert spec.label, key
        assert spec.help or spec.kind == "section", key
        if spec.kind in ("number", "integer", "numbers"):
            assert np.isfinite([spec.low, spec.high]).all(), key


def test_typing_over_hourly_weather_leaves_none_of_its_tables_behind():
    hours = HourlyWeather(
        ghi_w_m2=[200] * 8760, dhi_w_m2=[150] * 8760, air_temperature_c=[9] * 8760
    )
    hourly = Design().with_values({"climate.hourly": hours})
    light = hourly.with_values({"climate.ghi_kwh_m2_day": [6] * 12}).climate
    assert (light.diffuse_kwh_m2_day, light.air_max_c) == (None, (9,) * 12)
    air = hourly.with_values({"climate.air_temperature_c": [25] * 12}).climate
    assert (air.diffuse_kwh_m2_day, air.air_min_c, air.air_max_c) == ((3.6,) * 12, None, None)


def test_a_climate_written_by_hand_takes_nothing_of_the_defaults():
    def climate(**stored):
        return Design.from_dict({"climate": stored}).climate

    assert climate(ghi_kwh_m2_day=[5] * 12).source.kind == "typed"
    hourly = {"ghi_w_m2": [100] * 8760}
    assert climate(hourly=hourly).ghi_kwh_m2_day == (2.4,) * 12
    with pytest.raises(InputError, match=r"climate\.ghi_kwh_m2_day: These are not the means"):
        climate(hourly=hourly, ghi_kwh_m2_day=[5] * 12)


def test_the_price_of_electricity_does_not_pass_for_that_of_gas():
    priced = Design().with_values({"economics.energy_price": 0.2})
    gas = {"backup.fuel": "gas"}
    assert priced.with_values(gas).economics.price_status == "example"
    both = priced.with_values(gas | {"economics.energy_price": 0.05})
    assert both.economics.price_status == "current"
