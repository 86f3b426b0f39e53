"""The timetable: read from a spreadsheet with a row a call, or with a column a post."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from blokpost.errors import FileError, InputError
from blokpost.line.model import TRAIN, Line
from blokpost.text import Text, _, is_plain, tidy
from blokpost.timetable import cells
from blokpost.timetable.cells import fold
from blokpost.timetable.model import (
    Call,
    Run,
)
from blokpost.timetable.spreadsheet import Rows, readings

HEADER_WITHIN = 30
# Each heading in Dutch, French and English.
HEADINGS = {
    "train": (
        "trein treinnummer treinnr nummer",
        "train numero numerodetrain numerodutrain ndetrain ndutrain notrain",
        "trainnumber trainno number",
    ),
    "post": ("post blokpost station halte plaats", "poste gare arret lieu", "place"),
    "arrival": ("aankomst aank aankomstuur", "arrivee arr", "arrival"),
    "departure": (
        "vertrek vertr vertrekuur uur tijd doorrit",
        "depart dep heure passage",
        "departure time",
    ),
    "days": (
        "dagen rijdagen rijdt",
        "jours circulation joursdecirculation circule",
        "days runningdays runs",
    ),
    "destination": ("bestemming naar", "destination vers", "to"),
}
MEANINGS = {
    word: key
    for key, spellings in HEADINGS.items()
    for words in spellings
    for word in words.split()
}


class Import(NamedTuple):
    runs: list[Run]
    errors: list[tuple[int, Text]]
    # Columns that were not used, by their headings.
    ignored: list[str]


@dataclass
class _Draft:
    row: int
    calls: list[Call] = field(default_factory=list)
    destination: str = ""


def read_timetable(path: Path, line: Line) -> Import:
    posts = {
        _squeezed(name): post.id for post in line.posts.values() for name in (post.name, post.id)
    }
    for rows in readings(path):
        for nth, row in enumerate(rows[:HEADER_WITHIN]):
            keys = [_meaning(cell, posts) for cell in row]
            timed = "post" in keys and {"arrival", "departure"} & set(keys)
            if "train" in keys and (timed or sum(key.startswith("@") for key in keys) > 1):
                for key in {key for key in keys if key and keys.count(key) > 1}:
                    cause = _("two columns mean the same: {headings}")
                    named = ", ".join(
                        str(cell) for cell, k in zip(row, keys, strict=True) if k == key
                    )
                    raise FileError(path, cause.fill(headings=named), nth + 1)
                return _Reader(line, posts, keys, row).read(rows, nth + 1)
    cause = _(
        "no row of headings was found. It needs “train”, "
        "and either “post” with “departure” or a column for each post."
    )
    raise FileError(path, cause)


def _squeezed(cell: object) -> str:
    return re.sub(r"[\W_]", "", cells.whole(cell))


def _meaning(cell: object, posts: dict[str, str]) -> str:
    """A key of HEADINGS, "@post", "@post arrival", or ""."""
    word = _squeezed(cell)
    if word in posts:
        return f"@{posts[word]}"
    words = re.findall(r"\w+", fold(cell))
    for rest, kind in ((words[:-1], words[-1:]), (words[1:], words[:1])):
        meaning = MEANINGS.get(
            "".join(kind), {"a": "arrival", "v": "departure", "d": "departure"}.get("".join(kind))
        )
        if "".join(rest) in posts and meaning in ("arrival", "departure"):
            return f"@{posts[''.join(rest)]}" + " arrival" * (meaning == "arrival")
    # Bilingual headings, such as "Trein / Train", say the same thing twice.
    halves = {MEANINGS.get(_squeezed(half), "") for half in re.split(r"[/\n]| - ", str(cell))}
    return MEANINGS.get(word) or (halves.pop() if len(halves) == 1 else "")


class _Reader:
    def __init__(
        self, line: Line, posts: dict[str, str], keys: list[str], headings: list[Any]
    ) -> None:
        self.line, self.posts, self.keys, self.headings = line, posts, keys, headings
        self.wide = "post" not in keys
        self.drafts: dict[tuple[str, frozenset[int]], _Draft] = {}
        self.errors: list[tuple[int, Text]] = []
        # A train with a wrong row is left out whole, rather than run without that call.
        self.spoilt: set[tuple[str, frozenset[int]] | None] = set()
        self.previous: tuple[str, frozenset[int]] | None = None

    def read(self, rows: Rows, start: int) -> Import:
        records = [
            (nth, row, dict(zip(self.keys, row, strict=False)))
            for nth, row in enumerate(rows[start:], start + 1)
        ]
        language = (
            cells.day_language([record.get("days") for _nth, _row, record in records])
            or self._language()
        )
        for nth, row, record in records:
            # Empty rows and repeated headings are layout.
            if any(map(fold, row)) and list(map(fold, row)) != list(map(fold, self.headings)):
                try:
                    self._row(nth, record, language)
                    if any(map(fold, row[len(self.keys) :])):
                        raise InputError(_("the row has more cells than there are headings"))
                except InputError as error:
                    self.errors.append((nth, error.text))
                    self.spoilt.add(self.previous)
        runs = list(self._runs())
        ignored = [
            tidy(str(cell))
            for cell, key in zip(self.headings, self.keys, strict=True)
            if fold(cell) and not key
        ]
        return Import(runs, sorted(self.errors, key=lambda error: error[0]), ignored)

    def _language(self) -> str:
        heading = _squeezed(self.headings[self.keys.index("days")]) if "days" in self.keys else ""
        return next(
            (
                code
                for code, words in zip(("nl", "fr"), HEADINGS["days"], strict=False)
                if heading in words.split()
            ),
            "",
        )

    def _row(self, nth: int, record: dict[str, Any], language: str) -> None:
        train = cells.whole(record.get("train")).upper().replace(" ", "").lstrip("'")
        earlier, self.previous = self.previous, None
        days = cells.running_days(record.get("days"), language)
        # A train's later rows often leave its number and days empty.
        if earlier and not self.wide and train in ("", earlier[0]):
            train, days = earlier[0], days if fold(record.get("days")) else earlier[1]
        if not any(map(str.isdigit, train)):
            raise InputError(_("the row has no train number"))
        if not TRAIN.fullmatch(train):
            raise InputError(
                _("“{train}” is no train number: use up to 12 letters and digits.", train=train)
            )
        self.previous = (train, days)
        calls = self._across(record) if self.wide else [self._call(record)]
        destination = tidy(str(record.get("destination") or ""))
        if not is_plain(destination):
            raise InputError(_("The text holds a control character."))
        if len(destination) > 40:
            raise InputError(_("The text is longer than {most} characters.", most=40))
        draft = self.drafts.setdefault((train, days), _Draft(nth))
        if {call.post for call in draft.calls} & {call.post for call in calls}:
            raise InputError(_("train {train} is at this post twice", train=train))
        draft.calls += calls
        draft.destination = destination or draft.destination

    def _call(self, record: dict[str, Any]) -> Call:
        post = self.posts.get(_squeezed(record.get("post")))
        if post is None:
            raise InputError(
                _("There is no post “{id}” on this line.", id=record.get("post") or "")
            )
        call = _call(post, record.get("arrival"), record.get("departure"))
        if call is None:
            raise InputError(_("the row has no time"))
        return call

    def _across(self, record: dict[str, Any]) -> list[Call]:
        posts = dict.fromkeys(key.split()[0][1:] for key in self.keys if key.startswith("@"))
        calls = (
            _call(post, record.get(f"@{post} arrival"), record.get(f"@{post}")) for post in posts
        )
        return [call for call in calls if call]

    def _runs(self) -> Iterator[Run]:
        taken: dict[str, set[int]] = {}
        for (train, days), draft in self.drafts.items():
            if (train, days) in self.spoilt:
                continue
            calls = _in_order(draft.calls)
            if len(calls) < 2:
                self.errors.append(
                    (draft.row, _("train {train} needs times at two posts or more", train=train))
                )
            elif not _follows_the_line(self.line, calls):
                self.errors.append(
                    (draft.row, _("the times of train {train} do not follow the line", train=train))
                )
            elif days & taken.setdefault(train, set()):
                self.errors.append(
                    (draft.row, _("train {train} runs twice on the same day", train=train))
                )
            else:
                taken[train] |= days
                yield Run(train, tuple(sorted(days)), calls, draft.destination)


def _call(post: str, arrival: object, departure: object) -> Call | None:
    times = [time for time in map(cells.minutes, (arrival, departure)) if time is not None]
    if not times:
        return None
    stop = (times[-1] - times[0]) % cells.DAY_MINUTES
    if stop > cells.DAY_MINUTES // 2:
        raise InputError(_("the departure is before the arrival"))
    return Call(post, times[0], times[0] + stop)


def _in_order(calls: list[Call]) -> tuple[Call, ...]:
    """By time. A train that runs over midnight starts after the longest gap in its day."""
    day = cells.DAY_MINUTES
    if len(calls) > 1 and (calls[-1].arrival - calls[0].arrival) % day > day // 2:
        calls = calls[::-1]  # so that calls in the same minute keep the train's direction
    calls = sorted(calls, key=lambda call: call.arrival % day)
    gaps = [(call.arrival - calls[nth - 1].arrival) % day for nth, call in enumerate(calls)]
    first = gaps.index(max(gaps)) if calls else 0
    start = calls[first].arrival if calls else 0
    shifted = (
        (call, start + (call.arrival - start) % day) for call in calls[first:] + calls[:first]
    )
    return tuple(Call(call.post, at, at + call.departure - call.arrival) for call, at in shifted)


def _follows_the_line(line: Line, calls: tuple[Call, ...]) -> bool:
    """No post is passed twice, which is how a mistyped time shows."""
    stops = [call.post for call in calls if line.neighbours(call.post)]
    passed = stops[:1]
    for post in stops[1:]:
        passed += line.path(passed[-1], post)[1:] or [passed[-1]]
    return len(set(passed)) == len(passed)
