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
from blokpost.errors import InputError, StorageError
from blokpost.files import safe_name, write_document
from blokpost.text import _
from blokpost.watch.archive import Archive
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
    with ExitStack() as stack:
        if (archive := Archive(folder)).exists:
            from blokpost.watch.record import Record

            record = stack.enter_context(Record.of(archive.line(), folder))
            logs = [Log(books, first, last, language, progress) for books in record.books.values()]
            for books, parted in record.others:
                other = Log(books, first, last, language, progress, parted=parted)
                logs += [other] * any(lines for _day, lines in other.days())
        else:
            books = Books(stack.enter_context(Store(folder, write=False)))
            logs = [Log(books, first, last, language, progress)]
        if not logs:
            raise StorageError(_("{folder} holds no books.", folder=folder))
        # Each writer loads its own library, and only when it is used.
        writer = import_module(f"forms.log.as_{FORMATS[FORMATS.index(kind)]}")
        with write_document(path) as file:
            writer.write(replace(logs[0], posts=logs) if archive.exists else logs[0], file)


def file_name(post: str, first: date, kind: str, last: date | None = None) -> str:
    period = f"{first}_{last}" if last and last != first else str(first)
    return f"blokpost-{safe_name(post)}-{period}.{kind}"
