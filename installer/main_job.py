"""The main job, as run by a copy that pip installed: a town, a year by each method, a sheet."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from installer.results import require_same
from installer.steps import ROOT, Word, require, run

CAIRO = ROOT.parent / "shared/samples/weather/EGY_Cairo.623660_IWEC.epw"
_WHERE = "import solardesk.paths as p; print(p.resource()); print(p.manual('inputs.md'))"


def script(environment: Path, name: str) -> Path:
    """A program of a virtual environment."""
    return environment / (f"Scripts/{name}.exe" if sys.platform == "win32" else f"bin/{name}")


def main_job(solardesk: Sequence[Word], cwd: Path, scratch: Path) -> list[Any]:
    """The results, for comparing. The user's own settings and library play no part."""
    env = {"SOLARDESK_HOME": str(scratch / "home"), "PYTHONPATH": ""}
    jobs: list[list[Word]] = [
        ["tripoli-house"],
        ["tripoli-family", "--place", "Sabha, LY", "--method", "simulation"],
    ]
    if CAIRO.exists():
        jobs.append(["pumped-reference", "--weather", CAIRO, "--method", "fchart"])
        jobs.append(["pumped-reference", "--weather", CAIRO, "--method", "simulation"])
    results = [json.loads(run(*solardesk, "run", *job, "--json", cwd=cwd, env=env)) for job in jobs]
    require(all(0 < found["solar_fraction"] <= 1 for found in results), "No solar heat.")
    sheet = scratch / "sheet.pdf"
    run(*solardesk, "sheet", "tripoli-house", "--language", "ar", "-o", sheet, cwd=cwd, env=env)
    require(b"/FontFile" in sheet.read_bytes(), "The sheet has no text.")
    return results


def check_installed(environment: Path, expected: list[Any]) -> None:
    """The copy in this virtual environment has its own data, and gives the expected results."""
    folder = environment.parent
    paths = run(script(environment, "python"), "-I", "-c", _WHERE, cwd=folder).splitlines()
    for path in map(Path, paths):
        inside = path.is_relative_to(os.path.realpath(environment))
        require(inside and path.exists(), f"{path} is not part of the installed copy.")
    require_same(main_job([script(environment, "solardesk")], folder, environment), expected)
