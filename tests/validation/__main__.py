"""Recompute docs/validation.md: `python -m tests.validation`."""

import importlib
import os
import sys
import tempfile
from pathlib import Path

from tests.validation.common import SAMPLES

PAGE = Path(__file__).resolve().parents[2] / "docs" / "validation.md"
TOPICS = ("papers",)

INTRODUCTION = """# Validation

Our results beside their references, the poor ones too. `python -m tests.validation` recomputes
this page. No constant in SolarDesk was fitted to any figure on it.
"""


def main():
    os.environ["SOLARDESK_HOME"] = tempfile.mkdtemp()  # no place of the user's own gets in
    if not SAMPLES.exists():
        print(f"{SAMPLES} is absent, so the page will cover fewer climates.", file=sys.stderr)
    sections = [INTRODUCTION.strip()]
    for topic in TOPICS:
        print(topic, file=sys.stderr)
        sections.append(importlib.import_module(f"tests.validation.{topic}").section().strip())
    PAGE.write_text("\n\n".join(sections) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
