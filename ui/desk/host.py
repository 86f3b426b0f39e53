"""What a post's desk and the chief's have in common, so that both can open one dialog."""

from __future__ import annotations

from datetime import date
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from blokpost.books.settings import Settings
from blokpost.clock import Clock
from blokpost.duty.reminders import Reminder
from blokpost.errors import BlokpostError
from blokpost.line.model import Line
from blokpost.text import Text
from blokpost.times import local
from blokpost.timetable.model import Run
from blokpost.timetable.shelf import Shelf, load_shelf, save_shelf, set_aside, stored_at
from ui.widgets.factory import Kit


class Host(QObject):
    # Something changed, or a second has passed.
    changed = Signal(object)
    kit: Kit

    def __init__(
        self, line: Line, member: str, folder: Path | None, clock: Clock, settings: Settings
    ) -> None:
        super().__init__()
        self.line, self.id, self.settings = line, member, settings
        self._folder, self._clock = folder, clock
        self.problems: list[Reminder] = []
        self.shelf = Shelf()
        self.timetable: list[Run] = []
        self._shelved = 0
        self._follow_shelf()

    @property
    def today(self) -> date:
        return local(self._clock.now(), self.line.timezone).date()

    def alarms(self) -> list[Text]:
        raise NotImplementedError

    def refresh(self) -> None:
        raise NotImplementedError

    def _follow_shelf(self) -> None:
        """An import from the command line must not be overwritten by our next change."""
        if (folder := self._folder) and (stored := stored_at(folder)) != self._shelved:
            self._shelved = stored
            try:
                self.shelf = load_shelf(folder)
                self.timetable, self.problems = self.shelf.runs(), []
            except BlokpostError as error:
                self.problems = [Reminder("timetable", error.text)]

    def keep(self, shelf: Shelf) -> None:
        """Put these timetables in force. Raises `FileError` if they cannot be stored."""
        if folder := self._folder:
            if self.problems:
                set_aside(folder)
            save_shelf(folder, shelf)
            self._shelved = stored_at(folder)
        self.shelf, self.timetable, self.problems = shelf, shelf.runs(), []
        self.refresh()
