"""Which post this is, its menus, who is on duty, and the clock."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QLayout, QMenuBar, QSizePolicy, QWidget

from blokpost.text import _
from blokpost.times import local
from ui.desk.live_post import Desk, View
from ui.widgets.factory import row, set_role, unmnemonic


class Header(QWidget):
    def __init__(self, desk: Desk, sign_on: Callable[[], None]) -> None:
        super().__init__()
        self._kit = kit = desk.kit
        post = desk.post
        self.menus = QMenuBar(nativeMenuBar=False)
        self._name = kit.label(post.line.name_of(post.id), "code", wrap=False)
        badge = kit.label(_("EXERCISE"), "badge", wrap=False)
        self.duty = kit.button("", sign_on, "low")
        self.clock = kit.label(role="title", wrap=False)
        self.clock.setAccessibleName(kit.say(_("Clock")))
        emergency = kit.button(_("Emergency (F12)"), desk.emergency_wanted.emit, "danger")
        for squeezed in (self._name, self.duty):
            squeezed.setMinimumWidth(self.fontMetrics().height() * 3)
        self._rest = row(None, self._name, badge, self.duty, emergency, self.clock)
        self._row = row(self.menus, self._rest, stretch=1)
        self.menus.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self._row.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)
        self.setLayout(self._row)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        badge.setVisible(post.exercise)
        desk.changed.connect(self._show)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        """On one line if it can be: the height is worth a train's row."""
        fits = self.menus.sizeHint().width() + self._rest.sizeHint().width() < self.width()
        way = QBoxLayout.Direction
        self._row.setDirection(way.LeftToRight if fits else way.TopToBottom)

    def _show(self, view: View) -> None:
        scene, name = view.scene, view.scene.state.on_duty
        self.clock.setText(f"{local(scene.now, scene.line.timezone):%H:%M:%S}")
        words = self._kit.say(_("On duty: {name}", name=name) if name else _("Sign on (F2)"))
        if words != self.duty.accessibleName():
            self.duty.setText(unmnemonic(name or words))
            self.duty.setAccessibleName(words)
            set_role(self.duty, "low" if name else "main")
            self._fit()
