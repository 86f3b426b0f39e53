"""Reminders, warnings and disputes, each with the button that deals with it."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import partial

from PySide6.QtWidgets import QSizePolicy, QWidget

from blokpost.duty.reminders import Reminder
from blokpost.orders import find_form
from blokpost.rules.actions import Action
from blokpost.text import _, plain
from blokpost.views import reports
from blokpost.views.offers import Offer
from blokpost.views.status import BOOKS_OFFERED, LINE_OFFERED
from ui.desk.keyboard import OfferButton, Take
from ui.desk.live_post import Desk, View
from ui.desk.panels.keyed import Keyed
from ui.widgets.factory import frame, row

BUTTONS = {
    "sign-book": _("Sign…"),
    "settle": _("Settle…"),
    "radio": _("Lift with 14"),
    "sign-on": _("Sign on…"),
    "copy-in": _("Check…"),
    "open-track": _("Open…"),
    "all-clear": _("All clear…"),
    "lifted": _("Lifted…"),
    LINE_OFFERED: _("Look…"),
    BOOKS_OFFERED: _("Look…"),
    "E": _("Cancel with E…"),
    "join": _("Join…"),
    "hand-over": _("Person in charge…"),
    "hand-back": _("Handed back…"),
    "checked": _("Check…"),
    "gone": _("Which…"),
}
CHORES = ("K8", "backup")

Prompted = Callable[[Action], object]


def action_button(desk: Desk, action: Action, prompted: Prompted) -> OfferButton:
    caption = BUTTONS.get(action.verb, plain(f"{action.verb} {action.train}"))
    if action.verb == "form":
        caption = plain(f"{find_form(action.text)[0].name}…")
    button = OfferButton(desk, lambda offer: prompted(offer.action))
    button.offer_this(Offer(action, "", caption), key="")
    button.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
    return button


class Notices(Keyed):
    """The urgent ones first, then what stands, the ways out of that, and the chores."""

    def __init__(self, desk: Desk, prompted: Prompted, take: Take) -> None:
        super().__init__(desk.kit)
        self._desk, self._prompted, self._take = desk, prompted, take
        desk.changed.connect(self._show)

    def _show(self, view: View) -> None:
        cards, chores = (dict[Hashable, Callable[[], QWidget]]() for _kind in range(2))
        also = reports.also_open(view.scene)
        for reminder in view.reminders:
            # Alarms and calls have panels of their own.
            if not (reminder.alarm or (reminder.action and reminder.action.verb == "said")):
                kind = chores if reminder.rule in CHORES else cards
                actions = list(filter(None, (reminder.action, also.get(str(reminder.action)))))
                kind[repr((reminder, actions))] = partial(self._card, reminder, actions)
        for offer in view.board.asides:
            cards[offer.name] = partial(OfferButton, self._desk, self._take, offer)
        self.follow(cards | chores)

    def _card(self, reminder: Reminder, actions: list[Action]) -> QWidget:
        line = row(self._desk.kit.label(reminder.message), margin=5, stretch=0)
        for action in actions:
            line.addWidget(action_button(self._desk, action, self._prompted))
        role = "card" if reminder.rule in CHORES else "urgent" if reminder.urgent else "notice"
        return frame(line, role)
