"""A changed line on its way to another post: its edition, and what it would change there."""

from __future__ import annotations

import json
import re
import time
from collections.abc import Iterator
from dataclasses import replace

from blokpost.errors import BlokpostError
from blokpost.line.editing import with_track_names, with_values
from blokpost.line.model import Line, PostSpec, Section
from blokpost.line.reading import parse_line
from blokpost.text import Text, _, join

# A comment, because 0.1.0 refuses a key that it does not know.
STAMP = re.compile(r"^# edition (\d{1,15})\s*\n", re.MULTILINE)
# So is this, in a line on its way: 0.2.0 does not know the names of a section's tracks.
NAMES = re.compile(r"^# names (\S+) (\S+) (\[.*\])\s*\n", re.MULTILINE)
TRACKS = {1: _("single track"), 2: _("double track")}


def edition(text: str) -> int:
    """0 for a file that was not changed in the set-up."""
    return int(found[1]) if (found := STAMP.search(text)) else 0


def stamped(text: str) -> str:
    """As the latest edition. It counts in seconds, so that of two changes the later wins."""
    return f"# edition {max(edition(text) + 1, int(time.time()))}\n{STAMP.sub('', text)}"


def for_offer(line: Line) -> str:
    """Its file, as every release can read it. `merged` puts the tracks' names back."""
    named = [section for section in line.sections if section.names]
    if not named:
        return line.text
    notes = "".join(f"# names {s.origin} {s.end} {json.dumps(s.names)}\n" for s in named)
    return notes + with_track_names(NAMES.sub("", line.text), [() for _each in line.sections])


def _with_its_names(offered: str) -> str:
    if not (notes := {(start, end): names for start, end, names in NAMES.findall(offered)}):
        return offered
    sections = parse_line(offered).sections
    try:
        names = [s.names or tuple(json.loads(notes.get((s.origin, s.end), "[]"))) for s in sections]
        return parse_line(with_track_names(NAMES.sub("", offered), names)).text
    except (BlokpostError, ValueError, RecursionError):
        return offered  # an older post has changed the sections under them


def merged(offered: str, ours: Line, post: str) -> str:
    """The offered line, with what is this post's own, and the keys that only it knows."""
    offered = _with_its_names(offered)
    text, theirs = offered, parse_line(offered).members
    for known in (ours.members[each] for each in ours.members.keys() & theirs.keys()):
        unpaired = not (theirs[known.id].key or theirs[known.id].paper)
        if known.id == post or (unpaired and known.key):
            text = with_values(text, known.id, address=known.address, key=known.key)
        if known.id == post:
            start = {letter: list(numbers) for letter, numbers in known.start.items()}
            own = {"start": start, "staff": list(known.staff), "language": known.language}
            text = with_values(text, post, **own)
    try:
        return parse_line(text).text
    except BlokpostError:
        return offered


def differences(old: Line, new: Line) -> list[Text]:
    found = [*_of_posts(old, new), *_of_sections(old, new)]
    if (old.name, old.number, old.timezone) != (new.name, new.number, new.timezone):
        found.insert(
            0, _("The line becomes: {what}", what=join(", ", [new.name, new.number, new.timezone]))
        )
    for signal in dict.fromkeys((*new.signals, *old.signals)):
        words = {"signal": signal.id, "post": new.name_of(signal.post)}
        if signal not in old.signals:
            found.append(_("Signal {signal} of {post} is new or changed.", **words))
        elif not new.signal(signal.post, signal.id):
            found.append(_("Signal {signal} of {post} is removed.", **words))
    return found


def _of_posts(old: Line, new: Line) -> Iterator[Text]:
    for post in (old.members | new.members).values():
        before, name = old.members.get(post.id), post.name
        if post.id not in new.members:
            yield _("{name} is removed.", name=name)
            continue
        if before is None:
            yield _("{name} is new.", name=name)
            continue
        if before.name != name:
            yield _("{name} is now called {new}.", name=before.name, new=name)
        if before.key != post.key and post.key:
            text = _("{name} has a new key: another computer now speaks for it.")
            yield (text if before.key else _("{name} is paired.")).fill(name=name)
        elif before.networked != post.networked or before.paper != post.paper:
            text = _("{name} is paired.") if post.networked else _("{name} is worked by telephone.")
            yield text.fill(name=name)
        elif before.address != post.address:
            yield _("{name} is now at {address}.", name=name, address=post.address)
        if before.tracks != post.tracks:
            yield _(
                "The tracks of {name} become: {what}", name=name, what=", ".join(post.tracks) or "—"
            )
        if _rest(before) != _rest(post):
            yield _("The kind or place of {name} is changed.", name=name)


def _rest(post: PostSpec) -> PostSpec:
    return replace(
        post, name="", address="", key="", paper=False, tracks=(), start={}, staff=(), language=""
    )


def section_name(line: Line, section: Section) -> str:
    return f"{line.name_of(section.origin)} – {line.name_of(section.end)}"


def _of_sections(old: Line, new: Line) -> Iterator[Text]:
    for section in old.sections:
        if section.end not in new.neighbours(section.origin):
            yield _("{name} is removed.", name=section_name(old, section))
    for section in (section for section in new.sections if section not in old.sections):
        signalled = section.wrong_line_signals and _("Wrong-line signals")
        names = (_("track {track}", track=name) for name in section.names)
        what = join(", ", [TRACKS[section.tracks], *names, f"{section.minutes:g} min", signalled])
        yield _("{name} becomes: {what}", name=section_name(new, section), what=what)
