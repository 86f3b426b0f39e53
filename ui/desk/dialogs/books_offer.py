"""A new computer takes its post's books back from the chief's desk."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from blokpost import feed
from blokpost.errors import BlokpostError
from blokpost.station import Station
from blokpost.text import _
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.live_post import Desk
from ui.widgets.factory import column, row


class BooksOfferDialog(Dialog):
    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(desk, parent, title := _("Take the books back"))
        assert isinstance(desk.station, Station) and desk.station.feed
        self._feed, kit = desk.station.feed, self.kit
        about = _(
            "The books here are set aside for them, and the post opens again. "
            "No train passes until you have agreed with each neighbour on what stands."
        )
        self.bar, self.start = QProgressBar(), kit.button(title, self._start, "main")
        buttons = row(None, kit.button(_("Later"), self.reject), self.start)
        parts = (kit.label(title, "title"), kit.label(about), self.bar, self.error, None, buttons)
        self.setLayout(column(*parts, margin=14))
        self.bar.hide()
        fit_screen(self, 64, 12)
        self._timer = QTimer(self, interval=50)
        self._timer.timeout.connect(self._follow)
        self.finished.connect(self._feed.stop_taking)

    def _start(self) -> None:
        try:
            if self._feed.lost:
                self.bar.setMaximum(self._feed.take_back().goal.seq)
                self.bar.show()
                self.start.setEnabled(False)
                self._timer.start()
        except BlokpostError as error:
            self.complain(error.text)

    def _follow(self) -> None:
        if not (fetch := self._feed.fetch):
            return
        self.bar.setValue(fetch.copy.head.seq)
        self.complain(
            fetch.fault or (None if self._feed.is_heard else _("The chief's desk does not answer."))
        )
        if fetch.done:
            self._timer.stop()
            self.accept()
            self.desk.reopening.emit(lambda place: feed.put_back(Path(place.data)))
