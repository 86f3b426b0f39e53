"""An exercise as files: with all that the instructor made happen, so that it can be run again."""

from __future__ import annotations

import tomllib
from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path

from blokpost.files import make_folder, write_document
from blokpost.line.editing import with_link
from blokpost.line.reading import parse_line
from blokpost.practice.exercises import Event, Exercise
from blokpost.text import LANGUAGES, InLanguages, Text, tidy
from blokpost.timetable import shelf
from blokpost.timetable.model import Run, clock, of_the_day


def _with_translations(lead: str, text: Text) -> Iterator[str]:
    first, *others = (" ".join(text.render(language).split()) for language in LANGUAGES)
    yield f"{lead} {first}"
    pairs = zip(LANGUAGES[1:], others, strict=True)
    yield from (f"  {language}: {words}" for language, words in pairs if words != first)


def without_links(text: str) -> str:
    """A real line's addresses and keys have no place in an exercise. Comments may hold some."""
    import tomlkit

    for post in parse_line(text).members.values():
        text = with_link(text, post.id, "", "") if post.address or post.key else text
    return tomlkit.dumps(tomllib.loads(text))


def shelve(runs: Iterable[Run], folder: Path) -> None:
    """As a post keeps its timetable, where its sheets and its log look for it."""
    shelf.save_shelf(folder, shelf.Shelf((shelf.Source("exercise", tuple(runs)),)))


def record(exercise: Exercise, day: date, events: Iterable[Event], path: Path) -> None:
    """Its line and its trains go in a folder beside the file."""
    make_folder(folder := path.with_name(f"{tidy(path.stem.replace('#', ' '))}-files"))
    with write_document(folder / "line.toml") as file:
        file.write(without_links(exercise.line.text).encode())
    shelve(of_the_day(exercise.runs, day), folder)
    rows = [
        *_with_translations("title", exercise.title),
        *(_with_translations("briefing", exercise.briefing) if exercise.briefing else ()),
        f"line {folder.name}/line.toml",
        f"timetable {folder.name}/{shelf.FILE_NAME}",
        *[f"post {exercise.post}"] * bool(exercise.post),
        f"day {day}",
        f"start {clock(exercise.start)}",
    ]
    for goal in exercise.goals:
        rows += _with_translations(f'goal "{goal.line}"', goal.text)
    for event in sorted(events, key=lambda event: event.at):
        at = f"{event.at // 60:02}:{event.at % 60:02}"  # after midnight it is 24:05
        told = event.text and _with_translations(f"{at} tell {event.post}", InLanguages(event.text))
        rows += told or [f"{at} {event.words}"]
    with write_document(path) as file:
        file.write("\n".join([*rows, ""]).encode())
