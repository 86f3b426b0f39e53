"""The one question that the table of holds answers: may this move run over that path? (H1)"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from blokpost.rules.checks.refusals import explain
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import LEAVING, ROWS, HoldKind, Move, Row, When
from blokpost.rules.railway.scene import Refusal, Refusals, Scene
from blokpost.rules.railway.state import Exchange, Mark, MarkKind
from blokpost.rules.railway.tracks import Path, station_track
from blokpost.times import MINUTE

# A train that its helper has brought out is reported within this time of that helper.
WITH_ITS_HELPER = 3 * MINUTE


class Request(NamedTuple):
    move: Move
    peer: str
    rail: str
    train: str = ""
    outward: bool = True
    # The question that this answers, which does not stand in its own way.
    about: Exchange | None = None
    # The train that it is coupled to: one that it banks, or its helper.
    coupled: str = ""
    # Both posts' word for this train to run on sight, given or about to be.
    leave: bool = False
    # The rule to cite when a train is in the way, if that is not B2 or B7.
    rule: str = ""
    # The tracks at this post that it is for, besides those that lead onto the rail.
    at_post: Path = frozenset()


def path_of(scene: Scene, asked: Request) -> Path:
    """Every track that the move will run over."""
    path = scene.way(asked.rail) | asked.at_post
    if asked.outward and asked.move in LEAVING:
        # It leaves from where it stands, past our signal, whichever track it then takes.
        out = scene.normal_rail(asked.peer, True)
        path |= scene.way(out) - scene.path(out)
        if (vehicle := scene.here(asked.train)) and vehicle.place.track:
            path |= {station_track(scene.post, vehicle.place.track)}
    if asked.move in (Move.RESTART, Move.ON_SIGHT):
        # H4: a train that needs the next track free moves over that one too.
        for hold in scene.holds:
            moves = asked.move is Move.ON_SIGHT or hold.train in (asked.train, asked.coupled)
            if hold.kind is HoldKind.FOULED and moves and scene.is_on(hold.train, asked.rail):
                path |= hold.tracks
    return path


def _same_train(scene: Scene, hold: Hold, asked: Request) -> bool:
    return bool(hold.train) and hold.train == asked.train


def _own_way(scene: Scene, hold: Hold, asked: Request) -> bool:
    return _same_train(scene, hold, asked) and hold.outward == asked.outward


def _restated(scene: Scene, hold: Hold, asked: Request) -> bool:
    """A B that a statement kept permits nothing, but its train may be asked for again."""
    kept = isinstance(hold.source, Exchange) and not hold.source.ref.number
    return kept and _own_way(scene, hold, asked)


def _own_part(scene: Scene, hold: Hold, asked: Request) -> bool:
    """Both drivers know where the other part is, as long as that stands still."""
    parents = {vehicle.part_of for vehicle in scene.in_section(asked.train)}
    related = hold.train in parents or (hold.vehicle and hold.vehicle.part_of == asked.train)
    return bool(related) and is_stranded(scene, hold)


def _just_divided(scene: Scene, hold: Hold, asked: Request) -> bool:
    """The signalman sees which is in front. A later train of the same number is not let by."""
    one, other = hold.vehicle, scene.here(asked.train)
    pairs = ((one, other), (other, one)) if one and other else ()
    return any(
        part.part_of == whole.train and whole.at <= part.at and part.place == whole.place
        for part, whole in pairs
    )


def is_stranded(scene: Scene, hold: Hold) -> bool:
    """Whether its vehicle stands still until it is given leave, or is fetched."""
    if hold.vehicle and hold.vehicle.kind:
        return True
    # A distress that names no train says nothing of a helper that is running to it.
    helper = isinstance(hold.source, Exchange) and hold.source.details.on_sight
    trains = {h.train for h in scene.holds_on(hold.rail, HoldKind.DISTRESS)}
    return hold.train in trains or ("" in trains and not helper)


def _halted(scene: Scene, hold: Hold, asked: Request) -> bool:
    return any(mark.subject == "11" for mark in scene.marks(MarkKind.RADIO, train=hold.train))


def _works_trains(scene: Scene, hold: Hold, asked: Request) -> bool:
    """H10: each has the leave of both posts, and runs on sight."""
    source = hold.source
    on_sight = (
        source.code == "assist" or source.details.on_sight
        if isinstance(source, Exchange)
        else isinstance(source, Mark) and source.on_sight
    )
    closed = scene.holds_on(asked.rail, HoldKind.WORKS, HoldKind.IN_CHARGE)
    return asked.leave and on_sight and bool(closed) and hold.train != asked.train


def _to_the_reporter(scene: Scene, hold: Hold, asked: Request) -> bool:
    """An obstruction is no bar to helping the train that reported it."""
    return hold.by == scene.post and is_stranded(scene, hold)


def _to_the_wreck(scene: Scene, hold: Hold, asked: Request) -> bool:
    return asked.leave and bool(scene.holds_on(asked.rail, HoldKind.DISTRESS))


def _may_be_out(scene: Scene, hold: Hold, asked: Request) -> bool:
    """Help has gone in to it; or the post that recorded the distress itself says that it is out."""
    his_word = asked.about is not None and hold.by == asked.peer
    helper = any(x.train == asked.train and x.details.on_sight for _kind, x in scene.movements)
    another = hold.train != asked.train and bool(hold.train or helper)
    return _is_helped(scene, asked) or his_word or another


def _is_helped(scene: Scene, asked: Request) -> bool:
    """H4: its helper is still with it, or has just come out at the same post."""
    post, at = (asked.peer, asked.about.since) if asked.about else (scene.post, scene.now)
    return any(
        not mark.out_at or (mark.out_at == post and at - mark.at <= WITH_ITS_HELPER)
        for mark in scene.marks(MarkKind.HELPED, asked.peer, asked.train)
    )


TESTS: dict[When, Callable[[Scene, Hold, Request], object]] = {
    When.ALWAYS: lambda scene, hold, asked: True,
    When.SAME_TRAIN: _same_train,
    When.OWN_WAY: _own_way,
    # Two questions may cross. Neither gets its B until the other has its X.
    When.OPPOSING: lambda scene, hold, asked: not hold.outward,
    When.RESTATED: _restated,
    When.COUPLED: lambda scene, hold, asked: hold.train and hold.train == asked.coupled,
    When.OWN_PART: _own_part,
    When.JUST_DIVIDED: _just_divided,
    When.STRANDED: lambda scene, hold, asked: is_stranded(scene, hold),
    When.STRANDED_WITH_LEAVE: lambda scene, hold, asked: asked.leave and is_stranded(scene, hold),
    When.WAITING: lambda scene, hold, asked: scene.distress_of(hold.train),
    When.HALTED: _halted,
    When.WORKS_TRAINS: _works_trains,
    When.LEAVE: lambda scene, hold, asked: asked.leave,
    When.FETCHING: lambda scene, hold, asked: asked.leave and not asked.outward,
    When.TO_THE_REPORTER: _to_the_reporter,
    When.TO_THE_WRECK: _to_the_wreck,
    When.BRIDGE: lambda scene, hold, asked: asked.rule == "P5",
    When.TOLD: lambda scene, hold, asked: isinstance(hold.source, Mark),
    When.OTHER_TRACK: lambda scene, hold, asked: asked.rail != hold.rail,
    When.SAME_SIDING: lambda scene, hold, asked: asked.about and hold.subject == asked.about.peer,
    When.MAY_BE_OUT: _may_be_out,
}
_WEIGHT = {kind: nth for nth, kind in enumerate(ROWS)}


def listed(scene: Scene) -> list[tuple[Row, Hold]]:
    """The holds in the table's order, which is that of their weight."""
    known = (hold for hold in scene.holds if hold.kind in ROWS)
    return [(ROWS[hold.kind], hold) for hold in sorted(known, key=lambda hold: _WEIGHT[hold.kind])]


def in_the_way(scene: Scene, asked: Request) -> Iterator[Hold]:
    if not scene.holds:
        return
    path = path_of(scene, asked)
    for row, hold in listed(scene):
        if asked.about is not None and hold.source == asked.about:
            continue
        terms = row.admits.get(asked.move, ())
        admits = (TESTS[when](scene, hold, asked) for when in terms)
        if _concerns(scene, hold, asked, path) and not any(admits):
            yield hold


def _concerns(scene: Scene, hold: Hold, asked: Request, path: Path) -> bool:
    row, leaving = hold.kind.row, asked.outward and asked.move in LEAVING
    if asked.move in row.on_train:
        return is_on_train(scene, hold, asked.train)
    if hold.kind is HoldKind.DISTRESS and hold.train == asked.train:
        # It stays on its train, whichever track was named, and also at the post.
        if asked.move is Move.REPORT_OUT and hold.peer == asked.peer:
            return True
        if asked.move is Move.ENTER and not hold.peer:
            return True
    if row.locks and leaving and not hold.theirs:
        return bool(hold.tracks & scene.tracks_with(asked.peer))
    return bool(hold.tracks & path)


def may_enter(scene: Scene, asked: Request) -> Refusals:
    for hold in in_the_way(scene, asked):
        usual = "B2" if hold.outward == asked.outward else "B7"
        yield Refusal(hold.kind.row.rule or asked.rule or usual, explain(scene, hold))


def is_on_train(scene: Scene, hold: Hold, train: str) -> bool:
    """H8 binds the post that was told. With no number, it means whatever comes from the teller."""
    if hold.by == scene.post:
        return False
    arriving = [x.train for x in scene.state.exchanges if x.peer == hold.peer and not x.mine]
    arriving += [vehicle.train for vehicle in scene.at_post if vehicle.origin == hold.peer]
    return bool(train) and (hold.train == train or (not hold.train and train in arriving))
