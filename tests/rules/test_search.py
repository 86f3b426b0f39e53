import pytest

from blokpost.rules.checks import block, rulebook, sidings
from tests.trials.search import QUICK, Search, Violation


@pytest.mark.parametrize("name", QUICK)
def test_no_reachable_state_is_unsafe_or_stuck(name):
    states, _steps = Search(QUICK[name]).run()
    assert states > 10_000


@pytest.mark.parametrize(
    ("check", "name", "finding"),
    [
        (block.d_before_a, "double", "share a track"),
        (block.single_track, "single", "share a track"),
        (sidings.not_locked, "siding", "while the points are released"),
    ],
)
def test_the_search_fails_without_a_check(monkeypatch, check, name, finding):
    for code, checks in rulebook.CHECKS.items():
        monkeypatch.setitem(rulebook.CHECKS, code, tuple(c for c in checks if c is not check))
    # What the receiver would flag is the same check again, as a second line of defence.
    monkeypatch.setattr("blokpost.rules.checks.recording.breach", lambda scene, draft: "")
    with pytest.raises(Violation, match=finding):
        Search(QUICK[name]).run()
