"""What a post knows. Everything here is immutable, and derived from the journal."""

from __future__ import annotations

from typing import Annotated

from msgspec import Meta, Struct

from blokpost.rules.announcements import ENTERING, NEGATIVE
from blokpost.times import LATEST

# The bounds hold wherever these are decoded, so also for what a neighbour sends.
Word = Annotated[str, Meta(max_length=60, pattern="^[^\x00-\x1f\x7f-\x9f\ufffe\uffff]*\\Z")]
Instant = Annotated[int, Meta(ge=0, le=LATEST)]
Number = Annotated[int, Meta(ge=0, le=100)]

MOST_LISTED = 20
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


NO_DETAILS = Details()


class Ref(Record, frozen=True):
    """Names a standing exchange in a way that both posts, and the telephone, understand."""

    announcer: Word
    code: Word
    number: Number
    train: Word = ""


class Claim(Record, frozen=True, order=True):
    """One thing that stands between two posts, in a statement that settles a dispute (N3)."""

    code: Word
    announcer: Word
    train: Word = ""
    signal: Word = ""
    rail: Word = ""


class Difference(Record, frozen=True):
    """A line as one post has it, and as the post that spoke has it. Either may be absent."""

    hearer: Word
    heard: Word
    written: Word


Claims = Annotated[tuple[Claim, ...], Meta(max_length=MOST_LISTED)]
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


class Spot(Record, frozen=True):
    """A line in one of our own books: its place from 0, and its printed number."""

    book: str
    index: int
    number: int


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
    # For an E: what it cancels.
    target: Ref | None = None
    # An E stands against it and waits for its Ez.
    cancelled: bool = False
    # Ended by its D, Dm, Da or Sa; kept in case that is cancelled.
    done: bool = False
    # It was ended, and the ending was cancelled: it restricts again but permits nothing.
    revived: bool = False
    # This post has sent the train on with its own C.
    onward: bool = False
    invited: bool = False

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
        return self.answer in NEGATIVE

    @property
    def agreed(self) -> bool:
        return bool(self.answer) and not self.refused

    @property
    def permits(self) -> bool:
        return self.agreed and not (self.flag or self.cancelled or self.revived)

    @property
    def enters(self) -> bool:
        return self.code in ENTERING and bool(self.train and self.rail)


class Mark(Record, frozen=True):
    """Something that this post alone keeps in mind: a collar, a standing train, an order."""

    kind: str
    at: int
    peer: str = ""
    train: str = ""
    subject: str = ""
    # The form in the register that it comes from.
    form: int = 0
    # For an S 422: the track that it admits to.
    rail: str = ""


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


class Dispute(Record, frozen=True):
    peer: str
    at: int
    cause: str
    differences: tuple[Difference, ...] = ()
    ours: tuple[Claim, ...] | None = None
    theirs: tuple[Claim, ...] | None = None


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

    def member(self, name: str) -> Member | None:
        return next((m for m in self.staff if m.name.casefold() == name.casefold()), None)

    def dispute(self, peer: str) -> Dispute | None:
        return next((dispute for dispute in self.disputes if dispute.peer == peer), None)

    def book(self, key: str) -> BookState:
        return next(book for book in self.books if book.key == key)


def label(code: str, details: Details) -> str:
    """The conventional letters, with signal and aspect as in "S1z A3" (§II.D.2)."""
    if code in ("S", "Sz"):
        code = f"S{details.aspect}{code[1:]}"
    return f"{code} {details.signal}" if details.signal and code != "X" else code
