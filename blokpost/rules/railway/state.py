"""What a post knows. Everything here is immutable, and follows from the journal."""

from __future__ import annotations

from enum import StrEnum
from typing import Self

from msgspec.structs import asdict

from blokpost.rules.announcements import NEGATIVE
from blokpost.rules.railway.records import (
    LINES_A_VOLUME,
    NO_DETAILS,
    Claim,
    Details,
    Difference,
    Message,
    Place,
    Record,
    Ref,
    Restriction,
    Spot,
    Whereabouts,
)
from blokpost.rules.railway.survey import Survey


class MarkKind(StrEnum):
    """The marks that hold no track. Any `HoldKind` can be a mark too."""

    AT_SIGNAL = "at-signal"
    RADIO = "radio"
    # A radio message that is sent and not yet read back.
    UNREPEATED = "unrepeated"
    # A radio alarm, and a train that has been told that its danger is over.
    ALARM = "radio-alarm"
    OUT_OF_ALARM = "out-of-alarm"
    JOINED = "joined"
    # A post beside this closed one has closed too, and `subject` works beyond it.
    CLOSED = "closed"
    WRONG_LINE = "wrong-line"
    # Assistance has gone in to this train, and may take it out.
    HELPED = "helped"


class Mark(Record, frozen=True):
    """What stands without an exchange, and is no vehicle: a collar, an order, an obstruction."""

    kind: str
    at: int
    # The far post of its section.
    peer: str = ""
    train: str = ""
    # A signal, a siding, a person, the nature of a report, a helper, or where an order ends.
    subject: str = ""
    # The form that it comes from, in the register of the post that made it.
    form: int = 0
    rail: str = ""
    # The post that made it, if that is not this one: `peer`, or a cabin or office of ours.
    by: str = ""
    on_sight: bool = False
    heard: bool = False
    # Instead of a rail: a station track of this post.
    track: str = ""
    # The post at which the helper has come out.
    out_at: str = ""

    @property
    def theirs(self) -> bool:
        return bool(self.by) and self.by == self.peer


class Vehicle(Record, frozen=True):
    """A train, a part of one, or wagons, at one place."""

    train: str
    at: int
    place: Place = Place()
    # In a section: whether it goes away from this post; None if nobody knows, or it stands.
    outward: bool | None = None
    # We have it there on the neighbour's word alone, and perhaps by telephone.
    theirs: bool = False
    heard: bool = False
    # Something other than its C says that it is there.
    seen: bool = False
    origin: str = ""
    destination: str = ""
    # The number under which it came.
    formerly: str = ""
    # The D or `returned` that brought it to the post, with which it goes back.
    line: Spot | None = None
    # "part" or "wagons" for what cannot move by itself, and the train that it was part of.
    kind: str = ""
    part_of: str = ""
    # It is at the post only because its C was cancelled.
    in_doubt: bool = False

    @classmethod
    def of(cls, known: Whereabouts) -> Self:
        return cls(**asdict(known))

    @property
    def key(self) -> tuple[str, Place, bool | None, bool]:
        return self.train, self.place, self.outward, self.theirs

    @property
    def is_placed(self) -> bool:
        """At the post: whether anybody has said on which track."""
        return bool(self.place.track or self.place.side)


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
    # The marks that fall if it is cancelled, and those that its answer ends.
    marks: tuple[Mark, ...] = ()
    ends: tuple[Mark, ...] = ()
    # Where the train was that it reports as having moved.
    moved: tuple[Vehicle, ...] = ()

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
        return self.code == "C" and bool(self.train and self.rail)


class Heard(Record, frozen=True):
    """Taken by telephone, and still to arrive over the link (N2)."""

    peer: str
    message: Message
    # A statement that both signed by telephone has dealt with it.
    settled: bool = False


class Dispute(Record, frozen=True):
    peer: str
    at: int
    cause: str
    differences: tuple[Difference, ...] = ()
    ours: tuple[Claim, ...] | None = None
    theirs: tuple[Claim, ...] | None = None
    # His statement was taken by telephone.
    heard: bool = False
    # What each post last told the other of its own book.
    our_book: tuple[Claim, ...] | None = None
    their_book: tuple[Claim, ...] | None = None


class Registered(Record, frozen=True):
    """A speed limit or fault under this post's own number, with the posts that know of it."""

    number: int
    # When it was last changed.
    at: int
    what: Restriction
    told: tuple[str, ...] = ()
    # The trains that may have the hot box since its own was renumbered, joined or divided.
    heirs: tuple[str, ...] = ()

    @property
    def trains(self) -> tuple[str, ...]:
        return self.what.train, *self.heirs


class Briefing(Record, frozen=True):
    """A train has its order for something in the register, or a keeper has been warned of it."""

    train: str
    at: int
    # It is used up when the train is "sent" on, is "in" at this post, or is "out" at the next.
    until: str
    number: int = 0
    form: int = 0
    crossing: str = ""


class BookState(Record, frozen=True):
    key: str
    type: str
    number: int
    first: tuple[int, ...] = ()
    count: int = 0
    # The numbers of the last hundred lines: enough for a slot series, and to void a line.
    recent: tuple[int, ...] = ()
    signed_volume: int = 0

    @property
    def volume(self) -> int:
        """The volume, from 1, in which the next line will stand."""
        return self.count // LINES_A_VOLUME + 1


class Member(Record, frozen=True):
    name: str
    chief: bool
    pin: str
    # Wrong PINs since the last right one, and when the latest was.
    failures: int = 0
    failed_at: int = 0
    # As in `StaffChanged`.
    passed: str | None = None
    published: bool = False


class Wait(Record, frozen=True):
    """A waiting time that the regulation prescribes (M5)."""

    kind: str
    at: int
    until: int
    train: str = ""
    signal: str = ""


class Edition(Record, frozen=True):
    """The latest change to the local instruction. Its text stays in the journal."""

    at: int
    chief: str
    length: int
    # The lines of the entries that hold it.
    spots: tuple[Spot, ...]
    # Somebody has signed on since.
    taken_over: bool = False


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
    # Those who have left the line's staff, in small letters.
    departed: tuple[str, ...] = ()
    # When the list was last emptied from the command line.
    staff_reset: int = 0
    in_force: tuple[str, ...] = ()
    # Put back from a backup, and the neighbours have not been told yet.
    restored: bool = False
    # The neighbours who may know of holds that we have lost, until we have had their books.
    behind: tuple[str, ...] = ()
    # The posts that have been told of the latest restore; None if there never was one.
    warned: tuple[str, ...] | None = None
    # What each neighbour has been told of the holds that only this post's book makes (H1).
    told: tuple[tuple[str, Claim], ...] = ()
    # The latest exchanges that E took away. An answer to one may still be under way.
    withdrawn: tuple[Exchange, ...] = ()
    # When a statement was agreed with each post, until anything more is announced.
    settled: tuple[tuple[str, int], ...] = ()
    survey: Survey = Survey()
    # The table of places. Only `vehicles.move` changes it.
    vehicles: tuple[Vehicle, ...] = ()
    # The latest marks that a form has ended, each with that form.
    lifted: tuple[tuple[int, Mark], ...] = ()
    # After an upgrade or a restore, nobody has yet compared the vehicles with what he sees.
    unchecked: bool = False
    # The posts whose time, as last told by telephone, was off: when, and by how many minutes (K9).
    clocks: tuple[tuple[str, int, int], ...] = ()
    # The speed limits and faults that stand, and how many there have ever been.
    register: tuple[Registered, ...] = ()
    registered: int = 0
    # The latest that have ended, so that a letter which was held up does not bring one back.
    struck_off: tuple[Registered, ...] = ()
    briefings: tuple[Briefing, ...] = ()
    waits: tuple[Wait, ...] = ()
    instruction: Edition | None = None

    def member(self, name: str) -> Member | None:
        return next((m for m in self.staff if m.name.casefold() == name.casefold()), None)

    def dispute(self, peer: str) -> Dispute | None:
        return next((dispute for dispute in self.disputes if dispute.peer == peer), None)

    def book(self, key: str) -> BookState:
        return next(book for book in self.books if book.key == key)


class FiledForm(Record, frozen=True):
    """A form as the register has it. The register is on disk, not in the state."""

    serial: int
    at: int
    kind: str
    values: dict[str, str]
    spot: Spot
    peer: str
    follows: int
    voided: bool
    prints: int
    followed: bool
    track: str = ""
