"""Describing a line in three tables. What is wrong is said by the line file's own checks."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QTabWidget, QWidget

from blokpost.errors import FileError
from blokpost.files import parse_toml
from blokpost.line import editing
from blokpost.line.model import Line
from blokpost.line.reading import parse_line
from blokpost.orders.fields import Field, choice, text, tick
from blokpost.text import Text, _
from ui.forms.editors import Editor
from ui.setup.drawing import LineDrawing
from ui.widgets.factory import Kit, column, row, scrolling

KINDS = {
    "block": _("block post"),
    "intermediate": _("intermediate post"),
    "siding": _("siding"),
    "bridge": _("bridge"),
    "movement": _("movement official"),
    "cabin": _("cabin"),
}
COLUMNS = {
    "post": (
        text("id", _("Id"), 0),
        text("name", _("Name"), 0),
        choice("kind", _("Kind"), KINDS),
        tick("paper", _("Paper book")),
        text("between", _("Between (two ids)"), 0).only("kind", "siding", "bridge"),
        text("serves", _("Serves (id)"), 0).only("kind", "movement", "cabin"),
        choice("book", _("Book"), {"D": _("D (odd)"), "E": _("E (even)")}).only("kind", "cabin"),
    ),
    "section": (
        text("from", _("From (id)"), 0),
        text("to", _("To (id)"), 0),
        choice("tracks", _("Tracks"), {"1": _("single track"), "2": _("double track")}),
        text("minutes", _("Running time (min)"), 0),
        tick("wrong_line_signals", _("Wrong-line signals")).only("tracks", "2"),
    ),
    "signal": (
        text("id", _("Signal"), 0),
        text("post", _("Of post (id)"), 0),
        text("towards", _("Block signal towards"), 0),
        text("after", _("Or entry signal from"), 0),
        text("slot", _("Slot from"), 0),
        text("worked_by", _("Worked by cabin"), 0),
        text("distant_worked_by", _("Distant worked by"), 0),
        tick("permissive", _("Permissive")),
    ),
}
TITLES = {"post": _("Posts"), "section": _("Sections"), "signal": _("Signals")}
NEW_LINE = """
name = ""
post = [{ id = "1", name = "Blok 1" }, { id = "2", name = "Blok 2" }]
section = [{ from = "1", to = "2", tracks = 1, minutes = 5 }]
"""


class Records(QWidget):
    """One table. What it has no column for, such as a key, stays with its row."""

    def __init__(
        self,
        kit: Kit,
        columns: tuple[Field, ...],
        records: list[dict[str, Any]],
        edited: Callable[[], None],
    ) -> None:
        super().__init__()
        self._kit, self._columns, self._edited = kit, columns, edited
        self._grid = QGridLayout()
        self.rows: list[tuple[dict[str, Any], dict[str, Editor]]] = []
        self.more = kit.button(_("Add a row"), self._add_empty)
        self.setLayout(column(self._grid, row(self.more, None), None, margin=6))
        for x, spec in enumerate(columns):
            self._grid.addWidget(kit.label(spec.label, "faint"), 0, x)
            self._grid.setColumnStretch(
                x, 0 if spec.kind == "tick" else 3 if spec.key in ("name", "kind") else 2
            )
        for record in records:
            self._add({key.lower(): value for key, value in record.items()})

    def _add_empty(self) -> None:
        self._add({})
        next(iter(self.rows[-1][1].values())).widget.setFocus()

    def _add(self, record: dict[str, Any]) -> None:
        editors, y = {}, self._grid.rowCount()
        for x, spec in enumerate(self._columns):
            editors[spec.key] = editor = Editor(self._kit, spec, self._edited, bare=True)
            value = record.get(spec.key, "block" if spec.key == "kind" else "")
            value = " ".join(map(str, value)) if isinstance(value, list) else str(value)
            if spec.kind == "choice":
                value = next((key for key in spec.choices if key.lower() == value.lower()), "")
            editor.put("yes" * (value.lower() == "true") if spec.kind == "tick" else value)
            self._grid.addWidget(editor.widget, y, x)
        self.rows.append((record, editors))
        remove = self._kit.button("✕", partial(self._remove, y, editors))
        remove.setAccessibleName(self._kit.say(_("Remove this row")))
        self._grid.addWidget(remove, y, len(self._columns))

    def _remove(self, y: int, editors: dict[str, Editor]) -> None:
        self.rows = [pair for pair in self.rows if pair[1] is not editors]
        for x in range(len(self._columns) + 1):
            if (item := self._grid.itemAtPosition(y, x)) and (widget := item.widget()):
                widget.hide()
        self._edited()

    def records(self) -> list[dict[str, Any]]:
        found = []
        for record, editors in self.rows:
            values = {key: editor.value for key, editor in editors.items()}
            for spec in self._columns:
                editors[spec.key].widget.setEnabled(spec.applies(values))
            typed = {
                s.key: _typed(s, values[s.key]) if s.applies(values) else "" for s in self._columns
            }
            if any(value for key, value in values.items() if key != "kind"):
                found.append(record | typed)
        return found


def _typed(spec: Field, value: str) -> Any:
    if spec.kind == "tick":
        return bool(value) or ""
    if spec.key == "between":
        return value.replace(",", " ").split()
    return (
        int(value)
        if spec.key in ("tracks", "minutes")
        and value.isascii()
        and value.isdigit()
        and len(value) < 9
        else value
    )


class LineEditor(QWidget):
    # The line is sound, or no longer so.
    checked = Signal(bool)

    def __init__(self, kit: Kit, source: str = NEW_LINE) -> None:
        super().__init__()
        self._kit = kit
        self._data = {key.lower(): value for key, value in parse_toml(source, "").items()}
        self.name = kit.entry(_("Name of the line"), str(self._data.get("name", "")))
        self.number = kit.entry(_("Line no."), str(self._data.get("line", "")))
        self.tables = {
            key: Records(kit, columns, self._data.get(key, []), self.check)
            for key, columns in COLUMNS.items()
        }
        self.tabs = QTabWidget()
        for key, table in self.tables.items():
            self.tabs.addTab(scrolling(column(table)), kit.say(TITLES[key]))
        self.drawing, self.fault = (
            LineDrawing(kit.say(_("Drawing of the line"))),
            kit.label(role="refusal"),
        )
        top = row(
            kit.label(_("Name of the line"), wrap=False),
            self.name,
            kit.label(_("Line no."), wrap=False),
            self.number,
            stretch=1,
        )
        self.setLayout(column(top, self.drawing, self.tabs, self.fault, stretch=2))
        self.name.textChanged.connect(self.check)
        self.number.textChanged.connect(self.check)
        self.line: Line | None = None

    def text(self, name: str = "") -> str:
        tables = {key: table.records() for key, table in self.tables.items()}
        return editing.dumps(
            self._data | {"name": name or self.name.text(), "line": self.number.text()} | tables
        )

    def check(self) -> None:
        fault: Text | None = None
        try:
            self.drawing.draw(parse_line(self.text("?")))
            self.line = parse_line(self.text())
        except FileError as error:
            self.line, fault = (
                None,
                error.cause if self.name.text().strip() else _("Give the line a name."),
            )
        self._kit.tell(self.fault, fault)
        self.checked.emit(self.line is not None)
