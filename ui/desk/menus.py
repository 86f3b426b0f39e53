"""The menu bar. A dialog's module is loaded when it is first opened."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar, QWidget

from blokpost.orders import FORMS
from blokpost.rules.actions import Action
from blokpost.rules.announcements import TABLE
from blokpost.text import LANGUAGES, Text, _, join
from blokpost.views import drivers, reports
from ui.desk import bell
from ui.desk.dialogs import duty, entries, instruction
from ui.desk.dialogs.base import Dialog, HostedDialog
from ui.desk.live_post import Desk
from ui.desk.panels.messages import CANCEL_KEY
from ui.desk.prompting import Clerk
from ui.help import TUTORIAL, open_tutorial
from ui.widgets.factory import LANGUAGE_NAMES, Words, unmnemonic

TEXT_SIZES = range(8, 25)
# Letters, because a Belgian keyboard has its digits under Shift.
FORM_KEYS = {"S422": "Ctrl+O", "S422-phone": "Ctrl+T", "E376": "Ctrl+I", "E377": "Ctrl+G"}
RARE_FORMS = dict.fromkeys(
    ("S422-trilingual", "BefehlA", "BefehlB", "BefehlC"), _("On the German border")
) | dict.fromkeys(("diversion", "E286", "M361"), _("Other papers"))


class Menus:
    def __init__(
        self,
        desk: Desk,
        bar: QMenuBar,
        clerk: Clerk,
        cancel_last: Callable[[], None],
        set_up: Callable[[], None] | None,
    ) -> None:
        self._desk, self._bar, self._clerk = desk, bar, clerk
        self._post(self._menu(_("&Post")), set_up)
        self._announcements(self._menu(_("&Announce")), cancel_last)
        if desk.post.scene().neighbours:
            self._reports(self._menu(_("&Trains and tracks")))
        self._forms(self._menu(_("&Forms")))
        self._books(self._menu(_("&Books")))
        self._view(self._menu(_("&View")))
        helping = self._menu(_("&Help"))
        self._dialog(helping, _("Keys and actions"), _help, "F1")
        self._item(helping, TUTORIAL, partial(open_tutorial, desk.kit, bar))

    def _menu(self, title: Text) -> QMenu:
        return self._bar.addMenu(self._desk.kit.say(title))

    def _item(
        self, menu: QMenu, words: Words, slot: Callable[[], object], key: str = ""
    ) -> QAction:
        item = menu.addAction(unmnemonic(self._desk.kit.say(words)))
        item.setShortcut(QKeySequence(key))
        item.setAutoRepeat(False)
        item.triggered.connect(lambda: slot())
        return item

    def _dialog(
        self, menu: QMenu, words: Text, make: Callable[[Desk, QWidget], HostedDialog], key: str = ""
    ) -> None:
        self._item(
            menu, join("", [words, "…"]), partial(self._clerk.open, words.source, make, True), key
        )

    def _post(self, menu: QMenu, set_up: Callable[[], None] | None) -> None:
        desk = self._desk
        self._item(
            menu,
            _("Sign on or hand over…"),
            partial(self._clerk.perform, Action("sign-on")),
            "Ctrl+D",
        )
        self._item(menu, _("Sign off"), partial(self._clerk.perform, Action("sign-off")))
        self._item(menu, join("", [_("Noticeboard"), "…"]), self._clerk.noticeboard, "Ctrl+P")
        if not desk.joined:
            self._dialog(menu, _("Staff"), duty.staff)
        self._dialog(menu, instruction.TITLE, instruction.InstructionDialog, instruction.KEY)
        self._dialog(menu, instruction.WRITE, instruction.WritingDialog)
        menu.addSeparator()
        if not desk.joined:
            self._dialog(menu, _("Timetable"), _timetable)
            self._dialog(menu, _("Extra or cancelled train"), _today, "Ctrl+B")
        if set_up:
            self._item(menu, _("Line and pairing…"), lambda: self._clerk.close_all() and set_up())
        if set_up or desk.joined:
            self._item(menu, join("", [_("Join an exercise"), "…"]), desk.join_wanted.emit)
        if desk.joined:
            self._item(menu, _("Leave the exercise"), desk.leave_wanted.emit)
        menu.addSeparator()
        self._item(menu, _("Close this post"), lambda: self._bar.window().close(), "Ctrl+Q")

    def _announcements(self, menu: QMenu, cancel_last: Callable[[], None]) -> None:
        clerk, scene = self._clerk, self._desk.post.scene()
        self._item(menu, _("Announcement…"), partial(clerk.announce, Action("A")), "F4")
        self._item(
            menu,
            _("Heard by telephone…"),
            partial(clerk.announce, Action("A", heard=True)),
            "Shift+F4",
        )
        notice = Action("hold", heard=True)
        self._item(menu, _("Notice heard by telephone…"), partial(clerk.hear_notice, notice))
        self._item(menu, _("Emergency message…"), clerk.emergency, "F12")
        self._item(menu, _("Cancel the last line sent…"), cancel_last, CANCEL_KEY)
        cancel = partial(clerk.announce, Action("E"), True)
        self._item(menu, _("Cancel a line with E…"), cancel)
        menu.addSeparator()
        self._item(menu, _("Blokpost's own entries"), lambda: None).setEnabled(False)
        for row in TABLE.values():
            if row.own and any(scene.fits(row.party, peer, True) for peer in scene.partners):
                start = partial(clerk.announce, Action(row.code), True)
                self._item(menu, join("", [row.title, "…"]), start)
        menu.addSeparator()
        for verb, words in entries.TRAIN_ACTIONS.items() if scene.neighbours else ():
            self._dialog(menu, words, partial(entries.about_train, verb=verb))
        self._dialog(menu, _("Radio message"), entries.radio)
        driver = menu.addMenu(self._desk.kit.say(_("Drivers: messages and waiting times")))
        for verb, title in drivers.TITLES.items():
            self._item(driver, join("", [title, "…"]), partial(clerk.tell_driver, Action(verb)))
        agree = menu.addMenu(self._desk.kit.say(_("Agree again on what stands")))
        agree.aboutToShow.connect(partial(self._list_partners, agree))

    def _reports(self, menu: QMenu) -> None:
        clerk = self._clerk

        def items(*verbs: str) -> None:
            for verb in verbs:
                words = join("", [reports.TITLES[verb], "…"])
                self._item(menu, words, partial(clerk.report, Action(verb)))
            menu.addSeparator()

        self._item(menu, _("A train stands here…"), partial(clerk.place, ""), "Ctrl+J")
        items("divide", "join", "wagons")
        items("close-track", "open-track", "hand-over", "hand-back")
        for verb, key in (("speed-limit", ""), ("fault", "Ctrl+K"), ("mended", "")):
            words = join("", [reports.TITLES[verb], "…"])
            self._item(menu, words, partial(clerk.register, Action(verb)), key)
        menu.addSeparator()
        gone = Action("gone", details={"unplaced": "yes"})
        for words, action in (
            (_("Trains that have gone"), gone),
            (reports.TITLES["checked"], Action("checked")),
        ):
            self._item(menu, join("", [words, "…"]), partial(clerk.perform, action))
        items("not-there")

    def _list_partners(self, menu: QMenu) -> None:
        scene = self._desk.post.scene()
        menu.clear()
        for peer in scene.partners:
            self._item(
                menu, scene.name(peer), partial(self._clerk.perform, Action("settle", peer=peer))
            )

    def _forms(self, menu: QMenu) -> None:
        folded: dict[str, QMenu] = {}
        for kind, form in sorted(FORMS.items(), key=lambda item: item[0] in RARE_FORMS):
            place = menu
            if title := RARE_FORMS.get(kind):
                name = self._desk.kit.say(title)
                place = folded[name] = folded.get(name) or menu.addMenu(name)
            if kind != "slip":  # it comes with its S 422
                write = partial(self._clerk.write_form, Action("form", text=kind))
                words = join(" · ", [form.name, form.title])
                self._item(place, words, write, FORM_KEYS.get(kind, ""))
        menu.addSeparator()
        self._dialog(menu, _("Register of forms"), self._register, "Ctrl+R")
        self._dialog(menu, _("Blank forms, books and wall chart"), _blanks)

    def _register(self, desk: Desk, parent: QWidget) -> Dialog:
        from ui.forms.register import RegisterDialog

        return RegisterDialog(desk, parent, self._clerk.take)

    def _books(self, menu: QMenu) -> None:
        self._dialog(menu, _("Write a line"), entries.remark, "Ctrl+N")
        if not self._desk.post.scene().neighbours:
            fault = partial(self._clerk.register, Action("fault"))
            self._item(menu, join("", [reports.TITLES["fault"], "…"]), fault, "Ctrl+K")
        self._dialog(menu, _("Void a line"), entries.void_line)
        self._dialog(menu, _("Sign the books"), duty.sign_books)
        menu.addSeparator()
        self._dialog(menu, _("History"), _history, "Ctrl+F")
        self._dialog(menu, _("Export the log"), _export, "Ctrl+E")
        self._dialog(menu, _("Day's sheet for drivers"), _sheet)
        self._dialog(menu, _("Hours on duty"), _hours)
        if self._desk.joined:
            return
        menu.addSeparator()
        self._item(menu, _("Back up now"), self._back_up)
        for name, words in (
            ("backups", _("Folder for backups…")),
            ("logs", _("Folder for daily logs…")),
        ):
            self._item(menu, words, partial(self._choose_folder, name, words))

    def _back_up(self) -> None:
        from blokpost import care
        from ui.widgets.background import Background

        desk, folder = self._desk, self._desk.post.store.folder
        assert folder
        # Never shown: a copy is one step, and the message line says when it is done.
        job = Background(self._bar, shown=False)
        job.succeeded.connect(lambda path: desk.told.emit(_("Saved as {file}.", file=path), False))
        job.failed.connect(lambda cause: desk.told.emit(cause, True))
        job.start(lambda progress: care.back_up(folder))
        desk.told.emit(_("The backup is being made. You can go on working."), False)

    def _choose_folder(self, name: str, title: Text) -> None:
        if folder := self._desk.kit.ask_folder(
            self._bar, title, getattr(self._desk.settings, name)
        ):
            self._desk.change_settings(**{name: str(folder)})

    def _view(self, menu: QMenu) -> None:
        desk, group = self._desk, QActionGroup(menu)
        for code in (code for code in LANGUAGE_NAMES if code in LANGUAGES):
            item = self._item(
                menu, LANGUAGE_NAMES[code], partial(desk.change_settings, language=code)
            )
            item.setCheckable(True)
            item.setData(code)
            group.addAction(item)
        # Ticked only when shown: a change of language can be called off to keep a draft.
        menu.aboutToShow.connect(partial(self._tick_language, group))
        menu.addSeparator()
        night = self._item(
            menu,
            _("Night theme"),
            lambda: desk.change_settings(theme="night" if night.isChecked() else "light"),
            "Ctrl+L",
        )
        sound = self._item(
            menu, _("Sound the bell"), lambda: desk.change_settings(sound=sound.isChecked())
        )
        for item, on in ((night, desk.settings.theme == "night"), (sound, desk.settings.sound)):
            item.setCheckable(True)
            item.setChecked(on)
        self._item(menu, _("Test the bell"), self._test_bell)
        larger = self._item(menu, _("Larger text"), partial(self._zoom, 1))
        # On most keyboards the plus is the equals sign with Shift.
        larger.setShortcuts([QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")])
        self._item(menu, _("Smaller text"), partial(self._zoom, -1), "Ctrl+-")

    def _test_bell(self) -> None:
        def report(player: str) -> None:
            text = _("The bell was played by {player}. If you heard nothing, check the volume.")
            failed = _("No program could play the bell, so there is only the system's beep.")
            self._desk.told.emit(text.fill(player=player) if player else failed, not player)

        bell.play("alarm", report)

    def _tick_language(self, group: QActionGroup) -> None:
        for item in group.actions():
            item.setChecked(item.data() == self._desk.kit.language)

    def _zoom(self, step: int) -> None:
        if (size := self._desk.settings.text_size + step) in TEXT_SIZES:
            self._desk.change_settings(text_size=size)


def _help(desk: Desk, parent: QWidget) -> Dialog:
    from ui.desk.dialogs.help import HelpDialog

    return HelpDialog(desk, parent)


def _timetable(desk: Desk, parent: QWidget) -> HostedDialog:
    from ui.timetable.importing import TimetableDialog

    return TimetableDialog(desk, parent)


def _today(desk: Desk, parent: QWidget) -> Dialog:
    from ui.timetable.today import TodayDialog

    return TodayDialog(desk, parent)


def _blanks(desk: Desk, parent: QWidget) -> Dialog:
    from ui.forms.blanks import BlanksDialog

    return BlanksDialog(desk, parent)


def _history(desk: Desk, parent: QWidget) -> Dialog:
    from ui.history.browsing import HistoryDialog

    return HistoryDialog(desk, parent)


def _sheet(desk: Desk, parent: QWidget) -> Dialog:
    from ui.history.exporting import SavingDialog
    from ui.history.sheets import SheetSaving

    post = desk.post
    assert post.store.folder
    return SavingDialog(
        desk, parent, SheetSaving(desk.kit, post.line, post.store.folder, post.clock, desk)
    )


def _hours(desk: Desk, parent: QWidget) -> Dialog:
    from ui.history.exporting import SavingDialog
    from ui.history.sheets import HoursSaving

    post = desk.post
    assert post.store.folder
    return SavingDialog(
        desk, parent, HoursSaving(desk.kit, post.line, post.store.folder, post.clock)
    )


def _export(desk: Desk, parent: QWidget) -> Dialog:
    from ui.history.exporting import export_dialog

    return export_dialog(desk, parent)
