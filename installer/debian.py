"""Minimal Debian systems in folders, and running commands inside them.

Each command gets its own mount and process namespaces, so no mount or process outlives it.
"""

from __future__ import annotations

import os
import shlex
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from installer.steps import APT_INSTALL, CACHE, Word, cached, fresh, install_tools, run

OLDEST = "bookworm"  # Debian 12: the Linux packages are made from it, and checked in it
USER = "مهندس علي"
HOME = f"/home/{USER}"
_USER_ID = 1500
_NAMESPACES = ("unshare", "--mount", "--pid", "--fork", "--kill-child")
_ENVIRONMENT = {"PATH": "/usr/sbin:/usr/bin:/sbin:/bin", "LANG": "C.UTF-8"}
_SHARED_APT_SETTINGS = ("Acquire::http::Proxy", "Acquire::Check-Valid-Until", "Acquire::Check-Date")


def base_system(suite: str) -> Path:
    install_tools("debootstrap", "debian-archive-keyring")
    bootstrap = ("debootstrap", "--variant=minbase", "--arch=amd64", suite)
    return cached(
        f"debian-{suite}", [suite], lambda root: run("unshare", "--mount", *bootstrap, root)
    )


def system_with(name: str, suite: str, packages: Sequence[str]) -> Path:
    """A minimal system with these packages and what they depend on, and nothing else."""
    base = base_system(suite)

    def make(root: Path) -> None:
        run("cp", "--archive", f"{base}/.", root)
        _online(root, f"{shlex.join([*APT_INSTALL, *packages])} && apt-get clean")

    return cached(name, [suite, *packages], make)


def unpacked(name: str, packages: Sequence[str]) -> Path:
    """The files of these packages alone, verified by apt, with their versions in `versions`."""
    base = base_system(OLDEST)

    def make(folder: Path) -> None:
        root = fresh(CACHE / f"{name}-work")
        run("cp", "--archive", f"{base}/.", root)
        _online(root, f"cd /tmp && apt-get download {shlex.join(packages)}")
        archives = sorted((root / "tmp").glob("*.deb"))
        for archive in archives:
            run("dpkg-deb", "--extract", archive, folder)
        (folder / "versions").write_text("".join(run("dpkg-deb", "-W", a) for a in archives))
        shutil.rmtree(root)

    return cached(name, packages, make)


def _online(root: Path, script: str) -> None:
    for name in ("resolv.conf", "hosts"):
        shutil.copyfile(f"/etc/{name}", root / "etc" / name)
    (root / "etc/apt/apt.conf.d/host").write_text(run("apt-config", "dump", *_SHARED_APT_SETTINGS))
    with (root / "etc/apt/sources.list").open("r+") as sources:
        main = sources.readline().split()
        if main[2] == OLDEST:  # what is copied into our packages gets its security fixes
            sources.seek(0, os.SEEK_END)
            sources.write(f"deb {main[1]}-security {OLDEST}-security main\n")
    script = f"mount -t proc proc /proc && apt-get update && {script}"
    environment = _ENVIRONMENT | {"DEBIAN_FRONTEND": "noninteractive"}
    run(*_NAMESPACES, "chroot", root, "sh", "-c", script, env=environment)


@dataclass
class Sandbox:
    """A throwaway layer over a system, with no network and one user who is no administrator."""

    system: Path
    folder: Path
    environment: dict[str, str] = field(default_factory=dict)
    read_only: dict[str, Path] = field(default_factory=dict)  # a path inside: what appears there

    def __post_init__(self) -> None:
        fresh(self.folder)
        for name in ("changes", "work", "root", "home"):
            (self.folder / name).mkdir()
        for name, line in (
            ("passwd", f"{USER}:x:{_USER_ID}:{_USER_ID}::{HOME}:/bin/sh"),
            ("group", f"{USER}:x:{_USER_ID}:"),
        ):
            target = self.folder / "changes/etc" / name
            target.parent.mkdir(exist_ok=True)
            target.write_text(f"{(self.system / 'etc' / name).read_text()}{line}\n", "utf-8")
        self.give_home_to_user()

    @property
    def home(self) -> Path:
        """The user's home, as seen from outside."""
        return self.folder / "home"

    def give_home_to_user(self) -> None:
        run("chown", "--recursive", "--no-dereference", f"{_USER_ID}:{_USER_ID}", self.home)

    def command(
        self, *words: Word, root: bool = False, env: Mapping[str, str] | None = None
    ) -> list[str]:
        inside = self.folder / "root"
        layers = f"lowerdir={self.system},upperdir={self.folder}/changes,workdir={self.folder}/work"
        steps: list[Sequence[Word]] = [
            ("mount", "-t", "overlay", "overlay", "-o", layers, inside),
            ("mount", "-t", "proc", "proc", inside / "proc"),
        ]
        for target, source in {HOME: self.home, **self.read_only}.items():
            point = inside / target.lstrip("/")
            steps.append(("mkdir", "-p", point if source.is_dir() else point.parent))
            if not source.is_dir():
                steps.append(("touch", point))
            steps.append(("mount", "-o", "bind" if target == HOME else "bind,ro", source, point))
        who = {"HOME": "/root", "USER": "root"} if root else {"HOME": HOME, "USER": USER}
        variables = {**_ENVIRONMENT, **who, **self.environment, **(env or {})}
        user = 0 if root else _USER_ID
        enter = ("chroot", f"--userspec={user}:{user}", inside, "env", "-i", "-C", HOME)
        steps.append((*enter, *(f"{name}={value}" for name, value in variables.items()), *words))
        script = " && ".join(shlex.join(map(str, step)) for step in steps)
        return [*_NAMESPACES, "--net", "sh", "-c", script]

    def run(self, *words: Word, root: bool = False, status: int = 0) -> str:
        return run(*self.command(*words, root=root), status=status, timeout_s=900)
