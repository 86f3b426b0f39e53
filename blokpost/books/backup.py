"""Backups: whole copies of a post's file, made while it works. The secret key is not in them."""

from __future__ import annotations

import os
import re
import sqlite3
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

from blokpost.errors import FileError
from blokpost.files import make_folder, safe_name
from blokpost.text import _

DAILY_KEPT = 30


def copy_database(source: sqlite3.Connection, path: Path) -> None:
    """The copy appears under its name only when it is whole and on disk."""
    make_folder(path.parent)
    draft = path.with_name(f".{path.name}.part")
    try:
        draft.unlink(missing_ok=True)
        draft.touch(0o600)
        with closing(sqlite3.connect(draft)) as copy:
            source.backup(copy)
            copy.execute("PRAGMA journal_mode=DELETE")
            (report,) = copy.execute("PRAGMA quick_check(1)").fetchone()
        if report != "ok":
            raise sqlite3.DatabaseError(report)
        draft.replace(path)
    except (sqlite3.Error, OSError) as error:
        raise FileError(path, _("cannot be written ({cause})", cause=error)) from None
    finally:
        if os.path.exists(draft):
            draft.unlink()


def free_name(folder: Path, stem: str) -> Path:
    """A name with the time in UTC, that nothing has yet."""
    stamp = f"{safe_name(stem)}-{datetime.now(UTC):%Y%m%d-%H%M%S}"
    names = (folder / f"{stamp}{f'-{nth}' * (nth > 1)}.sqlite" for nth in range(1, 10_000))
    return next(path for path in names if not path.exists())


def daily_name(folder: Path, post: str, day: str) -> Path:
    return folder / f"blokpost-{safe_name(post)}-daily-{day}.sqlite"


def prune(folder: Path, post: str) -> None:
    """Keep the latest daily backups, and the first of every month. Other files are left alone."""
    pattern = re.compile(rf"blokpost-{safe_name(post)}-daily-(\d{{4}}-\d\d)-\d\d\.sqlite")
    daily = sorted(
        (path, found[1]) for path in folder.iterdir() if (found := pattern.fullmatch(path.name))
    )
    months = set()
    for path, month in daily[:-DAILY_KEPT]:
        if month in months:
            path.unlink()
        months.add(month)
