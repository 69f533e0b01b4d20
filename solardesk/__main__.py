"""The `solardesk` program: the command line, joined to the window."""

from __future__ import annotations

import io
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from solardesk.cli import Screen, run_command

if TYPE_CHECKING:
    from solardesk.design import Design
    from solardesk.notices import Notice


def _open_window(design: Design | None, path: Path | None, notices: Sequence[Notice]) -> int:
    from solardesk.ui.app import open_window

    return open_window(design, path, notices)


def _self_test(as_json: bool) -> int:
    from solardesk.ui.self_test import self_test

    return self_test(as_json)


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # an old code page can't print "CO₂"
            stream.reconfigure(errors="replace")
    return run_command(sys.argv[1:] if argv is None else argv, Screen(_open_window, _self_test))


if __name__ == "__main__":
    sys.exit(main())
