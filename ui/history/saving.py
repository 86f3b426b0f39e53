"""Saving a log or an incident's dossier, at a post or at the chief's desk."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtCore import QDate, Signal
from PySide6.QtWidgets import QDialog, QFormLayout, QWidget

from blokpost.errors import InputError
from blokpost.files import safe_name
from blokpost.line.model import Line
from blokpost.text import Text, _, tidy
from blokpost.times import parse_time
from blokpost.timetable.course import planned_at
from blokpost.timetable.model import Run
from forms import log
from ui.widgets.background import Background, Report
from ui.widgets.day import Day
from ui.widgets.factory import Kit, column, row

FORMATS = {
    "pdf": _("PDF: the day in short, and the books"),
    "csv": _("CSV: for Excel"),
    "xlsx": _("XLSX: a workbook"),
    "json": _("JSON: for other programs"),
}


class Saving(QWidget):
    """A period and some more, and then a file that is written in the background."""

    # With the words that say so.
    saved = Signal(object)

    def __init__(self, kit: Kit, title: Text, day: date, last: date | None = None) -> None:
        super().__init__()
        self.kit, self.title, self.form = kit, title, QFormLayout()
        self.first = Day(kit, _("First day"), day)
        self.last = Day(kit, _("Last day"), last or day)
        self._before = self.first.date()
        self.first.dateChanged.connect(self._keep_one_day)
        self.bar, self.error, self.done = (
            Background(),
            kit.label(role="refusal"),
            kit.label(role="good"),
        )
        self.start = kit.button(_("Save as…"), self._start, "main")
        self.buttons = row(None, kit.button(_("Close"), lambda: self.window().close()), self.start)
        parts = (kit.label(title, "title"), self.form, self.bar, self.error, self.done)
        self.setLayout(column(*parts, None, self.buttons))
        self.setMinimumWidth(56 * self.fontMetrics().horizontalAdvance("0"))
        self._tell(None, None)
        self.bar.failed.connect(lambda cause: self._tell(cause, None))
        self.bar.succeeded.connect(self._succeeded)

    def fill(self, dialog: QDialog) -> None:
        """Become this dialog's content."""
        dialog.setLayout(column(self, margin=14))
        dialog.finished.connect(self.bar.cancel)
        self.start.setDefault(True)
        self.setFocus()

    def _keep_one_day(self, day: QDate) -> None:
        if self.last.date() == self._before or self.last.date() < day:
            self.last.setDate(day)
        self._before = day

    def _succeeded(self) -> None:
        self._tell(None, words := _("Saved as {file}.", file=self._path))
        self.saved.emit(words)

    def add(self, *fields: QWidget) -> None:
        self.setFocusProxy(self.focusProxy() or fields[0])
        for field in fields:
            self.form.addRow(self.kit.label(field.accessibleName(), wrap=False), field)

    def _tell(self, fault: Text | None, saved: Text | None) -> None:
        self.kit.tell(self.error, fault)
        self.kit.tell(self.done, saved)
        self.start.setEnabled(True)

    def work(self) -> tuple[str, Callable[[Path, Report], object]]:
        """The name to offer for the file, and what writes it."""
        raise NotImplementedError

    def _start(self) -> None:
        try:
            name, write = self.work()
        except InputError as error:
            self._tell(error.text, None)
            return
        if path := self.kit.ask_save(self, self.title, name):
            self._path = path
            self._tell(None, None)
            self.start.setEnabled(False)
            self.bar.start(partial(write, path))


class DossierSaving(Saving):
    def __init__(self, kit: Kit, line: Line, folder: Path, runs: list[Run], day: date) -> None:
        super().__init__(kit, _("Incident dossier"), day)
        self._line, self._folder, self._runs = line, folder, runs
        self.train = kit.entry(_("Train"))
        self.train.setPlaceholderText(kit.say(_("all trains")))
        self.since, self.until = (
            kit.entry(_("From time"), "00:00"),
            kit.entry(_("Until time"), "23:59"),
        )
        self.add(self.train, self.first, self.since, self.last, self.until)

    def work(self) -> tuple[str, Callable[[Path, Report], object]]:
        from forms import dossier

        line, train = self._line, tidy(self.train.text()).upper()
        since, until = parse_time(self.since.text()), parse_time(self.until.text())
        subject = dossier.Subject(
            planned_at(self.first.day, since[0] * 60 + since[1], line.timezone),
            planned_at(self.last.day, until[0] * 60 + until[1] + 1, line.timezone),
            train,
        )
        export = partial(dossier.export, line, self._folder, subject, self._runs)
        name = f"dossier-{safe_name(f'{self.first.day} {train}'.strip())}.pdf"
        return name, lambda path, progress: export(path, self.kit.language, progress)


class LogSaving(Saving):
    def __init__(self, kit: Kit, name: str, folder: Path, day: date) -> None:
        super().__init__(kit, _("Export the log"), day)
        self._name, self._folder = name, folder
        self.kind = kit.options(_("Format"), FORMATS.items())
        self.add(self.first, self.last, self.kind)

    def work(self) -> tuple[str, Callable[[Path, Report], object]]:
        first, last, kind = self.first.day, self.last.day, self.kind.currentData()
        export = partial(log.export, self._folder, first, kind)
        name = log.file_name(self._name, first, kind, last)
        return name, lambda path, progress: export(path, last, self.kit.language, progress)
