"""The main window."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import partial
from itertools import pairwise

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QCloseEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QMainWindow, QSplitter, QWidget

from blokpost.rules.actions import Action
from blokpost.rules.checks.out_of_service import is_closed
from blokpost.text import _, join
from blokpost.views import keys
from ui.desk.bell import Attention
from ui.desk.dialogs.base import fit_screen
from ui.desk.key_watch import KeyWatch
from ui.desk.keyboard import JUST_CHANGED, Keyboard, shortcut
from ui.desk.live_post import Desk, View
from ui.desk.menus import Menus
from ui.desk.panels.action_line import ActionLine
from ui.desk.panels.alarms import AlarmBand
from ui.desk.panels.books import BookTabs
from ui.desk.panels.diagram import Diagram
from ui.desk.panels.duties import Duties
from ui.desk.panels.header import Header
from ui.desk.panels.messages import Messages
from ui.desk.panels.notices import Notices
from ui.desk.panels.questions import Questions
from ui.desk.panels.trains import MORE_KEY, Trains
from ui.desk.prompting import Clerk
from ui.widgets.factory import column, frame, row
from ui.widgets.shelves import Pile, Shelves

# Narrower than this many characters, the books go below the trains instead of beside them.
SIDE_BY_SIDE = 92
# Of the window's height: the line, with the band of alarms.
LINE_SHARE, LEAST_LINE, MOST_LINE = 0.35, 0.27, 0.46
# Of what is below it: the trains and the notices.
BESIDE_THE_BOOKS, ABOVE_THE_BOOKS, BESIDE_A_FORM = 0.47, 0.66, 0.42
# By a card's role: what is said of it while it is out of view.
PRESSING = {"asks": _("to answer"), "urgent": _("urgent")}


class Window(QMainWindow):
    def __init__(self, desk: Desk, set_up: Callable[[], None] | None = None) -> None:
        super().__init__()
        self.desk, self.books = desk, BookTabs(desk)
        self.clerk = Clerk(desk, self, self.books.dock)
        kit, clerk, post = desk.kit, self.clerk, desk.post
        self.setWindowTitle(
            kit.say(join(" — ", [post.line.name_of(post.id), post.line.name, "Blokpost"]))
        )
        self.header = Header(desk, self._sign_on)
        self.diagram = Diagram(desk, clerk.take)
        self.trains = Trains(desk, clerk.take, self.diagram.explain)
        self.action_line = ActionLine(kit, self._typed)
        self.alarms = AlarmBand(desk, clerk.take, self._share_height)
        self.questions, self.notices = Questions(desk, clerk.take), Notices(desk, clerk.take)
        self.messages = Messages(desk, clerk.take)
        self._lay_out()
        self._menus = Menus(desk, self.header.menus, clerk, self.messages.cancel_last, set_up)
        self._attention = Attention(desk, self)
        self._alarmed: set[Hashable] = set()
        Keyboard(desk, self, self._idle)
        KeyWatch(self, self._emergency)
        shortcut(self, MORE_KEY, self.trains.show_more)
        self.action_line.stepped.connect(self.trains.step)
        self.books.docking.connect(self._share_room)
        desk.emergency_wanted.connect(self._emergency)
        desk.changed.connect(self._raise_alarms)
        self.setFocusProxy(self.action_line)
        fit_screen(self, 170, 50)
        desk.refresh()
        self.setFocus()

    def _lay_out(self) -> None:
        kit, announce = self.desk.kit, self.clerk.announce
        starters = row(
            self.action_line,
            kit.choice("", _("Announce…"), partial(announce, Action("A")), "F4"),
            kit.choice("", _("Heard…"), partial(announce, Action("A", heard=True)), "⇧F4"),
            stretch=0,
        )
        self.cards = Pile(kit, column(self.questions, self.notices, None), self._cards)
        work = column(self.trains.bar, Shelves(self.trains, self.cards), starters, stretch=1)
        self._split = QSplitter(childrenCollapsible=False, handleWidth=8)
        self._split.addWidget(frame(work))
        self._split.addWidget(frame(column(self.books, self.messages, stretch=0)))
        self._line = self.diagram.in_frame()
        self.panels = column(self.header, self.alarms, self._line, self._split, margin=6, stretch=3)
        if not self.desk.view.scene.chains:
            self.panels.insertWidget(3, Duties(self.desk))
        self.setCentralWidget(frame(self.panels))
        # Tab comes round to the action line, and would never reach what stands before that.
        order = (
            self.action_line,
            self.trains.more,
            self.diagram,
            self.alarms.more,
            self.header.duty,
        )
        for one, following in pairwise(order):
            self.setTabOrder(one, following)

    def _cards(self) -> list[tuple[QWidget, str]]:
        say, cards = self.desk.kit.say, (*self.questions.cards, *self.notices.cards)
        return [(card, say(PRESSING.get(card.property("role"), ""))) for card in cards]

    @property
    def _is_wide(self) -> bool:
        return self.width() >= SIDE_BY_SIDE * self.fontMetrics().horizontalAdvance("0")

    def _share_room(self) -> None:
        """A form gets more of it than the books."""
        way = Qt.Orientation.Horizontal if self._is_wide else Qt.Orientation.Vertical
        self._split.setOrientation(way)
        share = BESIDE_THE_BOOKS if self._is_wide else ABOVE_THE_BOOKS
        share = BESIDE_A_FORM if self.books.has_forms else share
        self._split.setSizes([round(part * 1e6) for part in (share, 1 - share)])
        self._share_height()

    def _share_height(self) -> None:
        """The alarms take their room from the line, so that no row moves when one comes."""
        has_line = bool(self.desk.view.scene.chains or self.diagram.borrowed)
        roomy = self._is_wide and not self.books.has_forms
        room = round(self.height() * (LINE_SHARE if roomy else LEAST_LINE))
        # A junction needs more, also while there is no alarm: its coming must move no row.
        needed = self.diagram.minimumHeight() + self.alarms.pitch + self.panels.spacing()
        room = max(room, min(needed, round(self.height() * MOST_LINE)))
        band = min(self.alarms.wanted, room)
        rest = room - band - self.panels.spacing() * bool(band)
        self.alarms.setFixedHeight(band)
        self._line.setFixedHeight(max(rest, 0))
        self._line.setVisible(has_line and rest > 0)

    def _sign_on(self) -> None:
        self.clerk.perform(Action("sign-on"))

    def _emergency(self) -> None:
        self.clerk.emergency()

    def _typed(self, text: str) -> bool:
        if text.upper() not in self.desk.view.board.trains:
            return self.clerk.typed(text)
        self.trains.choose(text.upper())
        return True

    def _idle(self, key: str) -> None:
        """A key without a meaning was pressed."""
        desk = self.desk
        desk.choose()
        if not desk.post.state.on_duty:
            self._sign_on()
        elif key in desk.keys.meanings:
            desk.told.emit(JUST_CHANGED, True)
        elif key not in (keys.FORWARD, keys.LEAVING):
            desk.told.emit(_("{key} does nothing now.", key=key), False)
        elif desk.keys.chosen not in desk.view.board.trains:
            desk.told.emit(
                _("No train is chosen. Choose one with ↑ and ↓, or by its number."), False
            )
        else:
            desk.told.emit(_("F2 sends the chosen train on, and F3 reports it out."), False)

    def _raise_alarms(self, view: View) -> None:
        sounding = {alarm.name for alarm in view.sounding}
        if self.isVisible() and sounding != self._alarmed:
            new, self._alarmed = sounding - self._alarmed, sounding
            if new:
                self.clerk.alarm()

    def changeEvent(self, event: QEvent) -> None:
        activated = event.type() is QEvent.Type.ActivationChange and self.isActiveWindow()
        if activated and self.isVisible() and not self.window().focusWidget():
            self.setFocus()
        super().changeEvent(event)

    def showEvent(self, event: QShowEvent) -> None:
        self._alarmed = set()

    def closeEvent(self, event: QCloseEvent) -> None:
        scene = self.desk.post.scene()
        standing = [] if is_closed(scene) else scene.outside.handover(scene)
        more = standing[5:] and _("… and {count} more.", count=len(standing) - 5)
        question = join(
            "\n\n", [_("This still stands. Close the post all the same?"), *standing[:5], more]
        )
        words = (question, _("Close this post"), _("Go on working"))
        sure = not standing or self.desk.kit.confirm(self, *words)
        event.setAccepted(sure and self.clerk.close_all())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_room()
