"""A line as its file describes it."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from itertools import pairwise

from blokpost.errors import InputError
from blokpost.text import _


class PostKind(StrEnum):
    BLOCK = "block"
    INTERMEDIATE = "intermediate"
    SIDING = "siding"
    BRIDGE = "bridge"
    MOVEMENT = "movement"
    CABIN = "cabin"
    WATCH = "watch"


TRAIN = re.compile(r"[A-Z0-9][A-Z0-9./-]{0,11}")
BLOCK_KINDS = (PostKind.BLOCK, PostKind.INTERMEDIATE)
COVERED_KINDS = (PostKind.SIDING, PostKind.BRIDGE)
SERVING_KINDS = (PostKind.MOVEMENT, PostKind.CABIN)

# The printed numbers of each type of V 478 book (K2, K3).
SERIES = {
    "A": range(1, 100, 2),
    "B": range(2, 101, 2),
    "C": range(1, 101),
    "D": range(1, 100, 2),
    "E": range(2, 101, 2),
    "F": range(1, 101),
}
SLOT_BOOKS = ("D", "E", "F")


@dataclass(frozen=True)
class PostSpec:
    id: str
    name: str
    kind: PostKind = PostKind.BLOCK
    between: tuple[str, ...] = ()
    serves: str = ""
    book: str = ""
    address: str = ""
    key: str = ""
    paper: bool = False
    start: dict[str, tuple[int, ...]] = field(default_factory=dict)
    staff: tuple[str, ...] = ()
    language: str = ""
    distant_signals: bool | None = None
    # The names of its station tracks.
    tracks: tuple[str, ...] = ()
    # Its distance along the line, as a slip prints it.
    km: str = ""

    @property
    def networked(self) -> bool:
        return bool(self.address and self.key) and not self.paper


@dataclass(frozen=True)
class Section:
    origin: str
    end: str
    tracks: int
    minutes: float
    wrong_line_signals: bool = False
    # None, or one for each track: first the track on which trains run from `origin` to `end`.
    names: tuple[str, ...] = ()

    def other(self, post: str) -> str:
        return self.end if post == self.origin else self.origin


@dataclass(frozen=True)
class Crossing:
    """A level crossing, as an S 379 lists it."""

    line: str
    number: str
    distance: str
    # For one of `Line.crossings`: the two posts of its section, and whether it has a keeper.
    between: tuple[str, ...] = ()
    keeper: bool = False


@dataclass(frozen=True)
class Signal:
    id: str
    post: str
    towards: str = ""
    after: str = ""
    slot: str = ""
    worked_by: str = ""
    distant_worked_by: str = ""
    permissive: bool = False
    crossings: tuple[Crossing, ...] = ()


@dataclass(frozen=True)
class BookSpec:
    """One book of a post. Its key stays the same when the line changes around it."""

    key: str
    type: str


@dataclass(frozen=True)
class Line:
    name: str
    number: str
    timezone: str
    posts: dict[str, PostSpec]
    sections: tuple[Section, ...]
    signals: tuple[Signal, ...] = ()
    # The chief's desk is none of `posts`, so that no rule can depend on it.
    watch: PostSpec | None = None
    # The file that it was read from.
    text: str = field(default="", compare=False, repr=False)
    crossings: tuple[Crossing, ...] = ()

    @cached_property
    def members(self) -> dict[str, PostSpec]:
        """All who can have a key."""
        return self.posts | ({self.watch.id: self.watch} if self.watch else {})

    def member(self, typed: str) -> PostSpec | None:
        return next((p for p in self.members.values() if p.id.casefold() == typed.casefold()), None)

    def is_watch(self, typed: str) -> bool:
        return self.watch is not None and self.member(typed) is self.watch

    @cached_property
    def _sections(self) -> dict[str, dict[str, Section]]:
        found: dict[str, dict[str, Section]] = defaultdict(dict)
        for section in self.sections:
            found[section.origin][section.end] = found[section.end][section.origin] = section
        return found

    @cached_property
    def _helpers(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = defaultdict(list)
        for post in self.posts.values():
            for other in (*post.between, *filter(None, [post.serves])):
                found[post.id].append(other)
                found[other].append(post.id)
        return found

    @cached_property
    def _signals(self) -> dict[str, list[Signal]]:
        found: dict[str, list[Signal]] = defaultdict(list)
        for signal in self.signals:
            found[signal.post].append(signal)
        return found

    @cached_property
    def _ids(self) -> dict[str, str]:
        return {post.casefold(): post for post in self.posts}

    def find(self, typed: str) -> str | None:
        """The id of a post, however its letters were typed."""
        return self._ids.get(typed.casefold())

    def known(self, typed: str) -> str:
        """As `find`, but raises `InputError` for a post that there is not."""
        if not (post := self.find(typed)):
            raise InputError(_("There is no post “{id}” on this line.", id=typed))
        return post

    def name_of(self, post: str) -> str:
        return self.members[post].name if post in self.members else post

    def neighbours(self, post: str) -> dict[str, Section]:
        return self._sections[post]

    def helpers(self, post: str) -> list[str]:
        """The posts that this one works with outside the block, in either direction."""
        return self._helpers[post]

    def block_post_of(self, post: str) -> str:
        """Itself, or the block post that a cabin, office, siding or bridge belongs to."""
        spec = self.posts[post]
        return spec.serves or next(iter(spec.between), post)

    def signals_of(self, post: str) -> list[Signal]:
        return self._signals[post]

    def signal(self, post: str, typed: str) -> Signal | None:
        """Letter case counts only where it alone tells two signals apart; spaces never do."""
        typed = typed.replace(" ", "")
        named = {signal.id.replace(" ", ""): signal for signal in self.signals_of(post)}
        alike = [signal for name, signal in named.items() if name.casefold() == typed.casefold()]
        return alike[0] if len(alike) == 1 else named.get(typed)

    def may_close(self, post: str) -> bool:
        """P10: a plain double-track or intermediate post between two neighbours."""
        sections = self.neighbours(post)
        if len(sections) != 2 or self.helpers(post):
            return False
        one, other = sections
        double = all(section.tracks == 2 for section in sections.values())
        plain = double or self.posts[post].kind == PostKind.INTERMEDIATE
        return plain and other not in self.neighbours(one)

    def beyond(self, post: str, side: str) -> list[str]:
        """The posts that one could come to work with on one side, nearest first."""
        row = [post, side]
        while self.may_close(row[-1]):
            following = next(p for p in self.neighbours(row[-1]) if p != row[-2])
            if following in row:
                break
            row.append(following)
        return row[1:]

    def path(self, start: str, end: str) -> list[str]:
        """The block posts on the shortest way, both ends included; empty if there is none."""
        paths, seen = [[start]], {start}
        for path in paths:
            if path[-1] == end:
                return path
            onward = [post for post in self.neighbours(path[-1]) if post not in seen]
            seen.update(onward)
            paths.extend([*path, post] for post in onward)
        return []

    def crossings_between(self, start: str, end: str) -> list[Crossing]:
        """The level crossings on the way from one block post to another."""
        if not self.crossings:
            return []
        sections = [set(ends) for ends in pairwise(self.path(start, end))]
        return [crossing for crossing in self.crossings if set(crossing.between) in sections]

    def name_of_track(self, start: str, end: str) -> str:
        """The track from one post to another has a name if it has the same one all the way."""
        names = set()
        for rear, ahead in pairwise(self.path(start, end)):
            section = self.neighbours(rear)[ahead]
            names.add((section.names or ("",))[0 if section.origin == rear else -1])
        return names.pop() if len(names) == 1 else ""

    def is_trunk(self, post: str, junction: str) -> bool:
        """B10: whether a train from this post has a choice of lines at the junction."""
        sections = self.neighbours(junction)
        if len(sections) < 3 or post not in sections:
            return False
        side = sections[post].origin == junction
        across = sum((section.origin == junction) != side for section in sections.values())
        return across != 1

    def book(self, post: str, side: str, outward: bool) -> BookSpec:
        """K4: the block book for trains to (outward) or from the neighbour on one side."""
        section = self.neighbours(post)[side]
        first = section.origin == post
        if self.posts[post].kind == PostKind.INTERMEDIATE:
            return BookSpec("C", "C")
        if section.tracks == 1:
            letter = "A" if first else "B"
            return BookSpec(f"{letter}:{side}", letter)
        letter = "B" if first == outward else "A"
        return BookSpec(letter, letter)

    def books(self, post: str) -> list[BookSpec]:
        """K4: every book that a post keeps."""
        spec = self.posts[post]
        letter = {
            PostKind.SIDING: "C",
            PostKind.BRIDGE: "C",
            PostKind.MOVEMENT: "F",
            PostKind.CABIN: spec.book,
        }.get(spec.kind)
        if letter:
            return [BookSpec(letter, letter)]
        books = {
            self.book(post, side, way) for side in self.neighbours(post) for way in (True, False)
        }
        if any(self.posts[other].kind == PostKind.CABIN for other in self.helpers(post)):
            books.add(BookSpec("F", "F"))
        return sorted(books, key=lambda book: book.key)
