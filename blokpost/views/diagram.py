"""The state of every track beside a post, which the picture of the line shows."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from blokpost.rules.checks import admission, out_of_service
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange
from blokpost.text import Text, _, join

# A track shows the first of these that applies.
STATES = {
    "disputed": _("in dispute"),
    "danger": _("danger"),
    "distress": _("train in distress"),
    "occupied": _("occupied"),
    "shunt": _("shunt"),
    "standing": _("stands at the post"),
    "obstructed": _("obstructed"),
    "protected": _("protected"),
    "works": _("closed"),
    "accepted": _("accepted"),
    "cancelling": _("being cancelled"),
    "asked": _("asked"),
    "locked": _("locked"),
    "closed": _("out of use"),
    "unknown": _("unconfirmed"),
    "free": _("free"),
}
MOVING = ("occupied", "shunt", "standing", "accepted", "cancelling", "asked")
LONGEST_REASON = 40
# A line of text names no more trains than this, and counts the rest.
MOST_TRAINS = 3


class Movement(NamedTuple):
    train: str
    # None if nobody has said which way it runs.
    outward: bool | None
    since: int
    # A key of `STATES`.
    state: str
    # Only at a junction.
    destination: str = ""


class Track(NamedTuple):
    """`state` is a key of `STATES`. `outward` is the normal direction, None on single track."""

    state: str
    outward: bool | None
    movements: tuple[Movement, ...] = ()

    def ways(self, left: bool) -> tuple[int, ...]:
        """Its arrows when drawn on that side of the post; 1 is to the right."""
        return (1, -1) if self.outward is None else (1 if self.outward != left else -1,)


class Strip(NamedTuple):
    """A section to one neighbour."""

    peer: str
    tracks: tuple[Track, ...]


def strips(scene: Scene, unconfirmed: frozenset[str] = frozenset()) -> list[Strip]:
    return [strip_of(scene, side, unconfirmed) for side in scene.chains]


def strip_of(scene: Scene, side: str, unconfirmed: frozenset[str]) -> Strip:
    chain, section = scene.chains[side], scene.line.neighbours(scene.post)[side]
    ways = (None,) if section.tracks == 1 else (True, False)
    return Strip(chain[-1], tuple(_track(scene, chain, w, chain[-1] in unconfirmed) for w in ways))


def weight(state: str) -> int:
    """The lowest is shown."""
    return list(STATES).index(state)


def some_trains(trains: Sequence[str]) -> str:
    more = f" +{len(trains) - MOST_TRAINS}" if len(trains) > MOST_TRAINS else ""
    return ", ".join(trains[:MOST_TRAINS]) + more


def _track(scene: Scene, chain: list[str], outward: bool | None, unconfirmed: bool) -> Track:
    peer = chain[-1]
    rail = scene.normal_rail(peer, bool(outward))
    way = scene.way(rail)
    holds = [(state_of(hold), hold) for _row, hold in admission.listed(scene) if hold.tracks & way]
    holds.sort(key=lambda pair: weight(pair[0]))
    # Both posts may have recorded the same train.
    moving = {
        (hold.train, hold.outward): Movement(
            hold.train, hold.outward, hold.at, state, destination_of(hold)
        )
        for state, hold in reversed(holds)
        if state in MOVING
    }
    movements = sorted(moving.values(), key=lambda m: (MOVING.index(m.state), m.since))
    working = scene.wrong_line(peer)
    if holds:
        state = holds[0][0]
    elif out_of_service.is_closed(scene) or (working and working.rail != rail):
        state = "closed"
    else:
        state = "unknown" if unconfirmed else "free"
    return Track(state, None if working and working.rail == rail else outward, tuple(movements))


def track_words(scene: Scene, track: Track, left: bool, brief: bool = False) -> Text:
    """`left` says on which side of the post it is drawn, for the arrows."""

    def named(m: Movement) -> str:
        train = f"{m.train} ({shortened(m.destination)})" if m.destination else m.train
        if m.outward is None:
            return train
        return f"{train} ▶".strip() if m.outward != left else f"◀ {train}".strip()

    first = [m for m in track.movements if m.state == track.state]
    since = scene.time(first[0].since) if first and not brief else ""
    others = (
        join(" ", [some_trains([named(m) for m in track.movements if m.state == s]), STATES[s]])
        for s in dict.fromkeys(m.state for m in track.movements if m not in first)
    )
    trains = some_trains([named(m) for m in first])
    return join(" · ", [trains, STATES[track.state], since, *others])


def destination_of(hold: Hold) -> str:
    return hold.source.details.destination if isinstance(hold.source, Exchange) else ""


def state_of(hold: Hold) -> str:
    x = hold.source
    asked = hold.kind is HoldKind.LEAVE and isinstance(x, Exchange) and not x.answer
    return "asked" if asked else hold.kind.row.state


def shortened(reason: str) -> str:
    """The reminder has all of it."""
    return reason if len(reason) <= LONGEST_REASON else f"{reason[: LONGEST_REASON - 1].rstrip()}…"
