"""Every built-in exercise, worked by a trainee who does what he is told."""

from contextlib import closing

import pytest

from blokpost.clock import ManualClock
from blokpost.practice import NAMES
from blokpost.practice.exercises import EXERCISES, load_exercise
from blokpost.practice.trainer import Practice
from tests.practice.pupil import TOLD, work


@pytest.mark.parametrize("name", NAMES)
def test_it_can_be_finished_with_every_goal_met(name):
    with closing(Practice(load_exercise(name), real=(clock := ManualClock(0)))) as practice:
        practice.act("sign-on Peeters")
        work(practice, clock)
        goals = practice.session.goals(practice.post.id)
        assert [str(goal) for goal, met in goals if not met] == []


def test_a_d_for_a_train_that_has_lost_its_tail_is_a_mistake():
    with closing(Practice(EXERCISES["runaway"], real=(clock := ManualClock(0)))) as practice:
        practice.act("sign-on Peeters")
        work(practice, clock, lambda: "tail" in " ".join(map(str, practice.sights())))
        assert practice.act("D 1628 @3").ok
        assert [slip.refusal.rule for slip in practice.slips] == ["B6"]


def seen(practice):
    return " ".join(map(str, practice.sights()))


def mistakes(practice):
    return [str(slip.refusal.message) for slip in practice.slips]


def test_the_book_remembers_the_engine_that_he_would_forget():
    with closing(Practice(EXERCISES["forgotten"], real=(clock := ManualClock(0)))) as practice:
        practice.act("sign-on Peeters")
        work(practice, clock, lambda: "1628 is at your" in seen(practice))
        assert "50" not in seen(practice)
        assert "50" in str(practice.act("A 1628 @5").refusal.message)


def test_a_train_sent_towards_the_forgotten_engine_is_a_mistake(monkeypatch):
    monkeypatch.delitem(TOLD, "left engine 50")
    with closing(Practice(EXERCISES["forgotten"], real=(clock := ManualClock(0)))) as practice:
        practice.act("sign-on Peeters")
        work(practice, clock)
        assert mistakes(practice) == [
            "Train 1628 was sent from Blok 4 towards engine 50. Its driver stopped just short."
        ]


def test_a_d_for_a_divided_train_sends_the_next_towards_its_rear(monkeypatch):
    monkeypatch.setitem(TOLD, "saw no tail", ["D 1628 @3"])
    with closing(Practice(EXERCISES["divided"], real=(clock := ManualClock(0)))) as practice:
        practice.act("sign-on Peeters")
        work(practice, clock, lambda: practice.slips[1:])
        assert mistakes(practice)[0] == "Train 1628 was not wholly out of the section."
        assert "1630 was sent from Blok 3 towards the rear part" in mistakes(practice)[1]


def test_an_order_into_the_occupied_section_is_refused():
    with closing(Practice(EXERCISES["order"], real=(clock := ManualClock(0)))) as practice:
        practice.act("sign-on Peeters")
        work(practice, clock, lambda: "often sticks" in seen(practice))
        assert practice.act("form S422 60 signal=K9 @9").refusal.rule == "F2"
        assert "occupied by train 86" in str(practice.act("A 60 @9").refusal.message)


def test_a_c_past_a_stuck_signal_is_a_mistake_and_he_is_told_the_way_out():
    with closing(Practice(EXERCISES["normal"], real=(clock := ManualClock(0)))) as practice:
        practice.act("sign-on Peeters")
        practice.session.command("signal 4 5 60")
        work(practice, clock, lambda: practice.slips)
        assert [slip.refusal.rule for slip in practice.slips] == ["B5"]
        assert any("Cancel the C with E" in str(text) for text in practice.sights())
