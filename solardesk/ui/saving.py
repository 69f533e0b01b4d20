"""Asking where a file is, or where it should go."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QFileDialog, QWidget

from solardesk.text import tr
from solardesk.ui import settings
from solardesk.ui.messages import ask
from solardesk.ui.waiting import wait_for

if TYPE_CHECKING:
    from solardesk.files.exports import ExportTable

_NOT_IN_FILE_NAMES = re.compile(r'[<>:"/\\|?*\x00-\x1f\u2066-\u2069]+')


def choose_source(parent: QWidget, title: str, kind: str, patterns: str) -> Path | None:
    filters = f"{kind} ({patterns});;{tr('All files')} (*)"
    name, _ = QFileDialog.getOpenFileName(parent, title, str(settings.last_folder()), filters)
    return Path(name) if name else None


def choose_target(
    parent: QWidget, title: str, name: str | Path, kinds: Mapping[str, str]
) -> Path | None:
    """`kinds` names each suffix on offer. `name` is a path to start from, or any text."""
    filters = {f"{label} (*{suffix})": suffix for suffix, label in kinds.items()}
    if not isinstance(name, Path):
        stem = " ".join(_NOT_IN_FILE_NAMES.sub(" ", name).split())[:80].strip(". ") or "SolarDesk"
        name = settings.last_folder() / (stem + (next(iter(kinds)) if len(kinds) == 1 else ""))
    chosen, kind = QFileDialog.getSaveFileName(parent, title, str(name), ";;".join(filters))
    if not chosen:
        return None
    path = Path(chosen)
    if path.suffix.lower() not in kinds:
        path = path.with_name(path.name + filters.get(kind, next(iter(kinds))))
        question = tr("{file} already exists. Replace it?", file=path.name)
        if path.exists() and ask(parent, question, [tr("Replace"), tr("Cancel")]) != 0:
            return None
    settings.remember("folder", str(path.parent))
    return path


def export_to_file(
    parent: QWidget, name: str, tables: Callable[[], Sequence[ExportTable]]
) -> Path | None:
    """Ask for a file, then make and write the tables on a worker. None if nothing was written."""
    kinds = {".xlsx": tr("Excel workbook"), ".csv": tr("CSV table")}
    path = choose_target(parent, tr("Export"), name, kinds)
    if path is None:
        return None

    def write() -> Path:
        from solardesk.files.exports import export_tables

        export_tables(tables(), path)
        return path

    return wait_for(parent, tr("Writing {file}…", file=path.name), write)
