"""From the command to its first window. The usual starts need no command-line parser."""

from __future__ import annotations

import builtins
import gc
import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

from blokpost.errors import BlokpostError
from blokpost.text import Text
from blokpost.workstation.home import Workstation, load_workstation
from ui import diagnostics
from ui.commands.language import show
from ui.last_resort import show_unseen

if TYPE_CHECKING:
    from ui.launcher import Launcher

# What the parser may take for an option or, on Windows, expand.
FOR_THE_PARSER = re.compile(r"^[-~]|[*?\[$%]")


def main() -> None:
    """The `blokpost` command."""
    if (usual := usual_start(sys.argv[1:])) is None:
        from ui import cli

        cli.main()
        return
    try:
        usual()
    except BlokpostError as error:
        _end(error.text, 2)
    except KeyboardInterrupt:
        sys.exit(1)


def usual_start(arguments: list[str]) -> Callable[[], None] | None:
    """None for all that has to be parsed."""
    if any(name.startswith("_") and name.endswith("_COMPLETE") for name in os.environ):
        return None  # a shell asks how a command goes on
    match arguments:
        case []:
            return open_workstation
        case ["run", line, "--post", post, "--data", data]:
            if not any(map(FOR_THE_PARSER.search, (line, post, data))):
                return partial(open_post, Workstation(str(Path(line)), post, str(Path(data))))
    return None


def open_workstation(language: str | None = None) -> None:
    place = None
    with suppress(BlokpostError, OSError):  # the launcher will say what is wrong
        place = load_workstation()
    start(language, lambda launcher: launcher.start(place), place)


def open_post(
    place: Workstation,
    language: str | None = None,
    listen: str = "",
    exercise: bool = False,
    tile: tuple[int, int] | None = None,
) -> None:
    framed = None if tile else place
    start(language, lambda launcher: launcher.open_post(place, listen, exercise, tile), framed)


def start(
    language: str | None, begin: Callable[[Launcher], object], framed: Workstation | None = None
) -> None:
    """Open windows, and return when the last one closes. `framed` gets its frame drawn first."""
    # What is made while starting stays: looking for garbage in it would only slow the start.
    gc.disable()
    with _shown_if_it_fails(language or "nl"), ExitStack() as stack:
        _load_qt()
        diagnostics.require_screen()
        from ui import app
        from ui.opening import Opening

        frame = Opening(Path(framed.data), language) if framed else None
        try:
            if frame:
                frame.draw()
            from ui.launcher import Launcher

            launcher = stack.enter_context(closing(Launcher(language or "")))
            begin(launcher)
        finally:
            if frame:
                frame.hide()
        if frame:
            frame.drop_keys()
        gc.freeze()
        gc.enable()
        app.run(lambda: launcher.kit)


def _load_qt() -> None:
    """PySide hooks every later import, and reads its source for a `__feature__`. We use none."""
    plain = builtins.__import__
    import_module("PySide6.QtCore")
    builtins.__import__ = plain


@contextmanager
def _shown_if_it_fails(language: str) -> Iterator[None]:
    try:
        yield
    except BlokpostError as error:
        show_unseen(error.text.render(language, syntax=False))
        raise
    except Exception:
        diagnostics.log_unexpected()
        show_unseen(diagnostics.calm_words().render(language))
        _end(diagnostics.calm_words(), 70)


def _end(why: Text, status: int) -> NoReturn:
    import click

    click.echo(f"blokpost: {show(why)}", err=True)
    sys.exit(status)
