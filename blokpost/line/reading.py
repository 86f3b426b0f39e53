"""Read a line file, and refuse one that describes no workable railway."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path
from zoneinfo import ZoneInfo

from blokpost.files import parse_toml, read_text
from blokpost.line.model import (
    BLOCK_KINDS,
    COVERED_KINDS,
    SERIES,
    SERVING_KINDS,
    SLOT_BOOKS,
    Crossing,
    Line,
    PostKind,
    PostSpec,
    Section,
    Signal,
)
from blokpost.line.tables import Table
from blokpost.text import _, hinted

# An id names a folder and follows @ in an action.
POST_ID = re.compile(r"\w[\w-]{0,15}")
ADDRESS = re.compile(r"(?:tcp://)?([A-Za-z0-9.-]+|\[[0-9A-Fa-f:]+\]):([0-9]{1,5})")
Z85_KEY = re.compile(r"[0-9a-zA-Z.\-:+=^!/*?&<>()\[\]{}@%$#]{40}")
DISTANCE = re.compile(r"[0-9]+(?:[ .,+][0-9]+)?")
# As much as an S 379 has room for.
CROSSING_LENGTHS = {"number": 8, "km": 10, "line": 8}
LONGEST_SIGNAL = 12
LONGEST_TRACK = 12
MOST_TRACKS = 12
POST_KEYS = ("id", "name", "kind", "address", "key", "paper", "start", "staff", "language")
KIND_KEYS = {
    PostKind.BLOCK: ("distant_signals", "tracks", "km"),
    PostKind.INTERMEDIATE: ("distant_signals", "km"),
    PostKind.SIDING: ("between",),
    PostKind.BRIDGE: ("between",),
    PostKind.MOVEMENT: ("serves",),
    PostKind.CABIN: ("serves", "book"),
    PostKind.WATCH: (),
}
SIGNAL_POSTS = ("post", "towards", "after", "slot", "worked_by", "distant_worked_by")


def load_line(path: Path | str) -> Line:
    return parse_line(read_text(Path(path)), path)


def parse_line(text: str, path: Path | str = "line.toml") -> Line:
    top = Table(path, text.split("\n"), parse_toml(text, path))
    top.allow(("name", "line", "timezone", "post", "section", "signal", "crossing"))
    tables = top.tables("post")
    ids = _ids(tables)
    watching = [t for t in tables if t.choice("kind", KIND_KEYS, "block") == PostKind.WATCH]
    if watching[1:]:
        raise watching[1].fault("kind", _("a line has at most one chief's desk"))
    watches = [_post(table, ids) for table in watching]
    tables = [table for table in tables if table not in watching]
    ids = {folded: post for folded, post in ids.items() if post not in (w.id for w in watches)}
    if not ids:
        raise top.fault("", hinted(_("the line has no post"), "[[post]]"))
    posts = {post.id: post for post in (_post(table, ids) for table in tables)}
    sections = _sections(top.tables("section"), posts, ids)
    line = Line(top.text("name"), top.text("line", ""), _zone(top), posts, sections)
    for table, post in zip(tables, posts.values(), strict=True):
        _check_place(table, post, line)
    for table, post in zip(tables, posts.values(), strict=True):
        for letter in post.start.keys() - {book.type for book in line.books(post.id)}:
            raise table.fault("start", _("this post keeps no V 478 {letter}", letter=letter))
    _check_links([*tables, *watching], [*posts.values(), *watches])
    line = replace(line, crossings=_line_crossings(top.tables("crossing"), line, ids))
    signals = _signals(top.tables("signal"), line, ids)
    return replace(line, signals=signals, watch=next(iter(watches), None), text=text)


def _zone(top: Table) -> str:
    zone = top.text("timezone", "Europe/Brussels")
    for spelling in (zone, zone.title(), zone.upper()):
        try:
            return ZoneInfo(spelling).key
        except (KeyError, ValueError, OSError):
            continue
    raise top.fault("timezone", _("“{zone}” is not a time zone like Europe/Brussels", zone=zone))


def _ids(tables: list[Table]) -> dict[str, str]:
    ids: dict[str, str] = {}
    for table in tables:
        post = table.text("id")
        if not POST_ID.fullmatch(post):
            cause = _("the id “{id}” must be up to 16 letters, digits or hyphens", id=post)
            raise table.fault("id", cause)
        if post.casefold() in ids:
            raise table.fault("id", _("the id “{id}” is used twice", id=post))
        ids[post.casefold()] = post
    return ids


def _known(table: Table, key: str, typed: str, ids: dict[str, str]) -> str:
    if typed and typed.casefold() not in ids:
        raise table.fault(key, _("“{key}” names “{id}”, which is no post", key=key, id=typed))
    return ids.get(typed.casefold(), "")


def _post(table: Table, ids: dict[str, str]) -> PostSpec:
    kind = PostKind(table.choice("kind", KIND_KEYS, PostKind.BLOCK.value))
    table.allow(POST_KEYS + KIND_KEYS[kind])
    return PostSpec(
        id=table.text("id"),
        name=table.text("name", table.text("id")),
        kind=kind,
        between=tuple(_known(table, "between", post, ids) for post in table.texts("between")),
        serves=_known(table, "serves", table.text("serves"), ids) if kind in SERVING_KINDS else "",
        book=table.choice("book", "DE") if kind == PostKind.CABIN else "",
        address=table.text("address", "").removeprefix("tcp://"),
        key=table.text("key", ""),
        paper=table.flag("paper"),
        start=_start(table),
        language=table.choice("language", ("nl", "fr", "en")) if "language" in table.data else "",
        staff=table.texts("staff"),
        distant_signals=table.flag("distant_signals") if "distant_signals" in table.data else None,
        tracks=_tracks(table),
        km=_km(table),
    )


def _km(table: Table) -> str:
    # As a number, 34.500 would lose its zeros.
    km = table.text("km", "")
    if not re.fullmatch(r"(?:[0-9][0-9 .,+]{0,9})?", km):
        raise table.fault("km", _("write “km” like {example}", example='"34.500"'))
    return km


def _tracks(table: Table) -> tuple[str, ...]:
    names = table.texts("tracks")
    if len(names) > MOST_TRACKS or not all(0 < len(name) <= LONGEST_TRACK for name in names):
        cause = _("a post has up to {most} tracks, each with a name of up to {longest} characters")
        raise table.fault("tracks", cause.fill(most=MOST_TRACKS, longest=LONGEST_TRACK))
    if len({name.casefold() for name in names}) < len(names):
        raise table.fault("tracks", _("two tracks have the same name"))
    return names


def _start(table: Table) -> dict[str, tuple[int, ...]]:
    given = table.data.get("start", {})
    if not isinstance(given, dict):
        raise table.fault("start", _("write “start” like {example}", example="{ B = 22 }"))
    start = {}
    for typed, value in given.items():
        letter, numbers = typed.upper(), value if isinstance(value, list) else [value]
        for number in numbers:
            if type(number) is not int or number not in SERIES.get(letter, ()):
                cause = _("a V 478 {letter} has no line {number}", letter=letter, number=number)
                raise table.fault("start", cause)
        if len(set(numbers)) != len(numbers) or (letter not in SLOT_BOOKS and len(numbers) != 1):
            cause = _("“start” takes one number, or for a slot book a list of different numbers")
            raise table.fault("start", cause)
        start[letter] = tuple(numbers)
    return start


def _sections(
    tables: list[Table], posts: dict[str, PostSpec], ids: dict[str, str]
) -> tuple[Section, ...]:
    sections: dict[frozenset[str], Section] = {}
    for table in tables:
        table.allow(("from", "to", "tracks", "minutes", "wrong_line_signals", "names"))
        origin, end = (_known(table, key, table.text(key), ids) for key in ("from", "to"))
        if origin == end or any(posts[post].kind not in BLOCK_KINDS for post in (origin, end)):
            raise table.fault("to", _("a section lies between two different block posts"))
        if (pair := frozenset((origin, end))) in sections:
            raise table.fault("to", _("these two posts already have a section"))
        tracks, minutes = int(table.choice("tracks", "12")), table.number("minutes", 600)
        signalled = table.flag("wrong_line_signals")
        sections[pair] = Section(origin, end, tracks, minutes, signalled, _names(table, tracks))
    return tuple(sections.values())


def _names(table: Table, tracks: int) -> tuple[str, ...]:
    names = table.texts("names")
    if len(names) not in (0, tracks) or not all(0 < len(name) <= LONGEST_TRACK for name in names):
        cause = _("give each track one name of up to {longest} characters, or name none")
        raise table.fault("names", cause.fill(longest=LONGEST_TRACK))
    if len({name.casefold() for name in names}) < len(names):
        raise table.fault("names", _("two tracks have the same name"))
    return names


def _check_place(table: Table, post: PostSpec, line: Line) -> None:
    sections = line.neighbours(post.id)
    if post.kind == PostKind.BLOCK and not sections:
        raise table.fault("id", _("no section leads to post “{id}”", id=post.id))
    if post.kind == PostKind.INTERMEDIATE:
        if [section.tracks for section in sections.values()] != [1, 1]:
            raise table.fault("kind", _("an intermediate post has two single-track sections"))
        if any(line.posts[other].kind == PostKind.INTERMEDIATE for other in sections):
            raise table.fault("kind", _("a single line has at most one intermediate post (B8)"))
    if post.kind in COVERED_KINDS:
        _check_between(table, post.between, line)
    if post.serves and line.posts[post.serves].kind not in BLOCK_KINDS:
        raise table.fault("serves", _("“serves” must name a block post"))


def _check_between(table: Table, between: tuple[str, ...], line: Line) -> None:
    if len(between) != 2 or between[1] not in line.neighbours(between[0]):
        raise table.fault("between", _("“between” must name the two posts of one section"))


def _check_links(tables: list[Table], posts: list[PostSpec]) -> None:
    seen: set[str] = set()
    for table, post in zip(tables, posts, strict=True):
        address = ADDRESS.fullmatch(post.address)
        if post.address and not (address and 0 < int(address[2]) < 65536):
            raise table.fault("address", _("write the address like blok4.example:4780"))
        if post.key and not _is_key(post.key):
            raise table.fault("key", _("this is not a public key from “blokpost keygen”"))
        if bool(post.address) != bool(post.key):
            raise table.fault("id", _("a networked post needs both “address” and “key”"))
        for key, value in (("address", post.address), ("key", post.key)):
            if value and value in seen:
                raise table.fault(key, _("another post has the same “{key}”", key=key))
            seen.add(value)


def _is_key(key: str) -> bool:
    # Five Z85 characters spell 32 bits, so not every five are valid.
    digits = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#"
    return bool(Z85_KEY.fullmatch(key)) and all(
        sum(digits.index(c) * 85 ** (4 - i) for i, c in enumerate(key[at : at + 5])) < 2**32
        for at in range(0, 40, 5)
    )


def _line_crossings(tables: list[Table], line: Line, ids: dict[str, str]) -> tuple[Crossing, ...]:
    crossings: dict[str, Crossing] = {}
    for table in tables:
        table.allow((*CROSSING_LENGTHS, "between", "keeper"))
        if type(km := table.data.get("km")) is float:
            table.data["km"] = f"{km:.3f}"  # as a number, 34.500 has lost its zeros
        number, km = table.text("number"), table.text("km")
        if not DISTANCE.fullmatch(km):
            raise table.fault("km", _("write “km” like {example}", example='"34.500"'))
        for key, most in CROSSING_LENGTHS.items():
            if len(table.text(key, "")) > most:
                cause = _("“{key}” is longer than {most} characters", key=key, most=most)
                raise table.fault(key, cause)
        # These marks part the crossings of a signal, and the rows of a form.
        if re.search("[/,;|]", number):
            raise table.fault("number", _("write a crossing's number like 15 or 15bis"))
        if number.casefold() in crossings:
            raise table.fault("number", _("the number “{number}” is used twice", number=number))
        between = tuple(_known(table, "between", post, ids) for post in table.texts("between"))
        _check_between(table, between, line)
        section = line.neighbours(between[0])[between[1]]
        on, ends = table.text("line", line.number), (section.origin, section.end)
        crossings[number.casefold()] = Crossing(on, number, km, ends, table.flag("keeper"))
    return tuple(crossings.values())


def _signals(tables: list[Table], line: Line, ids: dict[str, str]) -> tuple[Signal, ...]:
    signals: dict[tuple[str, str], Signal] = {}
    for table in tables:
        table.allow(("id", *SIGNAL_POSTS, "permissive", "crossings"))
        table.text("post")
        posts = {key: _known(table, key, table.text(key, ""), ids) for key in SIGNAL_POSTS}
        permissive, crossings = table.flag("permissive"), _crossings(table, line)
        signal = Signal(table.text("id"), permissive=permissive, crossings=crossings, **posts)
        _check_signal(table, signal, line)
        if (name := (signal.post, signal.id.replace(" ", ""))) in signals:
            raise table.fault("id", _("the id “{id}” is used twice", id=signal.id))
        signals[name] = signal
    return tuple(signals.values())


def _crossings(table: Table, line: Line) -> tuple[Crossing, ...]:
    crossings, known = [], {crossing.number.casefold(): crossing for crossing in line.crossings}
    for text in table.texts("crossings"):
        if text.casefold() in known:
            crossings.append(known[text.casefold()])
            continue
        if known and "/" not in text:
            cause = _("the line has no level crossing “{number}”", number=text)
            raise table.fault("crossings", cause)
        parts = [part.strip() for part in text.split("/")]
        if len(parts) not in (2, 3) or not all(parts):
            cause = _("write a crossing as number/distance or line/number/distance")
            raise table.fault("crossings", cause)
        on, number, distance = [line.number, *parts][-3:]
        crossings.append(Crossing(on, number, distance))
    return tuple(crossings)


def _check_signal(table: Table, signal: Signal, line: Line) -> None:
    if len(signal.id) > LONGEST_SIGNAL:
        cause = _("“{key}” is longer than {most} characters", key="id", most=LONGEST_SIGNAL)
        raise table.fault("id", cause)
    if bool(signal.towards) == bool(signal.after):
        raise table.fault("id", _("a signal has either “towards” or “after”"))
    for key in ("towards", "after", "distant_worked_by"):
        if (other := getattr(signal, key)) and other not in line.neighbours(signal.post):
            cause = _("“{id}” is no neighbour of “{post}”", id=other, post=signal.post)
            raise table.fault(key, cause)
    for key, kind in (("slot", PostKind.MOVEMENT), ("worked_by", PostKind.CABIN)):
        helper = line.posts.get(getattr(signal, key))
        if helper and (helper.kind, helper.serves) != (kind, signal.post):
            cause = _("“{key}” must name a post of kind “{kind}” that serves “{post}”")
            raise table.fault(key, cause.fill(key=key, kind=kind, post=signal.post))
