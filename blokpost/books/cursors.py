"""How far a journal, and the letters to and from a neighbour, have come. All of it is on disk."""

from __future__ import annotations

from typing import Annotated

from msgspec import Meta

from blokpost.rules.railway.records import Message, Record
from blokpost.times import DAY

UNKNOWN_AGE = 365 * DAY

Count = Annotated[int, Meta(ge=0, le=2**53)]


class Head(Record, frozen=True):
    """An entry of a journal, by number and hash. It vouches for every entry before it."""

    seq: Count
    hash: Annotated[str, Meta(pattern="^[0-9a-f]{0,64}\\Z")]


class Letter(Record, frozen=True):
    seq: Count
    # Measured by the sender, so that clocks that differ do not age an A.
    age: Annotated[int, Meta(ge=0, le=UNKNOWN_AGE)]
    message: Message


class Cursor(Record, frozen=True):
    """How far both streams with one neighbour are. This is on disk."""

    stream: int = 1
    sent: int = 0
    acked: int = 0
    their_stream: int = 0
    received: int = 0
    # The latest head of his journal that he has shown us.
    witness: Head | None = None
    language: str = ""
    # When we last worked with him while he had no link, until the link has caught up with that.
    unpaired: int = 0
    # His protocol, or 0 until he has said.
    speaks: int = 0
    # The last letter that the signalman has also said by telephone.
    said: int = 0

    @property
    def dated(self) -> bool:
        return self.speaks == 1
