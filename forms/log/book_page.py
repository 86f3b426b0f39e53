"""A page of a V 478 book (lamel 324.0, annex 2). Long remarks make it run on."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date
from functools import partial

from blokpost.books.lines import BookLine
from blokpost.rules.announcements import code_name
from blokpost.rules.railway.records import LINES_A_PAGE, LINES_A_VOLUME
from blokpost.rules.write.book_lines import coming_numbers
from blokpost.text import Capitalised, _, join
from blokpost.times import local
from forms.log import margins
from forms.log.content import Log
from forms.log.flow import SMALLEST, Cell, Flow, Style, draw, height, put, snug
from forms.log.margins import FLUSH
from forms.log.model import BODY, WIDTHS, cover_lines, headings
from forms.sheet import THICK, Box, Sheet, code_width

RULED = Style(1, 0.6, framed=True)
SIZE, PROSE = 11, 9
STROKE = 0.2


def write(sheet: Sheet, log: Log, day: date, lines: list[BookLine]) -> None:
    """`lines` are those of that day on one page of one book."""
    flow = Flow(sheet, partial(_begin, sheet, log, day, lines[0]))
    rows = list(_rows(log, lines))
    heights = [height(cells, RULED) for cells in rows]
    least, used = _level(heights, flow.room.h), lines[-1].place % LINES_A_PAGE
    for nth, cells in enumerate(rows):
        if nth > used and heights[nth] > flow.room.h + 0.01:
            break  # unused lines are not worth a further sheet
        row = flow.row(cells, RULED, least)
        for x in (row.x, row.right - WIDTHS[-1]):
            sheet.line(x, flow.whole.y, x, row.bottom, THICK)
    sheet.line(row.x, row.bottom, row.right - WIDTHS[-1], row.bottom, THICK)
    sheet.end_page()


def _level(heights: list[float], room: float) -> float:
    """The height to which the low rows can all grow."""
    left = sorted(heights)
    while left and left[-1] > room / len(left):
        room -= left.pop()
    return room / len(left) if left else 0


def _begin(sheet: Sheet, log: Log, day: date, line: BookLine, continued: bool) -> Box:
    books, book = log.books, log.books.opened[line.book]
    page = _("Volume {volume}, page {page}", volume=line.volume, page=line.page)
    room = margins.head(
        sheet,
        log,
        (f"V 478 {book.type}", log.words(_("Book {number}", number=book.number))),
        books.setup.post_name,
        (f"{day:%d/%m/%Y}", log.words(join(", ", [page, continued and _("continued")]))),
    )
    # Each page carries the cover's words, since a day's log is a few pages of several books.
    start = (line.volume - 1) * LINES_A_VOLUME
    [opening] = books.between(line.book, start, start)
    since = f"{books.moment(opening.written):%d/%m/%Y}"
    cover = join("  ", cover_lines(book.type, books.setup.post, book.title, since))
    direction = log.words(Capitalised(books.direction(line.book)))
    room = put(sheet, room, [Cell(direction, BODY.w, 10, True, "centre")], FLUSH)
    room = put(sheet, room, [Cell(log.words(cover), BODY.w, PROSE, align="centre")], FLUSH)
    room = _signature(sheet, log, margins.foot(sheet, room, margins.chain_head(log)), line)
    return headings(sheet, room.top(2)[1], log.words)


def _signature(sheet: Sheet, log: Log, room: Box, line: BookLine) -> Box:
    text = _("This book has not been signed by a chief.")
    if signed := log.signatures.get((line.book, line.volume)):
        moment = f"{local(signed.at, log.books.setup.timezone):%d/%m/%Y %H:%M}"
        text = _("Book signed by chief {chief} on {date}.", chief=signed.chief, date=moment)
    cells = [Cell(log.words(text), 110, 8.5), Cell(log.words(_("Signature:")), 24, 8.5)]
    rest, row = room.top(room.h - height(cells, FLUSH) - 2)
    draw(sheet, row, cells, FLUSH)
    sheet.line(row.x + 134, row.y + 4, row.right, row.y + 4, dash=0.2)
    return rest._replace(h=rest.h - 5)


def _rows(log: Log, lines: list[BookLine]) -> Iterator[list[Cell]]:
    books, key, last = log.books, lines[0].book, lines[-1].place
    first = last - last % LINES_A_PAGE
    written = {line.place for line in lines}
    for line in books.between(key, first, last):
        if line.place in written:
            yield _line(log, line)
        else:
            words = log.words(_("(written on another day)"))
            yield [_number(line.number), *_across(words, "", "", size=SMALLEST)]
    # A slot book of 0.1.0 drew its numbers as it went, so a later line is asked for its own.
    later = iter(books.between(key, last + 1, first + LINES_A_PAGE - 1))
    coming = coming_numbers(books.setup.post, books.as_of(key, last + 1))
    for _unused in range(last + 1, first + LINES_A_PAGE):
        printed, known = next(coming), next(later, None)
        yield [_number(known.number if known else printed), *(Cell("", w) for w in WIDTHS[1:])]


def _number(number: int) -> Cell:
    return Cell(str(number), WIDTHS[0], SIZE, True, "centre")


def _across(words: str, time: str, remark: str, size: float = PROSE) -> list[Cell]:
    return [
        Cell(words, sum(WIDTHS[1:6]), size),
        Cell(time, WIDTHS[6], SIZE, align="centre"),
        Cell(remark, WIDTHS[7]),
    ]


def _line(log: Log, line: BookLine) -> list[Cell]:
    values = ["" if value is None else str(value) for value in log.books.cells(line)]
    remark = log.words(log.books.margin(line))
    if across := log.books.across(line):
        *cells, margin = _across(log.words(across), values[6], remark)
    else:
        cells = [_cell(log, nth, values[nth]) for nth in range(1, 7)]
        margin = Cell(remark, WIDTHS[7])
    stroke = STROKE * bool(line.struck)
    return [_number(line.number), *(cell._replace(stroke=stroke) for cell in cells), margin]


def _cell(log: Log, column: int, value: str) -> Cell:
    cell = Cell(value, WIDTHS[column], SIZE, align="centre")
    if column in (2, 4):
        if (words := log.words(code_name(value))) != value:
            return cell._replace(text=words, size=SMALLEST)
        if value.isascii() and code_width(value, SMALLEST) < cell.width - 2 * RULED.side:
            return cell._replace(code=True)
    return snug(cell, RULED)
