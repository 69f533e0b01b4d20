import os
import sys

import pytest

from installer.payload import launcher
from solardesk.paths import user_folder
from solardesk.ui import app, messages


@pytest.fixture
def dialogs(qapp, monkeypatch):
    """The texts that were shown."""
    shown = []
    monkeypatch.setattr(app, "prepare_application", lambda: qapp)
    monkeypatch.setattr(messages, "ask", lambda parent, text, *more, **options: shown.append(text))
    monkeypatch.setattr(launcher, "_tell_without_qt", shown.append)
    return shown


def without_console(*arguments):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "stdout", None)
        patch.setattr(sys, "stderr", None)
        return launcher.run_windowed(arguments)


def test_a_damaged_design_is_told_in_a_dialog(dialogs, tmp_path):
    path = tmp_path / "تالف.solardesk"
    path.write_text("{")
    assert without_console(str(path)) == 2
    (text,) = dialogs
    assert path.name in text
    assert text.count("solardesk:") == 1


@pytest.mark.parametrize(
    ("flag", "status", "word"), [("--version", 0, "SolarDesk"), ("--x", 2, "--x")]
)
def test_what_the_command_line_prints_is_shown(dialogs, flag, status, word):
    assert without_console(flag) == status
    assert word in dialogs[0]


def test_a_window_that_closes_normally_leaves_no_dialog(dialogs, monkeypatch):
    monkeypatch.setattr(app, "open_window", lambda *_: print("a warning", file=sys.stderr) or 0)
    assert without_console() == 0
    assert dialogs == []


def test_a_start_that_fails_is_logged_and_told(dialogs, monkeypatch):
    monkeypatch.setitem(sys.modules, "solardesk.ui.app", None)
    assert without_console() == 1
    log = user_folder() / "logs/solardesk.log"
    assert "Traceback" in log.read_text()
    assert str(log) in dialogs[0]


def test_only_a_portable_copy_keeps_its_settings_beside_itself(tmp_path, monkeypatch):
    monkeypatch.delenv("SOLARDESK_HOME")
    launcher.use_portable_data(tmp_path)
    assert "SOLARDESK_HOME" not in os.environ
    folder = tmp_path / launcher.PORTABLE_DATA
    folder.mkdir()
    launcher.use_portable_data(tmp_path)
    assert user_folder() == folder
    assert not list(folder.iterdir())
