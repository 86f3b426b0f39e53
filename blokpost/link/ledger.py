"""A post's open file, with the state that is safely in it. Every change goes through here."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from blokpost.books.cursors import Cursor
from blokpost.books.journal import Journal
from blokpost.books.mailbox import Mailbox
from blokpost.books.store import Store
from blokpost.books.transaction import Transaction
from blokpost.clock import Clock
from blokpost.errors import StorageError
from blokpost.link.channel import Channel
from blokpost.rules.railway.entries import ClockSet
from blokpost.text import Text
from blokpost.times import SECOND

# A clock that is corrected by less than this has not jumped.
JUMP = 2 * SECOND


class Ledger:
    def __init__(self, store: Store, clock: Clock, linked: frozenset[str]) -> None:
        self.store, self.clock, self.linked = store, clock, linked
        self.journal, self.mailbox = Journal(store), Mailbox(store)
        self.head, self.state = self.journal.head(), self.journal.state()
        self.channels = {peer: Channel(cursor) for peer, cursor in self.mailbox.cursors().items()}
        # Why the last write failed, until one succeeds.
        self.disk_problem: Text | None = None
        # Writes what follows from a change, in the same transaction.
        self.finish: Callable[[Transaction], None] = lambda change: None
        last = self.journal.entry(self.head.seq).at if self.head.seq else clock.now()
        self._offset = max(last, clock.now()) - clock.tick()

    def channel(self, peer: str) -> Channel:
        if peer not in self.channels:
            self.channels[peer] = Channel(Cursor())
        return self.channels[peer]

    def watch_clock(self) -> None:
        """Write down that the clock went back, before anything is judged by it."""
        now = self.clock.now()
        offset = now - self.clock.tick()
        if offset < self._offset - JUMP:
            with self.transaction() as change:
                change.write([ClockSet(now, now + self._offset - offset)])
                self.mailbox.forget_ages()
        self._offset = offset

    @contextmanager
    def transaction(self) -> Iterator[Transaction]:
        cursors = {peer: channel.cursor for peer, channel in self.channels.items()}
        change = Transaction(
            self.journal, self.mailbox, self.head, self.state, cursors, self.linked
        )
        try:
            with self.store.writing():
                yield change
                self.finish(change)
        except StorageError as error:
            self.disk_problem = error.text
            raise
        self.head, self.state, self.disk_problem = change.head, change.state, None
        for peer, cursor in change.cursors.items():
            self.channel(peer).commit(cursor)
