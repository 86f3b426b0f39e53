"""Sheets of cells from a CSV, XLSX, XLS or ODS file, however it was saved."""

from __future__ import annotations

import csv
import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from blokpost.errors import FileError
from blokpost.files import MEGABYTE, read_text
from blokpost.text import _
from blokpost.timetable import workbook_xml
from blokpost.timetable.report import Place
from blokpost.timetable.workbook_xml import Extras

LARGEST_MB = 5
UNPACKED_MB = 50
MOST_ROWS = 20_000
MOST_COLUMNS = 1000
MOST_CELLS = 2_000_000
ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


@dataclass
class Sheet:
    name: str
    # An empty cell is None. Every cell of a merged range has its value.
    rows: list[list[Any]]
    hidden: bool = False
    # The cells that have their value only by merging, as (row, column) from 0.
    copies: set[tuple[int, int]] = field(default_factory=set)

    def cell(self, y: int, x: int) -> Any:
        row = self.rows[y] if 0 <= y < len(self.rows) else ()
        return row[x] if 0 <= x < len(row) else None

    def filled(self, y: int, copies: bool = True) -> dict[int, Any]:
        row = enumerate(self.rows[y] if 0 <= y < len(self.rows) else ())
        return {x: c for x, c in row if c is not None and (copies or (y, x) not in self.copies)}

    def place(self, y: int, x: int = -1) -> Place:
        return Place(self.name, y + 1, x + 1)


def magic(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(4)
    except OSError as error:
        raise FileError(path, _("cannot be read ({cause})", cause=error.strerror)) from None


def readings(path: Path) -> Iterator[list[Sheet]]:
    """Each way to read the file: a workbook has one, and text one for each separator."""
    if magic(path) in (ZIP, OLD_EXCEL):
        yield _workbook(path)
        return
    text = read_text(path, LARGEST_MB)
    named = text[4] if text[:4].lower() == "sep=" and text[5:6] == "\n" else ""
    for separator in named or ";\t,|":
        if separator in text:
            lines = io.StringIO(text[5:] if named else text)
            try:
                rows = list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
            except csv.Error as error:
                raise FileError(path, _("cannot be read ({cause})", cause=error)) from None
            yield [_sheet(path, "", rows, Extras())]


def _check_size(path: Path, name: str, rows: int, columns: int) -> None:
    """`rows` and `columns` reach as far as the last cell that holds something."""
    if rows > MOST_ROWS or columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
        cause = _(
            "{place} lies past the limit of {rows} rows, {columns} columns and {cells} cells. "
            "Nothing was read."
        )
        place = Place(name, rows, columns).text
        raise FileError(
            path, cause.fill(place=place, rows=MOST_ROWS, columns=MOST_COLUMNS, cells=MOST_CELLS)
        )


def _value(cell: Any) -> Any:
    if isinstance(cell, str):
        return cell.strip() or None
    return int(cell) if isinstance(cell, float) and cell.is_integer() else cell


def _sheet(path: Path, name: str, given: list[list[Any]], extras: Extras) -> Sheet:
    rows = [list(map(_value, row)) for row in given]
    for row in rows:
        while row and row[-1] is None:
            row.pop()
    while rows and not rows[-1]:
        rows.pop()
    width = max(map(len, rows), default=0)
    _check_size(path, name, len(rows), width)
    sheet = Sheet(name, rows)

    def put(y: int, x: int, value: Any) -> None:
        rows.extend([] for _row in range(y + 1 - len(rows)))
        rows[y].extend([None] * (x + 1 - len(rows[y])))
        rows[y][x] = value

    for (y, x), cell in extras.unreadable.items():
        put(y, x, cell)
    for (top, left), (bottom, right) in extras.merged:
        if (value := sheet.cell(top, left)) is not None:
            for y in range(top, min(bottom + 1, len(rows))):
                for x in range(left, min(right + 1, width + 1)):
                    if (y, x) != (top, left):
                        put(y, x, value)
                        sheet.copies.add((y, x))
    return sheet


def _workbook(path: Path) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        found: dict[str, Extras] = {}
        slim = None
        if magic(path) == ZIP:
            with zipfile.ZipFile(path) as archive:
                slim = workbook_xml.slimmed(archive, UNPACKED_MB * MEGABYTE)
            if not slim:
                cause = _(
                    "its sheets, unpacked, are larger than the limit of {size} MB. "
                    "Save a copy with only the timetable's sheets."
                )
                raise FileError(path, cause.fill(size=UNPACKED_MB))
            with zipfile.ZipFile(slim) as archive:
                found = workbook_xml.extras(archive)
            slim.seek(0)
        elif path.stat().st_size > LARGEST_MB * MEGABYTE:
            raise FileError(path, _("is larger than the limit of {size} MB", size=LARGEST_MB))
        # Before calamine, which would make room for every cell up to the furthest.
        for name, extras in found.items():
            _check_size(path, name, extras.rows, extras.columns)
        sheets = []
        with slim or path.open("rb") as file, CalamineWorkbook.from_filelike(file) as book:
            for about in book.sheets_metadata:
                spare = re.fullmatch(workbook_xml.SPARE, about.name)
                if about.typ == SheetTypeEnum.WorkSheet and not spare:
                    page, extras = (
                        book.get_sheet_by_name(about.name),
                        found.get(about.name, Extras()),
                    )
                    extras.merged += page.merged_cell_ranges or []
                    _check_size(path, about.name, *(n + 1 for n in page.end or (0, 0)))
                    sheets.append(_sheet(path, about.name, page.to_python(False), extras))
                    sheets[-1].hidden = about.visible != SheetVisibleEnum.Visible
        return sheets
    except (FileError, KeyboardInterrupt):
        raise
    except BaseException as error:  # a broken workbook can make calamine panic
        cause = _("is no workbook that can be read, or has a password ({cause})", cause=error)
        raise FileError(path, cause) from None
