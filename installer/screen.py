"""A virtual screen of 1366×768, on which the checks find windows, press keys and take pictures."""

from __future__ import annotations

import os
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from installer.steps import BUILD, StepFailed, require, run

TOOLS = ("xvfb", "xdotool", "openbox", "imagemagick")
PICTURES = BUILD / "screenshots"
_PATIENCE_S = 300


@dataclass(frozen=True)
class Screen:
    number: str

    @property
    def environment(self) -> dict[str, str]:
        return {"DISPLAY": f":{self.number}", "LC_ALL": "C.UTF-8"}

    @property
    def socket(self) -> Path:
        return Path(f"/tmp/.X11-unix/X{self.number}")

    @contextmanager
    def started(self, command: Sequence[str]) -> Iterator[subprocess.Popen[bytes]]:
        """The program is ended on leaving, and what it printed is added to any failure."""
        with tempfile.TemporaryFile() as log:
            program = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
            try:
                yield program
            except (StepFailed, subprocess.TimeoutExpired) as error:
                log.seek(0)
                printed = log.read().decode(errors="replace")[-3000:]
                raise StepFailed(f"{error}\n{printed}") from None
            finally:
                program.kill()
                program.wait()
        limit = time.monotonic() + _PATIENCE_S
        while self._windows(".*SolarDesk") and time.monotonic() < limit:  # they outlive it a little
            time.sleep(0.5)

    def wait_for(self, title: str, program: subprocess.Popen[bytes]) -> str:
        """The window whose whole title matches this pattern."""
        limit = time.monotonic() + _PATIENCE_S
        while time.monotonic() < limit and program.poll() is None:
            if found := self._windows(title):
                return found[0]
            time.sleep(0.5)
        raise StepFailed(f"No window “{title}” came; see {self.photograph('failure')}")

    def press(self, window: str, key: str) -> None:
        run("xdotool", "windowactivate", "--sync", window, env=self.environment, timeout_s=60)
        time.sleep(1)
        run("xdotool", "key", key, env=self.environment)

    def photograph(self, name: str, after_s: float = 2) -> Path:
        PICTURES.mkdir(parents=True, exist_ok=True)
        path = PICTURES / f"{name}.png"
        time.sleep(after_s)
        run("import", "-silent", "-window", "root", path, env=self.environment)
        return path

    def _windows(self, title: str) -> list[str]:
        search = ("xdotool", "search", "--onlyvisible", "--name", f"^{title}$")
        try:
            return run(*search, env=self.environment).split()
        except StepFailed:  # how xdotool says "none"
            return []


def require_exit(program: subprocess.Popen[bytes], status: int) -> None:
    require(program.wait(_PATIENCE_S) == status, f"Exit code {program.returncode}, not {status}.")


@contextmanager
def virtual_screen() -> Iterator[Screen]:
    options = ("-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1366x768x24")
    quiet = subprocess.DEVNULL
    with subprocess.Popen(["Xvfb", *options], stdout=subprocess.PIPE, stderr=quiet) as server:
        assert server.stdout is not None
        screen = Screen(server.stdout.readline().decode().strip())
        environment = os.environ | screen.environment
        manager = subprocess.Popen(["openbox"], env=environment, stdout=quiet, stderr=quiet)
        try:
            yield screen
        finally:
            manager.kill()
            manager.wait()
            server.terminate()
