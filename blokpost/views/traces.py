"""The lines of a day's graph: planned, and as the books have them."""

from __future__ import annotations

from datetime import date
from typing import NamedTuple

from blokpost.books.reading import Books
from blokpost.times import instant
from blokpost.timetable.course import planned_at, running
from blokpost.timetable.model import Run


class Trace(NamedTuple):
    """A train's way through a day: (post, time) in order."""

    train: str
    planned: bool
    points: list[tuple[str, int]]


def planned_traces(runs: list[Run], day: date, zone: str) -> list[Trace]:
    def points(run: Run, start: date) -> list[tuple[str, int]]:
        times = ((call.post, at) for call in run.calls for at in (call.arrival, call.departure))
        return [(post, planned_at(start, minutes, zone)) for post, minutes in times]

    return [Trace(run.train, True, points(run, start)) for run, start in running(runs, day)]


def traces(books: Books, runs: list[Run], day: date) -> list[Trace]:
    """Planned and actual. C gives the time at the post in rear, D at the post ahead (§III.4)."""
    found = planned_traces(runs, day, books.setup.timezone)
    entered: dict[tuple[str, str | None], tuple[str, int]] = {}
    for line in books.day(day):
        if line.announcement in ("C", "D") and line.train and not line.struck:
            point = (
                books.setup.post if line.mine else line.peer or "",
                instant(books.moment(line.at)),
            )
            if line.announcement == "C":
                entered[line.train, line.peer] = point
            elif start_point := entered.pop((line.train, line.peer), None):
                found.append(Trace(line.train, False, [start_point, point]))
    return found + [Trace(train, False, [point]) for (train, _peer), point in entered.items()]
