"""What a neighbour says by telephone, and his record of our working on paper."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QWidget

from blokpost.duty.wording import sentence
from blokpost.rules.actions import KIND_VERBS, LONGEST_NAME, Action
from blokpost.rules.announcements import DETAIL_LABELS, TABLE, code_in_words
from blokpost.rules.railway.entries import Spoken
from blokpost.rules.railway.holds import UNANNOUNCED, HoldKind
from blokpost.text import _, join
from blokpost.views import calls, choices, reports
from ui.desk.dialogs.action import CHOOSE, ActionDialog
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.live_post import Desk, explained
from ui.widgets.factory import column, row
from ui.widgets.listing import Listing


class HeardDialog(ActionDialog):
    """What was expected of a neighbour has been heard: only his number is still needed.

    Where the only answer is "understood", the same button gives that too.
    """

    def __init__(self, desk: Desk, parent: QWidget, heard: Action) -> None:
        post, self._heard = desk.post, heard
        what = join(" ", [code_in_words(heard.verb), heard.train])
        title = _("{code} heard from {post}", code=what, post=post.line.name_of(heard.peer))
        answers = list(TABLE[heard.verb].answers) if heard.verb in TABLE else []
        self._answer = answers[0] if len(answers) == 1 else ""
        both = _("Write, and answer {code}", code=code_in_words(self._answer))
        super().__init__(desk, parent, title, both if self._answer else _("Write"))
        for entry in post.check(replace(heard, number=1)).entries[:1]:
            if isinstance(entry, Spoken):
                self.form.addRow(self.kit.label(sentence(post.line, entry.message), "sentence"))
        self.entry("nr", _("His line number"))
        self.entry("time", _("His time"))
        if heard.verb == "C" and (ends := choices.order_ends(post.scene(), heard.peer)):
            self.options("until", DETAIL_LABELS["until"], [("", _("this post")), *ends])
        self.require("nr")

    def action(self) -> Action:
        details = self._heard.details | self.values("until", "time")
        return replace(self._heard, details=details, number=self.number("nr"))

    def accept(self) -> None:
        if self._answer:
            self.desk.act(replace(self._heard, verb=self._answer, heard=False))
        super().accept()


class NoticeDialog(ActionDialog):
    """Rule H1. These take no line, so they have no number."""

    def __init__(self, desk: Desk, parent: QWidget, start: Action) -> None:
        super().__init__(desk, parent, _("Notice heard by telephone"), _("Write"))
        scene = desk.post.scene()
        peers = [(peer, scene.name(peer)) for peer in scene.partners]
        self.peer = self.options(
            "peer", _("From post"), [*[CHOOSE] * (not start.peer), *peers], start.peer
        )
        self.options("verb", _("He says"), choices.NOTICES.items(), start.verb)
        self.kind = self.options(
            "kind", _("What"), [CHOOSE, *choices.HOLD_KINDS.items()], start.text
        )
        self.suggestions(
            "train", _("Train, part or wagons"), reports.known_trains(scene), start.train
        )
        self.entry("name", _("Person in charge")).setMaxLength(LONGEST_NAME)
        self.track = self.options("track", _("Track"), [])
        self._list_tracks(start.details.get("track", ""))
        self.sentence = self.kit.label(role="sentence")
        self.form.addRow(self.sentence)
        self.sure = self.tick("sure", _("He has told me this himself, and I have repeated it."))
        self.peer.currentIndexChanged.connect(lambda: self._list_tracks(""))
        self._told = self.action()
        self.on_change(self._preview)
        self._preview()
        if start.text:
            self.sure.setFocus()

    def _list_tracks(self, chosen: str) -> None:
        scene, peer = self.desk.post.scene(), self.value("peer")
        tracks = choices.tracks_for(scene, "hold", peer) if peer else []
        self.kit.refill(self.track, tracks, chosen)
        self.form.setRowVisible(self.track, bool(tracks) and self.value("verb") in KIND_VERBS)

    def _preview(self) -> None:
        verb, post = self.value("verb"), self.desk.post
        self.form.setRowVisible(self.kind, verb in KIND_VERBS)
        self.form.setRowVisible(self.track, verb in KIND_VERBS and self.track.count() > 0)
        self.form.setRowVisible(self.sure, verb != "hold")
        in_charge = self.value("kind") == HoldKind.IN_CHARGE
        self.form.setRowVisible(self.fields["train"], not in_charge)
        self.form.setRowVisible(self.fields["name"], in_charge and verb == "hold")
        self.fit_keypad()
        before, self._told = self._told, self.action()
        if self._told != before:
            self.sure.box.setChecked(False)
        said = [e.message for e in post.check(self.action()).entries if isinstance(e, Spoken)]
        self.kit.tell(self.sentence, sentence(post.line, said[0]) if said else None)
        named = verb not in KIND_VERBS or self.value("kind") in UNANNOUNCED
        self.require("peer", "kind", "name", "sure", *["train"] * named)
        self.complain(None)

    def action(self) -> Action:
        verb, train, peer = self.value("verb"), self.value("train").upper(), self.value("peer")
        details = self.values("track", "name")
        return Action(verb, train, peer, details, self.value("kind"), heard=True)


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
