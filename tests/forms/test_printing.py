"""The forms as PDF. The values are read back from the page, by where they stand."""

import io
import json
from itertools import combinations

import pdfplumber
import pytest
from reportlab.lib.units import mm

from blokpost.orders import FORMS
from blokpost.orders.fields import clean, split_rows
from forms.printing import STOCK_KINDS, render, render_stock
from tests.forms.longest import longest
from tests.support import ROOT

# The filled examples of HLT 3.VI: §4.1 to §4.3, §10.2.4, §10.3 and §12.4.
CROSSINGS = "crossings=35/102/88 338;35/100/87 558"
EXAMPLES = [
    ("S421", "line=25|signal=A 230|train=5607|date=12.02.82|light=red"),
    ("S421", "line=25|signal=F8|train=516|date=16.02.82|light=dark"),
    ("S421", "line=50|signal=A 348|train=4460|date=19.02.82|light=red"
             "|crossings=50/15/34 973;50/16/35 357"),
    *(("S422-phone", f"{values}|read_back=yes") for values in (
        "line=50|signal=S15|train=4404|date=18.02.82|time=5:10|number=12",
        "line=50|signal=O15|booklet=1|small_movement=yes|duty_number=E 27|train=5307"
        "|date=18.02.82|time=8:26|number=27",
        "line=50A|signal=D 43|booklet=2|speed=60|change=wrong|depot_number=27"
        "|train=5784|date=18.02.82|time=16:42|number=11",
        "line=34|signal=711|booklet=2|s378=yes|train=9556|date=12.02.82|time=6:55|number=18",
        f"line=35|signal=O9|{CROSSINGS}|train=2203|date=17.02.82|time=4:10|number=73",
        f"line=35|signal=O9|{CROSSINGS}|only_s379=yes|driver=Dielen|train=2203|date=18.02.82|time=4:13",
        "line=36|signal=T8|booklet=1|points=//74;//50;//99;//65;//82|train=1612|date=13.02.82|time=13:43|number=18",
        "line=36|signal=T8|booklet=2|speed=60|change=wrong|depot_number=39|points=5A/AC/74;5B/DF/50;//99;//65;//82"
        "|points_checked=yes|train=5814|date=12.02.82|time=15:40|number=88",
    )),
    ("S422", "line=36|signal=F 20|train=5812|issuer=De Greef|date=18.02.82|time=13:56"),
    ("S422", "line=36|signal=D 13|train=4459|small_movement=yes|issuer=Vandenbergh"
             "|date=18.02.82|time=9:37"),
    ("S422", "line=36|signal=F 20|train=5808|speed=40|wrong_line=signals"
             "|issuer=Pauwels|date=19.02.82|time=9:53"),
    ("S422", "line=25|signal=F4|train=2993|speed=20|wrong_line=no-signals"
             "|until=Muizen|bav=27 B.110/82"
             "|issuer=Lauwers|date=18.02.82|time=17:56"),
    ("S422", "line=25|signal=W 9|train=677|speed=20|wrong_line=no-signals"
             "|until=Kontich|limits=40/34.039/33.320"
             "|issuer=De Decker|date=17.02.82|time=8:50"),
    ("S422", "line=50A|signal=H43|train=96403|closed_from=Tegenspoorsein DX 43 Aalter"
             "|closed_to=Sein E40 (62560) Landegem|issuer=De Muydt|date=19.02.82|time=8:10"),
]  # fmt: skip
# The printed label that stands in the same ruled box as the value.
LABELS = {
    "line": "SSP", "signal": "Signal", "train": "Mouvement", "date": "Datum", "time": "Heure",
    "number": "Ordre", "booklet": "Carnet", "speed": "Vitesse", "issuer": "rédacteur",
    "duty_number": "service", "depot_number": "dépôt", "until": "Jusqu", "bav": "BAV",
    "closed_from": "Tussen", "closed_to": "Tussen",
}  # fmt: skip

# For a remote signal (F6), these are written in the box of another value.
BESIDE = {"issuer": ["station"], "remark": ["remote_place", "up_to"]}


def text_in(page, left, top, right, bottom, font=""):
    def inside(c):
        x, y = (c["x0"] + c["x1"]) / 2, (c["top"] + c["bottom"]) / 2
        return left <= x <= right and top <= y <= bottom and font in c["fontname"]

    return "".join(c["text"] for c in page.chars if inside(c)).replace(" ", "")


def written(kind, values):
    """What each box must hold."""
    for key, value in values.items():
        spec = FORMS[kind].fields[key]
        if spec.kind == "rows":
            for nth, row in enumerate(split_rows(value)):
                for column, cell in enumerate(row):
                    if spec.columns[column].kind != "tick":
                        yield f"{key}.{nth}.{column}", cell
        elif spec.kind == "date":
            yield key, f"{value[8:]}.{value[5:7]}.{value[2:4]}"
        # The helper is for the rules: the printed E 377 has no rubric for it.
        elif spec.kind not in ("tick", "choice") and key != "helper":
            yield key, value


def boxes(kind, values):
    """Each value with its page and its box in points, having checked that it stands there alone."""
    document, wanted, seen = render(kind, values), dict(written(kind, values)), set()
    with pdfplumber.open(io.BytesIO(document.pdf)) as pdf:
        for page, placed in zip(pdf.pages, document.placed, strict=True):
            for key, box, size in placed:
                edges = [edge * mm for edge in (box.x, box.y, box.right, box.bottom)]
                if key in wanted and box.w != box.h:  # a square is the value's tick
                    text, value = text_in(page, *edges, font="Bold"), wanted[key].replace(" ", "")
                    # These share their room with the form, a fixed remark or the station.
                    assert text == value or (
                        key in ("driver", "remark", "issuer", "distress_km") and value in text
                    ), key
                    seen.update(
                        k
                        for k in BESIDE.get(key, ())
                        if wanted.get(k, "?").replace(" ", "") in text
                    )
                    seen.add(key)
                    yield key, page, edges, size
    assert seen == wanted.keys()


@pytest.mark.parametrize(
    ("kind", "typed"), EXAMPLES, ids=[f"{e[0]}-{n}" for n, e in enumerate(EXAMPLES)]
)
def test_each_value_of_the_regulations_examples_is_in_its_own_box(kind, typed):
    values, problems = clean(FORMS[kind], dict(pair.split("=") for pair in typed.split("|")))
    assert problems == []
    found = list(boxes(kind, values))
    assert [key for key, *_rest in found].count("train") >= 1 + (kind == "S421")
    for key, page, (left, top, right, bottom), _size in found:
        if key in LABELS and page.page_number == 1:
            x, y = (left + right) / 2, (top + bottom) / 2
            around = [r for r in page.rects if r["x0"] < x < r["x1"] and r["top"] < y < r["bottom"]]
            ruled = min(around, key=lambda r: r["width"] * r["height"])
            assert LABELS[key] in text_in(
                page, ruled["x0"], ruled["top"], ruled["x1"], ruled["bottom"]
            ), key


@pytest.mark.parametrize("kind", FORMS)
def test_the_longest_values_fit_and_stay_legible(kind):
    assert {
        key: size for key, _page, _edges, size in boxes(kind, longest(kind)) if size < 5.5
    } == {}


@pytest.mark.parametrize("kind", FORMS)
def test_the_example_and_the_blank_print_with_an_embedded_font(kind, command, tmp_path):
    [example] = (ROOT / "docs" / "examples").glob(f"{kind}.*")
    for source in (example, "--blank"):
        command("form", kind.lower(), source, "-o", tmp_path / "form.pdf")
        with pdfplumber.open(tmp_path / "form.pdf") as pdf:
            assert "3 maand" in pdf.pages[0].extract_text()
            assert all("+DejaVu" in char["fontname"] for char in pdf.chars)


@pytest.mark.parametrize(
    "parts", [p for n in (1, 2, 3) for p in combinations(("378", "379", "380"), n)]
)
def test_f5_the_seven_combinations(parts, command, tmp_path):
    command("form", "+S".join(["S422", *parts]), "--blank", "-o", tmp_path / "form.pdf")
    with pdfplumber.open(tmp_path / "form.pdf") as pdf:
        [page] = pdf.pages
        assert tuple(n for n in ("378", "379", "380") if f"S {n}" in page.extract_text()) == parts
        assert sum(len(curve["pts"]) > 100 for curve in page.curves) == 2


@pytest.mark.parametrize("kind", STOCK_KINDS)
def test_stock_has_several_forms_with_the_signal_filled_in(kind):
    with pdfplumber.open(io.BytesIO(render_stock(kind, {"line": "52", "signal": "A348"}))) as pdf:
        assert pdf.pages[0].extract_text().count("A348") >= 4


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"signal": "x" * 13}, "at most 12 characters"),
        ({"signal": "信号"}, "U+4FE1 cannot be printed"),
        ({"sginal": "A"}, "Did you mean “signal”?"),
        ({"date": "31/02/2026"}, "is not a date"),
        ({"read_back": False}, "(F3)"),
    ],
)
def test_what_cannot_be_printed_is_refused_with_its_cause(changes, words, command, tmp_path):
    example = json.loads((ROOT / "docs" / "examples" / "S422-phone.json").read_bytes())
    (tmp_path / "data.json").write_text(json.dumps(example | changes))
    assert (
        words
        in command(
            "form", "S422-phone", tmp_path / "data.json", "-o", tmp_path / "f.pdf", status=2
        ).stderr
    )
    assert not (tmp_path / "f.pdf").exists()


@pytest.mark.parametrize(("light", "label"), [("red", "Rood"), ("dark", "Gedoofd")])
def test_f1_the_dot_of_the_light_is_blackened_in_both_halves(light, label):
    with pdfplumber.open(io.BytesIO(render("S421", {"light": light}).pdf)) as pdf:
        [page] = pdf.pages
        dots = [curve for curve in page.curves if curve["fill"]]
        assert len(dots) == 2
        for dot in dots:
            around = [
                r
                for r in page.rects
                if r["x0"] < dot["x0"] < r["x1"] and r["top"] < dot["top"] < r["bottom"]
            ]
            cell = sorted(around, key=lambda r: r["width"] * r["height"])[1]
            assert label in text_in(page, cell["x0"], cell["top"], cell["x1"], cell["bottom"])
