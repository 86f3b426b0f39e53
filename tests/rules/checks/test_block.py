"""Rules B1 to B10. A step that ends in !RULE is refused by that rule; every other is accepted."""

import pytest

from blokpost.duty.wording import sentence
from blokpost.rules.actions import Action
from blokpost.rules.checks.block import confirmations
from blokpost.views.offers import next_steps

CASES = {
    "B1 a track each way": ("double", "enter 1 4 5; enter 2 5 4; 4 A 3 @5 !B2; 3 A 4 @5 !P10"),
    "B1 no C behind an intruder": ("double", "4 A 1 @5; 5 B 1 @4; 4 entered 2 @5; 4 C 1 @5 !B1"),
    "B2 until the Dz": (
        "double",
        """4 A 1 @5; 4 A 2 @5 !B2; 5 B 1 @4; 4 A 2 @5 !B2; 4 C 1 @5; 5 Cz 1 @4; 4 A 2 @5 !B2
        5 D 1 @4; 4 A 2 @5 !B2; 4 Dz 1 @5; 4 A 2 @5; 5 B 2 @4""",
    ),
    "B3 for the same train": (
        "double",
        "5 B 1 @4 !B3; 4 A 1 @5; 5 B 2 @4 !B3; 5 B 1 @4; 5 B 1 @4 !B3",
    ),
    "B3 two minutes": (
        "double",
        "4 A 1 @5; 4 A 2 @3; wait 2; 5 B 1 @4; wait 0.02; 3 B 2 @4 !B3; 3 X 2 @4",
    ),
    "B4 pause": (
        "double",
        "4 A 1 @5; 5 X 1 @4; 5 B 1 @4 !B3; wait 1.9; 4 A 1 @5 !B4; wait 0.1; 4 A 1 @5",
    ),
    "B4 invitation": ("double", "5 invite 1 @4 !B4; 4 A 1 @5; 5 X 1 @4; 5 invite 1 @4; 4 A 1 @5"),
    "B5": (
        "double",
        """4 C 1 @5 !B5; 4 A 1 @5; 4 C 1 @5 !B5; 5 B 1 @4; 5 D 1 @4 !B5; 4 C 2 @5 !B5
        4 C 1 @5; 4 C 1 @5 !B5; 5 D 2 @4 !B5; 5 D 1 @4""",
    ),
    "B7": ("single", "enter 1 7 8; 8 A 2 @7 !B7; leave 1 7 8; enter 2 8 7"),
    "B7 questions cross": (
        "single",
        "7 A 1 @8; 8 A 2 @7; 7 B 2 @8 !B7; 8 B 1 @7 !B7; 7 X 2 @8; 8 B 1 @7",
    ),
    "B8 no meeting": ("intermediate", "enter 1 7 T; 8 A 2 @T; T B 2 @8 !B8; T X 2 @8"),
    "B8 following": (
        "intermediate",
        "enter 1 7 T; T D 1 @7 !B8; enter 1 T 8; leave 1 7 T; enter 2 7 T",
    ),
    "B8 the C from the rear comes late": (
        "intermediate",
        "7 A 1 @T; T B 1 @7; cut 7 T; 7 C 1 @T; enter 1 T 8; mend 7 T; leave 1 7 T",
    ),
    "B9 free only after Ez": (
        "double",
        """4 E 1 @5 !B9; 4 A 1 @5; 5 B 1 @4; 5 E 1 @4; 4 C 1 @5 !B9; 4 A 2 @5 !B9
        4 Ez 1 @5; 4 C 1 @5 !B5; 4 A 2 @5""",
    ),
    "B9 on a C the B stands again": (
        "double",
        "enter 1 4 5; 4 E 1 @5; 5 Ez 1 @4; 5 D 1 @4 !B5; 4 C 1 @5",
    ),
    "B9 on a D the train is back": (
        "double",
        """enter 1 4 5; leave 1 4 5; 5 E 1 @4; 4 A 2 @5 !B2; 4 Ez 1 @5; 4 A 2 @5 !B2
        leave 1 4 5; 4 A 2 @5""",
    ),
    "B9 C and E cross": (
        "double",
        """4 A 1 @5; 5 B 1 @4; cut 4 5; 4 C 1 @5; 5 E 1 @4; mend 4 5; 4 Ez 1 @5
        4 A 2 @5 !B2; 5 D 1 @4""",
    ),
    "B9 not under a later B": (
        "double",
        "enter 1 4 5; leave 1 4 5; 4 A 2 @5; 5 B 2 @4; 5 E 1 @4 !B9; 5 E 2 @4; 4 Ez 2 @5; 5 E 1 @4",
    ),
    "B9 nor under a B asked before the D was repeated": (
        "single",
        """enter 1 7 8; leave 1 7 8; 8 A 2 @7; 7 E 1 @8; 8 Ez 1 @7; leave 1 7 8
        7 B 2 @8; 7 E 1 @8 !B9""",
    ),
    "B10": ("sample:junction", "1 A 1 @V !B10; 1 A 1 to=Gent @V; 2 A 2 @V"),
}


@pytest.mark.parametrize("case", CASES)
def test_what_a_rule_allows_and_refuses(railway, case):
    line, steps = CASES[case]
    railway(line).do(steps)


def test_b2_names_the_train_the_time_and_what_is_missing(railway):
    line = railway("double")
    line.do("wait 29; enter 1628 4 5; wait 2")
    assert str(line.do("4 A 1630 @5 !B2").refusal.message) == (
        "The section Blok 4 → Blok 5 is occupied by train 1628 since 08:29. Missing: D from Blok 5."
    )
    assert "Missing: Dz from this post" in str(
        line.do("5 D 1628 @4; 4 A 1630 @5 !B2").refusal.message
    )


def test_b6_needs_the_confirmations(railway):
    line = railway("double")
    line.do("enter 1 4 5")
    assert line.act("5", Action("D", "1", "4")).refusal.rule == "B6"
    assert line.act("5", Action("D", "1", "4", confirmed=True)).ok
    assert "800 m" in str(confirmations(line.posts["5"].scene(), "4")[1])


def test_b6_on_single_track_the_train_is_not_filled_in(railway):
    line = railway("single")
    line.do("enter 1628 7 8")
    [leaving] = [o for o in next_steps(line.posts["8"].scene()) if o.action.verb == "D"]
    assert (leaving.action.train, leaving.code, leaving.incomplete) == ("", "D 1628", True)


def test_b9_both_lines_stay_legible(railway):
    line = railway("single")
    line.do("7 A 1 @8; 8 B 1 @7; 7 E 1 @8; 8 Ez 1 @7")
    for post in "78":
        assert [(x.announcement, x.answer, x.struck) for x in line.lines(post)] == [
            ("A", "B", "E"),
            ("E", "Ez", None),
        ]


def test_b10_is_spoken_but_not_written(railway):
    line = railway("sample:junction")
    entered = line.do("1 A 7 to=Gent @V; V B 7 @1; 1 C 7 @V").entries[0]
    assert "going to Gent" in str(sentence(line.line, entered.message))
    assert "Gent" not in repr(line.lines("V"))
