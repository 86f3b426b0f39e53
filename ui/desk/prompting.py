"""Takes an action to the post, by way of a dialog where the post needs more from the signalman."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtWidgets import QWidget

from blokpost.errors import InputError
from blokpost.rules.announcements import ANSWERS
from blokpost.rules.state.actions import Action, parse_action
from blokpost.rules.state.entries import Spoken
from blokpost.text import _
from blokpost.timetable import planning
from blokpost.views.offers import Offer
from ui.desk.dialogs import duty, entries
from ui.desk.dialogs.announce import AnnounceDialog, unknown_train
from ui.desk.dialogs.base import Dialog
from ui.desk.dialogs.dispute import DisputeDialog
from ui.desk.dialogs.emergency import EmergencyDialog
from ui.desk.dialogs.leaving import LeavingDialog
from ui.desk.live_post import Desk


class Clerk:
    def __init__(self, desk: Desk, window: QWidget) -> None:
        self._desk, self._window = desk, window
        self._open: dict[str, Dialog] = {}
        self._queried = ""

    def open(self, name: str, make: Callable[[Desk, QWidget], Dialog], keep: bool = False) -> None:
        """One dialog of a name at a time. With `keep`, one that is open comes forward instead."""
        if name in self._open and not keep:
            self._open[name].reject()
        if name not in self._open:
            self._open[name] = dialog = make(self._desk, self._window)
            dialog.finished.connect(lambda: self._open.pop(name, None))
        self._open[name].present()

    def close_all(self) -> bool:
        """False if the signalman chose to keep a draft."""
        for dialog in list(self._open.values()):
            dialog.reject()
        return not self._open

    def typed(self, text: str) -> bool:
        """Whether the action line may be emptied."""
        desk = self._desk
        if text.isascii() and text.isdigit():
            self.announce(Action("A", text))
            return True
        try:
            action = Action("sign-on") if text.lower() == "sign-on" else parse_action(text)
        except InputError as error:
            desk.told.emit(error.text, True)
            return False
        unknown = (
            action.verb == "A"
            and not action.heard
            and planning.is_unknown(desk.timetable, action.train, desk.post.scene())
        )
        if unknown and self._queried != action.train and desk.post.check(action).ok:
            self._queried = action.train
            desk.told.emit(
                _("{query} Press Enter again to send it.", query=unknown_train(action.train)), True
            )
            return False
        if action.verb == "settle" and (action.details or action.heard):
            refusal = desk.act(action).refusal
            if not refusal or refusal.rule != "N3":  # the dialog has what N3 asks for
                return not refusal
        return self.perform(action)

    def take(self, offer: Offer) -> None:
        action = offer.action
        if offer.refusal:
            self._desk.refuse(action, offer.refusal)
        elif not offer.incomplete or action.verb == "form":
            self.perform(action)
        elif action.verb == "D":
            self._confirm_leaving(action)
        elif action.verb in ANSWERS:
            self.open("heard", lambda desk, window: entries.heard_answer(desk, window, action))
        else:
            self.announce(action)

    def perform(self, action: Action) -> bool:
        post = self._desk.post
        refusal = post.check(action).refusal if "pin" not in action.details else None
        if action.verb == "sign-on" and refusal:
            self.open("duty", lambda desk, window: duty.SignOnDialog(desk, window, action.text))
        elif action.verb == "sign-book" and refusal and refusal.rule != "K8":
            self.open("sign-book", duty.sign_books)
        elif action.verb == "settle" and (
            peer := post.line.find(action.peer)
        ) in post.scene().partners + [d.peer for d in post.state.disputes]:
            self.open("settle", lambda desk, window: DisputeDialog(desk, window, str(peer)))
        elif action.verb == "form":
            self.write_form(action)
        elif refusal and refusal.rule == "B6":
            self._confirm_leaving(action)
        else:
            return self._desk.act(action).ok
        return True

    def _confirm_leaving(self, action: Action) -> None:
        # A typed action may leave the post out, or spell it otherwise.
        for entry in self._desk.post.check(replace(action, confirmed=True)).entries:
            action = replace(action, peer=entry.peer) if isinstance(entry, Spoken) else action
        self.open("leaving", lambda desk, window: LeavingDialog(desk, window, action))

    def announce(self, start: Action) -> None:
        scene = self._desk.post.scene()
        telephoned = [peer for peer in scene.partners if scene.unlinked(peer)] * start.heard
        start = replace(
            start, peer=start.peer or (telephoned or scene.neighbours or scene.partners)[-1]
        )
        self.open(
            "announce",
            lambda desk, window: AnnounceDialog(desk, window, start, self._confirm_leaving),
        )

    def emergency(self) -> None:
        self.open("emergency", EmergencyDialog)

    def write_form(self, start: Action) -> None:
        from ui.forms.filling import FormDialog  # loads ReportLab

        earlier = self._open.get(name := f"form {start.text} {start.details.get('follows', '')}")
        drafting = isinstance(earlier, FormDialog) and not earlier.serial
        self.open(
            name, lambda desk, window: FormDialog(desk, window, start, self.take), keep=drafting
        )
