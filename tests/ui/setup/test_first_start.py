"""From the first start to the first train, and an exercise."""

from contextlib import ExitStack

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog

from blokpost.clock import ManualClock
from blokpost.practice.exercises import EXERCISES
from blokpost.practice.trainer import Practice
from blokpost.views import offers
from blokpost.views.reminders import reminders
from tests.ui.driver import Signalman, button, shown, wait
from ui.demo.posts import free_ports
from ui.launcher import Launcher


def click(assistant, *names):
    for name in names:
        QTest.mouseClick(wait(lambda name=name: button(assistant, name)), Qt.MouseButton.LeftButton)


@pytest.fixture
def computer(tmp_path, monkeypatch):
    def start(name):
        monkeypatch.setattr("platformdirs.user_data_path", lambda *a, **k: tmp_path / name)
        launcher = Launcher("en")
        stack.callback(launcher.close)
        launcher.start()
        return launcher

    with ExitStack() as stack:
        yield start


def test_from_the_first_start_to_the_first_train(computer, saved, monkeypatch):
    addresses = [f"127.0.0.1:{port}" for port in free_ports(2)]
    first = computer("first")
    one = first.assistant
    click(one, "Describe the line")
    assert not one.forward.isEnabled()
    QTest.keyClicks(one.editor.name, "Stoomtrein")
    click(one, "Next")
    one.address.setText(addresses[0])
    click(one, "Next", "Save the file…")

    second = computer("second")
    two = second.assistant
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *arguments: (str(saved), ""))
    click(two, "Open a line file")
    assert two.post.currentData() == "2"
    two.address.setText(addresses[1])
    click(two, "Next")

    QTest.keyClicks(one.pairing.their_code, two.pairing.own_code.text())
    digits = one.pairing.their_print.text().split("\n")[1]
    assert digits in shown(two)
    assert not one.pairing.add.isEnabled()
    click(one, "He has read", "Pair", "Test the connection")
    click(two, "Test the connection")
    wait(lambda: all(a.pairing.neighbours.item(0, 2).text() == "✓ connected" for a in (one, two)))
    click(one, "Open the post")
    click(two, "Open the post")

    second.close()
    rear, ahead = Signalman(first.workplace), Signalman(computer("second").workplace)
    rear.enter("sign-on Peeters"), ahead.enter("sign-on Maes"), rear.enter("A 1628")
    ahead.has("A"), ahead.press("F5"), rear.has("A", "B"), rear.press("F2"), ahead.has("C")
    assert [(kind, x.train) for kind, x in ahead.post.scene().movements] == [("occupied", "1628")]


def trainee(practice):
    """What a good trainee would do now, as typed actions."""
    scene, seen = practice.post.scene(), " ".join(map(str, practice.sights()))
    yield from (f"heard {m.code} {m.train} nr={m.number} @5" for m in practice._calls)
    yield from (
        str(a.action) for q in offers.questions(scene) if not q.exchange.mine for a in q.answers
    )
    yield from (str(r.action) for r in reminders(scene) if r.rule == "P1")
    if "in distress" in seen:
        yield "SOS4 1628 @3"
        yield "form E376 1628 by=hand nature=distress place=16,800 regime=normal towards=Blok4"
    if "made a repair" in seen:
        yield "form E377 follows=1 delivery=handed grade=chef movement=large crossings=no-sf05"
    for action in (offer.action for offer in offers.next_steps(scene) if not offer.aside):
        if f"{action.train} {'has passed' if action.verb == 'D' else 'is at your signal'}" in seen:
            yield str(action)


@pytest.mark.parametrize("name", EXERCISES)
def test_an_exercise_can_be_finished_and_is_reviewed(name, monkeypatch):
    clock, launcher = ManualClock(0), Launcher("en")
    monkeypatch.setattr(
        "blokpost.practice.trainer.Practice", lambda exercise: Practice(exercise, real=clock)
    )
    launcher.practise(name)
    try:
        man, practice = Signalman(launcher.workplace), launcher.workplace.desk.station
        man.enter("sign-on Peeters"), man.enter("C 99 @5")
        assert ("EXERCISE" in shown(man.window), practice.transport) == (True, None)
        for _second in range(1000):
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
