"""One post's view of its railway at one moment: the questions that the rules ask."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from blokpost.line.model import COVERED_KINDS, Line, PostKind, PostSpec, Section, Signal
from blokpost.rules.announcements import Party
from blokpost.rules.railway import hold_list, vehicles
from blokpost.rules.railway.holds import Hold, HoldKind, Lane, Movement, ends_of
from blokpost.rules.railway.state import Exchange, FiledForm, Mark, MarkKind, State, Stay
from blokpost.text import Text
from blokpost.times import hhmm, local


class Refusal(NamedTuple):
    rule: str
    message: Text


Refusals = Iterator[Refusal]


class Route(NamedTuple):
    """The way to another block post: one section, or several that are joined."""

    peer: str
    side: str
    section: Section
    minutes: float


@dataclass
class Scene:
    line: Line
    post: str
    state: State
    now: int
    # The posts that can be reached only by telephone at this moment.
    unlinked: Callable[[str], bool] = lambda peer: False
    # The posts that never have a link.
    paper: Callable[[str], bool] = lambda peer: False
    # Looks a form up in the register.
    filed: Callable[[int], FiledForm | None] = lambda serial: None
    # Lists what a new signalman is shown, and signs for.
    handover: Callable[[Scene], list[Text]] = lambda scene: []
    # The posts whose Blokpost speaks protocol 1, and so knows nothing of holds.
    dated: Callable[[str], bool] = lambda peer: False
    # The posts whose record of our paper working waits to be checked (N5).
    copying: Collection[str] = ()
    # Whose PIN the post has just checked, and the hash of a new one: slow work, done outside.
    authenticated: str = ""
    new_pin: str = ""

    @property
    def me(self) -> PostSpec:
        return self.line.posts[self.post]

    def name(self, post: str) -> str:
        return self.line.name_of(post)

    def time(self, at: int) -> str:
        """The time of day, with the date if that is not today."""
        zone = self.line.timezone
        if local(at, zone).date() == local(self.now, zone).date():
            return hhmm(at, zone)
        return f"{local(at, zone):%d/%m %H:%M}"

    # Exchanges

    @cached_property
    def live(self) -> list[Exchange]:
        return [x for x in self.state.exchanges if not x.done and not x.refused]

    def standing(
        self, code: str, peer: str | None = None, mine: bool | None = None
    ) -> list[Exchange]:
        return [
            x
            for x in self.live
            if x.code == code and peer in (None, x.peer) and mine in (None, x.mine)
        ]

    def marks(
        self, kind: MarkKind, peer: str | None = None, train: str | None = None
    ) -> list[Mark]:
        """Those of this post, without what the neighbours have told of theirs."""
        return [
            mark
            for mark in self.state.marks
            if mark.kind == kind and peer in (None, mark.peer) and train in (None, mark.train)
            if not mark.theirs
        ]

    def after(self, exchange: Exchange) -> tuple[Exchange, ...]:
        return self.state.exchanges[self.state.exchanges.index(exchange) + 1 :]

    # Trains at the post

    @cached_property
    def stays(self) -> list[Stay]:
        return [stay for stay in self.state.stays if not vehicles.has_left(self.state, stay)]

    def stay(self, train: str) -> Stay | None:
        return next((stay for stay in self.stays if stay.train == train), None)

    # Who works with whom

    @cached_property
    def chains(self) -> dict[str, list[str]]:
        """For each side, the posts that are out of service and then the one that works."""
        closed = {x.peer: x.details.beyond for x in self.standing("HS", mine=False) if x.answer}
        chains = {}
        for side in self.line.neighbours(self.post):
            chain = [side]
            while closed.get(chain[-1], side) not in chain:
                chain.append(closed[chain[-1]])
            chains[side] = chain
        return chains

    @property
    def neighbours(self) -> list[str]:
        """The block posts that this one works with now."""
        return [chain[-1] for chain in self.chains.values()]

    @property
    def partners(self) -> list[str]:
        return self.neighbours + self.line.helpers(self.post)

    def route(self, peer: str) -> Route | None:
        sections = self.line.neighbours(self.post)
        if peer in sections:
            return Route(peer, peer, sections[peer], sections[peer].minutes)
        for side in sorted(sections, key=lambda side: peer not in self.chains[side]):
            row = [self.post, *self.line.beyond(self.post, side)]
            if peer in row[1:]:
                steps = pairwise(row[: row.index(peer) + 1])
                minutes = sum(self.line.neighbours(a)[b].minutes for a, b in steps)
                return Route(peer, side, sections[side], minutes)
        return None

    def fits(self, party: Party, peer: str, mine: bool) -> bool:
        """Whether this kind of announcement passes between the two posts, in that direction."""
        if peer not in self.line.helpers(self.post):
            block = party in (Party.BLOCK, Party.REAR, Party.AHEAD, Party.ANY)
            return block and self.route(peer) is not None
        pair = (self.me.kind, self.line.posts[peer].kind)
        sender, receiver = pair if mine else pair[::-1]
        return {
            Party.COVERED: sender in COVERED_KINDS,
            Party.SLOT: receiver == PostKind.MOVEMENT,
            Party.ORDER: receiver == PostKind.CABIN,
            Party.CABIN: sender == PostKind.CABIN,
            Party.ANY: True,
        }.get(party, False)

    def covered_side(self, helper: str) -> str:
        """The neighbour in whose section a siding or bridge lies, or "" for other posts."""
        between = self.line.posts[helper].between if helper in self.line.posts else ()
        return next((post for post in between if post != self.post), "")

    def signal(self, typed: str) -> Signal | None:
        return self.line.signal(self.me.serves or self.post, typed)

    # Tracks

    def normal_rail(self, peer: str, outward: bool) -> str:
        """A track's name at both posts: "4>5" for one of two, "4=5" for a single track."""
        route = self.route(peer)
        if route is None:
            return ""
        if route.section.tracks == 1:
            return self.all_tracks(peer)
        return f"{self.post}>{peer}" if outward else f"{peer}>{self.post}"

    def rails(self, peer: str) -> list[str]:
        return list(dict.fromkeys(self.normal_rail(peer, way) for way in (True, False)))

    def wrong_line(self, peer: str) -> Exchange | None:
        return next((x for x in self.standing("CCV", peer) if x.answer), None)

    def rail(self, peer: str, outward: bool) -> str:
        """The track that a train to or from the neighbour takes now."""
        working = self.wrong_line(peer)
        return working.rail if working else self.normal_rail(peer, outward)

    def is_single(self, peer: str) -> bool:
        return self.rail(peer, True) == self.rail(peer, False)

    def section_name(self, peer: str, outward: bool) -> str:
        ends = (self.name(self.post), self.name(peer))
        return " → ".join(ends if outward else ends[::-1])

    def all_tracks(self, peer: str) -> str:
        """The name for every track of a section, which on single track is that track's."""
        return "=".join(sorted((self.post, peer)))

    def lanes(self, rail: str) -> frozenset[Lane]:
        """Where a track lies here. A joined section shares its lanes with its first part."""
        ends = ends_of(rail)
        route = self.route(ends[ends[0] == self.post]) if self.post in ends else None
        if route is None:
            return frozenset()
        ways = (True, False) if "=" in rail else (ends[0] == self.post,)
        return frozenset(Lane(route.side, way) for way in ways)

    # Holds

    @cached_property
    def holds(self) -> list[Hold]:
        """Every reason why a track beside this post is not free (H1)."""
        return hold_list.holds(self)

    def holds_on(self, rail: str, *kinds: HoldKind) -> list[Hold]:
        lanes = self.lanes(rail)
        return [h for h in self.holds if h.lanes & lanes and (not kinds or h.kind in kinds)]

    def inside(self, peer: str, train: str, outward: bool) -> Hold | None:
        """The hold that has this train in the section, running that way for all that is known."""
        for hold in self.holds_on(self.all_tracks(peer)):
            passed = isinstance(hold.source, Exchange) and hold.source.code == "SOS5"
            # With its helper beside it, a train that never had a C can be reported out.
            passed |= hold.kind is HoldKind.DISTRESS and self._is_helped_unseen(peer, train)
            there = passed or hold.kind in (HoldKind.OCCUPIED, HoldKind.EMERGED)
            ours = hold.peer == peer or hold.kind is not HoldKind.OCCUPIED
            if there and ours and hold.train == train and hold.outward in (None, outward):
                return hold
        return None

    def _is_helped_unseen(self, peer: str, train: str) -> bool:
        entered = any(x.enters and (x.peer, x.train) == (peer, train) for x in self.live)
        return not entered and bool(self.marks(MarkKind.HELPED, peer, train))

    @cached_property
    def movements(self) -> list[Movement]:
        return hold_list.movements(self.live)

    def movements_on(self, *rails: str) -> list[Movement]:
        return [hold for hold in self.movements if hold.exchange.rail in rails]

    def held(self, kind: HoldKind, peer: str, mine: bool, train: str) -> Exchange | None:
        for found, x in self.movements:
            if (found, x.peer, x.mine, x.train) == (kind, peer, mine, train):
                return x
        return None

    def permit(self, peer: str, train: str) -> Exchange | None:
        """The unused B that we hold for a train."""
        given = (x for kind, x in self.movements if kind is HoldKind.ACCEPTED and x.mine)
        return next((x for x in given if (x.peer, x.train) == (peer, train) and x.permits), None)

    def leave(self, peer: str, train: str) -> Exchange | None:
        """The leave that both posts have agreed on for this train to run on sight (H5)."""
        return next(
            (x for x in self.standing("assist", peer) if x.train == train and x.permits), None
        )

    def expected(self, peer: str, train: str) -> Exchange | None:
        """The B that we gave for a train, or its C, until its D."""
        found = self.held(HoldKind.OCCUPIED, peer, False, train) or self.held(
            HoldKind.ACCEPTED, peer, False, train
        )
        return found if found and not found.cancelled else None
