"""The desk's frame, shown while the books and the link open. It knows nothing of the line."""

from __future__ import annotations

import time
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, QSize, Qt, QTimer
from PySide6.QtWidgets import QApplication, QLabel

from blokpost.books.settings import Settings, load_settings
from blokpost.errors import BlokpostError
from blokpost.text import _
from ui.app import application
from ui.widgets import theme

OPENING = _(
    "The post is opening, and takes no keys yet.\nUntil the line is shown, take no track as free."
)
# Seconds. A window that starts minimised is never drawn, and must not hold up the post.
PATIENCE = 0.25
PRESSES = {
    QEvent.Type.ShortcutOverride,
    QEvent.Type.Shortcut,
    QEvent.Type.KeyPress,
    QEvent.Type.InputMethod,
    QEvent.Type.MouseButtonPress,
    QEvent.Type.MouseButtonDblClick,
}


class Opening(QLabel):
    def __init__(self, data: Path, language: str | None) -> None:
        app, settings = application(), Settings()
        with suppress(BlokpostError):  # opening the post will say what is wrong
            settings = load_settings(data)
        theme.apply(app, settings)
        super().__init__(OPENING.render(language or settings.language or "nl"))
        self.setWindowTitle("Blokpost")
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        # The size that the desk will have.
        metrics, room = self.fontMetrics(), self.screen().availableGeometry().size()
        wanted = QSize(170 * metrics.horizontalAdvance("0"), 50 * metrics.height())
        self.resize(wanted.boundedTo(room - QSize(20, 50)))

    def draw(self) -> None:
        """Now, for no events are handled while the post opens."""
        self.show()
        until = time.monotonic() + PATIENCE
        while not self.windowHandle().isExposed() and time.monotonic() < until:
            QApplication.processEvents()
        QApplication.processEvents()

    def drop_keys(self) -> None:
        """Keys pressed meanwhile are still waiting, and a system may hand them to the desk."""
        application().installEventFilter(self)
        QTimer.singleShot(0, self, self._take_keys_again)

    def _take_keys_again(self) -> None:
        QApplication.processEvents()
        application().removeEventFilter(self)

    def eventFilter(self, receiver: QObject, event: QEvent) -> bool:
        if event.type() not in PRESSES:
            return False
        event.accept()
        return True
