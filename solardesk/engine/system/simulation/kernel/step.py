"""A pair of steps: the loop runs, the use is served, and the loop runs again at the same flow.

Serving the use in the middle keeps the splitting second-order.
"""

from __future__ import annotations

from solardesk.engine.system.simulation.kernel.circuit import circulate, flow_at, intake_c
from solardesk.engine.system.simulation.kernel.collector import (
    advance,
    fluid_source,
    linearise_built,
    linearise_rated,
)
from solardesk.engine.system.simulation.kernel.compiler import compiled
from solardesk.engine.system.simulation.kernel.demand import serve
from solardesk.engine.system.simulation.kernel.pump import (
    has_room,
    may_pump,
    pumped_rate_w_k,
)
from solardesk.engine.system.simulation.kernel.records import (
    Collector,
    Demand,
    Extremes,
    Friction,
    Heater,
    Loop,
    Network,
    Tally,
    Tank,
)
from solardesk.engine.system.simulation.kernel.syphon import syphon_kg_s

MOST_LAYERS_IN_STEP = 3.0
SHORTEST_PAIR = 1 / 8  # of the usual one


@compiled
def pair_length_s(
    loop: Loop, collector: Collector, tank: Tank, usual_s: float, left_s: float
) -> float:
    """All the time that is left while the collectors are idle, and otherwise the usual pair.

    It is shorter where a step would pass so much water that it smeared the tank's layers, and
    where collectors hotter than the tank's limit are about to let their stored heat out. The
    length changes smoothly with the design, so the results do too.
    """
    if not loop.present:
        return left_s
    length_s = usual_s
    if loop.pumped and not loop.running:
        if max(collector.resting_c, collector.fluid_c) < intake_c(loop, tank) + loop.on_k:
            return left_s
        if collector.fluid_c > loop.limit_c and has_room(loop, tank):
            length_s = 0.0
    else:
        rate_w_k = loop.pump_w_k if loop.pumped else abs(loop.rate_w_k)
        if not loop.pumped and loop.rate_w_k <= 0 and collector.absorbed_w == 0:
            length_s = left_s
        most_j_k = 2 * MOST_LAYERS_IN_STEP * tank.layer_j_k
        if rate_w_k * length_s > most_j_k:
            length_s = most_j_k / rate_w_k
    length_s = max(length_s, SHORTEST_PAIR * usual_s)
    return length_s if length_s < 0.999 * left_s else left_s


@compiled
def run_pair(
    tank: Tank,
    heater: Heater,
    demand: Demand,
    loop: Loop,
    collector: Collector,
    network: Network,
    friction: Friction,
    clock: int,
    seconds: float,
    tally: Tally,
    most: Extremes,
) -> None:
    if not loop.present:
        serve(tank, heater, demand, seconds, tally, most)
        return
    if collector.built:
        linearise_built(collector, network, loop.rate_w_k / loop.fluid_j_kgk, seconds)
    else:
        linearise_rated(collector, collector.fluid_c)

    tank_c, rate_w_k, forward = intake_c(loop, tank), 0.0, True
    if not loop.pumped:
        source = fluid_source(collector, abs(loop.rate_w_k), seconds)
        flow_kg_s = syphon_kg_s(loop, collector, tank, friction, source, tank_c)
        rate_w_k, forward = abs(flow_kg_s) * loop.fluid_j_kgk, flow_kg_s >= 0
        tank_c = tank_c if forward else tank.layer_c[loop.port_layer]
    elif may_pump(loop, collector, tank, tank_c, clock, seconds, tally):
        rate_w_k = loop.pump_w_k
    source = fluid_source(collector, rate_w_k, seconds)
    if rate_w_k > 0:
        flow = flow_at(loop, collector, source, rate_w_k, tank_c)
        if loop.pumped:
            rate_w_k = pumped_rate_w_k(loop, collector, source, flow, tank_c)
            if 0 < rate_w_k < flow.rate_w_k:
                flow = flow_at(loop, collector, source, rate_w_k, tank_c)

    taken_j = flowed = 0.0
    for half in range(2):
        if rate_w_k > 0 and not loop.tank_full:
            heat_j, part = circulate(
                loop, collector, tank, source, flow, forward, seconds / 2, tally
            )
            taken_j += heat_j
            flowed += part / 2
            most.tank_c = max(most.tank_c, tank.layer_c[0])
        if half == 0:
            serve(tank, heater, demand, seconds, tally, most)
    if rate_w_k > 0 and loop.tank_full:
        tally.stagnation_s += (1 - flowed) * seconds
    advance(collector, source, taken_j * (1 / seconds))
    if flowed < 1:
        collector.outlet_c = collector.fluid_c
    loop.rate_w_k = flowed * (rate_w_k if forward else -rate_w_k)
    _note(loop, collector, seconds, tally, most)


@compiled
def _note(loop: Loop, collector: Collector, seconds: float, tally: Tally, most: Extremes) -> None:
    tally.circulated_j_k += loop.rate_w_k * seconds
    hottest_c = max(collector.fluid_c, collector.outlet_c)
    if hottest_c > loop.boiling_c:
        tally.boiling_s += seconds
    if min(collector.fluid_c, collector.outlet_c) < loop.frost_c:
        tally.frost_s += seconds
    most.collector_c = max(most.collector_c, hottest_c, collector.plate_c)
    most.rate_w_k = max(most.rate_w_k, loop.rate_w_k)
