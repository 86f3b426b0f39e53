"""A workbook to fill in, with this line's stations, in a layout that the import reads."""

from __future__ import annotations

import io
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Border, PatternFill, Side
from openpyxl.utils import get_column_letter

from blokpost.line.model import Line, PostKind
from blokpost.text import Text, _
from forms.xlsx import cell

TRAINS = 40
CALENDAR_ROWS = 120
THIN = Side("thin", color="999999")
HELP = _(
    "A column a train, with times such as 8:29. Days: sat-sun, 21/7, 1/7-31/8, "
    "or a day type from the last sheet. Empty is every day."
)


def _in_order(line: Line) -> list[str]:
    """Along the line from one of its ends, with each branch after the main line."""
    posts = [post for post in line.posts if line.neighbours(post)]
    order: list[str] = []
    stack = sorted(posts, key=lambda post: len(line.neighbours(post)) > 1)[::-1]
    while stack:
        if (post := stack.pop()) not in order:
            order.append(post)
            stack += reversed(line.neighbours(post))
    return order


def render(line: Line, language: str) -> bytes:
    workbook, order = Workbook(write_only=True), _in_order(line)

    def row(sheet: Any, labels: list[Text | str], blanks: int, shaded: bool = False) -> list[Any]:
        words = [w.render(language) if isinstance(w, Text) else w for w in labels]
        made = [cell(sheet, word or None, bold=True) for word in [*words, *[""] * blanks]]
        for nth, one in enumerate(made):
            # As text, so that Excel makes no date of 1-5 or 8.3.
            one.number_format, one.border = "@", Border(THIN, THIN, THIN, THIN)
            if shaded or nth < len(labels):
                one.fill = PatternFill("solid", fgColor="E8ECF1")
        return made

    for title, posts in ((_("Outward"), order), (_("Return"), order[::-1])):
        sheet = workbook.create_sheet(title.render(language))
        sheet.freeze_panes = "C4"
        for nth, width in enumerate((24, 11, *[11] * TRAINS), 1):
            sheet.column_dimensions[get_column_letter(nth)].width = width
        first = row(sheet, [_("Train"), ""], TRAINS, shaded=True)
        first[0].comment = Comment(HELP.render(language), "Blokpost", 130, 320)
        sheet.append(first)
        for label in (_("Days"), _("Destination")):
            sheet.append(row(sheet, [label, ""], TRAINS))
        for post in posts:
            stops = line.posts[post].kind == PostKind.BLOCK
            sides = [_("arrival")] * ((stops and post != posts[0]) or post == posts[-1])
            for side in sides + [_("departure")] * (post != posts[-1]):
                sheet.append(row(sheet, [line.name_of(post), side], TRAINS))
    sheet = workbook.create_sheet(_("Calendar").render(language))
    sheet.column_dimensions["A"].width = sheet.column_dimensions["B"].width = 26
    sheet.append(row(sheet, [_("Date"), _("Day type")], 0))
    for _row in range(CALENDAR_ROWS):
        sheet.append(row(sheet, [], 2))
    workbook.save(file := io.BytesIO())
    return file.getvalue()
