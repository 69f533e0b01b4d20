"""A full sheet of every example, from its result to the PDF on the disk.

Before each run every cache of the engine and of shaped text is emptied, so the time holds the
risk trials, the area curve and the cover study. Imports and compiling are done beforehand.
"""

import sys
import tempfile
import time
from pathlib import Path

import solardesk
from solardesk.draw import lettering
from solardesk.files.designs import example_names
from solardesk.sheet import write_sheet

TARGET_S = 2.0
REPEATS = 3


def empty_caches():
    for name, module in list(sys.modules.items()):
        if name.startswith(("solardesk.engine", "solardesk.report")):
            for value in vars(module).values():
                if hasattr(value, "cache_clear") and value.cache_info().maxsize is not None:
                    value.cache_clear()
    lettering._store.shaped.clear()


def measure(name, language, path):
    empty_caches()
    result = solardesk.run(solardesk.load(name))
    start, busy = time.perf_counter(), time.process_time()
    pages = write_sheet(result, path, language)
    return time.perf_counter() - start, time.process_time() - busy, pages


def main():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "sheet.pdf")
        for name in example_names():
            for language in ("en", "ar"):
                runs = [measure(name, language, path) for _ in range(REPEATS)]
                seconds, busy_s, pages = map(min, zip(*runs, strict=True))
                size_kb = path.stat().st_size / 1000
                print(
                    f"{name:22} {language}  {pages:2} pages  {size_kb:4.0f} kB  "
                    f"{seconds:5.2f} s  (target {TARGET_S:g} s; {busy_s:.2f} s of processor time)"
                )


if __name__ == "__main__":
    main()
