"""Books that the real 0.2.0 wrote, opened by today's code: `python -m tests.trials.upgrades`.

0.2.0 works a script, and its books are put aside after a step. Today's code must then find them
sound, with the same lines, holds and trains, and take the rest of the script as 0.2.0 would have.
"""

import argparse
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from blokpost.books.verifying import verify
from blokpost.clock import ManualClock
from blokpost.line.reading import load_line
from blokpost.practice.rehearsal import Rehearsal
from blokpost.practice.script import load_script
from blokpost.times import MINUTE
from tests.support import EIGHT, SCENARIOS, Railway
from tests.trials import released
from tests.trials.told.machine import random_script

WRITE = """
import json, sqlite3, sys
from contextlib import closing
from pathlib import Path
from blokpost.clock import ManualClock
from blokpost.line.reading import load_line
from blokpost.practice.rehearsal import Rehearsal

def put_aside(post, folder):
    folder.mkdir(parents=True)
    with closing(sqlite3.connect(folder / post.store.path.name)) as copy:
        copy.execute("PRAGMA synchronous=OFF")
        post.store.db.backup(copy)
    scene = post.scene()
    return {
        "lines": [post.books.record(line, "en") for line in post.books.all()],
        "holds": [[hold.kind, hold.train, hold.rail] for hold in scene.holds],
        "here": [[stay.train, stay.track] for stay in scene.stays if not stay.expected],
        "promised": [[stay.train, stay.track] for stay in scene.stays if stay.expected],
    }

line_file, steps, moments, folder = json.load(sys.stdin)
accepted, found = [], {}
with Rehearsal(load_line(line_file), ManualClock(steps[0][0])) as line:
    for nth, (line.clock.at, first, rest) in enumerate(steps, 1):
        if first in line.posts:
            accepted.append(line.act(first, rest).ok)
        else:
            accepted.append(not getattr(line, first)(*rest.split()))
        if nth in moments:
            posts = line.posts.items()
            found[nth] = {p: put_aside(post, Path(folder, str(nth), p)) for p, post in posts}
print(json.dumps([accepted, found]))
"""


def timed(script, posts):
    """Steps as `Railway.do` takes them, after a sign-on at 08:00, each with its time."""
    at, steps = EIGHT, [(EIGHT, post, "sign-on Peeters") for post in posts]
    for first, rest in (step.strip().split(" ", 1) for step in script.split(";")):
        if first == "wait":
            at += round(float(rest) * MINUTE)
        elif first == "enter":
            train, rear, ahead = rest.split()
            ways = [(rear, ahead), (ahead, rear)] * 2
            for code, (post, peer) in zip(("A", "B", "C", "Cz"), ways, strict=True):
                steps.append((at, post, f"{code} {train} @{peer}"))
        else:
            steps.append((at, first, rest))
    return steps


def scenario(path):
    line_file = SCENARIOS / re.search("^#: (.+)", path.read_text("utf-8"), re.M)[1]
    return line_file, [
        (step.at, step.posts[0], str(step.action))
        if step.action
        else (step.at, step.event, " ".join(step.posts))
        for step in load_script(path, load_line(line_file))
    ]


def written_by_release(line_file, steps, moments, folder):
    """Which steps it accepted, and what each post had after each of those many steps."""
    job = json.dumps([str(line_file), steps, list(moments), str(folder)])
    command, source = [sys.executable, "-c", WRITE], released.source("0.2.0")
    printed = subprocess.run(command, cwd=source, input=job, text=True, stdout=subprocess.PIPE)
    accepted, found = json.loads(printed.stdout)
    return accepted, {int(nth): posts for nth, posts in found.items()}


class Upgraded(Railway):
    """The line, opened on those books. Nothing goes over a link before `link_up`."""

    def __init__(self, line_file, folder, steps):
        self._linked = False
        Rehearsal.__init__(self, load_line(line_file), ManualClock(steps[-1][0]), folder)
        for post in self.posts.values():
            post.store.db.execute("PRAGMA synchronous=OFF")
        for _at, first, rest in steps:
            if first in ("cut", "mend"):
                (self._cuts.add if first == "cut" else self._cuts.discard)(frozenset(rest.split()))

    def deliver(self, *senders):
        super().deliver(*senders * self._linked)

    def link_up(self):
        self._linked = True
        self.deliver(*self.posts)

    def accepts(self, step):
        self.clock.at, first, rest = step
        if first in self.posts:
            return self.act(first, rest).ok
        return not getattr(self, first)(*rest.split())


def differences(post, had):
    """What is not as 0.2.0 had it."""
    scene, books = post.scene(), post.books
    if fault := verify(post.store).fault:
        yield f"verify: {fault}"
    for line, stored in zip(books.all(), had["lines"], strict=True):
        if not books.record(line, "en").items() >= stored.items():
            yield f"the line {stored} is now {books.record(line, 'en')}"
    # A train at the post has its own line there now, and no longer the section's rail.
    holds = {(h.kind, h.train, h.rail if h.kind != "standing" else "") for h in scene.holds}
    before = {(kind, train, rail * (kind != "standing")) for kind, train, rail in had["holds"]}
    # The neighbour's word of a train is not listed beside its C.
    covered = {("emerged", train, rail) for kind, train, rail in holds if kind == "occupied"}
    yield from (f"lost {hold}" for hold in before - holds - covered)
    failed = {train for kind, train, _rail in before if kind == "distress"}
    for kind, train, rail in holds - before:
        at_post = kind in ("standing", "present", "promised")
        if not (at_post or (kind == "emerged" and train in failed)):
            yield f"new {kind} {train} {rail}"
    here = [[vehicle.train, vehicle.place.track] for vehicle in scene.at_post]
    # An E on its C has brought it back, which 0.2.0 saw only for a train that it had had here.
    back = {x.train for x in scene.live if x.enters and x.mine and x.cancelled}
    here = [place for place in here if place in had["here"] or place[0] not in back]
    promised = [[hold.train, hold.track] for hold in scene.holds if hold.kind == "promised"]
    if (sorted(here), sorted(promised)) != (sorted(had["here"]), sorted(had["promised"])):
        yield f"at the post {here} {promised}, and not {had['here']} {had['promised']}"


def faults(line_file, steps, every=1, to_the_end=True):
    """Upgrades after every so many steps. The rest must go as it does in either release."""
    moments = range(len(steps), 0, -every)
    with TemporaryDirectory(prefix="blokpost-") as scratch:
        folder = Path(scratch)
        by_old, found = written_by_release(line_file, steps, moments, folder)
        with Upgraded(line_file, folder / "new", steps[:1]) as line:
            line.link_up()
            by_new = list(map(line.accepts, steps))
        for nth in moments:
            with Upgraded(line_file, folder / str(nth), steps[:nth]) as line:
                for post, had in found[nth].items():
                    for difference in differences(line.posts[post], had):
                        yield f"after step {nth}, at {post}: {difference}"
                line.link_up()
                for post, had in found[nth].items():
                    disputes = sum(kind == "dispute" for kind, _train, _rail in had["holds"])
                    if len(line.posts[post].state.disputes) > disputes:
                        yield f"after step {nth}, at {post}: a dispute"
                # Once the releases have differed, neither is a guide to what follows.
                same = by_old[:nth] == by_new[:nth]
                for later in range(nth, len(steps)) if to_the_end and same else ():
                    if by_old[later] != by_new[later]:
                        break
                    if line.accepts(steps[later]) != by_new[later]:
                        yield f"after step {nth}: step {later + 1}, {steps[later][1:]}, differs"
                        break
            shutil.rmtree(folder / str(nth))


def random_days(count):
    """What the signalmen of `tests.trials.told` did. 0.2.0 refuses what it has no words for."""
    for seed in range(count):
        name, script = random_script(seed)
        line_file = SCENARIOS / "lines" / f"{name}.toml"
        yield f"day {seed}", line_file, timed(";".join(script), load_line(line_file).posts)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", metavar="SCENARIO")
    parser.add_argument("--random", type=int, metavar="DAYS", help="instead of the scenarios")
    given, upgrades, found = parser.parse_args(), 0, 0
    paths = [SCENARIOS / f"{name}.txt" for name in given.names] or sorted(SCENARIOS.glob("*.txt"))
    scripts = ((path.stem, *scenario(path)) for path in paths)
    every = 7 if given.random else 1
    for name, line_file, steps in random_days(given.random) if given.random else scripts:
        upgrades += -(-len(steps) // every)
        for fault in faults(line_file, steps, every, to_the_end=not given.random):
            found += 1
            print(f"{name}, {fault}", flush=True)
    print(f"{upgrades:,} upgrades of a whole line, {found} faults")
    return int(found > 0)


if __name__ == "__main__":
    sys.exit(main())
