"""One sheet of an xlsx workbook as text. Formulas give the values that were saved with them."""

from __future__ import annotations

import io
import warnings
from datetime import datetime, time, timedelta
from typing import Any

from solardesk.files.tables.archive import opened_zip
from solardesk.files.tables.delimited import MAX_ROWS, too_many_rows
from solardesk.files.tables.grid import Grid
from solardesk.notices import InputError
from solardesk.text import Phrase

_MAX_COLUMNS = 1000


def is_workbook(names: list[str]) -> bool:
    return "[Content_Types].xml" in names or "content.xml" in names


def read_workbook(data: bytes, sheet: str | None = None) -> Grid:
    """The named sheet, or else the first visible one that holds a table."""
    with opened_zip(data) as archive:
        if not any(name.startswith("xl/") for name in archive.namelist()):
            raise InputError(Phrase("Save it as an xlsx workbook or as CSV first."))
    import openpyxl

    try:
        with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            try:
                return _chosen_sheet(book, sheet)
            finally:
                book.close()
    except InputError:
        raise
    except Exception:  # openpyxl passes on whatever its XML and zip layers raise
        raise InputError(Phrase("It is damaged, or is locked with a password.")) from None


def _chosen_sheet(book: Any, wanted: str | None) -> Grid:
    pages = {page.title: page for page in book.worksheets if page.sheet_state == "visible"}
    if wanted is not None and wanted not in pages:
        raise InputError(Phrase("It has no sheet named “{name}”.", name=wanted))
    chosen = Grid([])
    for title in pages if wanted is None else [wanted]:
        grid = _sheet_grid(pages[title])
        grid.sheet = title
        if len(grid) > 1 and any(c[:1].isdigit() for row in grid for c in row):
            chosen = grid
            break
        chosen = chosen if len(chosen) >= len(grid) else grid
    chosen.sheets = tuple(pages)
    return chosen


def _sheet_grid(page: Any) -> Grid:
    page.reset_dimensions()  # the stated size is often wrong
    rows, lines = [], []
    for line, cells in enumerate(page.iter_rows(), 1):
        if line > MAX_ROWS:
            raise too_many_rows()
        row = [_text(cell) for cell in cells[:_MAX_COLUMNS]]
        while row and not row[-1]:
            row.pop()
        if row:
            rows.append(row)
            lines.append(line)
    return Grid(rows, lines)


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        if cell.number_format.endswith("0%"):
            return f"{value * 100:.12g}%"
        return f"{value:.15g}"
    if isinstance(value, datetime):
        return (value + timedelta(seconds=0.5)).isoformat(" ", "seconds")
    if isinstance(value, time):
        value = timedelta(hours=value.hour, minutes=value.minute, seconds=value.second)
    if isinstance(value, timedelta):
        return "{:02}:{:02}".format(*divmod(round(value.total_seconds() / 60), 60))
    return str(value).strip()
