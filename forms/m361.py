"""Our own receipt for a driver's M 361. The sources have no model of the bulletin itself."""

from __future__ import annotations

from forms.cabinet import DATE, TIME, TRAIN
from forms.parts import FOOT, Pen
from forms.sheet import THICK, Box

SIZE = (140.0, 120.0)


def draw(pen: Pen, box: Box) -> None:
    body, foot = box.top(box.h - FOOT)
    head, facts, place, fault, driver, taken = body.rows(21, 16, 16, 28, 14, 19)
    titles = (
        "ONTVANGST VAN EEN BULLETIN\nGESTOORDE KROKODIL",
        "RÉCEPTION D'UN BULLETIN\nCROCODILE DÉRANGÉ",
    )
    pen.heading(head, "M 361", *titles, reference="HLT - 2 II", size=9.5)
    line = ("line", "Lijn Nr", "Ligne N°")
    pen.cells(facts, (1, 1.3, 1, 1), line, ("train", *TRAIN), ("date", *DATE), ("time", *TIME))
    pen.cell(place, "place", "Sein, station, BTS of BAV", "Signal, gare ou avis")
    pen.cell(fault, "fault", "Storing", "Dérangement")
    pen.cell(driver, "driver", "Bestuurder", "Conducteur")
    pen.cells(taken, (3, 2), ("issuer", "Ontvangen door", "Reçu par"), ("grade", "Graad", "Grade"))
    pen.sheet.frame(body, THICK)
    pen.foot(foot)
