"""`blokpost export`."""

from datetime import date
from pathlib import Path

import click

from ui.commands.options import as_date, data_option, language_option, output_option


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
