"""Every exercise, worked by a trainee who does what he is told."""

import pytest

from blokpost.clock import ManualClock
from blokpost.duty.reminders import reminders
from blokpost.practice.exercises import EXERCISES
from blokpost.practice.trainer import Practice
from blokpost.views import offers
from tests.ui.driver import Signalman, shown
from ui.launcher import Launcher

REPORT = "by=hand nature=distress place=16,800 regime=normal towards=Puurs"
# What he does when he is told this.
TOLD = {
    "1628 telephones": ["SOS4 1628 @3", f"form E376 1628 {REPORT}"],
    "made a repair": [
        "form E377 follows=1 delivery=handed grade=chef movement=large crossings=no-sf05"
    ],
    "a broken rail": ["close-track track=4-5 @5 Broken rail"],
    "rail is mended": ["open-track @5"],
    "running back": ["SOS3 1628 @3"],
    "stands secured": ["all-clear @3"],
    "60 telephones": [f"form E376 60 {REPORT}"],
    "Engine 17 stands": ["form S422 17 signal=K assistance=yes on_sight=60 @7", "C 17 @7"],
    "Engine 17 is back": ["returned 17 @7", "D 60 @7"],
}
# What he must have seen of a train before each step.
SEEN = {"D": ("has passed, with", "stands on", "is left"), "A": ("is at your", "stands on")}


def trainee(practice):
    """What he would do now, as typed actions."""
    scene, seen = practice.post.scene(), " ".join(map(str, practice.sights()))
    yield from (f"heard {m.code} {m.train} nr={m.number} @5" for m in practice._calls)
    yield from (
        str(a.action) for q in offers.questions(scene) if not q.exchange.mine for a in q.answers
    )
    yield from (str(r.action) for r in reminders(scene) if r.rule == "P1")
    yield from (typed for words, actions in TOLD.items() if words in seen for typed in actions)
    for offer in offers.next_steps(scene):
        verb, train, peer = offer.action.verb, offer.train, offer.action.peer
        if verb == "I":
            yield f"I {train} track={1 + (peer == '9')} @{peer}"
        elif not offer.aside and any(f"{train} {w}" in seen for w in SEEN.get(verb, SEEN["A"])):
            yield f"{verb} {train} @{peer}"


@pytest.mark.parametrize("name", EXERCISES)
def test_an_exercise_can_be_finished_and_is_reviewed(name, monkeypatch):
    clock, launcher = ManualClock(0), Launcher("en")
    monkeypatch.setattr(
        "blokpost.practice.trainer.Practice", lambda exercise: Practice(exercise, real=clock)
    )
    launcher.practise(name)
    try:
        man, practice = Signalman(launcher.workplace), launcher.workplace.desk.station
        man.enter("sign-on Peeters"), man.enter(f"C 99 @{practice.post.scene().neighbours[0]}")
        assert ("EXERCISE" in shown(man.window), practice.transport) == (True, None)
        for _second in range(400):
            clock.advance(1000)
            man.desk.pump()
            for typed in [] if practice.finished else list(trainee(practice)):
                practice.act(typed)
            if man.top is not man.window:
                break
        assert man.top.goals.text().count("✓") == 1 + len(EXERCISES[name].goals)
        assert (man.top.slips.rowCount(), man.top.slips.item(0, 2).text()) == (1, "rule B5")
    finally:
        launcher.close()


def test_a_d_for_a_train_that_has_lost_its_tail_is_a_mistake():
    clock = ManualClock(0)
    practice = Practice(EXERCISES["runaway"], real=clock)
    practice.act("sign-on Peeters")
    while not practice.world.cue:
        for typed in list(trainee(practice)):
            practice.act(typed)
        clock.advance(1000), practice.pump()
    assert practice.act("D 1628 @3").ok
    assert [slip.refusal.rule for slip in practice.slips] == ["B6"]
    practice.close()
