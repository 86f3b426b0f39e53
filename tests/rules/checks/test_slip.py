"""One order for a whole run on the wrong line, with the posts on its slip (F6)."""

from itertools import pairwise

import pytest

from blokpost.duty.reminders import reminders
from tests.support import row_of_posts

LINE = row_of_posts(5).replace('id = "2"', 'id = "2"\nname = "Blok 2"\nkm = "12.500"')
ORDER = "form S422 9 line=52 signal=K speed=40 wrong_line=no-signals no_limits=yes"


def wrong_line(*posts):
    pairs = pairwise(posts)
    return "; ".join(f"{a} CCV track={b}-{a} @{b}; {b} CCVz @{a}" for a, b in pairs)


@pytest.mark.parametrize(
    ("typed", "posts"),
    [
        ("until=2", None),
        ("until=blok2", None),
        ("until=3", "Blok 2 / 12.500 / "),
        ("until=4", "Blok 2 / 12.500 / ; 3 /  / "),
        ("until=Muizen no_posts=yes", None),
    ],
)
def test_the_slip_is_filled_from_the_line(railway, typed, posts):
    issued = railway(LINE).do(f"1 A 9 @2; 2 B 9 @1; 1 {ORDER} {typed}").entries[0]
    assert issued.values.get("posts") == posts
    assert ("no_posts" in issued.values) == (posts is None)


def test_a_post_out_of_service_is_struck(railway):
    line = railway(LINE)
    line.do("2 HS @1; 2 HS @3; 1 HSz @2; 3 HSz @2; 1 A 9 @3; 3 B 9 @1")
    issued = line.do(f"1 {ORDER} until=4").entries[0]
    assert issued.values["posts"] == "Blok 2 / 12.500 / yes; 3 /  / "
    assert line.do("1 form slip 9 until=4 line=52").entries[0].values["posts"].startswith("Blok 2")


@pytest.mark.parametrize(
    "typed",
    [
        "until=Muizen",
        "until=4 no_posts=yes",
        "until=5 posts=3/1",
        "until=4 posts=3/1/yes",
        "until=1",
        "until=2",
    ],
)
def test_a_slip_that_would_mislead_is_refused(railway, typed):
    railway(LINE).do(f"2 A 9 @3; 3 B 9 @2; 2 {ORDER} {typed} !F6")


def test_the_posts_on_the_slip_need_no_second_order(railway):
    line = railway(LINE)
    line.do(f"{wrong_line(1, 2, 3, 4, 5)}; 1 A 9 @2; 2 B 9 @1; 1 {ORDER} until=4; 1 C 9 @2")
    line.do("2 Cz 9 @1; leave 9 1 2; restart 2; enter 9 2 3; leave 9 2 3; enter 9 3 4")
    line.do("4 A 9 @5; 5 B 9 @4; 4 C 9 @5 !P11; enter 8 2 1; 2 A 7 @3; 3 B 7 @2; 2 C 7 @3 !P11")


def test_by_telephone_the_c_says_how_far_the_order_runs(railway):
    line = railway(LINE)
    line.do(f"{wrong_line(1, 2, 3)}; cut 1 2; 2 heard A 9 nr=4 @1; 2 B 9 @1")
    line.do("2 heard C 9 nr=6 until=1 @1 !F6; 2 heard C 9 nr=6 until=3 @1; enter 9 2 3")


@pytest.mark.parametrize(
    "undone", ["1 E 9 @2; 2 Ez 9 @1", "1 returned 9 @2; 2 agree 9 @1", "leave 9 1 2; wait 400"]
)
def test_the_order_of_an_earlier_run_does_not_count(railway, undone):
    line = railway(LINE)
    line.do(f"{wrong_line(1, 2, 3)}; 1 A 9 @2; 2 B 9 @1; 1 {ORDER} until=3; 1 C 9 @2; 2 Cz 9 @1")
    line.do(f"{undone}; 2 A 9 @3; 3 B 9 @2; 2 C 9 @3 !P11")


def test_a_train_ordered_past_this_post_is_not_sent_on_by_the_normal_line(railway):
    line = railway(LINE)
    line.do(f"{wrong_line(1, 2)}; 1 A 9 @2; 2 B 9 @1; 1 {ORDER} until=4; 1 C 9 @2; enter 8 3 2")
    assert [r.urgent for r in reminders(line.posts["2"].scene()) if r.rule == "P11"] == [
        True,
        False,
    ]
    line.do(
        "2 A 9 @3; 3 B 9 @2; 2 C 9 @3 !P11; 2 form S422 9 line=52 signal=K resume=yes; 2 C 9 @3"
    )
    assert not any(r.rule == "P11" for r in reminders(line.posts["2"].scene()))


def test_a_run_does_not_end_at_a_closed_post_or_promise_signals_that_are_not_there(railway):
    line = railway(LINE)
    line.do(f"2 HS @1; 2 HS @3; 1 HSz @2; 3 HSz @2; {wrong_line(1, 3)}; 1 A 9 @3; 3 B 9 @1")
    line.do(
        f"1 {ORDER} until=2 !F6; 1 form S422 9 line=52 signal=K speed=40 wrong_line=signals !F6"
    )
    line.do("1 form S422-phone 9 line=52 signal=K change=wrong depot_number=1 read_back=yes !F6")
