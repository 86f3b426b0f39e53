"""What every dialog owes a signalman in a hurry."""

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QAction, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QApplication, QFileDialog, QLabel

from tests.ui.driver import shown
from ui.widgets.qt_words import translate_qt


def turn_wheel(widget):
    here, none = QPointF(5, 5), Qt.KeyboardModifier.NoModifier
    moved = (QPoint(), QPoint(0, -120), Qt.MouseButton.NoButton, none)
    QApplication.sendEvent(
        widget, QWheelEvent(here, here, *moved, Qt.ScrollPhase.NoScrollPhase, False)
    )


def test_the_wheel_changes_no_choice(cabin):
    _line, man = cabin("double", "4")
    man.enter("form E376 7 nature=incident")
    nature = man.top.fields.editors["nature"]
    for _focused in range(2):
        turn_wheel(nature.widget)
        nature.widget.setFocus()
    assert nature.value == "incident"


@pytest.mark.parametrize("first", ["", "0", "101", "x"])
def test_what_he_types_after_a_refusal_goes_where_the_fault_is(cabin, first):
    _line, man = cabin("paper", "4")
    man.press("Shift+F4"), man.type("202"), man.choose("peer", "Blok 3")
    man.top.fields["nr"].setText(first)
    man.press("Return"), man.enter("12")
    [asked] = man.post.state.exchanges
    assert (asked.train, asked.ref.number) == ("202", 12)


@pytest.mark.parametrize(
    ("name", "field"), [("Maes", "pin"), ("Nobody", "name")], ids=["wrong PIN", "wrong name"]
)
def test_a_refused_sign_on_goes_to_its_field(cabin, name, field):
    _line, man = cabin("double", "4", "4 staff role=chief new-pin=1234 Maes")
    man.press("Ctrl+D"), man.type(name), man.press("Tab"), man.type("9"), man.press("Tab", "Return")
    assert man.top.focusWidget() is man.top.fields[field]


def test_required_fields_are_marked(cabin):
    _line, man = cabin("double", "4")
    for key, label, optional in (
        ("Shift+F4", "His line number", ""),
        ("Ctrl+J", "Train", "On the"),
    ):
        man.press(key)
        marked = [x.text()[:-2] for x in man.top.findChildren(QLabel) if x.text().endswith("*")]
        assert label in marked and "* required" in shown(man.top)
        assert not optional or not any(text.startswith(optional) for text in marked)
        man.press("Escape")


def test_enter_alone_never_signs_that_all_is_free(cabin):
    _line, man = cabin("double", "4", "5 settle @4")
    man.click("Settle…"), man.press("Return", "Return")
    assert man.post.state.dispute("5").ours is None
    man.press("Space", "Return")
    assert not man.post.state.disputes


def test_no_shortcut_needs_a_digit_or_is_the_systems(cabin):
    _line, man = cabin("double", "4")
    keys = [
        k for item in man.window.findChildren(QAction) for k in item.shortcuts() if not k.isEmpty()
    ]
    names = [key.toString(QKeySequence.SequenceFormat.PortableText) for key in keys]
    assert len(names) == len(set(names)) > 15
    assert [
        n for n in names if n.startswith("Ctrl+") and n[5:] in (*"0123456789HMW", "Space")
    ] == []


@pytest.mark.parametrize(("language", "word"), [("nl", "Bestands"), ("fr", "Nom de fichier")])
def test_qts_dialogs_speak_the_windows_language(cabin, language, word):
    _line, man = cabin("double", "4")
    translate_qt(language)
    labels = QFileDialog(man.window).findChildren(QLabel)
    assert any(word in label.text().replace("&", "") for label in labels)
    assert not any("Look in" in label.text() for label in labels)
