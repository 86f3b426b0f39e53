"""Every state of one bad day on a single line: `python -m tests.trials.search_bad_day`.

Train 1 runs from 7 to 8 and may fail. Engine 2 may go to it from 8, and train 3 waits there.
Once each, and at any moment, 7 may close the track and 8 may ask to agree again on what stands.
"""

import sys
import time
from functools import cache
from typing import NamedTuple

from msgspec.structs import replace

from blokpost.rules import arrivals
from blokpost.rules.actions import parse_action
from blokpost.rules.decide import decide
from blokpost.rules.railway.entries import Announced, Answered, Stated
from blokpost.rules.railway.scene import Refusal
from tests.support import ON_SIGHT, REPORT, RESTART
from tests.trials.search import Search, Violation
from tests.trials.search_bounds import Bounds

ANSWERS = ("B", "X", "Cz", "Dz", "Ez", "agree", "decline")


class Day(NamedTuple):
    posts: tuple[int, int]
    wire: tuple = ()
    train: str = "at 7"
    engine: str = "at 8"
    gang: str = "at home"
    stated: bool = False


class BadDay(Search):
    tells = True

    def __init__(self):
        super().__init__(Bounds("single", ()))
        self.tried, self.delivered = cache(self.tried), cache(self.delivered)

    def first(self):
        return Day(tuple(map(self.start, self.ids)))

    def intern(self, post, state):
        # A refused question holds nothing, and forms are told apart by their trains.
        exchanges = tuple(x for x in state.exchanges if not (x.refused or (x.done and x.answer)))
        disputes = tuple(replace(d, cause="", differences=()) for d in state.disputes)
        state = replace(state, exchanges=exchanges, disputes=disputes, settled=())
        return super().intern(post, replace(state, forms=0, order_number=0))

    def tried(self, index, words):
        verdict = decide(self.scene(index), parse_action(words, confirmed=True))
        if isinstance(verdict, Refusal) or not verdict:
            return None
        entries = [self.unnumbered(entry) for entry in verdict]
        return self.written(*self.states[index], entries)

    @staticmethod
    def unnumbered(entry):
        if not isinstance(entry, Announced | Answered | Stated):
            return entry
        message = replace(entry.message, number=1)
        if isinstance(entry, Announced):
            message = replace(message, ref=replace(message.ref, number=1))
        return replace(entry, message=message)

    def delivered(self, index, sender, message):
        entries = arrivals.receive(self.scene(index), sender, message)
        return self.written(*self.states[index], entries)

    def wishes(self, day, post):
        """What an honest signalman may try, with what then happens outside."""
        scene = self.scene(day.posts[self.ids.index(post)])
        if scene.state.disputes:
            # They talk it over, and sign when each has seen the other's book.
            yield from [("settle", {})] * (not day.wire)
            return
        for x in scene.state.exchanges:
            if x.waiting and not x.mine:
                yield from ((f"{code} {x.train} of={x.code}", {}) for code in ANSWERS)
        if any(x.waiting and x.mine for x in scene.state.exchanges):
            return
        yield from self.at_7(day) if post == "7" else self.at_8(day)

    def at_7(self, day):
        if day.train == "at 7":
            yield from (("A 1", {}), ("C 1", {"train": "running"}))
            if not self.tried(day.posts[0], "C 1"):
                yield "E 1", {}
        if day.train == "running":
            yield f"form E376 1 {REPORT} @8", {"train": "failed"}
        if day.train == "failed":
            yield f"form E377 1 {RESTART} @8", {"train": "restarted"}
        if day.gang == "at home":
            yield "close-track Las", {"gang": "waiting"}
        else:
            yield "open-track", {"gang": "gone"}

    def at_8(self, day):
        if not day.stated:
            yield "settle", {"stated": True}
        if day.train in ("running", "restarted", "at 8"):
            yield "D 1", {"train": "at 8"}
        if day.train == "failed" and day.engine == "inside":
            yield "D 1", {"train": "at 8"}
        if day.engine == "at 8":
            yield "assist 2", {}
            yield f"form S422-phone 2 {ON_SIGHT} @7", {"engine": "ordered"}
            if self.is_refused(day, f"form S422-phone 2 {ON_SIGHT} @7"):
                yield "E 2", {}
        if day.engine == "ordered":
            yield "entered 2" if self.is_refused(day, "C 2") else "C 2", {"engine": "inside"}
        if day.engine in ("inside", "back"):
            yield "returned 2", {"engine": "back"}

    def is_refused(self, day, words):
        return self.tried(day.posts[1], words) is None

    def successors(self, day):
        for place, post in enumerate(self.ids):
            # Messages cross, but nobody speaks again before his last words have arrived.
            speaking = any(sender == post for sender, *_rest in day.wire)
            for words, outside in () if speaking else self.wishes(day, post):
                if result := self.tried(day.posts[place], words):
                    self.judge(day, outside)
                    yield f"{post}: {words}", self.after(day._replace(**outside), place, *result)
        for nth, (sender, receiver, message) in enumerate(day.wire):
            if nth == 0 or day.wire[nth - 1][0] != sender:
                place, rest = self.ids.index(receiver), day.wire[:nth] + day.wire[nth + 1 :]
                result = self.delivered(day.posts[place], sender, message)
                label = f"{receiver} receives {message.code} {message.train}"
                yield label, self.after(day._replace(wire=rest), place, *result)

    def after(self, day, place, index, sent):
        posts = (index, day.posts[1]) if place == 0 else (day.posts[0], index)
        wire = tuple(sorted(day.wire + sent, key=lambda item: item[0]))
        return day._replace(posts=posts, wire=wire)

    def judge(self, day, outside):
        if outside.get("train") == "running" and day.gang == "waiting":
            raise Violation("a train enters a closed track")
        if outside.get("train") in ("running", "restarted") and day.engine in ("ordered", "inside"):
            raise Violation("a train moves towards the engine")

    def check(self, day):
        """Train 3 asks, and 7 answers at once: it must get no B while anything is out there."""
        out = day.train not in ("at 7", "at 8") or day.engine in ("ordered", "inside")
        asked = self.tried(day.posts[1], "A 3")
        if asked and not any(sender == "8" for sender, *_rest in day.wire):
            seven, _sent = self.delivered(day.posts[0], "8", asked[1][0][2])
            if self.tried(seven, "B 3"):
                if out or day.gang == "waiting":
                    raise Violation("a B is given for a track that is not free")
                return not day.wire
        return False


if __name__ == "__main__":
    began = time.monotonic()
    try:
        states, steps = BadDay().run()
    except Violation as violation:
        sys.exit(str(violation))
    print(f"{states:,} states, {steps:,} steps, {time.monotonic() - began:.0f} s")
