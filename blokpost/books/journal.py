"""The append-only, hash-chained journal: the truth from which all else is derived."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from hashlib import sha256
from typing import TypeVar

import msgspec

from blokpost.books import form_register, lines
from blokpost.books.cursors import Head
from blokpost.books.eras import (
    BLANK,
    Reading,
    Stored,
    completed,
    current,
    decode_entry,
    decode_state,
    follow,
    version_of,
)
from blokpost.books.formats import RARE
from blokpost.books.store import Store
from blokpost.errors import StorageError
from blokpost.rules.railway.entries import Entry, Fact
from blokpost.rules.railway.state import State
from blokpost.text import _
from blokpost.times import iso

ORIGIN = Head(0, "")

_encode = msgspec.json.Encoder().encode
Kind = TypeVar("Kind", bound=Fact)


def encode(value: object) -> str:
    return _encode(value).decode()


def chain(previous: Head, body: str) -> Head:
    seq = previous.seq + 1
    return Head(seq, sha256(f"{previous.hash}\n{seq}\n{body}".encode()).hexdigest())


def kind_of(entry: Fact | type[Fact]) -> str:
    return str(entry.__struct_config__.tag)


class Journal:
    def __init__(self, store: Store) -> None:
        self.store = store
        self._db = store.db

    def head(self) -> Head:
        row = self._db.execute("SELECT seq, hash FROM journal ORDER BY seq DESC LIMIT 1").fetchone()
        return Head(*row) if row else ORIGIN

    def has(self, head: Head) -> bool:
        row = self._db.execute("SELECT hash FROM journal WHERE seq = ?", [head.seq]).fetchone()
        return bool(row and row[0] == head.hash)

    def entry(self, seq: int) -> Stored:
        body = self._db.execute("SELECT body FROM journal WHERE seq = ?", [seq]).fetchone()[0]
        entry: Stored = decode_entry(body)
        return entry

    def rows(self, after: int, most: int) -> list[tuple[str, str]]:
        """The text and the hash of the entries that follow that one."""
        query = "SELECT body, hash FROM journal WHERE seq > ? ORDER BY seq LIMIT ?"
        return self._db.execute(query, [after, most]).fetchall()

    def entries(self) -> Iterator[Stored]:
        for (body,) in self._db.execute("SELECT body FROM journal ORDER BY seq"):
            yield decode_entry(body)

    def all_of(self, kind: type[Kind]) -> list[Kind]:
        """Every entry of one of the rare kinds, without reading the others."""
        query = f"SELECT body FROM journal WHERE {RARE} AND kind = ? ORDER BY seq"
        rows = self._db.execute(query, [kind_of(kind)])
        return [msgspec.json.decode(body, type=kind) for (body,) in rows]

    def checkpoint(self, head: Head) -> Reading | None:
        """The stored state, if it belongs to this head and nobody has touched it."""
        row = self._db.execute("SELECT seq, version, state, seal FROM checkpoint").fetchone()
        if row and row[0] > head.seq:
            cause = _("{file} has lost its last entries. Work on paper, and restore a backup.")
            raise StorageError(cause.fill(file=self.store.path))
        if row and (row[0], row[3]) == (head.seq, chain(head, row[2]).hash):
            return self.decoded(row[1], row[2])
        return None

    def decoded(self, version: int, checkpoint: str) -> Reading | None:
        state = decode_state(version, checkpoint)
        if state is None or isinstance(state, State):
            return state
        rows = self._db.execute("SELECT body FROM forms JOIN journal USING (seq) ORDER BY serial")
        return completed(state, (body for (body,) in rows))

    def reading(self) -> Reading:
        state = self.checkpoint(self.head())
        if state is not None:
            return state
        state, head = BLANK, ORIGIN
        for body, stored in self._db.execute("SELECT body, hash FROM journal ORDER BY seq"):
            head = chain(head, body)
            if head.hash != stored:
                cause = _("{file} is damaged at entry {seq}. Work on paper, and restore a backup.")
                raise StorageError(cause.fill(file=self.store.path, seq=head.seq))
            state = follow(state, body)
        return state

    def state(self) -> State:
        return current(self.reading())

    def append(self, head: Head, state: Reading, entries: Iterable[Entry]) -> tuple[Head, Reading]:
        """Write entries, their book lines and the checkpoint, inside the caller's transaction."""
        return self.append_as_written(head, state, ((entry, encode(entry)) for entry in entries))

    def append_as_written(
        self, head: Head, state: Reading, entries: Iterable[tuple[Stored, str]]
    ) -> tuple[Head, Reading]:
        """Each with the text that is hashed, which another version may have spelt otherwise."""
        for entry, body in entries:
            head = chain(head, body)
            row = (head.seq, iso(entry.at), kind_of(entry), body, head.hash)
            self._db.execute("INSERT INTO journal VALUES (?, ?, ?, ?, ?)", row)
            lines.write(self._db, head.seq, entry, state.on_duty)
            form_register.write(self._db, head.seq, entry)
            state = follow(state, body, entry)
        self.seal(head, state)
        return head, state

    def seal(self, head: Head, state: Reading) -> None:
        stored = encode(state)
        checkpoint = (head.seq, version_of(state), stored, chain(head, stored).hash)
        self._db.execute("REPLACE INTO checkpoint VALUES (1, ?, ?, ?, ?)", checkpoint)
