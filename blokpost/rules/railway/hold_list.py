"""The one list of holds: each vehicle, other fact and permission, seen from its tracks."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from blokpost.line.model import PostKind
from blokpost.rules.railway.holds import KINDS, HoldKind
from blokpost.rules.railway.neighbourhood import Neighbourhood
from blokpost.rules.railway.records import Claim, Place
from blokpost.rules.railway.state import Dispute, Exchange, Mark, Vehicle
from blokpost.rules.railway.tracks import Path, ends_of

OF_ALARM = {
    "SOS1": HoldKind.EXAMINE,
    "SOS2": HoldKind.RUNAWAY,
    "SOS3": HoldKind.RUNAWAY,
    "SOS4": HoldKind.DISTRESS,
    "SOS5": HoldKind.RUNAWAY,
}


class Hold(NamedTuple):
    kind: HoldKind
    # The post with which it stands, and its track as both name it. At this post there is neither.
    peer: str
    rail: str
    tracks: Path
    train: str
    at: int
    # The post that made it.
    by: str
    # The line, the mark or the vehicle that it stands by.
    source: Exchange | Mark | Vehicle | None = None
    # Whether its train goes away from this post; None if it has no direction, or none is known.
    outward: bool | None = None
    # A signal, a siding, a reason or a person.
    subject: str = ""
    vehicle: Vehicle | None = None

    @property
    def theirs(self) -> bool:
        """Whether we have it only because the neighbour told us."""
        return isinstance(self.source, Mark | Vehicle) and self.source.theirs

    @property
    def track(self) -> str:
        """The station track that it is on."""
        source = self.source
        if isinstance(source, Vehicle):
            return source.place.track
        return source.track if isinstance(source, Mark) else ""

    def far_post(self, post: str) -> str:
        """The other end of its track, seen from `post`; empty if it names no track of his."""
        ends = ends_of(self.rail)
        return next((end for end in ends if end != post), "") if post in ends else ""


def holds(post: Neighbourhood) -> list[Hold]:
    given = (move for move in post.movements if move.kind is not HoldKind.OCCUPIED)
    found = [_of_vehicle(post, vehicle) for vehicle in post.state.vehicles]
    found += [_of_line(post, kind, x, x.rail, x.mine) for kind, x in given]
    found += [hold for x in post.live if (hold := _of_exchange(post, x))]
    found += [_of_mark(post, mark) for mark in post.state.marks if mark.kind in KINDS]
    standing = (h for h in found if not (_is_covered(post, h) or _is_spent_collar(h, found)))
    return [*_doubts(post), *standing]


def covered_holds(post: Neighbourhood) -> list[Hold]:
    """Orders, and vehicles that he has told of, that would hold if a B or C were cancelled."""
    orders = (_of_mark(post, mark) for mark in post.state.marks if mark.kind == HoldKind.ORDER)
    told = (_of_vehicle(post, vehicle) for vehicle in post.state.vehicles if vehicle.theirs)
    return [hold for hold in (*orders, *told) if _is_covered(post, hold)]


def _of_vehicle(post: Neighbourhood, vehicle: Vehicle) -> Hold:
    place, train, at = vehicle.place, vehicle.train, vehicle.at
    tracks = post.tracks_under(place)
    if not place.peer:
        on_the_line = place.side or post.me.kind == PostKind.INTERMEDIATE
        # What cannot move, at a post without station tracks, may be on any of its lines.
        stranded = vehicle.kind or post.marks(HoldKind.DISTRESS, "", train)
        if stranded and not (vehicle.is_placed or post.me.tracks):
            on_the_line, tracks = True, post.post_tracks
        kind = HoldKind.STANDING if on_the_line else HoldKind.PRESENT
        return Hold(kind, "", "", tracks, train, at, post.post, vehicle, vehicle=vehicle)
    if entry := post.entry_of(vehicle):
        hold = _of_line(post, HoldKind.OCCUPIED, entry, place.rail, vehicle.outward)
        return hold._replace(vehicle=vehicle)
    kind, by = (
        KINDS.get(vehicle.kind, HoldKind.EMERGED),
        place.peer if vehicle.theirs else post.post,
    )
    return Hold(
        kind, place.peer, place.rail, tracks, train, at, by, vehicle, vehicle.outward, "", vehicle
    )


def _of_line(
    post: Neighbourhood,
    kind: HoldKind,
    x: Exchange,
    rail: str,
    outward: bool | None = None,
    subject: str = "",
) -> Hold:
    tracks = post.path(rail)
    return Hold(kind, x.peer, rail, tracks, x.train, x.at, x.ref.announcer, x, outward, subject)


def _of_exchange(post: Neighbourhood, x: Exchange) -> Hold | None:
    if x.details.lasting and x.code in OF_ALARM:
        hold = _of_line(post, OF_ALARM[x.code], x, x.rail)
        if x.rail or hold.kind is HoldKind.EXAMINE:
            return hold
        return hold._replace(tracks=post.tracks_with(x.peer))
    if x.code == "close-track":
        return _of_line(post, HoldKind.WORKS, x, x.rail, subject=x.details.reason)
    if x.code == "assist":
        return _of_line(post, HoldKind.LEAVE, x, x.rail, x.mine)
    if x.code == "F" and not x.mine and not x.flag:
        return _of_line(post, HoldKind.COLLAR, x, post.rail(x.peer, True))
    if x.code == "Aa" and x.answer and not x.mine:
        rail = post.normal_rail(post.covered_side(x.peer), True)
        hold = _of_line(post, HoldKind.POINTS, x, rail, subject=x.peer)
        return hold._replace(by=post.post, at=x.since)
    if x.code == "Sg" and x.mine and (signal := post.signal(x.details.signal)) and signal.towards:
        rail = x.details.leads or post.all_tracks(post.chains[signal.towards][-1])
        return _of_line(post, HoldKind.SIGNAL, x, rail, True, signal.id)
    return None


def _of_mark(post: Neighbourhood, mark: Mark) -> Hold:
    kind = KINDS[mark.kind]
    rail = post.rail(mark.peer, True) if kind is HoldKind.COLLAR else mark.rail
    outward = not mark.theirs if kind in (HoldKind.ORDER, HoldKind.SIGNAL) else None
    tracks = post.tracks_under(Place(track=mark.track)) if mark.track else post.path(rail)
    peer, by = "" if mark.track else mark.peer, mark.by or post.post
    return Hold(kind, peer, rail, tracks, mark.train, mark.at, by, mark, outward, mark.subject)


def _is_spent_collar(hold: Hold, holds: list[Hold]) -> bool:
    """The collar of an F is for its train, which may have gone into a siding without a D."""
    if hold.kind is not HoldKind.COLLAR or not isinstance(hold.source, Exchange):
        return False
    others = (h for h in holds if h.train == hold.train and h.tracks & hold.tracks)
    return all(other.kind is HoldKind.COLLAR for other in others)


def _is_covered(post: Neighbourhood, hold: Hold) -> bool:
    """An order, a signal or a leave says nothing new while its train's B or C holds that track."""
    if hold.kind is HoldKind.LEAVE:
        covering: tuple[HoldKind, ...] = (HoldKind.OCCUPIED,)
    elif hold.kind in (HoldKind.ORDER, HoldKind.SIGNAL):
        covering = (HoldKind.OCCUPIED, HoldKind.ACCEPTED)
    elif hold.vehicle and hold.theirs:  # nor does his word of a vehicle that we have there too
        ours = (v for v in post.in_section(hold.train, hold.peer) if not v.theirs)
        return any(vehicle.place == hold.vehicle.place for vehicle in ours)
    else:
        return False
    return any(
        kind in covering and (x.train, x.rail, x.mine) == (hold.train, hold.rail, hold.outward)
        for kind, x in post.movements
        if not x.cancelled
    )


def _doubts(post: Neighbourhood) -> Iterator[Hold]:
    copying = post.outside.copying
    if not (post.state.disputes or copying):
        return
    doubts = [(HoldKind.DISPUTE, dispute.peer, dispute.at) for dispute in post.state.disputes]
    # A signature must not make two disputes change places on the desk.
    doubts.sort()
    for kind, peer, at in doubts + [(HoldKind.COPY, p, post.now) for p in copying]:
        yield Hold(kind, peer, "", post.tracks_with(peer), "", at, peer)
    # A dispute holds its own section. An SOS1 that only his book has reaches beyond that.
    ours = {(x.ref.announcer, x.ref.number) for x in post.live if x.code == "SOS1"}
    for dispute in post.state.disputes:
        for claim in dispute.their_book or ():
            if claim.code == "SOS1" and (claim.announcer, claim.number) not in ours:
                peer, at, by = dispute.peer, dispute.at, claim.announcer
                yield Hold(HoldKind.EXAMINE, peer, "", frozenset(), claim.train, at, by)
            elif claim.code == "Sg" and (hold := _of_lost_signal(post, dispute, claim)):
                yield hold


def _of_lost_signal(post: Neighbourhood, dispute: Dispute, claim: Claim) -> Hold | None:
    """So does a signal that only the cabin's book has as ordered clear."""
    signal = post.signal(claim.signal) if claim.announcer == post.post else None
    known = (x.details.signal for x in post.standing("Sg", dispute.peer, mine=True))
    if not (signal and signal.towards) or claim.signal in known:
        return None
    peer = post.chains[signal.towards][-1]
    rail = post.all_tracks(peer)
    hold = Hold(HoldKind.SIGNAL, peer, rail, post.path(rail), claim.train, dispute.at, post.post)
    return hold._replace(outward=True, subject=signal.id)
