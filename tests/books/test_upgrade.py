"""Books that the real 0.2.0 wrote a moment ago. `tests.trials.upgrades` has the long run."""

from contextlib import ExitStack

import pytest

from blokpost import care
from blokpost.books.store import FILE_NAME
from blokpost.books.verifying import verify
from blokpost.line.reading import load_line
from blokpost.rules.railway.entries import Opening
from blokpost.watch.record import Record
from tests.support import PROTECT, REPORT, RESTART, SCENARIOS
from tests.trials import upgrades

ARRIVE = "enter 1 3 4; 4 D 1 @3"


@pytest.fixture
def upgraded(tmp_path):
    """0.2.0 works the script. Then every post is upgraded, and found to have what it had."""

    def line_after(script, name="double", before=lambda folder: None):
        line_file = SCENARIOS / "lines" / f"{name}.toml"
        steps = upgrades.timed(script, load_line(line_file).posts)
        accepted, found = upgrades.written_by_release(line_file, steps, [len(steps)], tmp_path)
        assert [step for step, ok in zip(steps, accepted, strict=True) if not ok] == []
        before(folder := tmp_path / str(len(steps)))
        line = stack.enter_context(upgrades.Upgraded(line_file, folder, steps))
        for post, had in found[len(steps)].items():
            assert list(upgrades.differences(line.posts[post], had)) == []
        line.link_up()
        return line

    with ExitStack() as stack:
        yield line_after


def is_all_free(line):
    sound = not any(verify(post.store).fault for post in line.posts.values())
    return sound and not any(map(line.held, line.posts))


@pytest.mark.parametrize(
    "name", ["hold-assistance", "hold-out-of-siding", "hold-works", "special-out-of-service"]
)
def test_a_scenario_goes_on_after_an_upgrade(name):
    assert list(upgrades.faults(*upgrades.scenario(SCENARIOS / f"{name}.txt"), every=7)) == []


def test_a_terminus_has_the_trains_that_0_2_0_still_had(upgraded):
    day = ";".join(f"enter {n} 7 8; 8 D {n} @7; 7 Dz {n} @8" for n in range(1, 31))
    line = upgraded(f"8 here 50 track=2; {day}", "single")
    assert line.at("8") == ["50 2", *map(str, range(19, 31))]
    assert line.posts["8"].state.unchecked
    line.do("8 gone unplaced; 8 checked; restart 8")
    assert (line.at("8"), line.posts["8"].state.unchecked) == (["50 2"], False)


def test_a_train_that_has_passed_does_not_come_back(upgraded):
    line = upgraded("enter 1 3 4; enter 1 4 5; 4 D 1 @3; 3 Dz 1 @4; 5 D 1 @4; 4 Dz 1 @5")
    assert [line.at(post) for post in "345"] == [[], [], ["1"]]
    line.do("4 HS @3")


def test_a_standing_train_keeps_its_track(upgraded):
    line = upgraded("4 CCV track=5-4 @5; 5 CCVz @4; 4 here 50 @5; 4 here 60 @3")
    line.do("4 CCV end @5; 5 CCVz @4; 5 A 8 @4; 4 B 8 @5 !T1; 4 A 9 @3 !T1; 4 A 9 @5")


@pytest.mark.parametrize(
    ("before", "after", "here"),
    [
        (ARRIVE, "3 Dz 1 @4", ["1"]),
        (ARRIVE, "4 E 1 @3; 3 Ez 1 @4; 3 A 2 @4 !B2; leave 1 3 4", ["1"]),
        (f"{ARRIVE}; 3 Dz 1 @4", "4 E 1 @3; 3 Ez 1 @4; 3 A 2 @4 !B2; leave 1 3 4", ["1"]),
        (f"{ARRIVE}; 3 Dz 1 @4; 4 E 1 @3", "3 Ez 1 @4; 3 A 2 @4 !B2; leave 1 3 4", ["1"]),
        ("4 here 1; enter 1 4 5", "4 E 1 @5; 5 Ez 1 @4; 4 E 1 @5; 5 Ez 1 @4", ["1"]),
        ("4 here 1; enter 1 4 5; 4 E 1 @5", "5 Ez 1 @4; 4 E 1 @5; 5 Ez 1 @4", ["1"]),
        ("enter 1 4 5; 4 E 1 @5", "5 Ez 1 @4; 4 E 1 @5; 5 Ez 1 @4", ["1"]),
        ("enter 1 4 5; 4 returned 1 @5", "5 agree 1 @4", ["1"]),
        ("enter 1 3 4; 4 standing 1", "4 E 1 of=C @3 !B9; leave 1 3 4", ["1"]),
        ("4 close-track @5 Las; 5 agree @4; 4 open-track @5", "5 agree @4", []),
        ("4 SOS3 @5; 5 SOSz @4; 4 all-clear @5", "5 agree @4", []),
        ("enter 1 4 5; 4 settle @5", "5 settle @4; leave 1 4 5", []),
        ("enter 1 4 5; 5 settle strike=1 @4", "4 settle strike=1 @5", ["1"]),
    ],
)
def test_what_was_begun_can_be_finished(upgraded, before, after, here):
    line = upgraded(before)
    line.do(after)
    assert (is_all_free(line), line.at("4")) == (True, here)


def test_voiding_an_earlier_restart_brings_the_distress_back(upgraded):
    line = upgraded(f"enter 1 3 4; 4 form E376 1 {REPORT}; 4 form E377 follows=1 {RESTART}")
    line.do("4 void-form form=2 Fout; 4 D 1 @3 !H4")
    assert line.held("3") == line.held("4") == ["distress 1 3>4", "occupied 1 3>4"]
    line.do(f"4 form E377 follows=1 {RESTART}; leave 1 3 4")
    assert is_all_free(line)


def test_voiding_an_earlier_lifting_brings_the_protection_back(upgraded):
    lift = "4 form E374 follows=2 driver=Maes read_back=yes"
    line = upgraded(f"4 form E374 9 {PROTECT} @5; 4 form E374 follows=1 read_back=yes; {lift}")
    line.do(f"4 void-form form=3 Fout; 4 A 1 @5 !F10; 5 A 2 @4 !F10; {lift}")
    assert is_all_free(line)


def test_playback_goes_through_the_opening_entry(upgraded):
    line = upgraded(f"4 here 50; {ARRIVE}; enter 2 5 4")
    line.do("wait 5; 3 Dz 1 @4; 4 divide 2; 4 gone 50")
    journal = line.posts["4"].books.journal
    [opening] = [seq for seq, e in enumerate(journal.entries(), 1) if isinstance(e, Opening)]
    with Record.of(line.line, line.folder / "4") as record:
        record.prepare()
        played = [record.playback("4").after(seq) for seq in range(journal.head().seq + 1)]
    trains = [sorted(vehicle.train for vehicle in moment.state.vehicles) for moment in played]
    assert trains[opening - 1] == trains[opening] == ["1", "1", "2", "50"]
    assert ["50"] in trains[:opening] and played[-1].state == line.posts["4"].state


def test_a_backup_from_before_the_upgrade_is_restored(upgraded, tmp_path):
    backup = tmp_path / "backup.sqlite"
    line = upgraded(
        "4 here 50 @5; enter 1 3 4",
        before=lambda folder: backup.write_bytes((folder / "4" / FILE_NAME).read_bytes()),
    )
    line.do("enter 2 5 4; 3 wagons W track=4-3 @4")
    before = line.held("4")
    line.posts["4"].close()
    care.restore(backup, line.folder / "4")
    line.do("restart 4; mend 3 4; mend 4 5; 4 A 3 @3 !N3")
    line.do("4 settle @3; 3 settle @4; 4 settle @5; 5 settle @4")
    assert (line.held("4"), verify(line.posts["4"].store).fault) == (before, None)
