"""What an exercise adds to the window: what the trainee sees outside, and the review."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QFrame, QWidget

from blokpost.practice.exercises import built_in
from blokpost.practice.trainer import Practice
from blokpost.text import _, join
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.live_post import Desk, View
from ui.training.debrief import DebriefPanel
from ui.widgets.factory import column, row

if TYPE_CHECKING:
    from blokpost.practice.trainee import Trainee


class Lookout(QFrame):
    """The strip of a trainee who has joined an exercise. The instructor has its debrief."""

    def __init__(self, desk: Desk, trainee: Trainee) -> None:
        super().__init__()
        self._kit, self._trainee = desk.kit, trainee
        self.sights = desk.kit.label(role="guidance")
        self.rate = desk.kit.label(role="code", wrap=False)
        self.leave = desk.kit.button(_("Leave the exercise"), desk.leave_wanted.emit)
        self.setProperty("role", "notice")
        self.setLayout(row(self.sights, self.rate, self.leave, margin=6, stretch=0))
        desk.changed.connect(self._show)

    def _show(self, view: View) -> None:
        kit, rate = self._kit, self._trainee.caller.clock.rate
        self.sights.setMinimumHeight(self.fontMetrics().height() * 2)
        self.sights.setText(kit.say(join("   ", self._trainee.sights())))
        self.rate.setText(f"{kit.say(_('Clock'))} {rate} ×" if rate else "")


class Coach(QFrame):
    def __init__(
        self, desk: Desk, practice: Practice, switch: Callable[[str], None], name: str
    ) -> None:
        super().__init__()
        self._desk, self._practice, kit = desk, practice, desk.kit
        titles = {n: e.title for n, e in built_in().items()} | {name: practice.exercise.title}
        self.exercise = kit.options(_("Exercise"), titles.items(), name)
        self.exercise.setMinimumContentsLength(22)
        self.exercise.activated.connect(lambda: switch(self.exercise.currentData()))
        self.sights = kit.label(role="guidance")
        self.setProperty("role", "notice")
        self.setLayout(
            row(
                self.sights,
                self.exercise,
                kit.button(_("Review…"), self.review),
                margin=6,
                stretch=0,
            )
        )
        self._reviewed = False
        desk.changed.connect(self._show)

    def _show(self, view: View) -> None:
        # Its usual height is kept, so that the rows below stand still.
        self.sights.setMinimumHeight(self.fontMetrics().height() * 2)
        self.sights.setText(self._desk.kit.say(join("   ", self._practice.sights())))
        if self._practice.finished and not self._reviewed:
            self._reviewed = True
            self.review()

    def review(self) -> None:
        ReviewDialog(self._desk, self.window(), self._practice).present()


class ReviewDialog(Dialog):
    def __init__(self, desk: Desk, parent: QWidget, practice: Practice) -> None:
        super().__init__(desk, parent, _("Review"))
        kit = self.kit
        goals = (
            _("✓ {goal}").fill(goal=goal) if met else _("✕ Not done: {goal}", goal=goal)
            for goal, met in practice.goals()
        )
        self.goals = kit.label(join("\n", goals), "sentence")
        self.debrief = DebriefPanel(kit, practice.session, desk.settings)
        desk.changed.connect(self.debrief.refresh)
        desk.closing.connect(self.reject)
        count = kit.label(_("Refusals and mistakes: {count}", count=len(practice.slips)), "heading")
        self.setLayout(
            column(
                kit.label(practice.exercise.title, "title"),
                self.goals,
                count,
                self.debrief,
                row(None, kit.button(_("Close"), self.reject)),
                margin=14,
                stretch=3,
            )
        )
        fit_screen(self, 125, 34)
