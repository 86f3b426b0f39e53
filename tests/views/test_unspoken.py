"""What must still be said by telephone is on disk, and is handed over."""

import pytest

ANSWERED = "4 heard A 1 nr=2 @3; 4 B 1 @3"


def owed(line):
    return [(peer, m.code, m.train) for peer, m in line.posts["4"].unspoken()]


@pytest.fixture(params=["paper", "double"])
def line(request, railway):
    line = railway(f"sample:{request.param}")
    line.do("cut 3 4" * (request.param == "double"))
    return line


def test_an_answer_is_owed_over_a_restart_until_he_has_said_it(line):
    line.do(f"{ANSWERED}; restart 4")
    scene = line.posts["4"].scene()
    assert owed(line) == [("3", "B", "1")]
    assert "Still to be said to Blok 3: “Yes, the section" in str(scene.outside.handover(scene)[0])
    line.do("4 said @3; restart 4")
    assert owed(line) == []


def test_his_next_word_on_that_train_shows_that_it_was_said(line):
    line.do(f"{ANSWERED}; 4 heard A 5 nr=4 @3; 4 X 5 @3; 4 heard C 1 nr=6 @3; 4 A 9 @3")
    assert owed(line) == [("3", "X", "5")]


def test_none_is_dropped_however_many_are_owed(line):
    for train in range(1, 20):
        line.do(f"4 heard A {train} nr={train} @3; 4 X {train} @3")
    assert [int(train) for _peer, _code, train in owed(line)] == [*range(1, 20)]


def test_what_the_link_has_carried_is_not_owed(railway):
    line = railway("double")
    line.do("3 A 1 @4; cut 3 4; 4 B 1 @3")
    assert owed(line) == [("3", "B", "1")]
    line.do("mend 3 4; cut 3 4")
    assert owed(line) == []
