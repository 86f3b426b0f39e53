"""A plain, read-only table."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from ui.widgets.factory import Kit, Words


class Listing(QTableWidget):
    def __init__(self, kit: Kit, name: Words, headings: Sequence[Words]) -> None:
        super().__init__(0, len(headings))
        self._kit = kit
        self.setAccessibleName(kit.say(name))
        self.setHorizontalHeaderLabels([kit.say(heading) for heading in headings])
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.verticalHeader().setMinimumSectionSize(self.fontMetrics().height() + 10)
        # Queued, because the last column has its final width only after the signal.
        self.horizontalHeader().sectionResized.connect(
            self.resizeRowsToContents, Qt.ConnectionType.QueuedConnection
        )

    def fill(self, rows: Iterable[Sequence[Words]]) -> None:
        table = list(rows)
        self.blockSignals(True)
        self.setRowCount(len(table))
        for y, cells in enumerate(table):
            for x, cell in enumerate(cells):
                self.setItem(y, x, QTableWidgetItem(self._kit.say(cell)))
        self.blockSignals(False)
        for column in range(self.columnCount() - 1):
            self.resizeColumnToContents(column)
            self.setColumnWidth(column, self.columnWidth(column) + 12)
        self.resizeRowsToContents()
