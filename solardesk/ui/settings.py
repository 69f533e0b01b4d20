"""What the window remembers from one run to the next."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths

from solardesk.paths import user_folder

_RECENT_COUNT = 8


def _store() -> QSettings:
    return QSettings(str(user_folder() / "settings.ini"), QSettings.Format.IniFormat)


def recall(key: str, default: str = "") -> str:
    value = _store().value(key, default)
    return value if isinstance(value, str) else default


def remember(key: str, value: str) -> None:
    _store().setValue(key, value)


def recent_files() -> list[Path]:
    return [Path(line) for line in recall("recent").split("\n") if line]


def note_recent(path: Path) -> None:
    paths = [path, *(other for other in recent_files() if other != path)]
    remember("recent", "\n".join(map(str, paths[:_RECENT_COUNT])))
    remember("folder", str(path.parent))


def last_folder() -> Path:
    """Where file dialogs open."""
    folder = recall("folder")
    if folder and Path(folder).is_dir():
        return Path(folder)
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(documents) if documents and Path(documents).is_dir() else Path.home()
