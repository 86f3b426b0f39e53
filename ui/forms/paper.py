"""Showing a PDF."""

from __future__ import annotations

from PySide6.QtCore import QBuffer, QByteArray, QIODevice, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QImage, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtPdf import QPdfDocument
from PySide6.QtWidgets import QSizePolicy, QWidget

from blokpost.books.settings import Settings
from blokpost.text import _
from forms import graph
from forms.sheet import Box
from ui.widgets.factory import Kit


class Pdf:
    def __init__(self, data: bytes) -> None:
        self._buffer = QBuffer()
        self._buffer.setData(QByteArray(data))
        self._buffer.open(QIODevice.OpenModeFlag.ReadOnly)
        self.document = QPdfDocument()
        self.document.load(self._buffer)
        self.sizes = [
            self.document.pagePointSize(page) for page in range(self.document.pageCount())
        ]

    def image(self, page: int, size: QSize) -> QImage:
        image = QImage(size, QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            painter.drawImage(0, 0, self.document.render(page, size))
        return image


class Preview(QWidget):
    """Every page, side by side and whole. At night it is drawn light on dark."""

    resized = Signal()

    def __init__(self, kit: Kit, settings: Settings) -> None:
        super().__init__()
        self._settings = settings
        self.data = b""
        self._pdf: Pdf | None = None
        self.setAccessibleName(kit.say(_("Preview")))
        self.setMinimumSize(240, 200)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def display(self, data: bytes) -> None:
        self.data, self._pdf = data, Pdf(data) if data else None
        self.update()

    def page(self) -> Box:
        """Of this widget's own shape, and such that a graph's numbers are as large as its text."""
        pixel = graph.SIZE / self.font().pointSizeF() * 25.4 / self.logicalDpiY()
        return Box(0, 0, self.width() * pixel, self.height() * pixel)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.resized.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._pdf or not self._pdf.sizes:
            return
        sizes, gap = self._pdf.sizes, 6
        wide = sum(size.width() for size in sizes)
        scale = min(
            (self.width() - gap * len(sizes)) / wide, self.height() / max(s.height() for s in sizes)
        )
        x = (self.width() - wide * scale - gap * (len(sizes) - 1)) / 2
        with QPainter(self) as painter:
            for page, size in enumerate(sizes):
                image = self._pdf.image(page, (size * scale * self.devicePixelRatioF()).toSize())
                if self._settings.theme == "night":
                    image.invertPixels()
                painter.drawImage(QRectF(x, 0, size.width() * scale, size.height() * scale), image)
                x += size.width() * scale + gap
