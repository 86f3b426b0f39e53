"""Speed limits, faults and level crossings (rules R1 to R4)."""

import pytest

from blokpost.duty.handover import handover
from blokpost.duty.reminders import reminders
from blokpost.duty.wording import sentence
from blokpost.rules.railway import restrictions
from blokpost.views.offers import next_steps
from tests.link.test_dated import beside_a_release, calls
from tests.support import REPORT, RESTART, row_of_posts

LINE = (
    row_of_posts(3).replace('name = "Rij"', 'name = "Rij"\nline = "52"')
    + '[[signal]]\nid = "B1"\npost = "1"\ntowards = "2"\n'
    + '[[signal]]\nid = "E1"\npost = "1"\nafter = "2"\n'
    + '[[crossing]]\nnumber = "15"\nkm = "3,2"\nbetween = ["1", "2"]\n'
    + '[[crossing]]\nnumber = "16"\nkm = "3,9"\nbetween = ["1", "2"]\n'
    + '[[crossing]]\nnumber = "17"\nkm = "7,1"\nbetween = ["2", "3"]\nkeeper = true\n'
)
SLOW = "speed-limit speed=20 from=3,0 to=3,6"
ASK = "1 A 7 @2; 2 B 7 @1"


@pytest.fixture
def line(railway):
    return railway(LINE)


def speeds(line, post):
    return [known.what.speed for known in restrictions.in_force(line.posts[post].scene())]


def said(line, post):
    return " ".join(str(r.message) for r in reminders(line.posts[post].scene()) if r.rule != "K8")


def issued(line, step):
    return line.do(step).entries[0].values


def test_a_limit_at_short_notice_takes_a_numbered_order_for_each_train_on_its_track(line):
    line.do(f"2 {SLOW} track=1-2 reason=Las @1; restart 1; {ASK}; 2 A 8 @1; 1 B 8 @2")
    assert "no S 381" in line.asks("1", "C 7 @2") and not line.asks("2", "C 8 @1")
    assert next_steps(line.posts["1"].scene())[0].code == "S 381 7"
    order = issued(line, "1 form S381 7")
    assert (order["limits"], order["reason"], order["number"]) == (
        "20 / 3,0 / 3,6 / 1 → 2",
        "Las",
        "1",
    )
    assert not line.asks("1", "C 7 @2")
    line.do("1 void-form form=1 Fout")
    assert line.asks("1", "C 7 @2")
    line.do(f"1 form S381 7; 1 C 7 @2; 2 Cz 7 @1; leave 7 1 2; 2 gone 7; {ASK}")
    assert "no S 381" in line.asks("1", "C 7 @2")


@pytest.mark.parametrize("rows", ["30/3,0/3,6/", "20/3,1/3,6/", "20/4/5/"])
def test_an_order_that_says_less_than_the_limit_does_not_count(line, rows):
    line.do(f"1 {SLOW} @2; {ASK}; 1 form S381 7 limits={rows}")
    assert line.asks("1", "C 7 @2")


def test_a_published_limit_has_its_days_and_can_be_suspended_and_withdrawn_by_either_post(line):
    line.do(f"1 {SLOW} notice=52/07/26 since=15/3/2026 until=2026-03-20 @2")
    assert speeds(line, "2") == [] and "B.T.S. 52/7/2026, from 15/03/2026" in said(line, "2")
    line.do(f"wait 1440; {ASK}")
    assert speeds(line, "2") == [20] and speeds(line, "3") == [] and not line.asks("1", "C 7 @2")
    line.do("2 speed-limit suspend of=52/7/2026 until=15/3/2026")
    assert speeds(line, "1") == []
    line.do("wait 1440")
    assert speeds(line, "1") == [20]
    line.do("1 speed-limit suspend; 1 speed-limit reinstate @2")
    assert speeds(line, "2") == [20]
    line.do("wait 7200")
    assert speeds(line, "1") == [] and "Speed limit" not in said(line, "1")


def test_an_end_never_guesses_which_limit(line):
    line.do(f"2 {SLOW} @1; 2 speed-limit speed=10 from=5 to=6 @1; 2 speed-limit end @1 !input")
    line.do("2 speed-limit end track=1-2 from=5 @1 !R1; 2 speed-limit end @3 !R1")
    line.do("1 speed-limit end from=5.000 @2")
    assert speeds(line, "2") == [20]


@pytest.mark.parametrize(
    "words",
    [
        "speed=0 from=1 to=2",
        "speed=20 from=1",
        "speed=20 from=3600 to=4",
        "speed=20 from=1 to=2 notice=7",
        "speed=20 from=1 to=2 until=13/3/2026",
        "speed=20 from=1 to=2 track=2-3",
        "end suspend",
    ],
)
def test_a_limit_that_cannot_be_read_is_refused(line, words):
    line.do(f"1 speed-limit {words} @2 !input")


def test_the_lower_speed_wins_on_the_orders(line):
    line.do(f"1 {SLOW} notice=52/7/2026 @2; 1 speed-limit speed=60 from=1 to=2 @2; {ASK}")
    assert "says 20 km/h" in line.asks("1", "form S422 7 speed=40")
    assert issued(line, "1 form S422 7 speed=40")["speed"] == "20"
    line.do("1 void-form form=1 Fout")
    assert issued(line, "1 form S422 7 speed=10")["speed"] == "10"
    line.do(f"1 C 7 @2; 2 Cz 7 @1; 1 form E376 7 {REPORT}")
    leave = issued(line, f"1 form E377 7 {RESTART}")
    assert (leave["restrictions"], leave["limits"]) == ("listed", "60 / 1 / 2; 20 / 3,0 / 3,6")


def test_limits_beyond_the_rows_of_an_order_are_taken_together(line):
    for km, speed in ((1, 30), (2, 40), (3, 50), (4, 10)):
        line.do(f"1 speed-limit speed={speed} from={km} to={km},5 track=2-1 @2")
    line.do(f"1 CCV track=2-1 @2; 2 CCVz @1; {ASK}")
    order = issued(line, "1 form S422 7 wrong_line=no-signals until=2")
    assert order["limits"] == "30 / 1 / 1,5; 40 / 2 / 2,5; 10 / 3 / 4,5"
    assert "S 381" not in line.asks("1", "C 7 @2")


def test_what_was_telephoned_is_written_once_when_the_link_returns(line):
    line.do(f"cut 1 2; 1 {SLOW} @2")
    [(_peer, call)] = line.posts["1"].unspoken()
    assert "20 km/h from KP 3,0 to KP 3,6" in str(sentence(line.line, call))
    line.do("2 heard speed-limit speed=20 from=3.600 to=3 @1; mend 1 2")
    assert speeds(line, "2") == [20] and len(line.lines("2", "speed-limit")) == 1
    assert (line.posts["1"].unspoken(), line.posts["2"].state.disputes) == ([], ())


def test_a_released_neighbour_is_told_by_telephone(railway):
    line = beside_a_release(railway, "0.2.0")
    line.do(f"4 {SLOW} @5; mend 4 5; enter 1 4 5")
    assert calls(line) == [
        "Speed limit: 20 km/h from KP 3,0 to KP 3,6, between Blok 4 and Blok 5, at short notice"
    ]
    assert (line.posts["4"].state.disputes, line.posts["5"].disputes) == ((), 0)


def test_the_post_beyond_a_closed_one_learns_of_a_limit_and_of_its_end(railway):
    line = railway(row_of_posts(3))
    line.do(f"3 {SLOW} @2; 2 HS @1; 1 HSz @2; 2 HS @3; 3 HSz @2; 1 A 7 @3; 3 B 7 @1")
    assert "no S 381" in line.asks("1", "C 7 @3")
    line.do("1 speed-limit end @3")
    assert [speeds(line, post) for post in "123"] == [[], [], []]


def test_a_faulty_signal_stands_over_a_handover_and_takes_an_order_for_each_train(line):
    line.do(f"1 fault signal=b1 Gaat niet open; 1 sign-off; 1 sign-on Maes; {ASK}")
    shown = [str(text) for text in handover(line.posts["1"].scene())]
    assert "Fault: signal B1 does not clear (Gaat niet open)" in shown
    assert "no S 422" in line.asks("1", "C 7 @2")
    line.do("1 form S422 7")
    assert not line.asks("1", "C 7 @2")
    line.do("1 mended signal=E1 !R2; 1 mended signal=B1 Draad hersteld")
    assert "Fault" not in said(line, "1")
    words = line.posts["1"].books.in_words(line.lines("1", "mended")[0]).render("nl", False)
    assert words == "Storing hersteld: sein B1 gaat niet open (Gaat niet open) — Draad hersteld"


def test_a_dark_signal_that_is_reported_at_the_next_post_reaches_its_own(line):
    line.do("2 fault signal=E1 kind=dark train=5; 2 A 8 @1; 1 B 8 @2")
    assert not line.asks("2", "C 8 @1")
    line.do("2 C 8 @1; 1 Cz 8 @2")
    assert "S 422 if it comes to signal E1" in said(line, "1")
    assert "give me your date of birth" in said(line, "1")
    line.do("1 form S422 8 signal=E1")
    assert "S 422" not in said(line, "1")


def test_a_signal_whose_place_nobody_gave_is_asked_about_in_every_direction(line):
    line.do("2 fault signal=K Klemt; 2 A 7 @3; 3 B 7 @2; 2 A 8 @1; 1 B 8 @2")
    assert line.asks("2", "C 7 @3") and line.asks("2", "C 8 @1")
    line.do("2 mended; 2 fault signal=K Klemt @3")
    assert line.asks("2", "C 7 @3") and not line.asks("2", "C 8 @1")


def test_a_fault_that_is_only_text_keeps_its_line_and_stays_open(line):
    line.do("1 fault Lamp stuk, bel @2")
    assert line.lines("1", "fault")[0].text == "Lamp stuk, bel @2"
    assert said(line, "1") == "Fault: Lamp stuk, bel @2" and not said(line, "2")
    line.do("1 fault !input; 1 fault kind=dark !input; 1 fault kind=mist Mist !input")


def test_a_hot_box_leads_to_an_order_to_examine_the_train(line):
    line.do("enter 7 1 2; 1 fault train=7 side=left axle=12; 2 A 7 @3; 3 B 7 @2")
    assert "no E 375" in line.asks("2", "C 7 @3")
    order = issued(line, "2 form E375 7 place=perron read_back=yes")
    assert "links" in order["anomaly"] and "12" in order["anomaly"]
    assert "E 375" not in line.asks("2", "C 7 @3")


def test_a_faulty_crossing_takes_an_order_from_either_side(line):
    line.do(f"2 fault crossing=16; {ASK}; 2 A 8 @1; 1 B 8 @2")
    assert "no S 379" in line.asks("1", "C 7 @2") and "no S 379" in line.asks("2", "C 8 @1")
    assert issued(line, "2 form S379 8")["crossings"] == "52 / 16 / 3,9"
    assert issued(line, "1 form S422 7")["crossings"] == "52 / 16 / 3,9"
    assert not line.asks("1", "C 7 @2") and not line.asks("2", "C 8 @1")
    line.do("1 mended crossing=16; 1 fault crossing=99 !R3")
    assert issued(line, "2 form S379 8")["crossings"] == "52 / 16 / 3,9; 52 / 15 / 3,2"


def test_a_train_that_is_already_in_the_section_is_named(line):
    line.do("enter 7 1 2; wait 1; 2 fault crossing=15")
    assert "Train 7 entered the section before this was known" in said(line, "1")


def test_a_keeper_is_warned_of_each_train_and_the_time_is_written(line):
    line.do("3 A 7 @2; 2 B 7 @3")
    assert said(line, "3") == "Warn the keeper of level crossing 17 of train 7."
    assert not said(line, "2") and not line.asks("3", "C 7 @2")
    line.do("wait 2; 3 warned 7; 3 C 7 @2; 2 Cz 7 @3; 1 warned 7 !R4")
    assert not said(line, "3") and "07:02" in line.lines("3", "warned")[0].at
    line.do("leave 7 3 2; 2 gone 7; 3 A 7 @2; 2 B 7 @3")
    assert "Warn the keeper" in said(line, "3")


def test_a_diversion_lists_the_published_notices(line):
    line.do(f"1 {SLOW} notice=52/7/2026 @2; 1 speed-limit bav=52/8/2026 @2; 1 {SLOW} @2")
    listed = issued(line, "1 form diversion 7 junction=Puurs")["notices"]
    assert listed == "B.T.S. / 52/7/2026 / 20 km/h, KP 3,0 – 3,6; B.A.V. / 52/8/2026 / "
    line.do("2 speed-limit bav=52/8/2026 until=20/3/2026 @1")
    assert "It has changed: tell each driver." in said(line, "1")


def test_a_letter_that_was_held_up_does_not_undo_what_came_after_it(line):
    line.do("1 fault crossing=15; cut 1 2; wait 9; 2 mended crossing=15; 1 heard mended @2")
    line.do(f"wait 9; 1 fault crossing=15; 2 heard fault crossing=15 @1; 1 {SLOW} @2")
    line.do(f"2 heard {SLOW} @1; wait 9; 2 speed-limit end; 1 heard speed-limit end @2")
    line.do("wait 9; mend 1 2")
    assert speeds(line, "1") == speeds(line, "2") == [0]


def test_a_limit_for_later_does_not_lift_the_one_of_today(line):
    line.do(f"1 {SLOW} @2; 1 {SLOW} since=20/3/2026 @2")
    assert speeds(line, "2") == [20]


@pytest.mark.parametrize("step", ["renumber 7 as=9", "join 7 with=9", "divide 7 as=9"])
def test_a_hot_box_goes_with_its_vehicle(line, step):
    line.do(f"1 here 7; {'1 here 9;' * ('join' in step)} 1 fault train=7 side=left; 1 {step}")
    line.do("1 A 9 @2; 2 B 9 @1")
    assert "no E 375" in line.asks("1", "C 9 @2")


def test_a_faulty_signal_is_not_offered_as_clear(railway):
    line = railway("sample:distant")
    line.do("2 fault signal=A3 kind=dark; 2 here 7; 2 A 7 @3; 3 B 7 @2; 2 form S422 7")
    assert next_steps(line.posts["2"].scene())[0].code == "C 7"
    assert "A3 is faulty" in line.asks("2", "S 7 signal=A3 aspect=1 @1")


def test_a_siding_knows_the_limits_of_its_section(railway):
    line = railway("double-siding")
    line.do(f"4 {SLOW} @5; Y Aa 16 @4; 4 Ba @Y; Y Aa 16 @5; 5 Ba @Y")
    assert "no S 381" in line.asks("Y", "Da 16 leaves=5 @4")
    line.do("Y form S381 16")
    assert not line.asks("Y", "Da 16 leaves=5 @4")
    line.do("5 speed-limit end")
    assert speeds(line, "Y") == []


def test_the_crossings_that_only_a_signal_lists_can_fail_too(railway):
    line = railway("sample:double")
    line.do("5 fault crossing=15; enter 7 4 5; " + f"4 form E376 7 {REPORT}")
    restart = RESTART.replace("crossings=no-sf05", "")
    assert "15 is faulty" in line.asks("4", f"form E377 7 {RESTART}")
    assert issued(line, f"4 form E377 7 {restart}")["crossing"] == "15"


def test_a_radio_alarm_stands_at_the_neighbour_until_its_own_post_ends_it(line):
    line.do("3 radio-alarm Kind; 1 radio-alarm Boom; 1 danger-over")
    assert "3: Kind" in said(line, "2") and "Boom" not in said(line, "2")
    line.do("2 here 7; 2 radio 7 code=11")
    assert "alarm still stands" in line.asks("2", "radio 7 code=14")


def test_a_signal_that_closed_untimely_is_asked_about_for_three_minutes(line):
    line.do(f"{ASK}; 1 closed-untimely 7 signal=B1; wait 2")
    assert "Until 08:03" in line.asks("1", "C 7 @2")
    line.do("wait 1")
    assert not line.asks("1", "C 7 @2")
