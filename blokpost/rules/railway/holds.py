"""A hold: any reason why a track is not free (rule H1). `Scene.holds` is the one list of them."""

from __future__ import annotations

from enum import StrEnum
from typing import NamedTuple

from blokpost.rules.railway.state import Exchange, Mark
from blokpost.text import Text, _

# In the place of a track's name: both tracks of a double line.
ALL_TRACKS = "all"


class HoldKind(StrEnum):
    DISPUTE = "dispute"
    COPY = "copy"
    PROTECTION = "protection"
    WORKS = "works"
    OBSTRUCTION = "obstruction"
    RUNAWAY = "runaway"
    POINTS = "points"
    COLLAR = "collar"
    STANDING = "standing"
    ASKED = "asked"
    ACCEPTED = "accepted"
    CANCELLING = "cancelling"
    OCCUPIED = "occupied"
    EMERGED = "emerged"
    SHUNT = "shunt"
    LEAVE = "leave"
    ORDER = "order"
    SIGNAL = "signal"
    DISTRESS = "distress"
    EXAMINE = "examine"


class Lane(NamedTuple):
    """A track beside a post, whoever works its far end. A single track is both lanes."""

    side: str
    # Whether trains normally leave the post on it.
    outward: bool


class Hold(NamedTuple):
    kind: HoldKind
    # The post with which it stands.
    peer: str
    # The track as both posts name it, and as it lies here.
    rail: str
    lanes: frozenset[Lane]
    train: str
    at: int
    # The post that made it.
    by: str
    # The line or the mark that made it.
    source: Exchange | Mark | None = None
    # Whether its train goes away from this post; None if it has no direction, or none is known.
    outward: bool | None = None
    # A signal, a siding or a reason.
    subject: str = ""

    @property
    def theirs(self) -> bool:
        """Whether we have it only because the neighbour told us."""
        return isinstance(self.source, Mark) and self.source.theirs

    def far_post(self, post: str) -> str:
        """The other end of its track, seen from `post`; empty if it names no track."""
        return next((end for end in ends_of(self.rail) if end != post), "")


class Movement(NamedTuple):
    """A train or shunt that is asked for, accepted or in the section, by the block's own codes."""

    kind: HoldKind
    exchange: Exchange


def track_name(rail: str) -> str:
    """As a signalman types it, "4-5"; empty for a single track, or for all tracks."""
    return rail.replace(">", "-") if ">" in rail else ""


def spoken_track(track: str) -> Text:
    return _("all tracks") if track == ALL_TRACKS else _("track {track}", track=track)


def ends_of(rail: str) -> list[str]:
    return rail.replace(">", "=").split("=")


def other_track(rail: str) -> str:
    return ">".join(reversed(rail.split(">")))


def overlap(one: str, other: str) -> bool:
    """Whether two names, within one section, have a track in common."""
    return one == other or ">" not in one or ">" not in other
