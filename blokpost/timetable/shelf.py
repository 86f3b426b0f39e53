"""All that a post keeps of timetables: the files in force, the calendar, and the day's changes."""

from __future__ import annotations

from datetime import date, timedelta
from itertools import accumulate, count, pairwise
from pathlib import Path

import msgspec
from msgspec.structs import replace

from blokpost.errors import FileError, InputError
from blokpost.files import read_text, unwritable, write_file
from blokpost.line.model import Line
from blokpost.text import _
from blokpost.timetable.calendar import EVERY_DAY, Days, on_dates
from blokpost.timetable.cells import fold
from blokpost.timetable.model import EXTRA, Call, Run

FILE_NAME = "timetable.json"
LARGEST_MB = 500
# A day's changes are kept for the graphs of History.
CHANGES_KEPT = timedelta(days=400)


class Source(msgspec.Struct, frozen=True):
    """The trains of one imported file."""

    name: str
    runs: tuple[Run, ...]


class Change(msgspec.Struct, frozen=True):
    """An extra train or, without calls, a cancelled one."""

    day: date
    train: str
    calls: tuple[Call, ...] = ()


class Shelf(msgspec.Struct, frozen=True, omit_defaults=True):
    # Where two have a train of one number on one day, the later counts.
    sources: tuple[Source, ...] = ()
    # What was in force before the last import.
    before: tuple[Source, ...] | None = None
    day_types: dict[str, frozenset[date]] = {}
    # The dates that the last import replaced.
    day_types_before: dict[str, frozenset[date]] = {}
    # Names in files that are no post's own, each with its post, or "" if it is not on the line.
    matches: dict[str, str] = {}
    changes: tuple[Change, ...] = ()
    # What he has answered to an import's questions, by their keys.
    answers: dict[str, str] = {}

    def runs(self) -> list[Run]:
        """Every train, with the calendar and the changes worked in."""
        calendar = {fold(name): dates for name, dates in self.day_types.items()}
        cancelled: dict[str, list[date]] = {}
        for change in self.changes:
            cancelled.setdefault(change.train, []).append(change.day)
        runs = []
        for nth, source in enumerate(self.sources):
            for run in source.runs:
                when = [days.dated(calendar) for days in run.when]
                if run.train in cancelled:
                    when.append(Days(but=on_dates(*cancelled[run.train])))
                runs.append(replace(run, when=tuple(when), rank=run.rank + 2 * nth))
        extra = (change for change in self.changes if change.calls)
        return runs + [
            Run(c.train, EVERY_DAY, c.calls, "", (Days(on_dates(c.day)),), EXTRA) for c in extra
        ]

    def used_types(self) -> set[str]:
        return {
            name for s in self.sources for r in s.runs for days in r.when for name in days.day_types
        }

    def undated_types(self) -> list[str]:
        """The day types whose trains will never run as things stand."""
        return sorted(self.used_types() - {fold(n) for n, dates in self.day_types.items() if dates})

    def with_sources(self, *sources: Source) -> Shelf:
        return replace(self, sources=sources, before=self.sources, day_types_before={})

    def importing(
        self, source: Source, day_types: dict[str, frozenset[date]], beside: bool
    ) -> Shelf:
        """A file of the same name is always replaced; the others stay only with `beside`."""
        if not source.runs:
            raise InputError(_("There is no train to import. The timetable stays as it was."))
        kept = (other for other in self.sources if beside and other.name != source.name)
        return self.with_sources(*kept, source)._with_dates(day_types)

    def _with_dates(self, day_types: dict[str, frozenset[date]]) -> Shelf:
        named = {fold(name) for name in day_types}
        replaced = {name: dates for name, dates in self.day_types.items() if fold(name) in named}
        others = {name: dates for name, dates in self.day_types.items() if name not in replaced}
        return replace(self, day_types=others | day_types, day_types_before=replaced)

    def put_back(self) -> Shelf:
        if self.before is None:
            raise InputError(_("There is no earlier timetable to put back."))
        return self.with_sources(*self.before)._with_dates(self.day_types_before)

    def changed(self, day: date, train: str, change: Change | None) -> Shelf:
        """With this change for the train on that day, or with none."""
        others = (c for c in self.changes if (c.day, c.train) != (day, train))
        recent = (c for c in others if day - c.day < CHANGES_KEPT)
        return replace(self, changes=(*recent, *filter(None, [change])))


def extra_calls(line: Line, origin: str, end: str, post: str, minutes: int) -> tuple[Call, ...]:
    """At the normal running times, passing `post` at that time, or else starting then."""
    path = line.path(origin, end)
    if len(path) < 2:
        raise InputError(_("A train runs between two different posts of the line."))
    steps = (line.neighbours(one)[other].minutes for one, other in pairwise(path))
    after = dict(zip(path, accumulate(steps, initial=0.0), strict=True))
    times = {name: minutes + round(at - after.get(post, 0)) for name, at in after.items()}
    return tuple(Call(name, at, at) for name, at in times.items())


def save_shelf(folder: Path, shelf: Shelf) -> None:
    write_file(folder / FILE_NAME, msgspec.json.encode(shelf))


def set_aside(folder: Path) -> None:
    """Keeps a file that cannot be read from being overwritten: it may still be mended."""
    names = (folder / f"timetable-unreadable-{nth}.json" for nth in count(1))
    try:
        (folder / FILE_NAME).rename(next(name for name in names if not name.exists()))
    except FileNotFoundError:
        pass
    except OSError as error:
        raise unwritable(folder / FILE_NAME, error) from None


def stored_at(folder: Path) -> int:
    """It differs whenever the file does."""
    try:
        return (folder / FILE_NAME).stat().st_mtime_ns
    except OSError:
        return 0


def load_shelf(folder: Path) -> Shelf:
    path = folder / FILE_NAME
    if not path.exists():
        return Shelf()
    try:
        stored = msgspec.json.decode(read_text(path, LARGEST_MB), type=Shelf | tuple[Run, ...])
    except msgspec.DecodeError as error:
        raise FileError(path, _("this is not valid JSON: {cause}", cause=error)) from None
    # 0.1.0 kept a bare list of trains.
    found: Shelf = stored if isinstance(stored, Shelf) else Shelf((Source("0.1.0", stored),))
    return found
