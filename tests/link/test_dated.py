"""Post 5 still runs 0.1.0, and post 4 is upgraded."""

import shutil

import pytest

from blokpost.duty.wording import sentence
from tests.support import PROTECT, SCENARIOS
from tests.trials import released


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    if not released.unpack(folder):
        pytest.skip("this clone does not have the released commit")
    return folder


@pytest.fixture
def line(railway, source):
    line = railway("double", sign_on=False)
    for post in "45":
        line.posts[post].close()
        shutil.rmtree(line.folder / post)
    line_file = SCENARIOS / "lines" / "double.toml"
    line.posts["5"] = released.ReleasedPost(source, line_file, "5", line.folder / "5", line.clock)
    line.do("cut 3 4; restart 4; mend 4 5; 4 sign-on Peeters; 5 sign-on Dubois")
    return line


def calls(line):
    return [str(sentence(line.line, message)) for _peer, message in line.posts["4"].calls()]


def test_the_link_carries_all_that_he_knows(line):
    line.do("enter 1 4 5; enter 2 5 4; leave 1 4 5; 4 A 3 @5; 5 E 3 @4; 4 Ez 3 @5; leave 2 5 4")
    line.do("4 CCV track=4-5 @5; 5 CCVz @4; enter 4 4 5; 4 settle @5; 5 settle in=4 track=4-5 @4")
    line.do("leave 4 4 5; 5 CCV end @4; 4 CCVz @5; enter 5 5 4")
    assert not line.posts["4"].by_telephone("5")
    assert (line.posts["4"].state.disputes, line.posts["5"].disputes, calls(line)) == ((), 0, [])


def test_for_the_rest_the_window_says_to_telephone(line):
    line.do("4 close-track track=5-4 @5 Las")
    assert calls(line) == ["I am closing the track. (track 5-4, Las)"]
    line.do(f"4 heard agree nr=9 @5; 4 form E374 9 {PROTECT} protects=out @5")
    line.do("4 form E374 follows=1 read_back=yes; restart 4; mend 4 5")
    assert calls(line) == ["Take note: staff of train 9 are protected (track 4-5)."]
    line.do("4 said @5; 5 A 2 @4; 4 B 2 @5 !H2; 4 X 2 @5; 4 open-track @5; 4 heard agree nr=11 @5")
    line.do("mend 4 5; enter 4 5 4")
    assert line.posts["5"].lines == ["sign-on", "sign-on", "A", "A", "C"]
    assert (line.posts["4"].state.disputes, line.posts["5"].disputes, calls(line)) == ((), 0, [])


def test_his_alarm_holds_both_tracks_here(line):
    line.do("5 SOS3 11 @4; 4 SOSz @5; 4 A 1 @5 !H3; 5 A 2 @4; 4 B 2 @5 !H3; 4 X 2 @5")
    line.do("4 all-clear @5; 4 heard agree nr=9 @5; mend 4 5; enter 1 4 5")


def test_telephone_working_with_him_reconciles(line):
    line.do("cut 4 5; 4 A 1 @5; 5 heard A 1 nr=24 @4; 5 B 1 @4; 4 heard B 1 nr=6 @5; mend 4 5")
    line.do("4 C 1 @5; 5 Cz 1 @4")
    assert (line.posts["4"].state.heard, line.posts["5"].disputes) == ((), 0)


def test_once_he_is_upgraded_he_learns_what_stands(line):
    line.do(f"4 close-track track=5-4 @5 Las; 4 heard agree nr=9 @5; 4 form E374 9 {PROTECT} @5")
    line.do("4 form E374 follows=1 read_back=yes; restart 5; mend 4 5; 4 settle @5; 5 settle @4")
    assert line.held("5") == ["protection 9 4>5", "protection 9 5>4", "works 5>4"]
