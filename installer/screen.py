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

    def wait_for(self, title: str, program: subprocess.Popen[bytes]) -> str:
        """The window whose whole title matches this pattern."""
        search = ("xdotool", "search", "--onlyvisible", "--name", f"^{title}$")
        limit = time.monotonic() + _PATIENCE_S
        while time.monotonic() < limit and program.poll() is None:
            try:
                return run(*search, env=self.environment).split()[0]
            except StepFailed:
                time.sleep(0.5)
        raise StepFailed(f"No window “{title}” came; see {self.photograph('failure')}")

    def press(self, window: str, key: str) -> None:
        run("xdotool", "windowactivate", "--sync", window, env=self.environment, timeout_s=60)
        time.sleep(1)
        run("xdotool", "key", key, env=self.environment)

    def photograph(self, name: str) -> Path:
        """Once the screen has stopped changing, but for a blinking cursor."""
        PICTURES.mkdir(parents=True, exist_ok=True)
        path = PICTURES / f"{name}.png"
        seen: list[bytes] = []
        while len(seen) < 30 and (len(seen) < 5 or len(set(seen[-5:])) > 2):
            time.sleep(0.6)
            run("import", "-silent", "-window", "root", "-strip", path, env=self.environment)
            seen.append(path.read_bytes())
        return path


@contextmanager
def started(command: Sequence[str]) -> Iterator[subprocess.Popen[bytes]]:
    """The program is ended on leaving, and what it printed is added to any failure."""
    with tempfile.TemporaryFile() as log:
        program = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        try:
            yield program
        except (StepFailed, subprocess.TimeoutExpired) as error:
            log.seek(0)
            raise StepFailed(f"{error}\n{log.read().decode(errors='replace')[-3000:]}") from None
        finally:
            program.kill()
            program.wait()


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
