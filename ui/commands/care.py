"""The commands for evidence and upkeep: `verify`, `compare`, `backup`, `restore`, `reset-staff`."""

from __future__ import annotations

import re
import sys
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

import click

from blokpost.errors import StorageError
from blokpost.text import _
from ui.commands.language import show
from ui.commands.options import PATH, as_date, data_option, language_option, post_option

if TYPE_CHECKING:
    from blokpost.books.lines import BookLine
    from blokpost.books.reading import Books

SIDE = 52


@click.command()
@data_option
@click.option(
    "--head",
    "heads",
    multiple=True,
    help="SEQ:HASH from a daily log, which must be in the journal.",
)
@post_option
@language_option
def verify(data: Path, heads: tuple[str, ...], post: str | None, chosen: str | None) -> None:
    """Check a post's journal. Exit status 1 names the first bad entry."""
    from blokpost.books import verifying
    from blokpost.books.cursors import Head
    from blokpost.books.store import FILE_NAME, Store
    from blokpost.watch.archive import books_in

    data = books_in(data, post)
    found = [
        re.fullmatch(r"([1-9][0-9]{0,14}):([0-9a-f]{64})", head.strip().lower()) for head in heads
    ]
    if not all(found):
        raise click.BadParameter("write it as on the daily log, SEQ:HASH", param_hint="--head")
    try:
        with Store(data, write=False) as store:
            known = tuple(Head(int(head[1]), head[2]) for head in found if head)
            verdict = verifying.verify(store, known, _show_progress, two_processes=True)
    except StorageError as error:
        if not (data.is_file() or (data / FILE_NAME).exists()):
            raise
        click.echo(show(error.text))
        sys.exit(1)
    for note in verdict.notes:
        click.echo(show(note))
    sound = _("All {count} entries are sound. Chain head: {head}")
    click.echo(
        show(
            verdict.fault
            or sound.fill(count=verdict.head.seq, head=f"{verdict.head.seq}:{verdict.head.hash}")
        )
    )
    sys.exit(1 if verdict.fault else 0)


def _show_progress(done: int, total: int) -> None:
    if sys.stderr and sys.stderr.isatty():
        click.echo(
            f"\r{100 * done // total:3} %" if done < total else "\r     \r", err=True, nl=False
        )


@click.command()
@click.argument("folders", metavar="DIR DIR", type=PATH, nargs=-1)
@click.option("--data", multiple=True, type=PATH, help="Another way to give each DIR.")
@click.option("--date", "day", callback=as_date, help="Only this day.")
@click.option("--all", "everything", is_flag=True, help="Also list the lines that agree.")
@language_option
def compare(
    folders: tuple[Path, ...],
    data: tuple[Path, ...],
    day: date | None,
    everything: bool,
    chosen: str | None,
) -> None:
    """Lay two posts' records side by side. Exit status 1 if they differ."""
    from blokpost.books import comparing
    from blokpost.books.reading import Books
    from blokpost.books.store import Store

    if len(both := (*data, *folders)) != 2:
        raise click.UsageError("Give the data folders of two posts.")
    with Store(both[0], write=False) as left, Store(both[1], write=False) as right:
        one, other = Books(left), Books(right)
        if one.setup.post == other.setup.post:
            raise click.UsageError(f"Both folders are of post {one.setup.post}.")
        pairs = comparing.pairs(one, other)
        faults = list(comparing.witness_faults(one, other))
    pairs = [
        p
        for p in pairs
        if not day or any(line and one.moment(line.written).date() == day for line in p)
    ]
    differing = sum(pair.differs for pair in pairs)
    if differing or everything:
        click.echo(f"{one.setup.post_name:{SIDE}}   {other.setup.post_name}")
    for pair in pairs:
        if everything or pair.differs:
            click.echo(
                f"{_side(one, pair.one):{SIDE}} {'≠' if pair.differs else '='} "
                f"{_side(other, pair.other)}"
            )
    for fault in faults:
        click.echo(show(fault))
    click.echo(
        show(
            _(
                "{count} exchange(s) compared, {differing} differ.",
                count=len(pairs),
                differing=differing,
            )
        )
    )
    sys.exit(1 if differing or faults else 0)


def _side(books: Books, line: BookLine | None) -> str:
    if line is None:
        return show(_("no such line"))
    cells = ("" if cell is None else str(cell) for cell in books.cells(line))
    about = " ".join(filter(None, (line.subject, line.text)))
    return f"{books.moment(line.at):%d/%m/%Y} {'|'.join(cells)} {about}".rstrip()


@click.command()
@data_option
@click.option("-o", "--output", "--to", type=PATH, help="A folder, or a new .sqlite file.")
@post_option
@language_option
def backup(data: Path, output: Path | None, post: str | None, chosen: str | None) -> None:
    """Copy a post's books, also while it runs. Prints the backup's name."""
    from blokpost import care
    from blokpost.watch.archive import Archive, books_in

    books, archive = books_in(data, post), Archive(data)
    click.echo(care.back_up(books, output or (data / "backups" if post else None)))
    if post:
        facts = archive.facts(books.parent.name)
        for finding in facts.findings:
            click.echo(show(archive.describe(archive.line(), facts.post, finding)), err=True)


@click.command()
@click.argument("file", type=PATH)
@data_option
@language_option
def restore(file: Path, data: Path, chosen: str | None) -> None:
    """Put a backup in place. The post must be stopped."""
    from blokpost import care

    if aside := care.restore(file, data):
        click.echo(show(_("The file that was there is kept in {folder}.", folder=aside)))
    click.echo(
        show(
            _(
                "Restored. Every section is in dispute until you and its other post have "
                "agreed on it."
            )
        )
    )


@click.command("reset-staff")
@data_option
@language_option
def reset_staff(data: Path, chosen: str | None) -> None:
    """Empty the list of staff, when no chief knows his PIN. The post must be stopped."""
    from blokpost import care

    care.reset_staff(data)
    click.echo(show(_("The list of staff is empty. The journal records this.")))
