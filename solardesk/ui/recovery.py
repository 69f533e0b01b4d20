"""A copy of unsaved work, for after a crash.

Each running window holds a lock on its own copy. A copy whose lock can be taken has lost its
window, so it is safe to offer.
"""

from __future__ import annotations

import contextlib
import threading
import uuid
from pathlib import Path

from PySide6.QtCore import QLockFile

from solardesk.design import Design
from solardesk.files.atomic import write_atomically
from solardesk.files.designs import SUFFIX, read_design, save_design
from solardesk.paths import user_folder


def take_lock(path: Path) -> QLockFile | None:
    """None if a running program holds it. Where no lock can be written, nobody holds one."""
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
    lock = QLockFile(str(path))
    lock.setStaleLockTime(0)  # only the death of its holder frees it, never its age
    taken = lock.tryLock(0) or lock.error() != QLockFile.LockError.LockFailedError
    return lock if taken else None


class Spare:
    """One window's copy, with the path of the file that it belongs to. Any thread may write it."""

    def __init__(self, path: Path, lock: QLockFile | None) -> None:
        self.path = path
        self._origin = path.with_suffix(".origin")
        self._lock = lock
        self._writing = threading.Lock()
        self.turn = 0  # raised by `discard`, which calls off any write that was asked for before

    @classmethod
    def new(cls) -> Spare:
        path = user_folder() / "recovery" / f"{uuid.uuid4().hex}{SUFFIX}"
        return cls(path, take_lock(path.with_suffix(".lock")))

    @classmethod
    def abandoned(cls) -> Spare | None:
        """The newest copy whose window is gone. It is ours from now on."""
        for path in sorted((user_folder() / "recovery").glob(f"*{SUFFIX}"), key=_age):
            if (lock := take_lock(path.with_suffix(".lock"))) is not None and path.exists():
                return cls(path, lock)
        for path in (user_folder() / "recovery").glob("*.lock"):
            if (lock := take_lock(path)) is not None:
                lock.unlock()  # all that is left of a window that had nothing unsaved
        return None

    def write(self, design: Design, origin: Path | None, turn: int) -> None:
        with self._writing:
            if turn == self.turn:
                write_atomically(self._origin, str(origin or "").encode(errors="surrogateescape"))
                save_design(design, self.path)

    def read(self) -> tuple[Design, Path | None]:
        """Raises `InputError`."""
        try:
            origin = self._origin.read_bytes().decode(errors="surrogateescape")
        except OSError:
            origin = ""
        return read_design(self.path), Path(origin) if origin else None

    def discard(self) -> None:
        with self._writing:
            self.turn += 1
            for path in (self.path, self._origin):
                with contextlib.suppress(OSError):
                    path.unlink()

    def set_aside(self) -> None:
        """Keep a copy that can't be read, but never offer it again."""
        with contextlib.suppress(OSError):
            self.path.replace(self.path.with_suffix(".damaged"))

    def release(self) -> None:
        if self._lock is not None:
            self._lock.unlock()


def _age(path: Path) -> float:
    try:
        return -path.stat().st_mtime
    except OSError:
        return 0.0
