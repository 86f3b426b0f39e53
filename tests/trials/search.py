"""Every state that signalmen can reach, found by running the product's own rules.

    python -m tests.trials.search [--quick] [NAME ...]

A state is each post's `State`, the messages under way, and where the trains really are. A step
is any action that `decide` accepts, or the delivery of a link's oldest message.

Three things are made uniform, or the states would never repeat. Time stands still, except that
the pause after X is always over; an A that ages only loses its B. Lines are numbered afresh, as
low as keeps them apart. And a post's exchanges are grouped by neighbour.
"""

import argparse
import sys
import time
from array import array
from collections import Counter
from dataclasses import dataclass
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
from blokpost.rules.railway.entries import Announced, Answered, Spoken
from blokpost.rules.railway.records import Spot
from blokpost.rules.railway.scene import Refusal, Scene
from blokpost.rules.railway.state import State
from blokpost.rules.write import book_lines, own_notices
from tests.support import line_of

NOW = 1_773_478_800_000


@dataclass(frozen=True)
class Bounds:
    line: str
    # Each train's posts, in order.
    trains: tuple[str, ...]
    # The most announcements that are unanswered at once on the whole line; E counts apart.
    unanswered: int = 99
    cancellations: int = 99
    closing: str = ""
    shunting: str = ""
    # Otherwise a refused question is forgotten once its link is quiet, as after its E and Ez.
    keeps_refused: bool = False
    # Otherwise E is tried on questions only, not on C, D and Da, and what has ended is forgotten.
    cancels_all: bool = True

    def __str__(self):
        limits = [f"≤ {self.unanswered} unanswered"] * (self.unanswered < 99)
        limits += [f"≤ {self.cancellations} E at once"] * (self.cancellations < 99)
        limits += ["E on questions only"] * (not self.cancels_all)
        limits += ["old X kept"] * self.keeps_refused
        return ", ".join([" ".join("→".join(route) for route in self.trains), *limits])


QUICK = {
    "double": Bounds("wrap", ("45", "45"), 1, 1),
    "single": Bounds("single", ("78", "87"), 1, 1),
    "intermediate": Bounds("intermediate", ("7T8", "8T7"), 1, 1, cancels_all=False),
    "siding": Bounds("siding", ("78", "87"), 1, 1, shunting="Y", cancels_all=False),
    "closing": Bounds("double", ("345",), 1, 1, closing="4", cancels_all=False),
}
FULL = {
    "double": Bounds("wrap", ("45", "45"), 2, 2, keeps_refused=True),
    "double-3": Bounds("wrap", ("45", "45", "45"), 1, 1),
    "single": Bounds("single", ("78", "87"), 2, 2, keeps_refused=True),
    "single-3": Bounds("single", ("78", "78", "87"), 1, 1),
    "intermediate": QUICK["intermediate"],
    "intermediate-following": Bounds("intermediate", ("7T8", "7T8"), 2, 1, cancels_all=False),
    "intermediate-1": Bounds("intermediate", ("7T8",), 2, 1),
    "siding": Bounds("siding", ("78", "87"), 2, 1, shunting="Y", cancels_all=False),
    "siding-1": Bounds("siding", ("78",), 1, 1, shunting="Y"),
    "closing": Bounds("double", ("345", "35"), 1, 1, closing="4", cancels_all=False),
    "closing-1": Bounds("double", ("345",), 1, 1, closing="4"),
}


class Violation(Exception):
    pass


class World(NamedTuple):
    # Each post's state, by its index in `Search.states`.
    posts: tuple[int, ...]
    # (sender, receiver, message), oldest first on each link.
    wire: tuple
    # The post that each train is at or running to.
    heading: tuple[str, ...]
    # (train, from, to, rail) for each train that is really in a section.
    inside: frozenset


class Search:
    # Notices of holds only restrict further, so the block must be safe without them.
    tells = False

    def __init__(self, bounds):
        self.bounds, self.line = bounds, line_of(bounds.line)
        self.ids = list(self.line.posts)
        self.trains = {str(101 + nth): route for nth, route in enumerate(bounds.trains)}
        self.states, self._known, self._books = [], {}, {}
        for name in ("scene", "moves", "step", "deliver", "facts", "forget"):
            setattr(self, name, cache(getattr(self, name)))

    # One post

    def intern(self, post, state):
        exchanges = tuple(
            replace(
                x,
                spot=Spot(x.spot.book, nth, 1),
                since=0 if x.refused else NOW,
                revived=x.revived and not x.done,
                onward=x.onward and self.line.posts[post].kind == "intermediate",
            )
            for nth, x in enumerate(sorted(state.exchanges, key=lambda x: x.peer))
        )
        # Links keep their order, so no answer comes after the Ez that withdrew its question.
        # A train that has arrived holds nothing, since nobody here says where it stands.
        books = self._books[post]
        key = (post, replace(state, books=books, exchanges=exchanges, withdrawn=(), stays=()))
        if key not in self._known:
            self._known[key] = len(self.states)
            self.states.append(key)
        return self._known[key]

    def start(self, post):
        state = State(on_duty="Peeters")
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
        for nth, (sender, receiver, message) in enumerate(world.wire):
            if nth == 0 or world.wire[nth - 1][:2] != (sender, receiver):
                place = self.ids.index(receiver)
                after, sent, entry = self.deliver(world.posts[place], sender, message)
                wire = world.wire[:nth] + world.wire[nth + 1 :] + sent
                wire = tuple(sorted(wire, key=lambda item: item[:2]))
                label = f"{receiver} receives {message.code} {message.train} from {sender}"
                yield label, self.moved(world, place, after, wire, entry)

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
