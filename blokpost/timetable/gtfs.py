"""A GTFS feed, read as a stream: only the trips that call at our posts are kept in memory."""

from __future__ import annotations

import csv
import io
import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache, partial
from itertools import groupby
from operator import itemgetter
from pathlib import Path, PurePosixPath
from typing import Any, NamedTuple

from msgspec.structs import replace

from blokpost.errors import FileError, InputError
from blokpost.line.model import TRAIN
from blokpost.text import Text, _, is_plain, join, tidy
from blokpost.timetable import course
from blokpost.timetable.calendar import EVERY_DAY, Days, Period, Rule, on_dates
from blokpost.timetable.cells import fold
from blokpost.timetable.gtfs_trains import Piece, as_bits, as_days, by_days, joined, merged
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
# A name that more trains than this bear on one day is a route's, and no train number.
MOST_NAMESAKES = 2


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

    def tick(self) -> None:
        """Lets him cancel while no file is being read."""
        self._progress(min(self._done, self._total), self._total)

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


class _Stop(NamedTuple):
    sequence: int
    post: str
    arrival: str
    departure: str
    track: str
    line: int


@dataclass(slots=True)
class _Trip:
    stops: list[_Stop] = field(default_factory=list)
    # Its first and last stop, on the line or off it: (sequence, stop).
    ends: tuple[tuple[int, str], ...] = ()
    # Tracks that hold on some days: (service, sequence, track).
    tracks: tuple[tuple[str, int, str], ...] = ()
    service: str = ""
    route: str = ""
    name: str = ""
    headsign: str = ""
    block: str = ""

    @property
    def place(self) -> Place:
        return Place("stop_times.txt", self.stops[0].line)

    @property
    def travels(self) -> bool:
        return len({stop.post for stop in self.stops}) > 1


@contextmanager
def opened(path: Path, progress: Progress, passes: int = 1) -> Iterator[Feed]:
    """`passes` is how often stop_times.txt will be read."""
    try:
        with ExitStack() as stack:
            yield Feed(path, stack, progress, passes)
    except (OSError, EOFError, RuntimeError, csv.Error, zipfile.BadZipFile, zlib.error) as error:
        raise FileError(path, _("cannot be read ({cause})", cause=error)) from None


def read_feed(
    path: Path, stations: Stations, progress: Progress, answers: Mapping[str, str] | None = None
) -> Import:
    with opened(path, progress) as feed:
        return _read(feed, stations, Import(answers=answers or {}))


def _read(feed: Feed, stations: Stations, found: Import) -> Import:
    posts = _stops(feed, stations, found)
    headways: dict[str, list[tuple[str, ...]]] = defaultdict(list)
    for _place, row in feed.rows(
        "frequencies.txt", "trip_id", "start_time", "end_time", "headway_secs"
    ):
        headways[row[0]].append(row[1:])
    trips, starts = _stop_times(feed, posts, set(headways))
    routes = _describe(feed, trips, posts, found)
    wanted = {s for t in trips.values() for s in (t.service, *(other[0] for other in t.tracks))}
    services = _services(feed, wanted, found)
    bits = {key: as_bits(days) for key, days in services.items()}
    for place, (zone,) in feed.rows("agency.txt", "agency_timezone?"):
        if zone not in ("", stations.line.timezone) and place.row == 2:
            text = _("its times are for {zone}, and are taken as they stand", zone=zone)
            found.remark(place, text)
    ends = {stop for trip in trips.values() for _nth, stop in trip.ends}
    listed = feed.rows("stops.txt", "stop_id", "stop_name?", "parent_station?")
    station = {key: parent or name or key for _place, (key, name, parent) in listed if key in ends}
    # By number or, for trips without one, by the set that works them.
    groups: dict[tuple[bool, str], list[Piece]] = defaultdict(list)
    count = 0
    for key, trip in trips.items():
        try:
            if trip.service not in services:
                raise InputError(_("it is not in trips.txt, or its days are in no calendar"))
            calls, route = _calls(trip), routes.get(trip.route, "")
            own = _own_number(key, trip, route)
            goal = tidy(trip.headsign)[:40] if is_plain(trip.headsign) else ""
            goal = "" if _plain(goal) == own else goal
            first, last = (station.get(stop, stop) for _nth, stop in trip.ends)
            number = own or _by_time((trip.name, key, route), calls)
            number = _plain(key) if not own and TRAIN.fullmatch(_plain(key)) else number
            piece = Piece(
                calls, number, goal, bits[trip.service], (first, last), trip.place, frozenset([key])
            )
            if not piece.days:
                found.account.leave_out(trip.place, _about(number, _("it runs on no day")))
            elif key in headways and trip.travels:
                before = count
                for shift in _shifts(headways[key], starts[key][1]):
                    moved = tuple(
                        replace(c, arrival=c.arrival + shift, departure=c.departure + shift)
                        for c in calls
                    )
                    number = _by_time((trip.name, key, route), moved)
                    groups[True, number].append(piece._replace(calls=moved, number=number))
                    _check_count(feed, count := count + 1)
                if count == before:
                    found.account.leave_out(trip.place, _about(number, _("it runs on no day")))
            else:
                group = (True, own) if own else (False, trip.block or f"\n{key}")
                groups[group] += _with_tracks(piece, trip, bits)
        except InputError as error:
            why = _about(trip.name or key, error.text)
            found.account.leave_out(trip.place, why)
            if trip.travels:
                found.error(trip.place, why)
    trains = _trains(feed, groups, found)
    # A calendar with weekdays reads best as the feed wrote it.
    known = {bits[key]: d for key, d in services.items() if any(rule.periods for rule in d.on)}
    runs: list[tuple[Run, Place]] = []
    for train in trains:
        days = known[train.days] = known.get(train.days) or as_days(train.days)
        week = tuple(sorted(days.weekdays))
        runs.append((Run(train.number, week, train.calls, train.destination, (days,)), train.place))
    for place, run, text, _grave in course.strange_times(stations.line, runs):
        found.remark(place, _about(run.train, text))
    found.runs = sorted((run for run, _place in runs), key=lambda run: run.calls[0].departure)
    return found


def _about(train: str, cause: Text) -> Text:
    return _("train {train}: {cause}", train=train, cause=cause)


def _trains(feed: Feed, groups: dict[tuple[bool, str], list[Piece]], found: Import) -> list[Piece]:
    """With the account of the trips that made them, and of those that made none."""
    trains: list[Piece] = []
    for nth, ((numbered, name), pieces) in enumerate(groups.items()):
        if not nth % 200:
            feed.tick()
        made, most = joined(pieces, numbered)
        if numbered and most > MOST_NAMESAKES:
            cause = _("many trains have this name, so each gets its time added")
            found.remark(made[0].place, _about(name, cause))
            made = [train._replace(number=_by_time((name,), train.calls)) for train in made]
        elif numbered and most > 1:
            found.remark(made[0].place, _about(name, _("it runs twice on the same day")))
        trains += made
        _check_count(feed, len(trains))
    trains = merged(trains)
    used = {key for train in trains for key in train.trips}
    found.account.trains, found.account.parts = len(trains), max(len(used) - len(trains), 0)
    for pieces in groups.values():
        if left := {key: piece for piece in pieces for key in piece.trips - used}:
            piece = next(iter(left.values()))
            why = _about(piece.number, _("it calls at only one post of the line"))
            found.account.leave_out(piece.place, why, len(left))
    return trains


def _describe(
    feed: Feed, trips: dict[str, _Trip], posts: dict[str, tuple[str, str]], found: Import
) -> dict[str, str]:
    """Fills the trips in and drops the buses. Gives each route's name."""
    columns = ("service_id", "route_id?", "trip_short_name?", "trip_headsign?", "block_id?")
    for _place, (key, *facts) in feed.rows("trips.txt", "trip_id", *columns):
        if trip := trips.get(key):
            trip.service, trip.route, trip.name, trip.headsign, trip.block = facts
    # NMBS gives the platforms in a file of its own, since they differ from day to day.
    overrides = ("trip_id?", "stop_sequence?", "service_id?", "stop_id?")
    for _line, (key, nth, service, stop) in feed.numbered("stop_time_overrides.txt", *overrides):
        if key in trips and stop.strip() in posts and is_count(nth):
            trips[key].tracks += ((service.strip(), int(nth), posts[stop.strip()][1]),)
    wanted = {trip.route for trip in trips.values()}
    listed = feed.rows("routes.txt", "route_id", "route_short_name?", "route_type?")
    routes = {row[0]: row[1:] for _place, row in listed if row[0] in wanted}
    roads = {key for key, (_name, kind) in routes.items() if ROAD.fullmatch(kind)}
    buses = [key for key, trip in trips.items() if trip.route in roads]
    travelling = {trip.route for trip in trips.values() if trip.travels}
    if buses and (travelling or wanted) - roads:
        why = _("the buses between our stations are left out")
        found.account.leave_out(Place("routes.txt"), why, len(buses))
        for key in buses:
            del trips[key]
    return {key: name for key, (name, _kind) in routes.items()}


def _with_tracks(piece: Piece, trip: _Trip, bits: dict[str, int]) -> list[Piece]:
    """One for each set of days on which it has the same tracks."""
    if not trip.tracks:
        return [piece]
    changes = [
        piece._replace(days=piece.days & bits.get(service, 0), calls=(Call(str(nth), 0, 0, track),))
        for service, nth, track in trip.tracks
    ]
    found = []
    for days, holding in by_days([piece._replace(calls=()), *changes]):
        tracks = {int(call.post): call.track for change in holding for call in change.calls}
        found.append(piece._replace(days=days, calls=_calls(trip, tracks)))
    return merged(found)


def _check_count(feed: Feed, trains: int) -> None:
    if trains > MOST_TRAINS:
        raise FileError(feed.path, _("has more than {most} trains on this line", most=MOST_TRAINS))


def _translated(feed: Feed, stations: Stations) -> dict[tuple[str, str], set[str]]:
    """The posts that a stop is named after in other languages, by ("id", its id) or its name."""
    found: dict[tuple[str, str], set[str]] = defaultdict(set)
    # Google's older form has only trans_id, which is the text that is translated.
    columns = ("table_name?", "field_name?", "record_id?", "field_value?", "trans_id?")
    for _place, (text, table, column, key, value, old) in feed.rows(
        "translations.txt", "translation?", *columns
    ):
        named = old or (table, column) == ("stops", "stop_name")
        if named and (post := stations.post(text, by_id=False)):
            found[("id", key) if key else ("name", value or old)].add(post)
    return found


def _stops(feed: Feed, stations: Stations, found: Import) -> dict[str, tuple[str, str]]:
    """The post and track of each stop, by its own name in any language or its parent station's."""
    posts: dict[str, str] = {}
    translated = _translated(feed, stations)
    names = [fold(post.name) for post in stations.line.posts.values()]
    others: list[str] = []
    for place, (key, name) in feed.rows("stops.txt", "stop_id", "stop_name?"):
        # In a national feed, a short id is bound to be that of some other stop too.
        by_id = len(key) > 2 and not key.isdigit() and stations.post(key)
        post = stations.post(name, by_id=False) or by_id
        also = translated.get(("id", key)) or translated.get(("name", name))
        if also and not post and not stations.is_settled(name):
            choices = {p: join("", [stations.line.name_of(p)]) for p in sorted(also)}
            text = _("“{name}” is translated as more than one post. Which is it?", name=name)
            asked = f"stop:{name.replace('=', ' ')}"
            post = min(also) if len(also) == 1 else found.ask(asked, place, text, choices)
        if post:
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
    ours = {}
    for _place, (key, parent, name, track) in feed.rows(
        "stops.txt", "stop_id", "parent_station?", "stop_name?", "platform_code?"
    ):
        if post := posts.get(key) or posts.get(parent, ""):
            ours[key] = post, tidy(track)[:12] if is_plain(track) else ""
            found.skipped.pop(name, None)
    if missing := [p.name for p in stations.line.posts.values() if p.id not in posts.values()]:
        text = _("no stop has the name of these posts: {names}", names=", ".join(missing))
        found.remark(Place("stops.txt"), text)
    return ours


def _stop_times(
    feed: Feed, posts: dict[str, tuple[str, str]], repeated: set[str]
) -> tuple[dict[str, _Trip], dict[str, tuple[int, str]]]:
    """The trips that call at a post of ours, and where each trip of frequencies.txt starts."""
    trips: dict[str, _Trip] = defaultdict(_Trip)
    starts: dict[str, tuple[int, str]] = {}
    columns = ("trip_id", "stop_id", "stop_sequence", "arrival_time?", "departure_time?")
    rows = feed.numbered("stop_times.txt", *columns)
    for key, group in groupby(rows, lambda row: row[1][0].strip()):
        first = None
        for line, row in group:
            first = first or row
            _key, stop, nth, arrival, departure = row
            if (stop := stop.strip()) in posts or key in repeated:
                if not is_count(nth):
                    cause = _("“{text}” is not a whole number", text=nth)
                    raise FileError(feed.path / "stop_times.txt", cause, line)
                if key in repeated:
                    starts[key] = min(
                        starts.get(key, (int(nth) + 1, "")), (int(nth), departure or arrival)
                    )
                if stop in posts:
                    post, track = posts[stop]
                    trips[key].stops.append(_Stop(int(nth), post, arrival, departure, track, line))
                    _widen(trips[key], row)
                    _check_count(feed, len(trips) // 10)
        if first and key in trips:
            _widen(trips[key], first, row)
    return dict(trips), starts


def is_count(text: str) -> bool:
    return text.strip().isdecimal() and len(text) < 20


def _widen(trip: _Trip, *rows: tuple[str, ...]) -> None:
    ends = [*trip.ends, *((int(row[2]), row[1].strip()) for row in rows if is_count(row[2]))]
    trip.ends = min(ends), max(ends)


def seconds(text: str) -> int:
    found = re.fullmatch(r"(\d{1,2}):([0-5]\d)(?::([0-5]\d))?", text.strip())
    if not found:
        raise InputError(_("“{text}” is not a time. Write 08:29.", text=text))
    return int(found[1]) * 3600 + int(found[2]) * 60 + int(found[3] or 0)


def _calls(trip: _Trip, tracks: Mapping[int, str] | None = None) -> tuple[Call, ...]:
    calls = []
    for post, group in groupby(sorted(trip.stops), itemgetter(1)):
        stops = list(group)
        # A stop between two timing points need have no time.
        times = [seconds(text) // 60 for stop in stops for text in stop[2:4] if text.strip()]
        track = (tracks or {}).get(stops[0].sequence, stops[0].track)
        calls += [Call(post, times[0], times[-1], track)] if times else []
    moments = [at for call in calls for at in (call.arrival, call.departure)]
    if len(calls) < 1 + trip.travels:
        raise InputError(_("it needs times at two posts or more"))
    if moments != sorted(moments):
        raise InputError(_("its times do not follow the line"))
    return tuple(calls)


def _shifts(headways: list[tuple[str, ...]], start: str) -> Iterator[int]:
    for first, last, every in headways:
        if not is_count(every) or int(every) < 60:
            raise InputError(_("“{text}” is not a whole number", text=every))
        for at in range(seconds(first), seconds(last), int(every)):
            yield (at - seconds(start)) // 60


def _plain(name: str) -> str:
    return re.sub(r"[^A-Z0-9./-]", "", fold(name).upper())


def _own_number(key: str, trip: _Trip, route: str) -> str:
    """The train number, wherever the feed has put it, or ""."""
    if TRAIN.fullmatch(name := _plain(trip.name)) and re.search(r"\d", name):
        return name
    if re.fullmatch(r"\d{1,8}|[A-Z]{1,4} ?\d{3,6}", trip.headsign, re.ASCII):
        return _plain(trip.headsign)
    if TRAIN.fullmatch(name):
        return name
    # Among other words, it is only better than an id that is of no use.
    for text in () if TRAIN.fullmatch(_plain(key)) else (trip.name, trip.headsign, route):
        if len(numbers := re.findall(r"\b[0-9]{3,6}\b", text)) == 1:
            return str(numbers[0])
    return ""


def _by_time(names: tuple[str, ...], calls: tuple[Call, ...]) -> str:
    """A trip without a number, or one that repeats, is told apart by its time."""
    stem = next((n for n in map(_plain, names) if TRAIN.fullmatch(n) and len(n) <= 7), "T")
    return f"{stem}-{clock(calls[0].departure).replace(':', '')}"


@lru_cache(4096)  # so that a million rows share their dates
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
