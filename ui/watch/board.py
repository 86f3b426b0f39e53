"""The line with its trains and holds, its graph and its books: as it is now, or as it was."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from datetime import date

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QScrollArea, QTabWidget, QWidget

from blokpost.books.lines import BookLine
from blokpost.books.reading import Books
from blokpost.books.settings import Settings
from blokpost.line.model import Line
from blokpost.text import _, join
from blokpost.views import overview
from blokpost.views.traces import Trace
from blokpost.views.whole_line import WholeLine
from ui.desk.panels.books import BookTable
from ui.forms.paper import Preview
from ui.widgets.factory import Kit, column, frame, row, scrolling
from ui.widgets.line_view import LineView
from ui.widgets.listing import Listing

TRAINS, GRAPH, BOOKS = range(3)
# In lines of text: the width that a post and its section need.
PITCH = 19
LARGEST = 2.6


class Board(QWidget):
    def __init__(
        self, kit: Kit, settings: Settings, line: Line, changed: Callable[[], None]
    ) -> None:
        super().__init__()
        self._kit, self._settings, self._line = kit, settings, line
        self._columns = max(x for x, _y in overview.places(line).values()) + 1
        self.view = LineView(line, settings, self._open_books)
        self.view.spread, self.view.elides = 2.2, True
        self._strip = QScrollArea(widgetResizable=True)
        self._strip.setWidget(self.view)
        self.alarms, self.notes = kit.label(role="alarm"), kit.label()
        self.trains = Listing(kit, _("Trains"), [_("Train"), _("Delay"), _("Where")])
        self.graph, self.book = Preview(kit, settings), kit.options(_("Book"), ())
        self.book.setMinimumContentsLength(45)
        self.table: BookTable | None = None
        self._book_page = column(row(self.book, None), margin=6)
        self._standing = frame(row(self.trains, scrolling(column(self.notes, None, margin=6))))
        self.tabs = QTabWidget()
        for page, title in (
            (self._standing, _("Trains and holds")),
            (self.graph, _("Graph")),
            (frame(self._book_page), _("Books")),
        ):
            self.tabs.addTab(page, kit.say(title))
        self.setLayout(column(self._strip, self.alarms, self.tabs, stretch=2))
        self._rows: object = None
        self._shown: tuple[Books, str] | None = None
        self._changed, self._size = changed, 0
        for signal in (self.tabs.currentChanged, self.book.activated, self.graph.resized):
            signal.connect(lambda *arguments: changed())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.fit()
        self._changed()

    def fit(self) -> None:
        """As large as the window allows, to be read across a room."""
        unit, least = self.fontMetrics().height(), self._settings.text_size
        rows = max(y for _x, y in overview.places(self._line).values()) + 1
        scale = min(
            self.width() / (unit * PITCH * (self._columns - 0.4)),
            self.height() / (unit * 12 * (1 + rows / 2)),
        )
        if (size := round(least * max(1, min(scale, LARGEST)))) != self._size:
            self._size = size
            posts = f"QPushButton {{ font-size: {max(least, size * 3 // 4)}pt; padding: 0 }}"
            self._strip.setStyleSheet(f"QWidget {{ font-size: {size}pt }} {posts}")
            self._standing.setStyleSheet(f"QWidget {{ font-size: {(size + least) // 2}pt }}")
            self._rows = None
        self.view.ensurePolished()
        self.view.setMinimumWidth(round(unit * (PITCH - 3) * (self._columns - 0.4)))
        self.view.place()
        bar = self._strip.horizontalScrollBar().sizeHint().height()
        self._strip.setFixedHeight(
            self.view.height() + 4 + bar * (self.view.minimumWidth() > self.width())
        )

    def show_line(self, line: WholeLine) -> None:
        kit = self._kit
        self.view.show_rails(kit, line.rails)
        for post in self._line.posts:
            words, role = line.post(post)
            self.view.show_post(post, kit.say(words), role)
        kit.tell(self.alarms, join("\n", line.alarms()[:3]))
        more = line.alarms()[3:]
        self.notes.setText(kit.say(join("\n\n", [*more, *line.notes()])))
        rows = [(t.number, kit.say(t.delay or ""), kit.say(t.where)) for t in line.trains()]
        if rows != self._rows:
            self._rows = rows
            self.trains.fill(rows)

    def show_graph(self, day: date, traces: list[Trace], now: int | None = None) -> None:
        """With `now`, only what had happened by then."""
        from forms import graph

        if now is not None:
            cut = (
                t if t.planned else t._replace(points=[p for p in t.points if p[1] <= now])
                for t in traces
            )
            traces = [trace for trace in cut if trace.points]
        page, language = self.graph.page(), self._kit.language
        self.graph.display(graph.render(self._line, "", day, traces, language, None, page))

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
        self, books: Mapping[str, Books], lines: Callable[[str, str], list[BookLine]]
    ) -> None:
        if not self.book.count():
            return
        post, key = self.book.currentData().split(" ", 1)
        if self.table is None or self._shown != (books[post], key):
            if self.table:
                self.table.hide()
                self.table.deleteLater()
            self.table, self._shown = (
                BookTable(self._kit, books[post], dated=True),
                (books[post], key),
            )
            self._book_page.addWidget(self.table, 1)
        if (found := lines(post, key)) != self.table.lines.lines:
            self.table.show_lines(found)
            self.table.show_last()
