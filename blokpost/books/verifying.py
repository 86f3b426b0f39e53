"""Check a journal's chain, and that everything derived from it is what the journal says."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Callable
from contextlib import ExitStack, closing
from functools import partial
from itertools import zip_longest
from typing import NamedTuple

from msgspec.structs import replace

from blokpost.books import form_register
from blokpost.books.cursors import Head
from blokpost.books.eras import (
    OLD_VERSION,
    Reading,
    Stored,
    decode_entry,
    version_of,
)
from blokpost.books.journal import ORIGIN, Journal, chain, encode, kind_of
from blokpost.books.line_check import LineCheck
from blokpost.books.replaying import UNREADABLE, Replayed, replay, replay_file
from blokpost.books.store import Store, create_tables
from blokpost.books.transaction import is_quoted_back
from blokpost.rules.railway.entries import (
    Announced,
    Answered,
    Restored,
    Signature,
    Spoken,
    StaffChanged,
    Told,
)
from blokpost.text import Text, _
from blokpost.times import iso

# Fewer entries than this are checked before a second process would have started.
WORTH_A_PROCESS = 50_000
REPORT_EVERY = 10_000
NOT_FOLLOWING = _("does not follow from the entries before it")
Progress = Callable[[int, int], None]


class Verdict(NamedTuple):
    head: Head
    # The first thing that is wrong, or None.
    fault: Text | None = None
    # Losses that the journal itself records.
    notes: tuple[Text, ...] = ()


class Fault(Exception):
    def __init__(self, seq: int, cause: Text) -> None:
        self.text = _("Entry {seq}: {cause}", seq=seq, cause=cause)


def verify(
    store: Store,
    heads: tuple[Head, ...] = (),
    progress: Progress = lambda done, total: None,
    two_processes: bool = False,
) -> Verdict:
    """`heads` are known from elsewhere: a printed log, or a neighbour."""
    with ExitStack() as stack:
        # The empty name gives a scratch file, so that memory does not grow with the register.
        check = _Check(store, stack.enter_context(closing(sqlite3.connect(""))))
        try:
            (last,) = store.db.execute("SELECT coalesce(max(seq), 0) FROM journal").fetchone()
            replayed: Callable[[], Replayed] = partial(replay, store.db, last)
            if two_processes and store.folder and last > WORTH_A_PROCESS and os.cpu_count() != 1:
                import multiprocessing

                pool = stack.enter_context(multiprocessing.get_context("spawn").Pool(1))
                replayed = pool.apply_async(replay_file, (store.path, last)).get
            check.run(heads, replayed, lambda done: progress(done, last))
        except Fault as fault:
            return Verdict(check.head, fault.text)
        except sqlite3.Error as error:
            return Verdict(
                check.head,
                Fault(check.head.seq + 1, _("the file is damaged ({cause})", cause=error)).text,
            )
        return Verdict(check.head, None, tuple(check.notes))


class _Check:
    def __init__(self, store: Store, rebuilt: sqlite3.Connection) -> None:
        self.stored, self.journal, self.rebuilt = store.db, Journal(store), rebuilt
        self.head, self.on_duty = ORIGIN, ""
        self.notes: list[Text] = []

    def run(
        self, heads: tuple[Head, ...], replayed: Callable[[], Replayed], done: Callable[[int], None]
    ) -> None:
        create_tables(self.rebuilt)
        unsent = set(self.stored.execute("SELECT peer, body FROM outbox"))
        self.lines = LineCheck(self.stored)
        for row in self.stored.execute(
            "SELECT seq, at, kind, body, hash FROM journal ORDER BY seq"
        ):
            self._entry(row, unsent)
            if heads and any(known.seq == row[0] and known != self.head for known in heads):
                raise Fault(
                    row[0], _("the journal up to here is not the one that was shown before")
                )
            if not row[0] % REPORT_EVERY:
                done(row[0])
        # Before waiting for the other process.
        (soundness,) = self.stored.execute("PRAGMA integrity_check(1)").fetchone()
        state, astray = replayed()
        if astray:
            raise Fault(astray, NOT_FOLLOWING)
        for known in heads:
            if known.seq > self.head.seq:
                raise Fault(
                    self.head.seq + 1,
                    _("is missing: the journal once ran to entry {seq}", seq=known.seq),
                )
        self._checkpoint(state)
        if (wrong := self.lines.first_fault()) is not None:
            raise Fault(wrong, _("its book line was changed, removed or added"))
        self._forms()
        if unsent:
            raise Fault(self.head.seq, _("the outbox holds a message that is not in the journal"))
        self._guards()
        if soundness != "ok":
            raise Fault(self.head.seq, _("the file is damaged ({cause})", cause=soundness))
        done(self.head.seq)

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
            self.lines.follow(seq, entry, self.on_duty)
            if not (usual := type(entry) in (Announced, Answered)):
                form_register.write(self.rebuilt, seq, entry)
            if at != iso(entry.at) or kind != kind_of(entry):
                raise Fault(seq, _("its time or kind was changed"))
        except UNREADABLE:
            raise Fault(seq, NOT_FOLLOWING) from None
        self.head = head
        if unsent or not usual:
            self._take_note(seq, entry, unsent)

    def _take_note(self, seq: int, entry: Stored, unsent: set[tuple[str, str]]) -> None:
        if isinstance(entry, Signature):
            self.on_duty = entry.name if entry.starts else ""
        if unsent and isinstance(entry, Spoken) and entry.mine:
            unsent.discard((entry.peer, encode(entry.message)))
        elif unsent and isinstance(entry, Spoken) and is_quoted_back(entry):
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

    def _checkpoint(self, replayed: Reading) -> None:
        rows = self.stored.execute("SELECT seq, version, state, seal FROM checkpoint").fetchall()
        if not self.head.seq or (
            rows and isinstance(rows[0][0], int) and rows[0][0] > self.head.seq
        ):
            raise Fault(self.head.seq + 1, _("is missing"))
        if len(rows) == 1 and rows[0][1] in range(1, OLD_VERSION):
            return  # an older program's checkpoint is never used
        try:
            [(seq, version, state, seal)] = rows
            if seq < self.head.seq:
                raise Fault(seq + 1, _("was inserted"))
            sound = (version, seal) == (version_of(replayed), chain(self.head, state).hash)
            if sound and self.journal.decoded(version, state) == replayed:
                return
        except UNREADABLE:
            pass
        raise Fault(self.head.seq, _("the stored state is not what the journal gives"))

    def _forms(self) -> None:
        query = "SELECT * FROM forms ORDER BY serial"
        for found, expected in zip_longest(self.stored.execute(query), self.rebuilt.execute(query)):
            if found != expected:
                cause = _("its form in the register was changed, removed or added")
                raise Fault((expected or found)[1], cause)

    def _guards(self) -> None:
        query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger'"
        for name, _sql in sorted({*self.rebuilt.execute(query)} ^ {*self.stored.execute(query)}):
            cause = _("the guard “{name}” was removed, changed or added", name=name)
            raise Fault(self.head.seq, cause)
