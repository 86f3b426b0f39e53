"""One track as it is drawn: its state, the vehicles on it, and a few words on what holds it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from blokpost.line.model import PostKind
from blokpost.orders import radio
from blokpost.rules.announcements import alarm_name, irregular
from blokpost.rules.checks import admission, station
from blokpost.rules.railway import restrictions
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import AT_THE_POST, HoldKind
from blokpost.rules.railway.records import Restriction
from blokpost.rules.railway.runs import siding_of
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange, Mark, MarkKind, Vehicle
from blokpost.rules.railway.tracks import Path, Track, running_line, station_track, track_name
from blokpost.text import Text, _, join
from blokpost.views.diagram import MOVING, STATES, destination_of, shortened, state_of, weight
from blokpost.views.overview import Rail

Say = Callable[[Text | str], str]
# A vehicle that has gone on, and is not yet reported out of the section behind.
PASSED = "passed"
CLOSED = ("works", "obstructed")
# These name a vehicle that is on the track, whether or not a C has announced it.
IN_TROUBLE = (HoldKind.RUNAWAY, HoldKind.DISTRESS)


class Piece(NamedTuple):
    """What can be pointed at: a train, some tracks, or a post."""

    name: str
    tracks: Path = frozenset()
    train: str = ""
    post: str = ""


class Token(NamedTuple):
    """A vehicle on its track, or a train for which the track is asked or given."""

    train: str
    # A key of `STATES`, or `PASSED`.
    state: str
    # 1 is to the right; 0 if it stands, or nobody knows.
    way: int = 0
    # From 0 at the left end of its track to 1 at the right. No book says more than which end.
    along: float = 0.5
    # It is a part of a train, or wagons.
    loose: bool = False
    # The siding that has it wholly inside.
    siding: str = ""


class Signal(NamedTuple):
    name: str
    # The train for which it is ordered clear. No book knows what a signal really shows.
    clear_for: str
    way: int
    faulty: bool = False


class Lane(NamedTuple):
    piece: Piece
    # A key of `STATES`.
    state: str
    # The first to enter comes first.
    tokens: tuple[Token, ...] = ()
    words: str = ""
    ways: tuple[int, ...] = ()
    signals: tuple[Signal, ...] = ()
    # It is also closed or obstructed, below a state that weighs more.
    closed: bool = False
    # What its yellow board says: the lowest speed limit in force, and "!" for a fault.
    board: str = ""


def section_lane(
    piece: Piece, rail: Rail, ends: Sequence[tuple[Scene, int]], name: str, say: Say
) -> Lane:
    """`ends` are the posts that know of it, each with the way in which trains leave it."""
    tokens, notes, since = list[Token](), list[Text](), list[str]()
    closed, limited = False, list[Restriction]()
    for scene, way in ends:
        holds = [h for _row, h in admission.listed(scene) if h.tracks & piece.tracks and h.peer]
        by_age = sorted(holds, key=lambda hold: hold.at)
        tokens += [_token(scene, h, way) for h in by_age if _is_drawn(scene, h)]
        closed |= _is_also_closed(holds, rail.state)
        notes += _notes(scene, holds)
        limited += (known.what for known in restrictions.in_force(scene, piece.tracks))
        since += [scene.time(hold.at) for hold in holds if state_of(hold) == rail.state]
    state: Text | None = STATES[rail.state]
    if rail.state == "standing":
        state = _("held by a train at the post")
    elif rail.state in MOVING and since:
        state = _("{state} since {time}", state=state, time=since[0])
    elif rail.state in ("works", "obstructed", "protected", "distress", "danger") and notes:
        state = None  # its note says the same, and why
    words = dict.fromkeys(map(say, filter(None, (name, rail.doubt or state, *notes))))
    lane = Lane(piece, rail.state, _each_once(tokens), " · ".join(words), rail.ways, (), closed)
    return lane._replace(board=_board(limited)) if limited else lane


def _board(there: list[Restriction]) -> str:
    lowest = min((r.speed for r in there if r.speed), default="")
    return f"{lowest}{'!' * any(not restrictions.is_limit(r) for r in there)}"


def _is_also_closed(holds: list[Hold], state: str) -> bool:
    return state not in CLOSED and any(state_of(hold) in CLOSED for hold in holds)


def _is_drawn(scene: Scene, hold: Hold) -> bool:
    """An alarm may hold more tracks than its train is on. It is drawn only if nothing else is."""
    if hold.kind in IN_TROUBLE:
        others = (h for h in scene.holds if (h.train, h.peer) == (hold.train, hold.peer))
        return bool(hold.train) and not any(state_of(h) in MOVING for h in others)
    return state_of(hold) in MOVING


def _token(scene: Scene, hold: Hold, outward: int) -> Token:
    way = 0 if hold.outward is None else outward if hold.outward else -outward
    state, x, along = state_of(hold), hold.source, 0.5
    if not hold.vehicle and state not in ("shunt", "danger", "distress"):
        along = 0.5 - way / 2  # it has yet to enter
    elif isinstance(x, Exchange) and hold.vehicle and not hold.outward:
        if x.onward or scene.marks(MarkKind.AT_SIGNAL, hold.peer, hold.train):
            state, along = PASSED if x.onward else state, 0.5 + way / 2
    elif hold.kind is HoldKind.SHUNT:
        along = 0.5 - way / 2
    vehicle = hold.vehicle
    if isinstance(x, Exchange) and x.code == "SOS3" and track_name(hold.rail):
        way = outward if hold.rail == scene.normal_rail(hold.peer, False) else -outward
    elif state != PASSED:
        state = _trouble(scene, hold.train, None if vehicle else hold.peer) or state
    siding = siding_of(scene, hold.train) if vehicle else ""
    return Token(hold.train, state, way, along, bool(vehicle and vehicle.kind), siding)


def _trouble(scene: Scene, train: str, peer: str | None = None) -> str:
    """With `peer`, only in the section with him."""
    named = (h for h in scene.holds if train and h.train == train and peer in (None, h.peer))
    kinds = (hold.kind for hold in named if hold.kind in IN_TROUBLE)
    return min((kind.row.state for kind in kinds), key=weight, default="")


def _each_once(tokens: list[Token]) -> tuple[Token, ...]:
    """Both posts know of a train. The one who knows that it is further on is shown."""
    found: dict[tuple[str, int], Token] = {}
    for token in sorted(
        tokens, key=lambda t: (t.state != PASSED and weight(t.state), -t.along * t.way)
    ):
        found.setdefault((token.train, token.way), token)
    moving = {token.train for token in found.values() if token.way}
    kept = (token for token in found.values() if token.way or token.train not in moving)
    return tuple(sorted(kept, key=tokens.index))


def _notes(scene: Scene, holds: list[Hold]) -> Iterator[Text]:
    for hold in sorted(holds, key=lambda h: (weight(state_of(h)), h.kind is HoldKind.IN_CHARGE)):
        # Our own signals are drawn.
        if (note := _note(scene, hold)) and (hold.kind is not HoldKind.SIGNAL or hold.theirs):
            yield note
        if goal := destination_of(hold):
            yield _("{train} for {destination}", train=hold.train, destination=shortened(goal))
    for mark in scene.marks(MarkKind.RADIO):
        if mark.train in {hold.train for hold in holds}:
            what = radio.MESSAGES.get(mark.subject, "")
            yield _(
                "{train}: radio {code} ({what})", train=mark.train, code=mark.subject, what=what
            )


def _note(scene: Scene, hold: Hold) -> Text | None:
    source, note = hold.source, hold.kind.row.note
    if isinstance(source, Mark) and source.subject == "accident":
        note = _("{train}: accident")
    elif isinstance(source, Exchange) and source.enters and source.details.on_sight:
        note = HoldKind.LEAVE.row.note
    elif isinstance(source, Exchange) and source.flag and hold.kind is not HoldKind.ASKED:
        note = note or _("{label}: {value}", label=source.train, value=irregular(source.flag))
    alarm = (
        alarm_name(source.code)
        if hold.kind is HoldKind.RUNAWAY and isinstance(source, Exchange)
        else None
    )
    if alarm and not hold.train:
        return alarm
    subject, post = shortened(hold.subject), scene.name(hold.subject)
    return note and note.fill(train=hold.train or "?", subject=subject, post=post, alarm=alarm)


class Yard:
    """The tracks at one post. `ways` has, for each neighbour, the way in which he lies."""

    def __init__(self, scene: Scene, ways: dict[str, int], say: Say, sure: bool = True) -> None:
        self._scene, self._ways, self._say, self._sure = scene, ways, say, sure
        # An intermediate post has one line, and whatever is there stands on it.
        self._one_line = scene.me.kind == PostKind.INTERMEDIATE

    def running_lines(self, side: str) -> tuple[Lane, ...]:
        """From the top down: Belgian trains keep left, so the upper one runs to the right."""
        scene, out, found = self._scene, self._ways[side], []
        single = scene.line.neighbours(scene.post)[side].tracks == 1
        name = scene.name(scene.chains[side][-1])
        for inward in (False,) if single else (out < 0, out > 0):
            there = [
                vehicle
                for vehicle in scene.at_post * (not self._one_line)
                if vehicle.place.side == side and (single or vehicle.place.inward == inward)
            ]
            text = _("running line from {post}") if inward else _("running line to {post}")
            track = running_line(scene.line, scene.post, side, inward)
            lane = self._lane(text.fill(post=name), track, there)
            signals = self._signals(side, (True, False) if single else (inward,))
            found.append(lane._replace(words="", signals=tuple(signals)))
        return tuple(found)

    def _signals(self, side: str, inwards: tuple[bool, ...]) -> Iterator[Signal]:
        scene = self._scene
        ordered = {scene.signal(x.details.signal): x.train for x in scene.standing("Sg", mine=True)}
        faulty = {x.what.subject for x in restrictions.standing(scene) if x.what.post == scene.post}
        for inward in inwards:
            every = scene.line.signals_of(scene.post)
            here = [s for s in every if (s.after if inward else s.towards) == side]
            here.sort(key=lambda signal: signal not in ordered)
            if here:
                names = ", ".join(s.id for s in here if s in ordered or here[0] not in ordered)
                way = self._ways[side] * (-1 if inward else 1)
                yield Signal(
                    names, ordered.get(here[0], ""), way, any(s.id in faulty for s in here)
                )

    def station_tracks(self) -> tuple[Lane, ...]:
        scene, found = self._scene, []
        if self._one_line:
            track = running_line(scene.line, scene.post, next(iter(self._ways)), False)
            return (self._lane(scene.me.name, track, scene.at_post),)
        lost = bool(scene.me.tracks and station.unplaced(scene))
        named = (v.place.track for v in scene.at_post if v.place.track)
        for name in dict.fromkeys((*scene.me.tracks, *named)):
            track = station_track(scene.post, name)
            there = [v for v in scene.at_post if v.place.track == name and not v.place.side]
            there += [v for v in self._promised if scene.promised(v.train) == name]
            lane = self._lane(_("track {track}", track=name), track, there)
            # While a train is here on a track that nobody has named, none shows as free.
            state = "unknown" if lost and lane.state == "free" else lane.state
            found.append(
                lane._replace(state=state, words=self._say(join(" · ", [name, lane.words])))
            )
        return tuple(found)

    @property
    def _promised(self) -> list[Vehicle]:
        scene = self._scene
        return [v for v in scene.at_post if not v.is_placed and scene.promised(v.train)]

    def elsewhere(self) -> Lane:
        """What is at the post on no track that is drawn."""
        scene = self._scene
        drawn = (
            v
            for v in scene.at_post
            if self._one_line
            or v in self._promised
            or v.place.side in self._ways
            or (v.place.track and not v.place.side)
        )
        there = set(scene.at_post) - set(drawn)
        name = _("which track?") if scene.me.tracks else _("at the post")
        lane = self._lane(
            name, station_track(scene.post, ""), [v for v in scene.at_post if v in there]
        )
        return lane._replace(words=self._say(name))

    def _lane(self, name: Text | str, track: Track, there: list[Vehicle]) -> Lane:
        scene, path = self._scene, frozenset({track})
        holds = [hold for _row, hold in admission.listed(scene) if track in hold.tracks]
        states = ["occupied" if hold.kind in AT_THE_POST else state_of(hold) for hold in holds]
        # A train that runs past a post that is out of service is drawn in its sections.
        state = min(states, key=weight, default="free" if self._sure else "unknown")
        tokens = [self._token(vehicle) for vehicle in there]
        tokens += [
            Token(hold.train, "accepted")
            for hold in holds
            if hold.kind is HoldKind.PROMISED and not scene.here(hold.train)
        ]
        notes = dict.fromkeys(map(self._say, _notes(scene, [h for h in holds if not h.peer])))
        lane = Lane(Piece(self._say(name), path), state, tuple(tokens), " · ".join(notes))
        return lane._replace(closed=_is_also_closed(holds, state))

    def _token(self, vehicle: Vehicle) -> Token:
        scene, place = self._scene, vehicle.place
        asked = [x.peer for _kind, x in scene.movements if x.mine and x.train == vehicle.train]
        way = 0
        if vehicle.kind == HoldKind.WAGONS:
            pass
        elif asked and (route := scene.route(asked[-1])):
            way = self._ways[route.side]
        elif place.side in self._ways:
            way = self._ways[place.side] * (-1 if place.inward else 1)
        elif vehicle.origin and not vehicle.kind and (route := scene.route(vehicle.origin)):
            way = -self._ways[route.side]
        state = _trouble(scene, vehicle.train) or "occupied"
        return Token(vehicle.train, state, way, loose=bool(vehicle.kind))
