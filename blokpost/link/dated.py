"""Our letters as a post that speaks an older protocol can read them."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.books.cursors import Letter
from blokpost.rules.checks.statements import MOST_CLAIMS
from blokpost.rules.railway.holds import KINDS
from blokpost.rules.railway.records import MOST_LISTED, Message, protocol_of
from blokpost.rules.railway.shared_holds import FIRST_CODES
from blokpost.rules.resolve.announcement import ON_A_TRACK


def readable(letter: Letter, speaks: int, joined: bool) -> Letter:
    """He takes letters only in order, so one that he cannot read gives its place to a notice.

    `joined` and `parted` ring no bell and take no line, and one of them is always true.
    """
    message = letter.message
    # He would take a quoted notice for paper working to copy in.
    if protocol_of(message) > speaks or (message.quoted and message.code == "lifted"):
        message = Message("joined" if joined else "parted", message.at)
    elif speaks == 1:
        message = _in_protocol_1(message)
    else:
        known = (
            c for c in message.claims if c.code not in KINDS or KINDS[c.code].row.protocol <= speaks
        )
        # A longer statement is refused. Of a longer book he lacks the rest, and so signs no match.
        message = replace(message, claims=tuple(known)[: MOST_CLAIMS[speaks]])
    return replace(letter, message=message)


def _in_protocol_1(message: Message) -> Message:
    if message.ref and message.ref.code in ON_A_TRACK:
        # He has no way to enter the track of these, and would take it for a mishearing.
        message = replace(message, details=replace(message.details, track=""))
    kept = (c for c in message.claims if c.code in FIRST_CODES and not c.struck)
    claims = tuple(sorted({replace(claim, reason="") for claim in kept}))[:MOST_LISTED]
    return replace(message, claims=claims)
