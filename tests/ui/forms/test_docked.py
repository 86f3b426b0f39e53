"""A form inside another window, in little room."""

import pytest
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QLineEdit, QScrollArea, QWidget

from blokpost.orders import FORMS
from blokpost.rules.actions import parse_action
from tests.support import PROTECT, REPORT
from tests.ui.driver import button, shown, wait
from ui.forms.filling import FormDialog
from ui.widgets.factory import column

ACCEPTED = "4 A 1628 @5; 5 B 1628 @4"


@pytest.fixture
def dock(cabin, qtbot):
    qtbot.addWidget(room := QWidget())

    def open_room(steps="", language="en"):
        _line, man = cabin("double", "4", steps)
        man.desk.speak(language)
        room.resize(1200, 650), room.show()

        def open_form(words, size=(800, 370)):
            form = FormDialog(man.desk, room, parse_action(f"form {words}"), print)
            place = QWidget(room)
            place.setLayout(column()), place.resize(*size), place.show()
            form.dock(place.layout())
            room.activateWindow(), form.present(), QTest.qWait(10)
            return form

        return man, room, open_form

    return open_room


def test_enter_goes_on_and_escape_closes(dock):
    man, room, open_form = dock(ACCEPTED)
    QShortcut(QKeySequence("Escape"), room)
    form, closed = open_form("S422 1628"), []
    form.rejected.connect(lambda: closed.append(True))
    man.press_in(room, "4", "0", "Return", "Space", "Return", "Escape")
    assert closed and man.post.books.form(1).values["speed"] == "40"


def test_it_leaves_the_alarms_to_the_desk(dock):
    man, _room, open_form = dock("3 SOS4 7 @4")
    form = open_form("S422 1628")
    man.desk.refresh()
    assert not form.isWindow() and man.desk.kit.say(man.desk.view.alarms[0].text) not in shown(form)


def test_the_paper_stands_beside_the_fields_only_where_it_can_be_read(dock):
    man, room, open_form = dock(ACCEPTED)
    form = open_form("S422 1628", (1150, 600))
    assert min(form.preview.width(), form.pages.width()) > 500 and not form.swap.isVisible()
    form.parentWidget().resize(800, 370)
    assert not form.preview.isVisible()
    form.swap.click()
    assert form.preview.isVisible() and not form.pages.isVisible()
    man.press_in(room, "Return", "4")
    assert form.fields.isVisible() and form.fields.given()["speed"] == "4"


def test_the_keypad_comes_when_asked_and_types_only_in_the_form(dock):
    _man, room, open_form = dock(ACCEPTED)
    form, outside = open_form("S422 1628"), QLineEdit(room)
    assert not form.keypad.isVisible()
    form.keys.click(), outside.show(), outside.setFocus()
    button(form.keypad, "4").click()
    assert (form.fields.given()["speed"], outside.text()) == ("4", "")


def test_every_form_fits_the_least_room_in_french(dock):
    man, room, open_form = dock(f"4 form E374 9 {PROTECT} @5", "fr")

    def fits(form):
        QTest.qWait(5)
        least = form.minimumSizeHint()
        assert least.width() <= 520 and least.height() <= 250, form.spec.kind
        assert form.fields.width() <= form._area.viewport().width(), form.spec.kind
        for label in filter(QLabel.isVisible, form.findChildren(QLabel)):
            assert label.heightForWidth(label.width()) <= label.height() + 1, label.text()

    for kind in FORMS:
        fits(form := open_form(kind, (520, 250))), form.hide()
    form = open_form("E374 follows=1", (520, 250))
    man.press_in(room, "Return", "Return", "Space", "Return", "Return")
    assert form.back.isVisible() and form.carry_on.isVisible()
    fits(form)


@pytest.mark.parametrize(
    ("steps", "words", "key"),
    [
        ("", "S422", "train"),
        ("", "S422 90", "signal"),
        (ACCEPTED, "S422 1628", "speed"),
        (ACCEPTED, "S422-phone 1628", "speed"),
        ("", "S379 90", "crossings"),
        (ACCEPTED, "S422 1628 assistance=yes", "on_sight"),
        ("enter 1628 3 4", "E376", "nature"),
        ("enter 1628 3 4", "E376 nature=incident by=hand", "place"),
    ],
)
def test_it_opens_on_the_first_field_that_is_wanting(dock, steps, words, key):
    form = dock(steps)[2](words)
    assert form.fields.editors[key].widget.hasFocus()
    assert QApplication.focusWidget().accessibleName()


def rubrics(form):
    return {key for key, editor in form.fields.editors.items() if editor.widget.isVisible()}


def test_an_e376_shows_what_goes_with_its_nature_and_hides_nothing_that_is_filled(dock):
    form = dock()[2]("E376 7")
    nature, moving = form.fields.editors["nature"].widget, {"ahead", "assisted_ahead"}
    assert not rubrics(form) & moving
    nature.setCurrentIndex(nature.findData("distress"))
    assert rubrics(form) & moving == {"assisted_ahead"}
    form.fields.editors["assisted_ahead"].widget.tick.box.click()
    nature.setCurrentIndex(nature.findData("incident"))
    button(form, "61–64").click()
    assert rubrics(form) >= moving and form.fields.given()["assisted_ahead"] == "A"
    for group in form.fields.groups:
        if not group.is_open:
            group.fold.click()
    assert rubrics(form) == {key for key, s in form.spec.fields.items() if not s.when} - {
        "read_back"
    }


def test_an_e376_is_written_with_what_the_book_knows(dock):
    man, room, open_form = dock("enter 1628 3 4")
    form = open_form("E376 nature=distress place=3,0 by=hand")
    assert form.section.currentText() == "between here and Blok 3"
    man.press_in(room, "Return")
    filed = man.post.books.form(1)
    assert (filed.peer, filed.values["regime"], filed.values["towards"]) == (
        "3",
        "normal",
        "Blok 4",
    )


def test_an_e376_without_a_section_asks_for_it_in_a_sentence(dock):
    man, room, open_form = dock()
    form = open_form(f"E376 7 {REPORT}")
    man.press_in(room, "Return")
    assert form.error.text().startswith("Where: Say which section") and form.section.hasFocus()


def test_another_train_takes_nothing_over_from_the_one_before(dock):
    form = dock("enter 1628 3 4")[2]("E376")
    assert "E 376 · 1628" in shown(form.title)
    form.fields.editors["train"].widget.setEditText("77")
    assert "E 376 · 77" in shown(form.title)
    assert not form.section.currentData() and not form.action({}).details.keys() & {
        "regime",
        "towards",
    }


def test_a_fault_is_shown_whole_below_its_field(dock):
    man, room, open_form = dock(ACCEPTED)
    form = open_form("S422 1628", (520, 250))
    form.findChild(QScrollArea).ensureWidgetVisible(form.focusWidget(), 0, 0)
    man.press_in(room, "x")
    remark = form.fields.remarks["speed"]
    wait(lambda: remark.visibleRegion().boundingRect() == remark.rect())


def test_he_cannot_tick_a_question_that_is_below_the_edge(dock):
    man, room, open_form = dock(ACCEPTED)
    form = open_form("S422 1628", (520, 200))
    man.press_in(room, "Return")
    wait(form.checks.more.isVisible)
    while form.checks.more.isVisible():
        man.press_in(room, "Space")
        assert not form.checks.tick.box.isChecked()
    man.press_in(room, "Space", "Return")
    assert form.serial == 1


def test_page_down_scrolls_a_long_turn(dock):
    man, room, open_form = dock("enter 1628 3 4")
    form = open_form(f"E376 1628 {REPORT}", (520, 250))
    man.press_in(room, "Return")
    before = form.script._area.verticalScrollBar().value()
    man.press_in(room, "PgDown")
    assert form.script._area.verticalScrollBar().value() > before
