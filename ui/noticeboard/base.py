"""What the dialogs that publish share, and those that only ask whether he is sure."""

from __future__ import annotations

from dataclasses import replace
from datetime import date

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from blokpost.rules.actions import PUBLISH, Action
from blokpost.rules.railway.scene import Refusal
from blokpost.rules.write.signatures import WHO
from blokpost.text import Text, _, join
from blokpost.views.noticeboard import day
from ui.desk.dialogs.action import FieldsDialog
from ui.noticeboard.publisher import Publisher

PUBLISH_IT = _("Publish")
DATE = _("dd/mm/yyyy")


def request(what: str, text: str = "", **details: str) -> Action:
    given = {key: value for key, value in details.items() if value}
    return Action(PUBLISH, details={"what": what} | given, text=text)


class PublishDialog(FieldsDialog):
    def __init__(
        self, publisher: Publisher, parent: QWidget, title: Text, confirm: Text = PUBLISH_IT
    ) -> None:
        super().__init__(publisher.host, parent, title, confirm, _("Cancel"))
        self.publisher, self.board = publisher, publisher.office.board
        self.text: QPlainTextEdit | None = None

    def date(self, key: str, label: Text, value: date | None = None) -> None:
        self.entry(key, label, day(value)).setPlaceholderText(self.kit.say(DATE))

    def paragraphs(self, name: Text, text: str, rows: int) -> QPlainTextEdit:
        self.text = QPlainTextEdit(tabChangesFocus=True)
        self.text.setAccessibleName(self.kit.say(name))
        self.text.setPlaceholderText(self.kit.say(name))
        self.text.setPlainText(text)
        metrics = self.fontMetrics()
        self.text.setFixedHeight(metrics.height() * rows)
        self.text.setMinimumWidth(metrics.horizontalAdvance("0") * 76)
        self.form.addRow(self.text)
        return self.text

    @property
    def written(self) -> str:
        return self.text.toPlainText().expandtabs(4) if self.text else ""

    def finish(self, *required: str) -> None:
        """After its own fields."""
        self.require(*required, *self.publisher.ask_chief(self))
        self.keypad.hide()  # with it the dialog is higher than a small screen

    def action(self) -> Action:
        raise NotImplementedError

    def signed(self, action: Action) -> Action:
        return replace(action, details=action.details | self.values("chief", "pin"))

    def carry_out(self) -> Refusal | None:
        return self.publisher.publish(self.signed(self.action()))

    def submit(self) -> None:
        if self.lacks(*self._required):
            return
        if not (refusal := self.carry_out()):
            self.accept()
            return
        self.complain(refusal.message)
        quoted = {str(value) for value in refusal.message.values.values()} - {""}
        blamed = ["pin"] if refusal.rule == WHO else []
        blamed += [key for key in self.fields if self.value(key) in quoted]
        for key in [key for key in blamed if key in self.fields][:1]:
            self._go_to(key)

    def keeps_draft(self) -> bool:
        words = (_("The text is not saved. Throw it away?"), _("Throw away"), _("Go on writing"))
        typed = bool(self.text and self.text.document().isModified())
        return typed and not self.kit.confirm(self, *words)

    def reject(self) -> None:
        if not self.keeps_draft():
            super().reject()


class ConfirmDialog(PublishDialog):
    """Says what follows. What cannot be undone takes a tick, so that no Enter does it."""

    def __init__(
        self,
        publisher: Publisher,
        parent: QWidget,
        action: Action,
        title: Text,
        follows: Text,
        confirm: Text = PUBLISH_IT,
        sure: Text | None = None,
    ) -> None:
        super().__init__(publisher, parent, title, confirm)
        self._action = action
        self.form.addRow(self.kit.label(follows))
        if sure:
            self.tick("sure", sure)
        self.finish("sure")

    def action(self) -> Action:
        return self._action


def confirming(publisher: Publisher, parent: QWidget, action: Action) -> ConfirmDialog:
    """For what was typed, or what a reminder offers."""
    details, line = action.details, publisher.host.line
    if details.get("what") != "withdraw-key":
        told = join("\n\n", [action.text[:300], _("A chief signs for this publication.")])
        return ConfirmDialog(publisher, parent, action, PUBLISH_IT, told)
    if "earlier" in details:
        told = _(
            "What the earlier computer published stays in force, and comes to this one."
            " Its key is withdrawn for good, at every post."
        )
        title, sure = _("Take over the publications"), _("The earlier computer is out of use.")
        return ConfirmDialog(publisher, parent, action, title, told, _("Take them over"), sure)
    member = line.member(details.get("post", ""))
    name = line.name_of(member.id) if member else details.get("post", "")
    refused = _(
        "Every post will refuse the computer of {post}. A post that is off does so once it has"
        " heard of this. It cannot be undone, even if the computer is found."
    )
    meanwhile = _(
        "The neighbours work with {post} by telephone, until you have set up a new computer and"
        " paired it."
    )
    if member is line.watch:
        meanwhile = _("The trains run on. Nothing is published until a new desk has been paired.")
    return ConfirmDialog(
        publisher,
        parent,
        action,
        _("Withdraw the key of {post}", post=name),
        join("\n\n", [refused.fill(post=name), meanwhile.fill(post=name)]),
        _("Withdraw the key"),
        _("The computer of {post} is lost, or out of use for good.", post=name),
    )
