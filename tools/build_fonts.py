"""Build resources/fonts from Debian's fonts-noto-core. Needs fontTools.

    apt-get download fonts-noto-core && dpkg -x fonts-noto-core_*.deb noto
    python -m tools.build_fonts noto

Noto Sans, Noto Sans Arabic, Noto Sans Ethiopic and some symbols are cut down and merged into one
family. A line of mixed scripts then has one height and needs no font from the system.
"""

from __future__ import annotations

import argparse
import io
from collections.abc import Iterable
from pathlib import Path

from fontTools import merge, subset
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables._g_l_y_f import Glyph

from solardesk.paths import resource

FAMILY = "SolarDesk Sans"
ASCENT, DESCENT = 1000, 380  # of 1000; room for Arabic's marks above and dots below
RANGES = {
    "NotoSans": "20-24F 250-36F 370-3FF 400-45F 490-491 1D2C-1D6A 1E00-1EFF 2000-20BF 2100-215F "
    "25CC FFFD",
    # The presentation forms let a PDF reader find the letter behind each joined shape.
    "NotoSansArabic": "600-6FF FB50-FBFF FDF2 FDFC FE70-FEFC",
    "NotoSansEthiopic": "1200-139F",
    "NotoSansMath": "2190-2195 21D2 2202 2206 2211-2215 2219-221E 2220 222B 2248 2260-2265 "
    "226A-226B 22C5 2308-230B",
    "NotoSansSymbols2": "25A0-25A1 25B2 25B4 25B6 25B8 25BC 25BE 25C0 25C2 25C6 25CB 25CF 2605 "
    "2610-2611 26A0 2713-2717",
}
# No Latin ligatures: "flow" in a PDF must be found by a search for "flow".
LATIN_FEATURES = ["kern", "mark", "mkmk", "ccmp"]
# Blank glyphs, with their widths. Without one for the tab, Qt writes each space into a PDF as a
# tab; without those for the direction isolates, it takes them from a font of the system.
BLANKS = {0x09: 260, 0x2066: 0, 0x2067: 0, 0x2068: 0, 0x2069: 0}
COPYRIGHT = "Copyright 2010-2020 Google Inc. and Google LLC."


def code_points(ranges: str) -> Iterable[int]:
    for span in ranges.split():
        first, _, last = span.partition("-")
        yield from range(int(first, 16), int(last or first, 16) + 1)


def cut_down(folder: Path, name: str, weight: str) -> io.BytesIO:
    path = folder / f"{name}-{weight}.ttf"
    font = TTFont(path if path.exists() else folder / f"{name}-Regular.ttf")
    options = subset.Options(hinting=False, notdef_outline=True, glyph_names=True)
    options.drop_tables += ["MATH", "vhea", "vmtx"]
    if name != "NotoSansArabic":
        options.layout_features = LATIN_FEATURES
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=list(code_points(RANGES[name])))
    cutter.subset(font)
    data = io.BytesIO()
    font.save(data)
    data.seek(0)
    return data


def add_blanks(font: TTFont) -> None:
    for code, width in BLANKS.items():
        name = f"blank{code:04X}"
        font["glyf"][name] = Glyph()
        font["hmtx"][name] = (width, 0)
        for table in font["cmap"].tables:
            table.cmap[code] = name
    font.setGlyphOrder(font["glyf"].glyphOrder)


def build(folder: Path, weight: str) -> TTFont:
    font = merge.Merger().merge([cut_down(folder, name, weight) for name in RANGES])
    add_blanks(font)
    hhea, os2 = font["hhea"], font["OS/2"]
    hhea.ascent, hhea.descent, hhea.lineGap = ASCENT, -DESCENT, 0
    os2.sTypoAscender, os2.sTypoDescender, os2.sTypoLineGap = ASCENT, -DESCENT, 0
    os2.usWinAscent, os2.usWinDescent = ASCENT, DESCENT
    font["post"].formatType = 3.0
    font["name"].names = []
    for number, text in {
        0: COPYRIGHT,
        1: FAMILY,
        2: weight,
        3: f"{FAMILY} {weight}",
        4: f"{FAMILY} {weight}",
        5: "Version 1.0",
        6: f"{FAMILY.replace(' ', '')}-{weight}",
        13: "Made from Noto fonts. Licensed under the SIL Open Font License, Version 1.1.",
    }.items():
        font["name"].setName(text, number, 3, 1, 0x409)
    return font


def licence(package: Path) -> str:
    """The Open Font License, out of the package's copyright file."""
    text = (package / "usr/share/doc/fonts-noto-core/copyright").read_text(encoding="utf-8")
    body = text.split("\n\nLicense: OFL-1.1\n")[1].split("\n\n")[0]
    lines = ("" if line == " ." else line[1:] for line in body.splitlines())
    return (
        f"{FAMILY} is Noto Sans, Noto Sans Arabic, Noto Sans Ethiopic, Noto Sans Math and\n"
        f"Noto Sans Symbols2, cut down and merged.\n\n{COPYRIGHT}\n\n"
        "This Font Software is licensed under the SIL Open Font License, Version 1.1.\n\n"
        "SIL OPEN FONT LICENSE Version 1.1 - 26 February 2007\n\n" + "\n".join(lines) + "\n"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description="Build the bundled fonts.")
    parser.add_argument("package", type=Path, help="where fonts-noto-core was unpacked")
    package = parser.parse_args().package
    for weight in ("Regular", "Bold"):
        font = build(package / "usr/share/fonts/truetype/noto", weight)
        font.save(resource("fonts", f"SolarDeskSans-{weight}.ttf"))
    resource("fonts", "OFL.txt").write_text(licence(package), encoding="utf-8")


if __name__ == "__main__":
    main()
