"""The books in their seven columns."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QFont, QFontMetrics, QResizeEvent, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QHeaderView,
    QSizePolicy,
    QStackedLayout,
    QTableView,
    QTabWidget,
    QWidget,
)

from blokpost.books.lines import BookLine
from blokpost.books.reading import HEADINGS, Books
from blokpost.rules.announcements import code_name
from blokpost.rules.railway.entries import Announced, Answered
from blokpost.rules.railway.records import LINES_A_PAGE, Spot
from blokpost.rules.write.book_lines import books_in_use
from blokpost.text import _
from ui.desk.dialogs.base import Dialog
from ui.desk.live_post import Desk, View
from ui.widgets.factory import Kit, frame, tooltip, unmnemonic

PROSE = Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignLeft
CELL = Qt.AlignmentFlag.AlignCenter
# Narrower than this many characters, the book is in still smaller print.
NARROW = 62
SHORT_HEADINGS = (
    _("Line\nno."),
    _("Ann.\nno."),
    _("Announ-\ncement"),
    _("Train"),
    _("Answer"),
    _("Answer\nno."),
    _("Time"),
    _("Remark"),
)
# Of the width, at least.
SHARES = (6, 6, 15, 8, 9, 6, 7, 43)
# Above and below a row's text, in pixels.
PADDING = 6


def _place(line: BookLine) -> tuple[str, int]:
    return line.book, line.place


class LinesModel(QStandardItemModel):
    """Qt holds the cells, so that painting calls no Python. Only a line that changed is redone."""

    def __init__(self, kit: Kit, books: Books, dated: bool) -> None:
        super().__init__(0, len(SHORT_HEADINGS))
        self._kit, self._books, self._dated, say = kit, books, dated, kit.say
        self.lines: list[BookLine] = []
        self.rows: list[list[str]] = []
        for nth, full in enumerate((*HEADINGS, SHORT_HEADINGS[-1])):
            heading = QStandardItem(say(SHORT_HEADINGS[nth]))
            heading.setToolTip(say(full))
            heading.setAccessibleText(say(full))
            self.setHorizontalHeaderItem(nth, heading)

    def show(self, lines: Sequence[BookLine], spare: int) -> list[int]:
        """With `spare` empty rows below them. Returns the rows that have changed."""
        known, rows = self.lines, self.rows
        if len(lines) < len(known) or (known and _place(lines[0]) != _place(known[0])):
            known = []
            self.setRowCount(0)
        while self.rowCount() < len(lines) + spare:
            self.appendRow([QStandardItem() for _heading in SHORT_HEADINGS])
        new = [nth for nth, line in enumerate(lines) if known[nth : nth + 1] != [line]]
        self.lines, self.rows = list(lines), rows[: len(known)] + [[]] * (len(lines) - len(known))
        for nth in new:
            restyle = nth >= len(known) or known[nth].struck != lines[nth].struck
            self.rows[nth] = self._write(nth, lines[nth], restyle)
        return new

    def _write(self, row: int, line: BookLine, restyle: bool) -> list[str]:
        cells, exchange = self._cells(line), line.kind == "exchange"
        for column, text in enumerate(cells):
            if not restyle and text == self.rows[row][column]:
                continue
            item = self.item(row, column)
            item.setText(text)
            if restyle:
                font = QFont()
                font.setBold(column == 0 or (column in (2, 4) and exchange))
                font.setStrikeOut(bool(line.struck) and 0 < column < 7)
                item.setFont(font)
                prose = column == 7 or (column == 1 and not exchange)
                item.setTextAlignment(PROSE if prose else CELL)
        if restyle:
            where = _("Volume {volume}, page {page}", volume=line.volume, page=line.page)
            self.item(row, 0).setToolTip(tooltip(f"{self._kit.say(where)} · {line.signalman}"))
        return cells

    def _cells(self, line: BookLine) -> list[str]:
        books, say = self._books, self._kit.say
        cells = ["" if cell is None else str(cell) for cell in books.cells(line)]
        cells[2], cells[4] = say(code_name(cells[2])), say(code_name(cells[4]))
        if across := books.across(line):
            cells[1:6] = [say(across), "", "", "", ""]
        day = f"{books.moment(line.written):%d/%m/%Y} " * self._dated
        return [*cells, day + say(books.margin(line))]


class BookTable(QTableView):
    def __init__(self, kit: Kit, books: Books, dated: bool = False) -> None:
        super().__init__()
        self.lines = LinesModel(kit, books, dated)
        self._headings = [kit.say(heading) for heading in SHORT_HEADINGS]
        self._measure: object = None
        # A long remark gets a wider column, if need be beyond the window's edge.
        self._wordy = False
        self._longest = [""] * 6 + ["00:00"]
        self.setModel(self.lines)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setAccessibleName(kit.say(_("Book")))
        self.setTabKeyNavigation(False)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def show_lines(self, lines: Sequence[BookLine], spare: int = 0) -> None:
        new = self.lines.show(lines, spare)
        if len(new) == len(lines):
            self.clearSpans()
        for nth in new:
            across = 1 if lines[nth].kind == "exchange" else 5
            if self.columnSpan(nth, 1) != across:
                self.setSpan(nth, 1, 1, across)
        self._fit(new)

    def resizeEvent(self, event: QResizeEvent) -> None:
        last = len(self.lines.lines) - 1
        at_end = self.rowViewportPosition(last) < max(event.oldSize().height(), 1)
        super().resizeEvent(event)
        self._fit([])
        if at_end or not event.oldSize().isValid():
            self.show_last()

    def show_last(self) -> None:
        last = self.lines.index(len(self.lines.lines) - 1, 0)
        self.scrollTo(last, QAbstractItemView.ScrollHint.PositionAtBottom)

    def _fit(self, new: list[int]) -> None:
        """Columns share the width but never cut a value; rows grow for text that wraps."""
        # Words may go below each other, but a number or a code stays whole.
        longest = self._longest
        self._wordy |= any(len(self.lines.rows[nth][7]) > 36 for nth in new)
        for row in (self.lines.rows[n] for n in new if self.lines.lines[n].kind == "exchange"):
            longest[:] = [
                max([old, *cell.split()], key=len) for old, cell in zip(longest, row, strict=False)
            ]
        measure = (
            self.viewport().width(),
            QApplication.font().pointSize(),
            [*map(len, longest)],
            self._wordy,
        )
        if measure != self._measure:
            self._measure, new = measure, [*range(len(self.lines.rows))]
            self._share_width(longest)
        metrics, across = self.fontMetrics(), sum(map(self.columnWidth, range(1, 6)))
        for nth in new:
            row = self.lines.rows[nth]
            widths = {1: across} | {column: self.columnWidth(column) for column in (2, 4, 7)}
            heights = [
                metrics.boundingRect(0, 0, width - 12, 0, Qt.TextFlag.TextWordWrap, row[n]).height()
                for n, width in widths.items()
                if len(row[n]) > 6
            ]
            self.setRowHeight(nth, max([metrics.height(), *heights]) + PADDING)

    def _share_width(self, longest: list[str]) -> None:
        size = QApplication.font().pointSize()
        narrow = self.width() < NARROW * QFontMetrics(QApplication.font()).horizontalAdvance("0")
        sheet = f"QTableView, QHeaderView {{ font-size: {max(size - 1 - narrow, 8)}pt; }}"
        if sheet != self.styleSheet():
            self.setStyleSheet(sheet)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + PADDING)
        metrics, spare = self.fontMetrics(), self.viewport().width()
        for column, share in enumerate(SHARES[:-1]):
            wide = round(metrics.horizontalAdvance(longest[column]) * 1.12) + 12
            fair = self.viewport().width() * share // sum(SHARES)
            words = self._headings[column].split("\n")
            heading = max(map(metrics.horizontalAdvance, words)) + 8
            self.setColumnWidth(column, max(wide, heading, fair))
            spare -= self.columnWidth(column)
        self.setColumnWidth(7, max(spare, metrics.averageCharWidth() * (10 + 10 * self._wordy)))


class BookTabs(QTabWidget):
    """Turns to the book that was last written in. It has its present page and the one before."""

    # A form has come, or gone.
    docking = Signal()

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._seen = -1
        self._last: BookTable | None = None
        self.tables: dict[str, BookTable] = {}
        self.setAccessibleName(desk.kit.say(_("Books")))
        for book in books_in_use(desk.post.scene()):
            self.tables[book.key] = table = BookTable(desk.kit, desk.post.books)
            table.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            opened = desk.post.books.opened[book.key]
            way = desk.kit.say(desk.post.books.direction(book.key))
            nth = self.addTab(table, unmnemonic(f"V 478 {opened.type} · {way}"))
            self.setTabToolTip(nth, tooltip(desk.kit.say(desk.post.books.title(book.key))))
        self.tabBar().setFocusPolicy(Qt.FocusPolicy.TabFocus)
        desk.changed.connect(self._show)

    @property
    def has_forms(self) -> bool:
        return self.count() > len(self.tables)

    def dock(self, form: Dialog) -> None:
        """A form is filled in on a tab of its own, which goes when the form is closed."""
        if form.isWindow():
            page = frame(place := QStackedLayout())
            page.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            form.dock(place)
            self.addTab(page, unmnemonic(f"✎ {form.docked}"))
            form.finished.connect(lambda: self._undock(page))
            self.docking.emit()
        self.setCurrentIndex(self.indexOf(form.parentWidget() or form))

    def _undock(self, page: QWidget) -> None:
        self.removeTab(self.indexOf(page))
        page.deleteLater()
        self.docking.emit()
        if self.has_forms:
            self.setCurrentIndex(self.count() - 1)
        elif self._last:
            self.setCurrentWidget(self._last)
        # A focus that fell to a button would make the next Enter press it.
        self.window().setFocus()

    def _only_change(self) -> Spot | None:
        """The line that was written or answered, if nothing else has happened."""
        seq = self._desk.post.head.seq
        entry = self._desk.post.ledger.journal.entry(seq) if seq == self._seen + 1 else None
        if isinstance(entry, Announced) or (isinstance(entry, Answered) and not entry.strikes):
            return entry.spot
        return None

    def _show(self, view: View) -> None:
        post = self._desk.post
        if post.head.seq == self._seen:
            return
        only, self._seen, changed = self._only_change(), post.head.seq, []
        for key, table in self.tables.items():
            if only and only.book != key:
                continue
            count = view.scene.state.book(key).count
            page = max(count - 1, 0) // LINES_A_PAGE
            first = (page - 1) * LINES_A_PAGE
            fresh = max(only.index, first) if only else first
            lines = [line for line in table.lines.lines if first <= line.place < fresh]
            lines += post.books.between(key, fresh, count)
            if lines != table.lines.lines:
                # The page is ruled to its end, so that a new line does not repaint the table.
                grown = lines[-1:] and [*map(_place, table.lines.lines[-1:])] != [_place(lines[-1])]
                table.show_lines(lines, (page + 1) * LINES_A_PAGE - count)
                if grown:
                    table.show_last()
                changed.append((lines[-1].seq, table))
        if changed:
            self._last = max(changed, key=lambda pair: pair[0])[1]
            if isinstance(self.currentWidget(), BookTable):
                self.setCurrentWidget(self._last)
