"""One change to a post's file while it is under way: entries, their letters, and the cursors."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from msgspec.structs import replace

from blokpost.books.cursors import Cursor, Head
from blokpost.books.eras import current
from blokpost.books.journal import Journal
from blokpost.books.mailbox import Mailbox
from blokpost.rules.announcements import STANDING_NOTICES
from blokpost.rules.railway.entries import Entry, Said, Spoken
from blokpost.rules.railway.records import PROTOCOL, Message, is_unasking, protocol_of
from blokpost.rules.railway.state import State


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
        self.head, state = self.journal.append(self.head, self.state, entries)
        self.state = current(state)
        self.entries += entries
        for entry in entries:
            if isinstance(entry, Spoken):
                self._post(entry)
            elif isinstance(entry, Said):
                self.mailbox.forget_calls(entry.peer)
                cursor = self.cursors.get(entry.peer, Cursor())
                self.move(entry.peer, replace(cursor, said=cursor.sent))

    def _post(self, entry: Spoken) -> None:
        peer, message = entry.peer, entry.message
        if peer not in self.linked:
            self.move(peer, replace(self.cursors.get(peer, Cursor()), unpaired=entry.at))
        elif entry.mine:
            self.queue(peer, message)
        elif is_quoted_back(entry):
            self.queue(peer, replace(message, quoted=True))
        unusual = protocol_of(message) > 1 or message.details.leaves
        missable = unusual if peer in self.linked else _needs_a_call(message)
        if entry.mine and missable and not (message.quiet or entry.copied):
            self.mailbox.add_call(peer, self.cursors[peer].sent, message)
        if peer not in self.linked and entry.heard:
            self.mailbox.forget_answers(peer, message)

    def queue(self, peer: str, message: Message) -> None:
        cursor = self.cursors.get(peer, Cursor())
        self.mailbox.queue(peer, cursor.sent + 1, message)
        self.move(peer, replace(cursor, sent=cursor.sent + 1))

    def move(self, peer: str, cursor: Cursor) -> None:
        if cursor.acked > self.cursors.get(peer, Cursor()).acked:
            self.mailbox.forget(peer, cursor.acked)
            if not cursor.dated:
                self.mailbox.forget_calls(peer, cursor.acked, cursor.speaks or PROTOCOL)
        self.mailbox.save(peer, cursor)
        self.cursors[peer] = cursor


def is_quoted_back(entry: Spoken) -> bool:
    """His computer may have been dead when he said it (N5), or his hold may still stand (H1)."""
    return entry.awaited or (entry.heard and entry.message.code == "lifted")


def _needs_a_call(message: Message) -> bool:
    """To a neighbour on paper. A question stays in view by itself, until its answer is heard."""
    return message.code in STANDING_NOTICES or is_unasking(message)
