"""The line between two stations, as a timetable's trains show it."""

from __future__ import annotations

import heapq
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from statistics import median_low

from blokpost.errors import InputError
from blokpost.line.reading import LONGEST_TRACK, MOST_TRACKS
from blokpost.line.sketch import MINUTES, Part, Sketch, minutes_of
from blokpost.text import Text, _, is_plain, join
from blokpost.timetable.gtfs import Progress
from blokpost.timetable.model import DAY_MINUTES
from blokpost.timetable.survey import Pair, Survey
from blokpost.timetable.visits import Way

# A stopping train on the same rails takes at most so many times the fastest one's running time,
# and so many minutes more for each stop. One that is slower still has gone another way round.
SLOWER, PER_STOP = 1.5, 3


@dataclass
class Proposal:
    path: Path
    sketch: Sketch
    # By their names in the file. The sketch may rename them, or take them out.
    posts: dict[str, Part]
    # What the file did not say, and he must therefore check.
    doubts: list[Text]

    @property
    def note(self) -> Text:
        made = _(
            "This is the line as {file} shows it. Remove each halt that is no block post.",
            file=self.path.name,
        )
        return join(" ", [made, *self.doubts])

    def matches(self) -> dict[str, str]:
        """For the shelf, so that this file and the next still fit the line as he has changed it."""
        kept = {id(post) for post in self.sketch.posts}
        return {
            name: post["id"] if id(post) in kept else ""
            for name, post in self.posts.items()
            if id(post) not in kept or post["name"] != name
        }


def propose(
    found: Survey,
    one: str,
    other: str,
    language: str = "",
    progress: Progress = lambda done, total: None,
) -> Proposal:
    if one == other:
        raise InputError(_("A line has two stations or more."))
    ways = found.ways_for(one, other, progress)
    legs: dict[Pair, list[int]] = defaultdict(list)
    used: dict[str, Counter[str]] = defaultdict(Counter)
    for way in ways:
        for leg in pairwise(way):
            legs[frozenset(visit.station for visit in leg)].append(_running(list(leg)))
        for visit in way:
            used[visit.station][visit.track] += 1
    minutes = found.minutes | {pair: median_low(taken) for pair, taken in legs.items()}
    # A planner's own sections go before what can be told from the trains.
    names = _shortest({pair: minutes.get(pair, MINUTES) for pair in found.tracks}, one, other)
    if not names:
        direct = any(_stretches(ways, one, other))
        names = _filled([one, other] if direct else _shortest(minutes, one, other), ways)
    if not names:
        cause = _("No train in this file runs between {one} and {other}.")
        raise InputError(
            cause.fill(one=found.spoken(one, language), other=found.spoken(other, language))
        )
    sketch, doubts = Sketch(), list[Text]()
    posts = {
        name: sketch.add_station(found.spoken(name, language), sketch.line_end()) for name in names
    }
    for name, post in posts.items():
        commonest = (track for track, _count in used[name].most_common())
        tracks = _tracks([*commonest, *found.station_tracks.get(name, ())])
        if len(tracks) > MOST_TRACKS:
            text = _("{post} has more than {most} tracks. The most used are kept.")
            doubts.append(text.fill(post=post["name"], most=MOST_TRACKS))
        if tracks:
            post["tracks"] = sorted(tracks[:MOST_TRACKS], key=_natural)
    unsaid, untimed = [], []
    for section, pair in zip(sketch.sections, map(frozenset, pairwise(names)), strict=True):
        section["tracks"] = 2 if found.tracks.get(pair, 1) > 1 else 1
        section["minutes"] = minutes_of(max(1, minutes.get(pair, MINUTES)))
        unsaid += [sketch.name_of(section)] * (pair not in found.tracks)
        untimed += [sketch.name_of(section)] * (pair not in minutes)
    if len(unsaid) == len(sketch.sections):
        doubts.append(_("The file does not tell single from double track: single is assumed."))
    elif unsaid:
        doubts.append(_("Single track is only assumed for {names}.", names=", ".join(unsaid)))
    if untimed:
        doubts.append(_("The file has no running time for {names}.", names=", ".join(untimed)))
    return Proposal(found.path, sketch, posts, doubts)


def _running(way: Way) -> int:
    """Without the time that it stands at stations."""
    return sum((b.arrival - a.departure) % DAY_MINUTES for a, b in pairwise(way))


def _stretches(ways: list[Way], one: str, other: str) -> Iterator[tuple[tuple[str, ...], int]]:
    """Each run between the two, either way: its stations from `one` on, and its running time."""
    for way in ways:
        ends = [nth for nth, visit in enumerate(way) if visit.station in (one, other)]
        for a, b in pairwise(ends):
            if way[a].station != way[b].station:
                between = tuple(dict.fromkeys(visit.station for visit in way[a + 1 : b]))
                yield between if way[a].station == one else between[::-1], _running(way[a : b + 1])


def _filled(names: list[str], ways: list[Way]) -> list[str]:
    """With the stations at which only some trains call. Of two routes, the busier is taken."""
    names, nth = list(names), 0
    while nth < len(names) - 1:
        runs = list(_stretches(ways, names[nth], names[nth + 1]))
        direct = [minutes for between, minutes in runs if not between]
        limit = SLOWER * median_low(direct) if direct else DAY_MINUTES
        routes = Counter(
            between
            for between, minutes in runs
            if between and set(between).isdisjoint(names)
            if minutes <= limit + PER_STOP * len(between)
        )
        if routes:
            names[nth + 1 : nth + 1] = routes.most_common(1)[0][0]
        else:
            nth += 1
    return names


def _shortest(minutes: dict[Pair, float], one: str, other: str) -> list[str]:
    onward = defaultdict(list)
    for pair in (pair for pair in minutes if len(pair) == 2):
        for here, there in (sorted(pair), sorted(pair, reverse=True)):
            onward[here].append((there, minutes[pair]))
    queue, seen = [(0.0, [one])], set()
    while queue:
        taken, names = heapq.heappop(queue)
        if names[-1] == other:
            return names
        if names[-1] not in seen:
            seen.add(names[-1])
            for there, more in onward[names[-1]]:
                heapq.heappush(queue, (taken + more, [*names, there]))
    return []


def _tracks(names: Iterable[str]) -> list[str]:
    fit = (name for name in names if 0 < len(name) <= LONGEST_TRACK and is_plain(name))
    return list({name.casefold(): name for name in fit}.values())


def _natural(track: str) -> str:
    """Track 2 comes before track 10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(LONGEST_TRACK), track.casefold())
