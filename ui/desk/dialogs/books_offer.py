"""A new computer takes its post's books, timetable and publications back from the chief's desk."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from blokpost import replacement
from blokpost.errors import BlokpostError
from blokpost.station import Station
from blokpost.text import _
from blokpost.views import returning
from ui.desk.dialogs.action import ActionDialog
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.dialogs.duty import ask_chief
from ui.desk.live_post import Desk
from ui.widgets.factory import column, row

WITHOUT = _("Go on without the books")


class BooksOfferDialog(Dialog):
    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(desk, parent, title := _("Take the books back"))
        assert isinstance(desk.station, Station) and desk.station.feed
        self._feed, kit = desk.station.feed, self.kit
        self.situation, self.next = kit.label(), kit.label(returning.NEXT)
        self.parts = {name: (kit.label(), QProgressBar()) for name in returning.PARTS}
        self.start = kit.button(title, self._start, "main")
        self.without = kit.button(_("Go on without the books…"), self._go_on_without)
        buttons = row(self.without, None, kit.button(_("Later"), self.reject), self.start)
        listed = (widget for pair in self.parts.values() for widget in pair)
        words = (kit.label(title, "title"), self.situation, *listed, self.next, self.error)
        self.setLayout(column(*words, None, buttons, margin=14))
        self.start.setDefault(True)
        fit_screen(self, 78, 18)
        self._timer = QTimer(self, interval=50)
        self._timer.timeout.connect(self._follow)
        self._timer.start()
        self.finished.connect(self._timer.stop)
        self.finished.connect(lambda accepted: self._feed.stop_taking(discard=not accepted))
        self._follow()

    def _start(self) -> None:
        try:
            if self._feed.lost:
                self.complain(None)
                self._feed.take_back()
                self._follow()
        except BlokpostError as error:
            self.complain(error.text)

    def _follow(self) -> None:
        feed, fetch = self._feed, self._feed.fetch
        parts, progress = returning.parts(feed), fetch.progress() if fetch else {}
        self.kit.tell(self.situation, returning.situation(self.desk.post, feed))
        for name, (label, bar) in self.parts.items():
            self.kit.tell(label, parts.get(name))
            bar.setAccessibleName(label.text())
            bar.setVisible(name in parts)
            bar.setValue(progress.get(name, 0))
        self.next.setVisible(bool(parts))
        self.start.setEnabled(bool(feed.lost and feed.is_heard and not fetch))
        self.without.setVisible(feed.replacement.awaits and not fetch)
        try:
            if fetch and fetch.fault:
                self.complain(fetch.fault)
                feed.stop_taking(discard=True)
            elif fetch and fetch.done:
                fetch.finish()
                self.accept()
                self.desk.reopening.emit(lambda place: replacement.put_back(Path(place.data)))
        except BlokpostError as error:
            self.complain(error.text)
            feed.stop_taking(discard=True)

    def _go_on_without(self) -> None:
        dialog = WithoutBooksDialog(self.desk, self, self._feed.replacement)
        dialog.accepted.connect(self.reject)
        dialog.present()


class WithoutBooksDialog(ActionDialog):
    def __init__(self, desk: Desk, parent: QWidget, new: replacement.Replacement) -> None:
        super().__init__(desk, parent, WITHOUT, WITHOUT)
        self._replacement = new
        about = _(
            "Only if the chief's desk cannot give them. These books know of no train, closed track "
            "or fault from before: ask each neighbour what stands. The decision is written."
        )
        self.form.addRow(self.kit.label(about))
        ask_chief(self)
        self.require("chief", "pin")

    def submit(self) -> None:
        if self.lacks(*self._required):
            return
        if refusal := self._replacement.go_on_without(self.value("chief"), self.value("pin")):
            self.refused(refusal)
        else:
            self.desk.refresh()
            self.accept()
