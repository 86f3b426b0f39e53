"""Sending a PDF to a printer, and finding out whether it came out."""

from __future__ import annotations

import threading
import time
from pathlib import Path

from PySide6.QtCore import QRectF, QTimer
from PySide6.QtGui import QPageLayout, QPageSize, QPainter
from PySide6.QtPrintSupport import QPrinter, QPrinterInfo
from PySide6.QtWidgets import QSpinBox, QWidget

from blokpost.errors import BlokpostError
from blokpost.files import write_document
from blokpost.text import Text, _
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.live_post import Desk
from ui.forms.paper import Pdf
from ui.forms.spooler import Fate, Job
from ui.widgets.factory import column, row

FINEST_DPI = 600
POLL_SECONDS = 0.2
MOST_COPIES = 99
NOT_TAKEN = _("The printer did not take the job. Nothing is lost: print again, or save the PDF.")
QUEUE_DOWN = _("The printer is stopped, or takes no jobs. Start it again, or choose another.")
NOT_PRINTED = _("Nothing was printed. Nothing is lost: print again, or save the PDF.")


class PrintError(BlokpostError):
    pass


class PrintDialog(Dialog):
    """Ours, because the system's own takes every key on Windows and macOS, and F12 with them."""

    # The printer that was last chosen, for as long as the program runs.
    last = ""

    def __init__(self, desk: Desk, parent: QWidget, one_copy: bool) -> None:
        super().__init__(desk, parent, _("Printing"))
        kit, names = self.kit, QPrinterInfo.availablePrinterNames()
        self.device: QPrinter | None = None
        self.saving = False
        usual = self.last if self.last in names else QPrinterInfo.defaultPrinterName()
        self.printers = kit.options(_("Printer"), [(name, name) for name in names], usual)
        self.copies = QSpinBox(minimum=1, maximum=MOST_COPIES)
        self.copies.setAccessibleName(kit.say(_("Copies")))
        save = kit.button(_("Save PDF…"), self._save, "" if names else "main")
        main = kit.button(_("Print"), self._print, "main") if names else save
        if not names:
            words = _("This computer has no printer. Save the PDF, and print it elsewhere.")
            body = column(kit.label(words, "sentence"))
        else:
            body = column(kit.label(_("Printer")), self.printers)
            if not one_copy:  # a second copy of a form must say that it is a duplicate
                body.addLayout(row(kit.label(_("Copies"), wrap=False), self.copies, None))
        cancel = kit.button(_("Close"), self.reject)
        buttons = row(cancel, None, *dict.fromkeys((save, main)))
        self.setLayout(column(body, self.error, None, buttons, margin=14))
        main.setDefault(True)
        (self.printers if names else save).setFocus()
        fit_screen(self, 52, 7)

    def _save(self) -> None:
        self.saving = True
        self.accept()

    def _print(self) -> None:
        chosen = QPrinterInfo.printerInfo(self.printers.currentData())
        if chosen.isNull():  # Qt would take another one without a word
            self.complain(_("That printer is no longer there. Choose another, or save the PDF."))
            self.make_room()
            return
        PrintDialog.last = self.printers.currentData()
        self.device = QPrinter(chosen, QPrinter.PrinterMode.HighResolution)
        self.device.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        self.device.setCopyCount(self.copies.value())
        self.accept()


def _run(dialog: Dialog) -> None:
    dialog.setModal(True)
    dialog.present()
    dialog.exec()


def destination(
    desk: Desk, parent: QWidget, name: str, on_paper: bool, one_copy: bool = False
) -> QPrinter | Path | None:
    """Asks for a printer or a file. None if he chose neither."""
    if on_paper:
        _run(dialog := PrintDialog(desk, parent, one_copy))
        if dialog.device:
            dialog.device.setDocName(name)
        if not dialog.saving:
            return dialog.device
    return desk.kit.ask_save(parent, _("Save PDF…"), f"{name}.pdf")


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
    # Where the driver cannot make copies, the program must.
    copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
    for nth, (page, size) in enumerate([*enumerate(pdf.sizes)] * copies):
        if nth:
            printer.newPage()
        image = pdf.image(page, (size * min(printer.resolution(), FINEST_DPI) / 72).toSize())
        dots = size * printer.resolution() / 72
        painter.drawImage(QRectF(0, 0, dots.width(), dots.height()), image)
    if not painter.end() or printer.printerState() is QPrinter.PrinterState.Error:
        raise failure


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
    job = Job(printer.printerName(), printer.docName())
    if job.queue_is_down():
        raise PrintError(QUEUE_DOWN)
    _paint(printer, data)
    if job.was_refused():
        raise PrintError(NOT_TAKEN)
    if ask:
        _run(waiting := Waiting(desk, parent, job))
        if waiting.failed:
            raise PrintError(NOT_PRINTED)


def put_out(desk: Desk, parent: QWidget, data: bytes, name: str, on_paper: bool) -> Text | None:
    """Print or save a document that needs no counting. Returns what went wrong, if anything."""
    try:
        target = destination(desk, parent, name, on_paper)
        if isinstance(target, QPrinter):
            print_pdf(desk, parent, target, data, ask=False)
        elif target:
            with write_document(target) as file:
                file.write(data)
    except BlokpostError as error:
        return error.text
    return None
