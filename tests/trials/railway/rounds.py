"""A round: some dozens of events on an empty line, and then bringing it back to free."""

from random import Random
from typing import NamedTuple

from blokpost.practice.layout import pair
from blokpost.practice.railway import Kind, Violation
from tests.trials.railway import (
    answers,
    books,
    endings,
    meddling,
    mishaps,
    parts,
    posts,
    sidings,
    traffic,
)
from tests.trials.railway.lines import layout_of
from tests.trials.railway.railway import Railway

STEPS = 100
MOST_PASSES = 30
LAST_RESORT = 20

ALWAYS = {
    traffic.ask: 8,
    traffic.send: 8,
    traffic.clear_signal: 4,
    traffic.move: 5,
    endings.report: 6,
    endings.give_up: 3,
    mishaps.clear_up: 3,
    posts.put_away: 3,
}
# A round has only some of these, so that each meets the others on a line that still moves.
THEMES = {
    "cancelling": {answers.cancel_any: 4, traffic.stay: 1},
    "orders": {
        traffic.order: 7,
        traffic.drive_off: 2,
        traffic.clear_entry_signal: 1,
        traffic.send: 4,
    },
    "shunts": {traffic.shunt: 3},
    "collars": {traffic.collar: 1, traffic.overdue: 1},
    "wrong-line": {traffic.change_working: 2, traffic.order: 2},
    "closing": {traffic.close_post: 3},
    "points": {sidings.ask_points: 6},
    "distress": {
        mishaps.fail: 4,
        mishaps.send_help: 5,
        mishaps.couple: 3,
        mishaps.restart: 2,
        mishaps.mistake_the_train: 1,
    },
    "works": {mishaps.close_track: 1, mishaps.send_help: 3},
    "obstructions": {mishaps.obstruct: 1, mishaps.send_help: 1},
    "protection": {mishaps.protect: 3},
    "runaways": {mishaps.run_away: 1, mishaps.enter_unasked: 0.5},
    "defects": {mishaps.see_defect: 3},
    "chat": {traffic.chat: 2},
    "delays": {books.delay: 5},
    "cuts": {books.cut: 3, books.mend: 1.5, books.wait: 0.5, traffic.ask_in_vain: 1},
    "restarts": {books.restart: 0.7},
    "statements": {books.state: 1.5},
    "restores": {books.restore: 2, books.state: 3},
    "paper": {books.die: 3},
    "engines": {posts.stand: 1.5},
    "stations": {posts.stand: 1, posts.receive: 2, posts.close_station_track: 0.7},
    "parts": {parts.divide: 3, parts.fetch: 4, mishaps.send_help: 5, mishaps.restart: 3},
    "helpers": {mishaps.fail: 3, mishaps.send_help: 5, mishaps.fail_helper: 2, mishaps.restart: 2},
    "possessions": {mishaps.close_track: 1, parts.hand_over: 2, parts.open_too_soon: 1},
    "mishearing": {books.cut: 3, books.mend: 1.5, books.mishear: 2},
    "meddling": {meddling.try_anything: 12, meddling.see_train: 2},
}
# What only these lines have, and so is drawn there more often.
SPECIALITIES = {
    **dict.fromkeys(("bridge", "siding", "double-siding"), ("points",)),
    **dict.fromkeys(("cabins", "slot"), ("orders", "cancelling")),
    "crossing": ("stations",),
    **dict.fromkeys(("four", "intermediate"), ("closing",)),
}


class Result(NamedTuple):
    violation: Violation | None
    trace: list
    steps: int
    tried: int
    accepted: int


def plan(line, seed, number, themes=(), without=()):
    """The events of a round. Each has a seed of its own, so that others can be left out."""
    random = Random(f"{line} {seed} {number}")
    likely = SPECIALITIES.get(line, ())
    themes = themes or [t for t in THEMES if random.random() < (0.7 if t in likely else 0.3)]
    weights = dict(ALWAYS)
    for name in themes:
        weights |= {} if name in without else THEMES[name]
    events = random.choices(list(weights), list(weights.values()), k=STEPS)
    return [(event, random.getrandbits(32)) for event in events]


def play(line, events, diagrams=True):
    r, violation, steps = Railway(layout_of(line), diagrams), None, 0
    try:
        for event, seed in events:
            steps += 1
            r.random.seed(seed)
            _step(r, event)
        r.random.seed(0)
        _wind_up(r)
    except Violation as found:
        violation = found
    finally:
        r.wire.close()
    return Result(violation, r.wire.trace, steps, r.wire.tried, r.wire.accepted)


def _step(r, event):
    wire, before = r.wire, len(r.wire.trace)
    wire.wait(1)
    event(r)
    if len(wire.trace) > before:
        r.carry()
        r.inspect()
    for _turn in range(2):
        for two in wire.cuts:
            if wire.has_words(two) and r.chance(0.75):
                wire.level(two)
        if not (r.chance(0.7) and answers.answer_all(r)):
            break
    if r.chance(0.4):
        # On a link that stays slow, the answers cross as the questions did.
        slow = list(wire.slow) if r.chance(0.5) else []
        wire.flush()
        for two in slow:
            wire.delay(two)
    r.inspect()
    books.forget_doubts(r)


def _wind_up(r):
    """Everything leaves the line, and the signalmen say so. A statement needs a reason."""
    wire, world = r.wire, r.world
    wire.note("the line is cleared")
    if wire.dead:
        books.revive(r)
    for turn in range(MOST_PASSES):
        wire.wait(2)
        wire.flush()
        for two in list(wire.cuts):
            wire.level(two) if turn == 0 or two in wire.paper else wire.mend(two)
        books.refuse_copies(r)
        answers.answer_all(r, refusing=0)
        for two in dict.fromkeys(pair(post, dispute.peer) for post, dispute in r.disputes()):
            books.state(r, two, thorough=True)
        r.inspect()
        for two in wire.misheard if turn % 5 == 4 else ():
            # Books that took the same mishearing for granted may need a statement to see it.
            r.world.remove(Kind.PROMISE, between=two)
            books.state(r, two, thorough=True)
        if turn == LAST_RESORT:
            _strike_ghosts(r)
        if turn and not (left := _left(r)):
            return
        for thing in world.find(*mishaps.PASSING):
            mishaps.clear_up(r, thing)
        for failure in world.find(Kind.FAILURE):
            mishaps.restart(r, failure)
        for run in world.find(Kind.TRAIN):
            if run.parked:  # it is pushed out by hand
                traffic.come_out(r, run, run.ends[1])
            elif run.waiting and not world.find(Kind.ORDER, name=run.name):
                traffic.come_out(r, run, run.ends[0])
            else:
                traffic.move(r, run)
        r.carry()
        for end in list(endings.due(r, everything=True)):
            # In a fixed order, two requests could stand in each other's way for ever.
            if r.chance(0.8):
                end()
                _talk(r)
        _withdraw_questions(r, turn)
    raise Violation("stuck", "; ".join(left))


def _strike_ghosts(r):
    """Books that were restored, or copied in, can still hold what has gone. That is safe."""
    for post in sorted((r.restored | r.died) & set(r.layout.blocks)):
        for peer in r.scene(post).neighbours:
            books.state(r, pair(post, peer), thorough=True)


def _withdraw_questions(r, turn):
    for post in r.wire.posts if turn % 3 == 2 else ():
        for x in r.scene(post).live:
            if x.mine and x.waiting and x.code in ("HS", "RS", "CCV"):
                answers.cancel(r, post, x)
    _talk(r)


def _talk(r):
    r.carry()
    while True:
        for two in filter(r.wire.has_words, r.wire.cuts):
            r.wire.level(two)
        if not answers.answer_all(r, refusing=0):
            return


def _left(r):
    left = [str(thing) for thing in r.world.things]
    for post in r.wire.posts:
        scene = r.scene(post)
        left += [f"{post} holds {hold.kind} {hold.train} with {hold.peer}" for hold in scene.holds]
        left += [f"{post} waits on {x.code} {x.train}" for x in scene.live if x.waiting]
        shown = r.diagram(post) if post in r.layout.blocks and not scene.holds else ()
        left += [f"{post} shows {state}" for _tracks, state in shown if state != "free"]
    return left


def shrink(line, events, result, most_plays=400):
    """Leaves out events for as long as the same oracle fails."""
    events, size = events[: result.steps], max(result.steps // 2, 1)
    while size and most_plays > 0:
        start, before = 0, len(events)
        while start < len(events) and (most_plays := most_plays - 1) > 0:
            fewer = events[:start] + events[start + size :]
            other = play(line, fewer)
            if other.violation and other.violation.verdict == result.violation.verdict:
                events, result = fewer[: other.steps], other
            else:
                start += size
        size = size // 2 or int(len(events) < before)
    return result
