"""The confirmations before D and `returned` (rule B6)."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from blokpost.rules.actions import Action
from blokpost.rules.checks.block import confirmations
from blokpost.rules.queries import track_taken
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.scene import Refusal
from blokpost.rules.resolve.draft import INPUT
from blokpost.text import Text, _, plain
from ui.desk.dialogs.action import ActionDialog
from ui.desk.live_post import Desk


class LeavingDialog(ActionDialog):
    """Space ticks a box and goes on to the next. With no train given, he enters the one he saw."""

    def __init__(self, desk: Desk, parent: QWidget, leaving: Action, meant: str = "") -> None:
        scene = desk.post.scene()
        title, send = _("Report train {train} out to {post}"), _("Send D")
        if leaving.verb == "returned":
            title, send = _("Tell {post} that train {train} has come back"), _("Send")
        title = title.fill(train=leaving.train or meant, post=scene.name(leaving.peer))
        super().__init__(desk, parent, title, send)
        self._leaving, self._meant = leaving, meant or leaving.train
        if not leaving.train:
            self.entry("train", _("Number of the train that you saw"))
        self.require("train")
        asked = confirmations(scene, leaving.peer, self._meant)
        self.ticks = [self.tick(str(nth), text) for nth, text in enumerate(asked)]
        for tick in self.ticks:
            tick.box.clicked.connect(self._go_on)
        entered = scene.held(HoldKind.OCCUPIED, leaving.peer, False, self._meant)
        here = scene.here(self._meant)
        known = (here and here.place.track) or scene.promised(self._meant)
        if scene.me.tracks and not (entered and entered.onward):
            tracks = [("", _("not known")), *((name, plain(name)) for name in scene.me.tracks)]
            self.options("track", _("It stands on track"), tracks, known)
        self.on_change(self._query)
        self._query()

    def queries(self) -> list[Text]:
        taken = track_taken(self.desk.post.scene(), self._meant, self.value("track"))
        return super().queries() + taken

    def _query(self) -> None:
        self.show_queries()

    def _go_on(self) -> None:
        self.complain(None)
        waiting = [tick for tick in self.ticks if not tick.box.isChecked()]
        track = [self.fields["track"]] if "track" in self.fields and not self.value("track") else []
        [*waiting, *track, *[self.checked] * self.show_queries(), self.confirm][0].setFocus()

    def action(self) -> Action:
        confirmed = all(tick.box.isChecked() for tick in self.ticks)
        return replace(
            self._leaving,
            train=self._leaving.train or self.value("train").upper(),
            confirmed=confirmed,
        )

    def submit(self) -> None:
        action, typing = self.action(), self.focusWidget() is self.fields.get("train")
        if action.train and self._meant and action.train != self._meant:
            cause = _("You chose train {meant}, and typed {train}. Look again.")
            self.refused(Refusal(INPUT, cause.fill(meant=self._meant, train=action.train)))
        elif action.train and not action.confirmed and typing:
            self._go_on()
        elif action.train and (refusal := self.desk.post.check(action).refusal):
            self.desk.refuse(action, refusal)
            self.refused(refusal)
        else:
            super().submit()

    def accept(self) -> None:
        train, track = self.action().train, self.value("track")
        here = self.desk.post.scene().here(train)
        if here and track and track != here.place.track:
            side = "" if here.place.inward else here.place.side
            self.desk.act(Action("here", train, side, {"track": track}))
        super().accept()
