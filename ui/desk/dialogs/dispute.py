"""Settling a dispute (rule N3): what either book holds, and the statement that both sign."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QComboBox, QWidget

from blokpost.rules.actions import Action
from blokpost.rules.checks import statements
from blokpost.rules.claim_words import statement
from blokpost.rules.railway.entries import Stated
from blokpost.rules.railway.records import Claim
from blokpost.rules.railway.scene import Scene
from blokpost.text import Text, _, join
from blokpost.views import settling
from blokpost.views.choices import each_track
from ui.desk.dialogs.action import CHOOSE, ActionDialog
from ui.desk.dialogs.base import fit_screen
from ui.desk.keyboard import reveal
from ui.desk.live_post import Desk
from ui.desk.panels.keyed import Keyed
from ui.widgets.factory import Tick, column, frame, row

# The additions that lie on one track of the section.
ON_A_TRACK = ("out", "in", "shunt")
ALL_FREE = _("I have made sure that nothing is in the section.")
NOTHING_ELSE = _("I have made sure that nothing else is in the section.")


class DisputeDialog(ActionDialog):
    """On the left is what he must know and say; on the right, what he strikes and adds."""

    def __init__(self, desk: Desk, parent: QWidget, peer: str) -> None:
        scene, kit = desk.post.scene(), desk.kit
        super().__init__(desk, parent, _("Agree with {post}", post=scene.name(peer)), _("Sign"))
        self._peer, self._open, self._signed = peer, False, False
        self.story, self.signed = kit.label(), kit.label(role="badge")
        self.differs, self.own = kit.label(role="refusal"), kit.label(role="sentence")
        self.news, self.empty = kit.label(role="badge"), kit.label(role="faint")
        self._list = Keyed()
        self._listed: list[str] | None = None
        self._draft: tuple[Claim, ...] | None = None
        self.strikes: dict[str, Tick] = {}
        # By the same tokens: a vehicle's name, and where it is if it is struck.
        self.instead: dict[str, tuple[str, QComboBox]] = {}
        heading = _("This stands. It is kept unless you strike it.")
        for part in (kit.label(heading, "heading"), self.news, self._list, self.empty):
            self.form.addRow(part)
        self.news.hide()
        self.sure = self.tick("sure", _("I have made sure that what I strike is no longer there."))
        self.free = self.tick("free", ALL_FREE)
        self._keys = statements.fields(scene, peer)
        if self._keys:
            self.form.addRow(kit.label(_("Add what neither book has"), "heading"))
        for key in self._keys:
            self._ask(scene, key)
        self.fields["nr"] = number = kit.entry(_("His line number, if he has signed the same"))
        number.setMaximumWidth(self.fontMetrics().horizontalAdvance("0") * 6)
        self._heard = frame(
            row(
                kit.label(number.accessibleName()),
                number,
                kit.button(_("Only he has signed"), self._write_his),
                stretch=0,
            )
        )
        ours = kit.label(_("Your statement"), "heading")
        self.set_beside(column(self.story, self.signed, ours, self.own, self.differs), self._heard)
        fit_screen(self, 128, 36)
        self.on_change(self._show)
        desk.changed.connect(self._show)
        self._show()

    def _ask(self, scene: Scene, key: str) -> None:
        label, none, both = statements.FIELDS[key], ("", _("none")), (scene.post, self._peer)
        if key == "released":
            self.tick(key, label)
        elif key == "track":
            self.options(key, label, [none, *each_track(scene, self._peer)])
        elif key in ("shunt", "closed"):
            posts = [post for post in both if key == "shunt" or scene.line.may_close(post)]
            self.options(key, label, [none, *((post, scene.name(post)) for post in posts)])
        else:
            self.entry(key, label)
        if key in ON_A_TRACK and (tracks := each_track(scene, self._peer)):
            self.options(f"{key}-track", _("Track"), [("", _("the usual one")), *tracks])

    def _item(self, item: settling.Standing) -> QWidget:
        words = self.kit.label(item.text)
        if item.ending:
            ending = self.kit.label(item.ending, "faint", wrap=False)
            return frame(row(words, ending, margin=6, stretch=0), "card")
        self.strikes[item.token] = tick = Tick(self.kit.label(_("strike"), wrap=False))
        tick.box.setAccessibleName(self.kit.say(join(" ", [_("strike"), item.text])))
        card = column(row(words, tick, stretch=0), margin=4)
        asking = self._ask_where(item) if item.vehicle else None

        def toggled(struck: bool) -> None:
            if asking:
                asking.setVisible(struck)
            font = words.font()
            font.setStrikeOut(struck)
            words.setFont(font)
            self._struck_changed()

        tick.box.toggled.connect(toggled)
        if asking:
            card.addWidget(asking)
            asking.hide()
        return frame(card, "card")

    def _ask_where(self, item: settling.Standing) -> QWidget:
        question = _("Where is {train} instead?", train=item.vehicle)
        places = settling.instead(self.desk.post.scene(), self._peer)
        box = self.kit.options(question, [CHOOSE, *places])
        box.currentIndexChanged.connect(partial(self._said_where, item.vehicle, box))
        self.instead[item.token] = item.vehicle, box
        return frame(row(self.kit.label(question, wrap=False), box, stretch=1))

    def _said_where(self, train: str, chosen: QComboBox, nth: int) -> None:
        """A train that is listed twice is still at one place."""
        for other, box in self.instead.values():
            if other == train and box is not chosen:
                box.setCurrentIndex(nth)
        self._struck_changed()

    def _struck_changed(self) -> None:
        """He confirms what is struck now, not what was when he ticked."""
        self.sure.box.setChecked(False)
        self._show()

    def _follow_books(self, scene: Scene) -> None:
        """The neighbour's book can arrive at any moment. What is new in the list is kept."""
        items = settling.standing(scene, self._peer)
        tokens, before = [item.token for item in items], self._listed
        if tokens == before:
            return
        self._listed = tokens
        self.strikes = {token: tick for token, tick in self.strikes.items() if token in tokens}
        self.instead = {token: asked for token, asked in self.instead.items() if token in tokens}
        self._list.follow({item.token: partial(self._item, item) for item in items})
        self.kit.tell(self.empty, None if items else _("Neither book holds anything."))
        self.order_tabs()
        if before is not None:
            self.kit.tell(self.news, _("The list has changed. Read it again."))
            self.sure.box.setChecked(False)

    def stops(self) -> list[QWidget]:
        listed: list[QWidget] = []
        for token in (token for token in self._listed or () if token in self.strikes):
            listed += [self.strikes[token].box, *self.instead.get(token, ("",))[1:]]
        return [*listed, *super().stops()]

    def _show(self) -> None:
        scene = self.desk.post.scene()
        dispute, post = scene.state.dispute(self._peer), scene.name(self._peer)
        if self._open and not dispute:
            self.accept()
            return
        self._open = bool(dispute)
        self._follow_books(scene)
        advice = _(
            "Telephone {post}, find out together what really stands, and both sign the same. "
            "A train that keeps its B must be asked for again.",
            post=post,
        )
        self.story.setText(
            self.kit.say(join("\n\n", [*settling.causes(scene, self._peer), advice]))
        )
        signed: list[tuple[str | Text, tuple[Claim, ...] | None]] = (
            [(post, dispute.theirs), (_("This post"), dispute.ours)] if dispute else []
        )
        said = (
            _("{who} has signed: {statement}", who=who, statement=statement(scene.line, c))
            for who, c in signed
            if c is not None
        )
        lapsed = self._signed and dispute and dispute.ours is None
        again = lapsed and _("Something has passed between the posts since you signed. Sign again.")
        self.kit.tell(self.signed, join("\n", [again, *said]))
        self._signed |= bool(dispute and dispute.ours is not None)
        self._heard.setVisible(scene.unlinked(self._peer))
        self.form.setRowVisible(self.sure, bool(self._struck()))
        for key in ON_A_TRACK:
            if track := self.fields.get(f"{key}-track"):
                self.form.setRowVisible(track, bool(self.value(key)))
        draft, before = self._drafted(), self._draft
        self._draft = draft
        if draft != before:  # he has made sure of another statement
            self.free.box.setChecked(False)
        self.free.reword(self.kit.say(ALL_FREE if draft == () else NOTHING_ELSE))
        self.form.setRowVisible(self.free, not self._struck())
        self.kit.tell(self.own, None if draft is None else statement(scene.line, draft))
        differing = [] if draft is None else settling.disagreements(scene, self._peer, draft)
        self.kit.tell(self.differs, join("\n", differing))

    def _drafted(self) -> tuple[Claim, ...] | None:
        """The statement that the ticks and fields make, if they make one."""
        post = self.desk.post
        outcome = post.check(replace(self.action(), confirmed=True))
        if outcome.refusal:
            return None
        stated = [entry.message.claims for entry in outcome.entries if isinstance(entry, Stated)]
        dispute = post.state.dispute(self._peer)
        return stated[0] if stated else dispute.ours if dispute else None

    def _struck(self) -> list[str]:
        return [token for token, tick in self.strikes.items() if tick.box.isChecked()]

    def _struck_vehicles(self) -> list[tuple[str, QComboBox]]:
        return [self.instead[token] for token in self._struck() if token in self.instead]

    def _lacks_a_place(self) -> bool:
        for _train, box in self._struck_vehicles():
            if not box.currentData():
                self.complain(_("Still missing: {field}", field=box.accessibleName()))
                box.setFocus()
                reveal(box)
                return True
        return False

    def action(self) -> Action:
        details = self.values(*self._keys)
        for key in details.keys() & ON_A_TRACK:
            if track := self.value(f"{key}-track"):
                named = (word for word in re.split("[,; ]+", details[key]) if word)
                details[key] = ",".join(f"{word}:{track}" for word in named)
        if struck := self._struck():
            details["strike"] = ",".join(struck)
        places = {train: box.currentData() for train, box in self._struck_vehicles()}
        if said := [f"{train}:{post}" for train, post in places.items() if post]:
            details["at"] = ",".join(said)
        # Naming another track for wrong-line working strikes the earlier one without a tick.
        sure = self.sure.box.isChecked() or not struck
        return Action("settle", peer=self._peer, details=details, confirmed=sure)

    def _his(self) -> Action:
        return replace(self.action(), heard=True, number=self.number("nr"))

    def _write_his(self) -> None:
        self._write(self._his())

    def submit(self) -> None:
        """The dialog stays until the other post has signed the same."""
        ours = self.action()
        if self._lacks_a_place():
            return
        if not ours.confirmed:
            self.complain(_("Make sure of what you strike, and tick that you have."))
            self.sure.setFocus()
            return
        if self.unchosen("free"):
            self.complain(_("Make sure of what you sign, and tick that you have."))
            self.free.setFocus()
            return
        outcome = self.desk.post.check(ours)
        his = [self._his()] if self._heard.isVisible() and self.value("nr") else []
        if outcome.refusal:
            self._write(ours)
        elif outcome.entries or his:
            # His goes first, so that ours stays on the desk to be spoken.
            self._write(*his, *[ours] * bool(outcome.entries))
        elif self._open:
            waiting = _("You have already signed this. It counts when {post} signs the same.")
            self.complain(waiting.fill(post=self.desk.post.line.name_of(self._peer)))
        else:
            self.complain(_("Both posts have just signed this. Nothing more is written."))

    def _write(self, *actions: Action) -> None:
        self.complain(None)
        self.news.hide()
        for action in actions:
            if refusal := self.desk.act(action).refusal:
                self.refused(refusal)
                return
