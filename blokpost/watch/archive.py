"""The desk's data folder: for each post every version of its journal, and what was noticed.

It can be read while the desk runs.
"""

from __future__ import annotations

import zlib
from bisect import bisect_right
from contextlib import suppress
from pathlib import Path

import msgspec

from blokpost.books.store import FILE_NAME
from blokpost.errors import BlokpostError, FileError, StorageError
from blokpost.files import make_folder, read_text, safe_name, write_file
from blokpost.line.model import Line
from blokpost.line.reading import load_line
from blokpost.text import Text, _
from blokpost.times import local
from blokpost.timetable import shelf
from blokpost.timetable.model import Run

COPIES, LINE_FILE, FACTS = "copies", "line.toml", "facts.json"
LARGEST_TIMETABLE = 2_000_000


class Finding(msgspec.Struct):
    """A journal that was no longer the one that the desk had copied."""

    at: int
    version: int
    had: int
    has: int
    seen: bool = False


class Facts(msgspec.Struct):
    post: str
    versions: int = 1
    # The version that the post has now, and the last that was whole and had an exchange in it.
    current: int = 1
    proven: int = 0
    # When it was last heard with nothing left to copy.
    heard: int = 0
    # From each of these times on, its clock less the desk's.
    clocks: list[tuple[int, int]] = []
    findings: list[Finding] = []
    # Its protocol; 0 until it has been heard.
    speaks: int = 0
    # The post's mark for the large timetable that we have, and the publications in force with ours.
    timetable: str = ""
    applied: dict[str, str] = {}

    def skew(self, at: int) -> int:
        nth = bisect_right(self.clocks, at, key=lambda clock: clock[0])
        return self.clocks[max(nth - 1, 0)][1] if self.clocks else 0


class Archive:
    def __init__(self, folder: Path) -> None:
        self.folder, self._copies = folder, folder / COPIES

    @property
    def exists(self) -> bool:
        return (self._copies / LINE_FILE).is_file()

    def line(self) -> Line:
        """As it was when the desk last ran."""
        if not self.exists:
            raise StorageError(
                _("{folder} is not the folder of a chief's desk.", folder=self.folder)
            )
        return load_line(self._copies / LINE_FILE)

    def keep_line(self, line: Line) -> None:
        make_folder(self._copies)
        write_file(self._copies / LINE_FILE, line.text.encode())

    def home(self, post: str) -> Path:
        return self._copies / safe_name(post)

    def version(self, post: str, number: int) -> Path:
        return self.home(post) / str(number)

    def facts(self, post: str) -> Facts:
        if not (path := self.home(post) / FACTS).exists():
            return Facts(post)
        try:
            return msgspec.json.decode(read_text(path), type=Facts)
        except msgspec.DecodeError as error:
            raise FileError(path, _("this is not valid JSON: {cause}", cause=error)) from None

    def save(self, facts: Facts) -> None:
        make_folder(self.home(facts.post))
        write_file(self.home(facts.post) / FACTS, msgspec.json.encode(facts))

    def best(self) -> dict[str, Path]:
        """For each post, the copy to go by. A new computer's empty books do not displace it."""
        order = list(self.line().posts)
        known = (self.facts(path.parent.name) for path in self._copies.glob(f"*/{FACTS}"))
        found = {f.post: self.version(f.post, f.proven or f.current) for f in known}
        posts = sorted(found, key=lambda post: (*order, post).index(post))
        return {post: found[post] for post in posts if (found[post] / FILE_NAME).exists()}

    def best_of(self, typed: str) -> Path:
        best = self.best()
        for post, folder in best.items():
            if post.casefold() == typed.casefold():
                return folder
        cause = _("The desk has no copy of post “{id}”. It has: {posts}.")
        raise StorageError(cause.fill(id=typed, posts=", ".join(best) or "—"))

    def describe(self, line: Line, post: str, finding: Finding) -> Text:
        text = (
            _("{time}: the journal of {post} went back from {had} entries to {has}.")
            if finding.has < finding.had
            else _("{time}: the journal of {post} was rewritten within its first {had} entries.")
        )
        time = f"{local(finding.at, line.timezone):%d/%m/%Y %H:%M}"
        text = text.fill(time=time, post=line.name_of(post), had=finding.had, has=finding.has)
        folder = self.version(post, finding.version).relative_to(self.folder)
        return _("{text} Both are kept, the earlier in {folder}.", text=text, folder=folder)

    def timetable(self, post: str) -> Path:
        return self.home(post) / shelf.FILE_NAME

    def keep_timetable(self, post: str, packed: bytes) -> None:
        with suppress(zlib.error):
            if text := zlib.decompressobj().decompress(packed, LARGEST_TIMETABLE):
                write_file(self.timetable(post), text)

    def runs(self) -> list[Run]:
        """The desk's own timetable if it has one, and otherwise those of the posts."""
        found: dict[Run, None] = {}
        for folder in (self.folder, *sorted(p.parent for p in self._copies.glob(f"*/{FACTS}"))):
            with suppress(BlokpostError):
                kept = shelf.load_shelf(folder)
                found |= dict.fromkeys(kept.runs())
                if kept.sources and folder == self.folder:
                    break
        return list(found)


def books_in(data: Path, post: str | None) -> Path:
    """The books that a command means: a post's own, or the desk's copy of them."""
    archive = Archive(data)
    if post is None and not archive.exists:
        return data
    if post is None:
        cause = _("{folder} is the folder of a chief's desk. Name a post: {posts}.")
        raise StorageError(cause.fill(folder=data, posts=", ".join(archive.best()) or "—"))
    return archive.best_of(post)
