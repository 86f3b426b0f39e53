"""What a timetable file tells of its railway, before there is a line to read it for."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

from blokpost.errors import FileError, InputError
from blokpost.line.model import Line
from blokpost.text import _, tidy
from blokpost.timetable import cells, course, gtfs, gtfs_ways, kinds, planners, sheets, spreadsheet
from blokpost.timetable.days import Context
from blokpost.timetable.drafts import Draft
from blokpost.timetable.model import DAY_MINUTES
from blokpost.timetable.names import Stations
from blokpost.timetable.report import Import
from blokpost.timetable.spreadsheet import Sheet
from blokpost.timetable.visits import Visit, Way

Pair = frozenset[str]


@dataclass
class Survey:
    path: Path
    stations: list[str] = field(default_factory=list)
    # None for a feed, which is too large to hold: only the ways that are needed are read.
    ways: list[Way] | None = None
    # What a planner's file says of its sections, and of its stations' tracks.
    tracks: dict[Pair, int] = field(default_factory=dict)
    minutes: dict[Pair, float] = field(default_factory=dict)
    station_tracks: dict[str, list[str]] = field(default_factory=dict)
    # A feed's stations in other languages, by language.
    translations: dict[str, dict[str, str]] = field(default_factory=dict)

    def spoken(self, station: str, language: str) -> str:
        """Belgium's feed names every station in French, and has the Dutch only as a translation."""
        name = self.translations.get(station, {}).get(language, station)
        return station if name in self.stations or " / " in name else name

    def label(self, station: str, language: str) -> str:
        """With its other names, so that it is found by any of them."""
        names = (name for name in self.translations.get(station, {}).values() if " / " not in name)
        first, *others = dict.fromkeys([self.spoken(station, language), station, *names])
        return f"{first} ({', '.join(others)})" if others else first

    def ways_for(self, one: str, other: str, progress: gtfs.Progress) -> list[Way]:
        if self.ways is None:
            return gtfs_ways.ways_between(self.path, one, other, progress)
        return self.ways


def survey(path: Path, progress: gtfs.Progress = lambda done, total: None) -> Survey:
    """An exception from `progress` cancels."""
    if planners.is_planned(path):
        found = Survey(path, [], planners.ways(path), planners.tracks_between(path))
    else:
        kinds.refuse_unread(path)
        found = (_of_feed if gtfs.is_feed(path) else _of_sheets)(path, progress)
    found.stations += [visit.station for way in found.ways or () for visit in way]
    found.stations += [name for pair in found.tracks for name in pair]
    found.stations = sorted(set(found.stations), key=lambda name: (cells.fold(name), name))
    if len(found.stations) < 2:
        cause = _("no train between two stations was found. Describe the line, and import it then.")
        raise FileError(path, cause)
    return found


def _of_feed(path: Path, progress: gtfs.Progress) -> Survey:
    return Survey(path, gtfs_ways.station_names(path, progress), translations=_translations(path))


def _translations(path: Path) -> dict[str, dict[str, str]]:
    found: dict[str, dict[str, str]] = {}
    with gtfs.opened(path, lambda done, total: None) as feed:
        stops = {row[0]: row[1] for _place, row in feed.rows("stops.txt", "stop_id", "stop_name?")}
        names = set(stops.values())
        columns = ("table_name?", "field_name?", "record_id?", "field_value?", "language?")
        # Google's older form has only trans_id, which is the text that is translated, and lang.
        rows = feed.rows("translations.txt", "translation?", "trans_id?", "lang?", *columns)
        for _place, (text, old, lang, table, column, key, value, language) in rows:
            named = (table, column) == ("stops", "stop_name") and (stops.get(key) or value)
            if text and (name := named or old) in names:
                found.setdefault(name, {})[(language or lang)[:2].lower()] = text
    return found


def _of_sheets(path: Path, progress: gtfs.Progress) -> Survey:
    stations = Stations(Line("", "", "", {}, (), ()), {})
    for reading in spreadsheet.readings(path):
        planned = [s for s in reading if sheets.is_xpln(s) and s.name in ("Trains", "")]
        chosen, contents = planned or [s for s in reading if not s.hidden], sheets.Contents()
        for nth, sheet in enumerate(chosen):
            progress(nth + 1, len(chosen) + 1)
            try:
                sheets.read_sheet(sheet, stations, Context(), contents, Import())
            except InputError as error:
                raise FileError(path, error.text) from None
        times = (stop.time.value for draft in contents.drafts for stop in draft.stops)
        twelve_hours = any(map(cells.uses_am_pm, times))
        ways = (_way(draft, twelve_hours) for draft in contents.drafts)
        found = Survey(path, [], [way for way in ways if len(way) > 1])
        if found.ways:
            for sheet in reading if planned else ():
                _read_xpln(sheet, found)
            return found
    return Survey(path)


def _way(draft: Draft, twelve_hours: bool) -> Way:
    """A time that cannot be read is passed over here. The import that follows reports it."""
    visits = []
    for station, group in groupby(draft.stops, lambda stop: stop.station):
        stops = list(group)
        try:
            times = [at for stop in stops for at in cells.times(stop.time.value, twelve_hours)]
        except InputError:
            continue
        if station and times:
            ends = [times[0], times[-1]]
            first, last = ends[::-1] if course.runs_backwards(ends) else ends
            track = next((stop.track for stop in stops if stop.track), "")
            visits.append(Visit(station, first, first + (last - first) % DAY_MINUTES, track))
    return visits[::-1] if course.runs_backwards([v.arrival for v in visits]) else visits


def _read_xpln(sheet: Sheet, found: Survey) -> None:
    """XPLN's columns have fixed places, whatever a version calls them."""
    if sheet.name == "Routes":
        for one, other, tracks, minutes in _columns(sheet, 2, 4, 7, 8):
            if one and other and one != other and tracks.isdecimal() and int(tracks):
                found.tracks[pair := frozenset((one, other))] = int(tracks)
                if minutes.replace(".", "", 1).isdecimal():
                    found.minutes[pair] = float(minutes)
    elif sheet.name == "StationTrack":
        for station, track, kind in _columns(sheet, 0, 2, 5):
            if cells.fold(kind) == "track":
                found.station_tracks.setdefault(station, []).append(track)


def _columns(sheet: Sheet, *places: int) -> Iterator[list[str]]:
    for y in range(len(sheet.rows)):
        row = (sheet.cell(y, x) for x in places)
        yield [f"{c:g}" if isinstance(c, float) else tidy(str(c or "")) for c in row]
