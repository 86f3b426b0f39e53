"""Looking things up in the books: for the window, the daily log and `replay`."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from datetime import date, datetime
from typing import Any
from zoneinfo import ZoneInfo

import msgspec

from blokpost.books import form_register
from blokpost.books.eras import Stored, decode_entry
from blokpost.books.journal import Journal
from blokpost.books.lines import COLUMNS, BookLine
from blokpost.books.store import Store
from blokpost.books.words import Words, line_in
from blokpost.errors import StorageError
from blokpost.rules import restriction_words
from blokpost.rules.railway.entries import BookOpened, BookSigned, Setup
from blokpost.rules.railway.names import post_name
from blokpost.rules.railway.records import Message, label
from blokpost.rules.railway.state import BookState, FiledForm
from blokpost.text import Either, Text, _, join
from blokpost.times import DAY, day_bounds, iso

HEADINGS = (
    _("Serial no."),
    _("No. of the announcement"),
    _("Announcement"),
    _("Train"),
    _("Answer"),
    _("No. of the answer"),
    _("Time"),
)


class Books:
    """Read-only. `setup` says whose books these are."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self.journal = Journal(store)
        with store.reading():
            setups = self.journal.all_of(Setup)
            self.opened = {book.key: book for book in self.journal.all_of(BookOpened)}
        if not setups:
            raise StorageError(_("{folder} holds no books.", folder=store.folder))
        self.setup = setups[-1]
        self.zone = ZoneInfo(self.setup.timezone)
        # Only the names of its posts and tracks.
        self.line = line_in(setups, self.opened.values())
        self._words = Words(self.line, self.setup.post)

    def _select(self, clause: str, *values: object) -> Iterator[BookLine]:
        with self.store.reading():
            rows = self.store.db.execute(f"SELECT {COLUMNS} FROM lines {clause}", values)
            yield from map(BookLine._make, rows)

    def all(self) -> Iterator[BookLine]:
        return self._select("ORDER BY id")

    def day(self, day: date) -> list[BookLine]:
        """In the order written, even where the clock went back."""
        return self.during(*day_bounds(day, self.setup.timezone))

    def between(self, book: str, first: int, last: int) -> list[BookLine]:
        return list(
            self._select(
                "WHERE book = ? AND place BETWEEN ? AND ? ORDER BY place", book, first, last
            )
        )

    def as_of(self, book: str, place: int | None = None) -> BookState:
        """A book as it stood before this line, or as it stands: enough to go on numbering."""
        opened = self.opened[book]
        clause = "WHERE book = ? AND place < ? ORDER BY place DESC LIMIT 100"
        lines = list(self._select(clause, book, 2**62 if place is None else place))[::-1]
        count, recent = lines[-1].place + 1 if lines else 0, tuple(x.number for x in lines)
        return BookState(book, opened.type, opened.number, opened.first, count, recent)

    def train(self, train: str, most: int, since: int = 0) -> list[BookLine]:
        """A train's latest lines, over all the years, the latest first."""
        lines = self._select("WHERE train = ? ORDER BY id DESC LIMIT ?", train, most)
        start = iso(since)
        return [line for line in lines if line.written >= start]

    def signed_on_before(self, when: int) -> BookLine | None:
        clause = "WHERE written < ? AND kind = 'sign-on' ORDER BY written DESC, id DESC LIMIT 1"
        return next(iter(list(self._select(clause, iso(when)))), None)

    def is_blank(self) -> bool:
        """Nothing has been exchanged in them."""
        return not list(self._select("WHERE kind = 'exchange' LIMIT 1"))

    def began_after(self, at: int) -> bool:
        with self.store.reading():
            return self.journal.entry(1).at > at

    def size_of(self, day: date) -> int:
        """Its lines and their answers, counted."""
        query = "SELECT count(*) + count(answer) FROM lines WHERE written >= ? AND written < ?"
        with self.store.reading():
            bounds = tuple(map(iso, day_bounds(day, self.setup.timezone)))
            return int(self.store.db.execute(query, bounds).fetchone()[0])

    def during(self, start: int, end: int) -> list[BookLine]:
        bounds = map(iso, (max(start, 0), end))
        return list(self._select("WHERE written >= ? AND written < ? ORDER BY +id", *bounds))

    def exchanges_with(self, peer: str, span: tuple[int, int] | None = None) -> Iterator[BookLine]:
        if span:
            return (x for x in self.during(*span) if x.kind == "exchange" and x.peer == peer)
        return self._select("WHERE kind = 'exchange' AND peer = ? ORDER BY id", peer)

    def has_said(self, peer: str, message: Message, around: int) -> bool:
        """Whether we wrote this announcement or answer to that post, within a day of then."""
        said = (label(message.code, message.details), message.number)
        return any(
            message.train in ("", line.train)
            and said
            == (
                (line.announcement, line.announcement_number)
                if line.mine
                else (line.answer, line.answer_number)
            )
            for line in self._select(
                "WHERE written >= ? AND peer = ?", iso(max(0, around - DAY)), peer
            )
        )

    def form(self, serial: int) -> FiledForm | None:
        with self.store.reading():
            return form_register.find(self.store.db, serial)

    def forms(self, words: str = "", most: int = 200) -> list[FiledForm]:
        with self.store.reading():
            return form_register.search(self.store.db, words, most)

    def forms_of(self, day: date) -> list[FiledForm]:
        with self.store.reading():
            return form_register.between(self.store.db, *day_bounds(day, self.setup.timezone))

    def signatures(self) -> dict[tuple[str, int], BookSigned]:
        """The chief's signature for each book and volume (K8)."""
        with self.store.reading():
            return {
                (signed.key, signed.volume): signed for signed in self.journal.all_of(BookSigned)
            }

    def title(self, book: str) -> Text:
        opened = self.opened[book]
        title = _("Book {number} · V 478 {type} · {title}")
        words = Either(opened.title, self._words.purpose(opened))
        return title.fill(number=opened.number, type=opened.type, title=words)

    def direction(self, book: str) -> Text:
        """A few words for its tab."""
        return self._words.purpose(self.opened[book], short=True)

    def name(self, post: str) -> Text | str:
        return post_name(self.line, post)

    def moment(self, utc: str) -> datetime:
        return datetime.fromisoformat(utc).astimezone(self.zone)

    def cells(self, line: BookLine) -> tuple[Any, ...]:
        """The seven columns, with None in an empty one."""
        return (
            line.number,
            line.announcement_number,
            line.announcement,
            line.train,
            line.answer,
            line.answer_number,
            f"{self.moment(line.at):%H:%M}",
        )

    def across(self, line: BookLine) -> Text | None:
        """A line that is no exchange is written across the columns."""
        if line.kind == "exchange":
            return None
        return self._words.across(line, self.moment(line.at), self._entry(line))

    def margin(self, line: BookLine) -> Text:
        """What stands beside the seven columns."""
        at = self.moment(line.at)
        return self._words.margin(
            line, at if at.date() != self.moment(line.written).date() else None
        )

    def in_words(self, line: BookLine) -> Text:
        """The whole line as one sentence, to be rendered without syntax."""
        if not (across := self.across(line)):
            return self._words.exchange(line)
        margin = self.margin(line)
        return join(" · ", [across, margin.render("en", syntax=False) and margin])

    def _entry(self, line: BookLine) -> Stored | None:
        """Some entries say more than their line, unless they are damaged."""
        if line.kind in ("form", "statement", *restriction_words.LINES):
            with self.store.reading():
                for body, _hash in self.journal.rows(line.seq - 1, 1):
                    with suppress(msgspec.DecodeError, TypeError):
                        entry: Stored = decode_entry(body)
                        return entry
        return None

    def record(self, line: BookLine, language: str) -> dict[str, Any]:
        """A line as `replay --json`, the console and the JSON log give it."""
        names = (
            "number",
            "announcement_number",
            "announcement",
            "train",
            "answer",
            "answer_number",
            "time",
        )
        book, across = self.opened[line.book], self.across(line)
        return {
            "post": self.setup.post,
            "book": book.type,
            **dict(zip(names, self.cells(line), strict=True)),
            "at": self.moment(line.at).isoformat(timespec="seconds"),
            "kind": line.kind,
            "text": across.render(language).strip() if across else None,
            "remark": self.margin(line).render(language) or None,
            "neighbour": line.peer,
            "signalman": line.signalman or None,
            "flag": line.flag,
            "struck": line.struck,
            "book_number": book.number,
            "volume": line.volume,
            "page": line.page,
        }
