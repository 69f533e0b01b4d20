"""What the search aims at, and the bounds and steps of its variables."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QGridLayout, QScrollArea, QWidget

from solardesk.design import Design
from solardesk.design.search import VARIABLES, Search
from solardesk.text import tr
from solardesk.ui.document import Document
from solardesk.ui.messages import plain_label, plain_tip
from solardesk.ui.tasks import Latest
from solardesk.ui.widgets.controls import ComboBox, hbox, set_margins, vbox
from solardesk.ui.widgets.form import Form
from solardesk.ui.widgets.number import NumberEdit, number_text

_ENDS = ("low", "high", "step")
_UNIT_KEY = "search.volume.unit"
_CELL_WIDTH = 62
_FROM_CATALOGUE = ("area", "volume")


class SearchSettings(QScrollArea):
    def __init__(self, document: Document) -> None:
        super().__init__()
        keys = [f"search.{name}" for name in Search.specs() if name not in VARIABLES]
        self.form = Form(document, keys)
        self.variables = VariablesGrid(document)
        body = QWidget()
        row = hbox(body, 22)
        set_margins(row, 0, 2, 4, 6)
        for part, stretch in ((self.form, 1), (self.variables, 0)):
            column = vbox()
            column.addWidget(part)
            column.addStretch(1)
            row.addLayout(column, stretch)
        self.setWidget(body)
        self.setWidgetResizable(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)


class VariablesGrid(QWidget):
    """A line for each variable that applies. An empty cell shows its automatic value."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.boxes: dict[str, QCheckBox] = {}
        self.cells: dict[str, NumberEdit] = {}
        self._lines: dict[str, list[QWidget]] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setHorizontalSpacing(5)
        self._grid.setVerticalSpacing(3)
        for column, title in enumerate((tr("Vary"), tr("From"), tr("To"), tr("Step"))):
            self._grid.addWidget(plain_label(title, "caption", wrap=False), 0, column)
        for name in VARIABLES:
            self._add_line(name)
        self.help = plain_label(tr("Values in italics follow the load and the site."), "help")
        self.problem = plain_label("", "error")
        for label in (self.problem, self.help):
            self._grid.addWidget(label, self._grid.rowCount(), 0, 1, 5)

        self._hints = Latest(self)
        self._hints.finished.connect(self._show_hints)
        document.design_changed.connect(self._refresh_if_visible)
        document.errors_changed.connect(self._refresh_if_visible)

    def refresh(self) -> None:
        design, pending, errors = self.document.design, self.document.pending, self.document.errors
        for name, line in self._lines.items():
            listed = design.search.catalogue_only and name in _FROM_CATALOGUE
            varies = listed or design.value(f"search.{name}.vary")
            for widget in line:
                widget.setVisible(design.applies(f"search.{name}"))
                widget.setEnabled(varies)
            self.boxes[name].setChecked(varies)
            self.boxes[name].setEnabled(not listed)
            self.cells[f"search.{name}.step"].setEnabled(varies and not listed)
        for key, cell in self.cells.items():
            cell.set_value(pending[key] if key in pending else design.value(key))
            cell.set_wrong(key in errors)
        self.unit.choose(design.value(_UNIT_KEY))
        reasons = [str(error.reason) for key, error in errors.items() if key in self.cells]
        self.problem.setText(" ".join(reasons[:1]))
        self.problem.setVisible(bool(reasons))
        self._hints.submit(partial(_automatic_values, design))

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def shut_down(self) -> None:
        self._hints.drop()

    def _add_line(self, name: str) -> None:
        label, row = tr(Design.spec(f"search.{name}").label), self._grid.rowCount()
        box = self.boxes[name] = QCheckBox(label)
        box.clicked.connect(self._enter_flag)
        line: list[QWidget] = [box]
        for end in _ENDS:
            key = f"search.{name}.{end}"
            spec = Design.spec(key)
            cell = self.cells[key] = NumberEdit(spec.low, spec.high, whole=spec.kind == "integer")
            cell.setFixedWidth(_CELL_WIDTH)
            cell.setAccessibleName(tr("{place}: {reason}", place=label, reason=tr(spec.label)))
            cell.setToolTip(plain_tip(tr(spec.help)))
            cell.entered.connect(self._enter_number)
            cell.textChanged.connect(self._slant_if_empty)
            _slant(cell, True)
            self.document.typing_wanted.connect(cell.commit)
            line.append(cell)
        unit = Design.spec(f"search.{name}.step" if name == "volume" else f"search.{name}.low").unit
        line.append(plain_label(unit, "muted", wrap=False))
        for column, widget in enumerate(line):
            self._grid.addWidget(widget, row, column)
        if name == "volume":
            line += self._add_unit_line(row + 1)
        self._lines[name] = line

    def _add_unit_line(self, row: int) -> list[QWidget]:
        spec = Design.spec(_UNIT_KEY)
        label = plain_label(tr(spec.label), "muted", wrap=False)
        label.setIndent(24)
        self.unit = ComboBox({key: tr(text) for key, text in spec.choices.items()})
        self.unit.setAccessibleName(tr(spec.label))
        self.unit.setToolTip(plain_tip(tr(spec.help)))
        self.unit.activated.connect(self._enter_unit)
        self._grid.addWidget(label, row, 0)
        self._grid.addWidget(self.unit, row, 1, 1, 2)
        return [label, self.unit]

    def _enter_flag(self, on: bool) -> None:
        name = next(name for name, box in self.boxes.items() if box is self.sender())
        self.document.enter(f"search.{name}.vary", on)

    def _enter_number(self) -> None:
        key, cell = next(pair for pair in self.cells.items() if pair[1] is self.sender())
        self.document.enter(key, cell.text(), cell.gesture)

    def _slant_if_empty(self, text: str) -> None:
        _slant(next(cell for cell in self.cells.values() if cell is self.sender()), not text)

    def _enter_unit(self) -> None:
        self.document.enter(_UNIT_KEY, self.unit.currentData())

    def _refresh_if_visible(self) -> None:
        if self.isVisible():
            self.refresh()

    def _show_hints(self, hints: dict[str, float]) -> None:
        for key, cell in self.cells.items():
            cell.setPlaceholderText(number_text(hints.get(key), 3))


def _slant(cell: NumberEdit, on: bool) -> None:
    font = cell.font()
    font.setItalic(on)
    cell.setFont(font)


def _automatic_values(design: Design) -> dict[str, float]:
    from solardesk.engine.sizing.bounds import span

    hints: dict[str, float] = {}
    for name in VARIABLES:
        listed = design.search.catalogue_only and name in _FROM_CATALOGUE
        if design.applies(f"search.{name}") and not listed:
            low, high, step = span(design, name)
            if name == "volume" and design.search.volume.unit == "days":
                low, high = (end / design.load.litres_per_day for end in (low, high))
            hints |= {
                f"search.{name}.{e}": v for e, v in zip(_ENDS, (low, high, step), strict=True)
            }
    hints.pop("search.pipe_bore.step", None)  # it takes the trade sizes
    return hints
