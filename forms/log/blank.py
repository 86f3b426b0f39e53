"""An empty V 478, for the day that the computer fails."""

from __future__ import annotations

import io

from blokpost.books.reading import Books
from blokpost.errors import InputError
from blokpost.line.model import SERIES
from blokpost.rules.railway.records import LINES_A_PAGE
from blokpost.rules.railway.state import BookState
from blokpost.rules.write.book_lines import coming_numbers
from blokpost.text import Text, _
from forms.log.model import BODY, DOTS, WIDTHS, cover_lines, headings
from forms.sheet import THICK, Box, Sheet

# Every number of every type stands on these, so the book is of use on any later day.
PAGES = 4
ADVICE = _("Begin at the number after the last line that you wrote, and strike those before it.")


def find_book(books: Books | None, typed: str) -> str:
    """The key of the post's book with this number or type, or else the type alone."""
    name = typed.upper().replace(" ", "").removeprefix("V478")
    own = [b for b in books.opened.values() if name in (str(b.number), b.type)] if books else []
    if len(own) > 1:
        numbers = ", ".join(f"{book.number} ({book.title})" for book in own)
        raise InputError(
            _("This post has several of those. Give its number: {books}.", books=numbers)
        )
    if not own and name not in SERIES:
        raise InputError(
            _("“{book}” is no book. Give its number, or a type from A to F.", book=typed)
        )
    return own[0].key if own else name


def render(books: Books | None, key: str, language: str, pages: int = PAGES) -> bytes:
    """One of the post's own books goes on from its next line. Any other starts at its first."""

    def say(text: Text) -> str:
        return text.render(language)

    opened = books.opened.get(key) if books else None
    book = books.as_of(key) if books and opened else BookState(key, key, 0)
    post, name = (books.setup.post, books.setup.post_name) if books else ("", "")
    file = io.BytesIO()
    sheet = Sheet(file, f"V 478 {book.type}")
    lines = [say(line) for line in cover_lines(book.type, post, opened.title if opened else "")]
    _cover(sheet, book.type, name, lines, say(_("No. {number}", number=DOTS)), say(ADVICE))
    numbers = coming_numbers(post, book)
    for page in range(1, pages + 1):
        head, table = BODY.top(14)
        sheet.text(head.top(11)[0], f"V 478 {book.type}", 17, bold=True)
        sheet.text(head.top(11)[0].inset(36, 0), lines[0], 10, align="centre")
        sheet.text(head.top(11)[0], str(page), 13, bold=True, align="right")
        sheet.frame(table._replace(w=sum(WIDTHS[:-1])), THICK)
        for row in headings(sheet, table, say).rows(*[1] * LINES_A_PAGE):
            boxes = [sheet.frame(box) for box in row.columns(*WIDTHS)]
            sheet.text(boxes[0].inset(1), str(next(numbers)), 11, bold=True, align="centre")
        sheet.end_page()
    sheet.save()
    return file.getvalue()


def _cover(sheet: Sheet, letter: str, post: str, lines: list[str], number: str, note: str) -> None:
    inside = sheet.frame(BODY, THICK).inset(12)
    top, _gap, name, purpose, numbering, period, _rest, foot = inside.rows(2, 5, 3, 3, 2, 4, 6, 2)
    sheet.text(top, f"V 478 {letter}", 26, bold=True)
    sheet.text(top, number, 16, align="right")
    rows: tuple[tuple[Box, str, float], ...] = (
        (name, post, 26),
        (purpose, lines[0], 18),
        (numbering, lines[1], 13),
        (period, lines[2], 16),
    )
    for box, text, size in rows:
        sheet.text(box, text, size, bold=size > 16, align="centre")
    sheet.text(foot, note, 10, align="centre")
    sheet.end_page()
