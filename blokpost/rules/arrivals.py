"""A message from the link becomes entries. Nothing is refused: what happened is written."""

from __future__ import annotations

from blokpost.rules.announcements import TABLE
from blokpost.rules.checks import disputes, recording
from blokpost.rules.state import numbering
from blokpost.rules.state.drafts import Draft
from blokpost.rules.state.entries import Entry, Recognised, Remark
from blokpost.rules.state.exchanges import find
from blokpost.rules.state.records import Difference, Message, label
from blokpost.rules.state.scene import Scene
from blokpost.rules.state.tracks import rail_of

NOTICES = ("invite", "joined", "parted", "dispute")


def receive(scene: Scene, peer: str, message: Message, age: int = 0) -> list[Entry]:
    code, exchanges = message.code, scene.state.exchanges
    if code in NOTICES:
        return [recording.told(scene, peer, message, mine=False)]
    if already_heard := _recognise(scene, peer, message):
        return already_heard
    if code == "settle":
        return disputes.receive(scene, peer, message)
    if code in TABLE and message.number and scene.fits(TABLE[code].party, peer, mine=False):
        about = find(exchanges, peer, message.target)
        found = Draft(code, peer, False, message.train, message.details, about=about)
        # The announcer knows best which track he meant, if wrong-line working has just changed.
        rail = rail_of(scene, found)
        rail = message.rail if rail and message.rail in scene.rails(peer) else rail
        return [
            recording.announced(scene, found._replace(rail=rail), message.number, message.at, age)
        ]
    asked = find((x for x in exchanges if x.mine and not x.answer), peer, message.ref)
    if asked and code in TABLE[asked.code].answers and message.number:
        found = Draft(code, peer, False, about=asked)
        return [recording.answered(scene, found, message.number, message.at)]
    spot = numbering.next_spot(scene, numbering.books_in_use(scene)[0].key)
    return [
        Remark(scene.now, "stray", _brief(message), spot, peer, flag="N3"),
        disputes.declare(scene, peer, "differs", Difference(scene.post, "", _brief(message))),
    ]


def never_written(scene: Scene, peer: str) -> list[Entry]:
    """N3: the link has brought all that the neighbour wrote, and what we heard was not in it."""
    heard = [h.message for h in scene.state.heard if h.peer == peer]
    if not heard:
        return []
    differences = (Difference(scene.post, _brief(message), "") for message in heard)
    dropped = (Recognised(scene.now, peer, message) for message in heard)
    return [*dropped, disputes.declare(scene, peer, "differs", *differences)]


def _recognise(scene: Scene, peer: str, message: Message) -> list[Entry]:
    """N2. Oldest first, so that a number which has come round again finds its own line."""
    heard = [h.message for h in scene.state.heard if h.peer == peer]
    for earlier in heard:
        if _spoken(earlier) == _spoken(message):
            return [Recognised(scene.now, peer, earlier, message)]
    for earlier in heard:
        if _is_misheard(earlier, message):
            difference = Difference(scene.post, _brief(earlier), _brief(message))
            dispute = disputes.declare(scene, peer, "differs", difference)
            return [Recognised(scene.now, peer, earlier, message), dispute]
    return []


def _spoken(message: Message) -> tuple[object, ...]:
    """What must be the same in both books."""
    details = message.details
    named = (details.signal, details.aspect, details.track.casefold(), details.end, details.beyond)
    target = message.target if message.code == "E" else None
    return message.code, message.train, message.number, named, message.ref, target, message.claims


def _is_misheard(heard: Message, written: Message) -> bool:
    # An emergency must sound, and F repeats itself: neither is taken for another line.
    if written.code == "F" or (written.code in TABLE and TABLE[written.code].emergency):
        return False
    same = (
        heard.code == written.code,
        heard.train == written.train,
        heard.number == written.number,
    )
    return sum(same) >= 2 or heard.ref == written.ref is not None


def _brief(message: Message) -> str:
    about = message.target or (message.ref if message.code not in TABLE else None)
    words = (
        label(message.code, message.details),
        message.train,
        f"nr={message.number}",
        f"({about.code} nr={about.number})" if about else "",
    )
    return " ".join(filter(None, words))[:60]
