"""Posts and tracks as a signalman calls them. A command and a stored line say "4-5" instead."""

from __future__ import annotations

from blokpost.line.model import Line
from blokpost.rules.railway.tracks import ALL_TRACKS
from blokpost.text import Either, Text, _, join


def post_name(line: Line, post: str) -> Text | str:
    """A mere number, or the id of a post whose name is not known, is "post 5"."""
    name = line.members[post].name if post in line.members else ""
    if name and not name.isdigit():
        return name
    return Either(name or post, _("post {post}", post=name or post))


def way(line: Line, start: str, end: str, here: str = "") -> Text:
    """As seen from `here`. Without that it names both ends, and is right for everybody."""
    if here == start:
        return _("to {post}", post=post_name(line, end))
    if here == end:
        return _("from {post}", post=post_name(line, start))
    return _("from {start} to {end}", start=post_name(line, start), end=post_name(line, end))


def track_between(line: Line, start: str, end: str, here: str = "", label: bool = False) -> Text:
    """A `label` has no article. A name keeps its way, as the next section can have the same."""
    if name := line.name_of_track(start, end):
        # French has an article here, where English and Dutch have none.
        track = _("track {track}", track=name) if label else _("track {name}", name=name)
    else:
        track = _("track") if label else _("the track")
    return join(" ", [track, way(line, start, end, here)])


def ends_in(line: Line, typed: str) -> tuple[str, str] | None:
    """The two posts of "4-5". An id can have a hyphen of its own."""
    splits = ((typed[:at], typed[at + 1 :]) for at, mark in enumerate(typed) if mark == "-")
    return next((ends for ends in splits if all(end in line.posts for end in ends)), None)


def section_track(line: Line, typed: str, here: str = "", label: bool = False) -> Text:
    """What follows `track=` for a section, in words."""
    if typed == ALL_TRACKS:
        return _("all tracks")
    start, _hyphen, end = typed.partition("-")
    as_typed = _("track {track}", track=typed)
    if not end:
        return as_typed
    return Either(as_typed, track_between(line, *ends_in(line, typed) or (start, end), here, label))


def to_type(line: Line, names: list[str], here: str) -> Text | str:
    """For one who has typed a track that there is not: what he can type, and what that is."""
    meanings = (
        _("{text} ({aside})", text=name, aside=section_track(line, name, here)) for name in names
    )
    return Either(", ".join(names), join(", ", meanings)) if names else "—"
