"""Short dialogs that each end in one action: a heard answer, a remark, a collar, the radio."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from blokpost.orders.radio import MESSAGES
from blokpost.rules.state.actions import Action
from blokpost.rules.state.numbering import books_in_use
from blokpost.text import Text, _, join
from ui.desk.dialogs.base import ActionDialog
from ui.desk.dialogs.duty import ask_chief
from ui.desk.live_post import Desk

REMARKS = {
    "note": _("Note"),
    "fault": _("Fault"),
    "unseal": _("Seal broken"),
    "reseal": _("Sealed again"),
}
TRAIN_ACTIONS = {
    "collar": _("Put a collar on the lever"),
    "entered": _("Train entered without B"),
    "invite": _("Invitation heard by telephone"),
}


def heard_answer(desk: Desk, parent: QWidget, action: Action) -> ActionDialog:
    title = _(
        "{code} heard from {post}",
        code=f"{action.verb} {action.train}".strip(),
        post=desk.post.line.name_of(action.peer),
    )
    dialog = ActionDialog(desk, parent, title, _("Write"))
    dialog.entry("nr", _("His line number"))
    dialog.build = lambda: replace(action, number=dialog.number("nr"))
    return dialog


def _ask_book(dialog: ActionDialog) -> None:
    post = dialog.desk.post
    books = [(str(book.number), post.books.title(book.key)) for book in books_in_use(post.scene())]
    dialog.options("book", _("Book"), books)


def remark(desk: Desk, parent: QWidget) -> ActionDialog:
    dialog = ActionDialog(desk, parent, _("Write a line"), _("Write"))
    dialog.entry("text", _("Text"))
    dialog.options("kind", _("Kind"), REMARKS.items())
    seal = dialog.entry("seal", _("Number of the seal"))
    _ask_book(dialog)
    dialog.form.setRowVisible(seal, False)
    dialog.on_change(lambda: dialog.form.setRowVisible(seal, dialog.value("kind").endswith("seal")))
    dialog.build = lambda: Action(
        dialog.value("kind"), details=dialog.values("book", "seal"), text=dialog.value("text")
    )
    return dialog


def void_line(desk: Desk, parent: QWidget) -> ActionDialog:
    dialog = ActionDialog(desk, parent, _("Void a line"), _("Void"))
    dialog.form.addRow(
        desk.kit.label(_("The line stays legible. The state of a section changes only through E."))
    )
    _ask_book(dialog)
    dialog.entry("line", _("Line to void"))
    dialog.entry("text", _("Reason"))
    ask_chief(dialog)
    dialog.build = lambda: Action(
        "void", details=dialog.values("book", "line", "chief", "pin"), text=dialog.value("text")
    )
    return dialog


def void_form(desk: Desk, parent: QWidget, serial: int) -> ActionDialog:
    dialog = ActionDialog(desk, parent, _("Void form {serial}", serial=serial), _("Void"))
    dialog.entry("text", _("Reason"))
    dialog.build = lambda: Action(
        "void-form", details={"form": str(serial)}, text=dialog.value("text")
    )
    return dialog


def _ask_train(dialog: ActionDialog, label: Text) -> None:
    trains = dict.fromkeys(x.train for _kind, x in dialog.desk.post.scene().movements if x.train)
    dialog.suggestions("train", label, trains)


def about_train(desk: Desk, parent: QWidget, verb: str) -> ActionDialog:
    dialog, scene = ActionDialog(desk, parent, TRAIN_ACTIONS[verb], _("Write")), desk.post.scene()
    _ask_train(dialog, _("Train, if any") if verb == "collar" else _("Train"))
    dialog.options(
        "peer", _("Section towards"), ((peer, scene.name(peer)) for peer in scene.neighbours)
    )
    dialog.build = lambda: Action(
        verb, dialog.value("train").upper(), dialog.value("peer"), heard=verb == "invite"
    )
    return dialog


def radio(desk: Desk, parent: QWidget) -> ActionDialog:
    dialog = ActionDialog(desk, parent, _("Radio message"), _("Write"))
    _ask_train(dialog, _("Train"))
    dialog.options(
        "code", _("Message"), ((code, join(" — ", [code, text])) for code, text in MESSAGES.items())
    )
    dialog.build = lambda: Action(
        "radio", dialog.value("train").upper(), details=dialog.values("code")
    )
    return dialog
