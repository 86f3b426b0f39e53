"""E 374 and E 375, each filled in in three stages (HLT 3.VII art. 8bis and 8ter)."""

from __future__ import annotations

from blokpost.orders.incidents import is_protecting
from forms.cabinet import DATE, TIME
from forms.parts import FOOT, Pen
from forms.sheet import THICK, THIN, Box

SIZE = (186.0, 198.0)
REFERENCE = "HLT - 3 VII"
LINE = ("op lijn nr", "sur la ligne n°")
BETWEEN = (
    ("tussen km", "entre km"),
    ("from_km", 1),
    ("en km", "et km"),
    ("to_km", 1),
    LINE,
    ("line", 1),
)
HIGH_SPEED = "(*) Enkel op de hogesnelheidslijnen - Uniquement sur les lignes à grande vitesse"


def draw_e374(pen: Pen, box: Box) -> None:
    body, foot = box.top(box.h - FOOT)
    head, state, asked, granted, telegram, lifted = body.rows(19, 12, 62, 44, 17, 38)
    _state(pen, state, True)
    titles = ("AANVRAAG VOOR PERSOONSBEVEILIGING", "DEMANDE DE PROTECTION DU PERSONNEL")
    pen.heading(head, "E 374", *titles, reference=REFERENCE, size=11)
    who, *tracks, hour, note = pen.sheet.frame(asked, 0.4).inset(0, 1.5).rows(2, 2, 2, 2, 2, 1)
    driver = ("De bestuurder van de beweging nr", "Le conducteur du mouvement n°")
    pen.blanks(who.inset(2, 0.5), driver, ("train", 1), ("vraagt:", "demande:"), ("", 1))
    block = (
        "het sperren van de bewegingen op spo(o)r(en)",
        "le blocage des mouvements sur voie(s)",
    )
    slow = (
        "een snelheidsbeperking tot 170 km/u op spo(o)r(en) (*)",
        "une limitation de vitesse à 170 km/h sur voie(s) (*)",
    )
    _tracks(pen, [*tracks, note], block, slow)
    pen.blanks(hour.inset(2, 0.5), TIME, ("asked_time", 1), ("", 4))
    block = (
        "het sperren van de bewegingen werd verwezenlijkt op spo(o)r(en)",
        "le blocage des mouvements est réalisé sur voie(s)",
    )
    slow = (
        "een snelheidsbeperking tot 170 km/u werd opgelegd op spo(o)r(en) (*)",
        "une limitation de vitesse à 170 km/h est imposée sur voie(s) (*)",
    )
    in_force = pen.showing(pen.get("stage") in ("in-force", "lifted"))
    _tracks(in_force, pen.sheet.frame(granted, 0.4).inset(0, 1.5).rows(2, 2, 2, 1), block, slow)
    pen.cells(
        telegram,
        (1, 1, 1),
        ("date", *DATE),
        ("time", *TIME),
        ("number", "Telegram nr", "Télégramme n°"),
    )
    _lifted(pen, lifted)
    pen.sheet.frame(body, THICK)
    pen.foot(foot)


def _state(pen: Pen, box: Box, protects: bool) -> None:
    """Our own addition: what holds now, in the largest words after the form's number."""
    words = {
        "asked": "GEVRAAGD, NOG NIET VAN KRACHT - DEMANDÉE, PAS ENCORE EN VIGUEUR",
        "lifted": "BEVEILIGING AFGESCHAFT - PROTECTION SUPPRIMÉE",
    }.get(pen.get("stage"), "BEVEILIGING VAN KRACHT - PROTECTION EN VIGUEUR")
    words = words if protects else "GEEN PERSOONSBEVEILIGING - PAS DE PROTECTION DU PERSONNEL"
    pen.sheet.frame(box, 0.4)
    if not pen.blank:
        pen.label(box.inset(2, 1), words, size=13, bold=True, align="centre")


def _tracks(pen: Pen, rows: list[Box], block: tuple[str, str], slow: tuple[str, str]) -> None:
    pen.item(rows[0], "", "blocked", block, ("blocked", 1))
    pen.item(rows[1], "", "slowed", slow, ("slowed", 1))
    pen.blanks(rows[2].inset(2, 0.5), *BETWEEN)
    pen.label(rows[3].inset(2, 0), HIGH_SPEED, size=6.5)


def _lifted(pen: Pen, box: Box) -> None:
    """Until it is true, this part is the plainest on the page."""
    lifted = pen.get("stage") == "lifted"
    pen = pen.showing(lifted)
    words, when, name = pen.sheet.frame(box, THICK if lifted else THIN).inset(2, 2).rows(1, 1, 1)
    pen.label(
        words,
        "De persoonsbeveiliging mag afgeschaft worden",
        "La protection du personnel peut être supprimée",
        size=8,
        bold=lifted,
    )
    pen.blanks(
        when,
        ("voor beweging nr", "pour mouvement n°"),
        ("train", 2),
        ("om", "à"),
        ("lifted_time", 1),
        ("uur.", "heure."),
    )
    pen.blanks(name, ("Naam van de bestuurder", "Nom du conducteur"), ("driver", 1))


def draw_e375(pen: Pen, box: Box) -> None:
    """The regulation's own layout is not in our sources: this one follows its text."""
    body, foot = box.top(box.h - FOOT)
    head, state, order, number, report, lifted = body.rows(19, 12, 64, 17, 44, 36)
    _state(pen, state, is_protecting("E375", pen.values))
    titles = ("BEVEL TOT NAZICHT VAN HET KONVOOI", "ORDRE DE VISITE DU CONVOI")
    pen.heading(head, "E 375", *titles, reference=REFERENCE, size=11)
    who, where, what, safety = pen.sheet.frame(order, 0.4).inset(2, 2).rows(10, 11, 21, 18)
    driver = ("De bestuurder van de beweging nr", "Le conducteur du mouvement n°")
    pen.blanks(
        who,
        driver,
        ("train", 1),
        ("moet zijn konvooi nazien", "doit visiter son convoi"),
        ("", 0.3),
    )
    pen.blanks(
        where, LINE, ("line", 1), ("afstandspunt of plaats", "cumulée ou endroit"), ("place", 3)
    )
    pen.blanks(what, ("Vastgestelde anomalie", "Anomalie constatée"), ("anomaly", 1))
    pen.blanks(safety, ("Persoonsbeveiliging", "Protection du personnel"), ("protection", 1))
    issuer = ("issuer", "De opsteller van het bevel", "Le rédacteur de l'ordre")
    pen.cells(
        number,
        (3, 1.2, 1, 1.4),
        issuer,
        ("date", *DATE),
        ("time", *TIME),
        ("number", "Bevel nr", "Ordre n°"),
    )
    findings, hour = pen.section(report, "VERSLAG", "RAPPORT").inset(2, 1).rows(25, 9)
    pen.blanks(findings, ("Vaststellingen", "Constatations"), ("findings", 1))
    pen.blanks(hour, TIME, ("report_time", 1), ("", 4))
    _lifted(pen, lifted)
    pen.sheet.frame(body, THICK)
    pen.foot(foot)
