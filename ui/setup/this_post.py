"""Which post this computer is, and how it reaches the others."""

from __future__ import annotations

from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from blokpost.line.model import Line
from blokpost.link import addresses, discovery
from blokpost.text import _
from ui.setup.drawing import LineDrawing
from ui.widgets.factory import Kit, Part, column, row
from ui.widgets.listing import Listing

AUTOSTART = _("Start Blokpost when this computer starts.")


@dataclass
class Choices:
    post: str = ""
    linked: bool | None = None
    address: str = ""
    discovery: bool = False
    autostart: bool = False
    new_key: bool = False


def likely_address() -> str:
    return addresses.joined(discovery.own_addresses()[0], addresses.PORT)


def _present(address: str) -> str:
    """After a new lease: this computer's address on the same network."""
    host, port = addresses.split(address)
    own = discovery.own_addresses()
    alike = [each for each in own if each.split(".")[:3] == host.split(".")[:3]]
    return addresses.joined(alike[0], port) if alike and host not in own else address


class ThisPost(QWidget):
    def __init__(self, kit: Kit, line: Line, chosen: Choices, changing: bool) -> None:
        super().__init__()
        self._line, self._changing = line, changing
        posts = [post for post in line.members.values() if not post.paper]
        likely = line.member(chosen.post) or next((post for post in posts if not post.key), None)
        self.post = kit.options(
            _("This workstation is"), ((p.id, p.name) for p in posts), likely.id if likely else ""
        )
        self.post.setEnabled(not changing)
        self.linked = kit.tick(_("This post has a network link with its neighbours."))
        self.discovery = kit.tick(
            _("Find the other posts on this network, and let them find this one.")
        )
        self.address = kit.entry(_("Address at which they reach it"))
        self.autostart = kit.tick(AUTOSTART)
        self.new_key = kit.tick(_("Make a new key. Every neighbour must then pair again."))
        drawing = LineDrawing(kit.say(_("Drawing of the line")))
        drawing.draw(line)

        def labelled(widget: QWidget) -> Part:
            return row(kit.label(widget.accessibleName(), wrap=False), widget, stretch=1)

        ticks = (self.discovery, labelled(self.address), self.autostart, self.new_key)
        # For a line that was made from a timetable: what became of its trains.
        self.timetable = kit.label()
        self.left_out = Listing(kit, _("Report"), [_("Where"), _("What")])
        parts = (drawing, labelled(self.post), self.linked, *ticks, self.timetable, self.left_out)
        self.setLayout(column(*parts, None))
        self.timetable.hide()
        self.left_out.hide()
        self.new_key.setVisible(changing)
        for widget in (self.address, self.discovery):
            widget.setEnabled(False)
            self.linked.box.toggled.connect(widget.setEnabled)
        self.post.currentIndexChanged.connect(self._follow)
        self._follow()
        self.address.setText(chosen.address or self.address.text())
        if chosen.linked is not None:
            self.linked.box.setChecked(chosen.linked)
        self.discovery.box.setChecked(chosen.discovery)
        self.autostart.box.setChecked(chosen.autostart)

    def _follow(self) -> None:
        own = self._line.members.get(self.post.currentData())
        self.address.setText(_present(own.address) if own and own.address else likely_address())
        likely = self.post.count() > 1 and not self._changing
        self.linked.box.setChecked(bool(own and own.key) or likely)

    def choices(self) -> Choices:
        linked = self.linked.box.isChecked()
        return Choices(
            self.post.currentData() or "",
            linked,
            self.address.text(),
            linked and self.discovery.box.isChecked(),
            self.autostart.box.isChecked(),
            self.new_key.box.isChecked(),
        )
