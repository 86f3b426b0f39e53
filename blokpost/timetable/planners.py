"""The files of planning programs (jTrainGraph, FPLedit, railML 2), as the trains of one line."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from datetime import date, timedelta
from functools import lru_cache
from pathlib import Path

from blokpost.errors import FileError, InputError
from blokpost.line.model import Line
from blokpost.text import Text, _, is_plain
from blokpost.timetable import cells, course, fpl, markup, railml
from blokpost.timetable.calendar import EVERY_DAY, Days, Period, Rule, on_dates
from blokpost.timetable.model import DAY_MINUTES, Call, Run
from blokpost.timetable.names import Stations
from blokpost.timetable.plans import Part, Running, shifted
from blokpost.timetable.report import Import, Place
from blokpost.timetable.visits import Way

LONGEST_DESTINATION = 40
RAILML_3 = re.compile(r"""railml\.org/schemas/3|<railML\s[^>]*version=["']3""")
# By the name of the first element.
FORMATS = {"jtraingraph_timetable": fpl, "railml": railml}


def is_planned(path: Path) -> bool:
    text = markup.decoded(markup.head(path))
    return markup.root_of(text) in FORMATS and not RAILML_3.search(text)


def _parts(path: Path) -> list[Part]:
    root = markup.read_xml(path)
    reader = FORMATS.get(root.tag.lower())
    if not (parts := list(reader.parts(root)) if reader else []):
        raise FileError(path, _("holds no trains. Export the timetable too, not only the line."))
    return parts


def ways(path: Path) -> list[Way]:
    """A part that goes on where another of its train ends is joined to it."""
    trains: dict[str, list[Way]] = defaultdict(list)
    for part in (part for part in _parts(path) if part.way):
        alike, first = trains[part.number], part.way[0]
        end = alike[-1][-1] if alike else None
        if end and end.station == first.station and end.arrival <= first.departure:
            alike[-1][-1:] = [end._replace(departure=first.departure), *part.way[1:]]
        else:
            alike.append(list(part.way))
    return [way for alike in trains.values() for way in alike if len(way) > 1]


def tracks_between(path: Path) -> dict[frozenset[str], int]:
    """1 or 2, by the names of two neighbouring stations, where the file says so."""
    root = markup.read_xml(path)
    reader = FORMATS.get(root.tag.lower())
    return dict(reader.tracks_between(root)) if reader else {}


def read_plan(
    path: Path, stations: Stations, found: Import, progress: Callable[[int, int], None]
) -> Import:
    parts = _parts(path)
    posts = {n: stations.post(n) for n in dict.fromkeys(n for p in parts for n in p.stations)}
    trains: dict[str, list[Part]] = defaultdict(list)
    ours = [part for part in parts if any(posts[name] for name in part.stations)]
    # If nothing touches the line, he needs the names all the more.
    found.skipped |= dict.fromkeys(
        name for part in ours or parts for name in part.stations if name and not posts[name]
    )
    for part in ours:
        try:
            trains[_number(part, found)].append(part)
        except InputError as error:
            _leave_out(found, [part], part.number[:40] or "?", error.text, is_error=True)
    placed: list[tuple[Run, Place]] = []
    for nth, (number, alike) in enumerate(trains.items()):
        progress(nth, len(trains))
        try:
            runs = list(_runs(number, alike, posts, stations.line))
        except InputError as error:
            _leave_out(found, alike, number, error.text, is_error=True)
            continue
        used = {id(part) for _run, its in runs for part in its}
        for part in (part for part in alike if id(part) not in used):
            short = _("it does not run between two of our posts")
            _leave_out(found, [part], number, short if part.days else _("it runs on no day"))
        placed += [(run, its[0].place) for run, its in runs]
        found.account.trains += len(runs)
        found.account.parts += max(0, len(used) - len(runs))
    for place, run, text, _grave in course.strange_times(stations.line, placed):
        found.remark(place, _("train {train}: {cause}", train=run.train, cause=text))
    found.runs += [run for run, _place in placed]
    return found


def _number(part: Part, found: Import) -> str:
    """Planners write "P 8961" or "RB-12", and "RB 128/129" for a train with two numbers."""
    number = cells.train_number(re.sub(r"(?<=\d) ?/.*|[-_./]", "", part.number))
    if re.search(r"\d ?[-_./] ?\d", part.number):
        text = _("“{text}” is read as train {train}", text=part.number[:40], train=number)
        found.remark(part.place, text)
    return number


def _leave_out(
    found: Import, parts: list[Part], number: str, cause: Text, is_error: bool = False
) -> None:
    place = next((part.place for part in parts if part.fault), parts[0].place)
    text = _("train {train}: {cause}", train=number, cause=cause)
    found.account.leave_out(place, text, len(parts))
    if is_error:
        found.error(place, text)


def _runs(
    number: str, parts: list[Part], posts: dict[str, str], line: Line
) -> Iterator[tuple[Run, list[Part]]]:
    """One for each set of this train's parts that run on the same day."""
    for part in parts:
        if part.fault:
            raise InputError(part.fault)
    parts = sorted((part for part in parts if part.way), key=lambda part: part.way[0].departure)
    periods = {part.days for part in parts}
    alike: dict[tuple[bool, frozenset[Running]], set[int | date]] = defaultdict(set)
    for day in frozenset().union(*periods):
        weekday = day.isoweekday() if isinstance(day, date) else day
        holding = frozenset(days for days in periods if day in days or weekday in days)
        alike[isinstance(day, date), holding].add(day)
    runs: dict[tuple[bool, tuple[Call, ...], str], tuple[set[int | date], list[Part]]] = {}
    for (dated, holding), days in sorted(alike.items(), key=lambda item: str(min(item[1]))):
        running = [part for part in parts if part.days in holding]
        if len(calls := _calls(running, posts)) < 2:
            continue
        course.in_order(line, calls)
        if calls[-1].arrival - calls[0].departure > course.LONGEST_ROUND_TRIP:
            raise InputError(_("its times do not follow the line"))
        # Its day is that on which it reaches our line.
        later = calls[0].arrival // DAY_MINUTES
        back = later * DAY_MINUTES
        ours = tuple(Call(c.post, c.arrival - back, c.departure - back, c.track) for c in calls)
        goal = max((part.way[-1] for part in running), key=lambda visit: visit.arrival).station
        goal = goal[:LONGEST_DESTINATION] if is_plain(goal) and not posts[goal] else ""
        its_days, its_parts = runs.setdefault((dated, ours, goal), (set(), []))
        its_days |= shifted(frozenset(days), later)
        its_parts += running
    every = [day for days, _parts in runs.values() for day in days]
    if len(set(every)) < len(every):
        raise InputError(_("it runs twice on the same day"))
    weekly = any(isinstance(day, int) for day in every)
    for (dated, ours, goal), (days, running) in runs.items():
        when = (_as_days(frozenset(d for d in days if isinstance(d, date))),) if dated else ()
        week = when[0].weekdays if when else {day for day in days if isinstance(day, int)}
        yield Run(number, tuple(sorted(week)), ours, goal, when, int(dated and weekly)), running


def _calls(parts: list[Part], posts: dict[str, str]) -> list[Call]:
    """Parts that follow each other share a call, and those that are coupled share them all."""
    calls: list[Call] = []
    visits = dict.fromkeys(visit for part in parts for visit in part.way if posts[visit.station])
    for visit in sorted(visits, key=lambda visit: visit.arrival):
        post = posts[visit.station]
        if calls and calls[-1].post == post:
            last = calls[-1]
            departure = max(last.departure, visit.departure)
            calls[-1] = Call(post, last.arrival, departure, last.track or visit.track)
        elif calls and visit.arrival < calls[-1].departure:
            raise InputError(_("it runs twice on the same day"))
        else:
            calls.append(Call(post, visit.arrival, visit.departure, visit.track))
    return calls


@lru_cache(maxsize=256)
def _as_days(dates: frozenset[date]) -> Days:
    """As a person would say it: the usual weekdays in a period, with the exceptions."""
    first, last = min(dates), max(dates)
    if (last - first).days > railml.MOST_DAYS or len(dates) < 4:
        return Days(on_dates(*dates))
    span = [first + timedelta(n) for n in range((last - first).days + 1)]
    running, possible = (Counter(day.isoweekday() for day in days) for days in (dates, span))
    week = tuple(day for day in EVERY_DAY if 2 * running[day] > possible[day])
    usual = {day for day in span if day.isoweekday() in week}
    rule = (Rule(week, (Period(first.isoformat(), last.isoformat()),)),) if week else ()
    return Days((*rule, *on_dates(*dates - usual)), on_dates(*usual - dates))
