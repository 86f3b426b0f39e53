"""What the tests share: lines, a railway to work by script, and real processes."""

import json
import queue
import subprocess
import sys
import threading
import time
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from blokpost import samples
from blokpost.clock import ManualClock
from blokpost.line.reading import load_line, parse_line
from blokpost.practice.rehearsal import Rehearsal
from blokpost.rules.actions import parse_action
from blokpost.times import MINUTE, instant
from blokpost.views import diagram
from blokpost.views.queries import queries

ROOT = Path(__file__).parent.parent
SCENARIOS = ROOT / "tests" / "scenarios"
EIGHT = instant(datetime.fromisoformat("2026-03-14T08:00+01:00"))
# The words of the forms that the bad day needs, after "POST form".
REPORT = (
    "by=telephone nature=distress place=3,0 regime=normal towards=Puurs informed=Maes read_back=yes"
)
RESTART = (
    "delivery=dictated read_back=yes grade=chef movement=large crossings=no-sf05 "
    "towards=Puurs regime=normal"
)
ON_SIGHT = "signal=K read_back=yes s378=yes assistance=yes"
PROTECT = "blocked=A from_km=1 to_km=2"
COMMAND = [sys.executable, "-m", "ui"]


def line_of(name):
    """A scenario's line, a sample as "sample:NAME", or the text of a line file."""
    if name.startswith("sample:"):
        return parse_line(samples.text_of(name.removeprefix("sample:")))
    return parse_line(name) if "\n" in name else load_line(SCENARIOS / "lines" / f"{name}.toml")


def row_of_posts(count, tracks=2):
    posts = "".join(f'[[post]]\nid = "{n}"\n' for n in range(1, count + 1))
    section = '[[section]]\nfrom = "{}"\nto = "{}"\ntracks = {}\nminutes = 4\n'
    return f'name = "Rij"\n{posts}' + "".join(
        section.format(n, n + 1, tracks) for n in range(1, count)
    )


WATCH = '[[post]]\nid = "W"\nname = "Chef"\nkind = "watch"\n'


class Railway(Rehearsal):
    """Every post signed on at 08:00. `do` takes steps such as "4 A 1628 @5; 5 B 1628 @4 !B3"."""

    def __init__(self, name, folder=None, sign_on=True):
        super().__init__(line_of(name), ManualClock(EIGHT), folder)
        for post in self.posts if sign_on else ():
            self.do(f"{post} sign-on Peeters")

    def do(self, steps):
        """A step that ends in !RULE must be refused by that rule. Returns the last outcome."""
        for step in filter(None, map(str.strip, steps.replace("\n", ";").split(";"))):
            words, _mark, rule = step.partition(" !")
            post, action = words.split(" ", 1)
            if post in ("cut", "mend", "restart", "wipe"):
                getattr(self, post)(*action.split())
            elif post == "wait":
                self.clock.at += round(float(action) * MINUTE)
            elif post == "enter":
                train, rear, ahead = action.split()
                self.do(f"{rear} A {train} @{ahead}; {ahead} B {train} @{rear}")
                self.do(f"{rear} C {train} @{ahead}; {ahead} Cz {train} @{rear}")
            elif post == "leave":
                train, rear, ahead = action.split()
                self.do(f"{ahead} D {train} @{rear}; {rear} Dz {train} @{ahead}")
            else:
                before = post in self.posts and self.posts[post].state.books
                self.last = self.act(post, action)
                refusal = self.last.refusal
                assert (refusal.rule if refusal else "") == rule, f"{step}: {refusal}"
                assert not (rule and before) or self.posts[post].state.books == before
        return getattr(self, "last", None)

    def phone(self, steps):
        """Each step is spoken, and entered at the other end as a careful signalman would."""
        for step in steps.split(";"):
            post = step.split()[0]
            entry = self.do(step).entries[0]
            message, details = entry.message, entry.message.details
            named = message.target if message.code in ("E", "open-track", "all-clear") else None
            words = (
                f"{entry.peer} heard {message.code} {message.train} nr={message.number} @{post}",
                named and f"of={named.code}:{named.number}",
                message.ref and message.ref.code == message.code and details.track
                and f"track={details.track}",
            )  # fmt: skip
            self.do(" ".join(filter(None, words)))

    def shown(self, post):
        """The state of each track in the diagram."""
        strips = diagram.strips(self.posts[post].scene())
        return [track.state for strip in strips for track in strip.tracks]

    def held(self, post):
        """The holds on the running lines and the sections, as "occupied 1628 4>5"."""
        quiet = ("present", "promised")
        holds = (h for h in self.posts[post].scene().holds if h.kind not in quiet)
        return sorted(" ".join(filter(None, (h.kind, h.train, h.rail))) for h in holds)

    def at(self, post):
        """The vehicles at the post, as "60", or with their station track as "60 2"."""
        return [f"{v.train} {v.place.track}".strip() for v in self.posts[post].scene().at_post]

    def asks(self, post, action):
        """What the window would ask first, as one text."""
        asked = queries(self.posts[post], parse_action(action), [])
        return " ".join(text.render("en") for text in asked)

    def lines(self, post, kind="exchange"):
        return [line for line in self.posts[post].books.all() if kind in (line.kind, None)]

    def rows(self, post):
        """The exchanges, as "B 28|28|A|1628|B|6|08:29"."""
        books = self.posts[post].books
        return [
            f"{books.opened[line.book].type} " + "|".join(str(c or "") for c in books.cells(line))
            for line in self.lines(post)
        ]


def blokpost(*arguments, **options):
    command = [*COMMAND, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, timeout=100, cwd=ROOT, **options)


def until(condition, seconds=20, pump=lambda: None):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "it never happened"
        pump()
        time.sleep(0.005)
    return found


class Headless:
    """A post in a process of its own."""

    def __init__(self, line_file, post, data, **options):
        self._start("run", line_file, "--post", post, "--data", data, "--headless", **options)

    @classmethod
    def of(cls, *arguments, command=COMMAND):
        """Another command that speaks JSON."""
        (program := cls.__new__(cls))._start(*arguments, command=command)
        return program

    def _start(self, *arguments, command=COMMAND, **options):
        self.process = subprocess.Popen(
            [*command, *map(str, arguments)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            cwd=ROOT,
            **options,
        )
        self.replies, self.arrivals = queue.Queue(), queue.Queue()
        # Everything that it ever printed.
        self.printed = []
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()

    def _read(self):
        for row in self.process.stdout:
            if row.endswith(b"\n"):
                self.printed.append(event := json.loads(row))
                unasked = event["event"] in ("arrival", "copied")
                (self.arrivals if unasked else self.replies).put(event)
        self.replies.put(None)

    def ask(self, action):
        """None if the process has died."""
        try:
            self.process.stdin.write(action.encode() + b"\n")
            self.process.stdin.flush()
        except (OSError, ValueError):
            return None
        return self.replies.get(timeout=60)

    def kill(self):
        self.process.kill()
        self.end()

    def end(self):
        with suppress(OSError):
            self.process.stdin.close()
        status = self.process.wait(30)
        self._reader.join()
        self.process.stdout.close()
        return status
