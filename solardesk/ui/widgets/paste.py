"""Cells copied from a spreadsheet, and copied to one."""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from numbers import Real

from solardesk.design.numbers import readings, split_list
from solardesk.notices import InputError
from solardesk.text import Phrase

_MOST_CHARACTERS = 1_000_000
_DIRECTION_MARKS = dict.fromkeys((0x2066, 0x2069))


def pasted_cells(text: str) -> list[list[str]]:
    """Rows of equal length. An empty cell keeps its place, so that nothing after it shifts."""
    text = text[:_MOST_CHARACTERS].replace("\0", "")
    separator = "\t" if "\t" in text else ";"
    try:
        lines = list(csv.reader(io.StringIO(text, newline=""), delimiter=separator))
    except csv.Error:
        lines = [line.split(separator) for line in text.splitlines()]
    rows = [[cell.strip() for cell in line] for line in lines]
    width = max(map(len, rows), default=0)
    return [row + [""] * (width - len(row)) for row in rows]


def pasted_series(text: str, count: int) -> list[str]:
    """One row or column of at most `count` numbers, without the headings that came with it."""
    rows = pasted_cells(text)
    if len(rows) == 1 and len(rows[0]) == 1:
        cell = rows[0][0]
        spaced = len(re.findall(r"\s+", cell)) > 1
        rows = [[cell] if readings(cell) and not spaced else split_list(cell)]
    if rows and len(rows) > len(rows[0]):
        rows = [list(column) for column in zip(*rows, strict=True)]
    lines = [cells for cells in map(_without_headings, rows) if cells]
    if len(lines) > 1:
        lines = [cells for cells in lines if not _counts_up(cells)]
    if len(lines) != 1:
        raise InputError(Phrase("Copy one row or one column of numbers, and paste again."))
    if any(lines[0][count:]):
        raise InputError(
            Phrase("Needs {wanted} values, not {found}.", wanted=count, found=len(lines[0]))
        )
    return lines[0][:count]


def cells_as_text(rows: Iterable[Sequence[object]]) -> str:
    """For the clipboard. Text that a spreadsheet would run as a formula is marked as text."""
    return "".join("\t".join(map(_cell_text, row)) + "\n" for row in rows)


def _cell_text(cell: object) -> str:
    if not isinstance(cell, str):
        return f"{cell:.10g}" if isinstance(cell, Real) and math.isfinite(cell) else ""
    text = " ".join(cell.translate(_DIRECTION_MARKS).split())
    return f"'{text}" if text.startswith(tuple('=+-@"')) and not readings(text) else text


def _without_headings(cells: list[str]) -> list[str]:
    """Empty if the line holds no number. A gap or a slip after the headings is left in."""
    if not any(map(readings, cells)):
        return []
    start = next(index for index, cell in enumerate(cells) if readings(cell))
    # Twelve or twenty-four cells have no room for a heading: the first value is missing.
    return cells if len(cells) % 12 == 0 else cells[start:]


def _counts_up(cells: list[str]) -> bool:
    """Whether these are the numbers of the months or the hours."""
    values = [next(iter(readings(cell)), None) for cell in cells]
    return any(values == list(range(first, first + len(cells))) for first in (0, 1))
