"""The editor of a number for each month, hour or angle."""

from __future__ import annotations

from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QContextMenuEvent, QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QGridLayout, QMenu, QWidget

from solardesk.design.numbers import parse_number
from solardesk.design.spec import Spec
from solardesk.notices import InputError
from solardesk.text import tr
from solardesk.ui.messages import plain_label, show_error
from solardesk.ui.widgets.controls import Button, ComboBox, hbox, vbox
from solardesk.ui.widgets.editors import Editor
from solardesk.ui.widgets.number import NumberEdit, number_text
from solardesk.ui.widgets.paste import cells_as_text, pasted_series

_IRRADIATION = "kWh/m²·day"
_PER_KWH = {_IRRADIATION: 1.0, "MJ/m²·day": 3.6}


class NumberGrid(Editor):
    """It takes a paste as a row or a column. Irradiation may be shown and entered in MJ."""

    wide = True

    def __init__(self, spec: Spec) -> None:
        super().__init__(spec)
        self._values: list[float | str] = [""] * len(spec.columns)  # in the stored unit
        self._scale = 1.0
        self._wrong = False
        self.cells: list[NumberEdit] = []
        self.sheet = QWidget()
        self.column = vbox(self, 4)
        self.column.addWidget(self.sheet)
        self._fill(QGridLayout(self.sheet))
        self.setFocusProxy(self.cells[0])

        self.tools = QWidget()
        self.buttons = hbox(self.tools, 2)
        self.units = ComboBox({unit: tr(unit) for unit in _PER_KWH})
        self.units.setAccessibleName(tr("Unit"))
        self.units.activated.connect(self._change_unit)
        self.buttons.addWidget(
            Button(tr("Paste"), self.paste, "link", tr("A row or a column from a spreadsheet."))
        )
        self.buttons.addWidget(Button(tr("Copy"), self.copy, "link"))
        if spec.optional:
            self.buttons.addWidget(Button(tr("Clear"), self.clear, "link"))
        self.buttons.addWidget(self.units)
        self.units.setVisible(spec.unit == _IRRADIATION)
        self.shows_unit = spec.unit == _IRRADIATION

    def _fill(self, grid: QGridLayout) -> None:
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(4)
        grid.setVerticalSpacing(1)
        across = 6 if len(self.spec.columns) == 12 else 8
        for index, name in enumerate(self.spec.columns):
            heading = plain_label(tr(name), "help", wrap=False)
            heading.setAlignment(Qt.AlignmentFlag.AlignCenter)
            cell = NumberEdit(self.spec.low, self.spec.high, live=False)
            cell.setProperty("role", "cell")
            cell.setAlignment(Qt.AlignmentFlag.AlignCenter)
            cell.setMinimumWidth(30)
            cell.setAccessibleName(f"{tr(self.spec.label)} {tr(name)}")
            cell.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
            cell.entered.connect(self._take_cell)
            cell.installEventFilter(self)
            row, column = divmod(index, across)
            grid.addWidget(heading, 2 * row, column)
            grid.addWidget(cell, 2 * row + 1, column)
            self.cells.append(cell)

    def show_value(self, value: Any) -> None:
        self._values = [""] * len(self.cells) if value is None else list(value)
        for cell, each in zip(self.cells, self._values, strict=True):
            cell.show_text(each if isinstance(each, str) else number_text(each * self._scale, 4))
        self.set_wrong(self._wrong)

    def set_wrong(self, wrong: bool) -> None:
        """Mark the cells that are wrong by themselves, or else all of them."""
        self._wrong = wrong
        low, high = self.spec.low, self.spec.high
        bad = [isinstance(each, str) or not low <= each <= high for each in self._values]
        for cell, itself in zip(self.cells, bad, strict=True):
            cell.set_wrong(wrong and (itself or not any(bad)))

    def commit(self) -> None:
        for cell in self.cells:
            cell.commit()

    def paste(self, start: int = 0) -> None:
        """A full set fills every cell; fewer fill from `start`."""
        try:
            texts = pasted_series(QGuiApplication.clipboard().text(), len(self.cells))
        except InputError as error:
            show_error(self, error)
            return
        self.commit()
        start = min(start, len(self.cells) - len(texts))
        self._values[start : start + len(texts)] = map(self._read, texts)
        self._hand_in()

    def copy(self) -> None:
        self.commit()
        row = [each if isinstance(each, str) else each * self._scale for each in self._values]
        QGuiApplication.clipboard().setText(cells_as_text([row]))

    def clear(self) -> None:
        self._values = [""] * len(self.cells)
        self._hand_in()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        pressed = event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent)
        if pressed and event.matches(QKeySequence.StandardKey.Paste):  # type: ignore[attr-defined]
            self.paste(self._index_of(watched))
            return True
        return False

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        index = self._index_of(self.childAt(event.pos()))
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Paste"), lambda: self.paste(index))
        menu.addAction(tr("Copy"), self.copy)
        menu.addAction(tr("Fill all with this value"), lambda: self._fill_with(index))
        menu.popup(event.globalPos())

    def _index_of(self, widget: object) -> int:
        return next((index for index, cell in enumerate(self.cells) if cell is widget), 0)

    def _fill_with(self, index: int) -> None:
        self.commit()
        self._values = [self._values[index]] * len(self.cells)
        self._hand_in()

    def _read(self, text: str) -> float | str:
        try:
            limits = self.spec.low * self._scale, self.spec.high * self._scale
            return round(parse_number(text, *limits) / self._scale, 9)
        except InputError:
            return text.strip()

    def _take_cell(self) -> None:
        index = self._index_of(self.sender())
        self._values[index] = self._read(self.cells[index].text())
        self._hand_in()

    def _hand_in(self, gesture: object = None) -> None:
        empty = self.spec.optional and all(each == "" for each in self._values)
        self.entered.emit(None if empty else list(self._values), gesture)

    def _change_unit(self) -> None:
        """Right values are converted. Refused ones were meant in the new unit, so are reread."""
        self.commit()
        before, self._scale = self._scale, _PER_KWH[self.units.currentData()]
        for cell in self.cells:
            cell.high = self.spec.high * self._scale
        if self._wrong:
            self._values = [
                each if isinstance(each, str) else round(each * before / self._scale, 9)
                for each in self._values
            ]
            self._hand_in()
        else:
            self.show_value(self._values)
