"""Rule N2: what was taken by telephone is matched with what the link brings later."""

from __future__ import annotations

from collections.abc import Sequence

from blokpost.rules.announcements import NOTICES, SERVICE_NOTICES, STANDING_NOTICES, TABLE
from blokpost.rules.checks import statements
from blokpost.rules.railway.entries import Entry, Overtaken, Recognised
from blokpost.rules.railway.exchanges import find
from blokpost.rules.railway.records import Difference, Message, label
from blokpost.rules.railway.scene import Scene
from blokpost.rules.resolve import named_lines
from blokpost.rules.resolve.draft import Draft
from blokpost.rules.write import disputes
from blokpost.times import MINUTE

# How much later than the call the speaker may have written what he said.
WRITTEN_WITHIN = 10 * MINUTE


def _heard(scene: Scene, peer: str) -> list[Message]:
    return [h.message for h in scene.state.heard if h.peer == peer]


def is_emergency(message: Message) -> bool:
    return message.code in TABLE and TABLE[message.code].emergency


def never_written(scene: Scene, peer: str) -> list[Entry]:
    """N3: the link has brought all that the neighbour wrote, and what we heard was not in it."""
    heard = _heard(scene, peer)
    dropped: list[Entry] = [Recognised(scene.now, peer, message) for message in heard]
    missing = [message for message in heard if not scene.is_beyond(peer, message)]
    differences = (Difference(scene.post, brief(message), "") for message in missing)
    return (
        [*dropped, disputes.declare(scene, peer, "differs", *differences)] if missing else dropped
    )


def is_settled(scene: Scene, peer: str, age: int) -> bool:
    """Whether something this old was said before a statement that both signed by telephone."""
    return any(
        h.settled
        and h.message.code == "settle"
        and scene.now - age <= h.message.at + WRITTEN_WITHIN
        for h in scene.state.heard
        if h.peer == peer
    )


def settled_since(scene: Scene, peer: str, message: Message, age: int) -> list[Entry]:
    """N3: what that statement dealt with is not written, or disputed, again."""
    if not is_settled(scene, peer, age):
        return []
    settled = [h.message for h in scene.state.heard if h.peer == peer and h.settled]
    for nth, earlier in enumerate(settled):
        if message.code == earlier.code == "settle" and earlier.number == message.number:
            dropped = [Recognised(scene.now, peer, before) for before in settled[:nth]]
            entries: list[Entry] = [*dropped, Recognised(scene.now, peer, earlier, message)]
            last = all(later.code != "settle" for later in settled[nth + 1 :])
            if last and not _is_same(earlier, message):
                difference = Difference(scene.post, brief(earlier), brief(message))
                entries.append(disputes.declare(scene, peer, "differs", difference))
            return entries
        if message.code != "settle" and _is_same(earlier, message):
            return [Recognised(scene.now, peer, earlier, message)]
    # An alarm that nobody passed on still sounds, and his own holds are his to tell.
    unheard = is_emergency(message) and not find(scene.state.exchanges, peer, message.ref)
    if unheard or message.code in (*STANDING_NOTICES, *SERVICE_NOTICES, "books", "lapsed"):
        return []
    return [Overtaken(scene.now, peer, message)]


def recognise(scene: Scene, peer: str, message: Message, later: Sequence[Message]) -> list[Entry]:
    """Oldest first, so that a number which has come round again finds its own line."""
    heard = _heard(scene, peer)
    for earlier in heard:
        if _is_same(earlier, message) and _same_target(scene, earlier, message):
            return [Recognised(scene.now, peer, earlier, message)]
    if was_withdrawn(scene, peer, message):
        return []
    for earlier in heard:
        if is_misheard(earlier, message) and not any(_is_same(earlier, other) for other in later):
            # His answer to a line that he misheard is a difference that he names himself.
            ref, known = message.ref, (*scene.state.exchanges, *scene.state.withdrawn)
            echo = ref and ref.announcer == scene.post and not find(known, peer, ref)
            named = () if echo else (Difference(scene.post, brief(earlier), brief(message)),)
            dispute = disputes.declare(scene, peer, "differs", *named)
            return [Recognised(scene.now, peer, earlier, message), dispute]
    return []


def was_withdrawn(scene: Scene, peer: str, message: Message) -> bool:
    """Whether this line never got through, and we have only heard the E that took it back."""
    if message.code not in TABLE or message.code == "E" or TABLE[message.code].receipt:
        return False
    for e in _heard(scene, peer):
        named = e.target
        if e.code != "E" or e.train not in ("", message.train) or _had(scene, peer, e):
            continue
        if named and named.code:
            alike = message.code == named.code or (named.code == "SOS" and is_emergency(message))
        else:
            alike = e.train == message.train and not named_lines.is_spared(message.code)
        if alike and (named is None or named.number in (0, message.number)):
            return True
    return False


def _had(scene: Scene, peer: str, cancel: Message) -> bool:
    """Whether the line that an E names is, or was, in this book."""
    return bool(find((*scene.state.withdrawn, *scene.state.exchanges), peer, cancel.target))


def stands(scene: Scene, ending: Draft) -> bool:
    """Whether our book has what an open-track or all-clear names."""
    if ending.code == "all-clear":
        return ending.about in named_lines.alarms(scene, ending.peer)
    return ending.target in [
        named_lines.ref_of(h) for h in named_lines.closures(scene, ending.peer)
    ]


def _is_same(heard: Message, written: Message) -> bool:
    """What must be the same in both books."""
    if heard.code == written.code == "settle":
        terms = [statements.terms(m.claims, False, True) for m in (heard, written)]
        return heard.number == written.number and terms[0] == terms[1]
    # An E or an ending takes its train from what it names, which one of us may not have.
    named = heard.code in ("E", "Ez", "all-clear") and not heard.train
    trains = named or heard.train == written.train
    refs = [m.ref and (m.ref.announcer, m.ref.code, m.ref.number) for m in (heard, written)]
    return (
        trains
        and _spoken(heard) == _spoken(written)
        and refs[0] == refs[1]
        and _covers(heard, written)
    )


def _spoken(message: Message) -> tuple[object, ...]:
    details = message.details
    station = details.track.casefold() if message.code in ("Ao", "I", "Io", "CCV") else ""
    return (
        message.code,
        message.number,
        details.signal,
        details.aspect,
        station,
        details.end,
        details.beyond,
    )


def _covers(heard: Message, written: Message) -> bool:
    """The track that we hold, or free, is the one that he wrote. Holding both is no difference."""
    if heard.code == "Da":
        ours, his = heard.details, written.details
        where = his.stays >= ours.stays and ours.leaves in ("", his.leaves)
        return where and heard.rail in ("", written.rail, _all(written))
    if heard.code == "open-track":
        return heard.rail == written.rail or "=" in written.rail
    if heard.code in ("C", "close-track", "assist") or is_emergency(heard):
        if heard.details.notice:
            return written.details.notice
        return heard.rail in (written.rail, _all(written)) or not written.rail
    return True


def _all(message: Message) -> str:
    return "=".join(sorted(message.rail.replace(">", "=").split("=")))


def _same_target(scene: Scene, heard: Message, written: Message) -> bool:
    if heard.code not in ("E", "open-track", "all-clear") or heard.target == written.target:
        return True
    if heard.code != "E":
        return heard.target is None or written.target is None
    # We heard it for a line that we did not have. That line has come since, or never will.
    known = (*scene.state.withdrawn, *scene.state.exchanges)
    peer = heard.ref.announcer if heard.ref else ""
    return not find(known, peer, heard.target) and not find(
        scene.state.exchanges, peer, written.target
    )


def is_misheard(heard: Message, written: Message) -> bool:
    same = (
        heard.code == written.code,
        heard.train == written.train,
        heard.number == written.number,
    )
    # An emergency must sound, and F repeats itself: neither is taken for another line.
    if written.code == "F" or is_emergency(written) or written.code in NOTICES:
        return False
    return sum(same) >= 2 or heard.ref == written.ref is not None


def brief(message: Message) -> str:
    about = message.target or (message.ref if message.code not in TABLE else None)
    words = (
        label(message.code, message.details),
        message.train,
        message.details.track,
        "stays" * message.details.stays,
        message.details.leaves and f"leaves={message.details.leaves}",
        f"nr={message.number}",
        f"({about.code} nr={about.number})" if about else "",
    )
    return " ".join(filter(None, words))[:60]
