"""The optional parts that follow page one of the sheet, and what each is made of."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from solardesk.design import Design
from solardesk.report.blocks import Block, Heading, Paragraph
from solardesk.report.chart import Chart, HeatMap
from solardesk.report.checks import (
    check_blocks,
    commissioning_blocks,
    installation_blocks,
    parts_blocks,
)
from solardesk.report.climate import climate_blocks, sun_path_chart
from solardesk.report.collector import collector_blocks
from solardesk.report.covers import cover_blocks
from solardesk.report.economics import emission_blocks, money_blocks, risk_blocks
from solardesk.report.flows import flow_blocks
from solardesk.report.front import front_blocks
from solardesk.report.hourly import hourly_blocks, typical_day_blocks
from solardesk.report.inputs import input_blocks
from solardesk.report.light import light_blocks
from solardesk.report.sizing import area_blocks, map_blocks, variant_blocks
from solardesk.report.summary import monthly_blocks
from solardesk.report.working import working_blocks
from solardesk.text import mark, tr

if TYPE_CHECKING:
    from solardesk.engine.result import Result
    from solardesk.engine.sizing.search import SearchResult

PARTS = {
    "results": mark("Results by month"),
    "inputs": mark("Inputs"),
    "climate": mark("Climate and sunlight"),
    "collector": mark("Collector"),
    "covers": mark("Cover study"),
    "flows": mark("Energy flows"),
    "days": mark("Typical days"),
    "money": mark("Cash flow and emissions"),
    "risk": mark("Risk"),
    "area": mark("Collector area"),
    "map": mark("Area and tank"),
    "front": mark("Search for the best size"),
    "variants": mark("Variants"),
    "checks": mark("Checks"),
    "installation": mark("Installation"),
    "parts": mark("Parts list"),
    "working": mark("Working"),
    "commissioning": mark("Commissioning checklist"),
}


def applicable_parts(design: Design, searched: bool = False) -> list[str]:
    """The keys of the parts that have something to say about a design."""
    simulated = design.method == "simulation"
    applies = {
        "covers": design.collector.kind == "built",
        "flows": simulated,
        "days": simulated,
        "front": searched,
        "variants": bool(design.variants),
    }
    return [key for key in PARTS if applies.get(key, True)]


def part_blocks(key: str, result: Result, search_result: SearchResult | None = None) -> list[Block]:
    """Empty for a part that does not apply."""
    design = result.design
    if key not in applicable_parts(design, search_result is not None):
        return []
    makers: dict[str, Callable[[], list[Block]]] = {
        "results": lambda: _results(result),
        "inputs": lambda: input_blocks(result),
        "climate": lambda: [*climate_blocks(result), *light_blocks(result), sun_path_chart(design)],
        "collector": lambda: collector_blocks(result),
        "covers": lambda: cover_blocks(design),
        "flows": lambda: flow_blocks(result),
        "days": lambda: [*typical_day_blocks(result), *_year_maps(result)],
        "money": lambda: [*money_blocks(result), *emission_blocks(result)],
        "risk": lambda: risk_blocks(result),
        "area": lambda: area_blocks(result),
        "map": lambda: map_blocks(result),
        "front": lambda: front_blocks(design, search_result),
        "variants": lambda: variant_blocks(result),
        "checks": lambda: check_blocks(result),
        "installation": lambda: installation_blocks(result),
        "parts": lambda: parts_blocks(result),
        "working": lambda: working_blocks(result),
        "commissioning": lambda: commissioning_blocks(result),
    }
    return makers[key]()


def _results(result: Result) -> list[Block]:
    """Page one has the chart and the warnings; these are its numbers and the lesser notes."""
    blocks = [block for block in monthly_blocks(result) if not isinstance(block, Chart)]
    notes = [Paragraph(notice.message) for notice in result.warnings if notice.level == "note"]
    return [*blocks, Heading(tr("Notes on the results")), *notes] if notes else [*blocks]


def _year_maps(result: Result) -> list[Block]:
    """The lines of 8,760 hours are left to the window, where they can be zoomed."""
    maps = [block for block in hourly_blocks(result) if isinstance(block, HeatMap)]
    return [Heading(tr("The whole year")), *maps]
