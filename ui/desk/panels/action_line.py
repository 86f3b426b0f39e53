"""The line for typed actions, with the last message above it and the links below."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from blokpost.text import Text, _, join
from blokpost.views import status
from ui.desk.live_post import Desk, View
from ui.widgets.factory import column, row, set_role

REMEMBERED = 50
SIGNS = {"up": "●", "down": "✕", "paper": "☎"}


class Typed(QLineEdit):
    """Up and Down go through what was typed before; Escape empties the line."""

    def __init__(self) -> None:
        super().__init__()
        self.history: list[str] = []
        self.back = 0

    def event(self, event: QEvent) -> bool:
        # On Linux a line edit would keep Ctrl+D and Ctrl+E, which are the menu's.
        menus = isinstance(event, QKeyEvent) and event.key() in (Qt.Key.Key_D, Qt.Key.Key_E)
        if menus and event.type() == QEvent.Type.ShortcutOverride:
            return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        step = {Qt.Key.Key_Up.value: 1, Qt.Key.Key_Down.value: -1}.get(event.key())
        if step:
            self.back = min(max(self.back + step, 0), len(self.history))
            self.setText(self.history[-self.back] if self.back else "")
        elif event.key() == Qt.Key.Key_Escape:
            self.clear()
        elif not (event.isAutoRepeat() and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)):
            super().keyPressEvent(event)


class ActionLine(QWidget):
    def __init__(self, desk: Desk, perform: Callable[[str], bool]) -> None:
        super().__init__()
        self._desk, self._perform, kit = desk, perform, desk.kit
        self.message = kit.label(role="message")
        self.message.setAccessibleDescription(kit.say(_("Last message")))
        self.links, self.broken = kit.label(role="faint"), kit.label(role="error")
        self.entry = Typed()
        self.entry.setProperty("role", "action")
        self.entry.setAccessibleName(kit.say(_("Action line")))
        hint = _("Type an action, such as {example}", example=_example(desk))
        self.entry.setPlaceholderText(kit.say(hint))
        self.entry.returnPressed.connect(self._submit)
        self.setLayout(
            column(
                self.message,
                row(self.entry, kit.button(_("Do it"), self._submit)),
                row(self.broken, self.links),
            )
        )
        desk.told.connect(self._tell)
        desk.changed.connect(self._show)

    def _submit(self) -> None:
        typed = self.entry.text().strip()
        if typed and self._perform(typed):
            self.entry.clear()
        if "pin=" in typed.lower():
            self.entry.clear()
        elif typed:
            self.entry.history = [*self.entry.history[-REMEMBERED:], typed]
            self.entry.back = 0
            self.entry.selectAll()

    def _tell(self, text: Text, refused: bool) -> None:
        self.message.setText(self._desk.kit.say(text))
        set_role(self.message, "refusal" if refused else "message")

    def _show(self, view: View) -> None:
        links = status.links(self._desk.post)
        for label, down in ((self.broken, True), (self.links, False)):
            words = (_link(view, link) for link in links if (link.state == "down") == down)
            self._desk.kit.tell(label, join("      ", words))


def _link(view: View, link: status.LinkState) -> Text:
    words = _("{label}: {value}", label=view.scene.name(link.peer), value=link.text)
    return join(" ", [SIGNS[link.state], words])


def _example(desk: Desk) -> str:
    scene = desk.post.scene()
    verb = {"siding": "Aa 7215", "bridge": "Aa", "movement": "Slz 1628", "cabin": "Sgz 1628"}
    return f"{verb.get(scene.me.kind, 'A 1628')} @{(scene.neighbours or scene.partners)[-1]}"
