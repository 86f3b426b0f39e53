"""Piles of cards in too little room: whole cards are shown, and the others are counted."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import accumulate

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QLayout, QWidget

from blokpost.text import _, join
from ui.widgets.factory import Kit, scrolling, set_role, unmnemonic

GAP = 4
# A card, and in a word what it wants of him. With None it is not counted.
Cards = Callable[[], Sequence[tuple[QWidget, str | None]]]


class Pile(QWidget):
    grown = Signal()

    def __init__(self, kit: Kit, content: QLayout, cards: Cards) -> None:
        super().__init__()
        self._kit, self.cards = kit, cards
        content.setSpacing(GAP)
        self._area = scrolling(content)
        self._area.setParent(self)
        self._area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._bar = self._area.verticalScrollBar()
        self._bar.valueChanged.connect(self.fit)
        self.hidden = kit.button("", self._turn)
        self.hidden.setParent(self)
        self.hidden.hide()
        inside = self._area.widget()
        assert inside
        inside.installEventFilter(self)

    def eventFilter(self, content: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.LayoutRequest:
            self.grown.emit()
            self.fit()
        return False

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.fit()

    def stops(self, width: int) -> list[int]:
        """Where each card ends. Worked out, not measured: the layout may still be changing."""
        heights = (_height(card, width) + GAP for card, _asks in self.cards())
        return [stop - GAP for stop in accumulate(heights)]

    @property
    def foot(self) -> int:
        return self.fontMetrics().height() + 4 + GAP

    def fit(self) -> None:
        stops, top, room = self.stops(self.width()), self._bar.value(), self.height()
        cards = list(zip(self.cards(), [-GAP, *stops], stops, strict=False))
        short = any(asks is not None and end > room for (_card, asks), _start, end in cards)
        room -= self.foot * short
        # Never half a card below, unless it is the only one that there is room for.
        high = max((end - top for end in stops if room // 3 < end - top <= room), default=room)
        self._area.setGeometry(0, 0, self.width(), high)
        above = [asks for (_card, asks), start, _end in cards if start + GAP < top]
        below = [asks for (_card, asks), _start, end in cards if end > top + high]
        marks = []
        for arrow, hidden in (("▲", above), ("▼", below)):
            if count := sum(asks is not None for asks in hidden):
                asking = ", ".join(dict.fromkeys(filter(None, hidden)))
                marks.append(
                    join(" · ", [_("{arrow} {count} more", arrow=arrow, count=count), asking])
                )
        words = self._kit.say(join("     ", marks))
        self.hidden.setText(unmnemonic(words))
        self.hidden.setAccessibleName(words)
        set_role(self.hidden, "counter-asks" if any((*above, *below)) else "counter")
        self.hidden.setGeometry(0, high + GAP, self.width(), self.foot - GAP)
        self.hidden.setVisible(short and bool(words))

    def _turn(self) -> None:
        """To the first card that is not wholly in view, and from the last back to the top."""
        top, high = self._bar.value(), self._area.height()
        starts = [end + GAP for end in self.stops(self.width()) if top < end <= top + high]
        at_end = top >= self._bar.maximum()
        self._bar.setValue(0 if at_end else max(starts, default=top + high * 3 // 4))

    def reveal(self, card: QWidget) -> None:
        self._area.ensureWidgetVisible(card, 0, 0)


def _height(card: QWidget, width: int) -> int:
    wanted = card.heightForWidth(width) if card.hasHeightForWidth() else card.sizeHint().height()
    return min(max(wanted, card.minimumHeight()), card.maximumHeight())


class Shelves(QWidget):
    """One pile from the top, and one against the bottom.

    Where both do not fit, the lower has a third, or what its cards that want an answer need.
    """

    def __init__(self, upper: Pile, lower: Pile) -> None:
        super().__init__()
        self._upper, self._lower = upper, lower
        for pile in (upper, lower):
            pile.setParent(self)
            pile.grown.connect(self._fit)
        self.setMinimumSize(self.fontMetrics().height() * 18, self.fontMetrics().height() * 4)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        upper, lower, width, room = self._upper, self._lower, self.width(), self.height()
        above, below = [0, *upper.stops(width)], [0, *lower.stops(width)]
        pressing = max((n for n, (_card, asks) in enumerate(lower.cards(), 1) if asks), default=1)
        kept = above[:3][-1] + upper.foot * bool(above[3:])
        share = max(room - above[-1] - 2 * GAP, room // 3, below[: pressing + 1][-1] + lower.foot)
        share = min(share, max(room - kept - 2 * GAP, room // 3))
        whole = (end + lower.foot for end in below[1:] if share // 2 < end + lower.foot <= share)
        high = below[-1] if below[-1] <= share else max(whole, default=share)
        upper.setGeometry(0, 0, width, room - high - 2 * GAP * bool(high))
        lower.setGeometry(0, room - high, width, high)
