"""What all dialogs of the desk share."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QApplication,
    QDialog,
    QSizePolicy,
    QWidget,
)

from blokpost.text import Text, _, join
from ui.desk.live_post import Desk, View
from ui.widgets.factory import Words

CLOSE = _("Close")


def fit_screen(window: QWidget, characters: int, lines: int) -> None:
    """A size in the text's own measure, but never larger than the screen."""
    metrics, room = window.fontMetrics(), window.screen().availableGeometry()
    width = min(characters * metrics.horizontalAdvance("0"), room.width() - 20)
    window.resize(width, min(lines * metrics.height(), room.height() - 50))


class Dialog(QDialog):
    # It stays in front of every other dialog, and takes the keyboard from a modal one.
    FOREMOST = False

    def __init__(self, desk: Desk, parent: QWidget, title: Words) -> None:
        super().__init__(parent)
        self.desk, self.kit = desk, desk.kit
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(f"{self.kit.say(title)} — {desk.post.line.name_of(desk.post.id)}")
        self.error = self.kit.label(role="refusal")
        self.error.hide()
        # A dialog can cover the whole desk, so it repeats the alarms that stand there.
        self._alarms = self.kit.label(role="alarm-text", wrap=False)
        self._alarms.setParent(self)
        self._alarms.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._alarms.hide()
        if self.FOREMOST:
            self.setWindowFlag(Qt.WindowType.WindowStaysOnTopHint)
            self.setWindowModality(Qt.WindowModality.WindowModal)
        else:
            desk.changed.connect(self._show_alarms)

    def _show_alarms(self, view: View) -> None:
        self.kit.tell(self._alarms, join("\n", (alarm.text for alarm in view.alarms[:2])))

    def complain(self, text: Text | None) -> None:
        self.kit.tell(self.error, text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # An Enter that is still held from the step before confirms nothing.
        if not event.isAutoRepeat():
            super().keyPressEvent(event)

    def make_room(self) -> None:
        """A window does not grow by itself for a label that wraps."""
        needed = self.heightForWidth(self.width())
        if self.isVisible() and needed > self.height():
            self.resize(self.width(), needed)

    def present(self) -> None:
        if self.FOREMOST:
            while popup := QApplication.activePopupWidget():
                popup.close()
            top = (self.parentWidget() or self).window()
            top.setWindowState(top.windowState() & ~Qt.WindowState.WindowMinimized)
        elif layout := self.layout():
            layout.setMenuBar(self._alarms)
            self._show_alarms(self.desk.view)
        self.show()
        self.make_room()
        self.raise_()
        self.activateWindow()
