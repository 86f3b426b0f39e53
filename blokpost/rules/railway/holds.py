"""A hold is any reason why a track is not free. This table says what each kind still admits (H1).

A new kind is one row here. A mark of that kind then holds its track, is told to the neighbour if
the row has words for that, and appears in the diagram, the handover and the reference.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, StrEnum
from typing import Self

from blokpost.text import Text, _


class Move(Enum):
    """What a signalman may want of a track."""

    ASK = "A or Am"
    GIVE = "B or Bm"
    # Also clearing the signal for it.
    ENTER = "C"
    ORDER = "S 422 or S 421"
    ON_SIGHT = "a run on sight"
    RESTART = "a restart"
    POINTS = "Ba"
    PROTECT = "protection"
    CHANGE = "CCV"
    CLOSE = "HS"
    RESUME = "RS"
    REPORT_OUT = "D or returned"
    RECEIVE = "I"
    RECEIVE_OCCUPIED = "Io or Ao"


class When(Enum):
    """The terms on which a hold admits a move. `checks/admission.py` tests each."""

    ALWAYS = "always"
    SAME_TRAIN = "for its own train"
    OWN_WAY = "for its own train, going its own way"
    OPPOSING = "against the neighbour's question"
    RESTATED = "to ask again after a statement"
    COUPLED = "for what is coupled to it"
    OWN_PART = "for another part of its train"
    JUST_DIVIDED = "for the other part, where their train has divided"
    STRANDED = "if it cannot move"
    STRANDED_WITH_LEAVE = "if it cannot move, with the leave of both posts"
    WAITING = "while its train waits for leave"
    HALTED = "if it was ordered to stop"
    WORKS_TRAINS = "between works trains on a closed track"
    LEAVE = "with the leave of both posts"
    FETCHING = "to fetch it, with the leave of both posts"
    TO_THE_REPORTER = "to help the train that reported it"
    TO_THE_WRECK = "with leave, to a train in distress"
    BRIDGE = "for a bridge"
    TOLD = "if it is the neighbour's"
    OTHER_TRACK = "on the other track"
    SAME_SIDING = "for the same siding"
    MAY_BE_OUT = "for another train, or once help has reached it"


Terms = dict[Move, tuple[When, ...]]


@dataclass(frozen=True)
class Row:
    # With no rule of its own, a refusal cites that of the move.
    rule: str
    # How the diagram shows it: a key of `views.diagram.STATES`.
    state: str
    # For the reference in docs/.
    made_by: str
    ended_by: str
    # Every other move on its track is refused.
    admits: Terms
    # Why the track is not free. The block's own movements have theirs in `checks/refusals.py`.
    sentence: Text | None = None
    # A few words beside the diagram.
    note: Text | None = None
    # If one book makes it alone: its name, and the words in which the neighbour is told.
    name: Text | None = None
    told: Text | None = None
    # On the link it goes as this older kind, which restricts at least as much.
    sent_as: str = ""
    # The first protocol that can carry it. An older neighbour is told by telephone.
    protocol: int = 2
    # It is on our signal, so it also stops what leaves on the other track of that side.
    locks: bool = False
    # The moves that it refuses to its own train, wherever those lead.
    on_train: tuple[Move, ...] = field(default=())


def _terms(when: When, *moves: Move) -> Terms:
    return dict.fromkeys(moves, (when,))


_UNDER_WAY = _terms(When.ALWAYS, Move.REPORT_OUT)
_IN_SECTION = _UNDER_WAY | {
    Move.ENTER: (When.COUPLED,),
    Move.ON_SIGHT: (When.STRANDED, When.WORKS_TRAINS),
    Move.RESTART: (
        When.SAME_TRAIN,
        When.COUPLED,
        When.OWN_PART,
        When.STRANDED_WITH_LEAVE,
        When.WORKS_TRAINS,
    ),
    Move.POINTS: (When.SAME_TRAIN,),
    Move.PROTECT: (When.SAME_TRAIN, When.STRANDED, When.HALTED),
}
_CLOSED = _UNDER_WAY | {Move.PROTECT: (When.ALWAYS,), Move.POINTS: (When.BRIDGE,)}
_WORKS = _CLOSED | _terms(When.LEAVE, Move.ON_SIGHT, Move.RESTART)
_OBSTRUCTED = _CLOSED | {
    Move.ON_SIGHT: (When.LEAVE, When.TO_THE_REPORTER),
    Move.RESTART: (When.LEAVE, When.SAME_TRAIN),
}
_BESIDE_IT = _terms(
    When.ALWAYS, Move.RESTART, Move.POINTS, Move.PROTECT, Move.CHANGE, Move.RESUME, Move.REPORT_OUT
)
LEAVING = (Move.ASK, Move.ENTER, Move.ORDER, Move.ON_SIGHT)
_ON_STATION_TRACK = _BESIDE_IT | _terms(When.ALWAYS, *LEAVING, Move.RECEIVE_OCCUPIED)
_ON_SIGHT_TOO = {Move.ON_SIGHT: (When.OWN_WAY, When.WORKS_TRAINS)}
_OUT = "D and Dz, or returned and agree"


# fmt: off
class HoldKind(StrEnum):
    """In order of weight: where several refuse, the first is cited. The values are sent."""

    row: Row

    def __new__(cls, value: str, row: Row) -> Self:
        kind = str.__new__(cls, value)
        kind._value_, kind.row = value, row
        return kind

    DISPUTE = "dispute", Row(
        "N3", "disputed", "books that differ", "the same statement, signed by both", _UNDER_WAY,
        _("The books of this post and {post} are in dispute. Both must sign what stands."))
    COPY = "copy", Row(
        "N5", "unknown", "a record of paper working", "copying it in, or refusing it", _UNDER_WAY,
        _("{post} has a record of exchanges that are not in this book. "
          "Check it against your paper, and copy it in."),
        _("paper working to copy in"))
    PROTECTION = "protection", Row(
        "F10", "protected", "E 374 in force, or E 375 with protection", "lifting that form",
        _UNDER_WAY | _terms(When.ALWAYS, Move.PROTECT),
        _("{where}: staff of train {train} are protected since {time}, by {by}."),
        _("staff of {train} protected"),
        _("Protection of staff"), _("staff of train {train} are protected"))
    IN_CHARGE = "in-charge", Row(
        "H9", "works", "hand-over", "hand-back", _WORKS,
        _("{where}: {subject} is in charge since {time}, and must hand it back to {by}."),
        _("{subject} is in charge"),
        _("A person in charge of a closed track"), _("{subject} is in charge of the closed track"),
        protocol=3)
    WORKS = "works", Row(
        "H2", "works", "close-track", "open-track and agree", _WORKS,
        _("{where}: closed since {time}, by {by} ({subject}). Missing: an agreed reopening."),
        _("closed: {subject}"))
    OBSTRUCTION = "obstruction", Row(
        "H2", "obstructed", "E 376 with obstructed tracks", "open-track and agree", _OBSTRUCTED,
        _("{where}: reported obstructed by train {train} at {time}. Missing: an agreed reopening."),
        _("obstructed, reported by {train}"),
        _("An obstruction that a driver reported"), _("train {train} reports an obstruction"))
    FOULED = "fouled", Row(
        "H4", "obstructed", "E 376 with rubric 56 or 64", f"its train's {_OUT}",
        _OBSTRUCTED | _terms(When.ALWAYS, Move.ON_SIGHT) | {
            Move.RESTART: (When.SAME_TRAIN, When.COUPLED, When.WAITING)},
        _("{where}: kept free for train {train} on the next track, since {time}. "
          "Missing: that train's D."),
        _("kept free for {train}"),
        _("A track kept free for a train beside it"),
        _("train {train} needs the next track free"), sent_as="obstruction")
    RUNAWAY = "runaway", Row(
        "H3", "danger", "SOS2, SOS3 or SOS5", "all-clear and agree",
        _UNDER_WAY | {Move.ON_SIGHT: (When.TO_THE_WRECK,), Move.RESTART: (When.SAME_TRAIN,)},
        _("{where}: emergency since {time}, from {by}: “{alarm}” "
          "Missing: an all clear, agreed with {post}."),
        _("{train}: {alarm}"))
    POINTS = "points", Row(
        "P4", "locked", "Ba", "Da and Daz",
        {Move.ASK: (When.TOLD,), Move.POINTS: (When.SAME_SIDING,),
         Move.REPORT_OUT: (When.TOLD, When.OTHER_TRACK)},
        _("{siding} has the Ba of {by} since {time}. Missing: Da and Daz."),
        _("{post} may work its points or bridge"),
        _("Points or a bridge released"), _("{siding} has the Ba of {post}"), locks=True)
    COLLAR = "collar", Row(
        "P2", "locked", "F, or a collar by hand", "D and Dz, or taking it off",
        _BESIDE_IT | _terms(When.ALWAYS, Move.ON_SIGHT),
        _("There is a collar on the signal lever towards {post} since {time}."),
        _("collar on the lever"), locks=True)
    STANDING = "standing", Row(
        "T1", "standing", "a vehicle on a running line at the post",
        "its C, gone, or here with another place",
        _BESIDE_IT | dict.fromkeys(LEAVING, (When.SAME_TRAIN, When.JUST_DIVIDED))
        | {Move.ON_SIGHT: (When.SAME_TRAIN, When.JUST_DIVIDED, When.FETCHING)})
    ASKED = "asked", Row(
        "", "asked", "A or Am", "its answer",
        _terms(When.ALWAYS, Move.REPORT_OUT, Move.ENTER, Move.RESTART)
        | _terms(When.OPPOSING, Move.ASK, Move.ORDER, Move.ON_SIGHT, Move.POINTS, Move.PROTECT))
    ACCEPTED = "accepted", Row(
        "", "accepted", "B", "C, or E and Ez",
        _UNDER_WAY | _terms(When.RESTATED, Move.ASK, Move.GIVE)
        | _terms(When.OWN_WAY, Move.ENTER, Move.ORDER) | _terms(When.SAME_TRAIN, Move.RESTART))
    CANCELLING = "cancelling", Row("B9", "cancelling", "E on an A or Am", "Ez", _UNDER_WAY)
    OCCUPIED = "occupied", Row("", "occupied", "C", _OUT, _IN_SECTION)
    SHUNT = "shunt", Row(
        "", "shunt", "Bm", "Dm and Dmz",
        _UNDER_WAY | _terms(When.SAME_TRAIN, Move.POINTS, Move.RESTART)
        | _terms(When.STRANDED, Move.ON_SIGHT, Move.PROTECT))
    LEAVE = "leave", Row(
        "H5", "accepted", "assist", "its train's C, decline, or E and Ez",
        _UNDER_WAY | _ON_SIGHT_TOO | {Move.RESTART: (When.SAME_TRAIN, When.WORKS_TRAINS)},
        _("{where}: train {train} is to enter on sight, as {by} asked at {time}. "
          "Missing: its S 422 and C, or E."),
        _("{train}: on sight"))
    ORDER = "order", Row(
        "F2", "accepted", "S 422 or S 421", "its train's D and Dz, or voiding the form",
        _UNDER_WAY | _ON_SIGHT_TOO | _terms(When.OWN_WAY, Move.ENTER, Move.ORDER),
        _("{where}: train {train} has an order of {by} to pass the signal, since {time}."),
        _("{train}: order to pass the signal"),
        _("An order to pass a signal, in a driver's hands"),
        _("train {train} has an order of {post} to pass the signal"))
    SIGNAL = "signal", Row(
        "P7", "accepted", "Sg for a signal into the section", "Sa and Saz",
        _UNDER_WAY | _terms(When.OWN_WAY, Move.ENTER, Move.ORDER),
        _("Signal {signal} was ordered clear for train {train} at {time}. Missing: Sa and Saz."),
        _("signal {subject} ordered clear"),
        _("A signal ordered clear"), _("signal {signal} is ordered clear for train {train}"))
    DISTRESS = "distress", Row(
        "H4", "distress", "E 376, SOS4 or radio code 4", "E 377, S 422, or taking the train out",
        _terms(When.ALWAYS, Move.ON_SIGHT, Move.RESTART, Move.PROTECT)
        | _terms(When.MAY_BE_OUT, Move.REPORT_OUT),
        _("{where}: train {train} is in distress since {time}, recorded by {by}. "
          "It moves only on an E 377 or S 422, or with assistance."),
        _("{train} in distress"), _("A train in distress"), _("train {train} is in distress"))
    EMERGED = "emerged", Row(
        "H7", "occupied", "any other report of a train in the section", _OUT, _IN_SECTION,
        _("{where}: train {train} is in the section without a C, since {time}. Missing: its D."),
        None,
        _("A train in the section without a C"), _("train {train} is in the section without a C"))
    PART = "part", Row(
        "V2", "occupied", "divide, or E 376 for a rear part", f"join, {_OUT}", _IN_SECTION,
        _("{where}: {train}, a part of a train, stands in the section since {time}. "
          "It must be joined to a train, or reported out."),
        _("{train}: part of a train"),
        _("A part of a train"), _("{train}, a part of a train, stands in the section"),
        sent_as="emerged")
    WAGONS = "wagons", Row(
        "V3", "occupied", "wagons", f"join, {_OUT}", _IN_SECTION,
        _("{where}: wagons {train} stand in the section since {time}. They must be fetched."),
        _("{train}: wagons"),
        _("Wagons left in the section"), _("wagons {train} stand in the section"),
        sent_as="emerged")
    EXAMINE = "examine", Row(
        "H8", "", "SOS1", "the report on an E 375, or all-clear and agree", {},
        _("Train {train} must be stopped and examined, as {by} asked at {time}. "
          "Missing: the report on an E 375, or an agreed all clear."),
        _("{train}: stop and examine"), on_train=(Move.ASK, Move.ENTER, Move.ORDER))
    PRESENT = "present", Row(
        "T2", "occupied", "a vehicle at the post, off the running lines",
        "its C, gone, or here with another place",
        _ON_STATION_TRACK | _terms(When.SAME_TRAIN, Move.RECEIVE))
    PROMISED = "promised", Row(
        "T2", "accepted", "I or Io", "its train's D, or cancelling it",
        _ON_STATION_TRACK | _terms(When.SAME_TRAIN, Move.RECEIVE, Move.PROTECT),
        _("Track {track} is promised to train {train} since {time}."))
# fmt: on


KINDS = {kind.value: kind for kind in HoldKind}
ROWS = {kind: kind.row for kind in HoldKind}
# The holds that one post's book makes alone, and that it tells to the other.
SHARED = tuple(kind for kind in HoldKind if kind.row.told)
DOUBTS = (HoldKind.DISPUTE, HoldKind.COPY)
# A vehicle in a section that has no C; with or without one; and at the post.
UNANNOUNCED = (HoldKind.EMERGED, HoldKind.PART, HoldKind.WAGONS)
IN_SECTION = (HoldKind.OCCUPIED, *UNANNOUNCED)
AT_THE_POST = (HoldKind.STANDING, HoldKind.PRESENT)
CLOSURES = (HoldKind.WORKS, HoldKind.IN_CHARGE, HoldKind.OBSTRUCTION)
