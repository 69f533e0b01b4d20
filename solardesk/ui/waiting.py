"""Waiting for a short job without freezing the window."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QDialog, QProgressBar, QVBoxLayout, QWidget

from solardesk.ui.messages import plain_label, show_error
from solardesk.ui.tasks import Task

Value = TypeVar("Value")
_UNNOTICED_MS = 300


def wait_for(parent: QWidget, text: str, job: Callable[[], Value]) -> Value | None:
    """Run `job` on a worker and give its value. If it fails, show why and give None."""
    values: list[Value] = []
    errors: list[Exception] = []
    task = Task(lambda _progress, _cancelled: job())
    loop = QEventLoop()
    task.finished.connect(values.append)
    task.failed.connect(errors.append)
    for signal in (task.finished, task.failed, task.stopped):
        signal.connect(loop.quit)
    task.start()
    QTimer.singleShot(_UNNOTICED_MS, loop, loop.quit)
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    if task.running:
        dialog = _Waiting(parent, text)
        dialog.show()
        while task.running:
            loop.exec()
        dialog.accept()
        dialog.deleteLater()
    if errors:
        show_error(parent, errors[0])
    return values[0] if values else None


class _Waiting(QDialog):
    def __init__(self, parent: QWidget, text: str) -> None:
        super().__init__(parent)
        self.setWindowTitle("SolarDesk")
        self.setWindowModality(Qt.WindowModality.ApplicationModal)
        self.setMinimumWidth(320)
        bar = QProgressBar(minimum=0, maximum=0, textVisible=False)
        bar.setFixedHeight(8)
        column = QVBoxLayout(self)
        column.addWidget(plain_label(text))
        column.addWidget(bar)

    def reject(self) -> None:
        """The job can't be broken off."""

    def closeEvent(self, event: QCloseEvent) -> None:
        event.ignore()
