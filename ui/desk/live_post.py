"""A running post on Qt's event loop: what every panel and dialog of one window shares."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from functools import cached_property

import zmq
from PySide6.QtCore import QSocketNotifier, QTimer, Signal

from blokpost.books.settings import Settings, save_settings
from blokpost.clock import FastClock
from blokpost.duty.reminders import Reminder, reminders
from blokpost.duty.wording import sentence
from blokpost.errors import BlokpostError
from blokpost.post import Outcome, arrivals_in
from blokpost.rules.actions import PUBLISH, Action
from blokpost.rules.announcements import ANSWERS, TABLE, irregular
from blokpost.rules.railway.entries import Entry, FormIssued, Spoken
from blokpost.rules.railway.scene import Refusal, Scene
from blokpost.station import Running
from blokpost.text import Text, _, plain
from blokpost.times import SECOND
from blokpost.views import calls, planning, queries, reports, status
from blokpost.views.alarms import Alarm, alarms
from blokpost.views.keys import Keys
from blokpost.views.trains import Board, Places
from ui.desk.host import Host
from ui.housekeeping import Housekeeping
from ui.widgets.factory import Kit

PUMP_MS = 100
# In real time, how often the desk of an exercise is drawn, however its clock runs.
BEAT_MS = 400
Deal = Callable[[Keys, Board, str | None], None]


class View:
    """The post at one moment, worked out once for all the panels."""

    def __init__(self, desk: Desk) -> None:
        self._desk, post = desk, desk.post
        self.scene: Scene = post.scene()
        self.due = planning.due(post, desk.timetable, left=True) if desk.timetable else []
        self.plans = queries.plans_of(self.due)
        self.board = Board(self.scene, self.plans, calls.owed(post))
        self.links = desk.link_news.words(post)

    @cached_property
    def reminders(self) -> list[Reminder]:
        desk = self._desk
        found = [
            *status.warnings(desk.station),
            *reminders(self.scene),
            *planning.prompts(self.scene, self.due),
            *desk.chores.look(),
            *desk.problems,
        ]
        return sorted(found, key=lambda reminder: not reminder.urgent)

    @cached_property
    def alarms(self) -> list[Alarm]:
        return alarms(self._desk.post, self.board)

    @property
    def sounding(self) -> list[Alarm]:
        return [alarm for alarm in self.alarms if alarm.sounding]

    @property
    def unanswered(self) -> bool:
        asked = any(not question.exchange.mine for question in self.board.questions)
        return asked or bool(self._desk.post.courier.waiting)


class Desk(Host):
    arrived = Signal()
    # A sentence for the message line, and whether it is a refusal.
    told = Signal(object, bool)
    refused = Signal(object, object)
    emergency_wanted = Signal()
    settings_changed = Signal()
    # With work on the post's files, for which it must stop.
    reopening = Signal(object)
    closing = Signal()
    join_wanted = Signal()
    leave_wanted = Signal()

    def __init__(
        self, station: Running, settings: Settings, language: str, joined: bool = False
    ) -> None:
        """`joined` is for a trainee, whose books and timetable are the instructor's."""
        post = station.post
        super().__init__(post.line, post.id, post.store.folder, post.clock, settings)
        self.station, self.post, self.joined = station, post, joined
        self.speak(language)
        self.chores = Housekeeping(self.post, settings)
        self.keys, self.places, self.link_news = Keys(), Places(), status.LinkNews()
        self.last_sent: Spoken | None = None
        # Whether the screen last changed by the signalman's own act, and when it did otherwise.
        self.by_hand, self.arrived_at = True, 0.0
        self._shown: tuple[object, ...] = ()
        self.view = View(self)
        self._timer = QTimer(self, interval=PUMP_MS)
        self._timer.timeout.connect(self.pump)
        self._timer.start()
        sockets = station.transport.sockets if station.transport else []
        self._notifiers = [
            QSocketNotifier(int(s.get(zmq.FD)), QSocketNotifier.Type.Read, self) for s in sockets
        ]
        for notifier in self._notifiers:
            notifier.activated.connect(self.pump)

    def alarms(self) -> list[Text]:
        return [alarm.text for alarm in self.view.alarms]

    def speak(self, language: str) -> None:
        self.kit, self.post.courier.language = Kit(language), language

    def pump(self) -> None:
        held = len(self.post.courier.waiting)
        entries = self.station.pump()
        self._announce(entries)
        if len(self.post.courier.waiting) > held:
            self.arrived.emit()
        if self._shown != self._moment():
            self.refresh()

    def _moment(self) -> tuple[object, ...]:
        channels = self.post.ledger.channels.items()
        links = [(self.post.by_telephone(p), c.caught_up, c.copying) for p, c in channels]
        clock = self.post.clock
        return (
            self.post.head,
            clock.real.tick() // BEAT_MS if isinstance(clock, FastClock) else clock.now() // SECOND,
            len(self.post.courier.waiting),
            links,
        )

    def refresh(self) -> None:
        """Something has arrived, or time has passed."""
        if self._shown[:1] != (self.post.head,):
            self.arrived_at = time.monotonic()
        else:
            self._follow_shelf()
        self.view = View(self)
        self.keys.follow(self.view.board)
        self._show(by_hand=False)

    def catch_up(self) -> None:
        if self._shown[:1] != (self.post.head,):
            self.refresh()

    def choose(self, train: str | None = None, deal: Deal = Keys.deal) -> None:
        """The signalman's own act."""
        self.view = View(self)
        deal(self.keys, self.view.board, train)
        self._show(by_hand=True)

    def _show(self, by_hand: bool) -> None:
        self._shown, self.by_hand = self._moment(), by_hand
        self.places.follow(self.view.board)
        self.changed.emit(self.view)

    def confirm(self, entries: Sequence[Entry]) -> None:
        """Say what was written. A line that was sent is then the one that can be cancelled."""
        first = next(iter(entries), None)
        if isinstance(first, Spoken) and first.mine and first.message.ref:
            self.last_sent = first
        self.told.emit(self._confirmation(entries), False)

    def queries(self, action: Action) -> list[Text]:
        return queries.queries(self.post, action, self.timetable)

    def act(self, action: Action) -> Outcome:
        outcome = self.station.act(action)
        if outcome.refusal:
            self.refuse(action, outcome.refusal)
            self.refresh()
            return outcome
        if action.verb == PUBLISH:
            self.told.emit(_("It is published."), False)
            self._follow_shelf()
            self.choose()
            return outcome
        self.confirm(outcome.entries)
        self._announce(outcome.entries)
        deal = Keys.answered if action.heard or action.verb in ANSWERS else Keys.worked
        self.choose(_train_of(action, next(iter(outcome.entries), None)), deal)
        return outcome

    def refuse(self, action: Action, refusal: Refusal) -> None:
        self.told.emit(explained(refusal), True)
        self.refused.emit(action, refusal)

    def _confirmation(self, entries: Sequence[Entry]) -> Text:
        if not entries:
            return _("The book already has this. Nothing more is written.")
        entry = entries[0]
        if not isinstance(entry, Spoken):
            line = reports.written(self.post.scene(), entries)
            return _("Written: {text}", text=line) if line else _("Written.")
        if flag := getattr(entry, "flag", ""):
            text = _("{text} Written as irregular: {breach}.")
            return text.fill(text=self._quoted(entry), breach=irregular(flag))
        return self._quoted(entry)

    def _quoted(self, entry: Spoken) -> Text:
        text = _("Heard from {post}: “{text}”") if entry.heard else _("From {post}: “{text}”")
        return (_("To {post}: “{text}”") if entry.mine else text).fill(
            post=self.post.line.name_of(entry.peer), text=sentence(self.post.line, entry.message)
        )

    def _announce(self, entries: Sequence[Entry]) -> None:
        if arrivals := arrivals_in(entries):
            self.told.emit(self._quoted(arrivals[-1]), False)
            self.arrived.emit()

    def change_settings(self, **changes: object) -> None:
        for name, value in changes.items():
            setattr(self.settings, name, value)
        try:
            if self.post.store.folder:
                save_settings(self.post.store.folder, self.settings)
        except BlokpostError as error:
            self.told.emit(error.text, True)
        self.settings_changed.emit()

    def close(self) -> None:
        self.closing.emit()
        self._timer.stop()
        for notifier in self._notifiers:
            notifier.setEnabled(False)
        self.chores.wait()
        self.station.close()


def _train_of(action: Action, first: Entry | None) -> str | None:
    """The row that an action is about: "" for a line without a train, None for no row."""
    if isinstance(first, Spoken):
        asked = first.message.ref and TABLE[first.message.ref.code]
        return first.message.train if asked and not asked.emergency else None
    if isinstance(first, FormIssued):
        return first.values["train"]
    goes_on = {"renumber": "as", "join": "with"}.get(action.verb, "")
    return action.details.get(goes_on, action.train).upper() or None


def explained(refusal: Refusal) -> Text:
    """With its rule, where it has one that the manual lists."""
    if refusal.rule[:1].isupper():
        rule = rule_name(refusal.rule)
        return _("Not allowed ({rule}). {message}", rule=rule, message=refusal.message)
    return refusal.message


def rule_name(rule: str) -> Text:
    """The rules of the forms are F1 to F11, which on this desk would read as keys."""
    if rule.startswith("F"):
        return _("forms, rule {number}", number=rule[1:])
    return _("rule {rule}", rule=rule) if rule[:1].isupper() else plain("")
