"""Short runs of the long trials."""

import pytest

from tests.trials import kills, simulation


def test_nothing_is_lost_or_doubled_on_a_bad_network():
    tally = simulation.simulate(10_000)
    assert min(tally[name] for name in ("trains", "telephoned", "restarts", "partitions")) > 8


def test_a_kill_loses_no_confirmed_line(tmp_path):
    assert kills.trial(3, tmp_path) > 5


def test_the_simulation_notices_a_line_written_twice(monkeypatch):
    monkeypatch.setattr("blokpost.rules.write.telephone.recognise", lambda *arguments: [])
    with pytest.raises(AssertionError):
        simulation.simulate(20_000)
