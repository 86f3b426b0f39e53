"""The window of the chief's desk."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from functools import partial

import zmq
from PySide6.QtCore import QSocketNotifier, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QDialog, QMainWindow, QMenu

from blokpost.books.lines import BookLine
from blokpost.books.playback import LINES_SHOWN
from blokpost.books.reading import Books
from blokpost.books.settings import Settings, save_settings
from blokpost.errors import BlokpostError
from blokpost.rules.actions import PUBLISH, Action
from blokpost.text import LANGUAGES, Text, _, join
from blokpost.times import MINUTE, local
from blokpost.views.captions import prompt_words
from blokpost.views.publishing import NOTICEBOARD
from blokpost.views.whole_line import WholeLine
from blokpost.watch.record import Record
from blokpost.watch.watcher import Watcher
from blokpost.workstation import installing
from ui.app import application
from ui.desk import bell
from ui.desk.dialogs.base import HostedDialog, fit_screen
from ui.help import TUTORIAL, open_tutorial
from ui.history.saving import DossierSaving, LogSaving, Saving
from ui.history.sheets import HoursSaving, SheetSaving
from ui.noticeboard.base import confirming
from ui.noticeboard.publisher import AtDesk
from ui.noticeboard.window import NoticeboardDialog
from ui.watch.board import BOOKS, GRAPH, Board
from ui.watch.chores import Chores
from ui.watch.playing import Player
from ui.widgets import theme
from ui.widgets.factory import LANGUAGE_NAMES, Kit, Words, column, frame, row, unmnemonic
from ui.widgets.qt_words import translate_qt

PUMP_MS, DRAW_MS = 100, 500
MOST_WARNINGS, MOST_DIFFERENCES = 4, 20
NOTICEBOARD_WORDS = _("Noticeboard and staff…")


def _and_more(count: int) -> Text | None:
    return _("and {count} more", count=count) if count > 0 else None


class WatchWindow(QMainWindow):
    # With work on the desk's files, for which it must stop.
    reopening = Signal(object)
    exercise_wanted = Signal()

    def __init__(
        self, watcher: Watcher, settings: Settings, language: str, set_up: Callable[[], None]
    ) -> None:
        theme.apply(application(), settings)
        translate_qt(language)
        super().__init__()
        self.watcher, self.settings, self.kit = watcher, settings, Kit(language)
        kit, line = self.kit, watcher.line
        self._chores = Chores(watcher, settings, lambda: language)
        self.setWindowTitle(kit.say(join(" — ", [line.name_of(watcher.id), line.name, "Blokpost"])))
        self._redraw = QTimer(self, singleShot=True, interval=0)
        self._redraw.timeout.connect(self._draw)
        self.board = Board(kit, settings, line, self._changed)
        self.player: Player | None = None
        self.clock, self.warnings = kit.label(role="title", wrap=False), kit.label(role="refusal")
        # The alarms that stand now, above a playback.
        self.alarms = kit.label(role="alarm-text")
        self.play = kit.button(_("Play back…"), self.toggle_playback)
        self.seen = kit.button(_("I have seen this"), partial(self._try, self._mark_seen))
        self.offer = kit.button(_("Look…"), self._weigh_offer)
        self.publisher = AtDesk(watcher, settings, kit)
        self.noticeboard: NoticeboardDialog | None = None
        publish = kit.button(NOTICEBOARD_WORDS, self.open_noticeboard, "main")
        # What a warning about the publications offers to do.
        self._prompt: Action | None = None
        self.deal = kit.button(_("Look…"), self._deal)
        self._panels = column(
            row(kit.label(line.name, "title"), publish, self.play, self.clock, stretch=0),
            row(self.warnings, self.seen, self.offer, self.deal, stretch=0),
            self.alarms,
            self.board,
            margin=8,
            stretch=3,
        )
        self.setCentralWidget(frame(self._panels))
        self._menus(set_up)
        self._books: dict[str, Books] = {}
        self._alarmed: set[str] = set()
        self._fault: Text | None = None
        self._warned: list[Text] = []
        # When the graph or the book was last drawn.
        self._drawn: object = None
        self._timers = [QTimer(self, interval=PUMP_MS), QTimer(self, interval=DRAW_MS)]
        for timer, slot in zip(self._timers, (self.pump, self._draw), strict=True):
            timer.timeout.connect(slot)
            timer.start()
        self._notifiers = [
            QSocketNotifier(int(socket.get(zmq.FD)), QSocketNotifier.Type.Read, self)
            for socket in (watcher.transport.sockets if watcher.transport else ())
        ]
        for notifier in self._notifiers:
            notifier.activated.connect(self.pump)
        fit_screen(self, 170, 50)
        self._draw()

    def _menus(self, set_up: Callable[[], None]) -> None:
        def item(menu: QMenu, words: Words, slot: Callable[[], object], key: str = "") -> None:
            action = menu.addAction(unmnemonic(self.kit.say(words)))
            action.setShortcut(QKeySequence(key))
            action.triggered.connect(lambda: slot())

        desk, books, view, helping = (
            self.menuBar().addMenu(self.kit.say(title))
            for title in (_("&Post"), _("&Books"), _("&View"), _("&Help"))
        )
        item(desk, NOTICEBOARD_WORDS, self.open_noticeboard, "Ctrl+P")
        item(desk, _("Line and pairing…"), set_up)
        item(desk, join("", [_("Lead an exercise"), "…"]), self.exercise_wanted.emit)
        item(desk, _("Close this post"), self.close, "Ctrl+Q")
        item(books, _("Play back…"), self.toggle_playback, "Ctrl+F")
        item(books, join("", [_("Incident dossier"), "…"]), self._dossier, "Ctrl+I")
        item(books, join("", [_("Export the log"), "…"]), self._log, "Ctrl+E")
        about = self.kit, self.watcher.line, self.watcher.archive.folder, self.watcher.clock
        for words, saving in (
            (_("Day's sheet for drivers"), SheetSaving),
            (_("Hours on duty"), HoursSaving),
        ):
            item(books, join("", [words, "…"]), partial(self._save_new, partial(saving, *about)))
        item(books, _("Folder for daily logs…"), self._choose_logs)
        for code in (code for code in LANGUAGE_NAMES if code in LANGUAGES):
            item(view, LANGUAGE_NAMES[code], partial(self._change, language=code))
        view.addSeparator()
        other = "light" if self.settings.theme == "night" else "night"
        item(view, _("Night theme"), partial(self._change, theme=other), "Ctrl+L")
        sound = view.addAction(self.kit.say(_("Sound the bell")))
        sound.setCheckable(True)
        sound.setChecked(self.settings.sound)
        sound.toggled.connect(lambda on: self._change(sound=on))
        item(
            view,
            _("Full screen"),
            lambda: self.showNormal() if self.isFullScreen() else self.showFullScreen(),
            "F11",
        )
        item(helping, TUTORIAL, partial(open_tutorial, self.kit, self))

    def _try(self, work: Callable[[], object]) -> None:
        try:
            self._fault = None
            work()
        except BlokpostError as error:
            self._fault = error.text
        self._draw()

    def _change(self, **changes: object) -> None:
        for name, value in changes.items():
            setattr(self.settings, name, value)
        self._try(partial(save_settings, self.watcher.archive.folder, self.settings))
        if changes.keys() & {"language", "theme"}:
            self.reopening.emit(lambda place: None)

    def _choose_logs(self) -> None:
        if folder := self.kit.ask_folder(self, _("Folder for daily logs…"), self.settings.logs):
            self._change(logs=str(folder))

    def _day(self) -> date:
        at = self.player.at if self.player else self.watcher.clock.now()
        return local(at, self.watcher.line.timezone).date()

    def _dossier(self) -> None:
        watcher, folder = self.watcher, self.watcher.archive.folder
        self._save(DossierSaving(self.kit, watcher.line, folder, watcher.runs(), self._day()))

    def _log(self) -> None:
        watcher = self.watcher
        self._save(LogSaving(self.kit, watcher.line.name, watcher.archive.folder, self._day()))

    def _save_new(self, make: Callable[[], Saving]) -> None:
        self._save(make())

    def _save(self, saving: Saving) -> None:
        dialog = QDialog(self)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setWindowTitle(self.kit.say(saving.title))
        saving.fill(dialog)
        dialog.show()

    def open_noticeboard(self) -> None:
        if not self.noticeboard:
            self.noticeboard = NoticeboardDialog(self.publisher, self)
            self.noticeboard.finished.connect(lambda: setattr(self, "noticeboard", None))
        self.noticeboard.present()

    def _deal(self) -> None:
        if self._prompt and self._prompt.verb == PUBLISH:
            confirming(self.publisher, self, self._prompt).present()
        else:
            self.open_noticeboard()

    def _mark_seen(self) -> None:
        self.watcher.mark_seen(self._warned)

    def _weigh_offer(self) -> None:
        network = self.watcher.transport
        if network and (offered := network.offers.offered):
            listed = offered.differences[:MOST_DIFFERENCES]
            more = _and_more(len(offered.differences) - MOST_DIFFERENCES)
            question = join("\n", [*listed, more, " ", _("Accept this line?")])
            if self.kit.confirm(self, question, _("Accept"), _("Later")):
                self.reopening.emit(partial(installing.adopt, offered.text))

    def toggle_playback(self) -> None:
        watcher = self.watcher
        if self.player:
            self.player.stop()
            self.player.hide()
            self.player.deleteLater()
            self.player = None
        else:
            for follower in (f for f in watcher.followers.values() if f.copy):
                self._try(partial(watcher.archive.save, follower.facts))
            source, now = watcher.archive.folder, watcher.clock.now()
            self.player = Player(self.kit, self.settings, watcher.line, source, watcher.runs(), now)
            self._panels.addWidget(self.player, 1)
        self.board.setVisible(not self.player)
        self.clock.setVisible(not self.player)
        self.play.setText(self.kit.say(_("Back to now") if self.player else _("Play back…")))
        self.play.setAccessibleName(self.play.text())
        self._changed()

    def pump(self) -> None:
        self.watcher.pump()

    def _changed(self) -> None:
        self._drawn = None
        self._redraw.start()

    def _draw(self) -> None:
        watcher, kit = self.watcher, self.kit
        now, warnings = watcher.clock.now(), [*watcher.warnings(), *self._chores.look()]
        self.clock.setText(f"{local(now, watcher.line.timezone):%H:%M:%S}")
        warnings.sort(key=lambda warning: warning.rule != "journal")
        self._warned = [warning.message for warning in warnings[:MOST_WARNINGS]]
        more = _and_more(len(warnings) - MOST_WARNINGS)
        kit.tell(self.warnings, join("\n", [self._fault, *self._warned, more]))
        self.seen.setVisible(any(warning.rule == "journal" for warning in warnings))
        self._offer([warning.action for warning in warnings if warning.action])
        line = WholeLine(watcher.line, watcher.sights(), now, watcher.runs())
        self._ring(alarms := line.alarms())
        self.publisher.standing = alarms
        self.publisher.refresh()
        kit.tell(self.alarms, _("Now: {text}", text=alarms[0]) if self.player and alarms else None)
        if not self.player:
            self.board.show_line(line)
            moment = now // MINUTE, [f.copy and f.copy.head for f in watcher.followers.values()]
            if moment != self._drawn:
                self._drawn = moment
                self._draw_tab()

    def _offer(self, actions: list[Action]) -> None:
        prompts = [action for action in actions if action.verb in (PUBLISH, NOTICEBOARD)]
        self.offer.setVisible(len(actions) > len(prompts))
        self._prompt = next(iter(prompts), None)
        self.deal.setVisible(bool(prompts))
        if self._prompt:
            self.deal.setText(self.kit.say(prompt_words(self._prompt)))
            self.deal.setAccessibleName(self.deal.text())

    def _ring(self, alarms: list[Text]) -> None:
        standing = set(map(str, alarms))
        if standing - self._alarmed:
            QApplication.alert(self)
            if self.settings.sound:
                bell.play("alarm")
        self._alarmed = standing

    def _draw_tab(self) -> None:
        watcher, board, copies = self.watcher, self.board, {}
        for post, follower in watcher.followers.items():
            if (copy := follower.copy) and copy.head.seq:
                copies[post], known = copy, self._books.get(post)
                if (
                    not known
                    or known.store is not copy.store
                    or len(known.opened) != len(copy.state.books)
                ):
                    self._books[post] = Books(copy.store)
        books = {post: self._books[post] for post in copies}

        def last_lines(post: str, key: str) -> list[BookLine]:
            count = copies[post].state.book(key).count
            return books[post].between(key, count - LINES_SHOWN, count)

        board.list_books(books)
        if board.tabs.currentIndex() == GRAPH:
            traces = Record(watcher.line, books, {}).traces(watcher.runs(), self._day())
            board.show_graph(self._day(), traces, watcher.clock.now())
        elif board.tabs.currentIndex() == BOOKS:
            board.show_book(books, last_lines, dated=True)

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(not self.noticeboard or self.noticeboard.close())

    def shut(self) -> None:
        for dialog in self.findChildren(HostedDialog):
            dialog.hide()
        for timer in (*self._timers, self._redraw):
            timer.stop()
        for notifier in self._notifiers:
            notifier.setEnabled(False)
        if self.player:
            self.player.stop()
        self.hide()
        self._chores.wait()
        self.watcher.close()
