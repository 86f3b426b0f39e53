"""The strip diagram: the post with its station tracks, and each section beside it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from blokpost.text import Text, _, join
from blokpost.views.diagram import (
    STATES,
    StationTrack,
    Strip,
    some_trains,
    station_notes,
    station_tracks,
    strips,
    track_words,
)
from ui.desk.live_post import Desk, View
from ui.widgets import theme
from ui.widgets.drawing import CENTRE, LEFT, RIGHT, Canvas, font_of, width_of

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


class Part(NamedTuple):
    """It is painted again only when one of these changes."""

    box: QRectF
    paint: Callable[..., None]
    # What it says, and what else `paint` needs.
    words: tuple[str, ...]
    more: tuple[Any, ...] = ()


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
        self._parts: list[Part] = []
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        desk.changed.connect(self._show)

    def _show(self, view: View) -> None:
        self._view, self.station = view, station_tracks(view.scene)
        self.strips = strips(view.scene, self._desk.post.unconfirmed())
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.strips:
            self._fit()

    def _fit(self) -> None:
        before, self._parts = self._parts, list(self._lay_out())
        if before == self._parts:
            return
        said = (" ".join(filter(None, part.words)) for part in self._parts)
        self.setAccessibleName("; ".join(filter(None, said)))
        if [part.box for part in before] != [part.box for part in self._parts]:
            self.update()
        for old, new in zip(before, self._parts, strict=False):
            if old != new:
                self.update(new.box.toAlignedRect().adjusted(-3, 0, 3, 0))

    def paintEvent(self, event: QPaintEvent) -> None:
        with Canvas(self, theme.colours(self._desk.settings)) as canvas:
            canvas.clear()
            canvas.box(QRectF(self.rect()), canvas.colours.paper, canvas.colours.rule)
            for part in self._parts:
                if part.box.intersects(QRectF(event.rect())):
                    part.paint(canvas, part.box, *part.words, *part.more)

    def _lay_out(self) -> Iterator[Part]:
        unit, view = self.fontMetrics().height(), self._view
        named = [track for track in self.station if track.name]
        columns = -(-len(named) // ABOVE_EACH_OTHER)
        rows, post_width = -(-len(named) // max(columns, 1)), unit * max(3, 10 * columns)
        post_width = min(post_width, round(self.width() * 0.4))
        sides = {strip.left: 0.0 for strip in self.strips}
        width = (self.width() - unit * 1.2 - post_width) / len(sides)
        notes = [self._notes(strip.notes, max(width - 12, unit)) for strip in self.strips]
        heights = [
            unit * (TITLE + TRACK * len(s.tracks)) + n[1]
            for s, n in zip(self.strips, notes, strict=True)
        ]
        for strip, height in zip(self.strips, heights, strict=True):
            sides[strip.left] += height
        height = max(*sides.values(), unit * (TITLE + STATION_TRACK * rows + MARGIN))
        post = QRectF(unit * 0.6 + width * (True in sides), unit * MARGIN, post_width, height)
        # Notes hang below their tracks, and do not move them.
        centred = not any(strip.notes for strip in self.strips)
        tops = {left: post.top() + (height - high) / 2 * centred for left, high in sides.items()}
        for strip, high, (words, _high) in zip(self.strips, heights, notes, strict=True):
            x = post.left() - width if strip.left else post.right()
            yield from self._strip(strip, QRectF(x, tops[strip.left], width, high), words)
            tops[strip.left] += high
        yield from self._post(post, named, columns, rows)
        words, high = self._notes(station_notes(view.scene), max(self.width() - 12, unit))
        if words:
            below = QRectF(6, post.bottom() + 2, self.width() - 12, high)
            yield Part(below, _paint_notes, (words,), (font_of(self, NOTE_SCALE, True),))
        # The links with a siding, cabin or office, when there is something to say of them.
        others = (p for p, (state, _words) in view.links.items() if state != "up")
        links = [link_words(self._desk, view, p) for p in others if p not in view.scene.neighbours]
        if links:
            below = QRectF(0, post.bottom() + high, self.width(), unit * 1.2)
            yield Part(below, _paint_links, ("      ".join(links),))
        self.setFixedHeight(round(height + high + unit * (2 * MARGIN + bool(links))))

    def _notes(self, notes: tuple[Text, ...], room: float) -> tuple[str, float]:
        """Side by side while they fit, so that a bad day leaves room for the work below."""
        lines = list[str]()
        for note in notes:
            words = f"⚠ {self._desk.kit.say(note)}"
            if lines and width_of(self, f"{lines[-1]}    {words}", NOTE_SCALE, True) < room:
                lines[-1] += f"    {words}"
            else:
                lines.append(words)
        if not lines:
            return "", 0
        metrics, text = QFontMetricsF(font_of(self, NOTE_SCALE, True)), "\n".join(lines)
        return text, metrics.boundingRect(QRectF(0, 0, room, 0), WRAPPED, text).height()

    def _strip(self, strip: Strip, box: QRectF, notes: str) -> Iterator[Part]:
        unit, view, say = self.fontMetrics().height(), self._view, self._desk.kit.say
        clear = _("{signal} ordered clear for {train}")
        signals = (join(" ", ["◉", clear.fill(signal=s, train=t)]) for s, t in strip.signals)
        link = link_words(self._desk, view, strip.peer, named=False)
        title = (view.scene.name(strip.peer), link, say(join("  ", signals)))
        line = QRectF(box.left(), box.top(), box.width(), unit * TITLE)
        yield Part(line, _paint_title, title, (strip.left, view.links[strip.peer][0]))
        # Belgian trains keep left: the track that runs to the right is the upper one.
        for track in strip.tracks[::-1] if strip.left else strip.tracks:
            line = QRectF(box.left(), line.bottom(), box.width(), unit * TRACK)
            words = say(track_words(view.scene, track, strip.left))
            yield Part(
                line, _paint_track, (words,), (track.state, track.ways(strip.left), strip.left)
            )
        if notes:
            below = QRectF(
                box.left() + 6, line.bottom(), box.width() - 12, box.bottom() - line.bottom()
            )
            yield Part(below, _paint_notes, (notes,), (font_of(self, NOTE_SCALE, True),))

    def _post(
        self, box: QRectF, tracks: list[StationTrack], columns: int, rows: int
    ) -> Iterator[Part]:
        unit, scene, say = self.fontMetrics().height(), self._view.scene, self._desk.kit.say
        if not tracks:
            yield Part(box, _paint_post, (), (scene.post,))
            return
        unnamed = [train for track in self.station if not track.name for train in track.trains]
        lost = unnamed[0] + f" +{len(unnamed) - 1}" if len(unnamed) > 2 else ", ".join(unnamed)
        title = say(_("{train}: which track?", train=lost)) if lost else scene.me.name
        yield Part(box, _paint_station, (title,), (bool(lost),))
        wide, high = box.width() / columns, (box.height() - unit * (TITLE + MARGIN)) / rows
        name = min(max(width_of(self, track.name, 0.9, True) for track in tracks) + 6, wide * 0.4)
        said: dict[str, object] = {"accepted": _("expected"), "unknown": "?", "occupied": ""}
        for nth, track in enumerate(tracks):
            x, y = box.left() + nth // rows * wide, box.top() + unit * TITLE + 2 + nth % rows * high
            states = [said.get(state, STATES[state]) for state in (track.state, *track.also)]
            words = join(" · ", [some_trains(track.trains), *states])
            rail = QRectF(x + 6, y, wide - 12, high)
            yield Part(rail, _paint_station_track, (track.name, say(words)), (track.state, name))


def _paint_title(
    canvas: Canvas, box: QRectF, name: str, link: str, signals: str, left: bool, state: str
) -> None:
    """From the outside in: the neighbour, his link, and the signals that are clear."""
    colours, (outer, inner) = canvas.colours, (LEFT, RIGHT) if left else (RIGHT, LEFT)
    box = box.adjusted(0, 0, -8, 0) if left else box.adjusted(8, 0, 0, 0)

    def take(used: float, side: Qt.AlignmentFlag) -> None:
        box.adjust(*((used + 12, 0, 0, 0) if side == LEFT else (0, 0, -used - 12, 0)))

    take(canvas.text(box, name, colours.ink, outer, bold=True), outer)
    take(canvas.text(box, signals, colours.accent, inner, NOTE_SCALE, True), inner)
    colour = getattr(colours, LINKS[state][1])
    canvas.text(box, link, colour, outer, NOTE_SCALE, state in ("down", "back"))


def _paint_track(
    canvas: Canvas, box: QRectF, words: str, state: str, ways: tuple[int, ...], left: bool
) -> None:
    canvas.track(box, state, words, ways)
    edge = box.left() if left else box.right()
    canvas.line(
        QPointF(edge, box.top() + 2), QPointF(edge, box.bottom() - 2), canvas.colours.ink, 4
    )


def _paint_notes(canvas: Canvas, box: QRectF, notes: str, font: QFont) -> None:
    canvas.setFont(font)
    canvas.setPen(QColor(canvas.colours.caution))
    canvas.drawText(box, WRAPPED | Qt.TextFlag.TextDontClip, notes)


def _paint_post(canvas: Canvas, box: QRectF, post: str) -> None:
    canvas.box(box, canvas.colours.ink, canvas.colours.ink)
    canvas.text(box.adjusted(2, 0, -2, 0), post, canvas.colours.paper, CENTRE, 1.5, True)


def _paint_station(canvas: Canvas, box: QRectF, title: str, doubt: bool) -> None:
    colours, head = canvas.colours, QRectF(box.left(), box.top(), box.width(), canvas.unit * TITLE)
    fill = colours.danger if doubt else colours.ink
    canvas.box(box, colours.paper, colours.ink, 2)
    canvas.box(head, fill, fill)
    canvas.text(head.adjusted(4, 0, -4, 0), title, colours.paper, CENTRE, 0.9, True)


def _paint_station_track(
    canvas: Canvas, box: QRectF, name: str, words: str, state: str, indent: float
) -> None:
    label = QRectF(box.left(), box.top(), indent - 4, box.height())
    canvas.text(label, name, canvas.colours.ink, LEFT, 0.9, True)
    canvas.track(box.adjusted(indent, 0, 0, 0), state, words)


def _paint_links(canvas: Canvas, box: QRectF, links: str) -> None:
    ink = canvas.colours.danger if LINKS["down"][0] in links else canvas.colours.ink
    canvas.text(box, links, ink, CENTRE, NOTE_SCALE, True)
