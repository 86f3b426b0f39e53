"""The way in: any timetable file, as the trains of one line."""

from __future__ import annotations

from pathlib import Path

from blokpost.errors import FileError, InputError
from blokpost.line.model import Line
from blokpost.text import _
from blokpost.timetable import gtfs, kinds, planners, sheets, spreadsheet
from blokpost.timetable.days import Context
from blokpost.timetable.names import Stations
from blokpost.timetable.report import Import, Place
from blokpost.timetable.shelf import Shelf
from blokpost.timetable.trains import Trains


def read_timetable(
    path: Path,
    line: Line,
    shelf: Shelf | None = None,
    progress: gtfs.Progress = lambda done, total: None,
) -> Import:
    """The shelf has the chief's names and day types. An exception from `progress` cancels."""
    shelf = shelf or Shelf()
    stations = Stations(line, shelf.matches)
    if planners.is_planned(path):
        return planners.read_plan(path, stations, Import(answers=shelf.answers), progress)
    kinds.refuse_unread(path)
    if gtfs.is_feed(path):
        return gtfs.read_feed(path, stations, progress, shelf.answers)
    for reading in spreadsheet.readings(path):
        try:
            if (found := _read(reading, stations, shelf)) is not None:
                return found
        except InputError as error:
            raise FileError(path, error.text) from None
    cause = _(
        "no row of headings was found. A timetable has a row of train numbers above rows of "
        "stations, or a column “train” beside a column for each station."
    )
    raise FileError(path, cause)


def _read(all_sheets: list[spreadsheet.Sheet], stations: Stations, shelf: Shelf) -> Import | None:
    found, contents = Import(answers=shelf.answers), sheets.Contents()
    planned = [s for s in all_sheets if sheets.is_xpln(s) and s.name in ("Trains", "")]
    chosen = planned or [s for s in all_sheets if not s.hidden]
    if left := [s.name for s in all_sheets if s not in chosen and any(s.rows)]:
        text = _("these sheets are hidden, or XPLN's own, and are not used: {names}")
        found.remark(Place(), text.fill(names=", ".join(left)))
    chosen = [sheet for sheet in chosen if not sheets.read_calendar(sheet, found)]
    day_types = [*shelf.day_types, *found.day_types]
    for sheet in chosen:
        sheets.read_sheet(sheet, stations, Context.of((), "", day_types), contents, found)
    if not contents.tables:
        return None
    Trains(contents, stations, day_types, found).gather(lenient=bool(planned))
    order = {sheet.name: nth for nth, sheet in enumerate(all_sheets)}
    for notes in (found.errors, found.remarks):
        notes.sort(key=lambda note: (order.get(note.place.sheet, -1), note.place[1:]))
    return found
