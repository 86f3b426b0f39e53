"""Workbooks as railways and planners publish them: tracks, questions, and the account."""

import pytest

from blokpost.errors import FileError
from blokpost.timetable import spreadsheet, workbook_xml
from blokpost.timetable.reader import read_timetable
from blokpost.timetable.shelf import Shelf
from tests.timetable import writing
from tests.timetable.test_reader import LINE, listed

DWELLS = "1 3 08:25 4 08:29–08:31 5 08:35"
PLAIN = "1 3 08:25 4 08:29"


def rows(text):
    return [row.split(";") for row in text.split("/")]


def read(tmp_path, text, answers=None):
    writing.as_csv(tmp_path / "t", [rows(text)])
    return read_timetable(tmp_path / "t", LINE, Shelf(answers=answers or {}))


@pytest.mark.parametrize(
    ("name", "days"),
    [
        ("B3-to-B5_Weekday", "12345"),
        ("North_Sat", "6"),
        ("SundayNorth", "7"),
        ("NB_Mon-Fri_2026", "12345"),
        ("Up_Mon_Fri", "12345"),
        ("Weekend_Sun", "7"),
        ("L52_za_zo", "67"),
        ("Line 1 Sat", "6"),
        ("Table_1", "1234567"),
        ("Up_not_Sunday", "123456"),
        ("Last_Sunday", None),
        ("Sun Valley", "?"),
    ],
)
def test_days_in_a_sheets_name(tmp_path, name, days):
    writing.as_ods(tmp_path / "t", [rows("Trein;1/Blok 3;8:25/Blok 4;8:29")], [name])
    found = read_timetable(tmp_path / "t", LINE)
    read = "".join(map(str, found.runs[0].days)) if found.runs else None
    assert ("?" if found.questions else read) == days


@pytest.mark.parametrize("merged", [(), ["C1:D1"]])
def test_a_heading_over_arrival_and_departure(tmp_path, merged):
    table = rows("Trein;Blok 3;Blok 4;;Blok 5/1;8:25;8:29;8:31;8:35")
    writing.as_xlsx(tmp_path / "t", [table], merged=merged)
    found = read_timetable(tmp_path / "t", LINE)
    assert (listed(found), found.questions) == ([DWELLS], {})


@pytest.mark.parametrize(
    ("text", "trains"),
    [
        ("Blok 3;Blok 4/8:25;8:29", [PLAIN]),
        ("Dagen;Blok 3;Blok 4/za;8:25;8:29", ["1 6 3 08:25 4 08:29"]),
        ("Van;Vertrek;Naar;Aankomst/Blok 3;8:25;Blok 4;8:29", [PLAIN]),
        ("Trein;Stoom/Blok 3;8:25/Blok 4;8:29", [PLAIN]),
        (
            "Heen/Blok 3;8:25/Blok 4;8:29//Terug/Blok 4;9:25/Blok 3;9:29",
            [PLAIN, "2 4 09:25 3 09:29"],
        ),
    ],
)
def test_numbers_are_offered(tmp_path, text, trains):
    found = read(tmp_path, text)
    assert (listed(found), found.errors, found.questions) == (trains, [], {})
    assert any("numbered from 1" in str(note.text) for note in found.remarks)


@pytest.mark.parametrize(
    ("text", "key", "answer", "train"),
    [
        ("Trein;Blok 3;;Blok 5/1;8:25;8:29;8:33", "column:blok3+3", "4", f"{PLAIN} 5 08:33"),
        ("Trein;Blok 3;;Blok 5/1;8:25;8:29;8:33", "column:blok3+3", "none", "1 3 08:25 5 08:33"),
        (
            "Trein;Post;Aankomst;Uit/1;Blok 3;8:25;8:25/1;Blok 4;8:29;8:31/1;Blok 5;8:35",
            "column:uit",
            "departure",
            DWELLS,
        ),
        ("Trein;Post;Klok/1;Blok 3;8:25/1;Blok 4;8:29", "column:klok", "departure", PLAIN),
        ("Course;Gare;Heure/1;Blok 3;8:25/1;Blok 4;8:29", "numbers:course", "course", PLAIN),
        ("Trein;Blok 3;Blok 4;Spoor/1;8:25;8:29;2", "column:spoor", "3", PLAIN),
    ],
)
def test_what_a_column_is_is_asked_once(tmp_path, text, key, answer, train):
    assert list(read(tmp_path, text).questions) == [key]
    found = read(tmp_path, text, {key: answer})
    assert (listed(found), found.errors, found.questions) == ([train], [], {})


@pytest.mark.parametrize(
    "text",
    [
        "Trein;Blok 3;Blok 3 spoor;Perron Blok 4;Blok 4/1;8:25;2;3a;8:29",
        "Trein;Van;Vertrek;Spoor;Naar;Aankomst;Spoor/1;Blok 3;8:25;2;Blok 4;8:29;3a",
        "Trein;Spoor;1/Blok 3;2;8:25/Blok 4;3a;8:29",
        "Trein;1;Spoor/Blok 3;8:25;2/Blok 4;8:29;3a",
        "Trein;1/Platform;2/Blok 3;8:25/Blok 4;8:29/Blok 4 voie;3a",
    ],
)
def test_the_planned_track(tmp_path, text):
    found = read(tmp_path, text)
    assert (listed(found), found.errors, found.questions) == ([PLAIN], [], {})
    assert [call.track for call in found.runs[0].calls] == ["2", "3a"]


def test_every_row_is_accounted_for(tmp_path):
    account = read(
        tmp_path,
        "Trein;Gent;Blok 3;Blok 4;Blok 5/1;;8:25;8:29/1;;;8:29;8:33/2;9:00;9:25/3;;9:61;9:29"
        "/4;;10:25;10:29/4;;11:25;11:29/5;12:00",
    ).account
    assert (account.trains, account.parts, account.left_out) == (1, 1, 4)
    assert sorted(note.place.row for note in account.reasons) == [4, 5, 6, 7]


def test_xplns_shunting_and_spare_sheets(tmp_path, monkeypatch):
    calls = {
        "1": "Blok 3;5;0:00;8:10/Blok 3;2;8:12;8:25/Blok 4;1;8:29;8:30/Blok 4;7;8:31;23:59",
        "Rangeren": "Blok 4;1;9:00;9:10/Blok 4;2;9:15;9:20",
        "2": "Blok 4;1;9:00;9:10/Fabriek;1;9:15;9:20/Blok 4;1;9:25;9:30",
    }
    plan = []
    for train, text in calls.items():
        plan.append([train, *[""] * 7, "traindef"])
        plan += [[train, 10, *row, "", "", "timetable"] for row in rows(text)]
    writing.as_ods(tmp_path / "t", [plan * 9, plan, plan * 9], ["pln", "Trains", "XPLNSTACK0"])
    monkeypatch.setattr(spreadsheet, "MEGABYTE", 400)
    monkeypatch.setattr(workbook_xml, "CHUNK", 700)
    found = read_timetable(tmp_path / "t", LINE)
    assert (found.errors, found.account.left_out) == ([], 2)
    [run] = found.runs
    assert [(call.post, call.track) for call in run.calls] == [("3", "2"), ("4", "1")]
    assert (run.calls[0].departure, run.calls[1].arrival) == (505, 509)
    monkeypatch.setattr(spreadsheet, "MEGABYTE", 100)
    with pytest.raises(FileError, match="unpacked"):
        read_timetable(tmp_path / "t", LINE)
