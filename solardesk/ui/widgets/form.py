"""A form, generated from the declarations of its inputs."""

from __future__ import annotations

from collections.abc import Iterable

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from solardesk.design import Design
from solardesk.text import tr
from solardesk.ui.document import Document
from solardesk.ui.widgets.controls import Fold, vbox
from solardesk.ui.widgets.field import Field

_SPACING = 9


class Form(QWidget):
    """A field for each key, in order; a section's key stands for all the inputs in it.

    Expert inputs are folded away unless `folded` is false, and those that do not apply are
    hidden. A field is made when it is first shown.
    """

    field_made = Signal(object)

    def __init__(
        self,
        document: Document,
        keys: Iterable[str],
        parent: QWidget | None = None,
        folded: bool = True,
    ) -> None:
        super().__init__(parent)
        self.document = document
        self.keys = input_keys(keys)
        self.fields: dict[str, Field] = {}
        self._expert = [key for key in self.keys if folded and is_expert(key)]
        self._plain = [key for key in self.keys if key not in self._expert]
        self._shown: set[str] = set()
        self.fold = Fold(tr("More settings"))
        self._column = vbox(self, _SPACING)
        self._column.addWidget(self.fold)
        self.fold.toggled.connect(self.refresh)
        document.design_changed.connect(self._refresh_if_visible)
        document.errors_changed.connect(self._refresh_if_visible)

    def applies(self, key: str) -> bool:
        """An input that a refused value clashes with is shown too, so that it can be mended."""
        document = self.document
        if document.design.applies(key):
            return True
        clashes = (e.field or "" for k, e in document.errors.items() if e.field != k)
        return any(key.rpartition(".")[0] == field.rpartition(".")[0] for field in clashes)

    def refresh(self) -> None:
        expert = [key for key in self._expert if self.applies(key)]
        self.fold.setVisible(bool(expert))
        shown = [key for key in self._plain if self.applies(key)]
        shown += expert if self.fold.isChecked() else []
        for key in shown:
            if key not in self.fields:
                self._make(key)
            self.fields[key].refresh()
        for key in self._shown.symmetric_difference(shown):
            self.fields[key].setVisible(key in shown)
        self._shown = set(shown)

    def reveal(self, key: str) -> Field | None:
        """Unfold the form as far as needed to show this input, if it applies."""
        if key not in self.keys or not self.applies(key):
            return None
        if key in self._expert:
            self.fold.setChecked(True)
        self.refresh()
        return self.fields[key]

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def _refresh_if_visible(self) -> None:
        if self.isVisible():
            self.refresh()

    def _make(self, key: str) -> None:
        order = self._plain + self._expert
        before = sum(other in self.fields for other in order[: order.index(key)])
        field = self.fields[key] = Field(self.document, key)
        self._column.insertWidget(before + (key in self._expert), field)
        self.field_made.emit(field)


def is_expert(key: str) -> bool:
    """Whether an input, or a section that it lies in, is for experts."""
    section = key.rpartition(".")[0]
    return Design.spec(key).expert or (bool(section) and is_expert(section))


def input_keys(keys: Iterable[str]) -> list[str]:
    """The keys that have a field, with each section's key replaced by those inside it."""
    found: list[str] = []
    for key in keys:
        spec = Design.spec(key)
        if spec.hidden:
            continue
        if spec.kind == "section" and spec.section is not None:
            found += input_keys(f"{key}.{name}" for name in spec.section.specs())
        else:
            found.append(key)
    return list(dict.fromkeys(found))
