"""The bundled typeface, which covers Latin, Greek, Arabic and Ethiopic on every system."""

from __future__ import annotations

import threading

from PySide6.QtGui import QFont, QFontDatabase, QGuiApplication

from solardesk.paths import resource

FAMILY = "SolarDesk Sans"
_lock = threading.Lock()


def install_fonts() -> QFont:
    """Load the typeface, once, and give it at the system's size. Needs a `QGuiApplication`."""
    with _lock:
        if not QFontDatabase.hasFamily(FAMILY):
            for path in sorted(resource("fonts").glob("*.ttf")):
                QFontDatabase.addApplicationFontFromData(path.read_bytes())
    font = QFont(QGuiApplication.font())
    font.setFamilies([FAMILY])
    return font
