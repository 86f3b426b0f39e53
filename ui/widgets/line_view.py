"""The whole line: a button for each post, and the sections between them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QPushButton, QWidget

from blokpost.books.settings import Settings
from blokpost.line.model import Line, Section
from blokpost.rules.railway.scene import Scene
from blokpost.views import overview
from ui.widgets import theme
from ui.widgets.drawing import Canvas, width_of
from ui.widgets.factory import Kit, set_role, unmnemonic

# In lines of text: a row of block posts, the row of the other posts, and a post's width.
ROW, HELPERS, POST = 3.1, 2.0, 8.5
MARGIN = 5


class LineView(QWidget):
    def __init__(self, line: Line, settings: Settings, chosen: Callable[[str], None]) -> None:
        super().__init__()
        self._line, self._settings, self._places = line, settings, overview.places(line)
        self._rails: list[list[tuple[str, str, tuple[int, ...]]]] = []
        # A post and its section take at least this many times the post's own width.
        self.spread = 1.6
        # Whether its posts are shown often enough for their words to be cut to their width.
        self.elides = False
        self.buttons: dict[str, QPushButton] = {}
        for post in line.posts:
            self.buttons[post] = button = QPushButton(self)
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.setAccessibleName(line.name_of(post))
            button.clicked.connect(partial(chosen, post))

    def show_post(self, post: str, aside: str, role: str) -> None:
        """`role` is one of the style sheet's."""
        button, between = self.buttons[post], "\n" if post in self._places else " · "
        rows = between.join(filter(None, (self._line.name_of(post), aside))).split("\n")
        metrics, room = button.fontMetrics(), button.width() - 14
        cut = (metrics.elidedText(row, Qt.TextElideMode.ElideRight, room) for row in rows)
        button.setText(unmnemonic("\n".join(cut if self.elides else rows)))
        button.setAccessibleDescription(aside)
        set_role(button, role)

    def show_line(self, kit: Kit, scenes: Mapping[str, Scene]) -> None:
        self.show_rails(kit, lambda section: overview.rails(section, scenes))

    def show_rails(self, kit: Kit, rails_of: Callable[[Section], list[overview.Rail]]) -> None:
        rails = [
            [(rail.state, kit.say(rail.words), rail.ways) for rail in rails_of(s)]
            for s in self._line.sections
        ]
        if rails != self._rails:
            self._rails = rails
            self.setAccessibleName("; ".join(words for two in rails for _s, words, _w in two))
            self.update()
        self.place()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.place()

    def place(self) -> None:
        unit, line = self.fontMetrics().height(), self._line
        columns, rows = (max(place[n] for place in self._places.values()) + 1 for n in (0, 1))
        helpers = [post for post in line.posts.values() if post.id not in self._places]
        self.setFixedHeight(round(unit * (rows * ROW + HELPERS * bool(helpers))) + 2 * MARGIN)
        names = (width_of(self, line.name_of(post), bold=True) + 2 * unit for post in self._places)
        wide = round(min(max(unit * POST, *names), self.width() / (self.spread * columns)))
        pitch = (self.width() - 2 * MARGIN - wide) / max(columns - 1, 1)
        for post, (x, y) in self._places.items():
            # A junction reaches down to its branches.
            beside = (self._places[other][1] for other in line.neighbours(post))
            high = max(y, *beside) - y + 1
            top, height = MARGIN + round(y * ROW * unit), round(high * ROW * unit) - 2
            self.buttons[post].setGeometry(MARGIN + round(x * pitch), top, wide, height)
        wide = round(min(unit * POST * 1.7, self.width() / max(len(helpers), 1) - MARGIN))
        for helper in helpers:
            homes = helper.between or (helper.serves,)
            alike = [other for other in helpers if (other.between or (other.serves,)) == homes]
            middle = sum(self.buttons[home].geometry().center().x() for home in homes) // len(homes)
            group = len(alike) * (wide + MARGIN)
            left = min(max(middle - group // 2, MARGIN), self.width() - group)
            x, y = left + alike.index(helper) * (wide + MARGIN), MARGIN + round(rows * ROW * unit)
            self.buttons[helper.id].setGeometry(QRect(x, y + 2, wide, round(HELPERS * unit) - 2))

    def paintEvent(self, event: QPaintEvent) -> None:
        with Canvas(self, theme.colours(self._settings)) as canvas:
            canvas.box(QRectF(self.rect()), canvas.colours.paper, canvas.colours.rule)
            for section, rails in zip(self._line.sections, self._rails, strict=False):
                ends = [self.buttons[post].geometry() for post in (section.origin, section.end)]
                left, right = sorted(ends, key=QRect.left)
                top, high = max(end.top() for end in ends), canvas.unit * ROW / 2
                top += round(high * (2 - len(rails)) / 2)
                for nth, (state, words, ways) in enumerate(rails):
                    box = QRectF(left.right(), top + nth * high, right.left() - left.right(), high)
                    canvas.track(box, state, words, ways)
