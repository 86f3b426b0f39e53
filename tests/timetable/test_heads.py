"""The words above, between and below printed tables."""

import pytest

from blokpost.timetable.model import describe_days
from tests.timetable.test_reader import read

NUMBERS = "Trein;1;3\n"
BODY = "Blok 3;10:00;14:00\nBlok 4;10:04;14:04\nBlok 5;10:08;14:08\n"
BACK = "Trein;2;4\nBlok 5;11:00;15:00\nBlok 4;11:04;15:04\nBlok 3;11:08;15:08\n"
DAILY = "1234567"


def days(tmp_path, text):
    found = read(tmp_path, text)
    assert not found.errors and not found.skipped
    return {run.train: str(describe_days(run, named=False)) for run in found.runs}


@pytest.mark.parametrize(
    ("rows", "first", "second"),
    [
        ("Du;01/07/2026;01/11\nAu;31/08/2026;06/01", "01/07/2026-31/08/2026", "01/11-06/01"),
        ("From;1 July;1 Dec\nTo;31 August;6 Jan", "01/07-31/08", "01/12-06/01"),
        ("Rijdt niet op;zo;za", "123456", "123457"),
        ("\nNiet op;21/7;15/8", f"{DAILY} except 21/07", f"{DAILY} except 15/08"),
        ("za;x;\nzo;x;x", "67", "7"),
        ("Days;SO;SuO", "6", "7"),
        ("Jours;S D;L Ma Me J V", "67", "12345"),
        ("Machinist;Jan;Piet\nKlassen;1-2;1-2-3\nLoc;5101;5202", DAILY, DAILY),
    ],
)  # fmt: skip
def test_a_row_under_the_numbers_means_what_its_label_says(tmp_path, rows, first, second):
    assert days(tmp_path, f"{NUMBERS}{rows}\n{BODY}") == {"1": first, "3": second}


@pytest.mark.parametrize(
    ("title", "meant"),
    [
        ("Gesloten op maandag en dinsdag", "34567"),
        ("Stoomfestival 4 en 5 juli 2026", "04/07/2026 + 05/07/2026"),
        ("Santa Specials 5, 6 & 12 December", "05/12 + 06/12 + 12/12"),
        ("Zondag 5 juli 2026 - Stoomfestival", "05/07/2026"),
        ("Afgedrukt op 3 maart 2026", DAILY),
    ],
)
def test_a_title_gives_the_days(tmp_path, title, meant):
    assert days(tmp_path, f"{title}\n{NUMBERS}{BODY}") == {"1": meant, "3": meant}


@pytest.mark.parametrize(
    "head",
    [f"Laatste zondag van juli\n{NUMBERS}", f"Paasmaandag\n{NUMBERS}", f"{NUMBERS}Days;SO;SO\n"],
)
def test_days_that_are_only_half_understood_leave_the_trains_out(tmp_path, head):
    found = read(tmp_path, head + BODY)
    assert not found.runs and len(found.errors) == 2


def test_words_below_a_table_are_about_that_table(tmp_path):
    text = f"{NUMBERS}{BODY}\nAlleen op zondag\n\n\n{BACK}Trein 4 rijdt alleen op zaterdag\n"
    assert days(tmp_path, text) == {"1": "7", "3": "7", "2": DAILY, "4": "6"}


def test_a_subtitle_between_two_tables_is_no_station(tmp_path):
    text = f"Zaterdag\n{NUMBERS}{BODY}\nZondag\nRichting Blok 3\n{BACK}"
    assert days(tmp_path, text) == {"1": "6", "3": "6", "2": "7", "4": "7"}


def test_a_connection_is_no_call(tmp_path):
    found = read(tmp_path, f"{NUMBERS}{BODY}Aansluiting NMBS\nBlok 5;10:20;14:20\n")
    assert [len(run.calls) for run in found.runs] == [3, 3] and found.remarks


def test_each_direction_has_its_own_column_of_arrivals_and_departures(tmp_path):
    text = "Station;;1;3;;2\nBlok 3;V;10.00;14.00;A;11.10\nBlok 4;A;10.04;14.04;V;11.06\n"
    found = read(tmp_path, text + ";V;10.06;14.06;A;11.04\nBlok 5;A;10.10;14.10;V;11.00\n")
    assert [run.calls[1].departure - run.calls[1].arrival for run in found.runs] == [2, 2, 2]


def test_the_afternoon_on_a_clock_of_twelve_hours(tmp_path):
    body = BODY.replace("14:", "2:")
    assert read(tmp_path, f"{NUMBERS};am;pm\n{body}").runs[1].calls[0].departure == 14 * 60
    assert "before dawn" in str(read(tmp_path, NUMBERS + body).remarks[0].text)
