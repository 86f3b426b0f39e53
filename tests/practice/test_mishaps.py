"""The program plays any line, and an exercise goes on after whatever goes wrong in it."""

from contextlib import closing

import pytest

from blokpost import samples
from blokpost.clock import ManualClock
from blokpost.line.reading import parse_line
from blokpost.practice import robots
from blokpost.practice.exercises import load_exercise
from blokpost.practice.happenings import Place
from blokpost.practice.session import Session
from blokpost.rules.actions import parse_action

CROSSING = "line crossing\ntrain 10 7 9 8:01\ntrain 11 9 7 8:09"
REPORT = "form E376 10 by=hand nature=distress place=16,800 regime=normal towards=Puurs"


def begun(tmp_path, text, trainee=""):
    (path := tmp_path / "exercise.txt").write_text(text)
    session = Session(load_exercise(path), real=ManualClock(0))
    if trainee:
        assert do(session, trainee, "sign-on Peeters").ok
    session.run(12)
    return closing(session)


def do(session, post, typed):
    return session.act(post, parse_action(typed, True))


def seen(session, post):
    return " ".join(map(str, session.sights(post)))


def play(session, trainee="", until=None):
    """The trainee works as the program would."""
    for _turn in range(300):
        session.real.advance(2000)
        session.pump()
        if until() if until else session.finished:
            return
        for action in list(robots.wishes(session, trainee)) if trainee else ():
            if session.act(trainee, action).ok:
                break
    raise AssertionError(session.journeys)


def mistakes(session):
    return [line.text["en"] for line in session.progress.log if line.kind == "mistake"]


@pytest.mark.parametrize("name", samples.NAMES)
def test_the_program_brings_trains_through_both_ways(tmp_path, name):
    line = parse_line(samples.text_of(name))
    one, *_, other = (post for post in line.posts if len(line.neighbours(post)) == 1)
    text = f"line {name}\ntrain 10 {one} {other} 8:01\ntrain 11 {other} {one} 8:01"
    with begun(tmp_path, text) as session:
        play(session)
        assert mistakes(session) == []


@pytest.mark.parametrize(
    ("words", "call"),
    [
        ("works 8 9 12", "a broken rail"),
        ("stand 8 9 12", "left engine 50"),
        ("signal 8 9 12", "K9 towards Blok 9 does not clear"),
        ("crossing 8 9 12", "stays open"),
        ("divide 10", "no tail signal"),
        ("runaway 10", "running back towards Blok 7"),
        ("fail 10", "driver of 10 telephones"),
        ("fail-for-good 10", "driver of 10 telephones"),
    ],
)
def test_the_trainee_is_rung_up_and_the_program_can_take_over(tmp_path, words, call):
    with begun(tmp_path, CROSSING, "8") as session:
        session.command(words)
        play(session, "8", lambda: call in seen(session, "8"))
        if words.startswith("fail"):
            assert do(session, "8", REPORT).ok
        session.hand_to_simulator("8")
        play(session)
        assert mistakes(session) == []


def test_a_driver_does_not_leave_on_the_entry_signal(tmp_path):
    with begun(tmp_path, "line cabins\ntrain 10 X Y 8:01", "OG") as session:
        play(session, "OG", lambda: session.scene("OG").in_section("10", "X"))
        for typed in ("A 10 @Y", "Sg 10 signal=A3 @I"):
            assert do(session, "OG", typed).ok
        play(session, until=lambda: session.clock.now() > session.moment(8 * 60 + 9))
        assert (session.journeys[0].place, session.journeys[0].post) == (Place.AT_POST, "OG")
