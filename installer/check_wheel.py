"""Build the sdist and the wheel from it, and run the main job from the wheel, outside the checkout.

    python -m installer.check_wheel

It borrows the dependencies of the Python that runs it. `installer.check` makes clean installs.
"""

from __future__ import annotations

import os
import site
import sys
import tarfile
import tempfile
import venv
import zipfile
from collections.abc import Collection
from pathlib import Path

from installer.main_job import CAIRO, check_installed, main_job, script
from installer.steps import ROOT, files_in, finish, require, run, step

_SHIPPED = {"solardesk": "solardesk", "resources": "solardesk/resources", "docs": "solardesk/docs"}


def missing_from_wheel(source: Path, names: Collection[str]) -> list[str]:
    """The files of the program, its resources and its manual that are not among `names`."""
    wanted = (
        f"{inside}/{file.as_posix()}"
        for folder, inside in _SHIPPED.items()
        for file in files_in(source / folder)
        if "__pycache__" not in file.parts and not file.name.startswith(".")
    )
    return [name for name in wanted if name not in names]


def _build(folder: Path) -> Path:
    run(sys.executable, "-m", "build", "--outdir", folder, ROOT, cwd=folder)
    with tarfile.open(next(folder.glob("*.tar.gz"))) as sdist:
        tops = {Path(name).parts[1] for name in sdist.getnames()}
    require(not tops & {"build", "dist", ".venv"}, f"The sdist holds too much: {sorted(tops)}")
    wheel = next(folder.glob("*.whl"))
    with zipfile.ZipFile(wheel) as archive:
        missing = missing_from_wheel(ROOT, set(archive.namelist()))
    require(not missing, f"The wheel lacks {missing[:10]}")
    return wheel


def _install(wheel: Path, environment: Path) -> None:
    venv.create(environment, symlinks=sys.platform != "win32")
    python = script(environment, "python")
    pip = (sys.executable, "-m", "pip", "--python", python)
    run(*pip, "install", "--no-deps", "--no-index", wheel)
    # A path named in a .pth file has its own .pth files ignored, and so the editable checkout too.
    packages = run(python, "-c", "import sysconfig; print(sysconfig.get_path('purelib'))").strip()
    Path(packages, "borrowed.pth").write_text("\n".join(site.getsitepackages()) + "\n")


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="solardesk-wheel-") as name:
        folder = Path(name)
        with step("build the sdist, and the wheel from it"):
            wheel = _build(folder)
        with step(f"the main job in the checkout, {'with' if CAIRO.exists() else 'without'} Cairo"):
            expected = main_job([sys.executable, "-m", "solardesk"], ROOT, folder)
        with step("the installed wheel gives the same results"):
            os.environ["SOLARDESK_CACHE"] = str(folder / "cache")
            _install(wheel, folder / "venv")
            check_installed(folder / "venv", expected)


if __name__ == "__main__":
    finish(main)
