"""Exercises as a chief writes them, and as they are recorded."""

from datetime import date

import pytest
import zmq

from blokpost import samples
from blokpost.errors import FileError
from blokpost.line.editing import with_link
from blokpost.practice.exercises import load_exercise
from blokpost.practice.recording import record

NIGHT = """title Één nacht
  fr: Une nuit
line double
post 4
start 23:50
train 10 3 5 23:55
train 11 5 3 00:05
00:06 fail 11
00:07 tell 4 Zie "nota" # 3
  fr: Voir la note
goal "E 376" Note it
"""


def loaded(tmp_path, text, encoding="utf-8"):
    (path := tmp_path / "night.txt").write_bytes(text.encode(encoding))
    return load_exercise(path)


def gist(e):
    texts = [
        text.render(language) for text in (e.title, e.goals[0].text) for language in ("nl", "fr")
    ]
    return texts, e.post, e.start, e.runs, e.events, e.goals[0].line, e.line.posts


def test_times_after_midnight_are_of_the_next_day(tmp_path):
    exercise = loaded(tmp_path, NIGHT)
    assert [run.calls[0].departure for run in exercise.runs] == [1435, 1445]
    assert [event.at for event in exercise.events] == [1446, 1447]


@pytest.mark.parametrize(
    ("old", "new", "encoding"),
    [
        ("\n", "\r\n", "cp1252"),
        (" ", "\t", "utf-16"),
        ("line double", "Line: DOUBLE  # a sample", "utf-8-sig"),
        ("00:06 fail", "0 h 06 FAIL", "utf-8"),
        ("00:06", "24u06", "utf-8"),
        ("3 5 23:55", '"blok 3" “Blok 5” 11:55 PM', "utf-8"),
    ],
)
def test_other_spellings_mean_the_same(tmp_path, old, new, encoding):
    assert gist(loaded(tmp_path, NIGHT.replace(old, new), encoding)) == gist(
        loaded(tmp_path, NIGHT)
    )


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("00:10 fail 12", "Train 12 does not run"),
        ("00:61 fail 10", "is not a time"),
        ("00:10 cut 3 5", "no section"),
        ("train 12 3 5 23:00", "leaves before the start, which is at 23:50"),
        ("train 12 3 6 23:58", "no post “6”"),
        ("timetable none.csv", "cannot be read"),
        ("tarin 12", "“tarin” is no time"),
    ],
)
def test_an_error_names_the_line(tmp_path, row, cause):
    with pytest.raises(FileError, match=f"night.txt.*12.*{cause}"):
        loaded(tmp_path, NIGHT + row)


def test_a_recording_is_the_same_exercise_without_the_real_links(tmp_path):
    key = zmq.curve_keypair()[0].decode()
    text = with_link(samples.text_of("double"), "4", "blok4.example:4780", key)
    (tmp_path / "real.toml").write_text(f"# was old.example:4780\n{text}")
    exercise = loaded(tmp_path, NIGHT.replace("double", "real.toml"))
    record(exercise, date(2026, 3, 14), exercise.events, path := tmp_path / "club  night # 2.txt")
    again = load_exercise(path)
    assert (gist(again), again.day) == (gist(exercise), date(2026, 3, 14))
    assert key not in again.line.text
    assert "example" not in again.line.text
