"""Rules K1 to K10: what is written, where, and under which number."""

import pytest

from blokpost.duty.reminders import reminders
from blokpost.station import Station
from blokpost.times import SECOND
from blokpost.views import status


def numbers(line, post):
    return [x.number for x in line.lines(post, None)]


def test_k1_both_books_hold_the_exchange_under_each_others_numbers(railway):
    line = railway("double")
    line.do("4 A 1628 @5; wait 1; 5 B 1628 @4; 4 C 1628 @5; 5 F 1628 @4; wait 2; 4 Fz 1628 @5")
    assert line.rows("4")[0::2] == ["B 24|24|A|1628|B|6|08:00", "B 28|10|F|1628|Fz|28|08:03"]
    assert line.rows("5")[0::2] == ["B 6|24|A|1628|B|6|08:00", "B 10|10|F|1628|Fz|28|08:03"]


def test_k1_a_heard_line_needs_the_neighbours_number(railway):
    railway("paper").do("4 heard A 1 @5 !input; 4 heard A 1 nr=101 @5 !input; 4 heard A 1 nr=1 @5")


@pytest.mark.parametrize(
    ("name", "post", "series"),
    [
        ("single", "7", range(1, 100, 2)),
        ("single", "8", range(2, 101, 2)),
        ("siding", "Y", range(1, 101)),
    ],
)
def test_k2_the_series_starts_again(railway, name, post, series):
    line = railway(name)
    line.do(f"{post} note x;" * 120)
    found = numbers(line, post)
    start = series.index(found[0])
    assert found == [series[(start + nth) % len(series)] for nth in range(121)]


@pytest.mark.parametrize(("post", "series"), [("I", range(1, 100, 2)), ("II", range(2, 101, 2))])
def test_k3_each_series_is_a_fresh_order_of_its_numbers(railway, post, series):
    line = railway("sample:cabins")
    line.do(f"{post} note x;" * 70 + f"restart {post};" + f"{post} note x;" * 29)
    first, second = numbers(line, post)[:50], numbers(line, post)[50:]
    assert sorted(first) == sorted(second) == list(series)
    assert len({tuple(first), tuple(second), tuple(series)}) == 3


@pytest.mark.parametrize(
    ("name", "books"),
    [
        ("double", {"3": "AB", "4": "AB", "5": "AB"}),
        ("intermediate", {"7": "A", "T": "C", "8": "B"}),
        ("sample:slot", {"7": "A", "8": "B", "M": "F"}),
        ("sample:cabins", {"X": "AB", "OG": "ABF", "Y": "AB", "I": "D", "II": "E"}),
    ],
)
def test_k4_which_books_a_post_keeps(railway, name, books):
    for post in railway(name).posts.values():
        opened = post.books.opened.values()
        assert "".join(book.type for book in opened) == books[post.id]
        assert [book.number for book in opened] == list(range(1, len(opened) + 1))


def test_k5_a_refusal_takes_no_number_and_an_answer_is_filled_once(railway):
    line = railway("single")
    line.do("7 C 1 @8 !B5; 7 A 1 @8; 8 X 1 @7; 8 B 1 @7 !B3; 7 note x")
    first = numbers(line, "7")[0]
    assert numbers(line, "7") == [first, first + 2, first + 4]
    assert line.lines("7")[0].answer == "X"


def test_k6_nothing_is_sent_off_duty_and_arrivals_wait(railway):
    line = railway("double")
    line.do("5 sign-off; 5 A 2 @4 !K6; 4 A 1 @5; restart 5")
    assert line.lines("5") == []
    line.do("5 sign-on Maes; 5 B 1 @4")
    assert line.rows("5") == ["B 10|24|A|1|B|10|08:00"]


def test_k6_a_handover_takes_consecutive_lines_in_every_book(railway):
    line = railway("double")
    line.do("4 sign-on peeters !K6; 4 sign-on Maes")
    for book in "AB":
        written = [(x.kind, x.signalman) for x in line.lines("4", None) if x.book == book]
        assert written == [("sign-on", "Peeters"), ("sign-off", "Peeters"), ("sign-on", "Maes")]


def test_k7_a_voided_line_stays_and_changes_no_section(railway):
    line = railway("double")
    line.do("4 fault Bel stuk; 4 unseal seal=12; 4 reseal seal=13; 4 unseal !input; 4 A 1 @5")
    line.do("4 void book=2 line=98 chief=Maes Fout !K7; 4 void book=2 line=24 chief=Maes Fout")
    line.do("4 A 2 @5 !B2")
    kinds = [(x.kind, x.struck) for x in line.lines("4", None)][2:]
    assert kinds == [
        ("fault", None),
        ("unseal", None),
        ("reseal", None),
        ("exchange", "void"),
        ("void", None),
    ]


def test_k8_pages_volumes_and_the_chiefs_signature(railway):
    line = railway("siding")

    def unsigned():
        return any(r.rule == "K8" for r in reminders(line.posts["Y"].scene()))

    assert unsigned()
    line.do("Y note x; Y sign-book Maes; Y sign-book Maes !K8;" + "Y note x;" * 2497)
    assert not unsigned()
    line.do("Y note x; Y note x")
    assert unsigned()
    written = line.lines("Y", None)
    places = [(written[nth].volume, written[nth].page) for nth in (24, 25, 2499, 2500)]
    assert places == [(1, 1), (1, 2), (1, 100), (2, 1)]


@pytest.mark.parametrize(("seconds", "reported"), [(60, False), (61, True), (-61, True)])
def test_k9_clocks_that_differ_are_reported(railway, seconds, reported):
    line = railway("single")
    eight = line.posts["8"]
    eight.clock = eight.ledger.clock = type(line.clock)(line.clock.at + seconds * SECOND)
    line.do("8 A 1 @7; 7 B 1 @8")
    assert any(w.rule == "K9" for w in status.warnings(Station(line.posts["7"]))) == reported


def test_k10_a_remark_needs_a_book_that_the_post_keeps(railway):
    line = railway("double")
    line.do("4 note book=F x !input; 4 note book=B x")
    assert line.lines("4", "note")[0].book == "B"
