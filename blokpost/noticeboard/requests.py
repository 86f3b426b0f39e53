"""From the words of `publish` to a publication. The desk, a post and a script all come here."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterable
from datetime import date
from hashlib import sha256
from pathlib import Path

from msgspec.structs import replace

from blokpost.books import pins
from blokpost.errors import FileError, InputError
from blokpost.noticeboard import news
from blokpost.noticeboard.board import NOT_ALLOWED, UNKNOWN_KEY, Board, Pinned
from blokpost.noticeboard.publications import (
    KINDS,
    Content,
    DayChange,
    Instruction,
    Limit,
    Notice,
    Person,
    Withdrawal,
)
from blokpost.rules.actions import LONGEST_NAME, Action, lacking, train_number
from blokpost.rules.railway import names, restrictions
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Member, State
from blokpost.rules.resolve import limits
from blokpost.rules.resolve.draft import Refused
from blokpost.rules.write.signatures import ROLES
from blokpost.text import Capitalised, _, hinted, tidy
from blokpost.times import local, parse_date, parse_time
from blokpost.timetable.model import of_the_day
from blokpost.timetable.report import Note
from blokpost.timetable.shelf import Change, Shelf, Source, extra_calls, load_shelf

LONGEST_NOTICE = 2000
ONLY_PUBLISHES = _("The chief's desk makes no announcement. It only publishes.")
Draft = tuple[str, Content]


def publish(board: Board, action: Action, chief: str, staff: Iterable[Member] = ()) -> Pinned:
    """`staff` are those on the posts' own lists, who keep their PINs. Raises `BlokpostError`."""
    request = _Request(board, action, list(staff))
    drafter, keys = DRAFTERS[action.details["what"]]
    for key in action.details.keys() - {"what", "chief", "pin", *keys}:
        raise InputError(_("“{word}” is not expected here.", word=f"{key}="))
    subject, content = drafter(request)
    if not board.may_publish(board.me, KINDS[type(content)], subject):
        raise InputError(Capitalised(_("{text}.", text=NOT_ALLOWED)))
    return board.publish(subject, content, chief)


class _Request:
    def __init__(self, board: Board, action: Action, staff: list[Member]) -> None:
        self.board, self.line, self.details, self.staff = board, board.line, action.details, staff
        rows = unicodedata.normalize("NFC", action.text).split("\n")
        self.text, self.today = "\n".join(row.rstrip() for row in rows).strip(), news.today(board)

    def needed(self, key: str) -> str:
        if not self.details.get(key):
            raise InputError(lacking("publish", key))
        return self.details[key]

    def day(self, key: str) -> date | None:
        return parse_date(self.details[key]) if self.details.get(key) else None

    def post(self, typed: str) -> str:
        if (post := self.line.find(typed.strip())) is None:
            raise InputError(_("There is no post “{id}” on this line.", id=typed))
        return post

    def not_before(self, last: date | None, first: date | None = None) -> None:
        if last and last < (first := max(first or self.today, self.today)):
            cause = _("The last day, {last}, is before {first}.")
            raise InputError(cause.fill(last=f"{last:%d/%m/%Y}", first=f"{first:%d/%m/%Y}"))

    def notice(self) -> Draft:
        board, name = self.board, self.details.get("of", "")
        subjects = [pinned.cover.subject for pinned, _notice in board.all_of(Notice)]
        if name and name not in subjects:
            raise InputError(_("There is no notice {name}.", name=name))
        if "withdraw" in self.details:
            return self.needed("of"), Notice()
        if not 0 < len(self.text) <= LONGEST_NOTICE:
            raise InputError(_("Give the text, in up to {most} characters.", most=LONGEST_NOTICE))
        since, until = self.day("since"), self.day("until")
        self.not_before(until, since)
        posts = tuple(map(self.post, filter(None, self.details.get("posts", "").split(","))))
        # With its post and its time, so that no other computer, nor a later one, gives it again.
        stem = f"{board.me}-{local(board.clock.now(), self.line.timezone):%y%m%d-%H%M}"
        earlier = sum(subject.startswith(stem) for subject in subjects)
        new = f"{stem}-{earlier + 1}" if earlier else stem
        return name or new, Notice(self.text, since, until, posts)

    def instruction(self) -> Draft:
        if bool(self.text) == ("withdraw" in self.details):
            raise InputError(hinted(_("Give the text."), "withdraw=yes"))
        return self.post(self.needed("post")), Instruction(self.text)

    def person(self) -> Draft:
        name = tidy(self.text.replace('"', ""))
        if not 0 < len(name) <= LONGEST_NAME:
            raise InputError(_("Give the name, in up to {most} characters.", most=LONGEST_NAME))
        subject, board = name.casefold(), self.board
        own = (m for m in self.staff if m.name.casefold() == subject)
        listed_at_a_post = (n for post in self.line.posts.values() for n in post.staff)
        everybody = (*(m.name for m in self.staff), *listed_at_a_post)
        is_known = board.find(Person, subject) or subject in map(str.casefold, everybody)
        if self.details.get("role", "").lower() == "none" and not is_known:
            raise InputError(_("“{name}” is on no list of staff.", name=name))
        known = board.find(Person, subject) or next(
            (Person(m.name, "chief" if m.chief else "signalman", m.pin) for m in own),
            Person(name, "signalman"),
        )
        role = self.details.get("role", known.role).lower()
        if role not in ROLES:
            raise InputError(_("must be exactly one of: {choices}", choices=", ".join(ROLES)))
        person = Person(known.name, role) if role == "none" else self._serving(known, role)
        others = [
            other for pinned, other in board.all_of(Person) if pinned.cover.subject != subject
        ]
        listed = [each for each in (*others, person) if each.role != "none"]
        if (listed or known.role == "chief") and not any(p.role == "chief" for p in listed):
            raise InputError(_("The line's staff must have a chief. Publish one first."))
        return subject, person

    def _serving(self, known: Person, role: str) -> Person:
        pin = pins.hash_pin(self.details["new-pin"]) if "new-pin" in self.details else known.pin
        if not pin:
            raise InputError(hinted(_("Give the PIN of {name}.", name=known.name), "new-pin=1234"))
        if (typed := self.details.get("passed")) is None:
            return replace(known, role=role, pin=pin)
        pairs = (each.partition(":") for each in typed.split(",") if typed.lower() != "none")
        passed = {self.post(post): parse_date(day) if day else None for post, _colon, day in pairs}
        return Person(known.name, role, pin, passed)

    def limit(self) -> Draft:
        if "withdraw" in self.details:
            named = self.needed("of")
            found = [
                (pinned.cover.subject, limit)
                for pinned, limit in self.board.all_of(Limit)
                if not limit.ended and named in (pinned.cover.subject, limit.what.subject)
            ]
            if len(found) != 1:
                choices = ", ".join(subject for subject, _limit in found) or "—"
                raise InputError(_("Say which one: {choices}.", choices=choices))
            return found[0][0], replace(found[0][1], ended=True)
        if self.details.keys().isdisjoint(("notice", "bav")):
            raise InputError(lacking("publish", "notice"))
        typed = self.details.get("track") or self.needed("section")
        spelt = {
            f"{a}-{b}".casefold(): f"{a}-{b}"
            for a in self.line.posts
            for b in self.line.neighbours(a)
        }
        if not (ends := names.ends_in(self.line, spelt.get(typed.casefold(), ""))):
            raise InputError(_("“{text}” is no section of this line.", text=typed))
        scene = Scene(self.line, ends[0], State(), self.board.clock.now())
        try:
            limit = limits.imposed(scene, Action("speed-limit", "", ends[1], self.details))
        except Refused as refused:
            raise InputError(refused.refusal.message) from None
        if self.details.get("suspended"):
            limit = replace(limit, suspended=str(self.day("suspended")))
        zone = sha256(repr(restrictions.key(limit)).encode()).hexdigest()[:6]
        return f"{limit.subject}#{zone}", Limit(limit)

    def _of_a_train(self) -> tuple[str, Change]:
        day, train = self.day("day") or self.today, train_number(self.needed("train"))
        if day < self.today:
            raise InputError(_("{day} is past.", day=f"{day:%d/%m/%Y}"))
        return f"{day} {train}", Change(day, train)

    def extra(self) -> Draft:
        subject, change = self._of_a_train()
        origin, end = self.post(self.needed("from")), self.post(self.needed("to"))
        hour, minute, _second = parse_time(self.needed("time"))
        calls = extra_calls(self.line, origin, end, origin, 60 * hour + minute)
        return subject, DayChange(replace(change, calls=calls))

    def cancel(self) -> Draft:
        subject, change = self._of_a_train()
        runs = self._shelf().runs()
        if runs and not any(run.train == change.train for run in of_the_day(runs, change.day)):
            cause = _("Train {train} is not in the timetable of that day.", train=change.train)
            raise InputError(cause)
        return subject, DayChange(change)

    def as_planned(self) -> Draft:
        subject, change = self._of_a_train()
        return subject, DayChange(change, undone=True)

    def _shelf(self) -> Shelf:
        return load_shelf(self.board.folder) if self.board.folder else Shelf()

    def timetable(self) -> Draft:
        """The one in force on this computer, or a file. A day's changes are published apart."""
        shelf = self._shelf()
        if path := self.details.get("file"):
            from blokpost.timetable.reader import read_timetable

            found = read_timetable(Path(path), self.line, shelf)
            for note in (*found.errors, *(Note(q.place, q.text) for q in found.questions.values())):
                raise FileError(path, note.placed)
            shelf = shelf.importing(
                Source(Path(path).name, tuple(found.runs)), found.day_types, False
            )
        if not shelf.sources:
            raise InputError(_("This computer has no timetable. Import one first."))
        return "", Shelf(shelf.sources, day_types=shelf.day_types, matches=shelf.matches)

    def withdrawal(self) -> Draft:
        """With `earlier`, of a key that the line file no longer has. What it signed is kept."""
        board, member = self.board, self.line.member(self.needed("post"))
        post = member.id if member else self.post(self.details["post"])
        covers = [pinned.cover for pinned in board.to_pass_on()]
        key = board.key_of(post)
        if "earlier" in self.details:
            covers += [cover for cover, cause in board.refused.values() if cause is UNKNOWN_KEY]
            signed = (c.key for c in sorted(covers, key=lambda c: -c.order) if c.by == post)
            # A new desk also confirms what a post has withdrawn, which keeps no more than that did.
            others = (k for k in signed if k != key and not self._has_withdrawn(post, k))
            key = min(others, key=board.withdrawn.__contains__, default="")
        if not key or (key in board.withdrawn and "earlier" not in self.details):
            raise InputError(_("{post} has no key to withdraw.", post=self.line.name_of(post)))
        if key == board.keyring.own()[0]:
            raise InputError(_("This computer cannot withdraw its own key."))
        kept = tuple(cover.id for cover in covers if cover.key == key)
        return f"{post} {key} {board.me}", Withdrawal(post, key, kept)

    def _has_withdrawn(self, post: str, key: str) -> bool:
        return bool(self.board.find(Withdrawal, f"{post} {key} {self.board.me}"))


OF_A_TRAIN = ("train", "day")
DRAFTERS: dict[str, tuple[Callable[[_Request], Draft], tuple[str, ...]]] = {
    "notice": (_Request.notice, ("since", "until", "posts", "of", "withdraw")),
    "instruction": (_Request.instruction, ("post", "withdraw")),
    "staff": (_Request.person, ("role", "new-pin", "passed")),
    "limit": (
        _Request.limit,
        (
            *("section", "track", "speed", "from", "to", "notice", "bav", "since", "until"),
            *("suspended", "reason", "of", "withdraw"),
        ),
    ),
    "extra": (_Request.extra, (*OF_A_TRAIN, "from", "to", "time")),
    "cancel": (_Request.cancel, OF_A_TRAIN),
    "as-planned": (_Request.as_planned, OF_A_TRAIN),
    "timetable": (_Request.timetable, ("file",)),
    "withdraw-key": (_Request.withdrawal, ("post", "earlier")),
}
