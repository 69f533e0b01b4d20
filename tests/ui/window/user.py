"""Works the window through its keys and buttons."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication

from solardesk.ui.widgets.field import Field

PATIENCE_MS = 240_000  # the first simulation on a machine compiles its time loop


class Dialogs:
    """The buttons that will be pressed in message boxes, and the files that will be chosen."""

    def __init__(self):
        self.answers, self.files, self.texts, self.unexpected = [], [], [], []
        self.log_expected = False

    def answer(self, box):
        self.texts.append(box.text())
        buttons = {button.text(): button for button in box.buttons()}
        if self.answers and self.answers[0] in buttons:
            buttons[self.answers.pop(0)].click()
        else:
            self.unexpected.append(box.text())


class User:
    def __init__(self, window, qtbot):
        self.window, self.document, self.qtbot = window, window.document, qtbot

    @property
    def design(self):
        return self.document.design

    @property
    def figures(self):
        return [card.value.text() for card in self.window.headline.cards]

    @property
    def warnings(self):
        return [line.label.text() for line in self.window.notices.lines]

    def wait(self):
        """Until the headline and the panel show the design."""

        def settled():
            return self.document.current and getattr(self.window.results.panel, "current", True)

        self.qtbot.waitUntil(lambda: settled() or bool(self.document.failure), timeout=PATIENCE_MS)
        return self

    def field(self, key):
        self.window.reveal(key)
        return next(f for f in self.window.inputs.findChildren(Field) if f.key == key)

    def shown_keys(self):
        return {field.key for field in self.window.findChildren(Field) if field.isVisible()}

    def type(self, key, text, enter=True):
        field = self.field(key)
        line = field.editor.focusProxy()
        line.selectAll()
        if text.isascii() and text:
            QTest.keyClicks(line, text)
        else:
            line.insert(text)
        if enter:
            QTest.keyClick(line, Qt.Key.Key_Return)
        return field

    def choose(self, key, choice):
        box = self.field(key).editor.box
        box.choose(choice)
        box.activated.emit(box.currentIndex())

    def paste(self, widget, text):
        QGuiApplication.clipboard().setText(text)
        QTest.keySequence(widget, QKeySequence(QKeySequence.StandardKey.Paste))

    def click(self, text, within=None):
        buttons = (within or self.window).findChildren(QAbstractButton)
        button = next(b for b in buttons if b.text().strip() == text and b.isVisible())
        QTest.mouseClick(button, Qt.MouseButton.LeftButton)

    def press(self, keys):
        self.qtbot.waitUntil(self.window.isActiveWindow)
        QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(keys))

    def menu(self, name):
        self.window.menus.named[name].trigger()
