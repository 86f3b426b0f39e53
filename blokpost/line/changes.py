"""A changed line on its way to another post: its edition, and what it would change there."""

from __future__ import annotations

import json
import re
import time
from collections.abc import Iterator
from dataclasses import replace

from blokpost.errors import BlokpostError
from blokpost.line.editing import with_crossings, with_track_names, with_values
from blokpost.line.model import Crossing, Line, PostSpec, Section, Signal
from blokpost.line.reading import parse_line
from blokpost.text import Text, _, join

# A comment, because 0.1.0 refuses a key that it does not know.
STAMP = re.compile(r"^# edition (\d{1,15})\s*\n", re.MULTILINE)
# So is this, in a line on its way: 0.2.0 does not know the names of a section's tracks.
NAMES = re.compile(r"^# names (\S+) (\S+) (\[.*\])\s*\n", re.MULTILINE)
# Nor does it know a line's level crossings.
CROSSING = re.compile(r"^# crossing (\{.*\})\s*\n", re.MULTILINE)
TRACKS = {1: _("single track"), 2: _("double track")}


def edition(text: str) -> int:
    """0 for a file that was not changed in the set-up."""
    return int(found[1]) if (found := STAMP.search(text)) else 0


def stamped(text: str) -> str:
    """As the latest edition. It counts in seconds, so that of two changes the later wins."""
    return as_edition(text, max(edition(text) + 1, int(time.time())))


def as_edition(text: str, number: int) -> str:
    return f"# edition {number}\n{STAMP.sub('', text)}"


def edition_after(old: Line, new: Line, ran: int, seen: int) -> int:
    """Of a line that starts, when `old` last ran as edition `ran`, and `seen` was offered."""
    if edition(new.text) > ran or not differences(old, new):
        return max(edition(new.text), ran)
    unpaired = {post.id for post in old.members.values() if not post.key}
    if differences(_without_links(old, unpaired), _without_links(new, unpaired)):
        return max(ran + 1, seen + 1, int(time.time()))
    # Each post does its own pairing, and that must not outrank a real change made elsewhere.
    return ran + 1


def _without_links(line: Line, posts: set[str]) -> Line:
    bare = {
        post.id: replace(post, address="", key="", paper=False) if post.id in posts else post
        for post in line.members.values()
    }
    watch = bare.pop(line.watch.id) if line.watch else None
    return replace(line, posts=bare, watch=watch)


def for_offer(line: Line) -> str:
    """Its file, as every release can read it. `merged` puts track names and crossings back."""
    text = line.text
    if named := [section for section in line.sections if section.names]:
        notes = "".join(f"# names {s.origin} {s.end} {json.dumps(s.names)}\n" for s in named)
        text = notes + with_track_names(NAMES.sub("", text), [() for _each in line.sections])
    if line.crossings:
        notes = "".join(f"# crossing {json.dumps(_table(c, line))}\n" for c in line.crossings)
        spelt = {c.number.casefold(): _in_full(c, line) for c in line.crossings}
        text = notes + with_crossings(CROSSING.sub("", text), [], spelt)
    return text


def _table(crossing: Crossing, line: Line) -> dict[str, object]:
    table = {"number": crossing.number, "km": crossing.distance, "between": list(crossing.between)}
    own = {"keeper": crossing.keeper, "line": crossing.line != line.number and crossing.line}
    return {key: value for key, value in (*table.items(), *own.items()) if value}


def _in_full(crossing: Crossing, line: Line) -> str:
    """As a signal names a crossing that has no table of its own."""
    other = [crossing.line.replace("/", "-")] if crossing.line != line.number else []
    return "/".join([*other, crossing.number, crossing.distance])


def _with_its_crossings(offered: str) -> str:
    if not (notes := CROSSING.findall(offered)) or parse_line(offered).crossings:
        return offered
    try:
        bare, tables = CROSSING.sub("", offered), [json.loads(note) for note in notes]
        line = parse_line(with_crossings(bare, tables, {}))
        spelt = {_in_full(c, line).casefold(): c.number for c in line.crossings}
        return parse_line(with_crossings(bare, tables, spelt)).text
    except (BlokpostError, ValueError, TypeError, RecursionError):
        return offered  # as with the names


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
    offered = _with_its_crossings(_with_its_names(offered))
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
    found = [*_of_posts(old, new), *_of_sections(old, new), *_of_crossings(old, new)]
    if (old.name, old.number, old.timezone) != (new.name, new.number, new.timezone):
        found.insert(
            0, _("The line becomes: {what}", what=join(", ", [new.name, new.number, new.timezone]))
        )
    before = [_as_printed(signal) for signal in old.signals]
    for signal in dict.fromkeys((*map(_as_printed, new.signals), *before)):
        words = {"signal": signal.id, "post": new.name_of(signal.post)}
        if signal not in before:
            found.append(_("Signal {signal} of {post} is new or changed.", **words))
        elif not new.signal(signal.post, signal.id):
            found.append(_("Signal {signal} of {post} is removed.", **words))
    return found


def _as_printed(signal: Signal) -> Signal:
    """Naming a crossing by its number, or giving that a keeper, does not change the signal."""
    listed = tuple(Crossing(c.line, c.number, c.distance) for c in signal.crossings)
    return replace(signal, crossings=listed)


def _of_crossings(old: Line, new: Line) -> Iterator[Text]:
    name, numbers = _("Level crossing {number}"), {crossing.number for crossing in new.crossings}
    for crossing in (c for c in old.crossings if c.number not in numbers):
        yield _("{name} is removed.", name=name.fill(number=crossing.number))
    for crossing in (c for c in new.crossings if c not in old.crossings):
        what = [
            " – ".join(map(new.name_of, crossing.between)),
            crossing.line != new.number and _("line {line}", line=crossing.line),
            _("KP {km}", km=crossing.distance),
            _("with a keeper") if crossing.keeper else _("without a keeper"),
        ]
        yield _(
            "{name} becomes: {what}", name=name.fill(number=crossing.number), what=join(", ", what)
        )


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
