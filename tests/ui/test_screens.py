import re

from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QCalendarWidget,
    QComboBox,
    QLabel,
    QLineEdit,
    QMainWindow,
    QTableView,
    QToolButton,
    QWidget,
)

from tests.ui.tour import screens

SYNTAX = re.compile(r"\w=|@\w|\[\[|\(F\d+\)\.|\b(agree|assist|all-clear|open-track|close-track)\b")
CONTROLS = (QAbstractButton, QAbstractSpinBox, QComboBox, QLineEdit, QTableView)


def test_every_screen_fits_a_small_laptop_and_names_its_controls():
    seen, unnamed, too_large, clipped, syntax = [], [], [], [], []
    # French has the longest words.
    for name, screen in screens("fr"):
        seen.append(name)
        if isinstance(screen, QMainWindow):
            screen.resize(1004, 550), QTest.qWait(20)
        least = screen.minimumSizeHint()
        too_large += [name] * (least.width() > 1004 or least.height() > 550)
        for label in screen.findChildren(QLabel):
            if label.isVisible() and label.heightForWidth(label.width()) > label.height() + 1:
                clipped.append((name, label.text()))
            syntax += [(name, label.text())] * bool(SYNTAX.search(label.text()))
        for widget in screen.findChildren(QWidget):
            # Qt names the parts of its own controls.
            part = isinstance(widget, QToolButton) or isinstance(
                widget.parent(), (*CONTROLS, QCalendarWidget)
            )
            if isinstance(widget, CONTROLS) and widget.isVisible() and not part:
                unnamed += [(name, repr(widget))] * (not widget.accessibleName())
    assert (unnamed, too_large, clipped, syntax) == ([], [], [], [])
    assert len(seen) > 40
