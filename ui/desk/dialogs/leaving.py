"""The confirmations before D and `returned` (rule B6)."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from blokpost.rules.checks.block import confirmations
from blokpost.rules.state.actions import Action
from blokpost.text import _
from ui.desk.dialogs.base import ActionDialog
from ui.desk.live_post import Desk


class LeavingDialog(ActionDialog):
    """Space ticks a box and goes on to the next. With no train given, he enters the one he saw."""

    def __init__(self, desk: Desk, parent: QWidget, leaving: Action) -> None:
        scene = desk.post.scene()
        title, send = _("D {train} to {post}"), _("Send D")
        if leaving.verb == "returned":
            title, send = _("Tell {post} that train {train} has come back"), _("Send")
        title = title.fill(train=leaving.train, post=scene.name(leaving.peer))
        super().__init__(desk, parent, title, send)
        self._leaving = leaving
        if not leaving.train:
            self.entry("train", _("Number of the train that you saw"))
        self.ticks = [
            self.tick(str(nth), text) for nth, text in enumerate(confirmations(scene, leaving.peer))
        ]
        for tick in self.ticks:
            tick.box.clicked.connect(self._go_on)

    def _go_on(self) -> None:
        self.complain(None)
        next((tick for tick in self.ticks if not tick.box.isChecked()), self.confirm).setFocus()

    def action(self) -> Action:
        confirmed = all(tick.box.isChecked() for tick in self.ticks)
        return replace(
            self._leaving,
            train=self._leaving.train or self.value("train").upper(),
            confirmed=confirmed,
        )

    def submit(self) -> None:
        if (
            self.focusWidget() is self.fields.get("train")
            and self.value("train")
            and not self.action().confirmed
        ):
            self._go_on()
        else:
            super().submit()
