"""What every build and check shares: folders, running a tool, and keeping finished work."""

from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
PAYLOAD = HERE / "payload"
BUILD = ROOT / "build"
CACHE = BUILD / "cache"
DIST = ROOT / "dist"

Word = str | Path
APT_INSTALL = ("apt-get", "install", "--yes", "--no-install-recommends")


class StepFailed(Exception):
    """A build step or a check went wrong. The message says which, and why."""


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise StepFailed(complaint)


def run(
    *command: Word,
    cwd: Path | None = None,
    env: Mapping[str, str] | None = None,
    status: int = 0,
    timeout_s: float = 3600,
) -> str:
    """Give what the command printed, or raise with all of it unless it exits with `status`."""
    words = " ".join(map(str, command))[-400:]
    try:
        done = subprocess.run(
            command,
            cwd=cwd,
            env={**os.environ, **(env or {})},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=timeout_s,
        )
    except subprocess.TimeoutExpired:
        raise StepFailed(f"No end after {timeout_s:.0f} s: {words}") from None
    said = f"{done.stdout[-3000:]}\n{done.stderr[-3000:]}"
    require(done.returncode == status, f"Exit code {done.returncode}: {words}\n{said}")
    return done.stdout


@contextmanager
def step(title: str) -> Iterator[None]:
    start = time.monotonic()
    try:
        yield
    except StepFailed as error:
        print(f"--  {title}", flush=True)
        raise StepFailed(f"{title}: {error}") from None
    print(f"ok  {title} ({time.monotonic() - start:.0f} s)", flush=True)


def finish(job: Callable[[], None]) -> None:
    """Run a command's whole job; a failed step ends it with its message and no traceback."""
    try:
        job()
    except StepFailed as error:
        sys.exit(f"FAILED  {error}")


def side_by_side(jobs: Iterable[Callable[[], None]]) -> None:
    """Every job runs to its end, and then every failure is told."""
    with ThreadPoolExecutor() as pool:
        errors = [error for job in [*map(pool.submit, jobs)] if (error := job.exception())]
    for error in errors:
        if not isinstance(error, StepFailed):
            raise error
    require(not errors, "\nFAILED  ".join(map(str, errors)))


def fill(template: str, **values: str) -> str:
    """A file of payload/ with each @NAME@ replaced."""
    text = (PAYLOAD / template).read_text("utf-8")
    for name, value in values.items():
        text = text.replace(f"@{name.upper()}@", value)
    return text


def fresh(folder: Path) -> Path:
    if folder.exists():
        shutil.rmtree(folder)
    folder.mkdir(parents=True)
    return folder


def files_in(folder: Path) -> list[Path]:
    """Relative paths, in order."""
    return sorted(path.relative_to(folder) for path in folder.rglob("*") if path.is_file())


def sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@contextmanager
def _alone(name: str) -> Iterator[None]:
    """Other threads and processes that want the same thing wait their turn."""
    import fcntl  # which Windows lacks; the wheel's check and the tests run there too

    CACHE.mkdir(parents=True, exist_ok=True)
    with (CACHE / f"{name}.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def cached(name: str, inputs: Iterable[Word], make: Callable[[Path], object]) -> Path:
    """The folder that `make` fills. It is made again when a text or a file in `inputs` changes."""
    key = "\n".join(sha256(item) if isinstance(item, Path) else item for item in inputs)
    folder, stamp = CACHE / name, CACHE / f"{name}.made-from"
    with _alone(name):
        if not (folder.is_dir() and stamp.exists() and stamp.read_text("utf-8") == key):
            stamp.unlink(missing_ok=True)
            with step(f"prepare {name}"):
                make(fresh(folder))
            stamp.write_text(key, "utf-8")
    return folder


def install_tools(*packages: str) -> None:
    """Install those of these Debian packages that this machine lacks."""
    require(shutil.which("apt-get"), "This needs Debian 12 or later, or Ubuntu 22.04 or later.")
    require(os.geteuid() == 0, "Run this as root: it installs tools and enters Debian folders.")
    known = run("dpkg-query", "--show", "--showformat=${Package} ${db:Status-Status}\n")
    if missing := [name for name in packages if f"{name} installed" not in known.splitlines()]:
        with _alone("apt"), step(f"install {' '.join(missing)}"):
            run("apt-get", "update")
            run(*APT_INSTALL, *missing, env={"DEBIAN_FRONTEND": "noninteractive"})
