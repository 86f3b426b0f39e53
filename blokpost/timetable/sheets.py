"""Finding the tables on a sheet, with the titles above them and the footnotes below."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta
from itertools import takewhile

from blokpost.errors import InputError
from blokpost.text import _, tidy
from blokpost.timetable import by_rows, cells, printed, xpln
from blokpost.timetable.columns import UNUSED, settle
from blokpost.timetable.days import Context, running_days
from blokpost.timetable.drafts import Cell, Draft
from blokpost.timetable.names import Stations, language_of, meaning
from blokpost.timetable.report import Import, Place
from blokpost.timetable.spreadsheet import Sheet
from blokpost.timetable.titles import (
    about_one_train,
    days_in,
    footnote,
    in_sheet_name,
    mentions_days,
)

Table = by_rows.Table | printed.Table
is_xpln = xpln.is_xpln
DATE_HEADINGS = ("datum", "data", "date", "dates")
TYPE_HEADINGS = (
    "dagtype",
    "dagsoort",
    "typedejour",
    "daytype",
    "type",
    "kleur",
    "couleur",
    "colour",
)
LONGEST_TYPE = 30
ALL = re.compile(r"(?:alle|tous les|all) (?:treinen|trains)")
RESTRICTS = re.compile(r"\b(?:alleen|enkel|only|uniquement|seulement|rijdt|rijden|circule|runs?)")


@dataclass
class Contents:
    drafts: list[Draft] = field(default_factory=list)
    # By mark, in the order of the file.
    footnotes: dict[str, list[Cell]] = field(default_factory=dict)
    # What is said of one train, by its number.
    sentences: list[tuple[str, Cell]] = field(default_factory=list)
    tables: int = 0
    # That of a heading over the days.
    language: str = ""


def _tables(sheet: Sheet, stations: Stations, context: Context) -> Iterator[Table]:
    y, latest = 0, None
    while y < len(sheet.rows):
        rows, columns = by_rows.table_at(sheet, y, stations), None
        named = "train" in map(meaning, sheet.filled(y).values())
        # Between the rows of a table, only a row with the word "train" can begin a printed one.
        if isinstance(latest, printed.Table) and not named and _is_under_numbers(latest, y):
            rows = None
        elif named or not isinstance(latest, by_rows.Table) or not sheet.filled(y - 1):
            columns = (
                None if rows and rows.of("post") else printed.table_at(sheet, y, stations, context)
            )
        if rows and columns:
            # Train 3 can look like post 3. Posts' names count for more than their numbers.
            across = [c.station for c in rows.of("station")]
            down = [sheet.cell(n, columns.labels[0]) for n in range(y + 1, y + 40)]
            if _score(stations, across) >= _score(stations, down) and (
                _score(stations, across) or not all(map(cells.is_train, across))
            ):
                columns = None
        if table := columns or rows:
            table.top = max(table.top, latest.bottom + 1 if latest else 0)
            yield (latest := table)
            y = table.bottom
        y += 1


def _unnumbered(sheet: Sheet, stations: Stations, context: Context) -> list[Table]:
    tables: list[Table] = []
    for y in range(len(sheet.rows)):
        free = not tables or y > tables[-1].bottom
        if free and (table := by_rows.table_at(sheet, y, stations, loose=True)):
            tables.append(table)
    return tables or list(printed.unnumbered(sheet, stations, context))


def _is_under_numbers(table: printed.Table, y: int) -> bool:
    """A row of dates or engines can look like one of train numbers."""
    headed = "train" in map(meaning, table.sheet.filled(table.bottom).values())
    return headed and table.is_all_head(y)


def _score(stations: Stations, names: list[object] | list[str]) -> int:
    bare = {stations.split(name)[0] for name in names if name is not None}
    return sum(len({stations.post(name, by_id) for name in bare} - {""}) for by_id in (True, False))


def read_sheet(
    sheet: Sheet, stations: Stations, context: Context, contents: Contents, found: Import
) -> None:
    if is_xpln(sheet):
        contents.tables += 1
        contents.drafts += xpln.drafts(sheet)
        return
    listed = list(_tables(sheet, stations, context)) or _unnumbered(sheet, stations, context)
    tables = {table.top: table for table in listed}
    if not tables:
        _pass_over(sheet, found)
        return
    contents.tables += len(tables)
    for one, end in zip(tables.values(), [*list(tables)[1:], len(sheet.rows)], strict=True):
        if isinstance(one, by_rows.Table):
            settle(one, end, stations, found)
    titles = _titled((), _name(sheet, context, found), context, found, quiet=True)
    table: Table | None = None
    of_sheet = of_table = len(contents.drafts)
    for y in range(len(sheet.rows)):
        if y in tables:
            table, of_table = tables[y], len(contents.drafts)
            _check_headings(table, contents, found)
        row = sheet.filled(y, copies=False)
        if table and y <= table.bottom:
            if isinstance(table, printed.Table) and (y < table.bottom or not table.numbered):
                table.read_head(y, found)
        elif notes := _footnotes(sheet, y):
            for mark, note in notes:
                contents.footnotes.setdefault(mark, []).append(note)
        elif row and (
            table is None
            or _is_title(table, y, stations)
            or _heads_next(sheet, y, tables, stations)
        ):
            words = " ".join(map(str, row.values()))
            title = Cell(next(iter(row.values())) if len(row) == 1 else words, sheet.place(y))
            if sum(map(cells.is_time, row.values())) > 1:
                found.error(title.place, _("these times stand under no headings"))
            elif about := about_one_train(words):
                contents.sentences.append((about[0], Cell(about[1], title.place)))
            elif contents.drafts[of_table:] and _is_afterword(sheet, y, title, context):
                for draft in contents.drafts[
                    of_sheet if ALL.match(cells.fold(words)) else of_table :
                ]:
                    draft.notes.append(title)
            else:
                titles = _titled(titles, title, context, found)
        elif row and table:
            contents.drafts += table.read(y, titles, found)


def _pass_over(sheet: Sheet, found: Import) -> None:
    if sum(cells.is_clock_time(cell) for row in sheet.rows for cell in row) > 1:
        text = _("This sheet holds times, but no timetable was found on it.")
        key, choices = f"sheet:{cells.squeezed(sheet.name)}", {UNUSED: _("leave it out")}
        if not found.ask(key, Place(sheet.name), text, choices):
            return
    if any(sheet.rows):
        found.remark(Place(sheet.name), _("no timetable was found on this sheet"))


def _name(sheet: Sheet, context: Context, found: Import) -> Cell:
    """As a title: what the sheet's name says of its days."""
    (words, sure), place = in_sheet_name(sheet.name, context), Place(sheet.name)
    if not sure and (days := days_in(words, context)):
        text = _("Does “{text}” in the sheet's name give the days of its trains?", text=words)
        choices = {"yes": days.describe(), "no": _("it says nothing of days")}
        sure = found.ask(f"days:{cells.squeezed(sheet.name)}", place, text, choices) == "yes"
    elif not sure:
        words = sheet.name
    return Cell(words if sure or words == sheet.name else "", place)


def _heads_next(sheet: Sheet, y: int, tables: dict[int, Table], stations: Stations) -> bool:
    """Whether this is one of the lone cells between a table and the next."""
    alone = takewhile(lambda n: len(sheet.filled(n, copies=False)) < 2, range(y, y + 6))
    rows = list(alone)
    first = next(iter(sheet.filled(y).values()))
    ours = stations.post(stations.split(first)[0]) or cells.side_of(first)
    return bool(rows) and rows[-1] + 1 in tables and not ours and not cells.is_train(first)


def _is_afterword(sheet: Sheet, y: int, title: Cell, context: Context) -> bool:
    """Words on days that are about the table above them, and not the title of one below."""
    above, below = (
        next((n for n in range(1, 6) if y + way * n >= 0 and sheet.filled(y + way * n)), 6)
        for way in (-1, 1)
    )
    last = not any(len(sheet.filled(n, copies=False)) > 1 for n in range(y + 1, y + 30))
    noted = last or (above < below and RESTRICTS.search(cells.fold(title.value)))
    return bool(noted and days_in(title.value, context))


def _check_headings(table: Table, contents: Contents, found: Import) -> None:
    sheet = table.sheet
    for y in range(table.top, table.bottom + 3):
        for cell in sheet.filled(y).values():
            contents.language = contents.language or language_of(cell)
    if isinstance(table, printed.Table):
        for x, cell in sheet.filled(table.bottom, copies=False).items():
            if table.numbered and x not in table.trains and not meaning(cell):
                found.remark(
                    sheet.place(table.bottom, x),
                    _("the column “{heading}” is not used", heading=cell),
                )
        return
    for column in table.columns:
        place = sheet.place(table.top, column.x)
        if column.key not in table.used:
            heading = column.heading or ""
            found.remark(place, _("the column “{heading}” is not used", heading=heading))
        elif (
            column.key in ("post", "arrival", "departure")
            and table.of(column.key)[len(table.of("train")) :]
        ):
            headings = ", ".join(str(other.heading) for other in table.of(column.key))
            raise InputError(_("two columns mean the same: {headings}", headings=headings))


def _footnotes(sheet: Sheet, y: int) -> list[tuple[str, Cell]]:
    row = list(sheet.filled(y, copies=False).values())
    if not 0 < len(row) < 3 or not all(isinstance(cell, str) for cell in row):
        return []
    lines = (footnote(line) for line in " ".join(row).split("\n"))
    return [(note[0], Cell(note[1], sheet.place(y))) for note in lines if note]


def _is_title(table: Table, y: int, stations: Stations) -> bool:
    """One cell that is neither a train without times nor a station without trains."""
    row = table.sheet.filled(y, copies=False)
    if len(row) != 1:
        return False
    [(x, cell)] = row.items()
    if isinstance(table, printed.Table):
        name = stations.split(cell)[0]
        if meaning(cell) or cells.side_of(cell) or stations.post(name):
            return False
        if x in table.labels:
            titled = days_in(cell, table.context) or mentions_days(cell)
            return bool(titled) or len(name) > 40 or not table.sheet.filled(y + 1)
        return x not in table.trains
    key = next((column.key for column in table.columns if column.x == x), "")
    if key == "train":
        return not cells.is_train(cell) or bool(days_in(cell, Context()))
    return not cells.is_time(cell) and not (key == "post" and stations.post(cell))


def _titled(
    titles: tuple[Cell, ...], title: Cell, context: Context, found: Import, quiet: bool = False
) -> tuple[Cell, ...]:
    """A title replaces the earlier one of its kind: that for a season, or that for its days."""
    days = days_in(title.value, context)
    if days is None:
        if mentions_days(title.value):
            found.remark(
                title.place, _("“{text}” names days, but is not understood", text=title.value)
            )
            # It stays, so that a train below it without days of its own is left out.
            return (*titles, title)
        if not quiet:
            found.unused(title.place, title.value)
        return titles
    text = _("“{text}” is read as: {days}", text=title.value, days=days.describe())
    found.remark(title.place, text)

    def is_season(cell: Cell) -> bool:
        read = days_in(cell.value, context)
        return bool(read) and all(
            len(rule.weekdays) == 7 and any(p.first != p.last for p in rule.periods)
            for rule in (read.on if read else ())
        )

    return (
        *(
            other
            for other in titles
            if is_season(other) != is_season(title) and days_in(other.value, context)
        ),
        title,
    )


def read_calendar(sheet: Sheet, found: Import) -> bool:
    """A sheet of dates with their day types. False if this is none."""
    for y in range(min(len(sheet.rows), 10)):
        headings = {cells.squeezed(cell): x for x, cell in sheet.filled(y).items()}
        when, what = (
            [headings[h] for h in names if h in headings]
            for names in (DATE_HEADINGS, TYPE_HEADINGS)
        )
        if when and what and "train" not in map(meaning, sheet.filled(y).values()):
            break
    else:
        return False
    for n in range(y + 1, len(sheet.rows)):
        row = sheet.filled(n)
        name, given = tidy(str(row.pop(what[0], ""))), row.pop(when[0], None)
        if row:
            found.unused(sheet.place(n), *row.values())
        try:
            if name or given is not None:
                dates = _dates(given)
                if not dates or not 0 < len(name) <= LONGEST_TYPE:
                    raise InputError(_("give a date with its year, and the name of its day type"))
                name = next((k for k in found.day_types if cells.fold(k) == cells.fold(name)), name)
                found.day_types[name] = found.day_types.get(name, frozenset()) | dates
        except InputError as error:
            found.error(sheet.place(n), error.text)
    return True


def _dates(cell: object) -> frozenset[date]:
    days = running_days(cell, Context(has_dates=True))
    ends = [
        end for rule in days.on for period in rule.periods for end in (period.first, period.last)
    ]
    if not ends or any(len(end) < 10 for end in ends) or not all(r.periods for r in days.on):
        return frozenset()
    first, last = date.fromisoformat(min(ends)), date.fromisoformat(max(ends))
    span = (first + timedelta(days=n) for n in range(min((last - first).days + 1, 3660)))
    return frozenset(filter(days.holds, span))
