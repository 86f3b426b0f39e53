"""The drivers' sheet and the hours, from the windows."""

from openpyxl import load_workbook
from PySide6.QtPrintSupport import QPrintDialog

from ui.history.sheets import HoursSaving, SheetSaving
from ui.widgets.factory import Kit


def test_the_chief_saves_and_prints(railway, qtbot, saved, monkeypatch, tmp_path):
    line = railway("double")
    line.do("wait 90; 4 sign-off")
    about = Kit("nl"), line.line, line.folder, line.clock
    for saving in (hours := HoursSaving(*about), sheet := SheetSaving(*about)):
        qtbot.addWidget(saving)
        with qtbot.waitSignal(saving.saved):
            saving.start.click()
        if saving is hours:
            with saved.open("rb") as file:
                assert [row[4] for row in load_workbook(file).active.values][1:] == [0, 1.5, 0]
    assert saved.read_bytes().startswith(b"%PDF")
    paper = tmp_path / "paper.pdf"

    def choose(dialog):
        dialog.printer().setOutputFileName(str(paper))
        dialog.printer().setResolution(72)
        return 1

    monkeypatch.setattr(QPrintDialog, "exec", choose)
    sheet.show()
    sheet.printing.click()
    qtbot.waitUntil(paper.exists)
    assert paper.read_bytes().startswith(b"%PDF") and not sheet.error.text()
