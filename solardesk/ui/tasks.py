"""Work off the window's thread. Every signal here arrives on the window's thread."""

from __future__ import annotations

import itertools
import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal, Slot
from shiboken6 import isValid

Job = Callable[[Callable[..., None], Callable[[], bool]], Any]


class Task(QObject):
    """Runs `job(progress, cancelled)` once, on a thread of its own, from `start()`.

    The job touches no widget. It may call `progress(value)`, or `progress(a, b, …)`, which the
    `progress` signal carries as a tuple, and it should return soon after `cancelled()` is true.
    Exactly one of `finished`, `failed` and `stopped` follows.
    """

    progress = Signal(object)
    finished = Signal(object)  # what the job returned
    failed = Signal(object)  # what it raised
    stopped = Signal(object)  # after `cancel()`: what it returned, or None

    def __init__(self, job: Job, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._job = job
        self._cancel = threading.Event()
        self._thread: threading.Thread | None = None
        self._number = next(_numbers)

    @property
    def running(self) -> bool:
        """True from `start()` until the last signal."""
        return self._number in _running

    @property
    def cancelled(self) -> bool:
        return self._cancel.is_set()

    def start(self) -> None:
        _running[self._number] = self
        arguments = (_Relay.shared(), self._number, [self._job], self._cancel)
        self._thread = threading.Thread(target=_work, args=arguments, daemon=True)
        self._thread.start()

    def cancel(self) -> None:
        self._cancel.set()

    def wait(self, seconds: float | None = None) -> bool:
        """Block until the job has returned; False if the time ran out first."""
        if self._thread is not None:
            self._thread.join(seconds)
        return self._thread is None or not self._thread.is_alive()


class Latest(QObject):
    """Runs one job at a time. A newer job replaces the one waiting and silences the one running."""

    finished = Signal(object)
    failed = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._task: Task | None = None
        self._waiting: Callable[[], Any] | None = None

    @property
    def busy(self) -> bool:
        return self._task is not None

    def submit(self, job: Callable[[], Any]) -> None:
        self.drop()
        self._waiting = job
        if self._task is None:
            self._next()

    def drop(self) -> None:
        self._waiting = None
        if self._task is not None:
            self._task.cancel()

    def _next(self) -> None:
        job, self._waiting, self._task = self._waiting, None, None
        if job is not None:
            self._task = Task(lambda _progress, _cancelled: job())
            self._task.finished.connect(self._finish)
            self._task.failed.connect(self._fail)
            self._task.stopped.connect(self._skip)
            self._task.start()

    def _finish(self, value: object) -> None:
        self._task = None
        self.finished.emit(value)

    def _fail(self, error: object) -> None:
        self._task = None
        self.failed.emit(error)

    def _skip(self, _value: object) -> None:
        self._next()


def stop_all(seconds: float | None = None) -> bool:
    """Cancel every task and wait for each; False if one is still at work."""
    tasks = list(_running.values())
    for task in tasks:
        task.cancel()
    return all(task.wait(seconds) for task in tasks)


# Qt objects must die on the window's thread, so a worker knows its task only by number, and the
# task is held here until its last signal has been delivered.
_numbers = itertools.count()
_running: dict[int, Task] = {}


class _Relay(QObject):
    posted = Signal(int, str, object)
    _shared: _Relay | None = None

    @classmethod
    def shared(cls) -> _Relay:
        if cls._shared is None or not isValid(cls._shared):
            cls._shared = cls()
            cls._shared.posted.connect(cls._shared.deliver, Qt.ConnectionType.QueuedConnection)
        return cls._shared

    @Slot(int, str, object)
    def deliver(self, number: int, event: str, value: object) -> None:
        task = _running.get(number) if event == "progress" else _running.pop(number, None)
        if task is None or not isValid(task):
            return
        if not task.cancelled:
            getattr(task, event).emit(value)
        elif event != "progress":
            task.stopped.emit(value if event == "finished" else None)


def _work(relay: _Relay, number: int, job: list[Job], cancel: threading.Event) -> None:
    def progress(*values: object) -> None:
        relay.posted.emit(number, "progress", values[0] if len(values) == 1 else values)

    try:
        event, value = "finished", job.pop()(progress, cancel.is_set)
    except Exception as error:
        event, value = "failed", error
    relay.posted.emit(number, event, value)
