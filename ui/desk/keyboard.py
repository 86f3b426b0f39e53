"""From a key or a click to an offer: only one that is in view, and has been there to be read."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Hashable
from functools import partial
from weakref import WeakSet

from PySide6.QtCore import QObject, QPoint, QRect, QRectF, QSize, Qt, QTimer
from PySide6.QtGui import QKeySequence, QPaintEvent, QRegion, QShortcut
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QDialog,
    QScrollArea,
    QSizePolicy,
    QWidget,
)
from shiboken6 import isValid

from blokpost.text import _, join
from blokpost.views import keys
from blokpost.views.offers import Offer
from ui.desk.live_post import Desk
from ui.widgets import theme
from ui.widgets.drawing import CENTRE, SMALL, Canvas, Style, width_of
from ui.widgets.factory import tooltip

# Nobody reads this fast: a press so soon after it came on the screen was meant for something else.
SETTLE_SECONDS = 0.7
# After his own act he knows what comes next, and only a key that bounces is stopped.
BOUNCE_SECONDS = 0.25
JUST_CHANGED = _("This has only just changed. Read it, then press again.")

Take = Callable[[Offer], object]


def shortcut(window: QWidget, key: str, slot: Callable[[], object]) -> None:
    """A key that is held down does not repeat."""
    made = QShortcut(QKeySequence(key), window, context=Qt.ShortcutContext.WindowShortcut)
    made.setAutoRepeat(False)
    made.activated.connect(slot)


# Quicker than a search through a window's widgets.
_BUTTONS: WeakSet[OfferButton] = WeakSet()


class OfferButton(QAbstractButton):
    """Shows an offer with its key. Its code stands below its words or, if `low`, behind them."""

    def __init__(
        self, desk: Desk, take: Take, offer: Offer | None = None, low: bool = False
    ) -> None:
        super().__init__()
        self._desk, self._take, self._low = desk, take, low
        self.offer: Offer | None = None
        self.key = self._code = self._caption = ""
        self._shown: Hashable = None
        # From when it acts, which is known only once it has been painted; and where that was.
        self._ready: float | None = None
        self._delay, self._place, self._still = 0.0, QPoint(), 0.0
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.clicked.connect(self._clicked)
        _BUTTONS.add(self)
        if offer:
            self.offer_this(offer)

    def offer_this(self, offer: Offer | None, key: str | None = None) -> None:
        desk, before = self._desk, self.offer
        key = (
            key
            if key is not None
            else desk.keys.key_of(offer)
            if offer and not offer.prompts
            else ""
        )
        if (before and before.name, self.key) != (offer and offer.name, key):
            self._ready = None
            self._delay = BOUNCE_SECONDS if desk.by_hand else SETTLE_SECONDS
            # The next Space or Enter must not be an answer to something else.
            if self.hasFocus():
                self.window().setFocus()
        self.offer, self.key = offer, key
        code = desk.kit.say(join(" · ", [offer.code, offer.post])) if offer else ""
        caption = desk.kit.say(offer.caption) if offer else ""
        why = desk.kit.say(offer.refusal.message) if offer and offer.refusal else ""
        shown = (offer and offer.name, code, caption, key, why)
        if shown != self._shown:
            self._shown, name = shown, " · ".join(filter(None, (code, caption)))
            self._code, self._caption = code, caption
            self.setAccessibleName(name or key)
            self.setAccessibleDescription(why or key)
            self.setToolTip(tooltip(desk.kit.say(join(". ", [name, why]))) if offer else "")
            self.setEnabled(offer is not None)
            self.updateGeometry()
            self.update()

    def show_afresh(self) -> None:
        self._ready, self._delay = None, SETTLE_SECONDS
        self.update()

    @property
    def ready_at(self) -> float:
        return math.inf if self._ready is None else self._ready

    @property
    def in_view(self) -> bool:
        whole = self.isVisible() and (QRegion(self.rect()) - self.visibleRegion()).isEmpty()
        return whole and not self.cover

    @property
    def cover(self) -> QWidget | None:
        """A dialog that lies over it. It stays there even while the desk has the keyboard."""
        place, own = QRect(self.mapToGlobal(QPoint()), self.size()), self.window()
        for other in QApplication.topLevelWidgets():
            shown = isinstance(other, QDialog) and other.isVisible() and not other.isMinimized()
            if shown and _is_above(other, own) and other.frameGeometry().intersects(place):
                return other
        return None

    def _clicked(self) -> None:
        meant = self.offer and self.offer.name
        self._desk.catch_up()
        if self.isVisible() and self.offer and self.offer.name == meant:
            self.trigger(self._still)

    def trigger(self, not_before: float = 0) -> None:
        desk, offer = self._desk, self.offer
        if offer is None:
            return
        if time.monotonic() < max(self.ready_at, not_before):
            desk.told.emit(JUST_CHANGED, True)
        elif offer.refusal is keys.LAPSED:
            desk.told.emit(offer.refusal.message, True)
            desk.choose()
        else:
            self._take(offer)

    def sizeHint(self) -> QSize:
        unit = self.fontMetrics().height()
        words, code = width_of(self, self._caption), width_of(self, self._code, SMALL)
        wide = words + code + 8 * bool(code) if self._low else max(words, code)
        return QSize(round(wide + self._key_width) + 18, round(unit * (1.6 if self._low else 2.3)))

    def minimumSizeHint(self) -> QSize:
        return QSize(self.fontMetrics().height() * 3, self.sizeHint().height())

    @property
    def _key_width(self) -> float:
        return width_of(self, self.key, SMALL, True) + 14 if self.key else 0

    def paintEvent(self, event: QPaintEvent) -> None:
        place = self.mapTo(self.window(), QPoint())
        if self._ready is None:
            self._ready = time.monotonic() + self._delay
        if place != self._place:  # it may have slid under the pointer
            self._place, self._still = place, self._desk.arrived_at + SETTLE_SECONDS
        with Canvas(self, theme.colours(self._desk.settings)) as canvas:
            self._paint(canvas)

    def _paint(self, canvas: Canvas) -> None:
        colours, unit, box, offer = canvas.colours, canvas.unit, QRectF(self.rect()), self.offer
        open_ = bool(offer and not offer.refusal)
        ink = colours.ink if open_ else colours.faint
        fill = colours.rule if self.isDown() else colours.paper if open_ else colours.window
        edge = colours.accent if self.hasFocus() or (open_ and self.key) else colours.faint
        width = 3 if self.hasFocus() else 2 if open_ and self.key else 1
        canvas.box(box, fill, edge, width, Style.SolidLine if open_ else Style.DashLine)
        words = QRectF(8, box.center().y() - unit / 2, box.width() - 14, unit)
        tag, code, needed = QRectF(words), QRectF(words), canvas.width(self._caption)
        if self._code and not self._low:
            words.translate(0, -unit * 0.45)
            code.translate(0, unit * 0.5)
        # In a narrow button the key stands beside the code, and leaves the words their line.
        if code.top() > words.top() and needed + self._key_width > words.width():
            tag = code.adjusted(0, 2, 2, -1)
        else:
            words.setWidth(words.width() - self._key_width)
        code.setWidth(code.width() - self._key_width)
        if self.key:
            tag.setLeft(tag.right() - self._key_width + 5)
            paper, letters = (colours.accent, colours.paper) if open_ else (fill, ink)
            canvas.box(tag, paper, colours.accent if open_ else colours.rule)
            canvas.text(tag, self.key, letters, CENTRE, SMALL, True)
        wide = canvas.text(words, self._caption, ink)
        if self._low:
            code.setLeft(words.left() + wide + 8)
        if code.width() > 2 * unit or canvas.width(self._code, SMALL) < code.width():
            canvas.text(code, self._code, ink if self.isDown() else colours.faint, scale=SMALL)
        if offer and offer.refusal is keys.LAPSED:
            middle = words.topLeft() + QPoint(0, round(unit / 2))
            canvas.line(middle, middle + QPoint(round(wide), 0), colours.danger, 2)


class Keyboard(QObject):
    """The function keys of one window or dialog."""

    def __init__(self, desk: Desk, window: QWidget, idle: Callable[[str], None] | None = None):
        super().__init__(window)
        self._desk, self._window, self._idle = desk, window, idle
        for key in keys.ALL:
            shortcut(window, key, partial(self.press, key))
        for key in (key for pair in keys.PAIRS for key in pair):
            shortcut(window, f"Shift+{key}", partial(self._hear, key))

    def _hear(self, key: str) -> None:
        """With Shift a key only ever writes what was heard."""
        if (offer := self._desk.keys.meanings.get(key)) and offer.action.heard:
            self.press(key)

    def press(self, key: str) -> None:
        desk = self._desk
        desk.catch_up()
        offer, top = desk.keys.meanings.get(key), self._window.window()
        if offer is None:
            if self._idle:
                self._idle(key)
            return
        buttons = [
            button
            for button in _BUTTONS
            if button.key == key and button.offer and button.offer.name == offer.name
            if isValid(button) and button.isVisible() and button.window() is top
            if self._window.isAncestorOf(button)
        ]
        if seen := [button for button in buttons if button.in_view]:
            min(seen, key=lambda button: button.ready_at).trigger()
        elif buttons and (cover := buttons[0].cover):
            desk.told.emit(_("That is hidden behind another window. Nothing is sent."), True)
            cover.activateWindow()
        elif buttons:
            desk.told.emit(_("That was out of view. Read it, then press again."), True)
            buttons[0].show_afresh()
            # After the message has taken its room.
            QTimer.singleShot(0, buttons[0], partial(reveal, buttons[0]))
        elif offer.refusal is keys.LAPSED:
            desk.told.emit(offer.refusal.message, True)
            desk.choose()


def _is_above(dialog: QWidget, window: QWidget) -> bool:
    """The window system keeps a dialog over the window that it belongs to."""
    parent = dialog.parentWidget()
    return parent is not None and (parent.window() is window or _is_above(parent.window(), window))


def reveal(widget: QWidget) -> None:
    parent = widget.parentWidget()
    while parent and not isinstance(parent, QScrollArea):
        parent = parent.parentWidget()
    if isinstance(parent, QScrollArea):
        parent.ensureWidgetVisible(widget, 0, 4)
