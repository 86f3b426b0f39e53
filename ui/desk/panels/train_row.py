"""One train's row: its number, its way and its place, and the one thing to do next."""

from __future__ import annotations

from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from blokpost.text import _
from blokpost.views.trains import Board, Train
from ui.desk.keyboard import OfferButton, Take
from ui.desk.live_post import Desk
from ui.widgets import theme
from ui.widgets.drawing import CENTRE, LEFT, SMALL, Canvas
from ui.widgets.factory import tooltip

# In lines of text.
HEIGHT, NUMBER, LEAST_ACTION, MOST_ACTION = 2.75, 3.6, 12, 15
EDGE = 3


class Face(NamedTuple):
    """All that the row paints."""

    number: str
    delay: str
    # With nothing below, the first takes both lines.
    above: str
    below: str
    # In place of an action.
    awaits: str
    asks: bool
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

    def show_train(self, board: Board, train: Train | None) -> None:
        """With None it is a gap, which keeps the rows below in their places."""
        self.setFixedHeight(round(self.fontMetrics().height() * HEIGHT))
        if train is None and self.train is None:
            return
        self.train, offers = train, board.in_row(train) if train else []
        for nth, button in enumerate(self.buttons):
            if nth < len(offers) or button.offer:
                button.offer_this(offers[nth] if nth < len(offers) else None)
                button.setVisible(nth < len(offers))
        self._place_buttons()
        face = self._face(board, train) if train else None
        if face != self.face:
            self.face = face
            self.setAccessibleName(" · ".join(filter(None, face[:5] if face else ())))
            self.setToolTip(tooltip(self.accessibleName()) if face else "")
            self.update()

    def _face(self, board: Board, train: Train) -> Face:
        say, offers = self._desk.kit.say, board.in_row(train)
        above, below = board.words(train)
        asks = bool(train.question and not train.question.exchange.mine)
        return Face(
            train.number or say(_("No train")),
            f"+{train.delay} min" if train.delay else "",
            say(above),
            say(below or ""),
            "" if offers else say(_("answer on the card below") if asks else train.awaits or ""),
            asks,
            train.number == self._desk.keys.chosen,
        )

    @property
    def _action_width(self) -> int:
        unit = self.fontMetrics().height()
        return round(min(max(self.width() * 0.37, unit * LEAST_ACTION), unit * MOST_ACTION))

    def _place_buttons(self) -> None:
        shown = [button for button in self.buttons if button.offer]
        wide, gap = self._action_width // max(len(shown), 1), EDGE + 1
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
            if face := self.face:
                self._paint(canvas, face)

    def _paint(self, canvas: Canvas, face: Face) -> None:
        colours, unit, box = canvas.colours, canvas.unit, QRectF(self.rect())
        paper = colours.caution_paper if face.asks else colours.paper
        edge = colours.accent if face.chosen else colours.caution if face.asks else colours.rule
        canvas.box(box, paper, edge, 2 if face.chosen or face.asks else 1)
        if face.chosen:
            canvas.box(QRectF(0, 0, 7, box.height()), edge, edge)
        number = QRectF(12, box.center().y() - unit, unit * NUMBER, 2 * unit)
        left, action = number.right() + 6, box.width() - self._action_width
        words = QRectF(left, number.top(), action - left - 6, 2 * unit)
        if face.delay:
            number.setHeight(unit)
            canvas.text(number.translated(0, unit), face.delay, colours.caution, LEFT, SMALL, True)
        canvas.text(number, face.number, colours.ink, scale=1.25, bold=True)
        if face.below:
            words.setHeight(unit)
            canvas.text(words, face.above, colours.ink)
            canvas.text(words.translated(0, unit), face.below, colours.faint, scale=SMALL)
        else:
            canvas.paragraph(words, face.above, colours.ink, align=LEFT)
        waiting = QRectF(action, number.top(), self._action_width - 8, 2 * unit)
        canvas.paragraph(waiting, face.awaits, colours.faint, SMALL, align=CENTRE)
