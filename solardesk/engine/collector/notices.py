"""Where a collector's figures are less sure than they look."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from solardesk.design import Design
from solardesk.design.collector import Collector, Rating
from solardesk.design.materials import COVERS, INSULATIONS, SOFTENS_C
from solardesk.engine.collector.curve import efficiency_curve
from solardesk.engine.collector.optics import through_covers
from solardesk.engine.collector.top_loss import (
    HOLLANDS_MOST_TILT_DEG,
    KLEIN_MOST_PLATE_C,
    KLEIN_MOST_WIND_M_S,
)
from solardesk.notices import Notice
from solardesk.text import Phrase

_KLEIN_GAPS_MM = (15, 60)  # over which the balance hardly feels the gap
_KLEIN_MOST_ABSORBED = 0.1
_LEAST_B0 = -0.2  # any lower, and K at 60° is over 1.2 from every side
_BUILT = "collector.construction."


def collector_notices(design: Design) -> tuple[Notice, ...]:
    collector = design.collector
    if collector.kind == "rated":
        return tuple(rating_notices(collector.rating))
    return (*_of_construction(collector), *_of_top_loss(design))


def is_placeholder(rating: Rating) -> bool:
    """SAM's table gives these two numbers to collectors that have no result yet."""
    return (rating.temperature_basis, rating.eta0, rating.a1_w_m2k) == ("inlet", 0.3, 2.0)


def rating_notices(rating: Rating) -> Iterator[Notice]:
    if is_placeholder(rating):
        phrase = Phrase(
            "0.3 and 2 W/m²K are the placeholders of SAM's table, not a test result. "
            "Enter the collector's certificate."
        )
        yield Notice("placeholder_rating", "collector.rating.eta0", phrase)
    if rating.incidence == "b0" and rating.b0 < _LEAST_B0:
        phrase = Phrase(
            "A negative b₀ holds only across the tubes. Used from every side, it overstates the "
            "yield: choose the two-axis table."
        )
        yield Notice("negative_b0", "collector.rating.b0", phrase)


def _of_construction(collector: Collector) -> Iterator[Notice]:
    phrase = Phrase("The collector's rating is calculated from its construction, not certified.")
    yield Notice("calculated_rating", "collector.kind", phrase, "note")
    built, stagnation_c = collector.construction, efficiency_curve(collector).stagnation_c
    near_plate = {"insulation": built.insulation.material}
    if built.cover_count > 1:  # the outer cover is cooled by the air
        near_plate[f"cover_{built.cover_count}"] = built.covers[-1].material
    for part, material in near_plate.items():
        if stagnation_c > SOFTENS_C.get(material, stagnation_c):
            phrase = Phrase(
                "{material} may soften: with no flow the plate next to it reaches {plate:.0f} °C.",
                material=Phrase((COVERS | INSULATIONS)[material].label),
                plate=stagnation_c,
            )
            yield Notice("material_too_hot", f"{_BUILT}{part}.material", phrase)


def _of_top_loss(design: Design) -> Iterator[Notice]:
    collector = design.collector
    built, field = collector.construction, _BUILT + "top_loss"
    if not built.covers:
        phrase = Phrase("With no cover the yield depends strongly on the wind at the roof.")
        yield Notice("bare_plate", _BUILT + "cover_count", phrase, "note")
    elif built.top_loss == "balance":
        if collector.tilt_deg > HOLLANDS_MOST_TILT_DEG:
            phrase = Phrase("Convection in the air gaps is taken as at 75°, its formula's limit.")
            yield Notice("steep_gap", "collector.tilt_deg", phrase, "note")
    else:
        unlike = len({cover.emittance for cover in built.covers}) > 1
        low, high = _KLEIN_GAPS_MM
        if unlike or any(not low <= cover.gap_mm <= high for cover in built.covers):
            phrase = Phrase(
                "Klein's formula assumes like covers about 25 mm apart. Choose the balance."
            )
            yield Notice("klein_unlike_covers", field, phrase)
        if through_covers(built.covers, np.array(1.0)).absorbed > _KLEIN_MOST_ABSORBED:
            phrase = Phrase(
                "Klein's formula leaves out the sunlight that warms these covers, and so "
                "understates the yield. Choose the balance."
            )
            yield Notice("klein_absorbing_covers", field, phrase)
        hot = efficiency_curve(collector).stagnation_c > KLEIN_MOST_PLATE_C
        windy = max(design.climate.wind_m_s or (0,)) > KLEIN_MOST_WIND_M_S
        if hot or windy or built.coating.emittance < 0.1:
            phrase = Phrase(
                "Klein's formula holds up to 200 °C and 10 m/s, for a plate's emittance from 0.1. "
                "Choose the balance."
            )
            yield Notice("klein_range", field, phrase)
