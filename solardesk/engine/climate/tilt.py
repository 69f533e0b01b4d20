"""Light on the collector by the design's own method, and the tilt that catches most."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from solardesk.design import Design
from solardesk.engine.climate.plane import plane_light
from solardesk.engine.climate.tilted import tilted_light
from solardesk.year import DAYS_IN_MONTH, Array, monthly_means

_COARSE_DEG = np.arange(0.0, 91.0, 5.0)


@dataclass(frozen=True, eq=False)
class TiltCurve:
    tilts_deg: Array
    annual_kwh_m2: Array
    best_deg: float
    best_kwh_m2: float


def light_parts(design: Design) -> tuple[Array, Array, Array]:
    """Beam, sky and ground light on the collector, in kWh/m² a day for each month."""
    if design.method == "fchart":
        daily = tilted_light(design)
        return daily.beam_kwh_m2_day, daily.sky_kwh_m2_day, daily.ground_kwh_m2_day
    hourly = plane_light(design)
    beam, sky, ground = (
        monthly_means(part) * 0.024
        for part in (hourly.beam_w_m2, hourly.sky_w_m2, hourly.ground_w_m2)
    )
    return beam, sky, ground


def tilt_curve(design: Design) -> TiltCurve:
    """Every 5°, and to the degree around the best."""

    def annual(tilt_deg: float) -> float:
        parts = light_parts(design.with_values({"collector.tilt_deg": tilt_deg}))
        return float(np.sum(parts, axis=0) @ DAYS_IN_MONTH)

    light = {float(tilt): annual(tilt) for tilt in _COARSE_DEG}
    near = max(light, key=light.__getitem__)
    light |= {float(t): annual(t) for t in near + np.arange(-4, 5) if 0 <= t <= 90 and t != near}
    best = max(light, key=light.__getitem__)
    tilts = sorted(light)
    return TiltCurve(np.array(tilts), np.array([light[t] for t in tilts]), best, light[best])


def best_tilt_deg(design: Design) -> float:
    return tilt_curve(design).best_deg
