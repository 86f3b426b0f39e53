"""What the window offers from the book. It never guesses."""

import pytest

from blokpost.orders import FORMS
from blokpost.rules.resolve.form_defaults import section_of_train, to_confirm
from tests.support import REPORT, RESTART, Railway

WRONG_LINE = (
    "4 CCV track=4-5 @5; 5 CCVz @4; 5 A 7 @4; 4 B 7 @5; "
    "5 form S422 7 wrong_line=no-signals until=Blok4 speed=40 no_limits=yes; 5 C 7 @4; 4 Cz 7 @5"
)
STRANDED = f"enter 7 4 5; 4 form E376 7 {REPORT}"
BACK = RESTART.replace("normal", "wrong signals=with")


def offered(steps, kind, sample="double", post="4", **given):
    with Railway(f"sample:{sample}") as line:
        line.do(steps)
        scene, given = line.posts[post].scene(), {"train": "7"} | given
        return to_confirm(scene, FORMS[kind], given, section_of_train(scene, given["train"]))


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ("enter 7 3 4", {"towards": "Blok 4", "regime": "normal"}),
        ("enter 7 3 4; enter 7 4 5", {"towards": "Blok 5", "regime": "normal"}),
        (WRONG_LINE, {"towards": "Blok 4", "regime": "wrong"}),
        ("enter 7 4 5; 5 SOS4 7 @4", {"towards": "Blok 5", "regime": "normal"}),
        ("", {}),
        ("3 A 7 @4; 4 B 7 @3", {}),
        ("4 here 7", {}),
        (f"4 form E376 7 {REPORT} @5", {}),
        (f"{STRANDED}; 4 form E377 7 {BACK}", {}),
        (f"{STRANDED}; 4 form E377 7 {BACK}; 4 form E376 7 {REPORT}", {}),
    ],
)
def test_an_e376_gets_track_and_direction_only_where_the_book_knows(steps, expected):
    assert offered(steps, "E376") == expected


def test_the_regime_follows_the_post_that_he_names():
    assert offered("enter 7 4 5", "E376", towards="Blok 3")["regime"] == "wrong"


def test_a_single_track_gives_no_regime():
    assert offered("enter 7 7 8", "E376", "crossing", "8").keys() == {"towards"}


def test_the_obstructed_line_is_offered_but_not_its_track():
    assert offered("", "E376", obstructed="yes") == {"obstructed_line": "52"}


def test_a_script_must_still_say_the_direction():
    with Railway("sample:double") as line:
        line.do("enter 7 3 4; 4 form E376 7 by=hand nature=incident place=1 !F7")


def test_an_e377_takes_the_direction_of_the_report_unless_the_train_goes_back():
    assert offered(STRANDED, "E377") == {"towards": "Puurs", "regime": "normal"}
    assert offered(f"{STRANDED} back=A", "E377") == {}
    assert offered(f"{STRANDED} back=A", "E377", towards="Blok 4") == {"regime": "wrong"}


def test_a_helpers_order_gets_its_signal_and_the_place_of_the_train_in_distress():
    steps = f"{STRANDED}; 4 assist 90 @5; 5 agree 90 @4"
    given = {"train": "90", "assistance": "yes"}
    assert offered(steps, "S422", **given) == {"signal": "B 4", "distress_km": "3,0"}
    assert offered(steps, "S422", s378="yes", **given)["on_sight"] == "Blok 4 – Blok 5"


def test_a_b_for_the_wrong_line_chooses_the_kind_of_order():
    accepted = "4 A 7 @5; 5 B 7 @4"
    assert offered(accepted, "S422") == {}
    wrong = f"4 CCV track=5-4 @5; 5 CCVz @4; {accepted}"
    assert offered(wrong, "S422") == {"wrong_line": "no-signals"}
