"""What the dialogs share: a frame, and a form that ends in one action."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QDialog,
    QFormLayout,
    QGridLayout,
    QLayout,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from blokpost.rules.state.actions import Action
from blokpost.text import Text, _, tidy
from ui.desk.live_post import Desk, explained
from ui.desk.panels.questions import shortcut
from ui.widgets.factory import Kit, Pick, Tick, Words, column, row, scrolling

DIGITS = ("1234567890",)
LETTERS = ("AZERTYUIOP", "QSDFGHJKLM", "WXCVBN-./ ")
# Stands first in a list from which nothing may be chosen for him.
CHOOSE = ("", _("choose…"))
CLOSE = _("Close")


def fit_screen(window: QWidget, characters: int, lines: int) -> None:
    """A size in the text's own measure, but never larger than the screen."""
    metrics, room = window.fontMetrics(), window.screen().availableGeometry()
    width = min(characters * metrics.horizontalAdvance("0"), room.width() - 20)
    window.resize(width, min(lines * metrics.height(), room.height() - 50))


class Dialog(QDialog):
    def __init__(self, desk: Desk, parent: QWidget, title: Words) -> None:
        super().__init__(parent)
        self.desk, self.kit = desk, desk.kit
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(f"{self.kit.say(title)} — {desk.post.line.name_of(desk.post.id)}")
        self.error = self.kit.label(role="refusal")
        self.error.hide()
        shortcut(self, "F12", desk.emergency_wanted.emit)

    def complain(self, text: Text | None) -> None:
        self.kit.tell(self.error, text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # An Enter that is still held from the step before confirms nothing.
        if not event.isAutoRepeat():
            super().keyPressEvent(event)

    def make_room(self) -> None:
        """A window does not grow by itself for a label that wraps."""
        needed = self.heightForWidth(self.width())
        if self.isVisible() and needed > self.height():
            self.resize(self.width(), needed)

    def present(self) -> None:
        self.show()
        self.make_room()
        self.raise_()
        self.activateWindow()


class Keypad(QWidget):
    """Types into the field that was last used, for a mouse or a finger."""

    def __init__(self, kit: Kit) -> None:
        super().__init__()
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

    def _follow(self, old: QWidget | None, new: QWidget | None) -> None:
        entry = new.lineEdit() if isinstance(new, QComboBox) else new
        if isinstance(entry, QLineEdit) and entry.window() is self.window():
            self.target = entry

    def _key(self, kit: Kit, words: str, slot: Callable[[], object]) -> QWidget:
        button = kit.button(words, slot, "key")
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


class ActionDialog(Dialog):
    """Fields, a keypad and one button. After a refusal it keeps what was typed."""

    def __init__(
        self, desk: Desk, parent: QWidget, title: Words, confirm: Words, leave: Words = CLOSE
    ) -> None:
        super().__init__(desk, parent, title)
        self.form = QFormLayout()
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.form.setVerticalSpacing(8)
        self.fields: dict[str, QLineEdit | QComboBox | Tick | Pick] = {}
        self.build: Callable[[], Action] = self.action
        self.keypad = Keypad(self.kit)
        self.confirm = self.kit.button(confirm, self.submit, "main")
        self.confirm.setDefault(True)
        self.buttons = row(None, self.kit.button(leave, self.reject), self.confirm)
        self._layout = column(
            self.kit.label(title, "title"),
            self.form,
            self.keypad,
            self.error,
            self.buttons,
            margin=14,
        )
        self._layout.setSpacing(10)
        # The dialog follows its content, so that a refusal never squeezes the fields.
        self._layout.addStrut(self.fontMetrics().horizontalAdvance("0") * 58)
        self._layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.setLayout(self._layout)
        self.keypad.hide()

    def action(self) -> Action:
        raise NotImplementedError

    def set_beside(self, left: QVBoxLayout, below: QWidget) -> None:
        """For a long dialog: two columns that scroll, with the fields on the right."""
        self._layout.removeItem(self.form)
        self.form.setParent(None)
        sides = (left, column(self.form))
        for side in sides:
            side.addStretch()
            side.setSpacing(10)
            side.setContentsMargins(0, 0, 10, 0)
        both = row(*map(scrolling, sides))
        both.setStretch(0, 4)
        both.setStretch(1, 5)
        self._layout.insertLayout(1, both, 1)
        self._layout.insertWidget(2, below)
        self._layout.setSizeConstraint(QLayout.SizeConstraint.SetDefaultConstraint)

    def _add(self, key: str, label: Words, widget: QLineEdit | QComboBox) -> None:
        self.fields[key] = widget
        long = len(self.kit.say(label)) > 28
        self.form.addRow(
            self.kit.field_label(label) if long else self.kit.label(label, wrap=False), widget
        )
        entry = widget.lineEdit() if isinstance(widget, QComboBox) else widget
        if entry:
            self.keypad.target = self.keypad.target or entry
            self.keypad.show()

    def fit_keypad(self) -> None:
        """After fields have come or gone: it types into one that is in view, or goes too."""
        shown = (field for field in self.fields.values() if not field.isHidden())
        entries = (field.lineEdit() if isinstance(field, QComboBox) else field for field in shown)
        typed = [entry for entry in entries if isinstance(entry, QLineEdit)]
        if self.keypad.target not in typed:
            self.keypad.target = next(iter(typed), None)
        self.keypad.setVisible(bool(typed))

    def entry(self, key: str, label: Words, text: str = "", secret: bool = False) -> QLineEdit:
        entry = self.kit.entry(label, text)
        if secret:
            entry.setEchoMode(QLineEdit.EchoMode.Password)
        self._add(key, label, entry)
        return entry

    def options(
        self, key: str, label: Words, choices: Iterable[tuple[str, Words]], chosen: str = ""
    ) -> QComboBox:
        box = self.kit.options(label, choices, chosen)
        self._add(key, label, box)
        return box

    def suggestions(
        self, key: str, label: Words, known: Iterable[str], text: str = ""
    ) -> QComboBox:
        """Free text, with a list to pick from."""
        box = self.kit.options(label, ((name, name) for name in known))
        box.setEditable(True)
        box.setCompleter(None)  # type: ignore[arg-type]
        box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        box.setCurrentIndex(-1)
        box.setEditText(text)
        self._add(key, label, box)
        return box

    def tick(self, key: str, words: Words) -> Tick:
        self.fields[key] = tick = self.kit.tick(words)
        self.form.addRow(tick)
        return tick

    def pick(self, key: str, question: Words) -> Pick:
        self.fields[key] = pick = Pick(self.kit, question)
        self.form.addRow(pick)
        return pick

    def value(self, key: str) -> str:
        field = self.fields.get(key)
        if field is None or field.isHidden():
            return ""
        if isinstance(field, Tick):
            return "yes" * field.box.isChecked()
        if isinstance(field, Pick):
            return field.value
        if isinstance(field, QLineEdit):
            return tidy(field.text())
        return tidy(field.currentText()) if field.isEditable() else str(field.currentData() or "")

    def number(self, key: str) -> int:
        """0 if it is none, which the action's own check then explains."""
        typed = self.value(key)
        return int(typed) if typed.isascii() and typed.isdigit() and len(typed) < 4 else 0

    def values(self, *keys: str) -> dict[str, str]:
        return {key: value for key in keys if (value := self.value(key))}

    def unchosen(self, *keys: str) -> list[str]:
        """Those of these fields that are in view and empty."""
        return [key for key in keys if not self.fields[key].isHidden() and not self.value(key)]

    def lacks(self, *keys: str) -> bool:
        """Whether one of these is still empty. He is told so, and taken to it."""
        for key in self.unchosen(*keys):
            field = self.fields[key]
            named = field.box if isinstance(field, Tick) else field
            self.complain(_("Still missing: {field}", field=named.accessibleName()))
            field.setFocus()
            return True
        return False

    def on_change(self, slot: Callable[[], None]) -> None:
        for field in self.fields.values():
            if isinstance(field, Tick):
                field.box.toggled.connect(slot)
            elif isinstance(field, Pick):
                field.changed.connect(slot)
            else:
                (
                    field.textChanged if isinstance(field, QLineEdit) else field.currentTextChanged
                ).connect(slot)

    def stops(self) -> list[QWidget]:
        """What Tab visits before the button, in order."""
        return [field.box if isinstance(field, Tick) else field for field in self.fields.values()]

    def order_tabs(self) -> None:
        for one, following in pairwise([*self.stops(), self.confirm]):
            self.setTabOrder(one, following)

    def present(self) -> None:
        shown = [field for field in self.fields.values() if not field.isHidden()]
        stops = self.stops()
        self.order_tabs()
        super().present()
        focus = self.focusWidget()
        if not (focus and any(stop is focus or stop.isAncestorOf(focus) for stop in stops)):
            (shown[0] if shown else self.confirm).setFocus()

    def submit(self) -> None:
        outcome = self.desk.act(self.build())
        if outcome.refusal:
            self.complain(explained(outcome.refusal))
        else:
            self.accept()
