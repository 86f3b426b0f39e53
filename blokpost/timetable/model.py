"""Trains and their calls, and the file in which a post keeps them."""

from __future__ import annotations

from pathlib import Path

import msgspec

from blokpost.errors import FileError
from blokpost.files import read_text, write_file
from blokpost.line.model import Line
from blokpost.text import _

FILE_NAME = "timetable.json"


class Call(msgspec.Struct, frozen=True):
    """Minutes from the midnight before the train starts. A train that passes has one time."""

    post: str
    arrival: int
    departure: int


class Run(msgspec.Struct, frozen=True):
    train: str
    days: tuple[int, ...]
    calls: tuple[Call, ...]
    destination: str = ""


def save_timetable(folder: Path, runs: list[Run]) -> None:
    write_file(folder / FILE_NAME, msgspec.json.encode(runs))


def load_timetable(folder: Path) -> list[Run]:
    path = folder / FILE_NAME
    try:
        return msgspec.json.decode(read_text(path, 20), type=list[Run]) if path.exists() else []
    except msgspec.DecodeError as error:
        raise FileError(path, _("this is not valid JSON: {cause}", cause=error)) from None


def describe_calls(line: Line, run: Run) -> str:
    def times(call: Call) -> str:
        return "–".join(
            f"{at // 60 % 24:02}:{at % 60:02}"
            for at in dict.fromkeys((call.arrival, call.departure))
        )

    return " → ".join(f"{line.name_of(call.post)} {times(call)}" for call in run.calls)
