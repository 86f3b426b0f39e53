"""Real posts, worked by a script, and asked after each step what they would give away."""

import re
import sqlite3
from contextlib import closing
from datetime import datetime
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from blokpost.clock import ManualClock
from blokpost.errors import InputError
from blokpost.line.reading import load_line
from blokpost.post import Post
from blokpost.practice.rehearsal import Rehearsal

# Every release has it here, though each keeps it in another file.
from blokpost.practice.script import parse_action
from blokpost.times import MINUTE, instant
from tests.trials.told.ledger import Ledger, Row

LINES = Path(__file__).parents[2] / "scenarios" / "lines"
START = instant(datetime.fromisoformat("2026-03-14T22:00+01:00"))
TRAINS = ("1", "2", "3")
FRESH = "999"


class GivenAway(AssertionError):
    pass


class Trial(Rehearsal):
    """`do` takes the steps of `tests.support.Railway.do`, and keeps those that were accepted."""

    def __init__(self, name):
        super().__init__(load_line(LINES / f"{name}.toml"), ManualClock(START))
        self.name, self.row, self.script, self.cuts = name, Row(self.line), [], set()
        self.ledgers = {post: Ledger(self.row, post) for post in self.row.posts}
        self.arrived = {post: [] for post in self.posts}
        # What each post has written since somebody last looked, and how it was when last judged.
        self.written, self._judged = [], {}
        for post in self.posts:
            self.act(post, "sign-on Peeters")

    def do(self, step):
        first, rest = step.split(" ", 1)
        self.script.append(step)
        if first == "wait":
            self.clock.at += round(float(rest) * MINUTE)
        elif first in ("cut", "mend", "restart"):
            getattr(self, first)(*rest.split())
            (self.cuts.add if first == "cut" else self.cuts.discard)(frozenset(rest.split()))
        elif not self._act(first, rest):
            self.script.pop()
            return False
        for post, entries in self.arrived.items():
            self._note(post, entries)
            entries.clear()
        return True

    def _act(self, post, words):
        try:
            action = parse_action(words, True)
        except InputError:
            return False
        outcome = self.posts[post].act(action)
        if outcome.ok:
            if post in self.ledgers:
                in_use = partial(self._rail_in_use, post)
                self.ledgers[post].report(action, outcome.entries, in_use)
            self._note(post, outcome.entries)
            self.deliver(post)
        return outcome.ok

    def _note(self, post, entries):
        self.written += [(post, entry) for entry in entries]
        for entry in entries if post in self.ledgers else ():
            self.ledgers[post].hear(entry)

    def _said(self, post, words):
        """The entry that the action would write, if the post would accept it."""
        return next(iter(self.posts[post].check(parse_action(words, True)).entries), None)

    def _rail_in_use(self, post, peer):
        """The one that a train from this post is taken to have run on."""
        return self._said(post, f"heard D {FRESH} nr=99 @{peer}").message.rail

    def told(self, post):
        """What is in its ledger, and what a neighbour has reported while the link is up."""
        things = set(self.ledgers[post].things)
        for peer, ledger in self.ledgers.items():
            behind = self.posts[post].unconfirmed() | self.posts[peer].unconfirmed()
            if frozenset((post, peer)) not in self.cuts and not behind & {post, peer}:
                things |= {t for t in ledger.things if (t.peer, t.by) == (post, peer)}
        return things

    def judge(self):
        for post in self.ledgers:
            things = self.told(post)
            if things and self._judged.get(post) != (things, self.posts[post].head):
                self._judged[post] = (things, self.posts[post].head)
                self._judge(post, things)

    def _judge(self, post, things):
        offers = list(self._offers(post, frozenset().union(*(t.tracks for t in things))))
        for thing in sorted(things, key=lambda thing: (thing.kind, thing.name, thing.peer)):
            over = [
                (w, path)
                for w, train, path in offers
                if train != thing.name and path & thing.tracks
                if thing.peer or not self._has_divided_here(post, train)
            ]
            given = frozenset().union(*(path for _words, path in over))
            if over and (not thing.vague or thing.tracks <= given):
                where = f"towards {thing.peer}" if thing.peer else "at the post"
                what = " ".join(filter(None, (thing.kind, thing.name, where)))
                raise GivenAway(f"{post} would accept {over[0][0]}, over the {what}")

    def _has_divided_here(self, post, train):
        """It may then leave its other part behind, which only the signalman can see (V2)."""
        words = rf"{post} (divide {train}\b|wagons .*of={train}\b|form E376 {train} .*=B?[BC]\b)"
        return any(re.match(words, step) for step in self.script)

    def _offers(self, post, held):
        """Each move that the post would accept now, with its train and every track of its path."""
        row = self.row

        def way(entry):
            tracks = row.rail(entry.message.rail)
            return tracks | row.leading_onto(post, tracks)

        for peer in (peer for peer in row.posts if peer != post):
            for code, train in (("A", FRESH), *(("C", train) for train in TRAINS)):
                entry = self._said(post, words := f"{code} {train} @{peer}")
                if entry and not entry.message.details.on_sight:
                    yield words, train, way(entry)
            asked = self._said(post, question := f"heard A {FRESH} nr=99 @{peer}")
            # An A that broke a rule when it was heard earns no B. Only the others are worth a copy.
            worth_trying = asked and not asked.flag and way(asked) & held
            if worth_trying and self._would(post, question, words := f"B {FRESH} @{peer}"):
                yield words, FRESH, way(asked)
            for track in row.station_tracks[post]:
                if self._said(post, words := f"I {FRESH} track={track} @{peer}"):
                    yield words, FRESH, frozenset({("track", track)})
            if self._said(post, words := f"HS @{peer}"):
                yield words, FRESH, row.rail(f"{row.posts[0]}={row.posts[-1]}") | {("post",)}

    def _would(self, post, *actions):
        """Whether a copy of the post accepts these, one after the other."""
        store = self.posts[post].store
        with TemporaryDirectory(prefix="blokpost-") as folder:
            with closing(sqlite3.connect(Path(folder) / store.path.name)) as copy:
                store.db.backup(copy)
            with Post(self.line, post, Path(folder), clock=self.clock, linked=()) as twin:
                return all(twin.act(action).ok for action in actions)


def fault_in(name, script):
    """What the script gives away or raises, with its accepted steps up to there; or None."""
    with Trial(name) as trial:
        try:
            for step in script:
                if trial.do(step):
                    trial.judge()
        except GivenAway as fault:
            return str(fault), trial.script
        except Exception as error:
            return f"{type(error).__name__}: {error}", trial.script
    return None


def shrunk(name, script):
    """Leaves out steps for as long as there is still a fault."""
    fault, script = fault_in(name, script)
    size = len(script)
    while size:
        before, start = len(script), len(script) - size
        while start >= 0:
            fault, script = fault_in(name, script[:start] + script[start + size :]) or (
                fault,
                script,
            )
            start = min(start - (1 if size < 3 else size), len(script) - size)
        size = size // 2 if size > 2 or len(script) == before else 2
    return fault, script
