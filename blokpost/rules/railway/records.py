"""What a post knows. Everything here is immutable, and derived from the journal."""

from __future__ import annotations

from enum import StrEnum
from typing import Annotated

from msgspec import Meta, Struct

from blokpost.rules.announcements import NEGATIVE, NEW_CODES, TABLE
from blokpost.times import LATEST

# The bounds hold wherever these are decoded, so also for what a neighbour sends.
PLAIN = "^[^\x00-\x1f\x7f-\x9f\ufffe\uffff]*\\Z"
Word = Annotated[str, Meta(max_length=60, pattern=PLAIN)]
Reason = Annotated[str, Meta(max_length=200, pattern=PLAIN)]
Instant = Annotated[int, Meta(ge=0, le=LATEST)]
Number = Annotated[int, Meta(ge=0, le=100)]

MOST_LISTED = 20
MOST_CLAIMS = 60
LINES_A_PAGE = 25
LINES_A_VOLUME = 100 * LINES_A_PAGE


class Record(Struct, frozen=True, omit_defaults=True):
    pass


class Details(Record, frozen=True):
    signal: Word = ""
    aspect: Word = ""
    track: Word = ""
    destination: Word = ""
    end: bool = False
    # F: the train stands at the signal, rather than being overdue.
    standing: bool = False
    # C: the train entered without B (N4).
    unasked: bool = False
    # HS: the post that takes over the other end of the joined section.
    beyond: Word = ""
    # Why a track is closed.
    reason: Reason = ""
    # An emergency message that holds until it is dealt with. Those of format 1 did not.
    lasting: bool = False
    # An emergency message that only informs: it is about no track, or the copy of one that is.
    notice: bool = False
    # The announcer of an emergency message has also told the open sidings and bridges.
    relayed: bool = False
    # C: it runs on sight, perhaps to assist a train; or it banks a train.
    on_sight: bool = False
    assists: Word = ""
    banks: Word = ""
    # Da: the post that the train has left towards, or that it is wholly inside the siding.
    leaves: Word = ""
    stays: bool = False
    # Sg: the track that the signal admits to.
    leads: Word = ""
    # E: what it cancels is one of our own entries.
    own: bool = False
    # C: the post beyond the next one up to which the train's wrong-line order runs.
    until: Word = ""
    # Which of its formulas was spoken, where annex I gives a choice.
    wording: Word = ""


NO_DETAILS = Details()


class Ref(Record, frozen=True):
    """Names a standing exchange in a way that both posts, and the telephone, understand."""

    announcer: Word
    code: Word
    number: Number
    train: Word = ""


class Claim(Record, frozen=True, order=True):
    """One thing that stands between two posts, as one tells it to the other (H1, N3)."""

    # An announcement's code, or the kind of a mark.
    code: Word
    announcer: Word
    train: Word = ""
    signal: Word = ""
    rail: Word = ""
    # The line or the form that made it, where that tells it from its like.
    number: Annotated[int, Meta(ge=0, le=10**9)] = 0
    # Not compared: a closure's reason, the post beyond an HS, the train that a C assists, or
    # `ON_SIGHT` for an order.
    reason: Reason = ""
    # In a statement: this no longer stands.
    struck: bool = False
    # An order whose train's B or C holds that track anyway.
    covered: bool = False

    @property
    def key(self) -> tuple[object, ...]:
        return self.code, self.announcer, self.train, self.signal, self.rail, self.number


ON_SIGHT = "on-sight"


class Difference(Record, frozen=True):
    """A line as one post has it, and as the post that spoke has it. Either may be absent."""

    hearer: Word
    heard: Word
    written: Word


Claims = Annotated[tuple[Claim, ...], Meta(max_length=MOST_CLAIMS)]
Differences = Annotated[tuple[Difference, ...], Meta(max_length=MOST_LISTED)]


class Message(Record, frozen=True):
    """What one post tells another. `number` is the sender's line, `at` is by his clock."""

    code: Word
    at: Instant
    number: Number = 0
    train: Word = ""
    details: Details = NO_DETAILS
    rail: Word = ""
    # The exchange that this message opens or answers.
    ref: Ref | None = None
    # The exchange that an E cancels, or that a receipt acknowledges.
    target: Ref | None = None
    # For "dispute": why, and the lines that differ.
    cause: Word = ""
    differences: Differences = ()
    # For "settle": what stands, and whether the neighbour had already signed the same.
    claims: Claims = ()
    concludes: bool = False
    # A notice that follows from what both posts know: it rings no bell and needs no call.
    quiet: bool = False
    # The receiver's own words, as the sender took them by telephone (N5).
    quoted: bool = False


class Spot(Record, frozen=True):
    """A line in one of our own books: its place from 0, and its printed number."""

    book: str
    index: int
    number: int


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


class FiledForm(Record, frozen=True):
    """A form as the register has it. The register is on disk, not in the state."""

    serial: int
    at: int
    kind: str
    values: dict[str, str]
    spot: Spot
    peer: str
    follows: int
    ends: tuple[Mark, ...]
    voided: bool
    prints: int
    followed: bool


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

    def member(self, name: str) -> Member | None:
        return next((m for m in self.staff if m.name.casefold() == name.casefold()), None)

    def dispute(self, peer: str) -> Dispute | None:
        return next((dispute for dispute in self.disputes if dispute.peer == peer), None)

    def book(self, key: str) -> BookState:
        return next(book for book in self.books if book.key == key)


def is_new(message: Message) -> bool:
    """Whether protocol 1 has no words for it."""
    return message.code in NEW_CODES or message.details.own or message.quoted


def is_unasking(message: Message) -> bool:
    """An answer, receipt, invitation or statement: no reply will show that it was heard."""
    asks = message.code in TABLE and TABLE[message.code].answers
    spoken = bool(message.ref) or message.code in ("invite", "settle")
    return spoken and not (asks or message.quoted)


def label(code: str, details: Details) -> str:
    """The conventional letters, with signal and aspect as in "S1z A3" (§II.D.2)."""
    if code in ("S", "Sz"):
        code = f"S{details.aspect}{code[1:]}"
    return f"{code} {details.signal}" if details.signal and code != "X" else code
