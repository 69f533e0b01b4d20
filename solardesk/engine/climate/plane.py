"""Hourly light on the collectors, after shading and before dirt and incidence losses."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from solardesk.design import Design
from solardesk.engine.climate.shading import Horizon, Plane, sky_in_view, sun_in_view
from solardesk.engine.climate.sky import SkyParts, sky_parts
from solardesk.engine.climate.weather import Weather, weather_year
from solardesk.year import Array

_GRAZING = 1e-9


@dataclass(frozen=True, eq=False)
class PlaneLight:
    """Means over all the collectors, for each row of the weather."""

    beam_w_m2: Array  # with the circumsolar light
    sky_w_m2: Array
    ground_w_m2: Array
    total_w_m2: Array
    cos_incidence: Array  # 0 at night and when the sun is behind the plane
    plane: Plane
    sun_direction: Array

    @cached_property
    def tan_longitudinal(self) -> Array:
        """Tangent of the incidence angle as projected up the slope; never negative."""
        return np.abs(self.plane.up_slope(self.sun_direction)) / self._cosine

    @cached_property
    def tan_transversal(self) -> Array:
        """Tangent of the incidence angle as projected across the slope; never negative."""
        return np.abs(self.plane.across(self.sun_direction)) / self._cosine

    @property
    def _cosine(self) -> Array:
        return np.maximum(self.cos_incidence, _GRAZING)


@dataclass(frozen=True, eq=False)
class _SiteLight:
    """Everything that is the same for every plane."""

    direction: Array  # of the sun; zero at night
    normal_w_m2: Array  # beam and circumsolar light that clears the horizon
    sky: SkyParts
    reflected_w_m2: Array  # by level ground


@lru_cache(maxsize=12)
def _site_light(
    weather: Weather, model: str, horizon: Horizon, albedo: tuple[float, ...]
) -> _SiteLight:
    sun, sky = weather.sun, sky_parts(weather, model)
    normal = weather.dni_w_m2 + sky.circumsolar_w_m2
    on_ground = weather.ghi_w_m2
    if horizon:
        normal *= sun_in_view(horizon, sun)
        on_ground = normal * sun.cos_zenith + sky.dome_w_m2 * sky_in_view(horizon, Plane(0, 180))
    reflected = on_ground * np.array(albedo)[weather.month]
    return _SiteLight(sun.direction * (sun.daylit > 0), normal, sky, reflected)


def plane_light(design: Design, weather: Weather | None = None) -> PlaneLight:
    """The light of a year or a day; by default, of the design's own year."""
    site, plane = design.site, Plane.of(design.collector)
    if weather is None:
        weather = weather_year(site, design.climate)
    light = _site_light(weather, design.climate.sky_model, site.horizon, site.albedo)
    cosine = plane.cos_incidence(light.direction)
    beam = light.normal_w_m2 * cosine
    if plane.rows > 1:
        beam *= plane.unshaded(light.direction, cosine)
    sky = light.sky.on_plane_w_m2(plane.tilt_deg)
    sky *= sky_in_view(site.horizon, plane)
    ground = light.reflected_w_m2 * ((1 - math.cos(math.radians(plane.tilt_deg))) / 2)
    return PlaneLight(beam, sky, ground, beam + sky + ground, cosine, plane, light.direction)
