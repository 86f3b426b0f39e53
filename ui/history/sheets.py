"""Saving the drivers' sheet and the hours on duty, at a post or at the chief's desk."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtGui import QPageSize
from PySide6.QtPrintSupport import QPrintDialog, QPrinter

from blokpost.clock import Clock
from blokpost.errors import BlokpostError
from blokpost.files import safe_name, write_document
from blokpost.line.model import Line
from blokpost.text import Text, _
from blokpost.times import local
from forms import day_sheet, hours
from ui.desk.live_post import Desk
from ui.forms import printer
from ui.history.saving import FORMATS, Saving
from ui.widgets.background import Background, Report
from ui.widgets.day import Day
from ui.widgets.factory import Kit


def _today(line: Line, clock: Clock) -> date:
    return local(clock.now(), line.timezone).date()


class SheetSaving(Saving):
    """`desk` is a post's. The chief has none."""

    def __init__(
        self, kit: Kit, line: Line, folder: Path, clock: Clock, desk: Desk | None = None
    ) -> None:
        super().__init__(kit, day_sheet.TITLE, _today(line, clock))
        self._line, self._folder, self._clock, self._desk = line, folder, clock, desk
        self.day = Day(kit, _("Day"), self.first.day)
        self.add(self.day)
        self.printing = kit.button(_("Print…"), self._prepare)
        self.buttons.insertWidget(self.buttons.count() - 1, self.printing)
        self._preparing = Background(self, shown=False)
        self._preparing.succeeded.connect(self._print)
        self._preparing.failed.connect(lambda cause: self._tell(cause, None))

    def _name(self) -> str:
        return f"{safe_name(self.kit.say(self.title))}-{self.day.day}"

    def _pdf(self) -> Callable[[Report], bytes]:
        when = self.day.day, self._clock.now()
        return partial(day_sheet.render, self._folder, *when, self.kit.language, self._line)

    def work(self) -> tuple[str, Callable[[Path, Report], object]]:
        make = self._pdf()

        def write(path: Path, progress: Report) -> None:
            with write_document(path) as file:
                file.write(make(progress))

        return f"{self._name()}.pdf", write

    def _prepare(self) -> None:
        self._tell(None, None)
        self._preparing.start(self._pdf())

    def _print(self, pdf: bytes) -> None:
        if not self.isVisible():
            return
        if self._desk:
            self._tell(printer.put_out(self._desk, self, pdf, self._name(), True), None)
        else:
            self._tell(self._print_for_the_chief(pdf), None)

    def _print_for_the_chief(self, pdf: bytes) -> Text | None:
        """He has no emergency key that the system's own dialog could take from him."""
        device = QPrinter(QPrinter.PrinterMode.HighResolution)
        device.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        device.setDocName(self._name())
        dialog = QPrintDialog(device, self)
        dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
        try:
            if dialog.exec():
                # Only asking whether it came out needs a post's desk.
                printer.print_pdf(None, self, device, pdf, ask=False)  # type: ignore[arg-type]
        except BlokpostError as error:
            return error.text
        return None


class HoursSaving(Saving):
    """It opens on this month so far."""

    def __init__(self, kit: Kit, line: Line, folder: Path, clock: Clock) -> None:
        today = _today(line, clock)
        super().__init__(kit, hours.TITLE, today.replace(day=1), today)
        self._line, self._folder, self._clock = line, folder, clock
        self.kind = kit.options(_("Format"), [(kind, FORMATS[kind]) for kind in hours.FORMATS])
        self.add(self.first, self.last, self.kind)

    def work(self) -> tuple[str, Callable[[Path, Report], object]]:
        first, last, kind = self.first.day, self.last.day, self.kind.currentData()
        export = partial(hours.export, self._folder, first, last, kind)
        now, language, line = self._clock.now(), self.kit.language, self._line
        name = f"{safe_name(self.kit.say(self.title))}-{first}_{last}.{kind}"
        return name, lambda path, progress: export(path, now, language, line, progress)
