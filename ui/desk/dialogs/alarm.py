"""An emergency message that nobody has acknowledged, in front of everything else."""

from __future__ import annotations

import time

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from blokpost.text import _
from blokpost.views.offers import Offer
from ui.desk import keyboard
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.live_post import Desk, View
from ui.desk.panels.alarms import Alarms
from ui.widgets.factory import column, row, scrolling


class AlarmDialog(Dialog):
    """It takes the keyboard from whatever he was typing, so no ordinary key does anything in it.

    Without `keyed`, nor does a function key: he was using those for a message of his own.
    """

    FOREMOST = True

    def __init__(self, desk: Desk, parent: QWidget, take: keyboard.Take, keyed: bool) -> None:
        super().__init__(desk, parent, _("Emergency message"))
        self._take, self._since = take, time.monotonic()
        self.alarms = Alarms(desk, self._answer, loud=True, keyed=keyed)
        later = self.kit.button(_("Put aside (Esc)"), self.reject)
        hint = self.kit.label(_("It stays on the desk, and rings, until you answer."), "faint")
        cards = scrolling(column(self.alarms, None))
        self.setLayout(column(cards, row(hint, later, stretch=0), margin=10, stretch=0))
        keyboard.Keyboard(desk, self)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setFocus()
        self.alarms.show_alarms(desk.view)
        fit_screen(self, 84, 4 + 7 * len(desk.view.sounding))
        desk.changed.connect(self._follow)

    def _answer(self, offer: Offer) -> None:
        if offer.prompts:  # its dialog would lie behind this one
            self.accept()
        self._take(offer)

    def _follow(self, view: View) -> None:
        if not view.sounding:
            self.accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if time.monotonic() - self._since >= keyboard.SETTLE_SECONDS:
            super().keyPressEvent(event)
