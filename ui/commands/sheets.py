"""`blokpost sheet` and `blokpost hours`."""

from datetime import date
from pathlib import Path

import click

from ui.commands.options import PATH, as_date, data_option, language_option, output_option

line_option = click.option(
    "--line", "line_file", type=PATH, help="The line file, if the folder has none."
)


@click.command()
@data_option
@click.option("--date", "day", callback=as_date, help="The day, as YYYY-MM-DD. By default today.")
@line_option
@output_option
@language_option
def sheet(
    data: Path, day: date | None, line_file: Path | None, output: Path, chosen: str | None
) -> None:
    """Write the drivers' PDF of a day: trains, limits, works, faults and notices."""
    from blokpost.clock import SystemClock
    from blokpost.files import write_document
    from blokpost.line.reading import load_line
    from forms import day_sheet

    line = load_line(line_file) if line_file else None
    pdf = day_sheet.render(data, day, SystemClock().now(), chosen or "nl", line)
    with write_document(output) as file:
        file.write(pdf)


@click.command()
@data_option
@click.option("--date", "first", required=True, callback=as_date, help="The day, as YYYY-MM-DD.")
@click.option("--until", "last", callback=as_date, help="The last day, to export a period.")
@click.option(
    "--format",
    "kind",
    type=click.Choice(["xlsx", "csv"], case_sensitive=False),
    help="By default, what the file's name ends in.",
)
@line_option
@output_option
@language_option
def hours(
    data: Path,
    first: date,
    last: date | None,
    kind: str | None,
    line_file: Path | None,
    output: Path,
    chosen: str | None,
) -> None:
    """Write the hours on duty of each person and post to a spreadsheet."""
    from blokpost.clock import SystemClock
    from blokpost.line.reading import load_line
    from forms.hours import FORMATS, export

    kind = kind or output.suffix.lower().removeprefix(".")
    if kind not in FORMATS:
        raise click.UsageError("Give --format, or a file name that ends in .xlsx or .csv.")
    line = load_line(line_file) if line_file else None
    export(data, first, last or first, kind, output, SystemClock().now(), chosen or "nl", line)
