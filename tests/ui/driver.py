"""Working real windows as a signalman does: keys go to whatever has the focus."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialog, QLabel

from tests.support import until


def wait(condition):
    return until(condition, pump=lambda: QTest.qWait(5))


class Signalman:
    def __init__(self, workplace):
        self.workplace, self.desk, self.post = workplace, workplace.desk, workplace.desk.post
        self.keystrokes = 0

    @property
    def window(self):
        return self.workplace.window

    @property
    def top(self):
        """The dialog that he opened last, or else the window."""
        return [self.window, *(d for d in self.window.findChildren(QDialog) if d.isVisible())][-1]

    def _focus(self):
        self.top.activateWindow()
        wait(lambda: QApplication.activeWindow() is self.top)
        return QApplication.focusWidget()

    def press(self, *keys):
        for key in keys:
            chord = QKeySequence(key)[0]
            QTest.keyClick(self._focus(), chord.key(), chord.keyboardModifiers())
            QTest.qWait(1)
            self.keystrokes += 1

    def type(self, text):
        QTest.keyClicks(self._focus(), text)

    def enter(self, text):
        self.type(text)
        self.press("Return")

    def tab_to(self, widget):
        for _press in range(120):
            if self._focus() is widget or widget.isAncestorOf(self._focus()):
                return
            self.press("Tab")
        raise AssertionError("Tab never reaches it")

    def click(self, *names):
        for name in names:
            QTest.mouseClick(
                wait(lambda name=name: button(self.top, name)), Qt.MouseButton.LeftButton
            )
            QTest.qWait(1)

    def menu(self, words):
        next(item for item in self.window.findChildren(QAction) if item.text() == words).trigger()
        QTest.qWait(1)

    def choose(self, key, words):
        """The first item of the dialog's list that has these words."""
        box = self.top.fields[key]
        assert box.isVisible()
        nth = box.findText(words, Qt.MatchFlag.MatchContains)
        assert nth >= 0, [box.itemText(n) for n in range(box.count())]
        box.setCurrentIndex(nth)

    def fill(self, key, text):
        self.tab_to(self.top.fields[key])
        self.type(text)

    def holds(self):
        return sorted((hold.kind.value, hold.rail) for hold in self.post.scene().holds)

    def reads(self, words):
        wait(lambda: words in shown(self.top))

    def has(self, code, answer=None):
        """Waits until that is the book's latest line."""
        wait(
            lambda: (
                [(x.announcement, x.answer) for x in self.post.books.all()][-1] == (code, answer)
            )
        )
        QTest.qWait(1)


def button(widget, name):
    buttons = (b for b in widget.findChildren(QAbstractButton) if b.isVisible())
    return next((b for b in buttons if f"{b.accessibleName()} ".startswith(f"{name} ")), None)


def shown(widget):
    return "\n".join(label.text() for label in widget.findChildren(QLabel) if label.isVisible())
