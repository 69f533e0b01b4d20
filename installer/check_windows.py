"""The Windows packages under Wine, as a user who has spaces and Arabic letters in their name."""

from __future__ import annotations

import re
import shutil
from pathlib import Path

from installer import check_use as use
from installer.debian import USER, Sandbox, system_with
from installer.fetch import install_locked
from installer.lock import LOCKS
from installer.screen import Screen, require_exit
from installer.source import Release
from installer.steps import BUILD, DIST, cached, files_in, fresh, require, run, step
from installer.windows import make_setup

# Debian 13's Wine 10, since Debian 12's Wine 8 can't show a Qt 6 window.
_WINE = ("wine", "trixie", ("wine", "wine64", "fonts-dejavu-core", "libfontconfig1"))
_ENVIRONMENT = {
    "WINEDEBUG": "-all",
    # Only our own C++ runtime may be used: Wine has one, and a clean Windows has none.
    "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=;msvcp140,vcruntime140_1=n",
}
# numpy aborts on Wine's ucrtbase.dll, so SolarDesk gets Microsoft's, as on Windows.
_SETTINGS = """REGEDIT4
[HKEY_CURRENT_USER\\Software\\Wine\\DllOverrides]
"ucrtbase"="builtin"
[HKEY_CURRENT_USER\\Software\\Wine\\AppDefaults\\solardesk.exe\\DllOverrides]
"ucrtbase"="native"
[HKEY_CURRENT_USER\\Software\\Wine\\AppDefaults\\pythonw.exe\\DllOverrides]
"ucrtbase"="native"
[HKEY_CURRENT_USER\\Environment]
"Path"="{path}"
"""
_LONG_PATH = ";".join(f"C:/tools/number {number}" for number in range(100))
_PROGRAM = f"C:\\users\\{USER}\\AppData\\Local\\Programs\\SolarDesk"


def wine(*words: str) -> list[str]:
    """Waits until all of Wine has ended, by when its registry is on the disk."""
    return ["sh", "-c", 'wine "$@"; status=$?; wineserver --wait; exit $status', "sh", *words]


def _double_click(file: str) -> list[str]:
    """Windows merges a user's file types with the machine's. In Wine they must be copied there."""
    copy = r"wine reg copy 'HKCU\Software\Classes' 'HKLM\Software\Classes' /s /f"
    return ["sh", "-c", f'{copy} && exec "$@"', "sh", *wine("start", "/wait", file)]


def check_windows(release: Release, reference: use.Reference, screen: Screen) -> None:
    use.require_size(release.setup)
    with step("windows: start Wine"):
        box = _new_windows(screen)
    profile = box.home / ".wine/drive_c/users" / USER
    program = profile / "AppData/Local/Programs/SolarDesk"
    data = profile / "AppData/Local/SolarDesk"
    desktop = use.Desktop("windows", box, screen, data, data / "Cache", _double_click)
    setup = wine(f"/dist/{release.setup.name}", "/S")
    solardesk = wine(f"{_PROGRAM}\\bin\\solardesk.exe")  # Wine cuts a long PATH short

    with step("windows: a silent upgrade keeps the settings and the library"):
        box.run(*wine(_old_setup(box.home).name, "/S"))
        require((program / "runtime/old.py").exists(), "The old version was not installed.")
        kept = use.settle_in(desktop, reference)
        box.run(*setup)
        require(not (program / "runtime/old.py").exists(), "The old version's files are left.")
        require(use.fingerprint(data) == kept, "The user's files were changed.")
        require(list(profile.rglob("Start Menu/Programs/SolarDesk.lnk")), "No Start-menu entry.")
        require(
            "SolarDesk" not in _registry(box, "system"), "It wrote outside the user's registry."
        )
        longer = rf'"{_LONG_PATH};C:[^;"]+SolarDesk\\\\bin"'
        require(re.search(longer, _registry(box, "user")), "The command is not on the PATH.")
        use.require_licences(program)
        use.require_own_place(box, solardesk)
        installed = files_in(program)

    use.check_command_line(desktop, solardesk, _PROGRAM, reference)
    window = wine(f"{_PROGRAM}\\SolarDesk.exe")
    use.check_window(desktop, window, wine(f"{_PROGRAM}\\runtime\\pythonw.exe"))
    _check_setup_waits(desktop, release)
    _check_failed_start(desktop, window, program)
    require(files_in(program) == installed, "The program wrote into its own folder.")

    with step("windows: uninstalling removes what was installed, and no design"):
        designs = [Path(use.DESIGN), Path("runtime/packages", use.DESIGN)]
        for design in designs:
            shutil.copy(box.home / use.DESIGN, program / design)
        kept = use.fingerprint(data)
        box.run(*wine(f"{_PROGRAM}\\Uninstall.exe", "/S"))
        require(files_in(program) == sorted(designs), f"Left: {files_in(program)[:10]}")
        require(use.fingerprint(data) == kept, "The user's files were changed.")
        require(not list(profile.rglob("SolarDesk.lnk")), "A shortcut is left.")
        registry = _registry(box, "user")
        traces = ("SolarDesk.Design", ".solardesk]", "Uninstall\\\\SolarDesk")
        require(not any(trace in registry for trace in traces), "Registry entries are left.")
        require(f'"{_LONG_PATH}"' in registry, "The user's PATH is not as it was.")

    run("unzip", "-q", release.zip, "-d", box.home)
    use.check_portable(
        desktop, box.home / "SolarDesk", lambda top: wine(f"{top}/bin/solardesk.exe"), reference
    )
    shutil.rmtree(box.folder)


def _new_windows(screen: Screen) -> Sandbox:
    aid = cached("ucrt", [LOCKS / "wine.txt"], lambda to: install_locked("wine", "windows", to))
    mounts = {"/dist": DIST, str(screen.socket): screen.socket}
    box = Sandbox(
        system_with(*_WINE), BUILD / "check-windows", _ENVIRONMENT | screen.environment, mounts
    )
    (box.home / "settings.reg").write_text(_SETTINGS.format(path=_LONG_PATH))
    box.run(*wine("regedit", "/S", "settings.reg"))
    library = box.home / ".wine/drive_c/windows/system32/ucrtbase.dll"
    library.unlink()
    shutil.copy(next(aid.rglob("ucrtbase.dll")), library)
    return box


def _old_setup(folder: Path) -> Path:
    """A setup of an earlier version, which holds one file that this version has not."""
    tree = fresh(BUILD / "old-windows") / "SolarDesk"
    fresh(tree / "runtime").joinpath("old.py").write_text("")
    make_setup(tree, Release("0.1"), folder / "old-setup.exe")
    return folder / "old-setup.exe"


def _registry(box: Sandbox, part: str) -> str:
    return (box.home / f".wine/{part}.reg").read_text("utf-8")


def _check_setup_waits(desktop: use.Desktop, release: Release) -> None:
    """One Wine runs both programs: the setup starts once the window has been seen."""
    script = (
        'wine "$1" & until [ -e go ]; do sleep 1; done; '
        'wine "$2" /S; status=$?; wineserver --kill; exit $status'
    )
    programs = (f"{_PROGRAM}\\SolarDesk.exe", f"/dist/{release.setup.name}")
    command = desktop.box.command("sh", "-c", script, "sh", *programs)
    with (
        step("windows: the setup leaves an open SolarDesk alone"),
        desktop.screen.started(command) as both,
    ):
        desktop.screen.wait_for(".+ SolarDesk", both)
        (desktop.box.home / "go").touch()
        require_exit(both, 5)


def _check_failed_start(desktop: use.Desktop, window: list[str], program: Path) -> None:
    library = program / "runtime/packages/PySide6/Qt6Widgets.dll"
    hidden = library.rename(library.with_suffix(".hidden"))
    command = desktop.box.command(*window)
    with (
        step("windows: a damaged installation is told in a dialog"),
        desktop.screen.started(command) as app,
    ):
        dialog = desktop.screen.wait_for("SolarDesk", app)
        desktop.screen.photograph("windows-failed-start")
        desktop.screen.press(dialog, "Return")
        require_exit(app, 1)
        use.require_logged(desktop, "could not start")
    hidden.rename(library)
