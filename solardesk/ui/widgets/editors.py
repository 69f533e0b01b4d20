"""What every editor of an input does, and the editors of single values."""

from __future__ import annotations

from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from solardesk.design.spec import Spec
from solardesk.files.shipped import shown_to_edit
from solardesk.text import tr
from solardesk.ui.theme import set_state
from solardesk.ui.widgets.controls import ComboBox, hbox, text_box
from solardesk.ui.widgets.number import NumberEdit, TextEdit, number_text


class Editor(QWidget):
    """Shows one input's value and hands in what the user enters; the design does the checking."""

    entered = Signal(object, object)  # the value, and the gesture that it is part of or None
    wide = False  # it stands under its label, not beside it
    tools: QWidget | None = None  # a wide editor's buttons, which stand beside the label
    shows_unit = False  # so its label needs none

    def __init__(self, spec: Spec) -> None:
        super().__init__()
        self.spec = spec

    def show_value(self, value: Any) -> None:
        """`value` is as stored, or as this editor handed it in if it was refused."""
        raise NotImplementedError

    def show_unit(self, unit: str) -> None:
        pass

    def commit(self) -> None:
        """Hand in whatever is typed but not yet entered."""

    def set_wrong(self, wrong: bool) -> None:
        set_state(self.focusProxy() or self, "wrong", wrong)

    def _hold(self, control: QWidget) -> None:
        hbox(self).addWidget(control)
        self.setFocusProxy(control)
        control.setAccessibleName(tr(self.spec.label))
        control.setAccessibleDescription(tr(self.spec.help))


class NumberEditor(Editor):
    shows_unit = True

    def __init__(self, spec: Spec) -> None:
        super().__init__(spec)
        self.line = NumberEdit(spec.low, spec.high, whole=spec.kind == "integer")
        self.line.entered.connect(self._enter)
        self._hold(self.line)

    def show_value(self, value: Any) -> None:
        self.line.set_value(value)

    def show_unit(self, unit: str) -> None:
        self.line.set_unit(unit)

    def commit(self) -> None:
        self.line.commit()

    def _enter(self) -> None:
        self.entered.emit(self.line.text(), self.line.gesture)


class TextEditor(Editor):
    def __init__(self, spec: Spec) -> None:
        super().__init__(spec)
        self.wide = spec.max_length > 200
        self.line = TextEdit()
        self.line.entered.connect(self._enter)
        self._hold(self.line)

    def show_value(self, value: Any) -> None:
        self.line.show_text(shown_to_edit(value or ""))

    def commit(self) -> None:
        self.line.commit()

    def _enter(self) -> None:
        self.entered.emit(self.line.text(), None)


class ListEditor(TextEditor):
    """Any count of numbers, on one line."""

    def __init__(self, spec: Spec) -> None:
        super().__init__(spec)
        self.wide = False
        self.line.setLayoutDirection(Qt.LayoutDirection.LeftToRight)

    def show_value(self, value: Any) -> None:
        is_list = isinstance(value, tuple)
        super().show_value("; ".join(map(number_text, value)) if is_list else value)


class NotesEditor(Editor):
    """Text of several lines."""

    wide = True

    def __init__(self, spec: Spec) -> None:
        super().__init__(spec)
        self.box = text_box()
        self.box.setTabChangesFocus(True)
        self.box.setAcceptDrops(False)
        self.box.setFixedHeight(110 if spec.max_length > 1000 else 68)
        self.box.installEventFilter(self)
        self._hold(self.box)

    def show_value(self, value: Any) -> None:
        if (text := shown_to_edit(value)) != self.box.toPlainText():
            self.box.setPlainText(text)

    def commit(self) -> None:
        if self.box.document().isModified():
            self.box.document().setModified(False)
            self.entered.emit(self.box.toPlainText(), None)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusOut:
            self.commit()
        return False


class ChoiceEditor(Editor):
    def __init__(self, spec: Spec) -> None:
        super().__init__(spec)
        self.box = ComboBox({key: tr(label) for key, label in spec.choices.items()})
        self.box.activated.connect(self._enter)
        self._hold(self.box)

    def show_value(self, value: Any) -> None:
        self.box.choose(value)

    def _enter(self) -> None:
        self.entered.emit(self.box.currentData(), None)


class FlagEditor(Editor):
    def __init__(self, spec: Spec) -> None:
        super().__init__(spec)
        self.box = QCheckBox()
        self.box.clicked.connect(self._enter)
        self._hold(self.box)

    def show_value(self, value: Any) -> None:
        self.box.setChecked(value)
        self.box.setText(tr("Yes") if value else tr("No"))

    def _enter(self) -> None:
        self.entered.emit(self.box.isChecked(), None)
