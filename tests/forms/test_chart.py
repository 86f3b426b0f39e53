"""The formulas of annex I, on the wall and as they are spoken."""

import io

import pdfplumber
import pytest

from blokpost.duty.wording import sentence
from forms import wall_chart


@pytest.fixture(scope="module")
def pages():
    with pdfplumber.open(io.BytesIO(wall_chart.render("nl"))) as pdf:
        yield pdf.pages


def table(pages):
    rows = (row for page in pages for found in page.extract_tables() for row in found)
    return {row[0]: [" ".join(cell.split()) for cell in row[1:]] for row in rows}


@pytest.mark.parametrize(
    ("code", "words", "speaker"),
    [
        ("Letters", "Formule", "Gezegd door"),
        ("A", "Is de sectie (of het spoor) vrij voor trein nr. …?", "vorige post"),
        ("B", "Ja, de sectie (of het spoor) is vrij", "volgende post"),
        ("Dz", "is de sectie (of het spoor) uitgereden", "vorige post"),
        ("Xm", "om een rangering (of een uitwijking) uit te voeren", "volgende blokpost"),
        ("Dm", "Rangering (of uitwijking) geëindigd.", "blokpost"),
        ("Ba", "om de sleutels van de aanhorigheid", "dekkende post"),
        ("I", "Het ontvangsthoofdspoor voor goederentreinen (of bij uitzondering het", "blokpost"),
    ],
)
def test_the_chart_has_the_variants_and_who_speaks(pages, code, words, speaker):
    formula, said_by = table(pages)[code]
    assert words in formula and said_by == speaker


def test_the_chart_bears_its_number(pages):
    assert "V 324.177" in pages[0].extract_text()


def test_our_own_sentences_are_marked_and_no_others(pages):
    starred = {code for code, (formula, _who) in table(pages).items() if "*" in formula}
    assert starred == {
        "A", "Fz", "S", "Sz", "CCV", "CCVz", "spoor buiten dienst", "spoor weer in dienst",
        "terugkeer", "gevaar geweken", "op het zicht", "akkoord", "niet akkoord",
    }  # fmt: skip


def test_the_letters_are_in_a_font_that_tells_l_from_i(pages):
    words = (word for page in pages for word in page.extract_words(extra_attrs=["fontname"]))
    fonts = {word["text"]: word["fontname"] for word in words if word["x1"] < 115}
    assert all("Mono" in fonts[code] for code in ("Sl", "Slz", "Io", "Ioz", "I"))


@pytest.mark.parametrize(
    ("name", "steps", "said"),
    [
        ("double", "4 A 1 @5", "Is de sectie vrij voor trein nr. 1?"),
        ("double", "4 A 1 wording=track @5; 5 B 1 @4", "Ja, het spoor is vrij voor trein nr. 1."),
        ("double", "4 A 1 wording=Track @5; 5 B 1; 4 C 1 @5; 5 Cz 1; 5 D 1 @4", "het spoor uitge"),
        ("double", "4 Am wording=refuge @5; 5 Bm @4; 4 Dm @5", "Uitwijking geëindigd."),
        ("double", "4 I 1 track=2 wording=shunting @5", "Het rangeerspoor nr. 2 is vrij"),
        ("sample:siding", "7 A 1 wording=keys @8 !input; Y Aa wording=keys @7", "de sleutels"),
    ],
)
def test_the_announcer_chooses_a_variant_and_the_exchange_keeps_it(railway, name, steps, said):
    line = railway(name)
    assert said in sentence(line.line, line.do(steps).entries[0].message).render("nl")
