"""The Qt application: its look, its calm end to an unexpected error, and one post's workplace."""

from __future__ import annotations

import logging
import signal
import sys
from collections.abc import Callable
from types import TracebackType
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication, QMessageBox, QWidget

from blokpost.books.settings import Settings
from blokpost.errors import BlokpostError
from blokpost.text import Text
from ui import diagnostics
from ui.widgets import theme
from ui.widgets.qt_words import translate_qt

# The desk's modules load only once its frame is drawn.
if TYPE_CHECKING:
    from blokpost.station import Running
    from ui.widgets.factory import Kit


def application() -> QApplication:
    app = QApplication.instance()
    if not isinstance(app, QApplication):
        diagnostics.require_screen()
        # The system's file dialogs know neither F12 nor the window's language.
        QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
        app = QApplication(["blokpost"])
        app.setDesktopFileName("blokpost")
        app.setWindowIcon(QIcon(str(theme.ASSETS / "blokpost.svg")))
        app.setStyle("Fusion")
    return app


def message_box(kit: Kit, text: Text) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.Warning, "Blokpost", kit.say(text))
    if active := QApplication.activeWindow():
        box.setParent(active, box.windowFlags())
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setWindowModality(Qt.WindowModality.NonModal)
    return box


class Mishaps:
    """Shows an unexpected error once, without stopping the post."""

    def __init__(self, kit: Callable[[], Kit]) -> None:
        self._kit = kit
        self.box: QMessageBox | None = None
        self._seen: set[str] = set()

    def __call__(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        if (name := repr(error)) in self._seen:  # a fault in a redraw would come back every second
            return
        self._seen.add(name)
        logging.error("unexpected error", exc_info=(kind, error, trace))
        text = error.text if isinstance(error, BlokpostError) else diagnostics.calm_words()
        self.box = message_box(self._kit(), text)
        self.box.finished.connect(lambda: QTimer.singleShot(60_000, self._seen.clear))
        self.box.show()


class Workplace(QObject):
    """A post and its window. The window is built anew when the language changes."""

    # For whoever shows the window inside another.
    rebuilt = Signal()

    def __init__(
        self,
        station: Running,
        settings: Settings,
        language: str = "",
        set_up: Callable[[], None] | None = None,
        joined: bool = False,
    ) -> None:
        from ui.desk.live_post import Desk
        from ui.desk.window import Window

        super().__init__()
        post = station.post
        self._set_up = set_up
        language = language or settings.language or post.courier.language or "nl"
        self.desk = Desk(station, settings, language, joined)
        settings.language = self.desk.kit.language  # type: ignore[assignment]
        self.extras: list[Callable[[Window], None]] = []
        self._dress()
        self.window = Window(self.desk, set_up)
        self.desk.settings_changed.connect(self.follow_settings, Qt.ConnectionType.QueuedConnection)

    def _dress(self) -> None:
        theme.apply(application(), self.desk.settings)
        translate_qt(self.desk.kit.language)

    def follow_settings(self) -> None:
        from ui.desk.window import Window

        language = self.desk.settings.language
        if language == self.desk.kit.language:
            self._dress()
            return
        old = self.window
        if not old.clerk.close_all():
            self.desk.change_settings(language=self.desk.kit.language)
            return
        self.desk.speak(language)
        self._dress()
        self.window = Window(self.desk, self._set_up)
        for extra in self.extras:
            extra(self.window)
        if old.isWindow():
            self.window.setGeometry(old.geometry())
            self.window.show()
        self.rebuilt.emit()
        old.hide()
        old.deleteLater()

    def close(self) -> None:
        self.window.hide()
        self.window.deleteLater()
        self.desk.close()


class WhenClosed(QObject):
    """Calls `then` once the user has closed the window, and has not thought better of it."""

    def __init__(self, window: QWidget, then: Callable[[], None]) -> None:
        super().__init__(window)
        self._then = then
        window.installEventFilter(self)

    def eventFilter(self, window: QObject, event: QEvent) -> bool:
        if event.type() is not QEvent.Type.Close:
            return False
        window.event(event)
        if event.isAccepted():
            QTimer.singleShot(0, window, self._then)
        return True


def run(kit: Callable[[], Kit]) -> None:
    """Until the last window closes, or the program is told to stop."""
    app = application()
    sys.excepthook = Mishaps(kit)
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *arguments: app.exit())
    # Python notices a signal only while Python code runs.
    pulse = QTimer(interval=200)
    pulse.timeout.connect(lambda: None)
    pulse.start()
    app.exec()
