"""Options that several commands share."""

from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Any

import click

from blokpost.errors import InputError
from blokpost.text import LANGUAGES
from blokpost.times import parse_date
from ui.commands import language

PATH = click.Path(path_type=Path, readable=False)
Decorator = Callable[[Any], Any]


def _use_language(context: click.Context, option: click.Parameter, value: str | None) -> str | None:
    if value:
        language.use(value)
    return value or context.find_root().params.get("chosen")


def as_date(context: click.Context, option: click.Parameter, value: str | None) -> date | None:
    try:
        return None if value is None else parse_date(value)
    except InputError as error:
        raise click.BadParameter(language.show(error.text)) from None


language_option: Decorator = click.option(
    "--language",
    "chosen",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    is_eager=True,
    callback=_use_language,
    help="Windows and documents are Dutch unless chosen otherwise; the terminal is English.",
)
data_option: Decorator = click.option(
    "--data", required=True, type=PATH, help="The post's data folder."
)
output_option: Decorator = click.option(
    "-o", "--output", required=True, type=PATH, help="The file to write."
)


post_option = click.option("--post", help="With the folder of a chief's desk: whose copy.")
