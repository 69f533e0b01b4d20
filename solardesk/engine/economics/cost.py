"""What the system costs to install."""

from __future__ import annotations

from dataclasses import dataclass

from solardesk.design import Design
from solardesk.design.economics import CostItem
from solardesk.text import Phrase


@dataclass(frozen=True)
class CostLine:
    name: Phrase | str  # a string is the user's own text
    quantity: float
    unit: str
    unit_price: float

    @property
    def total(self) -> float:
        return self.quantity * self.unit_price


def cost_lines(design: Design) -> list[CostLine]:
    """What is bought, before the surcharges."""
    cost = design.cost
    if cost.basis == "items":
        return [
            CostLine(item.name, item.quantity * _multiple(design, item), item.unit, item.unit_price)
            for item in cost.items
        ]
    lines = [
        CostLine(Phrase("Collectors"), design.collector.total_area_m2, "m²", cost.per_m2),
        CostLine(Phrase("Covers"), _cover_m2(design), "m²", cost.per_cover_m2),
        CostLine(Phrase("Tank"), design.tank.volume_l, "L", cost.per_litre),
        CostLine(Phrase("Pipes, controls and labour"), 1, "", cost.fixed),
    ]
    return [line for line in lines if line.total]


def surcharges(design: Design, subtotal: float) -> list[tuple[Phrase, float]]:
    """Contingency, manufacture and tax, each on the sum of all before it."""
    cost, added = design.cost, []
    if cost.basis == "items":
        for label, percent in (
            (
                Phrase("Contingency, {percent:g} %", percent=cost.contingency_pct),
                cost.contingency_pct,
            ),
            (
                Phrase("Manufacture, {percent:g} %", percent=cost.manufacture_pct),
                cost.manufacture_pct,
            ),
            (Phrase("Tax, {percent:g} %", percent=cost.tax_pct), cost.tax_pct),
        ):
            if percent:
                added.append((label, subtotal * percent / 100))
                subtotal += added[-1][1]
    return added


def installed_cost(design: Design) -> float:
    subtotal = sum(line.total for line in cost_lines(design))
    return float(subtotal + sum(amount for _, amount in surcharges(design, subtotal)))


def _cover_m2(design: Design) -> float:
    collector = design.collector
    covers = collector.construction.cover_count if collector.kind == "built" else 0
    return covers * collector.total_area_m2


def _multiple(design: Design, item: CostItem) -> float:
    return {
        "system": 1,
        "collector": design.collector.count,
        "area": design.collector.total_area_m2,
        "cover": _cover_m2(design),
        "litre": design.tank.volume_l,
    }[item.per]
