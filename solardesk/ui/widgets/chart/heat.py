"""Painting a heat map, with its contours and its key."""

from __future__ import annotations

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QImage, QPainter, QPen

from solardesk.draw.heat_map import cell_edges
from solardesk.draw.lettering import text_width
from solardesk.draw.plot import Plot
from solardesk.draw.scales import extent, make_scale
from solardesk.report.chart import HeatMap
from solardesk.report.formats import titled
from solardesk.report.palette import HEAT_SCALE, LOOKS
from solardesk.ui.widgets.chart.axes import TEXT, paint_axes, paint_marks, paint_tag, write
from solardesk.ui.widgets.chart.series import Painted, polyline, stretches
from solardesk.year import Array

_KEY_WIDTH = 12.0


def paint_heat(painter: QPainter, room: QRectF, heat_map: HeatMap) -> Painted:
    xs, ys = cell_edges(heat_map.xs)[[0, -1]], cell_edges(heat_map.ys)[[0, -1]]
    across = make_scale(heat_map.x, *extent([xs]), max(int(room.width() / 80), 3), widen=False)
    up = make_scale(heat_map.y, *extent([ys]), max(int(room.height() / 40), 3), widen=False)
    key = make_scale(heat_map.z, *extent([heat_map.values]), 6, widen=False)
    key_room = _KEY_WIDTH + 8 + max((text_width(text, TEXT) for _, text in key.ticks), default=0)
    inner = room.adjusted(0, 0, -key_room, 0)
    plot = paint_axes(painter, inner, (heat_map.x, across), (heat_map.y, up))
    area = plot.area

    write(painter, titled(heat_map.z.label, heat_map.z.unit), room.right(), room.top() + 8, "right")
    bar = QRectF(inner.right(), area.top(), _KEY_WIDTH, area.height())
    painter.drawImage(bar, _shaded(np.linspace(0, 1, 128)[:, None]))
    for value, text in key.ticks:
        write(painter, text, bar.right() + 5, bar.bottom() - float(key.share(value)) * bar.height())

    painter.save()
    painter.setClipRect(area)
    (left, right), (bottom, top) = plot.x(xs), plot.y(ys)
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, bool(heat_map.contours))
    cells = QRectF(QPointF(left, top), QPointF(right, bottom))
    painter.drawImage(cells, _shaded(key.share(heat_map.values)))
    tags = _paint_contours(painter, plot, heat_map)
    painter.restore()
    paint_marks(painter, plot, heat_map.marks, tags)
    return Painted(plot, [], {})


def _shaded(shares: Array) -> QImage:
    """A pixel for each cell, with the first row at the bottom. NaN is left clear."""
    stops = np.linspace(0, 1, len(HEAT_SCALE))
    scale = np.array([QColor(colour).getRgb() for colour in HEAT_SCALE])
    channels = [np.interp(np.nan_to_num(shares), stops, scale[:, c]) for c in range(3)]
    pixels = np.stack([*channels, np.isfinite(shares) * 255], axis=-1).astype(np.uint8)[::-1]
    height, width = shares.shape
    return QImage(pixels.tobytes(), width, height, 4 * width, QImage.Format.Format_RGBA8888).copy()


def _paint_contours(painter: QPainter, plot: Plot, heat_map: HeatMap) -> list[QRectF]:
    """Gives the places of their labels."""
    traced = [(c.label, plot.x(c.x), plot.y(c.y)) for c in heat_map.contours]
    for look, width in (("paper", 2.6), ("ink", 1.0)):
        painter.setPen(QPen(QColor(LOOKS[look].on_light), width))
        for _, x, y in traced:
            for run in stretches(x, y):
                painter.drawPolyline(polyline(*run))
    marked = [(float(plot.x(m.x)), float(plot.y(m.y))) for m in heat_map.marks if m.y is not None]
    tags = [QRectF(x - 8, y - 8, 16, 16) for x, y in marked]
    for text, x, y in traced:
        for index in sorted(
            np.flatnonzero(np.isfinite(x + y)), key=lambda i: abs(i - x.size * 0.7)
        ):
            box = QRectF(0, 0, text_width(text, TEXT) + 8, 17)
            box.moveCenter(QPointF(x[index], y[index]))
            if plot.area.contains(box) and not any(map(box.intersects, tags)):
                paint_tag(painter, text, box)
                tags.append(box)
                break
    return tags[len(marked) :]
