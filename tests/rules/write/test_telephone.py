"""Rules N1 to N3 and N5, and holds by telephone."""

import pytest

from blokpost.books.comparing import pairs
from blokpost.books.verifying import verify
from blokpost.care import back_up, restore
from blokpost.duty.reminders import reminders
from blokpost.post import Post
from blokpost.station import Station
from blokpost.views import diagram, status
from tests.support import ON_SIGHT, PROTECT, REPORT, RESTART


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
        line.phone("4 A 7 @5; 5 B 7 @4; 4 C 7 @5; 5 Cz 7 @4; 5 D 7 @4; 4 Dz 7 @5")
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
    assert line.shown("5") == ["disputed", "disputed"]
    line.do("5 settle in=1 @4; 5 A 2 @4; 4 A 3 @5 !B2; leave 1 4 5; 4 A 3 @5")


def test_n3_can_be_settled_by_telephone(railway):
    line = railway("paper")
    line.do("4 settle in=9 @5; 4 A 1 @5 !N3; 4 heard settle in=9 nr=12 @5; 4 A 1 @5; 4 D 9 @5")


def unpair(line, post):
    line.posts[post].close()
    line.posts[post] = Post(line.line, post, line.folder / post, clock=line.clock, linked=())


def test_pairing_with_a_train_in_the_section_is_a_dispute(railway):
    line = railway("single")
    unpair(line, "7")
    line.do("7 A 1 @8; 7 heard B 1 nr=6 @8; 7 C 1 @8; wait 1; restart 7; mend 7 8")
    assert line.shown("7") == line.shown("8") == ["disputed"]
    line.do("7 settle out=1 @8; 8 settle in=1 @7; restart 7; leave 1 7 8; enter 2 8 7")


def test_pairing_when_nothing_stands_needs_no_statement(railway):
    line = railway("single")
    unpair(line, "7")
    line.do("7 A 1 @8; 7 heard X 1 nr=6 @8; wait 1; restart 7; enter 2 8 7")
    assert len(line.lines("7")) == 3


def test_what_was_telephoned_while_only_one_post_was_paired_is_not_written_twice(railway):
    line = railway("single")
    unpair(line, "7")
    line.phone("8 A 1 @7; 7 B 1 @8; 8 C 1 @7; 7 Cz 1 @8")
    line.do("wait 1; restart 7; mend 7 8; 7 settle in=1 @8; 8 settle out=1 @7; leave 1 8 7")
    assert [x.announcement for x in line.lines("7")] == ["A", "C", "D"]


def test_an_alarm_from_before_the_pairing_is_not_dropped(railway):
    line = railway("single")
    unpair(line, "7")
    line.do("8 SOS3 @7; wait 1; 7 A 1 @8; 7 heard X 1 nr=6 @8; wait 1; restart 7; mend 7 8")
    assert "runaway 7=8" in line.held("7")


def in_step(line, one, other):
    """No dispute, nothing awaited, and the same lines in both books."""
    line.mend(one, other)
    for post in (line.posts[one], line.posts[other]):
        assert (post.state.disputes, post.state.heard, verify(post.store).fault) == ((), (), None)
    assert line.held(one) == line.held(other)
    return [pair for pair in pairs(line.posts[one].books, line.posts[other].books) if pair.differs]


@pytest.mark.parametrize(
    "steps",
    [
        "4 close-track track=4-5 @5 Las; 5 agree @4; 5 open-track @4; 4 agree @5",
        "4 close-track @5 Las; 5 decline @4; 4 open-track track=5-4 @5; 5 agree @4",
        "4 SOS5 7 track=5-4 @5; 5 SOSz 7 @4; 5 all-clear @4; 4 agree @5",
        "4 A 1 @5; 5 B 1 @4; 4 C 1 @5; 5 Cz 1 @4; 4 returned 1 @5; 5 agree 1 @4",
        "4 A 1 @5; 5 B 1 @4; 4 C 1 @5; 5 Cz 1 @4; 5 SOS4 1 @4; 4 SOSz 1 @5; 4 assist 2 @5",
        "4 SOS3 @5; 4 E of=SOS3 @5; 5 Ez @4",
    ],
)
def test_the_bad_day_by_telephone_ends_without_a_dispute(railway, steps):
    line = railway("double")
    line.do("cut 4 5")
    line.phone(steps)
    assert in_step(line, "4", "5") == []


@pytest.mark.parametrize("named", ["", "of=A", "of=A:24", "of=24"])
def test_an_a_that_never_got_through_is_neither_lost_nor_doubled(railway, named):
    line = railway("double")
    line.do(f"cut 4 5; 4 A 1 @5; 4 E 1 @5; 5 heard E 1 {named} nr=26 @4")
    line.phone("5 Ez 1 @4; 4 A 1 @5; 5 B 1 @4")
    assert in_step(line, "4", "5") == []
    asked = [(x.announcement_number, x.struck) for x in line.lines("5") if x.announcement == "A"]
    assert sorted(asked) == [(24, "E"), (28, None)]
    line.do("4 C 1 @5")


def test_a_b_that_never_got_through_is_no_stray(railway):
    line = railway("double")
    line.do("4 A 1 @5; cut 4 5; 5 B 1 @4")
    line.phone("4 E 1 @5; 5 Ez 1 @4")
    assert (in_step(line, "4", "5"), line.held("4")) == ([], [])


def test_a_mishearing_is_named_once_in_the_book_of_that_section(railway):
    line = railway("double")
    line.do("cut 4 5; 4 A 1628 @5; 5 heard A 1682 nr=24 @4; 5 X 1682 @4; mend 4 5")
    for post in "45":
        [difference] = line.posts[post].state.disputes[0].differences
        assert (difference.hearer, difference.heard) == ("5", "A 1682 nr=24")
    assert [x.book for x in line.lines("4", "stray")] == ["B"]


def test_a_track_that_was_misheard_is_a_dispute(railway):
    line = railway("double")
    line.do("cut 4 5; 4 close-track track=4-5 @5 Las; 5 heard close-track track=5-4 nr=24 @4")
    line.do("mend 4 5; 5 settle @4; 4 settle @5; 4 A 1 @5 !H2; 5 A 2 @4 !H2")


def test_where_a_train_went_from_the_siding_is_compared(railway):
    line = railway("siding")
    line.do("Y Aa 16 @7; 7 Ba @Y; cut 7 Y; Y Da 16 leaves=8 @7; 7 heard Da 16 stays nr=31 @Y")
    line.do("mend 7 Y; 7 A 1 @8 !N3")
    [difference] = line.posts["7"].state.disputes[0].differences
    assert (difference.heard, difference.written) == ("Da 16 stays nr=31", "Da 16 leaves=8 nr=31")


def test_the_copy_of_an_alarm_is_heard_as_information(railway):
    line = railway("siding")
    number = line.do("Y Aa @7; cut 7 Y; 7 SOS5 1 @8").entries[1].message.number
    line.do(f"Y heard SOS5 1 track=none nr={number} @7; mend 7 Y")
    assert (line.posts["Y"].state.disputes, len(line.lines("Y"))) == ((), 2)
    assert "for your information" in str(line.posts["Y"].books.margin(line.lines("Y")[-1]))


def calls(line, post):
    return [str(r.message) for r in status.warnings(Station(line.posts[post])) if r.rule == "H1"]


def test_a_hold_is_telephoned_while_the_link_is_down(railway):
    line = railway("double")
    line.do(f"cut 4 5; 4 form E374 9 {PROTECT} protects=in @5; 4 form E374 follows=1 read_back=yes")
    line.do("restart 4")
    assert calls(line, "4") == [
        "Telephone Blok 5: “Take note: staff of train 9 are protected (track 5-4).”"
    ]
    line.do("5 heard hold protection 9 track=5-4 @4; 4 said @5; 5 A 1 @4 !F10")
    assert (calls(line, "4"), in_step(line, "4", "5")) == ([], [])
    line.do("cut 4 5; 4 form E374 follows=2 driver=Maes read_back=yes")
    line.do(
        "5 heard lifted protection 8 @4 !H1; 5 heard lifted protection 9 @4; 5 A 1 @4; mend 4 5"
    )
    assert calls(line, "4") == []


def test_distress_and_help_with_a_neighbour_on_paper(railway):
    line = railway("paper")
    line.do("4 A 1 @5; 4 heard B 1 nr=2 @5; 4 C 1 @5; 4 heard Cz 1 nr=4 @5")
    line.do(f"4 heard hold distress 1 @5; 4 form E377 1 {RESTART} !H5; 4 assist 2 @5")
    line.do(f"4 heard agree 2 nr=6 @5; 4 form S422-phone 2 {ON_SIGHT} @5; 4 C 2 @5")
    line.do(
        "4 heard restarted 1 @5; 4 heard D 1 nr=8 @5; 4 Dz 1 @5; 4 heard D 2 nr=10 @5; 4 Dz 2 @5"
    )
    assert line.held("4") == []


def test_a_helper_that_is_heard_holds_the_failed_trains_track(railway):
    line = railway("double")
    line.do(f"enter 1 4 5; 5 form E376 1 {REPORT}; cut 4 5; 5 form S422-phone 2 {ON_SIGHT} @4")
    line.phone("5 C 2 @4")
    assert "occupied 2 4>5" in line.held("4")
    assert in_step(line, "4", "5") == []


def test_what_was_settled_by_telephone_after_a_restore_stays_settled(railway):
    line = railway("single")
    backup = back_up(line.folder / "7", line.folder / "backups")
    line.do("enter 1 7 8; cut 7 8")
    line.posts["7"].close()
    restore(backup, line.folder / "7")
    line.do("restart 7; 7 settle out=1 @8; 8 heard settle in=1 nr=3 @7")
    number = line.do("8 settle @7").entries[0].message.number
    line.do(f"7 heard settle out=1 nr={number} @8")
    line.phone("8 D 1 @7; 7 Dz 1 @8")
    in_step(line, "7", "8")
    line.do("enter 2 8 7")


ON_PAPER = """cut 7 8; wait 5; 8 heard A 1 nr=41 @7; 8 B 1 @7; 8 heard C 1 nr=43 @7; 8 Cz 1 @7
    wait 9; 8 D 1 @7; 8 heard Dz 1 nr=45 @7; 8 A 2 @7; 8 heard B 2 nr=47 @7; 8 C 2 @7
    8 heard Cz 2 nr=49 @7; wait 5; restart 7; mend 7 8"""


def test_n5_the_time_on_paper_is_offered_and_copied_in(railway):
    line = railway("single")
    line.do(f"{ON_PAPER}; 7 A 3 @8 !N5; 7 settle @8 !N5; restart 7; mend 7 8")
    assert (line.lines("7"), line.shown("7"), line.posts["8"].state.disputes) == (
        [],
        ["unknown"],
        (),
    )
    line.do("7 copy-in @8; 7 copy-in @8 !N5")
    assert in_step(line, "7", "8") == []
    books = line.posts["7"].books
    assert [books.cells(x)[1:] for x in line.lines("7")][:2] == [
        (41, "A", "1", "B", 4, "08:05"),
        (43, "C", "1", "Cz", 6, "08:05"),
    ]
    assert all("copied in" in str(books.margin(x)) for x in line.lines("7"))
    line.do("7 A 3 @8 !B7; leave 2 8 7; enter 3 7 8")


def test_n5_a_post_with_paper_to_copy_in_vouches_for_none_of_its_sections(railway):
    line = railway("double-siding")

    def shown():
        post = line.posts["5"]
        return [t.state for s in diagram.strips(post.scene(), post.unconfirmed()) for t in s.tracks]

    line.do("""cut 4 5; cut 4 Y; wait 5; Y Aa 1 @4; Y heard Ba 1 nr=4 @4; Y Da 1 leaves=5 @4
        wait 5; restart 4; mend 4 5; mend 4 Y""")
    assert (line.held("5"), shown()) == ([], ["unknown", "unknown"])
    line.do("4 copy-in @Y")
    assert shown() == ["free", "occupied"]


def test_n5_a_record_that_is_wrong_becomes_a_dispute(railway):
    line = railway("single")
    line.do(f"{ON_PAPER}; 7 refuse-copy @8; mend 7 8; 7 A 3 @8 !N3; 7 settle @8; 8 settle @7")
    assert "occupied 2 7=8" in line.held("7")
    assert line.posts["7"].state.disputes == ()


def test_n5_an_alarm_does_not_wait_for_the_copy(railway):
    line = railway("single")
    line.do(f"{ON_PAPER}; 8 SOS3 @7; 7 SOSz @8")


def test_n5_what_the_program_wrote_itself_is_not_offered(railway):
    line = railway("single")
    line.do("cut 7 8")
    line.phone("7 A 1 @8; 8 B 1 @7; 7 C 1 @8")
    line.do("wait 1; restart 7")
    assert (in_step(line, "7", "8"), line.posts["7"].courier.waiting) == ([], [])


@pytest.mark.parametrize(("minutes", "rule"), [(1, ""), (3, " !B3")])
def test_time_in_a_buffer_ages_an_a(railway, minutes, rule):
    line = railway("single")
    line.posts["7"].act("A 1 @8")
    [(_peer, packet)] = line.posts["7"].packets()
    line.do(f"wait {minutes}")
    line.posts["8"].receive("7", packet)
    line.do(f"8 B 1 @7{rule}")


@pytest.mark.parametrize(
    ("told", "written", "off"),
    [
        ("8:00", "08:00", ""),
        ("08.01", "08:01", ""),
        ("8u02", "08:02", "+2"),
        ("7h57", "07:57", "-3"),
    ],
)
def test_k9_the_time_that_is_told_by_telephone(railway, told, written, off):
    line = railway("paper")
    line.do(f"wait 0.9; 4 heard A 1 nr=7 time={told} @5; restart 4; 4 B 1 @5")
    post, [row] = line.posts["4"], line.lines("4")
    assert post.books.cells(row)[-1] == written
    assert ("the clocks differ" in str(post.books.margin(row))) == bool(off)
    said = [str(r.message) for r in reminders(post.scene()) if r.rule == "K9"]
    assert [f"by {off[1:]} min" in words for words in said] == [True] * bool(off)
    line.do("4 heard C 1 nr=9 time=8:01 @5")
    assert not any(r.rule == "K9" for r in reminders(post.scene()))


def test_k9_an_answer_has_a_time_too_and_midnight_is_no_difference(railway):
    line = railway("paper")
    line.do("4 A 1 time=8:00 @5 !input; 4 A 1 @5; 4 heard B 1 nr=6 time=25:00 @5 !input")
    line.do("4 heard B 1 nr=6 time=8:10 @5; 4 C 1 @5")
    assert [skew for _peer, _at, skew in line.posts["4"].state.clocks] == [10]
    line.do("wait 959.5; 4 heard Cz 1 nr=8 time=0:00 @5")
    assert line.posts["4"].state.clocks == ()
