"""The books of a whole line, or of one post, opened together to look back in."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Mapping
from contextlib import ExitStack, closing, suppress
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Self

from blokpost.books.cursors import Head
from blokpost.books.playback import Moment, Playback
from blokpost.books.reading import Books
from blokpost.books.store import FILE_NAME, Store
from blokpost.errors import InputError, StorageError
from blokpost.line.model import Line
from blokpost.line.reading import load_line
from blokpost.rules.railway.scene import Scene
from blokpost.text import _
from blokpost.timetable.model import Run
from blokpost.views import traces
from blokpost.views.whole_line import Sight
from blokpost.watch.archive import LINE_FILE, Archive, Facts
from blokpost.watch.follower import LATELY


class Record:
    """As they were when it was opened. Times are the desk's, or the one post's own."""

    def __init__(self, line: Line, books: Mapping[str, Books], facts: Mapping[str, Facts]) -> None:
        self.line, self.books, self.facts = line, books, facts
        # Each other version of a journal, with the last entry that it shares with that in `books`.
        self.others: list[tuple[Books, int]] = []
        self._playbacks: dict[str, Playback] = {}
        self._open = ExitStack()

    @classmethod
    def of(cls, line: Line, folder: Path) -> Self:
        """From the data folder of a desk or a post, or one that holds a folder for each post."""
        archive, books = Archive(folder), {}
        with ExitStack() as stack:
            for each in archive.best().values() if archive.exists else _posts_in(folder):
                store = stack.enter_context(Store(each, write=False))
                with suppress(StorageError):  # a copy that has only just begun
                    opened = Books(store)
                    if (post := opened.setup.post) in books:
                        cause = _("{folder} holds the books of post {post} twice. Name one folder.")
                        raise InputError(cause.fill(folder=folder, post=post))
                    books[post] = opened
            record = cls(line, books, {p: archive.facts(p) for p in books if archive.exists})
            for post, facts in record.facts.items():
                for number in set(range(1, facts.versions + 1)) - {facts.proven or facts.current}:
                    with suppress(StorageError):
                        store = stack.enter_context(
                            Store(archive.version(post, number), write=False)
                        )
                        record.others.append((other := Books(store), _shared(other, books[post])))
            record._open.enter_context(stack.pop_all())
        return record

    def skew(self, post: str, at: int) -> int:
        return self.facts[post].skew(at) if post in self.facts else 0

    def prepare(self, progress: Callable[[int, int], None] = lambda done, total: None) -> None:
        """For playing back. The first time this reads all that was ever written."""
        for nth, (post, books) in enumerate(self.books.items()):

            def part(done: int, total: int, nth: int = nth) -> None:
                progress(100 * nth + 100 * done // total, 100 * len(self.books))

            self._playbacks[post] = self._open.enter_context(closing(Playback(books)))
            self._playbacks[post].update(part)

    def moments(self, at: int) -> dict[str, Moment]:
        return {post: each.at(at + self.skew(post, at)) for post, each in self._playbacks.items()}

    def sights(self, at: int, moments: Mapping[str, Moment]) -> dict[str, Sight]:
        """A copy says nothing of the time after its post was last heard."""
        found = {}
        for post in (post for post in moments if moments[post].seq and post in self.line.posts):
            heard = self.heard(post) if post in self.facts else at
            scene = Scene(self.line, post, moments[post].state, at)
            found[post] = Sight(scene, at <= heard + LATELY, heard, self.skew(post, at))
        return found

    def heard(self, post: str) -> int:
        """Up to when its copy is complete."""
        journal, facts = self.books[post].journal, self.facts[post]
        last = journal.entry(journal.head().seq).at
        last -= facts.skew(last)
        return max(last, facts.heard) if facts.proven in (0, facts.current) else last

    def playback(self, post: str) -> Playback:
        return self._playbacks[post]

    def beside(self, at: int, way: int) -> int | None:
        """When any post next wrote, or with -1 had last written."""
        times = []
        for post, playback in self._playbacks.items():
            if (found := playback.beside(at + (skew := self.skew(post, at)), way)) is not None:
                times.append(found - skew)
        return (min if way > 0 else max)(times, default=None)

    def traces(self, runs: list[Run], day: date) -> list[traces.Trace]:
        """Each run through a section once: from the book in rear, if that is here."""
        actual = [
            trace
            for post, books in self.books.items()
            for trace in traces.traces(books, [], day)
            if trace.points[0][0] == post or trace.points[0][0] not in self.books
        ]
        return [*traces.planned_traces(runs, day, self.line.timezone), *actual]

    def close(self) -> None:
        self._open.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


def _posts_in(folder: Path) -> list[Path]:
    """`replay --data` and the demo keep a folder for each post."""
    within = sorted(path.parent for path in folder.glob(f"*/{FILE_NAME}"))
    return within if within and not (folder / FILE_NAME).exists() else [folder]


def line_in(folder: Path) -> Line:
    """Its line file. Without one the books tell the line, but not the running times."""
    if (archive := Archive(folder)).exists:
        return archive.line()
    if (folder / LINE_FILE).exists():
        return load_line(folder / LINE_FILE)
    with Store(_posts_in(folder)[0], write=False) as store:
        books = Books(store)
    setup, sections = books.setup, tuple(replace(s, minutes=1) for s in books.line.sections)
    if not sections and len(books.line.posts) > 1:
        raise InputError(_("These books do not describe the line. Give its file with --line."))
    return Line(setup.line_name, setup.line_number, setup.timezone, books.line.posts, sections)


def _shared(one: Books, other: Books) -> int:
    def differs(seq: int) -> bool:
        return not other.journal.has(Head(seq, one.journal.rows(seq - 1, 1)[0][1]))

    return bisect_left(range(1, one.journal.head().seq + 1), True, key=differs)
