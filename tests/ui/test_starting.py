"""From the command to the desk."""

import pytest

from blokpost.workstation.home import Workstation
from ui import starting


def test_the_usual_starts_need_no_parser():
    assert starting.usual_start([]) is starting.open_workstation
    usual = starting.usual_start(["run", "./line.toml", "--post", "4", "--data", "books/"])
    assert usual.args == (Workstation("line.toml", "4", "books"),)


@pytest.mark.parametrize(
    "typed",
    [
        "--help",
        "run --help --post 4 --data books",
        "run line.toml --post 4 --data ~/books",
        "run line.toml --post 4 --data books --headless",
    ],
)
def test_all_else_is_parsed(typed):
    assert starting.usual_start(typed.split()) is None
