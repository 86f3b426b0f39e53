"""The entries that held the rules' conclusions. The others are the same today."""

from __future__ import annotations

from blokpost.books.format2.state import Exchange, Mark, Stay
from blokpost.rules.railway.entries import (
    Answered,
    BookOpened,
    BookSigned,
    ClockSet,
    Copied,
    Fact,
    FormPrinted,
    Overtaken,
    PinTried,
    Recognised,
    Remark,
    Restored,
    Said,
    Setup,
    Signature,
    Spoken,
    StaffChanged,
    Stated,
    Told,
)
from blokpost.rules.railway.records import Spot


class Announced(Spoken, frozen=True, kw_only=True, tag="announced"):
    spot: Spot
    # How long the announcement had been under way when it was written here.
    age: int = 0
    flag: str = ""
    # The marks that it puts in force, and those that its answer will end (None in format 1).
    marks: tuple[Mark, ...] = ()
    ends: tuple[Mark, ...] | None = None
    # It reached us only after the E that took it back.
    withdrawn: bool = False
    # The train that it brings to this post, or promises a track.
    stay: Stay | None = None


class Settled(Fact, frozen=True, tag="settled"):
    """Both signed the same. Each claim takes a line and replaces what stood before."""

    peer: str
    standing: tuple[Exchange, ...]
    spot: Spot
    by_link: bool
    # The marks that it struck. In format 1 this is None, and they went with their trains.
    ends: tuple[Mark, ...] | None = None


class FormIssued(Fact, frozen=True, tag="form"):
    """F11. `marks` are what it puts in force, `ends` what it lifts."""

    serial: int
    kind: str
    values: dict[str, str]
    spot: Spot
    peer: str = ""
    follows: int = 0
    marks: tuple[Mark, ...] = ()
    ends: tuple[Mark, ...] = ()


class FormVoided(Fact, frozen=True, tag="form-voided"):
    serial: int
    reason: str
    spot: Spot
    strikes: Spot
    restores: tuple[Mark, ...] = ()
    follows: int = 0


class Marked(Fact, frozen=True, tag="marked"):
    mark: Mark
    on: bool = True


class Placed(Fact, frozen=True, tag="placed"):
    """Where a train at this post now is, and under which number. Without a stay, it has gone."""

    train: str
    stay: Stay | None = None


Entry = (
    Setup
    | BookOpened
    | BookSigned
    | Signature
    | Announced
    | Answered
    | Told
    | Remark
    | Marked
    | Placed
    | Stated
    | Settled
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
)
