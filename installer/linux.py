"""The Debian package and the portable archive."""

from __future__ import annotations

import hashlib
import re
import shutil
from pathlib import Path

from installer import icon
from installer.audit import require_libraries
from installer.debian import unpacked
from installer.licences import write_licences
from installer.linux_python import PACKAGES, linux_python
from installer.lock import OLDEST_GLIBC
from installer.source import Release
from installer.steps import PAYLOAD, files_in, fill, fresh, run, step
from installer.tree import lay_out, make_portable

TOOLS = ("patchelf", "desktop-file-utils")
# Debian packages that desktops have, with the libraries that we take from each.
DEPENDS = {
    "libc6": "ld-linux-x86-64 libc libdl libm libpthread librt libutil",
    "libstdc++6": "libstdc++",
    "libgcc-s1": "libgcc_s",
    "zlib1g": "libz",
    "libzstd1": "libzstd",
    "libbz2-1.0": "libbz2",
    "liblzma5": "liblzma",
    "libexpat1": "libexpat",
    "libffi8": "libffi",
    "libssl3": "libssl libcrypto",
    "libuuid1": "libuuid",
    "libglib2.0-0": "libglib-2.0 libgthread-2.0",
    "libdbus-1-3": "libdbus-1",
    "libfontconfig1": "libfontconfig",
    "libfreetype6": "libfreetype",
    "libgl1": "libgl",
    "libegl1": "libegl",
    "libx11-6": "libx11",
    "libx11-xcb1": "libx11-xcb",
    "libxcb1": "libxcb",
    **{
        f"libxcb-{name}{number}": f"libxcb-{name}"
        for name, number in (("randr", 0), ("render", 0), ("shm", 0), ("sync", 1), ("xfixes", 0))
    },
    "libwayland-client0": "libwayland-client",
    "libwayland-cursor0": "libwayland-cursor",
    "xkb-data": "",
}
# Small ones that Qt needs and many desktops lack. Offline, nobody could fetch them.
_CARRIED = (
    *("libxcb-cursor0", "libxcb-icccm4", "libxcb-image0", "libxcb-keysyms1", "libxcb-render-util0"),
    *("libxcb-shape0", "libxcb-util1", "libxcb-xkb1", "libxkbcommon0", "libxkbcommon-x11-0"),
)
_OPTIONAL_PLUGINS = ("libqgtk3.so", "libcupsprintersupport.so")  # used where GTK or CUPS is
_START = """\
Run ./solardesk, which is also the command line; ./solardesk-window is for menus and file managers.
To check this copy, run: ./solardesk self-test"""


def build_linux(release: Release, small: bool) -> None:
    python, carried = linux_python(), unpacked("x-libraries", _CARRIED)
    with step("lay out the Linux program"):
        tree = lay_out("linux", python, release, _START)
        for library in carried.glob("usr/lib/x86_64-linux-gnu/*.so.?"):
            copy = shutil.copy(library, tree / "runtime/packages/PySide6/Qt/lib")
            run("patchelf", "--set-rpath", "$ORIGIN", copy)
        for name, mode in (("solardesk", "console"), ("solardesk-window", "window")):
            (tree / name).write_text(fill("solardesk.sh", mode=mode))
            (tree / name).chmod(0o755)
        icon.write_png(tree / "solardesk.png", 256)
        _write_licences(tree, release, carried)
        libraries = "|".join(map(re.escape, " ".join(DEPENDS.values()).split()))
        require_libraries(tree, rf"({libraries})\.so[\d.]*", _OPTIONAL_PLUGINS)
        run("chmod", "--recursive", "u=rwX,go=rX", tree)
    with step(release.deb.name):
        make_deb(tree, release, release.deb, small)
    with step(release.archive.name):
        make_portable(tree)
        gzip = f"--use-compress-program=gzip {'-9' if small else '-4'}"
        run(
            "tar",
            gzip,
            "--owner=0",
            "--group=0",
            "-cf",
            release.archive,
            tree.name,
            cwd=tree.parent,
        )


def make_deb(tree: Path, release: Release, output: Path, small: bool = False) -> None:
    root = fresh(tree.parent / "deb")
    run("cp", "--archive", "--link", tree, fresh(root / "opt") / "solardesk")
    (fresh(root / "usr/bin") / "solardesk").symlink_to("/opt/solardesk/solardesk")
    share = root / "usr/share"
    run("desktop-file-validate", PAYLOAD / "solardesk.desktop")
    shutil.copy(PAYLOAD / "solardesk.desktop", fresh(share / "applications"))
    shutil.copy(PAYLOAD / "solardesk.xml", fresh(share / "mime/packages"))
    shutil.copy(icon.SVG, fresh(share / "icons/hicolor/scalable/apps"))
    for size in icon.SIZES:
        icon.write_png(share / f"icons/hicolor/{size}x{size}/apps/solardesk.png", size)
    (fresh(share / "doc/solardesk") / "copyright").write_text(
        "SolarDesk is under the MIT licence. All terms and credits: /opt/solardesk/licences\n"
    )
    files = [file for file in files_in(root) if not (root / file).is_symlink()]
    sums = (f"{hashlib.md5((root / file).read_bytes()).hexdigest()}  {file}\n" for file in files)
    (fresh(root / "DEBIAN") / "md5sums").write_text("".join(sums))
    size_kb = sum((root / file).stat().st_size for file in files) // 1024
    depends = ", ".join(DEPENDS).replace("libc6", f"libc6 (>= 2.{OLDEST_GLIBC})")
    control = fill("control", version=release.version, size=str(size_kb), depends=depends)
    (root / "DEBIAN/control").write_text(control)
    run("chmod", "--recursive", "u=rwX,go=rX", root)
    compression = ("-Zxz", "-z6") if small else ("-Zzstd", "-z9")
    run("dpkg-deb", "--root-owner-group", *compression, "--build", root, output)


def _write_licences(tree: Path, release: Release, carried: Path) -> None:
    python = unpacked("debian-python", PACKAGES)
    terms = {f"debian/{name}.txt": carried / f"usr/share/doc/{name}/copyright" for name in _CARRIED}
    terms["Python.txt"] = python / "usr/share/doc/python3.11-minimal/copyright"
    versions = ((python / "versions").read_text() + (carried / "versions").read_text()).splitlines()
    lines = [f"    {' '.join(line.split())}" for line in versions]
    heading = "From Debian 12 (their terms are Python.txt and those in debian/)"
    write_licences(tree, release.version, terms, "\n".join([heading, *lines]))
