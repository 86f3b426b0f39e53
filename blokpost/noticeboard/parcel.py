"""The publications as one file, for a post without a link."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import msgspec

from blokpost.errors import FileError
from blokpost.files import MEGABYTE, write_document
from blokpost.link.pairing import fingerprint
from blokpost.noticeboard.board import UNKNOWN_KEY, Board
from blokpost.noticeboard.publications import Publication
from blokpost.text import Text, _

MARK = b"Blokpost publications 1\n"
SUFFIX = ".blokpost"
LARGEST_MB = 50
Items = list[tuple[Publication, bytes]]


class Delivery(NamedTuple):
    taken: int
    refused: list[tuple[Publication, Text]]
    # Those who may publish and of whom this line file has no key, each with his fingerprint.
    strangers: dict[str, str]


def save(board: Board, path: Path) -> None:
    items = [(pinned.cover, board.packed(pinned.id)) for pinned in board.to_pass_on()]
    with write_document(path) as file:
        file.write(MARK + msgspec.msgpack.encode(items))


def _read(path: Path) -> Items:
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST_MB * MEGABYTE + 1)
    except OSError as error:
        raise FileError(path, _("cannot be read ({cause})", cause=error.strerror)) from None
    if not data.startswith(MARK):
        raise FileError(path, _("is not a file of publications"))
    if len(data) > LARGEST_MB * MEGABYTE:
        raise FileError(path, _("is larger than the limit of {size} MB", size=LARGEST_MB))
    try:
        return msgspec.msgpack.decode(data[len(MARK) :], type=Items)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError):
        raise FileError(path, _("is damaged or cut short. Save it again.")) from None


def take(board: Board, path: Path, vouched: str = "") -> Delivery:
    """`vouched` is the fingerprint that a stranger has read out. His key is then remembered."""
    items, digits = _read(path), "".join(filter(str.isdigit, vouched))
    covers = [cover for cover, _packed in items if _may_be_trusted(board, cover)]
    if trusted := {c.key: c.by for c in covers if fingerprint(c.key).replace(" ", "") == digits}:
        board.note({f"trusted {key}": post for key, post in trusted.items()})
    # What a withdrawal keeps or voids is known before the rest is weighed.
    taken = 0
    while more := board.take(i for i in items if i[0].kind in ("withdrawal", "admission")):
        taken += more
    taken += board.take(items)
    found = (board.refused.pop(cover.id, None) for cover, _packed in items)
    refused = [each for each in found if each and each[0].kind != "receipt"]
    unknown = (cover for cover, cause in refused if cause is UNKNOWN_KEY and cover in covers)
    return Delivery(taken, refused, {cover.by: fingerprint(cover.key) for cover in unknown})


def _may_be_trusted(board: Board, cover: Publication) -> bool:
    """Only where the line file is silent, or its key is withdrawn: it is never overruled."""
    key = board.key_of(cover.by)
    return cover.by in board.line.members and (not key or key in board.withdrawn)
