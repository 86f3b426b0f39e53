"""What every format of the log holds."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from typing import Any

from blokpost.books.lines import BookLine
from blokpost.books.reading import HEADINGS, Books
from blokpost.line.model import Line
from blokpost.rules.railway.entries import BookSigned
from blokpost.rules.railway.names import post_name
from blokpost.text import Text, _, join, render
from blokpost.timetable.model import Run

EXERCISE = _("EXERCISE")
OTHER_VERSION = _("from another version of the journal")
TABLE_HEADINGS = (
    _("Date"),
    _("Post"),
    _("Book"),
    _("Page"),
    *HEADINGS,
    _("UTC offset"),
    _("Text"),
    _("Remark"),
    _("Signalman"),
    _("Chain head"),
    _("In words"),
)


@dataclass
class Log:
    books: Books
    first: date
    last: date
    language: str
    progress: Callable[[int, int], None]
    # The line file that the folder has, if any, and what reads its timetable.
    line: Line | None
    timetable: Callable[[], list[Run]]
    # In the log of a whole line: that of each post, of which this is the first.
    posts: Sequence[Log] = ()
    # For another version of a post's journal: the entry after which it differs.
    parted: int | None = None
    # For the desk's copy: up to when it is complete.
    heard: int | None = None

    @property
    def parts(self) -> Sequence[Log]:
        return self.posts or [self]

    @property
    def absent(self) -> list[str]:
        """In the log of a whole line: the posts of which the desk has no copy."""
        copied = {part.books.setup.post for part in self.posts}
        return (
            [post for post in self.line.posts if post not in copied] if self.line and copied else []
        )

    @property
    def caveat(self) -> str:
        words = [self.books.setup.exercise and EXERCISE, self.parted is not None and OTHER_VERSION]
        return self.say(join(", ", words))

    def say(self, text: Text) -> str:
        """As other programs have come to expect it."""
        return text.render(self.language)

    def words(self, text: object) -> str:
        """For people."""
        return render(text, self.language, syntax=False).strip()

    def name(self, post: str) -> str:
        """Older books have only their neighbours' ids."""
        known = self.line if self.line and post in self.line.posts else self.books.line
        return self.words(post_name(known, post))

    @cached_property
    def signatures(self) -> dict[tuple[str, int], BookSigned]:
        return self.books.signatures()

    @cached_property
    def head(self) -> str:
        """The journal's last entry when the log was made, as `blokpost verify --head` takes it."""
        with self.books.store.reading():
            head = self.books.journal.head()
        return f"{head.seq}:{head.hash}"

    def dates(self) -> Iterator[date]:
        total = (self.last - self.first).days + 1
        for nth in range(total):
            self.progress(nth, total)
            yield self.first + timedelta(days=nth)
        self.progress(total, total)

    def lines(self, day: date) -> list[BookLine]:
        return [line for line in self.books.day(day) if line.seq > (self.parted or 0)]

    def days(self) -> Iterator[tuple[date, list[BookLine]]]:
        return ((day, self.lines(day)) for day in self.dates())

    def in_words(self, line: BookLine) -> str:
        return self.words(self.books.in_words(line))

    def rows(self) -> Iterator[list[Any]]:
        """The spreadsheets' table, under `TABLE_HEADINGS`. A post's first row has its head."""
        for part in self.parts:
            yield from part._rows()

    def _rows(self) -> Iterator[list[Any]]:
        head, books = self.head, self.books
        exercise = self.caveat
        for day, lines in self.days():
            for line in lines:
                book, across = books.opened[line.book], books.across(line)
                remark = ", ".join(filter(None, (exercise, self.say(books.margin(line)))))
                yield [
                    day,
                    books.setup.post,
                    f"{book.number} (V 478 {book.type})",
                    line.page,
                    *books.cells(line),
                    f"UTC{books.moment(line.at):%z}",
                    self.say(across).strip() if across else None,
                    remark or None,
                    line.signalman or None,
                    head or None,
                    self.in_words(line),
                ]
                head = ""
