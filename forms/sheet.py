"""Drawing on paper, in millimetres from the top left. Text shrinks to fit; it is never cut."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import BinaryIO, NamedTuple

from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

FONTS = Path(__file__).with_name("fonts")
REGULAR, BOLD = "DejaVuSansCondensed", "DejaVuSansCondensed-Bold"
# For the conventional letters: in the others Sl reads as SI, and Io as lo.
CODES = "DejaVuSansMono-Bold"
LEADING = 1.14
THIN, THICK = 0.2, 0.6
HATCH = 2.0
# A line may break at a space, but not inside a distance or speed such as "KP 66 200" or "40 km/h".
BREAK = re.compile(
    r"(?!(?<=\d) \d{3}\b)(?!(?<=\d) km\b)"
    r"(?!(?:(?<=\bKP)|(?<=\bBK)|(?<=\bkm)|(?<=\bK\.P\.)) \d) ",
    re.IGNORECASE,
)


class Box(NamedTuple):
    x: float
    y: float
    w: float
    h: float

    @property
    def right(self) -> float:
        return self.x + self.w

    @property
    def bottom(self) -> float:
        return self.y + self.h

    def inset(self, x: float, y: float | None = None) -> Box:
        y = x if y is None else y
        return Box(self.x + x, self.y + y, self.w - 2 * x, self.h - 2 * y)

    def columns(self, *shares: float) -> list[Box]:
        unit = self.w / sum(shares)
        return [
            Box(self.x + unit * sum(shares[:nth]), self.y, unit * share, self.h)
            for nth, share in enumerate(shares)
        ]

    def rows(self, *shares: float) -> list[Box]:
        turned = Box(self.y, self.x, self.h, self.w).columns(*shares)
        return [Box(box.y, box.x, box.h, box.w) for box in turned]

    def top(self, height: float) -> tuple[Box, Box]:
        """The top strip, and what is left below it."""
        return self._replace(h=height), Box(self.x, self.y + height, self.w, self.h - height)

    def left(self, width: float) -> tuple[Box, Box]:
        return self._replace(w=width), Box(self.x + width, self.y, self.w - width, self.h)


A4 = Box(0, 0, 210, 297)


@cache
def glyphs() -> frozenset[str]:
    """Load the embedded fonts, and give the characters that both have."""
    fonts = [TTFont(name, str(FONTS / f"{name}.ttf")) for name in (REGULAR, BOLD)]
    for font in fonts:
        pdfmetrics.registerFont(font)
    regular, bold = (set(font.face.charToGlyph) for font in fonts)
    return frozenset(chr(code) for code in regular & bold if code < 0x10000)


def printable(text: str) -> str:
    """A character that the font lacks is spelt out, so that nothing is dropped."""
    known = glyphs()
    return "".join(c if c in known or c == "\n" else f"[U+{ord(c):04X}]" for c in text)


def width_of(text: str, size: float, bold: bool = False) -> float:
    glyphs()
    return float(pdfmetrics.stringWidth(text, BOLD if bold else REGULAR, size) / mm)


def code_width(text: str, size: float) -> float:
    if CODES not in pdfmetrics.getRegisteredFontNames():
        pdfmetrics.registerFont(TTFont(CODES, str(FONTS / f"{CODES}.ttf")))
    return float(pdfmetrics.stringWidth(text, CODES, size) / mm)


def wrap(text: str, width: float, size: float, bold: bool, split_words: bool) -> list[str]:
    lines = []
    for paragraph in text.split("\n"):
        line = ""
        for word in BREAK.split(paragraph):
            if line and width_of(f"{line} {word}", size, bold) > width:
                lines.append(line)
                line = word
            else:
                line = f"{line} {word}" if line else word
            while split_words and len(line) > 1 and width_of(line, size, bold) > width:
                cut = next(
                    n for n in range(2, len(line) + 1) if width_of(line[:n], size, bold) > width
                )
                lines.append(line[: cut - 1])
                line = line[cut - 1 :]
        lines.append(line)
    return lines


def fit(text: str, box: Box, size: float, bold: bool) -> tuple[float, list[str]]:
    """The largest size, up to `size`, at which the text lies inside the box."""
    while True:
        lines = wrap(text, box.w, size, bold, split_words=size <= 6.5)
        high = len(lines) * size * LEADING / mm
        if high <= box.h + 0.05 and all(width_of(line, size, bold) <= box.w for line in lines):
            return size, lines
        if size < 0.1:  # there is no room at all
            return size, lines
        size *= 0.95


class Sheet:
    def __init__(self, file: BinaryIO, title: str, page: Box = A4) -> None:
        glyphs()
        self.page = page
        self._canvas = Canvas(
            file,
            (page.w * mm, page.h * mm),
            initialFontName=REGULAR,  # type: ignore[arg-type]
            pageCompression=1,
        )
        self._canvas.setTitle(title)
        self._canvas.setCreator("Blokpost")
        self._canvas.setAuthor("")
        self._canvas.setViewerPreference("PrintScaling", "None")

    @property
    def number(self) -> int:
        """That of the page which is being drawn."""
        return int(self._canvas.getPageNumber())

    def _point(self, x: float, y: float) -> tuple[float, float]:
        return x * mm, (self.page.h - y) * mm

    def line(
        self,
        x1: float,
        y1: float,
        x2: float,
        y2: float,
        weight: float = THIN,
        dash: float = 0,
        grey: float = 0,
    ) -> None:
        self._canvas.saveState()
        self._canvas.setLineWidth(weight * mm)
        self._canvas.setStrokeGray(grey)
        self._canvas.setDash([dash * mm, max(dash, 0.6) * mm] if dash else [])
        self._canvas.line(*self._point(x1, y1), *self._point(x2, y2))
        self._canvas.restoreState()

    def polyline(
        self, points: list[tuple[float, float]], weight: float = THIN, dashed: bool = False
    ) -> None:
        path = self._canvas.beginPath()
        path.moveTo(*self._point(*points[0]))
        for point in points[1:]:
            path.lineTo(*self._point(*point))
        self._canvas.saveState()
        self._canvas.setLineWidth(weight * mm)
        self._canvas.setLineJoin(1)
        self._canvas.setLineCap(1)
        self._canvas.setDash([mm, mm] if dashed else [])
        self._canvas.drawPath(path)
        self._canvas.restoreState()

    def frame(self, box: Box, weight: float = THIN) -> Box:
        self._canvas.setLineWidth(weight * mm)
        self._canvas.rect(*self._point(box.x, box.bottom), box.w * mm, box.h * mm)
        return box

    def hatch(self, box: Box) -> None:
        """Diagonal strokes, so close that no letter in the box escapes them."""
        for step in range(1, int((box.w + box.h) / HATCH) + 1):
            reach = step * HATCH
            down, across = min(reach, box.h), min(reach, box.w)
            self.line(
                box.x + reach - down, box.y + down, box.x + across, box.y + reach - across, 0.15
            )

    def shade(self, box: Box) -> None:
        self._canvas.setFillGray(0.9)
        corner = self._point(box.x, box.bottom)
        self._canvas.rect(*corner, box.w * mm, box.h * mm, stroke=0, fill=1)
        self._canvas.setFillGray(0)

    def blank_out(self, box: Box) -> None:
        """A framed white patch over what is already drawn."""
        self._canvas.setFillGray(1)
        self._canvas.setLineWidth(THICK * mm)
        self._canvas.rect(*self._point(box.x, box.bottom), box.w * mm, box.h * mm, fill=1)
        self._canvas.setFillGray(0)

    def circle(self, x: float, y: float, radius: float, filled: bool) -> None:
        self._canvas.setLineWidth(THIN * mm)
        self._canvas.circle(*self._point(x, y), radius * mm, fill=filled)

    def text(
        self,
        box: Box,
        text: str,
        size: float,
        bold: bool = False,
        align: str = "left",
        low: bool = False,
        stroke: float = 0,
    ) -> float:
        """Centred vertically in the box, or `low` in it. Returns the size that it came to.

        With `stroke`, a line of that weight runs through each row of its words.
        """
        if not text:
            return size
        size, lines = fit(printable(text), box, size, bold)
        self.rows(box, lines, size, bold, align, low, stroke)
        return size

    def rows(
        self,
        box: Box,
        lines: list[str],
        size: float,
        bold: bool = False,
        align: str = "left",
        low: bool = False,
        stroke: float = 0,
    ) -> None:
        """Printable text that is already wrapped, at exactly this size."""
        if not any(lines):
            return
        step = size * LEADING / mm
        baseline = box.y + (box.h - step * len(lines)) / (1 if low else 2) + step * 0.8
        self._canvas.setFont(BOLD if bold else REGULAR, size)
        for nth, line in enumerate(lines):
            spare = box.w - width_of(line, size, bold)
            x = box.x + spare * {"left": 0, "centre": 0.5, "right": 1}[align]
            y = baseline + nth * step
            self._canvas.drawString(*self._point(x, y), line)
            if stroke and line:
                middle = y - size / mm * 0.33
                self.line(x - 0.5, middle, x + box.w - spare + 0.5, middle, stroke)

    def code(self, box: Box, text: str, size: float, stroke: float = 0) -> None:
        """Conventional letters, centred on one row."""
        if not text or not text.isascii():
            self.text(box, text, size, align="centre", stroke=stroke)
            return
        size *= min(1, box.w / code_width(text, size))
        x, y = box.x + box.w / 2, box.y + box.h / 2
        self._canvas.setFont(CODES, size)
        self._canvas.drawCentredString(*self._point(x, y + size / mm * 0.34), text)
        if stroke:
            self.line(box.x, y, box.right, y, stroke)

    @contextmanager
    def turned(self, x: float, y: float, degrees: float) -> Iterator[None]:
        """Draw turned about a point."""
        px, py = self._point(x, y)
        self._canvas.saveState()
        self._canvas.translate(px, py)
        self._canvas.rotate(degrees)
        self._canvas.translate(-px, -py)
        yield
        self._canvas.restoreState()

    def outline_text(self, x: float, y: float, text: str, size: float) -> None:
        """Hollow letters centred on a point, through which the page stays legible."""
        self._canvas.saveState()
        self._canvas.setLineWidth(0.35 * mm)
        self._canvas.setFont(BOLD, size)
        self._canvas.drawCentredString(*self._point(x, y + size / mm / 3), text, mode=1)
        self._canvas.restoreState()

    def end_page(self, next_page: Box | None = None) -> None:
        self._canvas.showPage()
        self.page = next_page or self.page
        self._canvas.setPageSize((self.page.w * mm, self.page.h * mm))

    def save(self) -> None:
        self._canvas.save()
