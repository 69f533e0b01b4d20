"""The Economics tab: the price of energy, the cost of the system, and emissions."""

from __future__ import annotations

from solardesk.design import Design
from solardesk.text import tr
from solardesk.ui.document import Document
from solardesk.ui.pages.page import Page
from solardesk.ui.widgets.controls import Button

_PRICE = (
    "energy_price", "currency", "tariff", "blocks", "other_use_kwh", "electricity_price",
    "price_status", "price_source",
)  # fmt: skip


class EconomicsPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.add_group(tr("Energy price"), [f"economics.{name}" for name in _PRICE])
        self.fill_button = Button(
            tr("Fill the items from the construction"),
            self.fill_items,
            tip=tr("Lists the materials of the collector that you build, with their quantities."),
        )
        self.add_group(tr("Cost of the system"), ["cost"]).add_above(self.fill_button)
        self.add_group(tr("Over the years"), ["economics"])
        self.add_group(tr("Emissions"), ["emissions"])
        self.add_group(tr("Risk"), ["risk"])

    def refresh(self) -> None:
        super().refresh()
        self.fill_button.setVisible(self.document.design.collector.kind == "built")

    def fill_items(self) -> None:
        if self.work_out(tr("Fill the items from the construction"), _items):
            self.reveal("cost.items")
            self.told.emit(tr("Now enter your own price for each item."))


def _items(design: Design) -> dict[str, object]:
    from solardesk.engine.economics.items import items_from_construction

    return {"cost.basis": "items", "cost.items": items_from_construction(design)}
