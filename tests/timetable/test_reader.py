from datetime import date, datetime, time

import pytest
from openpyxl import Workbook

from blokpost.errors import FileError
from blokpost.timetable.model import Call, Run, describe_calls, describe_days
from blokpost.timetable.reader import read_timetable
from blokpost.timetable.shelf import Shelf
from tests.support import line_of
from tests.timetable import writing

LINE = line_of("double")
CALLS = (Call("3", 505, 505), Call("4", 509, 509), Call("5", 513, 513))
RUN = Run("1628", (6, 7), CALLS, "Liège")
CLEAN = """train,post,departure,days,destination
1628,3,08:25,67,Liège
1628,4,08:29,67,
1628,5,08:33,67,
"""


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "t.csv").write_bytes(text.encode(encoding))
    return read_timetable(tmp_path / "t.csv", LINE)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (CLEAN, "utf-8"),
        (CLEAN.replace("1628", "1628.0").replace("67", "67.0"), "utf-8"),
        (CLEAN.replace("1628", "1.628"), "utf-8"),
        (CLEAN.replace(",", "\t"), "utf-16"),
        ("sep=;\r\nZomer 2026;;\r\n\r\n" + CLEAN.replace(",", ";").replace("08:", "8u"), "cp1252"),
        (
            "Trein;Blokpost;Vertrek;Rijdagen;Naar\n"
            "1628;Blok 3;8.25;za, zo;Liège\n;blok 4;8.29\n;5;8.33\n",
            "utf-8-sig",
        ),
        (
            "N° de train;Jours;Blok 3;Blok 4;Blok 5;Vers\n1628;sa-di;8h25;8h29;8h33;Liège\n",
            "cp1252",
        ),
    ],
)
def test_however_it_was_saved_it_gives_the_same_train(tmp_path, text, encoding):
    found = read(tmp_path, text, encoding)
    assert (found.runs, found.errors) == ([RUN], [])


def test_excel_times_and_a_title_sheet(tmp_path):
    workbook = Workbook()
    workbook.active.append(["Dienstregeling"])
    sheet = workbook.create_sheet()
    sheet.append(["Trein", "Dagen", 3, 4, 5, "Bestemming"])
    sheet.append([1628, "weekend", time(8, 25), 509 / 1440, 8.33, "Liège"])
    workbook.save(tmp_path / "t.xlsx")
    assert read_timetable(tmp_path / "t.xlsx", LINE).runs == [RUN]


@pytest.mark.parametrize(
    ("old", "new", "row", "words"),
    [
        ("08:29", "08:61", 3, "not a time"),
        ("1628,4", "1628,9", 3, "no post “9”"),
        ("08:29", "08:39", 2, "do not follow the line"),
        ("67", "di", 2, "no running days"),
        ("1628", "n/a", 2, "no train number"),
    ],
)
def test_a_wrong_row_is_named_and_its_train_left_out(tmp_path, old, new, row, words):
    found = read(tmp_path, CLEAN.replace(old, new))
    assert (found.runs, found.errors[0].place.row) == ([], row)
    assert words in str(found.errors[0].text)


def test_a_file_without_headings_is_refused(tmp_path):
    with pytest.raises(FileError, match="no row of headings"):
        read(tmp_path, "1628,3,08:25\n")


def listed(found):
    """Each train as "1628 67 3 08:25 4 08:29"."""
    rows = (f"{r.train} {describe_days(r, False)} {describe_calls(LINE, r)}" for r in found.runs)
    return [row.replace("Blok ", "").replace(" →", "").replace(" 1234567", "") for row in rows]


DOWN, UP = "1628 3 08:25 4 08:29 5 08:33", "1627 5 08:34 4 08:38 3 08:42"
SATURDAY = [DOWN.replace("1628", "1628 6"), UP.replace("1627", "1627 7")]
WIDE = "Trein;Blok 3;Blok 4;Blok 5/"
TABLES = {
    "no corner": (";1628;1627/Blok 3;8:25;8:42/Blok 4;8:29;8:38/Blok 5;8:33;8:34", [DOWN, UP]),
    "four digits": (
        "Station;1628/Gent;0801/Blok 3;0825/Blok 4;0829/Blok 5;0833/Puurs;0850",
        [DOWN],
    ),
    "by id": ("Trein;1628;1627/3;8:25;8:42/4;8:29;8:38/5;8:33;8:34", [DOWN, UP]),
    "trains named like posts": (
        "Trein;3;4/Blok 3;8:25;8:42/Blok 4;8:29;8:38/Blok 5;8:33;8:34",
        [DOWN.replace("1628", "3"), UP.replace("1627", "4")],
    ),
    "stations in the middle": (
        "1628;km;Station;1627/8.25;0;Blok 3;8.42/8.29;3,5;Blok 4;8.38/8.33;7,1;Blok 5;8.34",
        [DOWN, UP],
    ),
    "side by side": (
        "Trein;1628;;Trein;1627/Blok 3;8:25;;Blok 5;8:34/Blok 4;8:29;;Blok 4;8:38"
        "/Blok 5;8:33;;Blok 3;8:42",
        [DOWN, UP],
    ),
    "stacked without a gap": (
        "Trein;1628/Blok 3;8:25/Blok 4;8:29/Blok 5;8:33/Trein;1627/Blok 5;8:34"
        "/Blok 4;8:38/Blok 3;8:42",
        [DOWN, UP],
    ),
    "stacked without a word": (
        "Heen;1628/Blok 3;8:25/Blok 4;8:29/Blok 5;8:33//Terug;1627/Blok 5;8:34"
        "/Blok 4;8:38/Blok 3;8:42",
        [DOWN, UP],
    ),
    "subtitles": (
        "Zaterdag/;1628/Blok 3;8:25/Blok 4;8:29/Blok 5;8:33/Zondag/;1627/Blok 5;8:34/Blok 4;8:38"
        "/Blok 3;8:42",
        SATURDAY,
    ),
    "days over the numbers": (
        ";Zaterdag;Zondag/Soort;Stoom;Diesel/Trein;1628;1627/Blok 3;8:25;8:42/Blok 4;8:29;8:38"
        "/Blok 5;8:33;8:34",
        SATURDAY,
    ),
    "footnotes at the numbers": (
        "Trein;1628*;1627 (1)/Blok 3;8:25;8:42/Blok 4;8:29;8:38/Blok 5;8:33;8:34"
        "/* Alleen op zaterdag/(1) Rijdt op zondag",
        SATURDAY,
    ),
    "a row of notes": (
        "Trein;1628;1627/Noot;A;B/Blok 3;8:25;8:42/Blok 4;8:29;8:38/Blok 5;8:33;8:34"
        "/A = zaterdag/B = zondag",
        SATURDAY,
    ),
    "a word beside the name": (
        "Trein;1/Blok 3 vertr.;8:25/Blok 4 (A);8:29/Blok 4 (V);8:31/Gare de Blok 5 arr.;8:35",
        ["1 3 08:25 4 08:29–08:31 5 08:35"],
    ),
    "marks and two times": (
        f"{WIDE}1;8.25½;8:29-8:31;a 8u35*/2;9:25;|;(9:33)/3;11:55a;12:01p;12:05 PM",
        ["1 3 08:25 4 08:29–08:31 5 08:35", "2 3 09:25 5 09:33", "3 3 11:55 4 12:01 5 12:05"],
    ),
    "out and back": (
        "Trein;1/Blok 3;8:25/Blok 4;8:29/Blok 5;8:33/Blok 5;8:50/Blok 4;8:54/Blok 3;8:58",
        ["1 3 08:25 4 08:29 5 08:33–08:50 4 08:54 3 08:58"],
    ),
    "rows side by side": (
        "Trein;Blok 3;Blok 4;Blok 5;;Trein;Blok 5;Blok 4;Blok 3"
        "/1628;8:25;8:29;8:33;;1627;8:34;8:38;8:42",
        [DOWN, UP],
    ),
    "train in the second heading": (
        ";Gent;Blok 3;Blok 4;;Blok 5/Trein;V;V;A;V;A/1;8:00;8:25;8:29;8:31;8:35",
        ["1 3 08:25 4 08:29–08:31 5 08:35"],
    ),
    "from and to": (
        "Trein;Van;Vertrek;Naar;Aankomst/1;Blok 3;8:25;Blok 5;8:33",
        ["1 3 08:25 5 08:33"],
    ),
    "a column a weekday": (
        "Trein;ma;di;wo;do;vr;za;zo;Blok 3;Blok 4;Blok 5/1628;;;;;;x;;8:25;8:29;8:33",
        SATURDAY[:1],
    ),
    "a season and its days": (
        f"Geldig van 1 juli tot 31 juli/{WIDE}Zaterdag/1;8:25;8:29/Zondag/1;9:25;9:29",
        ["1 6 & 01/07-31/07 3 08:25 4 08:29", "1 7 & 01/07-31/07 3 09:25 4 09:29"],
    ),
    "over midnight": (f"{WIDE}1;0:03;23:59;23:55", ["1 5 23:55 4 23:59 3 00:03"]),
}


@pytest.mark.parametrize("name", TABLES)
def test_layouts(tmp_path, name):
    found = read(tmp_path, TABLES[name][0].replace("/", "\n"))
    assert (listed(found), [str(note.placed) for note in found.errors]) == (TABLES[name][1], [])


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        (f"{WIDE}2;8:25;8-mrt;8:33", "line 2, column C", "not a time"),
        (f"{WIDE}2;8:25;2026-03-08;8:33", "line 2, column C", "is a date"),
        (f"{WIDE}2;8:25;#####;8:33", "line 2, column C", "not a time"),
        (f"{WIDE}2;8:25;8:29;9:33", "line 2, column A", "takes 64 min from Blok 4 to Blok 5"),
        (f"{WIDE}2;8:25;8:29;8:33;8:37", "line 2, column E", "more cells"),
        (f"{WIDE}2;8:25;8:29;8:33/2;9:25;9:29;9:33", "line 3, column A", "twice"),
        (f"{WIDE}#NAME?;8:25;8:29", "line 2, column A", "#NAME?"),
        (f"{WIDE}2;8:25", "line 2, column A", "two posts"),
        (f"{WIDE}Zaterdag/Niet elke zondag!?/2;8:25;8:29", "line 4, column A", "not known"),
        (
            "Trein;2/Blok 3;8:25/Blok 4 A;8:31/Blok 4 V;8:29/Blok 5;8:35",
            "line 3, column B",
            "before",
        ),
        ("Trein;2/Blok 3;8:25/Bolk 4;8:29/Blok 5;8:35", "line 3, column B", "Is it Blok 4?"),
        ("Trein;2/Blok 3;8:25;9:25/Blok 4;x8:2;9:29", "line 2, column C", "no train number"),
    ],
)
def test_a_doubt_leaves_the_whole_train_out_and_names_its_place(tmp_path, text, place, words):
    found = read(tmp_path, text.replace("/", "\n"))
    assert found.runs == []
    assert any(str(n.place.text) == place and words in str(n.text) for n in found.errors), found


def test_whatever_is_not_used_is_reported(tmp_path):
    text = (
        "Zomer/Trein;Loc;Gent;Blok 3;Blok 4;Opmerking/1;5;8:00;8:25;8:29;Bar/2;5;9:00;9:25/† Stoom"
    )
    found = read(tmp_path, text.replace("/", "\n"))
    said = " ".join(str(note.text) for note in found.remarks)
    assert all(words in said for words in ("Zomer", "Loc", "Bar", "train 2", "Stoom"))
    assert (list(found.skipped), found.errors) == (["Gent"], [])


@pytest.mark.parametrize("text", ["Trein;1/Aalst;8:25/Lede;8:29", "Trein;Aalst;Lede/1;8:25;8:29"])
def test_names_that_the_chief_has_matched(tmp_path, text):
    assert list(read(tmp_path, text.replace("/", "\n")).skipped) == ["Aalst", "Lede"]
    shelf = Shelf(matches={"AALST": "3", "Lede": "4"})
    assert listed(read_timetable(tmp_path / "t.csv", LINE, shelf)) == ["1 3 08:25 4 08:29"]


def test_a_workbook_with_merged_cells_named_sheets_and_a_calendar(tmp_path):
    workbook = Workbook()
    sheets = {
        "Zomer": [["Dienstregeling"], ["Dagen", "za", None, "Stoomdag"], ["Trein", 1, 2, 3]],
        "Zondag": [["Trein", 4]],
        "Oud": [["Trein", 5]],
    }
    for name, rows in sheets.items():
        sheet, count = workbook.create_sheet(name), len(rows[-1]) - 1
        for row in [*rows, ["Blok 3", *["8:25"] * count], ["Blok 4", *["8:29"] * count]]:
            sheet.append(row)
    workbook["Zomer"].merge_cells("A1:D1"), workbook["Zomer"].merge_cells("B2:C2")
    workbook["Oud"].sheet_state = "hidden"
    for row in (
        ["Datum", "Dagtype"],
        [date(2026, 7, 21), "Stoomdag"],
        ["1-2 mei 2026", "stoomdag"],
    ):
        workbook.active.append(row)
    workbook.save(tmp_path / "t.xlsx")
    found = read_timetable(tmp_path / "t.xlsx", LINE)
    assert [row.split()[:2] for row in listed(found)] == [
        ["1", "6"],
        ["2", "6"],
        ["3", "stoomdag"],
        ["4", "7"],
    ]
    assert found.day_types == {"Stoomdag": {date(2026, 7, 21), date(2026, 5, 1), date(2026, 5, 2)}}
    assert any("Oud" in str(note.text) for note in found.remarks)


def test_merged_cells_and_formulas_in_an_ods(tmp_path):
    merged = '<table:table-cell office:value-type="string" table:number-columns-spanned="3">'
    days = [f"{merged}<text:p>za</text:p></table:table-cell>", *["<table:covered-table-cell/>"] * 2]
    rows = [
        ["Trein", 1, 2, 3],
        ["Dagen", *days],
        ["Blok 3", *["8:25"] * 3],
        ["Blok 4", *["8:29"] * 3],
    ]
    rows.append(["Blok 5", "8:33", "8:33", '<table:table-cell table:formula="of:=[.D4]"/>'])
    writing.as_ods(tmp_path / "t.ods", [rows])
    found = read_timetable(tmp_path / "t.ods", LINE)
    assert [(run.train, run.days) for run in found.runs] == [("1", (6,)), ("2", (6,))]
    assert "line 5, column D: train 3: the formula" in str(found.errors[0].placed)


@pytest.mark.parametrize(
    ("cell", "words"),
    [("=C2+0.003", "no saved value"), ("#REF!", "#REF!"), (date(2026, 3, 8), "a date")],
)
def test_a_broken_cell_of_a_workbook_is_not_an_empty_one(tmp_path, cell, words):
    writing.as_xlsx(tmp_path / "t.xlsx", [[WIDE[:-1].split(";"), [1, "8:25", "8:29", cell]]])
    found = read_timetable(tmp_path / "t.xlsx", LINE)
    assert found.runs == [] and words in str(found.errors[0].text)


@pytest.mark.parametrize(
    ("cell", "place"), [("A30000", "line 30000"), ("XFD1048576", "column XFD")]
)
def test_a_cell_past_the_limit_is_named(tmp_path, cell, place):
    workbook = Workbook()
    workbook.active[cell] = 1628
    workbook.save(tmp_path / "t.xlsx")
    with pytest.raises(FileError, match=place):
        read_timetable(tmp_path / "t.xlsx", LINE)


def test_of_an_xpln_workbook_only_the_calls_count(tmp_path):
    rows = [["Train Number", "Enum", "Station", "Arrival", "Departure", "type"]]
    rows += [
        ["Üg7", 0, "", "7:00", "9:00", "traindef"],
        ["Üg7", 1, "Blok 5", "0:00", "0:00", "wheel"],
    ]
    rows += [["Üg7", n, f"Blok {n}", f"8:0{n}", f"8:0{n}", "timetable"] for n in (3, 4)]
    workbook = Workbook()
    for name in ("Trains", "XPLNWork"):
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    workbook.save(tmp_path / "t.xlsx")
    assert listed(read_timetable(tmp_path / "t.xlsx", LINE)) == ["UG7 3 08:03 4 08:04"]


@pytest.mark.parametrize(
    ("headings", "marks", "days"),
    [
        ("Di;Lu;Ma;Me;Je;Ve;Sa", "x;;x;;;;", (2, 7)),
        ("Zo.;Ma.;Di.;Wo.;Do.;Vr.;Za.", "x;;x;;;;", (2, 7)),
        ("Su;Mo;Tu;We;Th;Fr;Sa", "x;;;x;;;", (3, 7)),
        ("Mo;Di;Mi;Do;Fr;Sa;So", ";x;;;;;x", (2, 7)),
        ("L;M;M;J;V;S;D", ";;x;;;;x", (3, 7)),
        ("Za;Zo", "x;", (6,)),
        ("Ma;Di", "x;", None),
    ],
)
def test_a_weekdays_column_is_the_day_that_it_names(tmp_path, headings, marks, days):
    found = read(tmp_path, f"Trein;{headings};Blok 3;Blok 4\n10;{marks};8:00;8:06\n")
    assert [run.days for run in found.runs] == [days] * bool(days)
    assert len(found.errors) == (not days)


OUT = "Trein;10 (1);12\nBlok 3;8:00;9:00\nBlok 4;8:06;9:06\n"
BACK = "Trein;11 (1);13\nBlok 4;10:00;11:00\nBlok 3;10:06;11:06\n"
SATURDAY, SUNDAY = (f"(1) rijdt alleen op {day}\n" for day in ("zaterdag", "zondag"))


def test_each_table_can_have_its_own_footnote_for_a_mark(tmp_path):
    found = read(tmp_path, f"{OUT}{SATURDAY}\n{BACK}{SUNDAY}")
    days = {run.train: run.days for run in found.runs}
    assert (days["10"], days["11"], found.errors) == ((6,), (7,), [])


@pytest.mark.parametrize(
    "text", [f"{OUT}\n{BACK}{SATURDAY}{SUNDAY}", f"{SATURDAY}{OUT}\n{SUNDAY}{BACK}"]
)
def test_a_mark_that_could_mean_two_footnotes_leaves_its_trains_out(tmp_path, text):
    found = read(tmp_path, text)
    assert [run.train for run in found.runs] == ["12", "13"]
    assert "several footnotes" in str(found.errors[0].text)


@pytest.mark.parametrize(
    "text",
    [
        "Trein;Van;Vertrek;Naar;Aankomst\n10;Blok 3;8:30;Blok 4;8:24\n",
        "Trein;Post;Aankomst;Vertrek\n10;Blok 3;;8:30\n10;Blok 4;8:24;\n",
    ],
)
def test_a_mistyped_time_does_not_turn_a_train_round(tmp_path, text):
    found = read(tmp_path, text)
    assert not found.runs and "arrives before it has left" in str(found.errors[0].text)


def test_the_date_in_a_time_is_reported(tmp_path):
    workbook = Workbook()
    workbook.active.append(["Trein", "Blok 3", "Blok 4"])
    workbook.active.append([10, *(datetime.fromisoformat(f"2026-07-21 08:0{n}") for n in (0, 6))])
    workbook.save(tmp_path / "t.xlsx")
    (remark,) = read_timetable(tmp_path / "t.xlsx", LINE).remarks
    assert "21/07/2026" in str(remark.text)
