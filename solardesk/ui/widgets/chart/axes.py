"""A chart's axes, marks and small text, in the theme's colours."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from solardesk.draw.lettering import Anchor, letter, letter_to_fit, text_width
from solardesk.draw.plot import Plot
from solardesk.draw.scales import Scale
from solardesk.report.chart import Axis, Mark
from solardesk.report.formats import titled
from solardesk.text import tr
from solardesk.ui.theme import colours
from solardesk.year import FIRST_DAY_OF_MONTH, MONTH_NAMES, MONTH_OF_DAY

TEXT = 11.5
_LINE = 16.0
Side = tuple[Axis, Scale]


def date_of(day: float) -> str:
    """Of a day of the year, counted from 0."""
    whole = min(max(int(day), 0), 364)
    month = MONTH_OF_DAY[whole]
    return f"{whole - FIRST_DAY_OF_MONTH[month] + 1} {tr(MONTH_NAMES[month])}"


def clock_scale(low_h: float, high_h: float) -> Scale:
    """For a few days of hours: the time, and the date at each midnight."""
    step = 3 if high_h - low_h <= 36 else 6 if high_h - low_h <= 60 else 12
    hours = range(math.ceil(low_h / step) * step, min(int(high_h), 8759) + 1, step)
    return Scale(low_h, high_h, [(h, f"{h % 24}:00" if h % 24 else date_of(h / 24)) for h in hours])


def write(
    painter: QPainter, text: str, x: float, y: float, anchor: Anchor = "left", colour: str = ""
) -> None:
    """One line of small text, centred on `y`."""
    line = letter(text, TEXT, anchor=anchor)
    line.paint(painter, x, y - line.height / 2, colour or colours().muted)


def rule(painter: QPainter, x0: float, y0: float, x1: float, y1: float, colour: str) -> None:
    """A level or upright line, one sharp pixel wide."""
    box = QRectF(QPointF(round(x0), round(y0)), QPointF(round(x1), round(y1))).normalized()
    painter.fillRect(box.adjusted(0, 0, 1, 1), QColor(colour))


def paint_axes(
    painter: QPainter,
    room: QRectF,
    across: Side,
    up: Side,
    right: Side | None = None,
    sideways: bool = False,
) -> Plot:
    c = colours()
    names_width = room.width() * 0.32
    left = room.left() + max(min(_widest(up[1]), names_width) + 8, 32)
    end = room.right() - (_widest(right[1]) + 9 if right else _overhang(across))
    up_title, foot = (titled(axis.label, axis.unit) for axis, _ in (up, across))
    write(painter, up_title, room.left(), room.top() + _LINE / 2)
    if right:
        title = titled(right[0].label, right[0].unit)
        write(painter, title, room.right(), room.top() + _LINE / 2, "right")
    write(painter, foot, (left + end) / 2, room.bottom() - _LINE / 2, "centre")

    ticks = across[1].ticks
    gap = float(np.diff(across[1].share([t[0] for t in ticks])).min(initial=1.0)) * (end - left)
    if across[0].categories and len(ticks) < 12:
        labels = [(x, letter(t, TEXT, gap - 4, anchor="centre")) for x, t in ticks]
    else:
        stride = max(math.ceil((_widest(across[1]) + 3) / max(gap, 1e-3)), 1)
        labels = [(x, letter(t, TEXT, anchor="centre")) for x, t in ticks[::stride]]
    top = room.top() + (_LINE + 9 if up_title or right else 8)
    bottom = room.bottom() - (_LINE if foot else 0) - 5
    bottom -= max((label.height for _, label in labels), default=0)
    area = QRectF(left, top, max(end - left, 1), max(bottom - top, 1))
    plot = Plot(area, across[1], up[1], right[1] if right else None)

    for value, label in labels:
        x = float(plot.x(value))
        label.paint(painter, x, bottom + 5, c.muted)
        if not across[0].categories:
            rule(painter, x, top if sideways else bottom, x, bottom + 3, c.line)
    pitch = max(area.height() / max(len(up[1].ticks), 1), _LINE)
    for value, text in up[1].ticks:
        y = float(plot.y(value))
        label = letter_to_fit(text, TEXT, names_width, pitch, anchor="right")
        label.paint(painter, left - 6, y - label.height / 2, c.ink if sideways else c.muted)
        if not sideways:
            rule(painter, left, y, end, y, c.line)
    for value, text in right[1].ticks if right else ():
        write(painter, text, end + 7, float(plot.y(value, True)))
    rule(painter, left, bottom, end, bottom, c.edge)
    return plot


def paint_marks(painter: QPainter, plot: Plot, marks: Sequence[Mark], taken: list[QRectF]) -> None:
    c = colours()
    spots = []
    for mark in marks:
        x = float(plot.x(mark.x))
        y = plot.area.top() if mark.y is None else float(plot.y(mark.y, mark.right_axis))
        if not math.isfinite(x + y) or not plot.area.adjusted(-1, -1, 1, 1).contains(x, y):
            continue
        if mark.y is None:
            painter.setPen(QPen(QColor(c.muted), 1, Qt.PenStyle.DashLine))
            painter.drawLine(QLineF(x, y, x, plot.area.bottom()))
        else:
            painter.setPen(QPen(QColor(c.ink), 2))
            painter.setBrush(QColor(c.paper))
            painter.drawEllipse(QPointF(x, y), 4.5, 4.5)
        spots.append((mark.label, x, y))
    taken += [QRectF(x - 4, y - 4, 8, 8) for _, x, y in spots]
    for text, x, y in spots:
        width = text_width(text, TEXT) + 10
        boxes = [
            QRectF(left, top, width, 18)
            for top in (y - 25, y + 7, y + 27, y - 45)
            for left in (x + 5, x - width - 5)
        ]
        best = min(boxes, key=lambda b: (not plot.area.contains(b), sum(map(b.intersects, taken))))
        taken.append(best)
        paint_tag(painter, text, best)


def paint_tag(painter: QPainter, text: str, box: QRectF) -> None:
    if text:
        painter.setPen(QColor(colours().line))
        painter.setBrush(QColor(colours().paper))
        painter.drawRoundedRect(box, 4, 4)
        write(painter, text, box.center().x(), box.center().y(), "centre", colours().ink)


def _overhang(across: Side) -> float:
    """Room for the half of the last label that may stand past the end of the axis."""
    axis, scale = across
    last = "" if axis.categories or not scale.ticks else scale.ticks[-1][1]
    return max(text_width(last, TEXT) / 2, 20 if axis.calendar else 12)


def _widest(scale: Scale) -> float:
    return max((text_width(text, TEXT) for _, text in scale.ticks), default=0.0)
