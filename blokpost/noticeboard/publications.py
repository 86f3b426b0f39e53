"""What can be published, and its signature. These are stored and sent: rename no field."""

from __future__ import annotations

import secrets
import struct
import zlib
from datetime import date
from hashlib import sha256
from typing import Annotated, TypeVar

import msgspec
from msgspec import Meta
from msgspec.structs import replace
from zmq.utils import z85

from blokpost.books.cursors import Count
from blokpost.errors import InputError
from blokpost.rules.actions import LONGEST_INSTRUCTION
from blokpost.rules.railway.records import Instant, Record, Restriction, Word
from blokpost.text import _
from blokpost.timetable.shelf import Change, Shelf

# In bytes: as it travels, and unpacked.
LARGEST, LARGEST_UNPACKED = 20_000_000, 200_000_000
# So that a signature for anything else is none for a publication.
PURPOSE = b"Blokpost publication 1\n"
Digest = Annotated[str, Meta(pattern="^[0-9a-f]{64}\\Z")]
Key = Annotated[str, Meta(min_length=40, max_length=40)]
Paragraphs = Annotated[
    str, Meta(max_length=LONGEST_INSTRUCTION, pattern="^[^\x00-\x09\x0b-\x1f\x7f-\x9f]*\\Z")
]
PinHash = Annotated[str, Meta(pattern="^(scrypt\\$1[0-6]\\$[0-9a-f]+\\$[0-9a-f]+)?\\Z")]


class Notice(Record, frozen=True):
    """Without text it is withdrawn. Without `posts` it is for all."""

    text: Paragraphs = ""
    since: date | None = None
    until: date | None = None
    posts: tuple[Word, ...] = ()


class Instruction(Record, frozen=True):
    text: Paragraphs = ""


class Person(Record, frozen=True):
    name: Word
    # "signalman", "chief", or "none" for somebody who has left.
    role: Word
    pin: PinHash = ""
    # The posts for which he is passed, each with its last day if it has one. None: not kept.
    passed: dict[Word, date | None] | None = None


class Limit(Record, frozen=True):
    """A B.T.S. or a B.A.V."""

    what: Restriction
    ended: bool = False


class DayChange(Record, frozen=True):
    """An extra or a cancelled train, unless that is `undone`."""

    what: Change
    undone: bool = False


class Withdrawal(Record, frozen=True):
    """Of all that this key has signed or will sign, only the publications in `kept` hold."""

    post: Word
    key: Key
    kept: tuple[Word, ...] = ()


class Admission(Record, frozen=True):
    """The computer that takes the place of one whose key is withdrawn."""

    key: Key
    address: Annotated[str, Meta(max_length=300)] = ""


class Receipt(Record, frozen=True):
    """A post's own word: the publications that it has in force, and who read which, and when."""

    has: tuple[Word, ...] = ()
    read: dict[Word, dict[Word, Instant]] = {}  # noqa: RUF012 (msgspec copies it)


Content = (
    Notice | Instruction | Person | Limit | DayChange | Shelf | Withdrawal | Admission | Receipt
)
Kind = TypeVar("Kind", bound=Content)
KINDS: dict[type, str] = {
    Notice: "notice",
    Instruction: "instruction",
    Person: "staff",
    Limit: "limit",
    DayChange: "train",
    Shelf: "timetable",
    Withdrawal: "withdrawal",
    Admission: "admission",
    Receipt: "receipt",
}
TYPES: dict[str, type[Content]] = {name: kind for kind, name in KINDS.items()}


class Publication(Record, frozen=True):
    """The signed cover of one version of one subject."""

    kind: Word
    subject: Annotated[str, Meta(max_length=120)]
    # For people to compare. What decides is `order`: its time, or just after the last version's.
    version: Count
    order: Count
    at: Instant
    by: Word
    key: Key
    digest: Digest
    size: Annotated[int, Meta(ge=0, le=LARGEST)]
    chief: Word = ""
    # The versions that its author had before him, the latest first.
    after: Annotated[tuple[Word, ...], Meta(max_length=8)] = ()
    signature: bytes = b""

    @property
    def topic(self) -> tuple[str, str]:
        return self.kind, self.subject

    @property
    def rank(self) -> tuple[int, str, str]:
        return self.order, self.key, self.digest

    @property
    def id(self) -> str:
        return sha256(self.signed_part()).hexdigest()[:32]

    def signed_part(self) -> bytes:
        """A list, so that a field which a later release adds does not change it."""
        signed = (*self.rank, *self.topic, self.version, self.at, self.by, self.size, self.chief)
        return PURPOSE + msgspec.json.encode((*signed, self.after))


def signed(cover: Publication, secret: str) -> Publication:
    """XEdDSA signs with the link's own key, so that a line file needs no second one."""
    import xeddsa

    private = xeddsa.priv_force_sign(z85.decode(secret.encode()), False)
    signature = xeddsa.ed25519_priv_sign(private, cover.signed_part(), secrets.token_bytes(64))
    return replace(cover, signature=signature)


def is_genuine(cover: Publication) -> bool:
    import xeddsa

    try:
        public = xeddsa.curve25519_pub_to_ed25519_pub(z85.decode(cover.key.encode()), False)
        return xeddsa.ed25519_verify(cover.signature, public, cover.signed_part())
    except (ValueError, KeyError, struct.error):
        return False


def pack(content: Content) -> bytes:
    packed = zlib.compress(msgspec.json.encode(content), 3)
    if len(packed) > LARGEST:
        raise InputError(_("A publication has at most {size} MB.", size=LARGEST // 10**6))
    return packed


def unpack(kind: str, packed: bytes) -> Content | None:
    """None if it is damaged, or of a kind that only a later Blokpost knows."""
    try:
        text = zlib.decompressobj().decompress(packed, LARGEST_UNPACKED)
        content: Content = msgspec.json.decode(text, type=TYPES[kind])
    except (KeyError, zlib.error, msgspec.DecodeError, UnicodeDecodeError, RecursionError):
        return None
    return content
