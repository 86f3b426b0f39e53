import pytest

from blokpost.rules.checks import admission
from blokpost.rules.railway.holds import HoldKind
from tests.trials.search import Search, Violation
from tests.trials.search_bad_day import BadDay
from tests.trials.search_bounds import BRIEF


@pytest.mark.parametrize("name", BRIEF)
def test_no_reachable_state_is_unsafe_or_stuck(name):
    states, _steps = Search(BRIEF[name]).run()
    assert states > 2_000


def test_nor_on_the_bad_day():
    states, _steps = BadDay().run()
    assert states > 10_000


@pytest.mark.parametrize(
    ("kind", "name", "finding"),
    [
        (HoldKind.OCCUPIED, "double", "share a track"),
        (HoldKind.ACCEPTED, "single", "share a track"),
        (HoldKind.POINTS, "siding", "while the points are released"),
        (HoldKind.WORKS, "", "closed track|not free"),
        (HoldKind.LEAVE, "", "towards the engine|not free"),
    ],
)
def test_the_search_fails_without_a_hold(monkeypatch, kind, name, finding):
    # From a copy: a row that is put back would stand last, and the order is a rule.
    monkeypatch.setattr(admission, "ROWS", dict(admission.ROWS))
    monkeypatch.delitem(admission.ROWS, kind)
    # What the receiver would flag is the same check again, as a second line of defence.
    monkeypatch.setattr("blokpost.rules.write.messages.breach", lambda scene, draft: "")
    with pytest.raises(Violation, match=finding):
        (Search(BRIEF[name]) if name else BadDay()).run()
