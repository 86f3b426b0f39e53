"""Passing a changed line on to the other posts. It is only kept: a chief has to accept it."""

from __future__ import annotations

import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import msgspec

from blokpost.books.cursors import Count
from blokpost.errors import BlokpostError
from blokpost.files import read_text, write_file
from blokpost.line import changes
from blokpost.line.model import Line
from blokpost.line.reading import parse_line
from blokpost.link.protocol import LARGEST_PACKET, encode
from blokpost.text import Text

PREFIX = b"L"
FILE_NAME = "line-offered.json"
LAST_RUN = "line-last-run.json"
REPEAT_SECONDS = 2


class Frame(msgspec.Struct, omit_defaults=True):
    """With a text it is an offer. Without, it says that this edition has been seen."""

    edition: Count
    text: str = ""
    # 0.2.0 passes this over.
    declined: bool = False


class LastRun(msgspec.Struct):
    post: str
    edition: int
    text: str


class Kept(msgspec.Struct):
    edition: int = 0
    sender: str = ""
    # Empty once it is declined.
    text: str = ""


class Offered(NamedTuple):
    sender: str
    text: str
    differences: list[Text]
    keys: frozenset[str] = frozenset()


class LineOffers:
    def __init__(self, line: Line, post: str, folder: Path) -> None:
        self._line, self._post, self._path = line, post, folder / FILE_NAME
        self._kept = Kept()
        self._seen_by: set[str] = set()
        self._owed: set[str] = set()
        self._sent = 0.0
        self.offered: Offered | None = None
        # Who has declined our line, and when we first heard so.
        self.declined_by: dict[str, float] = {}
        with suppress(BlokpostError, msgspec.DecodeError):
            self._kept = msgspec.json.decode(read_text(self._path), type=Kept)
        self._edition = self._note_run(folder / LAST_RUN)
        with suppress(BlokpostError):
            self.offered = self._read(self._kept)

    def _note_run(self, path: Path) -> int:
        """A file changed by hand gets its edition here. The file itself stays as he wrote it."""
        line, last, edition = self._line, None, changes.edition(self._line.text)
        with suppress(BlokpostError, msgspec.DecodeError):
            last = msgspec.json.decode(read_text(path, 8), type=LastRun)
            if last.post == self._post:
                old = line if last.text == line.text else parse_line(last.text)
                edition = changes.edition_after(old, line, last.edition, self._kept.edition)
        if last != (now := LastRun(self._post, edition, line.text)):
            with suppress(BlokpostError):  # a full disk: the next start sees the same difference
                write_file(path, encode(now))
        return edition

    @cached_property
    def _text(self) -> str:
        return changes.as_edition(changes.for_offer(self._line), self._edition)

    def _read(self, kept: Kept) -> Offered | None:
        if not kept.text or kept.edition <= self._edition:
            return None
        text = changes.merged(kept.text, self._line, self._post)
        differences = changes.differences(self._line, line := parse_line(text))
        keys = frozenset(post.key for post in line.members.values() if post.key)
        return Offered(kept.sender, text, differences, keys) if differences else None

    def _keep(self, kept: Kept) -> None:
        offered = self._read(kept)
        write_file(self._path, encode(kept))
        self._kept, self.offered = kept, offered

    def decline(self) -> None:
        self._keep(Kept(self._kept.edition, self._kept.sender))
        self._sent = 0.0

    def receive(self, peer: str, data: bytes) -> None:
        with suppress(BlokpostError, msgspec.DecodeError, UnicodeDecodeError):
            frame = msgspec.json.decode(data[len(PREFIX) :], type=Frame)
            if frame.edition >= self._edition:
                self._seen_by.add(peer)
            if frame.declined and frame.edition == self._edition:
                self.declined_by.setdefault(peer, time.monotonic())
            else:
                self.declined_by.pop(peer, None)
            if frame.text and frame.edition > max(self._edition, self._kept.edition):
                self._keep(Kept(frame.edition, peer, frame.text))
            if frame.text:
                self._owed.add(peer)

    def frames(self, peers: Iterable[str]) -> Iterator[tuple[str, bytes]]:
        """`peers` are those that understand them."""
        declined = self._kept.edition > self._edition and not self._kept.text
        seen = Frame(max(self._edition, self._kept.edition), declined=declined)
        if time.monotonic() - self._sent >= REPEAT_SECONDS:
            self._sent = time.monotonic()
            if declined:  # nothing answers this, and so it is repeated
                self._owed.update(peers := list(peers))
            for peer in set(peers) - self._seen_by if self._edition else ():
                data = PREFIX + encode(Frame(self._edition, self._text))
                if len(data) <= LARGEST_PACKET:
                    yield peer, data
        while self._owed:
            yield self._owed.pop(), PREFIX + encode(seen)
