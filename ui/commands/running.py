"""The commands that run posts: `demo`, `run`, `practice` and `setup`."""

from __future__ import annotations

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

import click

from blokpost import samples
from blokpost.books.settings import load_settings
from blokpost.errors import BlokpostError
from blokpost.practice import NAMES
from blokpost.text import _
from blokpost.workstation.home import Workstation, home
from ui import diagnostics
from ui.commands.language import show
from ui.commands.options import PATH, data_option, language_option
from ui.starting import open_post, start

if TYPE_CHECKING:
    from blokpost.line.model import Line
    from ui.commands.terminal import Terminal


@contextmanager
def until_stopped() -> Iterator[None]:
    """Ctrl+C and SIGTERM both end the work quietly, and let it clean up."""
    signal.signal(signal.SIGTERM, lambda *arguments: sys.exit())
    with suppress(KeyboardInterrupt):
        yield


@click.command()
@click.argument("line_file", metavar="LINE", type=PATH)
@click.option("--post", required=True, help="The post's id in the line file.")
@data_option
@click.option("--headless", is_flag=True, help="Read actions from standard input; print JSON.")
@click.option("--listen", default="", help="HOST:PORT to listen on, if not the post's own address.")
@click.option("--exercise", is_flag=True, help="Mark new books as an exercise.")
@click.option("--tile", type=(int, click.IntRange(1)), hidden=True)
@language_option
def run(
    line_file: Path,
    post: str,
    data: Path,
    headless: bool,
    listen: str,
    exercise: bool,
    tile: tuple[int, int] | None,
    chosen: str | None,
) -> None:
    """Work one post, or run the chief's desk."""
    if not headless:
        place = Workstation(str(line_file), post, str(data))
        if tile:
            from ui.commands.terminal import take_input

            threading.Thread(target=_end_with_the_demo, args=[take_input()], daemon=True).start()
        open_post(place, chosen, listen, exercise, tile)
        return
    with until_stopped():
        _run_headless(Workstation(str(line_file), post, str(data)), listen, exercise, chosen)


def _run_headless(place: Workstation, listen: str, exercise: bool, language: str | None) -> None:
    """Until the input ends. It stops for a line that is accepted, and opens again with it."""
    from blokpost.line.reading import load_line
    from blokpost.post import STORAGE
    from blokpost.replacement import put_back
    from blokpost.rules.railway.scene import Refusal
    from blokpost.rules.resolve.draft import INPUT
    from ui.commands.offered_line import Accepted, answer
    from ui.commands.returning import Fetched
    from ui.commands.terminal import Terminal

    terminal, data = Terminal(None), Path(place.data)
    owed: list[Refusal | None] = []
    while True:
        line = load_line(place.line)
        try:
            with (
                _desk(line, data, listen, language, terminal)
                if line.is_watch(place.post)
                else _post(line, place.post, data, listen, exercise, language, terminal)
            ) as work:
                if owed:
                    answer(owed.pop())
                return work()
        except Fetched:
            try:
                put_back(data)
                owed.append(None)
            except BlokpostError as error:
                owed.append(Refusal(STORAGE, error.text))
        except Accepted as accepted:
            from blokpost.workstation.installing import adopt

            try:
                adopt(accepted.text, place)
                owed.append(None)
            except BlokpostError as error:
                owed.append(Refusal(INPUT, error.text))


@contextmanager
def _post(
    line: Line,
    post: str,
    data: Path,
    listen: str,
    exercise: bool,
    language: str | None,
    terminal: Terminal,
) -> Iterator[Callable[[], None]]:
    from blokpost.station import Station
    from ui.commands.console import Console
    from ui.housekeeping import Housekeeping

    with Station.open(line, post, data, listen, exercise) as station:
        diagnostics.start_log(data)
        station.post.courier.language = language or station.post.courier.language
        chores = Housekeeping(station.post, load_settings(data))
        terminal.serve(station.transport)
        try:
            yield Console(station, chores, terminal).run
        finally:
            chores.wait()


@contextmanager
def _desk(
    line: Line, data: Path, listen: str, language: str | None, terminal: Terminal
) -> Iterator[Callable[[], None]]:
    from blokpost.watch.watcher import Watcher
    from ui.commands.watching import watch
    from ui.watch.chores import Chores

    with Watcher(line, data, listen) as watcher:
        diagnostics.start_log(data)
        settings = load_settings(data)
        chores = Chores(watcher, settings, lambda: language or settings.language or "nl")
        terminal.serve(watcher.transport)
        try:
            yield lambda: watch(watcher, chores, terminal)
        finally:
            chores.wait()


def _end_with_the_demo(pipe: int) -> None:
    """Its pipe closes however it ends. On Windows it is given no chance to tell its posts."""
    with suppress(OSError):
        os.read(pipe, 1)
        signal.raise_signal(signal.SIGTERM)


@click.command()
@click.argument(
    "name", type=click.Choice(samples.NAMES, case_sensitive=False), default=samples.DEFAULT
)
@click.option("--list", "listing", is_flag=True, help="Say what each sample line shows.")
@click.option("--data", type=PATH, help="Where the demo keeps its books.")
@click.option("--fresh", is_flag=True, help="Throw the demo's books away first.")
@click.option("--separate", is_flag=True, help="A program and a window for each post.")
@language_option
def demo(
    name: str, listing: bool, data: Path | None, fresh: bool, separate: bool, chosen: str | None
) -> None:
    """Work every post of a sample line, in one window."""
    if listing:
        for sample in samples.NAMES:
            click.echo(f"{sample:13}{samples.text_of(sample).splitlines()[0].lstrip('# ')}")
        return
    diagnostics.require_screen()
    folder = data or home() / "demo" / name
    click.echo(show(_("The demo keeps its books in {folder}.", folder=folder)))
    if separate:
        _run_separately(name, folder, chosen, fresh)
    else:
        start(chosen, lambda launcher: launcher.show_demo(name, folder, fresh))


def _run_separately(name: str, folder: Path, language: str | None, fresh: bool) -> None:
    from ui.demo.posts import start as start_posts

    posts = start_posts(name, folder, language, fresh)
    try:
        with until_stopped():
            sys.exit(max(0, *(post.wait() for post in posts)))
    finally:
        for post in posts:
            post.terminate()
        for post in posts:
            post.wait()


@click.command()
@click.argument("name", metavar=f"[{'|'.join(NAMES)}|FILE]", default=NAMES[0])
@language_option
def practice(name: str, chosen: str | None) -> None:
    """Practise at one post, between simulated neighbours."""
    name = name.lower() if name.lower() in NAMES else name
    start(chosen, lambda launcher: launcher.practise(name))


@click.command()
@language_option
def setup(chosen: str | None) -> None:
    """Choose this workstation's line and post again."""
    start(chosen, lambda launcher: launcher.set_up())
