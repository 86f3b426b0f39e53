"""The particulars of one post or section of a line that is being described."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import count
from typing import Any

from PySide6.QtWidgets import QComboBox, QGridLayout, QLineEdit, QWidget

from blokpost.line.changes import TRACKS
from blokpost.line.sketch import Part, Sketch, minutes_of
from blokpost.text import Text, _, tidy
from ui.widgets.factory import Kit, Tick, Words, column, row

KINDS = {"": _("block post"), "intermediate": _("intermediate post")}
BOOKS = {"D": _("D (odd)"), "E": _("E (even)")}
# A change to the line's shape. It gives the part to show next.
Change = Callable[[], Part | None]


class PartPanel(QWidget):
    def __init__(
        self,
        kit: Kit,
        sketch: Sketch,
        part: Part,
        edited: Callable[[], None],
        reshape: Callable[[Change], None],
    ) -> None:
        super().__init__()
        self._kit, self._sketch, self.part = kit, sketch, part
        self._edited, self._reshape = edited, reshape
        self.fields: dict[str, QWidget] = {}
        self._buttons, self._rows = row(), QGridLayout()
        (self._section if "from" in part else self._post)()
        self._buttons.addStretch()
        grid = QGridLayout()
        for x, widget in enumerate(self.fields.values()):
            if not isinstance(widget, Tick):
                grid.addWidget(kit.label(widget.accessibleName(), "faint", wrap=False), 0, x)
            grid.addWidget(widget, 1, x)
            grid.setColumnStretch(x, 1)
        self.setLayout(column(grid, self._buttons, self._rows, None, margin=6))

    def begin(self) -> None:
        """What he types next is the name or running time, or the row that he has just added."""
        entries = self.findChildren(QLineEdit)
        added = (e for e in entries if e.objectName() in ("id", "number") and not e.text())
        entry = next(added, entries[0])
        entry.setFocus()
        entry.selectAll()

    def _set(self, part: Part, key: str, value: Any) -> None:
        if key == "name":
            self._sketch.rename(part, value)
        elif key == "way":
            side, _colon, post = value.partition(":")
            part |= {"towards": "", "after": "", side: post}
        elif key == "between":
            part[key] = value.split()
        else:
            part[key] = value
        self._edited()

    def _entry(
        self, part: Part, key: str, label: Text, read: Callable[[str], Any] = str
    ) -> QLineEdit:
        value = part.get(key, "")
        entry = self._kit.entry(
            label, ", ".join(map(str, value)) if isinstance(value, list) else str(value)
        )
        entry.setObjectName(key)
        entry.textChanged.connect(lambda text: self._set(part, key, read(tidy(text))))
        return entry

    def _options(
        self,
        part: Part,
        key: str,
        label: Text,
        choices: Iterable[tuple[str, Words]],
        chosen: str = "",
    ) -> QComboBox:
        box = self._kit.options(label, choices, chosen or str(part.get(key, "")))
        read = int if key == "tracks" else str
        box.currentIndexChanged.connect(lambda: self._set(part, key, read(box.currentData())))
        return box

    def _tick(self, part: Part, key: str, label: Text, bare: bool = False) -> Tick:
        tick = self._kit.tick("" if bare else label)
        tick.box.setAccessibleName(self._kit.say(label))
        tick.box.setChecked(str(part.get(key)).lower() == "true")
        tick.box.toggled.connect(lambda on: self._set(part, key, on or ""))
        return tick

    def _button(self, words: Text, change: Change) -> None:
        self._buttons.addWidget(self._kit.button(words, partial(self._reshape, change)))

    def _new_name(self, words: Text) -> str:
        name, taken = self._kit.say(words), [post["name"] for post in self._sketch.posts]
        return next(new for n in count(1) if (new := f"{name} {n}" if n > 1 else name) not in taken)

    def _add(self, words: Text, **values: Any) -> Part:
        return self._sketch.add_post(self._new_name(words), **values)

    def _section(self) -> None:
        part, tracks = self.part, [(str(count), words) for count, words in TRACKS.items()]
        towards = self._sketch.post(part["to"])["name"]
        named = _("Track names, first the one to {post}", post=towards)
        self.fields = {
            "minutes": self._entry(part, "minutes", _("Running time (min)"), minutes_of),
            "tracks": (box := self._options(part, "tracks", _("Tracks"), tracks)),
            "names": (names := self._entry(part, "names", named, _names)),
            "wrong": (wrong := self._tick(part, "wrong_line_signals", _("Wrong-line signals"))),
        }

        def follow() -> None:
            wrong.setEnabled(box.currentData() == "2")
            names.setPlaceholderText("A, B" if wrong.isEnabled() else "A")

        def start_afresh() -> None:
            follow()
            wrong.box.setChecked(wrong.box.isChecked() and wrong.isEnabled())
            names.clear()

        box.currentIndexChanged.connect(start_afresh)
        follow()
        ends = [part["from"], part["to"]]
        self._button(
            _("Add a station here"),
            lambda: self._sketch.split(part, self._new_name(_("New station"))),
        )
        self._button(
            _("Add a siding"), partial(self._add, _("Siding"), kind="siding", between=ends)
        )
        self._button(
            _("Add a bridge"), partial(self._add, _("Bridge"), kind="bridge", between=ends)
        )
        self._button(_("Add a level crossing"), self._add_crossing)
        self._list(map(self._crossing, self._sketch.crossings_in(part)))

    def _add_crossing(self) -> Part:
        ends = [self.part["from"], self.part["to"]]
        self._sketch.crossings.append({"number": "", "km": "", "between": ends})
        return self.part

    def _crossing(self, crossing: Part) -> Iterator[QWidget]:
        sketch, mentions = self._sketch, self._sketch.mentions(crossing)

        def follow(typed: str) -> str:
            for named, nth in mentions:
                named[nth] = typed
            return typed

        yield self._entry(crossing, "number", _("Crossing no."), follow)
        km = self._entry(crossing, "km", _("Kilometre point"))
        km.setPlaceholderText("34.500")
        yield km
        line = self._entry(crossing, "line", _("Line no."))
        line.setPlaceholderText(str(sketch.top.get("line", "")))
        yield line
        # A station that is added in a section may leave a crossing on its wrong side.
        sections = [(f"{s['from']} {s['to']}", sketch.name_of(s)) for s in sketch.sections]
        here = f"{self.part['from']} {self.part['to']}"
        yield self._options(crossing, "between", _("Section"), sections, here)
        yield self._tick(crossing, "keeper", _("Keeper"), bare=True)
        yield self._remover(partial(sketch.remove_crossing, crossing))

    def _list(self, rows: Iterable[Iterator[QWidget]]) -> None:
        for y, widgets in enumerate(rows, 1):
            for x, widget in enumerate(widgets):
                self._rows.addWidget(widget, y, x)
                named = widget.box if isinstance(widget, Tick) else widget
                if y == 1 and not widget.objectName().startswith("remove"):
                    self._rows.addWidget(self._kit.label(named.accessibleName(), "faint"), 0, x)
        self._rows.setColumnStretch(1, 1)

    def _remover(self, remove: Callable[[], None]) -> QWidget:
        def change() -> Part:
            remove()
            return self.part

        button = self._kit.button("✕", partial(self._reshape, change))
        button.setAccessibleName(self._kit.say(_("Remove this row")))
        button.setObjectName("remove")
        return button

    def _post(self) -> None:
        part = self.part
        kind = part.get("kind", "")
        self.fields = {"name": self._entry(part, "name", _("Name"))}
        if kind in KINDS:
            self._station()
        if kind == "cabin":
            self.fields["book"] = self._options(part, "book", _("Book"), BOOKS.items())
        if kind != "watch":
            self.fields["paper"] = self._tick(part, "paper", _("Paper book"))
            self._button(_("Remove"), self._remove)

    def _remove(self) -> Part | None:
        question = _("Remove {name}, with all that belongs to it?", name=self.part["name"])
        if not self._kit.confirm(self, question, _("Remove"), _("Cancel")):
            return self.part
        self._sketch.remove(self.part)
        return None

    def _station(self) -> None:
        part, sketch = self.part, self._sketch
        self.fields |= {
            "kind": (kind := self._options(part, "kind", _("Kind"), KINDS.items())),
            "tracks": (tracks := self._entry(part, "tracks", _("Station tracks"), _names)),
            "km": self._entry(part, "km", _("Kilometre point")),
        }
        tracks.setPlaceholderText("1, 2")

        def follow() -> None:
            tracks.setEnabled(not kind.currentData())
            if kind.currentData():
                tracks.clear()

        kind.currentIndexChanged.connect(follow)
        tracks.setEnabled(not kind.currentData())
        self._button(_("Add a signal"), self._add_signal)
        self._button(
            _("Add a branch"), lambda: sketch.add_station(self._new_name(_("New station")), part)
        )
        self._button(
            _("Add a cabin"),
            lambda: self._add(_("Cabin"), kind="cabin", serves=part["id"], book="D"),
        )
        self._button(
            _("Add a movement official"),
            lambda: self._add(_("Movement official"), kind="movement", serves=part["id"]),
        )
        self._list(self._signal(each) for each in sketch.signals if each["post"] == part["id"])

    def _add_signal(self) -> Part:
        for other in self._sketch.neighbours(self.part)[-1:]:
            self._sketch.signals.append({"id": "", "post": self.part["id"], "towards": other["id"]})
        return self.part

    def _signal(self, signal: Part) -> Iterator[QWidget]:
        sketch, beside = self._sketch, self._sketch.neighbours(self.part)
        ways = [
            (f"{side}:{post['id']}", words.fill(post=post["name"]))
            for side, words in (
                ("towards", _("block signal towards {post}")),
                ("after", _("entry signal from {post}")),
            )
            for post in beside
        ]
        side = "towards" if signal.get("towards") else "after"
        yield self._entry(signal, "id", _("Signal"))
        yield self._options(signal, "way", _("Kind"), ways, f"{side}:{signal[side]}")
        serving = [post for post in sketch.posts if post.get("serves") == self.part["id"]]
        for key, label, posts in (
            ("slot", _("Slot from"), [post for post in serving if post["kind"] == "movement"]),
            (
                "worked_by",
                _("Worked by cabin"),
                [post for post in serving if post["kind"] == "cabin"],
            ),
            ("distant_worked_by", _("Distant worked by"), beside),
        ):
            if posts:
                yield self._options(
                    signal, key, label, [("", "—"), *((p["id"], p["name"]) for p in posts)]
                )
        crossings = self._entry(
            signal, "crossings", _("Level crossings"), partial(_names, marks="[,;]")
        )
        numbers = ", ".join(crossing["number"] for crossing in sketch.crossings[:2])
        crossings.setPlaceholderText(numbers or self._kit.say(_("number/distance")))
        yield crossings
        yield self._tick(signal, "permissive", _("Permissive"), bare=True)

        def remove() -> None:
            sketch.signals[:] = [other for other in sketch.signals if other is not signal]

        yield self._remover(remove)


def _names(text: str, marks: str = "[,; ]") -> list[str]:
    """Apart by commas or, where there is none, by spaces."""
    parts = re.split("[,;]" if re.search("[,;]", text) else marks, text)
    return [part.strip() for part in parts if part.strip()]
