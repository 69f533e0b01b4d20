"""The collectors over one step, reduced to one temperature behind one conductance.

A store of capacity C that starts at T₀ acts on the step's mean temperature as a conductance
C/(θ·Δt) to T₀, where θ is `mean_weight`. So each step is a small network of resistors.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from solardesk.engine.system.simulation.kernel.compiler import compiled
from solardesk.engine.system.simulation.kernel.numerics import (
    bilinear,
    by_flow_and_fluid,
    locate,
    mean_to_end,
    mean_weight,
)
from solardesk.engine.system.simulation.kernel.records import (
    AIR_POINTS,
    SURFACE_POINTS,
    SURFACE_STEP_K,
    TABLE_FROM_C,
    WIND_POINTS,
    WIND_STEP_M_S,
    Collector,
    Network,
)


class Source(NamedTuple):
    """A store's mean temperature over the step is `open_c` less the heat taken ÷ `w_k`."""

    w_k: float
    open_c: float
    k_w: float  # 1 ÷ w_k: the time loop's speed is set by its chains of divisions
    to_end: float  # 1 ÷ θ


@compiled
def store(
    j_k: float, start_c: float, fed_w_k: float, fed_c: float, drain_w_k: float, seconds: float
) -> Source:
    """A heat store that is fed from `fed_c`, as seen by whatever drains it."""
    to_end = mean_to_end((fed_w_k + drain_w_k) * (seconds / j_k))
    w_k = fed_w_k + j_k / seconds * to_end
    k_w = 1 / w_k
    return Source(w_k, start_c + (fed_c - start_c) * fed_w_k * k_w, k_w, to_end)


@compiled
def expose(
    collector: Collector, light_w_m2: float, air_c: float, wind_m_s: float, sky_w: float
) -> None:
    """Set this hour's weather."""
    absorbed_w = collector.optical_m2 * light_w_m2
    collector.air_c, collector.wind_m_s, collector.absorbed_w = air_c, wind_m_s, absorbed_w
    collector.sky_w = sky_w
    if absorbed_w == 0:
        collector.resting_c = air_c
    elif collector.built:
        collector.resting_c = air_c + absorbed_w / collector.a1_w_k
    else:
        a1 = collector.a1_w_k
        root = math.sqrt(a1 * a1 + 4 * collector.a2_w_k2 * absorbed_w)
        collector.resting_c = air_c + 2 * absorbed_w / (a1 + root)


@compiled
def linearise_rated(collector: Collector, near_c: float) -> None:
    """S − a₁·d − a₂·d² = (a₁ + a₂ (d_rest + d)) (d_rest − d), with d the excess over the air.

    Only the first factor is frozen, at `near_c`, so the stagnation temperature is always exact.
    """
    both_k = max(collector.resting_c + near_c - 2 * collector.air_c, 0.0)
    collector.loss_w_k = collector.supply_w_k = collector.a1_w_k + collector.a2_w_k2 * both_k
    collector.supply_c = collector.resting_c


@compiled
def _surface(t_c: float, points: int) -> tuple[int, float]:
    return locate((t_c - TABLE_FROM_C) / SURFACE_STEP_K, points)


@compiled
def _outer_w_k(network: Network, surface_c: float, air_c: float, wind_m_s: float) -> float:
    surface, air = _surface(surface_c, SURFACE_POINTS), _surface(air_c, AIR_POINTS)
    calmer, share = locate(wind_m_s / WIND_STEP_M_S, WIND_POINTS)
    calm_w_k = bilinear(network.outer_to_air[calmer], surface, air)
    return calm_w_k + share * (bilinear(network.outer_to_air[calmer + 1], surface, air) - calm_w_k)


@compiled
def linearise_built(
    collector: Collector, network: Network, flow_kg_s: float, seconds: float
) -> None:
    """Freeze the coefficients, and fold the cover into the plate and the plate into the fluid."""
    air_c, plate_c, cover_c = collector.air_c, collector.plate_c, collector.cover_c
    outer_c = cover_c if collector.covered else plate_c
    top_w_k = steady_w_k = _outer_w_k(network, outer_c, air_c, collector.wind_m_s)
    top_c = outside_c = air_c - collector.sky_w / top_w_k
    if collector.covered:
        gap_w_k = bilinear(
            network.plate_to_cover,
            _surface(plate_c, SURFACE_POINTS),
            _surface(cover_c, SURFACE_POINTS),
        )
        cover = store(collector.cover_j_k, cover_c, top_w_k, outside_c, gap_w_k, seconds)
        collector.cover_w_k, collector.cover_source_c, _, collector.cover_to_end = cover
        collector.gap_w_k = gap_w_k
        steady_w_k = gap_w_k * top_w_k / (gap_w_k + top_w_k)
        top_w_k, top_c = gap_w_k * cover.w_k / (gap_w_k + cover.w_k), cover.open_c
    lost_w_k = top_w_k + collector.back_w_k
    fed_c = air_c + (collector.absorbed_w + top_w_k * (top_c - air_c)) / lost_w_k
    flow_share = abs(flow_kg_s) / network.table_kg_s
    fin_w_k = by_flow_and_fluid(network.plate_to_fluid, flow_share, collector.fluid_c)
    plate = store(collector.plate_j_k, plate_c, lost_w_k, fed_c, fin_w_k, seconds)
    _, collector.plate_source_c, collector.plate_k_w, collector.plate_to_end = plate
    collector.supply_w_k = fin_w_k * plate.w_k / (fin_w_k + plate.w_k)
    collector.supply_c = plate.open_c
    net_w = collector.absorbed_w - steady_w_k * (air_c - outside_c)
    collector.a1_w_k = steady_w_k = steady_w_k + collector.back_w_k
    collector.loss_w_k = fin_w_k * steady_w_k / (fin_w_k + steady_w_k)
    collector.resting_c = air_c + net_w / steady_w_k


@compiled
def fluid_source(collector: Collector, rate_w_k: float, seconds: float) -> Source:
    """The fluid's mean lies about halfway to the outlet, so a flow drains it at twice its rate."""
    fed_w_k, fed_c = collector.supply_w_k, collector.supply_c
    return store(collector.fluid_j_k, collector.fluid_c, fed_w_k, fed_c, 2 * rate_w_k, seconds)


@compiled
def profile(collector: Collector, rate_w_k: float) -> float:
    """Where the mean fluid temperature lies between inlet (0) and outlet (1).

    The rise along the risers is exponential, so the steady state is Hottel and Whillier's.
    """
    return mean_weight(collector.loss_w_k / rate_w_k)


@compiled
def approach(
    collector: Collector, source: Source, rate_w_k: float, shape: float, inlet_c: float
) -> float:
    """The share of the way from the inlet to `source.open_c` at which the fluid leaves.

    It exceeds 1 where stored heat lies mostly near the outlet, but the outlet is never taken
    past the temperatures that the collector has or could reach.
    """
    share = source.w_k / (rate_w_k + shape * source.w_k)
    if share <= 1:
        return share
    gap_k = source.open_c - inlet_c
    if gap_k > 0:
        room_k = max(collector.resting_c, collector.outlet_c) - inlet_c
    else:
        room_k = inlet_c - min(collector.resting_c, collector.outlet_c)
    return share if share * abs(gap_k) <= room_k else max(room_k / max(abs(gap_k), 1e-9), 1.0)


@compiled
def advance(collector: Collector, source: Source, taken_w: float) -> None:
    """End the step, in which the loop took `taken_w`."""
    fluid_c = source.open_c - taken_w * source.k_w
    collector.fluid_c += (fluid_c - collector.fluid_c) * source.to_end
    if not collector.built:
        return
    to_fluid_w = collector.supply_w_k * (collector.supply_c - fluid_c)
    plate_c = collector.plate_source_c - to_fluid_w * collector.plate_k_w
    collector.plate_c += (plate_c - collector.plate_c) * collector.plate_to_end
    if collector.covered:
        pull = collector.gap_w_k / (collector.gap_w_k + collector.cover_w_k)
        cover_c = collector.cover_source_c + pull * (plate_c - collector.cover_source_c)
        collector.cover_c += (cover_c - collector.cover_c) * collector.cover_to_end
