"""Every state that signalmen can reach, found by running the product's own rules.

    python -m tests.trials.search [--quick] [NAME ...]

A state is each post's `State`, the messages under way, and where the trains really are. A step
is any action that `decide` accepts, or the delivery of a link's oldest message.

Three things are made uniform, or the states would never repeat. Time stands still, except that
the pause after X is always over; an A that ages only loses its B. Lines are numbered afresh, as
low as keeps them apart. And a post's exchanges are grouped by neighbour.
A train that arrives at an end of the line is put away at once; elsewhere that takes `gone`.
"""

import argparse
import sys
import time
from array import array
from collections import Counter
from functools import cache
from itertools import count, pairwise
from typing import NamedTuple

from msgspec.structs import replace

from blokpost.rules import arrivals
from blokpost.rules.actions import Action
from blokpost.rules.announcements import TABLE
from blokpost.rules.checks import sidings
from blokpost.rules.decide import decide
from blokpost.rules.railway.effects import apply_all
from blokpost.rules.railway.entries import Announced, Answered, Opening, Spoken
from blokpost.rules.railway.records import Spot
from blokpost.rules.railway.scene import Refusal, Scene
from blokpost.rules.railway.state import State
from blokpost.rules.railway.survey import survey_of
from blokpost.rules.write import book_lines, own_notices
from tests.support import line_of
from tests.trials.search_bounds import FULL, QUICK

NOW = 1_773_478_800_000


class Violation(Exception):
    pass


class World(NamedTuple):
    # Each post's state, by its index in `Search.states`.
    posts: tuple[int, ...]
    # (sender, receiver, message), oldest first on each link.
    wire: tuple
    # The post that each train is at or running to; none once it is put away.
    heading: tuple[str, ...]
    # (train, from, to, rail) for each train that is really in a section.
    inside: frozenset


def plain(vehicles, spots):
    """In one order, and without what only the window shows."""
    rows = (replace(v, line=spots.get(v.line), origin="", destination="") for v in vehicles)
    return tuple(sorted(rows, key=repr))


class Search:
    # Notices of holds only restrict further, so the block must be safe without them.
    tells = False

    def __init__(self, bounds):
        self.bounds, self.line = bounds, line_of(bounds.line)
        self.ids = list(self.line.posts)
        self.trains = {str(101 + nth): route for nth, route in enumerate(bounds.trains)}
        self.between = {post for route in bounds.trains for post in route[1:-1]}
        self.states, self._known, self._books = [], {}, {}
        for name in ("scene", "moves", "step", "deliver", "facts", "forget", "put_away"):
            setattr(self, name, cache(getattr(self, name)))

    # One post

    def intern(self, post, state):
        ordered = sorted(state.exchanges, key=lambda x: x.peer)
        spots = {x.spot: Spot(x.spot.book, nth, 1) for nth, x in enumerate(ordered)}
        exchanges = tuple(
            replace(
                x,
                spot=spots[x.spot],
                since=0 if x.refused else NOW,
                revived=x.revived and not x.done,
                onward=x.onward and post in self.between,
                moved=plain(x.moved, {}),
            )
            for x in ordered
        )
        vehicles = plain((v for v in state.vehicles if v.place.peer or post in self.between), spots)
        # Links keep their order, so no answer comes after the Ez that withdrew its question.
        state = replace(state, exchanges=exchanges, withdrawn=(), vehicles=vehicles)
        key = (post, replace(state, books=self._books[post]))
        if key not in self._known:
            self._known[key] = len(self.states)
            self.states.append(key)
        return self._known[key]

    def start(self, post):
        state = apply_all(State(on_duty="Peeters"), [Opening(NOW, survey_of(self.line, post))])
        state = apply_all(state, book_lines.open_books(Scene(self.line, post, state, NOW)))
        self._books[post] = tuple(replace(book, count=1000) for book in state.books)
        return self.intern(post, state)

    def scene(self, index):
        post, state = self.states[index]
        return Scene(self.line, post, state, NOW)

    def candidates(self, scene):
        post = scene.post
        for x in scene.state.exchanges:
            if not x.mine and x.waiting:
                yield from (Action(code, x.train, x.peer) for code in TABLE[x.code].answers)
        for peer in self.ids:
            if peer != post:
                yield from (Action("E", train, peer) for train in ("", *self.trains))
                for train, route in self.trains.items():
                    if post in route and peer in route:
                        ahead = route.index(peer) > route.index(post)
                        for code in "AC" if ahead else "D":
                            yield Action(code, train, peer, confirmed=True)
                if post == self.bounds.closing:
                    yield from (Action(code, peer=peer) for code in ("HS", "RS"))
                if post == self.bounds.shunting:
                    yield Action("Aa", "101", peer)
                    yield Action("Da", "101", peer, {"stays": "yes"})

    def moves(self, index):
        scene = self.scene(index)
        verdicts = ((action, decide(scene, action)) for action in self.candidates(scene))
        spared = () if self.bounds.cancels_all else ("C", "D", "Da")
        return [
            (action, found)
            for action, found in verdicts
            if not isinstance(found, Refusal)
            if action.verb != "E" or found[0].message.target.code not in spared
        ]

    def step(self, index, nth, number):
        (post, state), entries = self.states[index], list(self.moves(index)[nth][1])
        first = entries[0]
        ref = replace(first.message.ref, number=number) if number else first.message.ref
        entries[0] = replace(first, message=replace(first.message, number=number or 1, ref=ref))
        return self.written(post, state, entries)

    def put_away(self, index, train):
        found = decide(self.scene(index), Action("gone", train))
        return None if isinstance(found, Refusal) else self.written(*self.states[index], found)[0]

    def written(self, post, state, entries):
        """The state after these entries and the notices that follow, and what is sent."""
        state = apply_all(state, entries)
        notices = own_notices.due(Scene(self.line, post, state, NOW), entries) if self.tells else []
        spoken = (e for e in (*entries, *notices) if isinstance(e, Spoken) and e.mine)
        sent = tuple((post, e.peer, e.message) for e in spoken)
        return self.intern(post, apply_all(state, notices)), sent

    def deliver(self, index, sender, message):
        post, state = self.states[index]
        entries = arrivals.receive(self.scene(index), sender, message)
        after, sent = self.written(post, state, entries)
        if self.states[after][1].disputes:
            raise Violation(f"post {post} cannot place {message}")
        return after, sent, entries[0]

    def forget(self, index, peer):
        """With nothing under way to `peer`, his exchanges get the lowest numbers again."""
        (post, state), keep = self.states[index], self.bounds.keeps_refused
        kept = [
            x for x in state.exchanges if x.peer != peer or keep or not x.refused or x.cancelled
        ]
        kept = [x for x in kept if x.peer != peer or self.bounds.cancels_all or not x.done]
        refs, used = {}, Counter()
        for x in reversed(kept):
            if x.peer == peer:
                used[name := (x.ref.announcer, x.code, x.train)] += 1
                refs[x.ref] = replace(x.ref, number=used[name])
        exchanges = (
            replace(x, ref=refs[x.ref], target=refs.get(x.target)) if x.peer == peer else x
            for x in kept
        )
        return self.intern(post, replace(state, exchanges=tuple(exchanges)))

    def facts(self, index):
        scene = self.scene(index)
        exchanges = scene.state.exchanges
        return Facts(
            permits=[
                (x.train, scene.post, x.peer, x.rail)
                for _kind, x in scene.movements
                if x.mine and scene.permit(x.peer, x.train) == x
            ],
            may_enter=any(action.verb == "C" for action, _entries in self.moves(index)),
            released=bool(scene.me.between and sidings.released(scene)),
            quiet=not scene.holds
            and not any(x.waiting or x.cancelled for x in exchanges)
            and not scene.standing("Aa") + scene.standing("HS"),
            unanswered=sum(x.mine and x.waiting and x.code != "E" for x in exchanges),
            cancellations=sum(x.mine and x.code == "E" for x in exchanges),
            refs={ref for x in exchanges for ref in (x.ref, x.target)},
            expected={x.train for kind, x in scene.movements if not x.mine and kind != "asked"},
            shared={
                peer: sorted(
                    (x.ref.announcer, x.code, x.train, x.answer, x.cancelled)
                    for x in scene.live
                    if x.peer == peer
                )
                for peer in self.ids
            },
        )

    # The whole line

    def successors(self, world):
        facts = [self.facts(index) for index in world.posts]
        room = {
            False: sum(f.unanswered for f in facts) < self.bounds.unanswered,
            True: sum(f.cancellations for f in facts) < self.bounds.cancellations,
        }
        # Nobody answers a notice, so they could pile up without end.
        notices = sum(message.ref is None for _sender, _receiver, message in world.wire)
        for place, index in enumerate(world.posts):
            post = self.ids[place]
            for nth, (action, entries) in enumerate(self.moves(index)):
                announces = isinstance(entries[0], Announced)
                if announces and (not room[action.verb == "E"] or notices > 1):
                    continue
                if action.verb in ("A", "C"):
                    here = world.heading[int(action.train) - 101] == post
                    early = action.verb == "A" and action.train in facts[place].expected
                    if not (here or early):
                        continue
                number = self.free_number(world, facts, entries[0].message.ref) if announces else 0
                after, sent = self.step(index, nth, number)
                wire = tuple(sorted(world.wire + sent, key=lambda item: item[:2]))
                yield f"{post}: {action}", self.moved(world, place, after, wire, entries[0])
        for train, post in self.standing(world):
            place, nth = self.ids.index(post), int(train) - 101
            if (after := self.put_away(world.posts[place], train)) is not None:
                posts = (*world.posts[:place], after, *world.posts[place + 1 :])
                heading = (*world.heading[:nth], "", *world.heading[nth + 1 :])
                yield f"{post}: gone {train}", world._replace(posts=posts, heading=heading)
        for nth, (sender, receiver, message) in enumerate(world.wire):
            if nth == 0 or world.wire[nth - 1][:2] != (sender, receiver):
                place = self.ids.index(receiver)
                after, sent, entry = self.deliver(world.posts[place], sender, message)
                wire = world.wire[:nth] + world.wire[nth + 1 :] + sent
                wire = tuple(sorted(wire, key=lambda item: item[:2]))
                label = f"{receiver} receives {message.code} {message.train} from {sender}"
                yield label, self.moved(world, place, after, wire, entry)

    def standing(self, world):
        """The trains that are really at a post between the ends, each with that post."""
        running = {(train, end) for train, _origin, end, _rail in world.inside}
        places = zip(self.trains, world.heading, strict=True)
        return [place for place in places if place[1] in self.between and place not in running]

    def free_number(self, world, facts, ref):
        used = {r for _s, _r, message in world.wire for r in (message.ref, message.target)}
        used.update(*(f.refs for f in facts))
        return next(number for number in count(1) if replace(ref, number=number) not in used)

    def moved(self, world, place, after, wire, entry):
        """The trains follow the signalmen: a C is true until its sender takes it back."""
        post, message, heading, inside = self.ids[place], entry.message, world.heading, world.inside
        nth = int(message.train or 101) - 101
        if entry.mine and message.code == "C":
            inside |= {(message.train, post, entry.peer, message.rail)}
            heading = (*heading[:nth], entry.peer, *heading[nth + 1 :])
        elif entry.mine and message.code == "D":
            inside -= {(message.train, entry.peer, post, message.rail)}
        elif message.code in ("E", "Ez"):
            exchanges = self.states[world.posts[place]][1].exchanges
            strikes = entry.strikes if isinstance(entry, Answered) else None
            target = exchanges[strikes.index].ref if strikes else message.target
            if target and (target.code, target.announcer) == ("C", post):
                if entry.mine:
                    passage = (message.train, post, entry.peer)
                    inside = frozenset(train for train in inside if train[:3] != passage)
                if strikes and heading[nth] == entry.peer:
                    heading = (*heading[:nth], post, *heading[nth + 1 :])
        posts = [*world.posts[:place], after, *world.posts[place + 1 :]]
        link = ((post, entry.peer), (entry.peer, post))
        if not any(item[:2] in link for item in wire):
            for own, peer in link:
                posts[self.ids.index(own)] = self.forget(posts[self.ids.index(own)], peer)
        return World(tuple(posts), wire, heading, inside)

    def check(self, world):
        facts = dict(zip(self.ids, map(self.facts, world.posts), strict=True))
        permits = [permit for f in facts.values() for permit in f.permits]
        users, towards = {}, {}
        for train, origin, end, rail in (*world.inside, *permits):
            towards.setdefault(end, set()).add(origin)
            for one, other in pairwise(self.line.path(origin, end)):
                track = frozenset((one, other)) if "=" in rail else (one, other)
                if users.setdefault(track, train) != train:
                    raise Violation(f"trains {users[track]} and {train} share a track")
        for standing, post in self.standing(world):
            for train, origin, end, _rail in (*world.inside, *permits):
                over = self.line.path(origin, end)[1 : None if post == "T" else -1]
                if train != standing and post in over:
                    raise Violation(f"train {train} runs into {standing} at post {post}")
        if len(towards.get("T", ())) > 1:
            raise Violation("two trains meet at the intermediate post")
        if any(f.released for f in facts.values()) and (
            any(f.may_enter for f in facts.values())
            or any(train != "101" for train, *_where in world.inside)
        ):
            raise Violation("a train is admitted while the points are released")
        for post, own in facts.items() if not world.wire else ():
            for peer in self.ids:
                if peer != post and own.shared[peer] != facts[peer].shared[post]:
                    raise Violation(f"the books of {post} and {peer} disagree")
        return not world.wire and not world.inside and all(f.quiet for f in facts.values())

    def first(self):
        origins = tuple(route[0] for route in self.trains.values())
        return World(tuple(map(self.start, self.ids)), (), origins, frozenset())

    def run(self):
        """Returns the number of states and of steps, or raises `Violation` with a shortest way."""
        first = self.first()
        worlds, seen, parents, free = [first], {first: 0}, array("i", [0]), []
        # The steps into each state, as linked lists.
        latest, earlier, sources = array("i", [-1]), array("i"), array("i")
        for index, world in enumerate(worlds):
            try:
                if self.check(world):
                    free.append(index)
                for _label, following in self.successors(world):
                    target = seen.setdefault(following, len(worlds))
                    if target == len(worlds):
                        worlds.append(following)
                        parents.append(index)
                        latest.append(-1)
                    earlier.append(latest[target])
                    latest[target] = len(sources)
                    sources.append(index)
            except Violation as violation:
                raise Violation(f"{violation}:\n{self.way_to(worlds, parents, index)}") from None
        can_finish = set(free)
        for index in free:
            edge = latest[index]
            while edge >= 0:
                if sources[edge] not in can_finish:
                    can_finish.add(sources[edge])
                    free.append(sources[edge])
                edge = earlier[edge]
        for index in range(len(worlds)):
            if index not in can_finish:
                raise Violation(
                    f"no way back to a free line:\n{self.way_to(worlds, parents, index)}"
                )
        return len(worlds), len(sources)

    def way_to(self, worlds, parents, index):
        steps = []
        while index:
            before = self.successors(worlds[parents[index]])
            steps.append(next(label for label, world in before if world == worlds[index]))
            index = parents[index]
        return "\n".join(reversed(steps))


class Facts(NamedTuple):
    permits: list
    may_enter: bool
    released: bool
    quiet: bool
    unanswered: int
    cancellations: int
    refs: set
    expected: set
    shared: dict


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--quick", action="store_true", help="the bounds that the tests use")
    parser.add_argument("names", nargs="*", metavar="NAME")
    options = parser.parse_args()
    table = QUICK if options.quick else FULL
    for name in options.names or table:
        began = time.monotonic()
        try:
            states, steps = Search(table[name]).run()
        except Violation as violation:
            sys.exit(f"{name}: {violation}")
        seconds = time.monotonic() - began
        print(f"| {name} | {table[name]} | {states:,} | {steps:,} | {seconds:.0f} s |", flush=True)


if __name__ == "__main__":
    main()
