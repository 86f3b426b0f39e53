"""A post and what lies around it: who works with whom, over which tracks, and what they said."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

from blokpost.line.model import COVERED_KINDS, Line, PostKind, PostSpec, Section, Signal
from blokpost.rules.announcements import Party
from blokpost.rules.railway import names, tracks
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.records import PROTOCOL, Message, Place, protocol_of
from blokpost.rules.railway.state import Exchange, FiledForm, Mark, State, Vehicle
from blokpost.rules.railway.tracks import Path
from blokpost.text import Either, Text
from blokpost.times import hhmm, local


class Route(NamedTuple):
    """The way to another block post: one section, or several that are joined."""

    peer: str
    side: str
    section: Section
    minutes: float


class Movement(NamedTuple):
    """The line of a train or shunt that is asked for, accepted or announced as having entered."""

    kind: HoldKind
    exchange: Exchange


class Outside:
    """What the rules must know that is not in the journal. This one has every link up."""

    # This computer replaces another, and does not have that one's books yet (N7).
    awaits_books = False

    @property
    def copying(self) -> Collection[str]:
        """The posts whose record of our paper working waits to be checked (N5)."""
        return ()

    def by_telephone(self, peer: str) -> bool:
        return False

    def is_paper(self, peer: str) -> bool:
        return False

    def is_unconfirmed(self, peer: str) -> bool:
        """Whether he may know more than our book does."""
        return False

    def speaks(self, peer: str) -> int:
        return PROTOCOL

    def filed(self, serial: int) -> FiledForm | None:
        return None

    def handover(self, scene: Any) -> list[Text]:
        """What a new signalman is shown, and signs for."""
        return []

    def waited(self, since: int, now: int) -> int:
        """How long a person has had since then. On an exercise's fast clock that is less."""
        return now - since

    def news(self, name: str) -> list[Text]:
        """What the chief has published, and this signalman has not signed for."""
        return []


ALL_LINKED = Outside()


@dataclass
class Neighbourhood:
    line: Line
    post: str
    state: State
    now: int
    outside: Outside = ALL_LINKED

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

    def unlinked(self, peer: str) -> bool:
        return self.outside.by_telephone(peer)

    def dated(self, peer: str) -> bool:
        """Whether his Blokpost speaks protocol 1, and so knows nothing of holds."""
        return self.outside.speaks(peer) == 1

    def is_beyond(self, peer: str, message: Message) -> bool:
        """Whether his Blokpost is too old to have words for this."""
        return protocol_of(message) > self.outside.speaks(peer)

    # Lines and marks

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

    def marks(self, kind: str, peer: str | None = None, train: str | None = None) -> list[Mark]:
        """Those of this post, without what the neighbours have told of theirs."""
        return [
            mark
            for mark in self.state.marks
            if mark.kind == kind and peer in (None, mark.peer) and train in (None, mark.train)
            if not mark.theirs
        ]

    def after(self, exchange: Exchange) -> tuple[Exchange, ...]:
        return self.state.exchanges[self.state.exchanges.index(exchange) + 1 :]

    @cached_property
    def movements(self) -> list[Movement]:
        found = []
        for index, x in enumerate(self.live):
            if x.enters:
                found.append(Movement(HoldKind.OCCUPIED, x))
            elif x.code in ("A", "Am") and not _is_used(x, self.live[index:]):
                given = HoldKind.ACCEPTED if x.code == "A" else HoldKind.SHUNT
                kind = HoldKind.CANCELLING if x.cancelled else given if x.answer else HoldKind.ASKED
                found.append(Movement(kind, x))
        return found

    def movements_on(self, *rails: str) -> list[Movement]:
        return [movement for movement in self.movements if movement.exchange.rail in rails]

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

    # Vehicles

    @cached_property
    def at_post(self) -> list[Vehicle]:
        return [vehicle for vehicle in self.state.vehicles if not vehicle.place.peer]

    def here(self, train: str) -> Vehicle | None:
        return next((vehicle for vehicle in self.at_post if vehicle.train == train), None)

    def in_section(self, train: str, peer: str | None = None) -> list[Vehicle]:
        """A train stays in the section behind until it is reported out, so it can be in two."""
        return [
            vehicle
            for vehicle in self.state.vehicles
            if vehicle.train == train and vehicle.place.peer and peer in (None, vehicle.place.peer)
        ]

    def entry_of(self, vehicle: Vehicle) -> Exchange | None:
        """The C that announced it in its section."""
        key = (vehicle.train, vehicle.place.peer, vehicle.place.rail, vehicle.outward)
        lines = (x for x in reversed(self.live) if x.enters and not vehicle.theirs)
        return next((x for x in lines if (x.train, x.peer, x.rail, x.mine) == key), None)

    def promised(self, train: str) -> str:
        """The station track that its I or Io gave it."""
        return next((mark.track for mark in self.marks(HoldKind.PROMISED, train=train)), "")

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

    # Rails: the tracks of a section, by the names that both posts use

    def normal_rail(self, peer: str, outward: bool) -> str:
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

    def section_name(self, peer: str, outward: bool) -> Text:
        ends = (self.post, peer) if outward else (peer, self.post)
        return Either(" → ".join(map(self.name, ends)), names.way(self.line, *ends))

    def all_tracks(self, peer: str) -> str:
        """The name for every track of a section, which on single track is that track's."""
        return "=".join(sorted((self.post, peer)))

    def section_with(self, peer: str) -> tuple[str, ...]:
        """The two block posts of the section that two posts have in common, if they have one."""
        if self.route(peer):
            return self.post, peer
        return self.me.between or self.line.posts[peer].between

    def rails_with(self, peer: str) -> list[str]:
        """Each track of that section, and last the name for all of them."""
        ends = self.section_with(peer)
        if not ends:
            return []
        one, other = ends
        route = self.route(peer)
        section = route.section if route else self.line.neighbours(one)[other]
        each = [f"{one}>{other}", f"{other}>{one}"] * (section.tracks == 2)
        return [*each, "=".join(sorted(ends))]

    # Paths

    def path(self, rail: str) -> Path:
        """The tracks that a rail names. One that cannot be found is every track."""
        if not rail:
            return frozenset()
        one, other = [*tracks.ends_of(rail), ""][:2]
        far = other if one == self.post else one
        if self.post in (one, other) and (route := self.route(far)):
            beyond = [far] if far == route.side else self.line.beyond(self.post, route.side)
            row = [self.post, *beyond[: beyond.index(far) + 1]]
            return tracks.path_along(self.line, row if one == self.post else row[::-1], "=" in rail)
        if other in self.line.neighbours(one):
            return tracks.path_along(self.line, [one, other], "=" in rail)
        return self.every_track

    def as_named_with(self, peer: str, rail: str) -> str:
        """A track that was named with a post nearer or further, by its name with this one."""
        shared = [own for own in self.rails(peer) if self.path(own) & self.path(rail)]
        return shared[0] if len(shared) == 1 else self.all_tracks(peer)

    def way(self, rail: str) -> Path:
        """A rail, with the running line at this post that leads onto it."""
        if rail not in self._ways:
            path, lines = self.path(rail), set()
            for side in self.line.neighbours(self.post):
                for inward in (True, False):
                    if path & self.path(self.normal_rail(side, not inward)):
                        lines.add(tracks.running_line(self.line, self.post, side, inward))
            self._ways[rail] = path | lines
        return self._ways[rail]

    @cached_property
    def _ways(self) -> dict[str, Path]:
        return {}

    @cached_property
    def post_tracks(self) -> Path:
        named = (v.place.track for v in self.at_post)
        return tracks.tracks_at(self.line, self.post) | {
            tracks.station_track(self.post, name) for name in named
        }

    @cached_property
    def every_track(self) -> Path:
        sections = (self.path(self.all_tracks(side)) for side in self.line.neighbours(self.post))
        return self.post_tracks.union(*sections)

    def tracks_under(self, place: Place) -> Path:
        """An intermediate post has no loop, so whatever is there stands on its one line."""
        if place.peer:
            return self.path(place.rail)
        sides = self.line.neighbours(self.post)
        if self.me.kind == PostKind.INTERMEDIATE or place.track == tracks.WHOLE_POST:
            return self.post_tracks
        if not place.side:
            return frozenset({tracks.station_track(self.post, place.track)})
        if place.side not in sides:
            return self.post_tracks
        named = [tracks.station_track(self.post, place.track)] * bool(place.track)
        line = tracks.running_line(self.line, self.post, place.side, place.inward)
        return frozenset({line, *named})

    def tracks_with(self, peer: str) -> Path:
        """Every track beside this post that the other post has a hand in."""
        if route := self.route(peer):
            sides = {route.side}
        elif side := self.covered_side(peer):
            sides = {side}
        else:
            signals = self.line.signals_of(self.post)
            sides = {s.towards or s.after for s in signals if peer in (s.slot, s.worked_by)}
        sides &= self.line.neighbours(self.post).keys()
        return frozenset(track for side in sides for track in self.path(self.all_tracks(side)))


def _is_used(asked: Exchange, later: list[Exchange]) -> bool:
    key = (asked.peer, asked.mine, asked.train, asked.rail)
    return asked.code == "A" and any(
        x.enters and (x.peer, x.mine, x.train, x.rail) == key for x in later
    )
