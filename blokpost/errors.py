"""Faults that a person can mend. Front ends show their text, never a traceback."""

from pathlib import Path

from blokpost.text import Text, _


class BlokpostError(Exception):
    def __init__(self, text: Text) -> None:
        super().__init__(str(text))
        self.text = text


class InputError(BlokpostError):
    """Something typed cannot be understood."""


class FileError(BlokpostError):
    """A file cannot be used. The text names the file, the place and the cause."""

    def __init__(self, path: Path | str, cause: Text, line: int | None = None) -> None:
        self.cause = cause
        if line is None:
            super().__init__(_("{file}: {cause}", file=path, cause=cause))
        else:
            super().__init__(_("{file}, line {line}: {cause}", file=path, line=line, cause=cause))


class StorageError(BlokpostError):
    """The books cannot be opened or written."""


class LinkError(BlokpostError):
    """The link cannot be started, or a packet cannot be used."""
