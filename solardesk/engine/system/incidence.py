"""The f-chart's monthly incidence factor: the mean of (τα) as a share of its value square on."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from solardesk.design import Design
from solardesk.engine.climate.geometry import incidence_terms, off_equator_deg
from solardesk.engine.climate.monthly import MonthlySky
from solardesk.engine.climate.tilted import TiltedLight
from solardesk.engine.collector.incidence import beam_modifier, diffuse_modifiers
from solardesk.year import Array

_KLEIN_HOUR_ANGLE_DEG = 37.5  # 2.5 hours from noon
_THROUGH_THE_DAY = (np.arange(48) + 0.5) / 24 - 1  # as a share of the sunset angle


@dataclass(frozen=True, eq=False)
class MonthlyIncidence:
    beam_angle_deg: Array
    beam: Array
    sky: float
    ground: float
    mean: Array


def monthly_incidence(design: Design, sky: MonthlySky, light: TiltedLight) -> MonthlyIncidence:
    angle_deg, beam = _beam(design, sky)
    of_sky, of_ground = diffuse_modifiers(design.collector)
    taken = (
        beam * light.beam_kwh_m2_day
        + of_sky * light.sky_kwh_m2_day
        + of_ground * light.ground_kwh_m2_day
    )
    total = light.total_kwh_m2_day
    mean = np.divide(taken, total, out=np.zeros(12), where=total > 0)
    return MonthlyIncidence(angle_deg, beam, of_sky, of_ground, mean)


def _one_angle_will_do(design: Design) -> bool:
    """Klein's rule of 2.5 hours is for flat collectors that face the noon sun."""
    latitude, collector = design.site.latitude, design.collector
    return (
        off_equator_deg(latitude, collector.azimuth_deg) <= 15
        and abs(collector.tilt_deg - abs(latitude)) <= 30
        and abs(latitude) <= 55
        and not (collector.kind == "rated" and collector.rating.incidence == "table")
    )


def _beam(design: Design, sky: MonthlySky) -> tuple[Array, Array]:
    """The beam's angle and modifier: at one hour, or else weighted by light over the mean day."""
    collector, latitude = design.collector, design.site.latitude
    if _one_angle_will_do(design):
        hours = np.radians([-_KLEIN_HOUR_ANGLE_DEG, _KLEIN_HOUR_ANGLE_DEG])
    else:
        hours = np.radians(sky.sunset_deg)[:, None] * _THROUGH_THE_DAY

    def towards(tilt_deg: float, azimuth_deg: float) -> Array:
        a, b, c = incidence_terms(latitude, sky.declination_deg[:, None], tilt_deg, azimuth_deg)
        return a + b * np.cos(hours) + c * np.sin(hours)

    normal = towards(collector.tilt_deg, collector.azimuth_deg).clip(0, 1)
    along = np.abs(towards(collector.tilt_deg - 90, collector.azimuth_deg))
    across = np.abs(towards(90, collector.azimuth_deg + 90))
    angle_deg = np.degrees(np.arccos(normal))
    modifier = beam_modifier(
        collector,
        angle_deg,
        np.degrees(np.arctan2(along, normal)),
        np.degrees(np.arctan2(across, normal)),
    )
    # A low sun is dimmed: Meinel's clear sky passes 0.7^(m^0.678) of the beam at air mass m.
    weights = normal * 0.7 ** (towards(0, 180).clip(0.01) ** -0.678) + 1e-12
    return (
        np.average(angle_deg, axis=1, weights=weights),
        np.average(modifier, axis=1, weights=weights),
    )
