"""Rules F1 to F11 at a working post."""

import pytest

from blokpost.duty.reminders import reminders
from blokpost.orders.dictation import spell
from blokpost.views import diagram, picture

GIVEN = "4 A 1 @5; 5 B 1 @4"
PHONE = "4 form S422-phone 1 read_back=yes"
REPORT = "5 form E376 1 by=telephone nature=distress place=16,800 regime=normal towards=Puurs"
RESTART = "5 form E377 follows=1 delivery=handed grade=chef movement=large crossings=no-sf05"
PROTECT = "4 form E374 9 blocked=A from_km=1 to_km=2 protects=out @5"
CASES = {
    "F1": """4 form S421 1 signal=B4 light=red !F1; 4 form S421 1 !F1
        4 form S421 1 light=red,dark !F1
        4 form S421 1 light=dark""",
    "F2": f"""4 form S422 1 signal=B4 !F2; {GIVEN}; 4 form S422 1 signal=B4,C4 !F2; 4 form S422 1
        4 form S422 1 !F2; 4 void-form form=1 Fout; 4 form S422 1""",
    "F2 an order outlives its B": f"""{GIVEN}; {PHONE}; 5 E 1 @4; 4 Ez 1 @5; 4 A 2 @5 !F2
        4 A 1 @5 !F2; 4 void-form form=1 Teruggenomen; 4 A 2 @5""",
    "F2 and a dispute": f"""{GIVEN}; {PHONE}; 4 settle strike=1 @5; 5 settle strike=1 @4
        4 A 2 @5 !F2""",
    "F2 a used order holds nothing": f"{GIVEN}; {PHONE}; 4 C 1 @5; leave 1 4 5; 4 A 2 @5",
    "F3": f"{GIVEN}; 4 form S422-phone 1 !F3; {PHONE} number=7 !F3; {PHONE}",
    "F4": f"""{GIVEN}; {PHONE} small_movement=yes !F4; {PHONE} change=wrong !F4
        {PHONE} only_s379=yes !F4
        {PHONE} small_movement=yes duty_number=E27 change=wrong depot_number=39 speed=40""",
    "F5": f"""{GIVEN}; 4 form S422 1 s380=yes !F6; {PHONE} points=5A/AC/74 !F5
        {PHONE} points=5A//74 points_checked=yes !F5; {PHONE} points=5A/AC/74 points_checked=yes""",
    "F6": f"""{GIVEN}; 4 form S422 1 wrong_line=no-signals bav=27 !F6
        4 form S422 1 wrong_line=no-signals until=Puurs !F6; 4 form S422 1 closed_from=Aalter !F6
        4 form S422 1 wrong_line=no-signals until=Puurs limits=60/1/2 !F6
        4 form S422 1 station=Puurs !F6
        4 form S422 1 wrong_line=no-signals until=Puurs limits=40/1/2 !F6
        4 form S422 1 wrong_line=no-signals until=Puurs limits=40/1/2 speed=70 !F6
        4 form S422 1 wrong_line=signals !F6; 4 form S422-trilingual 1 wrong_line=yes until=X !F6
        4 form S422 1 wrong_line=no-signals until=Puurs limits=40/1/2 speed=40""",
    "F6 the wrong line is named": """4 CCV track=5-4 @5; 5 CCVz @4; 4 A 1 @5; 5 B 1 @4
        4 form S422 1 !F6; 4 form S422 1 wrong_line=no-signals speed=40 until=5 bav=27""",
    "F7": f"""{REPORT} informed=Maes !F7
        {REPORT} informed=Maes read_back=yes cable=yes !F7; {REPORT} informed=Maes read_back=yes""",
    "F8": f"""{REPORT} informed=Maes read_back=yes; {RESTART} regime=wrong !F8
        {RESTART} signals=with !F8
        {RESTART} regime=wrong signals=with intermediate=none !F8; {RESTART} restrictions=listed !F8
        5 form E377 follows=1 delivery=handed grade=chef !F8; {RESTART}""",
    "F8 the regime follows from the track": f"""enter 1 4 5; {REPORT} read_back=yes
        {RESTART} towards=Blok5 regime=wrong signals=with !F8; {RESTART} towards=Blok3 !F8
        {RESTART} towards=Blok4 regime=wrong signals=with""",
    "F10": f"""{PROTECT}; 4 A 1 @5; 5 X 1 @4; 4 form E374 follows=1 read_back=yes; 4 A 2 @5 !F10
        enter 3 5 4; 4 void-form form=2 Fout !F10
        4 form E374 follows=2 driver=Maes read_back=yes; 4 A 2 @5""",
    "F10 not under a B": f"{GIVEN}; {PROTECT}; 4 form E374 follows=1 read_back=yes !F10",
    "F11": f"""4 void-form form=1 Fout !F11; {PROTECT}
        4 form E374 follows=1 to_km=3 read_back=yes !F11
        4 form E374 follows=1 stage=lifted driver=Maes read_back=yes !F11
        4 void-form form=1 Fout; 4 void-form form=1 Fout !F11""",
}


@pytest.mark.parametrize("case", CASES)
def test_what_a_rule_allows_and_refuses(railway, case):
    railway("sample:double").do(CASES[case])


def test_the_line_file_and_the_book_fill_the_form_in(railway):
    values = railway("sample:double").do(f"{GIVEN}; {PHONE}").entries[0].values
    assert values == {
        "train": "1", "line": "52", "signal": "B 4", "date": "2026-03-14", "time": "08:00",
        "s379": "yes", "crossings": "52 / 15 / 34 973; 52 / 16 / 35 357",
        "read_back": "yes", "number": "1",
    }  # fmt: skip


def test_f3_a_number_is_never_given_twice(railway):
    line = railway("sample:double")
    line.do(f"{GIVEN}; {PHONE}; 4 void-form form=1 Fout; restart 4")
    assert line.do(PHONE).entries[0].values["number"] == "2"
    assert "number" not in line.do(f"{PHONE} only_s379=yes driver=Maes").entries[0].values


def test_f9_digit_by_digit():
    assert "een-zes-komma-acht-nul-nul" in spell("16,800").render("nl")
    assert "zestien" not in spell("16").render("nl")


def test_f10_distress_shows_on_the_section_until_the_restart(railway):
    line = railway("sample:double")

    def notes():
        drawn = picture.around(line.posts["5"].scene(), {}, frozenset(), str)
        return [f"{x.piece.name}: {x.words}" for x in drawn.lanes if "distress" in x.words]

    line.do(f"enter 1 4 5; {REPORT} informed=Maes read_back=yes; restart 5")
    assert notes() == ["Track from Blok 4 to Blok 5: 1 in distress"]
    line.do(RESTART)
    assert notes() == []
    line.do("5 void-form form=2 Fout")
    assert notes() == ["Track from Blok 4 to Blok 5: 1 in distress"]


def test_f11_a_form_takes_one_line_and_can_be_found(railway):
    line = railway("sample:double")
    line.do(f"{GIVEN}; {PHONE}; 4 void-form form=1 Fout")
    assert [(x.announcement, x.train, x.struck) for x in line.lines("4", "form")] == [
        ("S 422", "1", "void")
    ]
    books = line.posts["4"].books
    assert [(f.serial, f.voided) for f in books.forms("b 4 2026-03")] == [(1, True)]
    assert books.forms("%") == []


def test_a_radio_order_stays_in_view_until_14(railway):
    line = railway("double")

    def standing():
        return [r for r in reminders(line.posts["4"].scene()) if r.rule == "radio"]

    line.do("4 radio 1 code=18 !input; 4 radio 1 code=11; 4 radio 2 code=14; 4 radio 1 code=3")
    line.restart("4")
    assert len(standing()) == 1
    line.do("4 radio 1 code=14")
    assert (standing(), len(line.lines("4", "radio"))) == ([], 4)


def test_an_order_without_a_b_shows_on_the_track_and_keeps_asking(railway):
    line = railway("sample:double")
    line.do(f"{GIVEN}; {PHONE}; 5 E 1 @4; 4 Ez 1 @5")
    scene = line.posts["4"].scene()
    assert [track.state for track in diagram.strips(scene)[1].tracks] == ["accepted", "free"]
    assert [r.rule for r in reminders(scene) if r.urgent] == ["F2"]


def test_a_hand_order_carries_the_crossings_of_its_signal(railway):
    line = railway("sample:double")
    for kind in ("S422", "S422-trilingual"):
        issued = line.do(f"{GIVEN}; 4 form {kind} 1").entries[0]
        assert issued.values["crossings"] == "52 / 15 / 34 973; 52 / 16 / 35 357"
        assert line.lines("4", "form")[-1].text == "+ S 379, B 4"
        line.do(f"4 void-form form={issued.serial} Fout; 4 E 1 @5; 5 Ez 1 @4")


def test_an_s378_or_s379_alone_lets_no_train_in(railway):
    line = railway("sample:double")
    line.do("4 form S379 1 @3 !F6; 4 form S379 1 signal=B4; 4 form S378 1 assistance=yes @5")
    assert [(x.announcement, x.text) for x in line.lines("4", "form")] == [
        ("S 379", "B4"),
        ("S 378", None),
    ]
    assert line.held("4") == []
    line.do("4 C 1 @5 !B5")


def test_a_restart_by_hand_names_the_place_up_to_which(railway):
    line, order = railway("sample:double"), "5 form S422 1 signal=Handsein"
    line.do(f"enter 1 4 5; {REPORT} read_back=yes")
    assert line.do(order).entries[0].values["up_to"] == "Blok 5"
    line = railway("sample:double")
    line.do(f"enter 1 4 5; {REPORT} read_back=yes back=A; {order} !F6; {order} up_to=Blok4")


def test_the_signed_on_name_and_his_last_grade_are_filled_in(railway):
    line = railway("sample:double")
    assert (
        line.do(f"enter 1 4 5; {REPORT} read_back=yes").entries[0].values["informed"] == "Peeters"
    )
    line.do(RESTART)
    assert line.do(f"{REPORT} read_back=yes").entries[0].values["informed"] == "Peeters, chef"


def test_the_register_takes_an_m361_and_a_befehl_c(railway):
    line = railway("sample:double")
    line.do('4 form M361 1 place=B4 fault="Geen impuls" grade=chef')
    line.do("4 form Befehl-C 1 speed=30 !F6; 4 form BefehlC 1 speed=30 station=Puurs reason=4")
    assert [form.kind for form in line.posts["4"].books.forms("peeters")] == ["BefehlC", "M361"]
