"""The printed layout: a row a station, and a column a train, read downwards or upwards."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from blokpost.errors import InputError
from blokpost.text import _
from blokpost.timetable import cells, heads
from blokpost.timetable.cells import fold, side_of
from blokpost.timetable.days import Context
from blokpost.timetable.drafts import Cell, Draft, Stop
from blokpost.timetable.names import Stations, meaning
from blokpost.timetable.report import Import
from blokpost.timetable.spreadsheet import Sheet

# How far below its train numbers a table is looked at, to find its stations.
LOOK_AHEAD = 150
CONNECTION = re.compile(r"aansluiting|correspondance|connecti|anschluss")


@dataclass
class Table:
    sheet: Sheet
    top: int
    # The row of train numbers.
    bottom: int
    trains: list[int]
    # The columns that name the stations.
    labels: list[int]
    stations: Stations
    context: Context
    # Without numbers, `bottom` is the row above the first station.
    numbered: bool = True
    # For each train: the cells above its times, by their meaning.
    _heads: dict[int, list[tuple[str, Cell, object]]] = field(default_factory=dict)
    _drafts: dict[int, Draft] = field(default_factory=dict)
    _names: dict[int, str] = field(default_factory=dict)
    # For each train: a track that stands above its first station.
    _tracks: dict[int, str] = field(default_factory=dict)

    # The rows that follow are another railway's trains.
    _connecting: bool = False

    def _label(self, x: int) -> int:
        return max((label for label in self.labels if label < x), default=self.labels[0])

    def is_head(self, y: int) -> bool:
        """Whether this row says something of each train, such as its days."""
        row = self.sheet.filled(y)
        words = [row[x] for x in self.trains if x in row]
        named = [row[x] for x in self.labels if x in row]
        if any(map(heads.is_heading, named)):
            return True
        spanning = named and words and fold(named[0]) == fold(words[0])
        stations = any(self.stations.post(self.stations.split(name)[0]) for name in named)
        return bool(words) and not (spanning or stations or any(map(cells.is_time, words)))

    def is_all_head(self, y: int) -> bool:
        """From the train numbers down to this row, but for empty rows."""
        return all(self.is_head(n) for n in range(self.bottom + 1, y + 1) if self.sheet.filled(n))

    def is_in_head(self, y: int) -> bool:
        """Whether this row, under the train numbers, still comes before the first station."""
        row = self.sheet.filled(y)
        return self.is_all_head(y) and any(
            heads.key_of(row.get(self._label(x)), row.get(x), self.context) not in ("notes", "")
            or (self._label(x) in row and not _is_timelike(row.get(x, "")))
            for x in self.trains
        )

    def _side(self, x: int, sides: dict[int, str]) -> str:
        """From the column of A and V that heads its block of trains, or else the nearest."""
        label = self._label(x)
        before = [other for other in sides if other < x and (other >= label) == (x > label)]
        nearest = min(before or sides, key=lambda other: abs(other - x), default=None)
        return "" if nearest is None else sides[nearest]

    def _is_connection(self, row: dict[int, Any]) -> bool:
        names = [row[x] for x in self.labels if x in row]
        first = next(iter(self._drafts.values()))
        listed = {self.stations.post(stop.station) for stop in first.stops} - {""}
        posts = {self.stations.post(self.stations.split(name)[0]) for name in names} - {""}
        if len(listed) > 1 and any(CONNECTION.search(fold(name)) for name in names):
            self._connecting = True
        elif posts - listed:
            self._connecting = False
        return self._connecting

    def read_head(self, y: int, found: Import) -> None:
        row, carried, used = self.sheet.filled(y), None, False
        first = next(iter(row.values()))
        for x in self.trains:
            label = row.get(self._label(x)) or (first if meaning(first) else None)
            cell = Cell(row.get(x), self.sheet.place(y, x))
            key = heads.key_of(label, cell.value, self.context)
            if x in row:
                # Above the numbers, days may have been merged before the sheet became text.
                merged = key == "days" and y <= self.bottom and not meaning(label)
                carried = cell if merged else None
            elif carried:
                key, cell = "days", carried
            elif key != "weekday":
                continue
            if not key:
                found.unused(cell.place, cell.value)
                continue
            used |= key in ("weekday", "except", "since", "until")
            self._heads.setdefault(x, []).append((key, cell, label))
            if x in self._drafts:
                heads.add(self._drafts[x], key, cell, label)
        for x, cell in self.sheet.filled(y, copies=False).items():
            if x not in self.trains and not meaning(cell) and not (used and x in self.labels):
                found.unused(self.sheet.place(y, x), cell)

    def read(self, y: int, titles: tuple[Cell, ...], found: Import) -> list[Draft]:
        sheet, row = self.sheet, self.sheet.filled(y)
        if self._read_tracks(row):
            return []
        begun = bool(self._drafts) and any(side_of(row[x]) or x in self.labels for x in row)
        named = any(heads.is_heading(row.get(x)) for x in self.labels)
        named |= y > self.bottom and self.is_in_head(y)
        if named or (
            not begun and self.is_head(y) and not _all_times(row, self.trains, self._drafts)
        ):
            self.read_head(y, found)
            return []
        # A subtitle between the stations begins the same columns afresh, for other days.
        fresh = not self._drafts or next(iter(self._drafts.values())).titles != titles
        if fresh:
            self._drafts = {x: self._begin(x, titles) for x in self.trains}
        if self._is_connection(row):
            found.unused(sheet.place(y), *row.values())
            return []
        sides = {x: side_of(c) for x, c in row.items() if x not in self.trains and side_of(c)}
        columns = _track_columns(sheet, self.bottom)
        for x, draft in self._drafts.items():
            label = self._label(x)
            name, side = (
                self.stations.split(row[label]) if label in row.keys() - sides else ("", "")
            )
            self._names[label] = name or self._names.get(label, "")
            side = side or self._side(x, sides)
            beside = [n for n in columns if self._label(n + 1) == label]
            nearest = min(beside, key=lambda n: (n > x, abs(n - x)), default=-1)
            if beside and beside[0] - 1 in self.trains:  # each train has its own, after its times
                nearest = x + 1 if x + 1 in beside else -1
            track = self._tracks.pop(x, "") or cells.words(row.get(nearest))
            time = Cell(row.get(x), sheet.place(y, x))
            draft.stops.append(Stop(self._names[label], side, time, track))
        for x in row.keys() - {*self.trains, *self.labels, *sides}:
            if cells.is_time(row[x]) and not sheet.cell(self.bottom, x) and x > self.labels[0]:
                found.error(sheet.place(y, x), _("there is no train number above this time"))
            elif not sheet.cell(self.bottom, x):
                found.unused(sheet.place(y, x), row[x])
        return list(self._drafts.values()) if fresh else []

    def _read_tracks(self, row: dict[int, Any]) -> bool:
        """A row of tracks is for the station that it names, or else the one above it."""
        named = [self.stations.track_at(row[x]) for x in row if x not in self.trains]
        if all(name is None for name in named):
            return False
        for x in (x for x in self.trains if x in row):
            label = row.get(self._label(x))
            name = self.stations.track_at(label)
            name = self.stations.split(label)[0] if name is None and label else name
            stops = self._drafts[x].stops if self._drafts else []
            if stops and fold(name) in ("", fold(stops[-1].station)):
                stops[-1] = stops[-1]._replace(track=cells.words(row[x]))
            else:
                self._tracks[x] = cells.words(row[x])
        return True

    def _begin(self, x: int, titles: tuple[Cell, ...]) -> Draft:
        number = Cell(self.sheet.cell(self.bottom, x), self.sheet.place(self.bottom, x))
        if not self.numbered:
            number = Cell(None, self.sheet.place(self.bottom + 1, x))
        draft = Draft(number, titles, printed=True, unnumbered=not self.numbered)
        for key, cell, label in self._heads.get(x, ()):
            heads.add(draft, key, cell, label)
        return draft


def _track_columns(sheet: Sheet, y: int) -> list[int]:
    return [x for x, cell in sheet.filled(y).items() if meaning(cell) == "track"]


def _is_timelike(cell: object) -> bool:
    try:
        cells.times(cell)
    except InputError:
        return False
    return True


def _all_times(row: dict[int, Any], trains: list[int], begun: object) -> bool:
    """Whether a row of a station that we do not know holds times such as 0829."""
    try:
        read = [cells.times(row[x]) for x in trains if x in row]
    except InputError:
        return False
    return bool(begun) or any(read) or row.keys() > set(trains)


def table_at(sheet: Sheet, y: int, stations: Stations, context: Context) -> Table | None:
    """The table whose train numbers stand in this row, if any."""
    row = sheet.filled(y)
    numbers = [
        x for x, cell in row.items() if cells.is_train(cell) and not stations.post(cell, False)
    ]
    keys = {meaning(cell) for cell in row.values()}
    if (not numbers and "train" not in keys) or any(map(cells.is_time, row.values())):
        return None
    if keys & {"days", "destination", "notes"} or (
        any(map(side_of, row.values())) and "train" not in keys
    ):
        return None
    if not keys & {"train", "post"} and any(
        stations.track_at(cell) is not None and (x == min(row) or len(sheet.filled(y - 1)) > 1)
        for x, cell in row.items()
    ):
        return None
    if "train" in keys:
        numbers = [x for x, cell in row.items() if cells.is_train(cell)]
    body = range(y + 1, min(y + LOOK_AHEAD, len(sheet.rows)))
    labels = _labels(sheet, body, numbers + _track_columns(sheet, y), stations)
    if not labels or not numbers:
        return None
    # Without the word "train", a row that names a station holds times such as 0829.
    if "train" not in keys and any(
        x in row and not meaning(row[x]) and _is_station(sheet, y, x, stations) for x in labels
    ):
        return None
    others = (x for x in row.keys() - {*numbers, *labels} if x > labels[0] and not meaning(row[x]))
    timed = [
        x
        for x in others
        if cells.squeezed(row[x]) != "km" and any(cells.is_time(sheet.cell(n, x)) for n in body)
    ]
    table = Table(sheet, y, y, sorted([*numbers, *timed]), labels, stations, context)
    while table.top > max(0, y - 4) and table.is_head(table.top - 1):
        table.top -= 1
    return table


def unnumbered(sheet: Sheet, stations: Stations, context: Context) -> Iterator[Table]:
    """Tables of only stations and times. After a gap, a station that comes again begins one."""
    timed = {
        y: found
        for y in range(len(sheet.rows))
        if (found := [x for x, c in sheet.filled(y, False).items() if cells.is_time(c)])
    }
    body = range(min(timed, default=0), min(min(timed, default=0) + LOOK_AHEAD, len(sheet.rows)))
    labels = _labels(sheet, body, [], stations) if timed else []
    blocks: list[dict[int, str]] = []
    for y in range(len(sheet.rows)) if labels else ():
        name = fold(stations.split(sheet.cell(y, labels[0]) or "")[0])
        if y in timed or stations.post(name, by_id=False):
            if not blocks or (name and y - 1 not in blocks[-1] and name in blocks[-1].values()):
                blocks.append({})
            blocks[-1][y] = name
    for block in blocks:
        first, *others = block
        above, row = sheet.filled(first - 1), sheet.filled(first)
        columns = {x for y in block for x in timed.get(y, ()) if fold(above.get(x)) != "km"}
        trains = sorted(columns - {*labels})
        # A row a call has its train in every row, and its times under "arrival" and "departure".
        calls = any(meaning(above.get(x)) in ("arrival", "departure") for x in trains) or any(
            cells.is_train(row[x]) and row[x] == sheet.cell(first + 1, x) and x < labels[0]
            for x in row
        )
        if trains and others and not calls:
            table = Table(sheet, first, first - 1, trains, labels, stations, context, False)
            while table.top > max(0, first - 4) and table.is_head(table.top - 1):
                table.top -= 1
            yield table


def _is_station(sheet: Sheet, y: int, x: int, stations: Stations) -> bool:
    """Not if it opens a block of rows: the corner of a table can hold anything."""
    return bool(stations.post(stations.split(sheet.cell(y, x))[0]) or len(sheet.filled(y - 1)) > 1)


def _labels(sheet: Sheet, body: range, numbers: list[int], stations: Stations) -> list[int]:
    """The columns that name two posts or more, or else the one with most other names."""
    names: dict[int, set[str]] = {}
    for y in body:
        row = sheet.filled(y, copies=False)
        if names and "train" in map(meaning, row.values()):
            break
        for x, cell in (
            row.items()
            if len(row) > 1 or not names or stations.post(next(iter(row.values()), ""))
            else ()
        ):
            if x not in numbers and not (side_of(cell) or meaning(cell) or isinstance(cell, float)):
                names.setdefault(x, set()).add(stations.split(cell)[0])
    for by_id in (False, True):
        posts = {
            x: {stations.post(name, by_id) for name in found} - {""} for x, found in names.items()
        }
        if known := sorted(x for x in posts if len(posts[x]) > 1):
            return known
    worded = {
        x: sum(not cells.is_time(n) and sum(map(str.isalpha, n)) > 2 for n in found)
        for x, found in names.items()
    }
    best = max(worded, key=worded.__getitem__, default=None)
    return [best] if best is not None and worded[best] > 1 else []
