import json
import subprocess
import sys

import pytest

from solardesk.__main__ import main
from solardesk.paths import user_folder
from solardesk.ui import self_test, self_test_parts


def test_the_self_test_passes_and_leaves_the_users_folder_alone():
    command = [sys.executable, "-m", "solardesk", "self-test", "--json"]
    done = subprocess.run(command, capture_output=True, text=True)
    report = json.loads(done.stdout)
    assert (done.returncode, report["failures"]) == (0, {}), done.stderr
    assert list(report["results"]) == list(self_test.PARTS)
    assert not user_folder().exists()


def test_a_failed_part_is_named_and_the_rest_still_run(monkeypatch, capsys):
    parts = {"broken": lambda folder: 1 / 0, "sound": lambda folder: ("fine", {})}
    monkeypatch.setattr(self_test, "PARTS", parts)
    home = user_folder()
    assert main(["self-test"]) == 1
    assert capsys.readouterr().out.splitlines()[1:] == [
        "FAILED  broken: ZeroDivisionError: division by zero",
        "ok      sound: fine",
        "The self-test failed.",
    ]
    assert user_folder() == home


def test_missing_examples_are_a_fault(monkeypatch, tmp_path):
    monkeypatch.setattr("solardesk.files.designs.example_names", list)
    with pytest.raises(self_test_parts.Fault, match="missing"):
        self_test_parts.examples(tmp_path)
