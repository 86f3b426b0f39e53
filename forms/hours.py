"""Hours on duty as a workbook or as CSV: each duty, and the totals."""

from __future__ import annotations

import csv
import io
from collections.abc import Callable, Sequence
from datetime import date, datetime
from pathlib import Path
from typing import BinaryIO, NamedTuple

from blokpost.files import write_document
from blokpost.line.model import Line
from blokpost.text import Text, _, join, render
from blokpost.times import day_bounds, local
from blokpost.watch import hours
from blokpost.watch.holdings import Holdings, holdings
from forms.log import as_csv
from forms.log.content import EXERCISE

FORMATS = ("xlsx", "csv")
TITLE = _("Hours on duty")


class Table(NamedTuple):
    title: Text
    # Each heading with its width.
    columns: Sequence[tuple[Text, int]]
    rows: Sequence[Sequence[object]]
    notes: Sequence[Text] = ()


def export(
    folder: Path,
    first: date,
    last: date,
    kind: str,
    path: Path,
    now: int,
    language: str = "nl",
    line: Line | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> None:
    """Works while the program runs. An exception from `progress` cancels, and leaves no file."""
    with holdings(folder, line) as held:
        tables = _tables(held, first, last, now)
    progress(1, 2)
    with write_document(path) as file:
        (_as_csv if kind == "csv" else _as_xlsx)(tables, file, language)
        progress(2, 2)


def _tables(held: Holdings, first: date, last: date, now: int) -> list[Table]:
    line, found = held.record.line, hours.duties(held, first, last, now)
    names = {post: books.setup.post_name for post, books in held.record.books.items()}

    def shown(at: int | None) -> datetime | None:
        return None if at is None else local(at, line.timezone).replace(tzinfo=None, microsecond=0)

    def in_hours(length: int) -> float:
        return round(length / hours.HOUR, 2)

    who, length = ((_("Name"), 24), (_("Post"), 20)), (_("Hours"), 10)
    duties = [
        (
            *(duty.name, names[duty.post], shown(duty.start), shown(duty.end)),
            *(in_hours(duty.length), join("; ", duty.remarks)),
        )
        for duty in found
    ]
    totals = [
        (
            *(total.name or _("everybody"), names.get(total.post) or _("all posts")),
            *(total.duties, in_hours(total.length), in_hours(total.doubtful)),
        )
        for total in hours.totals(found, names)
    ]
    period = _("from {first} to {last}", first=f"{first:%d/%m/%Y}", last=f"{last:%d/%m/%Y}")
    notes = [
        join(" · ", [TITLE, line.name, period, held.exercise and EXERCISE]),
        _("Made on {time}", time=held.stamp(now)),
        *held.gaps(min(now, day_bounds(last, line.timezone)[1])),
    ]
    times, doubtful = ((_("Start"), 18), (_("End"), 18)), (_("Doubtful hours"), 20)
    return [
        Table(_("Duties"), (*who, *times, length, (_("Remark"), 100)), duties),
        Table(_("Totals"), (*who, (_("Duties"), 10), length, doubtful), totals, notes),
    ]


def _rows(table: Table, language: str) -> list[list[object]]:
    notes = [[], *([note] for note in table.notes)] if table.notes else []
    return [
        [render(v, language, syntax=False) or None if isinstance(v, Text) else v for v in row]
        for row in ([heading for heading, _width in table.columns], *table.rows, *notes)
    ]


def _as_csv(tables: list[Table], file: BinaryIO, language: str) -> None:
    """One table below the other. Belgian Excel reads a number only with a decimal comma."""

    def cell(value: object) -> object:
        if isinstance(value, float):
            return f"{value:.2f}".replace(".", "." if language == "en" else ",")
        return f"{value:%d/%m/%Y %H:%M}" if isinstance(value, datetime) else as_csv.cell(value)

    rows = [row for table in tables for row in ([], *_rows(table, language))][1:]
    csv.writer(text := io.StringIO(), delimiter=";").writerows(map(cell, row) for row in rows)
    file.write(text.getvalue().encode("utf-8-sig"))


def _as_xlsx(tables: list[Table], file: BinaryIO, language: str) -> None:
    from openpyxl import Workbook
    from openpyxl.utils import get_column_letter

    from forms.xlsx import cell

    workbook = Workbook(write_only=True)
    for table in tables:
        sheet = workbook.create_sheet(table.title.render(language))
        sheet.freeze_panes = "A2"
        for column, (_heading, width) in enumerate(table.columns, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        for nth, row in enumerate(_rows(table, language)):
            sheet.append([cell(sheet, value, bold=not nth) for value in row])
    workbook.save(file)
