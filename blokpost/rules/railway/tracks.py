"""Pieces of the real railway, and the names that two posts give them.

Between two posts a track goes by its *rail*: "4>5" is the one of two on which trains normally run
from 4 to 5, and "4=5" is every track between them. A `Track` is one piece of that, whoever works
its ends. A path is a set of them.
"""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from blokpost.line.model import Line, PostKind

# In the place of a track's name: both tracks of a double line, and every track at this post.
ALL_TRACKS = "all"
WHOLE_POST = "*"


class Track(NamedTuple):
    """A rail between two adjacent posts or, with `post`, a track at that post."""

    name: str
    post: str = ""


Path = frozenset[Track]


def rails_between(line: Line, rear: str, ahead: str, both: bool) -> list[Track]:
    if line.neighbours(rear)[ahead].tracks == 1:
        return [Track("=".join(sorted((rear, ahead))))]
    return [Track(f"{rear}>{ahead}"), *[Track(f"{ahead}>{rear}")] * both]


def running_line(line: Line, post: str, side: str, inward: bool) -> Track:
    """The line at a post by which trains leave towards one side or, `inward`, come from there."""
    if line.posts[post].kind == PostKind.INTERMEDIATE:
        return Track("through", post)
    [rail] = rails_between(line, *((side, post) if inward else (post, side)), both=False)
    return Track(rail.name, post)


def station_track(post: str, name: str) -> Track:
    """With no name, the track of a train of which nobody has said where it stands."""
    return Track(f"#{name.casefold()}", post)


def tracks_at(line: Line, post: str) -> Path:
    sides = [(side, inward) for side in line.neighbours(post) for inward in (True, False)]
    return frozenset(
        {running_line(line, post, side, inward) for side, inward in sides}
        | {station_track(post, name) for name in ("", *line.posts[post].tracks)}
    )


def path_along(line: Line, row: list[str], both: bool) -> Path:
    """From the first of these posts to the last, through those between."""
    path: set[Track] = set()
    for rear, ahead in pairwise(row):
        path.update(rails_between(line, rear, ahead, both))
        for inward in (False, True)[: 1 + both]:
            if rear != row[0]:
                path.add(running_line(line, rear, ahead, inward))
            if ahead != row[-1]:
                path.add(running_line(line, ahead, rear, not inward))
    return frozenset(path)


def track_name(rail: str) -> str:
    """As a signalman types it, "4-5"; empty for a single track, or for all tracks."""
    return rail.replace(">", "-") if ">" in rail else ""


def ends_of(rail: str) -> list[str]:
    return rail.replace(">", "=").split("=")


def other_track(rail: str) -> str:
    return ">".join(reversed(rail.split(">")))


def overlap(one: str, other: str) -> bool:
    """Whether two names, within one section, have a track in common."""
    return one == other or ">" not in one or ">" not in other
