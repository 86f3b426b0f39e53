"""Opening a post's file: one writer, durable commits, and no harm to a file we cannot read."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path, PurePath
from typing import Self

import msgspec
from filelock import FileLock, Timeout

from blokpost.books.backup import copy_database, free_name
from blokpost.books.formats import MIGRATIONS, MIGRATIONS_TABLE
from blokpost.books.settings import load_settings
from blokpost.errors import StorageError
from blokpost.text import _

FILE_NAME = "blokpost.sqlite"
BUSY_SECONDS = 1
SMALLEST_FILE = 512


class Store:
    """With no folder the books live in memory, for exercises."""

    def __init__(self, folder: Path | None, write: bool = True) -> None:
        self.folder = folder
        self.path = folder / FILE_NAME if folder else Path(":memory:")
        if folder and not write and folder.is_file():  # a backup
            self.path = folder
        with ExitStack() as stack, self.reading():
            if folder and write:
                folder.mkdir(parents=True, exist_ok=True)
                stack.enter_context(locked(folder))
                self._check_header()
            self.db = stack.enter_context(closing(self._connect(write)))
            self.db.isolation_level = None
            applied = self._check_version()
            if write:
                self.db.execute("PRAGMA journal_mode=WAL")
                self.db.execute("PRAGMA synchronous=FULL")
                self.db.execute("PRAGMA fullfsync=ON")
                # So that a REPLACE meets the guard against deleting.
                self.db.execute("PRAGMA recursive_triggers=ON")
                if applied != set(MIGRATIONS):
                    self._migrate(bool(applied))
            else:
                self.db.execute("BEGIN")  # one snapshot, while the post goes on writing
            self._open = stack.pop_all()

    def _connect(self, write: bool) -> sqlite3.Connection:
        if write:
            return sqlite3.connect(self.path, timeout=BUSY_SECONDS)
        if not self.path.is_file():
            raise StorageError(_("{folder} holds no books.", folder=self.folder))
        uri = f"{file_uri(self.path.resolve())}?mode=ro"
        connection = sqlite3.connect(uri, uri=True, timeout=BUSY_SECONDS)
        try:
            connection.execute("PRAGMA schema_version")
        except sqlite3.OperationalError:
            # Read-only media cannot hold the WAL index; with no WAL file, none is needed.
            connection.close()
            if Path(f"{self.path}-wal").exists():
                raise
            connection = sqlite3.connect(f"{uri}&immutable=1", uri=True)
        return connection

    def _check_header(self) -> None:
        # SQLite would start afresh in a file that was cut to nothing, and delete its WAL.
        wal = Path(f"{self.path}-wal")
        if (
            wal.exists()
            and wal.stat().st_size
            and not (self.path.exists() and self.path.stat().st_size)
        ):
            raise sqlite3.DatabaseError("the file is empty, but its write-ahead log is not")
        if self.path.exists() and 0 < self.path.stat().st_size < SMALLEST_FILE:
            raise sqlite3.DatabaseError("the file is cut short")

    def _check_version(self) -> set[str]:
        """The migrations that the file has had."""
        rows = self.db.execute("SELECT name FROM sqlite_master WHERE type = 'table'")
        tables, applied = {name for (name,) in rows}, set()
        if MIGRATIONS_TABLE in tables:
            query = f"SELECT name FROM {MIGRATIONS_TABLE} WHERE migration_set = 'blokpost'"
            applied = {name for (name,) in self.db.execute(query)}
        if applied - set(MIGRATIONS):
            cause = _("{file} was written by a newer Blokpost. Install that version to open it.")
            raise StorageError(cause.fill(file=self.path))
        if not applied and tables - {MIGRATIONS_TABLE}:
            raise StorageError(_("{file} is not a file of Blokpost.", file=self.path))
        return applied

    def _migrate(self, has_books: bool) -> None:
        if self.folder and has_books:
            backups = load_settings(self.folder).backup_folder(self.folder)
            name = free_name(backups, f"blokpost-{self.folder.name}-before-upgrade")
            copy_database(self.db, name)
        create_tables(self.db)

    @contextmanager
    def reading(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError, msgspec.DecodeError) as error:
            cause = _(
                "The books in {file} cannot be opened or read ({cause}). "
                "The file is left as it is. Work on paper; if the file is damaged, "
                "restore a backup."
            )
            raise StorageError(cause.fill(file=self.path, cause=error)) from error

    @contextmanager
    def writing(self) -> Iterator[None]:
        """One transaction: on disk when the block ends, or not at all."""
        try:
            self.db.execute("BEGIN")
            try:
                yield
                self.db.execute("COMMIT")
            except BaseException:
                self.db.rollback()
                raise
        except (sqlite3.Error, OSError) as error:
            cause = _("The book cannot be written ({cause}). Nothing was sent. Work on paper.")
            raise StorageError(cause.fill(cause=error)) from error

    def close(self) -> None:
        self._open.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


def file_uri(path: PurePath) -> str:
    """SQLite takes no host in a URI, so that of a Windows share goes into the path."""
    uri = path.as_uri()
    return uri if uri.startswith("file:///") else uri.replace("file://", "file:////", 1)


def create_tables(db: sqlite3.Connection) -> None:
    """Apply the migrations that it lacks."""
    from sqlite_utils import Database

    from blokpost.books.schema import migrations

    migrations.apply(Database(db, execute_plugins=False))


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """The system frees this lock when the program ends, however it ends."""
    lock = FileLock(folder / "blokpost.lock", timeout=0, thread_local=False)
    try:
        lock.acquire()
    except Timeout:
        raise StorageError(
            _("Another Blokpost is already using {folder}.", folder=folder)
        ) from None
    try:
        yield
    finally:
        lock.release()
