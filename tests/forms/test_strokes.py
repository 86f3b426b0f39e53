"""F6 on the page itself: which words a stroke runs through."""

import io
from itertools import product

import pdfplumber
import pytest

from blokpost.orders import FORMS
from blokpost.orders.fields import clean
from forms.printing import render, render_stock
from forms.sheet import wrap
from tests.forms.test_printing import EXAMPLES

SMALL = ("KLEINE BEWEGING", "PETIT MOUVEMENT")
HAND = {
    "small_movement": SMALL,
    "wrong_line": ("TEGENSPOOR", "CONTRE-VOIE"),
    "resume": ("HERNEMEN V/H NORMAAL SPOOR", "REPRISE DE LA VOIE NORMALE"),
    "closed_from": ("SPOOR BUITEN DIENST", "VOIE HORS SERVICE"),
    "speed": ("Toegelaten snelheid", "Vitesse autorisée"),
}
GERMAN = {
    "small_movement": "KLEINE BEWEGUNG",
    "wrong_line": "IM GEGENGLEIS",
    "resume": "ÜBERLEITUNG IN DAS REGELGLEIS",
    "closed_from": "GLEIS GESPERRT",
    "speed": "Zulässige Geschwindigkeit",
}


class Page:
    def __init__(self, data, number=0):
        with pdfplumber.open(io.BytesIO(data)) as pdf:
            page = pdf.pages[number]
            self.chars, self.rects, self.curves = page.chars, page.rects, page.curves
            self.lines = [line["pts"] for line in page.lines]
        self.text = "".join(char["text"] for char in self.chars)

    def letters(self, words):
        start = self.text.index(words)
        return [char for char in self.chars[start : start + len(words)] if char["text"] != " "]

    def crosses(self, left, top, right, bottom):
        """Whether any stroke passes through this area."""
        for (x1, y1), (x2, y2) in self.lines:
            for x in (left + (right - left) * n / 4 for n in range(5)):
                inside = min(x1, x2) <= x <= max(x1, x2) and x1 != x2
                if inside and top <= y1 + (y2 - y1) * (x - x1) / (x2 - x1) <= bottom:
                    return True
        return False

    def struck(self, words):
        """True if a stroke runs through every letter, False if none touches any."""
        hits = {
            self.crosses(c["x0"], c["top"] + c["size"] / 5, c["x1"], c["bottom"] - c["size"] / 4)
            for c in self.letters(words)
        }
        assert len(hits) == 1, f"{words} is half struck"
        return hits.pop()


def page_of(kind, values, number=0, **options):
    return Page(render(kind, values, **options).pdf, number)


def check_hand_order(kind, values):
    page = page_of(kind, values)
    for key, mentions in HAND.items():
        for words in (*mentions, *[GERMAN[key]] * (kind != "S422")):
            assert page.struck(words) == (key not in values), (words, values)
    if kind == "S422" and "wrong_line" in values:
        assert page.struck("MET VASTE") == (values["wrong_line"] != "signals")
        assert page.struck("ZONDER VASTE SEINEN") == (values["wrong_line"] == "signals")


@pytest.mark.parametrize("typed", [typed for kind, typed in EXAMPLES if kind == "S422"])
def test_the_six_filled_orders_of_the_regulation(typed):
    check_hand_order("S422", clean(FORMS["S422"], dict(p.split("=") for p in typed.split("|")))[0])


@pytest.mark.parametrize(
    ("kind", "way"),
    [*product(["S422"], ["", "signals", "no-signals"]), *product(["S422-trilingual"], ["", "yes"])],
)
def test_every_combination_of_choices(kind, way):
    for chosen in product(["", "yes"], ["", "yes"], ["", "Aalter"], ["", "40"]):
        given = zip(("small_movement", "resume", "closed_from", "speed"), chosen, strict=True)
        check_hand_order(kind, {k: v for k, v in (*given, ("wrong_line", way)) if v})


def chevron_struck(page):
    [chevron, *_others] = [curve for curve in page.curves if len(curve["pts"]) == 3]
    return page.crosses(chevron["x0"], chevron["top"], chevron["x1"], chevron["bottom"])


@pytest.mark.parametrize(
    "chosen", list(product(["", "yes"], ["", "wrong"], ["", "40"], ["", "Maes"]))
)
def test_every_combination_by_telephone(chosen):
    keys = ("small_movement", "change", "speed", "driver")
    values = {key: value for key, value in zip(keys, chosen, strict=True) if value}
    page = page_of("S422-phone", values)
    for key in ("small_movement", "speed"):
        assert [page.struck(words) for words in HAND[key]] == [key not in values] * 2
    assert chevron_struck(page) == ("change" not in values)
    for words in ("Bevel Nr", "OVERSCHRIJDINGS-", "FRANCHISSEMENT"):
        assert page.struck(words) == ("driver" in values)


@pytest.mark.parametrize(("speed", "chevron"), list(product([False, True], repeat=2)))
def test_stock_is_struck_beforehand_only_where_that_is_asked(speed, chevron):
    values, problems = clean(FORMS["S422-phone"], {"no_speed": speed, "no_chevron": chevron}, True)
    page = Page(render_stock("S422-phone", values))
    assert (page.struck("Toegelaten snelheid"), chevron_struck(page)) == (speed, chevron)
    assert not page.struck("KLEINE BEWEGING") and not problems
    assert clean(FORMS["S422-phone"], {"no_speed": True, "speed": 40}, True)[1]


@pytest.mark.parametrize("kind", ["S422", "S422-trilingual"])
def test_a_blank_order_has_nothing_struck(kind):
    page = page_of(kind, {}, blank=True)
    assert not any(page.struck(words) for mentions in HAND.values() for words in mentions)


def test_the_slip_frames_the_posts_in_service_and_strikes_the_others():
    page = page_of("slip", {"posts": "Duffel / 11 / yes; Kontich / 12 / "})
    assert (page.struck("Duffel"), page.struck("Kontich")) == (True, False)
    assert "Nihil" not in page.text
    [frame] = [r for r in page.rects if r["linewidth"] > 1 and r["height"] < 40]
    assert frame["top"] < page.letters("Kontich")[0]["top"] < frame["bottom"]
    assert not page.struck("buiten dienst")
    assert not any(abs(a[0] - b[0]) > 250 and a[1] == b[1] for a, b in page.lines)


def test_the_slip_says_nihil_only_if_there_are_no_posts():
    assert "Nihil" in page_of("slip", {"no_posts": "yes"}).text
    assert "Nihil" not in page_of("slip", {"until": "Kontich"}).text


@pytest.mark.parametrize("evacuation", [False, True])
def test_a_hand_order_has_its_sheets_with_their_mentions(evacuation):
    given = {"assistance": True, "on_sight": "Sectie", "crossings": "52/15/34 973"}
    values = clean(FORMS["S422"], given | {"evacuation": evacuation, "distress_km": "66 200"})[0]
    order, on_sight, crossings = (page_of("S422", values, number) for number in range(3))
    assert "Met - Avec S 378 + S 379" in order.text
    assert "konvooi in nood aan KP 66 200" in on_sight.text
    assert ("Geldig voor de wegvoeringsbeweging" in crossings.text) == evacuation
    assert not crossings.struck("34 973")


def test_the_trilingual_order_has_its_extra_mentions_in_german_too():
    page = page_of("S422-trilingual", {"assistance": "yes", "s378": "yes", "up_to": "Aachen"})
    assert "liegengebliebenen Zug" in page.text and "Mit S 378" in page.text
    assert "Bis: Aachen" in page.text
    values = {"s378": "yes", "s379": "yes"}
    for kind, (number, words) in product(
        ("S422", "S422-trilingual"), {1: "AUF SICHT", 2: "PFEIFEN"}.items()
    ):
        assert (words in page_of(kind, values, number).text) == (kind != "S422")


def test_a_works_train_is_not_told_of_a_train_in_distress():
    values = clean(FORMS["S422"], {"s378": True})[0]
    assert "in nood" not in page_of("S422", values).text + page_of("S422", values, 1).text


@pytest.mark.parametrize(
    "chosen", list(product(["", "30"], ["", "yes"], ["", "Montzen"], ["", "yes"]))
)
def test_befehl_c_strikes_what_does_not_hold(chosen):
    words = ("met een maximumsnelheid", "rijden op het zicht", "in station", "Sperrfahrt")
    keys = ("speed", "on_sight", "station", "sperrfahrt")
    page = page_of("BefehlC", {k: value for k, value in zip(keys, chosen, strict=True) if value})
    assert [page.struck(mention) for mention in words] == [not value for value in chosen]
    assert page.struck("Trein") == bool(chosen[3])


@pytest.mark.parametrize(("kind", "stage"), [("E374", "in-force"), ("E375", "order")])
def test_protection_in_force_says_so_louder_than_the_sentence_that_lifts_it(kind, stage):
    page = page_of(kind, {"stage": stage, "protection": "Spoor A"})
    state, lifting = (page.letters(words)[0] for words in ("VAN KRACHT", "mag afgeschaft"))
    assert "Bold" in state["fontname"] and "Bold" not in lifting["fontname"]
    assert state["size"] > lifting["size"]


@pytest.mark.parametrize("whole", ["KP 66 200", "km 7,5", "BK 1 200", "40 km/h", "34 973"])
def test_a_distance_or_speed_never_breaks_across_lines(whole):
    for width in range(15, 70):
        lines = wrap(f"Tegenspoorsein te Aalter {whole} Landegem", width, 11, True, False)
        assert any(whole in line for line in lines)
