"""Tables whose trains are rows: with a column a station, or with a row a call."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from blokpost.text import _
from blokpost.timetable import cells
from blokpost.timetable.calendar import EVERY_DAY
from blokpost.timetable.cells import fold, side_of
from blokpost.timetable.days import AMBIGUOUS, NAMES, WEEK_LETTERS, weekdays_headed
from blokpost.timetable.drafts import Cell, Draft, Stop
from blokpost.timetable.names import EXPORTED, Stations, meaning
from blokpost.timetable.report import Import
from blokpost.timetable.spreadsheet import Sheet

# A column a weekday, with a mark where the train runs.
WEEK = frozenset((*NAMES, *AMBIGUOUS["nl"], "we"))
TICKED = ("x", "1", "ja", "oui", "yes", "y", "j", "o", "true", "✓", "✔", "•", "●")
UNTICKED = ("", "0", "-", "nee", "neen", "non", "no", "n", "false", ".")

# What stands under these looks like a time, but they are no stations.
NO_STATION = ("km", "duur", "reistijd", "rijtijd", "duree", "duration", "traveltime", "dauer")


@dataclass
class Column:
    x: int
    heading: Any
    # A key of names.HEADINGS, "station", "weekday", or "" if nothing is known.
    key: str
    station: str = ""
    side: str = ""
    # What a weekday's column stands for. Empty if its heading can mean two things.
    days: frozenset[int] = frozenset()


@dataclass
class Table:
    sheet: Sheet
    # Its rows of headings.
    top: int
    bottom: int
    columns: list[Column]
    numbered: bool = True
    _latest: Draft | None = field(default=None, init=False)

    def of(self, key: str) -> list[Column]:
        return [column for column in self.columns if column.key == key]

    @property
    def used(self) -> set[str]:
        """The keys of the columns that this layout reads."""
        keys = {"train", "days", "since", "until", "notes", "destination", "weekday", "track"}
        if self.of("post"):
            return keys | {"post", "arrival", "departure"}
        return keys | ({"station"} if self.of("station") else {"origin", "arrival", "departure"})

    def read(self, y: int, titles: tuple[Cell, ...], found: Import) -> list[Draft]:
        """The trains that begin in this row. Several tables can stand side by side."""
        starts = [nth for nth, column in enumerate(self.columns) if column.key == "train"]
        bounds = pairwise([0, *starts[1:], len(self.columns)])
        drafts = [self._train(y, self.columns[a:b], titles, found) for a, b in bounds]
        known = {column.x for column in self.columns}
        for x in sorted(self.sheet.filled(y, copies=False).keys() - known):
            if x > max(known) and (cells.is_time(self.sheet.cell(y, x)) or not self.sheet.name):
                found.error(
                    self.sheet.place(y, x), _("the row has more cells than there are headings")
                )
                for draft in filter(None, [*drafts, self._latest]):
                    draft.spoilt = True
            else:
                found.unused(self.sheet.place(y, x), self.sheet.cell(y, x))
        return list(filter(None, drafts))

    def _train(
        self, y: int, columns: list[Column], titles: tuple[Cell, ...], found: Import
    ) -> Draft | None:
        row = {c.x: Cell(self.sheet.cell(y, c.x), self.sheet.place(y, c.x)) for c in columns}
        named = {column.key: row[column.x] for column in columns}
        if all(cell.value is None for cell in row.values()):
            return None
        days = [row[c.x] for c in columns if c.key == "days" and row[c.x].value is not None]
        days += _period(named) + _week([(c, row[c.x]) for c in columns if c.key == "weekday"])
        draft = Draft(named["train"], titles, days=days, unnumbered=not self.numbered)
        # A train's later rows often leave its number and days empty.
        earlier = self._latest if "post" in named and len(self.of("train")) == 1 else None
        if earlier and fold(draft.number.value) in ("", fold(earlier.number.value)):
            same = [fold(cell.value) for cell in days] in (
                [],
                [fold(c.value) for c in earlier.days],
            )
            if same and titles == earlier.titles:
                draft = earlier
            elif draft.number.value is None:
                draft.number = earlier.number
        self._latest = draft
        draft.stops += _stops(columns, row, named)
        draft.notes += [
            row[c.x] for c in columns if c.key == "notes" and row[c.x].value is not None
        ]
        if (goal := named.get("destination")) and goal.value is not None:
            draft.destination = goal
        return None if draft is earlier else draft


def _stops(columns: list[Column], row: dict[int, Cell], named: dict[str, Cell]) -> list[Stop]:
    def name(key: str) -> str:
        return cells.words(named[key].value) if key in named else ""

    if "post" in named:
        sides = (side for side in ("arrival", "departure") if side in named)
        return [Stop(name("post"), side, named[side], name("track")) for side in sides]
    tracks = {fold(c.station): cells.words(row[c.x].value) for c in columns if c.key == "track"}
    stops = [
        Stop(c.station, c.side, row[c.x], tracks.get(fold(c.station), ""))
        for c in columns
        if c.key == "station"
    ]
    if not stops and {"origin", "departure", "destination", "arrival"} <= named.keys():
        after = {
            a.key: cells.words(row[b.x].value) for a, b in pairwise(columns) if b.key == "track"
        }
        return [
            Stop(name(end), side, named[side], after.get(side) or after.get(end, ""))
            for end, side in (("origin", "departure"), ("destination", "arrival"))
        ]
    return stops


def _period(named: dict[str, Cell]) -> list[Cell]:
    ends = [
        named[key] for key in ("since", "until") if key in named and named[key].value is not None
    ]
    if not ends:
        return []
    words = " - ".join(str(end.value) for end in ends)
    lead = "" if len(ends) == 2 else "from " if ends[0] is named.get("since") else "until "
    return [Cell(lead + words, ends[0].place)]


def _week(marks: list[tuple[Column, Cell]]) -> list[Cell]:
    days: set[int] = set()
    for column, mark in marks:
        if fold(mark.value) not in TICKED + UNTICKED:
            return [Cell(f"{mark.value}?", mark.place)]
        if fold(mark.value) in TICKED:
            if not column.days:
                return [Cell(f"{column.heading}?", mark.place)]
            days |= column.days
    mask = "".join("01"[day in days] for day in EVERY_DAY)
    return [Cell(mask, marks[0][1].place)] if marks else []


def _find_week(table: Table) -> None:
    """Two or more of its days, in any order, or the seven initials from Monday on."""
    first = table.bottom + 1
    unknown = [
        c for c in table.columns if not c.key and not cells.is_time(table.sheet.cell(first, c.x))
    ]
    week = [column for column in unknown if cells.squeezed(column.heading) in WEEK]
    meant = weekdays_headed([cells.squeezed(column.heading) for column in week])
    letters = [column for column in unknown if len(cells.squeezed(column.heading)) == 1]
    if "".join(cells.squeezed(column.heading) for column in letters) in WEEK_LETTERS:
        week, meant = letters, [frozenset({day}) for day in EVERY_DAY]
    for column, days in zip(week, meant, strict=True) if len(week) > 1 else ():
        column.key, column.days = "weekday", days


def _is_sides(row: dict[int, Any]) -> bool:
    """A row of A and V under, or over, the stations' names."""
    sides = [cell for cell in row.values() if side_of(cell)]
    others = [cell for cell in row.values() if not (side_of(cell) or meaning(cell))]
    return len(sides) > 1 + len(others) and not any(map(cells.is_time, others))


def _is_row_of_tracks(row: list[Any], stations: Stations) -> bool:
    """In such a row of a printed table, 1 and 2 are not posts."""
    return (
        any(stations.track_at(cell) is not None for cell in row[:2])
        and not any(meaning(cell) not in ("", "track") for cell in row)
        and not any(stations.post(cell, by_id=False) for cell in row[1:])
    )


def table_at(sheet: Sheet, y: int, stations: Stations, loose: bool = False) -> Table | None:
    """The table whose headings begin in this row, if any. A `loose` one needs no "train"."""
    first, second = sheet.filled(y), sheet.filled(y + 1)
    if len(set(map(fold, first.values()))) < 2 or any(map(cells.is_time, first.values())):
        return None
    if _is_row_of_tracks(list(first.values()), stations):
        return None
    below = _is_sides(second) and "post" not in map(meaning, second.values())
    above = _is_sides(first) and sum(bool(stations.post(c)) for c in second.values()) > 1
    above = above and not any(map(cells.is_time, second.values()))
    names, sides = (first, second) if below else (second, first) if above else (first, {})
    columns: list[Column] = []
    for x in sorted(names.keys() | sides.keys()):
        heading, side = names.get(x), side_of(sides.get(x))
        track = meaning(sides.get(x)) == "track"
        if heading is None and (side or track) and columns and columns[-1].station:
            heading = columns[-1].heading  # it was merged before the sheet became text
        columns.append(_column(x, sides[x] if heading is None else heading, side, stations))
        if track:
            columns[-1].key = "track"
    table = Table(sheet, y, y + bool(sides), columns)
    _find_exported(table)
    if loose and not table.of("train") and _lacks_only_numbers(table, stations):
        columns.insert(0, Column(-1, None, "train"))
    return table if _is_whole(table, stations) else None


def _find_exported(table: Table) -> None:
    if table.of("station"):
        return
    for key, pattern in EXPORTED.items():
        timed = key in ("arrival", "departure")
        if table.of(key) or (timed and not (table.of("post") or table.of("origin"))):
            continue
        named = {cells.squeezed(c.heading): c for c in table.columns if not c.key}
        if fitting := [word for word in named if re.fullmatch(pattern, word)]:
            named[min(fitting, key=lambda word: word.endswith(("code", "id")))].key = key


def _lacks_only_numbers(table: Table, stations: Stations) -> bool:
    if table.of("post"):
        below = (table.sheet.cell(table.bottom + 1, c.x) for c in table.columns if not c.key)
        return any(map(cells.is_train, below)) and any(map(table.of, ("arrival", "departure")))
    ends = all(map(table.of, ("origin", "departure", "destination", "arrival")))
    if ends or len(table.of("station")) < 2:
        return ends
    # Over a column of stations, these are the destinations of a printed table.
    down = (table.sheet.cell(y, 0) for y in range(table.bottom + 1, table.bottom + 40))
    return not any(stations.post(stations.split(name)[0], False) for name in down if name)


def _column(x: int, heading: Any, side: str, stations: Stations) -> Column:
    if (at := stations.track_at(heading)) is not None:
        return Column(x, heading, "track", at)
    name, own_side = stations.split(heading)
    if not stations.post(name) and (key := meaning(heading)):
        return Column(x, heading, key)
    return Column(x, heading, "station" if stations.post(name) else "", name, side or own_side)


def _is_whole(table: Table, stations: Stations) -> bool:
    """Whether these are headings. The unknown ones that have times below them become stations."""
    sheet, columns = table.sheet, table.columns
    _find_week(table)
    if (
        not table.of("train")
        and len(table.of("station")) > 1
        and not cells.is_train(sheet.cell(table.top, 0))
    ):
        if columns[0].x > 0:
            columns.insert(0, Column(0, None, "train"))
        elif not columns[0].key and cells.is_train(sheet.cell(table.bottom + 1, 0)):
            columns[0].key = "train"
    if not table.of("train"):
        return False
    if table.of("post"):
        # Times under headings that we do not know are asked about.
        below = sheet.filled(table.bottom + 1)
        listed = cells.is_train(below.get(table.of("train")[0].x)) and not any(
            cells.is_train(column.heading) for column in columns
        )
        timed = listed and any(map(cells.is_clock_time, below.values()))
        return bool(table.of("arrival") or table.of("departure") or timed)
    body = range(table.bottom + 1, table.bottom + 200)
    ends = all(map(table.of, ("origin", "departure", "destination", "arrival")))
    for column in (column for column in columns if not column.key):
        times = [cell for y in body if cells.is_time(cell := sheet.cell(y, column.x))]
        # Beside the two ends of a run, a column with 0.85 in it holds prices or loads.
        timed = bool(times) and (not ends or all(map(cells.is_clock_time, times)))
        column.key = "station" if timed and cells.squeezed(column.heading) not in NO_STATION else ""
    return ends or len(table.of("station")) > 1
