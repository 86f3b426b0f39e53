"""A GTFS feed, read as a stream: only the trips that call at our posts are kept in memory."""

from __future__ import annotations

import csv
import io
import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from datetime import date
from functools import partial
from itertools import groupby
from operator import itemgetter
from pathlib import Path, PurePosixPath
from typing import Any

from blokpost.errors import FileError, InputError
from blokpost.line.model import TRAIN
from blokpost.text import _, is_plain, tidy
from blokpost.timetable import course
from blokpost.timetable.calendar import EVERY_DAY, Days, Period, Rule, on_dates
from blokpost.timetable.cells import fold
from blokpost.timetable.model import Call, Run, clock
from blokpost.timetable.names import Stations
from blokpost.timetable.report import Import, Place

Progress = Callable[[int, int], None]
# For each file, unpacked: some 150 million stop times.
LARGEST_GB = 10
MOST_TRAINS = 50_000
LONGEST_LINE = 100_000
MOST_SKIPPED = 200
WEEK = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
ROAD = re.compile(r"3|11|[278]\d\d")


def is_feed(path: Path) -> bool:
    try:
        if path.is_dir():
            return True
        with zipfile.ZipFile(path) as archive:
            return any(name.lower().endswith(".txt") for name in archive.namelist())
    except (OSError, zipfile.BadZipFile):
        return False


class Feed:
    def __init__(self, path: Path, stack: ExitStack, progress: Progress, passes: int = 1) -> None:
        self.path, self._progress, self._done = path, progress, 0
        self._files: dict[str, tuple[int, Callable[[], Any]]] = {}
        if path.is_dir():
            for file in path.glob("*.[tT][xX][tT]"):
                self._files[file.name.lower()] = file.stat().st_size, partial(io.FileIO, file)
        else:
            archive = stack.enter_context(zipfile.ZipFile(path))
            for part in sorted(archive.infolist(), key=lambda part: -part.filename.count("/")):
                name = PurePosixPath(part.filename).name.lower()
                self._files[name] = part.file_size, partial(archive.open, part)
        for name in ("stops.txt", "trips.txt", "stop_times.txt"):
            if name not in self._files:
                raise FileError(path, _("is no GTFS feed: it lacks {name}", name=name))
        if max(size for size, _open in self._files.values()) > LARGEST_GB * 10**9:
            raise FileError(
                path, _("is larger than the limit of {size} MB", size=LARGEST_GB * 1000)
            )
        self._total = sum(
            size for name, (size, _open) in self._files.items() if name != "shapes.txt"
        )
        self._total += (passes - 1) * self._files["stop_times.txt"][0]

    def rows(self, name: str, *columns: str) -> Iterator[tuple[Place, tuple[str, ...]]]:
        """These columns of each row. One that ends in ? may be absent."""
        for line, row in self.numbered(name, *columns):
            yield Place(name, line), tuple(cell.strip() for cell in row)

    def numbered(self, name: str, *columns: str) -> Iterator[tuple[int, tuple[str, ...]]]:
        if name not in self._files:
            return
        size, opener = self._files[name]
        with opener() as file:
            text = io.TextIOWrapper(file, "utf-8-sig", "replace", newline="")
            reader = csv.reader(
                iter(partial(text.readline, LONGEST_LINE), ""), skipinitialspace=True
            )
            headings = [heading.strip().lower() for heading in next(reader, [])]
            for column in columns if headings else ():
                if column[-1] != "?" and column not in headings:
                    raise FileError(
                        self.path, _("{name} lacks the column {column}", name=name, column=column)
                    )
            width = len(headings)
            wanted = (column.rstrip("?") for column in columns)
            pick = itemgetter(
                *(headings.index(c) if c in headings else width for c in wanted), width
            )
            for nth, row in enumerate(reader):
                if not nth % 20_000:
                    self._progress(min(self._done + file.tell(), self._total), self._total)
                if row:
                    row[width:] = [""] * (width + 1 - min(len(row), width))
                    yield reader.line_num, pick(row)[:-1]
        self._done += size


@dataclass
class _Trip:
    # (sequence, post, arrival, departure, line)
    stops: list[tuple[int, str, str, str, int]] = field(default_factory=list)
    service: str = ""
    route: str = ""
    name: str = ""
    headsign: str = ""
    place: Place = field(default_factory=Place)


@contextmanager
def opened(path: Path, progress: Progress, passes: int = 1) -> Iterator[Feed]:
    """`passes` is how often stop_times.txt will be read."""
    try:
        with ExitStack() as stack:
            yield Feed(path, stack, progress, passes)
    except (OSError, EOFError, RuntimeError, csv.Error, zipfile.BadZipFile, zlib.error) as error:
        raise FileError(path, _("cannot be read ({cause})", cause=error)) from None


def read_feed(path: Path, stations: Stations, progress: Progress) -> Import:
    with opened(path, progress) as feed:
        return _read(feed, stations)


def _read(feed: Feed, stations: Stations) -> Import:
    found, line = Import(), stations.line
    posts = _stops(feed, stations, found)
    headways: dict[str, list[tuple[Place, tuple[str, ...]]]] = defaultdict(list)
    for place, row in feed.rows(
        "frequencies.txt", "trip_id", "start_time", "end_time", "headway_secs"
    ):
        headways[row[0]].append((place, row[1:]))
    trips, starts = _stop_times(feed, posts, set(headways))
    columns = ("trip_id", "service_id", "route_id?", "trip_short_name?", "trip_headsign?")
    for place, (key, *facts) in feed.rows("trips.txt", *columns):
        if key in trips:
            trips[key] = _Trip(trips[key].stops, facts[0], facts[1], facts[2], facts[3], place)
    services = _services(feed, {trip.service for trip in trips.values()}, found)
    wanted = {trip.route for trip in trips.values()}
    listed = feed.rows("routes.txt", "route_id", "route_short_name?", "route_type?")
    routes = {row[0]: row[1:] for _place, row in listed if row[0] in wanted}
    buses = {key for key, (_name, kind) in routes.items() if ROAD.fullmatch(kind)}
    if buses and buses != wanted:
        trips = {key: trip for key, trip in trips.items() if trip.route not in buses}
        found.remark(Place("routes.txt"), _("the buses between our stations are left out"))
    for place, (zone,) in feed.rows("agency.txt", "agency_timezone?"):
        if zone not in ("", line.timezone) and place.row == 2:
            text = _("its times are for {zone}, and are taken as they stand", zone=zone)
            found.remark(place, text)
    runs: list[tuple[Run, Place]] = []
    for key, trip in trips.items():
        place = Place("stop_times.txt", trip.stops[0][4])
        try:
            if trip.service not in services:
                raise InputError(_("it is not in trips.txt, or its days are in no calendar"))
            calls, days = _calls(trip), services[trip.service]
            for shift in _shifts(headways[key], starts[key][1]) if key in headways else [None]:
                moved = tuple(
                    Call(c.post, c.arrival + (shift or 0), c.departure + (shift or 0))
                    for c in calls
                )
                number = _number(
                    key, trip, routes.get(trip.route, ("",))[0], moved, shift is not None
                )
                goal = tidy(trip.headsign)[:40] if is_plain(trip.headsign) else ""
                runs.append(
                    (Run(number, tuple(sorted(days.weekdays)), moved, goal, (days,)), place)
                )
                _check_count(feed, len(runs))
        except InputError as error:
            found.error(
                place, _("train {train}: {cause}", train=trip.name or key, cause=error.text)
            )
    for place, run, text, _grave in course.strange_times(line, runs):
        found.remark(place, _("train {train}: {cause}", train=run.train, cause=text))
    found.runs = sorted((run for run, _place in runs), key=lambda run: run.calls[0].departure)
    return found


def _check_count(feed: Feed, trains: int) -> None:
    if trains > MOST_TRAINS:
        raise FileError(feed.path, _("has more than {most} trains on this line", most=MOST_TRAINS))


def _stops(feed: Feed, stations: Stations, found: Import) -> dict[str, str]:
    """The post of each stop, by its own name or its parent station's."""
    posts: dict[str, str] = {}
    names = [fold(post.name) for post in stations.line.posts.values()]
    others: list[str] = []
    for _place, (key, name) in feed.rows("stops.txt", "stop_id", "stop_name?"):
        # In a national feed, a short id is bound to be that of some other stop too.
        by_id = len(key) > 2 and not key.isdigit() and stations.post(key)
        if post := stations.post(name, by_id=False) or by_id:
            posts[key] = post
        elif name and len(found.skipped) < MOST_SKIPPED and any(n in fold(name) for n in names):
            found.skipped[name] = None
        elif name and len(others) <= MOST_SKIPPED:
            others.append(name)
    if len(others) <= MOST_SKIPPED:
        found.skipped |= dict.fromkeys(others)
    else:
        found.remark(
            Place("stops.txt"),
            _("of the stops that are skipped, only those with a name like a post's are listed"),
        )
    for _place, (key, parent, name) in feed.rows(
        "stops.txt", "stop_id", "parent_station?", "stop_name?"
    ):
        if parent in posts and key not in posts:
            posts[key] = posts[parent]
            found.skipped.pop(name, None)
    return posts


def _stop_times(
    feed: Feed, posts: dict[str, str], repeated: set[str]
) -> tuple[dict[str, _Trip], dict[str, tuple[int, str]]]:
    """The trips between two of our posts, and where each trip of frequencies.txt starts."""
    trips: dict[str, _Trip] = defaultdict(_Trip)
    starts: dict[str, tuple[int, str]] = {}
    columns = ("trip_id", "stop_id", "stop_sequence", "arrival_time?", "departure_time?")
    for line, (key, stop, nth, arrival, departure) in feed.numbered("stop_times.txt", *columns):
        if (stop := stop.strip()) in posts or key in repeated:
            if not nth.strip().isdecimal():
                cause = _("“{text}” is not a whole number", text=nth)
                raise FileError(feed.path / "stop_times.txt", cause, line)
            if key in repeated:
                starts[key] = min(
                    starts.get(key, (int(nth) + 1, "")), (int(nth), departure or arrival)
                )
            if stop in posts:
                trips[key.strip()].stops.append((int(nth), posts[stop], arrival, departure, line))
                _check_count(feed, len(trips) // 10)
    ours = {key: t for key, t in trips.items() if len({stop[1] for stop in t.stops}) > 1}
    return ours, starts


def seconds(text: str) -> int:
    found = re.fullmatch(r"(\d{1,2}):([0-5]\d)(?::([0-5]\d))?", text.strip())
    if not found:
        raise InputError(_("“{text}” is not a time. Write 08:29.", text=text))
    return int(found[1]) * 3600 + int(found[2]) * 60 + int(found[3] or 0)


def _calls(trip: _Trip) -> tuple[Call, ...]:
    calls = []
    for post, stops in groupby(sorted(trip.stops), itemgetter(1)):
        # A stop between two timing points need have no time.
        times = [seconds(text) // 60 for stop in stops for text in stop[2:4] if text.strip()]
        calls += [Call(post, times[0], times[-1])] if times else []
    moments = [at for call in calls for at in (call.arrival, call.departure)]
    if len(calls) < 2:
        raise InputError(_("it needs times at two posts or more"))
    if moments != sorted(moments):
        raise InputError(_("its times do not follow the line"))
    return tuple(calls)


def _shifts(headways: list[tuple[Place, tuple[str, ...]]], start: str) -> Iterator[int]:
    for _place, (first, last, every) in headways:
        if not every.isdecimal() or int(every) < 60:
            raise InputError(_("“{text}” is not a whole number", text=every))
        for at in range(seconds(first), seconds(last), int(every)):
            yield (at - seconds(start)) // 60


def _number(key: str, trip: _Trip, route: str, calls: tuple[Call, ...], repeated: bool) -> str:
    """Its own number. A trip without one, or one that repeats, is told apart by its time."""
    names = [re.sub(r"[^A-Z0-9./-]", "", fold(name).upper()) for name in (trip.name, key, route)]
    for name in names[:2] if not repeated else ():
        if TRAIN.fullmatch(name):
            return name
    stem = next((name for name in names if TRAIN.fullmatch(name) and len(name) <= 7), "T")
    return f"{stem}-{clock(calls[0].departure).replace(':', '')}"


def _date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise InputError(
            _("“{text}” is not a date. Write 2026-03-14 or 14/03/2026.", text=text)
        ) from None


def _services(feed: Feed, wanted: set[str], found: Import) -> dict[str, Days]:
    weekly: dict[str, tuple[Rule, ...]] = {}
    added: dict[str, list[date]] = defaultdict(list)
    removed: dict[str, list[date]] = defaultdict(list)
    wrong = set()
    for name, columns in (
        ("calendar.txt", ("start_date", "end_date", *WEEK)),
        ("calendar_dates.txt", ("date", "exception_type")),
    ):
        for place, (key, *row) in feed.rows(name, "service_id", *columns):
            try:
                if key in wanted and name == "calendar.txt":
                    period = Period(_date(row[0]).isoformat(), _date(row[1]).isoformat())
                    week = tuple(day for day in EVERY_DAY if row[day + 1] == "1")
                    weekly[key] = (Rule(week, (period,)),) if week and row[0] <= row[1] else ()
                elif key in wanted:
                    (added if row[1] == "1" else removed)[key].append(_date(row[0]))
            except InputError as error:
                found.error(place, error.text)
                wrong.add(key)
    return {
        key: Days(weekly.get(key, ()) + on_dates(*added[key]), on_dates(*removed[key]))
        for key in (weekly.keys() | added.keys()) - wrong
    }
