"""The Python of the Linux packages: Debian 12's own, made to run from any folder."""

from __future__ import annotations

import shutil
from pathlib import Path

from installer.debian import unpacked
from installer.steps import cached, run

PACKAGES = ("python3.11-minimal", "libpython3.11-minimal", "libpython3.11-stdlib")
# They need libraries that SolarDesk has no other use for.
_UNUSED_MODULES = ("_crypt", "_curses", "_dbm", "_sqlite3", "nis", "readline", "_test", "_xx", "xx")


def linux_python() -> Path:
    debian = unpacked("debian-python", PACKAGES)

    def make(folder: Path) -> None:
        library, python = folder / "lib/python3.11", folder / "bin/python3.11"
        unused = ("test", "sitecustomize.py", *(f"{name}*.so" for name in _UNUSED_MODULES))
        shutil.copytree(
            debian / "usr/lib/python3.11", library, ignore=shutil.ignore_patterns(*unused)
        )
        python.parent.mkdir()
        shutil.copy2(debian / "usr/bin/python3.11", python)
        # With this file Python looks nowhere else, and heeds no PYTHONPATH.
        paths = "../lib/python3.11\n../lib/python3.11/lib-dynload\n../packages\n"
        (folder / "bin/python3.11._pth").write_text(paths)
        options = ("-qf", "--invalidation-mode=unchecked-hash", "-s", folder)
        run(python, "-B", "-m", "compileall", *options, library)

    return cached("python-linux", [debian / "versions", Path(__file__)], make)
