"""Writing or changing a notice, a local instruction, a day's train, or a B.T.S. or B.A.V."""

from __future__ import annotations

from contextlib import suppress
from datetime import date

from PySide6.QtWidgets import QGridLayout, QWidget

from blokpost.errors import InputError
from blokpost.noticeboard.board import Pinned
from blokpost.noticeboard.publications import DayChange, Instruction, Limit, Notice
from blokpost.rules.actions import Action
from blokpost.rules.railway.records import Restriction
from blokpost.rules.railway.restrictions import BAV, LIMIT
from blokpost.rules.railway.scene import Refusal
from blokpost.text import _
from blokpost.times import parse_date
from blokpost.timetable.model import describe_calls, of_the_day
from blokpost.views import noticeboard
from ui.desk.dialogs.action import CHOOSE
from ui.noticeboard.base import PublishDialog, request
from ui.noticeboard.publisher import Publisher
from ui.widgets.factory import Words, frame

NOTICE, INSTRUCTION = _("Notice to the signalmen"), _("Local instruction")
TRAIN, SPEED = _("Extra or cancelled train"), _("B.T.S. or B.A.V.")
ROUTE = ("from", "to", "time")
POSTS_IN_A_ROW = 4


class NoticeDialog(PublishDialog):
    def __init__(self, publisher: Publisher, parent: QWidget, old: Pinned | None = None) -> None:
        super().__init__(publisher, parent, NOTICE)
        self._name = old.cover.subject if old else ""
        notice = self.board.content(old, Notice) if old else Notice()
        self._box = self.paragraphs(_("Text"), notice.text, 7)
        self.date("since", _("First day, if later"), notice.since)
        self.date("until", _("Last day, if known"), notice.until)
        whom = [("", noticeboard.EVERY_POST), ("some", _("the posts ticked below"))]
        self.options("whom", _("Meant for"), whom, "some" * bool(notice.posts))
        self.posts, grid = {}, QGridLayout()
        for nth, post in enumerate(self.host.line.posts.values()):
            self.posts[post.id] = tick = self.kit.tick(post.name)
            tick.box.setChecked(post.id in notice.posts)
            grid.addWidget(tick, *divmod(nth, POSTS_IN_A_ROW))
        self._ticks = frame(grid)
        self.form.addRow(self._ticks)
        self.finish()
        self.on_change(self._follow)
        self._follow()
        self._box.setFocus()

    def _follow(self) -> None:
        self.form.setRowVisible(self._ticks, bool(self.value("whom")))

    def stops(self) -> list[QWidget]:
        fields = super().stops()
        return [self._box, *fields[:3], *(tick.box for tick in self.posts.values()), *fields[3:]]

    def _ticked(self) -> str:
        ticked = (post for post, tick in self.posts.items() if tick.box.isChecked())
        return ",".join(ticked) if self.value("whom") else ""

    def submit(self) -> None:
        if self.value("whom") and not self._ticked():
            self.complain(_("Tick at least one post."))
        else:
            super().submit()

    def action(self) -> Action:
        days = self.values("since", "until")
        return request("notice", self.written, of=self._name, posts=self._ticked(), **days)


class InstructionDialog(PublishDialog):
    def __init__(self, publisher: Publisher, parent: QWidget, old: Pinned | None = None) -> None:
        super().__init__(publisher, parent, INSTRUCTION)
        posts = ((post.id, post.name) for post in self.host.line.posts.values())
        self.options("post", _("Post"), [CHOOSE, *posts], old.cover.subject if old else "")
        self._box = self.paragraphs(INSTRUCTION, "", 12)
        self.form.addRow(self.kit.label(_("It replaces the one that the post has now."), "faint"))
        self.finish("post")
        self.on_change(self._follow)
        self._follow()

    def _follow(self) -> None:
        if not self._box.document().isModified():
            published = self.board.find(Instruction, self.value("post"))
            self._box.setPlainText(published.text if published else "")

    def stops(self) -> list[QWidget]:
        post, *rest = super().stops()
        return [post, self._box, *rest]

    def action(self) -> Action:
        return request("instruction", self.written, post=self.value("post"))


class TrainDialog(PublishDialog):
    def __init__(self, publisher: Publisher, parent: QWidget, old: Pinned | None = None) -> None:
        super().__init__(publisher, parent, TRAIN)
        line, was = self.host.line, self.board.content(old, DayChange).what if old else None
        calls = was.calls if was else ()
        kinds = [("extra", _("An extra train runs")), ("cancel", _("A train is cancelled"))]
        self.options("what", _("What happens"), kinds, "cancel" if was and not calls else "")
        self.date("day", _("Day"), was.day if was else self.host.today)
        self._trains = self.suggestions("train", _("Train"), (), was.train if was else "")
        posts: list[tuple[str, Words]] = [CHOOSE]
        posts += ((p.id, p.name) for p in line.posts.values() if line.neighbours(p.id))
        self.options("from", _("Comes from"), posts, calls[0].post if calls else "")
        self.options("to", _("Goes to"), posts, calls[-1].post if calls else "")
        leaves = "{:02}:{:02}".format(*divmod(calls[0].departure or 0, 60)) if calls else ""
        self.entry("time", _("Leaves at"), leaves).setPlaceholderText("14:05")
        self.sentence = self.kit.label()
        self.form.addRow(self.sentence)
        for key in ("day", "train"):  # with another it would be a second publication
            self.fields[key].setEnabled(not old)
        self.finish("day", "train", *ROUTE)
        self.on_change(self._follow)
        self._follow()

    def _follow(self) -> None:
        extra, typed, runs = self.value("what") == "extra", self._trains.currentText(), {}
        for key in ROUTE:
            self.form.setRowVisible(self.fields[key], extra)
        with suppress(InputError):
            day = parse_date(self.value("day"))
            runs = {run.train: run for run in of_the_day(self.host.timetable, day)}
        offered = [] if extra else list(runs)
        if offered != [self._trains.itemText(nth) for nth in range(self._trains.count())]:
            self.kit.refill(self._trains, ((train, train) for train in offered))
            self._trains.setEditText(typed)
        run, now = runs.get(typed.strip().upper()), _("As planned now: {calls}")
        self.kit.tell(
            self.sentence, now.fill(calls=describe_calls(self.host.line, run)) if run else None
        )

    def action(self) -> Action:
        return request(self.value("what"), **self.values("day", "train", *ROUTE))


class LimitDialog(PublishDialog):
    def __init__(self, publisher: Publisher, parent: QWidget, old: Pinned | None = None) -> None:
        super().__init__(publisher, parent, SPEED)
        was = self.board.content(old, Limit).what if old else Restriction(LIMIT)
        self._old, self._tracks = old, noticeboard.tracks(self.host.line)
        kinds = [("notice", _("B.T.S.")), ("bav", _("B.A.V."))]
        self.options("kind", _("Kind"), kinds, "bav" * (was.kind == BAV))
        self.entry("number", _("Number, as 52/7/2026"), was.subject)
        tracks = ((rail, name) for rail, (name, _details) in self._tracks.items())
        self.options("where", _("Track"), [CHOOSE, *tracks], was.rail)
        self.entry("speed", _("Permitted speed (km/h)"), str(was.speed or ""))
        self.entry("from", _("From KP"), was.start)
        self.entry("to", _("To KP"), was.end)
        days = {"since": _("First day, if later"), "until": _("Last day, if known")}
        days |= {"suspended": _("Suspended until")} if old else {}
        for key, label in days.items():
            value = getattr(was, key)
            self.date(key, label, date.fromisoformat(value) if value else None)
        self.entry("reason", _("Reason"), was.text).setMaxLength(40)
        self.form.setVerticalSpacing(3)
        self.finish()
        self.on_change(self._follow)
        self._follow()

    def _follow(self) -> None:
        zone = ["speed", "from", "to"] * (self.value("kind") != "bav")
        self.require("number", "where", *zone, "chief", "pin")

    def action(self) -> Action:
        details = self.values("speed", "from", "to", "since", "until", "suspended", "reason")
        details |= self._tracks[self.value("where")][1] | {self.value("kind"): self.value("number")}
        return request("limit", **details)

    def carry_out(self) -> Refusal | None:
        """Another zone or speed makes it another limit. The old one goes once that stands."""
        refusal, old = super().carry_out(), self._old
        if refusal or not old or self.board.current.get(old.cover.topic) != old:
            return refusal
        ended = request("limit", of=old.cover.subject, withdraw="yes")
        return self.publisher.publish(self.signed(ended))
