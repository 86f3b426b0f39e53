"""The desk's board: a row for each train that concerns the post, and what concerns no train."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property

from blokpost.rules.announcements import TABLE
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange
from blokpost.text import Text, _, join
from blokpost.times import MINUTE
from blokpost.views import calls, passage, routing
from blokpost.views.calls import Call
from blokpost.views.offers import Offer, Question, next_steps, questions
from blokpost.views.planning import PROMPT_FOR, Due
from blokpost.views.routing import Plans

# A train that only the timetable knows gets its row this long before it is due.
ROW_BEFORE = 15 * MINUTE
# These say that something is over, and never share a key with what sends a train on.
ENDINGS = ("D", "Dm", "Da", "Sa")
# These put no train anywhere.
ABOUT_A_TRAIN = (
    HoldKind.PROTECTION,
    HoldKind.OBSTRUCTION,
    HoldKind.RUNAWAY,
    HoldKind.COLLAR,
    HoldKind.FOULED,
)


@dataclass(frozen=True)
class Train:
    """With no number it is a shunt, a bridge or a closing of the post, which has its steps too."""

    number: str
    formerly: str
    destination: str
    where: Text | None
    delay: int
    # The posts on its two sides, as `passage.side` gives them.
    inward: str | None
    outward: str | None
    awaited: Text | None
    # The oldest that waits for the signalman. A later one does not take its place.
    question: Question | None
    # The next step on its way, and its D. Either may not be open yet.
    forward: Offer | None
    leaving: Offer | None
    # What a post without a link will say of it next.
    expected: list[Offer]
    offers: list[Offer]
    # It has its one next action in D, although the way on is not open.
    stops: bool
    in_distress: bool
    # What it is, if it is a part of a train or wagons.
    kind: Text | None = None
    # It stands in a section, and cannot move by itself.
    stranded: bool = False
    # The timetable's station track, until it has a real one or has left.
    planned_track: str = ""

    @property
    def awaits(self) -> Text | None:
        """What must come from another post before anything more can be done."""
        if self.in_distress:
            return _("waits for leave to restart (E 377)")
        return _("waits to be fetched") if self.stranded else self.awaited

    @property
    def next_action(self) -> list[Offer]:
        """One offer, or the answers to a question."""
        if self.question:
            return self.question.answers
        if self.in_distress:
            return [o for o in filter(None, [self.forward]) if o.action.verb == "form"]
        forward, leaving = self.forward, self.leaving
        first = [offer for offer in self.expected if offer.action.verb in ("A", "C")]
        likely = (*first, forward, leaving if self.stops or not forward else None, *self.expected)
        open_ = (offer for offer in likely if offer and not offer.refusal)
        return list(filter(None, [next(open_, forward or leaving)]))


class Board:
    def __init__(self, scene: Scene, plans: Plans, owed: list[Call]) -> None:
        self.scene, self.calls, on_duty = scene, owed, bool(scene.state.on_duty)
        self.plans = {train: plan for train, plan in plans.items() if self._is_near(plan)}
        self.later = [plan for plan in plans.values() if plan.train not in self.plans]
        self.later.sort(key=lambda plan: plan.at)
        self.waiting = questions(scene)
        # An answer of the neighbour's comes by itself, unless it has to be heard.
        self.questions = [q for q in self.waiting if not q.exchange.mine or self._is_spoken(q)]
        self.steps = next_steps(scene, self.plans) if on_duty else []
        self.expected = list(calls.expected(scene, self.plans)) if on_duty else []
        self.trains = {number: self._train(number) for number in self._numbers()}

    def _is_spoken(self, question: Question) -> bool:
        return calls.is_spoken(self.scene, question.exchange.peer, question.exchange)

    def _is_near(self, plan: Due) -> bool:
        scene = self.scene
        known = scene.here(plan.train) or any(x.train == plan.train for _k, x in scene.movements)
        return bool(known) or -PROMPT_FOR <= plan.at - scene.now <= ROW_BEFORE

    @cached_property
    def _renamed(self) -> dict[str, str]:
        """A D under the old number may still wait for its Dz."""
        reported = {x.train for x in self.scene.standing("D", mine=True)}
        return {s.formerly: s.train for s in self.scene.at_post if s.formerly in reported}

    def _row_of(self, x: Exchange) -> str | None:
        if TABLE[x.code].emergency or not x.train:
            return None
        return self._renamed.get(x.train, x.train)

    def _numbers(self) -> Iterable[str]:
        scene = self.scene
        named = [
            *(hold.train for hold in scene.holds if hold.kind not in ABOUT_A_TRAIN),
            *(self._row_of(question.exchange) for question in self.waiting),
            *(offer.train for offer in self.steps),
            *self.plans,
        ]
        going = [offer.train for offer in (*self.steps, *self.expected) if not offer.aside]
        numbers = dict.fromkeys(self._renamed.get(n, n) for n in (*filter(None, named), *going))
        return sorted(numbers, key=self._since)

    def _since(self, number: str) -> int:
        """The oldest train is on top when the window opens."""
        scene = self.scene
        times = [x.at for x in scene.live if x.train == number]
        times += [vehicle.at for vehicle in scene.at_post if vehicle.train == number]
        return min(times, default=scene.now)

    def _train(self, number: str) -> Train:
        scene, plan = self.scene, self.plans.get(number)
        vehicle, heading = passage.record(scene, number), routing.heading(scene, number, self.plans)
        numbers = (number, *(old for old, new in self._renamed.items() if new == number))
        offers = [offer for offer in self.steps if offer.train == number]
        steps = [offer for offer in offers if not offer.aside]
        inward = outward = None
        loose = next((v for v in scene.state.vehicles if v.train == number and v.kind), None)
        stranded = bool(loose and loose.place.peer)
        # Only a part at the post can be announced like a train.
        announced = not (stranded or (loose and loose.kind == HoldKind.WAGONS))
        if number and scene.neighbours and announced:
            way = None if not heading.ways else heading.ways[0] * (len(heading.ways) == 1)
            inward = passage.side(scene, numbers, False, heading.origin or None)
            outward = passage.side(scene, numbers, True, way)
        asked = [x.details.destination for x in scene.live if x.train == number and x.mine]
        placed = scene.promised(number) or ((here := scene.here(number)) and here.is_placed)
        due = plan and _("due at {time}", time=scene.time(plan.at))
        single = bool(heading.origin) and scene.is_single(heading.origin)
        in_distress = not stranded and any(
            h.kind is HoldKind.DISTRESS and h.train == number for h in scene.holds
        )
        # Its next step is its E 377, if that is ours to give.
        steps[:0] = (offer for offer in offers if in_distress and offer.action.text == "E377")
        return Train(
            number,
            vehicle.formerly if vehicle else "",
            next(
                filter(None, [*asked, heading.destination]), vehicle.destination if vehicle else ""
            ),
            passage.whereabouts(scene, number) or due if number else None,
            plan.delay if plan else 0,
            inward,
            outward,
            passage.awaited(scene, numbers),
            next((q for q in self.questions if self._row_of(q.exchange) == number), None),
            next((offer for offer in steps if offer.action.verb not in ENDINGS), None),
            next((offer for offer in steps if offer.action.verb in ENDINGS), None),
            [offer for offer in self.expected if offer.train == number],
            offers,
            stops=bool(scene.me.tracks) or single,
            in_distress=in_distress,
            kind=passage.kind_text(loose) if loose else None,
            stranded=stranded,
            planned_track=plan.track if plan and not (plan.left or placed) else "",
        )

    @cached_property
    def offers(self) -> dict[Hashable, Offer]:
        """All that a key can mean now, by name."""
        answers = (answer for question in self.questions for answer in question.answers)
        every = (*answers, *self.steps, *self.expected, *(call.said for call in self.calls))
        return {offer.name: offer for offer in every}

    def in_row(self, train: Train) -> list[Offer]:
        """A question that has a card is answered there, where all of it can be read."""
        asked = train.question
        on_card = asked and not asked.exchange.mine and asked in self.cards
        return [] if on_card else train.next_action

    def words(self, train: Train) -> tuple[Text, Text | None]:
        """A row's two lines. Without the second, the first may take both."""
        scene, asked = self.scene, train.question
        if asked and not asked.exchange.mine and asked not in self.cards:
            return _(
                "{label}: {value}", label=scene.name(asked.exchange.peer), value=asked.sentence
            ), None
        start, end = (peer and scene.name(peer) for peer in (train.inward, train.outward))
        goal = train.destination not in (end, train.outward) and train.destination
        parts = [
            train.kind,
            # With its destination too it would not fit, and its place says where it comes from.
            _way(None if goal and end else start, end),
            goal and _("bound for {destination}", destination=goal),
            train.planned_track and _("planned on track {track}", track=train.planned_track),
            train.formerly and _("was {train}", train=train.formerly),
        ]
        held = [offer.refusal for offer in self.in_row(train) if not asked]
        waits = (held and all(held)) or (asked and asked.exchange.mine)
        below = (train.awaited if waits else None) or train.where
        if any(parts):
            return join(" · ", parts), below
        # At a siding, cabin or office, and for a shunt: what was last said of it.
        return (below, None) if below else passage.last_agreed(scene, train.number)

    @cached_property
    def cards(self) -> list[Question]:
        """The questions that have no row, or more to be read than a row can hold."""
        rows = [train.question for train in self.trains.values()]
        return [
            question
            for question in self.waiting
            if (x := question.exchange).mine or not TABLE[x.code].emergency
            if x.code not in passage.BLOCK
            or (x.mine and question in self.questions)
            or (not x.mine and (question not in rows or question.answers[0].refusal))
        ]

    @property
    def asides(self) -> list[Offer]:
        """Ways out that are about no train."""
        return [offer for offer in self.steps if offer.aside and not offer.train]


def _way(start: str | None, end: str | None) -> Text | None:
    if start and end:
        return _("from {start} to {end}", start=start, end=end)
    if start:
        return _("from {post}", post=start)
    return _("to {post}", post=end) if end else None


class Places:
    """Which train has which row. It keeps that for as long as it concerns the post."""

    def __init__(self) -> None:
        self.rows: list[str | None] = []

    def follow(self, board: Board) -> None:
        renamed = {t.formerly: t.number for t in board.trains.values() if t.formerly}
        renamed = {old: new for old, new in renamed.items() if new not in self.rows}
        kept = (renamed.get(number, number) if number else number for number in self.rows)
        self.rows = [number if number in board.trains else None for number in kept]
        for number in board.trains:
            if number not in self.rows and None in self.rows:
                self.rows[self.rows.index(None)] = number
            elif number not in self.rows:
                self.rows.append(number)
        while self.rows and self.rows[-1] is None:
            self.rows.pop()
