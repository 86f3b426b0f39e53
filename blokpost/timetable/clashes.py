"""Where a day's plan needs two trains on one track."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from blokpost.line.model import Line, PostKind
from blokpost.text import Text, _
from blokpost.timetable.course import passings, running
from blokpost.timetable.model import DAY_MINUTES, Run, clock


class Clash(NamedTuple):
    # The ends of a section, or one post twice.
    origin: str
    end: str
    # Minutes from that day's midnight.
    start: int
    until: int
    trains: tuple[str, ...]

    def describe(self, line: Line) -> Text:
        text = (
            _("{time}: trains {trains} need more tracks than {origin} has")
            if self.origin == self.end
            else _("{time}: trains {trains} are on one track between {origin} and {end}")
        )
        ends = {"origin": line.name_of(self.origin), "end": line.name_of(self.end)}
        return text.fill(time=clock(self.start), trains=", ".join(self.trains), **ends)


def clashes(line: Line, runs: list[Run], day: date) -> list[Clash]:
    """One train may enter a section in the minute in which another leaves it."""
    uses: dict[tuple[str, str], list[tuple[int, int, str]]] = defaultdict(list)
    for run, start in running(runs, day):
        shift, calls = (start - day).days * DAY_MINUTES, passings(line, run)
        for one, other in pairwise(calls):
            if section := line.neighbours(one.post).get(other.post):
                track = (
                    (one.post, other.post) if section.tracks == 2 else (section.origin, section.end)
                )
                uses[track].append((one.departure + shift, other.arrival + shift, run.train))
        for call in calls:
            uses[call.post, call.post].append(
                (call.arrival + shift, call.departure + shift + 1, run.train)
            )
    found = (clash for track, spans in uses.items() for clash in _too_many(line, track, spans))
    return sorted((clash for clash in found if clash.until > 0), key=lambda clash: clash.start)


def _too_many(
    line: Line, track: tuple[str, str], spans: list[tuple[int, int, str]]
) -> Iterator[Clash]:
    room = 1
    if track[0] == track[1]:
        post = line.posts[track[0]]
        room = 1 if post.kind == PostKind.INTERMEDIATE else len(post.tracks) or len(spans)
    there: list[tuple[int, str]] = []
    for start, until, train in sorted(spans):
        there = [(end, other) for end, other in there if end > start] + [(until, train)]
        if len(there) > room:
            yield Clash(
                *track, start, min(end for end, _train in there), tuple(t for _end, t in there)
            )
