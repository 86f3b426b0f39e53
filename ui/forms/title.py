"""The one line above a form, which stays in view while its fields scroll."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from blokpost.orders.fields import Form
from blokpost.text import join
from ui.widgets.factory import Kit, row, tooltip


class Title(QWidget):
    """The form's number and its train, and as much of its long name as there is room for."""

    def __init__(self, kit: Kit, form: Form) -> None:
        super().__init__()
        self._kit, self._form = kit, form
        self._short = kit.label(form.name, "code", wrap=False)
        self._long = kit.label(role="faint", wrap=False)
        self._long.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._long.setToolTip(tooltip(kit.say(form.title)))
        self.setLayout(row(self._short, self._long, stretch=1))

    def name_train(self, train: str) -> None:
        self._kit.tell(self._short, join(" · ", [self._form.name, train]))
        self._shorten()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._shorten()

    def _shorten(self) -> None:
        metrics = self._long.fontMetrics()
        room = self.width() - self._short.sizeHint().width() - metrics.height()
        words = self._kit.say(self._form.title)
        self._long.setText(metrics.elidedText(words, Qt.TextElideMode.ElideRight, room))
