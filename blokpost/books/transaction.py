"""One change to a post's file while it is under way: entries, their letters, and the cursors."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from msgspec.structs import replace

from blokpost.books.journal import Journal
from blokpost.books.mailbox import Mailbox
from blokpost.link.protocol import Cursor, Head
from blokpost.rules.state.entries import Entry, Spoken
from blokpost.rules.state.records import Message, State


@dataclass
class Transaction:
    """The post adopts `head`, `state` and `cursors` only after the commit."""

    journal: Journal
    mailbox: Mailbox
    head: Head
    state: State
    cursors: dict[str, Cursor]
    linked: Collection[str]
    entries: list[Entry] = field(default_factory=list)

    def write(self, entries: Sequence[Entry]) -> None:
        if not entries:
            return
        self.head, self.state = self.journal.append(self.head, self.state, entries)
        self.entries += entries
        for entry in entries:
            if isinstance(entry, Spoken) and entry.peer not in self.linked:
                cursor = self.cursors.get(entry.peer, Cursor())
                self.move(entry.peer, replace(cursor, unpaired=entry.at))
            elif isinstance(entry, Spoken) and entry.mine:
                self.queue(entry.peer, entry.message)

    def queue(self, peer: str, message: Message) -> None:
        cursor = self.cursors.get(peer, Cursor())
        self.mailbox.queue(peer, cursor.sent + 1, message)
        self.move(peer, replace(cursor, sent=cursor.sent + 1))

    def move(self, peer: str, cursor: Cursor) -> None:
        if cursor.acked > self.cursors.get(peer, Cursor()).acked:
            self.mailbox.forget(peer, cursor.acked)
        self.mailbox.save(peer, cursor)
        self.cursors[peer] = cursor
