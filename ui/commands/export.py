"""`blokpost export` and `blokpost dossier`."""

from datetime import date
from pathlib import Path

import click

from ui.commands.options import (
    PATH,
    as_date,
    data_option,
    language_option,
    output_option,
    post_option,
)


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
@post_option
@output_option
@language_option
def export(
    data: Path,
    first: date,
    last: date | None,
    kind: str | None,
    post: str | None,
    output: Path,
    chosen: str | None,
) -> None:
    """Write the daily log of a post or, from a chief's desk, of the whole line."""
    from blokpost.watch.archive import books_in
    from forms import log

    kind = kind or output.suffix.lower().removeprefix(".")
    if kind not in log.FORMATS:
        raise click.UsageError("Give --format, or a file name that ends in a known format.")
    log.export(books_in(data, post) if post else data, first, kind, output, last, chosen or "nl")


@click.command()
@data_option
@click.option("--date", "first", required=True, callback=as_date, help="The day, as YYYY-MM-DD.")
@click.option("--until", "last", callback=as_date, help="The last day.")
@click.option("--from", "start", default="0:00", help="The time on the first day.")
@click.option("--to", "end", help="The time on the last day.")
@click.option("--train", default="", help="Only this train, and what concerned all while it ran.")
@click.option("--line", "line_file", type=PATH, help="With a post's folder: its line file.")
@output_option
@language_option
def dossier(
    data: Path,
    first: date,
    last: date | None,
    start: str,
    end: str | None,
    train: str,
    line_file: Path | None,
    output: Path,
    chosen: str | None,
) -> None:
    """Write the PDF dossier of an incident, from a chief's desk, one post or a replay."""
    from blokpost.line.reading import load_line
    from blokpost.times import parse_time
    from blokpost.timetable.course import planned_at
    from blokpost.watch.archive import Archive
    from blokpost.watch.record import line_in
    from forms import dossier

    archive = Archive(data)
    line = load_line(line_file) if line_file else line_in(data)
    since, until = parse_time(start), parse_time(end or "23:59")
    subject = dossier.Subject(
        planned_at(first, since[0] * 60 + since[1], line.timezone),
        planned_at(last or first, until[0] * 60 + until[1] + 1, line.timezone),
        train.strip().upper(),
    )
    dossier.export(line, data, subject, archive.runs(), output, chosen or "nl")
