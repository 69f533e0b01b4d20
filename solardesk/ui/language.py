"""The window's language and its direction."""

from __future__ import annotations

import re

from PySide6.QtCore import QLibraryInfo, QLocale, Qt, QTranslator
from PySide6.QtGui import QGuiApplication

from solardesk.draw.languages import available_languages, load_language
from solardesk.text import set_language
from solardesk.ui import settings

_qt_texts: list[QTranslator] = []  # for Qt's own dialogs and menus


class _WithoutMnemonics(QTranslator):
    """Qt's Arabic has mnemonics inside words, and an underlined letter does not join the next."""

    def translate(
        self, context: str, source: str, disambiguation: str | None = None, n: int = -1
    ) -> str:
        text = super().translate(context, source, disambiguation, n)
        return re.sub(r"&(?=[\u0600-\u06ff])", "", text) or source


def preferred_language() -> str:
    """The one chosen last time, or else the system's if we have it."""
    wanted = (settings.recall("language"), QLocale.system().name().partition("_")[0])
    return next((code for code in wanted if code in available_languages()), "en")


def apply_language(code: str) -> None:
    """It holds for every widget that is made from now on."""
    language = load_language(code)
    set_language(language)
    while _qt_texts:
        QGuiApplication.removeTranslator(_qt_texts.pop())
    translator = _WithoutMnemonics() if language.right_to_left else QTranslator()
    if translator.load(
        f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    ):
        QGuiApplication.installTranslator(translator)
        _qt_texts.append(translator)
    directions = Qt.LayoutDirection
    QGuiApplication.setLayoutDirection(
        directions.RightToLeft if language.right_to_left else directions.LeftToRight
    )
