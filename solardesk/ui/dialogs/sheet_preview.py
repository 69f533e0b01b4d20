"""The pages of a sheet, one under another, painted by the code that prints them."""

from __future__ import annotations

from PySide6.QtCore import QPoint, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPixmap, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea

from solardesk.sheet.document import Sheet
from solardesk.text import tr
from solardesk.ui.theme import is_dark

_GAP = 14
_LEAST_ZOOM, _MOST_ZOOM, _WIDEST_FIT = 0.4, 3.0, 1.6  # pixels for each point
ZOOM_STEP = 1.25


class SheetPreview(QAbstractScrollArea):
    moved = Signal()  # another page may be in view

    def __init__(self) -> None:
        super().__init__()
        self.sheet: Sheet | None = None
        self._zoom: float | None = None  # None fits the width
        self._pictures: dict[int, QPixmap] = {}
        self._page = QRect(0, 0, 1, 1)
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("Preview"))
        for bar in (self.verticalScrollBar(), self.horizontalScrollBar()):
            bar.setSingleStep(36)

    @property
    def page_number(self) -> int:
        """Of the page at the middle of the view, from 1."""
        middle = self.verticalScrollBar().value() + min(self.viewport().height(), self._pitch) // 2
        return min(middle // self._pitch + 1, len(self.sheet.pages)) if self.sheet else 0

    @property
    def _pitch(self) -> int:
        return self._page.height() + _GAP

    def show_sheet(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._arrange()

    def zoom_by(self, factor: float) -> None:
        if self.sheet is not None:
            now = self._page.width() / self.sheet.size.width()
            self._zoom = min(max(now * factor, _LEAST_ZOOM), _MOST_ZOOM)
            self._arrange()

    def fit_width(self) -> None:
        self._zoom = None
        self._arrange()

    def fit_page(self) -> None:
        if self.sheet is not None:
            index = self.page_number - 1
            self._zoom = (self.viewport().height() - 2 * _GAP) / self.sheet.size.height()
            self._arrange()
            self.verticalScrollBar().setValue(index * self._pitch)

    def _arrange(self) -> None:
        if self.sheet is None:
            return
        view, down, across = self.viewport(), self.verticalScrollBar(), self.horizontalScrollBar()
        place = down.value() / self._pitch
        fitted = min((view.width() - 2 * _GAP) / self.sheet.size.width(), _WIDEST_FIT)
        size = (self.sheet.size * max(self._zoom or fitted, _LEAST_ZOOM)).toSize()
        self._page = QRect(QPoint(max((view.width() - size.width()) // 2, _GAP), _GAP), size)
        self._pictures.clear()
        down.setRange(0, len(self.sheet.pages) * self._pitch + _GAP - view.height())
        down.setPageStep(view.height())
        down.setValue(round(place * self._pitch))
        across.setRange(0, size.width() + 2 * _GAP - view.width())
        across.setPageStep(view.width())
        view.update()
        self.moved.emit()

    def _picture(self, sheet: Sheet, index: int) -> QPixmap:
        ratio = self.devicePixelRatioF()
        picture = QPixmap(self._page.size() * ratio)
        picture.setDevicePixelRatio(ratio)
        picture.fill(Qt.GlobalColor.white)
        with QPainter(picture) as painter:
            sheet.paint_page(painter, index, QRectF(0, 0, self._page.width(), self._page.height()))
        return picture

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), QColor("#14181C" if is_dark() else "#D5DAE0"))
            if self.sheet is None:
                return
            left, top = self.horizontalScrollBar().value(), self.verticalScrollBar().value()
            last = min((top + self.viewport().height()) // self._pitch, len(self.sheet.pages) - 1)
            self._pictures = {
                index: self._pictures.get(index) or self._picture(self.sheet, index)
                for index in range(top // self._pitch, last + 1)
            }
            for index, picture in self._pictures.items():
                corner = self._page.topLeft() + QPoint(-left, index * self._pitch - top)
                painter.drawPixmap(corner, picture)

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self.viewport().update()
        self.moved.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom_by(ZOOM_STEP ** (event.angleDelta().y() / 120))
        else:
            super().wheelEvent(event)
