"""Describing a line: its stations are typed in order, and the rest is set from the drawing."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from blokpost.line.model import PostKind
from blokpost.line.sketch import Part, Sketch
from blokpost.text import Text, _, tidy
from ui.setup.drawing import LineDrawing
from ui.setup.parts import PartPanel
from ui.widgets.factory import Kit, column, frame, row, scrolling

HINT = _(
    "Type the stations in their order along the line, each with Enter. Then click a station or a "
    "section in the drawing for its tracks, running time, sidings, branches and signals."
)
ABREAST = 3


class LineEditor(QWidget):
    # The line is sound, or no longer so.
    checked = Signal(bool)

    def __init__(self, kit: Kit, sketch: Sketch, note: Text | None = None) -> None:
        """A line that was proposed from a file comes with a note on what to check."""
        super().__init__()
        self._kit, self.sketch, self._note = kit, sketch, note
        self.panel: PartPanel | None = None
        self.name = kit.entry(_("Name of the line"), str(sketch.top.get("name", "")))
        self.number = kit.entry(_("Line no."), str(sketch.top.get("line", "")))
        self.number.setMaximumWidth(8 * self.fontMetrics().horizontalAdvance("0"))
        self.station = kit.entry(_("Next station"))
        self.watched = kit.tick(_("A chief's desk watches the line"))
        self.watched.box.setChecked(bool(self._watch()))
        # The drawing's parts, for the keyboard.
        self.part = kit.options(_("Station or section"), ())
        self.part.setMinimumContentsLength(26)
        self.drawing = LineDrawing(kit.say(_("Drawing of the line")))
        self._area, self.fault = scrolling(column()), kit.label(role="refusal")

        def named(widget: QWidget) -> list[QWidget]:
            return [kit.label(widget.accessibleName(), wrap=False), widget]

        self.setLayout(
            column(
                row(*named(self.name), *named(self.number), self.watched, stretch=1),
                row(
                    *named(self.station), kit.button(_("Add"), self.add_typed), self.part, stretch=1
                ),
                self.drawing,
                self._area,
                self.fault,
                stretch=3,
            )
        )
        self.name.textChanged.connect(self.check)
        self.number.textChanged.connect(self.check)
        self.station.returnPressed.connect(self.add_typed)
        self.station.textChanged.connect(self.check)
        self.watched.box.toggled.connect(self._set_watch)
        self.drawing.clicked.connect(self._clicked)
        self.part.activated.connect(lambda nth: self.select([None, *self._parts()][nth], False))
        self.select(None)

    def _parts(self) -> list[Part]:
        return [*self.sketch.posts, *self.sketch.sections]

    def _watch(self) -> Part | None:
        return next((p for p in self.sketch.posts if p.get("kind") == PostKind.WATCH), None)

    def _set_watch(self, wanted: bool) -> None:
        if watch := self._watch():
            self.sketch.remove(watch)
        if wanted:
            self.sketch.add_post(self._kit.say(_("Chief's desk")), kind=PostKind.WATCH.value)
        self.select(None)

    def add_typed(self) -> None:
        if name := tidy(self.station.text()):
            self.sketch.add_station(name, self.sketch.line_end())
            self.station.clear()
            self.select(None)

    def _clicked(self, ends: tuple[str, ...]) -> None:
        self.select(next(part for part in self._parts() if _ends(part) == ends))

    def select(self, part: Part | None, focus: bool = True) -> None:
        self.panel = None
        if part is not None:
            self.panel = PartPanel(self._kit, self.sketch, part, self.check, self._after)
        if old := self._area.takeWidget():  # its own button may have brought us here
            old.setParent(self)
            old.hide()
            old.deleteLater()
        self._area.setWidget(self.panel or self._overview())
        self.check()
        if self.panel and focus:
            self.panel.begin()
        elif focus:
            self.station.setFocus()

    def _overview(self) -> QWidget:
        kit = self._kit
        if not self._note:
            return frame(column(kit.label(HINT), None, margin=6))
        grid, stations = QGridLayout(), self.sketch.stations()
        for nth, post in enumerate(stations if len(stations) > 2 else ()):
            words = _("Remove {post}", post=post["name"])
            remove = partial(self._after, partial(self.sketch.remove, post))
            grid.addWidget(kit.button(words, remove), *divmod(nth, ABREAST))
        every = [
            kit.button(words, partial(self._after, partial(self.sketch.set_tracks, tracks)))
            for tracks, words in ((1, _("All single track")), (2, _("All double track")))
        ]
        hint = kit.label(_("Click a station or a section in the drawing to change it."))
        return frame(column(kit.label(self._note), row(*every, None), grid, hint, None, margin=6))

    def _after(self, change: Callable[[], Part | None]) -> None:
        self.select(change())

    def check(self) -> None:
        sketch, chosen = self.sketch, self.panel.part if self.panel else None
        sketch.top |= {"name": tidy(self.name.text()), "line": tidy(self.number.text())}
        self.name.setPlaceholderText(sketch.suggested_name())
        parts = list(enumerate(self._parts(), 1))
        self._kit.refill(
            self.part,
            [("", _("Station or section")), *((str(n), sketch.name_of(part)) for n, part in parts)],
            next((str(n) for n, part in parts if part is chosen), ""),
        )
        self.drawing.draw(sketch.outline(), _ends(chosen) if chosen else ())
        fault, begun = sketch.fault(), len(sketch.stations()) > 1
        self._kit.tell(self.fault, fault if begun else None)
        # A station that is typed and not yet added counts.
        self.checked.emit(
            not fault or (not begun and bool(sketch.stations() and self.station.text()))
        )


def _ends(part: Part) -> tuple[str, ...]:
    return (part["from"], part["to"]) if "from" in part else (part["id"],)
