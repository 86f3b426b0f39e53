"""Signing on and off, the chief's signature, and the list of staff."""

from __future__ import annotations

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from blokpost.rules.actions import Action
from blokpost.rules.write.signatures import ROLES
from blokpost.text import _, join
from ui.desk.dialogs.action import ActionDialog
from ui.desk.live_post import Desk

MOST_ROWS = 16


class SignOnDialog(ActionDialog):
    def __init__(self, desk: Desk, parent: QWidget, name: str = "") -> None:
        scene = desk.post.scene()
        state = scene.state
        super().__init__(
            desk, parent, _("Hand over") if state.on_duty else _("Sign on"), _("Sign on")
        )
        names = [member.name for member in state.staff] or dict.fromkeys(
            (*state.names, *scene.me.staff)
        )
        self.name = self.suggestions("name", _("Name"), names, name)
        if state.staff:
            self.entry("pin", _("PIN"), secret=True)
            self.tick(
                "emergency",
                _("I have no PIN at hand. Sign me on all the same, marked in the book."),
            )
        self.standing = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.standing.setAccessibleName(self.kit.say(_("What you take over")))
        self.form.addRow(self.standing)
        self.seen = self.tick("seen", _("I have read what I take over, and sign for it."))
        if state.on_duty:
            off = self.kit.button(_("Only sign off {name}", name=state.on_duty), self._sign_off)
            self.buttons.insertWidget(0, off)
        self.require("name")
        self._listed: str | None = None
        self._list()
        desk.changed.connect(self._list)

    def _list(self) -> None:
        scene = self.desk.post.scene()
        text = self.kit.say(
            join("\n", (join(" ", ["•", item]) for item in scene.outside.handover(scene)))
        )
        if text != self._listed:  # he signs for what he saw, so a change asks again
            self._listed = text
            self.standing.setPlainText(text)
            rows = min(2 * text.count("\n") + 4, MOST_ROWS)
            self.standing.setFixedHeight(rows * self.fontMetrics().height())
            self.seen.box.setChecked(False)
            for widget in (self.standing, self.seen):
                self.form.setRowVisible(widget, bool(text))

    def action(self) -> Action:
        details = self.values("emergency") or self.values("pin")
        return Action(
            "sign-on", details=details, text=self.value("name"), confirmed=bool(self.value("seen"))
        )

    def _sign_off(self) -> None:
        if self.desk.act(Action("sign-off")).ok:
            self.accept()


def ask_chief(dialog: ActionDialog) -> None:
    """The fields `chief` and, if the post has a list of staff, `pin`."""
    chiefs = [member.name for member in dialog.desk.post.state.staff if member.chief]
    dialog.suggestions("chief", _("Chief"), chiefs, chiefs[0] if len(chiefs) == 1 else "")
    if chiefs:
        dialog.entry("pin", _("Chief's PIN"), secret=True)


def sign_books(desk: Desk, parent: QWidget) -> ActionDialog:
    dialog = ActionDialog(desk, parent, _("Sign the books"), _("Sign"))
    ask_chief(dialog)
    dialog.require("chief", "pin")
    dialog.build = lambda: Action(
        "sign-book", details=dialog.values("pin"), text=dialog.value("chief")
    )
    return dialog


def staff(desk: Desk, parent: QWidget) -> ActionDialog:
    dialog, members = ActionDialog(desk, parent, _("Staff"), _("Save")), desk.post.state.staff
    listed = join(", ", (_("{name} (chief)", name=m.name) if m.chief else m.name for m in members))
    first = _("The first on the list is a chief. From then on, everybody signs on with a PIN.")
    dialog.form.addRow(desk.kit.label(listed if members else first))
    dialog.suggestions("name", _("Name"), (member.name for member in members))
    dialog.options("role", _("Role"), ROLES.items(), "signalman" if members else "chief")
    dialog.entry("new-pin", _("New PIN"), secret=True)
    again = dialog.entry("again", _("New PIN again"), secret=True)
    if members:
        ask_chief(dialog)
    dialog.require("name", "chief", "pin", *["new-pin"] * (not members))

    def compare() -> None:
        same = dialog.value("new-pin") == dialog.value("again")
        dialog.confirm.setEnabled(same)
        dialog.complain(None if same or not again.text() else _("The two PINs differ."))

    dialog.on_change(compare)
    dialog.build = lambda: Action(
        "staff", details=dialog.values("role", "new-pin", "chief", "pin"), text=dialog.value("name")
    )
    return dialog
