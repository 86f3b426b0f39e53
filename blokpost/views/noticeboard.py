"""What the noticeboard's window lists beside the publications: staff, computers and tracks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from datetime import date, timedelta
from typing import NamedTuple

from blokpost.line.model import Line
from blokpost.noticeboard import news
from blokpost.noticeboard.board import Board
from blokpost.noticeboard.publications import Person
from blokpost.rules.railway import names
from blokpost.rules.railway.state import Member
from blokpost.rules.railway.tracks import ends_of
from blokpost.text import Capitalised, Text, _, join, plain
from blokpost.times import local
from blokpost.timetable.shelf import Shelf
from blokpost.views.publishing import Row

SOON = timedelta(days=30)
EVERY_POST = _("every post")


class Colleague(NamedTuple):
    person: Person
    # None while he is only on the own lists of some posts.
    row: Row | None
    passed: Text
    remark: Text | None


class Computer(NamedTuple):
    id: str
    key: Text
    publications: Text | None
    # Whether its key can be withdrawn from here.
    withdrawable: bool


def day(value: date | None) -> str:
    return f"{value:%d/%m/%Y}" if value else ""


def may_publish(board: Board) -> bool:
    return board.may_publish(board.me, "notice", "")


def has_arrived(row: Row) -> bool:
    return all(delivery.state == "has" for delivery in row.posts.values())


def whereabouts(line: Line, row: Row) -> Text:
    """The posts that lack it, for those are what the chief must act on."""
    if has_arrived(row):
        named = ", ".join(map(line.name_of, row.posts))
        return join(" ", ["✓", EVERY_POST if len(row.posts) == len(line.posts) else named])
    lacking: dict[object, list[str]] = {}
    for post, delivery in row.posts.items():
        if delivery.state != "has":
            lacking.setdefault(delivery, []).append(post)
    return join(
        "\n",
        (
            _labelled(", ".join(map(line.name_of, posts)), row.posts[posts[0]].text)
            for posts in lacking.values()
        ),
    )


def _labelled(label: object, value: object) -> Text:
    return _("{label}: {value}", label=label, value=value)


def readership(row: Row) -> Text:
    read = len(row.readers)
    if row.unread:
        return _("{count} of {total}", count=read, total=read + len(row.unread))
    return plain(str(read) if row.posting.pinned.cover.kind in news.READ else "")


def particulars(line: Line, row: Row) -> Text:
    """Who published it, what each post has, and who has read it."""

    def when(at: int) -> str:
        return f"{local(at, line.timezone):%d/%m/%Y %H:%M}"

    cover = row.posting.pinned.cover
    by = _("Version {number}, published by {name} on {date}.", number=cover.version)
    by = by.fill(name=cover.chief or line.name_of(cover.by), date=when(cover.at))
    posts = (_labelled(line.name_of(post), each.text) for post, each in row.posts.items())
    read = [f"{name} ({line.name_of(p)}, {when(at)})" for name, (p, at) in row.readers.items()]
    parts = [
        by,
        join("\n", posts),
        row.unread and _labelled(_("Not yet read by"), ", ".join(row.unread)),
        read and _labelled(_("Read by"), ", ".join(read)),
    ]
    return join("\n\n", parts)


def staff(board: Board, rows: list[Row], own: Mapping[str, Iterable[Member]]) -> list[Colleague]:
    """By name, and last those who have left. `own` has the list that each post keeps."""
    found: dict[str, Colleague] = {}
    for row in (row for row in rows if row.posting.pinned.cover.kind == "staff"):
        person = board.content(row.posting.pinned, Person)
        found[person.name.casefold()] = Colleague(
            person, row, _passed(board.line, person), _expiry(board, person)
        )
    unlisted: dict[str, list[tuple[str, Member]]] = {}
    for post, members in own.items():
        for member in (m for m in members if m.name.casefold() not in found):
            unlisted.setdefault(member.name.casefold(), []).append((post, member))
    for name, places in unlisted.items():
        member, posts = places[0][1], [post for post, _member in places]
        person = Person(member.name, "chief" if member.chief else "signalman")
        remark = _(
            "Only on the own list of {posts}", posts=", ".join(map(board.line.name_of, posts))
        )
        found[name] = Colleague(person, None, plain(""), remark)
    return sorted(found.values(), key=lambda c: (c.person.role == "none", c.person.name.casefold()))


def _passed(line: Line, person: Person) -> Text:
    if person.passed is None:
        return plain("") if person.role == "none" else EVERY_POST
    posts = [
        _("{post} until {day}", post=line.name_of(post), day=day(last))
        if last
        else line.name_of(post)
        for post, last in person.passed.items()
    ]
    return join(" · ", posts) if posts else _("passed for no post")


def _expiry(board: Board, person: Person) -> Text | None:
    today, name = news.today(board), board.line.name_of
    ends = {post: last for post, last in (person.passed or {}).items() if last}
    over = ", ".join(name(post) for post, last in ends.items() if last < today)
    soon = ", ".join(name(post) for post, last in ends.items() if today <= last <= today + SOON)
    remarks = [
        over and _("Expired: {posts}", posts=over),
        soon and _("Expires soon: {posts}", posts=soon),
    ]
    return join("\n", remarks) if over or soon else None


def computers(board: Board, rows: list[Row]) -> Iterator[Computer]:
    for member in board.line.members:
        key = board.key_of(member)
        sound = bool(key) and key not in board.withdrawn
        state = _("in use") if sound else _("withdrawn") if key else _("none")
        due = [row.posts[member] for row in rows if member in row.posts]
        lacking = [delivery for delivery in due if delivery.state != "has"]
        has = _("has {count} of {total}", count=len(due) - len(lacking), total=len(due))
        why = next((d.text for d in lacking if d.state not in ("older", "waits")), None)
        allowed = board.may_publish(board.me, "withdrawal", f"{member} ") and member != board.me
        yield Computer(member, state, join("; ", [has, why]) if due else None, sound and allowed)


def tracks(line: Line) -> dict[str, tuple[Text, dict[str, str]]]:
    """Each rail on which a limit can lie: its name, and the details that name it."""
    found = {}
    for one in line.posts:
        for other, section in line.neighbours(one).items():
            if (every := "=".join(sorted((one, other)))) in found:
                continue
            between = f"{line.name_of(one)} – {line.name_of(other)}"
            both = section.tracks == 2 and _("both tracks")
            found[every] = join(", ", [between, both]), {"section": f"{one}-{other}"}
            for rail in (f"{one}>{other}", f"{other}>{one}") if both else ():
                start, end = ends_of(rail)
                name: Text = Capitalised(names.track_between(line, start, end))
                found[rail] = name, {"track": f"{start}-{end}"}
    return found


def is_unpublished(board: Board, shelf: Shelf) -> bool:
    """Whether this computer's timetable or calendar is not the one that the line has."""
    if not (shelf.sources and may_publish(board)):
        return False
    published = board.find(Shelf, "") or Shelf()
    return (published.sources, published.day_types) != (shelf.sources, shelf.day_types)
