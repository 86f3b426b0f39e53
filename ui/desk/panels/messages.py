"""The last thing that the post has to say, and the last line that was sent."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from blokpost.rules.announcements import code_in_words
from blokpost.rules.railway.records import label
from blokpost.text import Text, _, join
from blokpost.views.choices import cancelling
from blokpost.views.offers import Offer, prompt
from ui.desk.keyboard import OfferButton, Take
from ui.desk.live_post import Desk, View
from ui.widgets.factory import row, set_role

CANCEL_KEY = "Ctrl+Z"


class Messages(QWidget):
    def __init__(self, desk: Desk, take: Take) -> None:
        super().__init__()
        self._desk, self._take, kit = desk, take, desk.kit
        self.message, self.cancel = kit.label(role="silence"), OfferButton(desk, take)
        self.message.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.message.setAccessibleDescription(kit.say(_("Last message")))
        self.setLayout(row(self.message, self.cancel, stretch=0))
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
        taken = 0 if self.cancel.isHidden() else self.cancel.sizeHint().width() + 6
        needed = self.message.fontMetrics().boundingRect(
            0, 0, self.width() - taken - 24, 0, Qt.TextFlag.TextWordWrap, self.message.text()
        )
        self.message.setFixedHeight(max(needed.height(), self.fontMetrics().height() * 2) + 6)

    def _cancelling(self) -> Offer | None:
        sent, scene = self._desk.last_sent, self._desk.post.scene()
        if not (sent and (action := cancelling(scene, sent))):
            return None
        said = sent.message
        what = join(" ", [code_in_words(label(said.code, said.details)), said.train])
        return prompt(action)._replace(code=what, post=scene.name(sent.peer))

    def _show(self, view: View) -> None:
        self.cancel.offer_this(offer := self._cancelling())
        self.cancel.setVisible(bool(offer))
        self._fit()

    def cancel_last(self) -> None:
        if offer := self._cancelling():
            self._take(offer)
        else:
            self._desk.told.emit(_("There is no last line that E could cancel."), True)
