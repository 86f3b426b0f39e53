"""The written notices to a driver. The sources have no model: they follow the hand S 379."""

from __future__ import annotations

from collections.abc import Sequence

from blokpost.orders.fields import Field, split_rows
from blokpost.orders.notices import LIMITS, NOTICES
from forms.cabinet import LINE, SPEED, TRAIN
from forms.hand_orders import signed
from forms.parts import RETENTION, Item, Pen
from forms.sheet import THICK, Box

S381_SIZE = (140.0, 160.0)
DIVERSION_SIZE = (140.0, 200.0)
E286_SIZE = (140.0, 200.0)
OWN_LAYOUT = "Eigen opmaak van Blokpost — Mise en page propre à Blokpost."


def _open(pen: Pen, box: Box, name: str, titles: Sequence[str], reference: str) -> Box:
    """The frame, heading, signature and foot that they share. Returns the room between."""
    body, foot = box.top(box.h - 8)
    head, room, last = body.rows(23, body.h - 43, 20)
    pen.heading(head, name, *titles, reference=reference, size=9.5)
    pen.hand(head.x + head.w / 2, head.y + 5.2)
    signed(pen, last)
    pen.sheet.frame(body, THICK)
    pen.foot(foot, f"{OWN_LAYOUT}\n{RETENTION}")
    return room


def _table(pen: Pen, box: Box, spec: Field, shares: Sequence[float], *heads: Sequence[str]) -> None:
    """The rows that are not used are crossed, so that nothing can be added."""
    head, body = box.top(8)
    for part, labels in zip(head.columns(*shares), heads, strict=True):
        pen.label(pen.sheet.frame(part).inset(0.8), *labels, align="centre")
    pen.spread(spec.key)
    rows, used = body.rows(*[1] * spec.length), len(split_rows(pen.get(spec.key)))
    for nth, row in enumerate(rows):
        for column, part in enumerate(row.columns(*shares)):
            pen.value(pen.sheet.frame(part).inset(0.8, 0.3), f"{spec.key}.{nth}.{column}", size=11)
    if used < len(rows) and not pen.blank:
        pen.cross(rows[used]._replace(h=body.bottom - rows[used].y))


def draw_s381(pen: Pen, box: Box) -> None:
    titles = ("BEVEL TOT TIJDELIJKE SNELHEIDSBEPERKING", "ORDRE DE REDUCTION TEMPORAIRE DE VITESSE")
    facts, table, reason = _open(pen, box, "S 381", titles, "HLT - 3 V").rows(16, 72, 21)
    pen.cells(
        facts, (1, 1, 1), ("line", *LINE), ("train", *TRAIN), ("number", "Bevel Nr", "Ordre N°")
    )
    speed = tuple(f"{words} (km/h)" for words in SPEED)
    heads = (speed, ("Van KP", "De la BK"), ("Tot KP", "A la BK"), ("Spoor", "Voie"))
    _table(pen, table, LIMITS, (35, 26, 26, 53), *heads)
    pen.cell(reason, "reason", "Reden", "Motif", struck=pen.unused("reason"))


def draw_diversion(pen: Pen, box: Box) -> None:
    titles = (
        "KENNISGEVING BIJ\nTOEVALLIGE OMLEIDING",
        "NOTIFICATION EN CAS DE\nDETOURNEMENT ACCIDENTEL",
    )
    facts, route, title, table = _open(pen, box, "Omleiding", titles, "HLT - 3 V").rows(
        16, 21, 12, 100
    )
    pen.cells(facts, (1, 1), ("line", *LINE), ("train", *TRAIN))
    junction = ("Aansluitingspunt met de voorziene rijweg", "Jonction avec l'itinéraire prévu")
    pen.cells(route, (1, 1), ("via", "Omgeleid over", "Détourné par"), ("junction", *junction))
    words, nothing = pen.sheet.frame(title).inset(2, 1).columns(3, 1)
    pen.label(
        words,
        "Berichten van kracht tot aan het aansluitingspunt",
        "Avis en vigueur jusqu'au point de jonction",
        size=9,
        bold=True,
    )
    pen.value(nothing, "no_notices", "Nihil - Néant" * ("no_notices" in pen.values))
    heads = (("B.T.S., B.A.V.,", "B.V.O., B.V.N.S."), ("Nr", "N°"), ("Inhoud", "Objet"))
    _table(pen, table, NOTICES, (24, 36, 80), *heads)


# Each line of the E 286: its words in both languages, and the unit of a value that follows them.
E286_LINES: dict[str, tuple[str, str, str | None]] = {
    "speed": ("Maximumsnelheid van de trein", "Vitesse maximale du train", "km/h"),
    "platforms": (
        "De perrons waar een stilstand voorzien is, naderen aan ten hoogste 30 km/h",
        "Approcher à 30 km/h au plus des quais où un arrêt est prévu",
        None,
    ),
    "air_suspension": (
        "In het konvooi komen rijtuigen met pneumatische ophanging voor",
        "Le convoi comprend des voitures à suspension pneumatique",
        None,
    ),
    "banker": ("Reeks van de opdruklocomotief", "Série de la locomotive d'allège", ""),
    "banker_speed": (
        "Maximumsnelheid van de opdruklocomotief",
        "Vitesse maximale de l'allège",
        "km/h",
    ),
    "uncouple_at": (
        "Opdruklocomotief aangehaakt: stilstand te",
        "Allège accrochée: arrêt à",
        "",
    ),
    "three_electric": (
        "In de trein zijn drie elektrische locomotieven in dienst",
        "Trois locomotives électriques sont en service dans le train",
        None,
    ),
    "class_20": (
        "De trein wordt gesleept door een locomotief van de reeks 20",
        "Le train est remorqué par une locomotive de la série 20",
        None,
    ),
}


def draw_e286(pen: Pen, box: Box) -> None:
    titles = (
        "FICHE VOOR MEDEDELINGEN\nAAN DE BESTUURDER",
        "FICHE DE COMMUNICATIONS\nAU CONDUCTEUR",
    )
    facts, told, remark = _open(pen, box, "E 286", titles, "HLT - 3 V, VII, IX").rows(16, 110, 23)
    pen.cells(facts, (1, 1), ("line", *LINE), ("train", *TRAIN))
    for row, key in zip(told.rows(*[1] * len(E286_LINES)), E286_LINES, strict=True):
        dutch, french, unit = E286_LINES[key]
        items: list[Item] = [(dutch, french), ("" if unit is None else key, 1)]
        items += [(unit,)] if unit else []
        pen.blanks(pen.sheet.frame(row).inset(2, 1.8), *items, size=9, struck=pen.unused(key))
    pen.cell(
        remark, "remark", "Andere mededeling", "Autre communication", struck=pen.unused("remark")
    )
