"""The table of announcements, to hang beside the telephone (lamel 324.0 §II.C and annex I)."""

from __future__ import annotations

import io
from collections.abc import Iterator

from blokpost.rules.announcements import OWN_WORDS, SPEAKERS, TABLE, Announcement, Wording
from blokpost.rules.claim_words import BLANK
from blokpost.text import Capitalised, Text, _, join
from forms.sheet import A4, THICK, Box, Sheet, wrap

SIZE = 9.5
SHARES = (28, 124, 34)
HEADINGS = (_("Letters"), _("Formula"), _("Said by"))
SOURCE = _(
    "Lamel 324.0, annex I. What is marked * is Blokpost's own, and so are the codes SOS1 to SOS8. "
    "Only the Dutch wording is official."
)
BLANKS = dict.fromkeys(("train", "signal", "track", "destination"), BLANK)


def formulas(row: Announcement) -> Iterator[tuple[str, list[Text]]]:
    """The announcement and then its answers, each with its formulas. Ours end in a star."""
    # The emergency messages share their answer, and so do our own entries: it follows the last.
    alike = [other for other in TABLE.values() if other.answers.keys() == row.answers.keys()]
    answers = row.answers if row is alike[-1] or not (row.emergency or row.own) else {}
    for code, wording in ((row.code, row.wording), *answers.items()):
        yield code, list(_sentences(row, wording))


def _sentences(row: Announcement, wording: Wording) -> Iterator[Text]:
    either = _("{one} (or exceptionally {other})") if row.code == "I" else _("{one} (or {other})")
    terms = list(row.terms.values())
    term = either.fill(one=terms[0], other=terms[1]) if terms else ""
    cases = {"": wording.plain, **wording.variants}
    # Annex I always prints "going to …", which is left unsaid where no destination is known.
    if "destination" in cases and not wording.own:
        del cases[""]
    for case, text in cases.items():
        own = row.own or case in wording.own
        yield join(" ", [Capitalised(text.fill(term=term, **BLANKS)), "*" * own])


def _speaker(row: Announcement, code: str) -> Text:
    if row.receipt:
        return _("the post that received it")
    return SPEAKERS[row.party][code != row.code]


def render(language: str) -> bytes:
    file, title = io.BytesIO(), _("Table of the telephone announcements").render(language)
    sheet, body = Sheet(file, title), A4.inset(12)
    room, width = Box(0, 0, 0, 0), body.columns(*SHARES)[1].w - 3
    for row in TABLE.values():
        texts = [(code, join("\n", said).render(language, False)) for code, said in formulas(row)]
        heights = [2.2 + 3.9 * len(wrap(text, width, SIZE, False, False)) for _code, text in texts]
        # Our own entries and the emergency messages have a page to themselves.
        if sum(heights) > room.h or row is next(r for r in TABLE.values() if r.own):
            if room.w:
                sheet.end_page()
            room = _heading(sheet, body, title, language)
        group, room = room.top(sum(heights))
        parts = sheet.frame(group, THICK * 0.7).rows(*heights)
        for (code, text), part in zip(texts, parts, strict=True):
            letters, words, speaker = map(sheet.frame, part.columns(*SHARES))
            if code in OWN_WORDS:
                name = OWN_WORDS[code].render(language)
                sheet.text(letters.inset(1, 0.4), name, SIZE, bold=True, align="centre")
            else:
                sheet.code(letters.inset(1, 0.4), code, 12)
            sheet.text(words.inset(1.5, 0.6), text, SIZE)
            sheet.text(speaker.inset(1.5, 0.2), _speaker(row, code).render(language), 8)
    sheet.end_page()
    sheet.save()
    return file.getvalue()


def _heading(sheet: Sheet, body: Box, title: str, language: str) -> Box:
    head, room = body.top(23)
    name, source, columns = head.rows(9, 8, 6)
    name, number = name.columns(5, 1)
    sheet.text(name, title, 16, bold=True)
    sheet.text(number, "V 324.177", 12, bold=True, align="right")
    sheet.text(source, SOURCE.render(language), 8)
    for box, heading in zip(columns.columns(*SHARES), HEADINGS, strict=True):
        sheet.text(sheet.frame(box).inset(1.5, 0), heading.render(language), 9, bold=True)
    return room
