"""The chief publishes once, in a rehearsal of the whole line."""

import pytest

from blokpost import care
from blokpost.books.instruction import local_instruction
from blokpost.clock import SystemClock
from blokpost.duty.reminders import reminders
from blokpost.noticeboard import news
from blokpost.rules.railway import restrictions
from blokpost.rules.railway.entries import Signature
from blokpost.timetable.model import of_the_day
from blokpost.timetable.shelf import load_shelf
from blokpost.views import publishing
from tests.support import ROOT, SCENARIOS, WATCH

DOUBLE = (SCENARIOS / "lines" / "double.toml").read_text("utf-8")
TIMETABLE = ROOT / "docs" / "examples" / "timetable.csv"
MAES = "publish staff role=chief new-pin=1234 Maes"


@pytest.fixture(autouse=True)
def quick_pins(monkeypatch):
    monkeypatch.setattr("blokpost.books.pins.COST", 10)


@pytest.fixture
def line(railway):
    return railway(DOUBLE + WATCH)


def board(line, post):
    return line.posts[post].office.board if post in line.posts else line.chief.desk.board


def texts(line, post):
    return [each.text for each in news.for_post(board(line, post), post) if each.text]


def states(line, post="W"):
    return {p: d.state for p, d in publishing.rows(board(line, post), {})[0].posts.items()}


def trains(line, post):
    runs = load_shelf(line.folder / post).runs()
    return {run.train for run in of_the_day(runs, news.today(board(line, post)))}


def warned(line, post):
    found = publishing.warnings(line.posts[post].office, None, {})
    return " ".join(str(reminder.message) for reminder in found)


def test_a_post_that_was_off_gets_the_latest_from_a_neighbour(line):
    line.do("W publish notice Een; cut W 5; cut 4 5; W publish notice of=W-260314-0800 Twee")
    assert states(line) == {"3": "has", "4": "has", "5": "older"} and texts(line, "5") == ["Een"]
    line.do("mend 4 5")
    assert texts(line, "5") == ["Twee"] and set(states(line).values()) == {"has"}


def test_the_timetable_and_the_days_changes_come_into_force(line):
    line.do(f'W publish timetable file="{TIMETABLE}"')
    planned = trains(line, "4")
    line.do("W publish cancel train=1628; W publish cancel train=77 !input")
    line.do("W publish extra train=9001 from=3 to=5 time=14:00")
    assert "1628" in planned and trains(line, "5") == planned - {"1628"} | {"9001"}
    line.do("W publish as-planned train=1628")
    assert trains(line, "3") == planned | {"9001"}


def test_a_notice_has_its_days_and_its_posts(line):
    line.do("W publish notice since=15/3/2026 until=15/3/2026 posts=4 Feest")
    seen = []
    for _day in range(3):
        seen.append((texts(line, "4"), texts(line, "5")))
        line.do("wait 1440")
    assert seen == [([], []), (["Feest"], []), ([], [])]


def test_each_signs_once_for_what_is_new_to_him(line):
    line.do("W publish notice Mist; 4 sign-on Dubois; 5 sign-on Dubois; 3 read; 3 read !K6")
    signed = [
        [e for e in line.posts[post].ledger.journal.entries() if isinstance(e, Signature)][-1]
        for post in "45"
    ]
    assert [entry.taken_over for entry in signed] == [("Notice W-260314-0800\nMist",), ()]
    [row] = publishing.rows(board(line, "W"), {})
    assert {name: at[0] for name, at in row.readers.items()} == {"Dubois": "4", "Peeters": "3"}
    line.do("W publish notice of=W-260314-0800 Dichte mist")
    assert len(news.unread(board(line, "4"), "4", "Dubois")) == 1


def test_an_instruction_and_a_limit_reach_the_books_of_their_own_posts(line):
    line.do(r"W publish instruction post=4 Een\nTwee")
    line.do("W publish limit track=4-5 speed=20 from=3 to=4 notice=52/7/2026; restart 4")
    four, five = line.posts["4"], line.posts["5"]
    assert local_instruction(four.books, four.state).text == "Een\nTwee"
    assert local_instruction(five.books, five.state) is None
    assert [len(line.lines(post, "speed-limit")) for post in "345"] == [0, 1, 1]
    line.do("W publish limit withdraw=yes of=52/7/2026")
    assert not restrictions.standing(four.scene()) and not restrictions.standing(five.scene())


def test_the_desk_announces_nothing_and_a_post_does_not_publish_beside_it(line):
    line.do("W A 1 @4 !watch; 4 publish notice chief=Maes Hallo !input")
    line.do("W publish limit section=4-5 speed=20 from=3 to=4 !input")


def test_one_list_of_staff_serves_every_post(line):
    line.do(f"W publish staff new-pin=4321 Dubois !input; W {MAES}")
    line.do("W publish staff Dubois new-pin=4321 passed=4:14/3/2026,5")
    line.do("4 sign-on Dubois pin=1111 !who; 4 sign-on Dubois pin=4321; 3 sign-on dubois pin=4321")
    assert [line.lines(post, "sign-on")[-1].flag for post in "34"] == ["unpassed", None]
    line.do("wait 1440; enter 1 4 5")
    shown = [str(reminder.message) for reminder in reminders(line.posts["4"].scene())]
    assert "Dubois was passed for this post only until 14/03/2026. Tell the chief." in shown
    line.do("5 staff role=none chief=Maes pin=1234 Dubois !who; W publish staff role=none Dubois")
    line.do("5 sign-on Dubois pin=4321 !who; 5 sign-on DUBOIS emergency=yes !who")
    line.do("W publish staff role=none Maes !input")


def test_no_pin_lies_in_clear(line):
    line.do("W publish staff role=chief new-pin=907153862 Maes; 4 sign-on Maes pin=907153862")
    stored = [path.read_bytes() for path in line.folder.rglob("*") if path.is_file()]
    [(_pinned, person)] = board(line, "5").all_of(news.Person)
    assert person.pin.startswith("scrypt$") and not any(b"907153862" in data for data in stored)


def test_without_a_desk_a_chief_publishes_from_any_post(railway):
    line = railway("double")
    line.do(f"3 {MAES} chief=Maes; 5 publish notice chief=Maes pin=9999 Hallo !who")
    line.do("5 publish notice chief=Maes pin=1234 Hallo")
    assert texts(line, "3") == ["Hallo"] and set(states(line, "5").values()) == {"has"}


def test_of_two_chiefs_at_once_the_later_holds_and_the_other_is_told(railway):
    line = railway("double")
    line.do("cut 4 5; 3 publish instruction post=4 chief=Maes Een; 3 publish notice chief=Maes A")
    line.do("wait 1; 5 publish instruction post=4 chief=Claes Twee; 5 publish notice chief=Claes B")
    line.do("mend 4 5")
    assert sorted(texts(line, "4")) == ["A", "B", "Twee"]
    assert "Blok 5 published at the same time" in warned(line, "3") and not warned(line, "5")


def test_a_withdrawn_key_is_refused_and_its_replacement_gets_everything_back(line):
    line.do(f'W {MAES}; W publish notice Mist; W publish timetable file="{TIMETABLE}"')
    line.do("enter 1 4 5; cut W 3; cut 3 4; W publish withdraw-key post=5; 5 A 2 @4")
    assert line.posts["4"].by_telephone("5") and len(line.lines("4")) == 2
    line.do("mend 3 4; wipe 5")
    assert "key of Blok 5 is withdrawn" not in warned(line, "4")
    five = line.posts["5"]
    assert texts(line, "5") == ["Mist"] and "1628" in trains(line, "5")
    assert five.state.member("Maes") and "occupied 1 4>5" in line.held("5")
    assert five.state.dispute("4") and line.posts["4"].state.dispute("5")


def test_what_the_desk_had_not_copied_is_not_taken_to_be_free(line):
    line.do("cut W 4; enter 1 4 5; wipe 4; 4 A 2 @5 !N3; 4 settle @5; 5 settle @4")
    assert "occupied 1 4>5" in line.held("4") and not line.posts["4"].state.dispute("5")


def test_books_that_come_back_keep_what_the_post_changed_since_a_publication(line):
    line.do("W publish instruction post=4 Oud; 4 instruction chief=Maes Nieuw")
    line.do("W publish limit track=4-5 speed=20 from=3 to=4 notice=52/7/2026; 4 speed-limit end")
    line.do("cut W 4; W publish limit track=4-5 speed=30 from=5 to=6 notice=52/8/2026; wipe 4")
    four = line.posts["4"]
    assert local_instruction(four.books, four.state).text == "Nieuw"
    assert [known.what.speed for known in restrictions.standing(four.scene())] == [30]


def test_a_leaver_is_known_however_his_name_is_spelt(line):
    line.do(
        f"W {MAES}; W publish staff Zoë Claes new-pin=1111; W publish staff role=none Zo !input"
    )
    line.do('W publish staff "Zoë Claes" role=none; 4 sign-on Zoe claes emergency=yes !who')


def test_after_a_reset_a_new_pin_can_be_published(railway):
    line = railway("double")
    line.do(f"3 {MAES} chief=Maes; 3 publish staff Claes new-pin=1111 chief=Maes pin=1234")
    line.posts["3"].close()
    care.reset_staff(line.folder / "3")
    line.clock.at = SystemClock().now() + 1
    line.do("restart 3; 3 publish staff Maes new-pin=5555 chief=Maes; 5 sign-on Maes pin=5555")
    assert line.posts["3"].state.member("Claes")
