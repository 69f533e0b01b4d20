"""Translatable text, without Qt.

Source text is English, written as a literal first argument of `tr`, `Phrase` or `mark` so that
it can be collected into Qt's translation files. Values go in by name, in `str.format` fields.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass


@dataclass(frozen=True)
class Language:
    """A language and its look-up, which gives "" for text that it lacks."""

    code: str
    right_to_left: bool
    look_up: Callable[[str], str]


ENGLISH = Language("en", False, lambda source: source)

_default = ENGLISH
_override: ContextVar[Language | None] = ContextVar("language", default=None)

_STRONG = r"0-9A-Za-z\u00b0\u00b2\u00b3\u00c0-\u024f\u0370-\u03ff\u2080-\u209c%"
_LEFT_TO_RIGHT_RUN = re.compile(
    rf"[-+\u2212\u00b1]?[{_STRONG}](?:[-{_STRONG} \u00a0.,:/_=+'\u2212\u2013\u00b7\u2032]*"
    rf"[{_STRONG}\u2032]|\([{_STRONG}]+\))*"
)
_ISOLATES = dict.fromkeys((0x2066, 0x2069))


def current_language() -> Language:
    return _override.get() or _default


def set_language(language: Language) -> None:
    """Set the language of the whole program, on every thread."""
    global _default
    _default = language


@contextmanager
def using_language(language: Language) -> Iterator[None]:
    """Use another language on this thread alone, as a sheet does."""
    token = _override.set(language)
    try:
        yield
    finally:
        _override.reset(token)


def isolate(text: str) -> str:
    """Keep numbers, units and Latin names the right way round in a right-to-left language."""
    if not current_language().right_to_left:
        return text
    return _LEFT_TO_RIGHT_RUN.sub("\u2066\\g<0>\u2069", text.translate(_ISOLATES))


def tr(source: str, /, **values: object) -> str:
    """Translate now, and fill in the values."""
    if not source:
        return ""
    text = current_language().look_up(source) or source
    return isolate(text.format(**values) if values else text)


def mark(source: str, /) -> str:
    """Mark a constant for translation; pass it to `tr` where it is shown."""
    return source


class Phrase:
    """Text that is translated each time it is shown. Its values may be phrases too."""

    __slots__ = ("source", "values")

    def __init__(self, source: str, /, **values: object) -> None:
        self.source = source
        self.values = values

    def __str__(self) -> str:
        return tr(self.source, **self.values)

    def __repr__(self) -> str:
        return f"Phrase({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Phrase)
            and self.source == other.source
            and self.values == other.values
        )

    def __hash__(self) -> int:
        return hash(self.source)


class Joined:
    """A list of phrases, as one value of another phrase."""

    def __init__(self, parts: list[Phrase]) -> None:
        self.parts = parts

    def __str__(self) -> str:
        comma = "\u060c " if current_language().right_to_left else ", "
        return comma.join(map(str, self.parts))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Joined) and self.parts == other.parts

    def __hash__(self) -> int:
        return hash(tuple(self.parts))
