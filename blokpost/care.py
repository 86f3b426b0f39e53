"""Work on a post's data from outside the running post: back up, restore, reset the staff."""

from __future__ import annotations

import shutil
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

from blokpost.books.backup import copy_database, free_name
from blokpost.books.eras import current
from blokpost.books.journal import Journal
from blokpost.books.reading import Books
from blokpost.books.settings import load_settings
from blokpost.books.store import FILE_NAME, Store, locked
from blokpost.books.verifying import verify
from blokpost.clock import Clock, SystemClock
from blokpost.errors import FileError, StorageError
from blokpost.files import make_folder, put_in_place, unwritable
from blokpost.rules.railway.entries import Entry, Restored, StaffChanged
from blokpost.rules.railway.state import State
from blokpost.text import _


def back_up(folder: Path, to: Path | None = None) -> Path:
    """`to` is a folder, or a new file ending in .sqlite; by default the post's backup folder."""
    with Store(folder, write=False) as store:
        path = to or load_settings(folder).backup_folder(folder)
        if path.suffix.lower() not in (".sqlite", ".db"):
            path = free_name(path, f"blokpost-{Books(store).setup.post}")
        if path.exists():
            raise FileError(path, _("already exists, and is not overwritten"))
        copy_database(store.db, path)
    return path


def restore(backup: Path, folder: Path, clock: Clock | None = None) -> Path | None:
    """Put a backup in place. Returns the folder in which the old file was set aside, if any."""
    if not backup.is_file():
        raise FileError(backup, _("is not a backup file"))
    make_folder(folder)
    try:
        with locked(folder), TemporaryDirectory(dir=folder, prefix=".restore-") as scratch:
            draft = Path(scratch)
            for killed in set(folder.glob(".restore-*")):
                if not killed.samefile(draft):
                    shutil.rmtree(killed, ignore_errors=True)
            shutil.copyfile(backup, draft / FILE_NAME)
            if Path(f"{backup}-wal").exists():  # a plain copy of a post's folder has one
                shutil.copyfile(f"{backup}-wal", draft / f"{FILE_NAME}-wal")
            post = _checked(backup, draft)
            if (present := _owner(folder)) not in ("", post):
                cause = _("{folder} holds the books of post {post}, not of post {id}.")
                raise StorageError(cause.fill(folder=folder, post=present, id=post))
            _append(draft, lambda state, now: [Restored(clock.now() if clock else now)])
            aside = _set_aside(folder)
            put_in_place(draft / FILE_NAME, folder / FILE_NAME)
            return aside
    except OSError as error:
        raise unwritable(folder, error) from None


def _checked(backup: Path, draft: Path) -> str:
    try:
        with Store(draft) as store:
            fault, post = verify(store).fault, Books(store).setup.post
    except StorageError as error:
        raise FileError(backup, _("is not a sound backup. {cause}", cause=error.text)) from None
    if fault:
        raise FileError(backup, _("is not a sound backup. {cause}", cause=fault))
    return post


def _owner(folder: Path) -> str:
    try:
        with Store(folder, write=False) as store:
            return Books(store).setup.post
    except StorageError:
        return ""


def _set_aside(folder: Path) -> Path | None:
    files = [
        path for end in ("-wal", "-shm", "") if (path := folder / f"{FILE_NAME}{end}").exists()
    ]
    if not files:
        return None
    aside = free_name(folder, "replaced")
    aside.mkdir()
    for path in files:
        path.replace(aside / path.name)
    return aside


def reset_staff(folder: Path) -> None:
    """For when every chief has forgotten his PIN. The journal records that it was done."""
    with Store(folder, write=False) as store:
        Books(store)
    _append(folder, lambda state, now: [StaffChanged(now, m.name, "none", "") for m in state.staff])


def _append(folder: Path, entries: Callable[[State, int], list[Entry]]) -> None:
    with Store(folder) as store, store.writing():
        journal = Journal(store)
        state = journal.reading()
        journal.append(journal.head(), state, entries(current(state), SystemClock().now()))
