"""A telephone cabinet's label and the notice on an unstaffed post (HLT 3.VI §10.1 and §11.2.2.2).

The scans lack their figures, so words stand where the regulation has pictograms.
"""

from __future__ import annotations

from blokpost.orders.fields import Values, split_rows
from blokpost.orders.signs import BOOKLETS, PERIODS, booklets, hour
from forms.cabinet import LINE, SIGNAL
from forms.notices import OWN_LAYOUT
from forms.parts import FOOT, Pen
from forms.sheet import THICK, Box

CLOSED_SIZE = (186.0, 250.0)
ROW, SKETCH = 15.0, 60.0
REGIMES = {
    True: "zonder verandering van regime — sans changement de régime",
    False: "met verandering van regime — avec changement de régime",
}
DAYS = {
    "": ("elke dag", "chaque jour"),
    "1": ("daags na een feestdag", "lendemain d'un jour férié"),
    "2": ("dinsdag", "mardi"),
    "3": ("woensdag", "mercredi"),
    "4": ("donderdag", "jeudi"),
    "5": ("vrijdag", "vendredi"),
    "6": ("zaterdag", "samedi"),
    "7": ("feestdag", "jour férié"),
    "7-1": ("daags vóór een feestdag", "veille d'un jour férié"),
}
OUT_OF_SERVICE = ("SEINPOST BUITEN DIENST", "POSTE HORS SERVICE")
# Each case: its title, what it means, and the field that lists signals with the words for those.
CASES: dict[str, tuple[tuple[str, ...], tuple[str, ...], tuple[str, ...]]] = {
    "closed": (
        OUT_OF_SERVICE,
        (
            "Tijdens de vermelde tijdspanne mag het sein zonder verdere formaliteiten "
            "overschreden worden.",
            "Pendant la période indiquée, le signal peut être franchi sans autre formalité.",
        ),
        (
            "ap_bp",
            "Behalve deze seinen, te beschouwen als seinen AP of BP (art. 15)",
            "Sauf ces signaux, à considérer comme des signaux AP ou BP (art. 15)",
        ),
    ),
    "permissive": (
        OUT_OF_SERVICE,
        (
            "Tijdens de vermelde tijdspanne zijn deze seinen te overschrijden na het invullen van "
            "het formulier S 421 uit de kast met rode letter T.",
            "Pendant la période indiquée, ces signaux se franchissent après avoir rempli le "
            "formulaire S 421 de l'armoire marquée d'un T rouge.",
        ),
        (
            "signals",
            "Te beschouwen als permissieve seinen",
            "A considérer comme signaux permissifs",
        ),
    ),
    "transferred": (
        ("BEDIENING DER SEINEN OVERGEDRAGEN AAN", "DESSERTE DES SIGNAUX TRANSFEREE A"),
        (),
        (
            "arrow",
            "Deze seinen te overschrijden volgens punt 11.2.1.1",
            "Signaux à franchir selon le point 11.2.1.1",
        ),
    ),
}


def _has_points(values: Values) -> bool:
    return any("s380" in booklet for booklet in booklets(values))


def _label_rows(values: Values) -> int:
    return len(booklets(values)) or BOOKLETS.length


def label_size(values: Values) -> tuple[float, float]:
    return 140.0, 26 + ROW * _label_rows(values) + SKETCH * _has_points(values) + FOOT


def draw_label(pen: Pen, box: Box) -> None:
    body, foot = box.top(box.h - FOOT)
    facts, rest = body.top(18)
    heads, rest = rest.top(8)
    table, sketch = rest.top(ROW * _label_rows(pen.values))
    name, facts = facts.left(50)
    pen.label(name.inset(2), "Boekjes S 422", "Carnets S 422", size=13, bold=True)
    pen.cells(facts, (1, 1), ("line", *LINE), ("signal", *SIGNAL))
    words = (("Boekje Nr", "Carnet N°"), ("Reisweg naar", "Itinéraire vers"))
    for part, labels in zip(heads.left(22), words, strict=True):
        pen.label(pen.sheet.frame(part), *labels, align="centre")
    listed = booklets(pen.values)
    for nth, row in enumerate(table.rows(*[1] * _label_rows(pen.values))):
        number, route = map(pen.sheet.frame, row.left(22))
        pen.label(number, str(nth + 1), size=18, bold=True, align="centre")
        if listed:
            goal, regime = route.inset(2, 1).rows(3, 2)
            pen.value(goal, f"booklets.{nth}.0", listed[nth]["route"], align="left")
            pen.label(regime, REGIMES["no_chevron" in listed[nth]], size=9)
    if _has_points(pen.values):
        # The line file knows no points: this is drawn by hand (§10.3.3).
        pen.cell(sketch, "sketch", "Ligging der wissels", "Emplacement des aiguillages")
    pen.sheet.frame(body, THICK)
    pen.foot(foot, f"HLT 3.VI §10.1. {OWN_LAYOUT}")


def draw_closed(pen: Pen, box: Box) -> None:
    body, foot = box.top(box.h - FOOT)
    post, title, meaning, signals, periods = body.rows(22, 28, 52, 34, 108)
    pen.value(pen.sheet.frame(post).inset(3), "post", size=30)
    titles, means, (key, *words) = CASES.get(pen.get("case"), (OUT_OF_SERVICE, (), ("",)))
    pen.label(title.inset(3), *titles, size=26, bold=True, align="centre")
    if pen.get("case") == "transferred":
        _way(pen, meaning.inset(6, 1))
    pen.label(meaning.inset(6, 2), "\n\n".join(means), size=16, align="centre")
    if key in pen.values:
        said, names = pen.sheet.frame(signals).inset(4, 2).top(12)
        pen.label(said, *words, size=13, align="centre")
        pen.value(names, key, size=24)
    else:
        periods = signals._replace(h=signals.h + periods.h)
    _periods(pen, pen.sheet.frame(periods))
    pen.sheet.frame(body, 2 * THICK)
    pen.foot(foot, f"HLT 3.VI §11.2.2.2. {OWN_LAYOUT}")


def _way(pen: Pen, box: Box) -> None:
    post, way, telephone = box.rows(20, 20, 10)
    pen.value(post, "to_post", size=32)
    arrow, far = way.columns(1, 1)
    if side := {"left": -1, "right": 1}.get(pen.get("side")):
        x, y = arrow.x + arrow.w / 2 + 25 * side, arrow.y + arrow.h / 2
        pen.sheet.polyline([(x - 50 * side, y), (x, y)], 2.5)
        pen.sheet.polyline([(x - 9 * side, y - 6), (x, y), (x - 9 * side, y + 6)], 2.5)
    pen.value(far, "metres", pen.get("metres") and f"{pen.get('metres')} m", size=32)
    if "telephone" in pen.values:
        words = "Reservetelefoon in de nabijheid — Téléphone de réserve à proximité"
        pen.label(telephone, words, size=13, align="centre")


def _periods(pen: Pen, box: Box) -> None:
    head, rest = box.top(12)
    heads = (("Dag", "Jour"), ("Van", "De"), ("Tot", "A"))
    for part, words in zip(head.columns(2, 1, 1), heads, strict=True):
        pen.label(pen.sheet.frame(part), *words, size=11, align="centre")
    table = split_rows(pen.get("periods"))
    count = len(table) or PERIODS.length
    for nth, row in enumerate(rest.rows(*[1] * count)):
        days, *ends = map(pen.sheet.frame, row.columns(2, 1, 1))
        if table:
            day, *hours = table[nth]
            code, name = days.inset(2, 0.5).columns(1, 2)
            pen.value(code, f"periods.{nth}.0", day.replace("-", " - "), size=26)
            pen.label(name, *DAYS[day], size=12)
            for column, (part, typed) in enumerate(zip(ends, hours, strict=True), 1):
                pen.value(part.inset(2, 0.5), f"periods.{nth}.{column}", hour(typed), size=26)
