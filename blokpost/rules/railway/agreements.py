"""What an agreed statement changes (rule N3). It loses nothing that it does not strike."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.rules.announcements import ALARMS, TABLE
from blokpost.rules.railway import runs, vehicles
from blokpost.rules.railway.entries import Agreed, Restated
from blokpost.rules.railway.exchanges import WITHDRAWN_KEPT
from blokpost.rules.railway.form_marks import under_way
from blokpost.rules.railway.hold_list import covered_holds
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.line_marks import without_promises
from blokpost.rules.railway.records import Claim, Details, Place, Ref
from blokpost.rules.railway.reports import with_marks, without_marks
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.shared_holds import claim_of, claim_of_line
from blokpost.rules.railway.state import Exchange, Mark, MarkKind, State, Vehicle
from blokpost.rules.railway.tracks import track_name

# What goes with a train that is struck.
WITH_ITS_TRAIN = (
    HoldKind.COLLAR,
    HoldKind.ORDER,
    HoldKind.FOULED,
    MarkKind.AT_SIGNAL,
    MarkKind.WRONG_LINE,
    MarkKind.HELPED,
)
# In a struck claim's `reason`: the post at which the vehicle is instead, or that it is at none.
INSTEAD, NOWHERE = "at ", "none"


def apply(scene: Scene, state: State, entry: Agreed) -> State:
    peer = entry.peer
    lines = [_exchange(scene, peer, line) for line in entry.lines]
    # An alarm of ours may still get its acknowledgement, and whatever else was open its answer.
    unanswered = [x for x in state.exchanges if x.peer == peer and x.mine and not x.answer]
    state = replace(
        state,
        exchanges=(*(x for x in state.exchanges if x.peer != peer), *lines),
        withdrawn=(*state.withdrawn, *unanswered)[-WITHDRAWN_KEPT:],
    )
    state = _vehicles(scene, _marks(scene, state, entry, lines), entry, lines)
    for claim in (claim for claim in entry.struck if claim.code == HoldKind.DISTRESS):
        state = under_way(state, claim.train)
    return without_promises(state, peer)


def _marks(scene: Scene, state: State, entry: Agreed, lines: list[Exchange]) -> State:
    peer, struck = entry.peer, {claim.spoken for claim in entry.struck}
    ended = [
        hold.source
        for hold in (*scene.holds, *covered_holds(scene))
        if hold.peer == peer and isinstance(hold.source, Mark)
        if claim_of(hold).spoken in struck
    ]
    gone = {claim.train for claim in entry.struck if claim.code == "C"}
    gone -= {x.train for x in lines if x.code in ("A", "C")}
    ended += [
        m for m in state.marks if m.peer == peer and m.train in gone and m.kind in WITH_ITS_TRAIN
    ]
    inside = {x.train for x in lines if x.enters}
    # P2: the F goes with the other lines, and its collar stays.
    overdue = [x for x in scene.standing("F", peer, mine=False) if x.train in inside]
    # H4: a helper that only the other book had may take its train out all the same.
    helpers = [x for x in lines if x.details.assists]
    return with_marks(
        without_marks(state, ended.__contains__),
        *{x.train: Mark(HoldKind.COLLAR, x.at, peer, x.train) for x in overdue}.values(),
        *(Mark(MarkKind.HELPED, scene.now, peer, x.details.assists, x.train) for x in helpers),
    )


def _vehicles(scene: Scene, state: State, entry: Agreed, lines: list[Exchange]) -> State:
    peer, known = entry.peer, {vehicle.key for vehicle in state.vehicles}
    named = [
        Vehicle(x.train, x.at, Place(peer, x.rail), x.mine, seen=bool(runs.vaguer(scene, x)))
        for x in lines
        if x.enters
    ]
    for claim in (c for c in entry.struck if c.code in ("C", HoldKind.EMERGED)):
        there = [v for v in scene.in_section(claim.train, peer) if v.place.rail == claim.rail]
        there = [v for v in there if bool(scene.entry_of(v)) == (claim.code == "C")]
        state = vehicles.move(state, there)
        elsewhere = any(v.train == claim.train for v in (*state.vehicles, *named))
        # Where nobody has said at which post it is, it may be at this one.
        if claim.reason in ("", INSTEAD + scene.post) and not elsewhere:
            state = _to_the_post(scene, state, claim, there)
    # A C says on which track the train is, where a driver's report did not.
    state = vehicles.move(state, [v for x in lines if x.enters for v in runs.vaguer(scene, x)])
    present = known & {vehicle.key for vehicle in state.vehicles}
    return vehicles.move(state, to=[vehicle for vehicle in named if vehicle.key not in present])


def _to_the_post(scene: Scene, state: State, claim: Claim, rows: list[Vehicle]) -> State:
    sent = next(filter(None, map(scene.entry_of, rows)), None)
    if sent and sent.mine:
        return runs.back_at_the_post(scene, state, sent)
    vehicle = next(iter(rows), Vehicle(claim.train, scene.now))
    if sent and sent.onward:  # it has passed this post
        return state
    return vehicles.move(state, to=[vehicles.at_the_post(vehicle, scene.now)])


def _exchange(scene: Scene, peer: str, line: Restated) -> Exchange:
    claim, code = line.claim, line.claim.code
    mine, known = claim.announcer == scene.post, known_line(scene, peer, claim)
    details = known.details if known else details_of(scene, peer, claim)
    if code in ALARMS:  # our book may have seen it dealt with, and his not
        details = replace(details, lasting=True, notice=False)
    elif code == "close-track":
        details = replace(details, reason=claim.reason)
    ahead = (x.enters and x.mine and x.train == claim.train for x in scene.live if x.peer != peer)
    return Exchange(
        peer,
        mine,
        Ref(claim.announcer, code, claim.number, line.train),
        line.spot,
        known.at if known else scene.now,
        scene.now,
        details,
        claim.rail,
        answer=next(iter(TABLE[code].answers)),
        # A permission that has stood through a dispute holds its track, and must be asked again.
        revived=code in ("A", "assist"),
        onward=not mine and (bool(known and known.onward) or any(ahead)),
        lapsed=True,
        moved=known.moved if known else (),
    )


def known_line(scene: Scene, peer: str, claim: Claim) -> Exchange | None:
    ours = (x for x in scene.live if x.peer == peer)
    return next((x for x in ours if claim_of_line(x).key == claim.key), None)


def details_of(scene: Scene, peer: str, claim: Claim) -> Details:
    code, beyond = claim.code, ""
    if code == "HS" and claim.announcer == peer and (route := scene.route(peer)):
        row = scene.line.beyond(scene.post, route.side)
        further = row[row.index(peer) + 1 :]
        beyond = claim.reason if claim.reason in further else next(iter(further), "")
    return Details(
        signal=claim.signal,
        track=track_name(claim.rail) if code in ("CCV", "close-track", *ALARMS) else "",
        beyond=beyond,
        reason=claim.reason if code == "close-track" else "",
        lasting=code in ALARMS,
        on_sight=code == "C" and bool(claim.reason),
        assists=claim.reason[:12] if code == "C" else "",
    )
