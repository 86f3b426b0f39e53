"""CSV as Belgian Excel opens it: a byte-order mark, semicolons, and the day first."""

import csv
import io
import re
from datetime import date
from typing import BinaryIO

from forms.log.content import TABLE_HEADINGS, Log

# What a spreadsheet would run as a formula, or turn into another number or a date.
MISREAD = re.compile(r"[=+\-@].*|0\d+|\d{12,}|\d+E-?\d+|\d+([./-]\d+)+", re.IGNORECASE)


def cell(value: object) -> object:
    if isinstance(value, date):
        return f"{value:%d/%m/%Y}"
    return f"'{value}" if isinstance(value, str) and MISREAD.fullmatch(value) else value


def write(log: Log, file: BinaryIO) -> None:
    text = io.TextIOWrapper(file, encoding="utf-8-sig", newline="")
    try:
        table = csv.writer(text, delimiter=";")
        table.writerow(map(log.say, TABLE_HEADINGS))
        table.writerows(map(cell, row) for row in log.rows())
    finally:
        text.detach()
