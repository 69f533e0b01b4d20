"""Clean installs by pip: of the wheel, of the sdist, and from the git repository."""

from __future__ import annotations

import sys
import tempfile
import venv
from pathlib import Path

from installer.main_job import check_installed, main_job, script
from installer.source import COMMIT, SOURCE, Release
from installer.steps import ROOT, Word, run, step


def check_pip(release: Release, python: Word) -> None:
    """`python` has the dependencies, and so can run the checkout."""
    origins: dict[str, Word] = {
        "the wheel": release.wheel,
        "the sdist": release.sdist,
        "git+file://": f"git+{ROOT.as_uri()}@{COMMIT.read_text()}",
    }
    with tempfile.TemporaryDirectory(prefix="solardesk-pip-") as name:
        folder = Path(name)
        expected = main_job([python, "-m", "solardesk"], SOURCE, folder)
        environment = folder / "venv"
        pip = (sys.executable, "-m", "pip", "--python", script(environment, "python"))
        for title, origin in origins.items():
            with step(f"pip: {title} gives the checkout's results in a new environment"):
                venv.create(environment, clear=True, symlinks=True)
                pins = ("--constraint", SOURCE / "requirements.txt")
                run(*pip, "install", "--no-compile", *pins, origin, cwd=folder)
                check_installed(environment, expected)
