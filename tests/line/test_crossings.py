"""Level crossings in the line file, in a line that is being changed, and in one that is offered."""

import json
import tomllib

import pytest

from blokpost.errors import FileError
from blokpost.line import changes
from blokpost.line.model import Crossing
from blokpost.line.reading import parse_line
from blokpost.line.sketch import Sketch
from blokpost.link.line_offers import LineOffers
from blokpost.link.protocol import digest

PLAIN = """name = "Lijn"
line = "52"
post = [{ id = "3" }, { id = "4" }, { id = "5" }]
[[section]]
from = "3"
to = "4"
tracks = 2
minutes = 4
[[section]]
from = "4"
to = "5"
tracks = 2
minutes = 4
[[signal]]
id = "B 4"
post = "4"
towards = "5"
crossings = ["15/34.973", "9/1 200"]
"""
TEXT = f"""{PLAIN.replace('"15/34.973"', '15, "16A"')}
[[Crossing]]
number = 15
km = "34.973"
between = ["5", "4"]
keeper = true
[[Crossing]]
number = "16a"
km = "2,5"
between = [3, 4]
line = "52/1"
"""
KEPT = Crossing("52", "15", "34.973", ("4", "5"), True)
OTHER = Crossing("52/1", "16a", "2,5", ("3", "4"))


def test_a_line_has_its_crossings_and_a_signal_names_them_either_way():
    line = parse_line(TEXT)
    assert line.crossings == (KEPT, OTHER)
    assert line.signals[0].crossings == (KEPT, OTHER, Crossing("52", "9", "1 200"))
    assert digest(line, False) == digest(parse_line(PLAIN), False)


@pytest.mark.parametrize(
    ("typed", "read"),
    [('"34,973"', "34,973"), ('"34 973"', "34 973"), ("34.500", "34.500"), ("34", "34")],
)
def test_a_kilometre_point_as_people_write_it(typed, read):
    text = TEXT.replace('"34.973"', typed)
    assert parse_line(text).crossings[0].distance == Sketch(text).crossings[0]["km"] == read


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('["5", "4"]', '["5", "3"]', "line 23: [[crossing]] no. 1: “between” must name the two"),
        ('["5", "4"]', '["5", "6"]', "names “6”, which is no post"),
        ('["5", "4"]', '["5", ""]', "“between” must name the two"),
        ("number = 15", 'number = "16A"', "no. 2: the number “16a” is used twice"),
        ("number = 15", "number = 123456789", "“number” is longer than 8"),
        ("number = 15", 'number = "15/2"', "number like 15 or 15bis"),
        ('"34.973"', '"far"', "write “km” like"),
        ('"34.973"', "-1.5", "write “km” like"),
        ('"34.973"', '"3.4.5"', "write “km” like"),
        ('"34.973"', '"1234567.890"', "“km” is longer than 10"),
        ("[15,", "[17,", "the line has no level crossing “17”"),
    ],
)
def test_a_faulty_crossing_gets_its_cause(old, new, words):
    with pytest.raises(FileError) as error:
        parse_line(TEXT.replace(old, new))
    assert words in str(error.value)


def test_crossings_follow_their_section_when_the_line_is_changed():
    def places():
        return [(c.number, *c.between) for c in parse_line(sketch.text()).crossings]

    sketch = Sketch(TEXT)
    sketch.rename(sketch.split(sketch.sections[1], "Halte"), "Puurs")
    assert places() == [("15", "4", "PUU"), ("16a", "3", "4")]
    sketch.remove(sketch.post("3"))
    assert places() == [("15", "4", "PUU")] and sketch.signals[0]["crossings"] == [15, "9/1 200"]
    sketch.remove(sketch.post("PUU"))
    assert places() == [("15", "4", "5")]
    sketch.crossings[0]["km"] = "far"
    assert str(sketch.fault()).startswith("Level crossing 15: write “km”")


def test_an_offer_has_nothing_that_0_2_0_refuses_and_names_the_crossings(tmp_path):
    text = changes.stamped(TEXT.replace("tracks = 2", 'tracks = 2\nnames = ["A", "B"]', 1))
    [(_peer, frame)] = LineOffers(parse_line(text), "3", tmp_path).frames(["4"])
    sent = tomllib.loads(json.loads(frame[1:])["text"])
    assert set(sent) == {"name", "line", "post", "section", "signal"}
    assert "names" not in sent["section"][0]
    assert sent["signal"][0]["crossings"] == ["15/34.973", "52-1/16a/2,5", "9/1 200"]
    offers = LineOffers(parse_line(PLAIN), "4", tmp_path)
    offers.receive("3", frame)
    assert parse_line(offers.offered.text) == parse_line(text)
    assert list(map(str, offers.offered.differences))[1:3] == [
        "Level crossing 15 becomes: 4 – 5, KP 34.973, with a keeper",
        "Level crossing 16a becomes: 3 – 4, line 52/1, KP 2,5, without a keeper",
    ]
    gone = changes.differences(parse_line(TEXT), parse_line(PLAIN))
    assert str(gone[0]) == "Level crossing 15 is removed."


@pytest.mark.parametrize("note", ["{}", "{a}", '{"number": [null]}', '{"km": {"a": null}}'])
def test_a_note_that_does_not_fit_is_passed_over(note):
    ours = parse_line(PLAIN)
    assert parse_line(changes.merged(f"# crossing {note}\n{PLAIN}", ours, "4")) == ours
