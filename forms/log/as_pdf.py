"""The log as pages of the V 478 books (lamel 324.0, annex 2)."""

from __future__ import annotations

from datetime import date
from itertools import groupby
from typing import BinaryIO

from reportlab.lib.units import mm

from blokpost.books.lines import BookLine
from blokpost.rules.railway.entries import BookSigned
from blokpost.rules.railway.records import LINES_A_PAGE, LINES_A_VOLUME
from blokpost.rules.write.book_lines import coming_numbers
from blokpost.text import _, join
from blokpost.times import local
from forms.log.content import Log
from forms.log.model import BODY, SHARES, cover_lines, ruled, unused_line
from forms.sheet import LEADING, Box, Sheet, printable, wrap

REMARK_SIZE = 7
STROKE = 0.2


def write(log: Log, file: BinaryIO) -> None:
    name = log.books.setup.line_name if log.posts else log.books.setup.post_name
    sheet = Sheet(file, f"{log.say(_('Daily log'))} {name} {log.first}")
    for part in log.parts:
        _pages(sheet, part)
    sheet.save()


def _pages(sheet: Sheet, log: Log) -> None:
    signatures, pages = log.books.signatures(), 0
    for day, lines in log.days():
        lines.sort(key=lambda line: (log.books.opened[line.book].number, line.place))
        for _key, group in groupby(lines, lambda line: (line.book, line.volume, line.page)):
            page = list(group)
            pages += 1
            rest = _heading(sheet, log, day, page[0])
            table, foot = rest.top(rest.h - 20)
            _table(sheet, log, table, page)
            _foot(sheet, log, foot, signatures.get((page[0].book, page[0].volume)), pages)
            sheet.end_page()
    if not pages:
        rest = _heading(sheet, log, log.first, None)
        sheet.text(rest.top(20)[0], log.say(_("Nothing was written in this period.")), 11)
        sheet.text(rest.top(40)[1].top(5)[0], _head(log), 7)
        sheet.end_page()


def _heading(sheet: Sheet, log: Log, day: date, line: BookLine | None) -> Box:
    setup = log.books.setup
    top, rest = BODY.top(30)
    left, middle, right = top.top(20)[0].columns(38, 104, 40)
    title, subtitle = middle.rows(11, 9)
    sheet.text(title, setup.post_name, 15, bold=True, align="centre")
    where = _("Line {number} · {name}", number=setup.line_number, name=setup.line_name)
    exercise = log.caveat and f" · {log.caveat}"
    sheet.text(
        subtitle,
        (log.say(where) if setup.line_number else setup.line_name) + exercise,
        9,
        align="centre",
    )
    sheet.text(right.rows(11, 9)[0], f"{day:%d/%m/%Y}", 13, bold=True, align="right")
    if line:
        book = log.books.opened[line.book]
        sheet.text(left.rows(11, 9)[0], f"V 478 {book.type}", 17, bold=True)
        # Each page carries the cover's words, since a day's log is a few pages of several books.
        start = (line.volume - 1) * LINES_A_VOLUME
        [opening] = log.books.between(line.book, start, start)
        since = f"{log.books.moment(opening.written):%d/%m/%Y}"
        cover = join("  ", cover_lines(book.type, setup.post, book.title, since))
        sheet.text(top.top(20)[1].top(8)[0], log.say(cover), 9.5, align="centre")
        name = _("Book {number} · {title}", number=book.number, title=book.title)
        sheet.text(left.rows(11, 9)[1], log.say(name), 9)
        page = _("Volume {volume}, page {page}", volume=line.volume, page=line.page)
        sheet.text(right.rows(11, 9)[1], log.say(page), 9, align="right")
    return rest


def _table(sheet: Sheet, log: Log, table: Box, page: list[BookLine]) -> None:
    books, first = log.books, page[0].place - page[0].place % LINES_A_PAGE
    body = ruled(sheet, table, log.say)
    written = {line.place - first: line for line in page}
    others = {x.place - first: x for x in books.between(page[0].book, first, page[-1].place)}
    coming = coming_numbers(books.setup.post, books.as_of(page[0].book, page[-1].place + 1))
    # A slot book of 0.1.0 drew its numbers as it went, so a later line is asked for its own.
    later = iter(books.between(page[0].book, page[-1].place + 1, first + LINES_A_PAGE - 1))
    heights = (_height(log, body, written.get(nth)) for nth in range(LINES_A_PAGE))
    for nth, row in enumerate(body.rows(*heights)):
        if nth in written:
            _line(sheet, log, row, written[nth])
        elif nth in others:
            number, rest = row.left(row.columns(*SHARES)[0].w)
            sheet.text(sheet.frame(number), str(others[nth].number), 11, True, "centre")
            sheet.text(sheet.frame(rest), log.say(_("(written on another day)")), 7, align="centre")
        else:
            printed, line = next(coming), next(later, None)
            unused_line(sheet, row, line.number if line else printed)


def _height(log: Log, body: Box, line: BookLine | None) -> float:
    """A long remark, such as a closure's reason, takes room from the other rows to stay legible."""
    remark = log.say(log.books.margin(line)) if line else ""
    width = body.columns(*SHARES)[-1].inset(1.2, 0.4).w
    lines = len(wrap(printable(remark), width, REMARK_SIZE, False, True))
    return max(body.h / LINES_A_PAGE, lines * REMARK_SIZE * LEADING / mm + 1)


def _line(sheet: Sheet, log: Log, row: Box, line: BookLine) -> None:
    books = log.books
    *boxes, margin = row.columns(*SHARES)
    cells = list(zip(boxes, books.cells(line), strict=True))
    if across := books.across(line):
        wide = Box(boxes[1].x, row.y, boxes[6].x - boxes[1].x, row.h)
        room = sheet.frame(wide).inset(2, 0.4)
        sheet.text(room, log.say(across), 9.5, stroke=STROKE * bool(line.struck))
        cells = [cells[0], cells[6]]
    for box, value in cells:
        text = "" if value is None else str(value)
        room, stroke = sheet.frame(box).inset(1), STROKE * bool(line.struck and box is not boxes[0])
        if box in (boxes[2], boxes[4]):
            sheet.code(room, text, 11, stroke)
        else:
            sheet.text(room, text, 11, box is boxes[0], "centre", stroke=stroke)
    sheet.text(sheet.frame(margin).inset(1.2, 0.4), log.say(books.margin(line)), REMARK_SIZE)


def _head(log: Log) -> str:
    return log.say(_("Chain head: {head}", head=log.head))


def _foot(sheet: Sheet, log: Log, foot: Box, signed: BookSigned | None, page: int) -> None:
    _gap, signature, head = foot.rows(3, 11, 6)
    text = _("This book has not been signed by a chief.")
    if signed:
        moment = local(signed.at, log.books.setup.timezone)
        text = _(
            "Book signed by chief {chief} on {date}.",
            chief=signed.chief,
            date=f"{moment:%d/%m/%Y %H:%M}",
        )
    left, right = signature.columns(3, 2)
    sheet.text(left.inset(0, 1), log.say(text), 8.5)
    label, line = right.left(24)
    sheet.text(label, log.say(_("Signature:")), 8.5)
    sheet.line(line.x, line.bottom - 3, line.right, line.bottom - 3, dash=0.2)
    chain, number = head.columns(9, 1)
    sheet.text(chain, _head(log), 6.5)
    sheet.text(number, str(page), 8, align="right")
