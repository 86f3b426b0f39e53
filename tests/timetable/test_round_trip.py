"""One random timetable reads back the same from every layout and format."""

from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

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
    number = st.from_regex(r"(IC|Z)?[1-9][0-9]{0,4}", fullmatch=True)
    runs = []
    for train in draw(st.lists(number, min_size=1, max_size=6, unique=True)):
        posts = sorted(draw(st.sets(st.sampled_from("12345"), min_size=2)))
        posts = posts[:: draw(st.sampled_from([1, -1]))]
        at, calls = draw(st.integers(0, 1439)), []
        for post in posts:
            at += abs(int(post) - int(calls[-1].post)) * draw(st.integers(3, 8)) if calls else 0
            calls.append(Call(post, at, at := at + draw(st.sampled_from([0, 0, 1, 25]))))
        days = tuple(sorted(draw(st.sets(st.integers(1, 7), min_size=1))))
        runs.append(Run(train, days, tuple(calls), draw(st.sampled_from(["", "Gent", "Liège"]))))
    return runs


@settings(max_examples=25)
@given(runs=timetables(), style=st.integers(0, 3))
def test_it_reads_back_the_same(tmp_path, runs, style):
    path = tmp_path / "timetable"
    for layout in writing.LAYOUTS:
        for write in writing.FORMATS:
            write(path, layout(LINE, runs, style))
            found = read_timetable(path, LINE)
            assert (set(found.runs), found.errors) == (set(runs), []), (layout, write)
    found = read_timetable(writing.as_gtfs(path, writing.gtfs_tables(LINE, runs)), LINE)
    assert {replace(run, when=()) for run in found.runs} == set(runs)
