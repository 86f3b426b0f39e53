"""Every built-in exercise, worked by a trainee who does what he is told."""

from contextlib import closing

import pytest

from blokpost.clock import ManualClock
from blokpost.practice import NAMES
from blokpost.practice.exercises import EXERCISES, load_exercise
from blokpost.practice.trainer import Practice
from tests.practice.pupil import work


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
