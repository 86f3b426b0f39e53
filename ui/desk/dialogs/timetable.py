"""Importing a timetable, with a preview and the errors by row."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtWidgets import QWidget

from blokpost.errors import BlokpostError
from blokpost.text import _, join
from blokpost.timetable.model import Run, describe_calls, save_timetable
from blokpost.timetable.reader import read_timetable
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.live_post import Desk
from ui.widgets.factory import column, row
from ui.widgets.listing import Listing

MOST_LISTED = 500
DAY_NAMES = (_("Mon"), _("Tue"), _("Wed"), _("Thu"), _("Fri"), _("Sat"), _("Sun"))


class TimetableDialog(Dialog):
    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(desk, parent, _("Timetable"))
        kit = self.kit
        self.summary = kit.label()
        self.trains = Listing(
            kit, _("Timetable"), [_("Train"), _("Days"), _("Destination"), _("Times")]
        )
        self.errors = Listing(kit, _("Errors"), [_("Row"), _("What is wrong")])
        self.use = kit.button(_("Use this timetable"), self._use, "main")
        buttons = row(
            kit.button(_("Choose a file…"), self._choose),
            kit.button(_("Use no timetable"), self._clear),
            None,
            kit.button(_("Close"), self.reject),
            self.use,
        )
        self.setLayout(
            column(
                self.summary, self.trains, self.errors, self.error, buttons, margin=12, stretch=1
            )
        )
        fit_screen(self, 105, 34)
        self._runs: list[Run] = []
        self._list(desk.timetable)
        self.errors.hide()
        self.use.setEnabled(False)
        self.summary.setText(
            kit.say(
                _(
                    "Trains in use: {count}. A timetable only suggests; it never permits anything.",
                    count=len(desk.timetable),
                )
            )
        )

    def _list(self, runs: list[Run]) -> None:
        self._runs, line = runs, self.desk.post.line
        self.trains.fill(
            (
                run.train,
                _("daily")
                if len(run.days) == 7
                else join(" ", (DAY_NAMES[d - 1] for d in run.days)),
                run.destination,
                describe_calls(line, run),
            )
            for run in runs[:MOST_LISTED]
        )

    def _choose(self) -> None:
        if path := self.kit.ask_open(self, _("Timetable"), "*.csv *.xlsx *.txt"):
            self.load(path)

    def load(self, path: Path) -> None:
        try:
            found = read_timetable(path, self.desk.post.line)
        except BlokpostError as error:
            self.complain(error.text)
            return
        self.complain(None)
        self._list(found.runs)
        self.errors.fill((str(nth), text) for nth, text in found.errors[:MOST_LISTED])
        self.errors.setVisible(bool(found.errors))
        self.use.setEnabled(bool(found.runs))
        summary = [
            _("Trains read from {file}: {count}.", file=path.name, count=len(found.runs)),
            found.errors
            and _("Wrong rows: {count}. Their trains are left out.", count=len(found.errors)),
            found.ignored and _("Columns not used: {headings}.", headings=", ".join(found.ignored)),
        ]
        self.summary.setText(self.kit.say(join(" ", summary)))

    def _clear(self) -> None:
        self._list([])
        self.errors.hide()
        self.use.setEnabled(True)

    def _use(self) -> None:
        try:
            if folder := self.desk.post.store.folder:
                save_timetable(folder, self._runs)
        except BlokpostError as error:
            self.complain(error.text)
            return
        self.desk.timetable, self.desk.problems = self._runs, []
        self.desk.refresh()
        self.accept()
