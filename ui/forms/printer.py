"""Sending a PDF to a printer, and finding out whether it came out."""

from __future__ import annotations

import threading
import time

from PySide6.QtCore import QRectF, QTimer
from PySide6.QtGui import QPageLayout, QPageSize, QPainter
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from blokpost.errors import BlokpostError
from blokpost.files import write_document
from blokpost.text import Text, _
from ui.desk.dialogs.base import Dialog
from ui.desk.live_post import Desk
from ui.forms.paper import Pdf
from ui.forms.spooler import Fate, Job
from ui.widgets.factory import column, row

FINEST_DPI = 600
POLL_SECONDS = 0.2
NOT_TAKEN = _("The printer did not take the job. Nothing is lost: print again, or save the PDF.")
QUEUE_DOWN = _("The printer is stopped, or takes no jobs. Start it again, or choose another.")
NOT_PRINTED = _("Nothing was printed. Nothing is lost: print again, or save the PDF.")


class PrintError(BlokpostError):
    pass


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


def _paint(printer: QPrinter, data: bytes) -> None:
    """At true size: a millimetre of the PDF is a millimetre of paper."""
    pdf, painter = Pdf(data), QPainter()
    landscape = pdf.sizes[0].width() > pdf.sizes[0].height()
    printer.setPageOrientation(
        QPageLayout.Orientation.Landscape if landscape else QPageLayout.Orientation.Portrait
    )
    printer.setFullPage(True)
    failure = PrintError(NOT_TAKEN)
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


def is_paper(printer: QPrinter) -> bool:
    """A print dialog can also write a file."""
    return printer.outputFormat() is QPrinter.OutputFormat.NativeFormat


class Waiting(Dialog):
    """Closes by itself once the print system knows. Until then, the signalman can say."""

    def __init__(self, desk: Desk, parent: QWidget, job: Job) -> None:
        super().__init__(desk, parent, _("Printing"))
        self.fate, self.failed, self._over = Fate.WAITING, False, threading.Event()
        self._status = self.kit.label(_("The printer is busy with it."), "faint")
        buttons = row(
            self.kit.button(_("No paper came out"), self._fail),
            None,
            self.kit.button(_("It came out"), self.accept, "main"),
        )
        question = self.kit.label(_("Did the paper come out?"), "title")
        self.setLayout(column(question, self._status, buttons, margin=14))
        self._timer = QTimer(self, interval=50)
        self._timer.timeout.connect(self._look)
        self._timer.start()
        self.finished.connect(lambda: self._over.set())
        threading.Thread(target=self._watch, args=(job,), daemon=True).start()

    def _watch(self, job: Job) -> None:
        while self.fate is Fate.WAITING and not self._over.is_set():
            self.fate = job.fate()
            time.sleep(POLL_SECONDS)
        self._over.wait()
        if self.failed:
            job.withdraw()

    def _look(self) -> None:
        if self.fate is Fate.UNKNOWN:
            self.kit.tell(self._status, _("The print system cannot tell. Look at the printer."))
        elif self.fate is Fate.PRINTED:
            self.accept()
        elif self.fate is Fate.FAILED:
            self._fail()

    def _fail(self) -> None:
        self.failed = True
        self.reject()


def print_pdf(desk: Desk, parent: QWidget, printer: QPrinter, data: bytes, ask: bool) -> None:
    """Raises `PrintError` if no paper comes of it. With `ask`, it stays until that is known."""
    job = Job(printer.printerName() if is_paper(printer) else "", printer.docName())
    if job.queue_is_down():
        raise PrintError(QUEUE_DOWN)
    _paint(printer, data)
    if job.was_refused():
        raise PrintError(NOT_TAKEN)
    if ask and is_paper(printer):
        waiting = Waiting(desk, parent, job)
        waiting.setModal(True)
        waiting.present()
        waiting.exec()
        if waiting.failed:
            raise PrintError(NOT_PRINTED)


def put_out(desk: Desk, parent: QWidget, data: bytes, name: str, on_paper: bool) -> Text | None:
    """Print or save a document that needs no counting. Returns what went wrong, if anything."""
    try:
        if on_paper and (printer := ask_printer(parent, name)):
            print_pdf(desk, parent, printer, data, ask=False)
        elif not on_paper and (path := desk.kit.ask_save(parent, _("Save PDF…"), f"{name}.pdf")):
            with write_document(path) as file:
                file.write(data)
    except BlokpostError as error:
        return error.text
    return None
