"""The instructor's window: the code, the clock, who works each post, and the line."""

from __future__ import annotations

import time
from collections.abc import Callable
from functools import partial

import zmq
from PySide6.QtCore import QSocketNotifier, QTimer
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QSizePolicy, QTabWidget, QWidget

from blokpost.books.lines import BookLine
from blokpost.books.playback import LINES_SHOWN
from blokpost.books.settings import Settings
from blokpost.errors import BlokpostError, InputError
from blokpost.practice.exercises import minutes_of
from blokpost.practice.happenings import SIMULATOR
from blokpost.practice.instructor import Instructor
from blokpost.practice.session import FASTEST
from blokpost.text import Text, _, join, plain
from blokpost.times import MINUTE, local
from blokpost.views.whole_line import Sight, WholeLine
from blokpost.watch.record import Record
from ui.desk.dialogs.base import fit_screen
from ui.training.debrief import DebriefPanel
from ui.training.mishaps import MishapPanel
from ui.watch.board import BOOKS, GRAPH, Board
from ui.widgets.factory import Kit, column, frame, row
from ui.widgets.listing import Listing

PUMP_MS, DRAW_MS = 100, 500
# A drawing is followed by a rest this many times as long, so that the exercise keeps its pace.
REST = 12
RECORD = _("Save as an exercise file…")


class InstructorWindow(QWidget):
    """It owns its instructor."""

    def __init__(self, kit: Kit, settings: Settings, instructor: Instructor) -> None:
        super().__init__()
        self.kit, self.instructor, self.session = kit, instructor, instructor.session
        title = self.session.exercise.title
        self.setWindowTitle(kit.say(join(" — ", [_("EXERCISE"), title, "Blokpost"])))
        self._redraw = QTimer(self, singleShot=True)
        self._redraw.timeout.connect(self._draw)
        self.board = Board(kit, settings, self.session.line, self._changed)
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(kit.say(_("Exercise")))
        self.tabs.addTab(frame(column(self.board, margin=6)), kit.say(_("The line")))
        self.debrief = DebriefPanel(kit, self.session, settings)
        self.tabs.addTab(frame(column(self.debrief, margin=6)), kit.say(_("Debrief")))
        self.tabs.currentChanged.connect(self._changed)
        self.error = kit.label(role="refusal")
        self.setLayout(
            column(
                self._top(),
                self.error,
                row(self.tabs, self._side(), stretch=0),
                margin=8,
                stretch=2,
            )
        )
        self.error.hide()
        self._rows: object = None
        # What the graph or the book last showed, and until when it rests.
        self._drawn: object = None
        self._rested = 0.0
        self._timer = QTimer(self, interval=PUMP_MS)
        self._timer.timeout.connect(self.pump)
        self._timer.start()
        self._notifier = QSocketNotifier(
            int(instructor.socket.get(zmq.FD)), QSocketNotifier.Type.Read, self
        )
        self._notifier.activated.connect(lambda: instructor.serve())
        fit_screen(self, 170, 50)
        self._draw()

    def _top(self) -> QWidget:
        kit, session = self.kit, self.session
        self.code, self.clock = (kit.label(role="title", wrap=False) for _each in range(2))
        self.code.setText(self.instructor.code)
        # To be read from across a room.
        self.code.setStyleSheet(f"font-size: {self.font().pointSize() * 5 // 2}pt")
        self.clock.setAccessibleName(kit.say(_("Clock")))
        self.pause = kit.button(_("Start the clock"), partial(self._try, self._toggle), "main")
        rates = ((str(rate), f"{rate} ×") for rate in range(1, FASTEST + 1))
        self.rate = kit.options(_("Speed of the clock"), rates, str(session.progress.rate))
        self.rate.setMinimumContentsLength(4)
        self.rate.currentIndexChanged.connect(lambda: self._try(self._pace))
        self.time = kit.entry(_("Set the clock"))
        self.time.setPlaceholderText("08:15")
        self.time.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 8)
        self.set = kit.button(_("Set the clock"), partial(self._try, self._set_clock))
        self.time.returnPressed.connect(self.set.click)
        badge = kit.label(_("EXERCISE"), "badge", wrap=False)
        lead = kit.label(_("Code to join"), wrap=False)
        controls = self.clock, self.pause, self.rate, self.time, self.set
        return frame(row(badge, lead, self.code, None, *controls, margin=4), "notice")

    def _side(self) -> QWidget:
        kit = self.kit
        self.posts = Listing(kit, _("Worked by"), [_("Post"), _("Worked by")])
        self.posts.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.release = kit.button(_("Give back to the program"), partial(self._try, self._release))
        self.mishaps = MishapPanel(kit, self.session, self._try)
        self.record = kit.button(RECORD, partial(self._try, self._record))
        parts = column(self.posts, self.release, self.mishaps, self.record)
        parts.setStretch(0, 2)
        parts.setStretch(2, 4)
        side = frame(parts)
        side.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 40)
        return side

    def _try(self, work: Callable[[], object]) -> None:
        try:
            work()
            self.kit.tell(self.error, None)
        except BlokpostError as error:
            self.kit.tell(self.error, error.text)
        self._show_controls()
        self._changed()

    def _toggle(self) -> None:
        self.session.run(0 if self.session.clock.rate else self.session.progress.rate)

    def _pace(self) -> None:
        """A paused clock stays paused."""
        self.session.progress.rate = rate = int(self.rate.currentData())
        self.session.run(rate if self.session.clock.rate else 0)

    def _set_clock(self) -> None:
        self.session.set_clock(minutes_of(self.time.text()))
        self.time.clear()

    def _release(self) -> None:
        if not self.posts.selectedItems():
            raise InputError(_("Choose a post in the list first."))
        self.instructor.release(list(self.session.posts)[self.posts.currentRow()])

    def _record(self) -> None:
        if path := self.kit.ask_save(self, RECORD, "exercise.txt"):
            self.instructor.record(path)

    def pump(self) -> None:
        self.instructor.pump()
        self._show_controls()

    def _who(self, post: str) -> Text:
        name = self.session.posts[post].state.on_duty
        if post not in self.instructor.seats.tokens:
            return _("the program")
        who = _("not signed on yet") if name in ("", SIMULATOR) else plain(name)
        return who if self.instructor.is_heard(post) else _("⚠ {name}: silent", name=who)

    def _show_controls(self) -> None:
        kit, session = self.kit, self.session
        self.clock.setText(f"{local(session.clock.now(), session.line.timezone):%H:%M:%S}")
        words = kit.say(_("Pause the clock") if session.clock.rate else _("Start the clock"))
        self.pause.setText(words)
        self.pause.setAccessibleName(words)
        rows = [(session.name(post), kit.say(self._who(post))) for post in session.posts]
        if rows != self._rows:
            self._rows = rows
            self.posts.fill(rows)
        self.mishaps.refresh()

    def _changed(self) -> None:
        self._drawn, self._rested = None, 0.0
        self._redraw.start(0)

    def _draw(self) -> None:
        session, began = self.session, time.monotonic()
        self._show_controls()
        now = session.clock.now()
        if self.tabs.currentIndex():
            self.debrief.refresh()
        else:
            sights = {post: Sight(session.scene(post), True, now) for post in session.posts}
            self.board.show_line(WholeLine(session.line, sights, now, session.exercise.runs))
        self._redraw.start(max(DRAW_MS, round((time.monotonic() - began) * 1000 * REST)))
        moment = now // MINUTE, [post.head for post in session.posts.values()]
        if self.board.isVisible() and moment != self._drawn and began >= self._rested:
            self._drawn = moment
            self._draw_tab(now)
            self._rested = began + (time.monotonic() - began) * REST

    def _draw_tab(self, now: int) -> None:
        session, board = self.session, self.board
        books = {name: post.books for name, post in session.posts.items()}

        def last_lines(post: str, key: str) -> list[BookLine]:
            count = session.posts[post].state.book(key).count
            return books[post].between(key, count - LINES_SHOWN, count)

        board.list_books(books)
        if board.tabs.currentIndex() == GRAPH:
            traces = Record(session.line, books, {}).traces(session.exercise.runs, session.day)
            board.show_graph(session.day, traces, now)
        elif board.tabs.currentIndex() == BOOKS:
            board.show_book(books, last_lines, dated=False)

    def closeEvent(self, event: QCloseEvent) -> None:
        question = _("Trainees are connected. Stop the exercise? You can go on with it later.")
        connected = any(map(self.instructor.is_heard, self.session.posts))
        event.setAccepted(
            not connected
            or self.kit.confirm(self, question, _("Stop the exercise"), _("Go on working"))
        )

    def shut(self) -> None:
        self._timer.stop()
        self._notifier.setEnabled(False)
        self.hide()
        self._redraw.timeout.disconnect()
        self.instructor.close()
