"""An exercise: the trainee's post is a real one, and so are the neighbours that a robot works."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import NamedTuple
from zoneinfo import ZoneInfo

from blokpost import samples
from blokpost.clock import Clock, ManualClock, SystemClock
from blokpost.duty.reminders import reminders
from blokpost.duty.wording import sentence
from blokpost.line.reading import parse_line
from blokpost.link.transport import Transport
from blokpost.orders import FORMS
from blokpost.post import Outcome
from blokpost.practice.exercises import Exercise, Place
from blokpost.practice.rehearsal import Rehearsal
from blokpost.practice.world import Train, World
from blokpost.rules.actions import Action, parse_action
from blokpost.rules.railway.entries import Entry, Spoken
from blokpost.rules.railway.records import Message
from blokpost.rules.railway.scene import Refusal
from blokpost.text import Text, _, join
from blokpost.times import MINUTE, instant
from blokpost.timetable.model import Call, Run
from blokpost.views import offers
from blokpost.views.reports import verb_name

START_HOUR = 8
# The clock runs this much faster while nothing is asked of the trainee.
SPEED = 20
# How long a robot takes over an action, in real milliseconds.
REACTION = 900


class Slip(NamedTuple):
    at: int
    action: Text
    refusal: Refusal


class Practice:
    """Has the shape of a station, so the ordinary window works it."""

    transport: Transport | None = None

    def __init__(
        self, exercise: Exercise, folder: Path | None = None, real: Clock | None = None
    ) -> None:
        self.exercise, self._real = exercise, real or SystemClock()
        line = parse_line(samples.text_of(exercise.line))
        morning = datetime.now(ZoneInfo(line.timezone)).replace(
            hour=START_HOUR, minute=0, second=0, microsecond=0
        )
        self._start = instant(morning)
        self.clock = ManualClock(self._start)
        self._line = Rehearsal(line, self.clock, folder)
        rear, self._trainee, self._ahead = self._line.posts
        self._robots = (rear, self._ahead)
        self._line.arrived[self._trainee] = []
        self.post = self._line.posts[self._trainee]
        self.world = World(exercise, self._line.posts, self._start)
        self.slips: list[Slip] = []
        self._cut, self._last, self._acted = False, self._real.tick(), self._real.tick()
        # What the neighbour has said by telephone and the trainee has not yet entered.
        self._calls: list[Message] = []
        for robot in self._robots:
            self._line.act(robot, Action("sign-on", text="Simulator"))
        self._line.act(self._trainee, Action("sign-book", text="Simulator"))

    @property
    def timetable(self) -> list[Run]:
        def run(train: Train) -> Run:
            start = START_HOUR * 60 + (train.leaves - self._start) // MINUTE
            times = (start + nth * self.world.minutes for nth in range(3))
            posts = zip((train.origin, self._trainee, train.goal), times, strict=True)
            calls = tuple(Call(post, time, time) for post, time in posts)
            return Run(train.number, tuple(range(1, 8)), calls)

        return [run(train) for train in self.world.trains]

    @property
    def finished(self) -> bool:
        unanswered = any(x.waiting for x in self.post.state.exchanges)
        return self.world.is_over and not self.post.scene().movements and not unanswered

    # The trainee

    def act(self, action: Action | str) -> Outcome:
        action = parse_action(action, True) if isinstance(action, str) else action
        outcome = self._line.act(self._trainee, action)
        for entry in outcome.entries:
            if isinstance(entry, Spoken) and entry.heard:
                self._calls = [
                    m for m in self._calls if (m.code, m.train) != (action.verb, action.train)
                ]
            elif isinstance(entry, Spoken) and entry.mine:
                self._follow(entry, action)
        self._acted = self._real.tick()
        return outcome

    def refused(self, action: Action, refusal: Refusal) -> None:
        """For the review. The window reports these, as it knows refusals that were only shown."""
        form = FORMS.get(action.text) if action.verb == "form" else None
        name = form.name if form else verb_name(action.verb)
        words = join(
            " ", [name, action.train, action.peer and f"· {self.post.line.name_of(action.peer)}"]
        )
        self.slips.append(Slip(self.clock.at, words, refusal))

    def _follow(self, entry: Spoken, action: Action) -> None:
        message = entry.message
        if self._cut and entry.peer == self._ahead:
            spoken = replace(
                action, peer=self._trainee, heard=True, number=message.number, confirmed=False
            )
            self._line.act(self._ahead, spoken)
        for train in (train for train in self.world.trains if train.number == message.train):
            # The rules cannot see the track; here the review can.
            away = train.place in (Place.WAITING, Place.COMING, Place.FAILED)
            if message.code == "C" and away:
                cause = _("Train {train} had not reached your post yet.", train=train.number)
                self.refused(action, Refusal("B5", cause))
            elif message.code == "D" and not self.world.is_whole(train):
                cause = _("Train {train} was not wholly out of the section.", train=train.number)
                self.refused(action, Refusal("B6", cause))

    # The world and the neighbours

    def pump(self) -> list[Entry]:
        tick = self._real.tick()
        elapsed, self._last = min(tick - self._last, 1000), tick
        if self.post.state.on_duty:
            self.clock.at += elapsed * (1 if self._is_busy() else SPEED)
            self._work_link()
            self.world.advance()
            if tick - self._acted >= REACTION and any(map(self._work, self._robots)):
                self._acted = tick
        arrived, self._line.arrived[self._trainee] = self._line.arrived[self._trainee], []
        return arrived

    def _is_busy(self) -> bool:
        asked = any(x.waiting for post in self._line.posts.values() for x in post.state.exchanges)
        # An alarm stands until the world says that it is over, so time must pass under it.
        urgent = any(r.urgent and not r.alarm for r in reminders(self.post.scene()))
        return bool(asked or urgent or self._calls or self.world.needs_trainee())

    def _work_link(self) -> None:
        start, end = (self._start + minutes * MINUTE for minutes in self.exercise.cut)
        down = start <= self.clock.at < end
        if down != self._cut:
            self._cut, self._calls = down, []
            (self._line.cut if down else self._line.mend)(self._trainee, self._ahead)

    def _work(self, robot: str) -> bool:
        """One action, through the same door as a signalman's. What is refused he tries again."""
        post = self._line.posts[robot]
        for action in self._wishes(robot):
            if post.check(action).ok:
                entries = self._line.act(robot, action).entries
                if self._cut and robot == self._ahead:
                    self._calls += [entry.message for entry in entries if isinstance(entry, Spoken)]
                return True
        return False

    def _wishes(self, robot: str) -> Iterator[Action]:
        scene = self._line.posts[robot].scene()
        for question in offers.questions(scene):
            yield from (answer.action for answer in question.answers if not question.exchange.mine)
        for train in self.world.trains:
            if train.origin == robot and self.world.may_start(train):
                if scene.now >= train.leaves:
                    yield Action("C", train.number, self._trainee)
                if scene.now >= train.leaves - MINUTE:
                    yield Action("A", train.number, self._trainee)
            elif train.goal == robot and train.place is Place.GONE:
                yield Action("D", train.number, self._trainee, confirmed=True)

    # What the trainee is told

    def sights(self) -> list[Text]:
        """What he would see from the window, and hear on the telephone."""
        if not self.post.state.on_duty:
            return [self.exercise.briefing, _("Sign on to begin.")]
        scene = self.post.scene()
        found = [
            _(
                "Telephone, from Blok 5: “{text}” Number {number}.",
                text=sentence(scene.line, m),
                number=m.number,
            )
            for m in self._calls
        ]
        found += self.world.sights()
        return found or [_("The exercise is over.") if self.finished else _("Nothing in sight.")]

    def goals(self) -> list[tuple[Text, bool]]:
        heard = {"heard" for line in self.post.books.all() if line.heard}
        done = self.world.written() | heard
        return [
            (_("Bring every train through"), self.finished),
            *((goal, key in done) for key, goal in self.exercise.goals),
        ]

    def close(self) -> None:
        self._line.close()
