"""Plain text, wrapped and painted at the same measure on every device.

Text is shaped once, at a large fixed size, and the painter scales it. So a line that fits on
the screen fits on paper too, whatever the resolution, and it is never read as markup.
"""

from __future__ import annotations

import math
import re
import threading
import unicodedata
from dataclasses import dataclass
from typing import Literal

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QTextLayout, QTextOption

from solardesk.draw.fonts import FAMILY, install_fonts
from solardesk.text import current_language, isolate

Anchor = Literal["left", "centre", "right"]
SHARE_BEFORE: dict[Anchor, float] = {"left": 0.0, "centre": 0.5, "right": 1.0}
LEADING = 1.38  # the height of a line, as a share of the size

_SHAPED_AT = 64
_UNLIMITED = 1e6
_MOST_KEPT = 20_000
_LINE_BREAKS = re.compile(r"\r\n|[\r\n]")
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=[%°]|(?:[KLWhm]|m²|mm|kW|kWh|kg|bar)\b)")
_ISOLATED = re.compile("\u2066[^\u2069]*\u2069")


@dataclass(frozen=True)
class _Shaped:
    layout: QTextLayout
    widths: tuple[float, ...]  # of each line, in ems


class _Store(threading.local):
    """Qt's fonts and layouts belong to the thread that made them."""

    def __init__(self) -> None:
        self.fonts: dict[bool, QFont] = {}
        self.shaped: dict[tuple[str, bool, float, Anchor, bool], _Shaped] = {}


_store = _Store()


@dataclass(frozen=True)
class Lettering:
    """A block of text. `width` is that of its longest line."""

    text: str
    size: float
    anchor: Anchor
    width: float
    lines: int
    _layout: QTextLayout

    @property
    def height(self) -> float:
        return self.lines * self.size * LEADING

    def paint(
        self, painter: QPainter, x: float, top: float, colour: str, lines: range | None = None
    ) -> None:
        """`x` is its left edge, middle or right edge, by its anchor. `lines` picks some lines."""
        if not self.text:
            return
        scale = self.size / _SHAPED_AT
        before = painter.transform()
        painter.translate(x, top)
        painter.scale(scale, scale)
        painter.setPen(QColor(colour))
        if lines is None:
            self._layout.draw(painter, QPointF())
        else:
            origin = QPointF(0, -lines.start * _SHAPED_AT * LEADING)
            for number in lines:
                self._layout.lineAt(number).draw(painter, origin)
        painter.setTransform(before)


def letter(
    text: str, size: float, width: float = math.inf, *, bold: bool = False, anchor: Anchor = "left"
) -> Lettering:
    """Wrap `text` at `width`: between words, or inside one that is too long for a line."""
    shaped = _shape(text, bold, math.inf, anchor)
    if max(shaped.widths) * size > width + 0.01:
        shaped = _shape(text, bold, round(max(width / size, 1.0), 2), anchor)
    widest = max(shaped.widths) * size
    return Lettering(text, size, anchor, widest, len(shaped.widths), shaped.layout)


def letter_to_fit(
    text: str,
    size: float,
    width: float,
    height: float,
    *,
    bold: bool = False,
    anchor: Anchor = "left",
) -> Lettering:
    """Like `letter`, but made smaller, and then run together, until it fits in `height`."""
    lettering = letter(text, size, width, bold=bold, anchor=anchor)
    while lettering.height > height + 0.01 and lettering.size > 1:
        if lettering.size < 0.8 * size:
            text = on_one_line(text)
        lettering = letter(text, lettering.size * 0.94, width, bold=bold, anchor=anchor)
    return lettering


def on_one_line(text: str) -> str:
    return " · ".join(line.strip() for line in text.splitlines() if line.strip())


def text_width(text: str, size: float, bold: bool = False) -> float:
    return max(_shape(text, bold, math.inf, "left").widths) * size


def longest_word(text: str, size: float, bold: bool = False) -> float:
    """The least width at which no word has to be broken."""
    words = sorted(re.split(r"[ \n]", text), key=len)[-2:]
    return max(text_width(word, size, bold) for word in words)


def reads_right_to_left(text: str) -> bool:
    """Whether a paragraph starts at the right. An Arabic name on an English sheet does."""
    if text.isascii():
        return False
    kinds = [unicodedata.bidirectional(character) for character in _ISOLATED.sub("", text)]
    if current_language().right_to_left:
        return "AL" in kinds or "R" in kinds
    return next((kind != "L" for kind in kinds if kind in ("L", "R", "AL")), False)


def _font(bold: bool) -> QFont:
    if bold not in _store.fonts:
        install_fonts()
        font = QFont([FAMILY])
        font.setPixelSize(_SHAPED_AT)
        font.setBold(bold)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
        _store.fonts[bold] = font
    return _store.fonts[bold]


def _shape(text: str, bold: bool, width_em: float, anchor: Anchor) -> _Shaped:
    key = (text, bold, width_em, anchor, current_language().right_to_left)
    found = _store.shaped.get(key)
    if found is None:
        if len(_store.shaped) >= _MOST_KEPT:
            _store.shaped.clear()
        found = _store.shaped[key] = _lay_out(text, bold, width_em, anchor)
    return found


def _lay_out(text: str, bold: bool, width_em: float, anchor: Anchor) -> _Shaped:
    backwards = reads_right_to_left(text)
    if math.isfinite(width_em):
        text = _BEFORE_A_UNIT.sub("\u00a0", text)
    # Without a right-to-left letter, the text is left to right as a whole and needs no isolates.
    text = isolate(text) if backwards else text.replace("\u2066", "").replace("\u2069", "")
    option = QTextOption(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    option.setUseDesignMetrics(True)
    if backwards:
        option.setTextDirection(Qt.LayoutDirection.RightToLeft)
    else:
        option.setTextDirection(Qt.LayoutDirection.LeftToRight)
    layout = QTextLayout(_LINE_BREAKS.sub("\u2028", text).replace("\t", " "), _font(bold))
    layout.setTextOption(option)
    layout.setCacheEnabled(True)
    widths: list[float] = []
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(min(width_em * _SHAPED_AT + 0.5, _UNLIMITED))
        natural = line.naturalTextWidth()
        # A letter from another font may have another ascent; the baseline stays where it is.
        top = (len(widths) * LEADING + 1) * _SHAPED_AT - line.ascent()
        line.setPosition(QPointF(-natural * SHARE_BEFORE[anchor], top))
        widths.append(natural / _SHAPED_AT)
    layout.endLayout()
    return _Shaped(layout, tuple(widths) or (0.0,))
