"""What is printed in a V 478 before anyone writes in it (lamel 324.0, annex 2)."""

from __future__ import annotations

import re
from collections.abc import Callable

from blokpost.line.model import SLOT_BOOKS
from blokpost.text import Text, _, join
from forms.sheet import A4, THICK, Box, Sheet

BODY = A4.inset(14, 13)
DOTS = "…………"
# The seven columns, and the margin beside them.
SHARES = (16, 24, 25, 24, 22, 20, 15, 36)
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
    ends = re.split(" [→↔] ", title)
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


def ruled(sheet: Sheet, table: Box, say: Callable[[Text], str]) -> Box:
    """Draws the headings and the frame. Returns the room for the lines."""
    head, body = table.top(12)
    for box, heading in zip(head.columns(*SHARES), HEADINGS, strict=True):
        sheet.text(sheet.frame(box).inset(1), say(heading), 8, bold=True, align="centre")
    sheet.line(head.x, head.bottom, head.right, head.bottom, THICK)
    sheet.frame(table._replace(w=table.columns(*SHARES)[-1].x - table.x), THICK)
    return body


def unused_line(sheet: Sheet, row: Box, number: int) -> None:
    boxes = [sheet.frame(box) for box in row.columns(*SHARES)]
    sheet.text(boxes[0].inset(1), str(number), 11, bold=True, align="centre")
