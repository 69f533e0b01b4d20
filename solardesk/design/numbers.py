"""Numbers as people type them: decimal commas, Arabic-Indic digits, typographic minus signs."""

from __future__ import annotations

import re
import unicodedata

from solardesk.notices import InputError
from solardesk.text import Phrase

_SIGNS = str.maketrans(
    {"\u2212": "-", "\u2013": "-", "\u066b": ".", "\u060c": ",", "\u066c": None}
    | dict.fromkeys("\u200e\u200f\u061c\u2066\u2067\u2068\u2069")
)
_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?")
_SPACED = re.compile(r"[-+]?\d{1,3}([\s']\d{3})+([.,]\d+)?")
_COMMA_GROUPS = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?")
_POINT_GROUPS = re.compile(r"[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?")


def latin_digits(text: str) -> str:
    text = text.translate(_SIGNS).strip()
    if text.isascii():
        return text
    return "".join(str(unicodedata.decimal(c)) if c.isdecimal() else c for c in text)


def readings(text: str) -> tuple[float, ...]:
    """Every number that the text may mean: none, one, or two for the likes of "1,250"."""
    text = latin_digits(text)
    if _SPACED.fullmatch(text):
        text = re.sub(r"[\s']", "", text).replace(",", ".")
    if _PLAIN.fullmatch(text):
        return (float(text),)
    found = []
    if _PLAIN.fullmatch(pointed := text.replace(",", ".")):
        found.append(float(pointed))
    if _COMMA_GROUPS.fullmatch(text):
        found.append(float(text.replace(",", "")))
    elif _POINT_GROUPS.fullmatch(text):
        found.append(float(text.replace(".", "").replace(",", ".")))
    return tuple(found)


def parse_number(text: str, low: float = float("-inf"), high: float = float("inf")) -> float:
    """Read one number. The limits only settle a doubtful comma; they are not enforced."""
    found = readings(text)
    if not found:
        raise InputError(Phrase("“{text}” is not a number.", text=text.strip()[:40]))
    possible = [value for value in found if low <= value <= high] or found[:1]
    if len(possible) > 1:
        raise InputError(
            Phrase(
                "“{text}” may mean {small:g} or {large:g}. Write it without the comma.",
                text=text.strip(),
                small=possible[0],
                large=possible[1],
            )
        )
    return possible[0]


def split_list(text: str) -> list[str]:
    """Split a typed or pasted row or column. Commas separate only where nothing else does."""
    text = latin_digits(text).strip("[]() \t\r\n")
    if re.search(r"[\t\n\r;]", text):
        parts = re.split(r"[\t\n\r;]", text)
    elif re.search(r"\s", text):
        parts = re.split(r",?\s+", text)
    else:
        parts = text.split(",")
    return [part.strip() for part in parts if part.strip()]
