"""A form's fields as widgets, built from its definition, with each error beside its field."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QComboBox, QFrame, QGridLayout, QLabel, QLineEdit, QWidget

from blokpost.orders.fields import Field, Form, Problem, Values, join_rows, split_rows
from blokpost.orders.headings import FIRST_OF_A_PAIR, Heading, grouped
from blokpost.orders.incidents import MOVING, PARTS
from blokpost.text import _, join, tidy
from ui.desk.keyboard import reveal
from ui.forms.grid import WHOLE_LINE, Cell, Grid
from ui.widgets.factory import Kit, Tick, Words, column, frame, row, set_role, starred, unmnemonic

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
                name = join(" · ", [spec.label, str(y), spec.columns[x].label])
                (cell.widget.focusProxy() or cell.widget).setAccessibleName(kit.say(name))
        self.setFocusProxy(self.cells[0][0].widget)
        self._trim()

    def _edited(self) -> None:
        self._trim()
        self.edited.emit()

    def _trim(self) -> None:
        used = max(
            (y for y, row in enumerate(self.cells, 1) if any(c.value for c in row)), default=0
        )
        for y, cells in enumerate(self.cells):
            for cell in cells:
                cell.widget.setHidden(y > used)

    def text(self) -> str:
        return join_rows([cell.value for cell in row] for row in self.cells)

    def setText(self, value: str) -> None:
        table = split_rows(value)
        for y, cells in enumerate(self.cells):
            for x, cell in enumerate(cells):
                cell.put(table[y][x] if y < len(table) else "")
        self._trim()


class PartTick(QWidget):
    """A rubric with the columns A, B and C. It is for the whole train, unless he names a part."""

    edited = Signal()

    def __init__(self, kit: Kit, spec: Field) -> None:
        super().__init__()
        self.tick = kit.tick(spec.label)
        self.part = kit.options(join(" · ", [spec.label, _("Which part")]), PARTS.items())
        self.setFocusProxy(self.tick)
        indented = row(self.part, None)
        indented.setContentsMargins(2 * self.fontMetrics().height(), 0, 0, 0)
        self.part.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.setLayout(column(self.tick, indented))
        self.part.hide()
        self.tick.box.toggled.connect(self.part.setVisible)
        self.tick.box.toggled.connect(lambda: self.edited.emit())
        self.part.currentIndexChanged.connect(lambda: self.edited.emit())

    def text(self) -> str:
        return str(self.part.currentData()) * self.tick.box.isChecked()

    def setText(self, value: str) -> None:
        self.part.setCurrentIndex(max(self.part.findData(value.upper()), 0))
        self.tick.box.setChecked(value.upper() in PARTS)


class Editor:
    def __init__(
        self,
        kit: Kit,
        spec: Field,
        edited: Callable[[], None],
        bare: bool = False,
        known: Iterable[str] = (),
    ) -> None:
        self.widget: QLineEdit | QComboBox | Tick | Rows | PartTick
        self._putting, self._kind = False, spec.kind

        def changed() -> None:
            if not self._putting:
                edited()

        if spec.kind == "tick":
            self.widget = kit.tick("" if bare else spec.label)
            self.widget.box.setAccessibleName(kit.say(spec.label))
            self.widget.box.toggled.connect(changed)
        elif spec.kind == "rows" or spec.choices is PARTS:
            self.widget = Rows(kit, spec) if spec.columns else PartTick(kit, spec)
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


class Group:
    """The fields under one heading. One that can be folded away never is while it is filled."""

    def __init__(self, kit: Kit, heading: Heading, keys: list[str], changed: Callable[[], None]):
        self.heading, self.keys, self._changed = heading, keys, changed
        self.is_open = heading.natures is None
        # Whether he has opened or closed it himself.
        self._wanted: bool | None = None
        self._words = kit.say(heading.title or "")
        self.fold = None if self.is_open else kit.button(self._words, self._toggle, "low")
        rule = QFrame(frameShape=QFrame.Shape.HLine, frameShadow=QFrame.Shadow.Sunken)
        name = self.fold or kit.label(self._words, "heading", wrap=False)
        self.title = frame(row(name, rule, stretch=1))

    def _toggle(self) -> None:
        self._wanted = not self.is_open
        self._changed()

    def follow(self, values: Values) -> None:
        if any(values.get(key) for key in self.keys):
            self._wanted = True
        self.is_open = self.heading.goes_with(values) if self._wanted is None else self._wanted
        self.title.setVisible(bool(self._words and values.keys() & self.keys))
        if self.fold:
            self.fold.setText(unmnemonic(f"{'▾' if self.is_open else '▸'} {self._words}"))


class Fields(Grid):
    """`given` is what the signalman entered himself; the rest follows the suggestions."""

    edited = Signal()

    def __init__(
        self,
        kit: Kit,
        form: Form,
        known: dict[str, list[str]],
        only: Callable[[Field], bool] = lambda spec: True,
        where: QComboBox | None = None,
    ) -> None:
        """`where` is no field of the form. It stands first under the train's heading."""
        super().__init__()
        self._kit, self._form = kit, form
        self._touched: set[str] = set()
        self.editors: dict[str, Editor] = {}
        self.remarks: dict[str, QLabel] = {}
        self.groups: list[Group] = []
        self._holders: dict[str, QWidget] = {}
        for heading, specs in grouped(form):
            specs = [spec for spec in specs if spec.key not in UNTYPED and only(spec)]
            group = Group(kit, heading, [spec.key for spec in specs], self._show)
            self.groups.append(group)
            self.add(Cell(group.title, heading=not group.fold))
            if where and "train" in group.keys:
                holder = _stacked(kit.label(_("Where")), where)
                places = map(where.itemText, range(where.count()))
                self.add(Cell(holder, max(self._width(words, 3) for words in places)))
            for spec in specs:
                self._add_field(spec, known.get(spec.key, []))
        for box in self.findChildren(QComboBox):
            set_role(box, "low")

    def _add_field(self, spec: Field, known: list[str]) -> None:
        kit, key = self._kit, spec.key
        editor = self.editors[key] = Editor(kit, spec, partial(self._touch, key), known=known)
        remark = self.remarks[key] = kit.label(role="error")
        bare = isinstance(editor.widget, Tick | PartTick)
        name = kit.say(starred(spec.label) if spec.required else spec.label)
        label = [] if bare else [kit.label(name)]
        holder = self._holders[key] = _stacked(*label, editor.widget, remark)
        remark.hide()
        if spec.choices is PARTS:  # all as wide, so that they stand in columns
            width = max(
                self._width(kit.say(self._form.fields[k].label), 4.5)
                for k in MOVING
                if k in self.groups[-1].keys
            )
        elif bare or spec.columns:
            width = self._width(name, 4.5) if bare else WHOLE_LINE
        else:
            usual = spec.length if spec.length > 60 else min(max(spec.length * 2 // 3, 5), 20)
            typed = "0" * (10 if known or spec.kind == "date" else usual)
            contents = [kit.say(words) for words in spec.choices.values()] or [typed, *known]
            width = max(self._width(name, 0.5), *(self._width(words, 3) for words in contents))
        detail = bool(spec.when) and spec.when[0] != "stage"
        self.add(Cell(holder, width, detail, bare, with_next=key in FIRST_OF_A_PAIR))

    def _width(self, words: str, spare_digits: float) -> int:
        measure = self.fontMetrics().horizontalAdvance
        return round(measure(words) + spare_digits * measure("0"))

    def _touch(self, key: str) -> None:
        self._touched.add(key)
        self.edited.emit()

    def enter(self, values: Values) -> None:
        for key in values.keys() & self.editors.keys():
            self.editors[key].put(values[key])
            self._touched.add(key)

    def _applying(self) -> Values:
        """What is typed in a field that no longer applies is kept, but does not count."""
        values: Values = {}
        for key, spec in self._form.fields.items():
            if key in self.editors and spec.applies(values):
                values[key] = self.editors[key].value
        return values

    def given(self) -> Values:
        return {key: value for key, value in self._applying().items() if key in self._touched}

    def suggest(self, values: Values) -> None:
        for key in self.editors.keys() - self._touched:
            self.editors[key].put(values.get(key, ""))
        self._show()

    def _show(self) -> None:
        values = self._applying()
        for group in self.groups:
            group.follow(values)
            for key in group.keys:
                self._holders[key].setVisible(group.is_open and key in values)
        self.arrange()

    def first_to_fill(self, problems: list[Problem]) -> QWidget | None:
        """The first field that is wanting, or else the first that is empty, or else the first."""
        wanting = {problem.field for problem in problems}
        usable = {
            key: editor
            for key, editor in self.editors.items()
            if editor.widget.isEnabled() and editor.widget.isVisibleTo(self)
        }
        faulty = (editor for key, editor in usable.items() if key in wanting)
        empty = (editor for editor in usable.values() if not editor.value)
        return next((editor.widget for editor in (*faulty, *empty, *usable.values())), None)

    def mark(self, problems: list[Problem], everything: bool) -> None:
        """An empty field is not called wrong until he tries to go on."""
        for key, remark in self.remarks.items():
            found = [
                p.message
                for p in problems
                if p.field == key and (everything or self.editors[key].value)
            ]
            is_new = found and remark.isHidden()
            self._kit.tell(remark, found[0] if found else None)
            if is_new and self.editors[key].widget.hasFocus():
                QTimer.singleShot(0, remark, partial(reveal, remark))


def _stacked(*widgets: QWidget) -> QWidget:
    layout = column(*widgets)
    layout.setSpacing(2)
    return frame(layout)
