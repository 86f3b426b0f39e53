"""What the book writes on an S 422 by itself, and what it will not let pass."""

import pytest

from tests.support import row_of_posts

LINE = row_of_posts(4).replace('id = "2"', 'id = "2"\nname = "Aalter"\nkm = "62.560"')
LINE += '[[signal]]\nid = "E40"\npost = "2"\nafter = "1"\n'
CLOSED = "1 close-track track=1-2 @2 Werken; 2 agree @1"


def issued(line, steps):
    return line.do(f"{steps} line=52").entries[0].values


@pytest.mark.parametrize(
    ("typed", "start"),
    [
        ("S422 9", "H43, 1"),
        ("S422-trilingual 9", "H43, 1"),
        ('S422 9 closed_from="DX 43"', "DX 43"),
    ],
)
def test_an_order_onto_a_closed_track_names_its_ends(railway, typed, start):
    steps = f"{CLOSED}; 1 assist 9 @2; 2 agree 9 @1; 1 form {typed} signal=H43 s378=yes"
    values = issued(railway(LINE), steps)
    assert (values["closed_from"], values["closed_to"]) == (start, "E40, Aalter (62.560)")


def test_a_closure_of_the_other_track_is_not_on_the_order(railway):
    steps = f"{CLOSED}; 2 A 9 @1; 1 B 9 @2; 2 form S422 9 signal=K"
    assert "closed_from" not in issued(railway(LINE), steps)


def test_an_order_onto_a_closed_station_track_names_it(railway):
    line = railway(LINE.replace('km = "62.560"', 'tracks = ["I", "II"]'))
    steps = "2 close-track track=II Werken; enter 9 1 2; 2 form S422 9 signal=E40 s378=yes track=II"
    assert issued(line, steps)["closed_to"] == "Spoor - Voie II, Aalter"


FIRST, SECOND = (f"4 form S422 9 signal=X{n} remote_place=Puurs section=none" for n in (1, 2))


@pytest.mark.parametrize(
    "steps",
    [
        f"{FIRST}; {SECOND}; 4 form S378 9 signal=x2 !F2; 4 form S378 9",
        f"{FIRST} s378=yes; restart 4; {SECOND} !F2; {SECOND.replace(' 9 ', ' 8 ')}",
        f"{FIRST}; {SECOND} crossings=52/1/2 !F2; 4 void-form form=1 Fout; {SECOND} s378=yes",
        f"{FIRST}; 4 form S379 9 signal=X1 crossings=52/1/2; {SECOND} !F2",
        f"{FIRST} s378=yes; 4 form S422 9 signal=X3 section=none s378=yes; wait 400; {SECOND}",
    ],
)
def test_with_an_s378_or_s379_there_is_one_order_for_a_remote_signal(railway, steps):
    railway("sample:double").do(steps)


def test_a_signal_of_another_post_gets_its_place_and_the_issuing_station(railway):
    values = issued(railway("sample:double"), "4 form S422 9 signal=C5 section=none")
    assert (values["remote_place"], values["station"]) == ("Blok 5", "Blok 4")


@pytest.mark.parametrize("speed", ["speed=40", "shows_no_speed=yes"])
def test_by_telephone_too_the_crossover_has_its_speed(railway, speed):
    order = "4 form S422-phone 9 change=wrong depot_number=3 read_back=yes"
    railway("sample:double").do(f"4 A 9 @5; 5 B 9 @4; {order} !F6; {order} {speed}")


WRONG = "1 CCV track=2-1 @2; 2 CCVz @1; 1 A 9 @2; 2 B 9 @1"
UNSIGNALLED = "form S422 9 signal=K speed=40 wrong_line=no-signals no_limits=yes"


def test_the_way_back_from_hand_signals_is_at_20(railway):
    line, order = railway(LINE), "2 form S422 9 signal=E40 resume=yes"
    line.do(f"{WRONG}; 1 {UNSIGNALLED} until=2 line=52; 1 C 9 @2; {order} line=52 speed=40 !F6")
    assert issued(line, order)["speed"] == "20"


def signalled(*posts):
    """The line, with wrong-line signals in the sections that begin at these posts."""
    text = LINE
    for post in posts:
        text = text.replace(f'from = "{post}"', f'from = "{post}"\nwrong_line_signals = true')
    return text


@pytest.mark.parametrize(
    ("posts", "changes"),
    [((), (None, None)), ((2,), ("Aalter", "3")), ((1, 2), ("1", "3")), ((3,), ("3", None))],
)
def test_a_partly_signalled_run_says_where_that_changes(railway, posts, changes):
    values = issued(railway(signalled(*posts)), f"{WRONG}; 1 {UNSIGNALLED} until=4")
    assert (values.get("signals_from"), values.get("no_signals_from")) == changes


def test_the_post_where_the_signals_end_says_so_on_its_order(railway):
    steps = f"{WRONG}; 1 C 9 @2; 2 CCV track=3-2 @3; 3 CCVz @2; 2 A 9 @3; 3 B 9 @2"
    values = issued(railway(signalled(1)), f"{steps}; 2 {UNSIGNALLED} until=3")
    assert values["no_signals_from"] == "Aalter"
