"""The front of DB's Befehl C, and what DB's three orders share.

They are issued in German, French and Dutch, but DB 2bis prints only the Dutch (chapter III art. 1).
The other two are our translation, and the paper says so.
"""

from __future__ import annotations

from forms.parts import Item, Pen
from forms.sheet import THICK, Box, width_of

SIZE = (186.0, 268.0)
TEXT = 8.0
FROM = ("von (km oder Signal)", "de (BK ou signal)", "van (Kp of sein)")
TO = ("bis (km oder Signal)", "à (BK ou signal)", "tot (Kp of sein)")
FURTHER: dict[str, tuple[str, ...]] = {
    "whistle": (
        "a)",
        "Bei Annäherung an den Bahnübergang Signal Zp 1 geben; wenn das erste Fahrzeug die "
        "Straßenmitte erreicht hat, den Bahnübergang so schnell wie möglich räumen",
        "A l'approche du passage à niveau, donner le signal Zp 1; lorsque le premier véhicule a "
        "atteint le milieu de la route, dégager le P.N. le plus vite possible",
        "Bij de nadering van de overweg het sein Zp 1 geven; wanneer het eerste voertuig het "
        "midden van de weg bereikt heeft, zo snel mogelijk de O.W. vrijmaken",
    ),
    "no_boards": (
        "b)",
        "Die Geschwindigkeitssignale fehlen",
        "Les signaux de vitesse manquent",
        "De snelheidsseinen ontbreken",
    ),
    "watchman": (
        "c)",
        "Die Signale des Postens an der Stelle des Schienenbruchs beachten",
        "Respecter les signaux du factionnaire à l'endroit du bris de rail",
        "De seinen van de schildwacht op de plaats van de spoorstaafbreuk in acht nemen",
    ),
    "overhead": (
        "d)",
        "Nach Schäden an der Oberleitung suchen; Ergebnis melden an den Bahnhof",
        "Rechercher les avaries à la caténaire; communiquer le résultat à la gare",
        "De beschadigingen aan de bovenleiding opzoeken; resultaat mededelen aan het station",
    ),
    "track": (
        "e)",
        "Befahrbarkeit der Gleise erkunden; Ergebnis melden an den Bahnhof",
        "Reconnaître si les voies sont praticables; communiquer le résultat à la gare",
        "Berijdbaarheid van de sporen verkennen; resultaat mededelen aan het station",
    ),
    "remark": ("g)",),
}
NOTES = (
    "Die zu befolgenden Teile umrahmen; darin Nichtzutreffendes schräg durchstreichen.",
    "Encadrer les prescriptions à observer; y biffer en oblique les mentions inutiles.",
    "De na te leven voorschriften omlijnen door de bestaande horizontale strepen te verbinden "
    "met verticale lijnen. De onnodige gegevens in het omlijnde gedeelte schuin doorstrepen.",
    "Aufbewahrungsfrist: 3 Monate — Délai de garde: 3 mois — Bewaringstermijn: 3 maand.",
)
SOURCE = (
    "DB 2bis, bijlage 5, alleen het recto. Het Duits en het Frans zijn door Blokpost vertaald. — "
    "Recto seul; l'allemand et le français sont traduits par Blokpost. — "
    "Nur Vorderseite; Deutsch und Französisch sind von Blokpost übersetzt."
)


def draw(pen: Pen, box: Box) -> None:
    limit, title, further = around(pen, box, "C", SOURCE).rows(82, 13, 96)
    _limit(pen, pen.sheet.frame(limit, THICK).inset(3, 2))
    pen.label(
        title,
        "Zusätzliche Befehle und Hinweise (wenn nötig)",
        "Ordres et indications complémentaires (si nécessaire)",
        "Bijkomende bevelen en aanduidingen (indien nodig)",
        size=TEXT,
        bold=True,
    )
    for row, key in zip(further.rows(25, 14, 14, 14, 14, 15), FURTHER, strict=True):
        letter, *words = FURTHER[key]
        room = part(pen, row, letter, key in pen.values)
        if key in ("overhead", "track", "remark"):
            pen.blanks(room, *[tuple(words)] * bool(words), (key, 1), size=TEXT)
        else:
            pen.label(room, *words, size=TEXT)


def around(pen: Pen, box: Box, letter: str, source: str) -> Box:
    """The head, the signatures and the notes. Returns the room for the order itself."""
    head, room, when, names, foot = box.rows(16, box.h - 77, 13, 23, 25)
    name, train, blocked, number = head.inset(0, 1).columns(40, 16, 36, 94)
    pen.label(name, f"BEFEHL {letter}:", size=16, bold=True)
    for place, words in ((train, ("Zug", "Train", "Trein")), (blocked, ("Sperrfahrt", "Sperrit"))):
        pen.label(place, *words, size=10, bold=True, align="centre")
        if not pen.blank and ("sperrfahrt" in pen.values) != (place is blocked):
            pen.sheet.hatch(
                place.inset((place.w - width_of(max(words, key=len), 10, True)) / 2 - 1, 0)
            )
    pen.blanks(number.inset(2), ("train", 1), ("", 1))
    day, hour = (", den", ", le", ", de"), ("um", "à", "om")
    pen.blanks(when.inset(0, 1), ("place", 3), day, ("date", 2), hour, ("time", 1), size=TEXT)
    issuer, received = names.inset(0, 1).columns(1, 1)
    pen.cell(
        issuer, "issuer", "Der Fahrdienstleiter", "Le sous-chef de gare", "De onderstationschef"
    )
    signs = (
        "Erhalten (Name, Dienstbezeichnung)",
        "Reçu (nom, grade)",
        "Ontvangen (Naam, adm. betiteling)",
    )
    pen.cell(received, "received", *signs)
    pen.foot(foot, "\n".join((*NOTES, source)))
    return room


def part(pen: Pen, row: Box, letter: str, holds: bool) -> Box:
    """It stands between two rules, and holds only if they are joined to a frame."""
    for y in (row.y, row.bottom):
        pen.sheet.line(row.x, y, row.right, y)
    if holds:
        pen.sheet.frame(row, THICK * 1.4)
    mark, rest = row.inset(3, 1.5).left(max(7, width_of(letter, 9, True) + 2))
    pen.label(mark, letter, size=9, bold=True)
    return rest


def mention(pen: Pen, box: Box, struck: bool, *items: Item) -> None:
    """Inside a frame, what does not hold is struck diagonally."""
    pen.blanks(box, *items, size=TEXT)
    if struck:
        pen.sheet.hatch(box)


def _limit(pen: Pen, box: Box) -> None:
    """This part is framed beforehand."""
    pace, station, within, stretch, along, reason = box.rows(*[1] * 6)
    speed, _gap, sight = pace.columns(100, 20, 60)
    most = ("mit höchstens", "à la vitesse maximale de", "met een maximumsnelheid van")
    on_sight = ("und auf Sicht fahren", "et en marche à vue", "en met rijden op het zicht")
    why = ("Grund Nr.", "Motif n°", "Reden nr")
    back = ("(siehe Rückseite)", "(voir au verso)", "(zie keerzijde)")
    between = (("zwischen", "entre", "tussen"), ("between", 1), ("und", "et", "en"), ("and", 1))
    rows: tuple[tuple[Box, str, tuple[Item, ...]], ...] = (
        (speed, "speed", (most, ("speed", 1), ("km/h",))),
        (sight, "on_sight", (on_sight, ("", 1))),
        (station, "station", (("im Bahnhof", "en gare de", "in station"), ("station", 1))),
        (within, "station_from", (FROM, ("station_from", 1), TO, ("station_to", 1))),
        (stretch, "between", between),
        (along, "from", (FROM, ("from", 1), TO, ("to", 1))),
        (reason, "reason", (why, ("reason", 1), back, ("", 4))),
    )
    for row, key, items in rows:
        mention(pen, row.inset(0, 1.3), pen.unused(key), *items)
