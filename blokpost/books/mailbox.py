"""The link's durable side: what is to send or to telephone, what waits, and how far we are."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import msgspec

from blokpost.books.cursors import UNKNOWN_AGE, Cursor, Letter
from blokpost.books.journal import encode
from blokpost.books.store import Store
from blokpost.rules.announcements import STANDING_NOTICES
from blokpost.rules.railway.records import PROTOCOL, Message, protocol_of

# After these answers nothing more is said of a train.
LAST_WORDS = {"D": "Dz", "Dm": "Dmz", "Da": "Daz", "Sa": "Saz"}

_decode_message = msgspec.json.Decoder(Message).decode


class Waiting(NamedTuple):
    peer: str
    message: Message
    since: int


def _has_had(owed: Message, heard: Message) -> bool:
    """He speaks of that train again, or reports that the next one has left the same track."""
    if owed.code in STANDING_NOTICES:
        return False
    same_track = (owed.rail, owed.details.signal) == (heard.rail, heard.details.signal)
    next_one = same_track and LAST_WORDS.get(heard.code) == owed.code
    return next_one or (bool(heard.train) and owed.train == heard.train)


class Mailbox:
    """Every change belongs to the caller's transaction."""

    def __init__(self, store: Store) -> None:
        self._db = store.db

    def cursors(self) -> dict[str, Cursor]:
        rows = self._db.execute("SELECT peer, body FROM cursors")
        return {peer: msgspec.json.decode(body, type=Cursor) for peer, body in rows}

    def save(self, peer: str, cursor: Cursor) -> None:
        self._db.execute("REPLACE INTO cursors VALUES (?, ?)", (peer, encode(cursor)))

    def queue(self, peer: str, seq: int, message: Message) -> None:
        self._db.execute("INSERT INTO outbox VALUES (?, ?, ?, 1)", (peer, seq, encode(message)))

    def forget(self, peer: str, up_to: int) -> None:
        self._db.execute("DELETE FROM outbox WHERE peer = ? AND seq <= ?", (peer, up_to))

    def letters(self, peer: str, after: int, most: int, now: int) -> tuple[Letter, ...]:
        query = (
            "SELECT seq, body, timed FROM outbox WHERE peer = ? AND seq > ? ORDER BY seq LIMIT ?"
        )
        letters = []
        for seq, body, timed in self._db.execute(query, (peer, after, most)):
            message = _decode_message(body)
            age = now - message.at if timed and now >= message.at else UNKNOWN_AGE
            letters.append(Letter(seq, min(age, UNKNOWN_AGE), message))
        return tuple(letters)

    def add_call(self, peer: str, seq: int, message: Message) -> None:
        """Something to telephone unless letter `seq` gets through; 0 if there is no letter."""
        row = (peer, seq, encode(message))
        self._db.execute("INSERT INTO calls (peer, seq, body) VALUES (?, ?, ?)", row)

    def calls(self) -> list[tuple[str, Message]]:
        rows = self._db.execute("SELECT peer, body FROM calls ORDER BY id")
        return [(peer, _decode_message(body)) for peer, body in rows]

    def forget_calls(self, peer: str, up_to: int = 2**53, speaks: int = PROTOCOL) -> None:
        """Those up to that letter, if a neighbour of that protocol has been able to read them."""
        self._drop_calls(peer, up_to, lambda message: protocol_of(message) <= speaks)

    def forget_answers(self, peer: str, heard: Message) -> None:
        """Those that a post on paper must have had, to say what we have just heard."""
        self._drop_calls(peer, 2**53, lambda owed: _has_had(owed, heard))

    def _drop_calls(self, peer: str, up_to: int, is_done: Callable[[Message], bool]) -> None:
        query = "SELECT id, body FROM calls WHERE peer = ? AND seq <= ?"
        for row, body in self._db.execute(query, (peer, up_to)).fetchall():
            if is_done(_decode_message(body)):
                self._db.execute("DELETE FROM calls WHERE id = ?", [row])

    def hold(self, waiting: Waiting) -> None:
        row = (waiting.peer, encode(waiting.message), waiting.since)
        self._db.execute("INSERT INTO inbox (peer, body, since) VALUES (?, ?, ?)", row)

    def waiting(self) -> list[Waiting]:
        rows = self._db.execute("SELECT peer, body, since FROM inbox ORDER BY id")
        return [Waiting(peer, _decode_message(body), since) for peer, body, since in rows]

    def take_waiting(self) -> list[Waiting]:
        waiting = self.waiting()
        self._db.execute("DELETE FROM inbox")
        return waiting

    def forget_ages(self) -> None:
        """After the clock went back, nothing that was waiting counts as fresh."""
        self._db.execute("UPDATE outbox SET timed = 0")
        self._db.execute("UPDATE inbox SET since = 0")
