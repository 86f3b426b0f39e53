"""`blokpost parcel`, and the publications as JSON."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from blokpost.errors import InputError
from blokpost.text import _
from ui.commands.language import show
from ui.commands.options import PATH, data_option, language_option

if TYPE_CHECKING:
    from blokpost.noticeboard.board import Board


def publications(board: Board, speaks: Mapping[str, int]) -> list[dict[str, Any]]:
    from blokpost.views.publishing import rows

    return [
        {
            "kind": (cover := row.posting.pinned.cover).kind,
            "subject": cover.subject,
            "version": cover.version,
            "by": cover.by,
            "title": show(row.posting.title),
            "text": row.posting.text,
            "posts": {post: delivery.state for post, delivery in row.posts.items()},
            "read": sorted(row.readers),
        }
        for row in rows(board, speaks)
    ]


@click.command()
@click.argument("line_file", metavar="LINE", type=PATH)
@click.option("--post", required=True, help="This computer's id in the line file.")
@data_option
@click.option("-o", "--output", type=PATH, help="Save all publications in this file.")
@click.option("--take", "taken", type=PATH, help="Take the publications from this file.")
@click.option("--fingerprint", default="", help="Of a publisher whose key the line file lacks.")
@language_option
def parcel(
    line_file: Path,
    post: str,
    data: Path,
    output: Path | None,
    taken: Path | None,
    fingerprint: str,
    chosen: str | None,
) -> None:
    """Carry the chief's publications to a post without a link, as a file.

    To take them, stop the post. They come into force when it starts.
    """
    from blokpost.books.store import locked
    from blokpost.clock import SystemClock
    from blokpost.files import make_folder
    from blokpost.line.reading import load_line
    from blokpost.noticeboard import FILE_NAME, parcel
    from blokpost.noticeboard.board import Board

    if bool(output) == bool(taken):
        raise click.UsageError("Give either -o or --take.")
    if not (member := (line := load_line(line_file)).member(post)):
        raise InputError(_("There is no post “{id}” on this line.", id=post))
    if output:
        if not (data / FILE_NAME).exists():
            raise InputError(_("Nothing has been published."))
        with closing(Board(line, member.id, data, SystemClock())) as board:
            parcel.save(board, output)
        return
    assert taken
    make_folder(data)
    with locked(data), closing(Board(line, member.id, data, SystemClock())) as board:
        delivery = parcel.take(board, taken, fingerprint)
    click.echo(show(_("Publications taken: {count}.", count=delivery.taken)))
    for by, digits in delivery.strangers.items():
        text = _("Ask {post} to read out its fingerprint. If it is {digits}, give that.")
        raise InputError(text.fill(post=line.name_of(by), digits=digits))
    for cover, cause in delivery.refused:
        text = _("A publication in the name of {post} was refused: {cause}.")
        raise InputError(text.fill(post=line.name_of(cover.by), cause=cause))
