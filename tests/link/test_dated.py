"""Post 5 still runs a released Blokpost, and the others are upgraded."""

import shutil
from itertools import pairwise

import pytest

from blokpost.duty.wording import sentence
from tests.support import PROTECT, REPORT, RESTART, SCENARIOS
from tests.trials import released


def beside_a_release(railway, release, name="double", old="5"):
    line = railway(name, sign_on=False)
    for post in line.posts:
        line.posts[post].close()
        shutil.rmtree(line.folder / post)
    line_file, others = SCENARIOS / "lines" / f"{name}.toml", [p for p in line.posts if p != old]
    line.posts[old] = released.ReleasedPost(release, line_file, old, line.folder / old, line.clock)
    for post in others:
        line._start(post)
    for post, peer in pairwise(line.posts):
        line.mend(post, peer)
    line.do(";".join(f"{post} sign-on Peeters" for post in line.posts))
    return line


def calls(line, post="4"):
    return [str(sentence(line.line, message)) for _peer, message in line.posts[post].calls()]


@pytest.fixture
def line(railway):
    return beside_a_release(railway, "0.1.0")


@pytest.mark.parametrize("release", released.RELEASES)
def test_the_link_carries_all_that_he_knows(railway, release):
    line = beside_a_release(railway, release)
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


@pytest.mark.parametrize("release", released.RELEASES)
def test_telephone_working_with_him_reconciles(railway, release):
    line = beside_a_release(railway, release)
    line.do("cut 4 5; 4 A 1 @5; 5 heard A 1 nr=24 @4; 5 B 1 @4; 4 heard B 1 nr=6 @5; mend 4 5")
    line.do("4 C 1 @5; 5 Cz 1 @4")
    assert (line.posts["4"].state.heard, line.posts["5"].disputes) == ((), 0)


def test_once_he_is_upgraded_he_learns_what_stands(line):
    line.do(f"4 close-track track=5-4 @5 Las; 4 heard agree nr=9 @5; 4 form E374 9 {PROTECT} @5")
    line.do("4 form E374 follows=1 read_back=yes; restart 5; mend 4 5; 4 settle @5; 5 settle @4")
    assert line.held("5") == ["protection 9 4>5", "protection 9 5>4", "works 5>4"]


# With 0.2.0


@pytest.fixture
def recent(railway):
    return beside_a_release(railway, "0.2.0")


def is_quiet(line):
    return not (line.posts["4"].state.disputes or line.posts["5"].disputes or calls(line))


def all_kinds(line):
    """A failed train that needs the next track, its rear part, wagons, and a person in charge."""
    line.do(f"enter 1 4 5; 4 form E376 1 {REPORT} if_clear=B assisted_back=C")
    line.do("4 wagons W track=5-4 @5; 4 close-track track=5-4 @5 Las; 5 agree @4")
    line.do("4 hand-over track=5-4 @5 Maes")


def test_a_part_is_a_train_without_a_c_to_him(recent):
    recent.do("enter 1 4 5; 4 divide 1; leave 1 4 5")
    assert recent.held("5") == ["emerged 1/2 4>5"]
    recent.do("leave 1/2 4 5; enter 2 4 5")
    assert is_quiet(recent)


@pytest.mark.parametrize(
    "ending",
    [
        "leave W 5 4; 4 gone W",
        "leave W 4 5",
        "4 not-there W",
        "4 returned W @5; 5 agree W @4; 4 gone W",
    ],
)
def test_wagons_hold_his_track_until_a_report_ends_them(recent, ending):
    recent.do("4 wagons W track=5-4 @5; 5 A 2 @4 !H7; enter 1 4 5; leave 1 4 5")
    recent.do(f"{ending}; 4 A 3 @5; 5 X 3 @4")
    assert (recent.held("4"), recent.held("5"), is_quiet(recent)) == ([], [], True)


def test_a_part_that_is_joined_leaves_with_its_train(recent):
    recent.do("enter 1 4 5; 4 divide 1; 4 join 1/2 with=1; leave 1 4 5; enter 2 4 5")
    assert is_quiet(recent)


def test_a_fouled_track_is_obstructed_to_him_until_the_train_is_out(recent):
    recent.do(f"enter 1 4 5; 4 form E376 1 {REPORT} if_clear=A; 4 form E377 follows=1 {RESTART}")
    recent.do("5 A 2 @4 !H2; leave 1 4 5; enter 2 5 4")
    assert is_quiet(recent)


def test_he_cannot_open_a_fouled_track(recent):
    recent.do(f"enter 1 4 5; 4 form E376 1 {REPORT} if_clear=A; 5 open-track @4")
    recent.act("4", "agree @5")
    assert "obstruction 1 5>4" in recent.held("5")
    assert not recent.posts["4"].state.disputes


def test_what_we_heard_of_his_hold_is_no_paper_working_to_him(recent):
    recent.do(f"5 form E374 9 {PROTECT} @4; 5 form E374 follows=1 read_back=yes; cut 4 5")
    recent.do("5 form E374 follows=2 driver=Maes read_back=yes; 4 heard lifted protection 9 @5")
    recent.do("mend 4 5; enter 1 5 4")
    assert is_quiet(recent)


def test_a_person_in_charge_is_telephoned(recent):
    recent.do("4 close-track track=5-4 @5 Las; 5 agree @4; 4 hand-over @5 Maes")
    recent.do("restart 4; mend 4 5; enter 1 4 5")
    assert calls(recent) == ["Take note: Maes is in charge of the closed track (track 5-4)."]
    recent.do("4 said @5; 5 open-track @4; 4 agree @5 !H9; 4 decline @5; 5 A 2 @4 !H2")
    assert is_quiet(recent)
    recent.do("4 hand-back Maes")
    assert len(calls(recent)) == 1
    recent.do("4 said @5; 5 open-track @4; 4 agree @5; enter 2 5 4")
    assert is_quiet(recent)


@pytest.mark.parametrize("order", ["45", "54"])
def test_a_statement_keeps_all_that_stands(recent, order):
    all_kinds(recent)
    before = recent.held("4"), recent.held("5")
    recent.do(f"4 said @5; {order[0]} settle @{order[1]}; {order[1]} settle @{order[0]}")
    assert (recent.held("4"), recent.held("5")) == before
    # His book cannot show that he still knows who is in charge.
    assert len(calls(recent)) == 1
    recent.do("4 said @5")
    assert is_quiet(recent)


@pytest.mark.parametrize("order", ["45", "54"])
def test_a_statement_strikes_a_train_and_wagons(recent, order):
    recent.do("enter 1 4 5; 4 wagons W track=5-4 @5")
    words = {"4": "4 settle strike=1,W at=4 @5", "5": "5 settle strike=1,W @4"}
    recent.do(";".join(words[post] for post in order))
    recent.do("4 gone W")
    assert (recent.held("4"), recent.held("5"), recent.at("4")) == ([], [], ["1"])
    assert is_quiet(recent)


def test_he_cannot_strike_a_closure_from_under_the_person_in_charge(recent):
    recent.do("4 close-track track=5-4 @5 Las; 5 agree @4; 4 hand-over @5 Maes; 4 said @5")
    recent.do("5 settle strike=works @4")
    recent.act("4", "settle strike=works @5")
    assert recent.act("5", "A 2 @4").refusal


def test_more_than_he_can_sign_is_not_cut_in_silence(recent):
    recent.do(";".join(f"4 wagons W{nth} track=5-4 @5" for nth in range(62)))
    assert len(recent.held("5")) == 62
    recent.do("4 settle @5 !N3; 4 not-there W0; 4 not-there W1; 4 settle @5; 5 settle @4")
    assert (len(recent.held("4")), len(recent.held("5")), is_quiet(recent)) == (60, 60, True)


def test_his_statement_of_a_longer_book_loses_nothing(recent):
    recent.do(";".join(f"4 wagons W{nth} track=5-4 @5" for nth in range(62)))
    recent.act("5", "settle @4")
    recent.do("4 not-there W0; 4 not-there W1; 4 settle @5; 5 settle @4")
    assert (len(recent.held("4")), len(recent.held("5")), is_quiet(recent)) == (60, 60, True)


@pytest.mark.parametrize("old", "2345")
def test_a_post_closes_beside_one_that_is_closed(railway, old):
    line = beside_a_release(railway, "0.2.0", "four", old)
    line.do("3 HS @2; 2 HSz @3; 3 HS @4; 4 HSz @3; 4 HS @2; 2 HSz @4; 4 HS @5; 5 HSz @4")
    line.do("enter 1 2 5; leave 1 2 5; 4 RS @2; 2 RSz @4; 4 RS @5; 5 RSz @4")
    line.do("3 RS @2; 2 RSz @3; 3 RS @4; 4 RSz @3; enter 2 4 3; leave 2 4 3")
    assert [line.held(post) for post in line.posts] == [[]] * 4
    assert not any(calls(line, post) for post in line.posts if post != old)


@pytest.mark.parametrize("said", ["", "4 said @5"])
def test_upgraded_in_mid_work_he_learns_what_everything_is(recent, said):
    all_kinds(recent)
    recent.do(f"{said}; restart 5; mend 4 5")
    assert recent.held("5") == recent.held("4")
    assert calls(recent) == []
    recent.do("4 hand-back Maes; 5 open-track @4; 4 agree @5; 4 not-there W")
    recent.do(f"4 join 1/2 with=1; 4 form E377 follows=1 {RESTART}; leave 1 4 5")
    assert (recent.held("4"), recent.held("5")) == ([], [])
