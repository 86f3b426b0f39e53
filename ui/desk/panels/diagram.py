"""The strip diagram: the post with its station tracks, and each section beside it."""

from __future__ import annotations

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from blokpost.text import _, join
from blokpost.views import status
from blokpost.views.diagram import (
    STATES,
    StationTrack,
    Strip,
    Track,
    station_tracks,
    strips,
    track_words,
)
from ui.desk.live_post import Desk, View
from ui.widgets import theme
from ui.widgets.drawing import CENTRE, LEFT, RIGHT, Canvas, font_of, width_of
from ui.widgets.factory import Words

WRAPPED = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
NOTE_SCALE = 0.9
# In lines of text.
TITLE, TRACK, STATION_TRACK, MARGIN = 1.1, 1.55, 1.35, 0.3
# Station tracks beyond this many stand in further columns.
ABOVE_EACH_OTHER = 4
# For each state of a link: its sign, and the theme's colour.
LINKS = {
    "up": ("●", "faint"),
    "back": ("✓", "good"),
    "down": ("✕", "danger"),
    "paper": ("☎", "ink"),
}


def link_words(desk: Desk, view: View, peer: str, named: bool = True) -> str:
    state, text = view.links[peer]
    words = _("{label}: {value}", label=view.scene.name(peer), value=text) if named else text
    return f"{LINKS[state][0]} {desk.kit.say(words)}"


class Diagram(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk, self._view = desk, desk.view
        self.strips: list[Strip] = []
        self.station: list[StationTrack] = []
        self._drawn: tuple[list[str], list[tuple[Track, ...]], int] | None = None
        # The trains whose track is not known.
        self._lost = ""
        # Where each strip is, and the post.
        self._boxes, self._post_box = list[QRectF](), QRectF()
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        desk.changed.connect(self._show)

    def _show(self, view: View) -> None:
        self._view, say = view, self._desk.kit.say
        self.strips = strips(view.scene, status.unconfirmed(self._desk.post))
        station = station_tracks(view.scene)
        self.station = [track for track in station if track.name]
        lost = (", ".join(track.trains) for track in station if not track.name)
        self._lost = say(join("", (_("{train}: which track?", train=trains) for trains in lost)))
        words = [
            *(", ".join(map(say, self._all_words(strip))) for strip in self.strips),
            *(f"{track.name} {self._station_words(track)}" for track in self.station),
            self._lost,
            self._footer,
        ]
        look = (words, [strip.tracks for strip in self.strips], self._unit)
        if look == self._drawn:
            return
        before, self._drawn, boxes = self._drawn, look, self._boxes
        self.setAccessibleName("; ".join(filter(None, words)))
        self._fit()
        count = len(self.strips)
        if before and self._boxes == boxes and before[0][count:] == words[count:]:
            for nth, box in enumerate(boxes):
                if (before[0][nth], before[1][nth]) != (words[nth], look[1][nth]):
                    self.update(box.toAlignedRect().adjusted(0, -1, 0, 1))
        else:
            self.update()

    def _all_words(self, strip: Strip) -> list[Words]:
        return [
            self._view.scene.name(strip.peer),
            link_words(self._desk, self._view, strip.peer, named=False),
            *(track_words(self._view.scene, track, strip.left) for track in strip.tracks),
            *strip.notes,
            *self._signals(strip),
        ]

    def _signals(self, strip: Strip) -> list[str]:
        clear = _("{signal} ordered clear for {train}")
        return [self._desk.kit.say(clear.fill(signal=s, train=t)) for s, t in strip.signals]

    def _station_words(self, track: StationTrack) -> str:
        said: dict[str, object] = {"accepted": _("expected"), "unknown": "?", "occupied": ""}
        state = said.get(track.state, STATES[track.state])
        return self._desk.kit.say(join(" · ", [", ".join(track.trains), state]))

    @property
    def _footer(self) -> str:
        """The links with a siding, cabin or office, when there is something to say of them."""
        view = self._view
        others = (peer for peer in view.links if peer not in view.scene.neighbours)
        return "      ".join(
            link_words(self._desk, view, peer) for peer in others if view.links[peer][0] != "up"
        )

    # Measures

    @property
    def _unit(self) -> int:
        return self.fontMetrics().height()

    @property
    def _station_grid(self) -> tuple[int, int]:
        columns = -(-len(self.station) // ABOVE_EACH_OTHER)
        return columns, -(-len(self.station) // max(columns, 1))

    @property
    def _post_width(self) -> float:
        return min(self._unit * max(3, 10 * self._station_grid[0]), self.width() * 0.4)

    @property
    def _note_width(self) -> float:
        sides = len({strip.left for strip in self.strips})
        return max((self.width() - self._unit * 1.2 - self._post_width) / sides - 12, self._unit)

    def _notes(self, strip: Strip) -> str:
        """Side by side while they fit, so that a bad day leaves room for the work below."""
        lines = list[str]()
        for note in strip.notes:
            words = f"⚠ {self._desk.kit.say(note)}"
            wide = lines and width_of(self, f"{lines[-1]}    {words}", NOTE_SCALE, True)
            if wide and wide < self._note_width:
                lines[-1] += f"    {words}"
            else:
                lines.append(words)
        return "\n".join(lines)

    def _height(self, strip: Strip) -> float:
        height = self._unit * (TITLE + TRACK * len(strip.tracks))
        if not strip.notes:
            return height
        metrics, room = (
            QFontMetricsF(font_of(self, NOTE_SCALE, True)),
            QRectF(0, 0, self._note_width, 0),
        )
        return height + metrics.boundingRect(room, WRAPPED, self._notes(strip)).height()

    def _fit(self) -> None:
        unit, heights = self._unit, [self._height(strip) for strip in self.strips]
        sides = {strip.left: 0.0 for strip in self.strips}
        for strip, height in zip(self.strips, heights, strict=True):
            sides[strip.left] += height
        station = unit * (TITLE + STATION_TRACK * self._station_grid[1] + MARGIN)
        area = QRectF(
            unit * 0.6, unit * MARGIN, self.width() - unit * 1.2, max(*sides.values(), station)
        )
        self.setFixedHeight(round(area.height() + unit * (2 * MARGIN + bool(self._footer))))
        width = self._post_width
        x = area.right() - width if True in sides else area.left()
        x = area.center().x() - width / 2 if len(sides) == 2 else x
        self._post_box, self._boxes = QRectF(x, area.top(), width, area.height()), []
        # Notes hang below their tracks, and do not move them.
        noted = any(strip.notes for strip in self.strips)
        tops = {
            left: area.top() if noted else area.center().y() - high / 2
            for left, high in sides.items()
        }
        for strip, height in zip(self.strips, heights, strict=True):
            start, end = (area.left(), x) if strip.left else (x + width, area.right())
            self._boxes.append(QRectF(start, tops[strip.left], end - start, height))
            tops[strip.left] += height

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.strips:
            self._fit()

    # Painting

    def paintEvent(self, event: QPaintEvent) -> None:
        with Canvas(self, theme.colours(self._desk.settings)) as canvas:
            colours, footer = canvas.colours, self._footer
            canvas.clear()
            canvas.box(QRectF(self.rect()), colours.paper, colours.rule)
            below = QRectF(0, self._post_box.bottom(), self.width(), canvas.unit * 1.2)
            ink = colours.danger if LINKS["down"][0] in footer else colours.ink
            canvas.text(below, footer, ink, CENTRE, NOTE_SCALE, True)
            for strip, box in zip(self.strips, self._boxes, strict=True):
                if box.intersects(QRectF(event.rect())):
                    self._strip(canvas, strip, box)
            if self._post_box.intersects(QRectF(event.rect())):
                self._post(canvas, self._post_box)

    def _post(self, canvas: Canvas, box: QRectF) -> None:
        colours, unit, scene = canvas.colours, self._unit, self._view.scene
        if not self.station:
            canvas.box(box, colours.ink, colours.ink)
            canvas.text(box.adjusted(2, 0, -2, 0), scene.post, colours.paper, CENTRE, 1.5, True)
            return
        canvas.box(box, colours.paper, colours.ink, 2)
        title = QRectF(box.left(), box.top(), box.width(), unit * TITLE)
        fill = colours.danger if self._lost else colours.ink
        canvas.box(title, fill, fill)
        canvas.text(
            title.adjusted(4, 0, -4, 0),
            self._lost or scene.me.name,
            colours.paper,
            CENTRE,
            0.9,
            True,
        )
        columns, rows = self._station_grid
        wide, high = box.width() / columns, (box.height() - unit * (TITLE + MARGIN)) / rows
        names = (width_of(self, track.name, 0.9, True) for track in self.station)
        name = min(max(names) + 12, wide * 0.4)
        for nth, track in enumerate(self.station):
            x, y = box.left() + nth // rows * wide, title.bottom() + 2 + nth % rows * high
            label = QRectF(x + 6, y, name - 10, high)
            canvas.text(label, track.name, colours.ink, LEFT, 0.9, True)
            rail = QRectF(x + name, y, wide - name - 6, high)
            canvas.track(rail, track.state, self._station_words(track))

    def _strip(self, canvas: Canvas, strip: Strip, box: QRectF) -> None:
        colours, unit = canvas.colours, self._unit
        self._title(canvas, strip, QRectF(box.left(), box.top(), box.width(), unit * TITLE))
        y = top = box.top() + unit * TITLE
        # Belgian trains keep left: the track that runs to the right is the upper one.
        for track in strip.tracks[::-1] if strip.left else strip.tracks:
            ways = track.ways(strip.left)
            words = self._desk.kit.say(track_words(self._view.scene, track, strip.left))
            canvas.track(QRectF(box.left(), y, box.width(), unit * TRACK), track.state, words, ways)
            y += unit * TRACK
        edge = box.left() if strip.left else box.right()
        canvas.line(QPointF(edge, top + 4), QPointF(edge, y - 4), colours.ink, 4)
        canvas.setFont(font_of(self, NOTE_SCALE, True))
        canvas.setPen(QColor(colours.caution))
        notes = QRectF(box.left() + 6, y, box.width() - 12, box.bottom() - y)
        canvas.drawText(notes, WRAPPED | Qt.TextFlag.TextDontClip, self._notes(strip))

    def _title(self, canvas: Canvas, strip: Strip, box: QRectF) -> None:
        """From the outside in: the neighbour, his link, and the signals that are clear."""
        colours, outer, inner = canvas.colours, *((LEFT, RIGHT) if strip.left else (RIGHT, LEFT))
        box = box.adjusted(0, 0, -8, 0) if strip.left else box.adjusted(8, 0, 0, 0)

        def take(used: float, side: Qt.AlignmentFlag) -> None:
            box.adjust(*((used + 12, 0, 0, 0) if side == LEFT else (0, 0, -used - 12, 0)))

        name = self._view.scene.name(strip.peer)
        take(canvas.text(box, name, colours.ink, outer, bold=True), outer)
        if signals := "  ".join(f"◉ {words}" for words in self._signals(strip)):
            take(canvas.text(box, signals, colours.accent, inner, NOTE_SCALE, True), inner)
        state = self._view.links[strip.peer][0]
        words = link_words(self._desk, self._view, strip.peer, named=False)
        colour = getattr(colours, LINKS[state][1])
        canvas.text(box, words, colour, outer, NOTE_SCALE, state in ("down", "back"))
