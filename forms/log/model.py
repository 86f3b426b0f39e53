"""What is printed in a V 478 before anyone writes in it (lamel 324.0, annex 2)."""

from __future__ import annotations

from collections.abc import Callable

from blokpost.books.words import ARROWS
from blokpost.line.model import SLOT_BOOKS
from blokpost.text import Text, _, join
from forms.log.flow import Cell, Style, put
from forms.sheet import A4, THICK, Box, Sheet

BODY = A4.inset(14, 13)
DOTS = "…………"
# The seven columns, and the margin beside them, in millimetres.
WIDTHS = (16, 21, 27, 22, 21, 17, 13, 45)
HEADINGS = (
    _("Ser. no."),
    _("No of the announcement"),
    _("Announcement"),
    _("Designation of the train"),
    _("Answer"),
    _("No of the answer"),
    _("Time"),
    _("Remark"),
)
NUMBERING = {
    "A": _("odd numbering"),
    "B": _("even numbering"),
    "C": _("continuous numbering"),
    "D": _("non-continuous odd numbering"),
    "E": _("non-continuous even numbering"),
    "F": _("non-continuous even and odd numbering"),
}


def cover_lines(letter: str, post: str, title: str, since: str = "") -> tuple[Text, Text, Text]:
    """What the book is for, its numbering, and its period. `title` is as in "3 → 4 → 5"."""
    ends = ARROWS.split(title)
    others = "/".join(end for end in ends if end != post)
    origin, end = ends[-2:] if "→" in title else (post, others)
    purpose = (
        _("Slot book. — Track no. {track}", track=DOTS)
        if letter in SLOT_BOOKS
        else _("Book for block no. {origin} to block no. {end}").fill(
            origin=origin or DOTS, end=end or DOTS
        )
    )
    numbering = join("", ["(V 478 ", letter, " ", NUMBERING[letter], ")"])
    return purpose, numbering, _("from {first} to {last}", first=since or DOTS, last=DOTS)


def headings(sheet: Sheet, table: Box, say: Callable[[Text], str]) -> Box:
    """Returns the room for the lines."""
    cells = [
        Cell(say(heading), width, bold=True, align="centre")
        for heading, width in zip(HEADINGS, WIDTHS, strict=True)
    ]
    body = put(sheet, table, cells, Style(0.4, 1.5, framed=True))
    sheet.line(body.x, body.y, body.right, body.y, THICK)
    sheet.frame(Box(table.x, table.y, sum(WIDTHS[:-1]), body.y - table.y), THICK)
    return body
