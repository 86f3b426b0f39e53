"""The timetable beside the book: what is due, and how late. It never permits anything."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date, datetime, timedelta
from typing import NamedTuple

from msgspec.structs import replace

from blokpost.duty.reminders import Reminder
from blokpost.post import Post
from blokpost.rules.actions import Action
from blokpost.rules.checks.block import needs_destination
from blokpost.rules.railway.scene import Scene
from blokpost.text import _
from blokpost.times import MINUTE, instant, local
from blokpost.timetable.course import passings, planned_at, running
from blokpost.timetable.model import EXTRA, Call, Run

AHEAD = 120 * MINUTE
BEHIND = 180 * MINUTE
ASK_BEFORE = 5 * MINUTE
# A through train this late with no word of it has probably been cancelled.
PROMPT_FOR = 30 * MINUTE
MOST_SHOWN = 6


class Due(NamedTuple):
    """A train that is still to leave this post, or to end at it."""

    train: str
    at: int
    destination: str
    through: bool
    # Minutes late by the latest thing known, 0 if on time.
    delay: int
    # The A that sends it on, unless that is already asked or the train ends here.
    ask: Action | None
    # The neighbours from whom it comes and to whom it goes; empty if it starts or ends here.
    origin: str = ""
    towards: str = ""
    # It has left, and is still in the section.
    left: bool = False
    # The station track that is planned for it, as this post spells that.
    track: str = ""


def is_unknown(runs: list[Run], train: str, scene: Scene) -> bool:
    """Worth a query: not in today's timetable, and not a train that a neighbour has named."""
    today = local(scene.now, scene.line.timezone).date()
    named = any(x.train == train and not x.done for x in scene.state.exchanges)
    planned = any(run.rank < EXTRA for run in runs)
    return planned and not named and all(run.train != train for run, _day in running(runs, today))


def due(post: Post, runs: list[Run], left: bool = False) -> list[Due]:
    """With `left`, also the trains that have left and are not yet reported out."""
    scene, zone = post.scene(), post.line.timezone
    today, calls = local(scene.now, zone).date(), []
    for run, day in {*running(runs, today), *running(runs, today + timedelta(days=1))}:
        start, end = (planned_at(day, run.calls[n].departure, zone) for n in (0, -1))
        if not start - AHEAD < scene.now < end + BEHIND:
            continue
        if all(call.post != post.id for call in run.calls):
            run = replace(run, calls=tuple(passings(post.line, run)))
        for nth, call in enumerate(run.calls):
            if (
                call.post == post.id
                and -BEHIND < (at := planned_at(day, call.departure, zone)) - scene.now < AHEAD
            ):
                calls.append((at, run, nth, day))
    calls.sort(key=lambda call: (call[0], call[1].train))
    found = [item for at, run, nth, day in calls if (item := _due(post, scene, run, nth, day, at))]
    # Trains that never came must not push the coming ones off the list.
    stale = [
        item
        for item in found
        if item.delay * MINUTE > PROMPT_FOR and not _is_known(scene, item.train)
    ]
    unknown = [i for i in found if i not in stale[:-2] and not _is_known(scene, i.train)]
    shown = (i for i in found if i in unknown[:MOST_SHOWN] or _is_known(scene, i.train))
    return [item for item in shown if left or not item.left]


def _is_known(scene: Scene, train: str) -> bool:
    return any(x.train == train for _kind, x in scene.movements) or bool(scene.here(train))


def _due(post: Post, scene: Scene, run: Run, nth: int, day: date, at: int) -> Due | None:
    call, later = run.calls[nth], _first_block_post(scene, run.calls[nth + 1 :])
    lines = post.books.train(run.train, 40, since=at - BEHIND)
    earlier = _first_block_post(scene, run.calls[:nth][::-1])
    # A train that turns back under its number has lines for its other call too.
    turns = sum(other.post == call.post for other in run.calls) > 1
    sides = {("C", True): later, ("C", False): earlier, ("D", True): earlier}
    passed = {
        key: line
        for line in reversed(lines)
        if not line.struck and (key := (line.announcement or "", bool(line.mine))) in sides
        if not turns or (sides[key] and line.peer in scene.line.beyond(scene.post, sides[key]))
    }
    done = passed.get(("C" if later else "D", True))
    if done and not _is_known(scene, run.train):
        return None
    delay = (instant(datetime.fromisoformat(done.at)) if done else scene.now) - at
    if (entered := not done and passed.get(("C", False))) and (
        before := [c for c in run.calls if c.post == entered.peer]
    ):
        left = instant(datetime.fromisoformat(entered.at))
        delay = max(delay, left - planned_at(day, before[0].departure, post.line.timezone))
    destination = run.destination or scene.name(run.calls[-1].post)[:40]
    ask = None
    if (
        later
        and not done
        and not any(x.train == run.train and x.mine for _kind, x in scene.movements)
    ):
        peer = scene.chains[later][-1]
        ask = Action(
            "A",
            run.train,
            peer,
            {"destination": destination} if needs_destination(scene, peer) else {},
        )
    through = bool(nth and later) and call.arrival == call.departure
    origin, towards = (scene.chains[side][-1] if side else "" for side in (earlier, later))
    late = max(delay, 0) // MINUTE
    track = next((t for t in scene.me.tracks if t.casefold() == call.track.casefold()), call.track)
    return Due(run.train, at, destination, through, late, ask, origin, towards, bool(done), track)


def _first_block_post(scene: Scene, calls: tuple[Call, ...]) -> str:
    """The neighbour on the way to the train's next call."""
    paths = (scene.line.path(scene.post, call.post) for call in calls)
    return next((path[1] for path in paths if len(path) > 1), "")


def prompts(scene: Scene, coming: list[Due]) -> Iterator[Reminder]:
    """Lamel 324.0 §I.D.2: ask five minutes before a train that does not stop."""
    for item in coming:
        expected = item.at + item.delay * MINUTE
        current = item.delay * MINUTE <= PROMPT_FOR or _is_known(scene, item.train)
        if item.through and item.ask and expected - scene.now <= ASK_BEFORE and current:
            text = _("Through train {train} is due at {time}: ask {post} for the section.")
            text = text.fill(
                train=item.train, time=scene.time(item.at), post=scene.name(item.ask.peer)
            )
            yield Reminder("timetable", text, item.ask)
