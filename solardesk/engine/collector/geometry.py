"""The size and mass of one collector."""

from __future__ import annotations

import math
from dataclasses import dataclass

from solardesk.design.collector import Collector

# A rating says nothing of mass. This is an allowance for a glazed collector, for the roof check.
RATED_MASS_KG_M2 = 20.0


@dataclass(frozen=True)
class Absorber:
    length_m: float  # of a riser
    width_m: float  # of a header
    riser_count: int
    fluid_l: float  # in the risers and both headers


def absorber(collector: Collector) -> Absorber:
    """The absorber fills the aperture, which has the proportions of the frame."""
    scale = math.sqrt(collector.aperture_pct / 100)
    length_m, width_m = collector.length_m * scale, collector.width_m * scale
    tubes = collector.tubes
    risers = max(1, round(1000 * width_m / tubes.pitch_mm))
    fluid_m3 = risers * length_m * disc_m2(tubes.bore_mm)
    fluid_m3 += 2 * width_m * disc_m2(tubes.header_bore_mm)
    return Absorber(length_m, width_m, risers, 1000 * fluid_m3)


def disc_m2(diameter_mm: float) -> float:
    return math.pi / 4 * (diameter_mm / 1000) ** 2


def empty_mass_kg(collector: Collector) -> float:
    return RATED_MASS_KG_M2 * collector.area_m2
