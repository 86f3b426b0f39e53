"""A note in the data folder: this computer has taken the place of another, and lacks its books."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from blokpost.books.cursors import Head
from blokpost.books.journal import ORIGIN
from blokpost.errors import FileError
from blokpost.files import read_text, write_file

FILE_NAME = "replacement.txt"


def note(folder: Path, head: Head = ORIGIN) -> None:
    """With the head of the new books, so that it says nothing of others that are put there."""
    write_file(folder / FILE_NAME, f"{head.seq} {head.hash}\n".encode())


def noted(folder: Path) -> Head | None:
    with suppress(FileError, ValueError):
        seq, digest = read_text(folder / FILE_NAME).split()
        return Head(int(seq), digest)
    return ORIGIN if (folder / FILE_NAME).exists() else None


def forget(folder: Path) -> None:
    with suppress(OSError):
        (folder / FILE_NAME).unlink()
