"""A post's state and books as they stood at any moment.

An index beside the books has the state after every fiftieth entry, so that a moment costs the same
however old they are. It is no evidence, and is made again if it is missing or does not fit.
"""

from __future__ import annotations

import sqlite3
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import msgspec

from blokpost.books import lines
from blokpost.books.cursors import Head
from blokpost.books.eras import (
    BLANK,
    STATE_VERSION,
    Reading,
    Stored,
    current,
    decode_entry,
    decode_state,
    follow,
    version_of,
)
from blokpost.books.lines import BookLine
from blokpost.books.reading import Books
from blokpost.rules.railway.state import State
from blokpost.times import day_bounds, iso, local

FILE_NAME = "playback.sqlite"
EVERY = 50
AT_ONCE = 100 * EVERY
# Of a book, at least these: early in the day they go back to the days before.
LINES_SHOWN = 50
TABLES = """
PRAGMA journal_mode=WAL; PRAGMA synchronous=NORMAL;
CREATE TABLE IF NOT EXISTS states (seq INTEGER PRIMARY KEY, state BLOB);
CREATE TABLE IF NOT EXISTS reach (id INTEGER PRIMARY KEY, seq INTEGER, hash TEXT, version INTEGER);
CREATE TABLE IF NOT EXISTS moments (at INTEGER PRIMARY KEY, seq INTEGER);
CREATE TABLE IF NOT EXISTS amended (book, place, seq, PRIMARY KEY (book, place, seq)) WITHOUT ROWID;
"""


class Moment(NamedTuple):
    seq: int
    state: State


class Playback:
    def __init__(self, books: Books, kept: bool = True) -> None:
        self.books, self._journal = books, books.journal
        folder = books.store.folder if kept else None
        self._db = _open(folder / FILE_NAME if folder and folder.is_dir() else None)

    def update(self, progress: Callable[[int, int], None] = lambda done, total: None) -> None:
        """Bring the index up to the journal's end. What is done stays if `progress` cancels."""
        with self.books.store.reading():
            last = self._journal.head().seq
            seq = self._reach()
            state = self._reading(seq)
            while seq < last and (rows := self._journal.rows(seq, AT_ONCE)):
                progress(seq, last)
                with self._db:
                    for body, _hash in rows:
                        seq += 1
                        state = self._note(seq, body, state)
                    reach = (seq, rows[-1][1], STATE_VERSION)
                    self._db.execute("REPLACE INTO reach VALUES (1, ?, ?, ?)", reach)

    def _reach(self) -> int:
        row = self._db.execute("SELECT seq, hash, version FROM reach").fetchone()
        if row and row[2] == STATE_VERSION and self._journal.has(Head(row[0], row[1])):
            return int(row[0])
        with self._db:
            for table in ("reach", "states", "moments", "amended"):
                self._db.execute(f"DELETE FROM {table}")
        return 0

    def _note(self, seq: int, body: str, state: Reading) -> Reading:
        state = follow(state, body, entry := decode_entry(body))
        self._db.execute("REPLACE INTO moments VALUES (?, ?)", (entry.at, seq))
        for spot, _change, _columns in lines.amendments(entry):
            self._db.execute("REPLACE INTO amended VALUES (?, ?, ?)", (spot.book, spot.index, seq))
        if not seq % EVERY:
            packed = bytes([version_of(state)]) + zlib.compress(msgspec.json.encode(state), 1)
            self._db.execute("REPLACE INTO states VALUES (?, ?)", (seq, packed))
        return state

    def after(self, seq: int) -> Moment:
        """Just after that entry. Another reader may have taken the index beyond our books."""
        seq = min(seq, self._journal.head().seq)
        return Moment(seq, current(self._reading(seq)))

    def _reading(self, seq: int) -> Reading:
        with self.books.store.reading():
            query = "SELECT seq, state FROM states WHERE seq <= ? ORDER BY seq DESC LIMIT 1"
            start, packed = self._db.execute(query, [seq]).fetchone() or (0, b"")
            state = (start and decode_state(packed[0], zlib.decompress(packed[1:]))) or BLANK
            for body, _hash in self._journal.rows(start, seq - start):
                state = follow(state, body)
        return state

    def at(self, when: int) -> Moment:
        """By the post's own clock. Where that was put back, the nearest entry before counts."""
        return self.after(self._before(when + 1))

    def last_of(self, start: int, end: int) -> int:
        """The last entry written in that span, even where the clock was put back, or before it."""
        query = "SELECT max(+seq) FROM moments WHERE at >= ? AND at < ?"
        with self.books.store.reading():
            return self._db.execute(query, (start, end)).fetchone()[0] or self._before(start)

    def _before(self, when: int) -> int:
        query = "SELECT seq FROM moments WHERE at < ? ORDER BY at DESC LIMIT 1"
        return int((self._db.execute(query, [when]).fetchone() or [0])[0])

    def entries(self, start: int, end: int) -> list[Stored]:
        """Those that were written in that span."""
        query = "SELECT min(+seq), max(+seq) FROM moments WHERE at >= ? AND at < ?"
        with self.books.store.reading():
            first, last = self._db.execute(query, (start, end)).fetchone()
            # Of the entries of one moment, the index has only the last.
            after = min(first - 1, self._before(start)) if first else 0
            rows = self._journal.rows(after, last - after) if first else []
            return [e for body, _hash in rows if start <= (e := decode_entry(body)).at < end]

    def beside(self, when: int, way: int) -> int | None:
        """The time of the next entry, or with -1 of the one before."""
        query = (
            "SELECT min(at) FROM moments WHERE at > ?"
            if way > 0
            else "SELECT max(at) FROM moments WHERE at < ?"
        )
        found: int | None = self._db.execute(query, [when]).fetchone()[0]
        return found

    def book(self, moment: Moment, key: str) -> list[BookLine]:
        """That day's lines so far, without the answers and strokes that came later."""
        count = next((book.count for book in moment.state.books if book.key == key), 0)
        if not count:
            return []
        first = min(count - LINES_SHOWN, self._first_of_day(moment.seq, key, count))
        query = "SELECT place FROM amended WHERE book = ? AND place >= ? AND place < ? AND seq > ?"
        later = {place for (place,) in self._db.execute(query, (key, first, count, moment.seq))}
        return [
            self._as_it_was(line, moment.seq) if line.place in later else line
            for line in self.books.between(key, first, count - 1)
        ]

    def _first_of_day(self, seq: int, key: str, otherwise: int) -> int:
        # The plus keeps SQLite to the index of times: that of the book spans all its years.
        query = "SELECT min(+place) FROM lines WHERE written >= ? AND written < ? AND +book = ?"
        with self.books.store.reading():
            zone = self.books.setup.timezone
            start, end = day_bounds(local(self._journal.entry(seq).at, zone).date(), zone)
            [place] = self.books.store.db.execute(query, (iso(start), iso(end), key)).fetchone()
        return otherwise if place is None else int(place)

    def _as_it_was(self, stored: BookLine, last: int) -> BookLine:
        where = stored.book, stored.place
        written = lines.new_lines(stored.seq, self._journal.entry(stored.seq), stored.signalman)
        line = next(x for x in written if (x.book, x.place) == where)
        query = "SELECT seq FROM amended WHERE book = ? AND place = ? AND seq <= ? ORDER BY seq"
        for (seq,) in self._db.execute(query, (*where, last)):
            for spot, change, _columns in lines.amendments(entry := self._journal.entry(seq)):
                if (spot.book, spot.index) == where:
                    line = change(line, entry)
        return line

    def close(self) -> None:
        self._db.close()


def _open(path: Path | None) -> sqlite3.Connection:
    """In memory where there is no folder to write in."""
    for _attempt in range(2 if path else 0):
        with suppress(sqlite3.Error, OSError):
            db = sqlite3.connect(str(path), timeout=30)
            try:
                db.executescript(TABLES)
                return db
            except sqlite3.DatabaseError:
                db.close()
                Path(str(path)).unlink()
    db = sqlite3.connect(":memory:")
    db.executescript(TABLES)
    return db
