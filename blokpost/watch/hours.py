"""Who was on duty where and for how long, from the signatures in the books (K6)."""

from __future__ import annotations

import heapq
from collections.abc import Iterable, Iterator
from datetime import date, datetime
from typing import NamedTuple

from blokpost.books.reading import Books
from blokpost.books.words import FLAGS
from blokpost.errors import InputError
from blokpost.rules.railway.entries import Signature
from blokpost.text import Text, _, tidy
from blokpost.times import MINUTE, day_bounds, instant, iso, local
from blokpost.watch.holdings import OUT_OF_DATE, Holdings

HOUR = 60 * MINUTE
# Our own measure: a longer duty probably lacks its sign-off.
LONGEST_HOURS = 16
SIGNED = "kind IN ('sign-on', 'sign-off')"


class Duty(NamedTuple):
    name: str
    post: str
    start: int
    # None while it runs.
    end: int | None
    # The part of it that lies in the period.
    counted: tuple[int, int]
    doubtful: bool
    remarks: list[Text]

    @property
    def length(self) -> int:
        return self.counted[1] - self.counted[0]


class Total(NamedTuple):
    """Without a name it is for everybody, and without a post for all posts."""

    name: str
    post: str
    duties: int
    length: int
    doubtful: int


class _Signed(NamedTuple):
    at: int
    name: str
    starts: bool
    seq: int
    row: int
    books: Books


def duties(held: Holdings, first: date, last: date, now: int) -> list[Duty]:
    """In order of their start. Each person has one spelling: his latest."""
    if last < first:
        cause = _("The last day, {last}, is before {first}.")
        raise InputError(cause.fill(last=f"{last:%d/%m/%Y}", first=f"{first:%d/%m/%Y}"))
    zone = held.record.line.timezone
    period = day_bounds(first, zone)[0], day_bounds(last, zone)[1]
    found = [duty for post in held.record.books for duty in _Post(held, post, period, now).duties()]
    found.sort(key=lambda duty: duty.start)
    # One typed in a hurry, all in small letters or capitals, gives way.
    names = sorted((duty.name for duty in found), key=lambda n: not (n.islower() or n.isupper()))
    spelt = {name.casefold(): name for name in names}
    return [duty._replace(name=spelt[duty.name.casefold()]) for duty in found]


def totals(found: list[Duty], posts: Iterable[str]) -> list[Total]:
    """Each person at each post and at all, and then each post."""
    groups: dict[tuple[str, str], list[Duty]] = {}
    for duty in found:
        for key in ((duty.name, duty.post), (duty.name, ""), ("", duty.post)):
            groups.setdefault(key, []).append(duty)
    order, rows = [*posts, ""], []
    for name, post in sorted(groups, key=lambda k: (not k[0], k[0].casefold(), order.index(k[1]))):
        own = groups[name, post]
        length, sure = _covered(own), _covered(duty for duty in own if not duty.doubtful)
        rows.append(Total(name, post, len(own), length, length - sure))
    return rows


def _covered(found: Iterable[Duty]) -> int:
    """An hour in which one person works two posts is one hour."""
    total = reached = 0
    for start, end in sorted(duty.counted for duty in found):
        total, reached = total + max(end - max(start, reached), 0), max(reached, end)
    return total


def _instant(written: str) -> int:
    return instant(datetime.fromisoformat(written))


def _signatures(books: Books, start: int, end: int) -> list[_Signed]:
    """Those of the period and one on either side, as written. The other years are not read."""
    db, bounds = books.store.db, (iso(max(start, 0)), iso(end))
    select = f"SELECT written, signalman, kind, seq, id FROM lines WHERE {SIGNED} AND id"
    with books.store.reading():
        query = "SELECT min(id), max(id) FROM lines WHERE written >= ? AND written < ?"
        low, high = db.execute(query, bounds).fetchone()
        if low is None:
            query = "SELECT id FROM lines WHERE written < ? ORDER BY written DESC, id DESC LIMIT 1"
            high = (db.execute(query, bounds[:1]).fetchone() or [0])[0]
            low = high + 1
        rows = [
            *db.execute(f"{select} < ? ORDER BY id DESC LIMIT 1", [low]),
            *db.execute(f"{select} BETWEEN ? AND ? ORDER BY id", [low, high]),
            # Enough to see a handover whole: a signature has a line in each of the post's books.
            *db.execute(f"{select} > ? ORDER BY id LIMIT ?", [high, len(books.opened) + 1]),
        ]
    return [
        _Signed(_instant(written), tidy(name), kind == "sign-on", seq, row, books)
        for written, name, kind, seq, row in {row[3]: row for row in rows}.values()
    ]


def _last_entry(books: Books) -> int:
    with books.store.reading():
        return books.journal.entry(books.journal.head().seq).at


class _Post:
    def __init__(self, held: Holdings, post: str, period: tuple[int, int], now: int) -> None:
        self._held, self._post, self._period, self._now = held, post, period, now
        record, facts = held.record, held.record.facts.get(post)
        self._versions = [record.books[post]]
        self._versions += [books for books, _parted in record.others if books.setup.post == post]
        # The version in which the post still writes comes first.
        current = str(facts.current) if facts else ""
        self._versions.sort(key=lambda books: books.store.path.parent.name != current)

    def duties(self) -> Iterator[Duty]:
        """A restored journal lacks signatures that an earlier version has, so all are merged."""
        seen: set[tuple[object, ...]] = set()
        versions = []
        for books in self._versions:
            versions.append([s for s in _signatures(books, *self._period) if s[:3] not in seen])
            seen.update(signed[:3] for signed in versions[-1])
        merged = list(heapq.merge(*versions, key=lambda signed: signed.at))
        for nth, signed in enumerate(merged):
            if signed.starts and (duty := self._duty(signed, merged[nth + 1 : nth + 3])):
                yield duty

    def _ending(self, on: _Signed, after: list[_Signed]) -> tuple[int, Text | None]:
        off = next(iter(after), None)
        if off and not off.starts and off.name.casefold() == on.name.casefold():
            relief = (s.name for s in after[1:] if s.starts and s.at == off.at)
            return off.at, next((_("relieved by {name}", name=name) for name in relief), None)
        if on.books is not self._versions[0]:
            last = _last_entry(on.books)
            return min(last, off.at if off else last), _("no sign-off is written")
        if off:
            return off.at, _("no sign-off is written")
        known, record = self._now, self._held.record
        if facts := record.facts.get(self._post):
            known = min(known, facts.heard) + facts.skew(facts.heard)
        # An exercise has a clock of its own, which has stopped.
        known = max(_last_entry(on.books), 0 if self._held.exercise else known)
        running = _("still on duty")
        if facts and facts.heard < self._now - OUT_OF_DATE:
            running = _("still on duty when the copy ends")
        return known, _("{text}, counted until {time}", text=running, time=self._held.stamp(known))

    def _duty(self, on: _Signed, after: list[_Signed]) -> Duty | None:
        (start, stop), (end, ending) = self._period, self._ending(on, after)
        if on.at >= stop or (on.at < start and end <= start):
            return None
        counted = max(on.at, start), min(max(end, on.at), stop)
        with on.books.store.reading():
            entry = on.books.journal.entry(on.seq)
        assert isinstance(entry, Signature)
        zone, too_long = self._held.record.line.timezone, end - on.at > LONGEST_HOURS * HOUR
        shifted = local(on.at, zone).utcoffset() != local(end, zone).utcoffset()
        current = on.books is self._versions[0]
        remarks = [
            too_long and self._forgotten(on, after),
            end < on.at and _("the computer's clock went back"),
            ending,
            entry.emergency and FLAGS["who"],
            entry.unpassed and FLAGS["unpassed"],
            (on.at < start or end > stop) and _("only the hours within the period count"),
            shifted and _("over a change of summer time"),
            not current and _("from another version of the journal"),
        ]
        ended, said = end if after or not current else None, [r for r in remarks if r]
        return Duty(on.name, self._post, on.at, ended, counted, too_long or end < on.at, said)

    def _forgotten(self, on: _Signed, after: list[_Signed]) -> Text:
        """The last line of the duty tells the chief when it may really have ended."""
        limit = next((s.row for s in after if s.books is on.books), 2**62)
        query = f"SELECT written FROM lines WHERE id > ? AND id < ? AND NOT {SIGNED}"
        with on.books.store.reading():
            rows = on.books.store.db.execute(f"{query} ORDER BY id DESC LIMIT 1", [on.row, limit])
            last = max([on.at, *(_instant(written) for (written,) in rows)])
        text = _("over {hours} hours: was the sign-off forgotten? Its last line is of {time}")
        return text.fill(hours=LONGEST_HOURS, time=self._held.stamp(last))
