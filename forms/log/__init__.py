"""The daily log of one post, as PDF, CSV, XLSX or JSON."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from importlib import import_module
from pathlib import Path

from blokpost.books.reading import Books
from blokpost.books.store import Store
from blokpost.errors import InputError
from blokpost.files import safe_name, write_document
from blokpost.text import _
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
    """Works while the post runs. An exception from `progress` cancels, and leaves no file."""
    last = last or first
    if not 0 <= (last - first).days < LONGEST_PERIOD:
        raise InputError(_("A period runs forwards, for at most {most} days.", most=LONGEST_PERIOD))
    with Store(folder, write=False) as store, write_document(path) as file:
        # Each writer loads its own library, and only when it is used.
        writer = import_module(f"forms.log.as_{FORMATS[FORMATS.index(kind)]}")
        writer.write(Log(Books(store), first, last, language, progress), file)


def file_name(post: str, first: date, kind: str, last: date | None = None) -> str:
    period = f"{first}_{last}" if last and last != first else str(first)
    return f"blokpost-{safe_name(post)}-{period}.{kind}"
