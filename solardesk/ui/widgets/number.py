"""Fields to type in."""

from __future__ import annotations

import math

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QLineEdit, QWidget

from solardesk.design.numbers import parse_number
from solardesk.design.spec import Kind, Spec
from solardesk.notices import InputError
from solardesk.ui.theme import colours, set_state

_PAUSE_MS = 600


def number_text(value: float | str | None, digits: int = 10) -> str:
    """A number as it is shown for editing."""
    if value is None or isinstance(value, str):
        return value or ""
    whole_digits = len(f"{abs(value):.0f}")
    return f"{value:.{max(digits, whole_digits)}g}"


class TextEdit(QLineEdit):
    """A line whose text is `entered` on Enter, on leaving it, and on `commit()`.

    Undo belongs to the design, so the line does not keep the shortcut for itself.
    """

    entered = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._shown = ""
        self.setAcceptDrops(False)  # a dropped file is for the window
        self.editingFinished.connect(self.commit)

    @property
    def typing(self) -> bool:
        """Whether it holds text that has not been entered."""
        return self.text() != self._shown

    def show_text(self, text: str) -> None:
        self._shown = text
        if text != self.text():
            self.setText(text)
            if not self.hasFocus():
                self.setCursorPosition(0)

    def commit(self) -> None:
        if self.typing:
            self._shown = self.text()
            self.entered.emit()

    def set_wrong(self, wrong: bool) -> None:
        set_state(self, "wrong", wrong)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and _is_history_key(event):
            return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.typing:
            self.setText(self._shown)
        else:
            super().keyPressEvent(event)


class NumberEdit(TextEdit):
    """A number with its unit. It takes decimal commas and Arabic-Indic digits.

    `value()` reads it and `set_value()` writes it. The arrow keys step it, and so does the wheel
    while it has the focus. After a pause in typing, a number within the limits is `entered`.
    """

    def __init__(
        self,
        low: float = -math.inf,
        high: float = math.inf,
        unit: str = "",
        parent: QWidget | None = None,
        whole: bool = False,
        live: bool = True,
    ) -> None:
        super().__init__(parent)
        self.low, self.high, self._whole = low, high, whole
        self.gesture = object()  # the same until the user is done with this entry
        self.unit = ""
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.set_unit(unit)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._commit_if_right)
        self.returnPressed.connect(self._end_gesture)
        if live:
            self.textEdited.connect(self._wait_for_pause)

    def value(self) -> float | None:
        """None if it is empty. Raises `InputError` for text that is no number within the limits."""
        kind: Kind = "integer" if self._whole else "number"
        spec = Spec(kind, "", unit=self.unit, low=self.low, high=self.high, optional=True)
        return spec.coerce(self.text())

    def set_value(self, value: float | str | None) -> None:
        """Text that already means this value is left as the user is typing it."""
        if not (self.hasFocus() and value is not None and self._reading() == value):
            self.show_text(number_text(value, 8))

    def set_unit(self, unit: str) -> None:
        if unit != self.unit:
            self.unit = unit
            self.setTextMargins(
                0, 0, self.fontMetrics().horizontalAdvance(unit) + 6 if unit else 0, 0
            )
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.unit:
            with QPainter(self) as painter:
                painter.setPen(QColor(colours().muted))
                painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
                place = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                painter.drawText(self.rect().adjusted(0, 0, -9, 0), place, self.unit)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._step(1 if event.key() == Qt.Key.Key_Up else -1)
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus() and event.angleDelta().y():
            self._step(1 if event.angleDelta().y() > 0 else -1)
        else:
            event.ignore()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self._end_gesture()

    def _end_gesture(self) -> None:
        self.commit()
        self.gesture = object()

    def _reading(self) -> float | None:
        try:
            return parse_number(self.text(), self.low, self.high)
        except InputError:
            return None

    def _wait_for_pause(self) -> None:
        self._pause.start()

    def _commit_if_right(self) -> None:
        value = self._reading()
        if value is not None and self.low <= value <= self.high:
            self.commit()

    def _step(self, direction: int) -> None:
        value = self._reading()
        if value is None or not math.isfinite(value):
            return
        # One in the second digit: 0.72 steps to 0.73 and 250 to 260. Angles step by a degree.
        size = abs(value + direction * abs(value) * 1e-9) or min(self.high - self.low, 10.0)
        step = 10.0 ** (math.floor(math.log10(size)) - 1)
        if self._whole or (self.unit in ("°", "°C", "%", "") and self.high > 40):
            step = 1.0
        stepped = min(max(round(value + direction * step, 8), self.low), self.high)
        self.setText(number_text(stepped))
        self.commit()


def _is_history_key(event: QEvent) -> bool:
    keys = QKeySequence.StandardKey
    return isinstance(event, QKeyEvent) and (event.matches(keys.Undo) or event.matches(keys.Redo))
