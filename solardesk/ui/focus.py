"""The order in which Tab goes through the window.

Fields and panels are made only when they are first shown, so Qt's own order, that of their
making, would jump about. The layouts give the order instead.
"""

from __future__ import annotations

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLayout, QScrollArea, QSplitter, QWidget


def move_focus(root: QWidget, forwards: bool) -> bool:
    """Give the focus to the next control under `root`. False if it is on none of them."""
    controls = list(tab_stops(root))
    current: QWidget | None = root.focusWidget()
    while current is not None and current not in controls:
        current = current.parentWidget()
    if current is None:
        return False
    following = controls[(controls.index(current) + (1 if forwards else -1)) % len(controls)]
    reasons = Qt.FocusReason
    following.setFocus(reasons.TabFocusReason if forwards else reasons.BacktabFocusReason)
    keep_in_view(following, min(following.height() // 2, 100))
    return True


def keep_in_view(widget: QWidget, y: int) -> None:
    """Scroll whatever holds the widget until that height in it can be seen."""
    holder = widget.parentWidget()
    while holder is not None:
        if isinstance(holder, QScrollArea) and (content := holder.widget()) is not None:
            place = widget.mapTo(content, widget.rect().topLeft())
            holder.ensureVisible(holder.horizontalScrollBar().value(), place.y() + y, 0, 70)
        holder = holder.parentWidget()


def tab_stops(item: QWidget | QLayout | None, hidden: bool = False) -> Iterator[QWidget]:
    """The controls under `item`, in the order of its layouts; with `hidden`, idle ones too."""
    if isinstance(item, QLayout):
        for entry in map(item.itemAt, range(item.count())):
            if entry is not None:
                yield from tab_stops(entry.widget() or entry.layout(), hidden)
        return
    if item is None or not (hidden or (item.isVisible() and item.isEnabled())):
        return
    takes_focus = item.focusPolicy() & Qt.FocusPolicy.TabFocus and item.focusProxy() is None
    if takes_focus:
        yield item
    if isinstance(item, QScrollArea):
        yield from tab_stops(item.widget(), hidden)
    elif isinstance(item, QSplitter):
        for index in range(item.count()):
            yield from tab_stops(item.widget(index), hidden)
    elif item.layout() is not None:
        yield from tab_stops(item.layout(), hidden)
    elif not takes_focus:
        for child in item.children():
            if isinstance(child, QWidget) and not child.isWindow():
                yield from tab_stops(child, hidden)
