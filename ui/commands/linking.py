"""`blokpost keygen` and `blokpost pair`."""

from pathlib import Path

import click

from blokpost.errors import InputError
from blokpost.text import _
from ui.commands.language import show
from ui.commands.options import PATH, data_option, language_option


@click.command()
@data_option
@click.option("--line", "line_file", type=PATH, help="Put the public key in this line file.")
@click.option("--post", help="With --line: this post's id.")
@click.option("--address", help="With --line: HOST:PORT at which the neighbours reach this post.")
@click.option("--replace", is_flag=True, help="Make a new key although there is one.")
@language_option
def keygen(
    data: Path,
    line_file: Path | None,
    post: str | None,
    address: str | None,
    replace: bool,
    chosen: str | None,
) -> None:
    """Make a post's key, or show the one that it has."""
    from blokpost.link import keys, pairing

    if bool(line_file) != bool(post):
        raise click.UsageError("--line and --post go together.")
    if line_file and post:
        card = pairing.enrol(line_file, post, data, address or "", replace)
        key = card.key
    else:
        card, key = None, keys.own_key(data, replace)
    click.echo(f'key = "{key}"')
    click.echo(show(_("Fingerprint: {digits}", digits=pairing.fingerprint(key))))
    if card:
        click.echo(card.code())


@click.command()
@click.argument("line_file", metavar="LINE", type=PATH)
@click.argument("code")
@click.option(
    "--fingerprint", help="The digits that the neighbour read out. Asked for if not given."
)
@language_option
def pair(line_file: Path, code: str, fingerprint: str | None, chosen: str | None) -> None:
    """Put a neighbour's address and key in the line file. CODE is his code or pairing file."""
    from blokpost.files import read_text
    from blokpost.link import pairing

    card = pairing.read_code(code if "blokpost~" in code.lower() else read_text(Path(code)))
    digits = fingerprint or click.prompt(
        show(_("Fingerprint that post {post} reads out", post=card.post))
    )
    if "".join(filter(str.isdigit, digits)) != pairing.fingerprint(card.key).replace(" ", ""):
        raise InputError(
            _("The fingerprint differs. Do not use this code: ask the neighbour for it again.")
        )
    pairing.add(line_file, card)
    click.echo(show(_("Post {post} is paired.", post=card.post)))
