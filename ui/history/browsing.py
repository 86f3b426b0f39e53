"""The books of earlier days: by day, by page, by train, and as a graph."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QSpinBox, QTabWidget, QWidget

from blokpost.rules.railway.records import LINES_A_PAGE, LINES_A_VOLUME
from blokpost.text import Text, _
from blokpost.views import traces
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.live_post import Desk
from ui.desk.panels.books import BookTable
from ui.forms import paper, printer
from ui.history.exporting import export_dialog
from ui.widgets.day import Day
from ui.widgets.factory import Part, column, frame, row

if TYPE_CHECKING:
    from forms.sheet import Box

MOST_FOUND = 500


class HistoryDialog(Dialog):
    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(desk, parent, _("History"))
        kit, books = self.kit, desk.post.books
        self.day = Day(desk.kit, _("Day"), desk.today)
        self.book = kit.options(_("Book"), ((key, books.title(key)) for key in books.opened))
        self.volume, self.page = (
            self._spin(_("Volume"), 1, 1),
            self._spin(_("Page"), 1, LINES_A_VOLUME // LINES_A_PAGE),
        )
        self.train = kit.entry(_("Train"))
        self.hours = (self._spin(_("From hour"), 0, 24), self._spin(_("Until hour"), 0, 25))
        self.hours[1].setSpecialValueText(kit.say(_("automatic")))
        self.by_day, self.by_page, self.by_train = (
            BookTable(desk.kit, desk.post.books),
            BookTable(desk.kit, desk.post.books, dated=True),
            BookTable(desk.kit, desk.post.books, dated=True),
        )
        self.graph, self.found = (
            paper.Preview(desk.kit, desk.settings),
            kit.label(role="faint", wrap=False),
        )
        self.graph.resized.connect(self._load)
        self.tabs = QTabWidget()
        outputs = [
            kit.button(words, partial(self._put_out, on_paper))
            for words, on_paper in ((_("Save PDF…"), False), (_("Print…"), True))
        ]
        self._tab(_("By day"), self.by_day, None, kit.button(_("Export…"), self._export))
        self._tab(_("By page"), self.by_page, *self._named(self.volume, self.page), None)
        self._tab(_("By train"), self.by_train, *self._named(self.train), self.found, None)
        self._tab(_("Graph"), self.graph, *self._named(*self.hours), None, *outputs)
        earlier, later = (
            kit.button(sign, partial(self._step, days)) for sign, days in (("◀", -1), ("▶", 1))
        )
        earlier.setAccessibleName(kit.say(_("The day before")))
        later.setAccessibleName(kit.say(_("The day after")))
        self._days = frame(row(earlier, self.day, later))
        self.book.setMinimumContentsLength(30)
        self.setLayout(
            column(
                row(
                    self._days,
                    self.book,
                    None,
                    kit.button(_("Play back…"), self._play),
                    kit.button(_("Close"), self.reject),
                ),
                self.tabs,
                self.error,
                margin=12,
            )
        )
        fit_screen(self, 140, 40)
        self.book.setCurrentIndex(
            max(
                range(self.book.count()),
                key=lambda nth: desk.post.state.book(self.book.itemData(nth)).count,
            )
        )
        self._open_book()
        self.book.currentIndexChanged.connect(self._open_book)
        for signal in (
            self.day.dateChanged,
            self.tabs.currentChanged,
            self.train.textChanged,
            *(spin.valueChanged for spin in (self.volume, self.page, *self.hours)),
        ):
            signal.connect(self._load)
        self._seen = desk.post.head
        desk.changed.connect(self._follow)

    def _spin(self, name: Text, least: int, most: int) -> QSpinBox:
        spin = QSpinBox(minimum=least, maximum=most)
        spin.setAccessibleName(self.kit.say(name))
        return spin

    def _named(self, *widgets: QWidget) -> list[Part]:
        return [
            part
            for widget in widgets
            for part in (self.kit.label(widget.accessibleName(), wrap=False), widget)
        ]

    def _tab(self, title: Text, content: QWidget, *controls: Part) -> None:
        self.tabs.addTab(
            frame(column(row(*controls), content, margin=6, stretch=1)), self.kit.say(title)
        )

    def _step(self, days: int) -> None:
        self.day.setDate(self.day.date().addDays(days))

    def _last_page(self) -> tuple[int, int]:
        count = self.desk.post.state.book(self.book.currentData()).count
        volume, place = divmod(max(count - 1, 0), LINES_A_VOLUME)
        return volume + 1, place // LINES_A_PAGE + 1

    def _open_book(self) -> None:
        """At its last page."""
        volume, page = self._last_page()
        self.volume.setMaximum(volume)
        self.volume.setValue(volume)
        self.page.setValue(page)
        self._load()

    def _follow(self) -> None:
        """Show what was written meanwhile. Only a reader at the table's end moves along with it."""
        if self.desk.post.head == self._seen:
            return
        self._seen = self.desk.post.head
        self.volume.setMaximum(self._last_page()[0])
        table = self.tabs.currentWidget().findChild(BookTable)
        if table is None:
            if self.day.day == self.desk.today:
                self._draw()
            return
        bar = table.verticalScrollBar()
        place, at_end = bar.value(), bar.value() == bar.maximum()
        self._load()
        if at_end:
            table.scrollToBottom()
        else:
            bar.setValue(place)

    def _load(self) -> None:
        post, key, tab = self.desk.post, self.book.currentData(), self.tabs.currentIndex()
        self._days.setEnabled(tab in (0, 3))
        self.book.setEnabled(tab in (0, 1))
        if tab == 0:
            self.by_day.show_lines(
                [line for line in post.books.day(self.day.day) if line.book == key]
            )
        elif tab == 1:
            first = (self.volume.value() - 1) * LINES_A_VOLUME + (
                self.page.value() - 1
            ) * LINES_A_PAGE
            self.by_page.show_lines(post.books.between(key, first, first + LINES_A_PAGE - 1))
        elif tab == 2:
            lines = post.books.train(self.train.text().strip().upper(), MOST_FOUND)
            self.by_train.show_lines(lines[::-1])
            self.by_train.scrollToBottom()
            found = (
                _("Only the latest {count} are shown.")
                if len(lines) == MOST_FOUND
                else _("Lines: {count}")
            )
            self.found.setText(self.kit.say(found.fill(count=len(lines))))
        else:
            self._draw()

    def _draw(self) -> None:
        self.graph.display(self._graph(self.graph.page()))

    def _graph(self, page: Box | None = None) -> bytes:
        from forms import graph

        post, (first, last) = self.desk.post, (spin.value() for spin in self.hours)
        drawn = traces.traces(post.books, self.desk.timetable, self.day.day)
        hours = (first, last or 24) if first or last else None
        centre, language = post.line.block_post_of(post.id), self.kit.language
        day, page = self.day.day, page or graph.PAGE
        return graph.render(
            post.line, centre, day, drawn, language, hours, page, exercise=post.exercise
        )

    def _play(self) -> None:
        from ui.history.playing import PlaybackDialog

        PlaybackDialog(self.desk, self).present()

    def _export(self) -> None:
        export_dialog(self.desk, self, self.day.day).present()

    def _put_out(self, on_paper: bool) -> None:
        self.complain(
            printer.put_out(
                self.desk, self, self._graph(), f"blokpost-graph-{self.day.day}", on_paper
            )
        )
