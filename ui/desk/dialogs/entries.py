"""Short dialogs that each end in one action: a train at the post, a remark, a collar, the radio."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from blokpost.duty.wording import sentence
from blokpost.orders.radio import DISTRESS, MESSAGES, READ_BACK
from blokpost.rules.actions import Action
from blokpost.rules.railway.entries import Spoken
from blokpost.rules.write.book_lines import books_in_use
from blokpost.text import Text, _, join
from blokpost.views import reports
from ui.desk.dialogs.action import CHOOSE, ActionDialog
from ui.desk.dialogs.drivers import REPEATED
from ui.desk.dialogs.duty import ask_chief
from ui.desk.live_post import Desk
from ui.widgets.factory import Words

REMARKS = {
    "note": _("Note"),
    "unseal": _("Seal broken"),
    "reseal": _("Sealed again"),
}
TRAIN_ACTIONS = {
    "collar": reports.TITLES["collar"],
    "entered": reports.TITLES["entered"],
    "invite": _("Invitation heard by telephone"),
}


def queried(desk: Desk, parent: QWidget, action: Action) -> ActionDialog:
    """An action that is complete, and is probably a slip."""
    entries = desk.post.check(action).entries
    # A report can be followed by a notice to the neighbour, which is not what he is asked about.
    if entries and isinstance(said := entries[0], Spoken):
        what = join(" ", [reports.verb_name(action.verb), action.train])
        title = _("{code} to {post}", code=what, post=desk.post.line.name_of(said.peer))
        dialog = ActionDialog(desk, parent, title, _("Send"), _("Do not send"))
        dialog.form.addRow(desk.kit.label(sentence(desk.post.line, said.message), "sentence"))
    else:
        dialog = ActionDialog(desk, parent, reports.title_of(action), _("Write"), _("Do not write"))
        if line := reports.written(desk.post.scene(), entries):
            dialog.form.addRow(desk.kit.label(line, "sentence"))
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
    lines = {
        inward or peer: (_("from {post}") if inward else _("towards {post}")).fill(
            post=scene.name(peer)
        )
        for peer, inward, _text in reports.running_lines(scene)
    }
    line = dialog.options("peer", _("Running line"), [nowhere, *lines.items()])

    def arrived_by() -> str:
        return "" if dialog.value("peer") in scene.neighbours else dialog.value("peer")

    def fit_track() -> None:
        dialog.form.setRowVisible(track, bool(scene.me.tracks) and not arrived_by())

    def show_its_place() -> None:
        if here := scene.here(dialog.value("train").upper()):
            track.setCurrentIndex(max(track.findData(here.place.track), 0))
            peer = scene.chains.get(here.place.side, [""])[-1]
            name = f"{peer}-{scene.post}" if here.place.inward and not here.place.track else peer
            line.setCurrentIndex(max(line.findData(name), 0))

    def build() -> Action:
        number = dialog.value("train").upper()
        if arrived_by():
            return Action("here", number, details={"track": arrived_by()})
        return Action("here", number, dialog.value("peer"), dialog.values("track"))

    line.currentIndexChanged.connect(fit_track)
    show_its_place()
    number.textEdited.connect(show_its_place)
    dialog.require("train")
    if train:
        (track if scene.me.tracks else line).setFocus()
    dialog.build = build
    return dialog


class _SectionDialog(ActionDialog):
    then: Callable[[Action], object]

    def submit(self) -> None:
        if not self.lacks("peer"):
            self.accept()
            self.then(Action("settle", peer=self.value("peer")))


def section(desk: Desk, parent: QWidget, then: Callable[[Action], object]) -> ActionDialog:
    """A train in a section that neither book has is added by a statement of both posts."""
    dialog = _SectionDialog(desk, parent, _("Agree again on what stands"), _("Next"))
    dialog.options("peer", _("Section towards"), _neighbours(desk))
    dialog.then = then
    return dialog


def _neighbours(desk: Desk) -> list[tuple[str, Words]]:
    scene = desk.post.scene()
    peers = [(peer, scene.name(peer)) for peer in scene.neighbours]
    return [*[CHOOSE] * (len(peers) > 1), *peers]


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
    dialog.suggestions("train", label, reports.known_trains(dialog.desk.post.scene()))


def about_train(desk: Desk, parent: QWidget, verb: str) -> ActionDialog:
    dialog = ActionDialog(desk, parent, TRAIN_ACTIONS[verb], _("Write"))
    _ask_train(dialog, _("Train, if any") if verb == "collar" else _("Train"))
    dialog.options("peer", _("Section towards"), _neighbours(desk))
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
    scene = desk.post.scene()
    peers = [(peer, scene.name(peer)) for peer in scene.neighbours]
    unsaid = ("", _("where this book has the train"))
    where = dialog.options("peer", _("Section towards"), [unsaid, *peers])
    repeated = dialog.tick("read_back", REPEATED)

    def follow_message() -> None:
        dialog.form.setRowVisible(repeated, dialog.value("code") in READ_BACK)
        dialog.form.setRowVisible(where, bool(peers) and dialog.value("code") == DISTRESS)

    follow_message()
    dialog.on_change(follow_message)
    dialog.require("train", "code")
    dialog.build = lambda: Action(
        "radio",
        dialog.value("train").upper(),
        dialog.value("peer"),
        dialog.values("code", "read_back"),
    )
    return dialog
