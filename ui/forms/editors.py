"""A form's fields as widgets, built from its definition, with each error beside its field."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QGridLayout, QLineEdit, QWidget

from blokpost.orders.fields import Field, Form, Problem, Values, join_rows, split_rows
from blokpost.text import tidy
from ui.widgets.factory import Kit, Tick, Words, column, frame, starred

# Given by the dictation and the register, never typed.
UNTYPED = ("read_back", "number")


class Rows(QWidget):
    """A small table that always has one empty row to spare."""

    edited = Signal()

    def __init__(self, kit: Kit, spec: Field) -> None:
        super().__init__()
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        self.cells: list[list[Editor]] = []
        for x, part in enumerate(spec.columns):
            grid.addWidget(kit.label(part.label, "faint"), 0, x)
        for y in range(1, spec.length + 1):
            self.cells.append([Editor(kit, part, self._edited, bare=True) for part in spec.columns])
            for x, cell in enumerate(self.cells[-1]):
                grid.addWidget(cell.widget, y, x)
        self._trim()

    def _edited(self) -> None:
        self._trim()
        self.edited.emit()

    def _trim(self) -> None:
        used = max(
            (y for y, row in enumerate(self.cells, 1) if any(c.value for c in row)), default=0
        )
        for y, row in enumerate(self.cells):
            for cell in row:
                cell.widget.setHidden(y > used)

    def text(self) -> str:
        return join_rows([cell.value for cell in row] for row in self.cells)

    def setText(self, value: str) -> None:
        table = split_rows(value)
        for y, row in enumerate(self.cells):
            for x, cell in enumerate(row):
                cell.put(table[y][x] if y < len(table) else "")
        self._trim()


class Editor:
    def __init__(
        self,
        kit: Kit,
        spec: Field,
        edited: Callable[[], None],
        bare: bool = False,
        known: Iterable[str] = (),
    ) -> None:
        self.widget: QLineEdit | QComboBox | Tick | Rows
        self._putting, self._kind = False, spec.kind

        def changed() -> None:
            if not self._putting:
                edited()

        if spec.kind == "tick":
            self.widget = kit.tick("" if bare else spec.label)
            self.widget.box.setAccessibleName(kit.say(spec.label))
            self.widget.box.toggled.connect(changed)
        elif spec.kind == "rows":
            self.widget = Rows(kit, spec)
            self.widget.edited.connect(changed)
        elif spec.kind == "choice" or (known := list(known)):
            choices: list[tuple[str, Words]] = (
                [("", "—"), *spec.choices.items()]
                if spec.choices
                else [(name, name) for name in known]
            )
            self.widget = kit.options(spec.label, choices)
            if not spec.choices:
                self.widget.setEditable(True)
                self.widget.setCompleter(None)  # type: ignore[arg-type]
                self.widget.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
                self.widget.setCurrentIndex(-1)
            self.widget.currentTextChanged.connect(changed)
        else:
            self.widget = kit.entry(spec.label)
            self.widget.textChanged.connect(changed)

    @property
    def value(self) -> str:
        widget = self.widget
        if isinstance(widget, Tick):
            return "yes" * widget.box.isChecked()
        if isinstance(widget, QComboBox):
            return tidy(widget.currentText()) if widget.isEditable() else str(widget.currentData())
        return tidy(widget.text())

    def put(self, value: str) -> None:
        value = "/".join(value.split("-")[::-1]) if self._kind == "date" else value
        if value == self.value:
            return
        widget, self._putting = self.widget, True
        if isinstance(widget, Tick):
            widget.box.setChecked(bool(value))
        elif isinstance(widget, QComboBox) and widget.isEditable():
            widget.setEditText(value)
        elif isinstance(widget, QComboBox):
            widget.setCurrentIndex(max(widget.findData(value), 0))
        else:
            widget.setText(value)
        self._putting = False


class Fields(QWidget):
    """`given` is what the signalman entered himself; the rest follows the suggestions."""

    edited = Signal()

    def __init__(
        self,
        kit: Kit,
        form: Form,
        known: dict[str, list[str]],
        only: Callable[[Field], bool] = lambda spec: True,
    ) -> None:
        super().__init__()
        self._kit, self._form = kit, form
        self._layout = QFormLayout(self)
        self._layout.setContentsMargins(0, 0, 6, 0)
        self._layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self._touched: set[str] = set()
        self.editors: dict[str, Editor] = {}
        self.remarks = {}
        self._rows: dict[str, QWidget] = {}
        for key, spec in form.fields.items():
            if key not in UNTYPED and only(spec):
                self.editors[key] = editor = Editor(
                    kit, spec, partial(self._touch, key), known=known.get(key, ())
                )
                self.remarks[key] = remark = kit.label(role="error")
                title = [kit.label(spec.label)] if spec.kind == "rows" else []
                self._rows[key] = holder = frame(column(*title, editor.widget, remark))
                remark.hide()
                if spec.kind in ("tick", "rows"):
                    self._layout.addRow(holder)
                else:
                    name = starred(spec.label) if spec.required else spec.label
                    self._layout.addRow(kit.field_label(name), holder)

    def _touch(self, key: str) -> None:
        self._touched.add(key)
        self.edited.emit()

    def enter(self, values: Values) -> None:
        for key in values.keys() & self.editors.keys():
            self.editors[key].put(values[key])
            self._touched.add(key)

    def given(self) -> Values:
        """What is typed in a field that no longer applies is kept, but does not count."""
        shown: Values = {}
        for key, editor in self.editors.items():
            if self._form.fields[key].applies(shown):
                shown[key] = editor.value
        for key in self.editors:
            self._layout.setRowVisible(self._rows[key], key in shown)
        return {key: value for key, value in shown.items() if key in self._touched}

    def suggest(self, values: Values) -> None:
        for key in self.editors.keys() - self._touched:
            self.editors[key].put(values.get(key, ""))

    def mark(self, problems: list[Problem], everything: bool) -> None:
        """An empty field is not called wrong until he tries to go on."""
        for key, remark in self.remarks.items():
            found = [
                p.message
                for p in problems
                if p.field == key and (everything or self.editors[key].value)
            ]
            self._kit.tell(remark, found[0] if found else None)
