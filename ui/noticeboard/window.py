"""The noticeboard's window, and carrying the publications as a file."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QTabWidget, QWidget

from blokpost.errors import BlokpostError
from blokpost.files import safe_name
from blokpost.noticeboard import news, parcel
from blokpost.rules.railway.scene import Refusal
from blokpost.text import Text, _, join
from blokpost.views import noticeboard, publishing
from ui.desk.dialogs.base import CLOSE, HostedDialog, fit_screen
from ui.noticeboard.base import ConfirmDialog, PublishDialog, request
from ui.noticeboard.pages import Computers, Published, Staff
from ui.noticeboard.publisher import Publisher
from ui.widgets.factory import column, frame, row

MOST_WARNINGS = 3


class NoticeboardDialog(HostedDialog):
    def __init__(self, publisher: Publisher, parent: QWidget) -> None:
        super().__init__(publisher.host, parent, publishing.TITLE)
        kit, self.publisher, self.board = self.kit, publisher, publisher.office.board
        self.published = Published(publisher, self._timetable)
        self.staff, self.computers = Staff(publisher), Computers(publisher)
        self._pages, self.tabs = (self.published, self.staff, self.computers), QTabWidget()
        for page in self._pages:
            self.tabs.addTab(page, kit.say(page.title))
        lead = _("What you publish here goes to every post. One that is off gets it later.")
        if not noticeboard.may_publish(self.board):
            lead = _("On this line the chief publishes from his desk. Here you can read it all.")
        self._warnings, self._told = kit.label(role="refusal"), kit.label(role="good")
        self._seen = kit.button(_("I have seen this"), partial(self._try, self._mark_seen))
        differs = _("The timetable or calendar on this computer is not published yet.")
        send = kit.button(_("Publish it…"), self._publish_timetable, "main")
        self._unpublished = frame(row(kit.label(differs), send, margin=4, stretch=0), "notice")
        self._save = kit.button(_("Save as a file…"), partial(self._try, self._save_file))
        take = kit.button(_("Take from a file…"), partial(self._try, self._choose_file))
        carry = kit.label(_("For a post without a link:"), "faint", wrap=False)
        self.setLayout(
            column(
                row(kit.label(publishing.TITLE, "title", wrap=False), kit.label(lead), stretch=1),
                row(self._warnings, self._seen, stretch=0),
                self._unpublished,
                self.tabs,
                self.error,
                self._told,
                row(carry, self._save, take, None, kit.button(CLOSE, self.reject)),
                margin=12,
                stretch=3,
            )
        )
        self._told.hide()
        fit_screen(self, 145, 36)
        self._listed: object = None
        self._compared: object = None
        self._follow()
        self.host.changed.connect(self._follow)
        self.published.list.setFocus()

    def _follow(self) -> None:
        try:
            self._list()
        except BlokpostError as error:
            self.complain(error.text)

    def _list(self) -> None:
        publisher, board, speaks = self.publisher, self.board, self.publisher.speaks()
        warnings = list(publishing.warnings(publisher.office, None, speaks))
        urgent = [warning for warning in warnings if warning.urgent][:MOST_WARNINGS]
        self._warned = [str(warning.message) for warning in urgent]
        self.kit.tell(self._warnings, join("\n", (warning.message for warning in urgent)))
        self._seen.setVisible(bool(self._overtaken()))
        self._save.setEnabled(bool(board.current))
        if (now := (board.serial, self.host.today, speaks, publisher.own_lists())) != self._listed:
            self._listed, rows = now, publishing.rows(board, speaks)
            for page in self._pages:
                page.show_rows(rows)
        # A timetable can be large, so it is compared only when one of the two is another.
        if (both := (self.host.shelf, board.current.get(("timetable", "")))) != self._compared:
            self._compared = both
            self._unpublished.setVisible(noticeboard.is_unpublished(board, self.host.shelf))

    def _try(self, work: Callable[[], object]) -> None:
        self.complain(None)
        self._told.hide()
        try:
            work()
        except BlokpostError as error:
            self.complain(error.text)
        self.host.refresh()

    def _overtaken(self) -> list[str]:
        """Those of which the warning is in view."""
        return [
            holds.id
            for _ours, holds in self.board.overtaken()
            if (posting := news.posting(self.board, holds))
            if any(warned.endswith(str(posting.title)) for warned in self._warned)
        ]

    def _mark_seen(self) -> None:
        self.board.note({f"seen {name}": "yes" for name in self._overtaken()})

    def _timetable(self) -> None:
        from ui.timetable.importing import TimetableDialog  # loads ReportLab

        TimetableDialog(self.host, self, self._publish_timetable).present()

    def _publish_timetable(self) -> None:
        told = _("It replaces the timetable and calendar of every post: {files}.")
        told = told.fill(files=", ".join(source.name for source in self.host.shelf.sources))
        title = _("Publish the timetable and calendar")
        ConfirmDialog(self.publisher, self, request("timetable"), title, told).present()

    def _save_file(self) -> None:
        name = f"{safe_name(self.host.line.name)}-{self.host.today}{parcel.SUFFIX}"
        if path := self.kit.ask_save(self, publishing.TITLE, name):
            parcel.save(self.board, path)
            self.kit.tell(self._told, _("Saved as {file}.", file=path))

    def _choose_file(self) -> None:
        if path := self.kit.ask_open(self, publishing.TITLE, f"*{parcel.SUFFIX}"):
            self._take(path)

    def _take(self, path: Path, vouched: str = "") -> None:
        delivery = parcel.take(self.board, path, vouched)
        self.publisher.office.apply()
        if delivery.taken or not delivery.refused:
            taken = _("Publications taken: {count}.", count=delivery.taken)
            self.kit.tell(self._told, taken if delivery.taken else _("The file has nothing new."))
        for by, digits in delivery.strangers.items():
            dialog = FingerprintDialog(self.publisher, self, self.host.line.name_of(by), digits)
            dialog.accepted.connect(partial(self._try, partial(self._take, path, digits)))
            dialog.present()
            return
        for cover, cause in delivery.refused[:1]:
            text = _("A publication in the name of {post} was refused: {cause}.")
            self.complain(text.fill(post=self.host.line.name_of(cover.by), cause=cause))

    def reject(self) -> None:
        """Not over a text that he wants to go on writing."""
        if not any(d.isVisible() and d.keeps_draft() for d in self.findChildren(PublishDialog)):
            super().reject()


class FingerprintDialog(PublishDialog):
    def __init__(self, publisher: Publisher, parent: QWidget, post: str, digits: str) -> None:
        super().__init__(publisher, parent, _("Fingerprint"), _("Take the publications"))
        told: Text = _(
            "The file is signed in the name of {post}, whose key this computer does not know."
            " Ring {post}, and have its fingerprint read out. It is on the noticeboard there,"
            " under Computers."
        )
        self.form.addRow(self.kit.label(told.fill(post=post)))
        self.form.addRow(self.kit.label(digits, "code"))
        self.tick("same", _("These very digits were read out to me."))
        self.finish("same")

    def carry_out(self) -> Refusal | None:
        return self.publisher.vouch(self.value("chief"), self.value("pin"))
