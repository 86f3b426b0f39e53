"""The state that a journal gives, from its first entry on. It can run in a process apart."""

from __future__ import annotations

import sqlite3
from pathlib import Path
from typing import NamedTuple

import msgspec

from blokpost.books.eras import BLANK, Reading, follow
from blokpost.books.store import Store

# What a forged entry can raise when it is read or applied.
UNREADABLE = (
    msgspec.DecodeError,
    sqlite3.IntegrityError,
    LookupError,
    StopIteration,
    AssertionError,
    TypeError,
    ValueError,
)


class Replayed(NamedTuple):
    state: Reading
    # The first entry that does not follow from those before it, or 0.
    fault: int = 0


def replay(db: sqlite3.Connection, last: int) -> Replayed:
    state: Reading = BLANK
    for seq, body in db.execute(
        "SELECT seq, body FROM journal WHERE seq <= ? ORDER BY seq", [last]
    ):
        try:
            state = follow(state, body)
        except UNREADABLE:
            return Replayed(state, seq)
    return Replayed(state)


def replay_file(path: Path, last: int) -> Replayed:
    """The journal only grows, so up to `last` this sees what the caller's snapshot does."""
    with Store(path, write=False) as store:
        return replay(store.db, last)
