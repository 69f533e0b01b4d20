"""The folder of licences and credits that every package holds."""

from __future__ import annotations

import re
import shutil
from importlib.metadata import Distribution, distributions
from pathlib import Path

from installer.debian import OLDEST, base_system, unpacked
from installer.steps import fill, require

_TERMS = re.compile(r"licen[cs]e|copying|copyright|notice|authors|credits|^ofl", re.IGNORECASE)
_QT = ("pyside6_essentials", "shiboken6")  # their wheels hold only the commercial terms


def write_licences(tree: Path, version: str, system_terms: dict[str, Path], system: str) -> None:
    """`system_terms` are the files for the runtime, which the paragraph `system` describes."""
    folder, packages = tree / "licences", tree / "runtime/packages"
    common = base_system(OLDEST) / "usr/share/common-licenses"
    debian = unpacked("qt-terms", ["libqt6core6", "libicu72"]) / "usr/share/doc"
    files = system_terms | {
        **{f"{name}.txt": common / name for name in ("LGPL-3", "GPL-3", "LGPL-2.1", "Apache-2.0")},
        "Qt-third-party.txt": debian / "libqt6core6/copyright",
        "ICU.txt": debian / "libicu72/copyright",
        "SolarDesk.txt": next(packages.glob("solardesk-*.dist-info/licenses/LICENSE")),
    }
    for path in (packages / "solardesk/resources").rglob("*"):
        if path.is_file() and _TERMS.search(path.name):
            files[str(path.relative_to(packages / "solardesk"))] = path
    lines, qt = [], ""
    for package in sorted(distributions(path=[str(packages)]), key=lambda p: p.name.lower()):
        if package.name.lower() in _QT:
            qt = package.version
        elif package.name != "solardesk":
            files |= terms_of(package)
            lines.append(f"    {package.name} {package.version}: {licence_name(package)}")
    for name, source in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, folder / name)
    text = fill("licences.txt", version=version, qt=qt, system=system, packages="\n".join(lines))
    (folder / "README.txt").write_text(text, "utf-8")


def terms_of(package: Distribution) -> dict[str, Path]:
    """Its licence files, by the names they get in the folder. A package must have one."""
    files = {}
    for path in package.files or ():
        inside = path.parts[1:] if path.parts[0].endswith(".dist-info") else ()
        if any(map(_TERMS.search, inside)):
            name = "-".join(part for part in inside if part != "licenses")
            files[f"packages/{package.name}/{name}"] = Path(str(path.locate()))
    require(files, f"{package.name} comes with no licence file.")
    return files


def licence_name(package: Distribution) -> str:
    fields = package.metadata
    classes = [text for text in fields.get_all("Classifier", []) if text.startswith("License ::")]
    names = [
        *fields.get_all("License-Expression", []),
        *(text.rpartition(":: ")[2] for text in classes),
        *fields.get_all("License", []),
    ]
    return next((name for name in names if 0 < len(name) < 80), "see its files")
