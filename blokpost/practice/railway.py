"""What is on the tracks, who has been told of it, and the verdicts that follow."""

from dataclasses import dataclass, field
from enum import StrEnum

from blokpost.practice.layout import pair


class Violation(Exception):
    """`verdict` names the oracle."""

    def __init__(self, verdict, text):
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
    ends: tuple
    tracks: frozenset
    # A train's number, or the reason of a closure.
    name: str = ""
    known: set = field(default_factory=set)
    # Who is to tell whom, once he knows.
    relays: list = field(default_factory=list)
    # It rests on a permission, so it must be kept apart whoever has heard of it.
    granted: bool = False
    on_sight: bool = False
    # For an order: the post that wrote it, and its serial. For points: the siding.
    source: tuple = ()
    # For a signal: the cabin has cleared it.
    clear: bool = False

    def __str__(self):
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
    coupled: "Run | None" = None
    # The train's route before it entered.
    before: list = field(default_factory=list)
    # The posts that know of it by more than its C.
    seen: set = field(default_factory=set)
    # A part, or wagons, has no C of its own. If it is parked, it waits for no leave but an engine.
    numbered: bool = True
    part_of: str = ""
    parked: bool = False
    # The helpers that have gone in to it, and those that are reported back where they came from.
    helpers: set = field(default_factory=set)
    back_alone: set = field(default_factory=set)


@dataclass(frozen=True)
class Stand:
    """A place at a post: a running line, a station track, or neither if nobody has said."""

    post: str
    # The track of the section that the running line leads onto, and its ends.
    line: frozenset = frozenset()
    ends: tuple = ()
    track: str = ""

    @property
    def words(self):
        name = self.track or "-".join(self.ends)
        return f"track={name}" * bool(name)


@dataclass(eq=False)
class Train:
    number: str
    # The post from which it leaves next, and those beyond.
    route: list
    # It stands at that post.
    ready: bool = True


class World:
    def __init__(self, layout):
        self.layout = layout
        self.things, self.trains = [], []
        # By (train, from, to): the tracks that its latest B was for.
        self.given = {}
        # By (train, pair of posts): the post at which it came out, or stayed.
        self.exits = {}
        # By pair of posts: the track that stays in use.
        self.working = {}
        # (post, side) for each collar on a lever, and (post, neighbour) for each HS answered.
        self.collars, self.closed = [], []
        # By train: where it stands, once its post knows; and the post that it has last reached.
        self.standing, self.arrivals = {}, {}
        # By (post, station track): the gangs on it, and the trains to which it is promised.
        self.station = {}
        self.ever_closed, self.divided = frozenset(), set()
        self._numbers = 0

    def number(self):
        self._numbers += 1
        return str(self._numbers)

    def add(self, kind, ends, tracks, name, by, **more):
        """`by` knows of it, and is to tell the post at the other end."""
        more.setdefault("relays", [(by, post) for post in ends if post != by])
        thing = (Run if kind is Kind.TRAIN else Thing)(kind, ends, tracks, name, {by}, **more)
        self.things.append(thing)
        return thing

    def find(self, *kinds, name=None, between=None):
        return [
            thing
            for thing in self.things
            if thing.kind in kinds and name in (None, thing.name)
            if between is None or pair(*thing.ends) == pair(*between)
        ]

    def runs(self, name):
        return self.find(Kind.TRAIN, name=name)

    def remove(self, *kinds, name=None, between=None):
        for thing in self.find(*kinds, name=name, between=between):
            self.things.remove(thing)

    def way(self, start, end):
        """The tracks that a B is for."""
        return self.working.get(pair(start, end)) or self.layout.normal(start, end)

    def tell(self, one, other):
        """All that each of the two posts has said has reached the other."""
        for thing in self.things:
            for speaker, hearer in ((one, other), (other, one)):
                if speaker in thing.known and (speaker, hearer) in thing.relays:
                    thing.known.add(hearer)

    def is_failed(self, run):
        return bool(self.find(Kind.FAILURE, name=run.name))

    def is_unannounced(self, train):
        """Its driver has left on an order or a signal, and no book has that yet."""
        return any(not run.announced for run in self.find(Kind.TRAIN, name=train))

    def leave_section(self, run, post):
        self.things.remove(run)
        self.remove(Kind.FAILURE, Kind.RESTART, Kind.WIDE, name=run.name, between=run.ends)
        self.exits[run.name, pair(*run.ends)] = post

    # The verdicts

    def permit(self, post, what, tracks, train="", beside=lambda thing: False, strict=True):
        """The program let `post` do this. `beside` says what may share the tracks with it.

        A post answers for what it knows of. If `strict`, it also answers for whatever else has a
        permission: the exchange of question and answer must keep those apart when messages cross.
        """
        for thing in self.things:
            own = train and thing.name == train and thing.kind in AUTHORITIES
            if own or not thing.tracks & tracks or beside(thing):
                continue
            if post in thing.known:
                raise Violation("permitted", f"{post} may {what}, and knows of {thing}")
            if strict and thing.granted:
                raise Violation("crossed", f"{post} may {what}, against {thing}")

    def permit_departure(self, post, peer, what, tracks, train, beside=lambda thing: False):
        """As `permit`, for a train that is to pass the post's own signal at speed."""
        self.permit(post, what, tracks, train, beside)
        self.no_collar(post, peer, what)
        self.no_train_at(post, what, tracks | self.layout.normal(post, peer), train)
        if any(post in d.known and post == d.ends[1] for d in self.find(Kind.DEFECT, name=train)):
            raise Violation("examine", f"{post} may {what}, and was told to examine that train")

    def no_train_at(self, post, what, tracks=None, train=""):
        """Over the running lines that lead onto these tracks or, with none, through the post."""
        whole = tracks is None or self.layout.kind(post) == "intermediate"
        for other, place in self.standing.items():
            if other != train and place.post == post and (whole or place.line & tracks):
                raise Violation("permitted", f"{post} may {what}, into standing train {other}")

    def permit_on_sight(self, post, what, tracks, train):
        """A driver on sight stops short of what stands. Staff and trains at speed rely on more."""

        def stands(thing):
            if thing.kind is Kind.TRAIN:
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

    def was_closed(self, tracks):
        return bool(tracks & self.ever_closed)

    def no_collar(self, post, peer, what):
        if (post, self.layout.side(post, peer)) in self.collars:
            raise Violation("collar", f"{post} may {what}, with a collar on the lever")

    def overtaken(self):
        """The orders to run at speed whose post knows that something has come in their way."""
        solid = (Kind.TRAIN, Kind.SHUNT, Kind.WAGONS, Kind.WORKS, Kind.STAFF, Kind.OBSTRUCTION)
        for order in self.find(Kind.ORDER):
            post = order.ends[0]
            for thing in self.find(*solid) if post in order.known and not order.on_sight else ():
                if post in thing.known and thing.tracks & order.tracks and thing.name != order.name:
                    yield post, order, thing

    def shown_free(self, post, tracks):
        for thing in self.things:
            if post in thing.known and thing.tracks & tracks:
                raise Violation("diagram", f"{post} shows a free track, and knows of {thing}")
