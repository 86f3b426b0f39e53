"""`blokpost form`, `blokpost chart` and `blokpost book`."""

import json
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from blokpost.errors import FileError
from blokpost.files import parse_toml, read_text, write_document
from blokpost.text import _, join
from ui.commands.options import PATH, language_option, output_option

if TYPE_CHECKING:
    from blokpost.orders.fields import Form


@click.command()
@click.argument("kind")
@click.argument("data", type=PATH, required=False)
@click.option("--blank", is_flag=True, help="Leave it empty, but for what a cabinet's stock shows.")
@click.option("--stock", is_flag=True, help="A sheet of blank S421 or S422-phone, with cut marks.")
@click.option("--line", "line_file", type=PATH, help="For cabinet and closed-box: the line file.")
@click.option("--post", help="With --line: the post that the paper is for.")
@click.option("--signal", help="For cabinet: whose cabinet it is.")
@output_option
@language_option
def form(
    kind: str,
    data: Path | None,
    blank: bool,
    stock: bool,
    line_file: Path | None,
    post: str | None,
    signal: str | None,
    output: Path,
    chosen: str | None,
) -> None:
    """Write a form as a PDF, from DATA in JSON or TOML.

    KIND is S421, S422, S422-phone, S422-trilingual, S378, S379, S381, slip, diversion, E286, E374,
    E375, E376, E377, BefehlA, BefehlB, BefehlC or M361, or a combination such as S421+S379 or
    S422+S378+S379+S380. KIND cabinet is the label and booklets of a signal's telephone cabinet,
    and closed-box the notice on an unstaffed post.
    """
    from blokpost.orders import find_form
    from blokpost.orders.fields import clean, describe
    from blokpost.orders.signs import CABINET, SIGNS
    from forms.printing import render, render_sign, render_stock

    sign = SIGNS.get(kind.lower())
    spec, parts = (sign, {}) if sign else find_form(kind)
    if (line_file and not sign) or (signal and sign is not CABINET):
        raise click.UsageError("--line is for cabinet and closed-box, and --signal for cabinet.")
    if bool(line_file) != bool(post):
        raise click.UsageError("Give --line and --post together.")
    if data is None and not blank and not stock and not line_file:
        raise click.UsageError("Give a DATA file, or --blank for an empty form.")
    given = {**(_read(data) if data else {}), **parts, **({"signal": signal} if signal else {})}
    if line_file and post:
        given = _from_line(line_file, post, spec, given)
    values, problems = clean(spec, given, blank or (stock and not sign))
    if problems:
        causes = (_("{cause} ({rule})", cause=describe(spec, p), rule=p.rule) for p in problems)
        raise FileError(data or kind, join("\n  ", causes))
    if sign:
        pdf = render_sign(sign.kind, values)
    else:
        pdf = render_stock(spec.kind, values) if stock else render(spec.kind, values, blank).pdf
    with write_document(output) as file:
        file.write(pdf)


def _from_line(path: Path, typed: str, sign: "Form", given: dict[str, Any]) -> dict[str, Any]:
    """What was given, and under it what the line file knows."""
    from blokpost.line.reading import load_line
    from blokpost.orders import signs
    from blokpost.orders.fields import clean

    line, values = load_line(path), clean(sign, given)[0]
    if not (post := line.find(typed)):
        cause = _("there is no post “{post}”. There are: {posts}.")
        raise FileError(path, cause.fill(post=typed, posts=", ".join(line.posts)))
    known = signs.suggested(line, post, sign, values)
    if sign is signs.CABINET and "booklets" not in known and "booklets" not in given:
        cause = _("name a signal that has a telephone cabinet: {signals}")
        raise FileError(path, cause.fill(signals=", ".join(signs.stop_signals(line, post)) or "—"))
    return {key: value for key, value in known.items() if key not in values} | given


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
