"""Painting a `Chart` or a `HeatMap` as shapes and text, on white. Charts are never mirrored."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QPen

from solardesk.draw.heat_map import paint_heat_map
from solardesk.draw.lettering import Lettering, letter
from solardesk.draw.pens import INK, QUIET, fill_shape, paint_bars, paint_markers, pen, rule
from solardesk.draw.plot import TEXT, Plot, paint_axes, paint_marks, unbroken_lines
from solardesk.draw.scales import Scale, extent, make_scale, scale_beside
from solardesk.report.chart import Axis, Chart, HeatMap, Mark, Series
from solardesk.report.palette import LOOKS
from solardesk.text import current_language, tr
from solardesk.year import Array

TITLE = 9.0
_USUAL_WIDTH = 480.0
_BAR_SHARE = 0.7
_SWATCH, _LEGEND_GAP = 16.0, 11.0
_PAINT_ORDER = ("area", "stacked", "bars", "line", "dotted_line", "points")
_FILLED = _PAINT_ORDER[:3]


@dataclass(frozen=True)
class Placed:
    """A series with its bars' places: they are `width` wide about `x`, from `base` to `y`."""

    series: Series
    x: Array
    y: Array
    base: Array
    width: float = 0.0


def paint_chart(
    painter: QPainter, rect: QRectF, chart: Chart | HeatMap, scale: float | None = None
) -> None:
    """Fill `rect`. At a `scale` of 1 small text is 7 units high; by default it suits the width."""
    scale = scale or min(rect.width() / _USUAL_WIDTH, rect.height() / 160)
    if scale <= 0:
        return
    painter.save()
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.translate(rect.topLeft())
    painter.scale(scale, scale)
    room = QRectF(0, 0, rect.width() / scale, rect.height() / scale)
    if chart.title:
        backwards = current_language().right_to_left
        title = _title(chart, room.width())
        title.paint(painter, room.right() if backwards else 0, 0, INK)
        room.setTop(title.height + 2)
    if isinstance(chart, HeatMap):
        paint_heat_map(painter, room, chart)
    else:
        room.setBottom(room.bottom() - _paint_legend(painter, room, chart))
        _paint_plot(painter, room, chart)
    painter.restore()


def trimmings_height(chart: Chart | HeatMap, width: float) -> float:
    """The height of the title and the legend, at a scale of 1."""
    rows = _legend_rows(chart, width) if isinstance(chart, Chart) else []
    return (_title(chart, width).height if chart.title else 0) + sum(map(_row_height, rows))


def _title(chart: Chart | HeatMap, width: float) -> Lettering:
    backwards = current_language().right_to_left
    return letter(chart.title, TITLE, width, bold=True, anchor="right" if backwards else "left")


def _legend_rows(chart: Chart, width: float) -> list[list[tuple[Series, Lettering]]]:
    rows: list[list[tuple[Series, Lettering]]] = []
    if len(chart.series) == 1:  # the axis names it
        return rows
    used = width
    for series in {(s.name, s.quantity): s for s in chart.series if s.name}.values():
        on_right = series.right_axis and chart.right is not None
        name = tr("{name} (right axis)", name=series.name) if on_right else series.name
        label = letter(name, TEXT, width - _SWATCH - 4)
        needed = _SWATCH + 4 + label.width
        if used + needed > width:
            rows.append([])
            used = 0.0
        rows[-1].append((series, label))
        used += needed + _LEGEND_GAP
    return rows


def _row_height(row: list[tuple[Series, Lettering]]) -> float:
    return max(label.height for _, label in row) + 1.5


def _paint_legend(painter: QPainter, room: QRectF, chart: Chart) -> float:
    """Centred, along the bottom. Gives the height that it takes."""
    rows = _legend_rows(chart, room.width())
    height = sum(map(_row_height, rows))
    top = room.bottom() - height + 1.5
    for row in rows:
        width = sum(_SWATCH + 4 + label.width + _LEGEND_GAP for _, label in row) - _LEGEND_GAP
        x = room.center().x() - width / 2
        for series, label in row:
            look, y = LOOKS[series.quantity], top + TEXT * 0.68
            if series.style in _FILLED:
                paint_bars(painter, [QRectF(x + 4, y - 3.2, _SWATCH - 4, 6.4)], look)
            elif series.style != "points":
                painter.setPen(_line_pen(series))
                painter.drawLine(QLineF(x, y, x + _SWATCH, y))
            if series.style in ("points", "dotted_line"):
                paint_markers(painter, [(x + _SWATCH / 2, y)], look, 2.3)
            label.paint(painter, x + _SWATCH + 4, top, INK)
            x += _SWATCH + 4 + label.width + _LEGEND_GAP
        top += _row_height(row)
    return height + 2 if rows else 0


def place_series(chart: Chart) -> list[Placed]:
    """Each series of bars has a slot of its own, and all the stacked ones share the first."""
    bars = [series for series in chart.series if series.style in ("bars", "stacked")]
    positions = np.unique(np.concatenate([[], *(np.asarray(s.x, float) for s in bars)]))
    pitch = 1.0 if chart.x.categories or positions.size < 2 else float(np.diff(positions).min())
    slot = int(any(series.style == "stacked" for series in bars))
    slots = max(slot + sum(series.style == "bars" for series in bars), 1)
    width = pitch * _BAR_SHARE / slots
    stacks: dict[tuple[float, bool], float] = {}
    placed = []
    for series in chart.series:
        x, y = np.asarray(series.x, float), np.asarray(series.y, float)
        base = np.zeros_like(y)
        if series.style == "stacked":
            for i, (at, value) in enumerate(zip(x.tolist(), np.nan_to_num(y), strict=True)):
                base[i] = stacks.get((at, value < 0), 0.0)
                stacks[at, value < 0] = base[i] + value
            placed.append(Placed(series, x - (slots - 1) / 2 * width, base + y, base, width))
        elif series.style == "bars":
            placed.append(Placed(series, x + (slot - (slots - 1) / 2) * width, y, base, width))
            slot += 1
        else:
            placed.append(Placed(series, x, y, base))
    return sorted(placed, key=lambda item: _PAINT_ORDER.index(item.series.style))


def value_range(chart: Chart, placed: list[Placed], right_axis: bool) -> tuple[float, float]:
    def belongs(item: Series | Mark) -> bool:
        return (item.right_axis and chart.right is not None) == right_axis

    own = [item for item in placed if belongs(item.series)]
    marked = [mark.y for mark in chart.marks if mark.y is not None and belongs(mark)]
    zero = [0.0 for item in own if item.series.style in _FILLED]
    return extent([*(item.y for item in own), marked, zero])


def scale_axes(
    chart: Chart,
    placed: list[Placed],
    across_steps: int,
    up_steps: int,
    positions: Scale | None = None,
) -> tuple[tuple[Axis, Scale], tuple[Axis, Scale], tuple[Axis, Scale] | None]:
    """The axes along the bottom, the left and the right. `positions` is a zoomed x."""
    if positions is None:
        sides = [item.x + side * item.width * 0.7 for item in placed for side in (-1, 1)]
        x_range = extent([*sides, [mark.x for mark in chart.marks]])
        scattered = any(series.style == "points" for series in chart.series)
        positions = make_scale(chart.x, *x_range, across_steps, widen=scattered)
    steps = across_steps * 2 // 3 if chart.horizontal else up_steps
    values = make_scale(chart.y, *value_range(chart, placed, False), steps)
    if chart.horizontal:
        downwards = Scale(positions.high, positions.low, positions.ticks)
        return (chart.y, values), (chart.x, downwards), None
    right = None
    if chart.right:
        right = chart.right, scale_beside(chart.right, *value_range(chart, placed, True), values)
        if chart.right.high is not None and chart.y.high is None:
            values = scale_beside(chart.y, *value_range(chart, placed, False), right[1])
    return (chart.x, positions), (chart.y, values), right


def _paint_plot(painter: QPainter, room: QRectF, chart: Chart) -> None:
    placed = place_series(chart)
    steps = max(int(room.width() / 44), 4), min(max(int(room.height() / 22), 4), 8)
    across, up, right = scale_axes(chart, placed, *steps)
    plot = paint_axes(painter, room, across, up, right, sideways=chart.horizontal)
    _, values = across if chart.horizontal else up
    painter.save()
    painter.setClipRect(plot.area.adjusted(-3, -3, 3, 3), Qt.ClipOperation.IntersectClip)
    for item in placed:
        if item.width:
            paint_bars(
                painter, bar_boxes(plot, item, chart.horizontal), LOOKS[item.series.quantity]
            )
        else:
            _paint_line(painter, plot, item)
    painter.restore()
    area = plot.area
    if values.low < 0 < values.high and chart.horizontal:
        rule(painter, (float(plot.x(0)), area.top()), (float(plot.x(0)), area.bottom()), INK)
    elif values.low < 0 < values.high:
        rule(painter, (area.left(), float(plot.y(0))), (area.right(), float(plot.y(0))), QUIET)
    if chart.marks and not chart.horizontal:
        paint_marks(painter, plot, chart.marks, _inked_points(plot, placed))


def bar_boxes(plot: Plot, item: Placed, horizontal: bool) -> list[QRectF]:
    shown = np.isfinite(item.y) & (item.y != item.base)
    sides = [item.x[shown] - item.width / 2, item.x[shown] + item.width / 2]
    ends = [item.base[shown], item.y[shown]]
    x = plot.x(ends if horizontal else sides)
    y = plot.y(sides if horizontal else ends, item.series.right_axis)
    corners = np.vstack([x, y]).T.tolist()
    return [QRectF(x0, y0, x1 - x0, y1 - y0).normalized() for x0, x1, y0, y1 in corners]


def _line_pen(series: Series) -> QPen:
    """A jagged line, as of a year's days or hours, is thin and solid: dashes would blur it."""
    look = LOOKS[series.quantity]
    x, y = np.asarray(series.x, float), np.asarray(series.y, float)
    low, high = extent([y])
    swings = np.nansum(np.abs(np.diff(y))) / (high - low or 1.0)
    if x.size > 200 and swings > 8 and not np.any(np.diff(x) < 0):
        return pen(look.on_light, 0.35 if swings > 60 else 0.7)
    return pen(look.on_light, 0.7) if series.style == "area" else pen(look.on_light, 1.2, look.dash)


def _paint_line(painter: QPainter, plot: Plot, item: Placed) -> None:
    series, look = item.series, LOOKS[item.series.quantity]
    x, y = plot.x(item.x), plot.y(item.y, series.right_axis)
    stroke = _line_pen(series)
    for line in unbroken_lines(x, y) if series.style != "points" else ():
        if series.style == "area":
            zero = float(plot.y(0, series.right_axis))
            shape = QPainterPath()
            shape.addPolygon(line)
            shape.lineTo(QPointF(line.last().x(), zero))
            shape.lineTo(QPointF(line.first().x(), zero))
            fill_shape(painter, shape, look, 0.45)
        painter.setPen(stroke)
        painter.drawPolyline(line)
    if series.style in ("points", "dotted_line"):
        shown = np.isfinite(x) & np.isfinite(y)
        points = zip(x[shown].tolist(), y[shown].tolist(), strict=True)
        paint_markers(painter, points, look, 2.3 if x.size <= 40 else 1.6 if x.size < 300 else 1.0)


def _inked_points(plot: Plot, placed: list[Placed]) -> Array:
    """Points along every line, close enough together for a label to keep clear of them."""
    points = [np.zeros((0, 2))]
    for item in placed:
        x, y = plot.x(item.x), plot.y(item.y, item.series.right_axis)
        if item.series.style != "points" and x.size > 1:
            steps, along = np.arange(x.size), np.linspace(0, x.size - 1, 200)
            x, y = np.interp(along, steps, x), np.interp(along, steps, y)
        points.append(np.column_stack([x, y]))
    return np.concatenate(points)
