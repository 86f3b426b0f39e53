"""The sheet Trains of XPLN. Its headings differ by version and language, but not its columns."""

from __future__ import annotations

from contextlib import suppress
from itertools import groupby

from blokpost.errors import InputError
from blokpost.timetable import cells
from blokpost.timetable.drafts import Cell, Draft, Stop
from blokpost.timetable.model import DAY_MINUTES
from blokpost.timetable.names import meaning
from blokpost.timetable.spreadsheet import Sheet

COLUMNS = {"train": 0, "post": 2, "track": 3, "arrival": 4, "departure": 5, "type": 8}


def _columns(sheet: Sheet) -> dict[str, int]:
    """Empty if the sheet is not XPLN's."""
    kinds = {cells.fold(sheet.cell(y, COLUMNS["type"])) for y in range(200)}
    if {"traindef", "timetable"} <= kinds:
        return COLUMNS
    # Somebody has taken columns out.
    headings = sheet.filled(0)
    named = {meaning(cell): x for x, cell in reversed(headings.items())}
    whole = COLUMNS.keys() - named.keys() <= {"track"}
    return named if whole and "enum" in map(cells.fold, headings.values()) else {}


def is_xpln(sheet: Sheet) -> bool:
    return bool(_columns(sheet))


def drafts(sheet: Sheet) -> list[Draft]:
    """Only the rows of type timetable are calls. The others are engines, crews and wagons."""
    columns = _columns(sheet)
    trains: list[list[dict[str, Cell]]] = [[]]
    for y in range(len(sheet.rows)):
        spots = {key: (y, columns.get(key, -1)) for key in COLUMNS}
        row = {key: Cell(sheet.cell(*spot), sheet.place(*spot)) for key, spot in spots.items()}
        if (kind := cells.fold(row["type"].value)) == "traindef":
            trains.append([])
        elif kind == "timetable":
            if trains[-1] and row["train"].value not in (None, trains[-1][0]["train"].value):
                trains.append([])
            trains[-1].append(row)
    return [Draft(rows[0]["train"], (), _stops(rows), planned=True) for rows in trains if rows]


def _stops(rows: list[dict[str, Cell]]) -> list[Stop]:
    """Rows at one station are moves between its tracks, and make one call."""
    stops: list[Stop] = []
    for station, group in groupby(rows, lambda row: cells.words(row["post"].value)):
        moves = list(group)
        track = cells.words(moves[0 if stops else -1]["track"].value)
        stops.append(Stop(station, "arrival", moves[0]["arrival"], track))
        stops.append(Stop(station, "departure", moves[-1]["departure"], track))
    # A train that is stabled stands there from 00:00, or until 23:59.
    return stops[_is_stabled(*stops[:2]) : len(stops) - _is_stabled(*stops[-2:])]


def _is_stabled(arrival: Stop, departure: Stop) -> bool:
    with suppress(InputError, IndexError):
        stay = cells.times(departure.time.value)[0] - cells.times(arrival.time.value)[0]
        return stay % DAY_MINUTES > DAY_MINUTES // 2
    return False
