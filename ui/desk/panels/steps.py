"""The next likely actions, and the trains that the timetable expects."""

from __future__ import annotations

import time
from collections.abc import Callable, Hashable
from functools import partial

from PySide6.QtWidgets import QWidget

from blokpost.text import _, join
from blokpost.timetable.planning import Due
from blokpost.views.offers import Offer, next_steps
from ui.desk.live_post import Desk, View
from ui.desk.panels import questions
from ui.desk.panels.keyed import Keyed
from ui.widgets.factory import frame, row

KEYS = ("F2", "F3")


class Steps(Keyed):
    def __init__(self, desk: Desk, take: questions.Take) -> None:
        super().__init__(desk.kit, _("Next step"))
        self._desk, self._take = desk, take
        self._keyed: list[Offer] = []
        self._since = [0.0] * len(KEYS)
        desk.changed.connect(self._show)

    def press(self, nth: int) -> None:
        if nth >= len(self._keyed):
            self._desk.told.emit(_("No next step is open. F4 asks for a train."), False)
        elif time.monotonic() - self._since[nth] < questions.SETTLE_SECONDS:
            self._desk.told.emit(
                _("The next step has only just changed. Read it, then press again."), True
            )
        else:
            self._take(self._keyed[nth])

    def _show(self, view: View) -> None:
        offers = next_steps(view.scene) if view.scene.state.on_duty else []
        keyed = [offer for offer in offers if not offer.refusal and not offer.aside][: len(KEYS)]
        for nth, offer in enumerate(keyed):
            if [offer.action] != [earlier.action for earlier in self._keyed[nth : nth + 1]]:
                self._since[nth] = time.monotonic()
        self._keyed = keyed
        buttons = dict[Hashable, Callable[[], QWidget]]()
        for offer in offers:
            key = KEYS[keyed.index(offer)] if offer in keyed else ""
            why = offer.refusal.message if offer.refusal else None
            slot = partial(self._take, offer)
            buttons[repr(offer), key] = partial(
                self._desk.kit.choice, offer.code, offer.caption, slot, key, why
            )
        self.follow(buttons)


class Coming(Keyed):
    def __init__(self, desk: Desk, take: questions.Take) -> None:
        super().__init__(desk.kit, _("Timetable"))
        self._kit, self._take = desk.kit, take
        desk.changed.connect(self._show)

    def _show(self, view: View) -> None:
        self.follow({repr(due): partial(self._row, view, due) for due in view.due})

    def _row(self, view: View, due: Due) -> QWidget:
        kit = self._kit
        late = due.delay and _("{minutes} min late", minutes=due.delay)
        words = join(" · ", [f"{view.scene.time(due.at)}  {due.train}", due.destination, late])
        line = row(kit.label(words), margin=4, stretch=0)
        if due.ask:
            line.addWidget(
                kit.button(f"A {due.train}", partial(self._take, Offer(due.ask, "A", words)))
            )
        return frame(line, "card")
