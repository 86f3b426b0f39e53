"""An exercise in the ordinary window."""

import io
from contextlib import closing

import pdfplumber
import pytest

from blokpost.clock import ManualClock
from blokpost.practice.trainer import Practice
from tests.practice.pupil import steps
from tests.ui.driver import Signalman, shown
from ui.launcher import Launcher


def test_an_exercise_can_be_finished_and_is_reviewed(monkeypatch):
    clock, launcher = ManualClock(0), Launcher("en")
    monkeypatch.setattr(
        "blokpost.practice.trainer.Practice", lambda exercise: Practice(exercise, real=clock)
    )
    launcher.practise("overdue")
    try:
        man, practice = Signalman(launcher.workplace), launcher.workplace.desk.station
        man.enter("sign-on Peeters"), man.enter(f"C 99 @{practice.post.scene().neighbours[0]}")
        assert ("EXERCISE" in shown(man.window), practice.transport) == (True, None)
        for _second in range(400):
            clock.advance(1000)
            man.desk.pump()
            for typed in [] if practice.finished else list(steps(practice)):
                practice.act(typed)
            if man.top is not man.window:
                break
        assert man.top.goals.text().count("✓") == 3
        assert [line.rule for line in man.top.debrief.model.lines if line.rule] == ["B5"]
    finally:
        launcher.close()


@pytest.fixture
def trainee():
    with closing(Launcher("en")) as launcher:
        launcher.practise("normal")
        (man := Signalman(launcher.workplace)).enter("sign-on Peeters")
        yield man


def test_an_order_that_its_own_window_refuses_is_in_the_debrief(trainee):
    trainee.enter("form S422 1628 signal=B4 @5")
    trainee.click("Issue")
    slips = trainee.desk.station.slips
    assert [(str(slip.action), slip.refusal.rule) for slip in slips] == [
        ("S 422 1628 · Blok 5", "F2")
    ]


def test_the_graph_and_the_title_say_that_it_is_an_exercise(trainee):
    trainee.press("Ctrl+F")
    with pdfplumber.open(io.BytesIO(trainee.top._graph())) as pdf:
        assert pdf.pages[0].extract_text().startswith("EXERCISE · Trains of")
    assert trainee.window.windowTitle().startswith("EXERCISE")
