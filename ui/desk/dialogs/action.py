"""A dialog of a few fields, which ends in one action."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import pairwise

from PySide6.QtWidgets import (
    QComboBox,
    QFormLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from blokpost.rules.actions import Action
from blokpost.rules.railway.scene import Refusal
from blokpost.text import Text, _, join, tidy
from ui.desk.dialogs.base import CLOSE, Dialog, HostedDialog
from ui.desk.host import Host
from ui.desk.live_post import Desk, explained
from ui.widgets.factory import Pick, Tick, Words, column, row, scrolling, starred
from ui.widgets.keypad import Keypad, as_digits

# Stands first in a list from which nothing may be chosen for him.
CHOOSE = ("", _("choose…"))
# The fields that a rule is about, the likeliest first.
BLAMED = {
    "who": ("pin",),
    "B10": ("destination",),
    "K6": ("seen", "name"),
    "K7": ("line",),
    "N2": ("nr",),
    "P11": ("rail",),
    "T2": ("track",),
    "T3": ("as",),
    "V2": ("as", "with"),
    "V3": ("name",),
}


class FieldsDialog(HostedDialog):
    """Fields, a keypad and one button. After a refusal it keeps what was typed.

    What is probably a slip is queried, and is sent only once he has ticked that it is right.
    """

    def __init__(
        self, host: Host, parent: QWidget, title: Words, confirm: Words, leave: Words = CLOSE
    ) -> None:
        super().__init__(host, parent, title)
        self.form = QFormLayout()
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.form.setVerticalSpacing(8)
        self.fields: dict[str, QLineEdit | QComboBox | Tick | Pick] = {}
        self.keypad = Keypad(self.kit)
        self.confirm = self.kit.button(confirm, self.submit, "main")
        self.confirm.setDefault(True)
        self._labels: dict[str, tuple[QLabel, Words]] = {}
        self._required: list[str] = []
        self._legend = self.kit.label(_("* required"), "faint", wrap=False)
        self.query = self.kit.label(role="badge")
        self.checked = self.kit.tick(_("I have checked it. Go on all the same."))
        self.checked.box.clicked.connect(lambda: self.confirm.setFocus())
        self.buttons = row(self._legend, None, self.kit.button(leave, self.reject), self.confirm)
        self._layout = column(
            self.kit.label(title, "title"),
            self.form,
            self.query,
            self.checked,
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
        for widget in (self.keypad, self._legend, self.query, self.checked):
            widget.hide()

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
        name = self.kit.field_label(starred(label)) if long else self.kit.label(wrap=False)
        name.setText(self.kit.say(label))
        self._labels[key] = name, label
        self.form.addRow(name, widget)
        entry = widget.lineEdit() if isinstance(widget, QComboBox) else widget
        if entry:
            self.keypad.target = self.keypad.target or entry
            self.keypad.show()

    def require(self, *keys: str) -> None:
        """These, and no others, must be filled in while they are in view."""
        self._required = [key for key in self.fields if key in keys]
        for key, (name, words) in self._labels.items():
            name.setText(self.kit.say(starred(words) if key in keys else words))
        marked = (key for key in self._required if key in self._labels)
        self._legend.setVisible(any(not self.fields[key].isHidden() for key in marked))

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
        typed = as_digits(self.value(key))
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
            self._go_to(key)
            return True
        return False

    def _go_to(self, key: str) -> None:
        """What he types next replaces what is there."""
        field = self.fields[key]
        field.setFocus()
        entry = field.lineEdit() if isinstance(field, QComboBox) else field
        if isinstance(entry, QLineEdit):
            entry.selectAll()

    def queries(self) -> list[Text]:
        return []

    def show_queries(self) -> bool:
        """Whether there is one that he has not ticked. Another query takes his tick away."""
        words = self.kit.say(join("\n", self.queries()))
        if words != self.query.text():
            self.kit.tell(self.query, words)
            self.checked.box.setChecked(False)
            self.checked.setVisible(bool(words))
        return bool(words) and not self.checked.box.isChecked()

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
        for one, following in pairwise([*self.stops(), self.checked.box, self.confirm]):
            self.setTabOrder(one, following)

    def present(self) -> None:
        shown = [field for field in self.fields.values() if not field.isHidden()]
        stops = self.stops()
        self.order_tabs()
        super().present()
        focus = self.focusWidget()
        if not (focus and any(stop is focus or stop.isAncestorOf(focus) for stop in stops)):
            (
                shown[0] if shown else self.checked if self.show_queries() else self.confirm
            ).setFocus()

    def submit(self) -> None:
        raise NotImplementedError


class ActionDialog(FieldsDialog, Dialog):
    """Its action goes to the post."""

    def __init__(
        self, desk: Desk, parent: QWidget, title: Words, confirm: Words, leave: Words = CLOSE
    ) -> None:
        super().__init__(desk, parent, title, confirm, leave)
        self.build: Callable[[], Action] = self.action

    def action(self) -> Action:
        raise NotImplementedError

    def refused(self, refusal: Refusal) -> None:
        """Says why, and takes him to the field that it is about."""
        self.complain(explained(refusal))
        shown = [key for key, field in self.fields.items() if not field.isHidden()]
        quoted = {str(value).casefold() for value in refusal.message.values.values()} - {""}
        named = [key for key in shown if self.value(key).casefold() in quoted]
        empty = [key for key in shown if isinstance(self.fields[key], Tick) and not self.value(key)]
        suspects = (
            *["nr"] * (not 1 <= self.number("nr") <= 100 and "nr" in self._required),
            *empty * (refusal.rule == "B6"),
            # A name that is not on the list is wrong before its PIN is.
            *named * (refusal.rule == "who" and not self._is_member(named)),
            *BLAMED.get(refusal.rule, ()),
            *named[::-1],
        )
        for key in [key for key in suspects if key in shown][:1]:
            self._go_to(key)

    def _is_member(self, keys: list[str]) -> bool:
        return all(self.desk.post.state.member(self.value(key)) for key in keys)

    def queries(self) -> list[Text]:
        return self.desk.queries(self.build())

    def submit(self) -> None:
        if self.lacks(*self._required):
            return
        if self.show_queries():
            self.checked.setFocus()
        elif refusal := self.desk.act(self.build()).refusal:
            self.refused(refusal)
        else:
            self.accept()
