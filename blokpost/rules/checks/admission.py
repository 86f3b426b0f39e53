"""The table of holds, and the one question that it answers: may this enter that track? (H1)

A hold refuses every move on its track that its row does not admit. A new kind of hold is a
`HoldKind`, a row here, a case in `state/gathering` and a sentence in `explaining`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from blokpost.rules.checks.refusals import explain
from blokpost.rules.railway.holds import Hold, HoldKind
from blokpost.rules.railway.scene import Refusal, Refusals, Scene
from blokpost.rules.railway.state import Exchange, Mark, MarkKind


class Move(Enum):
    """What a signalman may want of a track."""

    ASK = "A or Am"
    GIVE = "B or Bm"
    # Also clearing the signal for it.
    ENTER = "C"
    ORDER = "S 422"
    ON_SIGHT = "a run on sight"
    RESTART = "a restart"
    POINTS = "Ba"
    PROTECT = "protection"
    CHANGE = "CCV"
    CLOSE = "HS"
    RESUME = "RS"
    REPORT_OUT = "D or returned"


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


Condition = Callable[[Scene, Hold, Request], object]


@dataclass(frozen=True)
class Row:
    # With no rule of its own, the refusal cites that of the request.
    rule: str
    # How the diagram shows it: a key of `views.diagram.STATES`.
    state: str
    # For the reference in docs/.
    made_by: str
    ended_by: str
    admits: dict[Move, Condition] = field(default_factory=dict)
    # It is on our signal, so it also stops what leaves on the other track of that side.
    locks: bool = False
    # The moves that it refuses to its own train, wherever those lead.
    on_train: tuple[Move, ...] = ()


def _always(scene: Scene, hold: Hold, asked: Request) -> bool:
    return True


def _same_train(scene: Scene, hold: Hold, asked: Request) -> bool:
    return bool(hold.train) and hold.train == asked.train


def _own_way(scene: Scene, hold: Hold, asked: Request) -> bool:
    return _same_train(scene, hold, asked) and hold.outward == asked.outward


def _opposing(scene: Scene, hold: Hold, asked: Request) -> bool:
    # Two questions may cross. Neither gets its B until the other has its X.
    return not hold.outward


def _restated(scene: Scene, hold: Hold, asked: Request) -> bool:
    """A B that a statement kept permits nothing, but its train may be asked for again."""
    kept = isinstance(hold.source, Exchange) and not hold.source.ref.number
    return kept and _own_way(scene, hold, asked)


def _coupled(scene: Scene, hold: Hold, asked: Request) -> bool:
    return bool(hold.train) and hold.train == asked.coupled


def _same_or_coupled(scene: Scene, hold: Hold, asked: Request) -> bool:
    return _same_train(scene, hold, asked) or _coupled(scene, hold, asked)


def _failed(scene: Scene, hold: Hold, asked: Request) -> bool:
    # A distress that names no train says nothing of a helper that is running to it.
    helper = isinstance(hold.source, Exchange) and hold.source.details.on_sight
    trains = {h.train for h in scene.holds_on(hold.rail, HoldKind.DISTRESS)}
    return hold.train in trains or ("" in trains and not helper)


def _halted(scene: Scene, hold: Hold, asked: Request) -> bool:
    stopped = any(mark.subject == "11" for mark in scene.marks(MarkKind.RADIO, train=hold.train))
    return stopped or _same_train(scene, hold, asked) or _failed(scene, hold, asked)


def _with_leave(scene: Scene, hold: Hold, asked: Request) -> bool:
    return asked.leave


def _to_the_failed(scene: Scene, hold: Hold, asked: Request) -> bool:
    """An obstruction is no bar to helping the train that reported it."""
    return asked.leave or (hold.by == scene.post and _failed(scene, hold, asked))


def _to_the_wreck(scene: Scene, hold: Hold, asked: Request) -> bool:
    return asked.leave and bool(scene.holds_on(asked.rail, HoldKind.DISTRESS))


def _bridge(scene: Scene, hold: Hold, asked: Request) -> bool:
    return asked.rule == "P5"


def _told(scene: Scene, hold: Hold, asked: Request) -> bool:
    return isinstance(hold.source, Mark)


def _same_siding(scene: Scene, hold: Hold, asked: Request) -> bool:
    return asked.about is not None and hold.subject == asked.about.peer


def _may_be_out(scene: Scene, hold: Hold, asked: Request) -> bool:
    """Help has gone in to it; or the post that recorded the distress itself says that it is out."""
    helped = any(m.train == asked.train for m in scene.marks(MarkKind.HELPED, asked.peer))
    his_word = asked.about is not None and hold.by == asked.peer
    helper = any(x.train == asked.train and x.details.on_sight for _kind, x in scene.movements)
    return helped or his_word or (hold.train != asked.train and bool(hold.train or helper))


def _not_ours(scene: Scene, hold: Hold, asked: Request) -> bool:
    """The neighbour's points hold back his own D, not ours."""
    return _told(scene, hold, asked) or asked.rail != hold.rail


_UNDER_WAY: dict[Move, Condition] = {Move.REPORT_OUT: _always}
_TRAIN = _UNDER_WAY | {
    Move.ENTER: _coupled,
    Move.ON_SIGHT: _failed,
    Move.RESTART: _same_or_coupled,
    Move.POINTS: _same_train,
    Move.PROTECT: _halted,
}
_CLOSED = _UNDER_WAY | {Move.PROTECT: _always, Move.POINTS: _bridge}

# fmt: off
ROWS: dict[HoldKind, Row] = {
    HoldKind.DISPUTE: Row(
        "N3", "disputed", "books that differ", "the same statement, signed by both",
        _UNDER_WAY),
    HoldKind.COPY: Row(
        "N5", "unknown", "a record of paper working", "copying it in, or refusing it",
        _UNDER_WAY),
    HoldKind.PROTECTION: Row(
        "F10", "protected", "E 374 in force, or E 375 with protection", "lifting that form",
        _UNDER_WAY | {Move.PROTECT: _always}),
    HoldKind.WORKS: Row(
        "H2", "works", "close-track", "open-track and agree",
        _CLOSED | {Move.ON_SIGHT: _with_leave, Move.RESTART: _with_leave}),
    HoldKind.OBSTRUCTION: Row(
        "H2", "obstructed", "E 376 with obstructed tracks", "open-track and agree",
        _CLOSED | {Move.ON_SIGHT: _to_the_failed,
                   Move.RESTART: lambda *case: _with_leave(*case) or _same_train(*case)}),
    HoldKind.RUNAWAY: Row(
        "H3", "danger", "SOS2, SOS3 or SOS5", "all-clear and agree",
        _UNDER_WAY | {Move.ON_SIGHT: _to_the_wreck, Move.RESTART: _same_train}),
    HoldKind.POINTS: Row(
        "P4", "locked", "Ba", "Da and Daz",
        {Move.ASK: _told, Move.POINTS: _same_siding, Move.REPORT_OUT: _not_ours}, locks=True),
    HoldKind.COLLAR: Row(
        "P2", "locked", "F, or a collar by hand", "D and Dz, or taking it off",
        dict.fromkeys((Move.ON_SIGHT, Move.RESTART, Move.POINTS, Move.PROTECT, Move.CHANGE,
                       Move.RESUME, Move.REPORT_OUT), _always), locks=True),
    HoldKind.STANDING: Row(
        "T1", "standing", "here, on a running line", "its C, gone, or here with another place",
        dict.fromkeys((Move.ASK, Move.ENTER, Move.ORDER, Move.ON_SIGHT), _same_train)
        | dict.fromkeys((Move.RESTART, Move.POINTS, Move.PROTECT, Move.CHANGE, Move.RESUME,
                         Move.REPORT_OUT), _always), locks=True),
    HoldKind.ASKED: Row(
        "", "asked", "A or Am", "its answer",
        _UNDER_WAY | {Move.ENTER: _always, Move.RESTART: _always}
        | dict.fromkeys((Move.ASK, Move.ORDER, Move.ON_SIGHT, Move.POINTS, Move.PROTECT),
                        _opposing)),
    HoldKind.ACCEPTED: Row(
        "", "accepted", "B", "C, or E and Ez",
        _UNDER_WAY | {Move.ASK: _restated, Move.GIVE: _restated, Move.ENTER: _own_way,
                      Move.ORDER: _own_way, Move.RESTART: _same_train}),
    HoldKind.CANCELLING: Row("B9", "cancelling", "E on an A or Am", "Ez", _UNDER_WAY),
    HoldKind.OCCUPIED: Row(
        "", "occupied", "C", "D and Dz, or returned and agree", _TRAIN),
    HoldKind.EMERGED: Row(
        "H7", "occupied", "Da for a train that left the siding, or a restart without C",
        "D and Dz, or returned and agree", _TRAIN),
    HoldKind.SHUNT: Row(
        "", "shunt", "Bm", "Dm and Dmz",
        _UNDER_WAY | {Move.POINTS: _same_train, Move.RESTART: _same_train}),
    HoldKind.LEAVE: Row(
        "H5", "accepted", "assist", "its train's C, decline, or E and Ez",
        _UNDER_WAY | {Move.ON_SIGHT: _own_way, Move.RESTART: _same_train}),
    HoldKind.ORDER: Row(
        "F2", "accepted", "S 422", "its train's D and Dz, or voiding the form",
        _UNDER_WAY | dict.fromkeys((Move.ENTER, Move.ORDER, Move.ON_SIGHT), _own_way)),
    HoldKind.SIGNAL: Row(
        "P7", "accepted", "Sg for a signal into the section", "Sa and Saz",
        _UNDER_WAY | dict.fromkeys((Move.ENTER, Move.ORDER), _own_way)),
    HoldKind.DISTRESS: Row(
        "H4", "distress", "E 376 or SOS4", "E 377, S 422, or taking the train out",
        dict.fromkeys((Move.ON_SIGHT, Move.RESTART, Move.PROTECT), _always)
        | {Move.REPORT_OUT: _may_be_out}),
    HoldKind.EXAMINE: Row(
        "H8", "", "SOS1", "the report on an E 375, or all-clear and agree",
        on_train=(Move.ASK, Move.ENTER, Move.ORDER)),
}
# fmt: on

DOUBTS = (HoldKind.DISPUTE, HoldKind.COPY)
_WEIGHT = {kind: nth for nth, kind in enumerate(ROWS)}


def listed(scene: Scene) -> list[tuple[Row, Hold]]:
    """The holds in the table's order, which is that of their weight."""
    known = (hold for hold in scene.holds if hold.kind in ROWS)
    return [(ROWS[hold.kind], hold) for hold in sorted(known, key=lambda hold: _WEIGHT[hold.kind])]


def in_the_way(scene: Scene, asked: Request) -> Iterator[Hold]:
    if not scene.holds:
        return
    lanes = scene.lanes(asked.rail)
    leaving = asked.outward and asked.move in (Move.ASK, Move.ENTER, Move.ORDER, Move.ON_SIGHT)
    for row, hold in listed(scene):
        if asked.about is not None and hold.source == asked.about:
            continue
        ours = row.locks and leaving and not hold.theirs
        same_side = ours and {lane.side for lane in lanes} & {lane.side for lane in hold.lanes}
        concerns = bool(hold.lanes & lanes or same_side)
        if asked.move in row.on_train:
            concerns = is_on_train(scene, hold, asked.train)
        elif hold.kind is HoldKind.DISTRESS and asked.move is Move.REPORT_OUT:
            # It stays on its train, whichever track was named.
            concerns |= (hold.peer, hold.train) == (asked.peer, asked.train)
        admits = row.admits.get(asked.move)
        if concerns and not (admits and admits(scene, hold, asked)):
            yield hold


def may_enter(scene: Scene, asked: Request) -> Refusals:
    for hold in in_the_way(scene, asked):
        usual = "B2" if hold.outward == asked.outward else "B7"
        yield Refusal(ROWS[hold.kind].rule or asked.rule or usual, explain(scene, hold))


def is_on_train(scene: Scene, hold: Hold, train: str) -> bool:
    """H8 binds the post that was told. With no number, it means whatever comes from the teller."""
    if hold.by == scene.post:
        return False
    arriving = [x.train for x in scene.state.exchanges if x.peer == hold.peer and not x.mine]
    arriving += [stay.train for stay in scene.stays if stay.origin == hold.peer]
    return bool(train) and (hold.train == train or (not hold.train and train in arriving))
