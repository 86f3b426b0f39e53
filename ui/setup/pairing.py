"""Pairing with the neighbours, and the test of the connection."""

from __future__ import annotations

import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QTabWidget, QWidget

from blokpost.errors import BlokpostError, InputError
from blokpost.files import read_text, safe_name, write_document
from blokpost.line.model import PostSpec
from blokpost.line.reading import load_line
from blokpost.link import pairing
from blokpost.station import Station
from blokpost.text import Text, _, join
from blokpost.views import status
from blokpost.views.alarms import alarms
from blokpost.views.trains import Board
from blokpost.watch.watcher import Watcher
from blokpost.workstation.home import Workstation
from ui.desk import bell
from ui.setup.meeting import Inviting
from ui.widgets.factory import Kit, column, frame, row
from ui.widgets.listing import Listing

# After this a test that has no answer says what may be wrong.
PATIENCE_SECONDS = 5


class PairingPage(QWidget):
    def __init__(
        self,
        kit: Kit,
        place: Workstation,
        complain: Callable[[Text | None], None],
        discovers: bool = False,
    ) -> None:
        super().__init__()
        self._kit, self._place, self._complain = kit, place, complain
        self._line_file = Path(place.line)
        self._line, self._began = load_line(place.line), 0.0
        own = self._line.members[place.post]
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
        self.warnings, self.alarms = kit.label(role="error"), kit.label(role="alarm")
        self.notes = kit.label()
        self._rung: set[object] = set()
        self._confirming = frame(column(self.their_print, row(self.compared, self.add, stretch=0)))
        copy = kit.button(_("Copy"), lambda: QApplication.clipboard().setText(self._card.code()))
        by_hand = column(
            kit.label(
                _(
                    "1. Give each neighbour this code, or the pairing file, "
                    "which also holds the line."
                ),
                "heading",
            ),
            row(self.own_code, copy, kit.button(_("Save the file…"), self._save)),
            kit.label(_("Fingerprint: {digits}", digits=pairing.fingerprint(own.key)), "code"),
            kit.label(_("2. Take in his, and compare the fingerprint by telephone."), "heading"),
            row(self.their_code, kit.button(_("Open his file…"), self._open)),
            self._confirming,
            None,
            margin=6,
        )
        self.tabs = QTabWidget(tabBarAutoHide=True)
        self.inviting = Inviting(kit, place) if discovers else None
        if self.inviting:
            self.inviting.paired.connect(self._test)
            self.tabs.addTab(self.inviting, kit.say(_("On this network")))
        self.tabs.addTab(frame(by_hand), kit.say(_("With files and codes")))
        testing = kit.label(
            _("Test, while the neighbour tests too or has his post open."), "heading"
        )
        self.setLayout(
            column(
                self.alarms,
                self.tabs,
                row(testing, self.test, stretch=0),
                self.neighbours,
                self.notes,
                self.warnings,
                stretch=3,
            )
        )
        self.station: Station | Watcher | None = None
        self._stopped = False
        self._rows: list[tuple[str, str, str]] = []
        self._timer = QTimer(self, interval=100)
        self._timer.timeout.connect(self._list)
        self.their_code.textChanged.connect(self._read)
        self.compared.box.toggled.connect(self.add.setEnabled)
        self._read()
        self._list()
        if discovers and sum(post.networked for post in self._line.members.values()) > 1:
            QTimer.singleShot(0, self, self._test)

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
            self._stop_test()
            self.their_code.clear()
            self._list()

        self._try(add)

    def _test(self) -> None:
        def begin() -> None:
            self._line, data = load_line(self._line_file), Path(self._place.data)
            if self._line.is_watch(self._place.post):
                self.station = Watcher(self._line, data)
            else:
                self.station = Station.open(self._line, self._place.post, data)
            self._began = time.monotonic()
            self._timer.start()

        self._stop_test()
        if not self._stopped:
            self._try(begin)
        self._list()

    def _state(self, spec: PostSpec) -> Text:
        station = self.station
        if not spec.networked:
            return _("paper book") if spec.paper else _("not paired: by telephone")
        if not (station and station.transport):
            return _("paired")
        if station.is_up(spec.id):
            return _("✓ connected")
        if time.monotonic() - self._began < PATIENCE_SECONDS:
            return _("no answer yet")
        post = station.post if isinstance(station, Station) else None
        return status.diagnoses(station.transport, {spec.id: False}, post)[spec.id]

    def _list(self) -> None:
        station, me, line = self.station, self._place.post, self._line
        if station:
            station.pump()
        else:
            line = self._line = load_line(self._line_file)
        peers = [
            *line.neighbours(me),
            *line.helpers(me),
            *(line.members.keys() - line.posts.keys()),
        ]
        rows = [
            (
                spec.name,
                pairing.fingerprint(spec.key) if spec.networked else "",
                self._kit.say(self._state(spec)),
            )
            for spec in (
                line.members[peer] for peer in (line.posts if line.is_watch(me) else peers)
            )
        ]
        if rows != self._rows:
            self._rows = rows
            self.neighbours.fill(rows)
        if isinstance(station, Watcher):
            warnings = list(station.warnings())
        else:
            warnings = list(status.warnings(station)) if station else []
        for label, faults in ((self.warnings, True), (self.notes, False)):
            texts = (each.message for each in warnings if status.is_fault(each) == faults)
            self._kit.tell(label, join("\n", texts))
        self._sound_alarms()

    def _sound_alarms(self) -> None:
        """The test is the real post, so the neighbour takes his emergency message as delivered."""
        post = self.station.post if isinstance(self.station, Station) else None
        standing = alarms(post, Board(post.scene(), {}, [])) if post else []
        heard = [alarm for alarm in standing if alarm.sounding]
        advice = bool(heard) and _("Open the post to answer it.")
        self._kit.tell(self.alarms, join("\n", [*(alarm.text for alarm in heard[:2]), advice]))
        if new := {alarm.name for alarm in heard} - self._rung:
            self._rung |= new
            QApplication.alert(self)
            bell.play("alarm")

    def _stop_test(self) -> None:
        self._timer.stop()
        if self.station:
            self.station.close()
            self.station = None

    def stop(self) -> None:
        self._stopped = True
        self._stop_test()
        if self.inviting:
            self.inviting.stop()
