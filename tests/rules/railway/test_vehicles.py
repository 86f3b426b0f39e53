"""Every vehicle is somewhere, and only a report moves it (V1 to V5, H9, H10)."""

import re

import pytest

from blokpost.books.verifying import verify
from blokpost.duty.reminders import reminders
from blokpost.rules.railway.tracks import Track
from tests.support import ON_SIGHT, PROTECT, REPORT, RESTART, ROOT

INCIDENT = REPORT.replace("distress", "incident")
OBSTRUCTED = "obstructed=yes obstructed_line=52 obstructed_normal=Puurs"
DIVIDED = f"enter 1 3 4; 4 form E376 1 {REPORT} ahead=B assisted_back=C"
FRONT_OUT = f"{DIVIDED}; 4 form E377 1 {RESTART}; leave 1 3 4"
HELPER = f"3 assist 17 @4; 4 agree 17 @3; 3 form S422-phone 17 {ON_SIGHT} @4; 3 C 17 @4; 4 Cz 17 @3"
WORKS = "7 close-track @8 Las; 8 agree @7"


def works_train(train, post, peer):
    return f"""{post} assist {train} @{peer}; {peer} agree {train} @{post}
    {post} form S422-phone {train} {ON_SIGHT} @{peer}; {post} C {train} @{peer}
    {peer} Cz {train} @{post}"""


CASES = {
    "the rear part is fetched": (
        "double",
        f"""{FRONT_OUT}; 3 A 2 @4 !H4; 4 D 1/2 @3 !H4; {HELPER}; 4 join 1/2 with=17
        3 A 2 @4 !B2; leave 17 3 4; enter 2 3 4""",
    ),
    "the other post reports the coupling": (
        "double",
        f"{FRONT_OUT}; {HELPER}; 3 join 1/2 with=17; 3 returned 17 @4; 4 agree @3; enter 2 3 4",
    ),
    "the rear part is pushed out": (
        "double",
        f"{FRONT_OUT}; {HELPER}; leave 1/2 3 4; leave 17 3 4; 4 join 1/2 with=17; enter 2 3 4",
    ),
    "each part needs its own leave, when the other is still": (
        "double",
        f"""{DIVIDED}; 4 form E377 1 {RESTART}; 4 form E377 1/2 {RESTART} !H5; leave 1 3 4
        4 form E377 1/2 {RESTART}; 3 A 2 @4 !H7; leave 1/2 3 4; enter 2 3 4""",
    ),
    "where reports differ on its track, the part is on both": (
        "double",
        f"""enter 1 3 4; 3 SOS5 1 track=4-3 @4; 4 form E376 1 {REPORT} ahead=B
        4 form E377 1 {RESTART}; leave 1 3 4; 3 A 2 @4 !H4""",
    ),
    "a second report makes no second part": (
        "double",
        f"""{DIVIDED}; 4 form E376 1 {REPORT} assisted_back=BC; 4 join 1/2 with=1
        4 form E377 1 {RESTART}; leave 1 3 4; enter 2 3 4""",
    ),
    "an incident of a divided train holds both parts": (
        "single",
        f"""enter 1 7 8; 8 form E376 1 {INCIDENT} ahead=B; 8 D 1 @7 !H4; 8 form E377 1 {RESTART}
        leave 1 7 8; 8 A 2 @7 !H4""",
    ),
    "a part is joined only to what is there": (
        "double",
        """enter 1 3 4; 3 divide 1; 3 join 1/2 with=9 !V2; 3 join 1 with=1/2 !V2
        3 divide 1 as=1/2 !V2; 3 divide 9 !V1; 3 join 1/2 with=1; leave 1 3 4; enter 2 3 4""",
    ),
    "a train divides at the post": (
        "crossing",
        """8 here 5 track=1; 8 divide 5 as=55; enter 5 8 9; 8 I 6 track=1 @7 !T2; 8 here 7 track=1
        8 join 55 with=7; 8 gone 7; 8 I 6 track=1 @7""",
    ),
    "wagons are left in the section, and fetched": (
        "single",
        f"""enter 1 7 8; 7 wagons W1 of=1; leave 1 7 8; 8 A 2 @7 !V3; 7 A 2 @8 !V3
        {works_train(17, 8, 7)}; 8 join W1 with=17; 8 returned 17 @7; 7 agree @8; enter 2 7 8""",
    ),
    "wagons of unknown track hold both": ("double", "4 wagons W1 @5; 4 A 1 @5 !V3; 5 A 2 @4 !V3"),
    "wagons on a station track": (
        "crossing",
        "8 wagons W1 track=2; 8 I 6 track=2 @7 !T2; 8 Io 6 track=2 @7; 8 wagons W2 track=9 !T2",
    ),
    "a part at a post without station tracks stands on its lines": (
        "double",
        """enter 1 3 4; leave 1 3 4; 4 divide 1; enter 1 4 5; leave 1 4 5; 3 A 2 @4; 4 B 2 @3 !T1
        4 here 1/2 track=yard; 4 B 2 @3""",
    ),
    "a later train of the same number does not pass it": (
        "double",
        "4 here 1 @5; 4 divide 1; enter 1 4 5; leave 1 4 5; wait 60; 4 here 1 @5; 4 A 1 @5 !T1",
    ),
    "what a shunt leaves is in the section": (
        "single",
        """7 here 9; 7 Am 9 @8; 8 Bm @7; 7 wagons W1 of=9; 7 wagons W2 of=9; 7 join W2 with=9
        7 Dm @8; 8 Dmz @7; 8 A 1 @7 !V3""",
    ),
    "a shunt that has failed gets help": (
        "single",
        f"7 Am 9 @8; 8 Bm @7; 7 form E376 9 {REPORT}; {works_train(17, 7, 8)}",
    ),
    "joining frees no other track": (
        "crossing",
        """8 here 5 track=1; 8 here 6 track=2; 8 join 5 with=6 !V2; 8 here 7; 8 join 5 with=7
        8 I 9 track=1 @7 !T2; 8 wagons W1 track=1; 8 wagons W1 track=2 !V3""",
    ),
    "the part of a train in distress waits too": (
        "double",
        f"enter 1 3 4; 3 form E376 1 {REPORT}; 4 divide 1; 4 D 1/2 @3 !H4",
    ),
    "an order to come in needs its track": (
        "crossing",
        """enter 1 7 8; 8 I 1 track=2 @7; 8 close-track track=2 Las; 8 wagons W1 track=1
        8 form S422 1 signal=E section=none !H2; 8 form S422 1 signal=E track=1 !T2
        8 gone W1; 8 here 5 track=7-8; 8 form S422 1 signal=E track=1 !T1; 8 gone 5
        8 form S422 1 signal=E track=1""",
    ),
    "rubric 55": (
        "double",
        f"""enter 1 3 4; 4 form E376 1 {INCIDENT} with_leave=A; 4 D 1 @3 !H4; enter 2 4 3
        4 form E377 1 {RESTART}; leave 1 3 4""",
    ),
    "rubric 56 waits for the next track, and keeps it": (
        "double",
        f"""enter 2 4 3; enter 1 3 4; 4 form E376 1 {INCIDENT} if_clear=A
        4 form E377 1 {RESTART} !H5; leave 2 4 3; 4 A 4 @3 !H4; 4 form E377 1 {RESTART}
        4 A 4 @3 !H4; leave 1 3 4; enter 4 4 3""",
    ),
    "striking an obstruction leaves the track that its train needs": (
        "double",
        f"""enter 1 3 4; 4 form E376 1 {REPORT} if_clear=A {OBSTRUCTED}
        4 settle strike=obstruction:4-3 @3; 3 settle strike=obstruction:4-3 @4; 4 A 2 @3 !H4""",
    ),
    "rubric 64": (
        "double",
        f"""enter 2 4 3; enter 1 3 4; 3 form E376 1 {REPORT} assisted_if_clear=A
        3 form S422-phone 17 {ON_SIGHT} @4 !F2; leave 2 4 3; 3 form S422-phone 17 {ON_SIGHT} @4
        3 C 17 @4; 4 A 4 @3 !H4; leave 1 3 4; enter 4 4 3""",
    ),
    "radio 4 of an unknown train holds every section": (
        "double",
        """4 radio 9 code=4; 3 A 1 @4 !H4; 5 A 2 @4 !H4; 4 not-there 9 !input; 4 not-there 9 @3
        enter 1 3 4; 5 not-there 9 !V4; 5 A 2 @4 !H4""",
    ),
    "a train in distress at the post does not leave": (
        "double",
        f"""4 here 1; 4 radio 1 code=4; 4 A 1 @5; 5 B 1 @4; 4 C 1 @5 !H4
        4 form E377 1 {RESTART} section=none; 4 C 1 @5""",
    ),
    "no section is no place for a train that is in one": (
        "double",
        f"enter 1 3 4; 4 form E376 1 {REPORT} section=none; 4 D 1 @3 !H4",
    ),
    "a voided report still holds": (
        "double",
        f"""4 form E376 9 {REPORT} @5; 4 void-form form=1 Fout; 5 A 1 @4 !H4; 4 not-there 9
        enter 1 5 4""",
    ),
    "a voided restart holds again": (
        "double",
        f"""enter 1 3 4; 4 form E376 1 {REPORT}; 4 form E377 1 {RESTART}
        4 void-form form=2 Fout; 4 D 1 @3 !H4""",
    ),
    "an obstruction at the post": (
        "double",
        f"""4 form E376 9 {INCIDENT} {OBSTRUCTED} section=none; 4 A 1 @5 !H2; 3 A 2 @4
        4 B 2 @3 !H2; 4 open-track track=post; 4 B 2 @3""",
    ),
    "a helper that came back long ago has brought nothing": (
        "double",
        f"""enter 1 3 4; 3 form E376 1 {REPORT}; {HELPER}; 3 returned 17 @4; 4 agree @3; wait 4
        3 returned 1 @4 !H4""",
    ),
    "one that has just come back may have": (
        "double",
        f"""enter 1 3 4; 3 form E376 1 {REPORT}; {HELPER}; 3 returned 17 @4; 4 agree @3
        3 returned 1 @4; 4 agree @3; enter 2 3 4""",
    ),
    "a helper fails, and a second one fetches both": (
        "single",
        f"""enter 1 7 8; 7 form E376 1 {REPORT}; {works_train(17, 7, 8)}; 7 assist 18 @8 !H5
        7 form E376 17 {REPORT}; {works_train(18, 7, 8)}; leave 1 7 8; leave 17 7 8
        leave 18 7 8; enter 2 7 8""",
    ),
    "a train that only the other post has seen stays in the section": (
        "double",
        """enter 1 3 4; 4 standing 1; 4 E 1 of=C @3 !B9; 3 E 1 of=C @4; 4 Ez 1 @3
        3 E 1 of=A @4; 4 Ez 1 @3; 3 A 2 @4 !H7; leave 1 3 4; enter 2 3 4""",
    ),
    "nor is a train cancelled that has passed the next post": (
        "double",
        """enter 1 3 4; enter 1 4 5; 3 E 1 of=C @4; 4 Ez 1 @3; 3 E 1 of=A @4; 4 Ez 1 @3
        3 A 2 @4 !H7""",
    ),
    "a train that never left is still at its post": (
        "intermediate",
        """enter 1 7 T; enter 1 T 8; leave 1 7 T; T E 1 @8; 8 Ez 1 @T; T E 1 @8; 8 Ez 1 @T
        7 A 2 @T; T B 2 @7 !T1; T gone 1; T B 2 @7""",
    ),
    "E does not end an alarm that has been acknowledged": (
        "double",
        "4 SOS3 @5; 5 E of=SOS3 @4 !B9; 5 SOSz @4; 4 E of=SOS3 @5 !B9; 4 A 1 @5 !H3",
    ),
    "nor a closure": ("single", f"{WORKS}; 8 E of=close-track @7 !B9; 7 E of=close-track @8 !B9"),
    "a statement says where a train that was seen is": (
        "double",
        """enter 1 3 4; 4 standing 1; 4 settle strike=1 @3 !N3; 4 settle strike=1 at=9 @3 !input
        4 settle strike=1 at=1:4 @3; 3 settle strike=1 at=4 @4; 4 HS @3 !T2; 4 gone 1; 4 HS @3""",
    ),
    "a post does not close over a station track": (
        "double",
        "4 here 5 track=1; 4 HS @3 !T2; 4 gone 5; 4 HS @3; 4 here 6 !P10",
    ),
    "a running line is named by its track": (
        "four",
        "3 here 5 track=2-3; 3 here 6 track=5-3 !T1; 2 A 1 @3; 3 B 1 @2 !T1; 3 A 2 @2; 3 A 3 @4",
    ),
    "a station track is protected": (
        "crossing",
        f"""8 here 5 track=2; 8 form E374 9 {PROTECT} track=2; 8 form E374 follows=1 read_back=yes
        8 Io 6 track=2 @7 !F10; 8 I 6 track=1 @7; 8 A 5 @9 !F10
        8 form E374 follows=2 driver=Maes read_back=yes; 8 A 5 @9""",
    ),
    "also one that the form itself names": (
        "crossing",
        """8 form E374 9 blocked=2 from_km=1 to_km=2 section=none
        8 form E374 follows=1 read_back=yes; 8 I 6 track=2 @7 !F10; 8 I 6 track=1 @7""",
    ),
    "but not one that is promised": (
        "crossing",
        f"""8 I 6 track=2 @7; 8 form E374 9 {PROTECT} track=2
        8 form E374 follows=1 read_back=yes !T2""",
    ),
    "a closed station track": (
        "crossing",
        """8 close-track track=2 Perron; 8 close-track track=2 Las; 8 Io 6 track=2 @7 !H2
        8 Ao 6 track=2 @7 !H2; 8 open-track track=2 !N6; 8 open-track track=2 Las
        8 hand-over track=2 Maes; 8 open-track track=2 !H9; 8 hand-back; 8 open-track track=2
        8 I 6 track=2 @7; 8 open-track track=2 !H2""",
    ),
    "a person in charge hands back before it opens": (
        "single",
        f"""7 hand-over @8 Maes !H9; {WORKS}; 7 hand-over @8 !input; 7 hand-over @8 Jan Maes
        8 hand-over @7 Claes !H9; 7 open-track @8 !H9; 8 open-track @7 !H9
        8 hand-back @7 !H9; {works_train(900, 8, 7)}
        7 hand-back Claes !H9; 7 hand-back; 8 open-track @7; 7 agree @8; 7 A 1 @8 !B7""",
    ),
    "a statement does not end his charge": (
        "single",
        f"""{WORKS}; 7 hand-over Maes; 7 settle strike=works @8 !H9; 7 settle @8; 8 settle @7
        8 A 1 @7 !H9; 7 hand-back; 8 A 1 @7 !H2""",
    ),
    "works trains do not share a track with a train at speed": (
        "single",
        f"enter 1 7 8; {WORKS}; 8 assist 900 @7 !H5",
    ),
    "an order for no section, at a signal that is not listed": (
        "single",
        """7 form S422 4 signal=X section=none; enter 1 8 7; 7 form S422 4 signal=X section=none !F2
        7 form S421 4 signal=X light=red !F2; 7 form S422 1 signal=X section=none""",
    ),
    "an S 421 into a section holds it": (
        "single",
        "7 form S421 4 signal=X light=red @8; 8 A 1 @7 !F2; 7 void-form form=1 Terug; 8 A 1 @7",
    ),
    "a line names its track as its own two posts do": (
        "intermediate",
        "8 SOS5 1 @7; 8 returned 1 @T; restart 8",
    ),
    "no restart towards a helper at an intermediate post": (
        "intermediate",
        f"enter 1 7 T; T form E376 1 {REPORT}; enter 17 8 T; T form E377 1 {RESTART} !B8",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_what_is_held_and_what_frees_it(railway, name):
    kind, steps = CASES[name]
    line = railway(kind)
    line.do(steps)
    assert [verify(post.store).fault for post in line.posts.values()] == [None] * len(line.posts)
    assert not any(post.state.disputes for post in line.posts.values())


@pytest.mark.parametrize(
    ("made", "told", "ended"),
    [
        ("3 divide 1", "part 1/2", "3 join 1/2 with=1"),
        ("3 wagons W1 of=1", "wagons W1 track=3-4", "3 join W1 with=1"),
        ("3 close-track @4 Las; 3 hand-over Maes", "in-charge name=Maes", "3 hand-back"),
    ],
)
def test_by_telephone_the_neighbour_holds_the_same(railway, made, told, ended):
    line = railway("double")
    line.do(f"enter 1 3 4; cut 3 4; {made}")
    kind = told.split()[0]
    assert [message.code for _peer, message in line.posts["3"].calls()] == ["hold"]
    line.do(f"4 heard hold {told} @3; 3 said @4")
    assert [hold for hold in line.held("4") if hold.startswith(kind)] == [
        hold for hold in line.held("3") if hold.startswith(kind)
    ] != []  # fmt: skip
    line.do(f"{ended}; 4 heard lifted {told.replace('name=Maes', '')} @3")
    assert not any(hold.startswith(kind) for hold in line.held("4"))
    line.do("mend 3 4")
    assert line.held("3") == line.held("4")


def test_a_statement_lists_all_that_stands_however_much(railway):
    line = railway("double")
    for nth in range(70):
        line.do(f"enter 1 4 5; 4 wagons W{nth} of=1" if not nth else f"4 wagons W{nth} of=1")
    line.do("4 settle @5; 5 settle @4; wait 1440; restart 5")
    assert len(line.held("4")) == len(line.held("5")) == 71


def test_a_fouled_track_that_is_also_obstructed_is_told_once(railway):
    line = railway("double")
    line.do(f"enter 1 4 5; 4 form E376 1 {REPORT} if_clear=A {OBSTRUCTED}")
    assert len(line.do("4 note Stil").entries) == 1 and line.held("4") == line.held("5")


def test_a_part_and_its_reports_take_lines(railway):
    line = railway("double")
    line.do("enter 1 3 4; 4 divide 1; 4 join 1/2 with=1")
    books = line.posts["4"].books
    divided, joined = (str(books.across(x)) for x in line.lines("4", None)[-2:])
    assert "1/2" in divided and "3" in divided and "1/2" in joined and divided != joined


def test_the_line_of_a_report_names_the_rear_part(railway):
    line = railway("double")
    line.do(DIVIDED)
    assert "1/2" in line.lines("4", "form")[0].text


def test_a_path_through_a_closed_post_has_its_tracks(railway):
    scene = railway("double").posts["3"].scene()
    assert scene.path("3>5") == {Track("3>4"), Track("3>4", "4"), Track("4>5", "4"), Track("4>5")}
    assert scene.path("3>9") >= scene.path("3=4") | scene.post_tracks


def test_new_books_have_nothing_to_check(railway):
    assert "V5" not in [r.rule for r in reminders(railway("double").posts["4"].scene())]


def test_only_one_function_changes_the_table_of_places():
    sources = (p for part in ("blokpost", "ui", "forms") for p in (ROOT / part).rglob("*.py"))
    setting = re.compile(r"replace\([^()]*\bvehicles=")
    assert [p.name for p in sources if setting.search(p.read_text("utf-8"))] == ["vehicles.py"]
