"""How a journal is copied over the link: an ask, and in answer one batch. See docs/protocol.md."""

from __future__ import annotations

from typing import Annotated

import msgspec
from msgspec import Meta

from blokpost.books.cursors import Count, Head
from blokpost.books.journal import ORIGIN, Journal
from blokpost.link.protocol import encode
from blokpost.rules.railway.records import Instant, Record, Word

ASK, BATCH = b"W", b"J"
MOST_ROWS = 100
MOST_TEXT = 100_000


class Ask(Record, frozen=True):
    have: Head
    # The asker's steady clock, which comes back.
    tick: Count = 0
    # The desk's other copy of these books, if that one is worth more, and its last time.
    kept: Head | None = None
    kept_at: Instant = 0
    timetable: Word = ""


class Batch(Record, frozen=True):
    after: Head
    head: Head
    # Each entry's text and hash.
    rows: Annotated[tuple[tuple[str, str], ...], Meta(max_length=MOST_ROWS)] = ()
    # The journal does not have `after`, or does have `kept`.
    strayed: bool = False
    has_kept: bool = False
    # When this was true, by the asker's steady clock and by the sender's own time.
    tick: Count = 0
    clock: Instant = 0
    unconfirmed: tuple[Word, ...] = ()
    timetable: bytes | None = None
    # The post's protocol. 0.2.0 does not say.
    speaks: Count = 2


def pack(frame: Ask | Batch) -> bytes:
    return (ASK if isinstance(frame, Ask) else BATCH) + encode(frame)


def unpack(data: bytes) -> Ask | Batch | None:
    try:
        if data[:1] == ASK:
            return msgspec.json.decode(data[1:], type=Ask)
        return msgspec.json.decode(data[1:], type=Batch) if data[:1] == BATCH else None
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError):
        return None


def answer(journal: Journal, ask: Ask) -> Batch:
    with journal.store.reading():
        head, has_kept = journal.head(), bool(ask.kept and journal.has(ask.kept))
        if ask.have != ORIGIN and not journal.has(ask.have):
            return Batch(ask.have, head, strayed=True, has_kept=has_kept, tick=ask.tick)
        rows = journal.rows(ask.have.seq, MOST_ROWS)
    while len(rows) > 1 and sum(len(body) for body, _hash in rows) > MOST_TEXT:
        rows = rows[: len(rows) // 2]
    return Batch(ask.have, head, tuple(rows), has_kept=has_kept, tick=ask.tick)
