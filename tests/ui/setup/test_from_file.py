"""From a timetable file to a line, and to its first train."""

import threading
import zipfile
from pathlib import Path

import openpyxl
import pytest

from blokpost.errors import FileError, InputError
from blokpost.line.reading import parse_line
from blokpost.text import _
from blokpost.timetable.proposal import propose
from blokpost.timetable.reader import read_timetable
from blokpost.timetable.report import Place
from blokpost.timetable.survey import Survey, survey
from blokpost.timetable.visits import Visit
from tests.ui.driver import Signalman, shown
from tests.ui.setup.chief import Chief, wait
from tests.ui.setup.test_first_start import computer  # noqa: F401
from ui.widgets.factory import Kit

WEEK = "monday,tuesday,wednesday,thursday,friday,saturday,sunday"
CALLS = [("Aalst", "2", "08:00"), ("Hof", "1", "08:04"), ("Lede", "10", "08:11")]


def feed(folder):
    files = {
        "stops": ["stop_id,stop_name,platform_code", *(f"{n},{n},{t}" for n, t, _at in CALLS)],
        "routes": ["route_id,route_type", "r,2"],
        "trips": ["route_id,service_id,trip_id,trip_short_name", "r,s,t,1628"],
        "calendar": [f"service_id,{WEEK},start_date,end_date", "s,1,1,1,1,1,1,1,20200101,20991231"],
        "translations": ["trans_id,lang,translation", "Aalst,fr,Alost"],
        "stop_times": [
            "trip_id,stop_id,stop_sequence,arrival_time,departure_time",
            *(f"t,{n},{nth},{at}:00,{at}:00" for nth, (n, _t, at) in enumerate(CALLS)),
        ],
    }
    with zipfile.ZipFile(folder / "feed.zip", "w") as archive:
        for name, rows in files.items():
            archive.writestr(f"{name}.txt", "\n".join(rows))
    return folder / "feed.zip"


def xpln(folder, calls=CALLS):
    head = ["Train number", "enum", "Station", "Track", "Arrival", "Departure", "", "", "type"]
    sheets = {
        "Trains": [
            head,
            *([1628, 10, n, t, at, at, None, None, "timetable"] for n, t, at in calls),
        ],
        "Routes": [
            ["Routeid", "Enum", "Station", "Position", "Station", "Position", "Speed", "Tracks"],
            [1, 1, "Aalst", 0, "Hof", 4, 60, 2, 4],
            [1, 2, "Hof", 4, "Lede", 9, 60, 1, 6],
        ],
        "StationTrack": [["Lede", 1, track, 0, None, "Track"] for track in (10, 9)],
    }
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(folder / "plan.xlsx")
    return folder / "plan.xlsx"


def sections(proposal):
    line = parse_line(proposal.sketch.text())
    return [(line.name_of(s.end), s.tracks, s.minutes) for s in line.sections]


def way(**times):
    return [Visit(name, at, at) for name, at in times.items()]


def test_the_halts_of_all_trains_are_merged_and_another_way_round_is_not():
    ways = [way(A=0, C=8, E=16), way(E=0, D=4, C=9, A=17), way(A=1438, B=1, C=7)]
    proposal = propose(Survey(Path("f"), [], [*ways, way(A=0, X=20, C=40)]), "A", "E")
    assert sections(proposal) == [("B", 1, 3), ("C", 1, 6), ("D", 1, 5), ("E", 1, 4)]
    assert "single is assumed" in str(proposal.note)


def test_no_train_need_run_the_whole_line():
    found = Survey(Path("f"), [], [way(A=0, B=4), way(C=0, B=7), way(X=0, Y=5)])
    assert sections(propose(found, "C", "A")) == [("B", 1, 7), ("A", 1, 4)]
    with pytest.raises(InputError, match="between A and X"):
        propose(found, "A", "X")


def test_xpln_gives_its_sections_and_tracks_where_no_train_calls(tmp_path):
    proposal = propose(survey(xpln(tmp_path, CALLS[::2])), "Aalst", "Lede")
    assert sections(proposal) == [("Hof", 2, 4), ("Lede", 1, 6)]
    assert proposal.posts["Lede"]["tracks"] == ["9", "10"]
    assert not proposal.doubts


def test_a_feeds_stations_are_named_in_his_language(tmp_path):
    found = survey(feed(tmp_path))
    assert found.label("Aalst", "nl") == "Aalst (Alost)"
    proposal = propose(found, "Aalst", "Lede", "fr")
    assert [post["name"] for post in proposal.sketch.posts] == ["Alost", "Hof", "Lede"]
    assert proposal.matches() == {"Aalst": "ALO"}


def test_a_file_that_is_no_timetable_is_named(tmp_path):
    (path := tmp_path / "t.pdf").write_bytes(b"%PDF-1.4\n")
    with pytest.raises(FileError, match="PDF"):
        survey(path)


@pytest.fixture
def begin(computer, monkeypatch):  # noqa: F811
    def with_file(path):
        monkeypatch.setattr(Kit, "ask_open", lambda *_asked: path)
        chief = Chief(computer("first"))
        chief.click("Make the line from a timetable")
        chief.count += 1  # the file
        return chief

    return with_file


def choose_ends(chief):
    wait(chief.page.ends.one.list.count)
    chief.enter("aal", "led")
    wait(lambda: hasattr(chief.page, "editor"))


@pytest.mark.parametrize("make", [feed, xpln])
def test_ten_entries_from_the_file_to_the_first_train(begin, tmp_path, make):
    chief = begin(make(tmp_path))
    choose_ends(chief)
    chief.click("Remove Hof")
    chief.page.editor.sketch.rename(chief.page.editor.sketch.posts[0], "Blok 1")
    chief.click("Next", "This post has a network link")
    assert ": 1." in chief.page.this_post.timetable.text()
    chief.click("Next")
    man = Signalman(chief.launcher.workplace)
    typed = ("sign-on Peeters", "A 1628")
    for entry in typed:
        man.enter(entry)
    assert man.sent() == ["A 1628 @LED"]
    assert chief.count + len(typed) <= 10
    [run] = chief.launcher.workplace.desk.timetable
    assert [(call.post, call.departure) for call in run.calls] == [("1", 480), ("LED", 491)]


def test_a_train_that_is_left_out_is_shown_before_the_post_opens(begin, tmp_path):
    (path := tmp_path / "t.csv").write_text("trein;Aalst;Lede\n1;8:00;8:09\n3;9:00;9:99\n")
    chief = begin(path)
    choose_ends(chief)
    chief.click("Next")
    wait(chief.page.trains.report.rowCount)
    assert "9:99" in chief.page.trains.report.item(0, 1).text()


def test_a_question_is_asked_and_its_answer_is_kept(begin, tmp_path, monkeypatch):
    def asking(*given):
        found = read_timetable(*given)
        found.answers = given[2].answers
        found.ask("days", Place(), _("Trains"), {"yes": _("Add")})
        return found

    monkeypatch.setattr("ui.setup.from_file.read_timetable", asking)
    chief = begin(feed(tmp_path))
    choose_ends(chief)
    chief.click("Next")
    box = wait(lambda: chief.page.trains.boxes)["days"]
    box.setCurrentIndex(1)
    box.activated.emit(1)
    chief.click("This post has a network link", "Next")
    shelf = chief.launcher.workplace.desk.shelf
    assert (shelf.answers, len(shelf.runs())) == ({"days": "yes"}, 1)


def test_reading_can_be_cancelled(begin, monkeypatch):
    stopped = threading.Event()

    def endless(_path, progress):
        try:
            while not stopped.wait(0.005):
                progress(1, 2)
        finally:
            stopped.set()

    monkeypatch.setattr("ui.setup.from_file.survey", endless)
    chief = begin(Path("large.zip"))
    assert "Reading large.zip" in shown(chief.page)
    chief.click("Cancel")
    assert stopped.wait(5)
