"""Published climates, which are offered before the estimate for their town."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

from solardesk.design.site import Site
from solardesk.files.designs import read_example
from solardesk.files.places.place import Place, StoredPlace

# The examples that hold each town's tables, the best first.
_EXAMPLES = {"Tripoli, Libya": ("tripoli-house", "tripoli-apartment")}


def with_published(town: Place) -> list[Place]:
    """The town's published climates, and last the town with its estimate."""
    published = (Place.from_stored(_stored(n), "published") for n in _EXAMPLES.get(town.name, ()))
    return [
        *(replace(p, population=town.population, matched=town.matched) for p in published),
        town,
    ]


@cache
def _stored(example: str) -> StoredPlace:
    design = read_example(example)
    site = design.site.with_values({"horizon": (), "albedo": Site().albedo})
    return StoredPlace(site=site, climate=design.climate)
