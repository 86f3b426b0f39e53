"""Which post this is, who is on duty, and the clock."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtWidgets import QSizePolicy, QWidget

from blokpost.text import _
from blokpost.times import local
from ui.desk.live_post import Desk, View
from ui.widgets.factory import row, set_role, unmnemonic


class Header(QWidget):
    def __init__(self, desk: Desk, sign_on: Callable[[], None]) -> None:
        super().__init__()
        self._kit = kit = desk.kit
        post = desk.post
        name = kit.label(post.line.name_of(post.id), "title")
        badge = kit.label(_("EXERCISE"), "badge", wrap=False)
        self.duty = kit.button("", sign_on)
        self.clock = kit.label(role="title", wrap=False)
        self.clock.setAccessibleName(kit.say(_("Clock")))
        emergency = kit.button(_("Emergency (F12)"), desk.emergency_wanted.emit, "danger")
        self.setLayout(row(name, badge, self.duty, emergency, self.clock, stretch=0))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Minimum)
        badge.setVisible(post.exercise)
        desk.changed.connect(self._show)

    def _show(self, view: View) -> None:
        scene, name = view.scene, view.scene.state.on_duty
        self.clock.setText(f"{local(scene.now, scene.line.timezone):%H:%M:%S}")
        words = self._kit.say(_("On duty: {name}", name=name) if name else _("Sign on (F2)"))
        if words != self.duty.accessibleName():
            self.duty.setText(unmnemonic(words))
            self.duty.setAccessibleName(words)
            set_role(self.duty, "" if name else "main")
