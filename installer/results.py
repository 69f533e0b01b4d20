"""Comparing what two copies of SolarDesk worked out."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from typing import Any

from installer.steps import require

TOLERANCE = 1e-6  # relative; systems differ in the last digits of sin, exp and their like


def differences(found: Any, expected: Any, where: str = "") -> Iterator[str]:
    """Each place at which two JSON values disagree."""
    if isinstance(found, dict) and isinstance(expected, dict) and found.keys() == expected.keys():
        for key in expected:
            yield from differences(found[key], expected[key], f"{where}/{key}")
    elif isinstance(found, list) and isinstance(expected, list) and len(found) == len(expected):
        for index, pair in enumerate(zip(found, expected, strict=True)):
            yield from differences(pair[0], pair[1], f"{where}/{index}")
    elif isinstance(found, float) and isinstance(expected, float):
        if not math.isclose(found, expected, rel_tol=TOLERANCE, abs_tol=1e-9):
            yield f"{where}: {found!r}, not {expected!r}"
    elif found != expected:
        yield f"{where}: {found!r:.200}, not {expected!r:.200}"


def require_same(found: Any, expected: Any) -> None:
    wrong = list(differences(found, expected))
    require(not wrong, "\n".join(["The results are not the checkout's:", *wrong[:20]]))


def require_same_self_test(printed: str, reference: dict[str, Any], folder: str) -> None:
    """`folder` is part of the path that the tested copy must have run from."""
    report = json.loads(printed)
    require(report["passed"], f"The self-test failed: {report['failures']}")
    require(folder in report["folder"], f"Another copy ran: {report['folder']}")
    require_same(report["results"], reference["results"])
