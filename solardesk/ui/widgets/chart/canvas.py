"""The part of a chart that is painted, and what the mouse and the keys do on it."""

from __future__ import annotations

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPixmap,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from solardesk.draw.scales import extent
from solardesk.report.chart import Chart, HeatMap
from solardesk.ui.theme import colours
from solardesk.ui.widgets.chart.heat import paint_heat
from solardesk.ui.widgets.chart.readout import Readout, paint_readout, read_at
from solardesk.ui.widgets.chart.series import Painted, paint_series

Span = tuple[float, float]
YEAR = {"hours": 8760.0, "days": 365.0}


class Canvas(QWidget):
    """The chart is painted once into a pixmap; the readout goes over that."""

    point_clicked = Signal(int, int)
    zoomed = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.chart: Chart | HeatMap | None = None
        self.span: Span | None = None
        self.hidden: set[str] = set()
        self.readout: Readout | None = None
        self._painted: Painted | None = None
        self._pixmap = QPixmap()
        self._made_for: object = None
        self._grip: tuple[float, Span] | None = None
        self._cursor = -1
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(200, 140)

    @property
    def zoomable(self) -> bool:
        return isinstance(self.chart, Chart) and self.chart.zoomable

    def set_chart(self, chart: Chart | HeatMap) -> None:
        if self.chart is None or chart.title != self.chart.title:
            self.span, self.hidden = None, set()
        self.chart, self.readout, self._made_for = chart, None, None
        self.update()

    def whole(self) -> Span:
        assert isinstance(self.chart, Chart)
        if self.chart.x.calendar:
            return 0.0, YEAR[self.chart.x.calendar]
        return extent([series.x for series in self.chart.series])

    def show_span(self, span: Span | None) -> None:
        self.span, self.readout = span, None
        self.update()

    def zoom_to(self, start: float, length: float) -> None:
        """No closer than one day, and never past the ends."""
        low, high = self.whole()
        length = max(length, (high - low) / 365)
        start = min(max(start, low), high - length)
        self.show_span(None if length >= high - low else (start, start + length))
        self.zoomed.emit(self.span)

    def zoom_by(self, factor: float, about: float = 0.5) -> None:
        low, high = self.span or self.whole()
        length = max((high - low) * factor, (self.whole()[1] - self.whole()[0]) / 365)
        self.zoom_to(low + about * (high - low - length), length)

    def turn_page(self, pages: int) -> None:
        low, high = self.span or self.whole()
        self.zoom_to(low + pages * (high - low), high - low)

    def painted(self) -> Painted | None:
        """Paint it again if anything that it depends on has changed."""
        ratio = self.devicePixelRatioF()
        state = (self.size(), ratio, colours(), self.span, frozenset(self.hidden))
        if self.chart is not None and state != self._made_for:
            self._pixmap = QPixmap(self.size() * ratio)
            self._pixmap.setDevicePixelRatio(ratio)
            self._pixmap.fill(QColor(colours().paper))
            room = QRectF(self.rect()).adjusted(1, 1, -1, -1)
            self._made_for = state
            with QPainter(self._pixmap) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                if isinstance(self.chart, HeatMap):
                    self._painted = paint_heat(painter, room, self.chart)
                else:
                    self._painted = paint_series(painter, room, self.chart, self.hidden, self.span)
        return self._painted

    def paintEvent(self, event: QPaintEvent) -> None:
        if (painted := self.painted()) is None:
            return
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._pixmap)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.hasFocus():
                painter.setPen(QColor(colours().accent))
                painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
            if self.readout is not None:
                paint_readout(painter, self.readout, painted.plot.area, QRectF(self.rect()))

    def read(self, at: QPointF) -> None:
        if self.chart is not None and (painted := self.painted()) is not None:
            self.readout = read_at(self.chart, painted, at)
            self.setAccessibleDescription(str(self.readout or ""))
            self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grip is not None and self._painted is not None:
            x, (low, high) = self._grip
            moved = (event.position().x() - x) / self._painted.plot.area.width()
            self.zoom_to(low - moved * (high - low), high - low)
            return
        self.read(event.position())
        on_legend = self._legend_at(event.position())
        self.setCursor(
            Qt.CursorShape.PointingHandCursor if on_legend else Qt.CursorShape.ArrowCursor
        )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        self.read(event.position())
        if name := self._legend_at(event.position()):
            self.hidden ^= {name}
        elif self.span is not None:
            self._grip = event.position().x(), self.span
        self._pick()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._grip = None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """From the year to the day under the mouse, and back."""
        if not self.zoomable or self._legend_at(event.position()):
            self.mousePressEvent(event)
            return
        low, high = self.whole()
        day = (high - low) / 365
        chosen = low + int(self._share(event.position()) * 365) * day
        self.zoom_to(chosen, high - low if self.span else day)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """With Ctrl it zooms; alone it scrolls the panel."""
        if self.zoomable and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom_by(0.7 ** (event.angleDelta().y() / 120), self._share(event.position()))
        else:
            event.ignore()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, keys = event.key(), Qt.Key
        if key in (keys.Key_Left, keys.Key_Right):
            self._move_cursor(1 if key == keys.Key_Right else -1)
        elif key in (keys.Key_Return, keys.Key_Enter, keys.Key_Space):
            self._pick()
        elif self.zoomable and key in (keys.Key_Plus, keys.Key_Equal, keys.Key_Minus):
            self.zoom_by(2 if key == keys.Key_Minus else 0.5)
        else:
            super().keyPressEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        self.readout = None
        self.update()

    def _pick(self) -> None:
        if self.readout is not None and self.readout.point is not None:
            self.point_clicked.emit(*self.readout.point)

    def _share(self, at: QPointF) -> float:
        area = self._painted.plot.area if self._painted else QRectF(self.rect())
        return min(max((at.x() - area.left()) / area.width(), 0), 1)

    def _legend_at(self, at: QPointF) -> str:
        legend = self._painted.legend if self._painted else {}
        return next((name for name, box in legend.items() if box.contains(at)), "")

    def _move_cursor(self, step: int) -> None:
        """Along the points in view of the longest series."""
        painted = self.painted()
        if painted is None or not painted.placed or not isinstance(self.chart, Chart):
            return
        plot, item = painted.plot, max(reversed(painted.placed), key=lambda item: item.x.size)
        if self.chart.horizontal:
            x, y = plot.x(item.y), plot.y(item.x)
        else:
            x, y = plot.x(item.x), plot.y(item.y, item.series.right_axis)
        seen = np.flatnonzero((x >= plot.area.left()) & (x <= plot.area.right()) & np.isfinite(y))
        if seen.size:
            self._cursor = (self._cursor + step) % seen.size
            self.read(QPointF(x[seen[self._cursor]], y[seen[self._cursor]]))
