"""A copy of one journal. It is an ordinary data folder, whose books follow from the entries."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from blokpost.books.cursors import Head
from blokpost.books.eras import Stored, current, decode_entry
from blokpost.books.journal import ORIGIN, Journal, chain
from blokpost.books.reading import Books
from blokpost.books.replaying import UNREADABLE
from blokpost.books.store import Store
from blokpost.errors import LinkError, StorageError
from blokpost.link.frames import Batch
from blokpost.rules.railway.entries import Setup
from blokpost.text import _


class Copy:
    def __init__(self, folder: Path, post: str) -> None:
        self._post, self.store = post, Store(folder)
        try:
            with self.store.reading():
                self.journal = Journal(self.store)
                self.head, self._reading = self.journal.head(), self.journal.reading()
                self.state = current(self._reading)
        except BaseException:
            self.close()
            raise

    @property
    def first(self) -> Head | None:
        with suppress(StorageError), self.store.reading():
            return next((Head(1, digest) for _body, digest in self.journal.rows(0, 1)), None)
        return None

    def books(self) -> Books | None:
        return None if self.head == ORIGIN else Books(self.store)

    def take(self, batch: Batch) -> None:
        """All of it is on disk, or none. Raises `LinkError` if an entry does not fit."""
        if batch.after != self.head or not batch.rows:
            return
        head, entries = self.head, list[tuple[Stored, str]]()
        try:
            for body, stated in batch.rows:
                head, entry = chain(head, body), decode_entry(body)
                owner = entry.post if isinstance(entry, Setup) else None
                if head.hash != stated or (owner != self._post and (owner or head.seq == 1)):
                    raise ValueError
                entries.append((entry, body))
            with self.store.writing():
                written = self.journal.append_as_written(self.head, self._reading, entries)
        except UNREADABLE:
            cause = _("entry {seq} does not fit the chain, or needs a newer Blokpost", seq=head.seq)
            raise LinkError(cause) from None
        self.head, self._reading = written
        self.state = current(self._reading)

    def close(self) -> None:
        self.store.close()
