"""The commands of an exercise on several computers: `instruct` and `join`."""

from __future__ import annotations

from contextlib import closing
from pathlib import Path

import click

from blokpost.errors import InputError
from blokpost.text import _
from ui.commands.options import PATH, language_option
from ui.commands.running import until_stopped
from ui.starting import start


@click.command()
@click.argument("name", metavar="[EXERCISE]", required=False)
@click.option("--data", type=PATH, help="A new folder; without EXERCISE, the one to go on with.")
@click.option("--listen", default="", help="This computer's address, if it has several.")
@click.option("--headless", is_flag=True, help="Read commands from standard input; print JSON.")
@language_option
def instruct(
    name: str | None, data: Path | None, listen: str, headless: bool, chosen: str | None
) -> None:
    """Lead an exercise that trainees join. EXERCISE is a built-in one, or a file."""
    from blokpost.practice.exercises import load_exercise

    exercise = load_exercise(name) if name else None
    if not headless:
        start(chosen, lambda launcher: launcher.instruct(exercise, data, listen))
        return
    if not data:
        raise InputError(
            _("Write it as: {words}", words="instruct [EXERCISE] --data DIR --headless")
        )
    from blokpost.practice.instructor import Instructor
    from ui.commands.training_console import lead

    with Instructor(data, exercise, listen) as instructor, until_stopped():
        lead(instructor)


@click.command()
@click.argument("code", default="")
@click.option("--post", default="", help="The post to take.")
@click.option("--host", default="", help="The instructor's address, if he is on another network.")
@click.option("--headless", is_flag=True, help="Read actions from standard input; print JSON.")
@language_option
def join(code: str, post: str, host: str, headless: bool, chosen: str | None) -> None:
    """Take a post in an instructor's exercise."""
    if not headless:
        start(chosen, lambda launcher: launcher.join(code, post, host))
        return
    if not (code and post):
        raise InputError(_("Write it as: {words}", words="join CODE --post ID --headless"))
    import secrets

    from blokpost.practice.trainee import Caller, Trainee
    from ui.commands.training_console import take_part

    with (
        closing(Caller(code, secrets.token_hex(8), host)) as caller,
        closing(Trainee(caller, post)) as trainee,
        until_stopped(),
    ):
        take_part(trainee)
