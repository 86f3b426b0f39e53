"""`blokpost timetable`."""

from __future__ import annotations

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

import click

from blokpost.errors import BlokpostError, FileError, InputError
from blokpost.files import make_folder, write_document
from blokpost.text import _, join
from ui.commands.language import show
from ui.commands.options import PATH, as_date, language_option

if TYPE_CHECKING:
    from blokpost.line.model import Line
    from blokpost.timetable.report import Import
    from blokpost.timetable.shelf import Shelf


@click.command()
@click.argument("line_file", metavar="LINE", type=PATH)
@click.argument("file", type=PATH, required=False)
@click.option("--date", "day", callback=as_date, help="List only the trains of this day.")
@click.option("--data", type=PATH, help="Import it into this post's data folder.")
@click.option("--add", is_flag=True, help="Keep the files that are in force beside it.")
@click.option("--put-back", is_flag=True, help="Go back to the timetable before the last import.")
@click.option("--answer", "answers", multiple=True, help="KEY=CHOICE, for a question about FILE.")
@click.option("--station", "matches", multiple=True, help="NAME=POST; NAME= if it is not ours.")
@click.option("--post", help="With --date and -o: the post whose working timetable to write.")
@click.option(
    "-o", "--output", type=PATH, help="That PDF or, without --post, a workbook to fill in."
)
@language_option
def timetable(
    line_file: Path,
    file: Path | None,
    day: date | None,
    data: Path | None,
    add: bool,
    put_back: bool,
    answers: tuple[str, ...],
    matches: tuple[str, ...],
    post: str | None,
    output: Path | None,
    chosen: str | None,
) -> None:
    """Read a timetable (workbook, CSV, GTFS, jTrainGraph or railML), and print its trains.

    Without FILE it prints the timetable that is in force in --data.
    """
    from msgspec.structs import replace

    from blokpost.line.reading import load_line
    from blokpost.timetable.reader import read_timetable
    from blokpost.timetable.shelf import Shelf, Source, load_shelf, save_shelf

    if not (file or data or output) or (put_back and (file or not data)):
        raise click.UsageError("Give a FILE to read, or --data without one to list or put back.")
    if post and not (day and output):
        raise click.UsageError("--post needs --date and -o.")
    line, shelf = load_line(line_file), load_shelf(data) if data else Shelf()
    shelf = replace(
        shelf,
        answers=shelf.answers | _pairs(answers),
        matches=shelf.matches | _matched(line, matches),
    )
    shown = shelf = shelf.put_back() if put_back else shelf
    if file:
        found = read_timetable(file, line, shelf)
        source = Source(file.resolve().name, tuple(found.runs))
        shown = Shelf((source,), day_types=shelf.day_types | found.day_types)
    _list(line, shown, day)
    if file:
        _report(file, found)
        shelf = shelf.importing(source, found.day_types, add)
    if data and (file or put_back):
        make_folder(data)
        save_shelf(data, shelf)
    if output:
        _write(line, shelf, post, day, output, chosen or "nl")


def _pairs(typed: tuple[str, ...]) -> dict[str, str]:
    for pair in (pair for pair in typed if "=" not in pair):
        raise click.UsageError(f"“{pair}” needs an equals sign.")
    return {key: value for key, _sign, value in (pair.rpartition("=") for pair in typed)}


def _matched(line: Line, typed: tuple[str, ...]) -> dict[str, str]:
    for post in (post for post in _pairs(typed).values() if post and not line.find(post)):
        raise InputError(_("There is no post “{id}” on this line.", id=post))
    return {name: line.find(post) or "" for name, post in _pairs(typed).items()}


def _list(line: Line, shelf: Shelf, day: date | None) -> None:
    from blokpost.timetable.model import describe_calls, describe_days, of_the_day

    runs = shelf.runs()
    for run in of_the_day(runs, day) if day else runs:
        days = show(describe_days(run, named=False))
        click.echo(f"{run.train}\t{days}\t{run.destination}\t{describe_calls(line, run)}")
    if undated := shelf.undated_types():
        text = _("The calendar has no dates yet for: {names}.", names=", ".join(undated))
        click.echo(show(text), err=True)


def _report(file: Path, found: Import) -> None:
    from blokpost.timetable.report import Note

    if found.account.parts or found.account.left_out:
        click.echo(show(found.account.text), err=True)
    said = {str(note.placed) for note in found.errors}
    left_out = (note for note in found.account.reasons if str(note.placed) not in said)
    for note in {str(note.placed): note for note in (*left_out, *found.remarks)}.values():
        click.echo(show(join(", ", [file, note.placed])), err=True)
    if found.skipped:
        text = _("Not on this line, and skipped: {names}.", names=", ".join(found.skipped))
        click.echo(show(text), err=True)
    faults = [note.placed for note in found.errors]
    for question in found.questions.values():
        key = question.key
        choices = (
            join(": ", [f'  --answer "{key}={name}"', text])
            for name, text in question.choices.items()
        )
        faults.append(join("\n", [Note(question.place, question.text).placed, *choices]))
    if faults:
        raise BlokpostError(join("\n", (join(", ", [file, fault]) for fault in faults)))
    if not found.runs:
        raise FileError(file, _("has no train that runs between two posts of this line"))


def _write(
    line: Line, shelf: Shelf, post: str | None, day: date | None, output: Path, language: str
) -> None:
    from forms import timetable_template, working_timetable

    if post and day:
        found = line.known(post)
        document = working_timetable.render(line, found, shelf.runs(), day, language)
    else:
        document = timetable_template.render(line, language)
    with write_document(output) as file:
        file.write(document)
