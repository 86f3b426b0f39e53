"""The S 422 that is handed over, and its trilingual twin."""

from __future__ import annotations

from forms.cabinet import DATE, DISTRESS, LINE, REFERENCE, SIGNAL, SPEED, TIME, TITLES, TRAIN
from forms.parts import RETENTION, Pen
from forms.sheet import THICK, Box

SIZE = (140.0, 200.0)
ISSUER = ("De opsteller van het bevel", "Le rédacteur de l'ordre")
FACTS_IN_THREE = (
    (*LINE[::-1], "SSP Nr."),
    (*SIGNAL[::-1], "Signal"),
    (*TRAIN[::-1], "Bewegung Nr."),
)
SIGNED_IN_THREE = (
    (*ISSUER[::-1], "Der Aussteller des Befehls"),
    (*DATE[::-1], "Datum"),
    (*TIME[::-1], "Zeit"),
)
RETENTION_IN_THREE = (
    "Délai de garde: 3 mois - Bewaringstermijn: 3 maand - Aufbewahrungsfrist: 3 Monate."
)
# The sources have no German for this, nor for the S 378 and S 379: the words are ours.
GERMAN_DISTRESS = "Abschnitt durch liegengebliebenen Zug besetzt"
# HLT 3.V art. 5 asks for these in writing, and gives no words for them.
IN_WRITING = {
    "signals_from": ("Met vaste seinen vanaf", "Avec signaux fixes à partir de"),
    "no_signals_from": ("Zonder vaste seinen vanaf", "Sans signaux fixes à partir de"),
    "special": ("Bijzondere toestand", "Situation particulière"),
}


def _option(pen: Pen, box: Box, title: str, key: str, height: float = 0) -> Box:
    """A box that is struck through unless `key` is given. Returns the room under its title."""
    head, rest = pen.sheet.frame(box, 0.35).top(height or box.h)
    pen.mention(head.inset(7, 0.6), title, struck=pen.unused(key), size=9.5, bold=True)
    pen.label(Box(box.right - 6, box.y + 1, 5, 4), "(1)", align="right")
    if pen.unused(key) and height:
        pen.cross(rest)
    return rest


def _facts(pen: Pen, box: Box, *labels: tuple[str, ...]) -> None:
    *boxes, speed = box.columns(27, 36, 39, 38)
    for part, key, label in zip(boxes, ("line", "signal", "train"), labels, strict=False):
        pen.cell(part, key, *label)
    pen.cell(speed, "speed", *labels[3], unit="km/h", struck=pen.unused("speed"))


def in_distress(german: bool) -> str:
    return " —\n".join([*DISTRESS.split(" — "), *[GERMAN_DISTRESS] * german])


def _remarks(pen: Pen, box: Box, german: bool = False) -> None:
    """The box without a heading. It also names the sheets that belong to the order."""
    sheets = " + ".join(f"S {n}" for n in (378, 379) if f"s{n}" in pen.values)
    facts = (
        "up_to" in pen.values and f"Tot - Jusqu'à{' - Bis' * german}: {pen.get('up_to')}",
        pen.get("remote_place"),
        sheets and f"Met - Avec{' - Mit' * german} {sheets}",
    )
    lines = [
        in_distress(german) * ("assistance" in pen.values),
        "  ·  ".join(fact for fact in facts if fact),
        pen.get("remark"),
    ]
    pen.sheet.frame(box, 0.35)
    pen.label(Box(box.right - 6, box.y + 1, 5, 4), "(1)", align="right")
    if not any(lines) and not pen.blank:
        pen.cross(box)
    pen.value(box.inset(6, 1), "remark", "\n".join(filter(None, lines)), size=10)


def signed(
    pen: Pen,
    box: Box,
    issuer: tuple[str, ...] = ISSUER,
    date: tuple[str, ...] = DATE,
    time: tuple[str, ...] = TIME,
) -> None:
    who, day, hour = box.columns(90, 28, 22)
    head, rest = pen.sheet.frame(who).inset(1.5, 0.8).top(2.9 * len(issuer))
    pen.label(head, *issuer)
    name, signature = rest.columns(52, 36)
    pen.value(
        name, "issuer", "\n".join(filter(None, (pen.get("issuer"), pen.get("station")))), 11, "left"
    )
    pen.sheet.line(
        signature.x + 2,
        signature.bottom - 1.5,
        signature.right,
        signature.bottom - 1.5,
        0.15,
        dash=0.15,
    )
    pen.cell(day, "date", *date)
    pen.cell(hour, "time", *time)


def draw_s422(pen: Pen, box: Box) -> None:
    body, notes = box.top(box.h - 13)
    written = [key for key in IN_WRITING if key in pen.values]
    head, facts, small, wrong, added, resume, closed, remarks, last = body.rows(
        21, 17, 10, 66, 7.5 * len(written), 10, 23, 19, 21
    )
    pen.heading(
        head,
        "S 422",
        *(title.replace("-\n", "").replace("\n", " ") for title in TITLES),
        reference=REFERENCE,
        size=12,
    )
    pen.hand(head.x + head.w / 2, head.y + 5.2)
    _facts(pen, facts, LINE, SIGNAL, TRAIN, SPEED)
    _option(pen, small, "KLEINE BEWEGING - PETIT MOUVEMENT", "small_movement")
    _wrong_line(pen, _option(pen, wrong, "TEGENSPOOR - CONTRE-VOIE", "wrong_line", 8))
    for key, row in zip(written, added.rows(*[1] * len(written)) if written else (), strict=True):
        pen.blanks(pen.sheet.frame(row).inset(2, 0.5), IN_WRITING[key], (key, 1))
    _option(
        pen,
        resume,
        "HERNEMEN V/H NORMAAL SPOOR - REPRISE DE LA VOIE NORMALE",
        "resume",
    )
    ends = _option(pen, closed, "SPOOR BUITEN DIENST - VOIE HORS SERVICE", "closed_from", 8)
    pen.blanks(
        ends.inset(2, 1.5), ("Tussen", "Entre"), ("closed_from", 1), ("en", "et"), ("closed_to", 1)
    )
    _remarks(pen, remarks)
    signed(pen, last)
    pen.sheet.frame(body, THICK)
    pen.foot(
        notes,
        "(1) Het overbodige vak doorhalen - gebeurlijk aanvullen.\n"
        f"Barrer les cases inutiles - compléter éventuellement.\n{RETENTION}",
    )


def _wrong_line(pen: Pen, box: Box) -> None:
    chosen = pen.get("wrong_line")
    signalled, unsignalled = box.columns(30, 110)
    title, rest = unsignalled.top(7)
    until, rest = rest.top(11)
    foreseen, unforeseen = rest.columns(36, 74)
    for part in (signalled, until, foreseen, unforeseen):
        pen.sheet.frame(part)
    # The dot tells which of the two holds. The other is struck too, so that no glance mistakes it.
    for part, way, mention in (
        (signalled.top(40)[0].inset(2), "signals", "MET VASTE SEINEN\n\nAVEC SIGNAUX FIXES"),
        (pen.sheet.frame(title), "no-signals", "ZONDER VASTE SEINEN - SANS SIGNAUX FIXES"),
    ):
        pen.mention(part, mention, struck=not pen.blank and chosen != way, size=8.5, bold=True)
    pen.blanks(until.inset(2, 1), ("Tot", "Jusqu'à"), ("until", 1))
    words, number, _dot = foreseen.inset(2, 1).rows(8, 12, 18)
    pen.label(words, "Voorzien bij BAV", "Prévue par ACA", align="centre")
    pen.blanks(number, ("nr", "n°"), ("bav", 1))
    words, limits, _dot = unforeseen.inset(2, 1).rows(12, 20, 6)
    pen.label(
        words,
        "Niet voorzien bij BAV - Non prévue par ACA",
        "Tijdelijke snelheidsbeperking",
        "Réduction temporaire de vitesse",
        align="centre",
    )
    pen.spread("limits")
    for nth, row in enumerate(limits.rows(1, 1, 1)):
        speed, start, end = (f"limits.{nth}.{column}" for column in range(3))
        pen.blanks(
            row, (speed, 1), ("km/h",), ("van", "de"), (start, 2), ("tot", "à"), (end, 2), size=6.5
        )
    if "no_limits" in pen.values:
        pen.cross(limits)
    for part, key, ticked in (
        (signalled, "signals", chosen == "signals"),
        (foreseen, "foreseen", chosen == "no-signals" and "bav" in pen.values),
        (unforeseen, "unforeseen", chosen == "no-signals" and "bav" not in pen.values),
    ):
        pen.tick(part.x + part.w / 2, part.bottom - 3.6, f"wrong_line.{key}", ticked, dot=True)


def draw_trilingual(pen: Pen, box: Box) -> None:
    """French first, as on the border form (DB 2bis, annex 1)."""
    body, notes = box.top(box.h - 24)
    head, facts, small, wrong, resume, closed, remarks, last = body.rows(
        23, 21, 10, 30, 13, 27, 29, 23
    )
    titles = ("ORDRE DE\nFRANCHISSEMENT", TITLES[0], "BEFEHL FÜR\nVORBEIFAHRT")
    pen.heading(head, "S 422 (*)", *titles, reference="RGS - ARS IV-II", size=11)
    pen.hand(head.x + head.w / 2, head.y + 5.2)
    speed = (*SPEED[::-1], "Zulässige Geschwindigkeit")
    _facts(
        pen,
        facts,
        *FACTS_IN_THREE,
        speed,
    )
    _option(
        pen,
        small,
        "PETIT MOUVEMENT - KLEINE BEWEGING - KLEINE BEWEGUNG",
        "small_movement",
    )
    title = "A CONTRE-VOIE AVEC SIGNAUX FIXES\nOP TEGENSPOOR MET VASTE SEINEN\nIM GEGENGLEIS"
    until = _option(pen, wrong, title, "wrong_line", 17)
    pen.blanks(until.inset(2, 1.5), ("Jusqu'à", "Tot", "Bis"), ("until", 1))
    title = "REPRISE DE LA VOIE NORMALE - HERNEMEN V/H NORMAAL SPOOR\nÜBERLEITUNG IN DAS REGELGLEIS"
    _option(pen, resume, title, "resume")
    title = "VOIE HORS SERVICE - SPOOR BUITEN DIENST - GLEIS GESPERRT"
    ends = _option(pen, closed, title, "closed_from", 11).inset(2, 1.5)
    pen.blanks(
        ends,
        ("Entre", "Tussen", "Zwischen"),
        ("closed_from", 1),
        ("et", "en", "und"),
        ("closed_to", 1),
    )
    _remarks(pen, remarks, german=True)
    signed(pen, last, *SIGNED_IN_THREE)
    pen.sheet.frame(body, THICK)
    pen.foot(
        notes,
        "(1) Biffer les mentions inutiles. Compléter éventuellement - Doorhalen wat niet past. "
        "Gebeurlijk aanvullen - Nichtzutreffendes streichen. Bei Bedarf ausfüllen.\n"
        "(*) Adapté conformément à l'accord DB-SNCB - Aangepast volgens de overeenkomst DB-NMBS - "
        "Angepasst gem. Übereinkunft DB-SNCB.\n" + RETENTION_IN_THREE,
    )
