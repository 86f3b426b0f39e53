"""What is allowed, and probably a slip, gets a question first."""

import pytest

from tests.support import ON_SIGHT, PROTECT, REPORT

ALARM = "enter 1 3 4; wait 4; 4 SOS5 1 @5"
TWO_ARRIVE = "enter 1 3 4; leave 1 3 4; wait 1; enter 2 3 4; leave 2 3 4"
FAILED = f"enter 1 3 4; 3 form E376 1 {REPORT}"
# What has happened, the action, and words of the question; or none if nothing may be asked.
CASES = [
    ("3 A 1 @4; 4 B 1 @3; wait 20", "3 C 1 @4", ""),
    ("3 A 1 @4; 4 B 1 @3; wait 25", "3 C 1 @4", "is from 08:00"),
    ("enter 1 3 4", "4 close-track track=3-4 @3 Las", "train 1"),
    ("enter 1 3 4", "4 close-track track=4-3 @3 Las", ""),
    ("3 A 1 @4; 4 B 1 @3", "3 close-track @4 Las", "train 1"),
    ("4 here 5 @5", "4 close-track track=post Las", "Train 5"),
    (ALARM, "4 D 1 @3", "passed the signal at danger"),
    ("4 SOS5 1 @5; 3 A 2 @4", "4 B 2 @3", "passed the signal at danger"),
    (f"{ALARM}; 5 SOSz @4; 5 all-clear @4; 4 agree @5", "4 D 1 @3", ""),
    (FAILED, "3 assist 17 @4", ""),
    (f"{FAILED}; cut 3 4", "3 assist 17 @4", "unconfirmed"),
    (f"{FAILED}; 3 assist 17 @4; cut 3 4; restart 4", "4 agree 17 @3", "unconfirmed"),
    (f"{FAILED}; cut 3 4", f"3 form S422-phone 17 {ON_SIGHT} @4", "unconfirmed"),
    ("", f"4 form E374 9 {PROTECT} @5", ""),
    ("cut 4 5; restart 4", f"4 form E374 9 {PROTECT} @5", "unconfirmed"),
    ("3 A 1 @4; 4 B 1 @3", "3 form S422 1 signal=K", "points in position"),
    ("3 A 1 @4; 4 B 1 @3", "3 form S422 1 signal=K", "nothing else is on the track beyond"),
    (FAILED, f"3 form S422-phone 17 {ON_SIGHT} @4", "Beyond the signal: The section"),
    ("", "3 form S421 1 signal=K light=red @4", "no valid B"),
    ("enter 1 3 4; 4 divide 1; wait 4", "4 D 1 @3", "1/2 stays in the section"),
    ("enter 1 3 4", "3 E 1 @4", "never entered"),
    (f"{TWO_ARRIVE}; 4 A 2 @5; 5 B 2 @4", "4 C 2 @5", "Train 1 came first"),
    (f"{TWO_ARRIVE}; 4 A 1 @5; 5 B 1 @4", "4 C 1 @5", ""),
    ("4 here 5 @5; 5 A 5 @4", "4 B 5 @5", "still has a train 5"),
    ("4 wagons W1", "4 gone unplaced", "frees the track of W1"),
    (f"3 Am 9 @4; 4 Bm @3; 3 form E376 9 {REPORT}", "3 Dm @4", "in distress"),
    ("4 here 1 @5; 4 divide 1; 4 A 1 @5; 5 B 1 @4", "4 C 1 @5", "1/2 stays on this line"),
    ("3 A 1 @4", "3 E 1 @4", ""),
    ("", "4 radio 9 code=4", "did not have train 9"),
]


@pytest.mark.parametrize(("steps", "action", "words"), CASES)
def test_what_is_asked(railway, steps, action, words):
    line = railway("double")
    line.do(steps)
    asked = line.asks(*action.split(" ", 1))
    assert words in asked and bool(asked) == bool(words)
    assert line.do(action).ok  # a script goes ahead
