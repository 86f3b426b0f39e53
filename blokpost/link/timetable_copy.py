"""A timetable's file between a post and the desk, either way, in parts that are each asked for."""

from __future__ import annotations

import os
import time
import zlib
from contextlib import suppress
from pathlib import Path

from blokpost.errors import LinkError
from blokpost.files import MEGABYTE, make_folder, put_in_place, unwritable
from blokpost.link.frames import Part, Stored, Want
from blokpost.text import _
from blokpost.timetable.shelf import LARGEST_MB

PART = 200_000
# Seconds: before a part that has not come is asked for again.
REPEAT = 1.0


def _stored(found: os.stat_result) -> Stored:
    return Stored(f"{found.st_mtime_ns:x}-{found.st_size:x}", found.st_size)


def stored(path: Path) -> Stored | None:
    with suppress(OSError):
        if 0 < (found := path.stat()).st_size <= LARGEST_MB * MEGABYTE:
            return _stored(found)
    return None


def part_of(path: Path, want: Want) -> Part | None:
    """None if the file has changed, so that no copy is ever made of two versions."""
    with suppress(OSError), path.open("rb") as file:
        if _stored(os.fstat(file.fileno())).mark == want.mark:
            file.seek(want.start)
            return Part(want.mark, want.start, zlib.compress(file.read(PART), 1))
    return None


class Download:
    """It lies beside `path` until it is whole. After a fault it starts again."""

    def __init__(self, path: Path, goal: Stored) -> None:
        self.path, self.goal, self.size = path, goal, 0
        self._draft = path.with_name(f".{path.name}.part")
        self._due = 0.0

    @property
    def done(self) -> bool:
        return self.size == self.goal.size

    def due(self) -> Want | None:
        if self.done or time.monotonic() < self._due:
            return None
        self._due = time.monotonic() + REPEAT
        return Want(self.goal.mark, self.size)

    def take(self, part: Part) -> None:
        if self.done or (part.mark, part.start) != (self.goal.mark, self.size):
            return
        start, self.size, unpacker = self.size, 0, zlib.decompressobj()
        try:
            data = unpacker.decompress(part.data, PART + 1)
            if not (unpacker.eof and 0 < len(data) <= self.goal.size - start):
                raise zlib.error
            whole = start + len(data) == self.goal.size
            make_folder(self.path.parent)
            with self._draft.open("r+b" if start else "wb") as file:
                file.seek(start)
                file.write(data)
                file.flush()
                if whole:
                    os.fsync(file.fileno())
            if whole:
                put_in_place(self._draft, self.path)
        except zlib.error:
            raise LinkError(_("a message is malformed")) from None
        except OSError as error:
            with suppress(OSError):
                self._draft.unlink()
            raise unwritable(self.path, error) from None
        self.size, self._due = start + len(data), 0
