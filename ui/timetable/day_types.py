"""The calendar, in which the chief gives each day type its dates."""

from __future__ import annotations

from datetime import date
from typing import cast

from msgspec.structs import replace
from PySide6.QtCore import QDate, QLocale, QRect, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QCalendarWidget, QComboBox, QWidget

from blokpost.errors import BlokpostError
from blokpost.text import _, is_plain, tidy
from blokpost.timetable.cells import fold
from blokpost.timetable.sheets import LONGEST_TYPE
from ui.desk.dialogs.base import HostedDialog, fit_screen
from ui.desk.host import Host
from ui.widgets.factory import column, row


class Month(QCalendarWidget):
    """Each day shows the names of its types, so that nothing rests on colour."""

    def __init__(self, types: dict[str, frozenset[date]]) -> None:
        super().__init__()
        self.types = types
        self.setGridVisible(True)
        self.setFirstDayOfWeek(Qt.DayOfWeek.Monday)
        self.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)

    def paintCell(self, painter: QPainter, rect: QRect, day: QDate | date) -> None:
        assert isinstance(day, QDate)
        names = ", ".join(name for name, dates in self.types.items() if day.toPython() in dates)
        palette, room = self.palette(), rect.adjusted(4, 2, -4, -2)
        painter.save()
        painter.fillRect(rect, palette.highlight() if names else palette.base())
        faint = palette.text() if day.month() == self.monthShown() else palette.placeholderText()
        painter.setPen((palette.highlightedText() if names else faint).color())
        painter.drawText(room, Qt.AlignmentFlag.AlignTop, str(day.day()))
        words = painter.fontMetrics().elidedText(names, Qt.TextElideMode.ElideRight, room.width())
        painter.drawText(room, Qt.AlignmentFlag.AlignBottom, words)
        if day == self.selectedDate():
            painter.drawRect(rect.adjusted(1, 1, -3, -3))
        painter.restore()


class CalendarDialog(HostedDialog):
    def __init__(self, desk: Host, parent: QWidget, wanted: set[str]) -> None:
        super().__init__(desk, parent, _("Calendar"))
        kit, types = self.kit, dict(desk.shelf.day_types)
        names = [*types, *sorted(wanted - set(map(fold, types)))]
        self.name = kit.options(_("Day type"), ((name, name) for name in names))
        self.name.setEditable(True)
        self.name.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.month = Month(types)
        self.month.setLocale(QLocale(f"{kit.language}_BE"))
        self.month.setAccessibleName(kit.say(_("Calendar")))
        self.month.clicked.connect(self._toggle)
        self.month.activated.connect(self._toggle)
        lead = _(
            "Choose or type a day type. Click a day, or press Enter on it, to give or take it."
        )
        top = row(kit.label(_("Day type"), wrap=False), self.name, stretch=1)
        buttons = row(
            None, kit.button(_("Cancel"), self.reject), kit.button(_("Save"), self._save, "main")
        )
        self.setLayout(
            column(kit.label(lead), top, self.month, self.error, buttons, margin=12, stretch=2)
        )
        fit_screen(self, 90, 30)

    def _toggle(self, day: QDate) -> None:
        typed, types = tidy(self.name.currentText()), self.month.types
        if not (0 < len(typed) <= LONGEST_TYPE and is_plain(typed) and typed[0].isalpha()):
            self.complain(_("Give the day type a short name, such as blue."))
            self.name.setFocus()
            return
        self.complain(None)
        name = next((name for name in types if fold(name) == fold(typed)), typed)
        types[name] = types.get(name, frozenset()) ^ {cast(date, day.toPython())}
        if self.name.findText(name) < 0:
            self.name.addItem(name)
        self.month.updateCells()

    def _save(self) -> None:
        types = {name: dates for name, dates in self.month.types.items() if dates}
        try:
            self.host.keep(replace(self.host.shelf, day_types=types))
        except BlokpostError as error:
            self.complain(error.text)
        else:
            self.accept()
