"""Working real windows as a signalman does: keys go to whatever has the focus."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialog, QLabel

from blokpost.rules.railway.entries import Announced, Answered
from tests.support import until
from ui.desk.keyboard import OfferButton
from ui.desk.panels.train_row import TrainRow
from ui.widgets.line_view import LineView


def wait(condition):
    return until(condition, 10, pump=lambda: QTest.qWait(5))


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
        wait(lambda: QApplication.activeWindow() is self.top.window())
        return QApplication.focusWidget()

    def look(self):
        """The screen is drawn before he does anything."""
        self.desk.catch_up()
        self._focus()
        for _pass in range(3):  # a change of layout takes a few turns
            QApplication.processEvents()

    def row(self, train):
        return next(r for r in self.window.trains.rows if r.face and r.face.number == train)

    def press(self, *keys):
        for key in keys:
            self.look()
            self.press_in(self.top, key)

    def press_in(self, window, *keys):
        """By way of the window system, as a real key comes."""
        window = window.window()
        for chord in (QKeySequence(key)[0] for key in keys):
            window.activateWindow()
            wait(lambda: QApplication.activeWindow() is window)
            window.repaint()
            QTest.keyClick(window.windowHandle(), chord.key(), chord.keyboardModifiers())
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
            self.look()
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

    def label(self, key):
        """What stands beside a key on the screen."""
        self.look()
        seen = (
            b for b in self.top.window().findChildren(OfferButton) if b.key == key and b.in_view
        )
        return next((b.accessibleName() for b in seen if b.offer), "")

    def sent(self):
        """His own announcements and answers, as "A 1628 @5"."""
        said = (
            e for e in self.post.ledger.journal.entries() if isinstance(e, Announced | Answered)
        )
        return [f"{e.message.code} {e.message.train} @{e.peer}" for e in said if e.mine]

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
    named = (b for b in buttons if f" · {name} " in f" · {b.accessibleName()} ")
    return next(named, None)


def point_at(view, **wanted):
    """Clicks the topmost piece of the picture that has these values. Returns the menu, if any."""
    QApplication.processEvents()
    pieces = (shape for shape in reversed(view.shapes) if shape.piece)
    shape = next(s for s in pieces if wanted.items() <= s.piece._asdict().items())
    # A track's middle can have a train on it.
    across = shape.box.width() * (0.2 if shape.piece.tracks else 0.5)
    point = QPointF(shape.box.left() + across, shape.box.center().y())
    QTest.mouseClick(view, Qt.MouseButton.LeftButton, pos=point.toPoint())
    return QApplication.activePopupWidget()


def shown(widget):
    labels = (label.text() for label in widget.findChildren(QLabel) if label.isVisible())
    rows = (row.accessibleName() for row in widget.findChildren(TrainRow) if row.isVisible())
    lines = (v.accessibleDescription() for v in widget.findChildren(LineView) if v.isVisible())
    return "\n".join([*labels, *rows, *lines])
