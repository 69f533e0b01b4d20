"""Painting a `HeatMap` as shapes, with its contours and its key."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from solardesk.draw.lettering import letter, text_width
from solardesk.draw.pens import INK, QUIET, WHITE, pen
from solardesk.draw.plot import TEXT, Plot, paint_axes, paint_marks, paint_tag, unbroken_lines
from solardesk.draw.scales import Scale, extent, make_scale
from solardesk.report.chart import HeatMap
from solardesk.report.formats import titled
from solardesk.report.palette import HEAT_SCALE
from solardesk.year import Array

_SHADES = 20
_KEY_WIDTH = 8.0


def paint_heat_map(painter: QPainter, room: QRectF, heat_map: HeatMap) -> None:
    xs, ys = cell_edges(heat_map.xs), cell_edges(heat_map.ys)
    across = make_scale(heat_map.x, *extent([xs]), max(int(room.width() / 50), 3), widen=False)
    up = make_scale(heat_map.y, *extent([ys]), max(int(room.height() / 24), 3), widen=False)
    key = make_scale(heat_map.z, *extent([heat_map.values]), 6, widen=False)
    key_room = _KEY_WIDTH + 10 + max((text_width(text, TEXT) for _, text in key.ticks), default=0)
    inner = room.adjusted(0, 0, -key_room, 0)
    plot = paint_axes(painter, inner, (heat_map.x, across), (heat_map.y, up))
    title = letter(titled(heat_map.z.label, heat_map.z.unit), TEXT, anchor="right")
    title.paint(painter, room.right(), room.top(), QUIET)
    _paint_key(painter, inner.right() + 6, plot.area, key)
    painter.save()
    painter.setClipRect(plot.area, Qt.ClipOperation.IntersectClip)
    _paint_cells(painter, plot.x(xs), plot.y(ys), key.share(heat_map.values))
    tags = _paint_contours(painter, plot, heat_map)
    painter.restore()
    paint_marks(painter, plot, heat_map.marks, taken=tags)


def cell_edges(centres: ArrayLike) -> Array:
    values = np.asarray(centres, float)
    half = (values[1] - values[0]) / 2 if values.size > 1 else 0.5
    return np.append(values - half, values[-1] + half)


def _shade(level: int) -> QColor:
    place = (level + 0.5) / _SHADES * (len(HEAT_SCALE) - 1)
    low, high = (np.array(QColor(HEAT_SCALE[int(place) + i]).getRgbF()) for i in (0, 1))
    return QColor.fromRgbF(*(low + (high - low) * (place % 1)).tolist())


def _paint_cells(painter: QPainter, xs: Array, ys: Array, shares: Array) -> None:
    """Each shade covers all the cells that reach it, so no paper shows between two cells."""
    levels = np.where(np.isfinite(shares), np.clip(shares * _SHADES, 0, _SHADES - 0.5), -1)
    x, y = xs.tolist(), ys.tolist()
    painter.setPen(Qt.PenStyle.NoPen)
    for level in range(_SHADES):
        changes = np.diff((levels >= level).astype(int), axis=1, prepend=0, append=0)
        runs = zip(np.argwhere(changes > 0).tolist(), np.nonzero(changes < 0)[1], strict=True)
        boxes = [
            QRectF(QPointF(x[first], y[row]), QPointF(x[after], y[row + 1]))
            .normalized()
            .adjusted(0, -0.25, 0, 0.25)
            for (row, first), after in runs
        ]
        if boxes:
            painter.setBrush(_shade(level))
            painter.drawRects(boxes)
    painter.setBrush(Qt.BrushStyle.NoBrush)


def _paint_key(painter: QPainter, left: float, area: QRectF, key: Scale) -> None:
    for level in range(_SHADES):
        height = area.height() * (1 - level / _SHADES)
        painter.fillRect(QRectF(left, area.top(), _KEY_WIDTH, height), _shade(level))
    for value, text in key.ticks:
        label = letter(text, TEXT)
        y = area.bottom() - float(key.share(value)) * area.height()
        label.paint(painter, left + _KEY_WIDTH + 3, y - label.height / 2, QUIET)


def _paint_contours(painter: QPainter, plot: Plot, heat_map: HeatMap) -> list[QRectF]:
    """Gives the places of their labels."""
    traced = [(c.label, unbroken_lines(plot.x(c.x), plot.y(c.y))) for c in heat_map.contours]
    for colour, width in ((WHITE, 1.6), (INK, 0.6)):
        painter.setPen(pen(colour, width))
        for _, lines in traced:
            for line in lines:
                painter.drawPolyline(line)
    marked = [(float(plot.x(m.x)), float(plot.y(m.y))) for m in heat_map.marks if m.y is not None]
    tags = [QRectF(x - 5, y - 5, 10, 10) for x, y in marked]
    for text, lines in traced:
        label = letter(text, TEXT * 0.9)
        points = max(lines, key=lambda line: line.size()).toList() if lines and text else []
        for index in sorted(range(len(points)), key=lambda i: abs(i - len(points) * 0.6)):
            box = QRectF(0, 0, label.width + 3, label.height)
            box.moveCenter(points[index])
            if plot.area.contains(box) and not any(map(box.intersects, tags)):
                paint_tag(painter, label, box)
                tags.append(box)
                break
    return tags[len(marked) :]
