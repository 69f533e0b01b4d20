"""The program's icon in the forms that Windows and Linux want."""

from __future__ import annotations

import struct
from collections.abc import Mapping
from pathlib import Path

from installer.source import SOURCE
from installer.steps import run

SVG = SOURCE / "resources/icons/solardesk.svg"
SIZES = (16, 24, 32, 48, 64, 128, 256)


def write_png(path: Path, size: int) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    run("rsvg-convert", f"--width={size}", f"--height={size}", "--output", path, SVG)
    return path


def as_ico(pngs: Mapping[int, bytes]) -> bytes:
    """An .ico file is a table of square pictures, then the pictures. A side of 256 is written 0."""
    table = struct.pack("<HHH", 0, 1, len(pngs))
    offset = len(table) + 16 * len(pngs)
    for size, png in pngs.items():
        table += struct.pack("<BBBBHHII", size % 256, size % 256, 0, 0, 1, 32, len(png), offset)
        offset += len(png)
    return table + b"".join(pngs.values())


def write_ico(path: Path) -> Path:
    scratch = path.with_suffix(".png")
    path.write_bytes(as_ico({size: write_png(scratch, size).read_bytes() for size in SIZES}))
    return path
