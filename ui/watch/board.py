"""The line with its trains and holds, its graph and its books: as it is now, or as it was."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from datetime import date

from PySide6.QtCore import QPoint
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QTabWidget, QWidget

from blokpost.books.lines import BookLine
from blokpost.books.reading import Books
from blokpost.books.settings import Settings
from blokpost.line.model import Line
from blokpost.text import _, join
from blokpost.times import MINUTE, day_bounds
from blokpost.views.lanes import Piece
from blokpost.views.reasons import unheld
from blokpost.views.traces import Trace
from blokpost.views.whole_line import WholeLine
from ui.desk.panels.books import BookTable
from ui.forms.paper import Preview
from ui.widgets.factory import Kit, column, frame, row
from ui.widgets.line_view import LineView
from ui.widgets.listing import Listing
from ui.widgets.pointing import reasons_menu

GRAPH, BOOKS = range(2)
# Of its height.
LINE_SHARE = 0.36
MOST_ALARMS = 2
HOLDS = _("What else stands")
# The graph has these hours, of which at least this much lies behind.
HOURS, BEHIND = 2, 30 * MINUTE


class Board(QWidget):
    def __init__(
        self, kit: Kit, settings: Settings, line: Line, changed: Callable[[], None]
    ) -> None:
        super().__init__()
        self._kit, self._line = kit, line
        self.view = LineView(kit, settings)
        self.view.pointed.connect(self._explain)
        self._strip = self.view.in_frame()
        self.alarms = kit.label(role="alarm-text")
        self.notes = Listing(kit, HOLDS, [HOLDS])
        self.alarms.setMargin(4)
        self.trains = Listing(kit, _("Trains"), [_("Train"), _("Delay"), _("Where")])
        self.graph, self.book = Preview(kit, settings), kit.options(_("Book"), ())
        self.graph.setAccessibleName(kit.say(_("Graph")))
        self.graph.setMinimumHeight(120)
        self.table: BookTable | None = None
        self._book_page = column(self.book, margin=6)
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(kit.say(_("Graph and books")))
        for page, title in ((self.graph, _("Graph")), (frame(self._book_page), _("Books"))):
            self.tabs.addTab(page, kit.say(title))
        below = row(column(self.trains, self.notes), self.tabs)
        for nth, share in enumerate((2, 3)):
            below.setStretch(nth, share)
        for part in (self.trains, self.notes, self.tabs):
            part.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setLayout(column(self.alarms, self._strip, below, stretch=2))
        self._whole: WholeLine | None = None
        self._rows: object = None
        self._shown: tuple[Books, str] | None = None
        self._changed = changed
        for signal in (self.tabs.currentChanged, self.book.activated, self.graph.resized):
            signal.connect(lambda *arguments: changed())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()
        self._changed()

    def _fit(self) -> None:
        """A line with branches gets more than its share."""
        needed = self.view.minimumHeight() * 1.3
        self._strip.setFixedHeight(
            round(min(max(self.height() * LINE_SHARE, needed), self.height() / 2))
        )

    def show_line(self, line: WholeLine) -> None:
        kit, self._whole, alarms = self._kit, line, line.alarms()
        self.view.show_picture(line.picture(kit.say))
        self._fit()
        kit.tell(self.alarms, join("\n", alarms[:MOST_ALARMS]))
        notes = [[kit.say(note)] for note in (*alarms[MOST_ALARMS:], *line.notes())]
        rows = [(t.number, kit.say(t.delay or ""), kit.say(t.where)) for t in line.trains()]
        if (rows, notes) != self._rows:
            self._rows = rows, notes
            self.trains.fill(rows)
            self.notes.fill(notes)
            self.notes.setVisible(bool(notes))

    def _explain(self, piece: Piece, place: QPoint) -> None:
        if piece.post:
            self._open_books(piece.post)
        elif self._whole:
            why = self._whole.why(piece) or unheld(self.view.picture, piece)
            reasons_menu(self._kit, self, piece, why).popup(place)

    def show_graph(self, day: date, traces: list[Trace], now: int) -> None:
        """The hours around `now`, with only what had happened by then."""
        from forms import graph

        cut = (
            t if t.planned else t._replace(points=[p for p in t.points if p[1] <= now])
            for t in traces
        )
        traces = [trace for trace in cut if trace.points]
        hour = max((now - BEHIND - day_bounds(day, self._line.timezone)[0]) // graph.HOUR, 0)
        page, hours = self.graph.page(), (hour, hour + HOURS)
        self.graph.display(
            graph.render(self._line, "", day, traces, self._kit.language, hours, page, now=now)
        )

    def _open_books(self, post: str) -> None:
        keys = (str(self.book.itemData(n)) for n in range(self.book.count()))
        if (
            nth := next((n for n, key in enumerate(keys) if key.split(" ")[0] == post), None)
        ) is not None:
            self.book.setCurrentIndex(nth)
        self.tabs.setCurrentIndex(BOOKS)
        self._changed()

    def list_books(self, books: Mapping[str, Books]) -> None:
        choices = [
            (f"{post} {key}", join(" · ", [self._line.name_of(post), each.title(key)]))
            for post, each in books.items()
            for key in each.opened
        ]
        if [key for key, _title in choices] != [
            self.book.itemData(n) for n in range(self.book.count())
        ]:
            self._kit.refill(self.book, choices, self.book.currentData() or "")

    def show_book(
        self, books: Mapping[str, Books], lines: Callable[[str, str], list[BookLine]], dated: bool
    ) -> None:
        if not self.book.count():
            return
        post, key = self.book.currentData().split(" ", 1)
        if self.table is None or self._shown != (books[post], key):
            if self.table:
                self.table.hide()
                self.table.deleteLater()
            self.table, self._shown = (
                BookTable(self._kit, books[post], dated),
                (books[post], key),
            )
            self._book_page.addWidget(self.table, 1)
        if (found := lines(post, key)) != self.table.lines.lines:
            self.table.show_lines(found)
            self.table.show_last()
