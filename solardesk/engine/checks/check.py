"""The outcome of one check on a design."""

from __future__ import annotations

from dataclasses import dataclass

from solardesk.notices import Notice
from solardesk.text import Phrase


@dataclass(frozen=True)
class Check:
    code: str
    title: Phrase
    passed: bool
    finding: Phrase  # holds the number that was judged
    remedy: Phrase
    field: str  # the input that mends it

    @property
    def notice(self) -> Notice:
        phrase = Phrase("{finding} {remedy}", finding=self.finding, remedy=self.remedy)
        return Notice(self.code, self.field, phrase)
