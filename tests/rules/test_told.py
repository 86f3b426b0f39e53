"""A vehicle or obstruction that a post was told of holds its track until a report removes it."""

import subprocess
import sys
from collections import Counter

import pytest

from blokpost.orders import FORMS
from blokpost.rules.actions import CODES, TEXT_VERBS, TRAIN_VERBS
from blokpost.rules.checks import admission
from blokpost.rules.railway.holds import HoldKind
from tests.support import REPORT, ROOT
from tests.trials import released
from tests.trials.told.judge import fault_in, shrunk
from tests.trials.told.machine import Signalmen, random_script, run

ENTER = "7 A 1 @8; 8 B 1 @7; 7 C 1 @8"
OBSTRUCTED = "obstructed=yes obstructed_line=52 obstructed_normal=Puurs"


def test_nothing_is_given_away():
    assert list(run(8, first_seed=1)) == []


def test_every_verb_of_the_grammar_is_drawn(monkeypatch):
    monkeypatch.setattr(Signalmen, "drawn", Counter())
    verbs = {*CODES.values(), *TRAIN_VERBS, *TEXT_VERBS, *(f"form {kind}" for kind in FORMS)}
    verbs |= {"cut", "mend", "restart", "wait"}
    for number in range(100):
        if verbs <= Signalmen.drawn.keys():
            break
        random_script(number)
    assert verbs - Signalmen.drawn.keys() == set()


@pytest.mark.parametrize(
    ("kind", "line", "script"),
    [
        (HoldKind.OCCUPIED, "single", "7 entered 1 @8"),
        (HoldKind.PART, "single", f"{ENTER}; 7 divide 1; 8 D 1 @7; 7 Dz 1 @8"),
        (HoldKind.WAGONS, "double", "4 wagons 1 track=5-4 @5"),
        (HoldKind.OBSTRUCTION, "double", f"4 form E376 1 {REPORT} {OBSTRUCTED} section=none"),
        (HoldKind.FOULED, "double", f"4 entered 1 @5; 4 form E376 1 {REPORT} if_clear=A"),
        (HoldKind.WORKS, "crossing", "8 close-track track=2 Las"),
        (HoldKind.RUNAWAY, "single", "7 SOS3 @8"),
        (HoldKind.STANDING, "double", "4 here 1 track=3-4"),
        (HoldKind.PRESENT, "double", "4 here 1"),
    ],
)
def test_the_judge_notices_a_hold_that_is_missing(monkeypatch, kind, line, script):
    steps = script.split("; ")
    assert fault_in(line, steps) is None
    monkeypatch.setattr(admission, "ROWS", {k: r for k, r in admission.ROWS.items() if k != kind})
    assert "would accept" in fault_in(line, steps)[0]


def test_a_fault_is_shrunk(monkeypatch):
    monkeypatch.setattr(admission, "ROWS", {})
    steps = ["7 note Regen", "wait 3", "8 SOS7 @7", "8 wagons 1 @7", "7 note Droog"]
    assert shrunk("single", steps)[1] == ["8 wagons 1 @7"]


def test_the_machine_fails_on_the_rules_of_0_2_0():
    released.source("0.2.0")
    command = [sys.executable, "-m", "tests.trials.told", "--release=0.2.0", "--runs=25"]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert (result.returncode, "would accept" in result.stdout) == (1, True)
