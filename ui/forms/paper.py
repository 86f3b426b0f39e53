"""Showing a PDF."""

from __future__ import annotations

from PySide6.QtCore import QBuffer, QByteArray, QIODevice, QRectF, QSize, QSizeF, Qt, Signal
from PySide6.QtGui import QImage, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtPdf import QPdfDocument
from PySide6.QtWidgets import QScrollArea, QSizePolicy, QWidget

from blokpost.books.settings import Settings
from blokpost.text import _
from forms import graph
from forms.sheet import Box
from ui.widgets.factory import Kit

GAP = 6
# A page that is read is shown at most this much larger than its paper.
LARGEST = 1.25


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

    def _places(self, sizes: list[QSizeF]) -> list[QRectF]:
        wide = sum(size.width() for size in sizes)
        scale = min(
            (self.width() - GAP * len(sizes)) / wide, self.height() / max(s.height() for s in sizes)
        )
        x, places = (self.width() - wide * scale - GAP * (len(sizes) - 1)) / 2, []
        for size in sizes:
            places.append(QRectF(x, 0, size.width() * scale, size.height() * scale))
            x += size.width() * scale + GAP
        return places

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._pdf or not self._pdf.sizes:
            return
        with QPainter(self) as painter:
            for page, place in enumerate(self._places(self._pdf.sizes)):
                if place.intersects(event.rect()):
                    image = self._pdf.image(
                        page, (place.size() * self.devicePixelRatioF()).toSize()
                    )
                    if self._settings.theme == "night":
                        image.invertPixels()
                    painter.drawImage(place, image)


class _Pages(Preview):
    """Each page as wide as the room, one below the other."""

    def _places(self, sizes: list[QSizeF]) -> list[QRectF]:
        y, places = 0.0, []
        for size in sizes:
            size = size * min(self.width() / size.width(), LARGEST * self.logicalDpiX() / 72)
            places.append(QRectF((self.width() - size.width()) / 2, y, size.width(), size.height()))
            y += size.height() + GAP
        return places

    def fit(self) -> None:
        places = self._places(self._pdf.sizes if self._pdf else [])
        self.setMinimumHeight(int(places[-1].bottom()) if places else 0)


class Reader(QScrollArea):
    """A preview that scrolls, so that a tall form can be read in a low room."""

    def __init__(self, kit: Kit, settings: Settings) -> None:
        super().__init__()
        self.pages = _Pages(kit, settings)
        self.pages.resized.connect(self.pages.fit)
        self.setAccessibleName(self.pages.accessibleName())
        self.setWidgetResizable(True)
        # A bar that came and went would change the width, and so the height that calls for it.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setWidget(self.pages)

    def display(self, data: bytes) -> None:
        self.pages.display(data)
        self.pages.fit()
