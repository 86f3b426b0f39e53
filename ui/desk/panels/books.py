"""The books in their seven columns."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QFont, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView, QTabWidget

from blokpost.books.lines import BookLine
from blokpost.books.reading import HEADINGS
from blokpost.rules.announcements import code_name
from blokpost.rules.state.numbering import books_in_use
from blokpost.rules.state.records import LINES_A_PAGE
from blokpost.text import _
from ui.desk.live_post import Desk, View
from ui.widgets.factory import tooltip, unmnemonic

Role = Qt.ItemDataRole
Index = QModelIndex | QPersistentModelIndex
TOP = QModelIndex()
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
SHARES = (8, 9, 12, 12, 13, 11, 10, 21)
# The window keeps the present page and the one before; the history has the rest.
LINES_SHOWN = 2 * LINES_A_PAGE


class LinesModel(QAbstractTableModel):
    def __init__(self, desk: Desk, dated: bool) -> None:
        super().__init__()
        self._desk, self._dated = desk, dated
        self.lines: list[BookLine] = []
        self.rows: list[list[str]] = []

    def show(self, lines: Sequence[BookLine]) -> None:
        known = dict(zip(self.lines, self.rows, strict=True))
        self.beginResetModel()
        self.lines, self.rows = (
            list(lines),
            [known.get(line) or self._cells(line) for line in lines],
        )
        self.endResetModel()

    def _cells(self, line: BookLine) -> list[str]:
        books, say = self._desk.post.books, self._desk.kit.say
        cells = ["" if cell is None else str(cell) for cell in books.cells(line)]
        cells[2], cells[4] = say(code_name(cells[2])), say(code_name(cells[4]))
        if across := books.across(line):
            cells[1:6] = [say(across), "", "", "", ""]
        day = f"{books.moment(line.written):%d/%m/%Y} " * self._dated
        return [*cells, day + say(books.margin(line))]

    def rowCount(self, parent: Index = TOP) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = TOP) -> int:
        return len(SHORT_HEADINGS)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if orientation is Qt.Orientation.Horizontal and role == Role.DisplayRole:
            return self._desk.kit.say(SHORT_HEADINGS[section])
        if orientation is Qt.Orientation.Horizontal and role in (
            Role.ToolTipRole,
            Role.AccessibleTextRole,
        ):
            return self._desk.kit.say((*HEADINGS, SHORT_HEADINGS[-1])[section])
        return None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.DisplayRole:
            return self.rows[index.row()][index.column()]
        line, column = self.lines[index.row()], index.column()
        if role == Role.TextAlignmentRole:
            prose = column == 7 or (column == 1 and line.kind != "exchange")
            return Qt.AlignmentFlag.AlignVCenter | (
                Qt.AlignmentFlag.AlignLeft if prose else Qt.AlignmentFlag.AlignHCenter
            )
        if role == Role.FontRole:
            font = QFont()
            font.setBold(column == 0 or (column in (2, 4) and line.kind == "exchange"))
            font.setStrikeOut(bool(line.struck) and 0 < column < 7)
            return font
        if role == Role.ToolTipRole:
            where = _("Volume {volume}, page {page}", volume=line.volume, page=line.page)
            return tooltip(f"{self._desk.kit.say(where)} · {line.signalman}")
        return None


class BookTable(QTableView):
    def __init__(self, desk: Desk, dated: bool = False) -> None:
        super().__init__()
        self.lines = LinesModel(desk, dated)
        self.setModel(self.lines)
        self.setAccessibleName(desk.kit.say(_("Book")))
        self.setTabKeyNavigation(False)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def show_lines(self, lines: Sequence[BookLine]) -> None:
        self.lines.show(lines)
        self.clearSpans()
        for nth, line in enumerate(lines):
            if line.kind != "exchange":
                self.setSpan(nth, 1, 1, 5)
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        bar = self.verticalScrollBar()
        at_end = bar.value() == bar.maximum()
        super().resizeEvent(event)
        self._fit()
        if at_end:
            self.scrollToBottom()

    def _fit(self) -> None:
        """Columns share the width but never cut a value; rows grow for text that wraps."""
        metrics, header = self.fontMetrics(), self.horizontalHeader()
        exchanges = [
            row
            for row, line in zip(self.lines.rows, self.lines.lines, strict=True)
            if line.kind == "exchange"
        ]
        spare = self.viewport().width()
        for column, share in enumerate(SHARES[:-1]):
            longest = max(
                (row[column] for row in exchanges), key=len, default="00:00" * (column == 6)
            )
            least = max(
                round(metrics.horizontalAdvance(longest) * 1.12) + 12,
                header.sectionSizeHint(column),
            )
            self.setColumnWidth(
                column, max(least, self.viewport().width() * share // sum(SHARES) - 8)
            )
            spare -= self.columnWidth(column)
        self.setColumnWidth(7, max(spare, metrics.averageCharWidth() * 12))
        across = sum(self.columnWidth(column) for column in range(1, 6))
        for nth, row in enumerate(self.lines.rows):
            heights = [
                metrics.boundingRect(0, 0, width - 10, 0, Qt.TextFlag.TextWordWrap, text).height()
                for text, width in ((row[1], across), (row[7], self.columnWidth(7)))
                if len(text) > 6
            ]
            self.setRowHeight(nth, max([metrics.height(), *heights]) + 8)


class BookTabs(QTabWidget):
    """Turns to the book that was last written in."""

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._seen = -1
        self.tables: dict[str, BookTable] = {}
        self.setAccessibleName(desk.kit.say(_("Books")))
        for book in books_in_use(desk.post.scene()):
            self.tables[book.key] = table = BookTable(desk)
            table.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            self.addTab(table, unmnemonic(desk.kit.say(desk.post.books.title(book.key))))
        self.tabBar().setFocusPolicy(Qt.FocusPolicy.TabFocus)
        desk.changed.connect(self._show)

    def _show(self, view: View) -> None:
        post = self._desk.post
        if post.head.seq == self._seen:
            return
        self._seen, changed = post.head.seq, []
        for key, table in self.tables.items():
            count = view.scene.state.book(key).count
            lines = post.books.between(key, count - LINES_SHOWN, count)
            if lines != table.lines.lines:
                table.show_lines(lines)
                table.scrollToBottom()
                changed.append((lines[-1].seq, table))
        if changed:
            self.setCurrentWidget(max(changed, key=lambda pair: pair[0])[1])
