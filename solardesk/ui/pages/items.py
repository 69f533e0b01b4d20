"""Filling the cost items afresh, without losing what the user has put into them."""

from __future__ import annotations

from solardesk.design import Design
from solardesk.design.economics import CostItem
from solardesk.draw.languages import available_languages, load_language
from solardesk.engine.economics.items import items_from_construction
from solardesk.text import using_language

_MARKS = dict.fromkeys((0x2066, 0x2069))


def refilled_items(design: Design) -> tuple[CostItem, ...]:
    """An item takes the price that it has, in any language, here or in a pinned variant.

    Rows that the user added, such as labour, stay at the end.
    """
    namings = []
    for code in available_languages():
        with using_language(load_language(code)):
            namings.append([_plain(item.name) for item in items_from_construction(design)])
    prices = {
        _plain(item.name): item.unit_price
        for known in (*design.variants, design)
        if known.economics.currency == design.economics.currency
        for item in known.cost.items
        if item.unit_price
    }
    filled = [
        item.with_values({"unit_price": next((prices[n] for n in names if n in prices), 0)})
        for item, *names in zip(items_from_construction(design), *namings, strict=True)
    ]
    parts = {_part(name) for names in namings for name in names}
    return (*filled, *(item for item in design.cost.items if _part(item.name) not in parts))


def _plain(name: str) -> str:
    return name.translate(_MARKS)


def _part(name: str) -> str:
    """The name without its material."""
    return _plain(name).partition(":")[0]
