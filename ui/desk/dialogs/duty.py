"""Signing on and off, the chief's signature, and the list of staff."""

from __future__ import annotations

from PySide6.QtWidgets import QWidget

from blokpost.post import Post
from blokpost.rules.actions import Action
from blokpost.rules.write.signatures import ROLES, lapsed
from blokpost.text import Text, _, join
from ui.desk.dialogs import news
from ui.desk.dialogs.action import ActionDialog, FieldsDialog
from ui.desk.dialogs.news import Reading
from ui.desk.live_post import Desk
from ui.widgets.factory import row

ROWS_WITH_NEWS = 10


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
        signing = _("I have read what I take over, and sign for it.")
        self._taken = Reading(self.kit, _("What you take over"), signing)
        self.news = Reading(self.kit, news.TITLE, news.READ_IT, "\n\n")
        self.standing, self.seen = self._taken.text, self._taken.tick
        self.fields |= {"seen": self.seen, "read": self.news.tick}
        self.unpassed = self.kit.label(role="badge")
        self.form.addRow(self.unpassed)
        self.form.addRow(row(self._taken, self.news))
        if state.on_duty:
            off = self.kit.button(_("Only sign off {name}", name=state.on_duty), self._sign_off)
            self.buttons.insertWidget(0, off)
        self.require("name", "read")
        self._list()
        desk.changed.connect(self._list)
        self.name.currentTextChanged.connect(self._list)

    def _list(self) -> None:
        scene, name = self.desk.post.scene(), self.value("name")
        unread = scene.outside.news(name) if name else []
        most = ROWS_WITH_NEWS if unread else news.MOST_ROWS
        self._taken.follow(scene.outside.handover(scene), most=most)
        self.news.follow(unread, name.casefold(), most)
        both = not (self._taken.isHidden() or self.news.isHidden())
        for part in (self._taken, self.news):
            part.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 42 * both)
        self._taken.heading.setVisible(both)
        self.kit.tell(self.unpassed, lapsed(scene, name))

    def stops(self) -> list[QWidget]:
        *before, read = super().stops()
        return [*before, self.news.text, read]

    def queries(self) -> list[Text]:
        """That he is not passed is in view, and asks for no tick."""
        return [q for q in super().queries() if self.kit.say(q) != self.unpassed.text()]

    def action(self) -> Action:
        details = self.values("emergency") or self.values("pin")
        signed = bool(self.values("seen", "read")) and not self.unchosen("seen", "read")
        return Action("sign-on", details=details, text=self.value("name"), confirmed=signed)

    def submit(self) -> None:
        self._list()
        super().submit()

    def _sign_off(self) -> None:
        if self.desk.act(Action("sign-off")).ok:
            self.accept()


def ask_chief(dialog: FieldsDialog, post: Post | None = None) -> None:
    """The fields `chief` and, if the post has a list of staff, `pin`."""
    if post is None:
        assert isinstance(dialog, ActionDialog)
        post = dialog.desk.post
    chiefs = [member.name for member in post.state.staff if member.chief]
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
    whole_line = _("This list is for this post only. The noticeboard has one for the whole line.")
    dialog.form.addRow(desk.kit.label(whole_line, "faint"))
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
