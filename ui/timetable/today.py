"""Today's changes: type a number. If that train runs it is cancelled, and if not it is added."""

from __future__ import annotations

from PySide6.QtWidgets import QWidget

from blokpost.errors import BlokpostError
from blokpost.rules.actions import train_number
from blokpost.text import _
from blokpost.times import local, parse_time
from blokpost.timetable.model import describe_calls, of_the_day
from blokpost.timetable.shelf import Change, extra_calls
from ui.desk.dialogs.action import CHOOSE, ActionDialog
from ui.desk.live_post import Desk
from ui.widgets.factory import Words

ROUTE = ("origin", "end", "time")


class TodayDialog(ActionDialog):
    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(desk, parent, _("Extra or cancelled train"), _("Add"))
        line = desk.post.line
        self._today = local(desk.post.clock.now(), line.timezone).date()
        self._runs = {run.train: run for run in of_the_day(desk.timetable, self._today)}
        self._changed = {c.train: c for c in desk.shelf.changes if c.day == self._today}
        self.suggestions("train", _("Train"), dict.fromkeys([*self._runs, *self._changed]))
        posts: list[tuple[str, Words]] = [CHOOSE]
        posts += ((p.id, p.name) for p in line.posts.values() if line.neighbours(p.id))
        self.options("origin", _("Comes from"), posts)
        self.options("end", _("Goes to"), posts)
        self.entry("time", _("Time at this post"))
        self.sentence = self.kit.label(role="sentence")
        self.form.addRow(self.sentence)
        only = _("For today, and at this post only. For all posts, publish it on the noticeboard.")
        self.form.addRow(self.kit.label(only, "faint"))
        self.require("train", *ROUTE)
        self.on_change(self._preview)
        self._preview()

    def _preview(self) -> None:
        train = self.value("train").upper()
        run, new = self._runs.get(train), train not in {*self._runs, *self._changed}
        for key in ROUTE:
            self.form.setRowVisible(self.fields[key], new)
        words = _("Add") if new else _("Cancel this train") if run else _("Let it run after all")
        self.confirm.setText(self.kit.say(words))
        self.confirm.setAccessibleName(self.confirm.text())
        self.kit.tell(self.sentence, describe_calls(self.desk.post.line, run) if run else None)

    def _change(self, train: str) -> Change | None:
        if train in self._changed:
            return None
        if train in self._runs:
            return Change(self._today, train)
        post, (hour, minute, _second) = self.desk.post, parse_time(self.value("time"))
        ends = self.value("origin"), self.value("end")
        calls = extra_calls(post.line, *ends, post.line.block_post_of(post.id), hour * 60 + minute)
        return Change(self._today, train, calls)

    def submit(self) -> None:
        if self.lacks("train", *ROUTE):
            return
        try:
            train = train_number(self.value("train"))
            self.desk.keep(self.desk.shelf.changed(self._today, train, self._change(train)))
        except BlokpostError as error:
            self.complain(error.text)
            return
        runs = any(run.train == train for run in of_the_day(self.desk.timetable, self._today))
        text = _("Train {train} runs today.") if runs else _("Train {train} does not run today.")
        self.desk.told.emit(text.fill(train=train), False)
        self.accept()
