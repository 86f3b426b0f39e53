"""Reading the holds off a post's exchanges and marks. What they refuse is `checks/admission`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from blokpost.rules.railway.holds import Hold, HoldKind, Lane, Movement
from blokpost.rules.railway.records import Claim
from blokpost.rules.railway.state import Dispute, Exchange, Mark, MarkKind, Stay

if TYPE_CHECKING:
    from blokpost.rules.railway.scene import Scene

OF_ALARM = {
    "SOS1": HoldKind.EXAMINE,
    "SOS2": HoldKind.RUNAWAY,
    "SOS3": HoldKind.RUNAWAY,
    "SOS4": HoldKind.DISTRESS,
    "SOS5": HoldKind.RUNAWAY,
}
OF_MARK = {
    MarkKind.COLLAR: HoldKind.COLLAR,
    MarkKind.ORDER: HoldKind.ORDER,
    MarkKind.ASSISTANCE: HoldKind.ORDER,
    MarkKind.DISTRESS: HoldKind.DISTRESS,
    MarkKind.PROTECTION: HoldKind.PROTECTION,
    MarkKind.OBSTRUCTION: HoldKind.OBSTRUCTION,
    MarkKind.EMERGED: HoldKind.EMERGED,
    MarkKind.SIGNAL: HoldKind.SIGNAL,
    MarkKind.POINTS: HoldKind.POINTS,
}


def movements(live: list[Exchange]) -> list[Movement]:
    found = []
    for index, x in enumerate(live):
        if x.enters:
            found.append(Movement(HoldKind.OCCUPIED, x))
        elif x.code in ("A", "Am") and not _is_used(x, live[index:]):
            granted = HoldKind.ACCEPTED if x.code == "A" else HoldKind.SHUNT
            kind = HoldKind.CANCELLING if x.cancelled else granted if x.answer else HoldKind.ASKED
            found.append(Movement(kind, x))
    return found


def _is_used(asked: Exchange, later: list[Exchange]) -> bool:
    key = (asked.peer, asked.mine, asked.train, asked.rail)
    return asked.code == "A" and any(
        x.enters and (x.peer, x.mine, x.train, x.rail) == key for x in later
    )


def holds(scene: Scene) -> list[Hold]:
    found = [_of_line(scene, kind, x, x.rail, x.mine) for kind, x in scene.movements]
    found += [hold for x in scene.live if (hold := _of_exchange(scene, x))]
    found += [_of_mark(scene, mark) for mark in scene.state.marks if mark.kind in OF_MARK]
    found += [_of_stay(scene, stay) for stay in scene.stays if stay.towards in scene.chains]
    standing = (h for h in found if not (_is_covered(scene, h) or _is_spent_collar(h, found)))
    return [*_doubts(scene), *standing]


def _is_spent_collar(hold: Hold, holds: list[Hold]) -> bool:
    """The collar of an F is for its train, which may have gone into a siding without a D."""
    if hold.kind is not HoldKind.COLLAR or not isinstance(hold.source, Exchange):
        return False
    return all(
        h.kind is HoldKind.COLLAR for h in holds if h.train == hold.train and h.lanes & hold.lanes
    )


def covered_orders(scene: Scene) -> list[Hold]:
    """They are no holds today, but would be if their B or C were cancelled."""
    orders = (_of_mark(scene, mark) for mark in scene.state.marks if mark.kind is MarkKind.ORDER)
    return [hold for hold in orders if _is_covered(scene, hold)]


def _of_line(
    scene: Scene,
    kind: HoldKind,
    x: Exchange,
    rail: str,
    outward: bool | None = None,
    subject: str = "",
) -> Hold:
    lanes = scene.lanes(rail)
    return Hold(kind, x.peer, rail, lanes, x.train, x.at, x.ref.announcer, x, outward, subject)


def _of_exchange(scene: Scene, x: Exchange) -> Hold | None:
    if x.details.lasting and x.code in OF_ALARM:
        hold = _of_line(scene, OF_ALARM[x.code], x, x.rail)
        if x.rail or hold.kind is HoldKind.EXAMINE:
            return hold
        return hold._replace(lanes=lanes_with(scene, x.peer))
    if x.code == "close-track":
        return _of_line(scene, HoldKind.WORKS, x, x.rail, subject=x.details.reason)
    if x.code == "assist":
        return _of_line(scene, HoldKind.LEAVE, x, x.rail, x.mine)
    if x.code == "F" and not x.mine and not x.flag:
        return _of_line(scene, HoldKind.COLLAR, x, scene.rail(x.peer, True))
    if x.code == "Aa" and x.answer and not x.mine:
        rail = scene.normal_rail(scene.covered_side(x.peer), True)
        hold = _of_line(scene, HoldKind.POINTS, x, rail, subject=x.peer)
        return hold._replace(by=scene.post, at=x.since)
    if x.code == "Sg" and x.mine and (signal := scene.signal(x.details.signal)) and signal.towards:
        rail = x.details.leads or scene.all_tracks(scene.chains[signal.towards][-1])
        return _of_line(scene, HoldKind.SIGNAL, x, rail, True, signal.id)
    return None


def _of_mark(scene: Scene, mark: Mark) -> Hold:
    kind, rail, outward, subject = OF_MARK[mark.kind], mark.rail, None, mark.subject
    if kind in (HoldKind.ORDER, HoldKind.SIGNAL):
        outward = not mark.theirs
    elif kind is HoldKind.EMERGED and subject:
        outward = subject != scene.post
    elif kind is HoldKind.COLLAR:
        rail = scene.rail(mark.peer, True)
    # Format 1 kept a protection's track as its subject, and gave a distress none.
    elif kind is HoldKind.PROTECTION:
        rail, subject = rail or subject, ""
    elif kind is HoldKind.DISTRESS and not rail:
        inside = (x for _kind, x in scene.movements if x.enters and x.train == mark.train)
        rail = next((x.rail for x in inside if x.peer == mark.peer), "")
    by, lanes = mark.by or scene.post, scene.lanes(rail)
    return Hold(kind, mark.peer, rail, lanes, mark.train, mark.at, by, mark, outward, subject)


def _of_stay(scene: Scene, stay: Stay) -> Hold:
    peer = scene.chains[stay.towards][-1]
    rail = scene.rail(peer, True)
    return Hold(HoldKind.STANDING, peer, rail, scene.lanes(rail), stay.train, stay.at, scene.post)


def _is_covered(scene: Scene, hold: Hold) -> bool:
    """An order, a signal or a leave says nothing new while its train's B or C holds that track."""
    if hold.kind is HoldKind.LEAVE:
        covering: tuple[HoldKind, ...] = (HoldKind.OCCUPIED,)
    elif hold.kind in (HoldKind.ORDER, HoldKind.SIGNAL):
        covering = (HoldKind.OCCUPIED, HoldKind.ACCEPTED)
    else:
        return False
    return any(
        kind in covering and (x.train, x.rail, x.mine) == (hold.train, hold.rail, hold.outward)
        for kind, x in scene.movements
        if not x.cancelled
    )


def _doubts(scene: Scene) -> Iterator[Hold]:
    if not (scene.state.disputes or scene.copying):
        return
    doubts = [(HoldKind.DISPUTE, dispute.peer, dispute.at) for dispute in scene.state.disputes]
    # A signature must not make two disputes change places on the desk.
    doubts.sort()
    for kind, peer, at in doubts + [(HoldKind.COPY, p, scene.now) for p in scene.copying]:
        yield Hold(kind, peer, "", lanes_with(scene, peer), "", at, peer)
    # A dispute holds its own section. An SOS1 that only his book has reaches beyond that.
    ours = {(x.ref.announcer, x.ref.number) for x in scene.live if x.code == "SOS1"}
    for dispute in scene.state.disputes:
        for claim in dispute.their_book or ():
            if claim.code == "SOS1" and (claim.announcer, claim.number) not in ours:
                peer, at, by = dispute.peer, dispute.at, claim.announcer
                yield Hold(HoldKind.EXAMINE, peer, "", frozenset(), claim.train, at, by)
            elif claim.code == "Sg" and (hold := _of_lost_signal(scene, dispute, claim)):
                yield hold


def _of_lost_signal(scene: Scene, dispute: Dispute, claim: Claim) -> Hold | None:
    """So does a signal that only the cabin's book has as ordered clear."""
    signal = scene.signal(claim.signal) if claim.announcer == scene.post else None
    known = (x.details.signal for x in scene.standing("Sg", dispute.peer, mine=True))
    if not (signal and signal.towards) or claim.signal in known:
        return None
    peer = scene.chains[signal.towards][-1]
    rail, at = scene.all_tracks(peer), dispute.at
    return Hold(
        HoldKind.SIGNAL,
        peer,
        rail,
        scene.lanes(rail),
        claim.train,
        at,
        scene.post,
        None,
        True,
        signal.id,
    )


def lanes_with(scene: Scene, peer: str) -> frozenset[Lane]:
    """Every track beside this post that the other post has a hand in."""
    if route := scene.route(peer):
        sides = {route.side}
    elif side := scene.covered_side(peer):
        sides = {side}
    else:
        worked = (s for s in scene.line.signals_of(scene.post) if peer in (s.slot, s.worked_by))
        sides = {signal.towards or signal.after for signal in worked}
    return frozenset(Lane(side, way) for side in sides for way in (True, False))
