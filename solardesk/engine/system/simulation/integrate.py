"""One pass of the kernel over a year."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from solardesk.design import Design
from solardesk.engine.system.load import J_PER_KWH
from solardesk.engine.system.simulation import parts
from solardesk.engine.system.simulation.kernel import records
from solardesk.engine.system.simulation.kernel.compiler import compile_entry
from solardesk.engine.system.simulation.kernel.records import new
from solardesk.engine.system.simulation.kernel.year import FIRST_LAYER, RUN_UP, run_year
from solardesk.engine.system.simulation.tables import NO_FRICTION, NO_NETWORK, friction_table
from solardesk.year import HOURS_IN_YEAR, Array

DEFAULT_STEP_MIN = 15.0
SHORT_STEPS_IN_LONG = 4
RUN_UP_TANKFULS, LEAST_RUN_UP_DAYS = 4, 4

_compiling = threading.Lock()
_kernel: Callable[..., Any] | None = None


class Forcing(NamedTuple):
    """What drives the system, hour by hour."""

    light_w_m2: Array  # after incidence and dirt
    air_c: Array
    wind_m_s: Array
    sky_w: Array  # the further loss of a built array to a sky that is colder than the air
    draw_kg: Array
    mains_c: Array
    heating_w: Array


@dataclass(frozen=True, eq=False)
class Sums:
    """The kernel's raw output."""

    months: Any  # twelve `records.Tally`
    most: Any  # `records.Extremes`
    trace: Array

    def kwh(self, name: str) -> Array:
        return self.months[name] / J_PER_KWH

    def total(self, name: str) -> float:
        return sum(self.months[name].tolist())


def steps_in_hour(design: Design) -> tuple[int, int]:
    """Long steps in an hour, and short steps in a long one: never coarser than was asked for."""
    count = math.ceil(60 / (design.simulation.step_min or DEFAULT_STEP_MIN) - 1e-9)
    long_steps = math.ceil(count / SHORT_STEPS_IN_LONG)
    return long_steps, math.ceil(count / long_steps)


def integrate(design: Design, forcing: Forcing, collectors: bool, hourly: bool = False) -> Sums:
    """The year of this design, with its collectors or without them."""
    long_steps, short_steps = steps_in_hour(design)
    tankful_days = design.tank.volume_l / design.load.litres_per_day
    run_up_days = min(LEAST_RUN_UP_DAYS + int(RUN_UP_TANKFULS * tankful_days), 365)
    start = -24 * run_up_days
    if collectors:
        array, network = parts.collector_records(design, forcing.air_c[start])
        circuit = parts.loop_record(design), array, network, friction_table(design)
    else:
        circuit = new(records.Loop), new(records.Collector), NO_NETWORK, NO_FRICTION
    tallies = new(records.Tally, RUN_UP + 1)
    extremes = new(records.Extremes, 2, collector_c=-273.0, tank_c=-273.0, delivery_c=-273.0)
    trace = np.empty((HOURS_IN_YEAR if hourly else 0, FIRST_LAYER + design.tank.layers))
    arguments = (
        parts.tank_record(design, 3600 / long_steps, forcing.mains_c[start]),
        parts.heater_record(design),
        parts.demand_record(design),
        *circuit,
        tallies,
        extremes,
        *map(_read_only, forcing),
        trace,
        run_up_days,
        long_steps,
        short_steps,
    )
    (_kernel or _compile(arguments))(*arguments)
    return Sums(tallies[:RUN_UP], extremes[0], trace)


def _read_only(values: Array) -> Array:
    """The kernel is compiled once, for one kind of array."""
    view = np.ascontiguousarray(values, float).view()
    view.flags.writeable = False
    return view


def _compile(arguments: tuple[Any, ...]) -> Callable[..., Any]:
    global _kernel
    with _compiling:
        if _kernel is None:
            _kernel = compile_entry(run_year, arguments)
        return _kernel
