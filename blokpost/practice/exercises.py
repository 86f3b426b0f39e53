"""An exercise, and reading it from its file. docs/exercises.md has the format."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from pathlib import Path
from typing import NamedTuple

from blokpost import samples
from blokpost.errors import BlokpostError, FileError, InputError
from blokpost.files import read_text
from blokpost.line.model import Line
from blokpost.line.reading import load_line, parse_line
from blokpost.practice import LESSONS, NAMES
from blokpost.rules.actions import train_number
from blokpost.text import LANGUAGES, InLanguages, Text, _, is_plain, plain
from blokpost.times import parse_date, parse_time
from blokpost.timetable.calendar import EVERY_DAY
from blokpost.timetable.model import Run, clock, of_the_day
from blokpost.timetable.shelf import Shelf, Source, extra_calls

MOST_ROWS, LONGEST_ROW, LONGEST_MESSAGE = 2000, 1000, 900
# In minutes.
DAY = 24 * 60
WORD = re.compile(r'["“]([^"“”]+)["”]|(\S+)')
TIME = re.compile(r"(\d\d?)( ?[:.uh] ?\d\d(?:[:.]\d\d)?)(?: ?([ap])m\b)?", re.I | re.A)
SLIPS = {
    "no-b": _("sends a train without a B"),
    "early-d": _("reports a train out too soon"),
    "late-d": _("forgets to report a train out"),
}
# What can be made to happen: its name in the window, and the words that follow it.
EVENTS = {
    "fail": (_("A train fails"), ("train",)),
    "fail-for-good": (_("A train fails, and needs help"), ("train",)),
    "divide": (_("A train divides"), ("train",)),
    "runaway": (_("A train divides, and its rear runs back"), ("train",)),
    "slow": (_("A train loses time"), ("train", "minutes")),
    "signal": (_("A signal fails"), ("post", "neighbour", "minutes")),
    "crossing": (_("A level crossing fails"), ("post", "neighbour", "minutes")),
    "works": (_("A rail breaks"), ("post", "neighbour", "minutes")),
    "stand": (_("An engine is left on the running line"), ("post", "neighbour", "minutes")),
    "cut": (_("A link drops"), ("post", "neighbour")),
    "mend": (_("A link comes back"), ("post", "neighbour")),
    "slip": (_("A simulated signalman makes a slip"), ("post", "slip")),
    "tell": (_("A message to a post"), ("post", "text")),
}


class Event(NamedTuple):
    """`at` is in minutes from the midnight before the start."""

    at: int
    what: str
    train: str = ""
    post: str = ""
    neighbour: str = ""
    minutes: int = 0
    slip: str = ""
    text: dict[str, str] | None = None

    @property
    def words(self) -> str:
        """As it is typed, and written in a file."""
        given = self._replace(text=None)._asdict() | {
            "text": next(iter((self.text or {}).values()), "")
        }
        return " ".join([self.what, *(str(given[key]) for key in EVENTS[self.what][1])])


class Goal(NamedTuple):
    """A line that the trainee's book must have: a code, a form's name, or a kind of line."""

    line: str
    text: Text


@dataclass
class Exercise:
    title: Text
    line: Line
    runs: list[Run] = field(default_factory=list)
    briefing: Text | None = None
    # The post of somebody who practises alone.
    post: str = ""
    # Without a day it is today.
    day: date | None = None
    start: int = 8 * 60
    events: list[Event] = field(default_factory=list)
    goals: list[Goal] = field(default_factory=list)


def for_exercise(line: Line) -> Line:
    """Every post is played, and none has an address or a key: no real post can be reached."""
    posts = {
        name: dataclasses.replace(post, paper=False, address="", key="")
        for name, post in line.posts.items()
    }
    return dataclasses.replace(line, posts=posts, watch=None)


def load_exercise(name: str | Path) -> Exercise:
    """One of `NAMES`, or a file."""
    path = LESSONS / f"{str(name).lower()}.txt" if str(name).lower() in NAMES else Path(name)
    return _Reader(path).read(read_text(path))


@cache
def built_in() -> dict[str, Exercise]:
    return {name: load_exercise(name) for name in NAMES}


def __getattr__(name: str) -> dict[str, Exercise]:
    """`EXERCISES` is read from its files only when it is asked for."""
    if name != "EXERCISES":
        raise AttributeError(name)
    return built_in()


def minutes_of(typed: str) -> int:
    """From 24:00 on it is the next day, as in a timetable."""
    days, found = 0, TIME.fullmatch(typed.strip())
    if found and found[3] and 1 <= int(found[1]) <= 12:
        typed = f"{int(found[1]) % 12 + 12 * (found[3].lower() == 'p')}{found[2]}"
    elif found and not found[3] and 24 <= int(found[1]) < 48:
        days, typed = 1, f"{int(found[1]) - 24}{found[2]}"
    hour, minute, _second = parse_time(typed)
    return DAY * days + 60 * hour + minute


def _words(typed: str, most: int = -1) -> list[str]:
    """A name with a space stands in quotes. After `most` words the rest is one."""
    words: list[str] = []
    for found in WORD.finditer(typed):
        if len(words) == most:
            return [*words, typed[found.start() :].strip()]
        words.append(found[1] or found[2])
    return words


def _block_post(line: Line, typed: str) -> str:
    named = (post.id for post in line.posts.values() if post.name.casefold() == typed.casefold())
    return line.find(typed) or line.known(next(named, typed))


def parse_event(words: str, at: int, line: Line, trains: set[str]) -> Event:
    """Raises `InputError` with the cause."""
    what, _space, rest = words.strip().partition(" ")
    if (what := what.lower()) not in EVENTS:
        raise InputError(
            _("“{word}” is not one of: {choices}.", word=what, choices=", ".join(EVENTS))
        )
    keys = EVENTS[what][1]
    typed = _words(rest, len(keys) - 1 if "text" in keys else -1)
    if len(typed) != len(keys) or not is_plain(words):
        raise InputError(_("Write it as: {words}", words=" ".join([what, *map(str.upper, keys)])))
    if len(words) > LONGEST_MESSAGE:
        raise InputError(_("An action has at most {most} characters.", most=LONGEST_MESSAGE))
    given, event = dict(zip(keys, typed, strict=True)), Event(at, what)
    if "train" in given:
        event = event._replace(train=train_number(given["train"]))
        if event.train not in trains:
            raise InputError(_("Train {train} does not run in this exercise.", train=event.train))
    if "post" in given:
        event = event._replace(post=_block_post(line, given["post"]))
    if "neighbour" in given:
        event = event._replace(neighbour=_block_post(line, given["neighbour"]))
        helpers = line.helpers(event.post) * (what in ("cut", "mend"))
        if event.neighbour not in (*line.neighbours(event.post), *helpers):
            raise InputError(_("“{text}” is no section of this line.", text="-".join(typed[:2])))
    if not re.fullmatch("[1-9][0-9]{0,2}", given.get("minutes", "1")):
        raise InputError(_("Give the time in whole minutes, from 1 to 999."))
    if given.get("slip", "no-b").lower() not in SLIPS:
        cause = _(
            "“{word}” is not one of: {choices}.", word=given["slip"], choices=", ".join(SLIPS)
        )
        raise InputError(cause)
    text = {"": given["text"]} if "text" in given else None
    return event._replace(
        minutes=int(given.get("minutes", 0)), slip=given.get("slip", "").lower(), text=text
    )


def _rows(text: str, path: Path) -> Iterator[tuple[int, str, dict[str, str]]]:
    """Each row with its number, and the translations that stand under it."""
    rows: list[tuple[int, str, dict[str, str]]] = []
    for number, row in enumerate(text.split("\n"), 1):
        row = " ".join(row.split())
        language, colon, words = row.partition(":")
        if number > MOST_ROWS or len(row) > LONGEST_ROW:
            cause = _("an exercise has at most {rows} lines of {most} characters")
            raise FileError(path, cause.fill(rows=MOST_ROWS, most=LONGEST_ROW), number)
        if not is_plain(row):
            raise FileError(path, _("The text holds a control character."), number)
        if rows and colon and language.lower() in LANGUAGES:
            rows[-1][2][language.lower()] = words.strip()
        elif row and not row.startswith("#"):
            rows.append((number, row, {}))
    return iter(rows)


def _parts(row: str) -> tuple[str, str]:
    """Its key or its time, and the rest. In words that a trainee reads, a # is no comment."""
    time = TIME.match(row)
    found = re.match(r"([^\W\d]+) ?[:=]? ?|(\S+) ?", row)
    assert found
    word, rest = (
        (time[0], row[time.end() :]) if time else (found[1] or found[2], row[found.end() :])
    )
    if time and rest[:1] not in ("", " ", ":"):
        word, _space, rest = row.partition(" ")
    rest = rest.lstrip(": ") if time else rest
    told = word.lower() in ("title", "briefing", "goal") or rest.lower().startswith("tell ")
    return word, rest if told or rest.endswith('"') else rest.partition(" # ")[0]


class _Reader:
    def __init__(self, path: Path) -> None:
        self._path = path

    def read(self, text: str) -> Exercise:
        rows = list(_rows(text, self._path))
        # The line comes first and the events last, wherever they stand.
        first = {"line": -2, "start": -1, "day": -1}
        rows.sort(key=lambda row: first.get(key := _parts(row[1])[0].lower(), key[0].isdigit()))
        if not rows or _parts(rows[0][1])[0].lower() != "line":
            raise FileError(self._path, _("it names no line. Write “line double”, or a line file."))
        for number, row, translated in rows:
            try:
                self._take(*_parts(row), translated)
            except BlokpostError as error:
                raise FileError(self._path, error.text, number) from None
        if not self._exercise.runs:
            raise FileError(self._path, _("it has no train. Add a “train” or a “timetable”."))
        self._exercise.events.sort(key=lambda event: event.at)
        return self._exercise

    def _take(self, word: str, rest: str, translated: dict[str, str]) -> None:
        key = word.lower()
        if key == "line":
            if hasattr(self, "_exercise"):
                raise InputError(_("“{word}” is not expected here.", word=word))
            sample = rest.lower() in samples.NAMES
            line = (
                parse_line(samples.text_of(rest.lower())) if sample else load_line(self._file(rest))
            )
            self._exercise = Exercise(plain(self._path.stem), for_exercise(line))
            return
        exercise, text = self._exercise, InLanguages({"": rest} | translated)
        if key[0].isdigit():
            event = parse_event(rest, self._time(word), exercise.line, self._trains())
            exercise.events.append(event._replace(text=event.text and event.text | translated))
        elif key in ("title", "briefing") and rest:
            setattr(exercise, key, text)
        elif key == "goal" and (found := re.fullmatch(r'("[^"]+"|\S+) (.+)', rest)):
            exercise.goals.append(
                Goal(found[1].strip('"'), InLanguages({"": found[2]} | translated))
            )
        elif key == "post":
            exercise.post = _block_post(exercise.line, rest.strip('"“”'))
        elif key == "day":
            exercise.day = parse_date(rest)
        elif key == "start":
            exercise.start = minutes_of(rest) % DAY
        elif key == "train":
            exercise.runs.append(self._train(_words(rest, 3)))
        elif key == "timetable":
            exercise.runs += self._timetable(self._file(rest))
        else:
            choices = "line, title, briefing, post, day, start, train, timetable, goal"
            cause = _("“{word}” is no time, and not one of: {choices}; or its text is missing.")
            raise InputError(cause.fill(word=word, choices=choices))

    def _time(self, typed: str) -> int:
        """A time long before the start is after midnight."""
        at = minutes_of(typed)
        return at + DAY * (at < self._exercise.start - DAY // 2)

    def _trains(self) -> set[str]:
        runs, day = self._exercise.runs, self._exercise.day
        return {run.train for run in (of_the_day(runs, day) if day else runs)}

    def _file(self, typed: str) -> Path:
        return self._path.parent / typed.strip('"')

    def _train(self, words: list[str]) -> Run:
        if len(words) != 4:
            raise InputError(_("Write it as: {words}", words="train NUMBER FROM TO TIME"))
        line, number = self._exercise.line, train_number(words[0])
        if any(run.train == number for run in self._exercise.runs):
            raise InputError(
                _("train {train}: {cause}", train=number, cause=_("it runs twice on the same day"))
            )
        origin, end = (_block_post(line, post) for post in words[1:3])
        if not (line.neighbours(origin) and line.neighbours(end)):
            raise InputError(_("A train runs between two different posts of the line."))
        if (at := self._time(words[3])) < self._exercise.start:
            cause = _("Train {train} leaves before the start, which is at {time}.")
            raise InputError(cause.fill(train=number, time=clock(self._exercise.start)))
        return Run(number, EVERY_DAY, extra_calls(line, origin, end, origin, at))

    def _timetable(self, path: Path) -> list[Run]:
        from blokpost.timetable.reader import read_timetable
        from blokpost.timetable.report import Note
        from blokpost.timetable.shelf import FILE_NAME, load_shelf

        if path.name == FILE_NAME:  # as a post or a recording keeps it
            return load_shelf(path.parent).runs()
        found = read_timetable(path, self._exercise.line)
        for note in (*found.errors, *(Note(q.place, q.text) for q in found.questions.values())):
            raise FileError(path, note.placed)
        return Shelf((Source(path.name, tuple(found.runs)),), day_types=found.day_types).runs()
