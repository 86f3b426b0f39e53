"""How a journal is copied over the link: an ask, and in answer one batch. See docs/protocol.md."""

from __future__ import annotations

from typing import Annotated

import msgspec
from msgspec import Meta

from blokpost.books.cursors import Count, Head
from blokpost.books.journal import ORIGIN, Journal
from blokpost.files import MEGABYTE
from blokpost.link.protocol import encode
from blokpost.rules.railway.records import Instant, Record, Word
from blokpost.timetable.shelf import LARGEST_MB

ASK, BATCH, TIMETABLE = b"W", b"J", b"T"
MOST_ROWS = 100
MOST_TEXT = 100_000


Note = Annotated[str, Meta(max_length=200)]
Applied = Annotated[dict[Note, Note], Meta(max_length=2)]


class Stored(Record, frozen=True):
    """A timetable's file. Its mark differs whenever the file does."""

    mark: Word
    size: Annotated[int, Meta(gt=0, le=LARGEST_MB * MEGABYTE)]


class Want(Record, frozen=True, tag="want"):
    mark: Word
    start: Count


class Part(Record, frozen=True, tag="part"):
    mark: Word
    start: Count
    data: bytes


class Ask(Record, frozen=True):
    have: Head
    # The asker's steady clock, which comes back.
    tick: Count = 0
    # The desk's other copy of these books, if that one is worth more, and its last time.
    kept: Head | None = None
    kept_at: Instant = 0
    timetable: Word = ""
    # With `kept`: the desk's copy of the timetable, what was in force with it, and whether the
    # desk has publications to wait for.
    stored: Stored | None = None
    applied: Applied = {}  # noqa: RUF012 (msgspec copies it)
    publishes: bool = False
    # The first entry of the books that `have` is of.
    first: Head | None = None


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
    # A timetable that is too large to come along, and the publications that are in force with it.
    large: Stored | None = None
    applied: Applied | None = None
    # These are a replacement's books, which still waits for the earlier ones.
    awaits: bool = False


def pack(frame: Ask | Batch | Want | Part) -> bytes:
    if isinstance(frame, Want | Part):
        return TIMETABLE + msgspec.msgpack.encode(frame)
    return (ASK if isinstance(frame, Ask) else BATCH) + encode(frame)


def unpack(data: bytes) -> Ask | Batch | Want | Part | None:
    try:
        if data[:1] == TIMETABLE:
            frame: Want | Part = msgspec.msgpack.decode(data[1:], type=Want | Part)
            return frame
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
