"""E 377, leave to restart (HLT 3.VII, annex IV)."""

from __future__ import annotations

from forms.parts import RETENTION, Pen
from forms.sheet import THICK, Box

SIZE = (186.0, 272.0)
KP = ("(KP)", "(BK)")
IDENTITY = ("(kenmerk)", "(identité)")


def draw(pen: Pen, box: Box) -> None:
    body, notes = box.top(box.h - 17)
    head, train, where, kind, wrong, crossings, limits, given = body.rows(
        17, 11, 19, 19, 92, 26, 41, 30
    )
    titles = ("TOELATING OM DE RIT VOORT TE ZETTEN", "AUTORISATION DE REMISE EN MARCHE")
    pen.heading(head, "E 377", *titles, reference="ARE 123.32 · HLT - 3 VII", size=11.5)
    pen.blanks(
        pen.sheet.frame(train, 0.4).inset(2, 1),
        ("BEWEGING nr", "MOUVEMENT n°"),
        ("train", 1),
        ("", 2),
        size=9,
    )
    first, second = pen.sheet.frame(where, 0.4).inset(0, 1).rows(1, 1)
    pen.item(
        first,
        "11",
        "towards",
        ("Naar (station of blokpost)", "Vers (gare ou poste de block)"),
        ("towards", 1),
    )
    pen.item(second, "12", "until", ("Tot station (1)", "Jusqu'à la gare de (1)"), ("until", 1))
    movement, regime = (
        pen.sheet.frame(part, 0.4).inset(0, 1).rows(1, 1) for part in kind.columns(1, 1)
    )
    pen.item(movement[0], "21", "movement=large", ("Grote beweging", "Grand mouvement"))
    pen.item(movement[1], "22", "movement=small", ("Kleine beweging", "Petit mouvement"))
    pen.item(regime[0], "31", "regime=normal", ("Regime normaal spoor", "Régime de voie normale"))
    pen.item(regime[1], "32", "regime=wrong", ("Regime tegenspoor", "Régime de contre-voie"))
    _wrong_line(pen, pen.sheet.frame(wrong, 0.4))
    first, second = (
        pen.section(crossings, "OVERSCHRIJDEN VAN DE OW", "FRANCHISSEMENT DES PN")
        .inset(0, 0.7)
        .rows(1, 1)
    )
    pen.item(first, "61", "crossings=no-sf05", ("Geen SF 05", "Pas de SF 05"))
    pen.item(
        second,
        "62",
        "crossings=sf05",
        ("SF 05 tot OW", "SF 05 jusqu'au PN"),
        ("crossing", 1),
        ("KP", "BK"),
        ("crossing_km", 1),
    )
    none, *rows = (
        pen.section(limits, "SNELHEIDSBEPERKINGEN (2)", "REDUCTIONS DE VITESSE (2)")
        .inset(0, 0.7)
        .rows(1, 1, 1, 1)
    )
    pen.item(none, "71", "restrictions=none", ("Geen", "Néant"))
    pen.spread("limits")
    for nth, row in enumerate(rows):
        speed, start, end = (f"limits.{nth}.{column}" for column in range(3))
        words = (
            (speed, 1),
            ("km/h van KP", "km/h de BK"),
            (start, 2),
            ("tot KP", "à BK"),
            (end, 2),
        )
        pen.item(row, None if nth else "72", "restrictions=listed", *words)
    _given(pen, given)
    pen.sheet.frame(body, THICK)
    pen.foot(
        notes,
        "(1) Enkel wanneer de ontvangst beperkt is tot dit station - "
        "Uniquement si l'envoi est limité à cette gare.\n"
        "(2) Enkel wanneer de bestuurder niet over deze inlichtingen beschikt - "
        "Uniquement si le conducteur ne dispose pas de ces éléments.\n"
        "(3) Wanneer de toelating per radio of per telefoon overgemaakt wordt - "
        "En cas de transmission par radio ou par téléphone.\n"
        "(4) Wanneer de toelating aan de bestuurder van de hulpelementen wordt overhandigd - "
        f"En cas de remise au conducteur des éléments de secours.\n{RETENTION}",
    )


def _wrong_line(pen: Pen, box: Box) -> None:
    signals, end, posts = box.rows(37, 20, 35)
    rows = signals.inset(0, 1).rows(1, 1, 1, 1)
    pen.item(rows[0], "41", "signals=with", ("Met vaste seinen", "Avec signaux fixes"))
    partly = ("Met vaste seinen tot sein", "Avec signaux fixes jusqu'au signal")
    pen.item(
        rows[1],
        "42",
        "signals=partly",
        partly,
        IDENTITY,
        ("last_signal", 1),
        KP,
        ("last_signal_km", 1),
    )
    pen.item(
        rows[2],
        None,
        "",
        (
            "en zonder vaste seinen afwaarts van dit sein",
            "et sans signaux fixes en aval de ce signal",
        ),
    )
    pen.item(rows[3], "43", "signals=without", ("Zonder vaste seinen", "Sans signaux fixes"))
    title, rest = pen.sheet.frame(end).left(42)
    pen.label(title.inset(3), "Tot (2)", "Jusqu'à (2)", size=8, bold=True)
    board, signal = rest.inset(0, 1).rows(1, 1)
    pen.item(board, "51", "end=board", ("M 2 - KP", "M 2 - BK"), ("end_km", 1), ("", 1))
    pen.item(
        signal,
        "52",
        "end=signal",
        ("Vast sein", "Signal fixe"),
        IDENTITY,
        ("end_signal", 1),
        KP,
        ("end_km", 1),
    )
    title, rest = posts.left(42)
    pen.label(
        title.inset(3, 0)._replace(w=38),
        "Tussenblokposten (2)",
        "Postes intermédiaires (2)",
        size=8,
        bold=True,
    )
    none, *rows = rest.inset(0, 1).rows(1, 1, 1, 1)
    pen.item(none, "53", "intermediate=none", ("Geen of BD", "Néant ou HS"))
    pen.spread("posts")
    for nth, row in enumerate(rows):
        words = (
            ("In dienst (nr)", "En service (n°)"),
            (f"posts.{nth}.0", 1),
            KP,
            (f"posts.{nth}.1", 1),
        )
        pen.item(row, None if nth else "54", "intermediate=in-service", *words)
    pen.sheet.line(rest.x, end.y, rest.x, posts.bottom)


def _given(pen: Pen, box: Box) -> None:
    who, rest = box.top(12)
    name = ("Verleend door (naam)", "Accordée par (nom)")
    pen.blanks(
        pen.sheet.frame(who).inset(2, 1.2),
        name,
        ("issuer", 3),
        ("(graad)", "(grade)"),
        ("grade", 2),
    )
    day, hour, number, signature = rest.columns(32, 26, 50, 78)
    pen.cell(day, "date", "Op (datum)", "Le (date)")
    pen.cell(hour, "time", "(uur)", "(heure)")
    dictated, handed = (pen.get("delivery") == way for way in ("dictated", "handed"))
    labels = ("Toelating nummer (3)", "N° d'autorisation (3)")
    pen.cell(number, "number", *labels, thick=True, struck=handed)
    pen.cell(signature, "signature", "Handtekening (4)", "Signature (4)", struck=dictated)
