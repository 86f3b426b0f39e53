"""The trains of a day as the books have them: from where to where, when, and how late."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from typing import NamedTuple

from blokpost.books.reading import Books
from blokpost.times import DAY, MINUTE, instant
from blokpost.timetable.course import planned_at
from blokpost.timetable.model import Run, of_the_day

# A planned time further off than this is that of another day's train.
SAME_RUN_WITHIN = DAY // 2


class Leg(NamedTuple):
    """A run through one section. A time is None if no line of that day gives it."""

    train: str
    rear: str
    ahead: str
    entered: int | None
    left: int | None = None
    # It left the section where it had entered.
    came_back: bool = False

    @property
    def at(self) -> int:
        return self.entered or self.left or 0


class Journey(NamedTuple):
    """A train's legs in one direction."""

    legs: Sequence[Leg]
    # In minutes, at the last post with both a time and a plan. Below zero it was early.
    delay: int | None

    @property
    def route(self) -> tuple[str, str, bool]:
        return self.legs[0].rear, self.legs[-1].ahead, self.legs[-1].came_back

    def passed(self, post: str) -> int | None:
        """When it went on from a post on its way."""
        return next((leg.entered for leg in self.legs[1:] if leg.rear == post), None)


def journeys(posts: Iterable[Books], runs: list[Run], day: date, zone: str) -> list[Journey]:
    """In order of time. A leg that two posts have written counts once."""
    legs: dict[tuple[object, ...], Leg] = {}
    for books in posts:
        count: Counter[tuple[object, ...]] = Counter()
        for leg in _legs(books, day):
            count[leg[:3]] += 1
            key = (*leg[:3], count[leg[:3]])
            legs[key] = max(legs.get(key, leg), leg, key=lambda leg: -leg.count(None))
    chains: list[list[Leg]] = []
    latest: dict[str, list[Leg]] = {}
    for leg in sorted(legs.values(), key=lambda leg: leg.at):
        if not _joins(latest.get(leg.train, []), leg):
            latest[leg.train] = [leg]
            chains.append(latest[leg.train])
    starts = (day + timedelta(days=shift) for shift in (-1, 0, 1))
    plans = [(run, start) for start in starts for run in of_the_day(runs, start)]
    return [Journey(chain, _delay(chain, plans, zone)) for chain in chains]


def _legs(books: Books, day: date) -> list[Leg]:
    """C gives the time at the post in rear, D at the post ahead (§III.4)."""
    found: list[Leg] = []
    inside: dict[tuple[str, str], int] = {}
    for line in books.day(day):
        code, train, peer = line.announcement, line.train, line.peer
        if code not in ("C", "D", "returned") or line.kind != "exchange" or not (train and peer):
            continue
        if line.struck or line.answer == "decline":
            continue
        at, post = instant(books.moment(line.at)), books.setup.post
        speaker, hearer = (post, peer) if line.mine else (peer, post)
        if code == "C":
            inside[train, peer] = len(found)
            found.append(Leg(train, speaker, hearer, at))
        elif (nth := inside.pop((train, peer), None)) is not None:
            found[nth] = found[nth]._replace(left=at, came_back=speaker == found[nth].rear)
        elif code == "D":
            found.append(Leg(train, hearer, speaker, None, at))
        else:
            found.append(Leg(train, speaker, hearer, None, at, came_back=True))
    return found


def _joins(chain: list[Leg], leg: Leg) -> bool:
    """Adds the leg if the train runs on in the same direction."""
    if not chain or leg.came_back or chain[-1].came_back:
        return False
    if leg.rear == chain[-1].ahead and all(leg.ahead != each.rear for each in chain):
        chain.append(leg)
        return True
    # Only its D is of this day, and that comes after the C into the next section.
    behind = leg.entered is None and leg.ahead == chain[0].rear
    if behind and all(leg.rear != each.ahead for each in chain):
        chain.insert(0, leg)
        return True
    return False


def _delay(legs: list[Leg], plans: list[tuple[Run, date]], zone: str) -> int | None:
    own = [(run, start) for run, start in plans if run.train == legs[0].train]
    for leg in reversed(legs):
        for at, arriving in ((None if leg.came_back else leg.left, True), (leg.entered, False)):
            if at is None:
                continue
            planned = (
                planned_at(start, minutes, zone)
                for run, start in own
                for minutes in _planned(run, leg, arriving)
            )
            late = min((at - plan for plan in planned), key=abs, default=DAY)
            if abs(late) < SAME_RUN_WITHIN:
                return late // MINUTE
    return None


def _planned(run: Run, leg: Leg, arriving: bool) -> Iterator[int]:
    """Its times at one end of the leg, where the plan has it go the same way."""
    posts = [call.post for call in run.calls]
    post, other = (leg.ahead, leg.rear) if arriving else (leg.rear, leg.ahead)
    for nth, call in enumerate(run.calls):
        that_side = posts[:nth] if arriving else posts[nth + 1 :]
        if call.post == post and that_side and (other in that_side or other not in posts):
            yield call.arrival if arriving else call.departure
