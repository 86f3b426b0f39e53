"""One train's row: its way, its steps on both sides, where it is, and its one next action."""

from __future__ import annotations

from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from blokpost.rules.railway.scene import Scene
from blokpost.text import _, join
from blokpost.views.passage import Progress, Side, Step
from blokpost.views.trains import Train
from ui.desk.keyboard import OfferButton, Take
from ui.desk.live_post import Desk
from ui.widgets import theme
from ui.widgets.drawing import CENTRE, RIGHT, Canvas, Style, width_of
from ui.widgets.factory import tooltip

# In lines of text.
HEIGHT, LEAST_ACTION, MOST_ACTION = 3.6, 9.5, 13
SMALL, STEP = 0.9, 0.8
# A step that is not done is told by its outline, and one that is by its fill.
OUTLINES = {
    Progress.COMING: Style.DotLine,
    Progress.ASKED: Style.SolidLine,
    Progress.DONE: Style.SolidLine,
    Progress.STOPPED: Style.DashLine,
}


class Face(NamedTuple):
    """All that the row paints."""

    number: str
    way: str
    delay: str
    # None stands for the post, between the two sides.
    steps: tuple[Step | None, ...]
    where: str
    question: str
    # In place of an action.
    awaits: str
    chosen: bool


class TrainRow(QWidget):
    # The train, and whether its other actions are wanted.
    picked = Signal(str, bool)

    def __init__(self, desk: Desk, take: Take) -> None:
        super().__init__()
        self._desk = desk
        self.train: Train | None = None
        self.face: Face | None = None
        self.buttons = [OfferButton(desk, take) for _answer in range(2)]
        for button in self.buttons:
            button.setParent(self)
            button.hide()
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def show_train(self, scene: Scene, train: Train | None) -> None:
        """With None it is a gap, which keeps the rows below in their places."""
        if train is None and self.train is None and self.height() == self._height:
            return
        self.train, offers = train, train.next_action if train else []
        self.setFixedHeight(self._height)
        for nth, button in enumerate(self.buttons):
            if nth >= len(offers) and not button.offer:
                continue
            button.offer_this(offers[nth] if nth < len(offers) else None)
            button.setVisible(nth < len(offers))
        self._place_buttons()
        face = self._face(scene, train) if train else None
        if face != self.face:
            self.face = face
            parts = (face.number, face.way, face.delay, face.where, face.question) if face else ()
            self.setAccessibleName(" · ".join(filter(None, parts)))
            self.setToolTip(tooltip(self.accessibleName()) if face else "")
            self.update()

    def _face(self, scene: Scene, train: Train) -> Face:
        say, inward, outward = self._desk.kit.say, train.inward, train.outward

        def end(side: Side | None) -> str:
            return scene.name(scene.post if side is None else side.peer or "?")

        way = f"{end(inward)} → {end(outward)}" if inward or outward else ""
        goal = train.destination not in ("", end(outward)) and train.destination
        bound = goal and _("for {destination}", destination=goal)
        formerly = train.formerly and _("was {train}", train=train.formerly)
        steps = (*(inward.steps if inward else ()), None, *(outward.steps if outward else ()))
        question = train.question
        return Face(
            train.number or say(_("No train")),
            say(join(" · ", [train.kind, way, bound, formerly])),
            f"+{train.delay} min" if train.delay else "",
            steps if way else train.other,
            say(train.where or ""),
            say(question.sentence) if question and not question.exchange.mine else "",
            "" if train.next_action else say(train.awaits or ""),
            train.number == self._desk.keys.chosen,
        )

    @property
    def _height(self) -> int:
        return round(self.fontMetrics().height() * HEIGHT)

    @property
    def _action_width(self) -> int:
        unit = self.fontMetrics().height()
        return round(min(max(self.width() * 0.3, unit * LEAST_ACTION), unit * MOST_ACTION))

    def _place_buttons(self) -> None:
        shown = [button for button in self.buttons if button.offer]
        wide, gap = self._action_width // max(len(shown), 1), 5
        for nth, button in enumerate(shown):
            x = self.width() - self._action_width + nth * wide
            button.setGeometry(x, gap, wide - gap, self.height() - 2 * gap)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._place_buttons()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.train:
            self.picked.emit(self.train.number, event.button() is Qt.MouseButton.RightButton)

    def paintEvent(self, event: QPaintEvent) -> None:
        with Canvas(self, theme.colours(self._desk.settings)) as canvas:
            canvas.clear()
            if not (face := self.face):
                return
            colours, unit, box = canvas.colours, canvas.unit, QRectF(self.rect())
            paper = colours.caution_paper if face.question else colours.paper
            edge = colours.accent if face.chosen else colours.rule
            canvas.box(box, paper, edge, 1 + face.chosen)
            if face.chosen:
                canvas.box(QRectF(0, 0, 8, box.height()), edge, edge)
            line = QRectF(14, unit * 0.2, box.width() - self._action_width - 20, unit * 1.1)
            self._paint_title(canvas, face, QRectF(line))
            self._paint_steps(canvas, face, QRectF(14, unit * 1.37, line.width(), unit * 0.95))
            wide = self._action_width
            action = QRectF(box.width() - wide, 0, wide - 8, box.height())
            canvas.text(action, face.awaits, colours.faint, CENTRE, SMALL)
            line.moveTop(unit * 2.35)
            if face.question:
                used = canvas.text(line, face.question, colours.ink, scale=SMALL) + unit
                line.setLeft(line.left() + used)
            if not face.question or width_of(self, face.where, SMALL) < line.width():
                canvas.text(line, face.where, colours.faint, scale=SMALL)

    def _paint_title(self, canvas: Canvas, face: Face, line: QRectF) -> None:
        colours = canvas.colours
        if face.delay:
            used = canvas.text(line, face.delay, colours.caution, RIGHT, SMALL, True)
            line.setRight(line.right() - used - 8)
        used = canvas.text(line, face.number, colours.ink, scale=1.15, bold=True)
        canvas.text(line.adjusted(used + 10, 0, 0, 0), face.way, colours.ink)

    def _paint_steps(self, canvas: Canvas, face: Face, line: QRectF) -> None:
        colours, x = canvas.colours, line.left()
        words = [f"{step.code} {step.answer}" if step else "" for step in face.steps]
        widths = [width_of(self, text, STEP, True) + 10 for text in words]
        fit = min(1, line.width() / (sum(widths) + 3 * len(widths) + 1))
        for step, text, width in zip(face.steps, words, widths, strict=True):
            box = QRectF(x, line.top(), width * fit, line.height())
            x += (width + 3) * fit
            if step is None:
                top, bottom = (QPointF(box.center().x(), y) for y in (box.top(), box.bottom()))
                canvas.line(top, bottom, colours.ink, 4)
                continue
            colour = {
                Progress.COMING: colours.faint,
                Progress.ASKED: colours.caution,
                Progress.DONE: colours.good,
                Progress.STOPPED: colours.danger,
            }[step.progress]
            done = step.progress is Progress.DONE
            fill, ink = (colour, colours.paper) if done else (colours.paper, colour)
            canvas.box(box, fill, colour, 1, OUTLINES[step.progress])
            if step.progress is Progress.ASKED:
                text = f"{step.code} …"
            bold = step.progress is not Progress.COMING
            canvas.text(box.adjusted(2, 0, -2, 0), text, ink, CENTRE, STEP * fit, bold)
