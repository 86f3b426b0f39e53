"""What all dialogs of the desk share."""

from __future__ import annotations

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QApplication,
    QDialog,
    QLayout,
    QWidget,
)
from shiboken6 import isValid

from blokpost.text import Text, _, join
from ui.desk.host import Host
from ui.desk.live_post import Desk
from ui.widgets.factory import Words

CLOSE = _("Close")


def fit_screen(window: QWidget, characters: int, lines: int) -> None:
    """A size in the text's own measure, but never larger than the screen."""
    metrics = window.fontMetrics()
    wanted = QSize(characters * metrics.horizontalAdvance("0"), lines * metrics.height())
    window.resize(wanted.boundedTo(_room(window)))


def _room(window: QWidget) -> QSize:
    """The screen, less a window's frame."""
    return window.screen().availableGeometry().size() - QSize(20, 50)


def _return_to(window: QWidget) -> None:
    if isValid(window) and window.isVisible():
        window.activateWindow()


class HostedDialog(QDialog):
    """It needs no post, so the chief's desk can open it too."""

    # It stays in front of every other dialog, and takes the keyboard from a modal one.
    FOREMOST = False
    # With a few words for its tab, it stands in the place of the books, and not over the line.
    docked = ""

    def __init__(self, host: Host, parent: QWidget, title: Words) -> None:
        super().__init__(parent)
        self.host, self.kit = host, host.kit
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(f"{self.kit.say(title)} — {host.line.name_of(host.id)}")
        self.error = self.kit.label(role="refusal")
        self.error.hide()
        # A dialog can cover the whole desk, so it repeats the alarms that stand there.
        self._alarms = self.kit.label(role="alarm-text")
        self._alarms.setParent(self)
        self._alarms.hide()
        if self.FOREMOST:
            self.setWindowFlag(Qt.WindowType.WindowStaysOnTopHint)
            self.setWindowModality(Qt.WindowModality.WindowModal)
        else:
            host.changed.connect(self._show_alarms)

    def _show_alarms(self) -> None:
        self.kit.tell(self._alarms, join("\n", self.host.alarms()[:2]))

    def dock(self, place: QLayout) -> None:
        """Makes it a part of the desk's window. The alarms are in view there, and not repeated."""
        self.host.changed.disconnect(self._show_alarms)
        self._alarms.hide()
        self.setWindowFlags(Qt.WindowType.Widget)
        place.addWidget(self)

    def complain(self, text: Text | None) -> None:
        self.kit.tell(self.error, text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # An Enter that is still held from the step before confirms nothing.
        if not event.isAutoRepeat():
            super().keyPressEvent(event)

    def make_room(self) -> None:
        """A window does not grow by itself for a label that wraps."""
        needed = min(self.heightForWidth(self.width()), _room(self).height())
        if self.isVisible() and needed > self.height():
            self.resize(self.width(), needed)

    def present(self) -> None:
        if self.FOREMOST:
            while popup := QApplication.activePopupWidget():
                popup.close()
            # The window system would hand the keyboard to the desk, behind his other dialog.
            if (before := QApplication.activeWindow()) and before is not self:
                self.finished.connect(lambda: _return_to(before))
            top = (self.parentWidget() or self).window()
            top.setWindowState(top.windowState() & ~Qt.WindowState.WindowMinimized)
        elif layout := self.layout():
            layout.setMenuBar(self._alarms)
            self._show_alarms()
        self.show()
        self.make_room()
        self.raise_()
        self.activateWindow()


class Dialog(HostedDialog):
    def __init__(self, desk: Desk, parent: QWidget, title: Words) -> None:
        super().__init__(desk, parent, title)
        self.desk = desk
        if desk.joined:  # a real post may be open beside it
            self.kit.mark_as_exercise(self)
