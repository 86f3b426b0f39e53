"""The table of announcements, to hang beside the telephone (lamel 324.0 §II.C)."""

from __future__ import annotations

import io
from collections.abc import Iterator

from blokpost.rules.announcements import TABLE, Announcement
from blokpost.text import Text, _, join
from blokpost.views.wording import BLANK
from forms.sheet import A4, THICK, Box, Sheet, wrap

SIZE = 9.5
SHARES = (26, 122, 38)


def formulas(row: Announcement) -> Iterator[tuple[str, list[Text]]]:
    """The announcement and then its answers, each with its formulas."""
    blanks = dict.fromkeys(("train", "signal", "track", "destination"), BLANK)
    # The emergency messages share their answer, and so do our own entries: it follows the last.
    alike = [other for other in TABLE.values() if other.answers.keys() == row.answers.keys()]
    answers = row.answers if row is alike[-1] or not (row.emergency or row.own) else {}
    for code, wording in ((row.code, row.wording), *answers.items()):
        cases = {"": wording.plain, **wording.variants}
        # A variant that only adds a detail stands for the plain formula as well.
        shown = [text for case, text in cases.items() if case or not cases.keys() & blanks.keys()]
        yield code, [text.fill(**blanks) for text in shown]


def render(language: str) -> bytes:
    file, title = io.BytesIO(), _("Table of the telephone announcements").render(language)
    sheet, body = Sheet(file, title), A4.inset(12)
    source = _(
        "Lamel 324.0, annex I. The codes SOS1 to SOS8, and those marked *, are Blokpost's own. "
        "Only the Dutch wording is official."
    )
    room = Box(0, 0, 0, 0)
    for row in TABLE.values():
        width = body.columns(*SHARES)[1].w - 3
        texts = [(code, join("\n", said).render(language)) for code, said in formulas(row)]
        heights = [2.0 + 3.9 * len(wrap(text, width, SIZE, False, False)) for _code, text in texts]
        if sum(heights) > room.h:
            if room.w:
                sheet.end_page()
            head, room = body.top(17)
            sheet.text(head.top(9)[0], title, 16, bold=True)
            sheet.text(head.top(9)[1], source.render(language), 8)
        group, room = room.top(sum(heights))
        codes, words, party = sheet.frame(group, THICK * 0.7).columns(*SHARES)
        for (code, text), left, right in zip(
            texts, codes.rows(*heights), words.rows(*heights), strict=True
        ):
            marked = code + "*" * row.own
            sheet.text(sheet.frame(left).inset(1, 0.4), marked, 11, bold=True, align="centre")
            sheet.text(sheet.frame(right).inset(1.5, 0.6), text, SIZE)
        sheet.text(party.inset(1.5, 0.4), row.party.value.render(language), 7.5)
    sheet.end_page()
    sheet.save()
    return file.getvalue()
