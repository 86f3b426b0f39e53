"""Trains as a planning program has them: in parts, each with its own number, days and visits."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date, timedelta

from blokpost.errors import InputError
from blokpost.text import Text, _, is_plain, tidy
from blokpost.timetable.model import DAY_MINUTES
from blokpost.timetable.report import Place
from blokpost.timetable.visits import Visit, Way

# Weekdays (1 is Monday) for a part that runs every week, and otherwise its dates.
Running = frozenset[int | date]
LONGEST_TRACK = 12
_CLOCK = re.compile(r"(\d\d?):([0-5]\d)(?::[0-5]\d)?(?:[.,]\d+)?(?:Z|[-+]\d\d:\d\d)?")


@dataclass
class Part:
    number: str
    place: Place
    # All that it names, also those without a time.
    stations: list[str]
    way: Way = field(default_factory=list)
    days: Running = frozenset()
    # Why it could not be read.
    fault: Text | None = None


def minutes(text: str | None, day: int = 0) -> int | None:
    """Seconds are dropped."""
    if not text or not text.strip():
        return None
    if not (found := _CLOCK.fullmatch(text.strip())) or int(found[1]) >= 48:
        raise InputError(_("“{text}” is not a time. Write 08:29.", text=text[:40]))
    return day * DAY_MINUTES + int(found[1]) * 60 + int(found[2])


def way_of(stops: Iterable[tuple[str, int | None, int | None, str]]) -> Way:
    """From stations with an arrival, a departure and a track. The times go on over midnight."""
    way: Way = []
    for station, arrival, departure, track in stops:
        if times := [at for at in (arrival, departure) if at is not None]:
            first = _after(way[-1].departure, times[0]) if way else times[0]
            track = tidy(track)
            fits = is_plain(track) and len(track) <= LONGEST_TRACK
            way.append(Visit(station, first, _after(first, times[-1]), track if fits else ""))
    return way


def _after(earlier: int, at: int) -> int:
    later = at if at >= earlier else earlier + (at - earlier) % DAY_MINUTES
    if at < earlier and later - earlier > DAY_MINUTES // 2:
        raise InputError(_("its times do not follow the line"))
    return later


def weekdays(mask: str) -> frozenset[int]:
    if not re.fullmatch("[01]{7}", mask):
        raise InputError(_("its days are not known: see “{text}”", text=mask[:40]))
    return frozenset(day for day, bit in enumerate(mask, 1) if bit == "1")


def shifted(days: Running, by: int) -> Running:
    if not by:
        return days
    return frozenset(
        day + timedelta(by) if isinstance(day, date) else (day + by - 1) % 7 + 1 for day in days
    )
