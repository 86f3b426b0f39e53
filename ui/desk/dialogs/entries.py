"""Short dialogs that each end in one action: a train at the post, a remark, a collar, the radio."""

from __future__ import annotations

from PySide6.QtWidgets import QWidget

from blokpost.duty.wording import sentence
from blokpost.orders.radio import MESSAGES
from blokpost.rules.actions import Action
from blokpost.rules.announcements import code_name
from blokpost.rules.railway.entries import Spoken
from blokpost.rules.write.book_lines import books_in_use
from blokpost.text import Text, _, join
from ui.desk.dialogs.action import CHOOSE, ActionDialog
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


def queried(desk: Desk, parent: QWidget, action: Action) -> ActionDialog:
    """An action that is complete, and is probably a slip."""
    said = next((e for e in desk.post.check(action).entries if isinstance(e, Spoken)), None)
    if said:
        what = join(" ", [code_name(action.verb), action.train])
        title = _("{code} to {post}", code=what, post=desk.post.line.name_of(said.peer))
        dialog = ActionDialog(desk, parent, title, _("Send"), _("Do not send"))
        dialog.form.addRow(desk.kit.label(sentence(desk.post.line, said.message), "sentence"))
    else:
        what = _("Has ended or gone") if action.verb == "gone" else _("Where it stands")
        title = join(" · ", [action.train, what])
        dialog = ActionDialog(desk, parent, title, _("Write"))
    dialog.build = lambda: action
    return dialog


def place(desk: Desk, parent: QWidget, train: str) -> ActionDialog:
    scene = desk.post.scene()
    dialog = ActionDialog(desk, parent, _("A train stands here"), _("Write"))
    nowhere, number = ("", "—"), dialog.entry("train", _("Train"), train)
    track = dialog.options(
        "track", _("Station track"), [nowhere, *((t, t) for t in scene.me.tracks)]
    )
    dialog.form.setRowVisible(track, bool(scene.me.tracks))
    lines = [nowhere, *((peer, scene.name(peer)) for peer in scene.neighbours)]
    line = dialog.options("peer", _("On the running line to"), lines)

    def show_its_place() -> None:
        if here := scene.here(dialog.value("train").upper()):
            track.setCurrentIndex(max(track.findData(here.place.track), 0))
            line.setCurrentIndex(max(line.findData(scene.chains.get(here.place.side, [""])[-1]), 0))

    show_its_place()
    number.textEdited.connect(show_its_place)
    dialog.require("train")
    if train:
        (track if scene.me.tracks else line).setFocus()
    dialog.build = lambda: Action(
        "here", dialog.value("train").upper(), dialog.value("peer"), dialog.values("track")
    )
    return dialog


def renumber(desk: Desk, parent: QWidget, train: str) -> ActionDialog:
    title = join(" · ", [train, _("Another number")])
    dialog = ActionDialog(desk, parent, title, _("Write"))
    dialog.entry("as", _("New number"))
    dialog.require("as")
    dialog.build = lambda: Action("renumber", train, details=dialog.values("as"))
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

    def follow_kind() -> None:
        sealing = dialog.value("kind").endswith("seal")
        dialog.form.setRowVisible(seal, sealing)
        dialog.require("seal" if sealing else "text")

    follow_kind()
    dialog.on_change(follow_kind)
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
    dialog.require("line", "text", "chief", "pin")
    dialog.build = lambda: Action(
        "void", details=dialog.values("book", "line", "chief", "pin"), text=dialog.value("text")
    )
    return dialog


def void_form(desk: Desk, parent: QWidget, serial: int) -> ActionDialog:
    dialog = ActionDialog(desk, parent, _("Void form {serial}", serial=serial), _("Void"))
    dialog.entry("text", _("Reason"))
    dialog.require("text")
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
    peers = [(peer, scene.name(peer)) for peer in scene.neighbours]
    dialog.options("peer", _("Section towards"), [*[CHOOSE] * (len(peers) > 1), *peers])
    dialog.require("peer", *["train"] * (verb != "collar"))
    dialog.build = lambda: Action(
        verb, dialog.value("train").upper(), dialog.value("peer"), heard=verb == "invite"
    )
    return dialog


def radio(desk: Desk, parent: QWidget) -> ActionDialog:
    dialog = ActionDialog(desk, parent, _("Radio message"), _("Write"))
    _ask_train(dialog, _("Train"))
    messages = ((code, join(" — ", [code, text])) for code, text in MESSAGES.items())
    dialog.options("code", _("Message"), [CHOOSE, *messages])
    dialog.require("train", "code")
    dialog.build = lambda: Action(
        "radio", dialog.value("train").upper(), details=dialog.values("code")
    )
    return dialog
