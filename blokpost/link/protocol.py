"""What travels between two posts. There is one kind of packet; a heartbeat is one with no letters.

Each direction is a stream of numbered letters. A packet repeats how far both streams are, so
any packet may be lost, doubled or overtaken. docs/protocol.md describes the fields.
"""

from __future__ import annotations

from dataclasses import astuple, replace
from hashlib import sha256
from typing import Annotated

import msgspec
from msgspec import Meta

from blokpost.books.cursors import Count, Head, Letter
from blokpost.errors import LinkError
from blokpost.line.model import Line
from blokpost.rules.railway.records import PROTOCOL, Instant, Record, Word
from blokpost.text import _

# The shape of a packet. A post says apart which protocol it speaks, so that an older one goes on.
VERSION = 1
SPEAKS = PROTOCOL
LARGEST_PACKET = 256 * 1024
MOST_LETTERS = 25
OTHER_LINE = _("its line file differs from ours")


class Packet(Record, frozen=True):
    version: int
    line: Word
    sender: Word
    to: Word
    clock: Instant
    # Names this run of the sender's program; `echo` returns the receiver's while he is heard.
    run: Count
    echo: Count
    stream: Count
    acked: Count
    sent: Count
    your_stream: Count
    received: Count
    # Absent until the sender has checked that he has lost nothing.
    head: Head | None = None
    witness: Head | None = None
    letters: Annotated[tuple[Letter, ...], Meta(max_length=MOST_LETTERS)] = ()
    language: Word = ""
    speaks: Count = 1
    # Letters of ours are stored there, but not yet written in his book.
    pending: bool = False
    # He has paper working to copy in, so his book may lack what is on our section (N5).
    copying: bool = False


class _Versioned(msgspec.Struct):
    version: Count
    speaks: Count = 1


_decode_version = msgspec.json.Decoder(_Versioned).decode
_decode_packet = msgspec.json.Decoder(Packet).decode
encode = msgspec.json.Encoder().encode


def digest(line: Line, exercise: bool) -> str:
    """What two posts must agree on. Addresses, keys, staff and first numbers are local matters."""
    posts = sorted(
        (p.id, p.name, p.kind, sorted(p.between), p.serves, p.book) for p in line.posts.values()
    )
    sections = sorted(
        (s.origin, s.end, s.tracks, s.minutes, s.wrong_line_signals) for s in line.sections
    )
    signals = sorted(astuple(replace(signal, crossings=()))[:8] for signal in line.signals)
    facts = (line.name, line.number, line.timezone, posts, sections, signals)
    return ("exercise-" if exercise else "") + sha256(encode(facts)).hexdigest()[:32]


def speaks(data: bytes) -> int:
    """The sender's protocol, also from a packet that is refused."""
    try:
        return _decode_version(data).speaks
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError):
        return 0


def decode(data: bytes, sender: str, to: str, line: str) -> Packet:
    """`sender` is the post whose key the transport has checked."""
    if len(data) > LARGEST_PACKET:
        raise LinkError(_("a message is too large"))
    try:
        version = _decode_version(data).version
        if version != VERSION:
            cause = _("it speaks protocol {theirs} and we {ours}: install the same Blokpost")
            raise LinkError(cause.fill(theirs=version, ours=VERSION))
        packet = _decode_packet(data)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError):
        raise LinkError(_("a message is malformed")) from None
    if packet.sender != sender:
        raise LinkError(_("its key speaks for another post, “{post}”", post=packet.sender))
    if packet.to != to:
        raise LinkError(_("it sends us what is meant for post “{post}”", post=packet.to))
    if packet.line.startswith("exercise-") != line.startswith("exercise-"):
        raise LinkError(_("an exercise cannot connect to a working line"))
    if packet.line != line:
        raise LinkError(OTHER_LINE)
    return packet
