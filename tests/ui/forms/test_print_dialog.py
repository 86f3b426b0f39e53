"""Choosing a printer, while the post goes on working."""

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from tests.ui.driver import shown
from ui.desk.dialogs.alarm import AlarmDialog
from ui.desk.dialogs.emergency import EmergencyDialog
from ui.forms import printer


@pytest.fixture
def printers(monkeypatch):
    names = []
    monkeypatch.setattr(printer.QPrinterInfo, "availablePrinterNames", lambda: names)
    monkeypatch.setattr(printer.QPrinterInfo, "defaultPrinterName", lambda: "Office")
    monkeypatch.setattr(printer.PrintDialog, "last", "")
    return names


def meanwhile(opening, work):
    faults = []

    def inside():
        modal = QApplication.activeModalWidget()
        try:
            work(modal)
        except BaseException as fault:
            faults.append(fault)
            modal.reject()

    QTimer.singleShot(0, inside)
    opening()
    if faults:
        raise faults[0]


def test_without_a_printer_it_says_so_and_saves_the_pdf(cabin, printers, saved):
    _line, man = cabin("double", "4")

    def work(dialog):
        assert "has no printer" in shown(dialog)
        man.press_in(dialog, "Return")

    meanwhile(lambda: printer.put_out(man.desk, man.window, b"%PDF-", "log", True), work)
    assert saved.read_bytes() == b"%PDF-"


@pytest.mark.parametrize(("last", "offered"), [("Cabin", "Cabin"), ("Sold", "Office")])
def test_the_last_printer_is_offered_or_else_the_default(cabin, printers, last, offered):
    _line, man = cabin("double", "4")
    printers += ["Attic", "Cabin", "Office"]
    printer.PrintDialog.last = last
    for one_copy in (True, False):
        dialog = printer.PrintDialog(man.desk, man.window, one_copy)
        assert dialog.printers.currentText() == offered
        assert dialog.isAncestorOf(dialog.copies) != one_copy


def test_a_printer_that_has_gone_is_not_exchanged_for_another(cabin, printers, monkeypatch):
    _line, man = cabin("double", "4")
    printers.append("Cabin")
    monkeypatch.setattr(printer.QPrinterInfo, "printerInfo", lambda name: printer.QPrinterInfo())
    dialog = printer.PrintDialog(man.desk, man.window, True)
    dialog.present(), man.press_in(dialog, "Return")
    assert "no longer there" in shown(dialog) and dialog.device is None
    assert dialog.height() >= dialog.heightForWidth(dialog.width())


@pytest.mark.parametrize("waiting", [False, True])
def test_f12_and_an_alarm_work_while_he_prints(cabin, printers, waiting):
    line, man = cabin("double", "4")

    def opening():
        if waiting:
            printer._run(printer.Waiting(man.desk, man.window, printer.Job("", "log")))
        else:
            printer.destination(man.desk, man.window, "log", on_paper=True)

    def work(dialog):
        line.do("3 SOS2 7 @4"), man.desk.refresh()
        alarm = QApplication.activeModalWidget()
        assert isinstance(alarm, AlarmDialog)
        man.press_in(alarm, "F5"), man.press_in(dialog, "F12")
        emergency = QApplication.activeModalWidget()
        assert isinstance(emergency, EmergencyDialog)
        man.press_in(emergency, "F4", "Return"), man.press_in(dialog, "Escape")

    meanwhile(opening, work)
    assert man.sent() == ["SOSz 7 @3", "SOS4  @3", "SOS4  @5"]
