"""The steps of `tools.build_places`."""

from __future__ import annotations

from importlib.metadata import distribution
from pathlib import Path

_REQUIREMENTS = Path(__file__).parents[1] / "places-requirements.txt"


def data_file(package: str, path: str) -> Path:
    """A file of a pinned package, found without running any of the package's code."""
    installed = distribution(package)
    if f"{package}=={installed.version}" not in _REQUIREMENTS.read_text("utf-8").split():
        raise SystemExit(f"{package} {installed.version} is not the version in {_REQUIREMENTS}")
    return Path(str(installed.locate_file(path)))
