"""A collector described by what it is built of."""

from __future__ import annotations

from solardesk.design.declare import integer
from solardesk.design.section import Section


class Construction(Section):
    cover_count: int = integer(1, "Covers", "", 0, 3, "Sheets of glass or plastic over the plate.")
