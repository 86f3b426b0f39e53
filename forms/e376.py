"""E 376, the driver's report (HLT 3.VII, annex III)."""

from __future__ import annotations

from blokpost.orders.incidents import MOVING
from forms.parts import FOOT, Item, Pen
from forms.sheet import THICK, Box

SIZE = (186.0, 272.0)
NORMAL = ("Normaal spoor naar", "Voie normale vers")
WRONG = ("Tegenspoor naar", "Contre-voie vers")
LINE = ("lijn nr", "ligne n°")
AHEAD, BACK = ("Afwaarts", "Vers l'aval"), ("Opwaarts", "Vers l'amont")
CLEAR = (
    "Op voorwaarde dat de nevenliggende sporen vrij zijn",
    "A condition que les voies adjacentes soient libres",
)
WORDS: dict[int, tuple[Item, ...]] = {
    51: (AHEAD,),
    52: (BACK,),
    53: (
        ("Met trekkracht beperkt tot", "Avec l'effort de traction réduit à"),
        ("effort", 1),
        ("%",),
        ("", 3),
    ),
    54: (
        ("Met een maximumsnelheid van", "A une vitesse maximum de"),
        ("speed", 1),
        ("km/h",),
        ("", 3),
    ),
    55: (("Mits toelating", "Moyennant autorisation"),),
    56: (CLEAR,),
    57: (
        (
            "Tot op de eerste plaats waar kan uitgeweken worden",
            "Jusqu'au premier endroit où le garage est possible",
        ),
    ),
    61: (AHEAD,),
    62: (BACK,),
    63: (("Na tussenkomst van de hulpploeg", "Après intervention de l'équipe de secours"),),
    64: (CLEAR,),
}


def draw(pen: Pen, box: Box) -> None:
    body, foot = box.top(box.h - FOOT)
    head, top, own, assisted, told, covered, late = body.rows(16, 84, 65, 38, 18, 25, 20)
    pen.heading(head, "E 376", "BERICHT", "AVIS", reference="ARE/RGE 123.32 · HLT - 3 VII", size=13)
    left, right = top.columns(1, 1)
    _event(pen, pen.sheet.frame(left, 0.4))
    _train(
        pen,
        pen.section(
            right, "Gegevens betreffende de betrokken trein", "Données relatives au convoi concerné"
        ),
    )
    titles = (
        "De trein kan op eigen kracht verder rijden",
        "Le train peut poursuivre sa marche par ses propres moyens",
    )
    _moving(pen, pen.section(own, *titles, height=12), range(51, 58))
    parts = (
        ("Volledig", "Convoi entier", "A"),
        ("Voorste deel", "Partie avant", "B"),
        ("Achterste deel", "Partie arrière", "C"),
    )
    for part, labels in zip(
        own.top(12)[0].left(own.w - 60)[1].columns(1, 1, 1), parts, strict=True
    ):
        pen.label(pen.sheet.frame(part).inset(0.5), *labels, align="centre")
    titles = (
        "De trein kan weggevoerd worden met hulpelementen",
        "Le train peut être évacué avec des éléments de secours",
    )
    _moving(pen, pen.section(assisted, *titles), range(61, 65))
    titles = (
        "Wanneer de informatie per telefoon of per radio wordt overgemaakt",
        "Transmission de l'information par téléphone ou par radio",
    )
    name = ("Naam en graad van de verwittigde bediende", "Nom et grade de l'agent informé")
    pen.item(pen.section(told, *titles).inset(0, 0.8), "71", "informed", name, ("informed", 1))
    cable, signal = (
        pen.section(
            covered, "Tijdelijke afdekking van de hinder", "Couverture temporaire de l'obstacle"
        )
        .inset(0, 0.6)
        .rows(1, 1)
    )
    for row, number, key, words in (
        (cable, "81", "cable", ("Kortsluitkabel geplaatst:", "Câble de court-circuitage placé:")),
        (signal, "82", "hand_signal", ("Handstopsein geplaatst:", "Signal mobile d'arrêt placé:")),
    ):
        pen.item(
            row,
            number,
            key,
            words,
            LINE,
            (f"{key}_line", 1),
            ("afstandspunt", "cumulée"),
            (f"{key}_km", 1),
        )
    first, second = pen.sheet.frame(late, 0.4).inset(0, 1.5).rows(1, 1)
    delay = ("voorziet dat hij niet tijdig zal toekomen", "prévoit de ne pas arriver à temps")
    pen.item(
        first,
        "91",
        "late",
        ("De bestuurder, dienst nr", "Le conducteur, service n°"),
        ("late_duty", 1),
        delay,
        ("", 1),
    )
    pen.item(
        second,
        None,
        "",
        ("in station", "en gare de"),
        ("late_station", 3),
        ("om te verzekeren", "pour assurer"),
        ("late_train", 2),
    )
    pen.sheet.frame(body, THICK)
    pen.foot(foot)


def _event(pen: Pen, box: Box) -> None:
    rows = box.inset(0, 1).rows(*[1] * 10)
    for row, number, nature, words in (
        (rows[0], "1", "incident", ("Incident", "Incident")),
        (rows[1], "2", "distress", ("Nood", "Détresse")),
        (rows[2], "3", "accident", ("Ongeval", "Accident")),
    ):
        pen.item(row, number, f"nature={nature}", words)
    pen.sheet.line(box.x, rows[3].y, box.right, rows[3].y)
    pen.item(rows[3], "11", "injured", ("Met gewonden", "Avec blessés"))
    pen.item(
        rows[4],
        "12",
        "dangerous_goods",
        ("Met gevaarlijke goederen", "Avec marchandises dangereuses"),
    )
    pen.item(rows[5], None, "", ("gevaarcode nr", "code de danger n°"), ("danger_code", 1))
    pen.item(
        rows[6], "13", "obstructed", ("Met versperde sporen op", "Avec voies obstruées sur la")
    )
    pen.item(rows[7], None, "", LINE, ("obstructed_line", 1))
    pen.item(rows[8], "21", "obstructed_normal", NORMAL, ("obstructed_normal", 1))
    pen.item(rows[9], "22", "obstructed_wrong", WRONG, ("obstructed_wrong", 1))


def _train(pen: Pen, box: Box) -> None:
    rows = box.inset(0, 1).rows(1, 1, 1, 1.3, 1, 1, 1, 1.3)
    pen.item(rows[0], "31", "date", ("Datum", "Date"), ("date", 1))
    pen.item(rows[1], "32", "train", ("Beweging", "Mouvement"), ("train", 1))
    pen.item(rows[2], "33", "line", ("Lijn nr", "Ligne n°"), ("line", 1))
    pen.item(
        rows[3],
        None,
        "",
        ("afstandspunt of plaats", "van de stilstand", "cumulée ou endroit de l'arrêt"),
        ("place", 1),
    )
    for row, number, regime, words in (
        (rows[4], "41", "normal", NORMAL),
        (rows[5], "42", "wrong", WRONG),
    ):
        pen.item(row, number, f"regime={regime}", words, ("towards", 1))
    load = "vehicles" if "vehicles" in pen.values else "load" if "load" in pen.values else "engines"
    pen.item(
        rows[6],
        "34",
        load,
        ("Aantal rijtuigen", "Nombre de voitures"),
        ("vehicles", 1),
        ("Last", "Charge"),
        ("load", 2.2),
    )
    pen.item(
        rows[7],
        None,
        "",
        ("Nrs van de krachtvoertuigen in dienst", "N° des engins moteurs en service"),
        ("engines", 1),
    )


def _moving(pen: Pen, box: Box, numbers: range) -> None:
    keys = {number: key for key, (number, _label) in MOVING.items()}
    for row, number in zip(box.rows(*[1] * len(numbers)), numbers, strict=True):
        words, ticks = pen.sheet.frame(row).left(row.w - 60)
        pen.label(words.left(13)[0].left(7)[1], str(number), size=8.5, bold=True)
        pen.item(words, None, "", *WORDS[number])
        if number == 63:
            for nth, team in enumerate(("M", "ES")):
                pen.item(
                    Box(words.x + 76 + 20 * nth, row.y, 20, row.h), "", f"team={team}", (team,)
                )
        for part, letter in zip(ticks.columns(1, 1, 1), "ABC", strict=True):
            pen.sheet.frame(part)
            pen.tick(
                part.x + part.w / 2,
                part.y + part.h / 2,
                f"{keys[number]}.{letter}",
                letter in pen.get(keys[number]),
            )
