"""The emergency messages (rule P13): F12, then one digit."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from blokpost.rules.announcements import TABLE
from blokpost.rules.state.actions import Action
from blokpost.text import _
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.live_post import Desk, explained
from ui.widgets.factory import Words, column, row

# A Belgian keyboard gives these for 1 to 8 without Shift; a French one has - for 6 and _ for 8.
UNSHIFTED = dict(zip("&é\"'(§è!_", "123456788", strict=True))


class EmergencyDialog(Dialog):
    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(desk, parent, _("Emergency message"))
        kit, scene = self.kit, desk.post.scene()
        self._everyone = scene.partners
        peers: list[tuple[str, Words]] = [
            ("", _("every post that works with this one")),
            *((p, scene.name(p)) for p in scene.partners),
        ]
        self.peer, self.train = kit.options(_("To"), peers), kit.entry(_("Train, if known"))
        self._codes = {code[-1]: code for code, listed in TABLE.items() if listed.emergency}
        self.choices = [
            kit.choice(digit, TABLE[code].title, partial(self._send, code))
            for digit, code in self._codes.items()
        ]
        self.setLayout(
            column(
                kit.label(_("Press the digit, or click. It is sent at once."), "code"),
                *self.choices,
                row(kit.label(_("To"), wrap=False), self.peer, stretch=1),
                row(
                    kit.label(_("Train, if known"), wrap=False),
                    self.train,
                    kit.button(_("Close"), self.reject),
                ),
                self.error,
                margin=14,
            )
        )
        fit_screen(self, 66, 28)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        code = self._codes.get(UNSHIFTED.get(event.text(), event.text()))
        if code and not event.isAutoRepeat():
            self._send(code)
        else:
            super().keyPressEvent(event)

    def _send(self, code: str) -> None:
        train, peer = self.train.text().strip().upper(), self.peer.currentData()
        if code == "SOS5" and train and not peer and len(self._everyone) > 1:
            self.complain(
                _(
                    "This puts train {train} in a section: choose the post that it runs towards.",
                    train=train,
                )
            )
            return
        outcomes = [
            self.desk.act(Action(code, train, post))
            for post in ([peer] if peer else self._everyone)
        ]
        if refusals := [outcome.refusal for outcome in outcomes if outcome.refusal]:
            self.complain(explained(refusals[0]))
        else:
            self.accept()
