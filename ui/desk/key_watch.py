"""F12 in every window of the program, also in Qt's own dialogs and with a menu open."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent, QWindow
from PySide6.QtWidgets import QWidget


class EmergencyKey(QObject):
    """It watches only the window that has the keyboard: to watch every event would be slow."""

    def __init__(self, desk_window: QWidget, pressed: Callable[[], None]) -> None:
        super().__init__(desk_window)
        self._desk_window, self._pressed = desk_window, pressed
        app = QGuiApplication.instance()
        assert isinstance(app, QGuiApplication)
        app.focusWindowChanged.connect(self._watch)
        self._watch(app.focusWindow())

    def _watch(self, window: QWindow | None) -> None:
        if window:
            window.installEventFilter(self)

    def eventFilter(self, window: QObject, event: QEvent) -> bool:
        if event.type() is not QEvent.Type.KeyPress or not isinstance(event, QKeyEvent):
            return False
        if event.key() != Qt.Key.Key_F12 or not self._is_ours(window):
            return False
        if not event.isAutoRepeat():
            self._pressed()
        return True

    def _is_ours(self, window: QObject) -> bool:
        """One program can show several posts."""
        while isinstance(window, QWindow) and window.transientParent():
            window = window.transientParent()
        desk = self._desk_window
        return desk.isVisible() and window is desk.window().windowHandle()
