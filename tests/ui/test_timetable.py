"""Timetables in the window: import, names, calendar, and the day's changes."""

from datetime import date

import pdfplumber
import pytest
from openpyxl import load_workbook
from PySide6.QtCore import QDate, Qt

from blokpost.rules.actions import Action
from blokpost.timetable.shelf import Shelf, Source, load_shelf, save_shelf
from tests.timetable.test_reader import RUN
from tests.ui.driver import button, wait
from tests.ui.tour import TIMETABLE


@pytest.fixture
def chief(cabins):
    [man] = cabins(languages={"4": "en"})
    man.menu("Timetable…")
    return man


def load(man, path, text=None):
    if text:
        path.write_text(text.replace("/", "\n"))
    man.top.load(path)
    wait(lambda: not man.top.bar.busy)


def more(man, words):
    menu = man.top.more.menu()
    menu.aboutToShow.emit()
    next(item for item in menu.actions() if item.text().startswith(words)).trigger()


def stored(man):
    return [run.train for run in load_shelf(man.post.store.folder).runs()]


def test_a_matched_name_is_remembered_and_the_earlier_timetable_comes_back(chief, tmp_path):
    load(chief, TIMETABLE)
    chief.click("Use this timetable")
    load(chief, tmp_path / "t.csv", "Trein;9/Blok 3;8:25/Baasrode;8:29/Gent;9:00")
    assert not button(chief.top, "Replace them").isEnabled()
    chief.top.matches["Baasrode"].setFocus()
    chief.press("Down", "Down")
    chief.reads("t.csv: Trains: 1.")
    assert load_shelf(chief.post.store.folder).matches == {"Baasrode": "4"}
    chief.click("Replace them")
    assert stored(chief) == ["9"]
    more(chief, "Put the earlier")
    load(chief, tmp_path / "t.csv")
    chief.click("Add to those in force")
    assert stored(chief) == ["1628", "1627", "1630", "1629", "9"]


def test_the_calendar_gives_a_day_type_its_dates_and_the_graph_shows_a_clash(chief, tmp_path):
    load(chief, tmp_path / "t.csv", "Trein;Dagen;Blok 3;Blok 4/1;Kerst;8:25;8:29/2;Kerst;8:27;8:31")
    assert "day type" in chief.top.left_out.item(0, 1).text()
    chief.click("Calendar…")
    chief.type("Kerst")
    chief.top.month.setSelectedDate(day := QDate.currentDate().addDays(9))
    chief.top.month.setFocus()
    chief.press("Return")
    chief.click("Save")
    chief.reads("t.csv: Trains: 2.")
    chief.top.tabs.setCurrentIndex(0)
    chief.reads("08:27: trains 1, 2 are on one track between Blok 3 and Blok 4")
    assert chief.top.graph.day.day == day.toPython() and chief.top.graph.picture.data
    assert stored(chief) == []


def test_the_workbook_and_the_working_timetable(chief, saved):
    chief.click("A workbook to fill in…")
    with saved.open("rb") as file:
        assert load_workbook(file).active["A4"].value == "Blok 3"
    load(chief, TIMETABLE)
    chief.click("Use this timetable")
    more(chief, "Save that as a PDF")
    with pdfplumber.open(saved) as pdf:
        assert "1628 Blok 3 08:29 Blok 5" in pdf.pages[0].extract_text()


def test_an_extra_train_and_its_cancelling_take_a_few_keys(cabin):
    _line, man = cabin("double", "4")
    man.press("Ctrl+B")
    man.type("77")
    man.press("Tab", "Down", "Tab", "End", "Tab")
    man.enter("8:10")
    assert [(due.train, due.origin, due.towards) for due in man.desk.view.due] == [("77", "3", "5")]
    assert man.row("77") and man.desk.shelf.changes[0].day == date(2026, 3, 14)
    man.press("Ctrl+B")
    man.enter("77")
    assert man.desk.view.due == []
    man.reads("Train 77 does not run today.")


def test_an_import_beside_a_running_post_outlasts_its_next_change(cabin):
    _line, man = cabin("double", "4")
    folder = man.post.store.folder
    save_shelf(folder, Shelf((Source("summer", (RUN,)),)))
    wait(lambda: man.desk.refresh() or man.desk.timetable)
    man.press("Ctrl+B"), man.enter("1628")
    stored = load_shelf(folder)
    assert ([source.name for source in stored.sources], len(stored.changes)) == (["summer"], 1)


def test_a_timetable_that_cannot_be_read_is_not_overwritten(cabin):
    _line, man = cabin("double", "4")
    folder = man.post.store.folder
    for damaged in ('{"sources": [', "cut off"):
        (folder / "timetable.json").write_text(damaged)
        wait(lambda: man.desk.refresh() or man.desk.problems)
        man.desk.keep(Shelf((Source("summer", (RUN,)),)))
    man.press("Ctrl+B"), man.enter("1628")
    kept = sorted(folder.glob("timetable-unreadable-*.json"))
    assert [path.read_text() for path in kept] == ['{"sources": [', "cut off"]
    assert len(load_shelf(folder).changes) == 1


def test_the_graph_is_drawn_whenever_its_tab_comes_forward(chief):
    dialog = chief.top
    for tab in (1, 0):
        dialog.tabs.setCurrentIndex(tab)
    load(chief, TIMETABLE)
    dialog.tabs.setCurrentIndex(1)
    dialog.graph.picture.display(b"")
    dialog.tabs.setCurrentIndex(0)
    assert wait(lambda: dialog.graph.picture.data)


def test_a_question_is_answered_once_and_the_planned_track_is_offered(cabin, tmp_path):
    line, man = cabin("crossing", "8", "7 A 60 @8; 8 B 60 @7")
    names = [line.line.name_of(post) for post in "789"]
    man.menu("Timetable…")
    load(man, tmp_path / "t.csv", "Trein;{};{};{};Spoor/60;8:01;8:09;8:15;2".format(*names))
    assert not button(man.top, "Use this timetable").isEnabled()
    [box] = man.top.answers.values()
    box.setCurrentIndex(box.findText(names[1], Qt.MatchFlag.MatchContains))
    box.activated.emit(box.currentIndex())
    wait(lambda: not man.top.bar.busy)
    load(man, tmp_path / "t.csv")
    man.click("Use this timetable", "Close")
    assert "planned on track 2" in man.row("60").accessibleName()
    man.window.clerk.announce(Action("I", "60", "7"), fixed=True)
    assert man.top.action().details == {"track": "2"}
