"""Leading an exercise and joining one, in the real windows, on loopback."""

import threading
from contextlib import closing, contextmanager

import pytest
from PySide6.QtGui import QAction

from blokpost import samples
from blokpost.clock import ManualClock
from blokpost.line.reading import parse_line
from blokpost.practice.exercises import load_exercise
from blokpost.practice.instructor import Instructor
from blokpost.rules.actions import Action
from blokpost.workstation.home import Workstation
from tests.ui.driver import Signalman, shown, wait
from ui.launcher import Launcher
from ui.training.starting import LAST, StartDialog
from ui.widgets.factory import Kit

HOST = "127.0.0.1"


@pytest.fixture
def launcher():
    with closing(Launcher("en")) as launcher:
        yield launcher


@contextmanager
def elsewhere(folder):
    """An instructor as on another computer: a trainee waits for his answers."""
    made, ready, stop = [], threading.Event(), threading.Event()

    def lead():
        with Instructor(folder, load_exercise("normal"), HOST, ManualClock(0)) as instructor:
            made.append(instructor), ready.set()
            while not stop.is_set():
                instructor.socket.poll(10), instructor.serve()

    (thread := threading.Thread(target=lead)).start()
    try:
        assert ready.wait(10)
        yield made[0]
    finally:
        stop.set(), thread.join()


def items(window):
    return {action.text(): action for action in window.findChildren(QAction)}


def test_the_instructor_sets_the_clock_plans_a_mishap_and_goes_on_later(launcher):
    launcher.instruct(host=HOST)
    launcher.dialog.go.click()
    window = launcher.instructor
    session, panel, code = window.session, window.mishaps, window.code.text()
    assert window.windowTitle().startswith("EXERCISE")
    assert window.posts.item(0, 1).text() == "the program"
    window.rate.setCurrentIndex(11)
    assert session.clock.rate == 0
    window.pause.click()
    assert (session.clock.rate, window.pause.text()) == (12, "Pause the clock")
    window.pause.click()
    window.time.setText("09:00"), window.set.click()
    window.time.setText("08:00"), window.set.click()
    assert (window.clock.text(), "cannot go back" in window.error.text()) == ("09:00:00", True)
    panel.what.setCurrentIndex(panel.what.findData("signal"))
    panel.time.setText("09:30"), panel.go.click()
    assert session.progress.mishaps[-1].event.words == "signal 3 4 10"
    assert panel.pending.item(0, 0).text() == "09:30"
    session.command("cut 3 4"), window.pump()
    assert [panel.pending.item(nth, 0).text() for nth in (0, 1)] == ["now", "09:30"]
    window.close(), wait(lambda: not launcher.instructor)

    launcher.instruct(host=HOST)
    assert launcher.dialog.choice.currentData() == LAST
    launcher.dialog.go.click()
    window = launcher.instructor
    assert (window.code.text(), window.clock.text()) == (code, "09:00:00")


def test_an_exercise_on_the_chiefs_line_needs_a_train(launcher):
    line, started = parse_line(samples.text_of("double")), []
    dialog = StartDialog(Kit("en"), line, [], lambda *chosen: started.append(chosen))
    dialog.choice.setCurrentIndex(0), dialog.go.click()
    assert (dialog.error.text(), started) == ("The timetable has no train on that day.", [])
    runs = load_exercise("normal").runs
    dialog = StartDialog(Kit("en"), line, runs, lambda *chosen: started.append(chosen))
    dialog.time.setText("7:45"), dialog.go.click()
    assert (started[0][0].start, started[0][0].runs) == (7 * 60 + 45, runs)


def test_a_trainee_joins_beside_his_real_post_comes_back_and_leaves(launcher, tmp_path):
    (tmp_path / "line.toml").write_text(samples.text_of("double"), encoding="utf-8")
    launcher.open_post(Workstation(str(tmp_path / "line.toml"), "3", str(tmp_path / "real")))
    real = launcher.workplace
    head = real.desk.post.head
    with elsewhere(tmp_path / "exercise") as instructor:
        items(real.window)["Join an exercise…"].trigger()
        dialog = launcher.dialog
        dialog.code.setText("123"), dialog.go.click(), wait(dialog.error.text)
        assert "eight letters and digits" in dialog.error.text()
        dialog.code.setText(instructor.code.lower()), dialog.go.click(), wait(dialog.post.count)
        dialog.post.setCurrentIndex(dialog.post.findData("4")), dialog.go.click()
        man = Signalman(launcher.joined)
        assert man.window.windowTitle().startswith("EXERCISE")
        assert "The clock is stopped." in shown(man.window)
        assert not {"Back up now", "Timetable…"} & set(items(man.window))
        assert man.desk.act(Action("sign-on", text="Peeters", confirmed=True)).ok
        instructor.session.run(12), instructor.session.real.advance(10_000)
        instructor.session.run(0)
        wait(lambda: man.window.header.clock.text() == "08:02:00")

        launcher._close_joined(), launcher.join(host=HOST)
        dialog = launcher.dialog
        dialog.go.click(), wait(dialog.post.count), dialog.go.click()
        post = launcher.joined.desk.post
        assert (post.id, post.state.on_duty) == ("4", "Peeters")
        assert (launcher.workplace, real.desk.post.head) == (real, head)
        real.window.close(), wait(lambda: not launcher.workplace)
        items(launcher.joined.window)["Leave the exercise"].trigger()
        wait(lambda: not launcher.joined)
        assert instructor.seats.tokens == {}
