"""A train's way along the line: the order of its calls, and whether its times can be true."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, datetime, timedelta
from itertools import pairwise
from zoneinfo import ZoneInfo

from blokpost.errors import InputError
from blokpost.line.model import Line
from blokpost.text import Text, _
from blokpost.times import instant
from blokpost.timetable.model import DAY_MINUTES, Call, Run, of_the_day
from blokpost.timetable.report import Place

# A slip of the pen in the hour makes a train at least this much slower.
WRONG_HOUR = 55
LONGEST_ROUND_TRIP = 20 * 60


def runs_backwards(times: Sequence[int]) -> bool:
    """Whether these times, as listed, are those of a train that is read from the bottom up."""
    return len(times) > 1 and (times[-1] - times[0]) % DAY_MINUTES > DAY_MINUTES // 2


def _from(calls: Sequence[Call]) -> tuple[Call, ...]:
    """Each call at the first such time after the one before it."""
    found = list(calls[:1])
    for call in calls[1:]:
        at = found[-1].departure + (call.arrival - found[-1].departure) % DAY_MINUTES
        found.append(Call(call.post, at, at + call.departure - call.arrival, call.track))
    return tuple(found)


def in_order(line: Line, calls: Sequence[Call]) -> tuple[Call, ...]:
    """By time. A train that runs over midnight starts after the longest gap in its day."""
    astray = InputError(_("its times do not follow the line"))
    if len({call.post for call in calls}) < len(calls):
        # Out and back under one number: only the order of the list can tell.
        steps = list(pairwise(call.post for call in calls))
        if len(set(steps)) < len(steps):
            raise InputError(_("it runs twice on the same day"))
        ordered = min(_from(calls), _from(calls[::-1]), key=_duration)
        if _duration(ordered) > LONGEST_ROUND_TRIP:
            raise astray
        return ordered
    day = DAY_MINUTES
    # So that calls in the same minute keep the train's direction.
    listed = calls[::-1] if runs_backwards([call.arrival for call in calls]) else calls
    timed = sorted(listed, key=lambda call: call.arrival % day)
    gaps = [(call.arrival - timed[nth - 1].arrival) % day for nth, call in enumerate(timed)]
    first = gaps.index(max(gaps))
    ordered = _from(timed[first:] + timed[:first])
    if _duration(ordered) >= day or not _follows(line, ordered):
        raise astray
    return ordered


def _duration(calls: Sequence[Call]) -> int:
    return calls[-1].arrival - calls[0].arrival


def _follows(line: Line, calls: Sequence[Call]) -> bool:
    """No post is passed twice, which is how a mistyped time shows."""
    stops = [call.post for call in calls if line.neighbours(call.post)]
    passed = stops[:1]
    for post in stops[1:]:
        passed += line.path(passed[-1], post)[1:] or [passed[-1]]
    return len(set(passed)) == len(passed)


def normal_minutes(line: Line, origin: str, end: str) -> float:
    return sum(line.neighbours(a)[b].minutes for a, b in pairwise(line.path(origin, end)))


def strange_times(
    line: Line, runs: Sequence[tuple[Run, Place]]
) -> Iterator[tuple[Place, Run, Text, bool]]:
    """Running times far from the line's. One is grave unless most other trains take as long."""
    taken: dict[frozenset[str], list[tuple[int, Call, Call, Run, Place]]] = defaultdict(list)
    for run, place in runs:
        for one, other in pairwise(call for call in run.calls if line.neighbours(call.post)):
            minutes = other.arrival - one.departure
            taken[frozenset((one.post, other.post))].append((minutes, one, other, run, place))
    for stretch in taken.values():
        normal = normal_minutes(line, stretch[0][1].post, stretch[0][2].post)
        usual = sorted(entry[0] for entry in stretch)[(len(stretch) - 1) // 2]
        remarked = False
        for minutes, one, other, run, place in stretch:
            slow, fast = minutes > 2 * normal + 10, minutes < normal / 2 - 1
            if not (slow or fast):
                continue
            alike = len(stretch) > 1 and abs(minutes - usual) <= max(5, usual / 4)
            absurd = minutes - normal >= WRONG_HOUR or minutes * 4 < normal - 4
            if not (alike and remarked):
                cause = _("it takes {minutes} min from {origin} to {end}, where {normal} is normal")
                ends = {"origin": line.name_of(one.post), "end": line.name_of(other.post)}
                text = cause.fill(minutes=minutes, normal=f"{normal:g}", **ends)
                yield place, run, text, absurd and not alike
            remarked |= alike


def passings(line: Line, run: Run) -> list[Call]:
    """Its calls at block posts. One without a time gets its share of the running time."""
    calls = [call for call in run.calls if line.neighbours(call.post)]
    found = calls[:1]
    for one, other in pairwise(calls):
        normal = normal_minutes(line, one.post, other.post)
        for post in line.path(one.post, other.post)[1:-1]:
            share = normal_minutes(line, one.post, post) / normal
            at = one.departure + round((other.arrival - one.departure) * share)
            found.append(Call(post, at, at))
        found.append(other)
    return found


def planned_at(day: date, minutes: int, zone: str) -> int:
    midnight = datetime(day.year, day.month, day.day, tzinfo=ZoneInfo(zone))
    return instant(midnight + timedelta(minutes=minutes))


def running(runs: list[Run], day: date) -> Iterator[tuple[Run, date]]:
    """The trains that start on this day, or the evening before and run over midnight."""
    for start in (day - timedelta(days=1), day):
        for run in of_the_day(runs, start):
            if start == day or run.calls[-1].departure >= 24 * 60:
                yield run, start
