"""Looking things up in the books: for the window, the daily log and `replay`."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from datetime import date, datetime
from typing import Any
from zoneinfo import ZoneInfo

from blokpost.books import form_register
from blokpost.books.journal import Journal
from blokpost.books.lines import COLUMNS, COPIED, BookLine
from blokpost.books.store import Store
from blokpost.errors import StorageError
from blokpost.orders import FORMS, radio
from blokpost.rules.announcements import TABLE, code_name
from blokpost.rules.railway.entries import BookOpened, BookSigned, Remark, Setup
from blokpost.rules.railway.records import Message, label
from blokpost.rules.railway.state import BookState, FiledForm
from blokpost.rules.railway.tracks import WHOLE_POST, spoken_track
from blokpost.text import Text, _, join, plain
from blokpost.times import DAY, day_bounds, iso

HEADINGS = (
    _("Serial no."),
    _("No. of the announcement"),
    _("Announcement"),
    _("Train"),
    _("Answer"),
    _("No. of the answer"),
    _("Time"),
)
# Lines that are no exchange are written across the columns.
ACROSS = {
    "sign-on": _("{date} {time} · on duty: {signalman}"),
    "sign-off": _("{date} {time} · off duty: {signalman}"),
    "note": _("Note: {text}"),
    "fault": _("Fault: {text}"),
    "unseal": _("Seal {subject} broken. {text}"),
    "reseal": _("Sealed with seal {subject}. {text}"),
    "void": _("Voided by chief {subject}: line {text}"),
    "form": _("{announcement} for train {train}: {what} (form {serial})"),
    "form-void": _("Form {subject} is void: {text}"),
    "radio": _("Radio {subject}, train {train}: {what}"),
    "renumber": _("Train {train} goes on as train {text}"),
    "divide": _("Train {train} is divided. Its part {text} stands {where}"),
    "join": _("{train} is joined to train {text}, {where}"),
    "wagons": _("Wagons {train} are left {where}"),
    "not-there": _("Mistake: {train} never was {where}"),
    "close-track": _("Closed: {tracks} ({text})"),
    "open-track": _("Open again: {tracks} ({text})"),
    "cleared": _("The obstruction that train {train} reported is cleared, {where}"),
    "hand-over": _("{text} takes charge of {tracks}"),
    "hand-back": _("{text} hands back {tracks}"),
    "stray": _("Received from post {subject}, answering nothing: {text}"),
    "statement": _("Statement no. {subject} of post {speaker}: {claims}"),
    "settled": _("Dispute with post {peer} settled"),
    "stands": _("Stands by agreement: {subject} {train} from post {speaker}"),
}

PARTICULARS: dict[str, Callable[[str], Text]] = {
    "reason": plain,
    "on_sight": lambda value: _("on sight"),
    "assists": lambda value: _("to assist train {train}", train=value),
    "banks": lambda value: _("banking train {train}", train=value),
    "leaves": lambda value: _("left the siding towards post {post}", post=value),
    "stays": lambda value: _("wholly inside the siding"),
    "notice": lambda value: _("for your information"),
    "struck": lambda value: _("strikes {claims}", claims=value),
}
FLAGS = {"who": _("emergency sign-on"), "K9": _("the clocks differ (K9)")}


class Books:
    """Read-only. `setup` says whose books these are."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self.journal = Journal(store)
        with store.reading():
            setups = self.journal.all_of(Setup)
            self.opened = {book.key: book for book in self.journal.all_of(BookOpened)}
        if not setups:
            raise StorageError(_("{folder} holds no books.", folder=store.folder))
        self.setup = setups[-1]
        self.zone = ZoneInfo(self.setup.timezone)

    def _select(self, clause: str, *values: object) -> Iterator[BookLine]:
        with self.store.reading():
            rows = self.store.db.execute(f"SELECT {COLUMNS} FROM lines {clause}", values)
            yield from map(BookLine._make, rows)

    def all(self) -> Iterator[BookLine]:
        return self._select("ORDER BY id")

    def day(self, day: date) -> list[BookLine]:
        """In the order written, even where the clock went back."""
        return self.during(*day_bounds(day, self.setup.timezone))

    def between(self, book: str, first: int, last: int) -> list[BookLine]:
        return list(
            self._select(
                "WHERE book = ? AND place BETWEEN ? AND ? ORDER BY place", book, first, last
            )
        )

    def as_of(self, book: str, place: int | None = None) -> BookState:
        """A book as it stood before this line, or as it stands: enough to go on numbering."""
        opened = self.opened[book]
        clause = "WHERE book = ? AND place < ? ORDER BY place DESC LIMIT 100"
        lines = list(self._select(clause, book, 2**62 if place is None else place))[::-1]
        count, recent = lines[-1].place + 1 if lines else 0, tuple(x.number for x in lines)
        return BookState(book, opened.type, opened.number, opened.first, count, recent)

    def train(self, train: str, most: int, since: int = 0) -> list[BookLine]:
        """A train's latest lines, over all the years, the latest first."""
        lines = self._select("WHERE train = ? ORDER BY id DESC LIMIT ?", train, most)
        start = iso(since)
        return [line for line in lines if line.written >= start]

    def is_blank(self) -> bool:
        """Nothing has been exchanged in them."""
        return not list(self._select("WHERE kind = 'exchange' LIMIT 1"))

    def began_after(self, at: int) -> bool:
        with self.store.reading():
            return self.journal.entry(1).at > at

    def size_of(self, day: date) -> int:
        """Its lines and their answers, counted."""
        query = "SELECT count(*) + count(answer) FROM lines WHERE written >= ? AND written < ?"
        with self.store.reading():
            bounds = tuple(map(iso, day_bounds(day, self.setup.timezone)))
            return int(self.store.db.execute(query, bounds).fetchone()[0])

    def during(self, start: int, end: int) -> list[BookLine]:
        bounds = map(iso, (max(start, 0), end))
        return list(self._select("WHERE written >= ? AND written < ? ORDER BY +id", *bounds))

    def exchanges_with(self, peer: str, span: tuple[int, int] | None = None) -> Iterator[BookLine]:
        if span:
            return (x for x in self.during(*span) if x.kind == "exchange" and x.peer == peer)
        return self._select("WHERE kind = 'exchange' AND peer = ? ORDER BY id", peer)

    def has_said(self, peer: str, message: Message, around: int) -> bool:
        """Whether we wrote this announcement or answer to that post, within a day of then."""
        said = (label(message.code, message.details), message.number)
        return any(
            message.train in ("", line.train)
            and said
            == (
                (line.announcement, line.announcement_number)
                if line.mine
                else (line.answer, line.answer_number)
            )
            for line in self._select(
                "WHERE written >= ? AND peer = ?", iso(max(0, around - DAY)), peer
            )
        )

    def form(self, serial: int) -> FiledForm | None:
        with self.store.reading():
            return form_register.find(self.store.db, serial)

    def forms(self, words: str = "", most: int = 200) -> list[FiledForm]:
        with self.store.reading():
            return form_register.search(self.store.db, words, most)

    def forms_of(self, day: date) -> list[FiledForm]:
        with self.store.reading():
            return form_register.between(self.store.db, *day_bounds(day, self.setup.timezone))

    def signatures(self) -> dict[tuple[str, int], BookSigned]:
        """The chief's signature for each book and volume (K8)."""
        with self.store.reading():
            return {
                (signed.key, signed.volume): signed for signed in self.journal.all_of(BookSigned)
            }

    def title(self, book: str) -> Text:
        opened = self.opened[book]
        title = _("Book {number} · V 478 {type} · {title}")
        return title.fill(number=opened.number, type=opened.type, title=opened.title)

    def moment(self, utc: str) -> datetime:
        return datetime.fromisoformat(utc).astimezone(self.zone)

    def cells(self, line: BookLine) -> tuple[Any, ...]:
        """The seven columns, with None in an empty one."""
        return (
            line.number,
            line.announcement_number,
            line.announcement,
            line.train,
            line.answer,
            line.answer_number,
            f"{self.moment(line.at):%H:%M}",
        )

    def across(self, line: BookLine) -> Text | None:
        if line.kind == "exchange":
            return None
        moment = self.moment(line.at)
        return ACROSS[line.kind].fill(
            **{key: value or "" for key, value in line._asdict().items()},
            date=f"{moment:%d/%m/%Y}",
            time=f"{moment:%H:%M}",
            speaker=self.setup.post if line.mine else line.peer,
            **_particulars(line),
            claims=line.track or _("all free"),
        )

    def margin(self, line: BookLine) -> Text:
        """What stands beside the seven columns."""
        parts: list[object] = []
        if line.kind == "exchange":
            parts = [
                plain(f"{'→' if line.mine else '←'} {line.peer}"),
                line.subject and _("about {line}", line=_named(line.subject)),
                line.announcement in TABLE and TABLE[line.announcement].own and _("own entry"),
                self.moment(line.at).date() != self.moment(line.written).date()
                and f"{self.moment(line.at):%d/%m}",
            ]
        if line.kind in ("exchange", "stands") and line.track:
            parts.append(_("end") if line.track == "end" else spoken_track(line.track))
        if line.kind in ("exchange", "statement"):
            parts += [PARTICULARS[key](value) for key, value in line.particulars.items()]
        parts += [
            line.heard and (_("copied in") if line.heard == COPIED else _("by telephone")),
            line.kind == "wagons" and line.text and _("of train {train}", train=line.text),
            line.kind == "sign-on"
            and line.subject
            and _("open matters taken over: {count}", count=line.subject),
            line.flag and FLAGS.get(line.flag, _("irregular ({rule})", rule=line.flag)),
            line.struck and (_("cancelled by E") if line.struck == "E" else _("voided")),
        ]
        return join(", ", parts)

    def record(self, line: BookLine, language: str) -> dict[str, Any]:
        """A line as `replay --json`, the console and the JSON log give it."""
        names = (
            "number",
            "announcement_number",
            "announcement",
            "train",
            "answer",
            "answer_number",
            "time",
        )
        book, across = self.opened[line.book], self.across(line)
        return {
            "post": self.setup.post,
            "book": book.type,
            **dict(zip(names, self.cells(line), strict=True)),
            "at": self.moment(line.at).isoformat(timespec="seconds"),
            "kind": line.kind,
            "text": across.render(language).strip() if across else None,
            "remark": self.margin(line).render(language) or None,
            "neighbour": line.peer,
            "signalman": line.signalman or None,
            "flag": line.flag,
            "struck": line.struck,
            "book_number": book.number,
            "volume": line.volume,
            "page": line.page,
        }


def _named(subject: str) -> Text:
    code, _space, number = subject.partition(" ")
    return join(" ", [code_name(code), number])


def remark_text(remark: Remark, name_of: Callable[[str], str]) -> Text | None:
    """The line that a report about a place will take, with the posts by their names."""
    if "\t" not in remark.subject:
        return None
    peer, track = remark.subject.split("\t")
    place = _place(peer and name_of(peer), track)
    return ACROSS[remark.kind].fill(train=remark.train, text=remark.text, **place)


def _place(post: Text | str, track: str) -> dict[str, object]:
    """As `where` something stands, and as the `tracks` themselves."""
    if post and track:
        where = _("on track {track}, in the section with {post}")
        tracks = _("track {track} of the section with {post}")
    elif post:
        where, tracks = _("in the section with {post}"), _("the section with {post}")
    elif track in ("", WHOLE_POST):
        where, tracks = _("at this post"), _("every track at this post")
    else:
        where, tracks = _("on track {track}"), _("track {track}")
    named = {"post": post, "track": track}
    return {"where": where.fill(**named), "tracks": tracks.fill(**named)}


def _particulars(line: BookLine) -> dict[str, object]:
    if line.kind == "radio":
        return {"what": radio.MESSAGES[line.subject or ""]}
    if "\t" in (line.subject or ""):
        peer, track = (line.subject or "").split("\t")
        return _place(peer and _("post {post}", post=peer), track)
    if line.kind != "form":
        return {}
    serial, kind, *stage = (line.subject or "").split()
    form = FORMS[kind]
    stages = [form.fields["stage"].choices[name] for name in stage]
    return {"serial": serial, "what": join(", ", [form.title, *stages, line.text])}
