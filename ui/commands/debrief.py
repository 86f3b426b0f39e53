"""`blokpost debrief`."""

from pathlib import Path

import click

from ui.commands.options import PATH, language_option


@click.command()
@click.argument("folder", type=PATH)
@click.option("--out", required=True, type=PATH, help="The folder to write the PDFs in.")
@language_option
def debrief(folder: Path, out: Path, chosen: str | None) -> None:
    """Write a PDF for each trainee of the exercise in an instructor's FOLDER."""
    from blokpost.practice.debrief import ended
    from forms.debrief import export

    with ended(folder) as session:
        for path in export(session, out, chosen or "nl"):
            click.echo(path)
