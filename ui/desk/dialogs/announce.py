"""Any announcement of the table, ours or one heard by telephone, with its sentence as it forms."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtWidgets import QWidget

from blokpost.rules.announcements import DETAIL_LABELS, TABLE, Train
from blokpost.rules.state.actions import Action
from blokpost.rules.state.drafts import INPUT, signals_for
from blokpost.rules.state.entries import Spoken
from blokpost.text import Text, _, join
from blokpost.timetable import planning
from blokpost.views.offers import codes_for, details_for
from blokpost.views.wording import sentence
from ui.desk.dialogs.base import ActionDialog
from ui.desk.live_post import Desk, explained


class AnnounceDialog(ActionDialog):
    def __init__(
        self, desk: Desk, parent: QWidget, start: Action, confirm_leaving: Callable[[Action], None]
    ) -> None:
        heard = start.heard
        title = _("Heard by telephone") if heard else _("Announcement")
        super().__init__(desk, parent, title, _("Write") if heard else _("Send"))
        self._start, self._confirm_leaving = start, confirm_leaving
        self._tried: Action | None = None
        scene = desk.post.scene()
        peers = list(
            dict.fromkeys([*scene.partners, *(p for chain in scene.chains.values() for p in chain)])
        )
        self.train = self.entry("train", _("Train"), start.train)
        self.peer = self.options(
            "peer", _("From") if heard else _("To"), ((p, scene.name(p)) for p in peers), start.peer
        )
        self.code = self.options("code", _("Announcement"), [(start.verb, "")])
        self.entry(
            "destination", DETAIL_LABELS["destination"], start.details.get("destination", "")
        )
        self.signal = self.suggestions(
            "signal", DETAIL_LABELS["signal"], [], start.details.get("signal", "")
        )
        self.entry("aspect", DETAIL_LABELS["aspect"])
        self.track = self.suggestions("track", DETAIL_LABELS["track"], [])
        self.tick("end", DETAIL_LABELS["end"])
        if heard:
            self.entry("nr", _("His line number"))
        self.sentence, self.query = self.kit.label(role="sentence"), self.kit.label(role="badge")
        self.form.addRow(self.sentence)
        self.form.addRow(self.query)
        self._choose_peer()
        self.peer.currentIndexChanged.connect(self._choose_peer)
        self.code.currentIndexChanged.connect(self._choose_code)
        self.on_change(self._preview)
        desk.changed.connect(self._preview)
        if start.train and start.peer and not self.fields["destination"].isHidden():
            self.fields["destination"].setFocus()
        elif start.train:
            self.peer.setFocus()

    def _choose_peer(self) -> None:
        rows = codes_for(self.desk.post.scene(), self.value("peer"), mine=not self._start.heard)
        self.kit.refill(
            self.code,
            ((row.code, join(" — ", [row.code, row.title])) for row in rows),
            self.value("code"),
        )
        self._choose_code()

    def _choose_code(self) -> None:
        scene, peer, row = self.desk.post.scene(), self.value("peer"), TABLE[self.value("code")]
        wanted = details_for(scene, row, peer)
        self.form.setRowVisible(self.train, row.train is not Train.NONE)
        for key in DETAIL_LABELS:
            self.form.setRowVisible(self.fields[key], key in wanted)
        signals = [
            signal.id for signal in signals_for(scene, row.code, peer, not self._start.heard)
        ]
        tracks = [f"{scene.post}-{peer}", f"{peer}-{scene.post}"] * (row.code == "CCV")
        for box, known in ((self.signal, signals), (self.track, tracks)):
            self.kit.refill(box, ((name, name) for name in known), box.currentText())
        self._preview()

    def action(self) -> Action:
        return Action(
            self.value("code"),
            self.value("train").upper(),
            self.value("peer"),
            self.values(*DETAIL_LABELS),
            heard=self._start.heard,
            number=self.number("nr"),
        )

    def _preview(self) -> None:
        post, action = self.desk.post, self.action()
        outcome = post.check(replace(action, confirmed=True))
        spoken = [sentence(post.line, e.message) for e in outcome.entries if isinstance(e, Spoken)]
        self.kit.tell(self.sentence, spoken[0] if spoken else None)
        # While he is still typing, only the regulation's objections are worth showing.
        refusal = outcome.refusal
        if not refusal or refusal.rule != INPUT or action != self._tried:
            self.complain(explained(refusal) if refusal and refusal.rule != INPUT else None)
        unknown = (
            outcome.ok
            and action.verb == "A"
            and planning.is_unknown(self.desk.timetable, action.train, post.scene())
        )
        self.kit.tell(self.query, unknown_train(action.train) if unknown else None)

    def submit(self) -> None:
        self._tried = action = self.action()
        refusal = self.desk.post.check(action).refusal
        if refusal and refusal.rule == "B6":
            self.accept()
            self._confirm_leaving(action)
        else:
            super().submit()


def unknown_train(train: str) -> Text:
    return _("Train {train} is not in today's timetable. Check the number.", train=train)
