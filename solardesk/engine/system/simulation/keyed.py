"""A way to cache a function of a whole design on just the parts that it depends on."""

from __future__ import annotations

from dataclasses import dataclass, field

from solardesk.design import Design


@dataclass(frozen=True)
class Keyed:
    """Equal to any other with the same key, whatever its design."""

    key: tuple[object, ...]
    design: Design = field(compare=False)
