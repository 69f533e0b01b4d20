"""The values under the mouse."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen

from solardesk.draw.lettering import letter, text_width
from solardesk.report.chart import Axis, Chart, HeatMap, Series
from solardesk.report.formats import format_number
from solardesk.report.palette import LOOKS
from solardesk.text import isolate
from solardesk.ui.theme import colours, is_dark
from solardesk.ui.widgets.chart.axes import TEXT, date_of, rule, write
from solardesk.ui.widgets.chart.series import Painted
from solardesk.year import Array

_LINE = 17.0


@dataclass
class Readout:
    heading: str
    at: QPointF
    lines: list[tuple[str, str, str]] = field(default_factory=list)  # quantity, name and value
    dots: list[tuple[str, QPointF]] = field(default_factory=list)
    upright_line: bool = False
    point: tuple[int, int] | None = None  # the series and the point in it that are nearest

    def __str__(self) -> str:
        return "\n".join([self.heading, *(f"{name}: {value}" for _, name, value in self.lines)])


def read_at(chart: Chart | HeatMap, painted: Painted, mouse: QPointF) -> Readout | None:
    """Series that run along x are all read there; of scattered ones, only the nearest point."""
    if not painted.plot.area.adjusted(-6, -6, 6, 6).contains(mouse):
        return None
    if isinstance(chart, HeatMap):
        return _read_cell(chart, painted, mouse)
    plot = painted.plot
    candidates = []
    for number, series in enumerate(chart.series):
        item = next((item for item in painted.placed if item.series is series), None)
        if item is None or not np.isfinite(item.x + item.y).any():
            continue
        own_x = np.asarray(series.x, float)
        if chart.horizontal:
            x, y = plot.x(item.y), plot.y(own_x)
        else:
            x, y = plot.x(own_x), plot.y(item.y, series.right_axis)
        candidates.append((number, series, x, y))
    if not candidates:
        return None
    distances = [np.hypot(x - mouse.x(), y - mouse.y()) for _, _, x, y in candidates]
    best = int(np.argmin([np.nanmin(each) for each in distances]))
    number, series, x, y = candidates[best]
    index = int(np.nanargmin(distances[best]))
    point = (number, index) if distances[best][index] < 16 else None
    if series.style != "points" and _rises(np.asarray(series.x, float)):
        index = int(np.nanargmin(abs(y - mouse.y()) if chart.horizontal else abs(x - mouse.x())))
        position = float(np.asarray(series.x)[index])
        shown = [(s, a, b, np.flatnonzero(np.equal(s.x, position))) for _, s, a, b in candidates]
    else:
        position = float(np.asarray(series.x)[index])
        shown = [(series, x, y, np.array([index]))]
    at = QPointF(mouse.x(), y[index]) if chart.horizontal else QPointF(x[index], mouse.y())
    readout = Readout(_position(chart.x, position), at, point=point)
    readout.upright_line = not chart.horizontal and series.style != "points"
    named = any(each.name for each, _, _, found in shown if found.size)
    for each, x, y, found in shown:
        if found.size and (each.name or not named):
            _add_line(readout, chart, each, int(found[0]), QPointF(x[found[0]], y[found[0]]))
    return readout


def paint_readout(painter: QPainter, readout: Readout, area: QRectF, room: QRectF) -> None:
    c = colours()
    if readout.upright_line:
        rule(painter, readout.at.x(), area.top(), readout.at.x(), area.bottom(), c.muted)
    painter.setPen(QPen(QColor(c.paper), 1.5))
    for quantity, dot in readout.dots:
        painter.setBrush(QColor(LOOKS[quantity].colour(is_dark())))
        painter.drawEllipse(dot, 5, 5)
    widths = [text_width(name, TEXT) + text_width(v, TEXT) + 30 for _, name, v in readout.lines]
    width = max([text_width(readout.heading, TEXT, True), *widths]) + 18
    box = QRectF(0, 0, width, _LINE * (len(readout.lines) + 1) + 10)
    x = readout.at.x()
    box.moveLeft(x + 14 if x + 14 + width < room.right() else max(x - 14 - width, 1))
    box.moveTop(max(min(readout.at.y() - box.height() / 2, room.bottom() - box.height() - 1), 1))
    painter.setPen(QColor(c.edge))
    painter.setBrush(QColor(c.paper))
    painter.drawRoundedRect(box, 6, 6)
    letter(readout.heading, TEXT, bold=True).paint(painter, box.left() + 9, box.top() + 5, c.ink)
    for number, (quantity, name, value) in enumerate(readout.lines, 1):
        y = box.top() + 5 + (number + 0.5) * _LINE
        colour = QColor(LOOKS[quantity].colour(is_dark()))
        painter.fillRect(QRectF(box.left() + 9, y - 4, 8, 8), colour)
        write(painter, name, box.left() + 22, y)
        write(painter, value, box.right() - 9, y, "right", c.ink)


def _rises(values: Array) -> bool:
    return bool(np.all(np.diff(values) > 0))


def _add_line(readout: Readout, chart: Chart, series: Series, index: int, dot: QPointF) -> None:
    axis = chart.right if series.right_axis and chart.right else chart.y
    value = float(np.asarray(series.y, float)[index])
    if math.isfinite(value):
        readout.lines.append((series.quantity, series.name or axis.label, _amount(value, axis)))
        if series.style not in ("bars", "stacked"):
            readout.dots.append((series.quantity, dot))


def _read_cell(heat_map: HeatMap, painted: Painted, mouse: QPointF) -> Readout:
    xs, ys = np.asarray(heat_map.xs, float), np.asarray(heat_map.ys, float)
    i = int(np.argmin(abs(painted.plot.x(xs) - mouse.x())))
    j = int(np.argmin(abs(painted.plot.y(ys) - mouse.y())))
    at = QPointF(float(painted.plot.x(xs[i])), float(painted.plot.y(ys[j])))
    value = float(np.asarray(heat_map.values, float)[j, i])
    lines = [
        ("muted", heat_map.y.label, _amount(ys[j], heat_map.y)),
        ("hot", heat_map.z.label, _amount(value, heat_map.z)),
    ]
    return Readout(_position(heat_map.x, xs[i]), at, lines, [("ink", at)])


def _amount(value: float, axis: Axis) -> str:
    size = abs(value)
    decimals = 0 if size >= 100 or value % 1 == 0 else 1 if size >= 10 else 2 if size >= 1 else 3
    return isolate(f"{format_number(value, decimals)} {axis.unit}".strip())


def _position(axis: Axis, x: float) -> str:
    if 0 <= round(x) < len(axis.categories):
        return axis.categories[round(x)]
    if axis.calendar == "hours":
        day = min(int(x // 24), 364)
        hour, minute = divmod(round((x - 24 * day) * 60), 60)
        return isolate(f"{date_of(day)}  {hour}:{minute:02}")
    return date_of(x) if axis.calendar else f"{axis.label} {_amount(x, axis)}".strip()
