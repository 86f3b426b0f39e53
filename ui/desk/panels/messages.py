"""The last thing that the post has to say, and the last line that was sent."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from blokpost.rules.state.actions import Action
from blokpost.rules.state.entries import Spoken
from blokpost.text import Text, _
from blokpost.views.choices import cancelling
from ui.desk.live_post import Desk, View
from ui.widgets.factory import column, frame, row, set_role

CANCEL_KEY = "Ctrl+Z"


class Messages(QWidget):
    def __init__(self, desk: Desk, prompted: Callable[[Action], object]) -> None:
        super().__init__()
        self._desk, self._prompted, kit = desk, prompted, desk.kit
        self.message, self.last = kit.label(role="message"), kit.label()
        self.message.setAccessibleDescription(kit.say(_("Last message")))
        self._cancel = kit.button(_("Cancel with E…"), self.cancel_last)
        self._cancel.setToolTip(CANCEL_KEY)
        self._line = frame(row(self.last, self._cancel, margin=4, stretch=0), "card")
        self._sent: Spoken | None = None
        self.setLayout(column(self.message, self._line))
        self.message.hide()
        self._line.hide()
        desk.told.connect(self._tell)
        desk.changed.connect(self._show)

    def _tell(self, text: Text, refused: bool) -> None:
        self._desk.kit.tell(self.message, text)
        set_role(self.message, "refusal" if refused else "message")

    def _show(self, view: View) -> None:
        sent = self._desk.last_sent
        if sent and sent is not self._sent:
            self._sent = sent
            self.last.setText(self._desk.kit.say(self._desk.quoted(sent)))
            self._line.show()
        self._cancel.setEnabled(bool(sent and cancelling(view.scene, sent)))

    def cancel_last(self) -> None:
        sent = self._desk.last_sent
        if sent and (action := cancelling(self._desk.post.scene(), sent)):
            self._prompted(action)
        else:
            self._desk.told.emit(_("There is no last line that E could cancel."), True)
