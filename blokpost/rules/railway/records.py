"""The records that are stored and sent. Add fields with defaults, and never rename one."""

from __future__ import annotations

from typing import Annotated

from msgspec import Meta, Struct

from blokpost.rules.announcements import FIRST_SPOKEN, TABLE
from blokpost.rules.railway.holds import KINDS, HoldKind
from blokpost.times import LATEST

# The bounds hold wherever these are decoded, so also for what a neighbour sends.
PLAIN = "^[^\x00-\x1f\x7f-\x9f\ufffe\uffff]*\\Z"
Word = Annotated[str, Meta(max_length=60, pattern=PLAIN)]
Reason = Annotated[str, Meta(max_length=200, pattern=PLAIN)]
Instant = Annotated[int, Meta(ge=0, le=LATEST)]
Number = Annotated[int, Meta(ge=0, le=100)]

MOST_LISTED = 20
PROTOCOL = 3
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
    # An emergency message that holds until it is dealt with.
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
    # Not compared: a closure's reason, the post beyond an HS, the train that a C assists,
    # `ON_SIGHT` for an order, a finer kind than `code`, or where a struck vehicle is instead.
    reason: Reason = ""
    # In a statement: this no longer stands.
    struck: bool = False
    # An order whose train's B or C holds that track anyway.
    covered: bool = False

    @property
    def key(self) -> tuple[object, ...]:
        return self.code, self.announcer, self.train, self.signal, self.rail, self.number

    @property
    def spoken(self) -> tuple[str, str, str]:
        """What the telephone tells of it. A fouled track goes as an obstruction, and is none."""
        fouled = HoldKind.FOULED in (self.signal, self.reason) and self.code == HoldKind.OBSTRUCTION
        return HoldKind.FOULED.value if fouled else self.code, self.train, self.rail


ON_SIGHT = "on-sight"


class Difference(Record, frozen=True):
    """A line as one post has it, and as the post that spoke has it. Either may be absent."""

    hearer: Word
    heard: Word
    written: Word


Differences = Annotated[tuple[Difference, ...], Meta(max_length=MOST_LISTED)]


class Restriction(Record, frozen=True):
    """A speed limit, a B.A.V. or a fault, as one post tells it to another (R1 to R3)."""

    kind: Word
    # The track that it is on, or that its signal stands at.
    rail: Word = ""
    # The number of the published notice, the signal, or the level crossing.
    subject: Word = ""
    text: Reason = ""
    speed: Annotated[int, Meta(ge=0, le=999)] = 0
    # Distances along the line.
    start: Word = ""
    end: Word = ""
    # ISO dates: its first and last day, and the last day of its suspension.
    since: Word = ""
    until: Word = ""
    suspended: Word = ""
    # The post that its signal belongs to, and whether that is an entry signal.
    post: Word = ""
    inward: bool = False
    # The train that has it, or whose driver reported it; and where on it a hot box is.
    train: Word = ""
    side: Word = ""
    axle: Word = ""
    # How often it has been changed.
    revision: Annotated[int, Meta(ge=0, le=10**9)] = 0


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
    claims: tuple[Claim, ...] = ()
    concludes: bool = False
    # A notice that follows from what both posts know: it rings no bell and needs no call.
    quiet: bool = False
    # The receiver's own words, as the sender took them by telephone (N5).
    quoted: bool = False
    restriction: Restriction | None = None


class Spot(Record, frozen=True):
    """A line in one of our own books: its place from 0, and its printed number."""

    book: str
    index: int
    number: int


class Place(Record, frozen=True):
    """Where something is: in the section towards `peer` or, without that, at this post."""

    peer: str = ""
    rail: str = ""
    # At the post: a station track, or the running line on one side, outward unless `inward`.
    track: str = ""
    side: str = ""
    inward: bool = False


class Whereabouts(Record, frozen=True):
    """A vehicle as the books had it when they were upgraded."""

    train: str
    at: int
    place: Place
    outward: bool | None = None
    theirs: bool = False
    heard: bool = False
    seen: bool = False
    origin: str = ""
    destination: str = ""
    formerly: str = ""
    line: Spot | None = None


def protocol_of(message: Message) -> int:
    """The first protocol that has words for it."""
    if message.code in ("hold", "lifted"):
        return max(
            (KINDS[c.code].row.protocol for c in message.claims if c.code in KINDS), default=2
        )
    return max(FIRST_SPOKEN.get(message.code, 1), 1 + (message.details.own or message.quoted))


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
