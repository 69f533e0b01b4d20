"""What the program tells the user: errors, which stop a job, and notices, which go with it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from solardesk.text import Phrase


class InputError(ValueError):
    """Bad input. The message names the field or line, and the cause."""

    def __init__(self, reason: Phrase, field: str | None = None) -> None:
        super().__init__(reason, field)
        self.reason = reason
        self.field = field

    def __str__(self) -> str:
        return f"{self.field}: {self.reason}" if self.field else str(self.reason)


@dataclass(frozen=True)
class Notice:
    """A warning, or a note on how a result was reached. `field` is the input that mends it."""

    code: str
    field: str | None
    phrase: Phrase
    level: Literal["warning", "note"] = "warning"

    @property
    def message(self) -> str:
        return str(self.phrase)

    @property
    def values(self) -> dict[str, object]:
        return {
            name: value if isinstance(value, int | float) else str(value)
            for name, value in self.phrase.values.items()
        }

    def __str__(self) -> str:
        return self.message

    def __getitem__(self, key: str) -> object:
        """So that code written against the JSON reads a result too."""
        return self.to_dict()[key]

    def to_dict(self) -> dict[str, object]:
        return {
            "code": self.code,
            "level": self.level,
            "field": self.field,
            "message": self.message,
            "values": self.values,
        }
