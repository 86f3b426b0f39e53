"""Backups: whole copies of a post's file, made while it works. The secret key is not in them."""

from __future__ import annotations

import os
import re
import sqlite3
from contextlib import closing, suppress
from datetime import UTC, date, datetime
from pathlib import Path

from blokpost.errors import FileError
from blokpost.files import make_folder, put_in_place, safe_name
from blokpost.text import _

DAILY_KEPT = 30
# All daily backups together, in sizes of the newest.
MOST_ROOM = 4.9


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
        put_in_place(draft, path)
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
    """Thin the daily backups out. Other files are left alone.

    The journal only grows, so the newest holds all that the others do. They are kept in case it
    is damaged: the latest thirty and the first of each month, as far as there is room. If it has
    shrunk, the books were lost or restored, and the one before it is set aside for good.
    """
    pattern = re.compile(rf"blokpost-{safe_name(post)}-daily-(\d{{4}}-\d\d-\d\d)\.sqlite")
    daily = sorted(
        (found[1], path) for path in folder.iterdir() if (found := pattern.fullmatch(path.name))
    )
    if len(daily) > 1 and daily[-1][1].stat().st_size < 0.9 * daily[-2][1].stat().st_size:
        day, path = daily.pop(-2)
        path.replace(free_name(folder, f"blokpost-{post}-earlier-books-{day}"))
    kept: list[tuple[date, Path]] = []
    for nth, (day, path) in enumerate(daily):
        if nth < len(daily) - DAILY_KEPT and kept and day[:7] == f"{kept[-1][0]:%Y-%m}":
            path.unlink()
        else:
            with suppress(ValueError):
                kept.append((date.fromisoformat(day), path))
    sizes = {path: path.stat().st_size for _day, path in kept}
    while len(kept) > 3 and sum(sizes[p] for _day, p in kept) > MOST_ROOM * sizes[kept[-1][1]]:
        # The one whose neighbours are closest for their age, so that the gaps widen with age.
        ages = [(kept[-1][0] - day).days + 1 for day, _path in kept]
        nth = min(range(1, len(kept) - 2), key=lambda n: ages[n - 1] / ages[n + 1])
        kept.pop(nth)[1].unlink()
