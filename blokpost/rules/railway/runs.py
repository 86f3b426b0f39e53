"""How the announcements that report a movement move a vehicle: C, D, `returned` and Da (V1)."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.rules.announcements import NEGATIVE, TABLE, WHOLE_TRAIN
from blokpost.rules.railway import vehicles
from blokpost.rules.railway.exchanges import find
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.neighbourhood import Neighbourhood
from blokpost.rules.railway.records import Place, Spot
from blokpost.rules.railway.state import Exchange, Mark, State, Vehicle
from blokpost.rules.railway.tracks import overlap
from blokpost.rules.railway.vehicles import move


def leaving(post: Neighbourhood, x: Exchange) -> tuple[Vehicle, ...]:
    """The rows that this line takes away. It keeps them, in case it is cancelled."""
    if x.enters and x.mine:
        passing = Vehicle(x.train, x.at, Place(track=post.promised(x.train)))
        return (post.here(x.train) or passing,)
    if x.code in WHOLE_TRAIN:
        outward = x.mine == (x.code == "returned")
        inside = post.in_section(x.train, x.peer)
        return tuple(v for v in inside if v.outward == outward or not post.entry_of(v))
    if x.code == "Da" and x.details.stays:
        inside = post.in_section(x.train, post.covered_side(x.peer))
        return tuple(vehicle for vehicle in inside if not post.entry_of(vehicle))
    return ()


def announced(post: Neighbourhood, state: State, x: Exchange) -> State:
    """`post` is as it was before the line. What restricts counts at once."""
    if x.enters:
        return _entered(post, state, x)
    if x.code in WHOLE_TRAIN and x.mine:
        return _arrived(post, state, x)
    if x.code == "E":
        return _taken_back(post, state, x)
    if x.code == "Da" and not x.mine and not x.details.stays:
        return _out_of_the_siding(post, state, x)
    if TABLE[x.code].emergency or x.details.standing or x.code in ("Aa", "Da"):
        return vehicles.sighted(state, x.train)
    return state


def answered(
    post: Neighbourhood, state: State, x: Exchange, code: str, strikes: Spot | None
) -> State:
    """What frees counts when it is answered."""
    if strikes:
        struck = next((line for line in post.state.exchanges if line.spot == strikes), None)
        return _struck(post, state, struck) if struck else state
    voided = x.cancelled and not TABLE[x.code].final
    if not x.moved or x.enters or voided or x.flag or code in NEGATIVE:
        return state
    runs = {(vehicle.key, vehicle.at) for vehicle in x.moved}
    out = [vehicle for vehicle in state.vehicles if (vehicle.key, vehicle.at) in runs]
    if x.code == "D" and not x.mine:  # it ran after all, whatever an E said
        out += [v for v in post.at_post if v.train == x.train and v.in_doubt]
    return move(state, out)


def vaguer(post: Neighbourhood, entry: Exchange) -> list[Vehicle]:
    """What other reports had said of the train that this C announces."""
    return [
        vehicle
        for vehicle in post.in_section(entry.train, entry.peer)
        if vehicle.outward in (None, entry.mine) and overlap(vehicle.place.rail, entry.rail)
        if not (vehicle.theirs or post.entry_of(vehicle))
    ]


def _entered(post: Neighbourhood, state: State, x: Exchange) -> State:
    reported = vaguer(post, x)
    before = post.here(x.train) if x.mine else None
    vehicle = replace(
        before or Vehicle(x.train, x.at),
        at=x.at,
        place=Place(x.peer, x.rail),
        outward=x.mine,
        destination=x.details.destination or (before.destination if before else ""),
        seen=x.details.unasked or bool(reported),
        kind="",
        line=None,
        in_doubt=False,
    )
    state = _without_promise(state, x.train) if x.mine else state
    return move(state, [*x.moved, *reported], [vehicles.entered(state, vehicle)])


def _arrived(post: Neighbourhood, state: State, x: Exchange) -> State:
    train = x.train
    entry = post.held(HoldKind.OCCUPIED, x.peer, False, train)
    came = {"origin": x.peer, "destination": entry.details.destination if entry else ""}
    state = _without_promise(state, train)
    if known := post.here(train):
        return move(state, to=[replace(known, **came, in_doubt=False)])
    if entry and entry.onward:
        ahead = (v for v in post.in_section(train) if v.outward and v.place.peer != x.peer)
        return move(state, to=[replace(vehicle, origin=x.peer) for vehicle in ahead])
    if x.code == "D" and siding_of(post, train):
        return state
    was = next(iter(x.moved), Vehicle(train, x.at))
    vehicle = vehicles.at_the_post(was, post.now, post.promised(train))
    return move(state, to=[replace(vehicle, **came, line=x.spot)])


def siding_of(post: Neighbourhood, train: str) -> str:
    """The siding that says it has the train, since that entered the section."""
    lines = [x for x in post.state.exchanges if x.train == train and x.code in ("C", "Da")]
    return lines[-1].peer if lines and lines[-1].details.stays and not lines[-1].cancelled else ""


def _out_of_the_siding(post: Neighbourhood, state: State, x: Exchange) -> State:
    """H7. A train that had the points, and of which nobody says that it stays, may be out."""
    peer = post.covered_side(x.peer)
    train = x.train or next((leave.train for leave in post.standing("Aa", x.peer)), "")
    if not train or _is_accounted_for(post, peer, train, x.rail):
        return vehicles.sighted(state, train, peer)
    place = Place(peer, x.rail or post.normal_rail(peer, True))
    outward = x.details.leaves != post.post if x.details.leaves else None
    vehicle = Vehicle(train, post.now, place, outward, seen=True)
    return move(state, to=[vehicles.entered(state, vehicle)])


def _is_accounted_for(post: Neighbourhood, peer: str, train: str, rail: str) -> bool:
    """Whether its own C or Bm has the train on that track, and nothing is about to end that."""
    endings = (x for code in (*WHOLE_TRAIN, "Dm", "E") for x in post.standing(code, peer))
    return not any(x.train in ("", train) for x in endings) and any(
        kind in (HoldKind.OCCUPIED, HoldKind.SHUNT) and (x.peer, x.train) == (peer, train)
        for kind, x in post.movements
        if rail in ("", x.rail) or "=" in rail
    )


def _taken_back(post: Neighbourhood, state: State, cancel: Exchange) -> State:
    """B9: until the Ez, the train is both where the line put it and where it was before."""
    line = find(state.exchanges, cancel.peer, cancel.target)
    if line is None or not line.cancelled or TABLE[line.code].final:
        return state
    if line.enters:
        return back_at_the_post(post, state, line) if line.mine else state
    present = {vehicle.key for vehicle in state.vehicles}
    return move(state, to=[vehicle for vehicle in line.moved if vehicle.key not in present])


def back_at_the_post(post: Neighbourhood, state: State, entry: Exchange) -> State:
    """A train that never left is here, unless the section behind still has it."""
    reported = [x.peer for x in post.standing("D", mine=True) if x.train == entry.train]
    behind = [
        vehicle
        for vehicle in post.in_section(entry.train)
        if vehicle.outward is False and vehicle.place.peer not in (entry.peer, *reported)
    ]
    if behind or post.here(entry.train):
        return state
    was = next(iter(entry.moved), Vehicle(entry.train, entry.at))
    return move(state, to=[replace(was, in_doubt=True)])


def _struck(post: Neighbourhood, state: State, line: Exchange) -> State:
    if line.enters:
        run = (line.train, Place(line.peer, line.rail), line.mine, False)
        twice = any(
            x.enters
            and (x.train, x.peer, x.rail, x.mine) == (line.train, line.peer, line.rail, line.mine)
            for x in post.live
            if x.spot != line.spot
        )
        if twice or is_seen(post, line):
            return vehicles.sighted(state, line.train, line.peer)
        return move(state, [vehicle for vehicle in state.vehicles if vehicle.key == run])
    # Without its D the train is on its way again, to the track that it was given.
    arrived = [vehicle for vehicle in post.at_post if vehicle.line == line.spot and line.moved]
    promises = [
        Mark(HoldKind.PROMISED, vehicle.at, line.peer, line.train, track=vehicle.place.track)
        for vehicle in arrived
        if vehicle.place.track and line.code == "D"
    ]
    return move(replace(state, marks=(*state.marks, *promises)), arrived)


def is_seen(post: Neighbourhood, entry: Exchange) -> bool:
    """Whether the train of this C is known to have left, by any other word than the C."""
    return entry.onward or any(v.seen for v in post.in_section(entry.train, entry.peer))


def _without_promise(state: State, train: str) -> State:
    marks = tuple(m for m in state.marks if (m.kind, m.train) != (HoldKind.PROMISED, train))
    return state if marks == state.marks else replace(state, marks=marks)
