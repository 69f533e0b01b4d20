"""One topic's panel. It is worked out only while it is in view."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QHideEvent, QPainter, QPaintEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from solardesk.notices import InputError
from solardesk.report.blocks import Block, Paragraph
from solardesk.text import tr
from solardesk.ui.document import Document
from solardesk.ui.log import write_log
from solardesk.ui.messages import explain_failure
from solardesk.ui.panels.topics import Topic, topic_blocks
from solardesk.ui.tasks import Latest
from solardesk.ui.theme import colours
from solardesk.ui.widgets.blocks import BlocksView

if TYPE_CHECKING:
    from solardesk.engine.result import Result

UNNOTICED_MS = 300  # a result that is behind for less than this is not marked
_PAUSE_MS = 250


class TopicPanel(BlocksView):
    """Blocks that do not belong to the design in the fields are veiled until they do."""

    drawn = Signal()

    def __init__(self, document: Document, topic: Topic) -> None:
        super().__init__()
        self.document, self.topic = document, topic
        self.setAccessibleName(tr(topic.label))
        self._shown: Result | None = None
        self._asked: Result | None = None
        self._worker = Latest(self)
        self._worker.finished.connect(self._take)
        self._worker.failed.connect(self._fail)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._work_out)
        self._patience = QTimer(self, singleShot=True, interval=UNNOTICED_MS)
        self._patience.timeout.connect(self._veil_if_behind)
        self.veil = _Veil(self)
        document.design_changed.connect(self._fall_behind)
        document.result_ready.connect(self._follow)
        document.provisional_ready.connect(self._work_out)
        document.errors_changed.connect(self._mark_errors)
        document.run_failed.connect(self._veil_if_behind)

    @property
    def current(self) -> bool:
        return self.document.current and self._shown is self.document.result

    def showEvent(self, event: QShowEvent) -> None:
        self._veil_if_behind()
        self._work_out()

    def hideEvent(self, event: QHideEvent) -> None:
        self._stop()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.veil.setGeometry(self.rect())

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.widget() is not None:
            QTimer.singleShot(0, self, lambda: self.set_blocks(self.blocks))

    def _stop(self) -> None:
        self._pause.stop()
        self._worker.drop()
        self._asked = self._shown

    def _fall_behind(self) -> None:
        if self.isVisible():
            if self.topic.slow:
                self._stop()
            self._patience.start()

    def _follow(self) -> None:
        if self.veil.isVisible():
            self._veil_if_behind()
        if self.topic.slow:
            self._pause.start()
        else:
            self._work_out()

    def _work_out(self) -> None:
        result = self.document.result or (None if self.topic.slow else self.document.provisional)
        if self.isVisible() and result is not None and result is not self._asked:
            self._asked = result
            self._worker.submit(partial(topic_blocks, self.topic.key, result))

    def _take(self, blocks: list[Block]) -> None:
        self._shown = self._asked
        self.set_blocks(blocks)
        if self.current or self.veil.isVisible():
            self._veil_if_behind()
        self.drawn.emit()

    def _fail(self, error: Exception) -> None:
        field = error.field if isinstance(error, InputError) else None
        if not isinstance(error, InputError):
            write_log(error)
        self._take([Paragraph(explain_failure(error), "warning", field)])

    def _mark_errors(self) -> None:
        if self.document.errors or self.veil.isVisible():
            self._veil_if_behind()

    def _veil_if_behind(self) -> None:
        stuck = self.document.errors or self.document.failure is not None
        self.veil.text = tr("Out of date") if stuck else tr("Working it out…")
        if self.document.result is None and not stuck:
            self.veil.text = tr("Getting ready… The first start on a PC takes longer.")
            if self._shown is not None:
                self.veil.text = tr("Provisional, by the f-chart")
        self.veil.setVisible(not self.current)
        self.veil.update()


class _Veil(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.text = ""
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)

    def paintEvent(self, event: QPaintEvent) -> None:
        wash = QColor(colours().paper)
        wash.setAlpha(175)
        box = QRectF(0, 0, self.fontMetrics().horizontalAdvance(self.text) + 36, 34)
        box.moveCenter(QRectF(self.rect()).center())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), wash)
            painter.setPen(QColor(colours().line))
            painter.setBrush(QColor(colours().desk))
            painter.drawRoundedRect(box, 17, 17)
            painter.setPen(QColor(colours().ink))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, self.text)
