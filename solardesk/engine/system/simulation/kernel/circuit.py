"""Collectors, pipes, exchanger and tank at a given flow, solved together for the whole step."""

from __future__ import annotations

from typing import NamedTuple

from solardesk.engine.system.simulation.kernel.collector import Source, approach, profile
from solardesk.engine.system.simulation.kernel.compiler import compiled
from solardesk.engine.system.simulation.kernel.numerics import decay, mean_weight
from solardesk.engine.system.simulation.kernel.records import (
    COIL,
    EXTERNAL,
    MANTLE,
    Collector,
    Loop,
    Tally,
    Tank,
)
from solardesk.engine.system.simulation.kernel.tank import (
    level_of,
    mean_c,
    pool,
    relieve,
    response,
    shortfall,
    stream_share,
    sweep,
    warm_from,
)


class Flow(NamedTuple):
    """What each part does to a stream of `rate_w_k`."""

    rate_w_k: float
    collector: float  # see `approach`
    pipe: float  # the share of its excess over the air that a pipe leaves it
    pipe_mean: float  # the same, on average along the pipe
    exchanger: float  # effectiveness against a tank at one temperature


class Round(NamedTuple):
    """Temperatures round the loop, in the direction of the flow."""

    inlet_c: float
    outlet_c: float
    arriving_c: float
    leaving_c: float


@compiled
def intake_c(loop: Loop, tank: Tank) -> float:
    """The water that the loop works against: the bottom layer, or all those round a coil."""
    if loop.exchanger == COIL:
        return mean_c(tank, loop.coil_layer)
    return tank.layer_c[tank.layers - 1]


@compiled
def flow_at(
    loop: Loop, collector: Collector, source: Source, rate_w_k: float, tank_c: float
) -> Flow:
    share = approach(collector, source, rate_w_k, profile(collector, rate_w_k), tank_c)
    pipe, pipe_mean = decay(loop.pipe_w_k / rate_w_k) if loop.pipe_w_k > 0 else (1.0, 1.0)
    exchanger = loop.effectiveness
    if loop.exchanger in (COIL, MANTLE):
        units = loop.exchanger_w_k / rate_w_k
        exchanger = units * decay(units)[1]
    return Flow(rate_w_k, share, pipe, pipe_mean, exchanger)


@compiled
def go_round(flow: Flow, source_c: float, air_c: float, tank_c: float, given: float) -> Round:
    """The loop's temperatures if the stream gives up the share `given` of its lead on `tank_c`."""
    return _pulled_round(flow, source_c, air_c, given * (tank_c - air_c), given)


@compiled
def _pulled_round(flow: Flow, source_c: float, air_c: float, pull_k: float, given: float) -> Round:
    """The same, with `pull_k` = `given` × the tank's excess over the air."""
    source_k = source_c - air_c
    through = flow.pipe * flow.pipe * (1 - flow.collector)
    echo = 1 / (1 - through * (1 - given))
    arriving_k = echo * (through * pull_k + flow.pipe * flow.collector * source_k)
    leaving_k = pull_k + (1 - given) * arriving_k
    inlet_k = flow.pipe * leaving_k
    outlet_k = inlet_k + flow.collector * (source_k - inlet_k)
    return Round(air_c + inlet_k, air_c + outlet_k, air_c + arriving_k, air_c + leaving_k)


@compiled
def _through_coil(
    loop: Loop,
    tank: Tank,
    flow: Flow,
    guess: Round,
    source_c: float,
    air_c: float,
    turnover: float,
) -> tuple[Round, float]:
    """The coil's heat rises from the bottom, and warms the water round the coil as it does.

    How fast that water warms is found by a trial with half of the step's heat.
    """
    bottom, zone_c = tank.layers - 1, mean_c(tank, loop.coil_layer)
    _, level_c = pool(tank, bottom, turnover * (guess.arriving_c - guess.leaving_c) / 2)
    level_c = min(level_c, guess.arriving_c)
    near = shortfall(tank, loop.coil_layer, bottom, level_c)
    reached = near + shortfall(tank, 0, loop.coil_layer - 1, level_c)
    warming = near / max(reached, 1e-12) / (tank.layers - loop.coil_layer)
    exposure = turnover * flow.exchanger * warming
    given = flow.exchanger / (1 + mean_weight(exposure) * exposure)
    found = go_round(flow, source_c, air_c, zone_c, given)
    heat, part = turnover * (found.arriving_c - found.leaving_c), 1.0
    if loop.pumped and zone_c + heat > loop.limit_c:
        part = min(shortfall(tank, 0, bottom, loop.limit_c) / max(heat, 1e-12), 1.0)
    warm_from(tank, bottom, part * heat)
    return found, part


@compiled
def _through_layers(
    loop: Loop,
    tank: Tank,
    flow: Flow,
    guess: Round,
    source_c: float,
    air_c: float,
    turnover: float,
    forward: bool,
) -> tuple[Round, float]:
    """The stream finds its own level and sinks from there; backwards, it rises to the port."""
    bottom, contact = tank.layers - 1, 1.0
    if loop.exchanger in (COIL, MANTLE):
        touched = tank.layers - loop.coil_layer if loop.exchanger == COIL else tank.layers
        units = loop.exchanger_w_k / (flow.rate_w_k * touched)
        contact = units * decay(units)[1]
    share = stream_share(turnover, contact)
    first, last = bottom, loop.port_layer
    if forward:
        entering_c = guess.arriving_c
        if loop.exchanger == EXTERNAL:
            entering_c = tank.layer_c[bottom] + guess.arriving_c - guess.leaving_c
        first = loop.coil_layer if loop.exchanger == COIL else level_of(tank, entering_c)
        last = bottom
    while True:
        weighted_c, taken = response(tank, first, last, share)
        if loop.exchanger == EXTERNAL:  # the tank's own water makes a second loop, as fast
            tank_c, given = weighted_c / taken, 1 / (1 / taken + 1 / loop.effectiveness - 1)
            found = go_round(flow, source_c, air_c, tank_c, given)
            stream_c = tank_c + (found.arriving_c - tank_c) * given / taken
        else:
            found = _pulled_round(flow, source_c, air_c, weighted_c - taken * air_c, taken)
            stream_c = found.arriving_c
        # Behind a wall the stream stays hotter than the guess, which had only the bottom layer.
        rises = forward and loop.exchanger == MANTLE and first > 0
        if not (rises and stream_c > tank.layer_c[first - 1]):
            break
        first -= 1
    gain, part = turnover * share, 1.0
    rise_k = gain * (stream_c - tank.layer_c[first])
    if loop.pumped and rise_k > 0 and tank.layer_c[first] + rise_k > loop.limit_c:
        part = max(loop.limit_c - tank.layer_c[first], 0.0) / rise_k
    sweep(tank, first, last, stream_c, share, part * gain)
    return found, part


@compiled
def circulate(
    loop: Loop,
    collector: Collector,
    tank: Tank,
    source: Source,
    flow: Flow,
    forward: bool,
    seconds: float,
    tally: Tally,
) -> tuple[float, float]:
    """Move one step's heat.

    Returns the heat taken from the collectors, in J, and the part of the step that the flow
    lasted, which is less than 1 if the tank reached its limit.
    """
    turnover = flow.rate_w_k * seconds / tank.layer_j_k
    source_c, air_c = source.open_c, collector.air_c
    guess = go_round(flow, source_c, air_c, intake_c(loop, tank), flow.exchanger)
    if loop.exchanger == COIL and forward and guess.arriving_c > guess.leaving_c:
        found, part = _through_coil(loop, tank, flow, guess, source_c, air_c, turnover)
    else:
        found, part = _through_layers(loop, tank, flow, guess, source_c, air_c, turnover, forward)
    moved_j_k = flow.rate_w_k * seconds * part
    taken_j = moved_j_k * (found.outlet_c - found.inlet_c)
    pipes_j = moved_j_k * (1 - flow.pipe) * (found.outlet_c + found.leaving_c - 2 * air_c)
    if forward:
        tally.collected_j += taken_j
        tally.pipe_loss_j += pipes_j
    else:
        tally.reverse_j += pipes_j - taken_j
    collector.outlet_c = found.outlet_c
    if found.arriving_c > tank.relief_c and not loop.pumped:
        boiled_j = tally.boiled_j
        relieve(tank, tally)
        if tally.boiled_j > boiled_j:
            tally.stagnation_s += seconds
    if part < 1:
        loop.tank_full, loop.running = True, False
    return taken_j, part
