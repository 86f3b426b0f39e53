"""The signs in “Blank forms, books and wall chart”."""

from tests.forms.test_strokes import Page
from ui.forms.blanks import BlanksDialog


def test_a_cabinets_label_can_be_printed_once_its_signal_is_chosen(cabin):
    _line, man = cabin("double", "4", "")
    dialog = BlanksDialog(man.desk, man.window)
    dialog.kind.setCurrentIndex(dialog.kind.findData("cabinet"))
    assert not dialog.outputs[1].isEnabled()
    dialog.fields.editors["signal"].widget.setEditText("C 4")
    assert dialog.outputs[1].isEnabled() and "Blok 3" in Page(dialog.preview.data).text
