"""The log of unexpected errors, which a user can send with a report."""

from __future__ import annotations

import platform
import traceback
from datetime import datetime
from pathlib import Path

from solardesk.paths import user_folder
from solardesk.version import __version__

_LIMIT_BYTES = 1_000_000


def log_path() -> Path:
    return user_folder() / "logs" / "solardesk.log"


def write_log(error: BaseException) -> Path | None:
    """Add the error and its traceback to the log. None if the log can't be written."""
    path = log_path()
    heading = (
        f"{datetime.now():%Y-%m-%d %H:%M:%S}  SolarDesk {__version__}, "
        f"Python {platform.python_version()}, {platform.platform()}\n"
    )
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > _LIMIT_BYTES:
            path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8", errors="replace") as file:
            file.write(heading + "".join(traceback.format_exception(error)) + "\n")
    except OSError:
        return None
    return path
