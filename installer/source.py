"""The committed source, and the sdist and wheel made from it."""

from __future__ import annotations

import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from installer.fetch import tools_python
from installer.steps import BUILD, DIST, ROOT, fresh, require, run

SOURCE = BUILD / "source"
COMMIT = BUILD / "commit"  # names the HEAD of the last build


@dataclass(frozen=True)
class Release:
    """The names of everything that one version puts into dist/."""

    version: str

    @classmethod
    def of(cls, source: Path) -> Release:
        text = (source / "solardesk/version.py").read_text("utf-8")
        return cls(re.findall(r'^__version__ = "(.+)"', text, re.MULTILINE)[0])

    @property
    def numbers(self) -> list[str]:
        """The four numbers that Windows wants."""
        plain = re.findall(r"^\d+(?:\.\d+)*", self.version)[0]
        return [*plain.split("."), "0", "0", "0"][:4]

    @property
    def setup(self) -> Path:
        return DIST / f"SolarDesk-{self.version}-setup.exe"

    @property
    def zip(self) -> Path:
        return DIST / f"SolarDesk-{self.version}-windows-portable.zip"

    @property
    def deb(self) -> Path:
        return DIST / f"solardesk_{self.version}_amd64.deb"

    @property
    def archive(self) -> Path:
        return DIST / f"SolarDesk-{self.version}-linux-portable.tar.gz"

    @property
    def wheel(self) -> Path:
        return DIST / f"solardesk-{self.version}-py3-none-any.whl"

    @property
    def sdist(self) -> Path:
        return DIST / f"solardesk-{self.version}.tar.gz"


def export_source(uncommitted: bool = False) -> Release:
    """Put HEAD, or the working files that git does not ignore, into `SOURCE`."""
    fresh(SOURCE)
    git = ("git", "-c", f"safe.directory={ROOT}", "-C", ROOT)
    commit = run(*git, "rev-parse", "HEAD").strip()
    COMMIT.write_text(commit)
    if uncommitted:
        listed = run(*git, "ls-files", "-z", "--cached", "--others", "--exclude-standard")
        for name in listed.split("\0"):
            if (ROOT / name).is_file():
                (SOURCE / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy2(ROOT / name, SOURCE / name)
    else:
        run(*git, "archive", "--output", BUILD / "source.tar", commit)
        run("tar", "--extract", "--file", BUILD / "source.tar", "--directory", SOURCE)
    return Release.of(SOURCE)


def build_python_packages(release: Release) -> None:
    """The wheel is made from the sdist, which proves that the sdist is whole."""
    hatchling = (tools_python(), "-m", "hatchling", "build", "--directory", DIST, "--target")
    run(*hatchling, "sdist", cwd=SOURCE)
    opened = fresh(BUILD / "sdist")
    run("tar", "--extract", "--strip-components=1", "--file", release.sdist, "--directory", opened)
    run(*hatchling, "wheel", cwd=opened)
    require(release.wheel.exists(), f"{release.wheel.name} was not made.")
