"""Publications in words: which still matter, to whom, and who has read them."""

from __future__ import annotations

from datetime import date
from typing import NamedTuple

from blokpost.noticeboard.board import Board, Pinned
from blokpost.noticeboard.publications import (
    TYPES,
    Admission,
    Content,
    DayChange,
    Instruction,
    Limit,
    Notice,
    Person,
    Receipt,
    Withdrawal,
)
from blokpost.rules import restriction_words
from blokpost.rules.railway.tracks import ends_of
from blokpost.rules.write.signatures import ROLES
from blokpost.text import Text, _, join, plain
from blokpost.times import local
from blokpost.timetable.model import Run, describe_calls

# What a signalman signs for.
READ = ("notice", "instruction", "limit", "train", "timetable")


class Posting(NamedTuple):
    """A publication that still matters."""

    pinned: Pinned
    title: Text
    # More to read than the title, if there is any.
    text: str
    # The posts that it concerns; none for all.
    posts: tuple[str, ...] = ()
    # It is not to be read yet.
    early: bool = False

    @property
    def in_full(self) -> Text:
        return join("\n", [self.title, self.text])


def today(board: Board) -> date:
    return local(board.clock.now(), board.line.timezone).date()


def _day(day: date) -> str:
    return f"{day:%d/%m/%Y}"


def postings(board: Board) -> list[Posting]:
    """The latest first. What has run out or is withdrawn has left by itself."""
    current = sorted(board.current.values(), key=lambda pinned: pinned.cover.rank, reverse=True)
    return list(filter(None, (posting(board, pinned) for pinned in current)))


def posting(board: Board, pinned: Pinned) -> Posting | None:
    cover, line, day = pinned.cover, board.line, today(board)
    if cover.kind == "timetable":
        return Posting(
            pinned, _("Timetable and calendar, version {number}", number=cover.version), ""
        )
    content: Content = board.content(pinned, TYPES[cover.kind])
    post = line.name_of(cover.subject)
    match content:
        case Notice(text, since, until, posts) if text and day <= (until or day):
            title = join(
                ", ",
                [
                    _("Notice {name}", name=cover.subject),
                    since and _("from {day}", day=_day(since)),
                    until and _("up to and including {day}", day=_day(until)),
                ],
            )
            return Posting(pinned, title, text, posts, bool(since and day < since))
        case Instruction(text):
            title = _("Local instruction of {post}, version {number}", number=cover.version)
            title = title if text else _("The local instruction of {post} is withdrawn")
            return Posting(pinned, title.fill(post=post), text, (cover.subject,))
        case Limit(what, ended) if str(day) <= (what.until or str(day)):
            if ended and (day - local(cover.at, line.timezone).date()).days > 7:
                return None
            title = restriction_words.sentence(line, what, ended)
            return Posting(pinned, title, "", tuple(ends_of(what.rail)))
        case DayChange(what, undone) if day <= what.day:
            title = _("{day}: extra train {train}, {calls}")
            if undone or not what.calls:
                title = _("{day}: train {train} is cancelled")
                title = _("{day}: the change to train {train} is undone") if undone else title
            calls = describe_calls(line, Run(what.train, (), what.calls))
            return Posting(
                pinned, title.fill(day=_day(what.day), train=what.train, calls=calls), ""
            )
        case Person():
            return Posting(
                pinned, _("{label}: {value}", label=content.name, value=role_of(board, content)), ""
            )
        case Withdrawal(whose):
            return Posting(pinned, _("A key of {post} is withdrawn", post=line.name_of(whose)), "")
        case Admission():
            return Posting(pinned, _("{post} has a new computer", post=post), "")
    return None


def role_of(board: Board, person: Person) -> Text:
    passed = (
        _("{post} until {day}", post=name, day=_day(last)) if last else plain(name)
        for post, last in (person.passed or {}).items()
        for name in [board.line.name_of(post)]
    )
    posts = _("passed for {posts}", posts=join(", ", passed)) if person.passed else None
    nowhere = person.passed == {} and _("passed for no post")
    return join(", ", [ROLES.get(person.role, person.role), posts or nowhere])


def for_post(board: Board, post: str) -> list[Posting]:
    """What its signalmen must read. A cabin, office or siding goes by its block posts too."""
    spec = board.line.posts[post]
    places = {post, spec.serves, *spec.between}
    return [
        each
        for each in postings(board)
        if each.pinned.cover.kind in READ and not each.early
        if not each.posts
        or post in each.posts
        or (each.pinned.cover.kind == "limit" and places & {*each.posts})
    ]


def readers(board: Board) -> dict[str, dict[str, tuple[str, int]]]:
    """For each publication, who signed for it: at which post, and when."""
    found: dict[str, dict[str, tuple[str, int]]] = {}
    for pinned, receipt in board.all_of(Receipt):
        for name, read in receipt.read.items():
            for publication, at in read.items():
                found.setdefault(publication, {}).setdefault(name, (pinned.cover.subject, at))
    return found


def unread(board: Board, post: str, name: str) -> list[Posting]:
    """What he has signed for at another post is not asked again."""
    read = readers(board)
    return [
        each
        for each in for_post(board, post)
        if name.casefold() not in map(str.casefold, read.get(each.pinned.id, ()))
    ]
