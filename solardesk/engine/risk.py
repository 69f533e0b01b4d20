"""How far the yield and the money may stray: a tornado chart, and seeded trials."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache
from statistics import NormalDist

import numpy as np

from solardesk.design import Design
from solardesk.design.series import HourlySeries
from solardesk.engine.economics.cashflow import appraise
from solardesk.engine.run import energy_of
from solardesk.engine.system.energy import MonthlyEnergy
from solardesk.text import Phrase
from solardesk.year import Array

TRIALS = 400
ASSUMED_CLIMATE_PCT = 5.0  # where the source states no error
_SIGMA_PER_MEAN_ERROR = (np.pi / 2) ** 0.5  # of a normal distribution
_P90_SIGMAS = NormalDist().inv_cdf(0.9)
_GRID_SIGMAS = 2.0  # full runs are made this far out, and no trial goes further


@dataclass(frozen=True)
class Swing:
    """The net present worth with one input lowered, and raised."""

    label: Phrase
    lowered: float
    raised: float


@dataclass(frozen=True)
class Spread:
    """P90 is met or bettered in nine trials of ten. None is a payback that never comes."""

    p90: float | None
    p50: float | None
    p10: float | None


@dataclass(frozen=True)
class Risk:
    climate_pct: float
    net_present_worth: float
    swings: tuple[Swing, ...]  # the widest first
    solar_kwh: Spread
    payback_years: Spread
    worth: Spread
    pays_back_pct: float


def climate_doubt_pct(design: Design) -> float:
    if design.risk.climate_pct is not None:
        return design.risk.climate_pct
    error_pct = design.climate.source.error_pct
    return ASSUMED_CLIMATE_PCT if error_pct is None else min(error_pct * _SIGMA_PER_MEAN_ERROR, 30)


@lru_cache(maxsize=4)
def assess_risk(design: Design) -> Risk:
    """Nine full runs span sunlight and draw; the trials interpolate between them."""
    risk = design.risk
    sigmas = np.array([climate_doubt_pct(design), risk.draw_pct, risk.price_pct, risk.cost_pct])
    sigmas /= 100
    surface = _Surface(design, sigmas[0], sigmas[1])
    trials = [
        appraise(design, surface.at(z[0], z[1]), *(1 + sigmas[2:] * z[2:]))
        for z in _latin_hypercube(risk.seed)
    ]
    paybacks = np.array([np.inf if t.payback_years is None else t.payback_years for t in trials])
    efficiency = design.backup.efficiency_pct / 100
    return Risk(
        climate_pct=100 * sigmas[0],
        net_present_worth=appraise(design, surface.at(0, 0)).net_present_worth,
        swings=_swings(design, surface, sigmas),
        solar_kwh=_spread(np.array([t.fuel_saved_kwh * efficiency for t in trials])),
        payback_years=_spread(paybacks, less_is_better=True),
        worth=_spread(np.array([t.net_present_worth for t in trials])),
        pays_back_pct=100 * float(np.isfinite(paybacks).mean()),
    )


class _Surface:
    """Monthly energy as a quadratic in sunlight and in draw, each in standard deviations."""

    _NAMES = ("solar_kwh", "baseline_kwh", "pump_kwh")

    def __init__(self, design: Design, light_sigma: float, draw_sigma: float) -> None:
        nodes = (-_GRID_SIGMAS, 0.0, _GRID_SIGMAS)
        lit = [_with_light(design, 1 + light_sigma * z) for z in nodes]
        runs = [[energy_of(_with_draw(d, 1 + draw_sigma * z)) for z in nodes] for d in lit]
        self._centre = runs[1][1]
        self._values = np.array(
            [[[getattr(run, name) for name in self._NAMES] for run in row] for row in runs]
        )

    def at(self, light_z: float, draw_z: float) -> MonthlyEnergy:
        values = np.einsum("i,j,ijkm->km", _lagrange(light_z), _lagrange(draw_z), self._values)
        return replace(self._centre, **dict(zip(self._NAMES, values, strict=True)))


def _lagrange(z: float) -> Array:
    u = z / _GRID_SIGMAS
    return np.array([u * (u - 1) / 2, 1 - u * u, u * (u + 1) / 2])


def _within_limits(design: Design, key: str, values: Array | float) -> Array:
    spec = design.spec(key)
    return np.clip(values, spec.low, spec.high)


def _with_draw(design: Design, scale: float) -> Design:
    key = "load.litres_per_day"
    return design.with_values({key: _within_limits(design, key, design.value(key) * scale)})


def _with_light(design: Design, scale: float) -> Design:
    climate = design.climate
    if scale == 1:
        return design
    if climate.hourly is not None:
        keys = [f"climate.hourly.{name}_w_m2" for name in ("ghi", "dni", "dhi")]
    elif climate.light_from == "sunshine":
        keys = ["climate.angstrom_a", "climate.angstrom_b"]
    else:
        keys = ["climate.ghi_kwh_m2_day", "climate.diffuse_kwh_m2_day"]
    scaled = {}
    for key in keys:
        if (value := design.value(key)) is not None:
            values = value.values if isinstance(value, HourlySeries) else np.array(value)
            scaled[key] = _within_limits(design, key, values * scale)
    return design.with_values(scaled)


def _latin_hypercube(seed: int) -> Array:
    """Normal deviates, one from each slice of equal chance, shuffled apart for the four doubts."""
    deviates = np.array([NormalDist().inv_cdf((i + 0.5) / TRIALS) for i in range(TRIALS)])
    # The raw bits are the one part of numpy's generator that never changes between versions.
    order = np.random.PCG64(seed).random_raw((TRIALS, 4)).argsort(axis=0)
    return deviates[order].clip(-_GRID_SIGMAS, _GRID_SIGMAS)


def _spread(values: Array, less_is_better: bool = False) -> Spread:
    shares = (0.9, 0.5, 0.1) if less_is_better else (0.1, 0.5, 0.9)
    found = np.quantile(values, shares, method="nearest")
    return Spread(*(float(value) if np.isfinite(value) else None for value in found))


def _swings(design: Design, surface: _Surface, sigmas: Array) -> tuple[Swing, ...]:
    doubts_pct = 100 * _P90_SIGMAS * sigmas
    labels = (
        Phrase("Sunlight ±{change:.0f} %", change=doubts_pct[0]),
        Phrase("Hot water use ±{change:.0f} %", change=doubts_pct[1]),
        Phrase("Energy price ±{change:.0f} %", change=doubts_pct[2]),
        Phrase("Cost ±{change:.0f} %", change=doubts_pct[3]),
    )

    def doubted(z: Array) -> float:
        scales = 1 + sigmas[2:] * z[2:]
        return appraise(design, surface.at(z[0], z[1]), *scales).net_present_worth

    def shifted(key: str, change: float) -> float:
        edited = design.with_values({key: _within_limits(design, key, design.value(key) + change)})
        return appraise(edited, surface.at(0, 0)).net_present_worth

    swings = [
        Swing(label, doubted(-z), doubted(z))
        for label, z in zip(labels, _P90_SIGMAS * np.eye(4), strict=True)
    ]
    for label, key, change in (
        (Phrase("Price rise ±2 points"), "economics.price_rise_pct", 2),
        (Phrase("Discount rate ±2 points"), "economics.discount_pct", 2),
        (Phrase("Maintenance ±1 point"), "economics.maintenance_pct", 1),
        (Phrase("Life ±3 years"), "economics.life_years", 3),
    ):
        swings.append(Swing(label, shifted(key, -change), shifted(key, change)))
    return tuple(sorted(swings, key=lambda swing: -abs(swing.raised - swing.lowered)))
