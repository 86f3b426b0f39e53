"""Fields side by side, in as many columns as the room has."""

from __future__ import annotations

from itertools import takewhile
from math import ceil
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

# The least width of a column, in digits.
COLUMN = 6
GAP, MARGIN = 10, 6
WHOLE_LINE = 10_000


class Cell(NamedTuple):
    widget: QWidget
    # What it needs to show its words on one line.
    width: int = WHOLE_LINE
    # It goes with the field before it.
    detail: bool = False
    # It has no label above it, and stands level with the boxes of its line.
    bare: bool = False
    heading: bool = False
    with_next: bool = False


class Grid(QWidget):
    """The cells keep their order, so one that appears moves nothing that stands before it."""

    def __init__(self) -> None:
        super().__init__()
        self._cells: list[Cell] = []
        self._placed: object = None
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, MARGIN, 0)
        self._grid.setHorizontalSpacing(GAP)
        self._grid.setVerticalSpacing(6)

    def add(self, cell: Cell) -> None:
        policy = cell.widget.sizePolicy()
        policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
        cell.widget.setSizePolicy(policy)
        self._grid.addWidget(cell.widget, len(self._cells), 0)
        self._cells.append(cell)

    def _lines(self, columns: int) -> list[list[tuple[Cell, int, int]]]:
        """Each cell in view, with its first column and how many it spans."""
        pitch = (self.width() + GAP - MARGIN) / columns
        cells = [cell for cell in self._cells if cell.widget.isVisibleTo(self)]
        spanned = [(cell, min(columns, ceil((cell.width + GAP) / pitch))) for cell in cells]
        lines: list[list[tuple[Cell, int, int]]] = [[]]
        for nth, (cell, span) in enumerate(spanned):
            before, start, wide = lines[-1][-1] if lines[-1] else (cell, 0, 0)
            x = start + wide
            pair = sum(span for _cell, span in spanned[nth : nth + 2])
            needs = pair if cell.with_next and pair <= columns else span
            if cell.detail and before.bare:  # below its tick, which so stays under the pointer
                details = takewhile(lambda pair: pair[0].detail, spanned[nth:])
                x = max(0, min(start, columns - sum(span for _cell, span in details)))
                lines.append([])
            elif x + needs > columns or (before.detail and not cell.detail):
                x = 0
                lines.append([])
            lines[-1].append((cell, x, span))
        return lines

    def arrange(self) -> None:
        metrics = self.fontMetrics()
        columns = max(1, self.width() // (COLUMN * metrics.horizontalAdvance("0")))
        lines = self._lines(columns)
        if (columns, lines) == self._placed:
            return
        self._placed = columns, lines
        for cell in self._cells:
            self._grid.removeWidget(cell.widget)
        for x in range(max(columns, self._grid.columnCount())):
            self._grid.setColumnStretch(x, x < columns)
        for y, line in enumerate(lines):
            labelled = any(not cell.bare for cell, _x, _span in line)
            for cell, x, span in line:
                drop = metrics.height() + 3 if cell.bare and labelled else 0
                cell.widget.setContentsMargins(0, MARGIN if cell.heading and y else drop, 0, 0)
                self._grid.addWidget(cell.widget, y, x, 1, span, Qt.AlignmentFlag.AlignTop)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.arrange()
