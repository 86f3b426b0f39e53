"""The entries of the journal. Each says what was reported; `effects.py` says what follows.

These are stored: add fields with defaults, and never rename or remove one.
"""

from __future__ import annotations

from blokpost.rules.railway.records import (
    Claim,
    Message,
    Place,
    Record,
    Restriction,
    Spot,
    Whereabouts,
)
from blokpost.rules.railway.survey import Survey


class Fact(Record, frozen=True, tag_field="entry"):
    at: int


class Setup(Fact, frozen=True, tag="setup"):
    """Whose books these are. The first entry, written again when a name changes."""

    post: str
    post_name: str
    line_name: str
    line_number: str
    timezone: str
    exercise: bool = False
    # Each post's id and name; and each section's ends, with the names of its tracks.
    posts: tuple[tuple[str, str], ...] = ()
    sections: tuple[tuple[str, str, tuple[str, ...]], ...] = ()


class BookOpened(Fact, frozen=True, tag="book-opened"):
    key: str
    type: str
    number: int
    title: str
    first: tuple[int, ...] = ()


class BookSigned(Fact, frozen=True, tag="book-signed"):
    key: str
    volume: int
    chief: str


class Signature(Fact, frozen=True, tag="signature"):
    name: str
    starts: bool
    spots: tuple[Spot, ...]
    # Signed on without a PIN that the staff list asks for.
    emergency: bool = False
    # What he was shown at the handover, and signed for.
    taken_over: tuple[str, ...] = ()
    # He is not, or no longer, passed for this post.
    unpassed: bool = False


class StaffChanged(Fact, frozen=True, tag="staff"):
    """`chief` is empty if the list was reset from the command line. `pin` is a hash."""

    name: str
    role: str
    chief: str
    pin: str = ""
    # The last day on which he is passed for this post: "" if he is not, None if nobody keeps that.
    passed: str | None = None
    # It comes from the line's list, and not from this post's own.
    published: bool = False


class PinTried(Fact, frozen=True, tag="pin"):
    """A wrong PIN, or the right one after wrong ones."""

    name: str
    right: bool = False


class Restored(Fact, frozen=True, tag="restored"):
    """Everything before this came from a backup."""


class Spoken(Fact, frozen=True, kw_only=True):
    peer: str
    mine: bool
    message: Message
    heard: bool = False
    # Heard from a post that has a link, which will bring the same words again.
    awaited: bool = False
    # Written on paper at the time, and copied in from the neighbour's record (N5).
    copied: bool = False
    # By how many minutes the time that he gave on the telephone was ahead of ours (K9).
    skew: int | None = None


class Announced(Spoken, frozen=True, kw_only=True, tag="announced"):
    spot: Spot
    # How long the announcement had been under way when it was written here.
    age: int = 0
    flag: str = ""
    # It reached us only after the E that took it back.
    withdrawn: bool = False


class Answered(Spoken, frozen=True, kw_only=True, tag="answered"):
    spot: Spot
    # For an Ez: the line that is now cancelled.
    strikes: Spot | None = None
    flag: str = ""


class Told(Spoken, frozen=True, kw_only=True, tag="told"):
    """A word outside the block announcements, such as an invitation. It takes no line."""


class Stated(Spoken, frozen=True, kw_only=True, tag="stated"):
    """A signalman's signed statement of what the section holds (N3)."""

    spot: Spot
    # It lists every hold with its track, which in format 1 it did not.
    in_full: bool = False


class Restated(Record, frozen=True):
    """The line that a claim takes when it is agreed."""

    spot: Spot
    claim: Claim
    mine: bool
    train: str = ""


class Agreed(Fact, frozen=True, tag="agreed"):
    """Both signed the same statement. Its lines replace those that stood before."""

    peer: str
    spot: Spot
    by_link: bool
    lines: tuple[Restated, ...] = ()
    struck: tuple[Claim, ...] = ()


class Recognised(Fact, frozen=True, tag="recognised"):
    """What was heard is no longer awaited from the link: it came, or it is in dispute."""

    peer: str
    heard: Message
    # The neighbour's own record of it.
    written: Message | None = None


class Overtaken(Fact, frozen=True, tag="overtaken"):
    """The link brought this after a statement, agreed by telephone, had dealt with it."""

    peer: str
    message: Message


class Said(Fact, frozen=True, tag="said"):
    """The signalman has telephoned what the link could not tell this neighbour."""

    peer: str


class Copied(Fact, frozen=True, tag="copied"):
    """N5: he has checked the neighbour's record against his paper, and it was right or not."""

    peer: str
    right: bool


class ClockSet(Fact, frozen=True, tag="clock-set"):
    """The computer's clock went back, from `was`."""

    was: int


class Remark(Fact, frozen=True, tag="remark"):
    """A line of text (K7). `subject` is a seal's number, or the chief who voids a line."""

    kind: str
    text: str
    spot: Spot
    subject: str = ""
    strikes: Spot | None = None
    flag: str = ""
    train: str = ""
    # The limit or fault that it begins, changes or ends. `subject` is then the post that told us.
    restriction: Restriction | None = None
    # How it was mended, or who published it.
    note: str = ""


class FormIssued(Fact, frozen=True, tag="form"):
    """F11. `peer` is the far post of the section that it is for."""

    serial: int
    kind: str
    values: dict[str, str]
    spot: Spot
    peer: str = ""
    follows: int = 0
    # The forms that are its earlier stages.
    stages: tuple[int, ...] = ()
    # The track that its train is on, or is ordered onto; the tracks that it protects or reports
    # obstructed; or, instead, the station track.
    rail: str = ""
    rails: tuple[str, ...] = ()
    track: str = ""
    # An order: its signal, whether it is to run on sight, and where its run on the wrong line ends.
    signal: str = ""
    on_sight: bool = False
    until: str = ""
    # An E 376 of a divided train: the name of the rear part.
    part: str = ""


class FormVoided(Fact, frozen=True, tag="form-voided"):
    serial: int
    reason: str
    spot: Spot
    strikes: Spot
    follows: int = 0


class FormPrinted(Fact, frozen=True, tag="form-printed"):
    serial: int
    failed: bool = False


class Reported(Fact, frozen=True, tag="reported"):
    """What the signalman saw, was told or did. `what` is a key of `reports.EFFECTS`."""

    what: str
    train: str = ""
    place: Place = Place()
    # The new number, the new part, or the train that it is joined to or was left by.
    other: str = ""
    # A reason, a person or a radio code.
    text: str = ""


class Instructed(Fact, frozen=True, tag="instruction"):
    """A chief's local instruction, or a paragraph that he adds. Without text he withdraws it."""

    chief: str
    text: str
    spot: Spot
    adds: bool = False


class InForce(Fact, frozen=True, tag="in-force"):
    """These of the chief's instructions and limits have been written in the books, where due."""

    publications: tuple[str, ...]


class Opening(Fact, frozen=True, tag="opening"):
    """Today's rules begin here. In books that were upgraded, this is what stood."""

    survey: Survey
    standing: tuple[Whereabouts, ...] = ()


class Surveyed(Fact, frozen=True, tag="surveyed"):
    """The line's tracks have changed."""

    survey: Survey


Entry = (
    Setup
    | BookOpened
    | BookSigned
    | Signature
    | Announced
    | Answered
    | Told
    | Remark
    | Reported
    | Opening
    | Surveyed
    | Stated
    | Agreed
    | Recognised
    | Overtaken
    | Said
    | Copied
    | ClockSet
    | FormIssued
    | FormVoided
    | FormPrinted
    | StaffChanged
    | PinTried
    | Restored
    | InForce
    | Instructed
)
