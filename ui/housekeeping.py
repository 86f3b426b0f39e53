"""What a working post does by itself: stay awake, and each day a backup and yesterday's log."""

from __future__ import annotations

import logging
import threading
from collections.abc import Callable
from contextlib import closing, suppress
from datetime import date, timedelta
from functools import partial
from pathlib import Path

from blokpost.books.backup import copy_database, daily_name, prune
from blokpost.books.playback import AT_ONCE, Playback
from blokpost.books.reading import Books
from blokpost.books.settings import Settings
from blokpost.books.store import Store
from blokpost.duty.reminders import Reminder
from blokpost.errors import BlokpostError
from blokpost.files import make_folder
from blokpost.post import Post
from blokpost.text import Text, _
from blokpost.times import MINUTE, local
from forms import log
from ui.awake import Awake

RETRY_AFTER = 10 * MINUTE
# A line that runs only at weekends still gets Sunday's log, on the next day that it opens.
DAYS_BACK = 62


class Closing(Exception):
    pass


class Worker:
    """One job at a time, in a thread."""

    def __init__(self) -> None:
        self._thread: threading.Thread | None = None
        self._closing = False

    @property
    def busy(self) -> bool:
        return bool(self._thread and self._thread.is_alive())

    def start(self, job: Callable[[], None]) -> None:
        self._thread = threading.Thread(target=job, daemon=True)
        self._thread.start()

    def wait(self) -> None:
        if self._thread:
            self._closing = True
            self._thread.join()
            self._closing = False

    def go_on(self, done: int, total: int) -> None:
        """Closing does not wait for years of books to be indexed. The next start goes on."""
        if self._closing and total - done > AT_ONCE:
            raise Closing


class Housekeeping:
    """It works in a thread with its own connection: a slow folder never holds up a train."""

    def __init__(self, post: Post, settings: Settings) -> None:
        self._post, self._settings = post, settings
        self._done: tuple[date, str, str] | None = None
        self._tried = 0
        self._problems: list[Text] = []
        self._worker, self._awake = Worker(), Awake()

    def look(self) -> list[Reminder]:
        """Start what is due, and say what went wrong the last time."""
        post, folder = self._post, self._post.store.folder
        self._awake.keep(bool(folder and post.state.on_duty and not post.exercise))
        wanted = (
            local(post.clock.now(), post.line.timezone).date(),
            self._settings.backups,
            self._settings.logs,
        )
        retry = self._problems and post.clock.tick() - self._tried > RETRY_AFTER
        busy = self._worker.busy
        if folder and not post.exercise and not busy and (wanted != self._done or retry):
            self._done, self._tried = wanted, post.clock.tick()
            self._worker.start(partial(self._work, folder, wanted[0]))
        return [Reminder("backup", problem) for problem in self._problems]

    def wait(self) -> None:
        self._awake.keep(False)
        self._worker.wait()

    def _work(self, folder: Path, today: date) -> None:
        problems = []
        for chore, failure in (
            (self._back_up, _("The daily backup failed. {cause}")),
            (self._write_logs, _("The daily log was not written. {cause}")),
        ):
            try:
                chore(folder, today)
            except Closing:
                self._done = None
            except (BlokpostError, OSError) as error:
                logging.warning("%s", failure.fill(cause=error))
                problems.append(failure.fill(cause=getattr(error, "text", error)))
        self._problems = problems
        # Nothing is lost without it: the next export does the same work.
        with suppress(Closing, BlokpostError, OSError):
            self._index(folder)

    def _index(self, folder: Path) -> None:
        """Each day, so that an export or a playback never has years to catch up on."""
        with Store(folder, write=False) as store, closing(Playback(Books(store))) as playback:
            playback.update(self._worker.go_on)

    def _back_up(self, folder: Path, today: date) -> None:
        backups = self._settings.backup_folder(folder)
        path = daily_name(backups, self._post.id, today.isoformat())
        if not path.exists():
            with Store(folder, write=False) as store:
                copy_database(store.db, path)
            prune(backups, self._post.id)

    def _write_logs(self, folder: Path, today: date) -> None:
        if not self._settings.logs:
            return
        logs = Path(self._settings.logs)
        make_folder(logs)
        with Store(folder, write=False) as store:
            books = Books(store)
            for day in (today - timedelta(days=back) for back in range(1, DAYS_BACK + 1)):
                for kind in ("pdf", "csv"):
                    path = logs / log.file_name(self._post.id, day, kind)
                    if not path.exists() and books.day(day):
                        language = self._post.courier.language or "nl"
                        log.export(folder, day, kind, path, None, language, self._worker.go_on)
