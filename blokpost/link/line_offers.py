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
REPEAT_SECONDS = 2


class Frame(msgspec.Struct):
    """With a text it is an offer. Without, it says that this edition has been seen."""

    edition: Count
    text: str = ""


class Kept(msgspec.Struct):
    edition: int = 0
    sender: str = ""
    # Empty once it is declined.
    text: str = ""


class Offered(NamedTuple):
    sender: str
    text: str
    differences: list[Text]


class LineOffers:
    def __init__(self, line: Line, post: str, folder: Path) -> None:
        self._line, self._post, self._path = line, post, folder / FILE_NAME
        self._edition, self._kept = changes.edition(line.text), Kept()
        self._seen_by: set[str] = set()
        self._owed: set[str] = set()
        self._sent = 0.0
        self.offered: Offered | None = None
        with suppress(BlokpostError, msgspec.DecodeError):
            self._kept = msgspec.json.decode(read_text(self._path), type=Kept)
            self.offered = self._read(self._kept)

    @cached_property
    def _text(self) -> str:
        return changes.for_offer(self._line)

    def _read(self, kept: Kept) -> Offered | None:
        if not kept.text or kept.edition <= self._edition:
            return None
        text = changes.merged(kept.text, self._line, self._post)
        differences = changes.differences(self._line, parse_line(text))
        return Offered(kept.sender, text, differences) if differences else None

    def _keep(self, kept: Kept) -> None:
        offered = self._read(kept)
        write_file(self._path, encode(kept))
        self._kept, self.offered = kept, offered

    def decline(self) -> None:
        self._keep(Kept(self._kept.edition, self._kept.sender))

    def receive(self, peer: str, data: bytes) -> None:
        with suppress(BlokpostError, msgspec.DecodeError, UnicodeDecodeError):
            frame = msgspec.json.decode(data[len(PREFIX) :], type=Frame)
            if frame.edition >= self._edition:
                self._seen_by.add(peer)
            if frame.text and frame.edition > max(self._edition, self._kept.edition):
                self._keep(Kept(frame.edition, peer, frame.text))
            if frame.text:
                self._owed.add(peer)

    def frames(self, peers: Iterable[str]) -> Iterator[tuple[str, bytes]]:
        """`peers` are those that understand them."""
        while self._owed:
            yield self._owed.pop(), PREFIX + encode(Frame(max(self._edition, self._kept.edition)))
        if self._edition and time.monotonic() - self._sent >= REPEAT_SECONDS:
            self._sent = time.monotonic()
            for peer in set(peers) - self._seen_by:
                data = PREFIX + encode(Frame(self._edition, self._text))
                if len(data) <= LARGEST_PACKET:
                    yield peer, data
