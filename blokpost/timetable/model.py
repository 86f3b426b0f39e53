"""Trains and their calls. These are stored: add fields with defaults, and rename none."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date

import msgspec

from blokpost.line.model import Line
from blokpost.text import Either, Text, _, join
from blokpost.timetable.calendar import Days, Rule

DAY_MINUTES = 24 * 60
# The rank of a train that a signalman has added for one day.
EXTRA = 1_000_000


class Call(msgspec.Struct, frozen=True, omit_defaults=True):
    """Minutes from the midnight before the train starts. A train that passes has one time."""

    post: str
    arrival: int
    departure: int
    # The station track that is planned for it.
    track: str = ""


class Run(msgspec.Struct, frozen=True, omit_defaults=True):
    train: str
    # 1 is Monday.
    days: tuple[int, ...]
    calls: tuple[Call, ...]
    destination: str = ""
    # All of these must hold as well.
    when: tuple[Days, ...] = ()
    # Of the runs with one number on one day, only those of the highest rank count.
    rank: int = 0

    def runs_on(self, day: date) -> bool:
        return day.isoweekday() in self.days and all(days.holds(day) for days in self.when)


def of_the_day(runs: Iterable[Run], day: date) -> list[Run]:
    """The trains that start on this day."""
    found = [run for run in runs if run.runs_on(day)]
    best: dict[str, int] = {}
    for run in found:
        best[run.train] = max(run.rank, best.get(run.train, 0))
    return [run for run in found if run.rank == best[run.train]]


def describe_days(run: Run, named: bool = True) -> Text:
    """By name, or with the weekdays as digits."""
    said = all(set(run.days) == days.weekdays for days in run.when) and run.when
    weekly = [] if said else [Days((Rule(run.days),))]
    return join(" & ", (days.describe(named) for days in (*weekly, *run.when)))


def clock(minutes: int) -> str:
    return f"{minutes // 60 % 24:02}:{minutes % 60:02}"


def describe_calls(line: Line, run: Run) -> Text:
    def times(call: Call) -> str:
        return "–".join(map(clock, dict.fromkeys((call.arrival, call.departure))))

    calls = [f"{line.name_of(call.post)} {times(call)}" for call in run.calls]
    shown = (
        _("{text} ({aside})", text=text, aside=_("track {track}", track=call.track))
        if call.track
        else text
        for text, call in zip(calls, run.calls, strict=True)
    )
    return Either(" → ".join(calls), join(", ", shown))
