"""The conversation with one neighbour, without I/O: packets in, packets out, time passed in."""

from __future__ import annotations

from collections import deque
from typing import NamedTuple

from msgspec.structs import replace

from blokpost.books.cursors import Cursor, Letter
from blokpost.link.protocol import Packet
from blokpost.text import Text
from blokpost.times import SECOND

HEARTBEAT = SECOND
DEAD_AFTER = 4 * SECOND
# The seconds of listening over which the quickest packet counts as not delayed.
BASELINE = 30


class Intake(NamedTuple):
    """What a packet means. Nothing of it counts until `cursor` is on disk."""

    cursor: Cursor
    letters: tuple[Letter, ...] = ()
    # The neighbour knows of entries or letters that we no longer have.
    behind: bool = False


class Channel:
    """`tick` is a steady clock in milliseconds, which no change of the time of day affects."""

    def __init__(self, cursor: Cursor) -> None:
        self.cursor = cursor
        # In this run he has answered us, and we have checked what he knows of our journal.
        self.greeted = False
        # He has shown his journal's head in this run, and we have all that he had sent by then.
        self.caught_up = False
        # His latest packet said that he has paper working to copy in.
        self.copying = False
        # His clock minus ours (K9).
        self.skew = 0
        # How much longer than usual his latest packet took: it lay in a buffer, or we slept.
        self.lag = 0
        self._delays: deque[tuple[int, int]] = deque(maxlen=BASELINE)
        self.problem: Text | None = None
        # His protocol, from a packet that was refused.
        self.speaks = 0
        self._their_run = 0
        self._heard: int | None = None
        self._echoed = False
        self._last_sent: int | None = None
        self._transmitted = cursor.acked
        self._unacked_since: int | None = None

    def hears(self, tick: int) -> bool:
        return self._heard is not None and tick - self._heard < DEAD_AFTER

    def is_up(self, tick: int) -> bool:
        """Both ways work, and the neighbour is storing what we send."""
        stalled = self._unacked_since is not None and tick - self._unacked_since >= DEAD_AFTER
        return self.hears(tick) and self._echoed and self.greeted and not stalled

    def drop(self) -> None:
        self._heard = None

    def hurry(self) -> None:
        """Send at the next chance, from the first letter that is not acknowledged."""
        self._last_sent = None
        self._transmitted = self.cursor.acked

    def note(self, packet: Packet, run: int, now: int, tick: int) -> bool:
        """Mark the neighbour alive. True if the packet was made after he heard this run of ours."""
        echoed = packet.echo == run
        if not self.hears(tick) or packet.run != self._their_run or (echoed and not self._echoed):
            self.hurry()
            self._unacked_since = None
        self._their_run, self._heard, self._echoed = packet.run, tick, echoed
        self.skew, self.problem = packet.clock - now, None
        if echoed:
            self.copying = packet.copying
        self._time(now - packet.clock, tick // SECOND)
        return echoed

    def _time(self, delay: int, second: int) -> None:
        # A backlog comes in at once, and so counts as one second.
        least = delay
        if self._delays and self._delays[-1][0] == second:
            least = min(delay, self._delays.pop()[1])
        self._delays.append((second, least))
        self.lag = delay - min(known for _second, known in self._delays)

    def read(self, packet: Packet, knows_witness: bool) -> Intake:
        cursor = replace(self.cursor, language=packet.language, speaks=packet.speaks)
        # Until he follows our present stream, what he says of it and of our journal is old news.
        current = packet.your_stream >= cursor.stream
        lost_sent = packet.your_stream > cursor.stream or packet.received > cursor.sent
        if packet.head and packet.stream > cursor.their_stream:
            cursor = replace(cursor, their_stream=packet.stream, received=0, witness=None)
        following = packet.head is not None and packet.stream == cursor.their_stream
        lost_received = following and packet.acked > cursor.received
        behind = current and (lost_sent or lost_received or not knows_witness)
        if behind:
            stream = max(cursor.stream, packet.your_stream) + 1
            cursor = replace(cursor, stream=stream, sent=0, acked=0, said=0)
        elif current:
            cursor = replace(cursor, acked=max(cursor.acked, packet.received))
        if not following or packet.head is None:
            return Intake(cursor, (), behind)
        received, letters = max(cursor.received, packet.acked), []
        for letter in packet.letters:
            if letter.seq == received + 1:
                letters.append(letter)
                received += 1
        if cursor.witness is None or packet.head.seq > cursor.witness.seq:
            cursor = replace(cursor, witness=packet.head)
        return Intake(replace(cursor, received=received), tuple(letters), behind)

    def commit(self, cursor: Cursor) -> None:
        """The new cursor is on disk."""
        before, self.cursor = self.cursor, cursor
        if cursor.stream != before.stream:
            self.hurry()
        if (cursor.stream, cursor.acked) != (before.stream, before.acked):
            self._unacked_since = None
        if (cursor.their_stream, cursor.received) != (before.their_stream, before.received):
            self._last_sent = None

    def next_packet(self, tick: int, most: int) -> int | None:
        """None if nothing is due; otherwise the letter after which the packet should start."""
        cursor = self.cursor
        if self._last_sent is not None and tick - self._last_sent >= HEARTBEAT:
            self.hurry()
        start = max(self._transmitted, cursor.acked)
        may_send = self.greeted and self.hears(tick)
        fresh = may_send and start < cursor.sent and start - cursor.acked < most
        if self._last_sent is not None and not fresh:
            return None
        self._last_sent = tick
        if not fresh:
            return cursor.sent
        self._transmitted = min(start + most, cursor.sent)
        if self._unacked_since is None:
            self._unacked_since = tick
        return start

    def echo(self, tick: int) -> int:
        return self._their_run if self.hears(tick) else 0
