"""Rules P1 to P13 and N4. A step that ends in !RULE is refused by that rule."""

import pytest

from blokpost.duty.reminders import reminders
from blokpost.rules.announcements import TABLE
from blokpost.rules.checks import sidings
from blokpost.views import diagram

CLOSED = "4 HS @3; 3 HSz @4; 4 HS @5; 5 HSz @4"
WRONG_LINE = "4 CCV track=4-5 @5; 5 CCVz @4"
CASES = {
    "P1": ("double", "5 F 1 @4 !P1; 5 standing 1 !P1; enter 1 4 5; 5 F 1 @4; 4 Fz 1 @5"),
    "P2 by hand": ("double", "4 collar @5; 4 A 1 @5 !P2; 4 A 2 @3; 4 collar off @5; 4 A 1 @5"),
    "P2 after F": (
        "double",
        """enter 1 4 5; 5 F 1 @4; 4 Fz 1 @5; 4 collar off @5 !P2; 4 A 2 @5 !P2
        leave 1 4 5; 4 A 2 @5""",
    ),
    "P3": (
        "sample:distant",
        """enter 1 1 2; 2 S 1 @1 !P3; 2 A 1 @3; 3 B 1 @2; 2 S 1 signal=Z9 @1 !P3
        2 S 1 @1; 1 Sz 1 @2""",
    ),
    "P4 single track": (
        "siding",
        """enter 1 7 8; Y Da @7 !P4; Y Aa 1 @7; 7 Ba 1 @Y; Y Aa 1 @8; 8 Ba 1 @Y; 8 D 1 @7 !P4
        Y Da 1 @8; 8 Daz 1 @Y; 8 D 1 @7; 7 Dz 1 @8 !P4; Y Da 1 @7; 7 Daz 1 @Y; 7 Dz 1 @8""",
    ),
    "P4 locks A and B": ("siding", "Y Aa @7; 7 Ba @Y; 7 A 1 @8 !P4; 8 A 2 @7; 7 B 2 @8 !P4"),
    "P4 one Ba at a time": (
        "siding",
        """Y Aa @7; 7 Ba @Y; Y Aa @7 !P4; Y Da @7; 7 Daz @Y
        cut 7 Y; Y Aa @7; 7 E @Y; mend 7 Y; Y Ez @7; 7 Ba @Y !P4; 7 A 1 @8 !P4""",
    ),
    "P4 unused B": ("siding", "7 A 1 @8; 8 B 1 @7; Y Aa 1 @7; 7 Ba 1 @Y !P4; 7 X 1 @Y"),
    "P4 another train": ("siding", "enter 1 7 8; Y Aa 2 @7; 7 Ba 2 @Y !P4"),
    "P5": (
        "sample:bridge",
        "W Aa 1 @1 !P5; enter 1 1 2; W Aa @1; 1 Ba @W !P5; leave 1 1 2; 1 Ba @W; 1 A 2 @2 !P4",
    ),
    "P6": (
        "sample:slot",
        "8 Sl 1 @M !P6; 8 A 1 @7; 7 B 1 @8; 8 Sl 1 @M; M X 1 @8; 8 Sl 1 @M; M Slz 1 @8; 8 C 1 @7",
    ),
    "P7": (
        "sample:cabins",
        """OG Sg 1 @I !P7; enter 1 X OG; I Sa 1 @OG !P7; OG Sg 1 @I; I Sgz 1 @OG; OG D 1 @X !P7
        I Sa 1 @OG; OG D 1 @X !P7; OG Saz 1 @I; OG D 1 @X""",
    ),
    "P7 one train a signal": (
        "sample:cabins",
        """OG A 1 @Y; Y B 1 @OG; OG Sg 1 @II; II Sgz 1 @OG; OG C 1 @Y; leave 1 OG Y
        OG A 2 @Y !P7; II Sa 1 @OG; OG Saz 1 @II; OG A 2 @Y; Y B 2 @OG; OG Sg 2 @II""",
    ),
    "P8 withdrawn with the B": (
        "sample:slot",
        """8 A 1 @7; 7 B 1 @8; 8 C 1 @7 !P8; 8 Sl 1 @M; M Slz 1 @8; 8 E 1 @7; 7 Ez 1 @8
        8 A 1 @7; 7 B 1 @8; 8 C 1 @7 !P8""",
    ),
    "P8 or an S 422": ("sample:slot", "8 A 1 @7; 7 B 1 @8; 8 form S422 1; 8 C 1 @7"),
    "P9": (
        "single",
        """7 Dm @8 !P9; 7 Am @8; 8 Bm @7; 7 A 1 @8 !B2; 8 A 1 @7 !B7; 8 Dm @7 !P9
        7 Dm @8; 8 Dmz @7; 8 A 1 @7""",
    ),
    "P9 needs a free track": ("double", "enter 1 4 5; 4 Am @5 !B2; 4 Am @3; 3 Xm @4; 4 A 2 @3"),
    "P10 who and when": (
        "double",
        "3 HS @4 !P10; enter 1 3 4; 4 HS @5 !P10; leave 1 3 4; 4 HS @5 !T2; 4 gone 1; 4 HS @5",
    ),
    "P10 joined": (
        "double",
        f"""{CLOSED}; 3 A 1 @4 !P10; 4 A 1 @5 !P10; cut 3 4; cut 4 5; enter 1 3 5
        mend 3 4; mend 4 5
        4 RS @3; 3 RSz @4 !P10; leave 1 3 5; 3 RSz @4; 5 A 2 @3 !P10; 4 A 2 @3 !P10
        4 RS @5; 5 RSz @4; enter 2 4 3""",
    ),
    "P10 both must answer": ("double", "4 HS @3; 3 HSz @4; 3 A 1 @5 !P10"),
    "P11 as single track": (
        "double",
        f"""4 CCV @5 !P11; 4 CCV end @5 !P11; {WRONG_LINE}; enter 1 4 5; 5 A 2 @4 !B7
        4 CCV end @5 !P11
        leave 1 4 5; 4 CCV end @5; 5 CCVz @4; enter 2 5 4; enter 3 4 5""",
    ),
    "P11 needs a free double track": (
        "double",
        "enter 1 4 5; 4 CCV track=4-5 @5 !P11; 4 CCV track=5-4 @5",
    ),
    "P11 order for the wrong line": (
        "sample:double",
        f"""{WRONG_LINE}; 5 A 2 @4; 4 B 2 @5; 5 C 2 @4 !P11
        5 form S422 2 wrong_line=no-signals until=Blok4 speed=40 no_limits=yes; 5 C 2 @4""",
    ),
    "P12": (
        "double",
        """4 Ao 1 @5 !P12; 5 Az 1 @4 !P12; 4 Kr 1 @5; 5 Krz 1 @4; 4 Ao 1 track=2 @5; 5 Bo 1 @4
        4 I 1 track=1 @5; 5 Iz 1 @4; 4 C 1 @5 !B5; 4 A 1 @5; 5 Az 1 @4; 4 C 1 @5 !B5; 5 B 1 @4""",
    ),
    "P13 in any state": (
        "double",
        f"5 SOSz @4 !P13; {CLOSED}; 4 sign-off; 4 SOS1 @5; 5 SOSz @4; 5 settle @3; 5 SOS4 1 @3",
    ),
    "N4 every occupant needs its D": (
        "double",
        "enter 1 4 5; 4 entered 2 @5; 5 Cz 2 @4; leave 1 4 5; 4 A 3 @5 !B2; leave 2 4 5; 4 A 3 @5",
    ),
    "N4 seen by a post that is out of service": (
        "double",
        f"""{CLOSED}; 4 entered 9 @5; 3 A 1 @5
        5 B 1 @3 !B2; leave 9 4 5; 5 B 1 @3""",
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_what_a_rule_allows_and_refuses(railway, case):
    line, steps = CASES[case]
    railway(line).do(steps)


def due(line, post):
    return [str(r.action) for r in reminders(line.posts[post].scene()) if r.rule == "P1"]


@pytest.mark.parametrize(("start", "minutes"), [("", 8), ("5 standing 1", 5)])
def test_p1_prompts_and_repeats_across_a_restart_and_never_sends(railway, start, minutes):
    line = railway("double")
    line.do(f"enter 1 4 5; {start}; wait {minutes - 0.1}; restart 5")
    assert due(line, "5") == []
    line.do("wait 0.1")
    assert due(line, "5") == ["F 1 @4"]
    assert len(line.lines("4")) == 2
    line.do("5 F 1 @4; wait 1; 4 Fz 1 @5; wait 8.9; restart 5")
    assert due(line, "5") == []
    line.do("wait 0.1")
    assert due(line, "5") == ["F 1 @4"]
    line.do("5 D 1 @4")
    assert due(line, "5") == []


def test_p4_single_track_points_need_both_posts(railway):
    line = railway("siding")
    line.do("Y Aa @7; 7 Ba @Y")
    assert sidings.released(line.posts["Y"].scene()) == []
    line.do("Y Aa @8; 8 Ba @Y")
    assert sidings.released(line.posts["Y"].scene()) == ["7", "8"]
    line.do("Y Da @7")
    assert sidings.released(line.posts["Y"].scene()) == []


def test_p4_on_double_track_one_ba_locks_one_track(railway):
    from blokpost.samples import text_of

    line = railway(text_of("siding").replace("tracks = 1", "tracks = 2"))
    line.do("Y Aa @7; 7 Ba @Y; 7 A 1 @8 !P4; enter 2 8 7")
    assert sidings.released(line.posts["Y"].scene()) == ["7"]
    [strip] = diagram.strips(line.posts["7"].scene())
    assert [track.state for track in strip.tracks] == ["locked", "occupied"]


REGULATION = {
    code
    for row in TABLE.values()
    if not (row.emergency or row.own)
    for code in (row.code, *row.answers)
}
# Each exchange, with the book that takes it at the announcer and at the receiver (K10).
EVERY_CODE = {
    "double": """4 A 1 @5 BB; 5 Az 1 @4 BB; 5 B 1 @4; 4 Bz 1 @5 BB; 4 C 1 @5 BB; 5 Cz 1 @4
        5 F 1 @4 BB; 4 Fz 1 @5; 5 D 1 @4 BB; 4 Dz 1 @5; 5 A 2 @4 AA; 4 X 2 @5
        4 E 2 @5 AA; 5 Ez 2 @4
        5 Am @4 AA; 4 Amz @5 AA; 4 Bm @5; 5 Bmz @4 AA; 5 Dm @4 AA; 4 Dmz @5; 4 Am @5 BB; 5 Xm @4
        4 Kr 3 @5 BB; 5 Krz 3 @4; 5 Ao 4 track=2 @4 AA; 4 Bo 4 @5; 5 Ao 5 track=2 @4 AA; 4 Xo 5 @5
        5 Xoz 5 @4 AA; 4 I 6 track=1 @5 BB; 5 Iz 6 @4; 4 Io 7 track=1 @5 BB; 5 Ioz 7 @4
        4 CCV track=5-4 @5 AA; 5 CCVz @4; 4 CCV end @5 AA; 5 CCVz @4
        4 HS @3 AA; 3 HSz @4; 4 RS @3 AA; 3 RSz @4""",
    "sample:distant": "2 A 1 @3 BB; 3 B 1 @2; 2 S 1 aspect=1 signal=A3 @1 BB; 1 Sz 1 @2",
    "sample:bridge": "W Aa @2 CA; 2 Ba @W; W Da @2 CA; 2 Daz @W",
    "sample:slot": "8 A 1 @7 BA; 7 B 1 @8; 8 Sl 1 @M BF; M Slz 1 @8",
    "sample:cabins": """X A 1 @OG BB; OG B 1 @X; OG Sg 1 @I FD; I Sgz 1 @OG
        I Sa 1 @OG DF; OG Saz 1 @I
        OG A 1 @Y BB; Y B 1 @OG; OG Sg 1 @II FE""",
}


def test_all_48_codes_are_exchanged_in_the_right_book(railway):
    used = set()
    for name, script in EVERY_CODE.items():
        line = railway(name)
        for step in script.replace("\n", ";").split(";"):
            words, target = step.split("@")
            (post, code, *_rest), (peer, *books) = words.split(), target.split()
            line.do(f"{words} @{peer}")
            used.add(code)
            if books:
                assert line.rows(post)[-1][0] + line.rows(peer)[-1][0] == books[0], step
    assert used == REGULATION
    assert len(used) == 48
