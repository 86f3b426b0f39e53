"""A day at one post or on the whole line, as a chief reads it before he turns to the books."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from blokpost.books.lines import BookLine
from blokpost.books.midnights import Midnights
from blokpost.books.words import FLAGS, announcement_of
from blokpost.duty.handover import handover
from blokpost.duty.wording import sentence
from blokpost.line.model import Line
from blokpost.rules.announcements import HOLD_NOTICES
from blokpost.rules.checks.refusals import explain
from blokpost.rules.railway.entries import Agreed, Restored, Stated, Told
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.scene import Scene
from blokpost.rules.write.disputes import CAUSES
from blokpost.text import Text, _, join
from blokpost.times import MINUTE, day_bounds, instant
from blokpost.timetable.model import Run
from blokpost.views.journeys import Journey, journeys
from blokpost.views.past_scene import past_scene

# Every other line of text goes with the incidents, so that a new kind is not overlooked.
NO_INCIDENT = ("sign-on", "sign-off", "form", "form-void", "statement", "stands", "warned", "read")
ROUTINE_RADIO = ("1", "10", "20", "24", "28")
# The announcements of a day that does not go as planned, beside emergencies and our own entries.
UNUSUAL = ("F", "CCV")
DRIVERS_REPORT = "E376"
MOST_APART = 3
# The copy of a post that is running is always a moment behind.
LAG = MINUTE


class Source(NamedTuple):
    midnights: Midnights
    # For the desk's copy: up to when it is complete.
    heard: int | None = None


class Duty(NamedTuple):
    post: str
    signalman: str
    # It may have begun on an earlier day. Without an end it goes on.
    start: int | None
    end: int | None
    remark: Text | None = None


class Item(NamedTuple):
    post: str
    at: int
    text: Text
    void: bool = False
    # An emergency, a driver's report or a broken rule.
    grave: bool = False


class Day(NamedTuple):
    day: date
    # Nothing was written.
    quiet: bool
    duties: list[Duty]
    trains: list[Journey]
    incidents: list[Item]
    orders: list[Item]
    # At midnight or, if the day is not over, at the time in `unfinished`.
    standing: list[Item]
    unfinished: int | None
    # The posts whose copy ends before that, each with its end.
    unheard: list[tuple[str, int]]


def day_of(
    sources: Sequence[Source], day: date, now: int, runs: list[Run], line: Line | None
) -> Day:
    zone = sources[0].midnights.books.setup.timezone
    end = day_bounds(day, zone)[1]
    until = min(now, end - 1)
    posts = [_Post(source, day, until, line) for source in sources]
    ids = {post.id for post in posts}
    incidents = [*(item for post in posts for item in post.unwritten(ids)), *_incidents(posts)]
    return Day(
        day,
        not incidents and not any(post.lines for post in posts),
        [duty for post in posts for duty in post.duties()],
        journeys((post.books for post in posts), runs, day, zone),
        sorted(incidents, key=lambda item: item.at),
        sorted((item for post in posts for item in post.orders()), key=lambda item: item.at),
        list(_standing([post.scene for post in posts])),
        now if now < end else None,
        [(p.id, p.heard) for p in posts if p.heard is not None and p.heard < until - LAG],
    )


class _Post:
    def __init__(self, source: Source, day: date, until: int, line: Line | None) -> None:
        self.heard = source.heard
        self.books = books = source.midnights.books
        self.id, self.lines = books.setup.post, books.day(day)
        self._start, end = day_bounds(day, books.setup.timezone)
        state, self._entries = source.midnights.of(self._start, end)
        self.scene = past_scene(books, state, until, line)

    def item(self, line: BookLine) -> Item:
        at, text = instant(self.books.moment(line.at)), self.books.in_words(line)
        return Item(self.id, at, text, grave=_is_grave(line))

    def duties(self) -> list[Duty]:
        # A signature takes a line in every book.
        signed = {line.seq: line for line in self.lines if line.kind in ("sign-on", "sign-off")}
        found: list[Duty] = []
        for line in signed.values():
            if line.kind == "sign-on":
                found.append(self._duty(line))
            else:
                duty = found.pop() if found else self._earlier_duty(line.signalman)
                found.append(duty._replace(end=self.item(line).at))
        if not found and (signalman := self.scene.state.on_duty):
            return [self._earlier_duty(signalman)]
        return found

    def _duty(self, line: BookLine) -> Duty:
        return Duty(self.id, line.signalman, self.item(line).at, None, FLAGS.get(line.flag or ""))

    def _earlier_duty(self, signalman: str) -> Duty:
        line = self.books.signed_on_before(self._start)
        known = line and line.signalman == signalman
        return self._duty(line) if line and known else Duty(self.id, signalman, None, None)

    def orders(self) -> Iterator[Item]:
        for line in self.lines:
            if line.kind in ("form", "form-void") and not self.is_about_report(line):
                item = self.item(line)
                yield item._replace(
                    text=self.books.across(line) or item.text, void=bool(line.struck)
                )

    def is_about_report(self, line: BookLine) -> bool:
        form = line.kind == "form-void" and self.books.form(int(line.subject or 0))
        return form.kind == DRIVERS_REPORT if form else _is_report(line)

    def unwritten(self, others: set[str]) -> Iterator[Item]:
        """What the journal has, and takes no line in a book. `others` speak for themselves."""
        disputed = set()
        for entry in self._entries:
            if isinstance(entry, Restored):
                yield Item(self.id, entry.at, _("The books were restored from a backup."))
            elif isinstance(entry, Told) and entry.message.code in HOLD_NOTICES:
                if not (entry.mine or entry.message.quiet or entry.peer in others):
                    said = sentence(self.scene.line, entry.message)
                    text = _("From {post}: “{text}”", post=self.books.name(entry.peer), text=said)
                    yield Item(self.id, entry.at, text, grave=entry.message.code == "hold")
            elif isinstance(entry, Agreed):
                disputed.discard(entry.peer)
            elif isinstance(entry, Stated) or (
                isinstance(entry, Told) and entry.message.code == "dispute"
            ):
                text = _("Dispute with {post}.", post=self.books.name(entry.peer))
                if entry.peer not in disputed:
                    cause = CAUSES.get(entry.message.cause)
                    yield Item(self.id, entry.at, join(" ", [text, cause]))
                disputed.add(entry.peer)


def _is_report(line: BookLine) -> bool:
    return line.kind == "form" and (line.subject or "").split()[1] == DRIVERS_REPORT


def _is_grave(line: BookLine) -> bool:
    row = announcement_of(line)
    irregular = line.flag and line.flag not in FLAGS
    alarm = line.kind in ("radio-alarm", "driver-alarm") or (row and row.emergency)
    return not line.struck and bool(irregular or _is_report(line) or alarm)


def _is_incident(line: BookLine) -> bool:
    if line.kind == "exchange":
        row = announcement_of(line)
        unusual = row is None or row.emergency or row.own or row.code in UNUSUAL
        return unusual or bool(line.flag)
    if line.kind == "radio":
        return line.subject not in ROUTINE_RADIO
    return line.kind not in NO_INCIDENT


def _incidents(posts: list[_Post]) -> Iterator[Item]:
    """An exchange that two posts have written is given once, from its announcer's book."""
    found: dict[tuple[object, ...], Item] = {}
    for post in posts:
        count: Counter[tuple[object, ...]] = Counter()
        for line in (x for x in post.lines if _is_incident(x) or post.is_about_report(x)):
            key: tuple[object, ...] = (post.id, line.book, line.place)
            if line.flag == "K9" and not _is_incident(line._replace(flag=None)):
                key = (post.id, line.peer, line.flag)  # a wrong clock marks every line
            elif line.kind == "exchange":
                ends = (post.id, line.peer) if line.mine else (line.peer, post.id)
                said = (*ends, line.announcement, line.announcement_number, line.train, line.flag)
                count[said] += 1
                key = (*said, count[said])
            if key not in found or (line.mine and found[key].post != post.id):
                found[key] = post.item(line)
    return iter(found.values())


def _standing(scenes: list[Scene]) -> Iterator[Item]:
    """What a signalman would take over. A hold that both its posts know is given once."""
    given: set[tuple[object, ...]] = set()
    for scene in scenes:
        shared = {(h.kind, h.rail, h.train, h.by, h.subject): h for h in scene.holds if h.rail}
        left_out = [shared[key] for key in shared.keys() & given]
        given.update(shared)
        # At the end of a line these are most of the day's trains, so they share a sentence.
        unplaced = [h for h in scene.holds if h.kind is HoldKind.PRESENT and _is_plain_train(h)]
        unplaced *= len(unplaced) > MOST_APART
        said = {str(explain(scene, hold)) for hold in (*left_out, *unplaced)}
        # The reader is not at the post.
        afar = {str(explain(scene, hold)): explain(scene, hold, afar=True) for hold in scene.holds}
        texts = [afar.get(str(text), text) for text in handover(scene) if str(text) not in said]
        if unplaced:
            trains = ", ".join(hold.train for hold in unplaced)
            texts.append(
                _("Arrived, and not reported as put away: trains {trains}.", trains=trains)
            )
        yield from (Item(scene.post, scene.now, text) for text in texts)


def _is_plain_train(hold: Hold) -> bool:
    return bool(hold.vehicle and not hold.vehicle.is_placed and not hold.vehicle.kind)
