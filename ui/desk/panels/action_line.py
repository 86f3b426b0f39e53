"""The line for a train's number or a typed action."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit

from blokpost.text import _
from ui.widgets.factory import Kit

REMEMBERED = 50
Key = Qt.Key


class ActionLine(QLineEdit):
    """Up and Down go through the trains, and with Ctrl through what was typed before."""

    stepped = Signal(int)

    def __init__(self, kit: Kit, perform: Callable[[str], bool]) -> None:
        super().__init__()
        self._perform = perform
        self._history: list[str] = []
        self._back = 0
        self.setAccessibleName(kit.say(_("Action line")))
        self.setPlaceholderText(kit.say(_("Train number")))
        self.returnPressed.connect(self._submit)

    def _submit(self) -> None:
        typed = self.text().strip()
        if typed and self._perform(typed):
            self.clear()
        if "pin=" in typed.lower():
            self.clear()
        elif typed:
            self._history, self._back = [*self._history[-REMEMBERED:], typed], 0
            self.selectAll()

    def event(self, event: QEvent) -> bool:
        # A line edit would keep these, which are the menu's.
        if isinstance(event, QKeyEvent) and event.type() is QEvent.Type.ShortcutOverride:
            undoing = event.key() == Key.Key_Z and not self.text()
            if undoing or event.key() in (Key.Key_D, Key.Key_E):
                return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        step = {Key.Key_Up.value: -1, Key.Key_Down.value: 1}.get(event.key())
        if step and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self._back = min(max(self._back - step, 0), len(self._history))
            self.setText(self._history[-self._back] if self._back else "")
        elif step:
            self.stepped.emit(step)
        elif event.key() == Key.Key_Escape:
            self.clear()
        elif not (event.isAutoRepeat() and event.key() in (Key.Key_Return, Key.Key_Enter)):
            super().keyPressEvent(event)
