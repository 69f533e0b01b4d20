"""Languages, from Qt's translation files. A new `solardesk_<code>.qm` is a new language."""

from __future__ import annotations

from functools import cache

from PySide6.QtCore import QLocale, Qt, QTranslator

from solardesk.notices import InputError
from solardesk.paths import resource
from solardesk.text import ENGLISH, Language, Phrase

CONTEXT = "SolarDesk"
_PREFIX = "solardesk_"


def available_languages() -> dict[str, str]:
    """Each language's code, and its name in that language."""
    files = sorted(resource("translations").glob(f"{_PREFIX}*.qm"))
    codes = (path.stem.removeprefix(_PREFIX) for path in files)
    return {"en": "English"} | {code: QLocale(code).nativeLanguageName() or code for code in codes}


@cache
def load_language(code: str) -> Language:
    """Raises `InputError` for a language that has no file. It installs nothing."""
    if code == ENGLISH.code:
        return ENGLISH
    known = available_languages()
    translator = QTranslator()
    path = resource("translations", f"{_PREFIX}{code}.qm")
    if code not in known or not translator.load(str(path)):
        reason = Phrase(
            "Must be one of {choices}; not “{text}”.", choices=", ".join(known), text=code[:40]
        )
        raise InputError(reason, "language")

    @cache
    def look_up(source: str) -> str:
        return translator.translate(CONTEXT, source) or ""

    right_to_left = QLocale(code).textDirection() == Qt.LayoutDirection.RightToLeft
    return Language(code, right_to_left, look_up)
