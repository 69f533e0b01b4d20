"""Fetching what the lock files name. Nothing is used unless its hash is the pinned one."""

from __future__ import annotations

import sys
from pathlib import Path

from installer.lock import LOCKS, target_options
from installer.steps import cached, require, run, sha256

# `pip download` runs a source package's setup.py. This asks the pinned pip for the bare file.
_DOWNLOAD_ONLY = """
import sys
from pip._internal.commands import create_command
from pip._vendor.packaging.specifiers import SpecifierSet

name, version, target = sys.argv[1:]
command = create_command("download")
options, _ = command.parse_args([])
with command.main_context():
    session = command.get_default_session(options)
    finder = command._build_package_finder(options, session)
    found = finder.find_best_candidate(name, SpecifierSet("==" + version)).best_candidate
    reply = session.get(found.link.url_without_fragment, headers={"Accept-Encoding": "identity"})
    reply.raise_for_status()
    with open(target, "wb") as file:
        file.write(reply.content)
"""


def tools_python() -> Path:
    """A Python with the pinned pip and hatchling."""
    lock = LOCKS / "tools.txt"

    def make(folder: Path) -> None:
        run(sys.executable, "-m", "venv", folder)
        run(folder / "bin/python", "-m", "pip", "install", "--require-hashes", "-r", lock)

    return cached("tools", [lock, sys.version], make) / "bin/python"


def install_locked(lock: str, system: str, target: Path) -> None:
    options = ["--require-hashes", "--no-deps", "--no-compile", *target_options(system)]
    pip = (tools_python(), "-m", "pip", "install")
    run(*pip, *options, "--target", target, "-r", LOCKS / f"{lock}.txt")


def source_archive(name: str, version: str, digest: str) -> Path:
    """A source package from the registry, none of which has been run."""

    def make(folder: Path) -> None:
        run(tools_python(), "-c", _DOWNLOAD_ONLY, name, version, folder / "source.tar.gz")
        require(sha256(folder / "source.tar.gz") == digest, f"{name} has not the pinned hash.")

    return cached(name, [version, digest], make) / "source.tar.gz"
