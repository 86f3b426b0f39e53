from datetime import date, time

import pytest
from openpyxl import Workbook

from blokpost.errors import FileError
from blokpost.timetable import planning
from blokpost.timetable.model import Call, Run
from blokpost.timetable.reader import read_timetable
from tests.support import line_of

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
    assert read(tmp_path, text, encoding) == ([RUN], [], [])


def test_excel_times_and_a_title_sheet(tmp_path):
    workbook = Workbook()
    workbook.active.append(["Dienstregeling"])
    sheet = workbook.create_sheet()
    sheet.append(["Trein", "Dagen", 3, 4, 5, "Bestemming"])
    sheet.append([1628, "weekend", time(8, 25), 509 / 1440, 8.33, "Liège"])
    workbook.save(tmp_path / "t.xlsx")
    assert read_timetable(tmp_path / "t.xlsx", LINE) == ([RUN], [], [])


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
    assert (found.runs, found.errors[0][0]) == ([], row)
    assert words in str(found.errors[0][1])


def test_a_file_without_headings_is_refused(tmp_path):
    with pytest.raises(FileError, match="no row of headings"):
        read(tmp_path, "1628,3,08:25\n")


def test_it_prompts_shows_delay_and_permits_nothing(railway):
    line = railway("double")
    post = line.posts["4"]

    def prompts():
        return [str(r.action) for r in planning.prompts(post.scene(), planning.due(post, [RUN]))]

    line.do("wait 23.9")
    assert prompts() == []
    line.do("wait 0.1")
    assert prompts() == ["A 1628 @5"]
    line.do("wait 4; enter 1628 3 4; 4 C 1628 @5 !B5")
    assert [(due.train, due.delay) for due in planning.due(post, [RUN])] == [("1628", 3)]
    assert [planning.is_unknown([RUN], train, post.scene()) for train in ("1628", "1682")] == [
        False,
        True,
    ]
    line.do("wait 4; enter 1628 4 5; leave 1628 3 4")
    assert planning.due(post, [RUN]) == []
    actual = [
        t.points for t in planning.traces(post.books, [RUN], date(2026, 3, 14)) if not t.planned
    ]
    assert [(points[0][0], points[-1][0], points[-1][1] - points[0][1]) for points in actual] == [
        ("3", "4", 240_000),
        ("4", "4", 0),
    ]
