"""What a neighbour tells of his holds by telephone, and his record of our working on paper."""

from __future__ import annotations

from functools import partial

from PySide6.QtWidgets import QWidget

from blokpost.rules.state.actions import KIND_VERBS, Action
from blokpost.rules.state.entries import Spoken
from blokpost.text import _
from blokpost.views import calls, choices
from blokpost.views.wording import sentence
from ui.desk.dialogs.base import CHOOSE, ActionDialog, Dialog, fit_screen
from ui.desk.live_post import Desk, explained
from ui.widgets.factory import column, row
from ui.widgets.listing import Listing


class NoticeDialog(ActionDialog):
    """Rule H1. These take no line, so they have no number."""

    def __init__(self, desk: Desk, parent: QWidget, start: Action) -> None:
        super().__init__(desk, parent, _("Notice heard by telephone"), _("Write"))
        scene = desk.post.scene()
        peers = [(peer, scene.name(peer)) for peer in scene.partners]
        self.peer = self.options("peer", _("From"), peers, start.peer)
        self.options("verb", _("He says"), choices.NOTICES.items(), start.verb)
        self.kind = self.options(
            "kind", _("What"), [CHOOSE, *choices.HOLD_KINDS.items()], start.text
        )
        self.entry("train", _("Train"), start.train)
        self.track = self.options("track", _("Track"), [])
        self._list_tracks(start.details.get("track", ""))
        self.sentence = self.kit.label(role="sentence")
        self.form.addRow(self.sentence)
        self.sure = self.tick("sure", _("He has told me this himself, and I have repeated it."))
        self.peer.currentIndexChanged.connect(lambda: self._list_tracks(""))
        self.on_change(self._preview)
        self._preview()
        if start.text:
            self.sure.setFocus()

    def _list_tracks(self, chosen: str) -> None:
        tracks = choices.tracks_for(self.desk.post.scene(), "hold", self.value("peer"))
        self.kit.refill(self.track, tracks, chosen)
        self.form.setRowVisible(self.track, bool(tracks) and self.value("verb") in KIND_VERBS)

    def _preview(self) -> None:
        verb, post = self.value("verb"), self.desk.post
        self.form.setRowVisible(self.kind, verb in KIND_VERBS)
        self.form.setRowVisible(self.track, verb in KIND_VERBS and self.track.count() > 0)
        self.form.setRowVisible(self.sure, verb != "hold")
        said = [e.message for e in post.check(self.action()).entries if isinstance(e, Spoken)]
        self.kit.tell(self.sentence, sentence(post.line, said[0]) if said else None)
        self.complain(None)

    def action(self) -> Action:
        verb, train, peer = self.value("verb"), self.value("train").upper(), self.value("peer")
        return Action(verb, train, peer, self.values("track"), self.value("kind"), heard=True)

    def submit(self) -> None:
        if not self.lacks("kind", "sure"):
            super().submit()


class CopyDialog(Dialog):
    """Rule N5. Neither button is the default: Enter must not vouch for what he has not read."""

    def __init__(self, desk: Desk, parent: QWidget, peer: str) -> None:
        name = desk.post.line.name_of(peer)
        title = _("Copy in the record of {post}", post=name)
        super().__init__(desk, parent, title)
        kit, self._peer, self._shown = self.kit, peer, ""
        headings = [_("Time"), _("Said by"), _("Serial no."), _("Announcement"), _("Text")]
        self.table = Listing(kit, title, headings)
        lead = _(
            "{post} wrote this while your computer was not working. "
            "Check every line and every number against your paper.",
            post=name,
        )
        self.news = kit.label(role="badge")
        buttons = row(
            kit.button(_("Close"), self.reject),
            None,
            kit.button(_("It does not match"), partial(self._answer, "refuse-copy")),
            kit.button(_("It matches: copy in"), partial(self._answer, "copy-in"), "main"),
        )
        after = kit.label(_("If it does not match, you both sign what stands."), "faint")
        parts = (kit.label(title, "title"), kit.label(lead), self.news, self.table, after)
        self.setLayout(column(*parts, self.error, buttons, margin=14, stretch=3))
        self.news.hide()
        fit_screen(self, 105, 30)
        desk.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        lines = calls.to_copy(self.desk.post, self._peer)
        if repr(lines) != self._shown:
            self.kit.tell(self.news, self._shown and _("The list has changed. Read it again."))
            self._shown = repr(lines)
            self.table.fill((x.time, x.speaker, str(x.number or ""), *x[3:]) for x in lines)

    def _answer(self, verb: str) -> None:
        if refusal := self.desk.act(Action(verb, peer=self._peer)).refusal:
            self.complain(explained(refusal))
        else:
            self.accept()
