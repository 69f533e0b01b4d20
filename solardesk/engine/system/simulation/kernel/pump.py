"""The differential controller."""

from __future__ import annotations

from solardesk.engine.system.simulation.kernel.circuit import flow_at, go_round
from solardesk.engine.system.simulation.kernel.collector import Source, fluid_source, profile
from solardesk.engine.system.simulation.kernel.compiler import compiled
from solardesk.engine.system.simulation.kernel.records import Collector, Loop, Tally, Tank

RESTART_BELOW_LIMIT_K = 3.0
LEAST_DUTY = 1e-4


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
            if still.open_c - collector.fluid_c < still.weight * (start_c - collector.fluid_c):
                return False
    top_c = tank.layer_c[0]
    if top_c >= loop.limit_c:
        loop.tank_full = True
    elif top_c < loop.limit_c - RESTART_BELOW_LIMIT_K:
        loop.tank_full = False
    loop.running = loop.powered[clock] > 0 and not loop.tank_full
    if not loop.running and collector.resting_c > tank_c + loop.on_k:
        tally.stagnation_s += seconds
    return loop.running


@compiled
def pumped_rate_w_k(loop: Loop, collector: Collector, source: Source, tank_c: float) -> float:
    """The mean flow over the step, as a capacity rate.

    In weak sun the full flow would fall below the stopping difference, and the pump cycles. That
    is taken as the steady part flow which holds the outlet midway between the two thresholds. If
    the collector could not start the pump again, it gives up its stored heat and the pump stops.
    """
    flow = flow_at(loop, collector, source, loop.pump_w_k, tank_c)
    full = go_round(flow, source.open_c, collector.air_c, tank_c, flow.exchanger)
    if full.outlet_c - tank_c > loop.off_k:
        return loop.pump_w_k
    loop.running = collector.resting_c > tank_c + loop.on_k
    lead_k = max((loop.on_k + loop.off_k) / 2 if loop.running else loop.off_k, 1e-3)
    rise_k = lead_k * flow.exchanger
    mean_c = tank_c + lead_k - rise_k * (1 - profile(collector, loop.pump_w_k))
    rate_w_k = min(source.w_k * (source.open_c - mean_c) / rise_k, loop.pump_w_k)
    return rate_w_k if rate_w_k > LEAST_DUTY * loop.pump_w_k else 0.0
