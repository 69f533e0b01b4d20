"""A place that can be chosen, and what choosing it does to a design."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from solardesk.design import Design
from solardesk.design.climate import Climate
from solardesk.design.declare import section
from solardesk.design.section import Section
from solardesk.design.site import Site
from solardesk.engine.climate.geometry import distance_km, off_equator_deg
from solardesk.files.places.coordinates import format_coordinates
from solardesk.files.places.estimate import (
    estimated_climate,
    ground_elevation_m,
    nearest_town,
    time_zone_h,
)
from solardesk.files.places.towns import towns
from solardesk.notices import Notice
from solardesk.text import Phrase

_MODEL_CHOICES = ("diffuse_model", "sky_model", "seed")
SAME_CLIMATE_KM = 25.0
_SAME_SITE_KM = 1.0
_SUBURBS_DEG = 0.08  # a point is named after the largest town this near, or else the nearest


class StoredPlace(Section):
    site: Site = section(Site, "Site")
    climate: Climate = section(Climate, "Climate")


@dataclass(frozen=True)
class Place:
    """Its `site` and `climate` are worked out when first asked for, which keeps a search quick."""

    name: str
    latitude: float
    longitude: float
    kind: str = "built_in"  # or "published", or "own" for one in the user's library
    population: int = 0
    matched: str = ""  # the other name by which a search found it
    utc_offset_h: float | None = None
    elevation_m: float | None = None
    stored: StoredPlace | None = None
    notices: tuple[Notice, ...] = ()  # on how a name was understood

    @classmethod
    def from_stored(cls, stored: StoredPlace, kind: str) -> Place:
        return cls(
            stored.site.name, stored.site.latitude, stored.site.longitude, kind, stored=stored
        )

    @cached_property
    def site(self) -> Site:
        if self.stored is not None:
            return self.stored.site
        point = self.latitude, self.longitude
        return Site(
            name=self.name,
            latitude=self.latitude,
            longitude=self.longitude,
            elevation_m=ground_elevation_m(*point)
            if self.elevation_m is None
            else self.elevation_m,
            utc_offset_h=time_zone_h(*point) if self.utc_offset_h is None else self.utc_offset_h,
        )

    @cached_property
    def climate(self) -> Climate:
        if self.stored is not None:
            return self.stored.climate
        return estimated_climate(self.latitude, self.longitude, self.site.elevation_m)


def town_place(town: int, matched: str = "") -> Place:
    listed = towns()
    return Place(
        listed.label(town),
        float(listed.latitude[town]),
        float(listed.longitude[town]),
        population=int(listed.population[town]),
        matched=matched,
        utc_offset_h=float(listed.utc_offset_h[town]),
    )


def place_at(latitude: float, longitude: float, elevation_m: float | None = None) -> Place:
    """The estimate for any point. A known elevation improves its temperatures."""
    given = {"latitude": latitude, "longitude": longitude, "elevation_m": elevation_m or 0}
    checked = Site.from_dict(given)
    latitude, longitude = checked.latitude, checked.longitude
    name = format_coordinates(latitude, longitude)
    town, away_km = nearest_town(latitude, longitude)
    if away_km <= SAME_CLIMATE_KM:
        city = towns().largest_within(latitude, longitude, _SUBURBS_DEG)
        name = f"{name} ({towns().label(town if city is None else city)})"
    return Place(name, latitude, longitude, elevation_m=elevation_m)


def usual_tilt_deg(latitude: float) -> float:
    """The latitude in steps of 5°, leaning to winter; steep enough for rain to wash the glass."""
    return float(min(max(5 * round((abs(latitude) + 2) / 5), 15), 60))


def with_place(design: Design, place: Place) -> Design:
    """The design at another place. `move_notices` tells what else that changed."""
    old, site = design.site, place.site
    stays = distance_km(old.latitude, old.longitude, site.latitude, site.longitude) < _SAME_SITE_KM
    if stays and place.kind != "own":
        site = site.with_values({"horizon": old.horizon, "albedo": old.albedo})
    choices = {name: getattr(design.climate, name) for name in _MODEL_CHOICES}
    values: dict[str, Any] = {"site": site, "climate": place.climate.with_values(choices)}

    azimuth_deg = design.collector.azimuth_deg
    if off_equator_deg(old.latitude, azimuth_deg) < 90:
        if (old.latitude >= 0) != (site.latitude >= 0):
            # Mirrored, so that a collector which favoured the morning still does.
            values["collector.azimuth_deg"] = (180 - azimuth_deg) % 360
        if design.collector.tilt_deg == usual_tilt_deg(old.latitude):
            values["collector.tilt_deg"] = usual_tilt_deg(site.latitude)
    return design.with_values(values)


def move_notices(before: Design, after: Design) -> tuple[Notice, ...]:
    """What `with_place` changed besides the place and its climate."""
    old, new = before.collector, after.collector
    changes = (
        (
            old.azimuth_deg != new.azimuth_deg,
            "collector.azimuth_deg",
            Phrase(
                "The collectors now face {angle:g}°, towards the equator.", angle=new.azimuth_deg
            ),
        ),
        (
            old.tilt_deg != new.tilt_deg,
            "collector.tilt_deg",
            Phrase("The tilt is now {angle:g}°, to suit the latitude.", angle=new.tilt_deg),
        ),
        (
            before.site.horizon and before.site.horizon != after.site.horizon,
            "site.horizon",
            Phrase("The horizon of the earlier place was dropped."),
        ),
        (
            before.site.albedo != after.site.albedo,
            "site.albedo",
            Phrase("The ground reflectance of the earlier place was dropped."),
        ),
    )
    return tuple(Notice("place_moved", key, text, "note") for made, key, text in changes if made)
