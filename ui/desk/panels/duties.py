"""In place of the diagram at a siding, bridge, movement official or cabin: its own job."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import partial

from PySide6.QtWidgets import QWidget

from blokpost.views.duties import Duty, duties
from blokpost.views.picture import LINKS
from ui.desk.live_post import Desk, View
from ui.desk.panels.keyed import Keyed
from ui.widgets.factory import frame, row


class Duties(Keyed):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk, self._kit = desk, desk.kit
        desk.changed.connect(self._show)

    def _show(self, view: View) -> None:
        cards: dict[Hashable, Callable[[], QWidget]] = {
            repr(duty): partial(self._card, duty) for duty in duties(view.scene)
        }
        links = "      ".join(
            f"{view.scene.name(peer)} {LINKS[state][0]} {self._kit.say(words)}"
            for peer, (state, words) in view.links.items()
        )
        lost = any(state == "down" for state, _words in view.links.values())
        self.follow(cards | {links: partial(self._kit.label, links, "error" if lost else "faint")})

    def _card(self, duty: Duty) -> QWidget:
        title = self._kit.label(duty.title, "code", wrap=False)
        status = self._kit.label(duty.status, "sentence")
        return frame(row(title, status, margin=6, stretch=1), "notice" if duty.active else "card")
