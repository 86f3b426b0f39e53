"""Rows of cells from a CSV or XLSX file, however it was saved."""

from __future__ import annotations

import csv
import io
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from blokpost.errors import FileError
from blokpost.files import MEGABYTE, read_text
from blokpost.text import _

LARGEST_MB = 5
MOST_ROWS = 20_000
MOST_COLUMNS = 200
Rows = list[list[Any]]


def readings(path: Path) -> Iterator[Rows]:
    """Each way to read the file: one a sheet, or one a separator. The caller knows its headings."""
    try:
        with path.open("rb") as file:
            magic = file.read(4)
    except OSError as error:
        raise FileError(path, _("cannot be read ({cause})", cause=error.strerror)) from None
    if magic == b"\xd0\xcf\x11\xe0":
        raise FileError(path, _("is an old or protected Excel file. Save it as XLSX or CSV."))
    for rows in _sheets(path) if magic == b"PK\x03\x04" else _separated(path):
        if any(cell not in (None, "") for row in rows[MOST_ROWS:] for cell in row):
            raise FileError(path, _("has more than {most} rows", most=MOST_ROWS))
        yield rows


def _separated(path: Path) -> Iterator[Rows]:
    text = read_text(path, LARGEST_MB)
    for separator in ";,\t|":
        try:
            yield list(csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True))
        except csv.Error as error:
            raise FileError(path, _("cannot be read ({cause})", cause=error)) from None


def _sheets(path: Path) -> list[Rows]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(path) as archive:
            unpacked = sum(part.file_size for part in archive.infolist())
        if path.stat().st_size > LARGEST_MB * MEGABYTE or unpacked > 10 * LARGEST_MB * MEGABYTE:
            raise FileError(path, _("is larger than the limit of {size} MB", size=LARGEST_MB))
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            sheets: list[Any] = list(load_workbook(file, read_only=True, data_only=True).worksheets)
            sheets.sort(key=lambda sheet: sheet.sheet_state != "visible")
            return [_cells(sheet) for sheet in sheets]
    except FileError:
        raise
    except Exception as error:  # openpyxl lets through whatever a broken workbook causes
        raise FileError(path, _("is not an XLSX workbook ({cause})", cause=error)) from None


def _cells(sheet: Any) -> Rows:
    sheet.reset_dimensions()  # some programs write a wrong size
    return [
        list(row[:MOST_COLUMNS])
        for row in islice(sheet.iter_rows(values_only=True), MOST_ROWS + 100)
    ]
