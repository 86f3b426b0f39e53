"""What the chief's desk does by itself: stay awake, and write the whole line's daily log."""

from __future__ import annotations

import json
from collections.abc import Callable
from contextlib import closing, suppress
from datetime import date, timedelta
from functools import partial
from pathlib import Path

from blokpost.books.playback import Playback
from blokpost.books.settings import Settings
from blokpost.duty.reminders import Reminder
from blokpost.errors import BlokpostError
from blokpost.files import make_folder, read_text, write_file
from blokpost.text import Text, _
from blokpost.times import local
from blokpost.watch.record import Record
from blokpost.watch.watcher import Watcher
from forms import log
from ui.awake import Awake
from ui.housekeeping import DAYS_BACK, RETRY_AFTER, Closing, Worker

WRITTEN = "logs-written.json"


class Chores:
    def __init__(self, watcher: Watcher, settings: Settings, language: Callable[[], str]) -> None:
        self._watcher, self._settings, self._language = watcher, settings, language
        self._done: object = None
        self._problem: Text | None = None
        self._worker, self._awake = Worker(), Awake()

    def look(self) -> list[Reminder]:
        watcher, logs = self._watcher, self._settings.logs
        self._awake.keep(True)
        today = local(watcher.clock.now(), watcher.line.timezone).date()
        # A post that comes back may bring lines of earlier days.
        heard = sum(follower.is_fresh for follower in watcher.followers.values())
        wanted = today, logs, heard, watcher.clock.tick() // RETRY_AFTER
        if wanted != self._done and not self._worker.busy:
            self._done = wanted
            self._worker.start(partial(self._work, logs, today))
        return [Reminder("backup", self._problem)] if self._problem else []

    def _work(self, logs: str, today: date) -> None:
        try:
            if logs:
                self._write_logs(Path(logs), today)
            self._problem = None
        except Closing:
            self._done = None
        except (BlokpostError, OSError) as error:
            cause = getattr(error, "text", error)
            self._problem = _("The daily log was not written. {cause}", cause=cause)
        # Nothing is lost without it: the next export or playback does the same work.
        with suppress(Closing, BlokpostError, OSError):
            self._index()

    def _index(self) -> None:
        with Record.of(self._watcher.line, self._watcher.archive.folder) as record:
            for books in record.books.values():
                with closing(Playback(books)) as playback:
                    playback.update(self._worker.go_on)

    def _write_logs(self, logs: Path, today: date) -> None:
        """A day is written again if more of its lines have come in."""
        line, folder, written = self._watcher.line, self._watcher.archive.folder, {}
        with suppress(BlokpostError, ValueError):
            written = dict(json.loads(read_text(folder / WRITTEN)))
        days = [today - timedelta(days=back) for back in range(1, DAYS_BACK + 1)]
        with Record.of(line, folder) as record:
            counts = {
                day: sum(books.size_of(day) for books in record.books.values()) for day in days
            }
        make_folder(logs)
        for day in (day for day in days if counts[day]):
            for kind in ("pdf", "csv"):
                path = logs / log.file_name(line.name, day, kind)
                if not path.exists() or written.get(str(day), 0) < counts[day]:
                    log.export(folder, day, kind, path, None, self._language(), self._worker.go_on)
        write_file(folder / WRITTEN, json.dumps({str(day): counts[day] for day in days}).encode())

    def wait(self) -> None:
        self._awake.keep(False)
        self._worker.wait()
