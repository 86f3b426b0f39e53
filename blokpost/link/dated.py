"""Our letters as a post that speaks protocol 1 can read them."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.books.cursors import Letter
from blokpost.rules.railway.records import MOST_LISTED, Message, is_new
from blokpost.rules.railway.shared_holds import FIRST_CODES
from blokpost.rules.resolve.announcement import ON_A_TRACK


def readable(letter: Letter, joined: bool) -> Letter:
    """He takes letters only in order, so one that he cannot read gives its place to a notice.

    `joined` and `parted` ring no bell and take no line, and one of them is always true.
    """
    message = letter.message
    if is_new(message):
        return replace(letter, message=Message("joined" if joined else "parted", message.at))
    if message.ref and message.ref.code in ON_A_TRACK:
        # He has no way to enter the track of these, and would take it for a mishearing.
        message = replace(message, details=replace(message.details, track=""))
    kept = (c for c in message.claims if c.code in FIRST_CODES and not c.struck)
    claims = tuple(sorted({replace(claim, reason="") for claim in kept}))[:MOST_LISTED]
    return replace(letter, message=replace(message, claims=claims))
