"""Painting a chart's series and its legend."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen, QPolygonF

from solardesk.draw.chart import Placed, bar_boxes, place_series, scale_axes
from solardesk.draw.lettering import text_width
from solardesk.draw.plot import Plot
from solardesk.draw.scales import make_scale
from solardesk.report.chart import Chart, Series
from solardesk.report.palette import LOOKS, Look
from solardesk.text import tr
from solardesk.ui.theme import colours, is_dark
from solardesk.ui.widgets.chart.axes import TEXT, clock_scale, paint_axes, paint_marks, rule, write
from solardesk.year import Array

_DASHES = {"solid": [], "dash": [4, 2.2], "dot": [1.2, 1.8], "dash_dot": [4.5, 1.8, 1.2, 1.8]}
_CORNERS = {
    "square": ((-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)),
    "triangle": ((0, -1.25), (1.15, 0.9), (-1.15, 0.9)),
    "diamond": ((0, -1.25), (1.25, 0), (0, 1.25), (-1.25, 0)),
}
_FILLED = ("area", "stacked", "bars")
_SWATCH, _LEGEND_GAP, _LEGEND_LINE = 24.0, 16.0, 19.0


@dataclass(frozen=True)
class Painted:
    """Where things ended up, for the mouse."""

    plot: Plot
    placed: list[Placed]
    legend: dict[str, QRectF]


def paint_series(
    painter: QPainter,
    room: QRectF,
    chart: Chart,
    hidden: Collection[str],
    span: tuple[float, float] | None,
) -> Painted:
    """`hidden` names the series that are switched off; `span` is the part of x in view."""
    named = {series.name: series for series in chart.series if series.name}
    labels = {name: _legend_label(series, chart) for name, series in named.items()}
    legend = _lay_out_legend(room, labels)
    room = room.adjusted(0, 0, 0, -len({box.top() for box in legend.values()}) * _LEGEND_LINE - 2)
    chart = replace(chart, series=[s for s in chart.series if s.name not in hidden])
    placed = place_series(chart)
    plot = _paint_frame(painter, room, chart, placed, span)
    area = plot.area
    painter.save()
    painter.setClipRect(area.adjusted(*((0, -5, 0, 5) if span else (-5, -5, 5, 5))))
    solid = set()
    for item in placed:
        if item.width:
            _fill(painter, bar_boxes(plot, item, chart.horizontal), LOOKS[item.series.quantity])
        elif _paint_line(painter, plot, item):
            solid.add(item.series.name)
    painter.restore()
    for name, box in legend.items():
        painter.setOpacity(0.35 if name in hidden else 1)
        _paint_swatch(painter, named[name], box.left(), box.center().y(), name in solid)
        write(painter, labels[name], box.left() + _SWATCH, box.center().y(), colour=colours().ink)
    painter.setOpacity(1)
    if chart.horizontal and plot.across.low < 0 < plot.across.high:
        rule(painter, float(plot.x(0)), area.top(), float(plot.x(0)), area.bottom(), colours().ink)
    elif not chart.horizontal:
        if plot.up.low < 0 < plot.up.high:
            zero = float(plot.y(0))
            rule(painter, area.left(), zero, area.right(), zero, colours().muted)
        paint_marks(painter, plot, chart.marks, [])
    return Painted(plot, placed, legend)


def polyline(x: Array, y: Array) -> QPolygonF:
    return QPolygonF(list(map(QPointF, x.tolist(), y.tolist())))


def stretches(x: Array, y: Array) -> Iterator[tuple[Array, Array]]:
    """The parts of a line between its NaNs."""
    finite = np.flatnonzero(np.isfinite(x) & np.isfinite(y))
    for run in np.split(finite, np.flatnonzero(np.diff(finite) > 1) + 1):
        if run.size:
            yield x[run], y[run]


def _paint_frame(
    painter: QPainter,
    room: QRectF,
    chart: Chart,
    placed: list[Placed],
    span: tuple[float, float] | None,
) -> Plot:
    across_steps = max(int(room.width() / 70), 4)
    up_steps = min(max(int(room.height() / 42), 4), 8)
    positions = None
    if span and chart.x.calendar == "hours" and span[1] - span[0] <= 120:
        positions = clock_scale(*span)
    elif span:
        axis = replace(chart.x, low=span[0], high=span[1])
        positions = make_scale(axis, *span, across_steps)
    axes = scale_axes(chart, placed, across_steps, up_steps, positions)
    return paint_axes(painter, room, *axes, sideways=chart.horizontal)


def _legend_label(series: Series, chart: Chart) -> str:
    on_right = series.right_axis and chart.right is not None
    return tr("{name} (right axis)", name=series.name) if on_right else series.name


def _lay_out_legend(room: QRectF, labels: dict[str, str]) -> dict[str, QRectF]:
    """In centred rows along the bottom."""
    rows: list[dict[str, float]] = []
    for name, label in labels.items():
        width = _SWATCH + text_width(label, TEXT) + _LEGEND_GAP
        if not rows or sum(rows[-1].values()) + width - _LEGEND_GAP > room.width():
            rows.append({})
        rows[-1][name] = width
    boxes = {}
    for number, row in enumerate(rows):
        x = room.center().x() - (sum(row.values()) - _LEGEND_GAP) / 2
        top = room.bottom() - (len(rows) - number) * _LEGEND_LINE
        for name, width in row.items():
            boxes[name] = QRectF(x, top, width - _LEGEND_GAP, _LEGEND_LINE)
            x += width
    return boxes


def _paint_swatch(painter: QPainter, series: Series, x: float, y: float, solid: bool) -> None:
    look = LOOKS[series.quantity]
    if series.style in _FILLED:
        _fill(painter, [QRectF(x + 6, y - 5.5, 12, 11)], look)
    elif series.style != "points":
        painter.setPen(_pen(replace(look, dash="solid") if solid else look, 1.8))
        painter.drawLine(QLineF(x - 1, y, x + 19, y))
    if series.style in ("points", "dotted_line"):
        _paint_markers(painter, np.array([x + 9]), np.array([y]), look, 3.4)


def _pen(look: Look, width: float) -> QPen:
    pen = QPen(QColor(look.colour(is_dark())), width)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    if look.dash != "solid":
        pen.setDashPattern(_DASHES[look.dash])
    return pen


def _fill(painter: QPainter, boxes: list[QRectF], look: Look) -> None:
    """A hatched look is paler than its neighbour, with lines that tell it apart in grey."""
    colour = QColor(look.colour(is_dark()))
    painter.setPen(Qt.PenStyle.NoPen)
    brushes = [QBrush(colour)]
    if look.hatched:
        wash = QColor(colour)
        wash.setAlphaF(0.42)
        hatch = QBrush(colour, Qt.BrushStyle.BDiagPattern)
        brushes = [QBrush(QColor(colours().paper)), QBrush(wash), hatch]
    for brush in brushes if boxes else ():
        painter.setBrush(brush)
        painter.drawRects(boxes)


def _paint_line(painter: QPainter, plot: Plot, item: Placed) -> bool:
    """True if it has too many points for dashes to show."""
    series, look = item.series, LOOKS[item.series.quantity]
    x, y = plot.x(item.x), plot.y(item.y, series.right_axis)
    rising = bool(np.all(np.diff(x) > 0))
    if rising and x.size > 300:
        first, last = np.searchsorted(x, (plot.area.left(), plot.area.right()))
        x, y = (values[max(first - 1, 0) : last + 1] for values in (x, y))
    dense = rising and x.size > 300
    colour = QColor(look.colour(is_dark()))
    if x.size > 2 * plot.area.width() and series.style != "points" and rising:
        floor = float(plot.y(0, series.right_axis)) if series.style == "area" else None
        _paint_band(painter, x, y, colour, floor)
        return True
    for run in stretches(x, y) if series.style != "points" else ():
        line = polyline(*run)
        if series.style == "area":
            zero = float(plot.y(0, series.right_axis))
            shape = QPolygonF(line)
            shape.append([QPointF(line.last().x(), zero), QPointF(line.first().x(), zero)])
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colour.red(), colour.green(), colour.blue(), 105))
            painter.drawPolygon(shape)
        thin = dense or series.style == "area"
        painter.setPen(QPen(colour, 1) if thin else _pen(look, 1.8))
        painter.drawPolyline(line)
    if series.style in ("points", "dotted_line"):
        _paint_markers(painter, x, y, look, 3.4 if x.size <= 60 else 2.6 if x.size < 300 else 1.6)
    return dense


def _paint_band(painter: QPainter, x: Array, y: Array, colour: QColor, floor: float | None) -> None:
    """With many points to a pixel, each narrow column shows the range of its points.

    Where there is room for little more, a column is 24 points: days then don't beat with pixels.
    """
    if x[24] - x[0] < 4:
        starts = np.arange(0, x.size, 24)
    else:
        starts = np.flatnonzero(np.diff(np.floor(x), prepend=-np.inf))
    following = np.r_[starts[1:], -1]
    tops = np.fmin(np.fmin.reduceat(y, starts), y[following])
    feet = np.fmax(np.fmax.reduceat(y, starts), y[following])
    if floor is not None:
        tops, feet = np.minimum(tops, floor), np.maximum(feet, floor)
    lefts, rights = np.floor(x[starts]), np.floor(x[following])
    columns = np.column_stack([lefts, tops - 0.5, rights - lefts, feet - tops + 1])
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)  # it would leave seams
    for left, top, width, height in columns[np.isfinite(tops)].round().astype(int).tolist():
        painter.fillRect(left, top, width, height, colour)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)


def _paint_markers(painter: QPainter, x: Array, y: Array, look: Look, size: float) -> None:
    painter.setPen(QPen(QColor(colours().paper), 0.8) if size > 2 else Qt.PenStyle.NoPen)
    painter.setBrush(QColor(look.colour(is_dark())))
    shape = QPolygonF([QPointF(a * size, b * size) for a, b in _CORNERS.get(look.marker, ())])
    shown = np.isfinite(x) & np.isfinite(y)
    for centre in map(QPointF, x[shown].tolist(), y[shown].tolist()):
        if look.marker == "circle":
            painter.drawEllipse(centre, size, size)
        else:
            painter.drawPolygon(shape.translated(centre))
