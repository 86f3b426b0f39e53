"""Text and tracks, drawn by hand. Every state has its word and its line: never colour alone."""

from __future__ import annotations

from functools import cache, lru_cache
from typing import Self

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from ui.widgets.theme import Colours

Style = Qt.PenStyle
LEFT = Qt.AlignmentFlag.AlignLeft
RIGHT = Qt.AlignmentFlag.AlignRight
CENTRE = Qt.AlignmentFlag.AlignHCenter
# For each state: the theme's colour, the line's width and its style.
LOOKS = {
    "free": ("good", 2, Style.SolidLine),
    "asked": ("caution", 4, Style.DashLine),
    "accepted": ("accent", 5, Style.SolidLine),
    "cancelling": ("caution", 4, Style.DashDotLine),
    "occupied": ("danger", 11, Style.SolidLine),
    "shunt": ("danger", 9, Style.DotLine),
    "standing": ("danger", 6, Style.DashLine),
    "disputed": ("danger", 5, Style.DashDotDotLine),
    "locked": ("danger", 4, Style.DotLine),
    "protected": ("danger", 4, Style.DotLine),
    "danger": ("danger", 0, Style.NoPen),
    "distress": ("danger", 11, Style.SolidLine),
    "obstructed": ("danger", 2, Style.SolidLine),
    "works": ("caution", 2, Style.SolidLine),
    "closed": ("faint", 2, Style.DotLine),
    "unknown": ("faint", 2, Style.DashLine),
}
# The strokes that repeat along the line, in a square from -1 to 1: a zigzag, two slashes through
# the train's thick line, a cross and a barrier.
PATTERNS = {
    "danger": ((-2, 0, -1, -1), (-1, -1, 1, 1), (1, 1, 2, 0)),
    "distress": ((-1.2, 1.3, 0, -1.3), (0, 1.3, 1.2, -1.3)),
    "obstructed": ((-1, -1, 1, 1), (-1, 1, 1, -1)),
    "works": ((0, -1, 0, 1),),
}
FILLED = ("occupied", "shunt", "standing", "disputed", "danger", "distress")
# Prose is cut rather than shrunk below this part of its size.
SMALLEST = 0.85
LARGE = 300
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

    def __init__(self, widget: QWidget, colours: Colours) -> None:
        super().__init__(widget)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._base, self.colours = widget.font().toString(), colours
        self.unit = widget.fontMetrics().height()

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

    def line(self, start: QPointF, end: QPointF, colour: str, width: float = 1) -> None:
        self.setPen(QPen(QColor(colour), width))
        self.drawLine(start, end)

    def track(self, box: QRectF, state: str, words: str, ways: tuple[int, ...] = ()) -> None:
        """`ways` are its arrows: 1 to the right, -1 to the left."""
        colours, unit = self.colours, min(self.unit, box.height() / 1.5)
        name, width, style = LOOKS[state]
        colour, y = getattr(colours, name), box.center().y()
        self.setPen(QPen(QColor(colour), width, style, Qt.PenCapStyle.FlatCap))
        self.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        self.drawLine(QPointF(box.left(), y), QPointF(box.right(), y))
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._pattern(state, colour, box)
        self.setPen(QPen(QColor(colours.paper), 1.5))
        self.setBrush(QColor(colour))
        for way in ways:
            tip = box.right() - unit * 0.3 if way == 1 else box.left() + unit * 0.3
            base = tip - way * unit * 0.8
            corners = [QPointF(tip, y), QPointF(base, y - unit / 2), QPointF(base, y + unit / 2)]
            self.drawPolygon(QPolygonF(corners))
        scale, room = unit / self.unit, box.width() - unit * (2.4 if ways else 0.6)
        wide = min(_width(self._base, words, round(scale, 2), True) + unit, room)
        tag = QRectF(box.center().x() - wide / 2, y - unit * 0.68, wide, unit * 1.36)
        fill, ink = (colour, colours.paper) if state in FILLED else (colours.paper, colour)
        self.box(tag, fill, colour, 1.5)
        self.text(tag.adjusted(4, 0, -4, 0), words, ink, CENTRE, scale, True)

    def _pattern(self, state: str, colour: str, box: QRectF) -> None:
        size, y = self.unit * 0.4, box.center().y()
        self.setPen(QPen(QColor(colour), 3, Style.SolidLine, Qt.PenCapStyle.RoundCap))
        count = int(box.width() / (4 * size)) if state in PATTERNS else 0
        for nth in range(count):
            x = box.center().x() + (nth - (count - 1) / 2) * 4 * size
            for x1, y1, x2, y2 in PATTERNS[state]:
                start = QPointF(x + x1 * size, y + y1 * size)
                self.drawLine(start, QPointF(x + x2 * size, y + y2 * size))
