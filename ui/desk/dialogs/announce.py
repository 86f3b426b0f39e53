"""Any announcement of the table, ours or one heard by telephone, with its sentence as it forms."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from blokpost.duty.wording import is_own_sentence, sentence
from blokpost.rules.actions import Action
from blokpost.rules.announcements import TABLE, Announcement, Train
from blokpost.rules.railway.entries import Spoken
from blokpost.rules.railway.scene import Scene
from blokpost.rules.resolve.draft import INPUT
from blokpost.text import Text, _, join
from blokpost.views import choices, routing
from blokpost.views.offers import codes_for
from ui.desk.dialogs.action import CHOOSE, ActionDialog
from ui.desk.dialogs.base import CLOSE
from ui.desk.dialogs.particulars import Particulars
from ui.desk.live_post import Desk, explained

OWN_ENTRY = _("Blokpost's own entry: the regulation has no announcement for this.")
OWN_SENTENCE = _("The regulation has no formula for this case: the sentence is Blokpost's own.")


class AnnounceDialog(ActionDialog):
    """With `fixed`, it asks only for the particulars of the announcement in `start`."""

    def __init__(
        self,
        desk: Desk,
        parent: QWidget,
        start: Action,
        confirm_leaving: Callable[[Action], None],
        fixed: bool = False,
    ) -> None:
        heard = start.heard
        title = _("Heard by telephone") if heard else _("Announcement")
        title = TABLE[start.verb].title if fixed and not heard else title
        # Under "Close a track", a button "Close" would read as doing it.
        leave = _("Do not send") if fixed else CLOSE
        super().__init__(desk, parent, title, _("Write") if heard else _("Send"), leave)
        self._start, self._confirm_leaving, self._fixed = start, confirm_leaving, fixed
        self._tried: Action | None = None
        scene = desk.post.scene()
        self.train = self.entry("train", _("Train"), start.train)
        peers = self._peers(scene)
        self.peer = self.options(
            "peer", _("From post") if heard else _("To post"), peers, start.peer
        )
        self.code = self.options("code", _("Announcement"), [(start.verb, "")])
        self.form.setRowVisible(self.code, not fixed)
        self.particulars = Particulars(self, start)
        if heard:
            self.entry("nr", _("His line number"))
            self.entry("time", _("His time"))
        self.sentence, self.own = self.kit.label(role="sentence"), self.kit.label(role="faint")
        for label in (self.sentence, self.own):
            self.form.addRow(label)
        self._offered = ""
        self._choose_peer()
        self.peer.currentIndexChanged.connect(self._choose_peer)
        # Until he chooses the post himself, it is the one that the train's way leads to.
        self._steered = bool(start.peer)
        self.peer.activated.connect(lambda: setattr(self, "_steered", True))
        self.train.textEdited.connect(self._follow_train)
        self._follow_train()
        self.code.currentIndexChanged.connect(self._choose_code)
        self.on_change(self._preview)
        desk.changed.connect(self._preview)
        if not self.train.isHidden() and not start.train:
            self.train.setFocus()
        elif not (self.value("peer") and self.particulars.take_focus()):
            self.peer.setFocus()

    def _peers(self, scene: Scene) -> list[tuple[str, str | Text]]:
        chained = (post for chain in scene.chains.values() for post in chain)
        peers = list(dict.fromkeys([*scene.partners, *chained]))
        start = self._start
        if self._fixed:
            party = TABLE[start.verb].party
            peers = [peer for peer in scene.partners if scene.fits(party, peer, not start.heard)]
            if start.verb in choices.NAMING and not start.peer:
                peers = [p for p in peers if choices.lines_for(scene, start.verb, p)] or peers
        if start.verb == "A" and start.train and not start.heard:
            ways = routing.heading(scene, start.train, self.desk.view.plans).ways
            peers.sort(key=lambda peer: peer not in ways)
        # No train is sent, and no section closed, because a post happened to be first in a list.
        unsaid = len(peers) != 1 and start.peer not in peers
        return [*[CHOOSE] * unsaid, *((peer, scene.name(peer)) for peer in peers)]

    def _follow_train(self) -> None:
        if self._steered or self._start.heard or self._row.code not in ("A", "C"):
            return
        view, train = self.desk.view, self.value("train").upper()
        known = routing.heading(view.scene, train, view.plans)
        ways = [x.peer for _kind, x in view.scene.movements if x.mine and x.train == train]
        ways = ways or known.ways
        self.peer.setCurrentIndex(max(self.peer.findData(ways[0]), 0) if len(ways) == 1 else 0)

    @property
    def _row(self) -> Announcement:
        return TABLE[self._start.verb if self._fixed else self.value("code")]

    def _choose_peer(self) -> None:
        if not self._fixed:
            scene = self.desk.post.scene()
            rows = codes_for(scene, self.value("peer") or scene.partners[0], not self._start.heard)
            named = ((row.code, choices.code_choice(row.code)) for row in rows)
            # E is never chosen for him, although it may stand first in the list.
            codes, chosen = [row.code for row in rows], self.value("code")
            likely = chosen if chosen in codes else next((c for c in codes if c != "E"), "E")
            self.kit.refill(self.code, named, likely)
        self._choose_code()

    def _choose_code(self) -> None:
        self.particulars.choose(self._row, self.value("peer"))
        self._preview()

    def _offer_track(self) -> None:
        """The timetable's, for the train that is typed. A track that he chose himself stays."""
        plan = self.desk.view.plans.get(self.value("train").upper())
        receives = self._row.code in ("I", "Io") and not self._start.heard
        planned, offered = plan.track if plan and receives else "", self._offered
        if planned != offered:
            self._offered = planned
            entry, box = self.fields["track"], self.fields["station"]
            assert isinstance(entry, QLineEdit) and isinstance(box, QComboBox)
            if entry.text() in ("", offered):
                entry.setText(planned)
            if box.currentData() in ("", offered):
                box.setCurrentIndex(max(box.findData(planned), 0))

    def action(self) -> Action:
        plain = Action(self._row.code, self.value("train").upper(), self.value("peer"))
        action = self.particulars.added_to(plain)
        details = action.details | self.values("time")
        return replace(action, details=details, heard=self._start.heard, number=self.number("nr"))

    def _preview(self) -> None:
        self._offer_track()
        self.particulars.refresh()
        self.fit_keypad()
        post, action, row = self.desk.post, self.action(), self._row
        own = {"A": ["destination"], "close-track": ["reason"]}.get(row.code, []) * (
            not action.heard
        )
        train = ["train"] * (row.train is Train.NEEDED)
        self.require("peer", "nr", *train, *own, *row.required, *Particulars.NEEDED)
        goal = routing.heading(post.scene(), action.train, self.desk.view.plans).destination
        bound = goal and _(
            "Train {train} is for {destination}.", train=action.train, destination=goal
        )
        self.kit.tell(self.own, OWN_ENTRY if row.own else bound)
        self.show_queries()
        if self.unchosen("peer", *own, *row.required, *Particulars.NEEDED):
            self.sentence.hide()
            if action != self._tried:
                self.complain(None)
            return
        outcome = post.check(replace(action, confirmed=True))
        spoken = [sentence(post.line, e.message) for e in outcome.entries if isinstance(e, Spoken)]
        self.kit.tell(self.sentence, spoken[0] if spoken else None)
        first = next((e.message for e in outcome.entries if isinstance(e, Spoken)), None)
        if first and not row.own and is_own_sentence(post.line, first):
            self.kit.tell(self.own, join(" ", [bound, OWN_SENTENCE]))
        # While he is still typing, only the regulation's objections are worth showing.
        refusal = outcome.refusal
        if not refusal or refusal.rule != INPUT or action != self._tried:
            self.complain(explained(refusal) if refusal and refusal.rule != INPUT else None)
        self.make_room()

    def submit(self) -> None:
        self._tried = action = self.action()
        refusal = None if self.unchosen("peer") else self.desk.post.check(action).refusal
        if refusal and refusal.rule == "B6":
            self.accept()
            self._confirm_leaving(action)
        else:
            super().submit()
