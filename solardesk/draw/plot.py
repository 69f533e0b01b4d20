"""What charts and heat maps share: the plotting area, its axes and its marked points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPolygonF

from solardesk.draw.lettering import Anchor, Lettering, letter, letter_to_fit, text_width
from solardesk.draw.pens import GRID, INK, QUIET, WHITE, pen, polygon, rule
from solardesk.draw.scales import Scale
from solardesk.report.chart import Axis, Mark
from solardesk.report.formats import titled
from solardesk.year import Array

TEXT = 7.0  # the size of a chart's small text; a chart is scaled as a whole from this
_TICK = 2.5
_NAMES_SHARE = 0.36  # of the width: the most that names down the side may take


@dataclass(frozen=True)
class Plot:
    area: QRectF
    across: Scale
    up: Scale
    right: Scale | None = None

    def x(self, values: ArrayLike) -> Array:
        return self.area.left() + self.across.share(values) * self.area.width()

    def y(self, values: ArrayLike, right_axis: bool = False) -> Array:
        scale = self.right if right_axis and self.right else self.up
        return self.area.bottom() - scale.share(values) * self.area.height()


def paint_axes(
    painter: QPainter,
    room: QRectF,
    across: tuple[Axis, Scale],
    up: tuple[Axis, Scale],
    right: tuple[Axis, Scale] | None = None,
    sideways: bool = False,
) -> Plot:
    """Fit the axes, with their titles and ticks, into `room`. Titles are never rotated."""
    top = room.top() + _paint_side_titles(painter, room, up[0], right[0] if right else None)
    names_width = room.width() * _NAMES_SHARE
    left = room.left() + min(_widest(up[1]), names_width) + 5
    end = room.right() - (_widest(right[1]) + 5 if right else 2)
    if across[1].ticks and not across[0].categories:
        end = min(end, room.right() - text_width(across[1].ticks[-1][1], TEXT) / 2)
    title = letter(titled(across[0].label, across[0].unit), TEXT, end - left, anchor="centre")
    bottom = room.bottom() - (title.height + 1 if title.text else 0)
    title.paint(painter, (left + end) / 2, bottom + 1, QUIET)
    labels = _labels_across(across[0], across[1], end - left)
    bottom -= max((label.height for _, label in labels), default=0) + _TICK + 1
    area = QRectF(left, top, max(end - left, 1), max(bottom - top, 1))
    plot = Plot(area, across[1], up[1], right[1] if right else None)

    for value, label in labels:
        x = float(plot.x(value))
        label.paint(painter, x, bottom + _TICK + 1, QUIET)
        if sideways:
            rule(painter, (x, top), (x, bottom), GRID)
        if not (across[0].categories or across[0].calendar):
            rule(painter, (x, bottom), (x, bottom + _TICK), QUIET)
    pitch = area.height() / max(len(up[1].ticks), 1)
    for value, text in up[1].ticks:
        y = float(plot.y(value))
        label = letter_to_fit(text, TEXT, names_width, max(pitch, TEXT), anchor="right")
        label.paint(painter, left - 4, y - label.height / 2, INK if sideways else QUIET)
        if not sideways:
            rule(painter, (left, y), (end, y), GRID)
    for value, text in right[1].ticks if right else ():
        y, label = float(plot.y(value, True)), letter(text, TEXT)
        label.paint(painter, end + 4, y - label.height / 2, QUIET)
    rule(painter, (left, bottom), (end, bottom), QUIET)
    return plot


def _widest(scale: Scale) -> float:
    return max((text_width(text, TEXT) for _, text in scale.ticks), default=0.0)


def _paint_side_titles(painter: QPainter, room: QRectF, up: Axis, right: Axis | None) -> float:
    """Each stands level, over its own axis. Gives the height that they take."""
    sides: list[tuple[Axis, Anchor, float]] = [(up, "left", room.left())]
    if right:
        sides.append((right, "right", room.right()))
    height = 0.0
    for axis, anchor, x in sides:
        width = room.width() / len(sides) - 4
        title = letter(titled(axis.label, axis.unit), TEXT, width, anchor=anchor)
        title.paint(painter, x, room.top(), QUIET)
        height = max(height, title.height if title.text else 0)
    return height + TEXT * 0.9


def _labels_across(axis: Axis, scale: Scale, width: float) -> list[tuple[float, Lettering]]:
    """Few names wrap; many ticks are thinned out until their labels stand clear."""
    ticks = scale.ticks
    gap = float(np.diff(scale.share([t[0] for t in ticks])).min(initial=1.0)) * width
    if axis.categories and len(ticks) < 12:
        return [(x, letter_to_fit(t, TEXT, gap - 3, 3.2 * TEXT, anchor="centre")) for x, t in ticks]
    needed = _widest(scale) + 2.5
    size = TEXT * gap / needed if 0.82 * needed <= gap < needed else TEXT
    stride = int(np.ceil(needed * size / TEXT / gap - 1e-6))
    return [(x, letter(text, size, anchor="centre")) for x, text in ticks[::stride]]


def unbroken_lines(x: Array, y: Array) -> list[QPolygonF]:
    """The line's stretches between NaNs, thinned to the detail that a printer can show."""
    finite = np.flatnonzero(np.isfinite(x) & np.isfinite(y))
    stretches = np.split(finite, np.flatnonzero(np.diff(finite) > 1) + 1)
    kept = (run[_extremes(x[run], y[run])] for run in stretches if run.size)
    return [polygon(zip(x[run].tolist(), y[run].tolist(), strict=True)) for run in kept]


def _extremes(x: Array, y: Array) -> slice | np.ndarray:
    """Indices that keep the highest and the lowest point of each third of a point of width."""
    if x.size < 2000 or np.any(np.diff(x) < 0):
        return slice(None)
    bucket = ((x - x[0]) * 3).astype(int)
    order = np.lexsort((y, bucket))
    firsts = np.flatnonzero(np.diff(bucket, prepend=-1))
    return np.unique(np.r_[0, order[firsts], order[firsts - 1], x.size - 1])


def paint_marks(
    painter: QPainter,
    plot: Plot,
    marks: Sequence[Mark],
    data: Array | None = None,
    taken: Sequence[QRectF] = (),
) -> None:
    """Each label goes where it hides no other label and the fewest `data` points (n × 2)."""
    spots = []
    boxes = list(taken)
    for mark in marks:
        x = float(plot.x(mark.x))
        y = plot.area.bottom() - 1 if mark.y is None else float(plot.y(mark.y, mark.right_axis))
        if not plot.area.adjusted(-1, -1, 1, 1).contains(QPointF(x, y)) or np.isnan(x + y):
            continue
        if mark.y is None:
            painter.setPen(pen(INK, 0.6, "dash"))
            painter.drawLine(QLineF(x, plot.area.top(), x, plot.area.bottom()))
            boxes.append(QRectF(x - 1, plot.area.top(), 2, plot.area.height()))
        else:
            painter.setPen(pen(INK, 1.1))
            painter.setBrush(QColor(WHITE))
            painter.drawEllipse(QPointF(x, y), 2.6, 2.6)
            painter.setBrush(Qt.BrushStyle.NoBrush)
        spots.append((mark.label, x, y))
    boxes += [QRectF(x - 3, y - 3, 6, 6) for _, x, y in spots]
    for text, x, y in spots:
        if text:
            label = letter(text, TEXT, plot.area.width() * 0.45, bold=True)
            boxes.append(_clearest(plot.area, label, x, y, boxes, data))
            paint_tag(painter, label, boxes[-1])


def paint_tag(painter: QPainter, label: Lettering, box: QRectF) -> None:
    """A label on a white ground."""
    painter.fillRect(box, QColor(WHITE))
    label.paint(painter, box.center().x() - label.width / 2, box.top(), INK)


def _clearest(
    area: QRectF, label: Lettering, x: float, y: float, taken: list[QRectF], data: Array | None
) -> QRectF:
    width, height = label.width + 3, label.height

    def cost(box: QRectF) -> float:
        hidden = 0
        if data is not None:
            within = (data >= (box.left(), box.top())) & (data <= (box.right(), box.bottom()))
            hidden = min(int(within.all(axis=1).sum()), 99)
        # A thin box is a vertical line, which is better crossed than a label.
        crossed = sum(100 if other.width() < 3 else 500 for other in taken if box.intersects(other))
        return 2000 * (not area.contains(box)) + crossed + hidden

    steps = [3 + step * (height + 1) for step in range(4)]
    tops = [top for away in steps for top in (y - away - height, y + away)]
    tops.insert(2, y - height / 2)
    lefts = (x + 4, x - width - 4, x - width / 2)
    best = min((QRectF(left, top, width, height) for top in tops for left in lefts), key=cost)
    best.moveLeft(min(max(best.left(), area.left()), area.right() - width))
    return best
