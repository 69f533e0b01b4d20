"""Which result panels there are, in their groups, and the blocks that each one shows."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from solardesk.report.blocks import Block
from solardesk.report.chart import Chart
from solardesk.report.drawing import Drawing
from solardesk.text import mark
from solardesk.ui.widgets.blocks import Abreast

if TYPE_CHECKING:
    from solardesk.engine.result import Result

    Blocks = Sequence[Block | Abreast]


@dataclass(frozen=True)
class Topic:
    key: str
    label: str
    slow: bool = False  # it runs many years, so it waits until the edits pause


GROUPS: dict[str, tuple[Topic, ...]] = {
    mark("Overview"): (Topic("months", mark("Months")), Topic("schematic", mark("Schematic"))),
    mark("Sun"): (
        Topic("climate", mark("Climate")),
        Topic("light", mark("Light")),
        Topic("sun_path", mark("Sun path")),
    ),
    mark("Collector"): (
        Topic("collector", mark("Efficiency")),
        Topic("covers", mark("Covers"), slow=True),
    ),
    mark("Energy"): (
        Topic("flows", mark("Energy flows")),
        Topic("days", mark("Typical days")),
        Topic("hours", mark("Hours")),
    ),
    mark("Money"): (
        Topic("money", mark("Cash flow")),
        Topic("emissions", mark("Emissions")),
        Topic("risk", mark("Risk"), slow=True),
    ),
    mark("Sizing"): (
        Topic("area", mark("Area"), slow=True),
        Topic("map", mark("Area and tank"), slow=True),
        Topic("search", mark("Search")),
        Topic("variants", mark("Variants")),
    ),
    mark("Build"): (
        Topic("checks", mark("Checks")),
        Topic("installation", mark("Installation")),
        Topic("parts", mark("Parts")),
        Topic("commissioning", mark("Commissioning")),
    ),
    mark("Working"): (Topic("working", mark("Working")), Topic("inputs", mark("Inputs"))),
}
TOPICS = {topic.key: topic for topics in GROUPS.values() for topic in topics}
PANEL_OF_TAB = ("climate", "collector", "months", "money")


def topic_blocks(key: str, result: Result) -> Blocks:
    """Called on a worker, which is also where the engine is first imported."""
    from solardesk.report import (
        checks,
        climate,
        collector,
        covers,
        economics,
        flows,
        hourly,
        inputs,
        light,
        schematic,
        sizing,
        summary,
        working,
    )

    makers: dict[str, Callable[[Result], Blocks]] = {
        "months": summary.monthly_blocks,
        "schematic": lambda result: [schematic.schematic(result)],
        "climate": climate.climate_blocks,
        "light": light.light_blocks,
        "sun_path": lambda result: [climate.sun_path_chart(result.design)],
        "collector": lambda result: _pictures_first(collector.collector_blocks(result)),
        "covers": lambda result: covers.cover_blocks(result.design),
        "flows": flows.flow_blocks,
        "days": hourly.typical_day_blocks,
        "hours": hourly.hourly_blocks,
        "money": economics.money_blocks,
        "emissions": economics.emission_blocks,
        "risk": economics.risk_blocks,
        "area": sizing.area_blocks,
        "map": sizing.map_blocks,
        "checks": checks.check_blocks,
        "installation": checks.installation_blocks,
        "parts": checks.parts_blocks,
        "commissioning": checks.commissioning_blocks,
        "working": working.working_blocks,
        "inputs": inputs.input_blocks,
    }
    return makers[key](result)


def _pictures_first(blocks: list[Block]) -> Blocks:
    """The cross-section and the efficiency curve stay in view together while they are edited."""
    drawings = [block for block in blocks if isinstance(block, Drawing)]
    pictures: list[Block] = [*drawings, *(block for block in blocks if isinstance(block, Chart))]
    pair = pictures[:2]
    rest = [block for block in blocks if not any(block is picture for picture in pair)]
    return [*rest[:2], Abreast(pair, (5, 3) if drawings else (1, 1)), *rest[2:]]
