"""One random timetable reads back the same from every layout and format."""

from itertools import cycle, islice

from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

from blokpost.timetable.calendar import EVERY_DAY
from blokpost.timetable.model import Call, Run
from blokpost.timetable.reader import read_timetable
from tests.support import line_of, row_of_posts
from tests.timetable import writing

NAMES = ("Dendermonde", "Baasrode-Noord", "Sint-Amands", "Oppuurs", "Liège")
TEXT = row_of_posts(5)
for number, name in enumerate(NAMES, 1):
    TEXT = TEXT.replace(f'id = "{number}"', f'id = "{number}"\nname = "{name}"')
LINE = line_of(TEXT)


@st.composite
def timetables(draw):
    number = st.builds("{}{}".format, st.sampled_from(["", "IC", "Z"]), st.integers(1, 99999))
    runs = []
    for train in draw(st.lists(number, min_size=1, max_size=6, unique=True)):
        posts = sorted(draw(st.sets(st.sampled_from("12345"), min_size=2)))
        posts = posts[:: draw(st.sampled_from([1, -1]))]
        at, calls = draw(st.integers(0, 1439)), []
        for post in posts:
            at += abs(int(post) - int(calls[-1].post)) * draw(st.integers(3, 8)) if calls else 0
            track = draw(st.sampled_from(["", "1", "3", "12b"]))
            calls.append(Call(post, at, at := at + draw(st.sampled_from([0, 0, 1, 25])), track))
        days = tuple(sorted(draw(st.sets(st.integers(1, 7), min_size=1))))
        runs.append(Run(train, days, tuple(calls), draw(st.sampled_from(["", "Gent", "Liège"]))))
    return runs


def read_back(path):
    found = read_timetable(path, LINE)
    assert (found.errors, found.questions, found.account.left_out) == ([], {}, 0)
    assert found.account.trains == len(found.runs)
    return found.runs


@settings(max_examples=15, derandomize=True)
@given(runs=timetables(), style=st.integers(0, 3), turn=st.integers(0, 3))
def test_it_reads_back_the_same(tmp_path, runs, style, turn):
    path = tmp_path / "timetable"
    formats = islice(cycle(writing.FORMATS), turn, None)
    for layout in writing.LAYOUTS:
        next(formats)(path, layout(LINE, runs, style))
        assert set(read_back(path)) == set(runs), layout

    daily = [replace(run, days=EVERY_DAY, destination="") for run in runs]
    next(formats)(path, writing.xpln(LINE, runs, style))
    assert read_back(path) == daily

    [rows] = writing.printed_both_ways(LINE, runs, style)
    next(formats)(path, [rows[1:]])
    assert read_back(path) == [replace(run, train=str(n)) for n, run in enumerate(runs, 1)]

    name, days = [("Up_Weekday", (1, 2, 3, 4, 5)), ("L52_Sat", (6,))][style % 2]
    writing.as_ods(path, [rows[:1] + rows[3:]], [name])
    assert read_back(path) == [replace(run, days=days) for run in daily]

    found = read_timetable(writing.as_gtfs(path, writing.gtfs_tables(LINE, runs)), LINE)
    assert {replace(run, when=()) for run in found.runs} == {
        replace(run, calls=tuple(replace(call, track="") for call in run.calls)) for run in runs
    }
