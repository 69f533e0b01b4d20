"""The settings of the cover study."""

from __future__ import annotations

from solardesk.design.declare import numbers
from solardesk.design.section import Section


class CoverStudy(Section):
    refractive_indices: tuple[float, ...] = numbers(
        (1.1, 1.4, 1.7), "Refractive indices", "", 1, 2.5, "Each is tried.", max_length=8
    )
