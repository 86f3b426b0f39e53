"""Rules N1 to N3."""

import pytest

from blokpost.post import Post
from blokpost.rules.state.actions import Action
from blokpost.views import diagram


def by_telephone(line, steps):
    """Each step is spoken, and entered at the other end with the right number."""
    for step in steps.split(";"):
        post, code, train, peer = step.replace("@", "").split()
        number = line.do(step).entries[0].message.number
        line.do(f"{peer} heard {code} {train} nr={number} @{post}")


def states(line, post):
    return [t.state for strip in diagram.strips(line.posts[post].scene()) for t in strip.tracks]


def test_n1_a_breach_is_written_flagged_and_earns_no_b(railway):
    line = railway("paper")
    line.do("4 heard Cz 1 nr=2 @5 !N1; 4 heard C 1 nr=3 @5; 4 heard A 2 nr=5 @5; 4 B 2 @5 !B2")
    line.do("4 D 1 @5; 4 heard Dz 1 nr=7 @5; 4 B 2 @5 !N1; 4 X 2 @5")
    assert [x.flag for x in line.lines("4")] == ["B5", "B2", None]


def test_n1_a_late_b_permits_nothing(railway):
    railway("paper").do("4 A 1 @5; wait 3; 4 heard B 1 nr=6 @5; 4 C 1 @5 !B5; 4 A 2 @5 !B2")


def test_n2_what_came_over_the_link_is_not_heard_again(railway):
    railway("double").do("4 A 1 @5; 5 heard A 1 nr=24 @4 !N2")


def test_n2_reconciles_after_the_numbers_have_wrapped(railway):
    line = railway("wrap")
    line.do("cut 4 5")
    for _trip in range(40):
        by_telephone(line, "4 A 7 @5; 5 B 7 @4; 4 C 7 @5; 5 Cz 7 @4; 5 D 7 @4; 4 Dz 7 @5")
        line.do("wait 10")
    line.do("restart 5; mend 4 5")
    for post in line.posts.values():
        assert (post.state.disputes, post.state.heard, len(line.lines(post.id))) == ((), (), 120)
    line.do("enter 8 4 5")


@pytest.mark.parametrize(
    "mistake",
    ["4 A 1 @5; 5 heard A 1 nr=26 @4", "4 A 1 @5; 5 heard A 7 nr=24 @4", "5 heard A 1 nr=24 @4"],
)
def test_n3_a_mishearing_is_a_dispute_until_both_sign_the_same(railway, mistake):
    line = railway("double")
    line.do(f"cut 4 5; {mistake}; mend 4 5")
    differences = [line.posts[post].state.disputes[0].differences for post in "45"]
    assert differences[0] == differences[1] != ()
    line.do("5 A 2 @4 !N3; 4 settle out=1 @5; 5 settle @4; 5 A 2 @4 !N3")
    assert states(line, "5") == ["disputed", "disputed"]
    line.do("5 settle in=1 @4; 5 A 2 @4; 4 A 3 @5 !B2; leave 1 4 5; 4 A 3 @5")


def test_n3_can_be_settled_by_telephone(railway):
    line = railway("paper")
    line.do("4 settle in=9 @5; 4 A 1 @5 !N3; 4 heard settle in=9 nr=12 @5; 4 A 1 @5; 4 D 9 @5")


def test_n3_a_train_in_our_book_is_not_signed_away_by_a_slip(railway):
    line = railway("single")
    line.do("enter 1628 7 8")
    assert "train 1628" in str(line.act("7", Action("settle", peer="8")).refusal.message)
    assert line.act("7", Action("settle", peer="8", details={"in": "1628"})).refusal.rule == "N3"
    assert line.act("7", Action("settle", peer="8", details={"out": "1628"})).ok
    assert line.act("7", Action("settle", peer="8", confirmed=True)).ok


def unpair(line, post):
    line.posts[post].close()
    line.posts[post] = Post(line.line, post, line.folder / post, clock=line.clock, linked=())


def test_pairing_with_a_train_in_the_section_is_a_dispute(railway):
    line = railway("single")
    unpair(line, "7")
    line.do("7 A 1 @8; 7 heard B 1 nr=6 @8; 7 C 1 @8; wait 1; restart 7; mend 7 8")
    assert states(line, "7") == states(line, "8") == ["disputed"]
    line.do("7 settle out=1 @8; 8 settle in=1 @7; restart 7; leave 1 7 8; enter 2 8 7")


def test_pairing_when_nothing_stands_needs_no_statement(railway):
    line = railway("single")
    unpair(line, "7")
    line.do("7 A 1 @8; 7 heard X 1 nr=6 @8; wait 1; restart 7; enter 2 8 7")
    assert len(line.lines("7")) == 3


def test_what_was_telephoned_while_only_one_post_was_paired_is_not_written_twice(railway):
    line = railway("single")
    unpair(line, "7")
    by_telephone(line, "8 A 1 @7; 7 B 1 @8; 8 C 1 @7; 7 Cz 1 @8")
    line.do("wait 1; restart 7; mend 7 8; 7 settle in=1 @8; 8 settle out=1 @7; leave 1 8 7")
    assert [x.announcement for x in line.lines("7")] == ["A", "C", "D"]
