"""The differential controller."""

from __future__ import annotations

from solardesk.engine.system.simulation.kernel.circuit import Flow, go_round
from solardesk.engine.system.simulation.kernel.collector import Source, fluid_source, profile
from solardesk.engine.system.simulation.kernel.compiler import compiled
from solardesk.engine.system.simulation.kernel.records import Collector, Loop, Tally, Tank

RESTART_BELOW_LIMIT_K = 3.0
LEAST_DUTY = 1e-4


@compiled
def has_room(loop: Loop, tank: Tank) -> bool:
    """Whether the tank is below its limit; once that has stopped the pump, well below."""
    return tank.layer_c[0] < loop.limit_c - (RESTART_BELOW_LIMIT_K if loop.tank_full else 0.0)


@compiled
def may_pump(
    loop: Loop,
    collector: Collector,
    tank: Tank,
    tank_c: float,
    clock: int,
    seconds: float,
    tally: Tally,
) -> bool:
    """Whether the pump runs on, or starts in this step, and nothing holds it back."""
    if not loop.running:
        start_c = tank_c + loop.on_k
        if collector.fluid_c < start_c:
            if collector.resting_c < start_c:
                return False
            still = fluid_source(collector, 0.0, seconds)
            if collector.fluid_c + (still.open_c - collector.fluid_c) * still.to_end < start_c:
                return False
    loop.tank_full = not has_room(loop, tank)
    loop.running = loop.powered[clock] > 0 and not loop.tank_full
    if not loop.running and collector.resting_c > tank_c + loop.on_k:
        tally.stagnation_s += seconds
    return loop.running


@compiled
def pumped_rate_w_k(
    loop: Loop, collector: Collector, source: Source, flow: Flow, tank_c: float
) -> float:
    """The mean flow over the step, as a capacity rate. `flow` is the full one.

    In weak sun the full flow would fall below the stopping difference, and the pump cycles. That
    is taken as the steady part flow which holds the outlet midway between the two thresholds. If
    the collector could not start the pump again, it gives up its stored heat and the pump stops.
    """
    full = go_round(flow, source.open_c, collector.air_c, tank_c, flow.exchanger)
    if full.outlet_c - tank_c > loop.off_k:
        return loop.pump_w_k
    loop.running = collector.resting_c > tank_c + loop.on_k
    lead_k = max((loop.on_k + loop.off_k) / 2 if loop.running else loop.off_k, 1e-3)
    rise_k = lead_k * flow.exchanger
    mean_c = tank_c + lead_k - rise_k * (1 - profile(collector, loop.pump_w_k))
    rate_w_k = min(source.w_k * (source.open_c - mean_c) / rise_k, loop.pump_w_k)
    return rate_w_k if rate_w_k > LEAST_DUTY * loop.pump_w_k else 0.0
