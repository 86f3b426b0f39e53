"""Settling a dispute (rule N3): the lines that differ, and the statement that both sign."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from blokpost.rules.checks import disputes
from blokpost.rules.state.actions import Action
from blokpost.rules.state.entries import Stated
from blokpost.rules.state.records import Claim, Difference
from blokpost.rules.state.scene import Scene
from blokpost.text import Text, _, join
from blokpost.views.wording import statement
from ui.desk.dialogs.base import ActionDialog
from ui.desk.live_post import Desk, explained

MOST_SHOWN = 5


class DisputeDialog(ActionDialog):
    def __init__(self, desk: Desk, parent: QWidget, peer: str) -> None:
        scene = desk.post.scene()
        super().__init__(desk, parent, _("Agree with {post}", post=scene.name(peer)), _("Sign"))
        self._peer, self._open, self._signed = peer, False, False
        self.story, self.signed = self.kit.label(), self.kit.label(role="badge")
        self.form.addRow(self.story)
        self.form.addRow(self.signed)
        # The fields start empty: what stands is found out on the ground, not copied from a book.
        self._keys = disputes.fields(scene, peer)
        choices = {
            "track": [f"{scene.post}-{peer}", f"{peer}-{scene.post}"],
            "closed": [post for post in (scene.post, peer) if scene.line.may_close(post)],
        }
        for key in self._keys:
            if key == "released":
                self.tick(key, disputes.FIELDS[key])
            elif key in choices:
                self.options(
                    key, disputes.FIELDS[key], [("", _("none")), *((c, c) for c in choices[key])]
                )
            else:
                self.entry(key, disputes.FIELDS[key])
        self.entry("nr", _("His line number, if he has signed the same"))
        self.own = self.kit.label(role="sentence")
        self.form.addRow(self.own)
        self.tick("sure", _("Our book says otherwise, but I have made sure that this is right."))
        self.on_change(self._show)
        desk.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        scene = self.desk.post.scene()
        dispute, post = scene.state.dispute(self._peer), scene.name(self._peer)
        if self._open and not dispute:
            self.accept()
            return
        self._open = bool(dispute)
        story = [
            dispute and disputes.CAUSES.get(dispute.cause),
            *(
                _difference(scene, self._peer, d)
                for d in (dispute.differences if dispute else ())[:MOST_SHOWN]
                if not d.written.startswith("#")
            ),
            _(
                "Our book says: {statement}",
                statement=statement(scene.line, disputes.by_our_book(scene, self._peer)),
            ),
            _(
                "Telephone {post}, find out together what really stands, and both enter it here. "
                "An unused B lapses.",
                post=post,
            ),
        ]
        self.story.setText(self.kit.say(join("\n\n", story)))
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
        self.form.setRowVisible(self.fields["nr"], scene.unlinked(self._peer))
        draft = self._drafted()
        self.kit.tell(self.own, statement(scene.line, draft[0]) if draft else None)
        doubt = bool(draft and disputes.left_out(scene, self._peer, draft[0]))
        self.form.setRowVisible(self.fields["sure"], doubt)

    def _drafted(self) -> list[tuple[Claim, ...]]:
        """The statement that the fields make, if they make one."""
        entries = self.desk.post.check(replace(self.action(), confirmed=True)).entries
        return [entry.message.claims for entry in entries if isinstance(entry, Stated)]

    def action(self) -> Action:
        details, sure = self.values(*self._keys), bool(self.value("sure"))
        return Action("settle", peer=self._peer, details=details, confirmed=sure)

    def submit(self) -> None:
        """The dialog stays until the other post has signed the same."""
        ours, dispute = self.action(), self.desk.post.state.dispute(self._peer)
        heard = [replace(ours, heard=True, number=self.number("nr"))] * bool(self.value("nr"))
        already = bool(heard and dispute and [dispute.ours] == self._drafted())
        self._open = True
        for action in [*[ours] * (not already), *heard]:
            if refusal := self.desk.act(action).refusal:
                self.complain(explained(refusal))
                return
        self.complain(None)


def _difference(scene: Scene, peer: str, difference: Difference) -> Text:
    speaker = peer if difference.hearer == scene.post else scene.post
    nothing = _("no such line")
    return _(
        "{speaker} wrote: {written}\n{hearer} has: {heard}",
        speaker=scene.name(speaker),
        hearer=scene.name(difference.hearer),
        written=difference.written or nothing,
        heard=difference.heard or nothing,
    )
