"""A field for a date."""

from __future__ import annotations

from datetime import date
from typing import cast

from PySide6.QtCore import QDate, QLocale
from PySide6.QtWidgets import QDateEdit

from blokpost.text import Text
from ui.widgets.factory import Kit


class Day(QDateEdit):
    def __init__(self, kit: Kit, name: Text, day: date) -> None:
        super().__init__(QDate(day.year, day.month, day.day))
        self.setLocale(QLocale(f"{kit.language}_BE"))
        self.setDisplayFormat("dd/MM/yyyy")
        self.setDateRange(QDate(1971, 1, 2), QDate(2999, 12, 30))
        self.setCalendarPopup(True)
        self.setAccessibleName(kit.say(name))

    @property
    def day(self) -> date:
        return cast(date, self.date().toPython())
