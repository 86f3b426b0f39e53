"""The `blokpost` command."""

import io
import sys
from typing import Any

import click

from blokpost import __version__
from blokpost.errors import BlokpostError
from ui.commands.export import export
from ui.commands.form import chart, form
from ui.commands.replay import replay
from ui.language import show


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


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="Blokpost")
def main() -> None:
    """A train register for the Belgian telephone block."""


for command in (replay, export, form, chart):
    main.add_command(command)
