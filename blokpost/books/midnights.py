"""How a post stood when a day ended, for the daily log."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack, closing, suppress
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

from blokpost.books.eras import Stored, current
from blokpost.books.playback import Playback
from blokpost.books.reading import Books
from blokpost.errors import StorageError
from blokpost.rules.railway.state import State


class Midnight(NamedTuple):
    state: State
    # Those of that day.
    entries: list[Stored]


class Midnights:
    """The books' last day ends in their checkpoint. Any other needs the index of `Playback`."""

    def __init__(self, books: Books, progress: Callable[[int, int], None]) -> None:
        self.books, self._progress, self._open = books, progress, ExitStack()

    def of(self, start: int, end: int) -> Midnight:
        if last := self._last(start, end):
            return last
        index = self._index
        return Midnight(index.after(index.last_of(start, end)).state, index.entries(start, end))

    def _last(self, start: int, end: int) -> Midnight | None:
        journal = self.books.journal
        with suppress(StorageError), self.books.store.reading():
            head = journal.head()
            if start <= journal.entry(head.seq).at < end and (state := journal.checkpoint(head)):
                back = map(journal.entry, range(head.seq, 0, -1))
                entries = [e for e in takewhile(lambda e: e.at >= start, back) if e.at < end]
                return Midnight(current(state), entries[::-1])
        return None

    @cached_property
    def _index(self) -> Playback:
        """In memory if it cannot be written, as on a full disk."""
        try:
            return self._indexed(kept=True)
        except StorageError:
            return self._indexed(kept=False)

    def _indexed(self, kept: bool) -> Playback:
        playback = self._open.enter_context(closing(Playback(self.books, kept)))
        playback.update(self._progress)
        return playback

    def close(self) -> None:
        self._open.close()
