"""What the signalman confirms before a form is dictated or issued."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from blokpost.text import Text, _
from ui.desk.panels.keyed import Keyed
from ui.widgets.factory import Kit, column, frame, row, scrolling


class Checks(QWidget):
    """His tick is for the questions that he saw. Other questions take it away."""

    ticked = Signal()

    def __init__(self, kit: Kit) -> None:
        super().__init__()
        self._kit, self._shown = kit, list[str]()
        self.news = kit.label(_("Something has changed. Read it again."), "badge")
        self.tick = kit.tick(_("I have checked all of this."))
        self._cards = Keyed()
        heading = kit.label(_("Before you go on"), "heading")
        self._area = scrolling(column(heading, self.news, self._cards, None))
        self._bar = self._area.verticalScrollBar()
        self.more = kit.label(_("There is more below."), "badge", wrap=False)
        self._bar.valueChanged.connect(self._point_below)
        self._bar.rangeChanged.connect(self._point_below)
        self.tick.box.clicked.connect(self._read_on)
        # Outside what scrolls: to bring the tick into view would pass over the first questions.
        self.setLayout(column(self._area, row(self.tick, self.more, stretch=0), stretch=0))
        self.more.hide()
        self.forget()

    def forget(self) -> None:
        self._shown = []
        self.news.hide()
        self.tick.box.setChecked(False)

    def ask(self, queries: list[Text]) -> bool:
        """Whether there is something that he has not ticked."""
        words = [self._kit.say(query) for query in queries]
        if words and words != self._shown:
            self.news.setVisible(bool(self._shown))
            self._shown = words
            self._bar.setValue(0)
            self.tick.box.setChecked(False)
            self._cards.follow({text: partial(self._card, text) for text in words})
        return bool(words) and not self.tick.box.isChecked()

    def _point_below(self) -> None:
        below = self._bar.maximum() - self._bar.value()
        self.more.setVisible(below > self.fontMetrics().height())

    def _read_on(self) -> None:
        """While a question is below the edge, the tick brings it up instead."""
        if self.more.isVisible():
            self.tick.box.setChecked(False)
            self._bar.setValue(self._bar.value() + self._bar.pageStep() * 3 // 4)
        elif self.tick.box.isChecked():
            self.ticked.emit()

    def _card(self, text: str) -> QWidget:
        return frame(row(self._kit.label(text, "sentence"), margin=5), "notice")
