"""What an import gives: the trains, and a word on everything that did not become one."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from blokpost.text import Text, _, join
from blokpost.timetable.model import Run

# Enough to find a fault by. A file that is wrong throughout would otherwise give a million.
MOST_NOTES = 1000


class Place(NamedTuple):
    """Rows and columns count from 1. 0 is none."""

    sheet: str = ""
    row: int = 0
    column: int = 0

    @property
    def text(self) -> Text:
        letters, column = "", self.column
        while column:
            column, letter = divmod(column - 1, 26)
            letters = chr(ord("A") + letter) + letters
        where = [self.row and _("line {line}", line=self.row)]
        cell = letters and _("column {letter}", letter=letters)
        return join(", ", [self.sheet, *where, cell])


class Note(NamedTuple):
    place: Place
    text: Text

    @property
    def placed(self) -> Text:
        return (
            _("{label}: {value}", label=self.place.text, value=self.text)
            if any(self.place)
            else self.text
        )


class Question(NamedTuple):
    """What the program cannot tell. Nothing is imported until it is answered."""

    # Names the answer in `Shelf.answers`, and is the same for next season's file of this layout.
    key: str
    place: Place
    text: Text
    choices: dict[str, Text]


@dataclass
class Account:
    """What became of each row or trip that touches the line."""

    # Those that gave a train, and those that went into one that another began.
    trains: int = 0
    parts: int = 0
    left_out: int = 0
    # Why, for the first `MOST_NOTES` of those left out.
    reasons: list[Note] = field(default_factory=list)

    def leave_out(self, place: Place, why: Text, count: int = 1) -> None:
        self.left_out += count
        _add(self.reasons, place, why)

    @property
    def text(self) -> Text:
        text = _("Trains: {trains}. Parts of those: {parts}. Left out: {left}.")
        return text.fill(trains=self.trains, parts=self.parts, left=self.left_out)


@dataclass
class Import:
    runs: list[Run] = field(default_factory=list)
    # Each of these has left a train out, or may have.
    errors: list[Note] = field(default_factory=list)
    # What was not used, or was read in a way that he should know of.
    remarks: list[Note] = field(default_factory=list)
    # The stations that are not on the line, as the file names them.
    skipped: dict[str, None] = field(default_factory=dict)
    day_types: dict[str, frozenset[date]] = field(default_factory=dict)
    account: Account = field(default_factory=Account)
    questions: dict[str, Question] = field(default_factory=dict)
    answers: Mapping[str, str] = field(default_factory=dict)

    def ask(self, key: str, place: Place, text: Text, choices: dict[str, Text]) -> str:
        """His answer or, if he has given none that fits, "" and a question."""
        if self.answers.get(key) in choices:
            return self.answers[key]
        if len(self.questions) < MOST_NOTES:
            self.questions.setdefault(key, Question(key, place, text, choices))
        return ""

    def error(self, place: Place, text: Text) -> None:
        _add(self.errors, place, text)

    def remark(self, place: Place, text: Text) -> None:
        _add(self.remarks, place, text)

    def unused(self, place: Place, *cells: object) -> None:
        words = " ".join(" ".join(map(str, cells)).split())
        self.remark(place, _("“{text}” is not used", text=words[:80] + "…" * (len(words) > 80)))


def _add(notes: list[Note], place: Place, text: Text) -> None:
    if len(notes) < MOST_NOTES:
        notes.append(Note(place, text))
    elif len(notes) == MOST_NOTES:
        notes.append(Note(place, _("from here on there is more than can be listed")))
