"""Messages to drivers, the radio, waiting times and the local instruction (M1 to M6)."""

import pytest

from blokpost.books.instruction import local_instruction
from blokpost.duty import drivers
from blokpost.duty.handover import handover
from blokpost.duty.reminders import reminders
from blokpost.rules.actions import Action
from tests.support import PROTECT, REPORT

CLOSED = "4 close-track track=4-5 @5 Boom; 5 agree @4"


def cards(line, rule):
    found = reminders(line.posts["4"].scene())
    return [(str(r.message), r.urgent) for r in found if r.rule == rule]


def test_an_obstacle_is_covered_only_on_a_held_track_to_which_nothing_comes(railway):
    line = railway("double")
    line.do("enter 1 4 5; 4 covered 1 track=4-5 @5 !M2")
    line.do(f"{CLOSED}; 4 covered 1 track=5-4 @5 !M2; 4 covered 1 @5 !M2")
    line.do("4 covered 2 track=4-5 @5 !M2; 4 radio 1 code=11")
    post = line.posts["4"]
    assert post.act(Action("covered", "2", "5", {"track": "4-5"})).refusal.rule == "M1"
    entries = line.do("4 covered 2 track=4-5 @5").entries
    assert drivers.to_speak(post.scene(), entries).render("nl", False) == (
        "Bestuurder van trein 2 (“twee”): de hinder is afgedekt met vaste seinen. "
        "Spoor van Blok 4 naar Blok 5."
    )
    assert str(drivers.number_and_time(post.scene(), entries)) == "Message no. 1 (“one”), at 08:00."
    line.do("restart 4; 4 remove-cable 2")
    assert [x.text for x in line.lines("4", "remove-cable")] == ["2"]


def test_a_stop_counts_once_read_back_and_is_not_lifted_under_a_protection(railway):
    line = railway("double")
    asked = f"4 form E374 9 stage=asked asked_time=8:00 {PROTECT} protects=out @5"
    in_force = "4 form E374 9 follows=1 stage=in-force read_back=yes"
    line.do(f"{asked}; enter 1 4 5; 4 radio 1 code=11 read_back=no; {in_force} !F10")
    assert [urgent for _text, urgent in cards(line, "M3")] == [True]
    line.do(f"4 read-back 1 code=12 !M3; 4 read-back 1; {in_force}")
    line.do("4 radio 1 code=14 !M3; 4 radio 9 code=14 !M3; 4 radio 7 code=14")
    line.do("4 form E374 9 follows=2 driver=Maes read_back=yes; 4 radio 1 code=14 read_back=no")
    assert (len(cards(line, "M3")), cards(line, "radio")) == (1, [])
    line.do("4 read-back 1; 4 radio 1 code=3 read_back=yes !input")
    assert cards(line, "M3") == []


def test_a_radio_alarm_stands_until_all_trains_are_told(railway):
    line = railway("double")
    line.do('4 danger-over !M4; 4 sign-off; 4 radio-alarm train=1 place="KP 3" Boom; 4 sign-on Jan')
    line.do("4 danger-over 2; restart 4")
    (text,) = map(str, handover(line.posts["4"].scene()))
    assert text.startswith("Radio alarm since 08:00: KP 3, Boom.") and text.endswith("over: 2.")
    line.do("4 danger-over")
    assert not line.posts["4"].state.marks


@pytest.mark.parametrize(
    ("noted", "minutes", "due", "end"),
    [
        ("driver-waits 1", 5, "ended at 08:05. Clear the signal", "enter 1 4 5"),
        ("driver-waits 1 minutes=8", 8, "ended at 08:08", "4 wait-over 1"),
        ("closed-untimely signal=k", 3, "Since 08:03 it may be cleared", "4 wait-over signal=K"),
        ("repairing 1", 15, "declared in distress", f"4 form E376 1 {REPORT} @3"),
        ("radio 1 code=2", 15, "ended at 08:15", "4 radio 1 code=3"),
    ],
)
def test_a_waiting_time_says_what_is_due_when_it_has_passed(railway, noted, minutes, due, end):
    line = railway("double")
    line.do(f"4 {noted}; wait {minutes - 0.1}")
    ((text, urgent),) = cards(line, "M5")
    assert f"08:{minutes:02}" in text and not urgent
    line.do("wait 0.1")
    ((text, urgent),) = cards(line, "M5")
    assert due in text and urgent
    line.do(end)
    assert cards(line, "M5") == []


def test_three_minutes_are_never_cut_short(railway):
    line = railway("double")
    line.do("wait 0.5; 4 closed-untimely 1 signal=K; 4 repairing 1 minutes=0 !input")
    assert "before 08:04" in cards(line, "M5")[0][0]
    line.do("4 driver-waits 1; 4 wait-over 1 !input; 4 wait-over 2 !M5")


def test_a_chief_writes_the_local_instruction(railway):
    line = railway("double")
    line.do(r"4 instruction chief=Maes Een\n\nTwee; 4 instruction chief=Maes add=yes Drie")
    line.do("restart 4")
    post = line.posts["4"]
    assert local_instruction(post.books, post.state)[:2] == ("Een\n\nTwee\n\nDrie", "Maes")
    assert "local instruction was changed" in str(handover(post.scene())[0])
    line.do("4 sign-on Jan")
    assert handover(post.scene()) == []
    assert post.act(Action("instruction", details={"chief": "Maes"}, text="é" * 20_000)).ok
    line.do("4 instruction chief=Maes add=yes x !input; 4 staff role=chief new-pin=1234 Maes")
    line.do("4 instruction chief=Maes withdraw=yes !who")
    line.do("4 instruction chief=Maes pin=1234 withdraw=yes")
    assert local_instruction(post.books, post.state) is None
