"""Comparing the book with the railway: after a restore (V5), and when trains pile up (T1)."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from blokpost.rules.actions import Action
from blokpost.rules.checks import station
from blokpost.text import _, join
from blokpost.views import reports
from ui.desk.dialogs.action import ActionDialog
from ui.desk.live_post import Desk
from ui.desk.panels.keyed import Keyed
from ui.widgets.factory import Tick, column, row, scrolling

# In lines of text. A longer list scrolls.
LIST_HEIGHT = 11
ADDITIONS = {
    "here": _("A train at this post…"),
    "wagons": _("Wagons…"),
    "settle": _("A train in a section…"),
}


class CheckDialog(ActionDialog):
    """It stays open while he completes the book, and he confirms only what he has seen listed."""

    def __init__(self, desk: Desk, parent: QWidget, add: Callable[[Action], object]) -> None:
        super().__init__(desk, parent, reports.TITLES["checked"], _("Confirm"))
        kit = self.kit
        lead = _("Look outside, and ask your neighbours. Is this all that stands here?")
        self.count = kit.label(role="heading")
        self.standing = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.standing.setAccessibleName(kit.say(reports.TITLES["checked"]))
        self.standing.setFixedHeight(LIST_HEIGHT * self.fontMetrics().height())
        self._additions = [
            kit.button(words, partial(add, Action(verb))) for verb, words in ADDITIONS.items()
        ]
        missing = kit.label(_("Add what is missing:"), "heading")
        for part in (kit.label(lead), self.count, self.standing, missing):
            self.form.addRow(part)
        self.form.addRow(row(*self._additions))
        self.seen = self.tick("seen", _("I have compared this list with the railway."))
        self.seen.box.clicked.connect(lambda: self.confirm.setFocus())
        self.require("seen")
        self._list()
        desk.changed.connect(self._list)

    def _list(self) -> None:
        items = reports.what_stands(self.desk.post.scene())
        listed = join("\n", (join(" ", ["•", item]) for item in items))
        text = self.kit.say(listed if items else _("No vehicle, and no closed track."))
        if text != self.standing.toPlainText():
            self.standing.setPlainText(text)
            self.kit.tell(self.count, _("In this book: {count}", count=len(items)))
            self.seen.box.setChecked(False)

    def stops(self) -> list[QWidget]:
        return [self.standing, *self._additions, *super().stops()]

    def action(self) -> Action:
        return Action("checked")


class GoneDialog(ActionDialog):
    """The trains at the post that are on no named track. One that arrives now is not ticked."""

    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(desk, parent, _("Trains that have gone"), _("Write"))
        self.ticks: dict[str, Tick] = {}
        self._list, self.lead = Keyed(), self.kit.label()
        area = scrolling(column(self._list, None))
        area.setFixedHeight((LIST_HEIGHT + 3) * self.fontMetrics().height())
        self.all = self.kit.button(_("Tick them all"), self._tick_all)
        for part in (self.lead, area):
            self.form.addRow(part)
        self.buttons.insertWidget(0, self.all)
        self._follow()
        desk.changed.connect(self._follow)
        self.all.setFocus()

    def _follow(self) -> None:
        scene = self.desk.post.scene()
        here = {v.train: reports.vehicle_text(scene, v) for v in station.unplaced(scene)}
        self.ticks = {t: self.ticks.get(t) or self.kit.tick(text) for t, text in here.items()}
        self._list.follow({train: partial(self.ticks.__getitem__, train) for train in here})
        lead = _("At this post, on no named track: {count}. Tick those that have gone.")
        self.kit.tell(self.lead, lead.fill(count=len(here)))

    def _tick_all(self) -> None:
        for tick in self.ticks.values():
            tick.box.setChecked(True)
        self.confirm.setFocus()

    def stops(self) -> list[QWidget]:
        return [self.all, *(tick.box for tick in self.ticks.values())]

    def submit(self) -> None:
        self.desk.catch_up()
        gone = [train for train, tick in self.ticks.items() if tick.box.isChecked()]
        if not gone:
            self.complain(_("Tick the trains that have gone."))
            return
        at_once = [Action("gone", details={"unplaced": "yes"})] * (len(gone) == len(self.ticks))
        for action in at_once or [Action("gone", train) for train in gone]:
            if refusal := self.desk.act(action).refusal:
                self.refused(refusal)
                return
        self.accept()
