"""What a column of a table by rows is, where its heading does not tell. In doubt, he is asked."""

from __future__ import annotations

import re
from itertools import pairwise

from blokpost.text import Text, _, join
from blokpost.timetable import cells
from blokpost.timetable.by_rows import Column, Table
from blokpost.timetable.names import Stations
from blokpost.timetable.report import Import

UNUSED = "none"
MEASURE = re.compile(r"\b(?:km|miles?|afstand|distance|prijs|prix|price|duur|duree|duration)\b")


def settle(table: Table, end: int, stations: Stations, found: Import) -> None:
    """`end` is the first row that is no longer the table's."""
    sheet = table.sheet
    # A title between the rows is no part of a column.
    body = [y for y in range(table.bottom + 1, end) if len(sheet.filled(y, copies=False)) > 1]
    timed: dict[int, int] = {}
    headings = {column.x: cells.fold(column.heading) for column in table.columns}
    for x, cell in (pair for y in body for pair in sheet.filled(y, copies=False).items()):
        # Under no heading, whatever could be a time is taken for one.
        loose = x not in headings and (cells.is_time(cell) or re.fullmatch(r"\d{3,4}", str(cell)))
        if (loose or cells.is_clock_time(cell)) and not MEASURE.search(headings.get(x, "")):
            timed[x] = timed.get(x, 0) + 1
    _find_numbers(table, body, found)
    _add_unheaded(table, timed, stations, found)
    posts: dict[str, Text] = {
        post: join("", [stations.line.name_of(post)]) for post in stations.line.posts
    }
    for column in table.columns:
        if column.x in timed and column.key not in table.used:
            sides = {"arrival": _("the arrival"), "departure": _("the departure")}
            free = {side: text for side, text in sides.items() if not table.of(side)}
            text = _("This column holds times. What are they?")
            answer = _ask(table, column, text, free if table.of("post") else posts, found)
            if answer and table.of("post"):
                column.key = answer
            elif answer:
                column.key, column.station = "station", stations.line.name_of(answer)
    if table.of("station") and not table.of("post"):
        _place_tracks(table, posts, stations, found)


def _ask(table: Table, column: Column, text: Text, choices: dict[str, Text], found: Import) -> str:
    place = table.sheet.place(table.top, column.x)
    name = cells.squeezed(column.heading)[:30]
    if not name:
        # By its neighbour too, since the next sheet may run the other way.
        name = f"{cells.squeezed(table.sheet.cell(table.top, column.x - 1))[:30]}+{column.x + 1}"
    answer = found.ask(f"column:{name}", place, text, choices | {UNUSED: _("leave it out")})
    return "" if answer == UNUSED else answer


def _find_numbers(table: Table, body: list[int], found: Import) -> None:
    sheet, first = table.sheet, table.of("train")[0]
    if any(sheet.cell(y, column.x) is not None for y in body for column in table.of("train")):
        return
    likely = {
        cells.squeezed(column.heading)[:30]: column
        for column in table.columns
        if not column.key and any(cells.is_train(sheet.cell(y, column.x)) for y in body[:1])
    }
    answer = UNUSED
    if likely:
        choices = {name: join("", [str(column.heading)]) for name, column in likely.items()}
        choices |= {} if table.of("post") else {UNUSED: _("none: number the trains from 1")}
        text = _("Which column holds the train numbers?")
        answer = found.ask(f"numbers:{'+'.join(likely)}", sheet.place(table.top), text, choices)
    if chosen := likely.get(answer or next(iter(likely))):
        table.columns.remove(first)
        chosen.key = "train"
    table.numbered = bool(chosen or table.of("post"))


def _add_unheaded(table: Table, timed: dict[int, int], stations: Stations, found: Import) -> None:
    """A heading that was merged over arrival and departure stands over the first of them only."""
    known = {column.x: column for column in table.columns}
    bare = sorted(timed.keys() - known.keys())
    halves = [x for x in bare if x - 1 in known and known[x - 1].key == "station"]
    for x in bare:
        column = Column(x, None, "")
        if x in halves and (len(halves) > 1 or _are_neighbours(known, x, stations)):
            column.key, column.station = "station", known[x - 1].station
            text = _("this column has no heading, and is read as {post} too", post=column.station)
            found.remark(table.sheet.place(table.top, x), text)
        # One time past the last heading is a slip in its row, and is reported there.
        if column.key or x < max(known) or timed[x] > 1:
            table.columns.append(column)
    table.columns.sort(key=lambda column: column.x)


def _are_neighbours(known: dict[int, Column], x: int, stations: Stations) -> bool:
    """Whether no post is missing between the columns on either side."""
    if x + 1 not in known or known[x + 1].key not in ("station", "track"):
        return False
    one, other = (stations.post(known[n].station) for n in (x - 1, x + 1))
    return not (one and other) or len(stations.line.path(one, other)) <= 2


def _place_tracks(table: Table, posts: dict[str, Text], stations: Stations, found: Import) -> None:
    """A track follows its station's times. A single one before or after them all may be any's."""
    first, last = (table.of("station")[nth].x for nth in (0, -1))
    tracks = table.of("track")
    for before, column in pairwise(table.columns):
        if column.key != "track" or column.station:
            continue
        if before.key == "station" and tracks[0].x > first and tracks[0].x < last:
            column.station = before.station
        elif len(tracks) > 1:
            column.key = ""
        elif post := _ask(table, column, _("At which post are these tracks?"), posts, found):
            column.station = stations.line.name_of(post)
