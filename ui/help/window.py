"""The tutorial, in a window that stays beside the desk."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import QByteArray, QRect, Qt, QTimer, QUrl
from PySide6.QtGui import QCloseEvent, QImage, QKeySequence, QResizeEvent, QShortcut, QTextCursor
from PySide6.QtWidgets import QTextBrowser, QWidget

from blokpost.errors import BlokpostError
from blokpost.files import read_text
from ui.help import TUTORIAL
from ui.widgets.factory import Kit

PAGES = Path(__file__).with_name("pages")
GAP = 6


def page_of(language: str) -> Path:
    """A language that has no page yet gets the English one."""
    page = PAGES / f"first-shift.{language}.md"
    return page if page.exists() else PAGES / "first-shift.en.md"


class HelpWindow(QTextBrowser):
    """It belongs to the window that opened it, so F12 still reaches that desk."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowFlag(Qt.WindowType.Window)
        self.setOpenLinks(False)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.document().setDocumentMargin(10)
        self.document().setIndentWidth(26)
        self.language = ""
        QShortcut(QKeySequence("Escape"), self, self.close)
        self._refit = QTimer(self, singleShot=True, interval=0)
        self._refit.timeout.connect(self._fit_pictures)
        # The other window's place before it made room, if it had to.
        self._before: QRect | None = None

    def stand_beside(self, other: QWidget) -> None:
        """Laid over a desk it would hide a post, a form or an alarm, so the desk makes room."""
        screen, place = other.screen().availableGeometry(), other.geometry()
        width = min(screen.width() * 3 // 10, 80 * self.fontMetrics().horizontalAdvance("0"))
        left = screen.right() - width - GAP
        self.setGeometry(left, place.top(), width, place.height())
        if place.right() > left - GAP and not (other.isMaximized() or other.isFullScreen()):
            self._before = place
            room = left - screen.left() - 2 * GAP
            other.setGeometry(
                screen.left() + GAP, place.top(), min(place.width(), room), place.height()
            )

    def closeEvent(self, event: QCloseEvent) -> None:
        if self._before and (other := self.parentWidget()) and not other.isMaximized():
            other.setGeometry(self._before)
        self._before = None

    def read_in(self, kit: Kit) -> None:
        self.language = kit.language
        self.setWindowTitle(kit.say(TUTORIAL))
        self.setAccessibleName(self.windowTitle())
        try:
            self.setMarkdown(read_text(page_of(kit.language)))
        except BlokpostError as error:
            self.setPlainText(kit.say(error.text))
        self._fit_pictures()

    def loadResource(self, kind: int, name: QUrl | str) -> QImage | QByteArray:
        """Only pictures beside the page. With no answer at all, Qt would look elsewhere."""
        wanted = QUrl(name).toString()
        if wanted not in (path.name for path in PAGES.glob("*.png")):
            return QByteArray(b"?")
        picture, ratio = QImage(str(PAGES / wanted)), self.devicePixelRatioF()
        room = self.viewport().width() - 2 * self.document().documentMargin()
        width = round(max(min(picture.width(), room), 1) * ratio)
        picture = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        picture.setDevicePixelRatio(ratio)
        return picture

    def _fit_pictures(self) -> None:
        """Qt neither shrinks a picture smoothly nor leaves room above a heading."""
        document = self.document()
        block = document.begin()
        while block.isValid():
            for part in block.textFormats():
                if part.format.isImageFormat():
                    name = QUrl(part.format.toImageFormat().name())
                    kind = document.ResourceType.ImageResource.value
                    document.addResource(kind, name, self.loadResource(kind, name))
            spacing = block.blockFormat()
            spacing.setTopMargin(20 if spacing.headingLevel() > 1 else 6)
            QTextCursor(block).setBlockFormat(spacing)
            block = block.next()
        document.markContentsDirty(0, document.characterCount())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._refit.start()


def show_tutorial(kit: Kit, opener: QWidget) -> HelpWindow:
    """Asked for again, it comes back at the place where he was reading."""
    window = opener.window().findChild(HelpWindow) or HelpWindow(opener.window())
    if window.language != kit.language:
        window.read_in(kit)
    if not window.isVisible():
        window.stand_beside(opener.window())
    window.showNormal()
    window.raise_()
    window.activateWindow()
    return window
