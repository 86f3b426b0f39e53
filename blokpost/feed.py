"""A post's side: it answers the desk when it has time, and can take its own books back."""

from __future__ import annotations

import shutil
import time
import zlib
from contextlib import suppress
from hashlib import sha256

from msgspec.structs import replace

from blokpost.books.cursors import Head
from blokpost.errors import BlokpostError
from blokpost.link import frames, timetable_copy
from blokpost.link.frames import Ask, Batch, Part, Want
from blokpost.link.transport import Transport
from blokpost.post import Post
from blokpost.replacement import OWN_NOTE, RETURNED, Fetch, Replacement, put_back
from blokpost.rules.railway.records import PROTOCOL
from blokpost.timetable import shelf

__all__ = ["RETURNED", "Feed", "Fetch", "mark_of", "put_back"]

# Seconds: new entries are gathered this long, and without any the desk hears from us this often.
GATHER, HEARTBEAT = 0.2, 1.0
SILENT = 4
# Seconds: between two parts of a timetable, and after an entry, whose answer may follow.
PACE, RIGHT_OF_WAY = 0.04, 0.25
LARGEST_TIMETABLE = 150_000


def mark_of(packed: bytes) -> str:
    return sha256(packed).hexdigest()[:16]


class Feed:
    """It only ever answers, once for each ask. So a desk that is away or hung costs nothing."""

    def __init__(self, post: Post, transport: Transport, desk: str) -> None:
        self._post, self._transport, self.desk = post, transport, desk
        self._ask: Ask | None = None
        self._asked = self._answered = -float(SILENT)
        self._timetable: tuple[object, bytes] = None, b""
        # The head and last time of books of ours that the desk has, and we have not.
        self.lost: tuple[Head, int] | None = None
        self.offer: Ask | None = None
        self.fetch: Fetch | None = None
        self.replacement = Replacement(post)
        # The desk has had these books, and has offered no others.
        self.is_known = False
        self._path = post.store.path.with_name(shelf.FILE_NAME)
        self._want: Want | None = None
        self._head, self._next_part = post.head, 0.0

    @property
    def is_heard(self) -> bool:
        return time.monotonic() - self._asked < SILENT

    def receive(self, data: bytes) -> None:
        """Whatever else comes with the desk's key is dropped."""
        frame = frames.unpack(data)
        if isinstance(frame, Ask):
            self._ask, self._asked = frame, time.monotonic()
            with suppress(BlokpostError):
                self._weigh(frame)
        elif isinstance(frame, Want):
            self._want = frame
        elif isinstance(frame, Batch | Part) and self.fetch:
            self.fetch.take(frame)

    def _weigh(self, ask: Ask) -> None:
        post, journal = self._post, self._post.ledger.journal
        with post.store.reading():
            lacks = bool(ask.kept and not journal.has(ask.kept))
            follows = not ask.have.seq or journal.has(ask.have)
            other = bool(ask.first and not journal.has(ask.first))
        blank = (lacks or other) and post.books.is_blank()
        lost = lacks and (blank or self.replacement.awaits or post.books.began_after(ask.kept_at))
        self.lost = (ask.kept, ask.kept_at) if ask.kept and lost else None
        self.offer = ask if lost else None
        self.is_known |= follows and not lost
        if lost or (blank and self.replacement.is_new):
            self.replacement.learn()
        if self.fetch and not self.fetch.is_of(ask):
            self.fetch.give_up()

    def _send_part(self, now: float) -> None:
        if self._post.head != self._head:
            self._head, self._next_part = self._post.head, now + RIGHT_OF_WAY
        if self._want and now >= self._next_part:
            part, self._want = timetable_copy.part_of(self._path, self._want), None
            self._next_part = now + PACE
            if part:
                self._transport.send(self.desk, frames.pack(part))

    def tend(self, last: bool = False) -> None:
        ask, now = self._ask, time.monotonic()
        if self.fetch and (wanted := self.fetch.due()):
            self._transport.send(self.desk, frames.pack(wanted))
        self._send_part(now)
        if ask is None or now - self._asked > SILENT:
            return
        behind = self._post.head.seq - ask.have.seq
        pause = 0 if last or behind > frames.MOST_ROWS else GATHER if behind else HEARTBEAT
        if now - self._answered >= pause:
            self._answered = now
            with suppress(BlokpostError):
                if self._transport.send(self.desk, frames.pack(self._batch(ask, now))):
                    self._ask = None

    def _batch(self, ask: Ask, now: float) -> Batch:
        post = self._post
        batch = frames.answer(post.ledger.journal, ask)
        batch = replace(
            batch,
            tick=ask.tick + round(1000 * (now - self._asked)),
            clock=post.clock.now(),
            speaks=PROTOCOL,
            unconfirmed=tuple(post.unconfirmed()),
            awaits=self.replacement.awaits,
        )
        if self.lost or batch.awaits:  # ours must not displace the timetable that is to come back
            return batch
        timetable, notes = self._packed_timetable(), post.office.board.notes if post.office else {}
        return replace(
            batch,
            timetable=None if mark_of(timetable) == ask.timetable else timetable,
            large=None if timetable else timetable_copy.stored(self._path),
            applied={OWN_NOTE: notes[OWN_NOTE]} if OWN_NOTE in notes else {},
        )

    def _packed_timetable(self) -> bytes:
        path = self._path
        with suppress(OSError):
            if (changed := path.stat().st_mtime_ns) != self._timetable[0]:
                small = path.stat().st_size < 10 * LARGEST_TIMETABLE
                packed = zlib.compress(path.read_bytes(), 1) if small else b""
                self._timetable = changed, packed if len(packed) < LARGEST_TIMETABLE else b""
        return self._timetable[1]

    def take_back(self) -> Fetch:
        """Start copying all that the desk has of the earlier computer."""
        assert self.lost and self.offer
        self.stop_taking()
        self.fetch = Fetch(self._post, self.desk, self.offer)
        return self.fetch

    def stop_taking(self, discard: bool = False) -> None:
        if self.fetch:
            self.fetch.copy.close()
            if discard:  # it may be what fills the disk
                shutil.rmtree(self.fetch.folder, ignore_errors=True)
            self.fetch = None
