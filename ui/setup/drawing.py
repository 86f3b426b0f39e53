"""A drawing of the whole line, to describe it from and to check it against."""

from __future__ import annotations

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from blokpost.line.model import BLOCK_KINDS, Line


def places(line: Line) -> dict[str, tuple[float, float]]:
    """Column and row of each post: a branch gets a row of its own, and so does each helper."""
    found: dict[str, tuple[float, float]] = {}
    blocks = [
        post for post in line.posts if line.neighbours(post) or line.posts[post].kind in BLOCK_KINDS
    ]
    for start in sorted(blocks, key=lambda post: len(line.neighbours(post)) > 1):
        stack = [(start, 0.0, True)]
        while stack:
            post, x, branches = stack.pop()
            if post not in found:
                found[post] = (x, max((y for _x, y in found.values()), default=-1) + branches)
                onward = [other for other in line.neighbours(post) if other not in found]
                stack += [(other, x + 1, nth > 0) for nth, other in enumerate(onward)][::-1]
    for spec in line.posts.values():
        if spec.id not in found:
            beside = [found[post] for post in line.helpers(spec.id)]
            x, y = sum(x for x, _y in beside) / len(beside), max(y for _x, y in beside) + 1
            while any(abs(x - x2) < 0.5 and y == y2 for x2, y2 in found.values()):
                y += 1
            found[spec.id] = (x, y)
    return found


class LineDrawing(QWidget):
    # A post's id, or those at the ends of a section.
    clicked = Signal(tuple)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.line: Line | None = None
        self._chosen: tuple[str, ...] = ()
        self.setAccessibleName(name)
        self.setMinimumHeight(5 * self.fontMetrics().height())

    def draw(self, line: Line, chosen: tuple[str, ...] = ()) -> None:
        self.line, self._chosen = line, chosen
        rows = max((y for _x, y in places(line).values()), default=0) + 1
        self.setFixedHeight(round(self.fontMetrics().height() * (2 + 3 * min(rows, 4))))
        self.update()

    def _points(self, line: Line) -> tuple[dict[str, QPointF], float]:
        """Where each post is, and the room between two."""
        grid, unit = places(line), self.fontMetrics().height()
        wide = self.width() / (max((x for x, _y in grid.values()), default=0) + 1)
        high = (self.height() - 2 * unit) / (max((y for _x, y in grid.values()), default=0) + 1)
        at = {
            post: QPointF((x + 0.5) * wide, unit + (y + 0.55) * high)
            for post, (x, y) in grid.items()
        }
        return at, wide

    def spots(self) -> dict[tuple[str, ...], QPointF]:
        """The middle of each post and section."""
        if not self.line:
            return {}
        at = self._points(self.line)[0]
        parts = [*((post,) for post in at), *((s.origin, s.end) for s in self.line.sections)]
        return {ends: (at[ends[0]] + at[ends[-1]]) / 2 for ends in parts}

    def mousePressEvent(self, event: QMouseEvent) -> None:
        def distance(ends: tuple[str, ...]) -> float:
            # A section reaches almost to its posts.
            return QLineF(spots[ends], event.position()).length() / (2 * len(ends) - 1)

        if spots := self.spots():
            self.clicked.emit(min(spots, key=distance))

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.line:
            return
        line, unit = self.line, self.fontMetrics().height()
        at, wide = self._points(line)
        # With no room between the names, the running times stand on the track.
        widths = (self.fontMetrics().horizontalAdvance(line.name_of(post)) for post in at)
        crowded = max(widths, default=0) + 2 * unit > wide
        ink, paper = self.palette().text().color(), self.palette().base().color()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), paper)
            if ends := [at[post] for post in self._chosen if post in at]:
                glow = QPen(self.palette().highlight(), 26, c=Qt.PenCapStyle.RoundCap)
                painter.setPen(glow)
                painter.setOpacity(0.45)
                painter.drawLine(ends[0], ends[-1] + QPointF(0.1, 0))
                painter.setOpacity(1)
            painter.setPen(QPen(ink, 1, Qt.PenStyle.DotLine))
            for spec in line.posts.values():
                if ends := [at[other] for other in (*spec.between, spec.serves) if other]:
                    painter.drawLine(at[spec.id], (ends[0] + ends[-1]) / 2)
            painter.setPen(QPen(ink, 2))
            for section in line.sections:
                for offset in (0,) if section.tracks == 1 else (-3, 3):
                    painter.drawLine(
                        at[section.origin] + QPointF(0, offset),
                        at[section.end] + QPointF(0, offset),
                    )
                middle, gap = (at[section.origin] + at[section.end]) / 2, QPointF(0, unit * 0.8)
                self._words(
                    painter, middle if crowded else middle - gap, f"{section.minutes:g}′", wide
                )
                if crossings := line.crossings_between(section.origin, section.end):
                    numbers = ", ".join(crossing.number for crossing in crossings)
                    self._words(painter, middle + gap * 1.4, f"✕ {numbers}", wide / 2)
            for post, point in at.items():
                painter.setBrush(
                    paper if line.posts[post].paper or not line.neighbours(post) else ink
                )
                painter.drawRect(QRectF(point.x() - 6, point.y() - 8, 12, 16))
                self._words(painter, point - QPointF(0, unit * 1.1), line.name_of(post), wide)
                signals = ", ".join(signal.id for signal in line.signals_of(post))
                tracks = ", ".join(line.posts[post].tracks)
                below = f"{tracks and '≡'} {tracks}  {signals and '⚑'} {signals}".strip()
                self._words(painter, point + QPointF(0, unit * 1.1), below, wide)

    def _words(self, painter: QPainter, centre: QPointF, text: str, width: float) -> None:
        metrics = self.fontMetrics()
        text = metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, round(width))
        box = QRectF(metrics.boundingRect(text)).adjusted(-2, 2, 2, -2)
        box.moveCenter(centre)
        if text:
            painter.fillRect(box, self.palette().base())
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)
