"""Which window is open: the set-up, a post or the demo, and beside it any exercise."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import msgspec
from PySide6.QtCore import QByteArray, QTimer
from PySide6.QtWidgets import QDialog, QWidget

from blokpost.books.settings import Settings, load_settings
from blokpost.errors import BlokpostError
from blokpost.line.model import Line
from blokpost.line.reading import load_line
from blokpost.rules.actions import Action
from blokpost.station import Station
from blokpost.text import Text
from blokpost.workstation.home import Workstation, load_workstation
from ui import app, diagnostics
from ui.desk.window import Window
from ui.widgets import theme
from ui.widgets.factory import Kit
from ui.widgets.qt_words import translate_qt

if TYPE_CHECKING:
    from blokpost.practice.exercises import Exercise
    from blokpost.practice.trainee import Trainee
    from ui.demo.window import Demo
    from ui.setup.assistant import Assistant
    from ui.training.window import InstructorWindow
    from ui.watch.window import WatchWindow

# The least width, in characters, at which the windows of a demo stand side by side.
TILE_WIDTH = 64


class Launcher:
    def __init__(self, language: str = "") -> None:
        self.language = language
        self.workplace: app.Workplace | None = None
        self.assistant: Assistant | None = None
        self.demo: Demo | None = None
        self.watch: WatchWindow | None = None
        # An exercise has windows of its own, and real working goes on beside them.
        self.instructor: InstructorWindow | None = None
        self.joined: app.Workplace | None = None
        self.dialog: QDialog | None = None
        self._listen: dict[Path, str] = {}
        # Of the chief's window, which is built anew for another language or theme.
        self._geometry = QByteArray()
        self._app = app.application()

    @property
    def kit(self) -> Kit:
        if self.watch:
            return self.watch.kit
        place = self.workplace or self.joined
        return place.desk.kit if place else Kit(self.language or "nl")

    def start(self, place: Workstation | None = None) -> None:
        """From the desktop there is no terminal, so a fault is shown in the set-up."""
        try:
            if place := place or load_workstation():
                self.open_post(place)
            else:
                self.set_up()
        except BlokpostError as error:
            self.set_up(fault=error.text)

    def open_post(
        self,
        place: Workstation,
        listen: str = "",
        exercise: bool = False,
        tile: tuple[int, int] | None = None,
    ) -> None:
        data = Path(place.data)
        # It holds for this run, also after the set-up.
        listen = self._listen[data] = listen or self._listen.get(data, "")
        settings = load_settings(data)
        if (line := load_line(place.line)).is_watch(place.post):
            self._open_watch(line, place, listen)
            return
        station = Station.open(line, place.post, data, listen, exercise)
        diagnostics.start_log(data)
        # Not from inside the menu's own handler: that window is about to go.
        change = (
            None
            if station.post.exercise
            else lambda: QTimer.singleShot(0, partial(self.set_up, place))
        )
        workplace = app.Workplace(station, settings, self.language, change)
        again = partial(self.open_post, place, listen, exercise, tile)
        workplace.desk.reopening.connect(
            lambda work: QTimer.singleShot(0, partial(self._reopen, partial(work, place), again))
        )
        workplace.desk.join_wanted.connect(self.join)
        self._replace(workplace, tile)

    def _open_watch(self, line: Line, place: Workstation, listen: str) -> None:
        from blokpost.watch.watcher import Watcher
        from ui.watch.window import WatchWindow

        settings, watcher = load_settings(data := Path(place.data)), Watcher(line, data, listen)
        diagnostics.start_log(data)
        language, self.language = self.language or settings.language or "nl", ""
        window = WatchWindow(
            watcher, settings, language, lambda: QTimer.singleShot(0, partial(self.set_up, place))
        )
        settings.language = language  # type: ignore[assignment]
        again = partial(self.open_post, place, listen)
        window.reopening.connect(
            lambda work: QTimer.singleShot(0, partial(self._reopen, partial(work, place), again))
        )
        window.exercise_wanted.connect(self.instruct)
        self._stop_when_closed(window)
        window.restoreGeometry(self._geometry)
        window.show()
        self._close_main()
        self.watch = window

    def _reopen(self, work: Callable[[], object], again: Callable[[], None]) -> None:
        """If the work fails, the post opens as it was and says why."""
        if self.workplace and not self.workplace.window.clerk.close_all():
            return
        on_duty = self.workplace.desk.post.state.on_duty if self.workplace else ""
        self.language, fault = self.kit.language if self.workplace else "", None
        self._close_workplace()
        try:
            work()
        except BlokpostError as error:
            fault = error.text
        try:
            again()
        except BlokpostError as error:
            self.set_up(fault=error.text)
        if fault and self.workplace:
            self.workplace.desk.told.emit(fault, True)
        elif on_duty and self.workplace and self.workplace.desk.post.state.on_duty != on_duty:
            # Books that have come back still name whoever was on duty then.
            self.workplace.window.clerk.perform(Action("sign-on", text=on_duty))

    def practise(self, name: str) -> None:
        from blokpost.practice.exercises import load_exercise
        from blokpost.practice.trainer import Practice
        from ui.desk.coach import Coach

        practice = Practice(load_exercise(name))
        settings = self.workplace.desk.settings if self.workplace else Settings()
        workplace = app.Workplace(practice, settings, "" if self.workplace else self.language)
        workplace.desk.timetable = practice.timetable
        workplace.desk.refused.connect(practice.refused)

        def switch(name: str) -> None:
            QTimer.singleShot(0, partial(self.practise, name))

        def add_coach(window: Window) -> None:
            workplace.desk.kit.mark_as_exercise(window)
            window.panels.insertWidget(1, Coach(workplace.desk, practice, switch, name))
            workplace.desk.refresh()

        workplace.extras.append(add_coach)
        add_coach(workplace.window)
        self._replace(workplace)

    def _settings(self) -> Settings:
        """A copy, so that an exercise changes nothing of a real post's."""
        if real := self.watch or (self.workplace and self.workplace.desk):
            return msgspec.structs.replace(real.settings)
        theme.apply(self._app, settings := Settings())
        translate_qt(self.kit.language)
        return settings

    def _ask(self, dialog: QDialog | None) -> None:
        earlier, self.dialog = self.dialog, dialog
        if dialog:
            dialog.show()
        if earlier:
            earlier.reject()
            earlier.deleteLater()

    def instruct(
        self, exercise: Exercise | None = None, folder: Path | None = None, host: str = ""
    ) -> None:
        """With only a folder it goes on with the exercise there. With neither it asks."""
        from blokpost.practice.instructor import Instructor
        from ui.training.starting import StartDialog, new_folder
        from ui.training.window import InstructorWindow

        settings, kit = self._settings(), self.kit
        if exercise or folder:
            self._close_instructor()
            instructor = Instructor(folder or new_folder(), exercise, host)
            self.instructor = InstructorWindow(kit, settings, instructor)
            app.WhenClosed(self.instructor, self._close_instructor)
            self.instructor.show()
            self._ask(None)
        elif self.instructor:
            self.instructor.showNormal()
            self.instructor.activateWindow()
        else:
            watcher = self.watch.watcher if self.watch else None
            line, runs = (watcher.line, watcher.runs()) if watcher else (None, [])
            self._ask(StartDialog(kit, line, runs, partial(self.instruct, host=host)))

    def _close_instructor(self) -> None:
        if self.instructor:
            self.instructor.shut()
            self.instructor.deleteLater()
            self.instructor = None

    def join(self, code: str = "", post: str = "", host: str = "") -> None:
        """It asks for what is missing."""
        from ui.training.joining import JoinDialog

        joined = partial(self._work, self._settings(), host)
        self._ask(JoinDialog(self.kit, code, post, host, joined))

    def _work(self, settings: Settings, host: str, trainee: Trainee) -> None:
        from blokpost.practice.happenings import SIMULATOR
        from ui.desk.coach import Lookout

        workplace = app.Workplace(trainee, settings, self.kit.language, joined=True)
        desk = workplace.desk
        desk.timetable = trainee.timetable
        desk.refused.connect(trainee.refused)

        def mark(window: Window) -> None:
            desk.kit.mark_as_exercise(window)
            window.panels.insertWidget(1, Lookout(desk, trainee))
            app.WhenClosed(window, self._close_joined)
            desk.refresh()

        def leave() -> None:
            trainee.leave()
            if not (self.workplace or self.watch or self.instructor or self.assistant):
                self.join(host=host)
            self._close_joined()

        desk.join_wanted.connect(lambda: self.join(host=host))
        desk.leave_wanted.connect(lambda: QTimer.singleShot(0, desk, leave))
        workplace.extras.append(mark)
        mark(workplace.window)
        workplace.window.show()
        self._ask(None)
        before = self.joined.desk.station if self.joined else None
        if isinstance(before, type(trainee)) and before.post.id != trainee.post.id:
            before.leave()
        self._close_joined()
        self.joined = workplace
        if self.assistant and self.assistant.is_welcoming:
            self.assistant.dismiss()
            self.assistant = None
        if trainee.post.state.on_duty in ("", SIMULATOR):
            workplace.window.clerk.perform(Action("sign-on"))

    def _close_joined(self) -> None:
        """The post waits for him to come back."""
        if self.joined:
            self.joined.close()
            self.joined = None

    def _stop_when_closed(self, window: QWidget) -> None:
        """An exercise keeps the program running, and a post must not work on unseen."""
        app.WhenClosed(window, self._close_workplace)

    def show_demo(self, name: str, folder: Path, fresh: bool = False) -> None:
        from ui.demo.window import Demo

        self._close_demo()
        self.demo = Demo(name, folder, self.language, fresh)
        self.demo.show()

    def _close_demo(self) -> None:
        if self.demo:
            self.demo.shut()
            self.demo.deleteLater()
            self.demo = None

    def set_up(self, place: Workstation | None = None, fault: Text | None = None) -> None:
        """With a place, for that post, which stops meanwhile."""
        from ui.setup.assistant import Assistant

        self.language, earlier = self.kit.language, self.assistant
        if not self.workplace:
            theme.apply(self._app, Settings())
            translate_qt(self.language)
        self.assistant = Assistant(self, place, fault)
        self.assistant.show()
        self._close_workplace()
        if earlier:
            earlier.dismiss()

    def _replace(self, workplace: app.Workplace, tile: tuple[int, int] | None = None) -> None:
        if tile:
            _tile(workplace.window, *tile)
        workplace.extras.append(self._stop_when_closed)
        self._stop_when_closed(workplace.window)
        workplace.window.show()  # first, or Qt would quit for want of a window
        self._close_main()
        self.workplace = workplace

    def _close_workplace(self) -> None:
        if self.workplace:
            self.workplace.close()
            self.workplace = None
        if self.watch:
            self._geometry = self.watch.saveGeometry()
            self.watch.shut()
            self.watch.deleteLater()
            self.watch = None

    def close(self) -> None:
        self._ask(None)
        self._close_joined()
        self._close_instructor()
        self._close_main()

    def _close_main(self) -> None:
        self._close_workplace()
        self._close_demo()
        if self.assistant:
            self.assistant.dismiss()
            self.assistant = None


def _tile(window: QWidget, nth: int, count: int) -> None:
    """Side by side if the screen allows, and otherwise in steps, so that every title shows."""
    room, metrics = window.screen().availableGeometry(), window.fontMetrics()
    least = max(TILE_WIDTH * metrics.horizontalAdvance("0"), window.minimumSizeHint().width())
    width = min(max(room.width() // count, least), room.width())
    across = (room.width() - width) // max(count - 1, 1)
    title = round(1.6 * metrics.height())
    down = title if across < width * 0.9 else 0
    height = min(room.height() - title - 8 - down * (count - 1), 900)
    x, y = room.x() + nth * across, room.y() + title + nth * down
    window.setGeometry(x, y, min(width - 4, window.width()), height)
