"""Emergency messages, from their arrival until they are ended."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QSizePolicy, QWidget

from blokpost.text import _, join
from blokpost.views.alarms import Alarm
from ui.desk.keyboard import OfferButton, Take
from ui.desk.live_post import Desk, View
from ui.desk.panels.keyed import Keyed
from ui.widgets.factory import column, frame, row, scrolling
from ui.widgets.shelves import GAP

# In lines of text.
BAND = 2.6


class Alarms(Keyed):
    """With `loud`, only those that sound, and large."""

    def __init__(self, desk: Desk, take: Take, loud: bool = False, keyed: bool = True) -> None:
        super().__init__()
        self._desk, self._take, self._loud, self._keyed = desk, take, loud, keyed
        desk.changed.connect(self.show_alarms)

    def show_alarms(self, view: View) -> None:
        key_of, alarms = self._desk.keys.key_of, view.sounding if self._loud else view.alarms
        self.follow(
            {(repr(a), a.offer and key_of(a.offer)): partial(self._card, a) for a in alarms}
        )

    def _card(self, alarm: Alarm) -> QWidget:
        kit = self._desk.kit
        if self._loud:
            words = column(
                kit.label(alarm.text, "alarm"), kit.label(alarm.particulars, "alarm-text")
            )
        else:
            words = column(kit.label(join("  ·  ", [alarm.text, alarm.particulars]), "alarm-text"))
        line = row(words, margin=14 if self._loud else 3, stretch=0)
        if alarm.offer:
            button = OfferButton(self._desk, self._take, low=not self._loud)
            button.offer_this(alarm.offer, None if self._keyed else "")
            button.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
            line.addWidget(button)
        card = frame(line, "alarm")
        card.setMinimumHeight(round(self.fontMetrics().height() * BAND))
        return card


class AlarmBand(QFrame):
    """It shows the first alarm, and opens into a list of all."""

    def __init__(self, desk: Desk, take: Take, changed: Callable[[], None]) -> None:
        super().__init__()
        self._kit, self._changed = desk.kit, changed
        self._count = self._sounding = 0
        self.alarms = Alarms(desk, take)
        self._area = scrolling(column(self.alarms, None))
        self._area.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._area.verticalScrollBar().valueChanged.connect(self._scrolled)
        self.more = desk.kit.button("", self._follow, "danger")
        self.more.setCheckable(True)
        line = row(self._area, self.more, stretch=0)
        line.setAlignment(self.more, Qt.AlignmentFlag.AlignTop)
        self.setLayout(line)
        self.hide()
        desk.changed.connect(self._show)

    @property
    def pitch(self) -> int:
        return round(self.fontMetrics().height() * BAND) + GAP

    @property
    def wanted(self) -> int:
        """Its height."""
        cards = self._count if self.more.isChecked() else min(self._count, 1)
        return max(cards * self.pitch - GAP, 0)

    def _show(self, view: View) -> None:
        if (counts := (len(view.alarms), len(view.sounding))) != (self._count, self._sounding):
            self._count, self._sounding = counts
            self.more.setChecked(self.more.isChecked() and bool(self._sounding))
            self._follow()

    def _scrolled(self, value: int) -> None:
        """A key has brought a later alarm into view."""
        if value and self._count > 1 and not self.more.isChecked():
            self.more.click()

    def _follow(self) -> None:
        self.more.setChecked(opened := self.more.isChecked() and self._count > 1)
        closed = _("▼ {count} alarms", count=self._count)
        unanswered = self._sounding > 1 and _("{count} to answer", count=self._sounding)
        words = _("▲ Only the first") if opened else join(", ", [closed, unanswered])
        self.more.setText(self._kit.say(words))
        self.more.setAccessibleName(self.more.text())
        self.more.setFixedHeight(self.pitch - GAP)
        self.more.setVisible(self._count > 1)
        policy = Qt.ScrollBarPolicy
        self._area.setVerticalScrollBarPolicy(
            policy.ScrollBarAsNeeded if opened else policy.ScrollBarAlwaysOff
        )
        self._area.verticalScrollBar().setValue(0)
        self.setVisible(bool(self._count))
        self._changed()
