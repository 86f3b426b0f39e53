"""Digits and letters on the screen."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QDialog,
    QGridLayout,
    QLineEdit,
    QWidget,
)

from blokpost.text import _
from ui.widgets.factory import Kit, column

DIGITS = ("1234567890",)
LETTERS = ("AZERTYUIOP", "QSDFGHJKLM", "WXCVBN-./ ")


def as_digits(typed: str) -> str:
    """A Belgian keyboard gives other signs for the digits without Shift; a French one _ for 8."""
    return typed.translate(str.maketrans("&é\"'(§è!çà_", "12345678908"))


def _dialog_of(widget: QWidget) -> QWidget:
    """A dialog can stand inside the desk's window, which has fields of its own."""
    while not isinstance(widget, QDialog) and (parent := widget.parentWidget()):
        widget = parent
    return widget


class Keypad(QWidget):
    """Types into the field that was last used, for a mouse or a finger."""

    resized = Signal()

    def __init__(self, kit: Kit, low: bool = False) -> None:
        super().__init__()
        self._low = low
        self.target: QLineEdit | None = None
        letters = QWidget()
        letters.setLayout(self._grid(kit, LETTERS))
        digits = self._grid(kit, DIGITS)
        delete = self._key(kit, "⌫", partial(self._type, ""))
        more = self._key(kit, "ABC", lambda: letters.setVisible(letters.isHidden()))
        for nth, (button, name) in enumerate(((delete, _("Delete")), (more, _("Letters"))), 10):
            digits.addWidget(button, 0, nth)
            button.setAccessibleName(kit.say(name))
        self.setLayout(column(digits, letters))
        letters.hide()
        app = QApplication.instance()
        assert isinstance(app, QApplication)
        app.focusChanged.connect(self._follow)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.resized.emit()

    def _follow(self, old: QWidget | None, new: QWidget | None) -> None:
        entry = new.lineEdit() if isinstance(new, QComboBox) else new
        if isinstance(entry, QLineEdit) and _dialog_of(entry) is _dialog_of(self):
            self.target = entry

    def _key(self, kit: Kit, words: str, slot: Callable[[], object]) -> QWidget:
        button = kit.button(words, slot, "low" if self._low else "key")
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        return button

    def _grid(self, kit: Kit, rows: Iterable[str]) -> QGridLayout:
        grid = QGridLayout()
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        for y, keys in enumerate(rows):
            for x, key in enumerate(keys):
                grid.addWidget(
                    self._key(kit, key.replace(" ", "␣"), partial(self._type, key)), y, x
                )
        return grid

    def _type(self, key: str) -> None:
        if self.target and key:
            self.target.insert(key)
        elif self.target:
            self.target.backspace()
