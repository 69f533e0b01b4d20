"""Puts `solardesk` on a Windows user's PATH, or takes it off: `search_path.py add|remove FOLDER`.

The setup program leaves this to Python because NSIS would cut a long PATH short.
"""

from __future__ import annotations

import ntpath
import sys


def changed_path(path: str, folder: str, wanted: bool) -> str:
    """Every other entry stays exactly as it was written."""

    def ours(entry: str) -> bool:
        return ntpath.normcase(ntpath.normpath(entry)) == ntpath.normcase(ntpath.normpath(folder))

    entries = path.split(";") if path else []
    if wanted:
        return path if any(map(ours, entries)) else ";".join([*entries, folder])
    return ";".join(entry for entry in entries if not ours(entry))


if sys.platform == "win32" and __name__ == "__main__":
    import winreg

    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        try:
            before, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            before, kind = "", winreg.REG_EXPAND_SZ
        after = changed_path(before, sys.argv[2], sys.argv[1] == "add")
        if after and after != before:
            winreg.SetValueEx(key, "Path", 0, kind, after)
        elif after != before:
            winreg.DeleteValue(key, "Path")
