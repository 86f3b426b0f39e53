"""The state of every track beside a post, as the strip diagram shows it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from blokpost.rules.checks import admission, out_of_service, station
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import HoldKind, Row
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange, Mark, MarkKind
from blokpost.rules.railway.tracks import WHOLE_POST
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
CLOSED = ("obstructed", "protected", "works")
LONGEST_REASON = 40
# The diagram names no more than this, and counts the rest. The rows and the cards have them all.
MOST_TRAINS, MOST_NOTES = 3, 4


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
    """A section to one neighbour. He lies on the left if the section runs from him to us."""

    peer: str
    left: bool
    tracks: tuple[Track, ...]
    notes: tuple[Text, ...]
    # The signals into or out of it that are ordered clear, each with its train.
    signals: tuple[tuple[str, str], ...] = ()


class StationTrack(NamedTuple):
    """Without a name, it has the trains whose track nobody has said."""

    name: str
    # A key of `STATES`; "accepted" if it is promised.
    state: str
    trains: tuple[str, ...]
    # Keys of `STATES` for what holds it besides: it can be closed with a train on it.
    also: tuple[str, ...] = ()


def strips(scene: Scene, unconfirmed: frozenset[str] = frozenset()) -> list[Strip]:
    found = []
    for side, chain in scene.chains.items():
        peer, section = chain[-1], scene.line.neighbours(scene.post)[side]
        ways = (None,) if section.tracks == 1 else (True, False)
        tracks = tuple(_track(scene, chain, way, peer in unconfirmed) for way in ways)
        notes = {str(note): note for note in _notes(scene, chain)}
        left, signals = section.origin == side, tuple(_signals(scene, side))
        found.append(Strip(peer, left, tracks, _some_notes(list(notes.values())), signals))
    if len(found) == 2 and found[0].left == found[1].left:
        found[1] = found[1]._replace(left=not found[1].left)
    return found


def some_trains(trains: Sequence[str]) -> str:
    more = f" +{len(trains) - MOST_TRAINS}" if len(trains) > MOST_TRAINS else ""
    return ", ".join(trains[:MOST_TRAINS]) + more


def _some_notes(notes: list[Text]) -> tuple[Text, ...]:
    if len(notes) <= MOST_NOTES + 1:
        return tuple(notes)
    return (*notes[:MOST_NOTES], _("… and {count} more.", count=len(notes) - MOST_NOTES))


def station_notes(scene: Scene) -> tuple[Text, ...]:
    """Why station tracks are held, and who is in charge of them."""
    notes = [
        join(" ", [f"[{hold.track}]", note])
        for _row, hold in admission.listed(scene)
        if hold.track not in ("", WHOLE_POST) and (note := _note(scene, hold))
    ]
    return _some_notes(list({str(note): note for note in notes}.values()))


def _signals(scene: Scene, side: str) -> Iterator[tuple[str, str]]:
    for x in scene.standing("Sg", mine=True):
        signal = scene.signal(x.details.signal)
        if signal and side in (signal.towards, signal.after):
            yield signal.id, x.train


def station_tracks(scene: Scene) -> list[StationTrack]:
    """While a train is here on a track that nobody has named, none shows as free."""
    lost = tuple(vehicle.train for vehicle in station.unplaced(scene)) * bool(scene.me.tracks)
    found = []
    for name in dict.fromkeys(
        (*scene.me.tracks, *filter(None, (v.place.track for v in scene.at_post)))
    ):
        holds = station.on_track(scene, name)
        states = ["occupied" if hold.vehicle else hold.kind.row.state for hold in holds]
        state = min(states, key=list(STATES).index, default="unknown" if lost else "free")
        there = [h for h in holds if h.vehicle] or [h for h in holds if h.kind is HoldKind.PROMISED]
        also = tuple(other for other in CLOSED if other in states and other != state)
        found.append(StationTrack(name, state, tuple(hold.train for hold in there), also))
    return found + [StationTrack("", "occupied", lost)] * bool(lost)


def _track(scene: Scene, chain: list[str], outward: bool | None, unconfirmed: bool) -> Track:
    peer = chain[-1]
    rail = scene.normal_rail(peer, bool(outward))
    way = scene.way(rail)
    holds = [
        (_state(row, hold), hold) for row, hold in admission.listed(scene) if hold.tracks & way
    ]
    holds.sort(key=lambda pair: list(STATES).index(pair[0]))
    # Both posts may have recorded the same train.
    moving = {
        (hold.train, hold.outward): Movement(
            hold.train, hold.outward, hold.at, state, _destination(hold)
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
        train = f"{m.train} ({_short(m.destination)})" if m.destination else m.train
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


def _destination(hold: Hold) -> str:
    return hold.source.details.destination if isinstance(hold.source, Exchange) else ""


def _state(row: Row, hold: Hold) -> str:
    x = hold.source
    asked = hold.kind is HoldKind.LEAVE and isinstance(x, Exchange) and not x.answer
    return "asked" if asked else row.state


def _notes(scene: Scene, chain: list[str]) -> Iterator[Text]:
    peer = chain[-1]
    for post in chain[:-1]:
        yield _("{post} is out of service", post=scene.name(post))
    if scene.wrong_line(peer):
        yield _("wrong-line working")
    holds = [
        h for h in scene.holds if h.peer == peer or h.tracks & scene.way(scene.all_tracks(peer))
    ]
    # What weighs most is named first.
    holds.sort(key=lambda hold: list(HoldKind).index(hold.kind))
    for hold in holds:
        # Our own signals are drawn.
        if (note := _note(scene, hold)) and (hold.kind is not HoldKind.SIGNAL or hold.theirs):
            # The notes stand below both tracks.
            way = f"[{hold.rail.replace('>', '→')}]" if ">" in hold.rail else ""
            yield join(" ", [way, note])
    for mark in scene.marks(MarkKind.RADIO):
        if mark.train in {hold.train for hold in holds}:
            yield _("{train}: radio {code}", train=mark.train, code=mark.subject)


def _note(scene: Scene, hold: Hold) -> Text | None:
    source, note = hold.source, hold.kind.row.note
    if isinstance(source, Mark) and source.subject == "accident":
        note = _("{train}: accident")
    elif isinstance(source, Exchange) and source.enters and source.details.on_sight:
        note = HoldKind.LEAVE.row.note
    elif (
        isinstance(source, Exchange)
        and not note
        and source.flag
        and hold.kind is not HoldKind.ASKED
    ):
        return _("{train}: irregular ({rule})", train=source.train, rule=source.flag)
    unknown = "" if hold.kind is HoldKind.RUNAWAY else "?"
    return note and note.fill(
        train=hold.train or unknown,
        subject=_short(hold.subject),
        post=scene.name(hold.subject),
        code=source.code if isinstance(source, Exchange) else "",
    )


def _short(reason: str) -> str:
    """The reminder has all of it."""
    return reason if len(reason) <= LONGEST_REASON else f"{reason[: LONGEST_REASON - 1].rstrip()}…"
