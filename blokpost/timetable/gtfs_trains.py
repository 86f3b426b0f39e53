"""From a feed's trips to trains: one train may be cut into trips, and repeated for other days."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from datetime import date, timedelta
from functools import reduce
from itertools import groupby
from operator import or_
from typing import NamedTuple

from blokpost.timetable.calendar import Days, Period, Rule
from blokpost.timetable.model import Call
from blokpost.timetable.report import Place

# A set of days is a number with a bit for each day, from this Monday on.
FIRST, DAYS = date(1990, 1, 1), 7 * 6000
MONDAYS = ((1 << DAYS) - 1) // 127
# In minutes, between two trips of one train.
LONGEST_WAIT = 120
LONGEST_WAIT_WITHOUT_NUMBER = 15


class Piece(NamedTuple):
    """A trip, or several that were joined, on the line."""

    calls: tuple[Call, ...]
    number: str
    destination: str
    days: int
    # The stations at which it starts and ends, which may be off the line.
    ends: tuple[str, str]
    place: Place
    trips: frozenset[str]


def as_bits(days: Days) -> int:
    def nth(day: date) -> int:
        return min(max((day - FIRST).days, 0), DAYS)

    def bits(rule: Rule) -> int:
        found = sum(1 << n for n in set(map(nth, rule.dates or ())))
        for period in rule.periods:
            first, last = (nth(date.fromisoformat(end)) for end in (period.first, period.last))
            found |= (2 << last) - (1 << first)
        return found & sum(MONDAYS << day - 1 for day in rule.weekdays)

    return reduce(or_, map(bits, days.on), 0) & ~reduce(or_, map(bits, days.but), 0)


def as_days(bits: int) -> Days:
    """Its weekdays, in the periods in which none of them is missed."""
    week = tuple(day + 1 for day in range(7) if bits & MONDAYS << day)
    digits, periods = f"{bits:b}"[::-1], []
    possible = (n for n in range(digits.index("1"), len(digits)) if n % 7 + 1 in week)
    for digit, group in groupby(possible, digits.__getitem__):
        if digit == "1":
            span = list(group)
            periods.append(Period(*(str(FIRST + timedelta(n)) for n in (span[0], span[-1]))))
    return Days((Rule(week, tuple(periods)),))


def by_days(pieces: Iterable[Piece]) -> list[tuple[int, list[Piece]]]:
    """Each set of days on which the same pieces run."""
    alike: dict[int, list[Piece]] = defaultdict(list)
    for piece in pieces:
        alike[piece.days].append(piece)
    found: list[tuple[int, list[Piece]]] = [(reduce(or_, alike, 0), [])]
    for days, more in alike.items():
        split = [(some & days, running + more) for some, running in found if some & days]
        found = split + [(some & ~days, running) for some, running in found if some & ~days]
    return found


def joined(pieces: list[Piece], numbered: bool) -> tuple[list[Piece], int]:
    """The trains that the pieces of one number or block make, and the most of them on one day."""
    wait, most = LONGEST_WAIT if numbered else LONGEST_WAIT_WITHOUT_NUMBER, 0
    trains: list[Piece] = []
    for days, running in by_days(pieces):
        chains: list[Piece] = []
        for piece in sorted(running, key=_order):
            # Only the latest can still be under way: this keeps a much-used name quick.
            for nth in range(len(chains))[:-9:-1]:
                if calls := _together(chains[nth], piece, wait):
                    chain = chains[nth]
                    last = piece if calls[-1].departure == piece.calls[-1].departure else chain
                    chains[nth] = chain._replace(
                        calls=calls,
                        destination=last.destination,
                        ends=(chain.ends[0], last.ends[1]),
                        trips=chain.trips | piece.trips,
                    )
                    break
            else:
                chains.append(piece._replace(days=days))
        chains = [chain for chain in chains if len(chain.calls) > 1]
        trains, most = merged(trains + chains), max(most, len(chains))
    return trains, most


def merged(pieces: Iterable[Piece]) -> list[Piece]:
    """Those that differ only in their days are one train."""
    found: dict[tuple[object, ...], Piece] = {}
    for piece in pieces:
        same = found.setdefault(key := (piece.number, piece.calls, piece.destination), piece)
        found[key] = same._replace(days=same.days | piece.days, trips=same.trips | piece.trips)
    return list(found.values())


def _order(piece: Piece) -> tuple[int, int]:
    return piece.calls[0].arrival, piece.calls[-1].arrival


def _together(one: Piece, other: Piece, wait: int) -> tuple[Call, ...]:
    """The calls of both, if the other repeats the one or goes on from it."""
    ours = {call.post: call for call in one.calls}
    shared = [call for call in other.calls if call.post in ours]
    if [*map(_timed, one.calls)] == [*map(_timed, other.calls)]:
        return one.calls
    # It may not come back to a post: that is another train, or the same set turning round.
    if shared != list(other.calls[: len(shared)]) or len(ours) < len(one.calls):
        return ()
    further = other.calls[len(shared) :]
    end, start = one.calls[-1], other.calls[0]
    goes_on = one.ends[1] == other.ends[0] and 0 <= start.departure - end.arrival <= wait
    if not shared:
        return one.calls + further if goes_on and start.arrival >= end.departure else ()
    at_once = all(
        call.arrival <= ours[call.post].departure and ours[call.post].arrival <= call.departure
        for call in shared
    )
    meets = len(shared) == 1 and start.post == end.post and goes_on
    # Two trips that share a moment at one post and then part are two trains.
    if not (meets or at_once) or (further and shared[-1].post != end.post):
        return ()
    for call in shared:
        old = ours[call.post]
        times = min(old.arrival, call.arrival), max(old.departure, call.departure)
        ours[call.post] = Call(call.post, *times, old.track or call.track)
    calls = (*ours.values(), *further)
    moments = [at for call in calls for at in (call.arrival, call.departure)]
    return calls if moments == sorted(moments) else ()


def _timed(call: Call) -> tuple[str, int, int]:
    return call.post, call.arrival, call.departure
