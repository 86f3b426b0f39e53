"""What the signalman's own reports change: where a vehicle is, a collar, a station track."""

from __future__ import annotations

from collections.abc import Callable

from msgspec.structs import replace

from blokpost.orders import radio
from blokpost.rules.railway import driver_marks, vehicles
from blokpost.rules.railway.entries import Reported
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Mark, MarkKind, State, Vehicle
from blokpost.rules.railway.tracks import overlap
from blokpost.rules.railway.vehicles import move

# What is over once a vehicle is no longer in its section on its own.
OF_THE_VEHICLE = (HoldKind.DISTRESS, MarkKind.HELPED, MarkKind.AT_SIGNAL)


def apply(scene: Scene, report: Reported) -> State:
    return EFFECTS[report.what](scene, report)


def with_marks(state: State, *marks: Mark) -> State:
    """One that is made again replaces its like."""
    new = {replace(mark, at=0) for mark in marks}
    others = (mark for mark in state.marks if replace(mark, at=0) not in new)
    return replace(state, marks=(*others, *marks))


def without_marks(state: State, ends: Callable[[Mark], bool]) -> State:
    return replace(state, marks=tuple(mark for mark in state.marks if not ends(mark)))


def _without(state: State, report: Reported, *kinds: str) -> State:
    """Those of the report's train, where it names a section in that section."""
    return without_marks(
        state,
        lambda m: m.kind in kinds and m.train == report.train and report.place.peer in ("", m.peer),
    )


def _mark(kind: str, report: Reported) -> Mark:
    place = report.place
    return Mark(
        kind, report.at, place.peer, report.train, report.text, rail=place.rail, track=place.track
    )


def _here(scene: Scene, report: Reported) -> State:
    known = scene.here(report.train)
    vehicle = known or Vehicle(report.train, report.at)
    # A track that is given with the D is only promised again if that D is cancelled.
    with_its_d = any(x.spot == vehicle.line and x.waiting for x in scene.standing("D"))
    line = vehicle.line if with_its_d and not report.place.side else None
    placed = replace(vehicle, at=report.at, place=report.place, line=line, in_doubt=False)
    state = _without(scene.state, report, HoldKind.PROMISED)
    for coming in (v for v in scene.in_section(report.train) if v.outward is False):
        state = vehicles.sighted(state, coming.train, coming.place.peer)
    return move(state, filter(None, [known]), [placed])


def _gone(scene: Scene, report: Reported) -> State:
    state = _without(scene.state, report, HoldKind.PROMISED)
    state = without_marks(state, lambda mark: _is_failed_here(mark, report.train))
    return move(state, filter(None, [scene.here(report.train)]))


def _is_failed_here(mark: Mark, train: str) -> bool:
    return (mark.kind, mark.train, mark.peer) == (HoldKind.DISTRESS, train, "")


def _renumber(scene: Scene, report: Reported) -> State:
    old = [vehicle for vehicle in scene.at_post if vehicle.train == report.train]
    new = [replace(v, train=report.other, destination="", formerly=v.train) for v in old]
    return move(scene.state, old, new)


def _divide(scene: Scene, report: Reported) -> State:
    part = Vehicle(report.other, report.at, report.place, kind=HoldKind.PART, part_of=report.train)
    # H4: each part of a train in distress needs its own leave.
    waits = [_mark(HoldKind.DISTRESS, replace(report, train=report.other, text="distress"))]
    waits = [replace(mark, track="") for mark in waits if scene.distress_of(report.train)]
    state = with_marks(vehicles.sighted(scene.state, report.train), *waits)
    return move(state, to=[replace(part, seen=True)])


def _wagons(scene: Scene, report: Reported) -> State:
    wagons = Vehicle(report.train, report.at, report.place, kind=HoldKind.WAGONS, seen=True)
    before = [v for v in scene.at_post if v.train == report.train]
    state = vehicles.sighted(scene.state, report.other)
    return move(state, before, [replace(wagons, part_of=report.other)])


def _join(scene: Scene, report: Reported) -> State:
    """From now on the other train answers for it, also for the track that it needs beside it."""
    peer, train = report.place.peer, report.train
    if not peer:  # a train whose track nobody had said is now where the other was
        unplaced = [v for v in scene.at_post if v.train == report.other and not v.is_placed]
        placed = [replace(vehicle, place=report.place) for vehicle in unplaced]
        return move(_gone(scene, report), unplaced, placed)
    wide = [replace(m, train=report.other) for m in scene.marks(HoldKind.FOULED, peer, train)]
    state = with_marks(struck_off(scene, scene.state, train, peer), *wide)
    return vehicles.sighted(state, report.other, peer)


def struck_off(scene: Scene, state: State, train: str, peer: str) -> State:
    """It is no vehicle of its own in that section any more."""
    kinds, run = (*OF_THE_VEHICLE, HoldKind.FOULED), (peer, train)
    state = without_marks(state, lambda m: m.kind in kinds and (m.peer, m.train) == run)
    return move(state, [v for v in scene.in_section(train, peer) if not scene.entry_of(v)])


def _not_there(scene: Scene, report: Reported) -> State:
    return struck_off(scene, scene.state, report.train, report.place.peer)


def _standing(scene: Scene, report: Reported) -> State:
    state = with_marks(scene.state, _mark(MarkKind.AT_SIGNAL, report))
    return vehicles.sighted(state, report.train, report.place.peer)


def _radio(scene: Scene, report: Reported) -> State:
    state, code = vehicles.sighted(scene.state, report.train), report.text
    state = driver_marks.without_unrepeated(state, report.train, code)
    if code in radio.STANDING:
        return with_marks(state, _mark(MarkKind.RADIO, report))
    return _without(state, report, MarkKind.RADIO) if code == radio.LIFT else state


def _distress(scene: Scene, report: Reported) -> State:
    state = with_marks(scene.state, _mark(HoldKind.DISTRESS, report))
    return in_the_section(scene, state, Vehicle(report.train, report.at, report.place))


def in_the_section(scene: Scene, state: State, vehicle: Vehicle) -> State:
    """A driver's word of where he is. A shunt's Bm has his train there already."""
    peer = vehicle.place.peer
    shunting = any(
        kind is HoldKind.SHUNT and (x.peer, x.train) == (peer, vehicle.train)
        for kind, x in scene.movements
    )
    return vehicles.reported_in(state, vehicle) if peer and not shunting else state


def _ends(*kinds: HoldKind) -> Callable[[Scene, Reported], State]:
    def ended(scene: Scene, report: Reported) -> State:
        place = report.place
        return without_marks(
            scene.state,
            lambda m: (
                m.kind in kinds
                and (m.peer, m.track, m.theirs) == (place.peer, place.track, False)
                and overlap(m.rail, place.rail)
                and report.text in ("", m.subject)
                and report.train in ("", m.train)
            ),
        )

    return ended


def _makes(kind: HoldKind) -> Callable[[Scene, Reported], State]:
    return lambda scene, report: with_marks(scene.state, _mark(kind, report))


# The keys are stored.
EFFECTS: dict[str, Callable[[Scene, Reported], State]] = {
    "here": _here,
    "gone": _gone,
    "renumber": _renumber,
    "divide": _divide,
    "wagons": _wagons,
    "join": _join,
    "not-there": _not_there,
    "standing": _standing,
    "radio": _radio,
    **driver_marks.EFFECTS,
    "distress": _distress,
    "collar": _makes(HoldKind.COLLAR),
    "collar-off": lambda scene, report: _without(scene.state, report, HoldKind.COLLAR),
    "close-track": _makes(HoldKind.WORKS),
    "open-track": _ends(HoldKind.WORKS),
    "cleared": _ends(HoldKind.OBSTRUCTION),
    "hand-over": _makes(HoldKind.IN_CHARGE),
    "hand-back": _ends(HoldKind.IN_CHARGE),
    "checked": lambda scene, report: replace(scene.state, unchecked=False),
}
