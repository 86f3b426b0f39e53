"""The symbols of the picture of the line. Every state has its own shape: never colour alone."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPen, QPolygonF

from blokpost.views.lanes import PASSED, Signal, Token
from blokpost.views.picture import Annex, Sign
from ui.widgets.drawing import CENTRE, LEFT, RIGHT, SMALL, Canvas, Style

# Two ways to one level must round to the same pixel.
NUDGE = 0.013
# For each state: the theme's colour, the line's width in twentieths of a line of text, its style,
# and the mark that repeats along it.
LOOKS = {
    "free": ("track", 3, Style.SolidLine, ""),
    "asked": ("caution", 4, Style.DashLine, ""),
    "accepted": ("good", 3, Style.SolidLine, "double"),
    "cancelling": ("caution", 3, Style.DashLine, "double"),
    "occupied": ("danger", 10, Style.SolidLine, ""),
    "shunt": ("danger", 9, Style.DotLine, ""),
    "standing": ("danger", 4, Style.DashDotLine, ""),
    "disputed": ("danger", 3, Style.DashDotDotLine, "double"),
    "locked": ("danger", 3, Style.SolidLine, "posts"),
    "protected": ("danger", 3, Style.DashLine, "posts"),
    "danger": ("danger", 0, Style.NoPen, "zigzag"),
    "distress": ("danger", 10, Style.SolidLine, "slashes"),
    "obstructed": ("danger", 0, Style.NoPen, "crosses"),
    "works": ("caution", 3, Style.SolidLine, "crosses"),
    "closed": ("track", 2, Style.DotLine, "posts"),
    "unknown": ("track", 3, Style.DotLine, ""),
}
BOARD_YELLOW, BOARD_BLACK = "#ffd23f", "#111111"
# Strokes in a square from -1 to 1.
MARKS = {
    "zigzag": ((-2, 0, -1, -1), (-1, -1, 1, 1), (1, 1, 2, 0)),
    "slashes": ((-1.2, 1.5, 0, -1.5), (0, 1.5, 1.2, -1.5)),
    "crosses": ((-1, -1, 1, 1), (-1, 1, 1, -1)),
    "posts": ((0, -1, 0, 1),),
}
# For each state of a token: the theme's colours of its body and its number, and its outline.
# What is really there is filled, and what may come is hollow.
TOKENS = {
    "occupied": ("ink", "paper", Style.SolidLine),
    "shunt": ("ink", "paper", Style.SolidLine),
    "distress": ("danger", "paper", Style.SolidLine),
    "danger": ("danger", "paper", Style.SolidLine),
    "accepted": ("paper", "good", Style.SolidLine),
    "asked": ("paper", "caution", Style.DashLine),
    "cancelling": ("paper", "caution", Style.DotLine),
    PASSED: ("paper", "ink", Style.DotLine),
}


def _ink(canvas: Canvas, state: str) -> str:
    """The colour in which a state is written."""
    name = LOOKS[state][0]
    return str(getattr(canvas.colours, "faint" if name == "track" else name))


def rail(canvas: Canvas, box: QRectF, state: str, ways: tuple[int, ...], closed: bool) -> None:
    """`ways` are its arrows: 1 to the right, -1 to the left."""
    name, width, style, mark = LOOKS[state]
    colour, unit, y = getattr(canvas.colours, name), canvas.unit, round(box.center().y() + NUDGE)
    for offset in (-0.17, 0.17) if mark == "double" else (0,):
        level = y + round(offset * unit)
        canvas.rule(box.left(), box.right(), level, colour, round(width * unit / 20), style)
    if mark in MARKS:
        _marks(canvas, box, mark, colour)
    if closed:
        # Where there is most often no train.
        wide = min(unit * 2.8, box.width() / 4)
        for part in (0.22, 0.78):
            patch = QRectF(
                box.left() + box.width() * part - wide / 2, box.top(), wide, box.height()
            )
            canvas.fillRect(
                patch.adjusted(0, unit * 0.1, 0, -unit * 0.1), QColor(canvas.colours.paper)
            )
            _marks(canvas, patch, "crosses", canvas.colours.caution)
    canvas.setPen(QPen(QColor(canvas.colours.paper), 1.5))
    canvas.setBrush(QColor(colour))
    for way in ways:
        tip = box.right() - unit * 0.35 if way == 1 else box.left() + unit * 0.35
        base, half = tip - way * unit * 0.75, unit * 0.45
        corners = [QPointF(tip, y), QPointF(base, y - half), QPointF(base, y + half)]
        canvas.drawPolygon(QPolygonF(corners))


def _marks(canvas: Canvas, box: QRectF, mark: str, colour: str) -> None:
    size, y = canvas.unit * 0.33, round(box.center().y() + NUDGE)
    count = max(int(box.width() / (4 * size)), 1)
    for nth in range(count):
        x = box.center().x() + (nth - (count - 1) / 2) * 4 * size
        for x1, y1, x2, y2 in MARKS[mark]:
            start, end = (
                QPointF(x + x1 * size, y + y1 * size),
                QPointF(x + x2 * size, y + y2 * size),
            )
            canvas.line(start, end, colour, canvas.unit / 8)


def points(canvas: Canvas, box: QRectF, ends: tuple[tuple[float | None, ...], ...]) -> None:
    unit, colour = canvas.unit, canvas.colours.track
    for before, after in ends:
        levels = [round(box.top() + y * unit + NUDGE) for y in (before, after) if y is not None]
        if len(levels) == 2 and before == after:
            canvas.rule(
                box.left(), box.right(), levels[0], colour, round(unit * 0.15), Style.SolidLine
            )
        elif len(levels) == 2:
            start, end = QPointF(box.left(), levels[0]), QPointF(box.right(), levels[1])
            canvas.line(start, end, colour, round(unit * 0.15))
        else:
            x, y = box.left() if after is None else box.right(), levels[0]
            canvas.line(QPointF(x, y - unit * 0.35), QPointF(x, y + unit * 0.35), colour, unit / 5)


def token_words(token: Token) -> str:
    sign = {"distress": "⚠ ", "danger": "⚠ ", "shunt": "⇄ "}.get(token.state, "")
    return f"{sign}{token.train}{' ?' * (token.state == 'asked')}".strip()


def token(canvas: Canvas, box: QRectF, token: Token, chosen: bool) -> None:
    """A train is pointed at its head. A part, and wagons, have a coupling at both ends."""
    colours, unit = canvas.colours, canvas.unit
    body, letters, style = TOKENS[token.state]
    fill, ink = getattr(colours, body), getattr(colours, letters)
    edge = ink if body == "paper" else fill
    box, nose, y = box.adjusted(1, 1, -1, -1), unit * 0.5, box.center().y()
    inner = box.adjusted(nose * (token.way < 0), 0, -nose * (token.way > 0), 0)
    corners = [inner.topLeft(), inner.topRight(), QPointF(box.right(), y)]
    outline = QPolygonF([*corners, inner.bottomRight(), inner.bottomLeft(), QPointF(box.left(), y)])
    pens = [(colours.accent, unit * 0.42, Style.SolidLine)] * chosen
    pens += [(colours.paper, unit * 0.22, Style.SolidLine), (edge, unit * 0.09, style)]
    canvas.setBrush(QColor(fill))
    for colour, width, stroke in pens:
        canvas.setPen(QPen(QColor(colour), width, stroke, j=Qt.PenJoinStyle.RoundJoin))
        canvas.drawPolygon(outline)
    if token.loose:
        for x in (inner.left() + unit * 0.16, inner.right() - unit * 0.16):
            canvas.line(QPointF(x, inner.top()), QPointF(x, inner.bottom()), ink, unit / 12)
    canvas.text(inner.adjusted(2, 0, -2, 0), token_words(token), ink, CENTRE, bold=True)


def board(canvas: Canvas, box: QRectF, text: str) -> None:
    """Black on yellow by day and by night, like the boards beside the track."""
    canvas.box(box, BOARD_YELLOW, BOARD_BLACK, 1.5)
    canvas.text(box, text, BOARD_BLACK, CENTRE, SMALL, True)


def count(canvas: Canvas, box: QRectF, hidden: int) -> None:
    canvas.box(box, canvas.colours.paper, canvas.colours.ink, 1.5)
    canvas.text(box.adjusted(2, 0, -2, 0), f"+{hidden}", canvas.colours.ink, CENTRE, SMALL, True)


def words(canvas: Canvas, box: QRectF, text: str, state: str, below: bool) -> None:
    """Against the track that they are about."""
    quiet = LOOKS[state][0] == "track"
    canvas.paragraph(box, text, _ink(canvas, state), SMALL, not quiet, level=not below)


def label(canvas: Canvas, box: QRectF, text: str, state: str) -> None:
    canvas.box(box, canvas.colours.paper, canvas.colours.paper)
    inner = box.adjusted(3, 0, -3, 0)
    canvas.text(
        inner,
        canvas.elided(text, inner.width() / SMALL, SMALL),
        _ink(canvas, state),
        CENTRE,
        SMALL,
        True,
    )


def signal(canvas: Canvas, box: QRectF, signal: Signal, on_left: bool) -> None:
    """A mast along the track, at the edge of the post. Its lamp is lit if ordered clear."""
    colours, unit, y = canvas.colours, canvas.unit, box.center().y()
    colour = colours.good if signal.clear_for else colours.faint
    colour = colours.caution if signal.faulty else colour
    middle = box.left() + unit * 0.8 if on_left else box.right() - unit * 0.8
    foot, lamp = middle - signal.way * unit * 0.55, middle + signal.way * unit * 0.25
    canvas.line(QPointF(foot, y - unit * 0.27), QPointF(foot, y + unit * 0.27), colour, unit / 9)
    canvas.line(QPointF(foot, y), QPointF(lamp, y), colour, unit / 9)
    canvas.setBrush(QColor(colour if signal.clear_for else colours.paper))
    canvas.drawEllipse(QPointF(lamp, y), unit * 0.3, unit * 0.3)
    rest = box.adjusted(unit * 1.6 * on_left, 0, -unit * 1.6 * (not on_left), 0)
    name = f"{signal.name}: {signal.clear_for}" if signal.clear_for else signal.name
    bold = bool(signal.clear_for or signal.faulty)
    canvas.text(rest, "⚠ " * signal.faulty + name, colour, LEFT if on_left else RIGHT, 0.8, bold)


def sign(canvas: Canvas, box: QRectF, sign: Sign, side: int) -> None:
    """The name, with its aside further in. `side` is -1 at the left end, and 1 at the right."""
    colours, unit = canvas.colours, canvas.unit
    tone = getattr(colours, sign.tone or "faint")
    name = min(canvas.width(sign.name, 1.05, True) + unit * 0.8, box.width() * 0.62)
    aside = canvas.width(sign.aside, SMALL, bool(sign.tone)) + unit * 0.6 if sign.aside else 0
    aside = min(aside, box.width() - name)
    left = box.left() + (box.width() - name - aside) * (side + 1) / 2
    board = QRectF(left + aside * (side > 0), box.top() + 1, name, box.height() - 3)
    calling = sign.tone in ("danger", "caution")
    edge = colours.ink if sign.own else tone if calling else colours.rule
    canvas.box(board, colours.ink if sign.own else colours.paper, edge, 1 + calling)
    ink = colours.paper if sign.own else colours.ink
    canvas.text(board.adjusted(3, 0, -3, 0), sign.name, ink, CENTRE, 1.05, True)
    rest = QRectF(left + name * (side <= 0), board.top(), aside, board.height())
    canvas.text(rest.adjusted(3, 0, -3, 0), sign.aside, tone, CENTRE, SMALL, bool(sign.tone))


def annex(canvas: Canvas, box: QRectF, annex: Annex, centred: bool) -> None:
    colours, sign = canvas.colours, annex.sign
    text = f"{sign.name}  {sign.aside}".strip()
    wide = min(canvas.width(text, SMALL, sign.own) + canvas.unit * 0.8, box.width())
    board = QRectF(box.left() + (box.width() - wide) / 2 * centred, box.top(), wide, box.height())
    tone = getattr(colours, "danger" if annex.released else sign.tone or "faint")
    plain = tone == colours.faint
    canvas.box(board, colours.ink if sign.own else colours.paper, colours.rule if plain else tone)
    ink = colours.paper if sign.own else tone
    canvas.text(board.adjusted(3, 0, -3, 0), text, ink, CENTRE, SMALL, sign.own)


def spur(canvas: Canvas, box: QRectF, released: bool) -> None:
    colour = canvas.colours.danger if released else canvas.colours.track
    canvas.line(box.topLeft(), box.bottomRight(), colour, canvas.unit * (0.3 if released else 0.15))


def bridge(canvas: Canvas, box: QRectF, released: bool) -> None:
    colour, wing = canvas.colours.danger if released else canvas.colours.ink, canvas.unit * 0.3
    for y, way in ((box.top() + wing, -1), (box.bottom() - wing, 1)):
        start, end = QPointF(box.left() + wing, y), QPointF(box.right() - wing, y)
        canvas.line(start, end, colour, 2)
        canvas.line(start, start + QPointF(-wing, way * wing), colour, 2)
        canvas.line(end, end + QPointF(wing, way * wing), colour, 2)


def bar(canvas: Canvas, box: QRectF) -> None:
    canvas.fillRect(box, QColor(canvas.colours.ink))


def ground(canvas: Canvas, box: QRectF, own: bool) -> None:
    canvas.box(box, canvas.colours.window, canvas.colours.rule if own else canvas.colours.window)


# What is not listed lies in layer 1.
LAYERS: dict[Callable[..., None], int] = {
    ground: 0,
    label: 2,
    board: 2,
    annex: 2,
    count: 3,
    token: 3,
}
