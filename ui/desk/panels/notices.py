"""Reminders, warnings and disputes, each with the button that deals with it."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from enum import Enum
from functools import partial

from PySide6.QtWidgets import QWidget

from blokpost.orders import find_form
from blokpost.rules.announcements import TABLE
from blokpost.rules.state.actions import Action
from blokpost.rules.state.records import Message
from blokpost.text import _
from blokpost.views import calls
from blokpost.views.reminders import Reminder
from blokpost.views.wording import sentence
from ui.desk.live_post import Desk, View
from ui.desk.panels.keyed import Keyed
from ui.desk.panels.questions import to_be_spoken
from ui.widgets.factory import Words, column, frame, row

BUTTONS = {
    "sign-book": _("Sign…"),
    "settle": _("Settle…"),
    "radio": _("Lift with 14"),
    "sign-on": _("Sign on…"),
    "copy-in": _("Check…"),
    "open-track": _("Open…"),
    "all-clear": _("All clear…"),
    "lifted": _("Lifted…"),
    "E": _("Cancel with E…"),
}


class Weight(Enum):
    """The values are roles of the style sheet."""

    URGENT = "urgent"
    STANDING = "notice"
    CHORE = "card"


class Notices(Keyed):
    """The reminders of one weight. A closure stands all day, and must not push the trains away."""

    def __init__(self, desk: Desk, perform: Callable[[Action], object], weight: Weight) -> None:
        super().__init__(desk.kit)
        self._desk, self._perform, self._weight = desk, perform, weight
        desk.changed.connect(self._show)

    def _show(self, view: View) -> None:
        cards = dict[Hashable, Callable[[], QWidget]]()
        waiting = (x for x in view.scene.state.exchanges if x.mine and x.waiting)
        unheard = any(TABLE[x.code].emergency for x in waiting)
        for reminder in view.reminders:
            action = reminder.action
            if _weight(reminder, unheard) is not self._weight:
                continue
            if not action or action.verb != "said":
                cards[repr(reminder)] = partial(self._card, reminder)
            # One button vouches for all that is owed to a post, so all of it is on one card.
            elif owed := calls.owed(self._desk.post, action.peer):
                cards[action.peer, *owed] = partial(self._call, action, owed)
        self.follow(cards)

    def _card(self, reminder: Reminder) -> QWidget:
        kit, action = self._desk.kit, reminder.action
        line = row(kit.label(reminder.message), margin=6, stretch=0)
        if action:
            line.addWidget(kit.button(_caption(action), partial(self._perform, action)))
        return frame(line, self._weight.value)

    def _call(self, said: Action, owed: list[Message]) -> QWidget:
        desk = self._desk
        sentences = [(sentence(desk.post.line, m), m.number) for m in owed]
        button = desk.kit.button(_("I have said it"), partial(self._perform, said))
        parts = to_be_spoken(desk, said.peer, sentences)
        return frame(column(*parts, row(button, None), margin=8), "urgent")


def _weight(reminder: Reminder, unheard: bool) -> Weight:
    """While our alarm has not been heard, the call to make goes before the way to end it."""
    ends_alarm = reminder.action and reminder.action.verb == "all-clear"
    if reminder.urgent and not (unheard and ends_alarm):
        return Weight.URGENT
    return Weight.CHORE if reminder.rule in ("K8", "backup") else Weight.STANDING


def _caption(action: Action) -> Words:
    if action.verb == "form":
        return f"{find_form(action.text)[0].name}…"
    return BUTTONS.get(action.verb, f"{action.verb} {action.train}")
