"""What the drivers must know on one day, gathered from the books and the noticeboard."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import closing
from datetime import date, timedelta
from pathlib import Path
from typing import NamedTuple

from blokpost import noticeboard
from blokpost.books.playback import Playback
from blokpost.books.reading import Books
from blokpost.clock import ManualClock
from blokpost.line.distances import metres
from blokpost.line.model import Line
from blokpost.noticeboard.board import Board
from blokpost.noticeboard.publications import TYPES, Content, DayChange, Limit, Notice, Publication
from blokpost.rules.railway import restrictions
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import CLOSURES
from blokpost.rules.railway.records import Restriction
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import State
from blokpost.rules.railway.tracks import ends_of
from blokpost.text import Text, _
from blokpost.times import day_bounds
from blokpost.timetable.model import DAY_MINUTES, EXTRA, Run, of_the_day
from blokpost.timetable.shelf import Change, Shelf, load_shelf
from blokpost.views.past_scene import past_scene
from blokpost.watch.holdings import Holdings

Published = list[tuple[Publication, Content]]


class Train(NamedTuple):
    run: Run
    # It set out the evening before.
    overnight: bool
    cancelled: bool = False
    # The posts that have the change, if the chief has not published it.
    says: tuple[str, ...] = ()


class Standing(NamedTuple):
    """One post's word on a limit or a fault or, without a post, the chief's."""

    at: int
    what: Restriction
    post: str = ""
    told: tuple[str, ...] = ()


class Closure(NamedTuple):
    post: str
    # All that closes the same tracks, the oldest first.
    holds: list[Hold]


class DaySheet(NamedTuple):
    line: Line
    day: date
    made: int
    exercise: bool
    # What may be missing; and what holds for a day that is not today.
    gaps: list[Text]
    caveat: Text | None
    limits: list[Standing]
    closures: list[Closure]
    faults: list[Standing]
    notices: list[tuple[str, Notice]]
    trains: list[Train]


def day_sheet(
    held: Holdings, day: date, now: int, progress: Callable[[int, int], None]
) -> DaySheet:
    line, (start, end) = held.record.line, day_bounds(day, held.record.line.timezone)
    past, later = end <= now, now < start
    scenes = {
        post: past_scene(books, _state(books, end if past else None, progress), now, None)
        for post, books in held.record.books.items()
    }
    published = _published(held, end if past else None)
    standing = [x for x in _standing(held, scenes, published) if _holds_on(x.what, day, later)]
    along = _Along(line, [each.what for each in standing])
    standing.sort(key=lambda each: along.place(each.what))
    notices = [
        (cover.subject, notice)
        for cover, notice in published
        if isinstance(notice, Notice) and notice.text
        if (notice.since or day) <= day <= (notice.until or day)
    ]
    caveat = _("This day is over. The sheet has what stood at its end.") if past else None
    if later:
        caveat = _("Made in advance. Closed tracks and faults are those that stand now.")
    return DaySheet(
        line,
        day,
        now,
        held.exercise,
        held.gaps(min(now, end)),
        caveat,
        [each for each in standing if restrictions.is_limit(each.what)],
        sorted(_closures(scenes), key=lambda c: along.stretch(c.holds[0].rail, c.post)),
        [each for each in standing if not restrictions.is_limit(each.what)],
        notices,
        _trains(held, published, day),
    )


def _state(books: Books, before: int | None, progress: Callable[[int, int], None]) -> State:
    with books.store.reading():
        if before is None or books.journal.entry(books.journal.head().seq).at < before:
            return books.journal.state()
    with closing(Playback(books)) as playback:
        playback.update(progress)
        return playback.at(before - 1).state


def _published(held: Holdings, before: int | None) -> Published:
    """The last version of each notice, limit and change of a train, the oldest first."""
    found: Published = []
    for folder in [held.desk] if held.desk else held.homes.values():
        if not (folder / noticeboard.FILE_NAME).is_file():
            continue
        with closing(Board(held.record.line, "", folder, ManualClock(0))) as board:
            for topic, current in board.current.items():
                if topic[0] not in ("notice", "limit", "train"):
                    continue
                versions = [current]
                if before is not None and current.cover.at >= before:
                    versions = [
                        p
                        for p in board.versions(topic)
                        if p.cover.at < before and p.id in board.withdrawn.get(p.cover.key, {p.id})
                    ]
                found += [(p.cover, board.content(p, TYPES[topic[0]])) for p in versions]
    found.sort(key=lambda each: each[0].rank)
    return list({cover.topic: (cover, content) for cover, content in found}.values())


def _standing(held: Holdings, scenes: Mapping[str, Scene], published: Published) -> list[Standing]:
    """Each thing once. The latest word counts, since a post that is cut off still has the old."""
    words: list[Standing] = []
    endings: list[Standing] = []
    for cover, limit in published:
        if isinstance(limit, Limit):
            (endings if limit.ended else words).append(Standing(cover.at, limit.what))
    for post, scene in scenes.items():
        for kept, known in ((words, scene.state.register), (endings, scene.state.struck_off)):
            kept += [
                Standing(x.at - held.record.skew(post, x.at), x.what, post, x.told) for x in known
            ]

    def ends(ending: Standing, word: Standing) -> bool:
        # Two posts can each have a fault of their own, in the same words.
        shared = not (ending.post and word.post) or ending.post in word.told
        # In one millisecond, as in a replay, only the number of changes tells which came last.
        later = (ending.at, ending.what.revision) > (word.at, word.what.revision)
        return shared and later and restrictions.key(ending.what) == restrictions.key(word.what)

    found: dict[tuple[object, ...], Standing] = {}
    for word in sorted(words, key=lambda word: (word.at, word.what.revision)):
        if not any(ends(ending, word) for ending in endings):
            own = word.what.kind == restrictions.OTHER and frozenset((word.post, *word.told))
            found[*restrictions.key(word.what), own] = word
    return list(found.values())


def _holds_on(r: Restriction, day: date, later: bool) -> bool:
    if r.kind == restrictions.HOT_BOX:  # tomorrow's train of that number is another one
        return not later
    return r.since <= str(day) <= (r.until or str(day)) and r.suspended < str(day)


def _closures(scenes: Mapping[str, Scene]) -> list[Closure]:
    """A track that either post has as closed is closed."""
    found: dict[object, Closure] = {}
    holds = ((post, h) for post, scene in scenes.items() for h in scene.holds if h.kind in CLOSURES)
    for post, hold in sorted(holds, key=lambda each: each[1].at):
        found.setdefault(hold.tracks, Closure(post, [])).holds.append(hold)
    return list(found.values())


class _Along:
    """The order in which a train from the line's first end meets things."""

    def __init__(self, line: Line, things: list[Restriction]) -> None:
        self._line = line
        ends = [post for post in line.posts if len(line.neighbours(post)) == 1]
        start = next(iter((*ends, *line.posts)))
        # Post by post, so that a branch is finished before the next begins.
        order = {post: nth for nth, post in enumerate(line.posts)}
        posts = sorted(line.posts, key=lambda post: [order[p] for p in line.path(start, post)])
        self._rank = {post: nth for nth, post in enumerate(posts)}
        # The distances may count down.
        spots = [(self.stretch("", post), line.posts[post].km) for post in posts]
        spots += [(self.stretch(r.rail, ""), r.start) for r in things if r.rail]
        known = sorted((place, km) for place, typed in spots if (km := metres(typed)) is not None)
        self._way = -1 if known and known[0][1] > known[-1][1] else 1

    def stretch(self, rail: str, post: str) -> float:
        """A section comes just before the post at its far end."""
        if rail:
            return max(self._rank.get(end, 0) for end in ends_of(rail)) - 0.5
        return self._rank.get(self._line.block_post_of(post), 0) if post in self._rank else 1e9

    def place(self, r: Restriction) -> tuple[float, int]:
        zone = (self._way * km for km in map(metres, (r.start, r.end)) if km is not None)
        return self.stretch("" if r.post else r.rail, r.post), min(zone, default=-(10**9))


def _trains(held: Holdings, published: Published, day: date) -> list[Train]:
    homes: dict[str, Path] = ({"": held.desk} if held.desk else {}) | held.homes
    shelves = {post: load_shelf(home) for post, home in homes.items() if home.is_dir()}
    eve = _starting(shelves, published, day - timedelta(days=1))
    found = [t._replace(overnight=True) for t in eve if t.run.calls[-1].arrival >= DAY_MINUTES]
    found += _starting(shelves, published, day)
    return sorted(found, key=lambda t: (not t.overnight, t.run.calls[0].departure, t.run.train))


def _starting(shelves: Mapping[str, Shelf], published: Published, day: date) -> Iterator[Train]:
    """By the chief's timetable. If he has none, a train is as the post that knows most has it."""
    planned: dict[str, list[Run]] = {}
    for shelf in [shelves[""]] if "" in shelves and shelves[""].sources else shelves.values():
        own: dict[str, list[Run]] = {}
        for run in of_the_day(Shelf(shelf.sources, day_types=shelf.day_types).runs(), day):
            own.setdefault(run.train, []).append(run)
        for train, runs in own.items():
            choices = planned.get(train, []), runs
            planned[train] = max(choices, key=lambda runs: sum(len(run.calls) for run in runs))
    changes: dict[Change, tuple[str, ...]] = {}
    chiefs = {
        c.what.train: c for _cover, c in published if isinstance(c, DayChange) and c.what.day == day
    }
    for post, shelf in shelves.items():
        for change in (c for c in shelf.changes if c.day == day and c.train not in chiefs):
            changes[change] = (*changes.get(change, ()), *filter(None, [post]))
    changes |= {change.what: () for change in chiefs.values() if not change.undone}
    # Where posts differ, a train that one of them expects may come.
    changed = {c.train: c for c in sorted(changes, key=lambda change: len(change.calls))}
    for train in {**planned, **changed}:
        last = changed.get(train)
        if last and last.calls:
            yield Train(Run(train, (), last.calls, rank=EXTRA), False, says=changes[last])
        else:
            says = changes[last] if last else ()
            yield from (Train(run, False, bool(last), says) for run in planned.get(train, ()))
