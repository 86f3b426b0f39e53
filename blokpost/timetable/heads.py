"""The rows at the head of a printed table: what each says of the train in its column."""

from __future__ import annotations

import re
from datetime import date

from blokpost.timetable.by_rows import TICKED, UNTICKED, WEEK
from blokpost.timetable.cells import fold, squeezed
from blokpost.timetable.days import EXCEPT, MONTH, Context
from blokpost.timetable.drafts import Cell, Draft
from blokpost.timetable.names import meaning
from blokpost.timetable.titles import days_in

# Before a place these name an end of the run, and before a date an end of its period.
SINCE, UNTIL = ("van", "de", "from"), ("tot", "tm", "totenmet", "a", "to", "jusquau")
DATED = re.compile(rf"\d[-/.]\d|\d ?(?:er|st|nd|rd|th)? (?:{MONTH})|(?:{MONTH}) \d")
# What could be days, but is as likely a class of carriage or a driver's name.
WEAK = re.compile(rf"[\d ,-]+|{MONTH}")
NO_DAY = "—"


def is_heading(label: object) -> bool:
    return meaning(label) in ("days", "destination", "notes", "since", "until")


def key_of(label: object, value: object, context: Context) -> str:
    """What `add` takes, or "" for a cell that says nothing about the train's running."""
    key, word, text = meaning(label), squeezed(label), fold(value)
    if isinstance(value, date) or DATED.search(text):
        key = "since" if word in SINCE else "until" if word in UNTIL else key
    if key in ("days", "destination", "notes", "since", "until"):
        return key
    if word in WEEK and text in TICKED + UNTICKED:
        return "weekday"
    if squeezed(value) in ("am", "pm"):
        return "half"
    if EXCEPT.search(fold(label)):
        return "except"
    if word and WEAK.fullmatch(text):
        return ""
    return "days" if days_in(value, context) else "notes"


def add(draft: Draft, key: str, cell: Cell, label: object) -> None:
    latest = str(draft.days[-1].value) if draft.days else ""
    if key == "destination":
        draft.destination = cell
    elif key == "half":
        draft.afternoon = squeezed(cell.value) == "pm"
    elif key == "notes":
        draft.notes.append(cell)
    elif key == "weekday":
        earlier = draft.days.pop().value if draft.crossed else NO_DAY
        ticked = str(label) if earlier == NO_DAY else f"{earlier}, {label}"
        draft.days.append(Cell(ticked if fold(cell.value) in TICKED else earlier, cell.place))
        draft.crossed = True
    elif key == "until" and latest.startswith("from "):
        draft.days[-1] = Cell(f"{latest[5:]} - {cell.value}", cell.place)
    else:
        lead = {"since": "from ", "until": "until ", "except": "not "}.get(key)
        draft.days.append(Cell(f"{lead}{cell.value}", cell.place) if lead else cell)
