"""Saving an incident's dossier, or the whole line's log."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFormLayout, QWidget

from blokpost.errors import InputError
from blokpost.files import safe_name
from blokpost.line.model import Line
from blokpost.text import Text, _, tidy
from blokpost.times import parse_time
from blokpost.timetable.model import Run
from blokpost.timetable.planning import planned_at
from forms import log
from ui.history.exporting import FORMATS
from ui.widgets.background import Background, Report
from ui.widgets.day import Day
from ui.widgets.factory import Kit, column, row


class Saving(QDialog):
    """A period and some more, and then a file that is written in the background."""

    def __init__(self, kit: Kit, parent: QWidget, title: Text, day: date) -> None:
        super().__init__(parent)
        self.kit, self.title, self.form = kit, title, QFormLayout()
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(kit.say(title))
        self.first, self.last = Day(kit, _("First day"), day), Day(kit, _("Last day"), day)
        self.first.dateChanged.connect(self.last.setDate)
        self.bar, self.error, self.saved = (
            Background(),
            kit.label(role="refusal"),
            kit.label(role="good"),
        )
        self.start = kit.button(_("Save as…"), self._start, "main")
        self.start.setDefault(True)
        buttons = row(None, kit.button(_("Close"), self.reject), self.start)
        parts = (
            kit.label(title, "title"),
            self.form,
            self.bar,
            self.error,
            self.saved,
            None,
            buttons,
        )
        self.setLayout(column(*parts, margin=14))
        self.setMinimumWidth(56 * self.fontMetrics().horizontalAdvance("0"))
        self._tell(None, None)
        self.finished.connect(self.bar.cancel)
        self.bar.failed.connect(lambda cause: self._tell(cause, None))
        self.bar.succeeded.connect(lambda: self._tell(None, _("Saved as {file}.", file=self._path)))

    def add(self, *fields: QWidget) -> None:
        for field in fields:
            self.form.addRow(self.kit.label(field.accessibleName(), wrap=False), field)

    def _tell(self, fault: Text | None, saved: Text | None) -> None:
        self.kit.tell(self.error, fault)
        self.kit.tell(self.saved, saved)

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
            self.bar.start(partial(write, path))


class DossierDialog(Saving):
    def __init__(
        self, kit: Kit, parent: QWidget, line: Line, folder: Path, runs: list[Run], day: date
    ) -> None:
        super().__init__(kit, parent, _("Incident dossier"), day)
        self._line, self._folder, self._runs = line, folder, runs
        self.train = kit.entry(_("Train"))
        self.train.setPlaceholderText(kit.say(_("all trains")))
        self.since, self.until = (
            kit.entry(_("From time"), "00:00"),
            kit.entry(_("Until time"), "23:59"),
        )
        self.add(self.train, self.first, self.since, self.last, self.until)
        self.train.setFocus()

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


class LogDialog(Saving):
    def __init__(self, kit: Kit, parent: QWidget, line: Line, folder: Path, day: date) -> None:
        super().__init__(kit, parent, _("Export the log"), day)
        self._line, self._folder = line, folder
        self.kind = kit.options(_("Format"), FORMATS.items())
        self.add(self.first, self.last, self.kind)

    def work(self) -> tuple[str, Callable[[Path, Report], object]]:
        first, last, kind = self.first.day, self.last.day, self.kind.currentData()
        export = partial(log.export, self._folder, first, kind)
        name = log.file_name(self._line.name, first, kind, last)
        return name, lambda path, progress: export(path, last, self.kit.language, progress)
