"""The Linux packages in a Debian 12 folder with their dependencies, no Python and no network."""

from __future__ import annotations

import shlex
import shutil
from pathlib import Path

from installer import check_use as use
from installer.debian import OLDEST, Sandbox, system_with
from installer.linux import DEPENDS, make_deb
from installer.screen import Screen
from installer.source import Release
from installer.steps import BUILD, DIST, fresh, require, run, step

_PROGRAM = "/opt/solardesk"
_MENU_ENTRY = "usr/share/applications/solardesk.desktop"


def check_linux(release: Release, reference: use.Reference, screen: Screen) -> None:
    use.require_size(release.deb)
    system = system_with("desktop", OLDEST, [*DEPENDS, "shared-mime-info"])
    require(not list(system.glob("usr/bin/python*")), "The Debian folder has a Python.")
    mounts = {"/dist": DIST, str(screen.socket): screen.socket}
    box = Sandbox(system, BUILD / "check-linux", screen.environment, mounts)
    changes = box.folder / "changes"
    program, data = changes / _PROGRAM.lstrip("/"), box.home / ".local/share/SolarDesk"

    def double_click(file: str) -> list[str]:
        entry = (changes / _MENU_ENTRY).read_text("utf-8").splitlines()
        words = shlex.split(next(line[5:] for line in entry if line.startswith("Exec=")))
        return [file if word == "%f" else word for word in words]

    desktop = use.Desktop("linux", box, screen, data, box.home / ".cache/SolarDesk", double_click)

    with step("linux: an upgrade keeps the settings and the library"):
        box.run("dpkg", "--install", _old_deb(box.home).name, root=True)
        require((program / "old.py").exists(), "The old version was not installed.")
        kept = use.settle_in(desktop, reference)
        box.run("dpkg", "--install", f"/dist/{release.deb.name}", root=True)
        require(not (program / "old.py").exists(), "The old version's files are left.")
        require(use.fingerprint(data) == kept, "The user's files were changed.")
        box.run("grep", "application/x-solardesk:\\*.solardesk", "/usr/share/mime/globs2")
        box.run("test", "-f", "/usr/share/icons/hicolor/48x48/apps/solardesk.png")
        use.require_licences(program)
        use.require_own_place(box, ["solardesk"])

    use.check_command_line(desktop, ["solardesk"], _PROGRAM, reference)
    window = [f"{_PROGRAM}/solardesk-window"]
    use.check_window(desktop, window, [f"{_PROGRAM}/runtime/bin/python3.11"])
    with step("linux: a start that fails is logged"):
        box.run("env", "QT_QPA_PLATFORM=none", *window, status=1)
        use.require_logged(desktop, "could not start")

    with step("linux: uninstalling removes what was installed, and no design"):
        box.run("solardesk", "examples", root=True)  # who could leave bytecode behind
        box.run("cp", use.DESIGN, _PROGRAM, root=True)
        kept = use.fingerprint(data)
        box.run("dpkg", "--purge", "solardesk", root=True)
        left = box.run("find", "/opt", "/usr", "-ipath", "*solardesk*").splitlines()
        require(left == [_PROGRAM, f"{_PROGRAM}/{use.DESIGN}"], f"Left: {left[:10]}")
        require(use.fingerprint(data) == kept, "The user's files were changed.")

    run("tar", "--extract", "--file", release.archive, "--directory", box.home)
    use.check_portable(desktop, box.home / "SolarDesk", lambda top: [f"{top}/solardesk"], reference)
    shutil.rmtree(box.folder)


def _old_deb(folder: Path) -> Path:
    """A package of an earlier version, which holds one file that this version has not."""
    tree = fresh(fresh(BUILD / "old-linux") / "SolarDesk")
    (tree / "old.py").write_text("")
    make_deb(tree, Release("0.1"), folder / "old.deb")
    return folder / "old.deb"
