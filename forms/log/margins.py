"""The head and the foot that every sheet of the log has."""

from __future__ import annotations

from collections.abc import Sequence

from blokpost.text import _
from forms.log.content import Log
from forms.log.flow import Cell, Style, draw, height, put, snug
from forms.log.model import BODY
from forms.sheet import Box, Sheet

FLUSH = Style(0, 0.5)


def head(sheet: Sheet, log: Log, left: Sequence[str], name: str, right: Sequence[str]) -> Box:
    """Two rows, with the name and the line in the middle. Returns the room below them."""
    setup = log.books.setup
    where = _("Line {number} · {name}", number=setup.line_number, name=setup.line_name)
    line = [log.words(where) if setup.line_number else setup.line_name, log.caveat]
    first = [
        Cell(left[0], 46, 15, True),
        Cell(name, 90, 15, True, "centre"),
        Cell(right[0], 46, 15, True, "right"),
    ]
    second = [
        Cell(left[1], 46, 9),
        Cell(" · ".join(filter(None, line)), 90, 9, align="centre"),
        Cell(right[1], 46, 9, align="right"),
    ]
    return put(sheet, put(sheet, BODY, [snug(c, FLUSH) for c in first], FLUSH), second, FLUSH)


def foot(sheet: Sheet, room: Box, words: str) -> Box:
    """With the sheet's number. Returns the room above it."""
    cells = [Cell(words, BODY.w - 14), Cell(str(sheet.number), 14, align="right")]
    rest, row = room.top(room.h - height(cells, FLUSH))
    draw(sheet, row, cells, FLUSH)
    return rest._replace(h=rest.h - 1)


def chain_head(log: Log) -> str:
    return log.words(_("Chain head: {head}", head=log.head))
