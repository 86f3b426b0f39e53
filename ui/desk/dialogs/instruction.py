"""The post's local instruction: for everybody to read, and for a chief to write."""

from __future__ import annotations

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from blokpost.books.instruction import local_instruction
from blokpost.rules.actions import LONGEST_INSTRUCTION, Action
from blokpost.text import _
from blokpost.times import local
from ui.desk.dialogs.action import ActionDialog
from ui.desk.dialogs.base import CLOSE, Dialog, fit_screen
from ui.desk.dialogs.duty import ask_chief
from ui.desk.live_post import Desk
from ui.widgets.factory import column, row

# Beside the help's F1. It only shows, and so does Shift+F2 if the finger slips.
KEY = "Shift+F1"
TITLE = _("Local instruction")
WRITE = _("Write the local instruction")


class InstructionDialog(Dialog):
    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(desk, parent, TITLE)
        self.text = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.text.setAccessibleName(self.kit.say(TITLE))
        self._signed = self.kit.label(role="faint")
        below = row(self._signed, self.kit.button(CLOSE, self.reject), stretch=0)
        self.setLayout(column(self.kit.label(TITLE, "title"), self.text, below, margin=12))
        fit_screen(self, 90, 28)
        self._edition = desk.post.state.instruction
        self._read()
        desk.changed.connect(self._follow)

    def _follow(self) -> None:
        if self._edition != self.desk.post.state.instruction:
            self._edition = self.desk.post.state.instruction
            self._read()

    def _read(self) -> None:
        post = self.desk.post
        if found := local_instruction(post.books, post.state):
            self.text.setPlainText(found.text)
            signed = _("Written by chief {chief} on {date}.", chief=found.chief)
            date = f"{local(found.at, post.line.timezone):%d/%m/%Y %H:%M}"
            self.kit.tell(self._signed, signed.fill(date=date))
        else:
            self.text.setPlainText(self.kit.say(_("This post has no local instruction.")))
            self.kit.tell(self._signed, _("A chief writes it from the menu Post."))


class WritingDialog(ActionDialog):
    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(desk, parent, WRITE, _("Save"))
        found = local_instruction(desk.post.books, desk.post.state)
        self.text = QPlainTextEdit(tabChangesFocus=True)
        self.text.setAccessibleName(self.kit.say(TITLE))
        self.text.setPlainText(found.text if found else "")
        metrics = self.fontMetrics()
        self.text.setFixedSize(metrics.horizontalAdvance("0") * 80, metrics.height() * 14)
        self._before, self._count = self.text.toPlainText(), self.kit.label(role="faint")
        self.form.addRow(self.text)
        self.form.addRow(self._count)
        ask_chief(self)
        self.require("chief", "pin")
        self.text.textChanged.connect(self._counted)
        self._counted()
        self.text.setFocus()

    def _counted(self) -> None:
        count = _("{count} of at most {most} characters. Saving it empty withdraws it.")
        count = count.fill(count=len(self.text.toPlainText()), most=LONGEST_INSTRUCTION)
        self.kit.tell(self._count, count)

    def stops(self) -> list[QWidget]:
        return [self.text, *super().stops()]

    def action(self) -> Action:
        text = self.text.toPlainText().expandtabs(4)
        withdrawn = {} if text.strip() else {"withdraw": "yes"}
        return Action("instruction", details=self.values("chief", "pin") | withdrawn, text=text)

    def reject(self) -> None:
        words = (_("The text is not saved. Throw it away?"), _("Throw away"), _("Go on writing"))
        if self.text.toPlainText() == self._before or self.kit.confirm(self, *words):
            super().reject()
