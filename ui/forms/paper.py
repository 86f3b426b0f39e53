"""Showing and printing a PDF."""

from __future__ import annotations

from PySide6.QtCore import QBuffer, QByteArray, QIODevice, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QImage, QPageLayout, QPageSize, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtPdf import QPdfDocument
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QSizePolicy, QWidget

from blokpost.errors import BlokpostError
from blokpost.files import write_document
from blokpost.text import Text, _
from ui.desk.live_post import Desk

FINEST_DPI = 600


class PrintError(BlokpostError):
    pass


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

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self.data = b""
        self._pdf: Pdf | None = None
        self.setAccessibleName(desk.kit.say(_("Preview")))
        self.setMinimumSize(240, 200)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def display(self, data: bytes) -> None:
        self.data, self._pdf = data, Pdf(data) if data else None
        self.update()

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
                if self._desk.settings.theme == "night":
                    image.invertPixels()
                painter.drawImage(QRectF(x, 0, size.width() * scale, size.height() * scale), image)
                x += size.width() * scale + gap


def ask_printer(parent: QWidget, name: str, one_copy: bool = False) -> QPrinter | None:
    """The system's print dialog. None if it was cancelled."""
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(name)
    printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    dialog = QPrintDialog(printer, parent)
    dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
    accepted = dialog.exec()
    dialog.deleteLater()
    if one_copy:  # a second copy must say that it is a duplicate
        printer.setCopyCount(1)
    return printer if accepted else None


def print_pdf(printer: QPrinter, data: bytes) -> None:
    """At true size: a millimetre of the PDF is a millimetre of paper."""
    pdf, painter = Pdf(data), QPainter()
    landscape = pdf.sizes[0].width() > pdf.sizes[0].height()
    printer.setPageOrientation(
        QPageLayout.Orientation.Landscape if landscape else QPageLayout.Orientation.Portrait
    )
    printer.setFullPage(True)
    failure = PrintError(
        _("The printer did not take the job. Nothing is lost: print again, or save the PDF.")
    )
    if not painter.begin(printer):
        raise failure
    for page, size in enumerate(pdf.sizes):
        if page:
            printer.newPage()
        image = pdf.image(page, (size * min(printer.resolution(), FINEST_DPI) / 72).toSize())
        dots = size * printer.resolution() / 72
        painter.drawImage(QRectF(0, 0, dots.width(), dots.height()), image)
    if not painter.end() or printer.printerState() is QPrinter.PrinterState.Error:
        raise failure


def put_out(desk: Desk, parent: QWidget, data: bytes, name: str, on_paper: bool) -> Text | None:
    """Print or save a document that needs no counting. Returns what went wrong, if anything."""
    try:
        if on_paper and (printer := ask_printer(parent, name)):
            print_pdf(printer, data)
        elif not on_paper and (path := desk.kit.ask_save(parent, _("Save PDF…"), f"{name}.pdf")):
            with write_document(path) as file:
                file.write(data)
    except BlokpostError as error:
        return error.text
    return None
