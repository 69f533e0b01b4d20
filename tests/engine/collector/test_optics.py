import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solardesk.design.construction import Cover
from solardesk.engine.collector.optics import tau_alpha, through_covers
from tests.validation.collector import TRANSMITTANCES, glass, traced_transmittance, transmittance

covers = st.builds(
    Cover,
    refractive_index=st.floats(1, 2.5),
    thickness_mm=st.floats(0.02, 20),
    extinction_per_m=st.floats(0, 500),
)


@pytest.mark.parametrize(("kl", "angle_deg"), TRANSMITTANCES)
def test_reference_transmittances(kl, angle_deg):
    ours = [transmittance(kl, angle_deg, count) for count in (1, 2, 3)]
    assert ours == pytest.approx(TRANSMITTANCES[kl, angle_deg], rel=1e-3)


@given(st.lists(covers, max_size=3), st.floats(0, 1))
def test_light_is_conserved(stack, cosine):
    split = through_covers(stack, np.array(cosine))
    assert split.transmitted + split.reflected + split.absorbed == pytest.approx(1)
    assert min(split.transmitted, split.reflected, *split.absorbed_in, 0) > -1e-12


@pytest.mark.parametrize("angle_deg", [0, 30, 56.8, 75])
def test_unlike_clear_covers_match_a_full_trace(angle_deg):
    stack = [Cover(refractive_index=n, extinction_per_m=0) for n in (1.34, 1.7, 1.526)]
    ours = through_covers(stack, np.cos(np.radians(angle_deg))).transmitted
    assert ours == pytest.approx(traced_transmittance(stack, angle_deg), rel=1e-6)


def test_one_sheet_splits_light_as_stokes_gives():
    r, clear = (0.526 / 2.526) ** 2, np.exp(-0.1)
    split = through_covers([glass(0.1)], np.array(1.0))
    assert split.absorbed == pytest.approx((1 - clear) * (1 - r) / (1 - r * clear))
    exact = r + r * (1 - r) ** 2 * clear**2 / (1 - (r * clear) ** 2)
    assert split.reflected == pytest.approx(exact, abs=5e-4)


def test_grazing_light_is_all_reflected():
    assert through_covers([Cover()], np.array(0.0)).reflected == pytest.approx(1, abs=1e-4)


def test_light_thrown_back_by_the_plate_partly_returns():
    # Without absorption, the diffuse reflectance is 1 − τ(60°).
    wanted = 0.9169 * 0.8 / (1 - 0.2 * (1 - 0.8421))
    assert tau_alpha([glass(0)], 0.8, np.array(1.0)) == pytest.approx(wanted, rel=1e-3)
    assert tau_alpha([], 0.8, np.array([1.0, 0.0])) == pytest.approx([0.8, 0], abs=1e-3)


@pytest.mark.parametrize(
    ("material", "low", "high"),
    [
        ("window_glass", 0.84, 0.846),
        ("low_iron_glass", 0.912, 0.918),
        ("polycarbonate", 0.82, 0.9),
        ("acrylic", 0.88, 0.92),
    ],
)
def test_materials_transmit_what_their_source_says(material, low, high):
    sheet = Cover().with_values({"material": material, "thickness_mm": 3.2})
    assert low < through_covers([sheet], np.array(1.0)).transmitted < high
