"""A post's side: it answers the desk when it has time, and can take its own books back."""

from __future__ import annotations

import shutil
import time
import zlib
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from msgspec.structs import replace

from blokpost.books.cursors import Head
from blokpost.books.store import FILE_NAME
from blokpost.errors import BlokpostError
from blokpost.link import frames
from blokpost.link.frames import Ask, Batch
from blokpost.link.journal_copy import Copy
from blokpost.link.transport import Transport
from blokpost.post import Post
from blokpost.rules.railway.records import PROTOCOL
from blokpost.text import Text
from blokpost.timetable import shelf

# Seconds: new entries are gathered this long, and without any the desk hears from us this often.
GATHER, HEARTBEAT = 0.2, 1.0
SILENT = 4
RETURNED = "from-desk"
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
        self.fetch: Fetch | None = None

    @property
    def is_heard(self) -> bool:
        return time.monotonic() - self._asked < SILENT

    def receive(self, data: bytes) -> None:
        """Whatever else comes with the desk's key is dropped."""
        frame = frames.unpack(data)
        if isinstance(frame, Ask):
            self._ask, self._asked = frame, time.monotonic()
        elif isinstance(frame, Batch) and self.fetch:
            self.fetch.take(frame)

    def tend(self, last: bool = False) -> None:
        ask, now = self._ask, time.monotonic()
        if self.fetch and (wanted := self.fetch.due()):
            self._transport.send(self.desk, frames.pack(wanted))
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
        lacks = ask.kept and not batch.has_kept
        lost = lacks and (post.books.is_blank() or post.books.began_after(ask.kept_at))
        self.lost = (ask.kept, ask.kept_at) if ask.kept and lost else None
        timetable = self._packed_timetable()
        return replace(
            batch,
            tick=ask.tick + round(1000 * (now - self._asked)),
            clock=post.clock.now(),
            speaks=PROTOCOL,
            unconfirmed=tuple(post.unconfirmed()),
            timetable=None if mark_of(timetable) == ask.timetable else timetable,
        )

    def _packed_timetable(self) -> bytes:
        path = self._post.store.path.with_name(shelf.FILE_NAME)
        with suppress(OSError):
            if (changed := path.stat().st_mtime_ns) != self._timetable[0]:
                small = path.stat().st_size < 10 * LARGEST_TIMETABLE
                packed = zlib.compress(path.read_bytes(), 1) if small else b""
                self._timetable = changed, packed if len(packed) < LARGEST_TIMETABLE else b""
        return self._timetable[1]

    def take_back(self) -> Fetch:
        """Start copying the lost books from the desk."""
        assert self.lost and self._post.store.folder
        self.stop_taking()
        self.fetch = Fetch(self._post.store.folder / RETURNED, self._post.id, self.lost[0])
        return self.fetch

    def stop_taking(self) -> None:
        if self.fetch:
            self.fetch.copy.close()
            self.fetch = None


class Fetch:
    def __init__(self, folder: Path, post: str, goal: Head) -> None:
        shutil.rmtree(folder, ignore_errors=True)
        self.copy, self.goal = Copy(folder, post), goal
        self.fault: Text | None = None
        self._asked = 0.0

    @property
    def done(self) -> bool:
        return self.copy.head == self.goal

    def due(self) -> Ask | None:
        if self.done or self.fault or time.monotonic() - self._asked < HEARTBEAT:
            return None
        self._asked = time.monotonic()
        return Ask(self.copy.head)

    def take(self, batch: Batch) -> None:
        try:
            if batch.after == self.copy.head and batch.rows:
                self.copy.take(batch)
                self._asked = 0
        except BlokpostError as error:
            self.fault = error.text


def put_back(data: Path) -> None:
    """What was fetched becomes the post's books, as by `restore`. The post must be stopped."""
    from blokpost import care

    care.restore(data / RETURNED / FILE_NAME, data)
    shutil.rmtree(data / RETURNED, ignore_errors=True)
