"""Rule H1, at the post that is told: the neighbour's holds become marks in this book."""

from __future__ import annotations

from collections.abc import Sequence

from msgspec.structs import replace

from blokpost.rules.actions import Action
from blokpost.rules.railway import told_holds
from blokpost.rules.railway.entries import Entry, Marked
from blokpost.rules.railway.holds import HoldKind, other_track
from blokpost.rules.railway.records import ON_SIGHT, Claim, Message
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.shared_holds import claim_of, one_sided, rail_of_order
from blokpost.rules.railway.state import Mark, MarkKind
from blokpost.rules.resolve import named_tracks
from blokpost.rules.resolve.draft import INPUT, Refused, addressee
from blokpost.rules.write import messages
from blokpost.text import _

# What a post that has lost entries takes back from the neighbour's book. Its points and signals
# come back by its statements with the siding and the cabin.
RECOVERED = told_holds.SHARED[:5]


def received(scene: Scene, peer: str, message: Message, heard: bool = False) -> list[Entry]:
    entries: list[Entry] = [messages.told(scene, peer, message, False, heard)]
    for claim in message.claims:
        if message.code == "books":
            entries += _recovered(scene, peer, claim)
        elif message.code == "restarted":
            distress = (m for m in scene.marks(MarkKind.DISTRESS, peer) if claim.announcer != peer)
            entries += [
                Marked(scene.now, m, False) for m in distress if told_holds.is_told_by(m, claim)
            ]
        elif message.code in ("hold", "lifted") and claim.code in told_holds.SHARED:
            entries += _mirrored(scene, peer, claim, message, heard)
    return entries


def _mirrored(scene: Scene, peer: str, claim: Claim, message: Message, heard: bool) -> list[Entry]:
    def is_meant(mark: Mark) -> bool:
        if scene.route(peer):
            return told_holds.is_told_by(replace(mark, heard=mark.heard or heard), claim)
        return mark.train == claim.train and (heard or mark.heard or mark.form == claim.number)

    known = [m for m in scene.state.marks if m.by == peer and is_meant(m)]
    # One that was heard without its train may be another's.
    named = [mark for mark in known if mark.train == claim.train]
    if message.code == "lifted":
        return [Marked(scene.now, mark, False) for mark in named or known]
    new = _mark(scene, peer, claim, message.at, heard)
    if new is None or (heard and any(m.rail == new.rail for m in named)):
        return []
    # What the link says replaces what was heard of it.
    replaced = [m for m in known if not heard and (">" in m.rail or "=" in new.rail or m.heard)]
    return [*(Marked(scene.now, mark, False) for mark in replaced), Marked(scene.now, new)]


def _mark(scene: Scene, peer: str, claim: Claim, at: int, heard: bool) -> Mark | None:
    section, rail = peer, claim.rail
    if scene.route(peer):
        rail = rail if rail in named_tracks.tracks_with(scene, peer) else scene.all_tracks(peer)
    else:
        signals = (s for s in scene.line.signals_of(scene.post) if peer in (s.slot, s.worked_by))
        signal = next((s for s in signals if s.towards and claim.signal in ("", s.id)), None)
        if signal is None or claim.code != MarkKind.ORDER:
            return None
        section, claim = scene.chains[signal.towards][-1], replace(claim, signal=signal.id)
        rail = rail_of_order(scene, section, claim.train, "") or scene.all_tracks(section)
    on_sight = claim.reason == ON_SIGHT
    kind, train = MarkKind(claim.code), claim.train
    return Mark(kind, at, section, train, claim.signal, claim.number, rail, peer, on_sight, heard)


def _recovered(scene: Scene, peer: str, claim: Claim) -> list[Entry]:
    """N3: what he has of our holds, and we have lost, stands again at once. Its form is gone."""
    if not (peer in scene.state.behind and claim.code in RECOVERED and claim.announcer != peer):
        return []
    own = [(c.code, c.train, c.rail) for post, c in one_sided(scene) if post == peer]
    if (claim.code, claim.train, claim.rail) in own or not scene.route(peer):
        return []
    mark = _mark(scene, peer, claim, scene.now, heard=False)
    assert mark
    subject = mark.rail if mark.kind is MarkKind.PROTECTION else mark.subject
    # He may have read it out by telephone, and we then took it for his.
    noted = [
        m for m in scene.state.marks if m.heard and m.by == peer and told_holds.is_told_by(m, claim)
    ]
    own_mark = replace(mark, by="", form=0, subject=subject)
    return [
        *(Marked(scene.now, m, False) for m in noted if m.rail == mark.rail or "=" in mark.rail),
        Marked(scene.now, own_mark),
    ]


def heard(scene: Scene, action: Action) -> list[Entry]:
    """A notice that is taken by telephone."""
    peer, code, train = addressee(scene, action), action.verb, action.train
    if code in ("restarted", "examined"):
        kind = HoldKind.DISTRESS if code == "restarted" else HoldKind.EXAMINE
        holds = [
            h for h in scene.holds if (h.kind, h.peer) == (kind, peer) and h.train in ("", train)
        ]
        mirrors = [h.source for h in holds if isinstance(h.source, Mark) and h.source.theirs]
        message = Message(code, scene.now, train=train, claims=tuple(map(claim_of, holds)))
        entries = received(scene, peer, message, True)
        return _any(scene, peer, holds, [*entries, *(Marked(scene.now, m, False) for m in mirrors)])
    named = action.text.lower()
    if named not in told_holds.SHARED or not (scene.route(peer) or named == MarkKind.ORDER):
        raise Refused(
            INPUT, _("must be exactly one of: {choices}", choices=", ".join(told_holds.SHARED))
        )
    typed = action.details.get("track", "")
    rail = named_tracks.named_rail(scene, peer, typed) if typed else ""
    if not rail and scene.route(peer):
        own = named in (MarkKind.DISTRESS, MarkKind.EMERGED) and code == "hold"
        rail = (own and named_tracks.rail_of_train(scene, peer, train)) or scene.all_tracks(peer)
    message = Message(code, scene.now, train=train, claims=(Claim(named, peer, train, rail=rail),))
    entries = received(scene, peer, message, True)
    if code == "hold":
        return entries if entries[1:] else []
    # Lifted on one track, a hold that was heard for both stays on the other.
    rest = [
        Marked(scene.now, replace(e.mark, rail=other_track(rail)))
        for e in entries
        if isinstance(e, Marked) and ">" in rail and "=" in e.mark.rail
    ]
    return _any(scene, peer, entries[1:], [*entries, *rest])


def _any(scene: Scene, peer: str, found: Sequence[object], entries: list[Entry]) -> list[Entry]:
    if not found:
        raise Refused("H1", _("Nothing like that stands with {post}.", post=scene.name(peer)))
    return entries
