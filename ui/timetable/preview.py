"""Trains as a list, and one day of them as a graph with its clashes ringed."""

from __future__ import annotations

from datetime import timedelta

from PySide6.QtCore import QDate, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from blokpost.text import _, join
from blokpost.timetable.clashes import clashes
from blokpost.timetable.course import planned_at
from blokpost.timetable.model import Run, describe_calls, describe_days, of_the_day
from blokpost.views import traces
from forms import graph
from ui.desk.host import Host
from ui.forms.paper import Preview
from ui.widgets.day import Day
from ui.widgets.factory import column, row
from ui.widgets.listing import Listing

MOST_LISTED = 500
MOST_CLASHES = 3


class TrainList(Listing):
    def __init__(self, desk: Host) -> None:
        headings = [_("Train"), _("Days"), _("Destination"), _("Times")]
        super().__init__(desk.kit, _("Timetable"), headings)
        self._line = desk.line

    def show_runs(self, runs: list[Run]) -> None:
        rows = [
            (run.train, describe_days(run), run.destination, describe_calls(self._line, run))
            for run in runs[:MOST_LISTED]
        ]
        more = _("and {count} more", count=len(runs) - MOST_LISTED)
        self.fill(rows + [("…", more, "", "")] * (len(runs) > MOST_LISTED))
        self.setColumnWidth(1, min(self.columnWidth(1), self.fontMetrics().height() * 14))


class DayGraph(QWidget):
    def __init__(self, desk: Host) -> None:
        super().__init__()
        self._desk, self._runs = desk, list[Run]()
        self.day, self.picture = (
            Day(desk.kit, _("Day"), desk.today),
            Preview(desk.kit, desk.settings),
        )
        self.count, self.clashes = desk.kit.label(), desk.kit.label(role="refusal")
        top = row(self.day, self.count, stretch=1)
        self.setLayout(column(top, self.clashes, self.picture, margin=4, stretch=2))
        self.day.dateChanged.connect(self._draw)
        self.picture.resized.connect(self._draw)

    def show_runs(self, runs: list[Run]) -> None:
        """On the chosen day or, if nothing runs then, the next on which something does."""
        self._runs = runs
        days = (self.day.day + timedelta(days=n) for n in range(366 if runs else 0))
        if day := next((day for day in days if any(run.runs_on(day) for run in runs)), None):
            self.day.setDate(QDate(day.year, day.month, day.day))
        self._draw()

    def showEvent(self, event: QShowEvent) -> None:
        QTimer.singleShot(0, self, self._draw)

    def _draw(self) -> None:
        kit, here, day = self._desk.kit, self._desk.id, self.day.day
        line, zone = self._desk.line, self._desk.line.timezone
        found = clashes(line, self._runs, day)
        count = len(of_the_day(self._runs, day))
        kit.tell(self.count, _("Trains on this day: {count}.", count=count))
        more = len(found) > MOST_CLASHES and _("and {count} more", count=len(found) - MOST_CLASHES)
        kit.tell(
            self.clashes, join("\n", [*(c.describe(line) for c in found[:MOST_CLASHES]), more])
        )
        if self.picture.isVisible():
            marks = []
            for clash in found:
                at = planned_at(day, (clash.start + clash.until) // 2, zone)
                marks.append(traces.Trace("", True, [(clash.origin, at), (clash.end, at)]))
            planned = traces.planned_traces(self._runs, day, zone)
            centre = line.block_post_of(here) if here in line.posts else ""
            page = self.picture.page()
            self.picture.display(
                graph.render(line, centre, day, planned, kit.language, None, page, marks)
            )
