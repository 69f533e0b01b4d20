"""A firm's logo: any common picture in, a small PNG out."""

from __future__ import annotations

from os import PathLike
from pathlib import Path

from PySide6.QtCore import QBuffer, QSize, Qt
from PySide6.QtGui import QImage, QImageReader, QImageWriter, QPainter

from solardesk.files.atomic import read_limited
from solardesk.notices import InputError
from solardesk.text import Phrase

LOGO_SUFFIXES = ("png", "jpg", "jpeg", "svg", "bmp", "gif", "webp")
_LARGEST = QSize(900, 360)  # over 400 dots an inch at the size that it is printed
_LIMIT_MB = 20


def read_logo(path: str | PathLike[str]) -> bytes:
    """Raises `InputError` for a file that is no picture."""
    source = QBuffer()
    source.setData(read_limited(path, _LIMIT_MB))
    reader = QImageReader(source)
    reader.setAutoTransform(True)
    if bytes(reader.format().data()).startswith(b"svg"):
        reader.setScaledSize(reader.size().scaled(_LARGEST, Qt.AspectRatioMode.KeepAspectRatio))
    image = reader.read()
    if image.isNull():
        raise InputError(
            Phrase(
                "{file} is not a picture that can be read. Use PNG or JPEG.", file=Path(path).name
            )
        )
    if image.width() > _LARGEST.width() or image.height() > _LARGEST.height():
        image = image.scaled(
            _LARGEST, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
        )
    png = QBuffer()
    QImageWriter(png, b"png").write(_on_white(image))
    return bytes(png.data().data())


def _on_white(image: QImage) -> QImage:
    """Some printers turn transparency black."""
    flat = QImage(image.size(), QImage.Format.Format_RGB32)
    flat.fill(Qt.GlobalColor.white)
    painter = QPainter(flat)
    painter.drawImage(flat.rect(), image)
    painter.end()
    return flat
