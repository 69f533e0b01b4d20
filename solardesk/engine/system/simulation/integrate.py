"""One pass of the kernel over a year."""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Any

import numpy as np

from solardesk.design import Design
from solardesk.engine.system.load import J_PER_KWH
from solardesk.engine.system.simulation import parts
from solardesk.engine.system.simulation.forcing import Forcing
from solardesk.engine.system.simulation.kernel import records
from solardesk.engine.system.simulation.kernel.compiler import compile_entry
from solardesk.engine.system.simulation.kernel.records import new
from solardesk.engine.system.simulation.kernel.year import FIRST_LAYER, RUN_UP, run_year
from solardesk.engine.system.simulation.tables import NO_FRICTION, NO_NETWORK, friction_table
from solardesk.year import HOURS_IN_YEAR, Array

DEFAULT_STEPS_MIN = (15.0, 10.0, 7.5)
SHORT_STEPS_IN_LONG = 4
RUN_UP_TANKFULS, LEAST_RUN_UP_DAYS = 4, 4

_compiling = threading.Lock()
_kernel: Callable[..., Any] | None = None


class Sums:
    """The kernel's raw output. The keys are the fields of `records.Tally`."""

    def __init__(self, tallies: Any, extremes: Any, trace: Array) -> None:
        names = tallies.dtype.names
        columns = tallies[:RUN_UP].view(float).reshape(RUN_UP, -1).T
        self.monthly: dict[str, Array] = dict(zip(names, columns, strict=True))
        self.kwh: dict[str, Array] = dict(zip(names, columns / J_PER_KWH, strict=True))
        self.total: dict[str, float] = dict(zip(names, columns.sum(1).tolist(), strict=True))
        self.most: dict[str, float] = dict(zip(extremes.dtype.names, extremes.item(0), strict=True))
        self.trace = trace


def default_step_min(design: Design) -> float:
    """A built collector and a coil each need a shorter step for the same accuracy."""
    return DEFAULT_STEPS_MIN[(design.collector.kind == "built") + (design.loop.exchanger == "coil")]


def step_min(design: Design) -> float:
    """The usual step. Steps come in pairs, so none is longer than half an hour."""
    return min(design.simulation.step_min or default_step_min(design), 30.0)


def integrate(
    design: Design, forcing: Forcing, collectors: bool, hourly: bool = False, stride_h: int = 1
) -> Sums:
    """The year of this design, with its collectors or without them."""
    # Without collectors the step must not depend on them, since designs share their baseline.
    short_min = (
        step_min(design) if collectors else design.simulation.step_min or DEFAULT_STEPS_MIN[0]
    )
    long_steps = max(int(60 / (SHORT_STEPS_IN_LONG * short_min) + 1e-9), 1)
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
        parts.tank_record(design, 3600 * stride_h / long_steps, forcing.mains_c[start]),
        parts.heater_record(design),
        parts.demand_record(design),
        *circuit,
        tallies,
        extremes,
        *map(_read_only, forcing),
        trace,
        run_up_days,
        stride_h,
        long_steps,
        2 * 60 * short_min,
    )
    (_kernel or _compile(arguments))(*arguments)
    return Sums(tallies, extremes, trace)


def _read_only(values: Array) -> Array:
    """The kernel is compiled once, for one kind of array."""
    if not values.flags.writeable and values.flags.c_contiguous:
        return values
    view = np.ascontiguousarray(values, float).view()
    view.flags.writeable = False
    return view


def _compile(arguments: tuple[Any, ...]) -> Callable[..., Any]:
    global _kernel
    with _compiling:
        if _kernel is None:
            _kernel = compile_entry(run_year, arguments)
        return _kernel
