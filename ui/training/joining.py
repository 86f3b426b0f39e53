"""Joining an exercise: its code, and then a post."""

from __future__ import annotations

import secrets
from collections.abc import Callable
from contextlib import suppress

import msgspec
from PySide6.QtWidgets import QDialog

from blokpost.books.settings import load_json, save_json
from blokpost.errors import BlokpostError
from blokpost.practice.codes import Code
from blokpost.practice.trainee import Caller, Trainee
from blokpost.text import Text, _, join
from blokpost.workstation.home import home
from ui.widgets.background import Background
from ui.widgets.factory import Kit, column, frame, row

FILE_NAME = "trainee.json"


class Seat(msgspec.Struct):
    """Kept on this computer, so that it gets its post back after a restart."""

    token: str = msgspec.field(default_factory=lambda: secrets.token_hex(8))
    code: str = ""
    post: str = ""


def load_seat() -> Seat:
    with suppress(BlokpostError):
        return load_json(home() / FILE_NAME, Seat) or Seat()
    return Seat()


class JoinDialog(QDialog):
    """It waits for the instructor in a thread, since a real post may be at work beside it."""

    def __init__(
        self, kit: Kit, code: str, post: str, host: str, joined: Callable[[Trainee], None]
    ) -> None:
        super().__init__()
        self._kit, self._wanted, self._host, self._joined = kit, post, host, joined
        self._seat = load_seat()
        self._caller: Caller | None = None
        self.setWindowTitle(f"{kit.say(_('Join an exercise'))} — Blokpost")
        self.code = kit.entry(_("The code on the instructor's screen"), code or self._seat.code)
        self.code.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 44)
        self.code.selectAll()
        self.code.textEdited.connect(self._hang_up)
        self.post, self._title = kit.options(_("Your post"), ()), kit.label(role="code")
        self._posts = frame(column(self._title, kit.label(_("Your post")), self.post))
        self.error, self._job = kit.label(role="refusal"), Background(self)
        self._job.setRange(0, 0)
        self._job.succeeded.connect(self._answered)
        self._job.failed.connect(self._complain)
        self.go = kit.button(_("Next"), self._go, "main")
        whole = column(
            kit.label(self.code.accessibleName()),
            self.code,
            self._posts,
            self._job,
            self.error,
            row(None, kit.button(_("Cancel"), self.reject), self.go),
            margin=14,
        )
        whole.setSizeConstraint(whole.SizeConstraint.SetFixedSize)
        self.setLayout(whole)
        self.go.setDefault(True)
        self._posts.hide()
        self._complain(None)
        self.finished.connect(self._hang_up)
        if code:
            self._go()

    def _complain(self, text: Text | None) -> None:
        self._kit.tell(self.error, text)

    def _hang_up(self) -> None:
        self._job.cancel()
        self._posts.hide()
        if self._caller:
            self._caller.close()
            self._caller = None

    def _go(self) -> None:
        self._complain(None)
        if self._caller:
            self._take(self._caller, self.post.currentData())
        elif not self._job.busy:
            typed, token, host = self.code.text(), self._seat.token, self._host
            self._job.start(lambda progress: Caller(typed, token, host))

    def _answered(self, caller: Caller) -> None:
        self._caller, taken, line = caller, caller.about.taken, caller.line
        words = _("worked by {name}")
        posts = [
            (
                post,
                join(" · ", [line.name_of(post), post in taken and words.fill(name=taken[post])]),
            )
            for post in line.posts
        ]
        free = [
            post for post in (self._seat.post, *line.posts) if post in line.posts.keys() - taken
        ]
        self._kit.refill(self.post, posts, next(iter(free), ""))
        self._kit.tell(self._title, caller.title)
        self._posts.show()
        self.post.setFocus()
        if wanted := self._wanted:
            self._wanted = ""
            self._take(caller, wanted)

    def _take(self, caller: Caller, post: str) -> None:
        seat = self._seat
        try:
            seat.code, seat.post = str(Code.read(self.code.text())), caller.line.find(post) or ""
            save_json(home() / FILE_NAME, seat)
            trainee = Trainee(caller, post)
        except BlokpostError as error:
            self._complain(error.text)
        else:
            self._caller = None
            self._joined(trainee)
