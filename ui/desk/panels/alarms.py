"""Emergency messages, from their arrival until they are ended."""

from __future__ import annotations

from functools import partial

from PySide6.QtWidgets import QSizePolicy, QWidget

from blokpost.views.alarms import Alarm
from ui.desk.keyboard import OfferButton, Take
from ui.desk.live_post import Desk, View
from ui.desk.panels.keyed import Keyed
from ui.desk.panels.notices import Prompted, action_button
from ui.widgets.factory import column, frame, row


class Alarms(Keyed):
    """With `loud`, only those that sound, and large."""

    def __init__(
        self, desk: Desk, prompted: Prompted, take: Take, loud: bool = False, keyed: bool = True
    ) -> None:
        super().__init__(desk.kit)
        self._desk, self._prompted, self._take, self._loud = desk, prompted, take, loud
        self._keyed = keyed
        desk.changed.connect(self.show_alarms)

    def show_alarms(self, view: View) -> None:
        keys = self._desk.keys
        self.follow(
            {
                (repr(alarm), alarm.answer and keys.key_of(alarm.answer)): partial(
                    self._card, alarm
                )
                for alarm in (view.sounding if self._loud else view.alarms)
            }
        )

    def _card(self, alarm: Alarm) -> QWidget:
        desk, loud = self._desk, self._loud
        words = column(
            desk.kit.label(alarm.text, "alarm" if loud else "alarm-text"),
            desk.kit.label(alarm.particulars, "alarm-text" if loud else "alarm-aside"),
        )
        words.setSpacing(6 * loud)
        line = row(words, margin=14 if loud else 5, stretch=0)
        if alarm.answer:
            button = OfferButton(desk, self._take)
            button.offer_this(alarm.answer, None if self._keyed else "")
            button.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
            line.addWidget(button)
        elif alarm.ending:
            line.addWidget(action_button(desk, alarm.ending, self._prompted))
        return frame(line, "alarm")
