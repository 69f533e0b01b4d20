"""Opening a design by name or path, with the weather, place and values that go with one run."""

from __future__ import annotations

import difflib
import os
from collections.abc import Mapping
from typing import Any

from solardesk.design import Design
from solardesk.engine.climate.monthly import monthly_sky
from solardesk.engine.climate.source import climate_notices
from solardesk.files.designs import example_names, read_design, read_example
from solardesk.notices import InputError, Notice
from solardesk.text import Phrase
from solardesk.year import annual_mean

Location = str | os.PathLike[str]


def open_design(
    source: Location | None,
    weather: Location | None = None,
    place: str | None = None,
    values: Mapping[str, Any] | None = None,
) -> tuple[Design, tuple[Notice, ...]]:
    """The notices tell how the place and the weather were understood. No source is a new design."""
    design, notices = _read(source), ()
    if place is not None:
        from solardesk.files.places import find_place, move_notices, with_place

        found = find_place(place)
        moved = with_place(design, found)
        design, notices = moved, (*found.notices, *move_notices(design, moved))
    values = values or {}
    if weather is not None:
        from solardesk.files.weather import WeatherOptions, read_weather, with_weather

        # A file that names no place is read as the site's, so the site must be right by now.
        sited = design.with_values({k: v for k, v in values.items() if k.startswith("site.")})
        design, more = with_weather(sited, read_weather(weather, WeatherOptions(site=sited.site)))
        if place is None:
            notices += tuple(notice for notice in more if notice.code == "place_moved")
        else:  # the town that was asked for stays the site, wherever its weather is from
            design = design.with_values({"site": sited.site, "collector": sited.collector})
    return design.with_values(values), notices


def describe_weather(path: Location | None, place: str | None) -> dict[str, Any]:
    """What `solardesk weather --json` prints, for a file, a town, or a file from that town."""
    from solardesk.files.places import find_place
    from solardesk.files.weather import weather_summary

    found = None if place is None else find_place(place)
    if path is not None:
        return weather_summary(path, found and found.site)
    if found is None:
        raise InputError(Phrase("Give a weather FILE, or --place NAME."))
    site, climate = found.site, found.climate
    notices = (*found.notices, *climate_notices(Design(site=site, climate=climate)))
    ghi_kwh_m2_day = monthly_sky(site, climate).ghi_kwh_m2_day.round(4).tolist()
    return {
        **{
            key: site.value(key)
            for key in ("name", "latitude", "longitude", "elevation_m", "utc_offset_h")
        },
        "format": climate.source.name,
        "resolution": "monthly" if climate.hourly is None else "hourly",
        "ghi_kwh_m2_day": ghi_kwh_m2_day,
        "air_temperature_c": list(climate.air_temperature_c),
        "annual_ghi_kwh_m2": round(365 * annual_mean(ghi_kwh_m2_day), 1),
        "warnings": [notice.to_dict() for notice in notices],
    }


def _read(source: Location | None) -> Design:
    if source is None:
        return Design()
    name, examples = os.fspath(source), example_names()
    if name in examples and not os.path.isfile(name):
        return read_example(name)
    if not os.path.lexists(name):
        near = difflib.get_close_matches(name, examples, n=1) or examples
        raise InputError(
            Phrase(
                "There is no file or example “{name}”. Try an example: {examples}.",
                name=name,
                examples=", ".join(near),
            )
        )
    return read_design(name)
