"""What an exercise stores beside its books: its trains, its mishaps and its log."""

from __future__ import annotations

from enum import StrEnum

from msgspec import Struct

from blokpost.practice.exercises import Event

# The name under which the program works a post.
SIMULATOR = "Simulator"


class Place(StrEnum):
    """Where a train really is, whatever the books say."""

    WAITING = "waiting"
    AT_POST = "at-post"
    RUNNING = "running"
    FAILED = "failed"
    GONE = "gone"


class Journey(Struct):
    number: str
    # Its block posts, each with its planned departure.
    route: list[tuple[str, int]]
    destination: str
    place: Place = Place.WAITING
    # The post at which it stands or which it has left, and the one that it runs to.
    nth: int = 0
    next: int = 0
    # When it left, and when it is due at the next post; or since when it stands.
    left: int = 0
    due: int = 0
    # It runs on the track of the other direction.
    wrong_line: bool = False
    # The sections that it has left, each as its two posts, until it is reported out.
    behind: list[tuple[str, str]] = []
    # The station track on which it has arrived.
    track: str = ""
    # Its driver has stopped short of something, which is in the log.
    stopped_short: bool = False

    @property
    def post(self) -> str:
        return self.route[self.nth][0]

    @property
    def ahead(self) -> str:
        return self.route[self.next][0]


class Mishap(Struct):
    event: Event
    # 0 until it has struck. Each kind counts its own stages from 1, and is over at -1.
    stage: int = 0
    since: int = 0
    # The section that it is in, and the post whose signalman is told of it.
    ends: tuple[str, str] = ("", "")
    told: str = ""


class Happening(Struct, omit_defaults=True):
    """A line of the debrief."""

    at: int
    # "event", "action", "refusal" or "mistake".
    kind: str
    # The post that it is about; none for the whole line.
    post: str
    # In each language.
    text: dict[str, str]
    signalman: str = ""
    # For a refusal or a mistake: what he tried, and the rule.
    tried: dict[str, str] = {}
    rule: str = ""
    # For an answer to something: the real seconds that he took.
    seconds: float | None = None


class Progress(Struct):
    journeys: list[Journey]
    mishaps: list[Mishap]
    # The time of the clock, and its rate before any pause.
    at: int
    rate: int = 1
    log: list[Happening] = []
    # The forms that were issued: post, kind, train and time.
    forms: list[tuple[str, str, str, int]] = []
    cuts: list[tuple[str, str]] = []
    # For each signalman, the milliseconds that trains have waited for him with their way open.
    delays: dict[str, int] = {}
