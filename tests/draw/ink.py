"""Where text lands when something is painted, to find what is clipped or written over."""

from contextlib import contextmanager
from dataclasses import dataclass
from unittest import mock

from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from solardesk.draw.lettering import LEADING, SHARE_BEFORE, Lettering


@dataclass(frozen=True)
class Written:
    text: str
    box: QRectF
    size: float


@contextmanager
def watched_painter(width, height):
    """Gives a painter, its white image, and the list that each piece of text is added to."""
    written = []
    really_paint = Lettering.paint

    def paint(self, painter, x, top, colour, lines=None):
        if self.text.strip():
            count = self.lines if lines is None else len(lines)
            left = x - SHARE_BEFORE[self.anchor] * self.width
            box = QRectF(left, top, self.width, count * self.size * LEADING)
            box.adjust(0.1, 0.22 * self.size, -0.1, -0.22 * self.size)  # the space between lines
            text = self.text.translate({0x2066: None, 0x2069: None, 0xA0: " "})
            size = self.size * painter.transform().m11()
            if count:
                written.append(Written(text, painter.transform().mapRect(box), size))
        really_paint(self, painter, x, top, colour, lines)

    image = QImage(round(width), round(height), QImage.Format.Format_RGB32)
    image.fill("white")
    with mock.patch.object(Lettering, "paint", paint), QPainter(image) as painter:
        yield painter, image, written


def faults(written, within):
    """Text that leaves `within`, and pairs of texts that overlap."""
    outside = [
        each.text for each in written if not within.adjusted(-1, -1, 1, 1).contains(each.box)
    ]
    downwards = sorted(written, key=lambda each: each.box.top())
    crossing = []
    for index, upper in enumerate(downwards):
        for lower in downwards[index + 1 :]:
            if lower.box.top() >= upper.box.bottom():
                break
            if lower.box.intersects(upper.box):
                crossing.append((upper.text, lower.text))
    return outside + crossing


def find(written, text):
    return next(each.box for each in written if each.text == text)
