"""The program's folder, which is laid out alike on Windows and Linux.

    runtime/            Python, and launcher.py
    runtime/packages/   SolarDesk and its dependencies, as source with compiled bytecode
    licences/

Nothing is frozen: numba finds the source that it compiles, and users can replace Qt.
"""

from __future__ import annotations

import shutil
import zipfile
from pathlib import Path

from installer.audit import require_imports
from installer.fetch import install_locked
from installer.linux_python import linux_python
from installer.lock import LOCKS
from installer.payload.launcher import PORTABLE_DATA
from installer.source import Release
from installer.steps import BUILD, HERE, PAYLOAD, cached, fill, fresh, run
from installer.trim import trim_packages

_PORTABLE_NOTE = """\
This portable SolarDesk keeps its settings, library and logs here, so that they travel with it.
While this folder is missing or read-only, it uses the PC's own folder for them instead.
"""


def dependencies(system: str) -> Path:
    def make(folder: Path) -> None:
        install_locked(system, system, folder)
        trim_packages(folder)
        _compile(folder)

    return cached(f"packages-{system}", [LOCKS / f"{system}.txt", HERE / "trim.py"], make)


def lay_out(system: str, python: Path, release: Release, start: str) -> Path:
    """`start` tells a reader how to open the program on this system."""
    tree = fresh(BUILD / system) / "SolarDesk"
    runtime, packages = tree / "runtime", tree / "runtime/packages"
    shutil.copytree(python, runtime)
    shutil.copytree(dependencies(system), packages)
    with zipfile.ZipFile(release.wheel) as wheel:
        wheel.extractall(packages)
    _compile(packages / "solardesk")
    require_imports(packages)
    shutil.copyfile(PAYLOAD / "launcher.py", runtime / "launcher.py")
    (tree / "README.txt").write_text(fill("readme.txt", version=release.version, start=start))
    return tree


def make_portable(tree: Path) -> None:
    fresh(tree / PORTABLE_DATA).joinpath("README.txt").write_text(_PORTABLE_NOTE)


def _compile(folder: Path) -> None:
    """Bytecode that is not checked against file times, which zips and sticks do not keep."""
    python = linux_python() / "bin/python3.11"
    options = ("-q", "--invalidation-mode=unchecked-hash", "-s", folder.parent)
    run(python, "-B", "-m", "compileall", *options, folder)
