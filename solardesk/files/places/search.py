"""From what the user typed to places."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from solardesk.engine.climate.geometry import distance_km
from solardesk.files.places.coordinates import format_coordinates, parse_coordinates
from solardesk.files.places.matching import Fit, Match, matches, readings
from solardesk.files.places.names import key_of
from solardesk.files.places.own import own_place, own_places
from solardesk.files.places.place import Place, place_at, town_place
from solardesk.files.places.published import with_published
from solardesk.files.places.towns import towns
from solardesk.notices import InputError, Notice
from solardesk.text import Phrase

DOMINANCE = 10  # a name means one town if that is this many times as large as any namesake
_SAME_CLIMATE_KM = 25.0
_WELL_KNOWN = 100_000  # people; a slip of the pen is not taken to mean a smaller town abroad
_LONGEST_QUERY = 200


def search_places(query: str, limit: int = 10) -> list[Place]:
    """The user's own places first, then towns. Raises `InputError` for impossible coordinates."""
    query = query[:_LONGEST_QUERY]
    if point := parse_coordinates(query):
        return [place_at(*point)][:limit]
    found: list[Place] = []
    with suppress(InputError):  # a damaged library must not hide the towns
        found += [place for place in own_places() if _resembles(place.name, query)]
    ranked = [match for reading in readings(query) for match in matches(reading, limit)]
    best: dict[int, Match] = {}
    for match in sorted(ranked, key=lambda match: -match.rank):
        best.setdefault(match.town, match)
    for match in list(best.values())[:limit]:
        found += with_published(town_place(match.town, match.spelling))
    return found[:limit]


def find_place(query: str) -> Place:
    """The one place that is meant. Raises `InputError`, with the choices, if that is in doubt."""
    query = query[:_LONGEST_QUERY].strip()
    notices: list[Notice] = []
    try:
        if own := own_place(query):
            return own
    except InputError as error:
        reason = Phrase("Your own places were not searched. {reason}", reason=error)
        notices.append(Notice("places_damaged", None, reason))
    if point := parse_coordinates(query):
        return place_at(*point)

    fitting = [(m, bool(r.areas)) for r in readings(query) for m in matches(r, 50)]
    meant = [match for match, _ in fitting if match.fit == Fit.EXACT]
    guessed = not meant
    if guessed:
        meant = [match for match, _ in fitting if match.fit == Fit.ONE_SLIP]
    meant.sort(key=lambda match: -match.weight)
    if not meant or (guessed and not _safe_guess(query, meant[0], fitting)):
        raise _not_found(query)
    first = meant[0]
    namesakes = [match for match in meant if _apart_km(first, match) > _SAME_CLIMATE_KM]
    if namesakes and namesakes[0].weight * DOMINANCE > first.weight:
        choices = _choices([town_place(match.town) for match in [first, *namesakes]])
        reason = Phrase(
            "“{name}” may mean: {choices}. Add the country, or give the coordinates.",
            name=query,
            choices=choices,
        )
        raise InputError(reason, "place")
    place = with_published(town_place(first.town, first.spelling))[0]
    if guessed or namesakes:
        reason = Phrase("“{name}” was taken to mean {place}.", name=query, place=place.name)
        notices.append(
            Notice("place_guessed", "site.name", reason, "warning" if guessed else "note")
        )
    return replace(place, notices=tuple(notices))


def warm_up() -> None:
    """Load what a search needs, so that the first letters typed are answered at once."""
    search_places("Tripoli, Libya")


def _resembles(name: str, query: str) -> bool:
    from rapidfuzz import fuzz

    key, typed = key_of(name), key_of(query)
    return typed in key or (4 < len(typed) <= len(key) + 2 and fuzz.partial_ratio(typed, key) >= 80)


def _safe_guess(query: str, match: Match, fitting: list[tuple[Match, bool]]) -> bool:
    """An unlisted village is often one letter from some town on another continent."""
    if (match, True) in fitting:
        return True
    known = match.at_home or towns().population[match.town] >= _WELL_KNOWN
    return bool(known and len(key_of(query)) > 4)


def _apart_km(one: Match, other: Match) -> float:
    latitude, longitude = towns().latitude, towns().longitude
    a, b = one.town, other.town
    return float(distance_km(latitude[a], longitude[a], latitude[b], longitude[b]))


def _not_found(query: str) -> InputError:
    near = search_places(query, 7) if key_of(query) else []
    near = near or [p for r in readings(query) if r.areas for p in search_places(r.name, 7)]
    if near and key_of(query):
        reason = Phrase(
            "No town is called “{name}”. Similar names: {choices}.",
            name=query,
            choices=_choices([place for place in near if place.kind != "published"]),
        )
    else:
        reason = Phrase(
            "No town is called “{name}”. Try a larger town nearby, or coordinates such as 32.9, 13.2.",
            name=query,
        )
    return InputError(reason, "place")


def _choices(places: list[Place]) -> str:
    shown = (f"{p.name} ({format_coordinates(p.latitude, p.longitude)})" for p in places[:6])
    return "; ".join(shown) + ("; …" if len(places) > 6 else "")
