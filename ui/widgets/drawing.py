"""Text, boxes and lines in the theme's colours, for the widgets that paint themselves."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import Self

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen
from PySide6.QtWidgets import QWidget

from ui.widgets.theme import Colours

Style = Qt.PenStyle
LEFT = Qt.AlignmentFlag.AlignLeft
RIGHT = Qt.AlignmentFlag.AlignRight
CENTRE = Qt.AlignmentFlag.AlignHCenter
# The small print, against the text's own size.
SMALL = 0.85
# Prose is cut rather than shrunk below this part of its size.
SMALLEST = 0.85
LARGE = 300
# "E 377" is never broken over two lines.
FORM_NAME = re.compile(r"\b([ESV]) (?=\d{3})")
ONE_LINE = Qt.AlignmentFlag.AlignVCenter.value | Qt.TextFlag.TextDontClip.value


@cache
def _font(base: str, scale: float, bold: bool) -> tuple[QFont, QFontMetricsF]:
    font = QFont()
    font.fromString(base)
    font.setBold(bold)
    font.setPointSizeF(font.pointSizeF() * scale)
    return font, QFontMetricsF(font)


@lru_cache(maxsize=500)
def _width(base: str, text: str, scale: float, bold: bool) -> float:
    return _font(base, scale, bold)[1].horizontalAdvance(text)


_colour = cache(QColor)


@cache
def _pen(colour: str, width: float, style: Style) -> QPen:
    return QPen(QColor(colour), width, style)


def font_of(widget: QWidget, scale: float = 1, bold: bool = False) -> QFont:
    return _font(widget.font().toString(), scale, bold)[0]


def width_of(widget: QWidget, text: str, scale: float = 1, bold: bool = False) -> float:
    return _width(widget.font().toString(), text, scale, bold)


class Canvas(QPainter):
    """Paints a widget in the theme's colours. `unit` is the height of a line of text."""

    def __init__(self, widget: QWidget, colours: Colours, scale: float = 1) -> None:
        super().__init__(widget)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._base, self.colours = font_of(widget, scale).toString(), colours
        self.unit = round(widget.fontMetrics().height() * scale, 2)

    def clear(self) -> None:
        """For a widget that is opaque, which spares Qt the painting of all that lies under it."""
        self.fillRect(self.viewport(), QColor(self.colours.window))

    def __enter__(self) -> Self:
        return self

    def box(
        self, box: QRectF, fill: str, edge: str, width: float = 1, style: Style = Style.SolidLine
    ) -> None:
        # Smoothing is slow, and a large box has too little corner to need it.
        self.setRenderHint(QPainter.RenderHint.Antialiasing, box.width() < LARGE)
        self.setPen(_pen(edge, width, style))
        self.setBrush(_colour(fill))
        self.drawRoundedRect(box.adjusted(width / 2, width / 2, -width / 2, -width / 2), 4, 4)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)

    def text(
        self,
        box: QRectF,
        text: str,
        colour: str,
        align: Qt.AlignmentFlag = LEFT,
        scale: float = 1,
        bold: bool = False,
    ) -> float:
        """Bold text is shrunk to fit, since a train's number is never cut. Returns its width."""
        if not text:
            return 0
        needed, room = _width(self._base, text, scale, bold), max(box.width(), 1)
        # Letters do not shrink quite in step with their size.
        fitting = room / (needed * 1.03 + 4)
        shrunk = 1 if needed <= room else max(fitting, 0.1 if bold else SMALLEST)
        font, metrics = _font(self._base, round(scale * shrunk, 2), bold)
        if needed > room and not bold:
            text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, room)
        self.setFont(font)
        self.setPen(_colour(colour))
        self.drawText(box, align.value | ONE_LINE, text)
        return min(needed, room)

    def width(self, text: str, scale: float = 1, bold: bool = False) -> float:
        return _width(self._base, text, scale, bold)

    def elided(self, text: str, room: float, scale: float, bold: bool = True) -> str:
        return _font(self._base, scale, bold)[1].elidedText(text, Qt.TextElideMode.ElideRight, room)

    def paragraph(
        self,
        box: QRectF,
        text: str,
        colour: str,
        scale: float = 1,
        bold: bool = False,
        align: Qt.AlignmentFlag = CENTRE,
        level: float = 0.5,
    ) -> None:
        """On as many lines as the box has room for. `level` is 0 at its top, and 1 at its foot."""
        for size in (scale, round(scale * SMALLEST, 2)):
            high, lines = self.unit * size, [""]
            most = max(int(box.height() / high + 0.15), 1)
            for word in FORM_NAME.sub("\\1\N{NO-BREAK SPACE}", text).split(" "):
                longer = f"{lines[-1]} {word}".strip()
                if lines[-1] and len(lines) < most and self.width(longer, size, bold) > box.width():
                    lines.append(word)
                else:
                    lines[-1] = longer
            if self.width(lines[-1], size, bold) <= box.width():
                break
        top = box.top() + (box.height() - high * len(lines)) * level
        for nth, line in enumerate(lines):
            row = QRectF(box.left(), top + nth * high, box.width(), high)
            self.text(
                row, self.elided(line, box.width() + 1, size, bold), colour, align, size, bold
            )

    def line(self, start: QPointF, end: QPointF, colour: str, width: float = 1) -> None:
        self.setPen(QPen(QColor(colour), width))
        self.drawLine(start, end)

    def rule(
        self, left: float, right: float, y: int, colour: str, width: int, style: Style
    ) -> None:
        """Level, and sharp."""
        self.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        self.setPen(QPen(_colour(colour), width, style, Qt.PenCapStyle.FlatCap))
        self.drawLine(QPointF(left, y), QPointF(right, y))
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
