"""What is on the tracks, who has been told of it, and the verdicts that follow.

The trainer and the trials both judge by this railway. It shares no code with the rules.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from blokpost.practice.layout import Ends, Layout, Tracks, pair


class Violation(Exception):
    """`verdict` names the oracle."""

    def __init__(self, verdict: str, text: str) -> None:
        super().__init__(f"{verdict}: {text}")
        self.verdict = verdict


class Kind(StrEnum):
    TRAIN = "train"
    SHUNT = "shunt"
    WAGONS = "runaway"
    WORKS = "works"
    STAFF = "protected staff"
    OBSTRUCTION = "obstruction"
    POINTS = "released points"
    CHARGE = "person in charge"
    # The track beside a train that may move only if that is free.
    WIDE = "clearance"
    # What lets a driver move, or lets a signalman send him.
    ORDER = "S 422"
    SIGNAL = "signal ordered clear"
    PROMISE = "B"
    LEAVE = "leave to run on sight"
    # News of a train that is on the track already.
    FAILURE = "failure"
    RESTART = "restart"
    DEFECT = "defect"


AUTHORITIES = (Kind.ORDER, Kind.SIGNAL, Kind.PROMISE, Kind.LEAVE)


@dataclass(eq=False)
class Thing:
    kind: Kind
    # The posts of its section. What moves goes from the first to the second.
    ends: Ends
    tracks: Tracks
    # A train's number, or the reason of a closure.
    name: str = ""
    known: set[str] = field(default_factory=set)
    # Who is to tell whom, once he knows.
    relays: list[Ends] = field(default_factory=list)
    # It rests on a permission, so it must be kept apart whoever has heard of it.
    granted: bool = False
    on_sight: bool = False
    # For an order: the post that wrote it, and its serial. For points: the siding.
    source: tuple[object, ...] = ()
    # For a signal: the cabin has cleared it.
    clear: bool = False

    def __str__(self) -> str:
        tracks = ", ".join("-".join(track) for track in sorted(self.tracks))
        return f"{self.kind} {self.name} on {tracks}".replace("  ", " ")


@dataclass(eq=False)
class Run(Thing):
    """A train in a section."""

    # A C, an `entered` or a Da has been written for it.
    announced: bool = True
    # False while it has its C and still stands at the signal.
    moved: bool = True
    # It stands at an intermediate post, which has no other place for it.
    waiting: bool = False
    has_failed: bool = False
    helped: bool = False
    coupled: Run | None = None
    # The train's route before it entered.
    before: list[str] = field(default_factory=list)
    # The posts that know of it by more than its C.
    seen: set[str] = field(default_factory=set)
    # A part, or wagons, has no C of its own. If it is parked, it waits for no leave but an engine.
    numbered: bool = True
    part_of: str = ""
    parked: bool = False
    # The helpers that have gone in to it, and those that are reported back where they came from.
    helpers: set[str] = field(default_factory=set)
    back_alone: set[str] = field(default_factory=set)


@dataclass(frozen=True)
class Stand:
    """A place at a post: a running line, a station track, or neither if nobody has said."""

    post: str
    # The track of the section that the running line leads onto, and its ends.
    line: Tracks = frozenset()
    ends: Ends = ()
    track: str = ""

    @property
    def words(self) -> str:
        name = self.track or "-".join(self.ends)
        return f"track={name}" * bool(name)


@dataclass(eq=False)
class Train:
    number: str
    # The post from which it leaves next, and those beyond.
    route: list[str]
    # It stands at that post.
    ready: bool = True


Beside = Callable[[Thing], bool]


def _nothing(thing: Thing) -> bool:
    return False


class World:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.things: list[Thing] = []
        self.trains: list[Train] = []
        # By (train, from, to): the tracks that its latest B was for.
        self.given: dict[Ends, Tracks] = {}
        # By (train, pair of posts): the post at which it came out, or stayed.
        self.exits: dict[tuple[str, Ends], str] = {}
        # By pair of posts: the track that stays in use.
        self.working: dict[Ends, Tracks] = {}
        # (post, side) for each collar on a lever, and (post, neighbour) for each HS answered.
        self.collars, self.closed = list[Ends](), list[Ends]()
        # By train: where it stands, once its post knows; and the post that it has last reached.
        self.standing, self.arrivals = dict[str, Stand](), dict[str, str]()
        # By (post, station track): the gangs on it, and the trains to which it is promised.
        self.station: dict[Ends, Any] = {}
        self.ever_closed, self.divided = frozenset[Ends](), set[str]()
        self._numbers = 0

    def number(self) -> str:
        self._numbers += 1
        return str(self._numbers)

    def add(self, kind: Kind, ends: Ends, tracks: Tracks, name: str, by: str, **more: Any) -> Thing:
        """`by` knows of it, and is to tell the post at the other end."""
        more.setdefault("relays", [(by, post) for post in ends if post != by])
        thing = (Run if kind is Kind.TRAIN else Thing)(kind, ends, tracks, name, {by}, **more)
        self.things.append(thing)
        return thing

    def find(
        self, *kinds: Kind, name: str | None = None, between: Ends | None = None
    ) -> list[Thing]:
        return [
            thing
            for thing in self.things
            if thing.kind in kinds and name in (None, thing.name)
            if between is None or pair(*thing.ends) == pair(*between)
        ]

    def runs(self, name: str) -> list[Thing]:
        return self.find(Kind.TRAIN, name=name)

    def remove(self, *kinds: Kind, name: str | None = None, between: Ends | None = None) -> None:
        for thing in self.find(*kinds, name=name, between=between):
            self.things.remove(thing)

    def way(self, start: str, end: str) -> Tracks:
        """The tracks that a B is for."""
        return self.working.get(pair(start, end)) or self.layout.normal(start, end)

    def tell(self, one: str, other: str) -> None:
        """All that each of the two posts has said has reached the other."""
        for thing in self.things:
            for speaker, hearer in ((one, other), (other, one)):
                if speaker in thing.known and (speaker, hearer) in thing.relays:
                    thing.known.add(hearer)

    def is_failed(self, run: Thing) -> bool:
        return bool(self.find(Kind.FAILURE, name=run.name))

    def is_unannounced(self, train: str) -> bool:
        """Its driver has left on an order or a signal, and no book has that yet."""
        return any(isinstance(run, Run) and not run.announced for run in self.runs(train))

    def leave_section(self, run: Thing, post: str) -> None:
        self.things.remove(run)
        self.remove(Kind.FAILURE, Kind.RESTART, Kind.WIDE, name=run.name, between=run.ends)
        self.exits[run.name, pair(*run.ends)] = post

    # The verdicts

    def in_the_way(self, tracks: Tracks, train: str = "", beside: Beside = _nothing) -> list[Thing]:
        """What a train finds on these tracks, whoever knows of it."""
        others = (
            t for t in self.things if not (train and t.name == train and t.kind in AUTHORITIES)
        )
        return [thing for thing in others if thing.tracks & tracks and not beside(thing)]

    def permit(
        self,
        post: str,
        what: str,
        tracks: Tracks,
        train: str = "",
        beside: Beside = _nothing,
        strict: bool = True,
    ) -> None:
        """The program let `post` do this. `beside` says what may share the tracks with it.

        A post answers for what it knows of. If `strict`, it also answers for whatever else has a
        permission: the exchange of question and answer must keep those apart when messages cross.
        """
        for thing in self.in_the_way(tracks, train, beside):
            if post in thing.known:
                raise Violation("permitted", f"{post} may {what}, and knows of {thing}")
            if strict and thing.granted:
                raise Violation("crossed", f"{post} may {what}, against {thing}")

    def permit_departure(
        self, post: str, peer: str, what: str, tracks: Tracks, train: str, beside: Beside = _nothing
    ) -> None:
        """As `permit`, for a train that is to pass the post's own signal at speed."""
        self.permit(post, what, tracks, train, beside)
        self.no_collar(post, peer, what)
        self.no_train_at(post, what, tracks | self.layout.normal(post, peer), train)
        if any(post in d.known and post == d.ends[1] for d in self.find(Kind.DEFECT, name=train)):
            raise Violation("examine", f"{post} may {what}, and was told to examine that train")

    def no_train_at(
        self, post: str, what: str, tracks: Tracks | None = None, train: str = ""
    ) -> None:
        """Over the running lines that lead onto these tracks or, with none, through the post."""
        whole = tracks is None or self.layout.kind(post) == "intermediate"
        for other, place in self.standing.items():
            if (
                other != train
                and place.post == post
                and (whole or place.line & (tracks or frozenset()))
            ):
                raise Violation("permitted", f"{post} may {what}, into standing train {other}")

    def permit_on_sight(self, post: str, what: str, tracks: Tracks, train: str) -> None:
        """A driver on sight stops short of what stands. Staff and trains at speed rely on more."""

        def stands(thing: Thing) -> bool:
            if isinstance(thing, Run):
                return thing.has_failed or thing.on_sight
            # Two drivers who both run on sight stop short of each other.
            slow = thing.kind is Kind.LEAVE or thing.on_sight
            still = (
                Kind.WORKS,
                Kind.CHARGE,
                Kind.OBSTRUCTION,
                Kind.WIDE,
                Kind.WAGONS,
                Kind.FAILURE,
            )
            return thing.kind in still or (slow and self.was_closed(tracks))

        self.permit(post, what, tracks, train, stands, strict=False)

    def was_closed(self, tracks: Tracks) -> bool:
        return bool(tracks & self.ever_closed)

    def no_collar(self, post: str, peer: str, what: str) -> None:
        if (post, self.layout.side(post, peer)) in self.collars:
            raise Violation("collar", f"{post} may {what}, with a collar on the lever")

    def overtaken(self) -> Iterator[tuple[str, Thing, Thing]]:
        """The orders to run at speed whose post knows that something has come in their way."""
        solid = (Kind.TRAIN, Kind.SHUNT, Kind.WAGONS, Kind.WORKS, Kind.STAFF, Kind.OBSTRUCTION)
        for order in self.find(Kind.ORDER):
            post = order.ends[0]
            for thing in self.find(*solid) if post in order.known and not order.on_sight else ():
                if post in thing.known and thing.tracks & order.tracks and thing.name != order.name:
                    yield post, order, thing

    def shown_free(self, post: str, tracks: Tracks) -> None:
        for thing in self.things:
            if post in thing.known and thing.tracks & tracks:
                raise Violation("diagram", f"{post} shows a free track, and knows of {thing}")
