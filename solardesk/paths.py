"""Where the shipped resources and the user's own files are."""

from __future__ import annotations

import os
from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).resolve().parent


def _shipped(folder: str) -> Path:
    """A folder that is inside the package in a wheel, and beside it in a checkout."""
    inside = _PACKAGE / folder
    return inside if inside.is_dir() else _PACKAGE.parent / folder


def resource(*parts: str) -> Path:
    return _shipped("resources").joinpath(*parts)


def manual(*parts: str) -> Path:
    return _shipped("docs").joinpath(*parts)


def user_folder() -> Path:
    """Settings, the user's library, recovery files and logs. It may not exist yet."""
    home = os.environ.get("SOLARDESK_HOME")
    return Path(home) if home else platformdirs.user_data_path("SolarDesk", appauthor=False)


def cache_folder() -> Path:
    """Compiled code, which can be made again. It may not exist yet."""
    cache = os.environ.get("SOLARDESK_CACHE")
    return Path(cache) if cache else platformdirs.user_cache_path("SolarDesk", appauthor=False)
