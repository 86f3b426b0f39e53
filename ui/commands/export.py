"""`blokpost export` and `blokpost timetable`."""

from datetime import date
from pathlib import Path

import click

from blokpost.errors import BlokpostError, FileError
from blokpost.text import _, join
from ui.commands.language import show
from ui.commands.options import PATH, as_date, data_option, language_option, output_option


@click.command()
@data_option
@click.option("--date", "first", required=True, callback=as_date, help="The day, as YYYY-MM-DD.")
@click.option("--until", "last", callback=as_date, help="The last day, to export a period.")
@click.option(
    "--format",
    "kind",
    type=click.Choice(["csv", "pdf", "xlsx", "json"], case_sensitive=False),
    help="By default, what the file's name ends in.",
)
@output_option
@language_option
def export(
    data: Path, first: date, last: date | None, kind: str | None, output: Path, chosen: str | None
) -> None:
    """Write one post's daily log."""
    from forms import log

    kind = kind or output.suffix.lower().removeprefix(".")
    if kind not in log.FORMATS:
        raise click.UsageError("Give --format, or a file name that ends in a known format.")
    log.export(data, first, kind, output, last, chosen or "nl")


@click.command()
@click.argument("line_file", metavar="LINE", type=PATH)
@click.argument("file", type=PATH)
@click.option("--data", type=PATH, help="Import it into this post's data folder.")
@language_option
def timetable(line_file: Path, file: Path, data: Path | None, chosen: str | None) -> None:
    """Read a CSV or XLSX timetable, and print its trains and its wrong rows."""
    from blokpost.line.reading import load_line
    from blokpost.timetable.model import describe_calls, save_timetable
    from blokpost.timetable.reader import read_timetable

    line = load_line(line_file)
    found = read_timetable(file, line)
    for run in found.runs:
        days = "".join(map(str, run.days))
        click.echo(f"{run.train}\t{days}\t{run.destination}\t{describe_calls(line, run)}")
    if found.ignored:
        click.echo(
            show(_("Columns not used: {headings}.", headings=", ".join(found.ignored))), err=True
        )
    if found.errors:
        raise BlokpostError(
            join("\n", (FileError(file, text, nth).text for nth, text in found.errors))
        )
    if data:
        save_timetable(data, found.runs)
