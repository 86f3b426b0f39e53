"""Pairing with the neighbours, and the test of the connection."""

from __future__ import annotations

import socket
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtNetwork import QAbstractSocket, QNetworkInterface
from PySide6.QtWidgets import QApplication, QWidget

from blokpost.errors import BlokpostError, InputError
from blokpost.files import read_text, safe_name, write_document
from blokpost.line.reading import load_line
from blokpost.link import pairing
from blokpost.station import Station
from blokpost.text import Text, _, join
from blokpost.views import status
from blokpost.workstation.settings import Workstation
from ui.widgets.factory import Kit, column, frame, row
from ui.widgets.listing import Listing

PORT = 4780


def likely_address() -> str:
    """This computer's own address on its network, read from its interfaces."""
    version_4 = QAbstractSocket.NetworkLayerProtocol.IPv4Protocol
    own = (
        a.toString()
        for a in QNetworkInterface.allAddresses()
        if a.protocol() == version_4 and a.isGlobal()
    )
    return f"{next(own, socket.gethostname())}:{PORT}"


class PairingPage(QWidget):
    def __init__(
        self, kit: Kit, place: Workstation, complain: Callable[[Text | None], None]
    ) -> None:
        super().__init__()
        self._kit, self._place, self._complain = kit, place, complain
        self._line_file = Path(place.line)
        own = load_line(place.line).posts[place.post]
        self._card = pairing.Card(own.id, own.address, own.key)
        self.own_code = kit.entry(_("This post's code"), self._card.code())
        self.own_code.setReadOnly(True)
        self.own_code.setCursorPosition(0)
        self.their_code = kit.entry(_("The neighbour's code"))
        self.their_code.setPlaceholderText(kit.say(_("Paste the neighbour's code here")))
        self.their_print = kit.label(role="code")
        self.compared = kit.tick(_("He has read these same digits out to me."))
        self.add = kit.button(_("Pair"), self._add, "main")
        self.neighbours = Listing(
            kit, _("Neighbours"), [_("Post"), _("Fingerprint"), _("Connection")]
        )
        self.test = kit.button(_("Test the connection"), self._test)
        self.warnings = kit.label(role="error")
        self._confirming = frame(column(self.their_print, row(self.compared, self.add, stretch=0)))
        copy = kit.button(_("Copy"), lambda: QApplication.clipboard().setText(self._card.code()))
        self.setLayout(
            column(
                kit.label(
                    _(
                        "1. Give each neighbour this code, or the pairing file, "
                        "which also holds the line."
                    ),
                    "heading",
                ),
                row(self.own_code, copy, kit.button(_("Save the file…"), self._save)),
                kit.label(_("Fingerprint: {digits}", digits=pairing.fingerprint(own.key)), "code"),
                kit.label(
                    _("2. Take in his, and compare the fingerprint by telephone."), "heading"
                ),
                row(self.their_code, kit.button(_("Open his file…"), self._open)),
                self._confirming,
                row(
                    kit.label(
                        _("3. Test, while the neighbour tests too or has his post open."), "heading"
                    ),
                    self.test,
                    stretch=0,
                ),
                self.neighbours,
                self.warnings,
            )
        )
        self.station: Station | None = None
        self._rows: list[tuple[str, str, str]] = []
        self._timer = QTimer(self, interval=100)
        self._timer.timeout.connect(self._list)
        self.their_code.textChanged.connect(self._read)
        self.compared.box.toggled.connect(self.add.setEnabled)
        self._read()
        self._list()

    def _try(self, work: Callable[[], object]) -> None:
        try:
            self._complain(None)
            work()
        except BlokpostError as error:
            self._complain(error.text)

    def _save(self) -> None:
        def save(path: Path) -> None:
            data = pairing.pairing_file(self._line_file, self._card)
            with write_document(path) as file:
                file.write(data)

        if path := self._kit.ask_save(
            self, _("Save the file…"), f"blokpost-{safe_name(self._card.post)}.toml"
        ):
            self._try(lambda: save(path))

    def _open(self) -> None:
        if path := self._kit.ask_open(self, _("Open his file…"), "*.toml"):
            self._try(lambda: self.their_code.setText(pairing.read_code(read_text(path)).code()))

    def _theirs(self) -> pairing.Card:
        card = pairing.read_code(self.their_code.text())
        if card.post.casefold() == self._card.post.casefold():
            raise InputError(_("This is the code of this post itself."))
        return card

    def _read(self) -> None:
        def show() -> None:
            card = self._theirs()
            words = _("Post {post}, at {address}\nFingerprint: {digits}")
            self.their_print.setText(
                self._kit.say(
                    words.fill(
                        post=card.post, address=card.address, digits=pairing.fingerprint(card.key)
                    )
                )
            )
            self._confirming.show()

        self._confirming.hide()
        self.compared.box.setChecked(False)
        self.add.setEnabled(False)
        if self.their_code.text().strip():
            self._try(show)

    def _add(self) -> None:
        def add() -> None:
            pairing.add(self._line_file, self._theirs())
            self.stop()
            self.their_code.clear()
            self._list()

        self._try(add)

    def _test(self) -> None:
        def begin() -> None:
            self.station = Station.open(
                load_line(self._line_file), self._place.post, Path(self._place.data)
            )
            self._timer.start()

        self.stop()
        self._try(begin)

    def _list(self) -> None:
        station, me = self.station, self._place.post
        line = station.post.line if station else load_line(self._line_file)
        rows = []
        if station:
            station.pump()
        for spec in (line.posts[peer] for peer in (*line.neighbours(me), *line.helpers(me))):
            state = (
                _("paired")
                if spec.networked
                else _("paper book")
                if spec.paper
                else _("not paired: by telephone")
            )
            if station and spec.networked:
                state = (
                    _("no answer yet") if station.post.by_telephone(spec.id) else _("✓ connected")
                )
            rows.append(
                (
                    spec.name,
                    pairing.fingerprint(spec.key) if spec.networked else "",
                    self._kit.say(state),
                )
            )
        if rows != self._rows:
            self._rows = rows
            self.neighbours.fill(rows)
        self._kit.tell(
            self.warnings,
            join("\n", (w.message for w in status.warnings(station))) if station else None,
        )

    def stop(self) -> None:
        self._timer.stop()
        if self.station:
            self.station.close()
            self.station = None
