"""A cabinet's label and booklets, and the notice on an unstaffed post."""

import pytest

from blokpost.line.reading import parse_line
from blokpost.orders import signs
from blokpost.orders.fields import clean
from forms.printing import render_sign
from tests.forms.test_strokes import Page
from tests.support import ROOT

DOUBLE = ROOT / "blokpost" / "samples" / "double.toml"


def test_the_line_file_fills_in_a_cabinet(command, tmp_path):
    pdf = tmp_path / "cabinet.pdf"
    words = ("form", "cabinet", "--line", DOUBLE, "--post", "4", "-o", pdf, "--signal")
    assert "B 4, C 4" in command(*words, "A 348", status=2).stderr
    command(*words, "B 4")
    label, stock = (Page(pdf.read_bytes(), page).text for page in (0, 1))
    assert "1Blok 5zonder verandering" in label and "521534 973" in stock


def test_a_signalled_wrong_line_has_its_own_booklet_and_only_that_keeps_the_chevron():
    line = parse_line(DOUBLE.read_text().replace("minutes", "wrong_line_signals = true\nminutes"))
    given = signs.suggested(line, "4", signs.CABINET, {"signal": "C 4"})
    same = {"route": "Blok 3", "line": "52", "signal": "C 4"}
    assert signs.booklets(clean(signs.CABINET, given)[0]) == [
        same | {"booklet": "1", "no_chevron": "yes"},
        same | {"booklet": "2"},
    ]


def test_the_notice_prints_the_regulations_example(command, tmp_path):
    example = ROOT / "docs" / "examples" / "closed-box.toml"
    command("form", "closed-box", example, "-o", tmp_path / "notice.pdf")
    text = Page((tmp_path / "notice.pdf").read_bytes()).text
    assert all(words in text for words in ("7 - 1", "19 h 4524 h", "0 h7 h 45", "zonder verdere"))


@pytest.mark.parametrize("typed", ["24:01", "7:60", "noon"])
def test_a_period_needs_times_of_day(typed):
    given = {"post": "4", "case": "closed", "periods": f"/21/{typed}"}
    [problem] = clean(signs.CLOSED_BOX, given)[1]
    assert typed in str(problem.message)


def test_the_distance_to_the_other_post_comes_from_their_kilometres():
    text = DOUBLE.read_text()
    for post, km in (("4", "3,1"), ("5", "3.550")):
        text = text.replace(f'"Blok {post}"', f'"Blok {post}"\nkm = "{km}"')
    given = {"case": "transferred", "to_post": "Blok 5"}
    values = signs.suggested(parse_line(text), "4", signs.CLOSED_BOX, given)
    assert "Blok 5450 m" in Page(render_sign("closed-box", values)).text
