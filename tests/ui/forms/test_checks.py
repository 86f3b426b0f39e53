"""What the signalman confirms before a form goes to the driver."""

import pytest

from tests.support import PROTECT
from tests.ui.driver import shown
from ui.forms.filling import CHECKING, DICTATING

ACCEPTED = "4 A 1628 @5; 5 B 1628 @4"


@pytest.mark.parametrize("form", ["S422", "S422-phone", "S421 light=red"])
def test_the_route_is_confirmed_first(cabin, form):
    _line, man = cabin("double", "4", f"enter 1628 3 4; {ACCEPTED}")
    man.enter(f"form {form} 1628")
    man.press("Return", "Return", "Return")
    man.reads("are all its points in position and locked?")
    man.reads("nothing else is on the track beyond the signal")
    man.reads("tick that you have")
    assert man.top.pages.currentIndex() == CHECKING and not man.post.state.forms
    man.press("Space", "Return")
    assert man.top.pages.currentIndex() == DICTATING or man.post.state.forms


def test_going_back_takes_the_tick_away(cabin):
    _line, man = cabin("double", "4", ACCEPTED)
    man.press("Ctrl+O", "Return", "Space"), man.click("Back")
    man.press("Return", "Return")
    assert not man.post.state.forms


def test_what_closes_the_track_meanwhile_stops_the_order(cabin):
    line, man = cabin("double", "4", ACCEPTED)
    man.press("Ctrl+T", "Return", "Space")
    line.do("5 close-track @4 Tree")
    man.press("Return")
    man.reads("closed since")
    assert man.top.pages.currentIndex() == CHECKING


def test_what_changes_during_the_dictation_is_read_before_the_number(cabin):
    line, man = cabin("double", "4", "enter 1628 3 4")
    man.enter("form S422-phone 1628 signal=A348 speed=20")
    man.press("Return", "Space", "Return")
    assert man.top.pages.currentIndex() == DICTATING
    line.do("4 here 77 @5")
    while not man.top.script.ended:
        man.press(*["Space"] * bool(man.top.script.editor), "Return")
    man.press(*["Space"] * bool(man.top.script.editor), "Return")
    man.reads("Something has changed")
    assert "Train 77 stands" in shown(man.top) and not man.post.state.forms
    man.press("Space", "Return")
    assert man.post.state.forms == 1


def test_an_e374_is_queried_while_the_section_is_unconfirmed(cabin):
    _line, man = cabin("double", "4", "cut 4 5")
    man.enter(f"form E374 9 {PROTECT} @5")
    man.press("Return")
    man.reads("The section is unconfirmed")


def test_an_e376_can_be_for_a_station_track(cabin):
    line, man = cabin("crossing", "8", "8 here 9 track=2")
    words = "by=hand nature=incident place=1 regime=normal towards=X obstructed=yes"
    man.enter(f"form E376 9 {words} obstructed_line=52 obstructed_normal=9 track=2")
    assert man.top.section.currentText() == "Track 2"
    man.press("Return")
    assert [h.track for h in line.posts["8"].scene().holds if h.kind == "obstruction"] == ["2"]
    man.press("Escape")
    man.reads("track 2: 9 2 · obstructed")


def test_a_later_stage_keeps_its_station_track(cabin):
    _line, man = cabin("crossing", "8", f"8 form E374 9 {PROTECT} track=2")
    man.enter("form E374 follows=1")
    assert man.top.action({}).details["track"] == "2"
