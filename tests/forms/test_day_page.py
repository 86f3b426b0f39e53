"""The page that opens each day of the log, and the size of all that the PDF prints."""

import shutil
from contextlib import closing
from datetime import date, datetime

import pdfplumber
import pytest

from blokpost.books import playback
from blokpost.books.midnights import Midnights
from blokpost.books.settings import Settings
from blokpost.clock import SystemClock
from blokpost.post import Post
from blokpost.times import day_bounds, instant
from blokpost.timetable.calendar import EVERY_DAY
from blokpost.timetable.model import Call, Run
from blokpost.views.day import Source, day_of
from blokpost.views.journeys import Journey, Leg, journeys
from blokpost.watch.archive import Archive, Facts
from forms import log
from forms.log import as_pdf
from forms.log.flow import Cell, Flow
from forms.sheet import A4, Sheet
from tests.forms.days import DAY, bad_day
from tests.support import REPORT, ROOT, line_of, until
from ui import housekeeping

NEXT = date(2026, 3, 15)
ZONE = "Europe/Brussels"


@pytest.fixture
def printed(tmp_path):
    """The words of each page, as they were drawn. Nothing is under 8 pt, or off the paper."""

    def pages(folder, day=DAY, last=None, language="en", most=None):
        log.export(folder, day, "pdf", path := tmp_path / "log.pdf", last, language)
        with pdfplumber.open(path) as pdf:
            chars = [char for page in pdf.pages[:most] for char in page.chars]
            assert min(char["size"] for char in chars) > 7.99
            assert all(38 < c["x0"] < c["x1"] < 557 and 30 < c["top"] < 805 for c in chars)
            words = (page.extract_words(use_text_flow=True) for page in pdf.pages[:most])
            return [" ".join(word["text"] for word in page) for page in words]

    return pages


def desk_of(line, posts="345"):
    desk = Archive(line.folder / "W")
    desk.keep_line(line.line)
    for post in posts:
        desk.save(Facts(post))
        shutil.copytree(line.folder / post, desk.version(post, 1))
    shutil.copy(line.folder / "4" / "timetable.json", desk.home("4"))
    return desk


def test_a_bad_day_is_on_one_page(railway, tmp_path, printed):
    bad_day(line := railway("sample:double", tmp_path), trains=8)
    day, book = printed(tmp_path / "4", most=2)
    assert "V 478 A" in book
    for words in (
        "Peeters, from 08:00 to 09:40 Dubois, from 09:40 to 12:08",
        "From Blok 3 to Blok 5 Train Departure Here Arrival Late 1600 08:05 08:07 08:09 0",
        "1607 09:36 09:38 09:40 +7",
        "Lamp van sein C 4 gedoofd",
        "E 376 for train 1702: in distress, at distance 3,0",
        "5 minutes or more late: 1. The worst: train 1607, 7 minutes.",
        "Blok 5 to Blok 4: Close a track (track from Blok 5 to Blok 4, Spoorstaafbreuk",
        "Train divided; the rear part is running back",
        "(form 1) VOID",
        "(form 3) Still standing at midnight",
    ):
        assert words in day
    assert "closed since 11:34, by Blok 5 (Spoorstaafbreuk aan km 17,2)" in day
    assert "this post" not in day and "→" not in day + book
    desk = desk_of(line, "45")
    [whole] = printed(desk.folder, most=1)
    assert "no books of: Blok 3." in whole and "Blok 4 12:08" in whole
    assert "1607 09:36 09:40 +7" in whole and whole.count("1607 ") == 1
    assert whole.count("Spoorstaafbreuk") == 2  # as an incident, and as what stands
    assert "Arrived, and not reported as put away: trains 1600, 1602, 1604, 1606, 1702." in whole
    assert "1607 09:36 09:38 09:40 +7" in printed(desk.version("4", 1), most=1)[0]


@pytest.mark.parametrize(("count", "sheets"), [(90, 1), (150, 2)])
def test_ninety_trains_fit_and_more_run_on_below_the_incidents(
    railway, tmp_path, printed, monkeypatch, count, sheets
):
    bad_day(line := railway("sample:double", tmp_path), trains=0)
    at = line.clock.at
    ways = (("3", "4", "5"), ("5", "4", "3"))
    trains = [
        Journey([Leg(f"7{n:04}", a, b, at, at), Leg(f"7{n:04}", b, c, at, at)], n % 20)
        for n in range(count)
        for a, b, c in [ways[n % 2]]
    ]
    monkeypatch.setattr("blokpost.views.day.journeys", lambda *arguments: trains)
    day = printed(tmp_path / "4", language="fr", most=sheets)
    assert "subsiste" in day[0] and "Le plus grand : train 70019, 19 minutes." in day[0]
    assert (day[0].index("Trains :") < day[0].index("Incidents")) == (sheets == 1)
    assert all(" ".join(day).count(f"7{n:04} ") == 1 for n in range(count))


def test_long_lines_wrap_and_the_page_runs_on(railway, tmp_path, printed):
    line, name = railway("sample:double", tmp_path), "W" * 40
    line.do(f"4 sign-book {name}; 4 sign-on {name}; 4 A WWWWWWWWWWWW @3")
    for nth in range(8):
        reason = f"{'dwarsliggers vervangen ' * 8}einde{nth}."
        line.do(f"4 close-track track=4-5 @5 {reason}; 5 agree @4; 4 open-track @5; 5 agree @4")
    line.do(f"4 note book=B {'W' * 200}; 4 settle @3")
    pages = printed(tmp_path / "4")
    book = [page for page in pages if "V 478 B" in page]
    assert "page 1, continued" in book[1] and "Dispute with Blok 3." in pages[0]
    assert all(f"einde{nth}." in " ".join(book) for nth in range(8))


def test_a_voided_report_stays_with_the_incidents_and_grave_ones_are_bold(railway, tmp_path):
    line = railway("sample:double", tmp_path)
    line.do(f"enter 7 3 4; 4 form E376 7 {REPORT}; 4 void-form form=1 Fout; 4 note Mist")
    line.do("4 SOS1 9 @5; 5 SOSz @4")
    with closing(Midnights(line.posts["4"].books, lambda done, total: None)) as midnights:
        day = day_of([Source(midnights)], DAY, line.clock.at, [], None)
    found = [(str(item.text)[:5], item.grave) for item in day.incidents]
    assert found == [("E 376", False), ("Form ", False), ("Note:", False), ("Blok ", True)]
    assert day.orders == []


def test_a_row_that_is_higher_than_a_sheet_loses_no_word(tmp_path):
    words = [f"w{nth}" for nth in range(900)]
    with (tmp_path / "row.pdf").open("wb") as file:
        sheet = Sheet(file, "")
        Flow(sheet, lambda continued: A4.inset(20)).row([Cell("1", 9), Cell(" ".join(words), 40)])
        sheet.save()
    with pdfplumber.open(tmp_path / "row.pdf") as pdf:
        assert [w["text"] for page in pdf.pages for w in page.extract_words()] == ["1", *words]


def test_empty_days_show_what_stands_and_each_day_its_own_midnight(railway, tmp_path, printed):
    line = railway("sample:double", tmp_path)
    line.do("enter 7 3 4; wait 5760; leave 7 3 4; 4 gone 7; 4 sign-off")
    pages = printed(tmp_path / "4", date(2026, 3, 13), date(2026, 3, 20))
    first, empty, last = (page for page in pages if "The day in short" in page)
    assert "7 08:00 –" in first and "train 7 since 08:00" in first and "Late" not in first
    assert "15/03/2026" in empty and "up to 17/03/2026" in empty and "Nothing was written" in empty
    assert "train 7 since 14/03 08:00" in empty and "from 14/03 08:00 until after" in empty
    assert "from 14/03 08:00 to 08:00" in last and last.endswith("midnight Nothing.")
    assert "Nothing was written" in printed(tmp_path / "4", date(2020, 1, 1))[0]


def test_today_says_when_it_was_printed(railway, tmp_path, printed, monkeypatch):
    line = railway("sample:double", tmp_path)
    line.do("enter 7 3 4; wait 30")
    monkeypatch.setattr(as_pdf, SystemClock.__name__, lambda: line.clock)
    [page] = printed(tmp_path / "4", most=1)
    assert "Printed at 08:30" in page and "Peeters, since 08:00" in page and "midnight" not in page


def test_the_hour_that_comes_twice_is_told_apart(railway, tmp_path, printed):
    line = railway("sample:double", tmp_path)
    line.clock.at = instant(datetime.fromisoformat("2026-10-25T02:55+02:00"))
    line.do("enter 7 3 4; wait 10; leave 7 3 4; wait 1310; 4 fault Laat")
    [page] = printed(tmp_path / "4", date(2026, 10, 25), most=1)
    assert "clocks went back" in page and "7 02:55 02:05*" in page and "23:55 Fault: Laat" in page


@pytest.mark.parametrize("books", ["0.1.0/4", "0.1.0-standing/4", "0.2.0/4", "0.2.0/W"])
def test_the_books_of_earlier_releases_need_no_upgrade(tmp_path, printed, books):
    shutil.copytree(ROOT / "tests" / "fixtures" / books, tmp_path / "old")
    [page] = printed(tmp_path / "old", most=1)
    assert "Peeters" in page and "Nothing was written" not in page
    assert "since" in page.partition("Still standing")[2]


def test_the_next_log_reads_only_the_new_entries(railway, tmp_path, printed, monkeypatch):
    line = railway("paper", tmp_path)
    line.do("4 note x;" * 300 + "wait 1440")
    log.export(tmp_path / "4", date(2026, 1, 1), "pdf", tmp_path / "first.pdf")
    line.do("4 here 7; wait 1440; 4 gone 7")
    followed, follow = [], playback.follow
    monkeypatch.setattr(playback, "follow", lambda *a: followed.append(a) or follow(*a))
    assert "Train 7" in printed(tmp_path / "4", NEXT, most=1)[0]
    assert 0 < len(followed) < 2 * playback.EVERY + 5


def test_the_last_day_needs_no_index_and_is_the_same_without(railway, tmp_path):
    line = railway("sample:double", tmp_path)
    line.do("4 note x; wait 1440; enter 7 3 4; 4 settle @5")
    books, bounds = line.posts["4"].books, day_bounds(NEXT, ZONE)
    with closing(Midnights(books, lambda done, total: None)) as midnights:
        last = midnights.of(*bounds)
        assert last.entries and not (tmp_path / "4" / playback.FILE_NAME).exists()
        line.do("wait 1440; leave 7 3 4")
        assert midnights.of(*bounds) == last


def test_a_post_keeps_its_index_each_day_and_closes_without_waiting_for_it(tmp_path, monkeypatch):
    def behind(post):
        with closing(playback.Playback(post.books)) as index:
            left = []
            index.update(lambda done, total: left.append(total - done))
            return max(left, default=0)

    with Post(line_of("paper"), "4", tmp_path) as post:
        post.act("sign-on Peeters")
        chores = housekeeping.Housekeeping(post, Settings())
        chores.look(), chores.wait()
        assert behind(post) == 0
        post.act("note Mist"), post.act("note Regen")
        monkeypatch.setattr(housekeeping, "AT_ONCE", 1)
        chores = housekeeping.Housekeeping(post, Settings())
        # The backup lasts until the post is closing.
        monkeypatch.setattr(chores, "_back_up", lambda *a: until(lambda: chores._worker._closing))
        chores.look(), chores.wait()
        assert behind(post) == 2


def test_a_delay_is_given_only_against_that_trains_own_plan(railway):
    line = railway("sample:double")
    line.do("wait 965; enter 1 3 4; wait 4; leave 1 3 4; enter 1 4 3; wait 4; leave 1 4 3")
    line.do("enter 2 4 5; wait 9; 4 returned 2 @5; 5 agree @4; enter 3 5 4; 5 E 3 @4; 4 Ez @5")
    late_evening = Run("1", EVERY_DAY, (Call("3", 1430, 1430), Call("4", 1434, 1434)))
    other_day = Run("2", (3,), (Call("4", 10, 10), Call("5", 14, 14)))
    posts = [post.books for post in line.posts.values()]
    found = journeys(posts, [late_evening, other_day], NEXT, ZONE)
    assert [(train.route, train.delay) for train in found] == [
        (("3", "4", False), 15),
        (("4", "3", False), None),
        (("4", "5", True), None),
    ]


def test_what_a_neighbour_took_down_is_among_the_incidents(railway):
    line = railway("sample:double")
    line.do(f"enter 1 4 5; 5 form E376 1 {REPORT}")
    post = line.posts["4"]
    with closing(Midnights(post.books, lambda done, total: None)) as midnights:
        day = day_of([Source(midnights)], DAY, post.clock.now(), [], line.line)
    [item] = day.incidents
    assert item.grave and "From Blok 5: “Take note: train 1 is in distress" in str(item.text)
