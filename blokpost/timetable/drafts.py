"""A train as a table has it, before anything is known to be right."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from blokpost.timetable.report import Place


class Cell(NamedTuple):
    value: object
    place: Place


class Stop(NamedTuple):
    """One cell that should hold a time."""

    station: str
    # "arrival", "departure", or "" if the table does not say.
    side: str
    time: Cell
    track: str = ""


@dataclass
class Draft:
    number: Cell
    # The titles above it, from the sheet's name down.
    titles: tuple[Cell, ...]
    stops: list[Stop] = field(default_factory=list)
    days: list[Cell] = field(default_factory=list)
    notes: list[Cell] = field(default_factory=list)
    destination: Cell | None = None
    # Its stops are listed down the page, whichever way it runs.
    printed: bool = False
    # A row of the head says "pm", or its days are rows with crosses.
    afternoon: bool = False
    crossed: bool = False
    # Something in its rows could not be placed.
    spoilt: bool = False
    # Its table has no train numbers, so it is given one.
    unnumbered: bool = False
    # From a planning program, which lists shunting and local duties among the trains.
    planned: bool = False
