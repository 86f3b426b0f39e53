"""A running post on Qt's event loop: what every panel and dialog of one window shares."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

import zmq
from PySide6.QtCore import QObject, QSocketNotifier, QTimer, Signal

from blokpost.errors import BlokpostError
from blokpost.post import Outcome, arrivals_in
from blokpost.rules.announcements import TABLE
from blokpost.rules.state.actions import Action
from blokpost.rules.state.entries import Announced, Entry, Spoken
from blokpost.rules.state.records import Message
from blokpost.rules.state.scene import Refusal, Scene
from blokpost.station import Running
from blokpost.text import Text, _, plain
from blokpost.times import SECOND
from blokpost.timetable import planning
from blokpost.timetable.model import Run, load_timetable
from blokpost.views import status
from blokpost.views.reminders import Reminder, reminders
from blokpost.views.wording import sentence
from blokpost.workstation.settings import Settings, save_settings
from ui.housekeeping import Housekeeping
from ui.widgets.factory import Kit

PUMP_MS = 100


class View:
    """The post at one moment, worked out once for all the panels."""

    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self.scene: Scene = desk.post.scene()

    @cached_property
    def due(self) -> list[planning.Due]:
        return planning.due(self._desk.post, self._desk.timetable) if self._desk.timetable else []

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
    def alarms(self) -> list[Text]:
        """Emergency messages not yet acknowledged, also those that wait for a sign-on."""
        return list(self._alarms())

    def _alarms(self) -> Iterator[Text]:
        scene = self.scene
        heard = [
            (x.peer, Message(x.code, x.at, details=x.details, ref=x.ref))
            for x in scene.state.exchanges
            if x.waiting and not x.mine
        ]
        waiting = [(w.peer, w.message) for w in self._desk.post.courier.waiting]
        for peer, message in heard + waiting:
            if message.code in TABLE and TABLE[message.code].emergency and not message.quoted:
                text = sentence(scene.line, message)
                yield _("EMERGENCY from {post}: {text}", post=scene.name(peer), text=text)


class Desk(QObject):
    # The post changed, or a second has passed.
    changed = Signal(object)
    arrived = Signal()
    # A sentence for the message line, and whether it is a refusal.
    told = Signal(object, bool)
    refused = Signal(object, object)
    emergency_wanted = Signal()
    settings_changed = Signal()

    def __init__(self, station: Running, settings: Settings, language: str) -> None:
        super().__init__()
        self.station, self.post, self.settings = station, station.post, settings
        self.speak(language)
        self.chores = Housekeeping(self.post, settings)
        self.problems: list[Reminder] = []
        self.timetable: list[Run] = []
        # For each neighbour, the last thing we said that no question on the screen repeats.
        self.to_speak: dict[str, Message] = {}
        self._shown: tuple[object, ...] = ()
        try:
            self.timetable = (
                load_timetable(self.post.store.folder) if self.post.store.folder else []
            )
        except BlokpostError as error:
            self.problems.append(Reminder("timetable", error.text))
        self._timer = QTimer(self, interval=PUMP_MS)
        self._timer.timeout.connect(self.pump)
        self._timer.start()
        sockets = station.transport.sockets if station.transport else []
        self._notifiers = [
            QSocketNotifier(int(s.get(zmq.FD)), QSocketNotifier.Type.Read, self) for s in sockets
        ]
        for notifier in self._notifiers:
            notifier.activated.connect(self.pump)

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
        links = [self.post.by_telephone(peer) for peer in self.post.ledger.channels]
        return (
            self.post.head,
            self.post.clock.now() // SECOND,
            len(self.post.courier.waiting),
            links,
        )

    def refresh(self) -> None:
        self._shown = self._moment()
        self.changed.emit(View(self))

    def act(self, action: Action) -> Outcome:
        outcome = self.station.act(action)
        if outcome.refusal:
            self.refuse(action, outcome.refusal)
        else:
            self._keep_to_speak(outcome.entries)
            self.told.emit(self.confirmation(outcome.entries), False)
            self._announce(outcome.entries)
        self.refresh()
        return outcome

    def refuse(self, action: Action, refusal: Refusal) -> None:
        self.told.emit(explained(refusal), True)
        self.refused.emit(action, refusal)

    def _keep_to_speak(self, entries: Sequence[Entry]) -> None:
        entry = next(iter(entries), None)
        if not isinstance(entry, Spoken):
            return
        self.to_speak.pop(entry.peer, None)
        if entry.mine and not (isinstance(entry, Announced) and TABLE[entry.message.code].answers):
            self.to_speak[entry.peer] = entry.message

    def confirmation(self, entries: Sequence[Entry]) -> Text:
        if not entries:
            return _("The book already has this. Nothing more is written.")
        entry = entries[0]
        if not isinstance(entry, Spoken):
            return _("Written.")
        text = _("To {post}: “{text}”") if entry.mine else _("Heard from {post}: “{text}”")
        text, flag = self._quoted(text, entry), getattr(entry, "flag", "")
        return _("{text} Written as irregular ({rule}).", text=text, rule=flag) if flag else text

    def _quoted(self, text: Text, entry: Spoken) -> Text:
        return text.fill(
            post=self.post.line.name_of(entry.peer), text=sentence(self.post.line, entry.message)
        )

    def _announce(self, entries: Sequence[Entry]) -> None:
        if arrivals := arrivals_in(entries):
            self.told.emit(self._quoted(_("From {post}: “{text}”"), arrivals[-1]), False)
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
        self._timer.stop()
        for notifier in self._notifiers:
            notifier.setEnabled(False)
        self.chores.wait()
        self.station.close()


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
