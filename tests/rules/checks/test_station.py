"""Trains at the post, and station tracks (T1 to T3)."""

import pytest

from blokpost.duty.handover import handover
from blokpost.duty.reminders import reminders
from blokpost.errors import FileError
from blokpost.line.reading import parse_line
from tests.support import SCENARIOS

ARRIVES = "enter 60 7 8; 8 I 60 track=2 @7; 7 Iz 60 @8; leave 60 7 8"


def at(line, post):
    """Each with its station track and its running line, and whether it is only promised that."""
    scene = line.posts[post].scene()
    here = [(v.train, v.place.track, v.place.side, False) for v in scene.at_post]
    return here + [(m.train, m.track, "", True) for m in scene.marks("promised")]


def test_a_train_stays_from_its_d_until_its_c_and_over_a_restart(railway):
    line = railway("crossing")
    line.do(f"{ARRIVES}; restart 8")
    assert at(line, "8") == [("60", "2", "", False)]
    line.do("enter 60 8 9")
    assert at(line, "8") == []
    line.do("leave 60 8 9; enter 62 8 9; leave 62 8 9")
    assert not line.posts["8"].state.vehicles


def test_a_through_train_does_not_stay_unless_its_c_is_cancelled(railway):
    line = railway("double")
    line.do("enter 1 3 4; enter 1 4 5; leave 1 3 4")
    assert at(line, "4") == []
    line.do("4 E 1 @5")
    assert at(line, "4") == [("1", "", "", False)]


def test_a_promised_track_is_not_promised_again_until_the_promise_falls(railway):
    line = railway("crossing")
    line.do("7 A 60 @8; 8 B 60 @7; 8 I 60 track=2 @7; 7 Iz 60 @8; 8 I 86 track=2 @9 !T2")
    line.do("8 Io 86 track=2 @9; 9 Ioz 86 @8; 8 E 86 @9; 9 Ez 86 @8")
    line.do("7 E 60 of=A @8; 8 I 86 track=2 @9 !T2; 8 Ez 60 @7; 8 I 86 track=2 @9")


def test_a_cancelled_d_keeps_the_track_promised(railway):
    line = railway("crossing")
    line.do(f"{ARRIVES}; 8 E 60 of=D @7; 7 Ez 60 @8; 8 I 86 track=2 @9 !T2")
    assert at(line, "8") == [("60", "2", "", True)]


def test_a_train_of_unknown_track_takes_the_last_one(railway):
    line = railway("crossing")
    line.do("8 here 50 track=1; enter 60 7 8; leave 60 7 8; 8 I 86 track=2 @9 !T2")
    line.do("8 gone 60; 8 I 86 track=3 @9 !T2; 8 I 86 track=2 @9; 8 gone 60 !T1")


def test_a_post_without_tracks_announces_them_as_before(railway):
    line = railway("single")
    line.do(f"{ARRIVES}; 8 I 62 track=2 @7; 8 here 5 track=a; 8 I 64 track=A @7 !T2")


@pytest.mark.parametrize(
    "refused", ["4 A 1 @5", "4 Am @5", "4 C 2 @5", "4 form S422 2 signal=K @5", "4 HS @3"]
)
def test_nothing_else_goes_where_an_engine_stands(railway, refused):
    line = railway("double")
    line.do("4 A 2 @5; 5 B 2 @4" if " 2 " in refused else "")
    line.do(f"4 here 448 @5; {refused} !T1; 4 A 3 @3; 5 A 4 @4; 4 B 4 @5")
    assert "standing" in line.shown("4")


def test_on_single_track_nothing_is_accepted_towards_it(railway):
    line = railway("single")
    line.do("7 here 448 @8; 8 A 1 @7; 7 B 1 @8 !T1; 7 here 448; 7 B 1 @8")


@pytest.mark.parametrize("undone", ["4 E 448 @5", "4 settle strike=448 @5; 5 settle strike=448 @4"])
def test_an_engine_whose_c_does_not_stand_is_still_there(railway, undone):
    line = railway("double")
    line.do(f"4 here 448 @5; enter 448 4 5; {undone}")
    assert "standing 448" in line.held("4")


def test_a_train_that_came_back_is_at_the_post(railway):
    line = railway("single")
    line.do("enter 9 7 8; 7 returned 9 @8; 8 agree 9 @7")
    assert (at(line, "7"), at(line, "8")) == ([("9", "", "", False)], [])


def test_renumbering_keeps_the_track_and_takes_a_line(railway):
    line = railway("crossing")
    line.do(f"{ARRIVES}; 8 here 50; 8 renumber 60 as=50 !T3; 8 A 60 @9; 8 renumber 60 as=61 !T3")
    line.do("9 X 60 @8; 8 renumber 60 as=61; 8 I 86 track=2 @9 !T2")
    assert ("61", "2", "", False) in at(line, "8")
    [written] = line.lines("8", "renumber")
    assert str(line.posts["8"].books.across(written)) == "Train 60 goes on as train 61"


def test_the_handover_lists_the_trains_at_the_post(railway):
    line = railway("crossing")
    line.do("8 here 50 track=1; 8 here 448 @9")
    listed = " ".join(map(str, handover(line.posts["8"].scene())))
    assert "50 stands on track 1" in listed and "448 stands on the running line" in listed


def test_no_train_is_forgotten_however_many_stand_here(railway):
    line = railway("single")
    line.do("8 here 50 track=1")
    for train in range(1, 20):
        line.do(f"enter {train} 7 8; leave {train} 7 8")
    trains = [train for train, *_place in at(line, "8")]
    assert trains == ["50", *map(str, range(1, 20))]
    [reminder] = [r for r in reminders(line.posts["8"].scene()) if r.rule == "T1"]
    assert line.act("8", reminder.action).ok and line.at("8") == ["50 1"]


@pytest.mark.parametrize("tracks", ['["1", "1"]', '["a", "A"]', '[""]', "2", str([*range(13)])])
def test_unusable_tracks_are_refused_with_their_line(tracks):
    text = (SCENARIOS / "lines" / "crossing.toml").read_text().replace('["1", "2"]', tracks)
    with pytest.raises(FileError, match="11"):
        parse_line(text)


def test_a_train_that_is_put_away_in_a_siding_does_not_come_to_the_post(railway):
    line = railway("siding")
    line.do("enter 16 7 8; Y Aa 16 @8; 8 Ba 16 @Y; Y Da 16 stays @8; 8 Daz @Y; leave 16 7 8")
    assert at(line, "8") == []


def test_a_train_on_a_promised_track_stops_the_other(railway):
    line = railway("crossing")
    line.do("8 I 10 track=1 @7; 8 here 50 track=1")
    [stop] = [r for r in reminders(line.posts["8"].scene()) if r.urgent]
    assert str(stop.message).startswith("Stop train 10") and "50 stands" in str(stop.message)


def test_cancelling_its_d_takes_the_new_number_back(railway):
    line = railway("crossing")
    line.do(f"{ARRIVES}; 8 renumber 60 as=61; 8 E 60 of=D @7; 7 Ez 60 @8")
    assert at(line, "8") == [("60", "2", "", True)]
