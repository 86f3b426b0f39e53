"""From drafts to trains. One with anything doubtful is left out whole, and its place is named."""

from __future__ import annotations

import re
from bisect import bisect
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import chain, combinations, count, groupby, pairwise
from typing import Any, TypeVar

from msgspec.structs import replace

from blokpost.errors import InputError
from blokpost.text import Text, _, is_plain, tidy
from blokpost.times import YEARS
from blokpost.timetable import cells, course, titles
from blokpost.timetable.calendar import EVERY_DAY, Days
from blokpost.timetable.days import Context, running_days
from blokpost.timetable.drafts import Cell, Draft, Stop
from blokpost.timetable.model import DAY_MINUTES, Call, Run
from blokpost.timetable.names import Stations
from blokpost.timetable.report import Import, Place
from blokpost.timetable.sheets import Contents

LONGEST_DESTINATION = 40
LONGEST_TRACK = 12
NOON = 12 * 60
SMALL_HOURS = range(60, 6 * 60)
T = TypeVar("T")


class Doubt(Exception):
    def __init__(self, place: Place, text: Text) -> None:
        self.place, self.text = place, text


@dataclass
class _Train:
    number: str
    place: Place
    when: tuple[Days, ...]
    # As they are listed, each with the place of its time.
    calls: list[tuple[Call, Place]]
    destination: str
    # It has times at stations that are not ours.
    elsewhere: bool
    # How many other rows or columns went into it.
    parts: int = 0
    run: Run | None = None


class Trains:
    def __init__(
        self, contents: Contents, stations: Stations, day_types: Iterable[str], found: Import
    ) -> None:
        self._contents, self._stations, self._found = contents, stations, found
        drafts = contents.drafts
        written = (cell.value for draft in drafts for cell in draft.days)
        self._context = Context.of(written, contents.language, day_types)
        stops = [stop for draft in drafts for stop in draft.stops]
        self._twelve_hours = any(cells.uses_am_pm(stop.time.value) for stop in stops)
        names = dict.fromkeys(stop.station for stop in stops)
        self._posts = {name: stations.post(name) for name in names}
        found.skipped |= dict.fromkeys(name for name in names if name and not self._posts[name])
        self._used: set[Place] = set()
        self._heads = sorted(draft.number.place for draft in drafts)

    def gather(self, lenient: bool = False) -> None:
        """With `lenient`, for a planner's own file, a strange running time is only remarked on."""
        found = self._found
        # Why each number is left out.
        spoilt: dict[str, Text] = {}
        trains = self._trains(spoilt)
        runs: list[tuple[Run, Place]] = []
        for train in trains:
            try:
                if train.number not in spoilt and (run := self._run(train)):
                    train.run = run
                    runs.append((run, train.place))
            except Doubt as doubt:
                found.error(doubt.place, _of(train.number, doubt.text))
                spoilt[train.number] = doubt.text
        for place, run, text, grave in course.strange_times(self._stations.line, runs):
            (found.error if grave and not lenient else found.remark)(place, _of(run.train, text))
            spoilt |= {run.train: text} if grave and not lenient else {}
        _remark_on_likely_slips(runs, found)
        found.runs += _each_once(
            [pair for pair in runs if pair[0].train not in spoilt], spoilt, found
        )
        for train in trains:
            if train.run and train.number not in spoilt:
                found.account.trains += 1
                found.account.parts += train.parts
            elif train.calls or not train.elsewhere:
                why = spoilt.get(train.number) or _("it does not run between two of our posts")
                found.account.leave_out(train.place, _of(train.number, why), 1 + train.parts)
        sentences = (sentence for _number, sentence in self._contents.sentences)
        for note in chain(*self._contents.footnotes.values(), sentences):
            if note.place not in self._used:
                found.unused(note.place, note.value)

    def _trains(self, spoilt: dict[str, Text]) -> list[_Train]:
        found, drafts = self._found, self._contents.drafts
        trains: dict[tuple[str, tuple[Days, ...]], list[_Train]] = defaultdict(list)
        taken = {cells.whole(draft.number.value) for draft in drafts}
        free = (str(n) for n in count(1) if str(n) not in taken)
        if places := [draft.number.place for draft in drafts if draft.unnumbered]:
            text = _("the trains have no numbers, and are numbered from 1 in the order of the file")
            found.remark(places[0], text)
        for draft in drafts:
            if draft.planned and self._is_local(draft):
                continue
            number = ""
            try:
                number = next(free) if draft.unnumbered else _read(draft.number, cells.train_number)
                _join(trains, self._train(number, draft))
            except Doubt as doubt:
                found.error(doubt.place, _of(number, doubt.text))
                found.account.leave_out(draft.number.place, _of(number, doubt.text))
                spoilt[number] = doubt.text
            if draft.spoilt:
                spoilt.setdefault(number, _("the row has more cells than there are headings"))
        return [train for alike in trains.values() for train in alike]

    def _is_local(self, draft: Draft) -> bool:
        """Whether it never takes a section of ours. Then its number and times do not matter."""
        posts = {self._posts[stop.station] for stop in draft.stops} - {""}
        names = {stop.station for stop in draft.stops}
        if len(posts) == 1:
            why = _("it does not run between two of our posts")
            why = why if len(names) > 1 else _("it is shunting or a local duty, at one station")
            number = cells.words(draft.number.value)
            self._found.account.leave_out(draft.number.place, _of(number, why))
        return len(posts) < 2

    def _track(self, stops: list[Stop]) -> str:
        for stop in (stop for stop in stops if not cells.NOTHING.fullmatch(stop.track)):
            if len(stop.track) <= LONGEST_TRACK and is_plain(stop.track):
                return stop.track
            self._found.unused(stop.time.place, stop.track)
        return ""

    def _train(self, number: str, draft: Draft) -> _Train:
        calls = list(self._calls(draft))
        elsewhere = [s for s in draft.stops if not self._posts[s.station] and _has_time(s)]
        self._check_names(draft, elsewhere, [call.post for call, _place in calls])
        goal = _read(draft.destination, _destination) if draft.destination else ""
        when = tuple(dict.fromkeys(self._when(number, draft)))
        for cell in (stop.time for stop in draft.stops):
            if isinstance(cell.value, date) and cell.value.year in YEARS:
                text = _("the date in this time, {date}, does not give its days")
                dated = text.fill(date=f"{cell.value:%d/%m/%Y}")
                self._found.remark(cell.place, _of(number, dated))
                break
        return _Train(number, draft.number.place, when, calls, goal, bool(elsewhere))

    def _calls(self, draft: Draft) -> Iterator[tuple[Call, Place]]:
        """A station's rows, or columns, that follow each other make one call."""
        for stop in draft.stops:
            if not stop.station and stop.time.value is not None:
                raise Doubt(stop.time.place, _("this time has no station"))
        timed, tracks = [], {}
        # A duty that leaves the line and comes back has, for us, stayed at that post.
        listed = [s for s in draft.stops if self._posts[s.station] or not draft.planned]
        for post, group in groupby(listed, lambda stop: self._posts[stop.station]):
            stops = list(group) if post else []
            read = [
                (stop, at)
                for stop in (stops[:1] + stops[1:][-1:] if draft.planned else stops)
                for at in _read(stop.time, lambda cell: cells.times(cell, self._twelve_hours))
            ]
            if read:
                tracks[read[0][0].time.place] = self._track(stops)
            if draft.afternoon:
                read = [(stop, at + NOON * (at < NOON)) for stop, at in read]
            timed += [(post, read)] if read else []
        backwards = course.runs_backwards([read[0][1] for _post, read in timed])
        upwards = draft.printed and backwards
        if backwards and not draft.printed and len(dict(timed)) == len(timed):
            start, end = ({stop.side for stop, _at in timed[nth][1]} for nth in (0, -1))
            if (start, end) == ({"departure"}, {"arrival"}):
                raise Doubt(timed[-1][1][0][0].time.place, _("it arrives before it has left"))
        for post, read in timed:
            order = {"arrival": -1, "departure": 1}
            times = [at for _stop, at in sorted(read, key=lambda r: order.get(r[0].side, 0))]
            first, last, place = times[0], times[-1], read[0][0].time.place
            if (last - first) % DAY_MINUTES > DAY_MINUTES // 2:
                # A train that is read upwards meets its departure's row first.
                if not upwards and (read[0][0].side or (not draft.printed and len(timed) < 2)):
                    raise Doubt(place, _("the departure is before the arrival"))
                first, last = last, first
            if len(set(times)) > 2 and len(times) != 4:
                raise Doubt(place, _("it has more than two times at this post"))
            yield Call(post, first, first + (last - first) % DAY_MINUTES, tracks[place]), place

    def _check_names(self, draft: Draft, elsewhere: list[Stop], called: list[str]) -> None:
        """A station that is skipped must not be one of ours, misspelt."""
        stations, line = self._stations, self._stations.line
        passed = {p for a, b in pairwise(called) for p in line.path(a, b)}
        listed = {self._posts[stop.station] for stop in draft.stops}
        ours = [nth for nth, stop in enumerate(draft.stops) if self._posts[stop.station]]
        for stop in (stop for stop in elsewhere if not stations.is_settled(stop.station)):
            inside = bool(ours) and ours[0] < draft.stops.index(stop) < ours[-1]
            for post in line.posts.keys() - listed:
                likeness, between = stations.likeness(stop.station, post), inside and post in passed
                numbered = re.sub(r"\d", "", stop.station) == re.sub(r"\d", "", line.name_of(post))
                if (between and (likeness > 0.75 or stop.station.isdigit())) or (
                    likeness > 0.88 and not numbered
                ):
                    cause = _("there is no post “{name}” on this line. Is it {post}?")
                    raise Doubt(
                        stop.time.place, cause.fill(name=stop.station, post=line.name_of(post))
                    )

    def _when(self, number: str, draft: Draft) -> Iterator[Days]:
        context = self._context
        for cell in draft.days:
            words, marks = cells.unmarked(cell.value)
            if note := self._footnote(cell, cells.mark_name(str(cell.value))):
                yield self._days_of(note, strict=True) or Days()
            else:
                bare = Cell(words, cell.place) if marks and "+" not in marks else cell
                yield _read(bare, lambda value: running_days(value, context))
        for title in draft.titles:
            if days := titles.days_in(title.value, context):
                yield days
            elif not draft.days:
                raise Doubt(
                    draft.number.place, _("its days are not known: see “{text}”", text=title.value)
                )
        for named, sentence in self._contents.sentences:
            if named == cells.fold(number) and sentence.place.sheet == draft.number.place.sheet:
                self._used.add(sentence.place)
                yield from filter(None, [self._days_of(sentence)])
        for cell in (draft.number, *draft.days, *draft.notes):
            words, marks = cells.unmarked(cell.value)
            if cell in draft.notes:
                keys = re.split(r"[ ,;]+", cells.fold(words))
                if words and not all(self._footnote(cell, key) for key in keys):
                    yield from filter(None, [self._days_of(cell)])
                else:
                    marks += filter(None, keys)
            for mark in (mark for mark in marks if mark != "+" or cell not in draft.days):
                if note := self._footnote(cell, mark):
                    yield from filter(None, [self._days_of(note)])
                else:
                    self._found.remark(cell.place, _("the mark {mark} has no footnote", mark=mark))
        for stop in (stop for stop in draft.stops if self._posts[stop.station]):
            for mark in cells.unmarked(stop.time.value)[1]:
                note = self._footnote(stop.time, mark)
                if note and titles.RUNS.match(cells.fold(note.value)):
                    yield from filter(None, [self._days_of(note)])
                else:
                    text = _("the mark at this time changes nothing for train {train}: {note}")
                    self._found.remark(
                        stop.time.place, text.fill(train=number, note=note.value if note else mark)
                    )

    def _footnote(self, cell: Cell, mark: str) -> Cell | None:
        notes, sheet = self._contents.footnotes.get(mark, []), cell.place.sheet
        notes = [note for note in notes if note.place.sheet == sheet] or notes
        if len({cells.fold(note.value) for note in notes}) > 1:
            # That is clear only if each stands under trains of its own.
            above = {bisect(self._heads, p) for p in (Place(sheet), *(n.place for n in notes))}
            below = [n for n in notes if n.place.sheet == sheet and n.place.row > cell.place.row]
            if len(above) <= len(notes) or not below:
                raise Doubt(cell.place, _("the mark {mark} has several footnotes", mark=mark))
            notes = below[:1]
        self._used |= {note.place for note in notes}
        return next(iter(notes), None)

    def _days_of(self, note: Cell, strict: bool = False) -> Days | None:
        """A note that is about a train's days must be understood. Any other is only reported."""
        days = titles.days_of_note(str(note.value), self._context)
        words = cells.fold(note.value)
        if days is None and (strict or (titles.RUNS.match(words) and titles.mentions_days(words))):
            raise Doubt(
                note.place, _("“{text}” names days, but is not understood", text=note.value)
            )
        if all(remark.place != note.place for remark in self._found.remarks[-200:]):
            if days:
                text = _("“{text}” is read as: {days}", text=note.value, days=days.describe())
                self._found.remark(note.place, text)
            else:
                self._found.unused(note.place, note.value)
        return days

    def _run(self, train: _Train) -> Run | None:
        calls = [call for call, _place in train.calls]
        posts = {call.post for call in calls}
        if len(posts) < 2 and train.elsewhere:
            self._found.remark(
                train.place, _of(train.number, _("it does not run between two of our posts"))
            )
            return None
        if len(posts) < 2:
            raise Doubt(train.place, _("it needs times at two posts or more"))
        ordered = _read(
            Cell(calls, train.place), lambda listed: course.in_order(self._stations.line, listed)
        )
        week = set(EVERY_DAY).intersection(*(days.weekdays for days in train.when))
        if not week:
            raise Doubt(train.place, _("its own days and those of the title have none in common"))
        dated = tuple(days for days in train.when if not days.is_weekly)
        return Run(train.number, tuple(sorted(week)), ordered, train.destination, dated)


def _of(train: str, text: Text) -> Text:
    return _("train {train}: {cause}", train=train, cause=text) if train else text


def _read(cell: Cell, reader: Callable[[Any], T]) -> T:
    try:
        return reader(cell.value)
    except InputError as error:
        raise Doubt(cell.place, error.text) from None


def _has_time(stop: Stop) -> bool:
    return not cells.NOTHING.fullmatch(cells.fold(stop.time.value))


def _destination(cell: object) -> str:
    cells.check(cell)
    if not is_plain(text := tidy(str(cell))):
        raise InputError(_("The text holds a control character."))
    if len(text) > LONGEST_DESTINATION:
        raise InputError(_("The text is longer than {most} characters.", most=LONGEST_DESTINATION))
    return text


def _join(trains: dict[tuple[str, tuple[Days, ...]], list[_Train]], train: _Train) -> None:
    """A train can go on in other rows or on another page. At most its last post is repeated."""
    alike = trains[train.number, train.when]
    for earlier in alike:
        ours = {call.post: call for call, _place in earlier.calls}
        shared = [call for call, _place in train.calls if call.post in ours]
        if not shared or all(replace(ours[c.post], track=c.track) == c for c in shared):
            earlier.calls += [(c, place) for c, place in train.calls if c.post not in ours]
            earlier.destination = train.destination or earlier.destination
            earlier.elsewhere |= train.elsewhere
            earlier.parts += 1
            return
    alike.append(train)


def _remark_on_likely_slips(runs: list[tuple[Run, Place]], found: Import) -> None:
    latest = max((run.calls[0].departure for run, _place in runs), default=0)
    mostly_dated = 2 * sum(bool(run.when) for run, _place in runs) >= len(runs)
    for run, place in runs:
        if latest < NOON + 60 and run.calls[0].departure in SMALL_HOURS:
            text = _("it is read as running before dawn. For the afternoon, write 13:15")
            found.remark(place, _of(run.train, text))
        if mostly_dated and not run.when and run.days == EVERY_DAY:
            found.remark(place, _of(run.train, _("it has no dates, and so runs every day")))


def _share_a_day(one: Run, other: Run) -> bool:
    """Two day types are taken to have different dates."""
    if not set(one.days) & set(other.days) or one.when == other.when:
        return bool(set(one.days) & set(other.days))
    periods = (p for run in (one, other) for d in run.when for r in d.on for p in r.periods)
    starts = {date.fromisoformat(p.first) for p in periods if len(p.first) == 10} or {
        date(2028, 1, 1)
    }
    days = (start + timedelta(days=n) for start in starts for n in range(366))
    return any(one.runs_on(day) and other.runs_on(day) for day in days)


def _each_once(
    runs: list[tuple[Run, Place]], spoilt: dict[str, Text], found: Import
) -> Iterator[Run]:
    """On its own dates a train goes before the weekly one of its number."""
    by_number: dict[str, list[tuple[Run, Place]]] = defaultdict(list)
    for run, place in runs:
        by_number[run.train].append((run, place))
    for number, alike in by_number.items():
        for (one, _first), (other, place) in combinations(alike, 2):
            if bool(one.when) == bool(other.when) and _share_a_day(one, other):
                spoilt[number] = _("it runs twice on the same day")
                found.error(place, _of(number, spoilt[number]))
                break
    for run, place in (pair for pair in runs if pair[0].train not in spoilt):
        if run.when and any(not other.when for other, _place in by_number[run.train]):
            text = _("on its own dates this one goes before the weekly train")
            found.remark(place, _of(run.train, text))
            run = replace(run, rank=1)
        yield run
