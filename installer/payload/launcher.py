"""Starts an installed SolarDesk: `launcher.py console|window [ARGUMENTS]`.

Started from a menu or by a double click, a program has nowhere to print. So `window` shows in a
dialog what the command line would have printed, and logs a start that fails. Nothing is imported
from SolarDesk or Qt at the top, since they may be what is damaged.
"""

from __future__ import annotations

import contextlib
import faulthandler
import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
import traceback
from collections.abc import Sequence
from pathlib import Path

PORTABLE_DATA = "user-data"
_LONGEST_MESSAGE = 3000


def use_portable_data(top: Path) -> None:
    """A portable copy keeps settings beside itself, or with the PC's user if it is read-only."""
    folder = top / PORTABLE_DATA
    probe = folder / f".writable-{os.getpid()}"
    try:  # only writing tells: on Windows, os.access knows nothing of locked sticks
        probe.write_bytes(b"?")
        probe.unlink()
    except OSError:
        return
    os.environ.setdefault("SOLARDESK_HOME", str(folder))


def run_windowed(arguments: Sequence[str]) -> int:
    printed = io.StringIO()
    complaints = io.StringIO()
    try:
        _start_qt()
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(complaints):
            status = _run(arguments)
        if status and not printed.getvalue():
            _tell(re.split(r"(?m)^solardesk: ", complaints.getvalue())[-1], failed=True)
        elif printed.getvalue():
            _tell(printed.getvalue(), failed=bool(status))
    except Exception as error:
        report_failure(f"{type(error).__name__}: {error}", traceback.format_exc())
        return 1
    return status


def report_failure(cause: str, detail: str) -> None:
    text = f"SolarDesk could not start. Installing it again may help.\n\n{cause[:500]}"
    with contextlib.suppress(OSError):
        log = _log_folder() / "solardesk.log"
        with log.open("a", encoding="utf-8", errors="replace") as file:
            file.write(f"SolarDesk could not start.\n{detail}\n")
        text += f"\n\nPlease send this log with your report: {log}"
    _tell_without_qt(text)


def _run(arguments: Sequence[str]) -> int:
    from solardesk.__main__ import main
    from solardesk.draw.languages import load_language
    from solardesk.text import set_language
    from solardesk.ui.language import preferred_language

    set_language(load_language(preferred_language()))  # for what is wrong with a design file
    try:
        return main(arguments)
    except SystemExit as stop:  # how argparse ends
        return stop.code if isinstance(stop.code, int) else 1


def _tell(text: str, failed: bool) -> None:
    from PySide6.QtWidgets import QMessageBox

    from solardesk.text import current_language, tr
    from solardesk.ui.app import prepare_application
    from solardesk.ui.messages import ask

    if text.strip():
        prepare_application()
        icon = QMessageBox.Icon.Warning if failed else QMessageBox.Icon.Information
        # Without this mark, the letters of a file's name would set the direction of the sentence.
        mark = "\u200f" if failed and current_language().right_to_left else "\u200e"
        ask(None, mark + text.strip()[:_LONGEST_MESSAGE], [tr("OK")], icon=icon)


def _tell_without_qt(text: str) -> None:
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.user32.MessageBoxW(None, text, "SolarDesk", 0x10)  # MB_ICONERROR
        return
    print(text, file=sys.stderr)
    for command in (
        ["zenity", "--error", "--no-markup", "--title=SolarDesk", "--text", text],
        ["kdialog", "--title", "SolarDesk", "--error", text],
        ["xmessage", "-center", "-title", "SolarDesk", text],
    ):
        if shutil.which(command[0]):
            subprocess.run(command, check=False)
            return


def _log_crashes() -> None:
    """A fault in a compiled library ends the process with no exception to catch."""
    with contextlib.suppress(OSError):
        flags = os.O_WRONLY | os.O_CREAT | os.O_APPEND
        faulthandler.enable(os.open(_log_folder() / "crash.log", flags, 0o666))


def _start_qt() -> None:
    """Qt aborts if it can't reach the screen, and says why only to its message handler."""
    from PySide6.QtCore import QtMsgType, qInstallMessageHandler
    from PySide6.QtWidgets import QApplication

    said: list[str] = []

    def listen(kind: QtMsgType, _context: object, message: str) -> None:
        said.append(message)
        if kind == QtMsgType.QtFatalMsg:
            report_failure(message, "\n".join(said))
            os._exit(1)

    if QApplication.instance() is None:
        qInstallMessageHandler(listen)
        QApplication(["solardesk"])
        qInstallMessageHandler(None)


def _log_folder() -> Path:
    try:
        from solardesk.paths import user_folder

        folder = user_folder() / "logs"
    except Exception:
        folder = Path(tempfile.gettempdir(), "SolarDesk")
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def main(mode: str, arguments: Sequence[str]) -> int:
    use_portable_data(Path(__file__).resolve().parents[1])
    if mode == "window":
        _log_crashes()
        return run_windowed(arguments)
    from solardesk.__main__ import main as solardesk

    return solardesk(arguments)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2:]))
