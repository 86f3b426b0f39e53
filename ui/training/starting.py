"""Choosing the exercise to lead, and the folder that it is kept in."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog

from blokpost.clock import SystemClock
from blokpost.errors import BlokpostError, InputError
from blokpost.line.model import Line
from blokpost.practice.exercises import (
    Exercise,
    built_in,
    for_exercise,
    load_exercise,
    minutes_of,
)
from blokpost.practice.instructor import SEATS_FILE
from blokpost.practice.session import FILE_NAME as PROGRESS_FILE
from blokpost.text import Text, _, plain
from blokpost.times import MINUTE, local
from blokpost.timetable.model import Run, of_the_day
from blokpost.workstation.home import home
from ui.widgets.day import Day
from ui.widgets.factory import Kit, column, frame, row

LINE, FILE, LAST = "this line", "a file", "the last"


def new_folder() -> Path:
    day = local(SystemClock().now(), "UTC").date()
    folders = (home() / "exercises" / f"{day}-{nth}" for nth in count(1))
    return next(folder for folder in folders if not folder.exists())


def last_folder() -> Path | None:
    with suppress(OSError, ValueError):
        opened = (home() / "exercises").glob(f"*/{SEATS_FILE}")
        return max(opened, key=lambda path: path.stat().st_mtime_ns).parent
    return None


def is_recent(folder: Path) -> bool:
    with suppress(OSError):
        return SystemClock().now() - (folder / PROGRESS_FILE).stat().st_mtime * 1000 < 10 * MINUTE
    return False


class StartDialog(QDialog):
    """`start` is given an exercise, or the folder of one to go on with."""

    def __init__(
        self,
        kit: Kit,
        line: Line | None,
        runs: list[Run],
        start: Callable[[Exercise | None, Path | None], None],
    ) -> None:
        super().__init__()
        self._kit, self._line, self._runs, self._start = kit, line, runs, start
        self._last = last_folder()
        self.setWindowTitle(f"{kit.say(_('Lead an exercise'))} — Blokpost")
        choices: dict[str, Text] = {LINE: _("This line, with its timetable")} if line else {}
        if self._last:
            choices[LAST] = _("Go on with the last exercise")
        choices[FILE] = _("An exercise file…")
        choices |= {name: exercise.title for name, exercise in built_in().items()}
        first = LINE if line and runs else next(iter(built_in()))
        if self._last and is_recent(self._last):  # its program may just have died
            first = LAST
        self.choice = kit.options(_("Exercise"), choices.items(), first)
        self.choice.setMinimumContentsLength(40)
        today = local(SystemClock().now(), line.timezone if line else "UTC").date()
        self.day, self.time = Day(kit, _("Day"), today), kit.entry(_("Start time"), "08:00")
        when = frame(
            row(
                kit.label(_("Day"), wrap=False),
                self.day,
                kit.label(_("Start time"), wrap=False),
                self.time,
            )
        )
        self.error = kit.label(role="refusal")
        self.go = kit.button(_("Start the exercise"), self._go, "main")
        about = _(
            "Trainees join from their own computers, and the program works the other posts. "
            "An exercise has its own books, and real working goes on beside it."
        )
        whole = column(
            kit.label(about),
            self.choice,
            when,
            self.error,
            row(None, kit.button(_("Cancel"), self.reject), self.go),
            margin=14,
        )
        whole.setSizeConstraint(whole.SizeConstraint.SetFixedSize)
        self.setLayout(whole)
        self.go.setDefault(True)
        self.error.hide()
        when.setVisible(first == LINE)
        self.choice.currentIndexChanged.connect(
            lambda: when.setVisible(self.choice.currentData() == LINE)
        )
        self.choice.setFocus(Qt.FocusReason.OtherFocusReason)

    def _go(self) -> None:
        try:
            if (key := self.choice.currentData()) == LAST:
                self._start(None, self._last)
            elif exercise := self._exercise(key):
                self._start(exercise, None)
        except BlokpostError as error:
            self._kit.tell(self.error, error.text)

    def _exercise(self, key: str) -> Exercise | None:
        if key == FILE:
            path = self._kit.ask_open(self, _("Exercise"), "*.txt")
            return load_exercise(path) if path else None
        if key != LINE or not self._line:
            return load_exercise(key)
        if not (runs := of_the_day(self._runs, day := self.day.day)):
            raise InputError(_("The timetable has no train on that day."))
        line, start = for_exercise(self._line), minutes_of(self.time.text())
        return Exercise(plain(line.name), line, runs, day=day, start=start)
