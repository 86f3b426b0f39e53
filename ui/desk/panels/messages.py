"""The last thing that the post has to say, and the last line that was sent."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from blokpost.rules.actions import Action
from blokpost.rules.announcements import code_name
from blokpost.rules.railway.entries import Spoken
from blokpost.rules.railway.records import label
from blokpost.text import Text, _, join
from blokpost.views.choices import cancelling
from ui.desk.live_post import Desk, View
from ui.widgets.factory import column, row, set_role

CANCEL_KEY = "Ctrl+Z"


class Messages(QWidget):
    def __init__(self, desk: Desk, prompted: Callable[[Action], object]) -> None:
        super().__init__()
        self._desk, self._prompted, kit = desk, prompted, desk.kit
        self.message, self.last = kit.label(role="silence"), kit.label(wrap=False)
        self.message.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.message.setAccessibleDescription(kit.say(_("Last message")))
        self.last.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._cancel = kit.button(_("Cancel with E…"), self.cancel_last, "low")
        self._cancel.setToolTip(CANCEL_KEY)
        self._sent: Spoken | None = None
        self._cancel.hide()
        self.setLayout(column(self.message, row(self.last, self._cancel, stretch=0)))
        desk.told.connect(self._tell)
        desk.changed.connect(self._show)

    def _tell(self, text: Text, refused: bool) -> None:
        self.message.setText(self._desk.kit.say(text))
        set_role(
            self.message,
            "objection" if refused else "message" if self.message.text() else "silence",
        )
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        """Room for an ordinary message, so that the books above do not jump with each."""
        needed = self.message.fontMetrics().boundingRect(
            0, 0, self.width() - 24, 0, Qt.TextFlag.TextWordWrap, self.message.text()
        )
        self.message.setFixedHeight(max(needed.height(), self.fontMetrics().height() * 2) + 6)

    def _show(self, view: View) -> None:
        sent = self._desk.last_sent
        if sent and sent is not self._sent:
            self._sent, said = sent, sent.message
            what = join(" ", [code_name(label(said.code, said.details)), said.train])
            words = _("Last sent: {code} to {post}", code=what, post=view.scene.name(sent.peer))
            self._cancel.show()
            self.last.setText(self._desk.kit.say(words))
        self._cancel.setEnabled(bool(sent and cancelling(view.scene, sent)))

    def cancel_last(self) -> None:
        sent = self._desk.last_sent
        if sent and (action := cancelling(self._desk.post.scene(), sent)):
            self._prompted(action)
        else:
            self._desk.told.emit(_("There is no last line that E could cancel."), True)
