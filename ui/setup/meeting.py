"""Pairing on one network: the page of the computer that has the line, and that of the new one."""

from __future__ import annotations

import socket
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QWidget

from blokpost.errors import BlokpostError
from blokpost.line.reading import load_line
from blokpost.link import addresses, discovery, keys, meeting
from blokpost.link.pairing import Card
from blokpost.text import Text, _, join
from blokpost.workstation import installing
from blokpost.workstation.home import Workstation
from ui.setup.this_post import AUTOSTART
from ui.widgets.factory import Kit, column, frame, row

PUMP_MS = 50
REPLACES = _("This post already has a computer. That one is out of use for good.")
WAITING = _("Waiting for the other computer…")


class Comparing(QWidget):
    """Six digits, and what the person says of them."""

    def __init__(self, kit: Kit, answer: Callable[[bool], None]) -> None:
        super().__init__()
        self._kit, self.about, self.code = kit, kit.label(), kit.label(role="title")
        font = self.code.font()
        self.code.setStyleSheet(f"font-size: {3 * font.pointSize()}pt")
        question = kit.label(_("Ask the person at the other computer to read out his code."))
        same = kit.button(_("It is the same"), partial(answer, True), "main")
        other = kit.button(_("It differs"), partial(answer, False))
        self._same, self._gone = same, kit.tick(REPLACES)
        self.setLayout(column(self.about, self.code, question, self._gone, row(same, other, None)))
        self.hide()

    def ask(self, code: str, about: Text | None = None, replaces: bool = False) -> None:
        if code != self.code.text():
            self._gone.box.setChecked(False)
        self._gone.setVisible(replaces)
        self._same.setEnabled(not replaces or self._gone.box.isChecked())
        self.code.setText(code)
        self._kit.tell(self.about, about)
        self.setVisible(bool(code))


class Inviting(QWidget):
    paired = Signal()

    def __init__(self, kit: Kit, place: Workstation) -> None:
        super().__init__()
        self._kit, self._line = kit, load_line(place.line)
        pair, own = keys.load_key(Path(place.data)), self._line.members[place.post]
        host = addresses.split(own.address)[0]
        where = host if addresses.is_numeric(host) and addresses.is_own(host) else "*"
        self._host = meeting.Host(Path(place.line), place.post, pair, where)
        facts = {"key": pair[0], "line": self._line.name[:50], "post": own.name[:50]}
        self._beacon = discovery.Beacon(self._host.port, **facts)
        self.state, self.comparing = kit.label(), Comparing(kit, self._answer)
        self.setLayout(column(self.state, self.comparing, None, margin=6))
        self._done, self._file = "", place.line
        self._timer = QTimer(self, interval=PUMP_MS)
        self._timer.timeout.connect(self._pump)
        self._timer.start()
        self._pump()

    def _answer(self, same: bool) -> None:
        visit = self._host.visit
        if visit and visit.code == self.comparing.code.text():
            visit.agreed = same
        self._pump()

    def _pump(self) -> None:
        self._host.pump()
        visit = self._host.visit
        state: Text | None = _(
            "On the other computer, start Blokpost and choose “Join a line on this network”."
        )
        post = self._line.member(visit.card.post) if visit and visit.card else None
        if not (visit and visit.card and post):
            self.comparing.ask("")
        elif visit.agreed is None:
            about = _("The computer at {address} asks to be {post}.")
            words = about.fill(address=visit.card.address, post=post.name)
            self.comparing.ask(visit.code, words, post.key not in ("", visit.card.key))
            state = None
        else:
            self.comparing.ask("")
            done = join(" ", ["✓", _("{name} is paired.", name=post.name), state])
            state = done if visit.text else WAITING if visit.agreed else _("Nothing was paired.")
            if visit.text and visit.text != self._done:
                self._done, self._line = visit.text, load_line(self._file)
                self.paired.emit()
        self._kit.tell(self.state, state)

    def stop(self) -> None:
        if self._timer.isActive():
            self._timer.stop()
            self._beacon.close()
            self._host.close()


class Joining(QWidget):
    # With the line's text and this post's card.
    joined = Signal(str, object)

    def __init__(self, kit: Kit, complain: Callable[[Text | None], None]) -> None:
        super().__init__()
        self._kit, self._complain = kit, complain
        self._beacon = discovery.Beacon()
        self._guest: meeting.Guest | None = None
        self._listed: object = None
        self.state, self._choices = kit.label(role="heading"), frame(column())
        self.comparing, self.autostart = Comparing(kit, self._answer), kit.tick(AUTOSTART)
        self._layout = column(self.state, self._choices, self.comparing, None, self.autostart)
        self.setLayout(self._layout)
        self._answered = False
        self._timer = QTimer(self, interval=PUMP_MS)
        self._timer.timeout.connect(self._pump)
        self._timer.start()
        self._pump()

    def _offer(self, state: Text, choices: list[tuple[str, Text, Callable[[], None]]]) -> None:
        self._kit.tell(self.state, state)
        if (names := [(name, str(about)) for name, about, _slot in choices]) != self._listed:
            buttons = [self._kit.choice(*choice) for choice in choices]
            rows = (row(*buttons[n : n + 3]) for n in range(0, len(buttons), 3))
            old, self._choices, self._listed = self._choices, frame(column(*rows)), names
            self._layout.replaceWidget(old, self._choices)
            old.hide()
            old.deleteLater()

    def _pump(self) -> None:
        guest = self._guest
        if guest:
            guest.pump()
        self.comparing.ask(guest.code if guest and not self._answered else "")
        if guest is None:
            self._list_lines()
        elif guest.fault:
            self._complain(guest.fault)
            self._leave()
        elif guest.text:
            self.stop()
            self.joined.emit(guest.text, guest.card)
        elif guest.about and not guest.card:
            taken, free = _("already has a computer"), _("not paired yet")
            self._offer(
                _("Which post is this computer?"),
                [
                    (name, taken if paired else free, partial(self._be, post))
                    for post, name, paired in guest.about.posts
                ],
            )
        else:
            self._offer(_("Compare the code") if guest.code and not self._answered else WAITING, [])

    def _list_lines(self) -> None:
        hosts = sorted((f for f in self._beacon.found() if "key" in f.facts), key=lambda f: f[:2])
        looking = _(
            "Looking for a line… At a post that has it, open the set-up's last page with "
            "“Find the other posts on this network” ticked."
        )
        self._offer(
            _("Choose the line") if hosts else looking,
            [
                (
                    f.facts.get("line", "")[:50],
                    _("at {post}", post=f.facts.get("post", "")[:50]),
                    partial(self._visit, f),
                )
                for f in hosts[:12]
            ],
        )

    def _visit(self, found: discovery.Found) -> None:
        self._complain(None)
        self._guest = meeting.Guest(meeting.nearest(found), found.port, found.facts["key"])
        self._pump()

    def _be(self, post: str) -> None:
        guest = self._guest
        assert guest and guest.about
        try:
            key = keys.own_key(Path(installing.place_for(guest.about.line, post).data))
        except BlokpostError as error:
            self._complain(error.text)
            return
        own = addresses.own_towards(guest.host)
        guest.ask_for(Card(post, addresses.joined(own, _port(own, own == guest.host)), key))
        self._pump()

    def _answer(self, same: bool) -> None:
        if self._guest:
            self._answered = True
            self._guest.compare(same)
            self._pump()

    def _leave(self) -> None:
        if self._guest:
            self._guest.close()
        self._guest, self._answered = None, False

    def stop(self) -> None:
        self._timer.stop()
        self._beacon.close()
        self._leave()


def _port(host: str, shared: bool) -> int:
    """The usual one, unless this computer is another post too."""
    with suppress(OSError), socket.create_server((host, 0 if shared else addresses.PORT)) as probe:
        return int(probe.getsockname()[1])
    return addresses.PORT if shared else _port(host, True)
