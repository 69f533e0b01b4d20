"""Build the committed source into dist/, on Debian or Ubuntu and as root.

python3 -m installer.build [windows] [linux]
"""

from __future__ import annotations

import argparse
from functools import partial
from pathlib import Path

from installer import linux, windows
from installer.source import build_python_packages, export_source
from installer.steps import DIST, finish, install_tools, sha256, side_by_side, step

_TOOLS = ("git", "binutils", "librsvg2-bin", "ca-certificates")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m installer.build", description=__doc__)
    parser.add_argument("systems", nargs="*", metavar="windows|linux", help="default: both")
    parser.add_argument("--small", action="store_true", help="compress harder, and far slower")
    parser.add_argument("--uncommitted", action="store_true", help="build the working files")
    parser.add_argument(
        "--python-zip", type=Path, metavar="FILE", help="the official embeddable Python 3.11.9"
    )
    options = parser.parse_args()
    tools = {"windows": windows.TOOLS, "linux": linux.TOOLS}
    systems = list(dict.fromkeys(options.systems or tools))
    if unknown := set(systems) - set(tools):
        parser.error(f"there is no package for {', '.join(sorted(unknown))}")
    if options.python_zip and not options.python_zip.is_file():
        parser.error(f"there is no file {options.python_zip}")

    install_tools(*_TOOLS, *(tool for system in systems for tool in tools[system]))
    with step("the sdist and the wheel"):
        release = export_source(options.uncommitted)
        build_python_packages(release)
    jobs = {
        "windows": partial(windows.build_windows, release, options.python_zip, options.small),
        "linux": partial(linux.build_linux, release, options.small),
    }
    side_by_side(jobs[system] for system in systems)

    made = [release.wheel, release.sdist]
    made += [release.setup, release.zip] if "windows" in systems else []
    made += [release.deb, release.archive] if "linux" in systems else []
    (DIST / "SHA256SUMS").write_text("".join(f"{sha256(path)}  {path.name}\n" for path in made))
    for path in made:
        print(f"{path.stat().st_size / 1e6:6.1f} MB  {path.relative_to(DIST.parent)}")


if __name__ == "__main__":
    finish(main)
