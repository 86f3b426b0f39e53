"""Reminders, warnings and disputes, each with the button that deals with it."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import partial

from PySide6.QtWidgets import QSizePolicy, QWidget

from blokpost.duty.reminders import Reminder
from blokpost.rules.actions import Action
from blokpost.views import reports
from blokpost.views.offers import prompt
from ui.desk.keyboard import OfferButton, Take
from ui.desk.live_post import Desk, View
from ui.desk.panels.keyed import Keyed
from ui.widgets.factory import column, frame, row

CHORES = ("K8", "backup")


class Notices(Keyed):
    """The urgent ones first, then what stands, the ways out of that, and the chores."""

    def __init__(self, desk: Desk, take: Take) -> None:
        super().__init__()
        self._desk, self._take = desk, take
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
            cards[offer.name] = partial(OfferButton, self._desk, self._take, offer, low=True)
        self.follow(cards | chores)

    def _card(self, reminder: Reminder, actions: list[Action]) -> QWidget:
        buttons = [OfferButton(self._desk, self._take, prompt(a), low=True) for a in actions]
        for button in buttons:
            button.setSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Fixed)
        words = self._desk.kit.label(reminder.message, "" if reminder.urgent else "small")
        line = row(words, column(*buttons), margin=3, stretch=0)
        return frame(line, "urgent" if reminder.urgent else "card")
