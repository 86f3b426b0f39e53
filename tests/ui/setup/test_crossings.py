"""A chief adds, changes and removes level crossings."""

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QPushButton

from blokpost import samples
from blokpost.line.model import Crossing
from blokpost.line.reading import parse_line
from blokpost.line.sketch import Sketch
from tests.ui.driver import button
from ui.setup.describing import LineEditor
from ui.widgets.factory import Kit


def test_a_crossing_is_added_renumbered_moved_and_removed():
    def named(kind, name):
        return next(w for w in editor.panel.findChildren(kind) if w.accessibleName() == name)

    editor = LineEditor(Kit("en"), sketch := Sketch(samples.text_of("double")))
    editor.select(sketch.sections[1])
    assert len(editor.panel.findChildren(QLineEdit)) == 2
    editor.show()
    button(editor.panel, "Add a level crossing").click()
    assert editor.fault.text().startswith("Blok 4 – Blok 5: Give each level crossing its number")
    QTest.keyClicks(editor.focusWidget(), "7")
    named(QLineEdit, "Kilometre point").setText("3,2")
    named(QCheckBox, "Keeper").click()
    assert parse_line(sketch.text()).crossings == (Crossing("52", "7", "3,2", ("4", "5"), True),)

    sketch.signals[0]["crossings"] = ["7"]
    editor.select(sketch.sections[1])
    for typed in ("", "8"):
        named(QLineEdit, "Crossing no.").setText(typed)
    named(QComboBox, "Section").setCurrentIndex(0)
    moved = Crossing("52", "8", "3,2", ("3", "4"), True)
    assert parse_line(sketch.text()).signals[0].crossings == (moved,)

    editor.select(sketch.sections[0])
    editor.panel.findChild(QPushButton, "remove").click()
    assert parse_line(sketch.text()) == parse_line(samples.text_of("double"))
    editor.close()
