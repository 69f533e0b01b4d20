"""The layered tank: streams through it, heat that rises in it, and its slow losses."""

from __future__ import annotations

from solardesk.engine.system.simulation.kernel.compiler import compiled
from solardesk.engine.system.simulation.kernel.records import Tally, Tank

SAME_K = 0.1  # a smaller inversion is left to grow


@compiled
def mean_c(tank: Tank, highest: int) -> float:
    """Of the layers from `highest` to the bottom."""
    total = 0.0
    for i in range(highest, tank.layers):
        total += tank.layer_c[i]
    return total / (tank.layers - highest)


@compiled
def level_of(tank: Tank, stream_c: float) -> int:
    """The highest layer that is colder than a stream; the bottom one if none is."""
    i = 0
    while i < tank.layers - 1 and tank.layer_c[i] >= stream_c:
        i += 1
    return i


@compiled
def stream_share(turnover: float, contact: float) -> float:
    """The share of its excess over a layer that a stream gives up to it, over a whole step.

    `turnover` is the stream's heat capacity in layers, and `contact` is 1 for water that flows
    through the layer and less behind a wall. This is the trapezoidal rule, which spreads a front
    exactly as mixed layers do, limited so that the layer never passes the stream.
    """
    exposure = turnover * contact
    return contact / max(1 + exposure / 2, exposure)


@compiled
def response(tank: Tank, first: int, last: int, share: float) -> tuple[float, float]:
    """(η·T, η) such that a stream from layer `first` to `last` leaves at T_in − η (T_in − T)."""
    way = 1 if last >= first else -1
    kept, weighted_c, effectiveness = 1 - share, 0.0, 0.0
    i = first
    while i >= 0 and i != last + way:
        weighted_c = share * tank.layer_c[i] + kept * weighted_c
        effectiveness = share + kept * effectiveness
        i += way
    return weighted_c, effectiveness


@compiled
def sweep(tank: Tank, first: int, last: int, stream_c: float, share: float, gain: float) -> None:
    """Pass that stream. Each layer moves `gain` of the way to the water that reaches it."""
    way = 1 if last >= first else -1
    kept, i = 1 - share, first
    while i >= 0 and i != last + way:
        before_c = tank.layer_c[i]
        tank.layer_c[i] = before_c + gain * (stream_c - before_c)
        stream_c = share * before_c + kept * stream_c
        i += way


@compiled
def shortfall(tank: Tank, highest: int, lowest: int, level_c: float) -> float:
    """The heat that would bring these layers up to `level_c`."""
    heat = 0.0
    for i in range(highest, lowest + 1):
        heat += max(level_c - tank.layer_c[i], 0.0)
    return heat


@compiled
def pool(tank: Tank, lowest: int, heat: float) -> tuple[int, float]:
    """Heat given to layer `lowest` rises until it meets warmer water.

    Returns the highest layer that it reaches, and the temperature of the pool up to there.
    """
    highest, total = lowest, tank.layer_c[lowest] + heat
    while highest > 0 and total > tank.layer_c[highest - 1] * (lowest - highest + 1):
        highest -= 1
        total += tank.layer_c[highest]
    return highest, total / (lowest - highest + 1)


@compiled
def warm_from(tank: Tank, lowest: int, heat: float) -> None:
    highest, level_c = pool(tank, lowest, heat)
    for i in range(highest, lowest + 1):
        tank.layer_c[i] = level_c


@compiled
def mix_inversions(tank: Tank) -> None:
    """Mix each run of layers in which colder water lies on warmer."""
    layer_c, bottom = tank.layer_c, tank.layers - 1
    lowest = 0
    while True:
        while 0 <= lowest < bottom and not layer_c[lowest] < layer_c[lowest + 1] - SAME_K:
            lowest += 1
        if lowest >= bottom:
            return
        highest, total, count = lowest, layer_c[lowest], 1.0
        while True:
            if lowest < bottom and layer_c[lowest + 1] * count > total:
                lowest += 1
                total += layer_c[lowest]
            elif highest > 0 and layer_c[highest - 1] * count < total:
                highest -= 1
                total += layer_c[highest]
            else:
                break
            count += 1
        level_c = total / count
        for i in range(highest, lowest + 1):
            layer_c[i] = level_c


@compiled
def settle(tank: Tank, around_c: float, tally: Tally) -> None:
    """One long step of heat loss and conduction, in passes short enough to be monotone."""
    lost = 0.0
    for _ in range(tank.settle_passes):
        from_above, here_c = 0.0, tank.layer_c[0]
        for i in range(tank.layers):
            below_c = tank.layer_c[i + 1]
            to_below = tank.link_share[i] * (here_c - below_c)
            loss = tank.loss_share[i] * (here_c - around_c)
            tank.layer_c[i] = here_c + from_above - to_below - loss
            from_above, here_c = to_below, below_c
            lost += loss
    tally.tank_loss_j += lost * tank.layer_j_k
    mix_inversions(tank)


@compiled
def relieve(tank: Tank, tally: Tally) -> None:
    """Heat above the boiling point leaves through the vent or the relief valve."""
    mix_inversions(tank)
    for i in range(tank.layers):
        over_k = max(tank.layer_c[i] - tank.relief_c, 0.0)
        tank.layer_c[i] -= over_k
        tally.boiled_j += over_k * tank.layer_j_k
