"""Alarms in front of everything, and F12 everywhere."""

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox

from tests.ui.driver import shown
from ui.desk.dialogs.alarm import AlarmDialog
from ui.desk.dialogs.emergency import EmergencyDialog

BLOCKING = {
    "open": lambda man: man.desk.kit.ask_open(man.top, "Open", "*.csv"),
    "save": lambda man: man.desk.kit.ask_save(man.top, "Save", "log.pdf"),
    "folder": lambda man: man.desk.kit.ask_folder(man.top, "Folder", ""),
    "question": lambda man: man.desk.kit.confirm(man.top, "Sure?", "Yes", "No"),
}


def meanwhile(man, blocking, work):
    """Does the work while one of Qt's own dialogs is open, over History."""
    faults = []

    def inside():
        modal = QApplication.activeModalWidget()
        try:
            assert isinstance(modal, QFileDialog | QMessageBox)
            work(modal)
        except BaseException as fault:
            faults.append(fault)
        modal.reject()

    man.press("Ctrl+F")
    QTimer.singleShot(20, inside)
    BLOCKING[blocking](man)
    if faults:
        raise faults[0]


@pytest.mark.parametrize("typed", ["55", "5\r", "(\r", "Z55\r", "1628\r\r", "B\r"])
def test_no_typed_number_chooses_an_emergency_message(cabin, typed):
    _line, man = cabin("double", "4")
    man.press("F12")
    for sign in typed:
        man.press("Return") if sign == "\r" else man.type(sign)
    assert man.sent() == [] and man.top.train.text() == typed.strip()


@pytest.mark.parametrize("blocking", BLOCKING)
def test_f12_works_over_qts_own_dialogs(cabin, blocking):
    _line, man = cabin("double", "4")

    def work(modal):
        man.press_in(modal, "F12")
        assert isinstance(QApplication.activeModalWidget(), EmergencyDialog)
        man.press_in(QApplication.activeModalWidget(), "F4", "Return")

    meanwhile(man, blocking, work)
    assert man.sent() == ["SOS4  @3", "SOS4  @5"]


def test_an_alarm_comes_in_front_and_can_be_answered_there(cabin):
    line, man = cabin("double", "4")

    def work(modal):
        line.do("3 SOS2 7 @4"), man.desk.refresh()
        alarm = QApplication.activeModalWidget()
        assert isinstance(alarm, AlarmDialog)
        assert alarm.windowFlags() & Qt.WindowType.WindowStaysOnTopHint
        man.press_in(alarm, "Return", "Space", "F2")
        assert man.sent() == []
        man.press_in(alarm, "F5")

    meanwhile(man, "save", work)
    assert man.sent() == ["SOSz 7 @3"]


def test_an_alarm_stays_in_view_until_it_is_ended(cabin):
    line, man = cabin("double", "4")
    line.do("3 SOS2 7 @4"), man.look()
    man.press("Escape")
    assert man.top is man.window and "Train divided" in shown(man.window.alarms)
    man.press("F5", "Ctrl+F")
    assert "Train divided" in shown(man.window.alarms) and "Train divided" in shown(man.top)
    line.deliver("4"), line.do("3 all-clear @4; 4 agree @3"), man.look()
    assert "Train divided" not in shown(man.window.alarms) + shown(man.top)


def test_the_keyboard_goes_back_to_the_dialog_that_had_it(cabin):
    line, man = cabin("double", "4")
    man.press("Ctrl+F")
    history = man.top
    man.look(), line.do("3 SOS8 @4"), man.press("F5")
    assert man.sent() and QApplication.activeWindow() is history


def test_an_alarm_does_not_take_the_keys_of_his_own_emergency_message(cabin):
    line, man = cabin("double", "4")
    man.press("F12"), line.do("3 SOS8 @4"), man.press("F5")
    assert man.sent() == []
    man.click("SOSz")
    assert man.sent() == ["SOSz  @3"]
