"""The simulated railway finds no fault in the rules, and finds each row that is taken from them."""

import ast

import pytest

from blokpost.rules.checks import admission
from blokpost.rules.railway.holds import HoldKind
from tests.support import ROOT
from tests.trials.railway.lines import FILES, layout_of
from tests.trials.railway.railway import Railway
from tests.trials.railway.rounds import plan, play

ROUNDS_A_LINE = 6
# Every kind is caught within a few rounds. The rest is a margin, which costs nothing if unused.
MOST_ROUNDS = 150
# For each kind: a line, and the themes among which it matters.
STAGES = {
    HoldKind.DISPUTE: ("single", "restores works"),
    HoldKind.COPY: ("double", "paper shunts"),
    HoldKind.PROTECTION: ("single", "protection"),
    HoldKind.WORKS: ("single", "works"),
    HoldKind.OBSTRUCTION: ("single", "obstructions"),
    HoldKind.RUNAWAY: ("single", "runaways"),
    HoldKind.POINTS: ("siding", "points"),
    HoldKind.COLLAR: ("single", "collars"),
    HoldKind.STANDING: ("double", "engines"),
    HoldKind.ASKED: ("single", "shunts cuts delays"),
    HoldKind.ACCEPTED: ("single", "shunts"),
    HoldKind.CANCELLING: ("single", "cancelling cuts delays"),
    HoldKind.OCCUPIED: ("single", "shunts"),
    HoldKind.EMERGED: ("siding", "points"),
    HoldKind.SHUNT: ("single", "shunts"),
    HoldKind.LEAVE: ("single", "works"),
    HoldKind.ORDER: ("single", "orders cancelling"),
    HoldKind.SIGNAL: ("cabins", "cancelling"),
    HoldKind.DISTRESS: ("single", "distress"),
    HoldKind.IN_CHARGE: ("single", "possessions"),
    HoldKind.FOULED: ("double", "distress"),
    HoldKind.PART: ("single", "parts"),
    HoldKind.WAGONS: ("single", "parts"),
    HoldKind.PRESENT: ("double", "closing"),
    HoldKind.PROMISED: ("crossing", "stations"),
    HoldKind.EXAMINE: ("double", "defects"),
}
# A line that stays blocked, or a needless dispute, does not count as catching a missing hold.
UNSAFE = ("permitted", "crossed", "diagram", "collar", "examine", "distress")


@pytest.mark.parametrize("line", ["cabins", "double-siding", "intermediate"])
def test_rounds_with_a_restore_or_a_dead_computer(line):
    themes = ["restores", "paper", "closing", "points", "orders", "distress"]
    for number in range(5):
        assert not play(line, plan(line, 1, number, themes)).violation


@pytest.mark.parametrize(
    ("line", "seed", "number"),
    [
        ("single", 12, 0),
        ("double-siding", 12, 18),
        ("cabins", 13, 100),
        ("cabins", 14, 96),
        ("slot", 21, 103),
        ("paper", 45, 79),
        ("double", 33, 56),
        ("double-siding", 34, 54),
        ("double-siding", 34, 130),
    ],
)
def test_rare_rounds_with_a_restore_or_a_cabin_on_the_telephone(line, seed, number):
    assert not play(line, plan(line, seed, number)).violation


def test_a_restore_that_is_settled_by_telephone_with_a_new_neighbour_stays_settled():
    r = Railway(layout_of("intermediate"))
    r.wire.back_up("7")
    for post, words in (("T", "HS @7"), ("T", "HS @8"), ("7", "HSz @T"), ("8", "HSz @T")):
        r.wire.insist(post, words)
        r.carry()
    r.wire.cut(("7", "8"))
    r.wire.restore("7")
    for post, peer in ("87", "78"):
        r.wire.insist(post, f"settle @{peer}")
        r.wire.level(("7", "8"))
    r.wire.mend(("7", "8"))
    assert [r.scene(post).state.dispute(peer) for post, peer in ("78", "87")] == [None, None]
    r.wire.close()


@pytest.mark.parametrize("line", FILES)
def test_nothing_is_let_onto_a_track_that_is_not_free(line):
    for number in range(ROUNDS_A_LINE):
        result = play(line, plan(line, 1, number))
        assert not result.violation, f"--line {line} --seed 1 --round {number}"


@pytest.mark.parametrize("kind", HoldKind)
def test_a_missing_row_is_caught(kind, monkeypatch):
    line, themes = STAGES[kind]
    with monkeypatch.context() as patch:
        # On a copy: a row that is put back would go to the end, and their order counts.
        patch.setattr(admission, "ROWS", dict(admission.ROWS))
        patch.delitem(admission.ROWS, kind)
        for number in range(MOST_ROUNDS):
            events = plan(line, 1, number, themes.split())
            violation = play(line, events).violation
            if violation and violation.verdict in UNSAFE:
                break
        else:
            pytest.fail(f"the railway runs as well without {kind}")
    assert not play(line, events).violation


def test_a_round_can_be_played_again():
    events = plan("cabins", 1, 0, ["orders", "cuts", "restarts", "restores"])
    assert play("cabins", events).trace == play("cabins", events).trace


@pytest.mark.parametrize("name", ["layout", "railway"])
def test_the_verdicts_share_no_code_with_the_rules(name):
    tree = ast.parse((ROOT / "blokpost/practice" / f"{name}.py").read_text(encoding="utf-8"))
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.Import | ast.ImportFrom)]
    ours = {node.module for node in imports if "blokpost" in ast.unparse(node)}
    assert ours <= {"blokpost.practice.layout"}
