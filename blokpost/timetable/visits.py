"""A file's trains by its own stations' names, before there is a line."""

from __future__ import annotations

from typing import NamedTuple


class Visit(NamedTuple):
    """The times are as in a `Call`."""

    station: str
    arrival: int
    departure: int
    track: str = ""


# One train's visits, in the order in which it runs.
Way = list[Visit]
