"""The forms that lie in a signal's cabinet: S 421, and S 422 by telephone with its parts."""

from __future__ import annotations

from blokpost.orders.fields import Values, join_rows, split_rows
from blokpost.orders.passing import needs_receipt
from forms.parts import FOOT, Pen
from forms.sheet import THICK, Box

REFERENCE = "ARS - RGS IV-II"
WIDTH, GAP, EDGE = 92.0, 2.0, 3.0
HALF, S422, S378, S379, S380 = 56.0, 80.0, 31.0, 58.0, 70.0
LINE = ("SSP Nr", "PSS N°")
SIGNAL = ("Sein", "Signal")
TRAIN = ("Beweging Nr", "Mouvement N°")
SPEED = ("Toegelaten snelheid", "Vitesse autorisée")
DATE = ("Datum", "Date")
TIME = ("Uur", "Heure")
TITLES = ("OVERSCHRIJDINGS-\nBEVEL", "ORDRE DE\nFRANCHISSEMENT")
S378_TITLES = ("BEVEL\nTOT RIJDEN OP HET ZICHT", "ORDRE\nDE MARCHE A VUE")
S379_TITLES = (
    "BEVEL OM DE SNELHEID TE BEPERKEN TOT 5 km/h EN OM TE FLUITEN",
    "ORDRE DE REDUIRE LA VITESSE A 5 km/h ET DE SIFFLER",
)
CROSSING_HEADS = (("Lijn Nr", "Ligne N°"), ("OW Nr", "PN N°"), ("Afstandspunt", "Cumulée"))
NEXT_SIGNAL = ("Tot aan het volgende groot stopsein.", "Jusqu'au grand signal d'arrêt suivant.")
DISTRESS = "Sectie bezet door konvooi in nood — Section occupée par convoi en détresse"


def s421_size(values: Values) -> tuple[float, float]:
    return WIDTH, 2 * HALF + 2 * GAP + FOOT + (S379 + GAP) * ("s379" in values)


def draw_s421(pen: Pen, box: Box) -> None:
    if "s379" in pen.values:
        part, box = box.top(S379)
        _s379(pen, part)
        box = box.top(GAP)[1]
    upper, box = box.top(HALF)
    gap, box = box.top(2 * GAP)
    lower, foot = box.top(HALF)
    _half(
        pen,
        upper,
        "Bij het verslag van de bestuurder te voegen",
        "A joindre au rapport du conducteur",
    )
    pen.sheet.line(gap.x, gap.y + GAP, gap.right, gap.y + GAP, dash=1)
    _half(pen, lower, "In een station af te geven", "A remettre à une gare")
    pen.foot(foot)


def _half(pen: Pen, box: Box, *destination: str) -> None:
    head, facts, lights, tail = box.rows(22, 16, 10, 8)
    titles = (
        "OVERSCHRIJDINGSBEVEL\nMET RIJDEN OP HET ZICHT",
        "ORDRE DE FRANCHISSEMENT\nAVEC MARCHE A VUE",
    )
    pen.heading(head, "S 421", *titles, reference=REFERENCE, size=8)
    pen.cells(
        facts,
        (18, 24, 27, 23),
        ("line", *LINE),
        ("signal", *SIGNAL),
        ("train", *TRAIN),
        ("date", *DATE),
    )
    labels = {"red": ("Rood licht", "Feu rouge"), "dark": ("Gedoofd licht", "Feu éteint")}
    for part, light in zip(lights.columns(1, 1), labels, strict=True):
        pen.label(pen.sheet.frame(part).inset(5, 1), *labels[light], size=8.5)
        pen.tick(
            part.right - 9,
            part.y + part.h / 2,
            f"light.{light}",
            pen.get("light") == light,
            dot=True,
        )
    pen.label(pen.sheet.frame(tail).inset(1), *destination, align="centre")
    pen.sheet.frame(box, THICK)


def _columns(values: Values) -> tuple[list[tuple[str, float]], list[tuple[str, float]]]:
    """S 378 hangs below the S 422; S 379 and S 380 stand beside it."""
    left = [("s422", S422), *[("s378", S378)] * ("s378" in values)]
    return left, [
        (key, height) for key, height in (("s379", S379), ("s380", S380)) if key in values
    ]


def is_combined(values: Values) -> bool:
    return bool(values.keys() & {"s378", "s379", "s380"})


def phone_size(values: Values) -> tuple[float, float]:
    columns = [column for column in _columns(values) if column]
    edge = EDGE * is_combined(values)
    height = max(sum(height + GAP for _key, height in column) - GAP for column in columns)
    return len(columns) * (WIDTH + GAP) - GAP + edge, height + _foot(values) + edge


def _foot(values: Values) -> float:
    return FOOT + 8 * ("no_forms" in values)


def draw_phone(pen: Pen, box: Box) -> None:
    body, foot = box.top(box.h - _foot(pen.values))
    if is_combined(pen.values):
        pen.wavy_edge(body)
        body = body.top(EDGE)[1]
    parts = {"s422": _s422, "s378": _s378, "s379": _s379, "s380": _s380}
    for nth, column in enumerate(_columns(pen.values)):
        y = body.y
        for key, height in column:
            parts[key](pen, Box(body.x + nth * (WIDTH + GAP), y, WIDTH, height))
            y += height + GAP
    note, foot = foot.top(foot.h - FOOT)
    if "no_forms" in pen.values:
        words = ("Op het verslag geschreven", "Écrit sur le rapport")
        pen.blanks(note, words, *[("receiver", 1)] * needs_receipt(pen.values))
    pen.foot(foot)


def _s422(pen: Pen, box: Box) -> None:
    head, facts, small, change, order = box.rows(20, 16, 14, 14, 16)
    pen.heading(head, "S 422", *TITLES, reference=REFERENCE, struck="driver" in pen.values)
    pen.handset(head.x + head.w / 2, head.y + 4.8)
    line, signal, booklet, speed = facts.columns(18, 26, 18, 30)
    pen.cell(line, "line", *LINE, thick=True)
    pen.cell(signal, "signal", *SIGNAL, thick=True)
    pen.cell(booklet, "booklet", "Boekje Nr", "Carnet N°", thick=True)
    no_speed = pen.unused("speed") or "no_speed" in pen.values
    pen.cell(speed, "speed", *SPEED, thick=True, unit="km/h", struck=no_speed)
    words, number = small.columns(44, 48)
    pen.mention(
        pen.sheet.frame(words).inset(1),
        "KLEINE BEWEGING",
        "PETIT MOUVEMENT",
        struck=pen.unused("small_movement"),
        size=9,
        bold=True,
    )
    pen.cell(number, "duty_number", "Dienstnr van de bestuurder", "N° de service du conducteur")
    symbol, number = change.columns(44, 48)
    pen.sheet.frame(symbol)
    # The chevron that a signal shows for a change to or from the wrong line.
    x, y = symbol.x + symbol.w / 2, symbol.y + symbol.h / 2
    pen.sheet.frame(Box(x - 5, y - 5, 10, 10), 0.3)
    pen.sheet.polyline([(x - 3, y - 2.5), (x, y + 2.8), (x + 3, y - 2.5)], 1.1)
    pen.cell(number, "depot_number", "Depotnr van de bestuurder", "N° de dépôt du conducteur")
    if pen.unused("change") or "no_chevron" in pen.values:
        pen.cross(symbol.inset(12, 1))
        pen.sheet.line(x - 9, y, x + 9, y, 0.4)
    *boxes, number = order.columns(27, 24, 18, 23)
    for part, (key, labels) in zip(
        boxes, {"train": TRAIN, "date": DATE, "time": TIME}.items(), strict=True
    ):
        pen.cell(part, key, *labels)
    pen.cell(number, "number", "Bevel Nr", "Ordre N°", struck="driver" in pen.values)
    if "driver" in pen.values:
        # Only the S 379 is valid: his name goes across the S 422 (§10.3.2.2).
        across = change.inset(1.5, 0.6)
        pen.sheet.blank_out(across)
        pen.value(across.inset(2, 0.6), "driver", size=15)
    pen.sheet.frame(box, THICK)


def s378_heading(pen: Pen, box: Box, reference: str = "") -> None:
    pen.heading(box, "S 378", *S378_TITLES, reference=reference, size=8.5)


def _s378(pen: Pen, box: Box) -> None:
    head, rest = box.top(17)
    s378_heading(pen, head)
    words, remark = rest.inset(1.5, 0.8).top(7 if "assistance" in pen.values else 12)
    pen.label(words, *NEXT_SIGNAL, size=8, align="centre")
    if "assistance" in pen.values:
        pen.value(remark, "assistance", DISTRESS.replace(" — ", " —\n"), size=7.5)
    pen.sheet.frame(box, THICK)


def _s379(pen: Pen, box: Box) -> None:
    head, table = box.top(21)
    pen.heading(head, "S 379", *S379_TITLES, size=8)
    pen.table(table, "crossings", 5, *CROSSING_HEADS)
    pen.sheet.frame(box, THICK)


def _s380(pen: Pen, box: Box) -> None:
    head, table, note = box.rows(18, 39, 14)
    pen.heading(
        head,
        "S 380",
        "OP BEVEL TE\nCONTROLEREN WISSELS",
        "AIGUILLAGES A\nCONTROLER SUR ORDRE",
        size=8.5,
    )
    if pen.blank:  # only the answer numbers are printed beforehand
        answers = join_rows(("", "", row[2]) for row in split_rows(pen.get("points")))
        pen.values = pen.values | {"points": answers}
    heads = (
        ("Wissel Nr", "Aiguillage N°"),
        ("Controleaanduidingen (1)", "Indications de contrôle (1)"),
        ("Antwoord Nr", "Réponse N°"),
    )
    pen.table(table, "points", 5, *heads)
    pen.label(
        note.inset(1.5, 0.8),
        "(1) Aanvullen met de controleaanduidingen die door het zichtbordje van de betrokken "
        "wisselsteller zichtbaar zijn.",
        "A compléter par les indications de contrôle apparaissant au voyant de l'appareil de "
        "manœuvre intéressé.",
        size=6.5,
    )
    pen.sheet.frame(box, THICK)
