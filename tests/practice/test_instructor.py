"""What the instructor's computer accepts from trainees. They share one process, on loopback."""

from contextlib import ExitStack, closing

import pytest

from blokpost.clock import FastClock, ManualClock
from blokpost.errors import BlokpostError
from blokpost.practice import trainee as trainee_module
from blokpost.practice.codes import Code
from blokpost.practice.exercises import load_exercise
from blokpost.practice.instructor import SILENT, Instructor
from blokpost.practice.trainee import Caller, Trainee
from blokpost.rules.actions import parse_action
from blokpost.times import MINUTE


class Room:
    def __init__(self, folder, stack):
        self.real, self._stack = ManualClock(0), stack
        self.chief = Instructor(folder, load_exercise("normal"), "127.0.0.1", self.real)
        self.session = stack.enter_context(self.chief).session

    def join(self, post, token, name=""):
        caller = self._stack.enter_context(closing(Caller(self.chief.code, token)))
        trainee = self._stack.enter_context(closing(Trainee(caller, post)))
        assert not name or trainee.act(f"sign-on {name}").ok
        return trainee


@pytest.fixture
def room(tmp_path, monkeypatch):
    with ExitStack() as stack:
        room, receive = Room(tmp_path / "x", stack), Caller.receive
        monkeypatch.setattr(
            Caller,
            "receive",
            lambda self, wait=0: room.chief.serve() or receive(self, min(wait, 1)),
        )
        yield room


def test_a_post_is_kept_for_its_computer_until_that_is_silent(room):
    first = room.join("4", "one", "Peeters")
    with pytest.raises(BlokpostError, match="worked by somebody else"):
        room.join("4", "two")
    assert room.join("4", "one").post.state.on_duty == "Peeters"
    room.real.advance(SILENT)
    room.join("4", "two", "Maes")
    assert "somebody else" in str(first.act("A 1628 @5").refusal.message)


def test_a_wrong_code_gets_no_answer(room, monkeypatch):
    monkeypatch.setattr(trainee_module, "PATIENCE", 200)
    code = Code.read(room.chief.code.lower().replace("-", " "))
    with pytest.raises(BlokpostError, match="does not answer"):
        Caller(str(code._replace(secret=code.secret ^ 1)), "one")


def test_an_action_that_comes_twice_is_done_once(room):
    trainee = room.join("4", "one", "Peeters")
    request, before = trainee._request(parse_action("note Fog")), trainee.post.head.seq
    trainee.caller.call(request), trainee.caller.call(request)
    assert room.session.posts["4"].head.seq == before + 1


def test_two_trainees_work_by_telephone_when_their_link_drops(room):
    three, four = room.join("3", "one", "Peeters"), room.join("4", "two", "Maes")
    room.session.command("cut 3 4")
    number = three.act("A 1628 @4").entries[0].message.number
    assert not four.act("B 1628 @3").ok
    assert four.act(f"heard A 1628 nr={number} @3").ok and four.act("B 1628 @3").ok
    assert [said.code for _peer, said in four.post.unspoken()] == ["B"]


def test_an_answer_is_timed_in_real_seconds_without_the_pause(room):
    three, four = room.join("3", "one", "Peeters"), room.join("4", "two", "Maes")
    room.session.run(12)
    three.act("A 1628 @4")
    for rate, seconds in ((12, 10), (0, 600), (2, 5)):
        room.session.run(rate), room.real.advance(1000 * seconds)
    four.act("B 1628 @3")
    first, *_others, answer = room.session.progress.log
    assert (first.signalman, first.text["en"]) == ("Peeters", "Sign on")
    assert (answer.seconds, answer.at - room.session.moment(8 * 60)) == (15, 130_000)


def test_the_books_are_an_exercises_and_know_no_address(room):
    post = room.join("4", "one").post
    assert post.exercise and all(p.exercise for p in room.session.posts.values())
    assert {(p.address, p.key) for p in post.line.members.values()} == {("", "")}


def test_the_clock_is_set_forward_and_never_back(room):
    room.session.set_clock(9 * 60)
    with pytest.raises(BlokpostError, match="cannot go back"):
        room.session.set_clock(8 * 60 + 30)
    assert room.session.clock.now() == room.session.moment(9 * 60)


def test_a_fast_clock_runs_at_its_rate():
    clock = FastClock(real := ManualClock(0), 0)
    clock.run(12), real.advance(MINUTE), clock.run(0), real.advance(MINUTE)
    assert clock.now() == 12 * MINUTE


def test_an_action_does_not_wait_for_an_instructor_who_has_fallen_silent(room, monkeypatch):
    trainee = room.join("4", "one", "Peeters")
    room.session.run(12), trainee.act("note Fog")
    assert trainee.post.clock.rate == 12
    trainee.caller.real, room.chief.serve = (real := ManualClock(0, 2**60)), lambda: None
    for _poll in range(6):
        real.advance(200), trainee.pump()
    monkeypatch.setattr(Caller, "call", lambda *arguments: pytest.fail("it waited"))
    assert "does not answer" in str(trainee.act("A 1628 @5").refusal.message)
    assert trainee.post.clock.rate == 0
