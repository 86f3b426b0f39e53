"""Export a day or a period, in a thread, so that the post goes on working."""

from __future__ import annotations

from datetime import date
from functools import partial

from PySide6.QtCore import QDate
from PySide6.QtWidgets import QFormLayout, QWidget

from blokpost.text import Text, _
from forms import log
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.live_post import Desk
from ui.widgets.background import Background
from ui.widgets.day import Day
from ui.widgets.factory import column, row

FORMATS = {
    "pdf": _("PDF: the pages of the books"),
    "csv": _("CSV: for Excel"),
    "xlsx": _("XLSX: a workbook"),
    "json": _("JSON: for other programs"),
}


class ExportDialog(Dialog):
    def __init__(self, desk: Desk, parent: QWidget, day: date | None = None) -> None:
        super().__init__(desk, parent, _("Export the log"))
        kit, form = self.kit, QFormLayout()
        self.first, self.last = (
            Day(desk.kit, _("First day"), day or desk.today),
            Day(desk.kit, _("Last day"), day or desk.today),
        )
        self.kind = kit.options(_("Format"), FORMATS.items())
        for field in (self.first, self.last, self.kind):
            form.addRow(kit.label(field.accessibleName(), wrap=False), field)
        self.bar = Background()
        self.start = kit.button(_("Save as…"), self._start, "main")
        self.start.setDefault(True)
        self.setLayout(
            column(
                form,
                self.bar,
                self.error,
                None,
                row(None, kit.button(_("Cancel"), self.reject), self.start),
                margin=14,
            )
        )
        fit_screen(self, 50, 12)
        self.finished.connect(self.bar.cancel)
        self.bar.succeeded.connect(self._saved)
        self.bar.failed.connect(self._failed)
        self._before = self.first.date()
        self.first.dateChanged.connect(self._keep_one_day)

    def _keep_one_day(self, day: QDate) -> None:
        if self.last.date() == self._before or self.last.date() < day:
            self.last.setDate(day)
        self._before = day

    def _start(self) -> None:
        post, kind, first, last = (
            self.desk.post,
            self.kind.currentData(),
            self.first.day,
            self.last.day,
        )
        path = self.kit.ask_save(
            self, _("Export the log"), log.file_name(post.id, first, kind, last)
        )
        if path is None or post.store.folder is None:
            return
        self._path, language = path, self.kit.language
        self.start.setEnabled(False)
        self.complain(None)
        self.bar.start(partial(log.export, post.store.folder, first, kind, path, last, language))

    def _failed(self, cause: Text) -> None:
        self.start.setEnabled(True)
        self.complain(cause)

    def _saved(self) -> None:
        self.desk.told.emit(_("Saved as {file}.", file=self._path), False)
        self.accept()
