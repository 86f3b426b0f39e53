from datetime import date

import pytest

from blokpost.errors import InputError
from blokpost.timetable.calendar import Days, Rule
from blokpost.timetable.clashes import clashes
from blokpost.timetable.model import Call, Run, of_the_day
from blokpost.timetable.shelf import Change, Shelf, Source, extra_calls, load_shelf, save_shelf
from blokpost.views import planning, traces
from tests.support import line_of
from tests.timetable.test_reader import CALLS, RUN

SATURDAY = date(2026, 3, 14)


def test_it_prompts_shows_delay_and_permits_nothing(railway):
    line = railway("double")
    post = line.posts["4"]

    def prompts():
        return [str(r.action) for r in planning.prompts(post.scene(), planning.due(post, [RUN]))]

    line.do("wait 23.9")
    assert prompts() == []
    line.do("wait 0.1")
    assert prompts() == ["A 1628 @5"]
    line.do("wait 4; enter 1628 3 4; 4 C 1628 @5 !B5")
    assert [(due.train, due.delay) for due in planning.due(post, [RUN])] == [("1628", 3)]
    assert [planning.is_unknown([RUN], train, post.scene()) for train in ("1628", "1682")] == [
        False,
        True,
    ]
    line.do("wait 4; enter 1628 4 5; leave 1628 3 4")
    assert planning.due(post, [RUN]) == []
    actual = [
        t.points for t in traces.traces(post.books, [RUN], date(2026, 3, 14)) if not t.planned
    ]
    assert [(points[0][0], points[-1][0], points[-1][1] - points[0][1]) for points in actual] == [
        ("3", "4", 240_000),
        ("4", "4", 0),
    ]


def run_of(train, *calls):
    return Run(train, (6,), tuple(Call(post, at, at) for post, at in calls))


def test_a_train_that_turns_back_is_due_again(railway):
    line = railway("double")
    run = run_of("1", ("3", 480), ("4", 484), ("5", 488), ("4", 500), ("3", 504))
    line.do("enter 1 3 4; wait 4; enter 1 4 5; leave 1 3 4; wait 4; leave 1 4 5")
    assert [due.towards for due in planning.due(line.posts["4"], [run])] == ["3"]


def test_files_the_calendar_and_the_days_changes_are_in_force_together(tmp_path):
    blue = Run("1628", (1, 2, 3, 4, 5, 6, 7), CALLS[1:], "", (Days((Rule(day_type="blue"),)),))
    shelf = Shelf().importing(Source("a", (RUN, run_of("2", ("3", 1), ("4", 5)))), {}, False)
    shelf = shelf.importing(Source("b", (blue,)), {"Blue": frozenset({SATURDAY})}, beside=True)
    extra = extra_calls(line_of("double"), "5", "3", "4", 600)
    shelf = shelf.changed(SATURDAY, "2", Change(SATURDAY, "2"))
    save_shelf(tmp_path, shelf.changed(SATURDAY, "9", Change(SATURDAY, "9", extra)))

    def trains(day):
        found = of_the_day(load_shelf(tmp_path).runs(), day)
        return [(run.train, run.calls[0].post, run.calls[0].departure) for run in found]

    assert trains(SATURDAY) == [("1628", "4", 509), ("9", "5", 596)]
    assert trains(date(2026, 3, 21)) == [("1628", "3", 505), ("2", "3", 1)]
    assert [source.name for source in shelf.put_back().sources] == ["a"]
    with pytest.raises(InputError):
        shelf.importing(Source("c", ()), {}, False)


def test_an_extra_train_alone_makes_no_other_train_unknown(railway):
    runs = Shelf().changed(SATURDAY, "9", Change(SATURDAY, "9", CALLS)).runs()
    assert not planning.is_unknown(runs, "1", railway("double").posts["4"].scene())


@pytest.mark.parametrize(
    ("line", "one", "other", "found"),
    [
        ("single", [("7", 0), ("8", 6)], [("8", 5), ("7", 11)], [("7", "8", 5, 6)]),
        ("single", [("7", 0), ("8", 6)], [("8", 6), ("7", 12)], []),
        ("double", [("3", 0), ("5", 8)], [("5", 0), ("3", 8)], []),
        ("double", [("3", 0), ("5", 8)], [("4", 6), ("5", 10)], [("4", "5", 6, 8)]),
        (
            "intermediate",
            [("7", 0), ("T", 4), ("8", 8)],
            [("8", 0), ("T", 4), ("7", 8)],
            [("T", "T", 4, 5)],
        ),
    ],
)
def test_two_trains_on_one_track(line, one, other, found):
    runs = [run_of("1", *one), run_of("2", *other)]
    assert [clash[:4] for clash in clashes(line_of(line), runs, SATURDAY)] == found


def test_putting_a_timetable_back_brings_its_dates_back():
    old, new = ({name: frozenset({day})} for name, day in (("Blue", SATURDAY), ("blue", date.max)))
    shelf = Shelf().importing(Source("a", (RUN,)), old, False)
    shelf = shelf.importing(Source("b", (RUN,)), new, False)
    assert (shelf.put_back().day_types, shelf.put_back().put_back().day_types) == (old, new)


def test_a_train_is_due_at_a_post_that_it_passes_without_a_time(railway):
    post = railway("double").posts["4"]
    (due,) = planning.due(post, [run_of("1", ("3", 490), ("5", 498))])
    assert (post.scene().time(due.at), due.through, due.towards) == ("08:14", True, "5")
