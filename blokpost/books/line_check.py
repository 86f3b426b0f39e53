"""Compares the stored book lines with those that the journal gives, as both stream by."""

from __future__ import annotations

import sqlite3
from collections import OrderedDict

from blokpost.books import lines
from blokpost.books.eras import Stored
from blokpost.books.lines import COLUMNS, BookLine

# A line is compared once it is this far back. By then nearly all have their answer.
WINDOW = 200
Key = tuple[str, int]


class LineCheck:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db, self._stored = db, db.execute(f"SELECT id, {COLUMNS} FROM lines ORDER BY id")
        self._recent: OrderedDict[Key, BookLine] = OrderedDict()
        # Those that differ, with what is stored. A later entry may still explain that.
        self._open: dict[Key, tuple[BookLine, tuple[object, ...]]] = {}
        self._count = 0
        # The entry at which the two fall out of step.
        self._astray: int | None = None

    def follow(self, seq: int, entry: Stored, signalman: str) -> None:
        recent = self._recent
        for line in lines.new_lines(seq, entry, signalman):
            if (key := (line.book, line.place)) in recent:
                raise sqlite3.IntegrityError("a line is written twice")
            recent[key] = line
            if len(recent) > WINDOW:
                self._compare(*recent.popitem(last=False))
        for spot, change, _columns in lines.amendments(entry):
            if (key := (spot.book, spot.index)) in recent:
                recent[key] = change(recent[key], entry)
            elif key in self._open:
                self._open[key] = change(self._open[key][0], entry), self._open[key][1]
            elif self._astray is None:
                # It was found equal, unless it is one that the journal has yet to write.
                row = self._db.execute(lines.FIND, key).fetchone()
                if row and row[0] < seq:
                    self._open[key] = change(BookLine._make(row), entry), row

    def _compare(self, key: Key, line: BookLine) -> None:
        self._count += 1
        row = self._stored.fetchone() if self._astray is None else None
        if row is None or row[:4] != (self._count, line.seq, line.book, line.place):
            self._astray = self._astray or line.seq
        elif row[1:] != line:
            self._open[key] = line, row[1:]

    def first_fault(self) -> int | None:
        """After the last entry: the first one whose line is not as it should be."""
        while self._recent:
            self._compare(*self._recent.popitem(last=False))
        if self._astray is None and (extra := self._stored.fetchone()):
            self._astray = extra[1]
        wrong = [line.seq for line, stored in self._open.values() if line != stored]
        return min(wrong) if wrong else self._astray
