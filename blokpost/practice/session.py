"""An exercise under way: every post's real books, the simulated railway, and the clock."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from pathlib import Path

import msgspec

from blokpost.clock import Clock, FastClock, SystemClock
from blokpost.duty.wording import sentence
from blokpost.errors import FileError, InputError
from blokpost.files import make_folder, read_text, write_file
from blokpost.line.model import Line
from blokpost.orders import FORMS
from blokpost.post import Outcome
from blokpost.practice import drivers, mishaps, robots
from blokpost.practice.exercises import Exercise, parse_event
from blokpost.practice.happenings import SIMULATOR, Happening, Journey, Mishap, Place, Progress
from blokpost.practice.layout import Layout
from blokpost.practice.rehearsal import Rehearsal
from blokpost.rules.actions import PUBLISH, Action
from blokpost.rules.announcements import ANSWERS
from blokpost.rules.railway.entries import Announced, Answered, FormIssued, Spoken
from blokpost.rules.railway.records import Message
from blokpost.rules.railway.scene import Refusal, Scene
from blokpost.rules.railway.state import State
from blokpost.rules.resolve.draft import INPUT
from blokpost.text import Text, _, in_every_language, join
from blokpost.times import DAY, MINUTE, local
from blokpost.timetable.course import passings, planned_at
from blokpost.timetable.model import of_the_day
from blokpost.views import reports
from blokpost.views.choices import NOTICES

FILE_NAME = "progress.json"
FASTEST = 12
# In real milliseconds: how long a simulated signalman takes over an action.
REACTION = 700
DUTY = {"sign-on": _("Sign on"), "sign-off": _("Sign off")}
MOST_LOGGED = 20_000
# A train that left longer than this before the start does not run.
ALREADY_GONE = 1 * MINUTE


def layout_of(line: Line) -> Layout:
    posts = [{"id": p.id, "kind": p.kind.value} for p in line.posts.values()]
    sections = [{"from": s.origin, "to": s.end, "tracks": s.tracks} for s in line.sections]
    signals = [{"id": s.id, "post": s.post, "towards": s.towards} for s in line.signals]
    return Layout("", data={"post": posts, "section": sections, "signal": signals})


class Session:
    """With a folder it is kept there, and goes on from there, paused, after a restart."""

    def __init__(
        self,
        exercise: Exercise,
        folder: Path | None = None,
        real: Clock | None = None,
        unstaffed: str = "",
    ) -> None:
        self.exercise, self.line, self.real = exercise, exercise.line, real or SystemClock()
        self.layout, self._path = layout_of(self.line), folder / FILE_NAME if folder else None
        self.day: date = exercise.day or local(SystemClock().now(), self.line.timezone).date()
        self.progress = self._kept() or self._begun()
        self.clock = FastClock(self.real, self.progress.at)
        if folder:
            make_folder(folder)
        self.rehearsal = Rehearsal(self.line, self.clock, folder)
        self.posts = self.rehearsal.posts
        # The books are written before the progress is, and so may be a moment ahead of it.
        last = (post.ledger.journal.entry(post.head.seq).at for post in self.posts.values())
        self.clock.run(0, max(last))
        # What a simulated neighbour has said by telephone, and the trainee has not yet written.
        self.telephoned: dict[str, list[tuple[str, Message]]] = defaultdict(list)
        self._acted: dict[str, int] = defaultdict(int)
        self._scenes: dict[str, tuple[State, Scene]] = {}
        self._last, self._saved = self.clock.now(), 0
        for one, other in self.progress.cuts:
            self.rehearsal.cut(one, other)
        for name, post in self.posts.items():
            if not post.state.names:
                self.rehearsal.act(name, Action("sign-book", text=SIMULATOR))
                if name != unstaffed:
                    self.hand_to_simulator(name)
        self.save()

    def _kept(self) -> Progress | None:
        if not (self._path and self._path.exists()):
            return None
        try:
            return msgspec.json.decode(read_text(self._path, 100), type=Progress)
        except msgspec.DecodeError as error:
            raise FileError(self._path, _("this is not valid JSON: {cause}", cause=error)) from None

    def _begun(self) -> Progress:
        start, journeys = self.moment(self.exercise.start), []
        for run in of_the_day(self.exercise.runs, self.day):
            route = [(call.post, self.moment(call.departure)) for call in passings(self.line, run)]
            if route[1:] and route[0][1] >= start - ALREADY_GONE:
                goal = run.destination or self.name(route[-1][0])[:40]
                journeys.append(Journey(run.train, route, goal))
        journeys.sort(key=lambda journey: journey.route[0][1])
        return Progress(journeys, [Mishap(event) for event in self.exercise.events], start)

    def save(self) -> None:
        self.progress.at, self._saved = self.clock.now(), self.real.tick()
        if self._path:
            write_file(self._path, msgspec.json.encode(self.progress))

    def close(self) -> None:
        self.save()
        self.rehearsal.close()

    # What the railway and the simulated signalmen ask

    @property
    def journeys(self) -> list[Journey]:
        return self.progress.journeys

    def moment(self, minutes: int) -> int:
        return planned_at(self.day, minutes, self.line.timezone)

    def name(self, post: str) -> str:
        return self.line.name_of(post)

    def scene(self, post: str) -> Scene:
        """One for as long as the books stay the same, since its questions are slow."""
        state, scene = self._scenes.get(post, (None, None))
        if scene is None or state is not self.posts[post].state:
            state, scene = self._scenes[post] = self.posts[post].state, self.posts[post].scene()
        scene.now = self.clock.now()
        return scene

    def trainee_among(self, *posts: str) -> str:
        """The first of these that the program does not work."""
        return next((post for post in posts if self.posts[post].state.on_duty != SIMULATOR), "")

    def has_form(self, kind: str, train: str, post: str = "", since: int = 0) -> bool:
        return any(
            (form, number) == (kind, train) and post in ("", by) and at >= since
            for by, form, number, at in self.progress.forms
        )

    def _log(
        self, kind: str, post: str, text: Text, tried: Text | None = None, rule: str = ""
    ) -> Happening:
        signalman = self.posts[post].state.on_duty if post else ""
        words = in_every_language(tried) if tried else {}
        line = Happening(
            self.clock.now(), kind, post, in_every_language(text), signalman, words, rule
        )
        self.progress.log += [line] * (len(self.progress.log) < MOST_LOGGED)
        self._saved = 0
        return line

    def happened(self, post: str, text: Text) -> None:
        self._log("event", post, text)

    def danger(self, ends: tuple[str, str], text: Text, rule: str) -> None:
        self._log("mistake", self.trainee_among(*ends), text, rule=rule)

    def set_link(self, one: str, other: str, up: bool) -> None:
        others = [ends for ends in self.progress.cuts if set(ends) != {one, other}]
        self.progress.cuts = others + [(one, other)] * (not up)
        (self.rehearsal.mend if up else self.rehearsal.cut)(one, other)
        for post, peer in ((one, other), (other, one)) if up else ():
            self.telephoned[post] = [call for call in self.telephoned[post] if call[0] != peer]

    # The instructor

    def run(self, rate: int) -> None:
        """0 pauses. Raises `InputError` for a rate that there is not."""
        if not 0 <= rate <= FASTEST:
            raise InputError(_("The clock runs at 1 to {most} times.", most=FASTEST))
        self.progress.rate = rate or self.progress.rate
        self.clock.run(rate)
        self.save()

    def set_clock(self, minutes: int) -> None:
        at = self.moment(minutes)
        if (at := at + DAY * (at < self.clock.now() - DAY // 2)) < self.clock.now() - MINUTE:
            raise InputError(_("The clock cannot go back, since the books are written."))
        self.clock.run(self.clock.rate, at)
        self._last = self.clock.now()
        self.save()

    def command(self, words: str, minutes: int | None = None) -> None:
        """Something goes wrong now, or at that time. Raises `InputError` with the cause."""
        now = (self.clock.now() - self.moment(0)) // MINUTE
        trains = {journey.number for journey in self.journeys}
        event = parse_event(words, now if minutes is None else minutes, self.line, trains)
        self.progress.mishaps.append(Mishap(event))
        mishaps.advance(self)
        self.save()

    def hand_to_simulator(self, post: str) -> None:
        self.rehearsal.act(post, Action("sign-on", text=SIMULATOR, confirmed=True))
        self.telephoned.pop(post, None)

    # A trainee

    def act(self, post: str, action: Action) -> Outcome:
        if action.verb in (PUBLISH, "staff") or (action.verb, action.text) == (
            "sign-on",
            SIMULATOR,
        ):
            return Outcome(refusal=Refusal(INPUT, _("That is not part of an exercise.")))
        before, cues = self.scene(post), mishaps.awaits(self, post)
        outcome = self._act(post, action)
        if outcome.ok:
            self._log_action(before, action, outcome, cues)
            self._judge(post, action, outcome)
            self.save()
        return outcome

    def _act(self, post: str, action: Action) -> Outcome:
        outcome = self.rehearsal.act(post, action)
        if action.heard and outcome.ok:
            said = (action.verb, action.train)
            calls = self.telephoned[post]
            calls[:] = [(peer, m) for peer, m in calls if (m.code, m.train) != said]
        for entry in outcome.entries:
            if isinstance(entry, FormIssued):
                kinds = {entry.kind.partition("-")[0], *["S379"] * ("s379" in entry.values)}
                self.progress.forms += ((post, k, entry.values["train"], entry.at) for k in kinds)
        first = next(iter(outcome.entries), None)
        if isinstance(first, Announced | Answered) and first.mine:
            self._acted[first.peer] = self.real.tick()
            if self.posts[post].by_telephone(first.peer):
                self._telephone(post, action, first)
        return outcome

    def _telephone(self, post: str, action: Action, said: Spoken) -> None:
        """Two trainees speak to each other. The program hears, and is heard, by itself."""
        if not self.trainee_among(said.peer):
            heard = replace(action, peer=post, heard=True, number=said.message.number)
            self.rehearsal.act(said.peer, replace(heard, confirmed=False))
        elif not self.trainee_among(post):
            self.telephoned[said.peer].append((post, said.message))

    def _tried(self, action: Action) -> Text:
        form = FORMS.get(action.text) if action.verb == "form" else None
        name = form.name if form else DUTY.get(action.verb) or reports.verb_name(action.verb)
        peer = self.line.find(action.peer)
        return join(
            " ",
            [name, action.train or action.details.get("train"), peer and f"· {self.name(peer)}"],
        )

    def _log_action(
        self, before: Scene, action: Action, outcome: Outcome, cues: list[Mishap]
    ) -> None:
        post, first = self.posts[before.post], next(iter(outcome.entries), None)
        spot = getattr(first, "spot", None)
        if not (first and (spot or action.verb in reports.TITLES | NOTICES | DUTY)):
            return
        lines = post.books.between(spot.book, spot.index, spot.index) if spot else []
        words = post.books.in_words(lines[0]) if lines else self._tried(action)
        if isinstance(first, Announced | Answered) and first.mine:
            # The book's line would say "unanswered" for ever, or give only the neighbour's words.
            words = join(": ", [self._tried(action), sentence(self.line, first.message)])
        line = self._log("action", post.id, words)
        asked = [
            x.since
            for x in before.state.exchanges
            if spot and x.spot == spot and action.verb in ANSWERS
        ]
        about = (m.since for m in cues if action.train in ("", m.event.train))
        if since := asked or list(about):
            line.seconds = round(self.clock.real_time(since[0], first.at) / 1000, 1)

    def _judge(self, post: str, action: Action, outcome: Outcome) -> None:
        """The rules cannot see the track. The debrief can."""
        said = next(iter(outcome.entries), None)
        if not (isinstance(said, Announced) and said.mine):
            return
        for journey in (j for j in self.journeys if j.number == said.message.train):
            reached = post in [name for name, _at in journey.route[: journey.nth + 1]]
            out = drivers.is_whole(self, journey, (said.peer, post))
            if said.message.code == "C" and (not reached or journey.place is Place.WAITING):
                text = _("Train {train} had not reached your post yet.", train=journey.number)
                self._log("mistake", post, text, self._tried(action), "B5")
            elif said.message.code == "C" and drivers.is_held_up(self, journey, post):
                text = drivers.HELD_UP.fill(train=journey.number)
                self._log("mistake", post, text, self._tried(action), "B5")
            elif said.message.code == "D" and not (
                out or mishaps.is_towed_in(self, journey.number)
            ):
                text = _("Train {train} was not wholly out of the section.", train=journey.number)
                self._log("mistake", post, text, self._tried(action), "B6")

    def refused(self, post: str, action: Action, refusal: Refusal) -> None:
        """The window reports these, as it also knows the refusals that it only showed."""
        self._log("refusal", post, refusal.message, self._tried(action), refusal.rule)

    def sights(self, post: str) -> list[Text]:
        """What he would see from the window, and hear on the telephone."""
        if self.posts[post].state.on_duty in ("", SIMULATOR):
            return list(filter(None, [self.exercise.briefing, _("Sign on to begin.")]))
        text = _("Telephone, from {post}: “{text}” Number {number}.")
        found = [
            text.fill(post=self.name(peer), text=sentence(self.line, said), number=said.number)
            for peer, said in self.telephoned[post]
        ]
        found += (*mishaps.calls(self, post), *drivers.sights(self, post))
        return found or [_("The exercise is over.") if self.finished else _("Nothing in sight.")]

    def goals(self, post: str) -> list[tuple[Text, bool]]:
        lines = [
            x for x in self.posts[post].books.all() if x.signalman != SIMULATOR and not x.struck
        ]
        written = {x.announcement if x.mine or x.kind == "form" else x.kind for x in lines}
        written |= {"heard" for line in lines if line.heard}
        own = self.exercise.goals * (self.exercise.post in ("", post))
        safe = not any(line.kind == "mistake" and line.post == post for line in self.progress.log)
        return [
            (_("Bring every train through"), self.finished),
            (_("Let nothing dangerous happen"), safe),
            *((goal.text, goal.line in written) for goal in own),
        ]

    @property
    def finished(self) -> bool:
        if any(j.place is not Place.GONE or j.behind for j in self.journeys):
            return False
        scenes = [self.scene(post) for post in self.posts]
        waiting = any(x.waiting for scene in scenes for x in scene.state.exchanges)
        told = any(mishaps.awaits(self, post) for post in self.posts)
        return not (waiting or told or any(scene.movements for scene in scenes))

    # Time passes

    def pump(self) -> None:
        """Call it several times a second."""
        now, tick = self.clock.now(), self.real.tick()
        elapsed, self._last = now - self._last, now
        if self.clock.rate:
            self._work(elapsed, tick)
        if tick - self._saved >= 1000 and (elapsed or not self._saved):
            self.save()

    def _work(self, elapsed: int, tick: int) -> None:
        """In a pause no train moves, and no simulated signalman speaks."""
        for post in self.kept_waiting():
            name, delays = self.posts[post].state.on_duty, self.progress.delays
            delays[name] = delays.get(name, 0) + elapsed
        drivers.drive(self)
        mishaps.advance(self)
        pause = REACTION // min(max(self.clock.rate, 1), 3)
        for post in self.posts:
            if not self.trainee_among(post) and tick - self._acted[post] >= pause:
                self._acted[post] = tick
                wished = (a for a in robots.wishes(self, post) if self.posts[post].check(a).ok)
                if action := next(wished, None):
                    self._act(post, action)
                    self._saved = 0

    def kept_waiting(self) -> Iterator[str]:
        """For each train that could leave, and waits only for a trainee: his post."""
        for journey in (j for j in self.journeys if j.place is Place.AT_POST):
            scene, train = self.scene(journey.post), journey.number
            if scene.now < journey.route[journey.nth][1] or journey.stopped_short:
                continue
            peer = journey.route[drivers.next_post(scene, journey, journey.nth)][0]
            asked = any(
                x.waiting and x.mine and (x.code, x.train) == ("A", train) for x in scene.live
            )
            unreported = any((scene.post, peer) in j.behind for j in self.journeys)
            if asked or unreported:
                yield from filter(None, [self.trainee_among(peer)])
            elif self.trainee_among(scene.post):
                goal = {"destination": journey.destination}
                asking = (Action("A", train, peer, details) for details in ({}, goal))
                if scene.permit(peer, train) or any(
                    self.posts[scene.post].check(a).ok for a in asking
                ):
                    yield scene.post
