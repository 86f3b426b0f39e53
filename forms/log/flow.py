"""Rows that wrap and run on to a further sheet, so that no text has to shrink."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from reportlab.lib.units import mm

from forms.sheet import LEADING, Box, Sheet, printable, width_of, wrap

SMALLEST = 8


class Cell(NamedTuple):
    text: str
    width: float
    size: float = SMALLEST
    bold: bool = False
    align: str = "left"
    stroke: float = 0
    # Conventional letters, which have a font of their own.
    code: bool = False

    @property
    def step(self) -> float:
        return float(self.size * LEADING / mm)


class Style(NamedTuple):
    # The white beside and above the text.
    side: float = 0.8
    top: float = 0.25
    framed: bool = False


PLAIN = Style()


def snug(cell: Cell, style: Style = PLAIN) -> Cell:
    """A short value gets smaller, as far as it may, before it takes a second row."""
    room = cell.width - 2 * style.side - 0.1
    needed = width_of(printable(cell.text), cell.size, cell.bold)
    if needed <= room:
        return cell
    return cell._replace(size=max(SMALLEST, cell.size * room / needed))


@lru_cache(maxsize=1024)
def _wrapped(cell: Cell, style: Style) -> list[str]:
    if cell.code:
        return [cell.text]
    return wrap(printable(cell.text), cell.width - 2 * style.side, cell.size, cell.bold, True)


def height(cells: Sequence[Cell], style: Style = PLAIN) -> float:
    return max(len(_wrapped(cell, style)) * cell.step for cell in cells) + 2 * style.top


def draw(sheet: Sheet, row: Box, cells: Sequence[Cell], style: Style = PLAIN) -> None:
    """In a box that has at least their `height`. Without frames they begin at its top."""
    for cell in cells:
        box, row = row.left(cell.width)
        room = (sheet.frame(box) if style.framed else box).inset(style.side, style.top)
        lines = _wrapped(cell, style)
        if not style.framed:
            room = room._replace(h=len(lines) * cell.step)
        if cell.code:
            sheet.code(room, cell.text, cell.size, cell.stroke)
        else:
            sheet.rows(room, lines, cell.size, cell.bold, cell.align, stroke=cell.stroke)


def put(sheet: Sheet, room: Box, cells: Sequence[Cell], style: Style = PLAIN) -> Box:
    """Draws a row at the top. Returns the room that is left."""
    row, rest = room.top(height(cells, style))
    draw(sheet, row, cells, style)
    return rest


class Flow:
    """`begin` draws the head and the foot of a sheet, and gives the room between them."""

    def __init__(self, sheet: Sheet, begin: Callable[[bool], Box]) -> None:
        self.sheet, self._begin = sheet, begin
        self.whole = self.room = begin(False)

    def turn(self) -> None:
        self.sheet.end_page()
        self.whole = self.room = self._begin(True)

    def need(self, high: float) -> None:
        if high > self.room.h + 0.01 and self.room != self.whole:
            self.turn()

    def take(self, high: float) -> Box:
        self.need(high)
        box, self.room = self.room.top(high)
        return box

    def row(self, cells: Sequence[Cell], style: Style = PLAIN, least: float = 0) -> Box:
        """One that is higher than a sheet is divided. Returns its last part."""
        if (high := max(height(cells, style), least)) <= self.whole.h:
            self.need(high)
        else:
            self.need(self.whole.h / 8)
        while high > self.room.h + 0.01:
            now, later = [], []
            for cell in cells:
                lines, fit = _wrapped(cell, style), int((self.room.h - 2 * style.top) / cell.step)
                now.append(cell._replace(text="\n".join(lines[:fit])))
                later.append(cell._replace(text="\n".join(lines[fit:])))
            draw(self.sheet, self.room, now, style)
            self.turn()
            cells, high = later, height(later, style)
        draw(self.sheet, box := self.take(high), cells, style)
        return box
