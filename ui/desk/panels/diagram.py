"""The strip diagram. Every state has its word and its kind of line: never colour alone."""

from __future__ import annotations

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QPainter,
    QPaintEvent,
    QPen,
    QPolygonF,
    QResizeEvent,
)
from PySide6.QtWidgets import QWidget

from blokpost.rules.state.scene import Scene
from blokpost.text import join
from blokpost.views import status
from blokpost.views.diagram import STATES, Movement, Strip, Track, strips
from ui.desk.live_post import Desk, View
from ui.widgets import theme

Style = Qt.PenStyle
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
CENTRE = Qt.AlignmentFlag.AlignCenter
WRAPPED = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
NOTE_SCALE = 0.9


class Diagram(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._scene: Scene = desk.post.scene()
        self.strips: list[Strip] = []
        desk.changed.connect(self._show)

    @property
    def _unit(self) -> float:
        return QFontMetricsF(self.font()).height()

    def _height(self, strip: Strip) -> float:
        notes, metrics = self._notes(strip), QFontMetricsF(self._font(NOTE_SCALE))
        high = metrics.boundingRect(QRectF(0, 0, self._note_width, 0), WRAPPED, notes).height()
        return self._unit * (1.3 + 1.9 * len(strip.tracks)) + high * bool(notes)

    @property
    def _note_width(self) -> float:
        sides = len({strip.left for strip in self.strips})
        return max((self.width() - self._unit * 4.2) / sides - 12, self._unit)

    def _notes(self, strip: Strip) -> str:
        """Side by side while they fit, so that a bad day leaves room for the work below."""
        metrics, lines = QFontMetricsF(self._font(NOTE_SCALE)), list[str]()
        for note in strip.notes:
            words = f"⚠ {self._desk.kit.say(note)}"
            if lines and metrics.horizontalAdvance(f"{lines[-1]}    {words}") < self._note_width:
                lines[-1] += f"    {words}"
            else:
                lines.append(words)
        return "\n".join(lines)

    def _fit(self) -> None:
        sides = (
            sum(self._height(s) for s in self.strips if s.left == left) for left in (True, False)
        )
        self.setFixedHeight(round(max(sides) + self._unit * 0.9))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _show(self, view: View) -> None:
        self._scene = view.scene
        self.strips = strips(view.scene, status.unconfirmed(self._desk.post))
        self._fit()
        words = (
            f"{self._scene.name(strip.peer)}: "
            f"{', '.join(self._words(strip, track) for track in strip.tracks)}"
            for strip in self.strips
        )
        self.setAccessibleName("; ".join(words))
        self.update()

    def _words(self, strip: Strip, track: Track) -> str:
        def named(m: Movement) -> str:
            if m.outward is None:
                return m.train
            return f"{m.train} ▶".strip() if m.outward != strip.left else f"◀ {m.train}".strip()

        first = [m for m in track.movements if m.state == track.state]
        since = self._scene.time(first[0].since) if first else ""
        others = (join(" ", [named(m), STATES[m.state]]) for m in track.movements if m not in first)
        parts = [", ".join(map(named, first)), STATES[track.state], since, *others]
        return self._desk.kit.say(join(" · ", parts))

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, unit = theme.colours(self._desk.settings), self._unit
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colours.rule))
            painter.setBrush(QColor(colours.paper))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
            area = QRectF(self.rect()).adjusted(unit * 0.6, unit * 0.4, -unit * 0.6, -unit * 0.4)
            sides = {strip.left for strip in self.strips}
            width = unit * 3
            x = (
                area.center().x() - width / 2
                if len(sides) == 2
                else area.right() - width
                if True in sides
                else area.left()
            )
            post = QRectF(x, area.top(), width, area.height())
            for left in sides:
                y = area.top()
                start, end = (area.left(), post.left()) if left else (post.right(), area.right())
                for strip in (s for s in self.strips if s.left == left):
                    self._strip(painter, strip, QRectF(start, y, end - start, self._height(strip)))
                    y += self._height(strip)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colours.ink))
            painter.drawRoundedRect(post, 4, 4)
            self._text(
                painter, post.adjusted(2, 0, -2, 0), self._scene.post, colours.paper, CENTRE, 1.5
            )

    def _strip(self, painter: QPainter, strip: Strip, box: QRectF) -> None:
        colours, unit = theme.colours(self._desk.settings), self._unit
        outer = Qt.AlignmentFlag.AlignLeft if strip.left else Qt.AlignmentFlag.AlignRight
        title = QRectF(box.left() + 6 * (not strip.left), box.top(), box.width() - 6, unit * 1.3)
        self._text(painter, title, self._scene.name(strip.peer), colours.ink, outer)
        # Belgian trains keep left: the track that runs to the right is the upper one.
        tracks = strip.tracks[::-1] if strip.left else strip.tracks
        y = title.bottom()
        for track in tracks:
            self._track(painter, strip, track, QRectF(box.left(), y, box.width(), unit * 1.9))
            y += unit * 1.9
        edge = box.left() if strip.left else box.right()
        painter.setPen(QPen(QColor(colours.ink), 4))
        painter.drawLine(QPointF(edge, title.bottom() + 4), QPointF(edge, y - 4))
        painter.setFont(self._font(NOTE_SCALE))
        painter.setPen(QColor(colours.caution))
        notes = QRectF(box.left() + 6, y, box.width() - 12, box.bottom() - y)
        painter.drawText(notes, WRAPPED | Qt.TextFlag.TextDontClip, self._notes(strip))

    def _track(self, painter: QPainter, strip: Strip, track: Track, box: QRectF) -> None:
        colours, unit = theme.colours(self._desk.settings), self._unit
        name, width, style = LOOKS[track.state]
        colour, y = getattr(colours, name), box.center().y()
        painter.setPen(QPen(QColor(colour), width, style, Qt.PenCapStyle.FlatCap))
        painter.drawLine(QPointF(box.left(), y), QPointF(box.right(), y))
        self._pattern(painter, track.state, colour, box)
        painter.setPen(QPen(QColor(colours.paper), 1.5))
        painter.setBrush(QColor(colour))
        for way in (1, -1):
            if track.outward is None or (track.outward != strip.left) == (way == 1):
                tip = box.right() - unit * 0.3 if way == 1 else box.left() + unit * 0.3
                base = tip - way * unit * 0.8
                painter.drawPolygon(
                    QPolygonF(
                        [QPointF(tip, y), QPointF(base, y - unit / 2), QPointF(base, y + unit / 2)]
                    )
                )
        words, filled = self._words(strip, track), track.state in FILLED
        wide = min(
            QFontMetricsF(self._font(1)).horizontalAdvance(words) + unit * 1.2,
            box.width() - unit * 2.4,
        )
        tag = QRectF(box.center().x() - wide / 2, y - unit * 0.75, wide, unit * 1.5)
        painter.setPen(QPen(QColor(colour), 1.5))
        painter.setBrush(QColor(colour if filled else colours.paper))
        painter.drawRoundedRect(tag, 5, 5)
        self._text(
            painter, tag.adjusted(4, 0, -4, 0), words, colours.paper if filled else colour, CENTRE
        )

    def _pattern(self, painter: QPainter, state: str, colour: str, box: QRectF) -> None:
        size, y = self._unit * 0.4, box.center().y()
        painter.setPen(QPen(QColor(colour), 3, Style.SolidLine, Qt.PenCapStyle.RoundCap))
        count = int(box.width() / (4 * size)) if state in PATTERNS else 0
        for nth in range(count):
            x = box.center().x() + (nth - (count - 1) / 2) * 4 * size
            for x1, y1, x2, y2 in PATTERNS[state]:
                start = QPointF(x + x1 * size, y + y1 * size)
                painter.drawLine(start, QPointF(x + x2 * size, y + y2 * size))

    def _font(self, scale: float) -> QFont:
        font = QFont(self.font())
        font.setBold(True)
        font.setPointSizeF(font.pointSizeF() * scale)
        return font

    def _text(
        self,
        painter: QPainter,
        box: QRectF,
        text: str,
        colour: str,
        align: Qt.AlignmentFlag,
        scale: float = 1,
    ) -> None:
        """Shrunk to fit, because a train's number must never be cut off."""
        needed = QFontMetricsF(self._font(scale)).horizontalAdvance(text)
        painter.setFont(self._font(scale * min(1, max(box.width(), 1) / (needed + 2))))
        painter.setPen(QColor(colour))
        painter.drawText(
            box, align | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip, text
        )
