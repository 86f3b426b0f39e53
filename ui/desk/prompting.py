"""Takes an action to the post, by way of a dialog where the post needs more from the signalman."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from blokpost.errors import InputError, StorageError
from blokpost.line.model import TRAIN
from blokpost.rules.actions import CODES, PUBLISH, REGISTER_VERBS, Action, parse_action
from blokpost.rules.announcements import HOLD_NOTICES, TABLE
from blokpost.rules.railway.entries import Spoken
from blokpost.rules.resolve.draft import INPUT
from blokpost.text import plain
from blokpost.views import drivers
from blokpost.views.choices import NAMING
from blokpost.views.keys import LAPSED
from blokpost.views.offers import Offer, lacks_whereabouts
from blokpost.views.status import BOOKS_OFFERED, LINE_OFFERED
from ui.desk.dialogs import duty, entries, reports
from ui.desk.dialogs.alarm import AlarmDialog
from ui.desk.dialogs.announce import AnnounceDialog
from ui.desk.dialogs.base import Dialog, HostedDialog
from ui.desk.dialogs.dispute import DisputeDialog
from ui.desk.dialogs.drivers import DriverDialog
from ui.desk.dialogs.emergency import EmergencyDialog
from ui.desk.dialogs.leaving import LeavingDialog
from ui.desk.dialogs.news import NewsDialog
from ui.desk.dialogs.stocktaking import CheckDialog, GoneDialog
from ui.desk.dialogs.telephone import CopyDialog, HeardDialog, NoticeDialog
from ui.desk.live_post import Desk

if TYPE_CHECKING:
    from ui.noticeboard.publisher import AtPost


class Clerk:
    def __init__(self, desk: Desk, window: QWidget, dock: Callable[[Dialog], None]) -> None:
        self._desk, self._window, self._dock = desk, window, dock
        self._open: dict[str, HostedDialog] = {}

    def open(
        self, name: str, make: Callable[[Desk, QWidget], HostedDialog], keep: bool = False
    ) -> None:
        """One dialog of a name at a time. With `keep`, one that is open comes forward instead."""
        if name in self._open and not keep:
            self._close(self._open[name])
        if name not in self._open:
            self._open[name] = dialog = make(self._desk, self._window)
            dialog.finished.connect(lambda: self._open.pop(name, None))
        self._show_docked(self._open[name])
        self._open[name].present()

    def _show_docked(self, dialog: HostedDialog) -> None:
        if dialog.docked and isinstance(dialog, Dialog):
            self._dock(dialog)

    def _close(self, dialog: HostedDialog) -> None:
        self._show_docked(dialog)  # he must see the draft that he is asked about
        dialog.reject()

    def close_all(self) -> bool:
        """False if the signalman chose to keep a draft."""
        for dialog in list(self._open.values()):
            self._close(dialog)
        return not self._open

    def typed(self, text: str) -> bool:
        """Whether the action line may be emptied."""
        desk = self._desk
        if (
            TRAIN.fullmatch(text.upper())
            and any(map(str.isdigit, text))
            and text.lower() not in CODES
        ):
            self.announce(Action("A", text.upper()))
            return True
        try:
            action = Action("sign-on") if text.lower() == "sign-on" else parse_action(text)
        except InputError as error:
            desk.told.emit(error.text, True)
            return False
        if action.verb == "settle" and (action.details or action.heard):
            refusal = desk.act(action).refusal
            if not refusal or refusal.rule != "N3":  # the dialog has what N3 asks for
                return not refusal
        refusal = desk.post.check(action).refusal if action.verb in TABLE else None
        if refusal and (refusal.rule == "B10" or (refusal.rule == INPUT and not action.peer)):
            self.announce(replace(action, peer=desk.post.line.find(action.peer) or ""), fixed=True)
            return True
        return self.perform(action)

    def take(self, offer: Offer) -> None:
        action, verb = offer.action, offer.action.verb
        if offer.refusal is LAPSED:
            self._desk.told.emit(offer.refusal.message, True)
        elif offer.prompts:
            self._prompted(action)
        elif offer.refusal:
            self._desk.refuse(action, offer.refusal)
        elif not offer.incomplete or verb == "form":
            self.perform(action)
        elif action.heard and verb != "Da":
            self.open("heard", lambda desk, window: HeardDialog(desk, window, action))
        elif verb == "D":
            self._confirm_leaving(action, offer.train)
        elif verb in REGISTER_VERBS:
            self.register(action)
        elif verb == "here":
            self.place(action.train)
        elif verb in reports.DIALOGS and not (verb == "close-track" and action.peer):
            self.report(action)
        elif verb == "renumber":
            self.open(verb, partial(entries.renumber, train=action.train))
        else:
            self.announce(replace(action, verb=verb or "A"), fixed=bool(verb))

    def _prompted(self, action: Action) -> None:
        """A reminder's button. What would free a track is shown first, and sent from there."""
        if action.verb == LINE_OFFERED:
            from ui.desk.dialogs.line_offer import LineOfferDialog

            self.open(action.verb, LineOfferDialog, keep=True)
        elif action.verb == BOOKS_OFFERED:
            from ui.desk.dialogs.books_offer import BooksOfferDialog

            self.open(action.verb, BooksOfferDialog, keep=True)
        elif action.verb == "noticeboard":
            self.noticeboard()
        elif action.verb in reports.DIALOGS and not (action.verb in NAMING and action.peer):
            self.report(action)
        elif action.verb in REGISTER_VERBS:
            self.register(action)
        elif action.verb in NAMING:
            self.announce(action, fixed=True)
        elif action.verb in HOLD_NOTICES:
            self.hear_notice(action)
        else:
            self.perform(action)

    def perform(self, action: Action) -> bool:
        if action.verb == PUBLISH:
            return self._publish(action)
        post = self._desk.post
        refusal = post.check(action).refusal if "pin" not in action.details else None
        if action.verb == "sign-on" and (refusal or post.scene().outside.news(action.text)):
            self.open("duty", lambda desk, window: duty.SignOnDialog(desk, window, action.text))
        elif action.verb == "read" and not refusal:
            self.open("read", NewsDialog, keep=True)
        elif action.verb == "sign-book" and refusal and refusal.rule != "K8":
            self.open("sign-book", duty.sign_books)
        elif action.verb == "settle" and (
            peer := post.line.find(action.peer)
        ) in post.scene().partners + [d.peer for d in post.state.disputes]:
            self.open("settle", lambda desk, window: DisputeDialog(desk, window, str(peer)))
        elif action.verb == "checked" and not refusal:
            self.open("checked", partial(CheckDialog, add=self._add), keep=True)
        elif action.verb == "gone" and not (action.train or refusal):
            self.open("gone", GoneDialog, keep=True)
        elif drivers.needs_dialog(post, action):
            self.tell_driver(action)
        elif action.verb == "form":
            self.write_form(action)
        elif refusal and refusal.rule == "B6":
            self._confirm_leaving(action)
        elif action.verb == "copy-in" and not refusal:
            copied = post.line.find(action.peer) or next(iter(post.scene().outside.copying))
            self.open("copy", lambda desk, window: CopyDialog(desk, window, copied), keep=True)
        elif lacks_whereabouts(action) and not refusal:
            self.announce(self._addressed(action), fixed=True)
        elif self._desk.queries(action):
            self.open("query", partial(entries.queried, action=self._addressed(action)))
        else:
            return self._desk.act(action).ok
        return True

    def _publisher(self) -> AtPost | None:
        from ui.noticeboard.publisher import AtPost

        try:
            return AtPost(self._desk)
        except StorageError as error:
            self._desk.told.emit(error.text, True)
            return None

    def noticeboard(self) -> None:
        from ui.noticeboard.window import NoticeboardDialog

        if at := self._publisher():
            self.open("noticeboard", lambda desk, window: NoticeboardDialog(at, window), keep=True)

    def _publish(self, action: Action) -> bool:
        """A chief is asked for what he did not type, and a key never goes unasked."""
        from ui.noticeboard.base import confirming

        details, staff = action.details, self._desk.post.state.staff
        signed = "chief" in details and ("pin" in details or not staff)
        if signed and details.get("what") != "withdraw-key":
            return self._desk.act(action).ok
        if at := self._publisher():
            self.open(PUBLISH, lambda desk, window: confirming(at, window, action))
        return bool(at)

    def _addressed(self, action: Action) -> Action:
        """A typed action may leave the post out, or spell it otherwise."""
        entries = self._desk.post.check(replace(action, confirmed=True)).entries
        spoken = [entry.peer for entry in entries if isinstance(entry, Spoken)]
        return replace(action, peer=spoken[0]) if spoken else action

    def _confirm_leaving(self, action: Action, meant: str = "") -> None:
        action = self._addressed(action)
        self.open("leaving", lambda desk, window: LeavingDialog(desk, window, action, meant))

    def _with_likely_peer(self, start: Action) -> Action:
        """Only where there is no doubt."""
        scene = self._desk.post.scene()
        telephoned = [p for p in scene.partners if scene.unlinked(p) or self._desk.post.is_older(p)]
        likely = telephoned if start.heard else scene.neighbours
        return replace(start, peer=start.peer or likely[0]) if len(likely) == 1 else start

    def place(self, train: str) -> None:
        self.open("place", partial(entries.place, train=train))

    def report(self, start: Action) -> None:
        self.open("report", lambda desk, window: reports.DIALOGS[start.verb](desk, window, start))

    def register(self, start: Action) -> None:
        from ui.desk.dialogs import restrictions

        self.open("restriction", partial(restrictions.dialog, start=start))

    def tell_driver(self, start: Action) -> None:
        self.open(start.verb, partial(DriverDialog, start=start))

    def _add(self, start: Action) -> None:
        """V5: something stands that the book does not have."""
        if start.verb == "here":
            self.place("")
        elif start.verb == "settle":
            self.open("section", partial(entries.section, then=self.perform))
        else:
            self.report(start)

    def announce(self, start: Action, fixed: bool = False) -> None:
        start = start if fixed else self._with_likely_peer(start)
        self.open(
            "announce",
            lambda desk, window: AnnounceDialog(desk, window, start, self._confirm_leaving, fixed),
        )

    def hear_notice(self, start: Action) -> None:
        start = self._with_likely_peer(start)
        self.open("notice", lambda desk, window: NoticeDialog(desk, window, start))

    def emergency(self) -> None:
        self.open("emergency", EmergencyDialog)

    def alarm(self) -> None:
        keyed = "emergency" not in self._open
        self.open("alarm", partial(AlarmDialog, take=self.take, keyed=keyed))

    def write_form(self, start: Action) -> None:
        from ui.forms.filling import FormDialog  # loads ReportLab

        name = f"form {start.text} {start.train} {start.peer} {start.details.get('follows', '')}"
        # What was last said would stand below the form, and seem to be about it.
        self._desk.told.emit(plain(""), False)
        earlier = self._open.get(name)
        drafting = isinstance(earlier, FormDialog) and not earlier.serial
        self.open(
            name, lambda desk, window: FormDialog(desk, window, start, self.take), keep=drafting
        )
