"""Check a journal's chain, and that everything derived from it is what the journal says."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

import msgspec
from msgspec.structs import replace
from sqlite_utils import Database

from blokpost.books import form_register, lines
from blokpost.books.journal import ORIGIN, STATE_VERSION, chain, decode_entry, encode, kind_of
from blokpost.books.schema import migrations
from blokpost.books.store import Store
from blokpost.link.protocol import Head
from blokpost.rules.state.effects import apply
from blokpost.rules.state.entries import Restored, Spoken, StaffChanged, Told
from blokpost.rules.state.records import State
from blokpost.text import Text, _
from blokpost.times import iso

# What a forged entry can raise when it is read or applied.
UNREADABLE = (
    msgspec.DecodeError,
    sqlite3.IntegrityError,
    LookupError,
    StopIteration,
    AssertionError,
    TypeError,
    ValueError,
)


class Verdict(NamedTuple):
    head: Head
    # The first thing that is wrong, or None.
    fault: Text | None = None
    # Losses that the journal itself records.
    notes: tuple[Text, ...] = ()


class Fault(Exception):
    def __init__(self, seq: int, cause: Text) -> None:
        self.text = _("Entry {seq}: {cause}", seq=seq, cause=cause)


def verify(store: Store, heads: tuple[Head, ...] = ()) -> Verdict:
    """`heads` are known from elsewhere: a printed log, or a neighbour."""
    # The empty name gives a scratch file, so that memory does not grow with the journal.
    with Database(sqlite3.connect(""), execute_plugins=False) as rebuilt:
        check = _Check(store.db, rebuilt)
        try:
            check.run(heads)
        except Fault as fault:
            return Verdict(check.head, fault.text)
        except sqlite3.Error as error:
            return Verdict(
                check.head,
                Fault(check.head.seq + 1, _("the file is damaged ({cause})", cause=error)).text,
            )
        return Verdict(check.head, None, tuple(check.notes))


class _Check:
    def __init__(self, stored: Database, rebuilt: Database) -> None:
        self.stored, self.rebuilt = stored, rebuilt
        self.head, self.state = ORIGIN, State()
        self.notes: list[Text] = []

    def run(self, heads: tuple[Head, ...]) -> None:
        migrations.apply(self.rebuilt)
        unsent = set(self.stored.execute("SELECT peer, body FROM outbox"))
        with self.rebuilt.atomic():
            for row in self.stored.execute(
                "SELECT seq, at, kind, body, hash FROM journal ORDER BY seq"
            ):
                self._entry(row, unsent)
                if any(known.seq == self.head.seq and known != self.head for known in heads):
                    raise Fault(
                        self.head.seq,
                        _("the journal up to here is not the one that was shown before"),
                    )
        for known in heads:
            if known.seq > self.head.seq:
                raise Fault(
                    self.head.seq + 1,
                    _("is missing: the journal once ran to entry {seq}", seq=known.seq),
                )
        self._checkpoint()
        self._table(
            "SELECT * FROM lines ORDER BY id", _("its book line was changed, removed or added")
        )
        self._table(
            "SELECT * FROM forms ORDER BY serial",
            _("its form in the register was changed, removed or added"),
        )
        if unsent:
            raise Fault(self.head.seq, _("the outbox holds a message that is not in the journal"))
        self._structure()

    def _entry(self, row: tuple[int, str, str, str, str], unsent: set[tuple[str, str]]) -> None:
        seq, at, kind, body, stored = row
        head = chain(self.head, body)
        if seq != head.seq:
            raise Fault(
                min(seq, head.seq), _("is missing") if seq > head.seq else _("was inserted")
            )
        if stored != head.hash:
            raise Fault(seq, _("was changed or inserted: its hash does not fit the chain"))
        try:
            entry = decode_entry(body)
            lines.write(self.rebuilt, seq, entry, self.state.on_duty)
            form_register.write(self.rebuilt, seq, entry)
            self.state = apply(self.state, entry)
            if (at, kind) != (iso(entry.at), kind_of(entry)):
                raise Fault(seq, _("its time or kind was changed"))
        except UNREADABLE:
            raise Fault(seq, _("does not follow from the entries before it")) from None
        self.head = head
        if unsent and isinstance(entry, Spoken) and entry.mine:
            unsent.discard((entry.peer, encode(entry.message)))
        elif unsent and isinstance(entry, Spoken) and entry.awaited:
            unsent.discard((entry.peer, encode(replace(entry.message, quoted=True))))
        if isinstance(entry, Restored):
            self.notes.append(_("Entry {seq}: the books were restored from a backup.", seq=seq))
        elif isinstance(entry, StaffChanged) and not entry.chief:
            self.notes.append(
                _(
                    "Entry {seq}: {name} was taken off the staff by a reset.",
                    seq=seq,
                    name=entry.name,
                )
            )
        elif isinstance(entry, Told) and entry.message.cause == "behind":
            note = (
                _("Entry {seq}: this post had lost entries.")
                if entry.mine
                else _("Entry {seq}: post {post} had lost entries.")
            )
            self.notes.append(note.fill(seq=seq, post=entry.peer))

    def _checkpoint(self) -> None:
        rows = self.stored.execute("SELECT seq, version, state, seal FROM checkpoint").fetchall()
        if not self.head.seq or (
            rows and isinstance(rows[0][0], int) and rows[0][0] > self.head.seq
        ):
            raise Fault(self.head.seq + 1, _("is missing"))
        if len(rows) == 1 and rows[0][1] in range(1, STATE_VERSION):
            return  # an older program's checkpoint is never used
        try:
            [(seq, version, state, seal)] = rows
            if seq < self.head.seq:
                raise Fault(seq + 1, _("was inserted"))
            sound = (version, seal) == (STATE_VERSION, chain(self.head, state).hash)
            if sound and msgspec.json.decode(state, type=State) == self.state:
                return
        except UNREADABLE:
            pass
        raise Fault(self.head.seq, _("the stored state is not what the journal gives"))

    def _table(self, query: str, cause: Text) -> None:
        # The second column of both tables is the entry that wrote the row.
        for found, expected in zip_longest(self.stored.execute(query), self.rebuilt.execute(query)):
            if found != expected:
                raise Fault((expected or found)[1], cause)

    def _structure(self) -> None:
        def objects(db: Database) -> Iterator[tuple[str, str]]:
            yield from db.execute("SELECT name, sql FROM sqlite_master WHERE type = 'trigger'")

        for name, _sql in sorted(set(objects(self.rebuilt)) ^ set(objects(self.stored))):
            raise Fault(
                self.head.seq, _("the guard “{name}” was removed, changed or added", name=name)
            )
        (report,) = self.stored.execute("PRAGMA integrity_check(1)").fetchone()
        if report != "ok":
            raise Fault(self.head.seq, _("the file is damaged ({cause})", cause=report))
