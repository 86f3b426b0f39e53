"""The sheets that are handed over with an S 422, or alone: the slip, S 378 and S 379.

The sources have no model of them. They follow HLT 3.V art. 4 and 3.VII art. 9.2 and 10.
"""

from __future__ import annotations

from blokpost.orders.fields import split_rows
from blokpost.orders.passing import MOST_CROSSINGS, SLIP_POSTS
from forms import cabinet
from forms.cabinet import DATE, LINE, SIGNAL, TRAIN
from forms.hand_orders import (
    FACTS_IN_THREE,
    GERMAN_DISTRESS,
    RETENTION_IN_THREE,
    SIGNED_IN_THREE,
    in_distress,
    signed,
)
from forms.parts import FOOT, RETENTION, Pen
from forms.sheet import THICK, Box

SLIP_SIZE = (100.0, 140.0)
S378_SIZE = (140.0, 92.0)
S379_SIZE = (140.0, 156.0)
# In Dutch, French and German.
HEADINGS = {
    "S 378": ((*cabinet.S378_TITLES, "BEFEHL\nZUM FAHREN AUF SICHT"), "HLT - 3 VII", 8.5),
    "S 379": (
        (*cabinet.S379_TITLES, "BEFEHL, MIT HÖCHSTENS 5 km/h ZU FAHREN UND ZU PFEIFEN"),
        "HLT - 3 VI",
        9.5,
    ),
}
NEXT_SIGNAL = (*cabinet.NEXT_SIGNAL, "Bis zum nächsten Hauptsignal.")
DISTRESS_AT = (
    "Sectie bezet door konvooi in nood aan KP {0}",
    "Section occupée par convoi en détresse à la BK {0}",
    GERMAN_DISTRESS + " bei km {0}",
)
EVACUATION = (
    "Geldig voor de wegvoeringsbeweging",
    "Valable pour le mouvement d'évacuation",
    "Gültig für die Räumungsfahrt",
)
GERMAN_HEADS = ("Strecke Nr.", "Bahnübergang Nr.", "km")
OUT_OF_SERVICE = ("buiten dienst", "hors service")
NO_POSTS = "Tussenblokposten - Nihil\nPostes intermédiaires - Néant"


def draw_slip(pen: Pen, box: Box) -> None:
    """Posts in service are framed, and the others struck."""
    body, foot = box.top(box.h - FOOT)
    head, facts, until, heads, posts = body.rows(20, 16, 13, 8, 77)
    titles = ("TEGENSPOOR\nTussenblokposten", "CONTRE-VOIE\nPostes de block intermédiaires")
    pen.heading(head, "Fiche · S 422", *titles, reference="HLT - 3 V", size=8)
    pen.cells(
        facts, (1, 1.3, 1), ("line", "Lijn Nr", "Ligne N°"), ("train", *TRAIN), ("date", *DATE)
    )
    pen.blanks(pen.sheet.frame(until).inset(2, 1.5), ("Tot", "Jusqu'à"), ("until", 1))
    for part, labels in zip(
        heads.columns(3, 2), (("Blokpost Nr", "Poste de block N°"), ("KP", "BK")), strict=True
    ):
        pen.label(pen.sheet.frame(part), *labels, align="centre")
    if "no_posts" in pen.values:
        pen.value(posts.inset(4), "posts", NO_POSTS)
    else:
        _posts(pen, posts)
    pen.sheet.frame(body, THICK)
    pen.foot(foot)


def _posts(pen: Pen, box: Box) -> None:
    """If nobody has said which posts there are, the rows stay open for the pen."""
    table, rows = split_rows(pen.get("posts")), box.rows(*[1] * SLIP_POSTS.length)
    for nth, row in enumerate(rows[: len(table) or None]):
        name, km, closed = table[nth] if table else ("", "", "")
        for column, part in enumerate(row.columns(3, 2)):
            room, text = pen.sheet.frame(part).inset(3, 1.6), (name, km)[column]
            if closed:
                room, note = part.inset(3, 0.6).top(5.4)
                pen.label(note, OUT_OF_SERVICE[column], size=6.5, align="centre")
            # A fine stroke through the words alone, so that he can still read which post it is.
            size = pen.sheet.text(room, text, 11, True, "centre", stroke=0.25 * bool(closed))
            pen.placed.append((f"posts.{nth}.{column}", room, size))
        if name and not closed:
            pen.sheet.frame(row.inset(1.5, 1.1), THICK)
    for spare in rows[len(table) :][: bool(table)]:
        pen.cross(spare._replace(h=box.bottom - spare.y))


def _sheet(pen: Pen, box: Box, german: bool, name: str, *heights: float) -> list[Box]:
    """Draws what an S 378 and an S 379 have in common. Returns the rows between."""
    body, foot = box.top(box.h - FOOT)
    head, facts, *between, last = body.rows(*heights)
    titles, reference, size = HEADINGS[name]
    pen.heading(head, name, *titles[: 2 + german], reference=reference, size=size - german)
    pen.hand(head.x + head.w / 2, head.y + 5.2)
    labels = FACTS_IN_THREE if german else (LINE, SIGNAL, TRAIN)
    for part, key, label in zip(
        facts.columns(1, 1, 1), ("line", "signal", "train"), labels, strict=True
    ):
        pen.cell(part, key, *label)
    signed(pen, last, *SIGNED_IN_THREE * german)
    pen.sheet.frame(body, THICK)
    pen.foot(foot, RETENTION_IN_THREE if german else RETENTION)
    return between


def draw_s378(pen: Pen, box: Box, german: bool = False) -> None:
    """`german` is for the sheets of a trilingual S 422 (DB 2bis, chapter III)."""
    [zone] = _sheet(pen, box, german, "S 378", 20, 16 + 2 * german, 30, 20)
    where, remark = zone.inset(2, 1).rows(15, 13)
    if pen.unused("on_sight"):
        pen.label(where, *NEXT_SIGNAL[: 2 + german], size=11, bold=True, align="centre")
    else:
        pen.blanks(where.inset(0, 1), ("Zone", "Zone", "Abschnitt")[: 2 + german], ("on_sight", 1))
    if km := pen.get("distress_km"):
        words = " —\n".join(DISTRESS_AT[: 2 + german]).format(km)
        pen.value(remark, "distress_km", words, size=10)
    elif "assistance" in pen.values:
        pen.value(remark, "assistance", in_distress(german), size=10)


def draw_s379(pen: Pen, box: Box, german: bool = False) -> None:
    table, remark = _sheet(pen, box, german, "S 379", 23, 16 + 2 * german, 80, 11, 20)
    heads = (
        (" - ".join(head), word) if german else head
        for head, word in zip(cabinet.CROSSING_HEADS, GERMAN_HEADS, strict=True)
    )
    pen.table(table, "crossings", MOST_CROSSINGS, *heads)
    rows, used = table.top(8)[1].rows(*[1] * MOST_CROSSINGS), len(split_rows(pen.get("crossings")))
    if used < len(rows) and not pen.blank:
        pen.cross(rows[used]._replace(h=table.bottom - rows[used].y))
    words = " — ".join(EVACUATION[: 2 + german]) * ("evacuation" in pen.values)
    pen.value(pen.sheet.frame(remark).inset(2, 1), "evacuation", words, size=9)
