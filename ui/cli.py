"""The parser of the `blokpost` command. `starting.py` does the usual starts without it."""

import io
import sys
from typing import Any

import click

from blokpost import __version__
from blokpost.errors import BlokpostError
from ui import diagnostics, starting
from ui.commands import (
    care,
    debrief,
    export,
    form,
    linking,
    publishing,
    replay,
    running,
    sheets,
    timetable,
    training,
)
from ui.commands.language import show
from ui.commands.options import language_option


class Commands(click.Group):
    def invoke(self, context: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):  # a Windows console may lack an arrow
                stream.reconfigure(errors="backslashreplace")
        try:
            return super().invoke(context)
        except BlokpostError as error:
            click.echo(f"blokpost: {show(error.text)}", err=True)
            context.exit(2)
        except (click.ClickException, click.exceptions.Exit, click.Abort, BrokenPipeError):
            raise
        except Exception:
            diagnostics.log_unexpected()
            click.echo(f"blokpost: {show(diagnostics.calm_words())}", err=True)
            context.exit(70)


@click.group(
    cls=Commands,
    invoke_without_command=True,
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="Blokpost")
@language_option
@click.pass_context
def main(context: click.Context, chosen: str | None) -> None:
    """A train register for the Belgian telephone block.

    Without a command it opens this workstation's post or, the first time, the set-up.
    """
    if context.invoked_subcommand is None:
        starting.open_workstation(chosen)


for command in (
    running.demo,
    running.run,
    running.practice,
    training.instruct,
    training.join,
    debrief.debrief,
    running.setup,
    replay.replay,
    export.export,
    export.dossier,
    sheets.sheet,
    sheets.hours,
    timetable.timetable,
    form.form,
    form.chart,
    form.book,
    care.verify,
    care.compare,
    care.backup,
    care.restore,
    care.reset_staff,
    publishing.parcel,
    linking.keygen,
    linking.pair,
):
    main.add_command(command)
