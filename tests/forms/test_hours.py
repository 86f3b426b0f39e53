"""Hours on duty."""

import shutil
from datetime import date, datetime

import pytest
from openpyxl import load_workbook

from blokpost.books.backup import copy_database
from blokpost.books.store import FILE_NAME
from blokpost.times import instant
from blokpost.watch import hours
from blokpost.watch.archive import Archive, Facts
from blokpost.watch.holdings import holdings
from tests.support import WATCH, row_of_posts


@pytest.fixture
def line(railway):
    return railway(row_of_posts(2) + WATCH, sign_on=False)


def work(line, steps):
    """Each step starts with its day in March 2026 and its time."""
    for step in steps.split(";"):
        day, time, words = step.split(None, 2)
        zone = "+02:00" if (day, time) >= ("29", "03") else "+01:00"
        line.clock.at = instant(datetime.fromisoformat(f"2026-03-{day}T{time}{zone}"))
        line.do(words)


def duties(line, first, last, folder=None):
    with holdings(folder or line.folder) as held:
        return hours.duties(held, date(2026, 3, first), date(2026, 3, last), line.clock.now())


def told(*arguments):
    return [
        (duty.name, duty.length / hours.HOUR, "; ".join(map(str, duty.remarks)))
        for duty in duties(*arguments)
    ]


def test_midnight_the_periods_ends_and_summer_time(line):
    work(line, "28 22:00 1 sign-on Maes; 29 06:00 1 sign-on Claes; 29 08:30 1 note Mist")
    cut, summer = "only the hours within the period count", "over a change of summer time"
    running = ("Claes", 2.5, "still on duty, counted until 29/03/2026 08:30")
    assert told(line, 28, 29) == [("Maes", 7, f"relieved by Claes; {summer}"), running]
    assert told(line, 28, 28) == [("Maes", 2, f"relieved by Claes; {cut}; {summer}")]
    assert [duty[1] for duty in told(line, 29, 29)] == [5, 2.5]
    assert told(line, 14, 27) == told(line, 30, 31) == []


def test_totals_join_spellings_and_set_a_forgotten_sign_off_apart(line):
    work(line, "14 08:00 1 sign-on De Smet; 14 10:00 2 sign-on de smet; 14 12:00 1 sign-off")
    work(line, "14 13:00 2 sign-off; 15 08:00 1 sign-on DE SMET; 15 17:00 1 note Klaar")
    work(line, "17 08:00 1 sign-off")
    assert [
        (*t[:3], t.length // hours.HOUR, t.doubtful // hours.HOUR)
        for t in hours.totals(duties(line, 1, 31), "12")
    ] == [
        ("De Smet", "1", 2, 52, 48),
        ("De Smet", "2", 1, 3, 0),
        ("De Smet", "", 3, 53, 48),
        ("", "1", 2, 52, 48),
        ("", "2", 1, 3, 0),
    ]
    [(_name, length, remark)] = told(line, 16, 16)
    assert length == 24 and "forgotten? Its last line is of 15/03/2026 17:00" in remark


def test_a_sign_on_without_pin_or_competence_is_marked(line, monkeypatch):
    monkeypatch.setattr("blokpost.books.pins.COST", 10)
    line.do("W publish staff role=chief new-pin=1234 passed=2 Maes")
    line.do("1 sign-on emergency=yes Maes; wait 60; 1 sign-off")
    assert told(line, 14, 14) == [("Maes", 1, "emergency sign-on; not passed for this post")]


def test_the_desks_versions_of_a_journal_give_each_duty_once(line, railway, tmp_path):
    """The post is restored from a backup of 08:00, and has lost a handover."""
    work(line, "14 08:00 1 sign-on Maes")
    archive = Archive(tmp_path / "desk")
    archive.keep_line(line.line)
    (tmp_path / "restored" / "1").mkdir(parents=True)
    copy_database(line.posts["1"].store.db, tmp_path / "restored" / "1" / FILE_NAME)
    work(line, "14 12:00 1 sign-on Claes; 14 15:00 1 note Mist")
    restored = railway(line.line.text, tmp_path / "restored", sign_on=False)
    work(restored, "15 08:00 1 sign-on Dubois; 15 09:00 1 sign-off")
    for number, each in enumerate((line, restored), 1):
        shutil.copytree(each.folder / "1", archive.version("1", number))
    archive.save(Facts("1", 2, 2, 2, restored.clock.now()))
    assert told(restored, 14, 15, archive.folder) == [
        ("Maes", 4, "relieved by Claes"),
        ("Claes", 3, "no sign-off is written; from another version of the journal"),
        ("Dubois", 1, ""),
    ]


def test_the_spreadsheets_have_numbers_and_no_formula(line, command, tmp_path):
    work(line, "14 08:00 1 sign-on +SUM(A1); 14 09:30 1 sign-off")
    asked = ("hours", "--data", line.folder / "1", "--date", "2026-03-14")
    command(*asked, "-o", tmp_path / "h.xlsx")
    command(*asked, "-o", tmp_path / "h.csv")
    each, totals = load_workbook(tmp_path / "h.xlsx")
    times = map(datetime.fromisoformat, ("2026-03-14T08:00", "2026-03-14T09:30"))
    assert list(each.values)[1] == ("+SUM(A1)", "1", *times, 1.5, None)
    assert each["A2"].data_type == "s" and list(totals.values)[3] == ("iedereen", "1", 1, 1.5, 0)
    rows = (tmp_path / "h.csv").read_text("utf-8-sig").splitlines()
    assert rows[1] == "'+SUM(A1);1;14/03/2026 08:00;14/03/2026 09:30;1,50;"
    assert "alleen wat post 1 weet" in rows[-1]
    backwards = command(*asked, "--until", "2026-03-13", "-o", tmp_path / "b.csv", status=2)
    assert "is before 14/03/2026" in backwards.output
