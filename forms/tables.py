"""Plain tables that run on from one landscape page to the next."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from reportlab.lib.units import mm

from blokpost.text import Text, render
from forms.graph import PAGE
from forms.sheet import LEADING, Sheet, printable, wrap

SIZE = 8.5
BODY = PAGE.inset(12, 14)
Cells = Sequence[object]


class Pages:
    def __init__(self, sheet: Sheet, title: str, language: str) -> None:
        self.sheet, self._title, self._language = sheet, title, language
        self._count, self._rest = 0, BODY
        self._begin()

    def _begin(self) -> None:
        self._count += 1
        top, self._rest = BODY.top(10)
        title, number = top.top(7)[0].columns(20, 1)
        self.sheet.text(title, self._title, 12, bold=True)
        self.sheet.text(number, str(self._count), 10, align="right")

    def end(self) -> None:
        self.sheet.end_page()

    def table(
        self, title: Text, shares: Sequence[float], heads: Cells, rows: Iterable[Cells]
    ) -> None:
        if self._rest.h < 35:
            self.end()
            self._begin()
        box, self._rest = self._rest.top(10)
        self.sheet.text(box.top(9)[0], title.render(self._language), 11, bold=True, low=True)
        headed = False
        for cells in list(rows) or [("—",)]:
            if self._height(shares, cells) + 12 * (not headed) > self._rest.h:
                self.end()
                self._begin()
                headed = False
            if heads and not headed:
                self._row(shares, heads, bold=True)
            headed = True
            self._row(shares, cells)

    def _words(self, cell: object) -> str:
        return "" if cell is None else render(cell, self._language, syntax=False)

    def _height(self, shares: Sequence[float], cells: Cells, bold: bool = False) -> float:
        boxes = zip(BODY.columns(*shares), map(self._words, cells), strict=False)
        size = SIZE - 2 * bold
        rows = max(len(wrap(printable(text), box.w - 2, size, bold, False)) for box, text in boxes)
        return min(rows * size * LEADING / mm + 1.6, BODY.h - 40)

    def _row(self, shares: Sequence[float], cells: Cells, bold: bool = False) -> None:
        row, self._rest = self._rest.top(self._height(shares, cells, bold))
        for box, cell in zip(row.columns(*shares), cells, strict=False):
            self.sheet.text(
                self.sheet.frame(box).inset(1, 0.5), self._words(cell), SIZE - 2 * bold, bold
            )
