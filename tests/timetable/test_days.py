"""Running days, each judged by the days of 2026 on which it holds."""

from datetime import date, datetime, timedelta

import pytest

from blokpost.errors import InputError
from blokpost.timetable.days import Context, running_days
from blokpost.timetable.titles import days_in

YEAR = [date(2026, 1, 1) + timedelta(days=n) for n in range(365)]


def read(cell, *others, language=""):
    return running_days(cell, Context.of([cell, *others], language, ["Stoom dag"]))


@pytest.mark.parametrize(
    ("cells", "week"),
    [
        ("1111111|dagelijks|1-7|ma-zo|MTWTFSS|tous les jours|Daily", "1234567"),
        ("1111100|12345--|1-5|ma t/m vr|lun-ven|Mon to Fri|werkdagen|N67|MDWDV..|①-⑤", "12345"),
        ("du lundi au vendredi|van maandag tot vrijdag|niet op za en zo|Mo-Fr|weekdays", "12345"),
        ("WE|we|0000011|za, zo|za/zo|sa-di|67|6,7|R67|week-end|zaterdag en zondag|Sa+So", "67"),
        ("1.3.5..|1,3,5|1/3/5|Mo,We,Fr|X-X-X--", "135"),
        ("vr-ma", "1567"),
        ("dagelijks behalve maandag|tlj sauf lundi|daily except Mondays", "234567"),
    ],
)
def test_weekdays(cells, week):
    for cell in cells.split("|"):
        days = read(cell)
        assert ("".join(map(str, sorted(days.weekdays))), days.is_weekly) == (week, True), cell


@pytest.mark.parametrize(
    ("cells", "holds"),
    [
        (
            "21/7|21/07/2026|21-07-26|21-7|21.7|21.07.|2026-07-21|21 juli|21 juillet 2026|July 21st"
            "|di 21/7|21-jul",
            lambda day: day == date(2026, 7, 21),
        ),
        ("01/05|1 mei|1er mai|1/5/2026", lambda day: day == date(2026, 5, 1)),
        ("14/6, 21/6|14 en 21 juni|14, 21 juin", lambda d: (d.month, d.day) in ((6, 14), (6, 21))),
        (
            "1/7-31/8|van 1/7 tot 31/8|juli en augustus|juli-augustus|du 1er juillet au 31 août"
            "|01/07/2026 - 31/08/2026|2026-07-01 - 2026-08-31"
            "|1 juli t/m 31 augustus 2026|1.7.-31.8.",
            lambda day: day.month in (7, 8),
        ),
        ("1-15 juli", lambda day: day.month == 7 and day.day <= 15),
        ("20/12-5/1", lambda day: not date(2026, 1, 5) < day < date(2026, 12, 20)),
        ("vanaf 1/7|vanaf 1/7/2026|à partir du 1/7", lambda day: day.month >= 7),
        ("tot 30/6|t/m 30/6/2026|jusqu'au 30 juin", lambda day: day.month < 7),
        ("zo in juli|juli: zondag|zo 1/7-31/7", lambda d: d.month == 7 and d.isoweekday() == 7),
        ("zo, 21/7|zondag en 21 juli", lambda d: d.isoweekday() == 7 or d == date(2026, 7, 21)),
        ("za in juli, zo in mei", lambda d: (d.month, d.isoweekday()) in ((7, 6), (5, 7))),
        ("1-5 behalve 21/7", lambda day: day.isoweekday() < 6 and day != date(2026, 7, 21)),
        ("21/7/2025", lambda day: False),
    ],
)
def test_dates_and_periods(cells, holds):
    for cell in cells.split("|"):
        assert [d for d in YEAR if read(cell, language="nl").holds(d) != holds(d)] == [], cell


@pytest.mark.parametrize(
    "cell",
    [
        "zaterdag 4 en zondag 5 juli 2026",
        "Sat 4 & Sun 5 July",
        "samedi 4 et dimanche 5 juillet",
        "za. 4, zo. 5 juli",
        "za 4 - zo 5 juli",
        "za 4/7, zo 5/7",
    ],
)
def test_a_weekday_before_a_date_only_names_it(cell):
    days = read(cell, "21/7", language="nl")
    assert list(filter(days.holds, YEAR)) == [date(2026, 7, 4), date(2026, 7, 5)]


def test_also_adds_a_date():
    days = read("za ook 21/7")
    assert days.holds(date(2026, 7, 21)) and days.holds(date(2026, 7, 25))


@pytest.mark.parametrize(
    "cell",
    [
        "zaterdag en zondag 4 en 5 juli 2026",
        "weekend 4 en 5 juli",
        "za 4",
        "Sat, not 25/12, also 26/12",
        "ma-vr behalve feestdagen, ook 21/7",
        "sauf dimanche, circule aussi le 21/7",
    ],
)
def test_weekdays_and_dates_that_can_be_read_two_ways_are_refused(cell):
    with pytest.raises(InputError):
        read(cell, language="nl")


def test_a_date_without_a_year_is_every_years():
    assert read("21/7").holds(date(2041, 7, 21))
    assert not read(datetime.fromisoformat("2026-07-21")).holds(date(2041, 7, 21))


def test_public_holidays_need_no_calendar():
    days = read("zon- en feestdagen")
    extra = [f"{day:%d/%m}" for day in YEAR if days.holds(day) and day.isoweekday() != 7]
    assert " ".join(extra) == "01/01 06/04 01/05 14/05 25/05 21/07 15/08 11/11 25/12"


def test_a_day_type_holds_on_the_dates_of_the_calendar():
    calendar = {"stoom dag": frozenset(YEAR[:2]), "blue": frozenset(YEAR[40:41])}
    assert [d for d in YEAR if read("STOOM DAG, Blue").dated(calendar).holds(d)] == [
        *YEAR[:2],
        YEAR[40],
    ]
    assert not any(map(read("Santa").dated(calendar).holds, YEAR))


def test_the_other_cells_settle_what_one_could_mean():
    assert read("6/7", "21/7").holds(date(2026, 7, 6)) and not read("6/7", "21/7").is_weekly
    assert read(11, "1111100").weekdays == {6, 7}
    assert (read("We", "Mo").weekdays, read("di", "wo").weekdays, read("di", "lu").weekdays) == (
        {3},
        {2},
        {7},
    )


@pytest.mark.parametrize(
    "cell", ["soms", "di", "6/7", "31/2", "8", "11", "0000000", "1-15", "behalve", "za?", 6.7, "@3"]
)
def test_what_could_be_misread_is_refused(cell):
    with pytest.raises(InputError):
        read(cell)


@pytest.mark.parametrize(
    ("title", "days"),
    [
        ("Zaterdag", "Sat"),
        ("Dienstregeling zaterdag 14 maart 2026", "14/03/2026"),
        ("Zondagen 2026 - richting Puurs", "Sun"),
        ("Stoomtreinen op zondag", "Sun"),
        ("Geldig van 1/7 tot 31/8", "01/07-31/08"),
        ("Blauwe dienstregeling", "blauw"),
        ("Blue timetable", "blue"),
        *(
            (title, None)
            for title in ("Zomer 2026", "Lijn 52", "Blad1", "1", "Heen", "3-5", "Terug")
        ),
        ("Afgedrukt op 12/03/2026", None),
        ("Geen treinen op maandag", None),
    ],
)
def test_a_title_gives_days_only_where_that_is_what_it_says(title, days):
    found = days_in(title, Context.of((), "", ()))
    assert (found and str(found.describe())) == days
