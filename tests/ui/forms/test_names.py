"""A screen reader can name every control of the forms."""

from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QComboBox,
    QLineEdit,
    QSpinBox,
    QWidget,
)

from blokpost.orders import FORMS
from blokpost.rules.actions import Action
from tests.support import REPORT
from ui.forms import printer
from ui.forms.blanks import BlanksDialog
from ui.forms.editors import Editor
from ui.forms.filling import FormDialog
from ui.forms.register import RegisterDialog
from ui.widgets.factory import Kit

CONTROLS = (QAbstractButton, QAbstractItemView, QComboBox, QLineEdit, QSpinBox)


def names(widget):
    """Without the parts that Qt puts inside a control, which go by its name."""
    if isinstance(widget, CONTROLS):
        return [widget.accessibleName()]
    parts = (child for child in widget.children() if isinstance(child, QWidget))
    return [name for part in parts for name in names(part)]


def test_each_control_of_a_field_has_a_name_of_its_own():
    for spec in {id(s): s for form in FORMS.values() for s in form.fields.values()}.values():
        found = names(Editor(Kit("en"), spec, print).widget)
        assert found and all(found) and len(set(found)) == len(found), spec.key


def test_each_control_of_the_dialogs_has_a_name(cabin, monkeypatch):
    _line, man = cabin("double", "4", f"enter 7 4 5; 4 form E376 7 {REPORT}")
    monkeypatch.setattr(printer.QPrinterInfo, "availablePrinterNames", lambda: ["Cabin"])
    desk, window = man.desk, man.window
    for dialog in (
        FormDialog(desk, window, Action("form", text="E376"), print),
        register := RegisterDialog(desk, window, print),
        BlanksDialog(desk, window),
        printer.PrintDialog(desk, window, one_copy=False),
    ):
        assert all(names(dialog)), dialog
    assert "E 377…" in names(register)
