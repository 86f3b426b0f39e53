"""The demo in one window: the whole line, a line of guidance, and the desk of one post."""

from __future__ import annotations

from contextlib import ExitStack
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLocale, QPoint, QTimer
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QWidget

from blokpost.books.settings import load_settings
from blokpost.line.reading import load_line
from blokpost.rules.actions import Action
from blokpost.station import Station
from blokpost.text import LANGUAGES, _, join
from blokpost.views.lanes import Piece
from blokpost.views.picture import Sign
from blokpost.views.whole_line import Sight, WholeLine
from ui import diagnostics
from ui.app import Workplace, application
from ui.demo import posts
from ui.demo.guide import Guide
from ui.desk.dialogs.base import fit_screen
from ui.desk.keyboard import shortcut
from ui.desk.live_post import Desk
from ui.desk.panels.diagram import Diagram
from ui.desk.window import Window
from ui.widgets import theme
from ui.widgets.factory import column, frame, row

SIGNALMAN = "Demo"


def system_language() -> str:
    spoken = (name[:2].lower() for name in QLocale.system().uiLanguages())
    return next((code for code in spoken if code in LANGUAGES), "en")


class Demo(QWidget):
    """Every post is a real one, with its own books and sockets."""

    def __init__(self, name: str, folder: Path, language: str = "", fresh: bool = False) -> None:
        running, _stopped = posts.prepare(name, folder, fresh, whole=True)
        line, settings = load_line(folder / posts.LINE_FILE), load_settings(folder / running[0])
        theme.apply(application(), settings)
        super().__init__()
        self._line = line
        language = language or settings.language or system_language()
        self.places: dict[str, Workplace] = {}
        with ExitStack() as stack:
            for post in running:
                station = stack.enter_context(
                    Station.open(line, post, folder / post, exercise=True)
                )
                if not station.post.state.on_duty:
                    for verb in ("sign-on", "sign-book"):
                        station.act(Action(verb, text=SIGNALMAN, confirmed=True))
                self.places[post] = place = Workplace(station, settings, language)
                stack.callback(place.close)
            self._open = stack.pop_all()
        diagnostics.start_log(folder / running[0])
        self.setWindowTitle(f"{line.name} — Blokpost")
        self._desks = QStackedWidget()
        self.guide = Guide({post: place.desk for post, place in self.places.items()})
        self.guidance = self.desk_of(running[0]).kit.label(role="guidance")
        self._lay_out()
        self._redraw = QTimer(self, singleShot=True, interval=0)
        self._redraw.timeout.connect(self._show)
        for post, place in self.places.items():
            self._adopt(place.window)
            place.rebuilt.connect(partial(self._rebuilt, post))
            place.desk.changed.connect(lambda: self._redraw.start())
            place.desk.settings_changed.connect(self._share_settings)
        for key, way in (("PgDown", 1), ("PgUp", -1)):
            shortcut(self, key, partial(self._step, way))
        self.chosen = running[0]
        self.choose(self.guide.advice().post or running[0])

    def desk_of(self, post: str) -> Desk:
        return self.places[post].desk

    @property
    def diagram(self) -> Diagram:
        """That of the desk in view, which here shows the whole line."""
        return self.places[self.chosen].window.diagram

    def _lay_out(self) -> None:
        top = column(frame(row(self.guidance, margin=2), "guide"))
        top.setContentsMargins(6, 6, 6, 0)
        self._desks.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
        whole = column(top, self._desks, stretch=1)
        whole.setSpacing(0)
        self.setLayout(whole)
        fit_screen(self, 170, 52)

    def _adopt(self, window: Window) -> None:
        window.diagram.borrowed = True
        window.diagram.pointed.connect(self._point_at)
        self._desks.addWidget(window)

    def _rebuilt(self, post: str) -> None:
        self._adopt(self.places[post].window)
        self.choose(self.chosen)

    def _share_settings(self) -> None:
        """The posts have one set of settings, and all follow a change."""
        for place in self.places.values():
            QTimer.singleShot(0, place, place.follow_settings)

    def choose(self, post: str) -> None:
        if post in self.places:
            if post != self.chosen and not self.places[self.chosen].window.clerk.close_all():
                return
            self.chosen, window = post, self.places[post].window
            self._desks.setCurrentWidget(window)
            self.setFocusProxy(window)
            window.setFocus()
            window.desk.choose()
            self._show()

    def _step(self, way: int) -> None:
        order = list(self.places)
        self.choose(order[(order.index(self.chosen) + way) % len(order)])

    def _show(self) -> None:
        kit, advice = self.desk_of(self.chosen).kit, self.guide.advice()
        picture = self._whole().picture(kit.say, partial(self._sign, advised=advice.post))
        self.diagram.show_picture(picture, self.desk_of(self.chosen).keys.chosen or "")
        # Two lines high whatever it says, so that the desk below stands still.
        self.guidance.setFixedHeight(self.guidance.fontMetrics().height() * 2 + 2)
        elsewhere = _("Go to {post}: click its name, or use Page Down and Page Up.")
        elsewhere = elsewhere.fill(post=self._line.name_of(advice.post))
        self.guidance.setText(
            kit.say(advice.text if advice.post in ("", self.chosen) else elsewhere)
        )

    def _whole(self) -> WholeLine:
        scenes = {post: place.desk.view.scene for post, place in self.places.items()}
        sights = {post: Sight(scene, True, scene.now) for post, scene in scenes.items()}
        return WholeLine(self._line, sights, scenes[self.chosen].now, [])

    def _sign(self, post: str, advised: str) -> Sign:
        say, name = self.desk_of(self.chosen).kit.say, self._line.name_of(post)
        if post not in self.places:
            return Sign(post, name, say(join(" ", ["☎", _("by telephone")])))
        view = self.desk_of(post).view
        call = _("⚠ alarm") if view.sounding else _("● answer") if view.unanswered else ""
        wanted = call or post == advised != self.chosen
        tone = "danger" if view.sounding else "caution" if wanted else ""
        return Sign(post, name, say(call), tone, own=post == self.chosen)

    def _point_at(self, piece: Piece, place: QPoint) -> None:
        if piece.post in self.places:
            self.choose(piece.post)
        else:
            self.diagram.explain(piece, place, self._whole().why(piece))

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(all(place.window.clerk.close_all() for place in self.places.values()))
        if event.isAccepted():
            self.shut()

    def shut(self) -> None:
        self._redraw.stop()
        self.hide()
        self._open.close()
