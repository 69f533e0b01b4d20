"""The palette's looks as Qt pens, fills and markers, for white paper."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF

from solardesk.report.drawing import Point
from solardesk.report.palette import LOOKS, Look

INK = LOOKS["ink"].on_light
QUIET = "#545D66"  # the palette's grey is too pale for small type
RULE = "#B8C0C8"
GRID = LOOKS["faint"].on_light
WHITE = "#FFFFFF"

_DASHES: dict[str, list[float]] = {
    "solid": [],
    "dash": [4, 2],
    "dot": [1.2, 1.5],
    "dash_dot": [5, 1.6, 1.2, 1.6],
}
_CORNERS: dict[str, tuple[Point, ...]] = {
    "square": ((-0.88, -0.88), (0.88, -0.88), (0.88, 0.88), (-0.88, 0.88)),
    "triangle": ((0, -1.25), (1.15, 0.85), (-1.15, 0.85)),
    "diamond": ((0, -1.25), (1.25, 0), (0, 1.25), (-1.25, 0)),
}
_HATCH_PITCH = 3.6


def polygon(points: Iterable[Point]) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in points])


def pen(colour: str, width: float, dash: str = "solid") -> QPen:
    made = QPen(QColor(colour), width)
    made.setCapStyle(Qt.PenCapStyle.FlatCap)
    made.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if _DASHES[dash]:
        made.setDashPattern([length * max(1, 1 / width) for length in _DASHES[dash]])
    return made


def tint(colour: str, strength: float) -> QColor:
    """The colour mixed with white. Unlike transparency, every printer can print it."""
    base = QColor(colour)
    parts = (base.redF(), base.greenF(), base.blueF())
    red, green, blue = (1 - strength * (1 - part) for part in parts)
    return QColor.fromRgbF(red, green, blue)


def rule(painter: QPainter, start: Point, end: Point, colour: str, width: float = 0.5) -> None:
    painter.setPen(pen(colour, width))
    painter.drawLine(QLineF(*start, *end))


def fill_shape(painter: QPainter, shape: QPainterPath, look: Look, strength: float = 1.0) -> None:
    """Hatched, pale, striped or solid by its look, so that fills differ in grey too.

    The hatching is lines, since Qt's patterns are bitmaps.
    """
    pale = 0.16 if look.hatched else 0.3 if look.dash == "dot" else 1.0
    painter.fillPath(shape, tint(look.on_light, min(pale, strength)))
    if not look.hatched and look.dash != "dash_dot":
        return
    box = shape.boundingRect()
    starts = np.arange(box.left() - box.height(), box.right(), _HATCH_PITCH).tolist()
    first, last = (box.bottom(), box.top()) if look.hatched else (box.top(), box.bottom())
    painter.save()
    painter.setClipPath(shape, Qt.ClipOperation.IntersectClip)
    painter.setPen(pen(look.on_light if look.hatched else WHITE, 0.6))
    painter.drawLines([QLineF(x, first, x + box.height(), last) for x in starts])
    painter.restore()


def paint_bars(painter: QPainter, bars: Iterable[QRectF], look: Look) -> None:
    shape = QPainterPath()
    shape.setFillRule(Qt.FillRule.WindingFill)
    for bar in bars:
        shape.addRect(bar)
    if not shape.isEmpty():
        fill_shape(painter, shape, look)
        painter.strokePath(shape, pen(look.on_light, 0.5))


def paint_markers(painter: QPainter, points: Iterable[Point], look: Look, radius: float) -> None:
    painter.setPen(pen(WHITE, radius / 6))
    painter.setBrush(QColor(look.on_light))
    for x, y in points:
        if look.marker == "circle":
            painter.drawEllipse(QPointF(x, y), radius, radius)
        else:
            corners = _CORNERS[look.marker]
            painter.drawPolygon(polygon((x + dx * radius, y + dy * radius) for dx, dy in corners))
    painter.setBrush(Qt.BrushStyle.NoBrush)
