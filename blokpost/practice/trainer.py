"""An exercise: the trainee's post is a real one, and so are the neighbours that a robot works."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import NamedTuple
from zoneinfo import ZoneInfo

from blokpost import samples
from blokpost.clock import Clock, ManualClock, SystemClock
from blokpost.line.reading import parse_line
from blokpost.link.transport import Transport
from blokpost.post import Outcome
from blokpost.practice.exercises import Exercise
from blokpost.practice.rehearsal import Rehearsal
from blokpost.rules.state.actions import Action, parse_action
from blokpost.rules.state.entries import Entry, Spoken
from blokpost.rules.state.holds import HoldKind
from blokpost.rules.state.records import MarkKind, Message
from blokpost.rules.state.scene import Refusal
from blokpost.text import Text, _
from blokpost.times import MINUTE, instant
from blokpost.timetable.model import Call, Run
from blokpost.views import offers
from blokpost.views.reminders import reminders
from blokpost.views.wording import sentence

TRAINEE = "4"
FAR = {"3": "5", "5": "3"}
START_HOUR = 8
RUNNING = 4
# The clock runs this much faster while nothing is asked of the trainee.
SPEED = 20
# How long a robot takes over an action, in real milliseconds.
REACTION = 900


class Slip(NamedTuple):
    at: int
    action: str
    refusal: Refusal


@dataclass
class Train:
    """Where a train really is, whatever the books say."""

    number: str
    origin: str
    leaves: int
    # waiting, coming, at-signal, going or gone
    place: str = "waiting"
    due: int = 0
    failed: bool = False
    reported: bool = False


class Practice:
    """Has the shape of a station, so the ordinary window works it."""

    transport: Transport | None = None

    def __init__(
        self, exercise: Exercise, folder: Path | None = None, real: Clock | None = None
    ) -> None:
        self.exercise, self._real = exercise, real or SystemClock()
        line = parse_line(samples.text_of("double"))
        morning = datetime.now(ZoneInfo(line.timezone)).replace(
            hour=START_HOUR, minute=0, second=0, microsecond=0
        )
        self._start = instant(morning)
        self.clock = ManualClock(self._start)
        self._line = Rehearsal(line, self.clock, folder)
        self._line.arrived[TRAINEE] = []
        self.post = self._line.posts[TRAINEE]
        self.trains = [
            Train(number, origin, self._start + minutes * MINUTE)
            for number, origin, minutes in exercise.trains
        ]
        self.slips: list[Slip] = []
        self._cut, self._last, self._acted = False, self._real.tick(), self._real.tick()
        # What the neighbour has said by telephone and the trainee has not yet entered.
        self._calls: list[Message] = []
        for robot in FAR:
            self._line.act(robot, Action("sign-on", text="Simulator"))
        self._line.act(TRAINEE, Action("sign-book", text="Simulator"))

    @property
    def timetable(self) -> list[Run]:
        def run(train: Train) -> Run:
            start = START_HOUR * 60 + (train.leaves - self._start) // MINUTE
            posts = enumerate((train.origin, TRAINEE, FAR[train.origin]))
            calls = tuple(Call(post, start + n * RUNNING, start + n * RUNNING) for n, post in posts)
            return Run(train.number, tuple(range(1, 8)), calls)

        return [run(train) for train in self.trains]

    @property
    def finished(self) -> bool:
        unanswered = any(x.waiting for x in self.post.state.exchanges)
        return (
            all(train.place == "gone" for train in self.trains)
            and not self.post.scene().movements
            and not unanswered
        )

    # The trainee

    def act(self, action: Action | str) -> Outcome:
        action = parse_action(action, True) if isinstance(action, str) else action
        outcome = self._line.act(TRAINEE, action)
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
        self.slips.append(Slip(self.clock.at, str(action), refusal))

    def _follow(self, entry: Spoken, action: Action) -> None:
        message = entry.message
        if self._cut and entry.peer == "5":
            spoken = replace(
                action, peer=TRAINEE, heard=True, number=message.number, confirmed=False
            )
            self._line.act("5", spoken)
        for train in (train for train in self.trains if train.number == message.train):
            # The rules cannot see the track; here the review can.
            if message.code in ("C", "D") and train.place in ("waiting", "coming"):
                self.refused(
                    action,
                    Refusal(
                        "B6" if message.code == "D" else "B5",
                        _("Train {train} had not reached your post yet.", train=train.number),
                    ),
                )

    # The world and the neighbours

    def pump(self) -> list[Entry]:
        tick = self._real.tick()
        elapsed, self._last = min(tick - self._last, 1000), tick
        if self.post.state.on_duty:
            self.clock.at += elapsed * (1 if self._is_busy() else SPEED)
            self._work_link()
            for train in self.trains:
                self._move(train)
            if tick - self._acted >= REACTION and any(self._work(robot) for robot in FAR):
                self._acted = tick
        arrived, self._line.arrived[TRAINEE] = self._line.arrived[TRAINEE], []
        return arrived

    def _is_busy(self) -> bool:
        scene = self.post.scene()
        here = any(self._needs_trainee(train) for train in self.trains)
        asked = any(x.waiting for post in self._line.posts.values() for x in post.state.exchanges)
        return bool(here or asked or self._calls or any(r.urgent for r in reminders(scene)))

    def _needs_trainee(self, train: Train) -> bool:
        scene = self.post.scene()
        passed = train.place in ("going", "gone") and scene.held(
            HoldKind.OCCUPIED, train.origin, False, train.number
        )
        blocked = any(
            x.mine and x.train != train.number and x.peer == FAR[train.origin]
            for _kind, x in scene.movements
        )
        return bool(train.failed or passed or (train.place == "at-signal" and not blocked))

    def _work_link(self) -> None:
        start, end = (self._start + minutes * MINUTE for minutes in self.exercise.cut)
        down = start <= self.clock.at < end
        if down != self._cut:
            self._cut, self._calls = down, []
            (self._line.cut if down else self._line.mend)(TRAINEE, "5")

    def _move(self, train: Train) -> None:
        scene, now, (slow, extra) = self.post.scene(), self.clock.at, self.exercise.slow
        origin = self._line.posts[train.origin].scene()
        if train.place == "waiting" and origin.held(HoldKind.OCCUPIED, TRAINEE, True, train.number):
            train.place, train.due = (
                "coming",
                now + (RUNNING + extra * (slow == train.number)) * MINUTE,
            )
        elif train.place == "coming" and self.exercise.fails == train.number and not train.reported:
            train.failed = now >= train.due - 2 * MINUTE
            if train.failed and any(
                form.kind == "E377" for form in self.post.books.forms(train.number)
            ):
                train.failed, train.reported, train.due = False, True, now + 2 * MINUTE
        elif train.place == "coming" and now >= train.due:
            train.place = "at-signal"
        elif train.place == "at-signal" and scene.held(
            HoldKind.OCCUPIED, FAR[train.origin], True, train.number
        ):
            train.place, train.due = "going", now + RUNNING * MINUTE
        elif train.place == "going" and now >= train.due:
            train.place = "gone"

    def _work(self, robot: str) -> bool:
        """One action, through the same door as a signalman's. What is refused he tries again."""
        post = self._line.posts[robot]
        for action in self._wishes(robot):
            if post.check(action).ok:
                entries = self._line.act(robot, action).entries
                if self._cut and robot == "5":
                    self._calls += [entry.message for entry in entries if isinstance(entry, Spoken)]
                return True
        return False

    def _wishes(self, robot: str) -> Iterator[Action]:
        scene = self._line.posts[robot].scene()
        for question in offers.questions(scene):
            yield from (answer.action for answer in question.answers if not question.exchange.mine)
        for train in self.trains:
            if train.origin == robot and train.place == "waiting":
                if scene.now >= train.leaves:
                    yield Action("C", train.number, TRAINEE)
                if scene.now >= train.leaves - MINUTE:
                    yield Action("A", train.number, TRAINEE)
            elif FAR[train.origin] == robot and train.place == "gone":
                yield Action("D", train.number, TRAINEE, confirmed=True)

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
        for train in self.trains:
            if train.failed and scene.marks(MarkKind.DISTRESS, train=train.number):
                text = _(
                    "The driver of {train} has made a repair, and asks leave to go on to Blok 4: "
                    "large movement, normal line, no SF 05."
                )
            elif train.failed:
                text = _(
                    "The driver of {train} telephones: in distress at distance 16,800, "
                    "on the normal line towards Blok 4."
                )
            elif train.place == "at-signal":
                text = _("Train {train} is at your signal.")
            elif train.place in ("going", "gone") and scene.held(
                HoldKind.OCCUPIED, train.origin, False, train.number
            ):
                text = _("Train {train} has passed, with its tail signal.")
            else:
                continue
            found.append(text.fill(train=train.number))
        return found or [_("The exercise is over.") if self.finished else _("Nothing in sight.")]

    def goals(self) -> list[tuple[Text, bool]]:
        lines = [
            line for line in self.post.books.all() if line.mine or line.kind == "form" or line.heard
        ]
        done = {line.announcement for line in lines} | {"heard" for line in lines if line.heard}
        return [
            (_("Bring every train through"), self.finished),
            *((goal, key in done) for key, goal in self.exercise.goals),
        ]

    def close(self) -> None:
        self._line.close()
