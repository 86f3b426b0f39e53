"""The parts that every form is drawn from. Printed labels are never translated."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from blokpost.orders.fields import Values, split_rows
from forms.sheet import THICK, Box, Sheet, width_of

LABEL = 7.0
VALUE = 13.0
RETENTION = "Bewaringstermijn: 3 maand — Délai de garde: 3 mois."
FOOT = 6.0

# A label in each language, or the key of a value with its share of the spare width.
Item = tuple[str, ...] | tuple[str, float]


@dataclass
class Pen:
    """Draws one form's parts with its values. A blank form has nothing struck through."""

    sheet: Sheet
    values: Values
    blank: bool = False
    # Where each value went and how large, by key.
    placed: list[tuple[str, Box, float]] = field(default_factory=list)

    def get(self, key: str) -> str:
        value = self.values.get(key, "")
        if key == "date" and value:
            year, month, day = value.split("-")
            return f"{day}.{month}.{year[2:]}"
        return value

    def label(
        self, box: Box, *lines: str, size: float = LABEL, bold: bool = False, align: str = "left"
    ) -> None:
        self.sheet.text(box, "\n".join(lines), size, bold, align)

    def mention(
        self, box: Box, *lines: str, struck: bool, size: float = LABEL, bold: bool = False
    ) -> None:
        """Printed words that count unless a stroke runs through the words themselves (F6)."""
        self.sheet.text(box, "\n".join(lines), size, bold, "centre", stroke=size / 22 * struck)

    def unused(self, key: str) -> bool:
        """Whether its box is to be struck through."""
        return not self.blank and key not in self.values

    def value(
        self,
        box: Box,
        key: str,
        text: str | None = None,
        size: float = VALUE,
        align: str = "centre",
    ) -> None:
        text = self.get(key) if text is None else text
        self.placed.append((key, box, self.sheet.text(box, text, size, True, align)))

    def cell(
        self,
        box: Box,
        key: str,
        *labels: str,
        thick: bool = False,
        unit: str = "",
        struck: bool = False,
    ) -> None:
        """A ruled box with its label above its value."""
        self.sheet.frame(box, THICK if thick else 0.2)
        head, rest = box.inset(1, 0.8).top(2.9 * len(labels))
        self.mention(head, *labels, struck=struck)
        if struck:
            self.cross(rest)
        if unit:
            rest, tail = rest.left(rest.w - 10)
            self.label(tail, unit, size=8.5, align="centre")
        self.value(rest.inset(0.7, 0), key)

    def cells(self, box: Box, shares: Sequence[float], *specs: Sequence[str]) -> None:
        for part, (key, *labels) in zip(box.columns(*shares), specs, strict=True):
            self.cell(part, key, *labels)

    def blanks(self, box: Box, *items: Item, size: float = LABEL, struck: bool = False) -> None:
        """Labels and dotted lines on one row. An empty key is white space."""
        widths = [
            0 if _is_blank(item) else max(width_of(str(line), size) for line in item) + 0.2
            for item in items
        ]
        shares = sum(float(item[1]) for item in items if _is_blank(item))
        spare = box.w - sum(widths) - 1.5 * (len(items) - 1)
        x = box.x
        for item, width in zip(items, widths, strict=True):
            part = Box(x, box.y, width or spare * float(item[1]) / shares, box.h)
            if width:
                words = "\n".join(map(str, item))
                self.sheet.text(part, words, size, stroke=size / 22 * struck)
            elif item[0]:
                self.dotted(part, item[0])
            x = part.right + 1.5

    def dotted(self, box: Box, key: str) -> None:
        self.sheet.line(box.x, box.bottom - 0.5, box.right, box.bottom - 0.5, 0.15, dash=0.15)
        room = box._replace(h=box.h - 0.6)
        self.placed.append(
            (key, room, self.sheet.text(room, self.get(key), 11, True, "centre", low=True))
        )

    def tick(self, x: float, y: float, key: str, ticked: bool, dot: bool = False) -> None:
        """A square around a point: crossed, or with its dot blackened."""
        box = self.sheet.frame(Box(x - 2.1, y - 2.1, 4.2, 4.2), 0.3)
        if dot:
            self.sheet.circle(x, y, 1.4, ticked)
        elif ticked:
            inner = box.inset(0.7)
            self.sheet.line(inner.x, inner.y, inner.right, inner.bottom, 0.55)
            self.sheet.line(inner.x, inner.bottom, inner.right, inner.y, 0.55)
        if ticked:
            self.placed.append((key, box, VALUE))

    def item(self, box: Box, number: str | None, key: str, *items: Item) -> None:
        """A rubric, ticked if `key` is filled or `key=value` holds. No number: a run-on row."""
        name, _equals, wanted = key.partition("=")
        ticked = self.get(name) == wanted if wanted else name in self.values
        if number is not None:
            self.tick(box.x + 3.8, box.y + box.h / 2, key, ticked)
            self.label(Box(box.x + 7, box.y, 6, box.h), number, size=8.5, bold=True)
        words = box.left(8 if number == "" else 13)[1]
        # Rubrics that exclude each other share their values; only the ticked one shows them.
        pen = self.showing(ticked or not wanted)
        pen.blanks(Box(words.x, words.y + 0.3, words.w - 2, words.h - 0.6), *items)

    def section(self, box: Box, *titles: str, height: float = 8) -> Box:
        """A ruled part under its title. Returns the room below the title."""
        head, rest = self.sheet.frame(box, 0.4).top(height)
        self.label(self.sheet.frame(head).inset(2, 0.5), *titles, size=8, bold=True)
        return rest

    def showing(self, values: bool) -> Pen:
        """This pen, or one that leaves every line empty."""
        return self if values else Pen(self.sheet, {}, self.blank)

    def spread(self, key: str) -> None:
        """Give every cell of a field of rows its own key: "limits.0.2"."""
        table = enumerate(split_rows(self.get(key)))
        cells = {
            f"{key}.{nth}.{column}": cell for nth, row in table for column, cell in enumerate(row)
        }
        self.values = self.values | cells

    def cross(self, box: Box) -> None:
        """Over room that must stay empty. It can miss words: those need `mention`."""
        self.sheet.line(box.x, box.y, box.right, box.bottom, 0.35)
        self.sheet.line(box.x, box.bottom, box.right, box.y, 0.35)

    def table(self, box: Box, key: str, count: int, *heads: Sequence[str]) -> None:
        head, body = box.top(8)
        shares = [1] * len(heads)
        for part, labels in zip(head.columns(*shares), heads, strict=True):
            self.label(self.sheet.frame(part).inset(0.8), *labels, align="centre")
        table = split_rows(self.get(key))
        for nth, row in enumerate(body.rows(*[1] * count)):
            for column, part in enumerate(row.columns(*shares)):
                text = table[nth][column] if nth < len(table) else ""
                self.value(
                    self.sheet.frame(part).inset(0.8, 0.3), f"{key}.{nth}.{column}", text, 11
                )

    def heading(
        self,
        box: Box,
        name: str,
        *titles: str,
        reference: str = "",
        size: float = 10,
        struck: bool = False,
    ) -> None:
        """The form's number and reference, over its title in each language."""
        self.sheet.frame(box)
        top, rest = box.inset(2, 1).top(7.5)
        self.label(top, name, size=16, bold=True)
        self.label(top, reference, align="right")
        for part, title in zip(rest.columns(*[1] * len(titles)), titles, strict=True):
            self.mention(part.inset(box.w / 60 - 1, 0), title, struck=struck, size=size, bold=True)

    def foot(self, box: Box, text: str = RETENTION) -> None:
        self.label(box.inset(0, 0.5), text, size=6.5)

    def wavy_edge(self, box: Box) -> None:
        """F5: along the top and the right side, to show that the form is whole."""
        self.sheet.polyline([(box.x + along, box.y + off) for along, off in _waves(box.w)], 0.4)
        self.sheet.polyline([(box.right + off, box.y + along) for along, off in _waves(box.h)], 0.4)

    def handset(self, x: float, y: float) -> None:
        """The pictogram of the side that is used by telephone."""
        self.sheet.polyline(
            [
                (x + 5 * math.cos(a), y + 1.2 - 3 * math.sin(a))
                for a in (n * math.pi / 12 for n in range(2, 11))
            ],
            1.3,
        )
        for side in (-1, 1):
            self.sheet.polyline([(x + side * 3.3, y + 1.3), (x + side * 5.2, y + 1.1)], 2)

    def hand(self, x: float, y: float) -> None:
        """The pictogram of the side that is handed over: a hand that holds out a sheet."""
        paper = self.sheet.frame(Box(x + 0.5, y - 3, 5.2, 6.2), 0.3)
        for down in (1.2, 2.3):
            self.sheet.line(paper.x + 1.6, paper.y + down, paper.right - 0.8, paper.y + down, 0.2)
        self.sheet.polyline([(x - 6, y + 1.2), (x - 2.2, y + 1.2)], 2.6)
        self.sheet.polyline([(x - 2.6, y + 0.3), (x - 0.6, y - 0.3), (x + 2, y + 0.6)], 1)
        self.sheet.polyline([(x - 2.4, y + 2.1), (x + 0.1, y + 2.2)], 1)


def _is_blank(item: tuple[object, ...]) -> bool:
    return isinstance(item[-1], int | float)


def _waves(length: float) -> list[tuple[float, float]]:
    steps = 12 * round(length / 5)
    return [(length * n / steps, 0.8 * math.sin(math.tau * n / 12)) for n in range(steps + 1)]
