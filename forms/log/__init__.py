"""The daily log of one post or a whole line, as PDF, CSV, XLSX or JSON."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from datetime import date
from importlib import import_module
from pathlib import Path

from blokpost.books.reading import Books
from blokpost.books.store import Store
from blokpost.errors import BlokpostError, InputError, StorageError
from blokpost.files import safe_name, write_document
from blokpost.line.model import Line
from blokpost.line.reading import load_line
from blokpost.text import _
from blokpost.watch.archive import COPIES, LINE_FILE, Archive
from forms.log.content import Log

FORMATS = ("pdf", "csv", "xlsx", "json")
LONGEST_PERIOD = 366


def export(
    folder: Path,
    first: date,
    kind: str,
    path: Path,
    last: date | None = None,
    language: str = "nl",
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> None:
    """Works while the post runs. An exception from `progress` cancels, and leaves no file.

    The folder of a chief's desk gives the log of the whole line.
    """
    last = last or first
    if not 0 <= (last - first).days < LONGEST_PERIOD:
        raise InputError(_("A period runs forwards, for at most {most} days.", most=LONGEST_PERIOD))
    archive, home = Archive(folder), _home(folder)
    line = _line_in(home)

    def log_of(books: Books, parted: int | None = None, heard: int | None = None) -> Log:
        return Log(books, first, last, language, progress, line, home.runs, (), parted, heard)

    with ExitStack() as stack:
        if archive.exists:
            from blokpost.watch.record import Record

            record = stack.enter_context(Record.of(archive.line(), folder))
            logs = [log_of(books, heard=record.heard(post)) for post, books in record.books.items()]
            for books, parted in record.others:
                other = log_of(books, parted)
                logs += [other] * any(lines for _day, lines in other.days())
        else:
            logs = [log_of(Books(stack.enter_context(Store(folder, write=False))))]
        if not logs:
            raise StorageError(_("{folder} holds no books.", folder=folder))
        # Each writer loads its own library, and only when it is used.
        writer = import_module(f"forms.log.as_{FORMATS[FORMATS.index(kind)]}")
        with write_document(path) as file:
            writer.write(replace(logs[0], posts=logs) if archive.exists else logs[0], file)


def _home(folder: Path) -> Archive:
    """Where the line file and the timetable are: for one of the desk's copies, with the desk."""
    above = (Archive(each) for each in folder.parents[2:3] if folder.parents[1].name == COPIES)
    return next((desk for desk in above if desk.exists), Archive(folder))


def _line_in(home: Archive) -> Line | None:
    """It only adds to the books, so the log does without one that is missing or damaged."""
    try:
        return home.line() if home.exists else load_line(home.folder / LINE_FILE)
    except BlokpostError:
        return None


def file_name(post: str, first: date, kind: str, last: date | None = None) -> str:
    period = f"{first}_{last}" if last and last != first else str(first)
    return f"blokpost-{safe_name(post)}-{period}.{kind}"
