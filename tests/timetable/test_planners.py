from datetime import date
from random import Random

import pytest

from blokpost.errors import FileError
from blokpost.timetable import markup, planners
from blokpost.timetable.model import Call, Run, describe_days, of_the_day
from blokpost.timetable.reader import read_timetable
from blokpost.timetable.visits import Visit
from tests.support import line_of
from tests.timetable import plans
from tests.timetable.plans import SEASON, part, train, weekly

LINE = line_of("double")
RUN = Run("1628", (6, 7), (Call("3", 505, 505, "2a"), Call("4", 509, 511), Call("5", 515, 515)))
THREE, FOUR, FIVE = ("3", 505, 505, ""), ("4", 509, 509, ""), ("5", 513, 513, "")
DAILY = weekly("daily", "1111111")


def saved(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "plan"
    path.write_bytes(f'<?xml version="1.0" encoding="{encoding}"?>\n{text}'.encode(encoding))
    return path


def read(tmp_path, *railml, **options):
    return read_timetable(saved(tmp_path, plans.railml(LINE, *railml, **options)), LINE)


def random_run(dice, number):
    at, calls = dice.choice([dice.randrange(1440), 1435]), []
    for post in dice.choice(["345", "543", "34", "54", "35"]):
        calls.append(Call(post, at, at := at + dice.randrange(3), dice.choice(["", "1", "IIa"])))
        at += dice.randrange(3, 7)
    days = tuple(sorted(dice.sample(range(1, 8), dice.randint(1, 7))))
    return Run(str(number), days, tuple(calls))


@pytest.mark.parametrize("writer", plans.PLANS)
def test_a_random_timetable_reads_back_the_same(tmp_path, writer):
    for seed in range(12):
        dice = Random(seed)
        runs = [random_run(dice, 100 + nth) for nth in range(5)]
        encoding = dice.choice(["utf-8", "utf-16", "iso-8859-1", "gb18030"])
        found = read_timetable(saved(tmp_path, writer(LINE, runs), encoding), LINE)
        assert (found.errors, found.account.trains, found.account.left_out) == ([], 5, 0)
        for day in SEASON:
            got, wanted = (
                {r.train: r.calls for r in of_the_day(x, day)} for x in (found.runs, runs)
            )
            assert got == wanted, seed


@pytest.mark.parametrize("writer", plans.PLANS)
def test_ways_are_whole_trains_by_the_files_own_names(tmp_path, writer):
    assert planners.ways(saved(tmp_path, writer(LINE, [RUN]))) == [
        [Visit("Blok 3", 505, 505, "2a"), Visit("Blok 4", 509, 511), Visit("Blok 5", 515, 515)]
    ]


def test_a_train_with_two_numbers_takes_the_first_and_says_so(tmp_path):
    text = plans.linear(LINE, [RUN]).replace("1628", "RB 128/129")
    found = read_timetable(saved(tmp_path, text), LINE)
    assert [str(note.text) for note in found.remarks] == ["“RB 128/129” is read as train RB128"]
    assert [run.train for run in found.runs] == ["RB128"]


def test_single_and_double_track(tmp_path):
    first, second = frozenset(("Blok 3", "Blok 4")), frozenset(("Blok 4", "Blok 5"))
    for writer in (plans.linear, plans.network):
        tracks = planners.tracks_between(saved(tmp_path, writer(LINE, [RUN])))
        assert (tracks[first], tracks[second]) == (2, 2)
    track = (
        '<track><trackTopology><trackBegin><macroscopicNode ocpRef="o3"/></trackBegin><trackEnd>'
        '<macroscopicNode ocpRef="o{}"/></trackEnd><crossSections><crossSection ocpRef="o4"/>'
        "</crossSections></trackTopology></track>"
    )
    text = plans.railml(LINE, "", "", "", tracks=track.format(4) + track.format(5))
    assert planners.tracks_between(saved(tmp_path, text)) == {first: 2, second: 1}


def test_parts_with_days_of_their_own_and_coupled_parts(tmp_path):
    parts = part("a", "daily", THREE, FOUR) + part("b", "daily", THREE, FOUR)
    parts += part("c", "week", FOUR, FIVE, ("L", 560, 560, ""))
    found = read(tmp_path, DAILY + weekly("week", "1111100"), parts, train("IC 12", "a b", "c"))
    assert [(r.train, r.days, len(r.calls), r.destination) for r in found.runs] == [
        ("IC12", (1, 2, 3, 4, 5), 3, "Liège"),
        ("IC12", (6, 7), 2, ""),
    ]
    assert (found.account.trains, found.account.parts, list(found.skipped)) == (2, 1, ["Liège"])


@pytest.mark.parametrize(
    ("later", "period"),
    [
        (1440, weekly("next", "0000100")),
        (0, weekly("next", "0000100")),
        (0, weekly("next", "0000010")),
        (0, weekly("next", "0000100", extra='dayOffset="1"')),
    ],
)
def test_a_train_that_reaches_us_after_midnight_runs_the_next_day(tmp_path, later, period):
    parts = part("a", "friday", ("L", 1400, 1400, ""), ("X", 1439, 1439, ""))
    parts += part("b", "next", ("3", later + 5, later + 5, ""), ("4", later + 9, later + 9, ""))
    found = read(tmp_path, weekly("friday", "0000100") + period, parts, train("7", "a", "b"))
    assert found.runs == [Run("7", (6,), (Call("3", 5, 5), Call("4", 9, 9)))]


def test_holidays_special_days_and_published_times(tmp_path):
    period = weekly("p", "1111100", '<operatingDayDeviance operatingCode="0000000"/>').replace(
        "</operatingDay>", '</operatingDay><specialService type="include" singleDate="2026-03-14"/>'
    )
    parts = part("a", "p", THREE, FIVE, extra='trainNumber="5"').replace("scheduled", "published")
    (run,) = read(tmp_path, period, parts, "", dated=True).runs
    assert str(describe_days(run, False)) == (
        "12345 04/03/2026-24/03/2026 + 14/03/2026 except 11/03/2026"
    )
    assert (run.runs_on(date(2026, 3, 11)), run.calls[0].departure) == (False, 505)


def test_each_part_that_touches_the_line_is_accounted_for(tmp_path):
    parts = [
        part("a", "daily", THREE, FOUR),
        part("b", "daily", THREE, ("L", 560, 560, "")),
        part("c", "daily", THREE, FOUR, extra='cancellation="true"'),
        part("d", "lost", THREE, FOUR),
        part("e", "daily", THREE, ("4", 480, 480, "")),
        part("f", "daily", THREE, FOUR),
        part("g", "daily", ("3", 600, 600, ""), ("4", 604, 604, "")),
        part("h", "daily", ("X", 500, 500, ""), ("L", 560, 560, "")),
    ]
    trains = "".join(map(train, "12345667", "abcdefgh"))
    found = read(tmp_path, DAILY, "".join(parts), trains)
    assert ([r.train for r in found.runs], found.account.left_out, len(found.errors)) == (
        ["1"],
        6,
        3,
    )
    assert [str(note.text) for note in found.account.reasons] == [
        "train 2: it does not run between two of our posts",
        "train 3: it runs on no day",
        "train 4: its days are not known: see “lost”",
        "train 5: its times do not follow the line",
        "train 6: it runs twice on the same day",
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<!DOCTYPE railml [<!ENTITY a "aa">]><railml id="&a;"/>', "line 2: declares XML entities"),
        ("<railml>\n<timetable></railml>", "line 3: the XML is broken"),
        ("<railml><infrastructure/></railml>", "holds no trains"),
        ("<railml>" + "<a/>" * 101, "Export only your own line"),
    ],
)
def test_xml_that_cannot_be_used_is_refused(tmp_path, monkeypatch, text, cause):
    monkeypatch.setattr(markup, "MOST_ELEMENTS", 100)
    with pytest.raises(FileError, match=cause):
        read_timetable(saved(tmp_path, text), LINE)


@pytest.mark.parametrize(
    ("name", "days"), [("Weekdays", ["12345"]), ("Sa+Su", ["67"]), ("", ["1234567"]), ("Fair", [])]
)
def test_a_period_with_only_a_name_is_not_taken_for_daily(tmp_path, name, days):
    period = f'<operatingPeriod id="p" name="{name}"/>'
    found = read(tmp_path, period, part("a", "p", THREE, FIVE), train(5, "a"))
    assert [str(describe_days(run, False)) for run in found.runs] == days
    assert bool(found.errors) == (not days)
