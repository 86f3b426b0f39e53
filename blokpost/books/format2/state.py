"""What a post knew. A checkpoint of version 2 is this `State`."""

from __future__ import annotations

from enum import StrEnum

from blokpost.books.format2.codes import NEGATIVE
from blokpost.rules.railway.records import (
    NO_DETAILS,
    Claim,
    Details,
    Record,
    Ref,
    Spot,
)
from blokpost.rules.railway.state import BookState, Dispute, Heard, Member


class MarkKind(StrEnum):
    """The values are stored, and sent as the codes of claims."""

    COLLAR = "collar"
    STANDING = "standing"
    RADIO = "radio"
    JOINED = "joined"
    ORDER = "order"
    WRONG_LINE = "wrong-line"
    # An order to run on sight, in format 1.
    ASSISTANCE = "assistance"
    DISTRESS = "distress"
    # Assistance has gone in to this train, and may take it out.
    HELPED = "helped"
    PROTECTION = "protection"
    OBSTRUCTION = "obstruction"
    EMERGED = "emerged"
    # The neighbour's signal that is ordered clear, and the points that he has released.
    SIGNAL = "signal"
    POINTS = "points"


class Mark(Record, frozen=True):
    """What stands without an exchange: a collar, an order, a protection."""

    kind: MarkKind
    at: int
    # The far post of its section.
    peer: str = ""
    train: str = ""
    # A signal, a siding, the nature of a report, or the post that a train or its order runs to.
    subject: str = ""
    # The form that it comes from, in the register of the post that made it.
    form: int = 0
    rail: str = ""
    # The post that made it, if that is not this one: `peer`, or a cabin or office of ours.
    by: str = ""
    on_sight: bool = False
    heard: bool = False

    @property
    def theirs(self) -> bool:
        return bool(self.by) and self.by == self.peer

    @property
    def orders_on_sight(self) -> bool:
        return self.on_sight or self.kind is MarkKind.ASSISTANCE


class Exchange(Record, frozen=True):
    """An announcement with its answer, for as long as it matters."""

    peer: str
    mine: bool
    ref: Ref
    spot: Spot
    at: int
    # By our own clock: when it was announced or, once answered, when that was.
    since: int
    details: Details = NO_DETAILS
    # The track of a section that it concerns, as `Scene.rail` names it.
    rail: str = ""
    answer: str = ""
    # The rule that it broke. A flagged exchange holds the track but permits nothing.
    flag: str = ""
    # What an E cancels, or an ending ends.
    target: Ref | None = None
    # For an E that was heard: the line that it named, whether or not this book has it.
    named: Ref | None = None
    # An E stands against it and waits for its Ez.
    cancelled: bool = False
    # Ended by its D, Dm, Da or Sa; kept in case that is cancelled.
    done: bool = False
    # It was ended, and the ending was cancelled: it restricts again but permits nothing.
    revived: bool = False
    # This post has sent the train on with its own C.
    onward: bool = False
    invited: bool = False
    # Sl, Sg: the B that it rested on is used or gone. Any line: it stands by a statement.
    lapsed: bool = False
    # The marks that fall if it is cancelled, and those that its answer ends (None in format 1).
    marks: tuple[Mark, ...] = ()
    ends: tuple[Mark, ...] | None = None

    @property
    def code(self) -> str:
        return self.ref.code

    @property
    def train(self) -> str:
        return self.ref.train

    @property
    def waiting(self) -> bool:
        return not self.answer and not self.cancelled

    @property
    def refused(self) -> bool:
        # A track is closed whatever the neighbour thinks of it.
        return self.answer in NEGATIVE and self.code != "close-track"

    @property
    def agreed(self) -> bool:
        return bool(self.answer) and not self.refused

    @property
    def permits(self) -> bool:
        return self.agreed and not (self.flag or self.cancelled or self.revived)

    @property
    def enters(self) -> bool:
        # In format 1, a train that passed the signal at danger was an ordinary occupant.
        passed = self.code == "SOS5" and not (self.details.lasting or self.details.notice)
        return (self.code == "C" or passed) and bool(self.train and self.rail)


class Stay(Record, frozen=True):
    """A train at this post, or one to which a reception track is promised (rules T1, T2)."""

    train: str
    at: int
    # Its station track, and the side on whose running line it stands.
    track: str = ""
    towards: str = ""
    origin: str = ""
    destination: str = ""
    # It has its I or Io, and has yet to arrive.
    expected: bool = False
    # The I, D or `returned` that made it, with which it falls.
    made_by: Spot | None = None
    # Its C. It is kept for as long as an E could bring the train back.
    departure: Spot | None = None
    # The number under which it came.
    formerly: str = ""

    @property
    def placed(self) -> bool:
        return bool(self.track or self.towards)


class State(Record, frozen=True):
    books: tuple[BookState, ...] = ()
    on_duty: str = ""
    # Those who signed on here, latest first.
    names: tuple[str, ...] = ()
    exchanges: tuple[Exchange, ...] = ()
    marks: tuple[Mark, ...] = ()
    # How many forms the register holds, and the last number that it gave out (F3).
    forms: int = 0
    order_number: int = 0
    heard: tuple[Heard, ...] = ()
    disputes: tuple[Dispute, ...] = ()
    staff: tuple[Member, ...] = ()
    # Put back from a backup, and the neighbours have not been told yet.
    restored: bool = False
    # The neighbours who may know of holds that we have lost, until we have had their books.
    behind: tuple[str, ...] = ()
    # What each neighbour has been told of the holds that only this post's book makes (H1).
    told: tuple[tuple[str, Claim], ...] = ()
    # The latest exchanges that E took away. An answer to one may still be under way.
    withdrawn: tuple[Exchange, ...] = ()
    # When a statement was agreed with each post, until anything more is announced.
    settled: tuple[tuple[str, int], ...] = ()
    stays: tuple[Stay, ...] = ()
    # The posts whose time, as last told by telephone, was off: when, and by how many minutes (K9).
    clocks: tuple[tuple[str, int, int], ...] = ()
    # Only for `opening.py`: the latest marks that forms have ended. 0.2.0 did not store this.
    lifted: tuple[tuple[int, Mark], ...] = ()

    def member(self, name: str) -> Member | None:
        return next((m for m in self.staff if m.name.casefold() == name.casefold()), None)

    def dispute(self, peer: str) -> Dispute | None:
        return next((dispute for dispute in self.disputes if dispute.peer == peer), None)

    def book(self, key: str) -> BookState:
        return next(book for book in self.books if book.key == key)
