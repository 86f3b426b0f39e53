"""What the chief's desk does by itself: stay awake, and write the whole line's daily log."""

from __future__ import annotations

import json
import threading
from collections.abc import Callable
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path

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
from ui.housekeeping import DAYS_BACK, RETRY_AFTER

WRITTEN = "logs-written.json"


class Chores:
    def __init__(self, watcher: Watcher, settings: Settings, language: Callable[[], str]) -> None:
        self._watcher, self._settings, self._language = watcher, settings, language
        self._done: object = None
        self._problem: Text | None = None
        self._worker: threading.Thread | None = None
        self._awake = Awake()

    def look(self) -> list[Reminder]:
        watcher, logs = self._watcher, self._settings.logs
        self._awake.keep(True)
        today = local(watcher.clock.now(), watcher.line.timezone).date()
        # A post that comes back may bring lines of earlier days.
        heard = sum(follower.is_fresh for follower in watcher.followers.values())
        wanted = today, logs, heard, watcher.clock.tick() // RETRY_AFTER
        if logs and wanted != self._done and not (self._worker and self._worker.is_alive()):
            self._done = wanted
            self._worker = threading.Thread(
                target=self._work, args=(Path(logs), today), daemon=True
            )
            self._worker.start()
        return [Reminder("backup", self._problem)] if self._problem else []

    def _work(self, logs: Path, today: date) -> None:
        try:
            self._write_logs(logs, today)
            self._problem = None
        except (BlokpostError, OSError) as error:
            cause = getattr(error, "text", error)
            self._problem = _("The daily log was not written. {cause}", cause=cause)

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
                    log.export(folder, day, kind, path, language=self._language())
        write_file(folder / WRITTEN, json.dumps({str(day): counts[day] for day in days}).encode())

    def wait(self) -> None:
        self._awake.keep(False)
        if self._worker:
            self._worker.join()
