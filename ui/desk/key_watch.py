"""Watches the keys in every window of the post: F12 works everywhere, and a held key nowhere."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent, QWindow
from PySide6.QtWidgets import QWidget


class KeyWatch(QObject):
    """It watches only the window that has the keyboard: to watch every event would be slow."""

    def __init__(self, desk_window: QWidget, emergency: Callable[[], None]) -> None:
        super().__init__(desk_window)
        self._desk_window, self._emergency = desk_window, emergency
        self._released = (0, 0)
        app = QGuiApplication.instance()
        assert isinstance(app, QGuiApplication)
        app.focusWindowChanged.connect(self._watch)
        self._watch(app.focusWindow())

    def _watch(self, window: QWindow | None) -> None:
        if window:
            window.installEventFilter(self)

    def eventFilter(self, window: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent):
            return False
        stroke = (event.key(), event.timestamp())
        if event.type() is QEvent.Type.KeyRelease:
            self._released = stroke
            return False
        # X11 repeats a key as a release and a press at one time. On a busy computer Qt misses that.
        if stroke == self._released and event.timestamp() and not event.isAutoRepeat():
            event.accept()
            return True
        pressed = event.type() is QEvent.Type.KeyPress and event.key() == Qt.Key.Key_F12
        if not (pressed and self._is_ours(window)):
            return False
        if not event.isAutoRepeat():
            self._emergency()
        return True

    def _is_ours(self, window: QObject) -> bool:
        """One program can show several posts."""
        while isinstance(window, QWindow) and window.transientParent():
            window = window.transientParent()
        desk = self._desk_window
        return desk.isVisible() and window is desk.window().windowHandle()
