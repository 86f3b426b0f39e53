"""Rule N3: a statement keeps every hold that it does not expressly strike."""

import pytest

from blokpost.books.verifying import verify
from blokpost.care import back_up, restore
from blokpost.duty.wording import sentence
from blokpost.rules.actions import Action
from blokpost.rules.checks import statements
from blokpost.views.passage import whereabouts
from tests.support import ON_SIGHT, PROTECT, REPORT

BOTH = "4 settle @5; 5 settle @4"
PROTECTED = f"4 form E374 9 {PROTECT} protects=out @5; 4 form E374 follows=1 read_back=yes"
HOLDS = {
    "train": "enter 1 4 5",
    "accepted": "4 A 1 @5; 5 B 1 @4",
    "shunt": "4 Am @5; 5 Bm @4",
    "works": "5 close-track track=4-5 @4 Las",
    "SOS3": "4 SOS3 8 @5; 5 SOSz @4",
    "SOS1": "4 SOS1 8 @5; 5 SOSz @4",
    "protection": PROTECTED,
    "distress": f"4 Am 1 @5; 5 Bm @4; 5 form E376 1 {REPORT} @4; 4 Dm @5; 5 Dmz @4",
    "order": "4 A 1 @5; 5 B 1 @4; 4 form S422 1 signal=B; 4 E 1 @5; 5 Ez 1 @4",
}


@pytest.mark.parametrize("word", HOLDS)
def test_a_hold_stays_until_both_strike_it(railway, word):
    line = railway("double")
    line.do(HOLDS[word])
    before = line.held("4"), line.held("5")
    line.do(BOTH)
    assert (line.held("4"), line.held("5")) == before != ([], [])
    line.do(f"4 settle strike={word} @5; 5 settle @4; 5 A 2 @4 !N3; 5 settle strike={word} @4")
    assert line.held("4") == line.held("5") == []
    assert [verify(post.store).fault for post in line.posts.values()] == [None] * 3


def test_it_lists_each_with_its_track_and_the_book_says_what_was_struck(railway):
    line = railway("double")
    line.do(f"enter 1 4 5; 5 form E376 1 {REPORT}; 5 form S422-phone 2 {ON_SIGHT} @4; 5 C 2 @4")
    said = str(sentence(line.line, line.do("4 settle strike=2 @5").entries[0].message))
    assert said == (
        "This stands, and nothing else: train 1 from Blok 4 is in the section (track 4-5); "
        "train 1 is in distress (track 4-5). Struck: train 2 from Blok 5 is in the section "
        "(track 4-5)."
    )
    assert "strikes C 2 4-5 (5)" in str(line.posts["5"].books.margin(line.lines("5", None)[-1]))


def test_striking_takes_a_confirmation_and_a_name_for_one_thing(railway):
    line = railway("single")
    line.do("enter 1628 7 8; 7 close-track @8 Las; 8 close-track @7 Boom")
    assert line.act("7", Action("settle", "", "8", {"strike": "1628"})).refusal.rule == "N3"
    line.do("7 settle strike=1682 @8 !N3; 7 settle strike=works @8 !N3")
    for claim in statements.standing(line.posts["7"].scene(), "8"):
        message = line.do(f"7 settle strike={statements.token(claim)} @8").entries[0].message
        assert [c.key for c in message.claims if c.struck] == [claim.key]


def test_a_kept_b_permits_nothing_but_may_be_asked_again(railway):
    line = railway("double")
    line.do(f"{HOLDS['accepted']}; {BOTH}; 4 C 1 @5 !B5; 4 A 2 @5 !B2; enter 1 4 5; leave 1 4 5")
    assert line.held("4") == line.held("5") == []
    assert not any(x.flag for x in line.lines("5"))


def test_the_collar_of_an_f_stays(railway):
    line = railway("double")
    line.do(f"enter 1 4 5; 5 F 1 @4; 4 Fz 1 @5; {BOTH}; 4 collar off @5 !P2; leave 1 4 5; 4 A 2 @5")


def test_signing_twice_writes_once(railway):
    line = railway("double")
    line.do("4 settle out=1 @5; 4 settle out=1 @5; 5 settle in=1 @4; 5 settle in=1 @4; 4 settle @5")
    assert [len(line.lines(post, "statement")) for post in "45"] == [2, 2]
    line.do("5 A 2 @4")


def put_back(line, post, backup):
    line.posts[post].close()
    restore(backup, line.folder / post)


@pytest.mark.parametrize("lost", "45")
def test_a_restore_loses_no_hold(railway, lost):
    line = railway("double")
    backup = back_up(line.folder / lost, line.folder / "backups")
    line.do(f"{PROTECTED}; 4 close-track track=5-4 @5 Las; 5 agree @4")
    put_back(line, lost, backup)
    line.do(f"restart {lost}; mend 4 5; mend 3 4; {BOTH}")
    line.do("3 settle @4; 4 settle @3" if lost == "4" else "")
    assert line.held("4") == line.held("5") == ["protection 9 4>5", "works 5>4"]
    line.do("4 open-track track=5-4 @5; 5 agree @4")
    lifting = "4 open-track @5; 5 agree @4", "4 form E374 follows=2 driver=Maes read_back=yes"
    line.do(lifting[lost == "5"])
    assert line.held("4") == line.held("5") == []


def test_a_restore_loses_no_order_that_had_its_b(railway):
    line = railway("double")
    backup = back_up(line.folder / "4", line.folder / "backups")
    line.do("4 A 1 @5; 5 B 1 @4; 4 form S422 1 signal=B")
    put_back(line, "4", backup)
    line.do(f"restart 4; mend 4 5; {BOTH}; 4 E 1 @5; 5 Ez 1 @4; 4 A 2 @5 !F2")
    line.do("4 settle strike=order @5; 5 settle strike=order @4; 4 A 2 @5")


def test_nor_a_protection_when_it_is_settled_by_telephone(railway):
    line = railway("single")
    backup = back_up(line.folder / "7", line.folder / "backups")
    line.do(f"7 form E374 2 {PROTECT} @8; 7 form E374 follows=1 read_back=yes; cut 7 8")
    put_back(line, "7", backup)
    line.do("restart 7")
    line.phone("8 settle @7; 7 settle @8; 7 A 1 @8")
    line.do("7 heard hold protection 2 @8; 8 B 1 @7 !F10; 8 X 1 @7; mend 7 8; 8 A 2 @7 !F10")
    assert line.held("7") == line.held("8") == ["protection 2 7=8"]


def test_the_neighbours_holds_are_to_be_told_again_after_a_statement_by_telephone(railway):
    line = railway("double")
    line.do(f"{PROTECTED}; cut 4 5")
    line.phone(BOTH)
    assert [(peer, m.claims[0].code) for peer, m in line.posts["4"].calls()] == [
        ("5", "protection")
    ]


def test_a_ba_that_a_statement_kept_ends_with_the_da_of_any_train(railway):
    line = railway("siding")
    line.do("Y Aa 1 @7; 7 Ba 1 @Y; Y settle @7; 7 settle @Y; Y Da 3 stays @7; 7 Daz @Y; 7 A 1 @8")


def test_a_helper_that_was_lost_with_the_books_still_takes_its_train_out(railway):
    line = railway("double")
    line.do(f"enter 1 4 5; 5 form E376 1 {REPORT}")
    backup = back_up(line.folder / "5", line.folder / "backups")
    line.do(f"5 form S422-phone 2 {ON_SIGHT} @4; 5 C 2 @4; 4 Cz 2 @5")
    put_back(line, "5", backup)
    line.do(f"restart 5; mend 4 5; {BOTH}; 5 returned 2 @4; 4 agree @5; leave 1 4 5; 4 A 3 @5")


def test_a_train_to_be_examined_does_not_go_on_before_the_statement(railway):
    line = railway("double")
    backup = back_up(line.folder / "4", line.folder / "backups")
    line.do("enter 1 3 4; 3 SOS1 1 @4; 4 SOSz @3")
    put_back(line, "4", backup)
    line.do(f"restart 4; mend 3 4; mend 4 5; {BOTH}; 4 A 1 @5 !H8; 4 A 2 @5")


def test_a_restore_forgets_the_neighbours_lifted_protection(railway):
    line = railway("double")
    line.do(PROTECTED)
    backup = back_up(line.folder / "5", line.folder / "backups")
    line.do("4 form E374 follows=2 driver=Maes read_back=yes")
    put_back(line, "5", backup)
    line.do(f"restart 5; mend 4 5; {BOTH}; enter 1 4 5")


def test_it_cannot_reopen_a_post_over_a_train(railway):
    line = railway("double")
    line.do("4 HS @3; 3 HSz @4; 4 HS @5; 5 HSz @4; enter 1 3 5; 3 settle strike=closed @4 !P10")
    line.do("3 settle @4; 4 settle @3; 3 A 2 @4 !P10; leave 1 3 5; enter 2 3 5; leave 2 3 5")
    line.do("3 settle strike=closed @4; 4 settle strike=closed @3; 5 A 3 @3 !P10")


def test_two_closed_posts_keep_their_way_back(railway):
    line = railway("four")
    a, b, c, d = line.posts
    line.do(f"{b} HS @{a}; {a} HSz @{b}; {b} HS @{c}; {c} HSz @{b}")
    line.do(f"{c} HS @{a}; {a} HSz @{c}; {c} HS @{d}; {d} HSz @{c}; {b} settle closed={c} @{c} !N3")
    for one, other in ((b, c), (c, d), (a, c), (a, b)):
        line.do(f"{one} settle @{other}; {other} settle @{one}")
    line.do(f"enter 1 {a} {d}; leave 1 {a} {d}; enter 2 {d} {a}; leave 2 {d} {a}")
    for post, peer in ((c, a), (c, d), (b, a), (b, c)):
        line.do(f"{post} RS @{peer}; {peer} RSz @{post}")
    line.do(f"enter 3 {b} {c}")


def test_a_second_answer_to_a_cancelled_line_does_not_jam_the_link(railway):
    line = railway("double")
    line.do("4 A 1 @5")
    backup = back_up(line.folder / "5", line.folder / "backups")
    line.do("cut 4 5; 5 B 1 @4")
    line.phone("4 E 1 @5; 5 Ez 1 @4")
    line.do("mend 4 5")
    put_back(line, "5", backup)
    line.do("restart 5; mend 4 5; 5 X 1 @4; 5 SOS2 @4")
    assert line.posts["4"].ledger.disk_problem is None
    assert any(hold.startswith("runaway") for hold in line.held("4"))


def test_what_was_to_be_telephoned_after_a_restore_is_not_asked_again_later(railway):
    line = railway("double")
    line.do("enter 1 4 5; leave 1 4 5; " * 7)
    backup = back_up(line.folder / "4", line.folder / "backups")
    line.do("enter 2 4 5; leave 2 4 5; cut 4 5")
    put_back(line, "4", backup)
    line.do(f"""restart 4; 4 form E376 55 {REPORT} @5; 4 void-form form=1 Fout; mend 4 5; {BOTH}
        4 form E376 55 {REPORT} @5; cut 4 5""")
    assert line.posts["4"].calls() == []


@pytest.mark.parametrize("steps", ["enter 1 3 4; {}", "3 A 1 @4; 4 B 1 @3; {}; enter 1 3 4"])
def test_a_train_that_a_statement_keeps_has_not_passed(railway, steps):
    line = railway("double")
    line.do(steps.format("3 settle @4; 4 settle @3"))
    assert "in the section from Blok 3" in str(whereabouts(line.posts["4"].scene(), "1"))
    line.do("leave 1 3 4")
    assert line.posts["4"].scene().here("1")


def test_one_that_had_passed_still_has(railway):
    line = railway("double")
    line.do("enter 1 3 4; enter 1 4 5; leave 1 4 5; 3 settle @4; 4 settle @3")
    assert "has passed" in str(whereabouts(line.posts["4"].scene(), "1"))


def test_two_disputes_keep_their_places(railway):
    line = railway("double")
    line.do("3 settle out=1 @4; 5 settle out=2 @4")
    before = [hold.peer for hold in line.posts["4"].scene().holds]
    line.do("3 settle out=7 @4")
    assert [hold.peer for hold in line.posts["4"].scene().holds] == before == ["3", "5"]
