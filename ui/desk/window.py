"""The main window."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import partial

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
from ui.desk.panels.alarms import Alarms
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
from ui.widgets.shelves import Shelves

# Narrower than this many characters, the books go below the trains instead of beside them.
SIDE_BY_SIDE = 92


class Window(QMainWindow):
    def __init__(self, desk: Desk, set_up: Callable[[], None] | None = None) -> None:
        super().__init__()
        self.desk, self.clerk = desk, Clerk(desk, self)
        kit, clerk, post = desk.kit, self.clerk, desk.post
        self.setWindowTitle(
            kit.say(join(" — ", [post.line.name_of(post.id), post.line.name, "Blokpost"]))
        )
        self.header = Header(desk, self._sign_on)
        self.diagram = Diagram(desk) if post.line.neighbours(post.id) else Duties(desk)
        self.trains, self.action_line = Trains(desk, clerk.take), ActionLine(kit, self._typed)
        self.alarms = Alarms(desk, clerk.prompted, clerk.take)
        self.questions = Questions(desk, clerk.take)
        self.notices = Notices(desk, clerk.prompted, clerk.take)
        self.books, self.messages = BookTabs(desk), Messages(desk, clerk.prompted)
        self._lay_out()
        self._menus = Menus(desk, self, clerk, self.messages.cancel_last, set_up)
        self._attention = Attention(desk, self)
        self._alarmed: set[Hashable] = set()
        Keyboard(desk, self, self._idle)
        KeyWatch(self, self._emergency)
        shortcut(self, MORE_KEY, self.trains.show_more)
        self.action_line.stepped.connect(self.trains.step)
        desk.emergency_wanted.connect(self._emergency)
        desk.changed.connect(self._raise_alarms)
        self.setFocusProxy(self.action_line)
        fit_screen(self, 145, 42)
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
        shelves: list[list[QWidget]] = [[self.alarms], [self.questions, self.notices]]
        self.shelves = Shelves(shelves, self.books, pressing=[self.alarms, self.questions])
        self._split = QSplitter(childrenCollapsible=False)
        self._split.addWidget(frame(column(self.trains, starters, stretch=0)))
        self._split.addWidget(frame(column(self.shelves, self.messages, stretch=0)))
        self._split.setHandleWidth(8)
        self.panels = column(self.header, self.diagram, self._split, margin=6, stretch=2)
        self.setCentralWidget(frame(self.panels))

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
        wide = self.width() >= SIDE_BY_SIDE * self.fontMetrics().horizontalAdvance("0")
        self._split.setOrientation(Qt.Orientation.Horizontal if wide else Qt.Orientation.Vertical)
        self._split.setSizes([500_000, 500_000])
