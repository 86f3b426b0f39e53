"""The main window. It only assembles the panels."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent, QResizeEvent
from PySide6.QtWidgets import QMainWindow, QSplitter

from blokpost.rules.checks.closing import is_closed
from blokpost.rules.state.actions import Action
from blokpost.text import _, join
from blokpost.views.handover import handover
from ui.desk.bell import Attention
from ui.desk.dialogs.base import fit_screen
from ui.desk.live_post import Desk
from ui.desk.menus import Menus
from ui.desk.panels.action_line import ActionLine
from ui.desk.panels.books import BookTabs
from ui.desk.panels.diagram import Diagram
from ui.desk.panels.duties import Duties
from ui.desk.panels.header import Header
from ui.desk.panels.notices import Notices, Weight
from ui.desk.panels.questions import Awaited, Questions, shortcut
from ui.desk.panels.steps import KEYS, Coming, Steps
from ui.desk.prompting import Clerk
from ui.widgets.factory import column, frame, row, scrolling

# Narrower than this many characters, the books go below the work instead of beside it.
SIDE_BY_SIDE = 112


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
        self.questions, self.awaited = Questions(desk, clerk.take), Awaited(desk, clerk.take)
        self.steps, self.coming = Steps(desk, clerk.take), Coming(desk, clerk.take)
        self.notices = Notices(desk, clerk.prompted, Weight.URGENT)
        self.books, self.action_line = BookTabs(desk), ActionLine(desk, clerk.typed)
        starters = row(
            kit.choice("", _("Announce…"), partial(clerk.announce, Action("A")), "F4"),
            kit.choice("", _("Heard…"), partial(clerk.announce, Action("A", heard=True)), "⇧F4"),
        )
        self.work = column(
            self.questions,
            self.notices,
            self.awaited,
            self.steps,
            Notices(desk, clerk.prompted, Weight.STANDING),
            self.coming,
            None,
            Notices(desk, clerk.prompted, Weight.CHORE),
        )
        self.work.setSpacing(10)
        self.work.setContentsMargins(0, 0, 4, 0)
        self._split = QSplitter(childrenCollapsible=False)
        self.work_area = scrolling(self.work)
        desk.arrived.connect(self._show_questions)
        self._split.addWidget(frame(column(self.work_area, starters, stretch=0)))
        self._split.addWidget(self.books)
        self._split.setHandleWidth(8)
        self.panels = column(
            self.header, self.diagram, self._split, self.action_line, margin=8, stretch=2
        )
        self.setCentralWidget(frame(self.panels))
        self._menus = Menus(desk, self, clerk, set_up)
        self._attention = Attention(desk, self)
        self.questions.bind_keys(self)
        self.awaited.bind_keys(self)
        for nth, key in enumerate(KEYS):
            shortcut(self, key, partial(self._step, nth))
        desk.emergency_wanted.connect(self._emergency)
        self.setFocusProxy(self.action_line.entry)
        fit_screen(self, 140, 40)
        desk.refresh()
        self.setFocus()

    def _show_questions(self) -> None:
        """A key must never answer a question that is scrolled out of sight."""
        self.work_area.verticalScrollBar().setValue(0)

    def _sign_on(self) -> None:
        self.clerk.perform(Action("sign-on"))

    def _emergency(self) -> None:
        self.clerk.emergency()

    def _step(self, nth: int) -> None:
        if self.desk.post.state.on_duty:
            self.steps.press(nth)
        else:
            self._sign_on()

    def closeEvent(self, event: QCloseEvent) -> None:
        scene = self.desk.post.scene()
        standing = [] if is_closed(scene) else handover(scene)
        question = join(
            "\n\n", [_("This still stands. Close the post all the same?"), *standing[:5]]
        )
        words = (question, _("Close this post"), _("Go on working"))
        sure = not standing or self.desk.kit.confirm(self, *words)
        event.setAccepted(sure and self.clerk.close_all())

    def resizeEvent(self, event: QResizeEvent) -> None:
        wide = self.width() >= SIDE_BY_SIDE * self.fontMetrics().horizontalAdvance("0")
        self._split.setOrientation(Qt.Orientation.Horizontal if wide else Qt.Orientation.Vertical)
        self._split.setSizes([400_000, 600_000] if wide else [550_000, 450_000])
