"""Publications between two computers, without I/O. Each asks the other for what it lacks.

Any frame may be lost or doubled: what is not answered is asked again. See docs/protocol.md.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Annotated

import msgspec
from msgspec import Meta, Struct

from blokpost.books.cursors import Count
from blokpost.errors import StorageError
from blokpost.noticeboard import PREFIX
from blokpost.noticeboard.board import Board
from blokpost.noticeboard.publications import Publication
from blokpost.rules.railway.records import Word
from blokpost.text import Text
from blokpost.times import SECOND

MOST_LISTED = 50
# In bytes: what comes with its cover, and one part of anything larger.
SMALL, PART = 2000, 200_000
# Parts are asked for this far apart, and not at all so soon after an announcement.
PACE, RIGHT_OF_WAY = SECOND // 25, SECOND // 4
REPEAT, AFTER_A_FAULT = 2 * SECOND, 5 * SECOND


class Have(Struct, tag=True):
    """How far my board is. `run` changes when I start, or when other keys count."""

    run: Count
    serial: Count


class Ask(Struct, tag=True):
    after: Count


class Listing(Struct, tag=True):
    run: Count
    after: Count
    up_to: Count
    items: Annotated[list[tuple[Publication, bytes]], Meta(max_length=MOST_LISTED)]


class Want(Struct, tag=True):
    id: Word
    start: Count


class Part(Struct, tag=True):
    id: Word
    start: Count
    data: bytes


Frame = Have | Ask | Listing | Want | Part
_decode = msgspec.msgpack.Decoder(Frame).decode


def _packed(frame: Frame) -> bytes:
    return PREFIX + msgspec.msgpack.encode(frame)


@dataclass
class _Fetch:
    """A large publication on its way. Nothing of it counts, or is kept, until it is whole."""

    cover: Publication
    holders: list[str] = field(default_factory=list)
    data: bytearray = field(default_factory=bytearray)
    asked: bool = False


class Carrier:
    def __init__(self, board: Board) -> None:
        # A rehearsal, whose clock may stand still, does not wait between parts.
        self.board, self.paced = board, True
        # For each peer: his run, our own, and how far we have read his board.
        self._read: dict[str, tuple[int, int, int]] = {}
        self._has: dict[str, Have] = {}
        self._told: dict[str, tuple[Have, int]] = {}
        self._fetches: dict[str, _Fetch] = {}
        self._next_part = self._next_try = 0
        # Why the last publication could not be stored.
        self.fault: Text | None = None

    @property
    def progress(self) -> tuple[int, int]:
        """The bytes that have come, of those that are on their way."""
        fetches = self._fetches.values()
        return sum(len(f.data) for f in fetches), sum(f.cover.size for f in fetches)

    def has_all_of(self, peer: str) -> bool:
        have = self._has.get(peer)
        return bool(have and self._after(peer, have.run) >= have.serial and not self._fetches)

    def give_way(self) -> None:
        """An announcement is on its way, and its answer may follow."""
        self._next_part = max(self._next_part, self.board.clock.tick() + RIGHT_OF_WAY)

    def hurry(self) -> None:
        self._told.clear()

    def frames(self, peers: Collection[str]) -> Iterator[tuple[str, bytes]]:
        """What is due to those that can be reached and understand it."""
        board, tick = self.board, self.board.clock.tick()
        have = Have(board.run, board.serial)
        for peer in peers:
            told, at = self._told.get(peer, (None, 0))
            if told != have or tick - at >= REPEAT:
                self._told[peer] = have, tick
                yield peer, _packed(have)
        if self._fetches and (tick >= self._next_part or not self.paced):
            yield from self._wanting(peers, tick)

    def _wanting(self, peers: Collection[str], tick: int) -> Iterator[tuple[str, bytes]]:
        for name, fetch in list(self._fetches.items()):
            holds = self.board.current.get(fetch.cover.topic)
            if holds and holds.cover.rank >= fetch.cover.rank:
                del self._fetches[name]
                continue
            if fetch.asked:  # he did not answer, so another holder gets his turn
                fetch.holders.append(fetch.holders.pop(0))
                self._fetches[name] = self._fetches.pop(name)
            if holder := next((peer for peer in fetch.holders if peer in peers), None):
                fetch.asked, self._next_part = True, tick + REPEAT
                yield holder, _packed(Want(name, len(fetch.data)))
                return

    def receive(self, peer: str, data: bytes) -> bytes | None:
        """Returns the frame that answers it, if any."""
        try:
            answer = self._answer(peer, _decode(data[len(PREFIX) :]))
        except (msgspec.DecodeError, UnicodeDecodeError, RecursionError):
            return None
        except StorageError as error:
            self.fault, self._next_try = error.text, self.board.clock.tick() + AFTER_A_FAULT
            self._read.clear()
            return None
        return _packed(answer) if answer else None

    def _after(self, peer: str, run: int) -> int:
        his, ours, serial = self._read.get(peer, (0, 0, 0))
        return serial if (his, ours) == (run, self.board.run) else 0

    def _answer(self, peer: str, frame: Frame) -> Frame | None:
        board = self.board
        match frame:
            case Ask(after):
                listed = board.to_pass_on(after)
                up_to = listed[MOST_LISTED - 1].serial if listed[MOST_LISTED:] else board.serial
                items = [
                    (p.cover, board.packed(p.id) if p.cover.size <= SMALL else b"")
                    for p in listed[:MOST_LISTED]
                ]
                return Listing(board.run, after, up_to, items)
            case Want(name, start):
                return (
                    Part(name, start, data) if (data := board.packed(name, start, PART)) else None
                )
            case Part():
                self._add(frame)
                return None
            case Have():
                self._has[peer] = frame
            case Listing() if frame.after == self._after(peer, frame.run):
                self._take(peer, frame)
            case _:
                return None
        have = self._has.get(peer)
        if have and board.clock.tick() >= self._next_try:
            after = self._after(peer, have.run)
            stale = isinstance(frame, Listing) and frame.run != have.run
            return Ask(after) if after < have.serial and not stale else None
        return None

    def _take(self, peer: str, listing: Listing) -> None:
        run = self.board.run
        if self.board.take(item for item in listing.items if item[0].size <= SMALL):
            self.fault = None
        for cover, _nothing in listing.items:
            if cover.size > SMALL and self.board.is_wanted(cover):
                for name, fetch in list(self._fetches.items()):
                    if fetch.cover.topic == cover.topic and fetch.cover.rank < cover.rank:
                        del self._fetches[name]
                holders = self._fetches.setdefault(cover.id, _Fetch(cover)).holders
                holders += [peer] * (peer not in holders)
        self._read[peer] = listing.run, run, listing.up_to

    def _add(self, part: Part) -> None:
        fetch = self._fetches.get(part.id)
        if fetch is None or part.start != len(fetch.data):
            return
        fetch.data += part.data
        fetch.asked, self._next_part = False, self.board.clock.tick() + PACE
        if len(fetch.data) >= fetch.cover.size:
            del self._fetches[part.id]
            if self.board.take([(fetch.cover, bytes(fetch.data))]):
                self.fault = None
            elif fetch.holders[1:]:
                self._read.clear()  # it came damaged, and another may have it whole
