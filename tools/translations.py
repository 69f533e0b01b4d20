"""Keep Qt's translation files in step with the source.

    python -m tools.translations             update every .ts file and compile its .qm
    python -m tools.translations am          the same, and start a new language
    python -m tools.translations --check     change nothing; exit with 1 if anything is amiss

Translate a .ts file in Qt Linguist (`pyside6-linguist`) or a text editor, then run this again.
"""

from __future__ import annotations

import argparse
import ast
import importlib
import re
import string
import subprocess
import sys
import xml.etree.ElementTree as ElementTree
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import PySide6

import solardesk
from solardesk.design.section import Section
from solardesk.draw.languages import CONTEXT
from solardesk.files.shipped import shipped_texts
from solardesk.paths import resource

PACKAGE = Path(solardesk.__file__).parent
_MARKERS = ("tr", "Phrase", "mark")
Nodes = list[ast.Call | ast.ClassDef]
_WORD = re.compile(r"[A-Za-z]{2}")


@dataclass(frozen=True)
class Entry:
    translation: str = ""
    finished: bool = False
    comment: str = ""  # the translator's own


@cache
def _files(package: Path) -> list[tuple[Path, Nodes]]:
    """Each source file, with its calls and classes."""
    found = []
    for path in sorted(package.rglob("*.py")):
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8"), str(path)))
        found.append((path, [n for n in nodes if isinstance(n, ast.Call | ast.ClassDef)]))
    return found


def _first_arguments(nodes: Nodes) -> Iterator[ast.expr]:
    """Of every call of `tr`, `Phrase` or `mark`; both arms of a conditional count."""
    for node in nodes:
        if isinstance(node, ast.Call) and node.args and getattr(node.func, "id", "") in _MARKERS:
            waiting = [node.args[0]]
            while waiting:
                argument = waiting.pop()
                if isinstance(argument, ast.IfExp):
                    waiting += [argument.orelse, argument.body]
                else:
                    yield argument


def literal_texts(package: Path = PACKAGE) -> Iterator[str]:
    for _, nodes in _files(package):
        for argument in sorted(_first_arguments(nodes), key=lambda a: (a.lineno, a.col_offset)):
            if isinstance(argument, ast.Constant) and isinstance(argument.value, str):
                yield argument.value


def built_texts(package: Path = PACKAGE) -> list[str]:
    """The places where a text is put together before it is translated, so that it can't be."""
    return [
        f"{path.relative_to(package.parent).as_posix()}:{argument.lineno}"
        for path, nodes in _files(package)
        for argument in _first_arguments(nodes)
        if isinstance(argument, ast.JoinedStr | ast.BinOp)
        or (isinstance(argument, ast.Call) and getattr(argument.func, "attr", "") == "format")
    ]


def _sections() -> list[type[Section]]:
    for path, nodes in _files(PACKAGE):
        classes = (node for node in nodes if isinstance(node, ast.ClassDef))
        if any(getattr(base, "id", "") == "Section" for node in classes for base in node.bases):
            parts = path.relative_to(PACKAGE.parent).with_suffix("").parts
            importlib.import_module(".".join(parts).removesuffix(".__init__"))
    found = [Section]
    for section in found:
        found += section.__subclasses__()
    ours = (section for section in found[1:] if section.__module__.startswith("solardesk."))
    return sorted(ours, key=lambda section: (section.__module__, section.__qualname__))


def declared_texts() -> Iterator[str]:
    for section in _sections():
        for spec in section.specs().values():
            yield from (spec.label, spec.help, *spec.choices.values())
            yield from filter(_WORD.search, spec.columns)


def source_texts() -> list[str]:
    """Each once, in the order of the source, so that a translator sees related texts together."""
    texts = (*declared_texts(), *literal_texts(), *shipped_texts())
    return [text for text in dict.fromkeys(texts) if text]


def catalogues() -> list[Path]:
    return sorted(resource("translations").glob("solardesk_*.ts"))


def read_catalogue(path: Path) -> dict[str, Entry]:
    entries = {}
    for message in ElementTree.parse(path).iter("message"):
        text = message.findtext("translation") or ""
        finished = bool(text) and message.find("translation[@type]") is None
        comment = message.findtext("translatorcomment") or ""
        entries[message.findtext("source") or ""] = Entry(text, finished, comment)
    return entries


def write_catalogue(path: Path, entries: Mapping[str, Entry]) -> None:
    code = path.stem.partition("_")[2]
    root = ElementTree.Element("TS", version="2.1", language=code, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source, entry in entries.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        if entry.comment:
            ElementTree.SubElement(message, "translatorcomment").text = entry.comment
        state = {} if entry.finished else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = entry.translation
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{body}\n", encoding="utf-8", newline="\n")


def update_catalogue(path: Path, sources: Iterable[str]) -> None:
    """Translations are kept, new texts come in unfinished, and texts no longer used go."""
    old = read_catalogue(path) if path.exists() else {}
    write_catalogue(path, {source: old.get(source, Entry()) for source in sources})


def compile_catalogue(path: Path) -> None:
    lrelease = Path(PySide6.__file__).with_name("lrelease")
    options = ["-silent", "-nounfinished", "-qm", str(path.with_suffix(".qm"))]
    subprocess.run([str(lrelease), str(path), *options], check=True)


def placeholders(text: str) -> set[tuple[str, str | None, str | None]] | None:
    """The fields with their formats; None if the braces are out of order."""
    try:
        return {(f[1], f[2], f[3]) for f in string.Formatter().parse(text) if f[1] is not None}
    except ValueError:
        return None


def untranslated(path: Path, sources: Iterable[str]) -> list[str]:
    entries = read_catalogue(path)
    return [source for source in sources if not entries.get(source, Entry()).finished]


def mismatched(path: Path) -> list[str]:
    """Texts whose translation has other {placeholders}."""
    return [
        source
        for source, entry in read_catalogue(path).items()
        if entry.finished and placeholders(entry.translation) != placeholders(source)
    ]


def stale(path: Path) -> list[str]:
    """Texts for which the .qm file does not give what the .ts file holds."""
    from PySide6.QtCore import QTranslator

    translator = QTranslator()
    translator.load(str(path.with_suffix(".qm")))
    return [
        source
        for source, entry in read_catalogue(path).items()
        if (translator.translate(CONTEXT, source) or "") != entry.translation * entry.finished
    ]


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description="Update and compile the translation files.")
    parser.add_argument("new", nargs="*", metavar="CODE", help="a language to start, such as am")
    parser.add_argument("--check", action="store_true", help="change nothing")
    options = parser.parse_args(arguments)
    sources = source_texts()
    faults = [f"{place}: the text is not a plain literal" for place in built_texts()]
    new = [] if options.check else options.new
    unfinished = 0
    for path in sorted(
        {*catalogues(), *(resource("translations", f"solardesk_{c}.ts") for c in new)}
    ):
        if not options.check:
            update_catalogue(path, sources)
            compile_catalogue(path)
        missing = len(untranslated(path, sources))
        print(f"{path.name}: {len(sources) - missing} of {len(sources)} texts are translated")
        unfinished += missing
        faults += [f"{path.name}: other placeholders in {text!r}" for text in mismatched(path)]
        faults += [f"{path.name}: the .qm is out of date for {text!r}" for text in stale(path)[:5]]
    for fault in faults:
        print(fault, file=sys.stderr)
    return int(bool(faults or (options.check and unfinished)))


if __name__ == "__main__":
    sys.exit(main())
