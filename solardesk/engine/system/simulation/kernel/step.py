"""One step of the collector loop."""

from __future__ import annotations

import math

from solardesk.engine.system.simulation.kernel.circuit import (
    circulate,
    flow_at,
    go_round,
    intake_c,
)
from solardesk.engine.system.simulation.kernel.collector import (
    advance,
    fluid_source,
    linearise_built,
    linearise_rated,
)
from solardesk.engine.system.simulation.kernel.compiler import compiled
from solardesk.engine.system.simulation.kernel.pump import RESTART_BELOW_LIMIT_K, may_pump, pumped_rate_w_k
from solardesk.engine.system.simulation.kernel.records import (
    Collector,
    Extremes,
    Friction,
    Loop,
    Network,
    Tally,
    Tank,
)
from solardesk.engine.system.simulation.kernel.syphon import syphon_kg_s

MOST_LAYERS_IN_STEP = 2.0
MOST_PARTS = 8  # into which a step is cut


@compiled
def is_idle(loop: Loop, collector: Collector, tank: Tank) -> bool:
    """Whether the collectors have nothing to give, so that one long step will do."""
    if not loop.present:
        return True
    warmest_c = max(collector.resting_c, collector.fluid_c)
    if not loop.pumped:
        return warmest_c < intake_c(loop, tank) or (
            collector.absorbed_w == 0 and loop.flow_kg_s <= 0
        )
    return not loop.running and warmest_c < intake_c(loop, tank) + loop.on_k


@compiled
def longest_step_s(loop: Loop, collector: Collector, tank: Tank) -> float:
    """A step may pass two layers of water at most, or it would smear the tank's layering.

    Heat stored in collectors that are hotter than the tank's limit is let out in small parts too,
    so that the limit stops the pump when it would.
    """
    rate_w_k = abs(loop.flow_kg_s) * loop.fluid_j_kgk
    most_j_k = MOST_LAYERS_IN_STEP * tank.layer_j_k
    if loop.pumped and not loop.running:
        free = not loop.tank_full or tank.layer_c[0] < loop.limit_c - RESTART_BELOW_LIMIT_K
        if free and collector.fluid_c > loop.limit_c:
            return 0.0
    return most_j_k / rate_w_k if rate_w_k > 0 else math.inf


@compiled
def collect(
    loop: Loop,
    collector: Collector,
    network: Network,
    friction: Friction,
    tank: Tank,
    clock: int,
    seconds: float,
    tally: Tally,
    most: Extremes,
) -> None:
    """Run the loop for `seconds`, in as many parts as it needs."""
    left_s = seconds
    while left_s > 0:
        part_s = max(longest_step_s(loop, collector, tank), seconds / MOST_PARTS)
        if not part_s < 0.999 * left_s:
            part_s = left_s
        _step(loop, collector, network, friction, tank, clock, part_s, tally, most)
        left_s -= part_s


@compiled
def _step(
    loop: Loop,
    collector: Collector,
    network: Network,
    friction: Friction,
    tank: Tank,
    clock: int,
    seconds: float,
    tally: Tally,
    most: Extremes,
) -> None:
    tank_c = intake_c(loop, tank)
    if collector.built:
        linearise_built(collector, network, loop.flow_kg_s, seconds)
    else:
        linearise_rated(collector, collector.fluid_c)

    # The fluid's mean lies about halfway to the outlet, so a flow drains it at twice its rate.
    rate_w_k, forward = 0.0, True
    if not loop.pumped:
        source = fluid_source(collector, 2 * abs(loop.flow_kg_s) * loop.fluid_j_kgk, seconds)
        flow_kg_s = syphon_kg_s(loop, collector, tank, friction, source, tank_c)
        rate_w_k, forward = abs(flow_kg_s) * loop.fluid_j_kgk, flow_kg_s >= 0
        source = fluid_source(collector, 2 * rate_w_k, seconds)
    elif may_pump(loop, collector, tank, tank_c, clock, seconds, tally):
        source = fluid_source(collector, 2 * loop.pump_w_k, seconds)
        rate_w_k = pumped_rate_w_k(loop, collector, source, tank_c)
    else:
        source = fluid_source(collector, 0.0, seconds)

    taken_w = 0.0
    if rate_w_k > 0:
        from_c = tank_c if forward else tank.layer_c[loop.port_layer]
        flow = flow_at(loop, collector, source, rate_w_k, from_c)
        guess = go_round(flow, source.open_c, collector.air_c, from_c, flow.exchanger)
        taken_w, part = circulate(
            loop, collector, tank, source, flow, guess, forward, seconds, tally
        )
        if part < 1:
            loop.tank_full, loop.running = True, False
            tally.stagnation_s += (1 - part) * seconds
            rate_w_k *= part
    advance(collector, source, taken_w)
    if rate_w_k == 0:
        collector.outlet_c = collector.fluid_c
    loop.flow_kg_s = (rate_w_k if forward else -rate_w_k) / loop.fluid_j_kgk
    _note(loop, collector, tank, seconds, tally, most)


@compiled
def _note(
    loop: Loop, collector: Collector, tank: Tank, seconds: float, tally: Tally, most: Extremes
) -> None:
    tally.absorbed_j += collector.absorbed_w * seconds
    tally.circulated_kg += loop.flow_kg_s * seconds
    hottest_c = max(collector.fluid_c, collector.outlet_c)
    if hottest_c > loop.boiling_c:
        tally.boiling_s += seconds
    if min(collector.fluid_c, collector.outlet_c) < loop.frost_c:
        tally.frost_s += seconds
    most.collector_c = max(most.collector_c, hottest_c, collector.plate_c)
    most.tank_c = max(most.tank_c, tank.layer_c[0])
    most.flow_kg_s = max(most.flow_kg_s, loop.flow_kg_s)
