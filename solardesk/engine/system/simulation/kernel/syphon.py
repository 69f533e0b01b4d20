"""The thermosyphon: the flow at which buoyancy round the loop equals friction."""

from __future__ import annotations

import math

from solardesk.engine.system.simulation.kernel.circuit import flow_at, go_round
from solardesk.engine.system.simulation.kernel.collector import Source
from solardesk.engine.system.simulation.kernel.compiler import compiled
from solardesk.engine.system.simulation.kernel.numerics import by_flow_and_fluid
from solardesk.engine.system.simulation.kernel.records import (
    DIRECT,
    EXTERNAL,
    Collector,
    Friction,
    Loop,
    Tank,
)

GRAVITY_M_S2 = 9.81
HOTTEST_LIQUID_C = 120.0  # the density's fit is not carried further
LEAST_FLOW = 1e-3  # of the usual flow; less is none
FLOW_TOLERANCE = 0.06  # the last correction; what is left after it is far smaller


@compiled
def density_kg_m3(loop: Loop, t_c: float) -> float:
    """Less that at 0 °C: only differences count."""
    t = min(max(t_c, loop.densest_c), HOTTEST_LIQUID_C)
    return t * (loop.density[0] + t * (loop.density[1] + t * loop.density[2]))


@compiled
def buoyancy_pa(
    loop: Loop, lower_pipe_c: float, collector_c: float, upper_pipe_c: float, leg_c: float
) -> float:
    """g ∮ ρ dz: the falling columns (tank and lower pipe) against the rising ones."""
    falling = loop.tank_m * density_kg_m3(loop, lower_pipe_c)
    falling += (loop.port_m - loop.tank_m) * density_kg_m3(loop, leg_c)
    rising = loop.collector_m * density_kg_m3(loop, collector_c)
    rising += (loop.port_m - loop.collector_m) * density_kg_m3(loop, upper_pipe_c)
    return GRAVITY_M_S2 * (falling - rising)


@compiled
def _drive_and_drag_pa(
    loop: Loop,
    collector: Collector,
    friction: Friction,
    source: Source,
    flow_kg_s: float,
    tank_c: float,
    leg_c: float,
    forward: bool,
) -> tuple[float, float]:
    air_c = collector.air_c
    flow = flow_at(loop, collector, source, flow_kg_s * loop.fluid_j_kgk, tank_c)
    found = go_round(flow, source.open_c, air_c, tank_c, flow.exchanger)
    fluid_c = source.open_c - flow.rate_w_k * (found.outlet_c - found.inlet_c) * source.k_w
    from_tank_c = air_c + flow.pipe_mean * (found.leaving_c - air_c)
    to_tank_c = air_c + flow.pipe_mean * (found.outlet_c - air_c)
    if loop.exchanger == EXTERNAL:
        leg_c = (found.arriving_c + found.leaving_c) / 2
    elif loop.exchanger != DIRECT:  # the loop's own fluid nears the tank's on its way
        lag = flow.exchanger * flow.rate_w_k / loop.exchanger_w_k
        leg_c += lag * (found.arriving_c - leg_c)
    lower_c, upper_c = (from_tank_c, to_tank_c) if forward else (to_tank_c, from_tank_c)
    drive_pa = buoyancy_pa(loop, lower_c, fluid_c, upper_c, leg_c)
    resistance = by_flow_and_fluid(friction.pa_per_kg_s, flow_kg_s / friction.table_kg_s, fluid_c)
    return drive_pa if forward else -drive_pa, resistance * flow_kg_s


@compiled
def _balance_kg_s(
    loop: Loop,
    collector: Collector,
    friction: Friction,
    source: Source,
    tank_c: float,
    leg_c: float,
    forward: bool,
) -> float:
    """The secant method from the last step's flow, kept inside a bracket. 0 if nothing flows."""
    flow = (loop.rate_w_k if forward else -loop.rate_w_k) / loop.fluid_j_kgk
    if flow <= 0:
        flow = loop.usual_kg_s * (0.25 if forward else 0.02)
    # Backwards, the drive is a small difference between far larger heads, and so is steep.
    air_to_leg = density_kg_m3(loop, collector.air_c) - density_kg_m3(loop, leg_c)
    steep_pa = 0.0 if forward else GRAVITY_M_S2 * (loop.port_m - loop.tank_m) * abs(air_to_leg)
    least = LEAST_FLOW * loop.usual_kg_s
    low, high, last_flow, last_surplus = 0.0, math.inf, 0.0, 0.0
    for attempt in range(30):
        drive, drag = _drive_and_drag_pa(
            loop, collector, friction, source, flow, tank_c, leg_c, forward
        )
        surplus = drive - drag
        if surplus > 0:
            low = flow
        elif flow <= least:
            return 0.0
        else:
            high = flow
        if attempt > 0 and (surplus - last_surplus) * (flow - last_flow) < 0:
            change = surplus * (last_flow - flow) / (surplus - last_surplus)
        else:  # as if the drive fell, and the drag rose, in proportion to the flow
            change = flow * surplus / (abs(drive) + drag + steep_pa)
        better = min(max(flow + change, flow / 8), 4 * flow)
        if not low <= better <= high:
            better = (low + high) / 2
        if abs(better - flow) < FLOW_TOLERANCE * flow:
            return better
        last_flow, last_surplus, flow = flow, surplus, max(better, least)
    return flow


@compiled
def syphon_kg_s(
    loop: Loop, collector: Collector, tank: Tank, friction: Friction, source: Source, tank_c: float
) -> float:
    """Forwards if the collector can drive it; else backwards, which is negative, or not at all."""
    leg_c = 0.0
    for i in range(loop.port_layer, tank.layers):
        leg_c += loop.leg_share[i] * tank.layer_c[i]
    # A collector that is warm only because the loop runs backwards does not turn it round.
    forward = source.open_c > tank_c and (loop.rate_w_k >= 0 or collector.resting_c > tank_c)
    while forward or not loop.check_valve:
        from_c = tank_c if forward else tank.layer_c[loop.port_layer]
        flow = _balance_kg_s(loop, collector, friction, source, from_c, leg_c, forward)
        if not forward:
            return -flow
        if flow > 0:
            return flow
        forward = False
    return 0.0
