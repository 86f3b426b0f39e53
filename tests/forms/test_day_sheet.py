"""The drivers' sheet, from a replay, a post and a real desk."""

import io
import shutil
from datetime import date

import pdfplumber
import pytest

from blokpost import samples
from blokpost.times import MINUTE
from blokpost.watch.archive import Archive, Facts
from blokpost.watch.day_sheet import day_sheet
from blokpost.watch.holdings import holdings
from forms.day_sheet import render
from tests.support import ROOT, WATCH

DOUBLE = samples.text_of("double")
BUSY = f"""W publish timetable file="{ROOT / "docs" / "examples" / "timetable.csv"}"
    W publish cancel train=1630; W publish extra train=9001 from=5 to=3 time=10:15
    W publish limit section=4-5 speed=40 from=5,0 to=5,4 notice=52/7/2026 until=20/3/2026
    W publish limit section=3-4 speed=30 from=1,2 to=1,5 notice=52/8/2026 since=16/3/2026
    W publish notice until=15/3/2026 Water only at Blok 5 this weekend.
    4 speed-limit speed=20 from=3,0 to=3,6 track=4-5 reason="Bad weld" @5
    3 speed-limit speed=10 from=0,4 to=0,5 reason=Subsidence @4
    4 close-track track=4-3 @3 Sleepers; 3 agree @4; 4 hand-over track=4-3 @3 Maes
    4 fault crossing=15 km=4,2 @5 Barrier stays open; 4 fault signal=B4 kind=dark"""


@pytest.fixture
def line(railway):
    return railway(DOUBLE + WATCH)


def sheet(line, day=14, post=""):
    with holdings(line.folder / post) as held:
        return day_sheet(held, date(2026, 3, day), line.clock.now(), lambda done, total: None)


def speeds(line, day=14, post=""):
    return [each.what.speed for each in sheet(line, day, post).limits]


def pages(pdf):
    with pdfplumber.open(io.BytesIO(pdf)) as opened:
        return [" ".join(page.extract_text().split()) for page in opened.pages]


def test_each_thing_is_on_it_once_and_in_running_order(line):
    line.do(BUSY)
    assert [speeds(line, day) for day in (14, 16, 21)] == [
        [10, 20, 40],
        [10, 30, 20, 40],
        [10, 30, 20],
    ]
    assert speeds(line, post="W") == [10, 20, 40] and speeds(line, post="5") == [20, 40]
    assert [(t.run.train, t.cancelled) for t in sheet(line).trains if not t.says] == [
        *(("1628", False), ("1627", False), ("1630", True), ("1629", False), ("9001", False))
    ]
    assert len(sheet(line, 15).notices) == 1 and sheet(line, 16).notices == []
    [text] = pages(render(line.folder, None, line.clock.now(), "en"))
    once = ("Bad weld", "Sleepers", "Maes", "crossing 15", "B 4 is dark", "Water", "extra train")
    assert [text.count(words) for words in once] == [1] * 7
    assert "Made on 14/03/2026 08:00" in text and "Not complete" not in text
    [text] = pages(render(line.folder / "5", None, line.clock.now(), "en"))
    assert "only what Blok 5 knows. Not in it: the books of Blok 3, Blok 4." in text


def test_the_latest_word_counts_where_a_link_is_cut(line):
    line.do("4 speed-limit speed=20 from=3 to=4 @5; 3 fault Lamp; 5 fault Lamp")
    line.do("cut W 3; cut W 4; cut W 5; cut 4 5; wait 1; 4 speed-limit end; 3 mended")
    line.do("W publish limit section=4-5 speed=40 from=5 to=6 notice=52/7/2026")
    assert speeds(line) == [40] and speeds(line, post="5") == [20]
    assert [fault.post for fault in sheet(line).faults] == ["5"]
    line.do("mend W 4; wait 1; 4 speed-limit suspend until=15/3/2026")
    assert (speeds(line, 15), speeds(line, 16)) == ([], [40])
    line.do("cut W 4; wait 1; W publish limit of=52/7/2026 withdraw=yes")
    assert speeds(line, 16) == []


def test_a_past_day_has_what_stood_at_its_end(line):
    line.do("4 speed-limit speed=20 from=3 to=4 @5; W publish notice Een; wait 1440")
    line.do("4 speed-limit end; W publish notice of=W-260314-0800 Twee")
    assert (speeds(line, 14), speeds(line, 15)) == ([20], [])
    assert [sheet(line, day).notices[0][1].text for day in (14, 15)] == ["Een", "Twee"]


def test_a_long_notice_runs_on_and_the_pages_are_counted(line):
    line.do("W publish notice " + "WWWWW " * 300)
    for _nth in range(3):
        line.do("W publish notice <b>" + "W" * 1900)
    found = pages(render(line.folder, None, line.clock.now(), "fr"))
    assert found[-1].endswith(f"{len(found)} / {len(found)}") and len(found) > 1
    text = "".join(found)
    assert text.count("W") == 1500 + 3 * 1900 + 4 and text.count("<b>") == 3


def test_a_desk_names_the_posts_that_it_cannot_speak_for(railway, tmp_path, command):
    line = railway(DOUBLE.replace('id = "5"\n', 'id = "5"\npaper = true\n', 1) + WATCH)
    line.do("3 speed-limit speed=20 from=1 to=2 @4; wait 30")
    archive, now = Archive(tmp_path / "desk"), line.clock.now()
    archive.keep_line(line.line)
    for post, heard in (("3", now), ("4", now - 10 * MINUTE)):
        shutil.copytree(line.folder / post, archive.version(post, 1))
        archive.save(Facts(post, heard=heard))
    [text] = pages(render(archive.folder, None, now, "en"))
    assert "Blok 5 keeps a paper book" in text and "Blok 3 is out of date" not in text
    assert "The copy of Blok 4 is out of date: it ends on 14/03/2026 08:20." in text
    assert text.count("20 km/h") == 1 and "None known here" in text
    command("sheet", "--data", archive.folder, "-o", tmp_path / "s.pdf")
    assert (tmp_path / "s.pdf").read_bytes().startswith(b"%PDF")
    refused = command("sheet", "--data", tmp_path / "no", "-o", tmp_path / "t.pdf", status=2)
    assert "holds no books" in refused.output
