"""Reminders, warnings and disputes, each with the button that deals with it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from blokpost.rules.announcements import TABLE
from blokpost.rules.state.actions import Action
from blokpost.text import _
from blokpost.views.reminders import Reminder
from ui.desk.live_post import Desk, View
from ui.desk.panels.keyed import Keyed
from ui.widgets.factory import frame, row

BUTTONS = {
    "sign-book": _("Sign…"),
    "settle": _("Settle…"),
    "radio": _("Lift with 14"),
    "sign-on": _("Sign on…"),
}


class Notices(Keyed):
    """One of these shows what is urgent, above the questions; another the rest, below the steps."""

    def __init__(self, desk: Desk, perform: Callable[[Action], object], pressing: bool) -> None:
        super().__init__(desk.kit)
        self._desk, self._perform, self._pressing = desk, perform, pressing
        desk.changed.connect(self._show)

    def _show(self, view: View) -> None:
        mine = [r for r in view.reminders if (r.rule not in ("K8", "backup")) == self._pressing]
        self.follow({repr(reminder): partial(self._card, reminder) for reminder in mine})

    def _card(self, reminder: Reminder) -> QWidget:
        kit, action = self._desk.kit, reminder.action
        line = row(kit.label(reminder.message), margin=6, stretch=0)
        if action:
            words = (
                f"{action.verb} {action.train}"
                if action.verb in TABLE
                else BUTTONS.get(action.verb, f"{action.text}…")
            )
            line.addWidget(kit.button(words, partial(self._perform, action)))
        return frame(line, "urgent" if reminder.urgent else "notice" if self._pressing else "card")
