"""The settings of the search for the best size."""

from __future__ import annotations

from solardesk.design.declare import integer
from solardesk.design.section import Section


class Search(Section):
    seed: int = integer(1, "Seed", "", 0, 2**32 - 1, "The same seed gives the same front.")
