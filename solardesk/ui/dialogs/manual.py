"""The manual, read from the Markdown pages that ship with the program."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QDesktopServices,
    QImageReader,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QDialog, QLineEdit, QListWidget, QTextBrowser, QWidget

from solardesk.paths import manual
from solardesk.text import tr
from solardesk.ui.theme import colours
from solardesk.ui.widgets.controls import Button, hbox, vbox

_INDEX = "README.md"
_PICTURE_WIDTH = 680


class ManualViewer(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self.resize(1020, 640)
        self.page: Path | None = None
        self._history: list[tuple[Path, int]] = []
        self._pages = _pages()
        self.contents = QListWidget()
        self.contents.addItems([_title(page) for page in self._pages])
        self.contents.setFixedWidth(230)
        self.contents.setWordWrap(True)
        self.contents.setSpacing(3)
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.contents.currentRowChanged.connect(self._open_listed)
        self.browser = QTextBrowser(openLinks=False)
        self.browser.anchorClicked.connect(self.follow)
        for english in (self.contents, self.browser):
            english.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.back = Button(tr("Back"), self._go_back)
        self.finder = QLineEdit(placeholderText=tr("Find on this page"))
        self.finder.returnPressed.connect(self._find)

        row, column, top = hbox(self, 10), vbox(), hbox()
        row.setContentsMargins(10, 10, 10, 10)
        row.addWidget(self.contents)
        row.addLayout(column, 1)
        column.addLayout(top)
        column.addWidget(self.browser, 1)
        top.addWidget(self.back)
        top.addWidget(self.finder, 1)
        top.addWidget(Button(tr("Close"), self.close))
        self.browser.setFocus()

    def open_page(self, page: str | Path, heading: str = "") -> None:
        """`page` is within the manual, or a full path; `heading` is a heading or its anchor."""
        if self.page is not None:
            self._history.append((self.page, self.browser.verticalScrollBar().value()))
        self._load(manual(str(page)).resolve())
        document = self.browser.document()
        for block in _blocks(document) if heading else ():
            if block.blockFormat().headingLevel() and _anchor(block.text()) == _anchor(heading):
                self.browser.setTextCursor(QTextCursor(block))
                top = document.documentLayout().blockBoundingRect(block).top()
                document.documentLayout().blockBoundingRect(document.lastBlock())  # lays it all out
                self.browser.verticalScrollBar().setValue(round(top) - 10)
                break

    def follow(self, link: QUrl) -> None:
        if link.scheme() in ("http", "https"):
            QDesktopServices.openUrl(link)
        elif self.page is not None:
            target = (self.page.parent / link.path()).resolve() if link.path() else self.page
            if target in self._pages:
                self.open_page(target, link.fragment())

    def _load(self, page: Path) -> None:
        self.page = page
        try:
            text = page.read_text(encoding="utf-8")
        except OSError:
            text = tr("This page of the manual is missing.")
        self.browser.setSearchPaths([str(page.parent)])
        features = QTextDocument.MarkdownFeature
        document = self.browser.document()
        document.setMarkdown(text, features.MarkdownDialectGitHub | features.MarkdownNoHTML)
        _dress(document, page.parent)
        self.browser.moveCursor(QTextCursor.MoveOperation.Start)
        self.back.setEnabled(bool(self._history))
        self.contents.blockSignals(True)
        self.contents.setCurrentRow(self._pages.index(page) if page in self._pages else -1)
        self.contents.blockSignals(False)

    def _open_listed(self, row: int) -> None:
        if row >= 0:
            self.open_page(self._pages[row])

    def _go_back(self) -> None:
        page, place = self._history.pop()
        self._load(page)
        self.browser.verticalScrollBar().setValue(place)

    def _find(self) -> None:
        if not self.browser.find(self.finder.text()):
            self.browser.moveCursor(QTextCursor.MoveOperation.Start)
            self.browser.find(self.finder.text())


def _pages() -> list[Path]:
    """The index, then the pages in the order that it names them, then any others."""
    root = manual().resolve()
    index = root / _INDEX
    text = index.read_text(encoding="utf-8") if index.is_file() else ""
    named = [(root / link).resolve() for link in re.findall(r"\]\(([^)#]+\.md)", text)]
    found = sorted(root.rglob("*.md"))
    return [page for page in dict.fromkeys((index, *named, *found)) if page in found]


def _title(page: Path) -> str:
    with page.open(encoding="utf-8") as file:
        return file.readline().strip("# \n") or page.stem


def _anchor(heading: str) -> str:
    return re.sub(r"[^\w-]", "", heading.strip().lower().replace(" ", "-"))


def _blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    block = document.begin()
    while block.isValid():
        yield block
        block = block.next()


def _dress(document: QTextDocument, folder: Path) -> None:
    """Qt's plain Markdown is cramped: give it margins, ruled tables and pictures that fit."""
    editing = QTextCursor(document)
    editing.beginEditBlock()
    document.setDocumentMargin(20)
    for block in _blocks(document):
        cursor, look = QTextCursor(block), block.blockFormat()
        if look.headingLevel():
            look.setTopMargin(20 if block.position() else 0)
            look.setBottomMargin(6)
        elif look.nonBreakableLines() or look.hasProperty(look.Property.BlockCodeLanguage):
            look.setBackground(QColor(colours().desk))
            look.setNonBreakableLines(False)
        elif cursor.currentTable() is None:
            look.setBottomMargin(4 if block.textList() else 8)
        cursor.setBlockFormat(look)
        runs: list[Any] = block.textFormats()  # its fields are missing from the type stubs
        for run in runs:
            cursor.setPosition(block.position() + run.start)
            cursor.setPosition(cursor.position() + run.length, QTextCursor.MoveMode.KeepAnchor)
            cursor.mergeCharFormat(_adjustment(run.format, folder))
    for table in document.rootFrame().childFrames():
        if isinstance(table, QTextTable):
            ruled = table.format()
            ruled.setBorder(1)
            ruled.setBorderCollapse(True)
            ruled.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
            ruled.setBorderBrush(QColor(colours().line))
            ruled.setCellPadding(4)
            ruled.setTopMargin(6)
            ruled.setBottomMargin(10)
            table.setFormat(ruled)
    editing.endEditBlock()


def _adjustment(run: QTextCharFormat, folder: Path) -> QTextCharFormat:
    change = QTextCharFormat()
    if run.isImageFormat():
        width = QImageReader(str(folder / run.toImageFormat().name())).size().width()
        change.setProperty(change.Property.ImageWidth, float(min(max(width, 16), _PICTURE_WIDTH)))
    elif run.fontFixedPitch():
        change.setProperty(change.Property.FontPixelSize, 12)
    return change
