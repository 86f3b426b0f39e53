"""Playing a day back: choose it, and drag through it."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from PySide6.QtCore import QDate, Qt, QTimer
from PySide6.QtWidgets import QSlider, QWidget

from blokpost.books.settings import Settings
from blokpost.line.model import Line
from blokpost.text import Text, _
from blokpost.times import MINUTE, SECOND, day_bounds, local
from blokpost.timetable.model import Run
from blokpost.views.whole_line import WholeLine
from blokpost.watch.record import Record
from ui.watch.board import BOOKS, GRAPH, Board
from ui.widgets.background import Background, Report
from ui.widgets.day import Day
from ui.widgets.factory import Kit, column, frame, row

MARGIN = 5 * MINUTE


class Player(QWidget):
    """Of the folder of a desk or a post."""

    def __init__(
        self,
        kit: Kit,
        settings: Settings,
        line: Line,
        folder: Path,
        runs: list[Run],
        now: int,
    ) -> None:
        super().__init__()
        self._kit, self._line, self._folder, self._runs = kit, line, folder, runs
        self.at = self._now = now
        self.record: Record | None = None
        self._redraw = QTimer(self, singleShot=True, interval=0)
        self._redraw.timeout.connect(self._show)
        self.board = Board(kit, settings, line, self._redraw.start)
        self.day = Day(kit, _("Day"), local(now, line.timezone).date())
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setSingleStep(10)
        self.slider.setPageStep(600)
        self.slider.setAccessibleName(kit.say(_("Time")))
        self.time, self.bar = kit.label(role="title", wrap=False), Background()
        self.fault = kit.label(role="refusal")
        self.fault.hide()
        earlier, later = (
            kit.button(sign, partial(self.step, way)) for sign, way in (("◀", -1), ("▶", 1))
        )
        earlier.setAccessibleName(kit.say(_("The entry before")))
        later.setAccessibleName(kit.say(_("The next entry")))
        badge = kit.label(_("PLAYBACK"), "badge", wrap=False)
        self._controls = frame(
            row(badge, self.day, earlier, self.slider, later, self.time, stretch=3)
        )
        self._controls.setEnabled(False)
        self.setLayout(column(self._controls, self.bar, self.fault, self.board, stretch=3))
        self.day.dateChanged.connect(self._open_day)
        self.slider.valueChanged.connect(
            lambda second: self.go(self._bounds()[0] + second * SECOND)
        )
        self.bar.succeeded.connect(self._ready)
        self.bar.failed.connect(self._failed)
        self.board.show_line(WholeLine(line, {}, now, [], alone=True))
        self.bar.start(partial(_prepare, line, folder))

    def _ready(self) -> None:
        self.record = Record.of(self._line, self._folder)
        self.record.prepare()
        self.board.list_books(self.record.books)
        self._controls.setEnabled(True)
        self.slider.setFocus()
        self.go(min(self.record.beside(self._now + 1, -1) or self._now, self._now))

    def _failed(self, cause: Text) -> None:
        self._kit.tell(self.fault, cause)

    def _bounds(self) -> tuple[int, int]:
        return day_bounds(self.day.day, self._line.timezone)

    def _open_day(self) -> None:
        """At its first entry."""
        start, end = self._bounds()
        first = self.record.beside(start - 1, 1) if self.record else None
        self.go(first if first is not None and first < end else start)

    def step(self, way: int) -> None:
        if self.record and (at := self.record.beside(self.at, way)) is not None:
            self.go(at)

    def go(self, at: int) -> None:
        self.at, moment = at, local(at, self._line.timezone)
        for control in (self.day, self.slider):
            control.blockSignals(True)
        self.day.setDate(QDate(moment.year, moment.month, moment.day))
        start, end = self._bounds()
        # It spans the part of the day in which something was written.
        ends = (
            [self.record.beside(start - 1, 1), self.record.beside(end, -1)] if self.record else []
        )
        written = [each for each in ends if each is not None and start <= each < end]
        first, last = (min(written) - MARGIN, max(written) + MARGIN) if written else (start, end)
        first, last = max(min(first, at), start), min(max(last, at), end - 1)
        self.slider.setRange((first - start) // SECOND, (last - start) // SECOND)
        self.slider.setValue((at - start) // SECOND)
        for control in (self.day, self.slider):
            control.blockSignals(False)
        self.time.setText(f"{moment:%H:%M:%S}")
        self._redraw.start()

    def _show(self) -> None:
        if not (record := self.record):
            return
        moments, board = record.moments(self.at), self.board
        sights = record.sights(self.at, moments)
        board.show_line(WholeLine(self._line, sights, self.at, self._runs, alone=not record.facts))
        if board.tabs.currentIndex() == GRAPH:
            board.show_graph(self.day.day, record.traces(self._runs, self.day.day), self.at)
        elif board.tabs.currentIndex() == BOOKS:
            board.show_book(
                record.books,
                lambda post, key: record.playback(post).book(moments[post], key),
                False,
            )

    def stop(self) -> None:
        self.bar.cancel()
        if self.record:
            self.record.close()
            self.record = None


def _prepare(line: Line, folder: Path, progress: Report) -> None:
    with Record.of(line, folder) as record:
        record.prepare(progress)
