"""A message from the link becomes entries. Nothing is refused: what happened is written."""

from __future__ import annotations

from collections.abc import Sequence

from msgspec.structs import replace

from blokpost.rules.announcements import ALARMS, NOTICES, RADIO_NOTICES, RESTRICTION_NOTICES, TABLE
from blokpost.rules.railway.entries import Announced, Answered, Entry, Remark
from blokpost.rules.railway.exchanges import find
from blokpost.rules.railway.records import Difference, Message
from blokpost.rules.railway.scene import Scene
from blokpost.rules.resolve.draft import Draft, book_of
from blokpost.rules.resolve.named_tracks import rail_of
from blokpost.rules.write import (
    book_lines,
    disputes,
    drivers,
    messages,
    own_notices,
    restriction_lines,
    telephone,
)


def receive(
    scene: Scene, peer: str, message: Message, age: int = 0, later: Sequence[Message] = ()
) -> list[Entry]:
    """`later` is what else has come from him, and is still to be written."""
    code = message.code
    if past := telephone.settled_since(scene, peer, message, age):
        # His loss is settled, but he may still lack holds of his own that we know of.
        return [*past, own_notices.book(scene, peer)] if message.cause == "behind" else past
    if code in RESTRICTION_NOTICES:
        return restriction_lines.received(scene, peer, message, age)
    if code in RADIO_NOTICES:
        return drivers.alarm_received(scene, peer, message)
    if code in NOTICES:
        return [messages.told(scene, peer, message, mine=False)]
    if already_heard := telephone.recognise(scene, peer, message, later):
        return already_heard
    if code == "settle":
        return disputes.receive(scene, peer, message)
    if entry := _line(scene, peer, message, False, age):
        withdrawn = isinstance(entry, Announced) and telephone.was_withdrawn(scene, peer, message)
        return [replace(entry, withdrawn=True) if withdrawn else entry]
    spot = book_lines.next_spot(scene, book_of(scene, Draft("E", peer, True)))
    brief = telephone.brief(message)
    # An answer to a line that he misheard is the same difference, and he names it.
    echo = message.ref and message.ref.announcer == scene.post
    differences = () if echo else (Difference(scene.post, "", brief),)
    return [
        Remark(scene.now, "stray", brief, spot, peer, flag="N3"),
        disputes.declare(scene, peer, "differs", *differences),
    ]


def copy_in(scene: Scene, peer: str, quote: Message) -> list[Entry]:
    """N5: our own words of the time on paper, from his record of them."""
    entry = _line(scene, peer, quote, True, 0)
    joinings = messages.joinings(scene, Draft(quote.code, peer, True, details=quote.details))
    return [replace(entry, copied=True), *joinings] if entry else []


def _line(
    scene: Scene, peer: str, message: Message, mine: bool, age: int
) -> Announced | Answered | None:
    code, state = message.code, scene.state
    if not message.number:
        return None
    if code in TABLE and scene.fits(TABLE[code].party, peer, mine):
        found = _announcement(scene, peer, message, mine)
        return messages.announced(scene, found, message.number, message.at, age)
    unanswered = (
        x for x in (*state.withdrawn, *state.exchanges) if x.mine != mine and not x.answer
    )
    asked = find(unanswered, peer, message.ref)
    if asked and code in TABLE[asked.code].answers:
        return messages.answered(
            scene, Draft(code, peer, mine, about=asked), message.number, message.at
        )
    return None


def _announcement(scene: Scene, peer: str, message: Message, mine: bool) -> Draft:
    code, details = message.code, message.details
    about = find(scene.state.exchanges, peer, message.target)
    # Protocol 1 does not say that an alarm lasts, and the track of its SOS5 was a guess.
    first = code in ALARMS and not (details.lasting or details.notice)
    details = replace(details, lasting=True) if first else details
    found = Draft(code, peer, mine, message.train, details, about=about, target=message.target)
    # The announcer knows best which track he meant, if wrong-line working has just changed.
    named = message.rail and message.rail in scene.rails_with(peer) and not first
    rail = rail_of(scene, found)
    uses_track = rail or code in ("Da", "all-clear")
    found = found._replace(rail=message.rail if named and uses_track else rail)
    if code in ("open-track", "all-clear") and not telephone.stands(scene, found):
        return found._replace(about=None, target=None)
    return found
