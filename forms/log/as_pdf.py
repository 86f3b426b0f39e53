"""The log on paper: for each day the day in short, and then the pages of the V 478 books."""

from __future__ import annotations

from collections.abc import Generator
from contextlib import ExitStack, closing
from datetime import date
from itertools import groupby
from typing import BinaryIO

from blokpost.books.midnights import Midnights
from blokpost.clock import SystemClock
from blokpost.text import _
from blokpost.views.day import Day, Source, day_of
from forms.log import book_page, day_page
from forms.log.content import Log
from forms.sheet import Sheet


def write(log: Log, file: BinaryIO) -> None:
    name = log.books.setup.line_name if log.posts else log.books.setup.post_name
    sheet = Sheet(file, f"{log.words(_('Daily log'))} {name} {log.first}")
    with closing(_days(log)) as days:
        for quiet, group in groupby(days, lambda day: day.quiet):
            for day in group:
                # Days on which nothing was written share a page, if they need one.
                last = max(other.day for other in (day, *group)) if quiet else day.day
                if not quiet or day.standing or (day.day, last) == (log.first, log.last):
                    day_page.write(sheet, log, day, last)
                for part in log.parts:
                    _book_pages(sheet, part, day.day)
    sheet.save()


def _days(log: Log) -> Generator[Day, None, None]:
    now, runs = SystemClock().now(), log.timetable()
    with ExitStack() as stack:
        sources = [
            Source(stack.enter_context(closing(Midnights(p.books, log.progress))), p.heard)
            for p in log.parts
            if p.parted is None
        ]
        for day in log.dates():
            found = day_of(sources, day, now, runs, log.line)
            yield found._replace(quiet=found.quiet and not any(p.lines(day) for p in log.parts))


def _book_pages(sheet: Sheet, log: Log, day: date) -> None:
    lines = sorted(log.lines(day), key=lambda x: (log.books.opened[x.book].number, x.place))
    for _key, page in groupby(lines, lambda line: (line.book, line.volume, line.page)):
        book_page.write(sheet, log, day, list(page))
