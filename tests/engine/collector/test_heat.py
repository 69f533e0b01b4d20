import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import fsolve

from solardesk.design.collector import Collector
from solardesk.engine.collector import top_loss
from solardesk.engine.collector.curve import efficiency_curve
from solardesk.engine.collector.geometry import absorber, empty_mass_kg, masses
from solardesk.engine.collector.network import thermal_network
from solardesk.engine.collector.optics import tau_alpha, through_covers
from solardesk.engine.collector.steady import steady_state
from solardesk.engine.collector.tubes import fin_efficiency, tube_nusselt
from solardesk.engine.fluids import fluid
from tests.validation.collector import TOP_LOSSES, both_top_losses, klein

SIGMA = 5.670374e-8


def built(**values):
    """A double underscore in a name stands for a dot."""
    keys = {f"construction.{key.replace('__', '.')}": value for key, value in values.items()}
    return Collector(kind="built").with_values(keys)


constructions = st.builds(
    built,
    cover_count=st.integers(0, 3),
    top_loss=st.sampled_from(["balance", "klein"]),
    wind_model=st.sampled_from(["watmuff", "mcadams"]),
    cover_1__emittance=st.floats(0.02, 1),
    cover_1__gap_mm=st.floats(2, 200),
    coating__emittance=st.floats(0.02, 1),
    plate__conductivity_w_mk=st.floats(0.1, 450),
    tube_wall__bond_w_mk=st.floats(0.5, 1e4),
    insulation__back_mm=st.floats(0, 300),
    insulation__edge_loss=st.booleans(),
)


@pytest.mark.parametrize(("count", "emittance"), TOP_LOSSES)
def test_reference_top_losses(count, emittance):
    assert klein(count, emittance) == pytest.approx(TOP_LOSSES[count, emittance], rel=1e-3)


@pytest.mark.parametrize("count", [1, 2, 3])
def test_the_two_top_losses_agree_for_black_paint(count):
    fit, full = both_top_losses(count, 0.95, 45)
    assert np.abs(fit / full - 1).mean() < 0.05


def test_the_balance_meets_the_textbook_case():
    # The case of Klein's 6.644, which his fit meets to 0.3 W/m²K. h_w is 10 at 2.4 m/s.
    network = thermal_network(built().with_values({"tilt_deg": 45, "aperture_pct": 100}))
    assert network.balance(100.0, 10.0, 2.4)[0] == pytest.approx(6.644, abs=0.3)


def test_a_thin_gap_only_conducts_and_loses_more():
    assert top_loss.hollands_nusselt(1000, 45) == 1
    assert top_loss.gap_convection_w_m2k(28.85, 24.85, 0.003, 45) == pytest.approx(0.0263 / 0.003)
    narrow, usual = (thermal_network(built(cover_1__gap_mm=mm)) for mm in (4, 25))
    assert narrow.typical_top_w_m2k > 1.15 * usual.typical_top_w_m2k


def test_a_level_gap_that_is_warmer_on_top_stays_still():
    assert top_loss.gap_convection_w_m2k(6.85, 46.85, 0.05, 0) == pytest.approx(0.0263 / 0.05)


def test_tube_side_limits():
    assert tube_nusselt(0, 5, 0.005) == pytest.approx(4.364)
    dittus_boelter = 0.023 * 5e4**0.8 * 3**0.4
    assert tube_nusselt(5e4, 3, 0.005) == pytest.approx(dittus_boelter, rel=0.12)
    assert tube_nusselt(2300.01, 4, 0.005) == pytest.approx(tube_nusselt(2300, 4, 0.005), rel=1e-4)


def test_efficiency_factor_by_hand():
    collector = built(plate__thickness_mm=0.5, tube_wall__bond_w_mk=30)
    network = thermal_network(collector.with_values({"aperture_pct": 100}))
    x = np.sqrt(8 / (380 * 0.0005)) * (0.11 - 0.01) / 2
    film = 4.364 * fluid(0).conductivity_w_mk(50) / 0.009  # with no flow
    resistances = 1 / (8 * (0.01 + 0.1 * np.tanh(x) / x)) + 1 / 30 + 1 / (np.pi * 0.009 * film)
    assert network.efficiency_factor(8, 0, 50, 0) == pytest.approx(
        1 / (8 * 0.11 * resistances), 1e-4
    )
    assert fin_efficiency(8, 0.19, 0) == 1


@given(
    constructions,
    st.floats(0, 1100),
    st.floats(0, 95),
    st.floats(-30, 50),
    st.floats(0, 25),
    st.sampled_from([0, 1e-7, 0.002, 0.04, 1]),
    st.sampled_from([0, 50]),
)
def test_absorbed_heat_is_gain_plus_loss(collector, absorbed, inlet_c, air_c, wind, flow, glycol):
    network, sky_c = thermal_network(collector), air_c - 12
    state = steady_state(network, absorbed, inlet_c, air_c, wind, flow, glycol, sky_c)
    carried = flow * fluid(glycol).heat_capacity_j_kgk(state.fluid_c) * (state.outlet_c - inlet_c)
    assert carried / collector.area_m2 + state.loss_w_m2 == pytest.approx(absorbed, abs=0.02)
    assert state.gain_w_m2 + state.loss_w_m2 == pytest.approx(absorbed, abs=1e-6)
    assert 0 <= state.removal_factor <= state.efficiency_factor <= 1


def test_a_bare_plate_stagnates_where_wind_and_radiation_take_all():
    network = thermal_network(
        built(cover_count=0).with_values({"tilt_deg": 0, "aperture_pct": 100})
    )
    plate_c = steady_state(network, 900, 20, 30, 2, 0, sky_c=10).plate_c
    radiated = 0.95 * SIGMA * ((plate_c + 273.15) ** 4 - 283.15**4)
    assert radiated + (8.8 + network.back_edge_w_m2k) * (plate_c - 30) == pytest.approx(
        900, abs=0.1
    )


@pytest.mark.parametrize("method", ["balance", "klein"])
def test_night_and_cold_inlets(method):
    inlets_c = np.array([5.0, 25, 60])
    state = steady_state(thermal_network(built(top_loss=method)), 0, inlets_c, 25, 3, 0.04)
    assert np.sign(state.gain_w_m2).tolist() == [1, 0, -1]
    assert 5 < state.plate_c[0] < 25 < state.plate_c[2] < 60


def test_effective_tau_alpha_matches_covers_that_are_heated_by_the_sun():
    collector = built(cover_count=2).with_values({"aperture_pct": 100})
    covers, tilt = collector.construction.covers, collector.tilt_deg
    in_outer, in_inner = (1000 * a for a in through_covers(covers, np.array(1.0)).absorbed_in)

    def across(lower, upper, emittance):
        h = top_loss.gap_convection_w_m2k(lower, upper, 0.025, tilt)
        h += top_loss.radiation_w_m2k(lower, upper, top_loss.facing_emittance(emittance, 0.88))
        return h * (lower - upper)

    def imbalance(t):
        lost = (11.8 + top_loss.radiation_w_m2k(t[1], 20, 0.88)) * (t[1] - 20)
        between = across(t[0], t[1], 0.88)
        return [across(70, t[0], 0.95) + in_inner - between, between + in_outer - lost]

    direct = 1000 * tau_alpha(covers, 0.95, np.array(1.0))
    wanted = direct - across(70, fsolve(imbalance, [50, 30])[0], 0.95)
    network = thermal_network(collector)
    ours = 1000 * network.tau_alpha - network.balance(70.0, 20.0, 3.0)[0] * 50
    assert ours == pytest.approx(wanted, rel=0.01)
    assert 1000 * network.tau_alpha > 1.05 * direct


@pytest.mark.parametrize("method", ["balance", "klein"])
@pytest.mark.parametrize("count", [0, 1, 2, 3])
def test_the_network_settles_on_the_curve(count, method):
    collector = built(cover_count=count, top_loss=method)
    network, curve = thermal_network(collector), efficiency_curve(collector)
    to_fluid = network.plate_to_fluid_w_m2k(0.02 * collector.area_m2, 50, 0)

    def imbalance(t):
        plate, outer = t
        lost = network.outer_to_air_w_m2k(outer, 20, 3) * (outer - 20)
        up = network.plate_to_cover_w_m2k(plate, outer) * (plate - outer) if count else lost
        left = 1000 * network.tau_alpha - network.back_edge_w_m2k * (plate - 20) - up
        return [left - to_fluid * (plate - 50), up - lost if count else plate - outer]

    gain = to_fluid * (fsolve(imbalance, [60, 30])[0] - 50)
    assert gain == pytest.approx(curve.gain_w_m2(1000, 30), abs=5)


@given(constructions)
def test_any_construction_gets_a_possible_rating(collector):
    curve = efficiency_curve(collector)
    assert curve.calculated and curve.a2_w_m2k2 >= 0 and curve.stagnation_c > 30
    assert 0 < curve.fr_tau_alpha < thermal_network(collector).tau_alpha < 1
    assert curve.fr_ul_w_m2k > 0


def test_the_test_is_not_repeated_for_another_count_or_facing():
    other = built().with_values({"count": 7, "azimuth_deg": 90, "name": "x", "dirt_pct": 9})
    assert efficiency_curve(other) is efficiency_curve(built())


def test_size_and_mass_by_hand():
    collector = built().with_values({"aperture_pct": 81})
    sheet = absorber(collector)
    assert (sheet.length_m, sheet.width_m, sheet.riser_count) == pytest.approx((1.8, 0.9, 8))
    assert sheet.fluid_l == pytest.approx(np.pi / 4 * (8 * 1.8 * 81 + 2 * 0.9 * 400) / 1000)
    assert masses(collector).plate_kg == pytest.approx(1.62 * 0.0003 * 8900)
    second_cover_kg = 2 * 0.004 * 2500
    more_kg = empty_mass_kg(built(cover_count=2)) - empty_mass_kg(built())
    assert second_cover_kg < more_kg < second_cover_kg + 1


def test_fluids_meet_the_steam_tables_and_are_clamped():
    water, glycol = fluid(0), fluid(40)
    assert water.density_kg_m3(60) == pytest.approx(983.2, rel=1e-3)
    assert water.viscosity_pa_s(20) == pytest.approx(1.002e-3, rel=0.01)
    assert water.heat_capacity_j_kgk(50) == pytest.approx(4181, rel=2e-3)
    assert water.density_kg_m3(250) == water.density_kg_m3(100)
    assert (water.freezing_c, glycol.freezing_c) == pytest.approx((0, -21), abs=1)
