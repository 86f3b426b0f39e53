"""The picture of the line, on every desk. Its trains, tracks and posts can be pointed at."""

from __future__ import annotations

from collections.abc import Iterator

from PySide6.QtCore import QEvent, QPoint, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QHelpEvent, QKeyEvent, QMouseEvent, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QScrollArea, QToolTip, QWidget

from blokpost.books.settings import Settings
from blokpost.text import _
from blokpost.views.lanes import Lane, Piece
from blokpost.views.picture import Picture
from ui.widgets import theme
from ui.widgets.drawing import Canvas, width_of
from ui.widgets.factory import Kit, tooltip
from ui.widgets.line_plan import SMALLEST, Plan, Shape

Key = Qt.Key
# How far a shape may paint beyond its box, in lines of text.
OVERHANG = 0.3


class LineView(QWidget):
    # With the place on the screen at which to answer.
    pointed = Signal(object, QPoint)

    def __init__(self, kit: Kit, settings: Settings) -> None:
        super().__init__()
        self._kit, self._settings = kit, settings
        self.picture, self._chosen = Picture(), ""
        self.shapes: list[Shape] = []
        self._scale = 1.0
        # What the keyboard points at.
        self._piece: Piece | None = None
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setMouseTracking(True)
        self.setAccessibleName(kit.say(_("The line")))

    def in_frame(self) -> QScrollArea:
        """A line too long or too branched for its room scrolls, and is never made illegible."""
        area = QScrollArea(widgetResizable=True)
        area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        area.setWidget(self)
        return area

    def show_picture(self, picture: Picture, chosen: str = "") -> None:
        if (picture, chosen) != (self.picture, self._chosen):
            self.picture, self._chosen = picture, chosen
            self.setAccessibleDescription("; ".join(_described(picture)))
            self._lay_out()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.FontChange:
            self._lay_out()

    def _lay_out(self) -> None:
        if not self.picture.sites:
            return
        unit: float = self.fontMetrics().height()
        plan = Plan(self.picture, self._chosen, lambda text: width_of(self, text, 1, True) / unit)
        self.setMinimumSize(*(int(side * unit * SMALLEST) for side in plan.size))
        scale = round(plan.scale_in(self.width() / unit, self.height() / unit) - 0.004, 2)
        before, unit = self.shapes if scale == self._scale else [], round(unit * scale, 2)
        self._scale, self.shapes = (
            scale,
            [
                shape._replace(box=QRectF(shape.box.topLeft() * unit, shape.box.size() * unit))
                for shape in plan.shapes(self.width() / unit, self.height() / unit)
            ],
        )
        if not before:
            self.update()
        for one, other in ((before, self.shapes), (self.shapes, before)):
            for shape in (shape for shape in one if shape not in other):
                self.update(self._reach(shape))

    def _reach(self, shape: Shape) -> QRect:
        beyond = round(self.fontMetrics().height() * self._scale * OVERHANG) + 2
        return shape.box.toAlignedRect().adjusted(-beyond, -beyond, beyond, beyond)

    def paintEvent(self, event: QPaintEvent) -> None:
        with Canvas(self, theme.colours(self._settings), self._scale) as canvas:
            canvas.clear()
            canvas.box(QRectF(self.rect()), canvas.colours.paper, canvas.colours.rule)
            for shape in self.shapes:
                if event.region().intersects(self._reach(shape)):
                    shape.paint(canvas, shape.box, *shape.values)
            if self.hasFocus() and self._piece and (box := self.box_of(self._piece)):
                canvas.box(box, "transparent", canvas.colours.accent, 3)

    def box_of(self, piece: Piece) -> QRectF | None:
        return next((shape.box for shape in self.shapes if shape.piece == piece), None)

    def _at(self, point: QPoint) -> Piece | None:
        hit = (shape for shape in reversed(self.shapes) if shape.box.contains(point))
        return next((shape.piece for shape in hit if shape.piece), None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        hand = self._at(event.position().toPoint())
        self.setCursor(Qt.CursorShape.PointingHandCursor if hand else Qt.CursorShape.ArrowCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """Not at the press: its release would take the first item of the menu that opens."""
        if piece := self._at(event.position().toPoint()):
            self.pointed.emit(piece, event.globalPosition().toPoint() + QPoint(0, 12))

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() is QEvent.Type.ToolTip:
            piece = self._at(event.pos())
            QToolTip.showText(event.globalPos(), tooltip(piece.name) if piece else "", self)
            return True
        return super().event(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._step(0)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        steps = {Key.Key_Left: -1, Key.Key_Up: -1, Key.Key_Right: 1, Key.Key_Down: 1}
        box = self._piece and self.box_of(self._piece)
        if step := {key.value: step for key, step in steps.items()}.get(event.key()):
            self._step(step)
        elif event.key() in (Key.Key_Space, Key.Key_Return) and box and not event.isAutoRepeat():
            self.pointed.emit(self._piece, self.mapToGlobal(box.bottomLeft().toPoint()))
        else:
            super().keyPressEvent(event)

    def _step(self, step: int) -> None:
        ordered = sorted(self.shapes, key=lambda shape: (shape.box.left(), shape.box.top()))
        if pieces := list(dict.fromkeys(shape.piece for shape in ordered if shape.piece)):
            nth = pieces.index(self._piece) + step if self._piece in pieces else 0
            self._piece = pieces[nth % len(pieces)]
            self.setAccessibleName(self._piece.name)
            self.update()


def _described(picture: Picture) -> Iterator[str]:
    """For a screen reader."""

    def said(lane: Lane) -> str:
        return " ".join(
            [f"{lane.piece.name}:", *(t.train for t in lane.tokens), lane.words]
        ).strip()

    for site in picture.sites:
        signs = (site.sign, *(annex.sign for annex in site.annexes))
        yield from (f"{sign.name} {sign.aside}".strip() for sign in signs)
        lines = [lane for lanes in site.running_lines.values() for lane in lanes]
        yield from (said(lane) for lane in (*lines, site.elsewhere) if lane and lane.tokens)
        yield from map(said, site.tracks)
        yield from (f"{s.name}: {s.clear_for}" for x in lines for s in x.signals if s.clear_for)
    for stretch in picture.stretches:
        yield from (*map(said, stretch.lanes), *filter(None, [stretch.note]))
        yield from (f"{annex.sign.name} {annex.sign.aside}".strip() for annex in stretch.annexes)
