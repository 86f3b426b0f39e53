"""`blokpost form`, `blokpost chart` and `blokpost book`."""

import json
from contextlib import nullcontext
from pathlib import Path
from typing import Any

import click

from blokpost.errors import FileError
from blokpost.files import parse_toml, read_text, write_document
from blokpost.text import _, join
from ui.commands.options import PATH, language_option, output_option


@click.command()
@click.argument("kind")
@click.argument("data", type=PATH, required=False)
@click.option("--blank", is_flag=True, help="Leave it empty, but for what a cabinet's stock shows.")
@click.option("--stock", is_flag=True, help="A sheet of blank S421 or S422-phone, with cut marks.")
@output_option
@language_option
def form(
    kind: str, data: Path | None, blank: bool, stock: bool, output: Path, chosen: str | None
) -> None:
    """Write a form as a PDF, from DATA in JSON or TOML.

    KIND is S421, S422, S422-phone, S422-trilingual, S378, S379, S381, diversion, E286,
    slip, E374, E375, E376, E377, BefehlA, BefehlB, BefehlC or M361, or a combination such as
    S421+S379 or S422+S378+S379+S380.
    """
    from blokpost.orders import find_form
    from blokpost.orders.fields import clean, describe
    from forms.printing import render, render_stock

    spec, parts = find_form(kind)
    if data is None and not blank and not stock:
        raise click.UsageError("Give a DATA file, or --blank for an empty form.")
    values, problems = clean(spec, {**(_read(data) if data else {}), **parts}, blank or stock)
    if problems:
        causes = (_("{cause} ({rule})", cause=describe(spec, p), rule=p.rule) for p in problems)
        raise FileError(data or kind, join("\n  ", causes))
    pdf = render_stock(spec.kind, values) if stock else render(spec.kind, values, blank).pdf
    with write_document(output) as file:
        file.write(pdf)


def _read(path: Path) -> dict[str, Any]:
    text = read_text(path)
    if path.suffix.lower() != ".json" and not text.lstrip().startswith("{"):
        return parse_toml(text, path, parse_float=str)

    def once(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(dict(pairs)) != len(pairs):
            raise FileError(path, _("a key is given twice"))
        return dict(pairs)

    try:
        # A decimal stays as it was written: the distance 16.800 keeps its zeros.
        values = json.loads(text, parse_float=str, object_pairs_hook=once)
    except (ValueError, RecursionError) as error:
        cause = _("this is not valid JSON: {cause}", cause=error)
        raise FileError(path, cause, getattr(error, "lineno", None)) from None
    if not isinstance(values, dict):
        raise FileError(path, _("must hold one object with the form's fields"))
    return values


@click.command()
@output_option
@language_option
def chart(output: Path, chosen: str | None) -> None:
    """Write the wall chart of the announcements as a PDF."""
    from forms.wall_chart import render

    with write_document(output) as file:
        file.write(render(chosen or "nl"))


@click.command()
@click.argument("which", metavar="BOOK")
@click.option(
    "--data", type=PATH, help="A post's data folder: its book goes on from its next line."
)
@click.option("--pages", type=click.IntRange(1, 100), default=4, show_default=True)
@output_option
@language_option
def book(which: str, data: Path | None, pages: int, output: Path, chosen: str | None) -> None:
    """Write a blank V 478 as a PDF. BOOK is a type from A to F, or the number of a post's book."""
    from blokpost.books.reading import Books
    from blokpost.books.store import Store
    from forms.log import blank

    with Store(data, write=False) if data else nullcontext() as store:
        books = Books(store) if store else None
        pdf = blank.render(books, blank.find_book(books, which), chosen or "nl", pages)
    with write_document(output) as file:
        file.write(pdf)
