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
from numbers import Real
from string import Formatter


@dataclass(frozen=True)
class Language:
    """A language and its look-up, which gives "" for text that it lacks."""

    code: str
    right_to_left: bool
    look_up: Callable[[str], str]


ENGLISH = Language("en", False, lambda source: source)

_default = ENGLISH
_override: ContextVar[Language | None] = ContextVar("language", default=None)

_RIGHT_TO_LEFT = r"\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc"
_BETWEEN_WORDS = re.compile(rf"[^{_RIGHT_TO_LEFT}]+")  # what lies between right-to-left words
_SENTENCE_END = re.compile(r"(?<=[.:] )(?=[-+\u2212]?\d)")
_SIGNS, _EDGES = "-+\u2212\u00b1", "\u00b0%\u2030\u2032\u2033$\u20ac\u00a3"
_CLOSERS = {")": "(", "]": "["}
_ISOLATES = dict.fromkeys((0x2066, 0x2069))


class _Formatter(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        """Numbers get a true minus sign, and none if they round to zero."""
        text = format(value, format_spec)
        if isinstance(value, Real) and text.startswith("-"):
            return "\u2212" * bool(text.strip("-0.")) + text[1:]
        return text


_FORMATTER = _Formatter()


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
    return "\n".join(map(_isolate_line, text.translate(_ISOLATES).split("\n")))


def reads_left_to_right(text: str) -> bool:
    """Whether it is a number, a unit or a name with no right-to-left letter in it."""
    return _BETWEEN_WORDS.fullmatch(text) is not None


def _isolate_line(line: str) -> str:
    if reads_left_to_right(line):  # a number, a formula or a foreign name: one piece
        return f"\u2066{line}\u2069" if any(map(_is_solid, line)) else line
    return _BETWEEN_WORDS.sub(
        lambda found: "".join(map(_isolate_run, _SENTENCE_END.split(found[0]))), line
    )


def _is_solid(character: str) -> bool:
    return character.isalnum() or character in _EDGES or "\u0300" <= character <= "\u036f"


def _isolate_run(run: str) -> str:
    """The punctuation at its ends, and brackets that it does not close, are the sentence's."""
    opened: list[int] = []
    pairs = []
    for index, character in enumerate(run):
        if character in _CLOSERS.values():
            opened.append(index)
        elif character in _CLOSERS:
            if not opened:
                return _isolate_run(run[:index]) + character + _isolate_run(run[index + 1 :])
            pairs.append((opened.pop(), index))
    if opened:
        return _isolate_run(run[: opened[0]]) + run[opened[0]] + _isolate_run(run[opened[0] + 1 :])
    solid = [index for index, character in enumerate(run) if _is_solid(character)]
    if not solid:
        return run
    first, last = solid[0], solid[-1]
    if first and run[first - 1] in _SIGNS + "&":  # a menu's mnemonic stays on its letter
        first -= 1
    for start, end in pairs:
        if first < start < last or first < end < last:
            first, last = min(first, start), max(last, end)
    return f"{run[:first]}\u2066{run[first : last + 1]}\u2069{run[last + 1 :]}"


def tr(source: str, /, **values: object) -> str:
    """Translate now, and fill in the values."""
    if not source:
        return ""
    text = current_language().look_up(source) or source
    return isolate(_FORMATTER.vformat(text, (), values) if values else text)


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
