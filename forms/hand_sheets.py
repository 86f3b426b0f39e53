"""The sheets that are handed over with an S 422, or alone: the slip, S 378 and S 379.

The sources have no model of them. They follow HLT 3.V art. 4 and 3.VII art. 9.2 and 10.
"""

from __future__ import annotations

from blokpost.orders.fields import split_rows
from blokpost.orders.passing import MOST_CROSSINGS, SLIP_POSTS
from forms import cabinet
from forms.cabinet import DATE, DISTRESS, LINE, SIGNAL, TRAIN
from forms.hand_orders import signed
from forms.parts import FOOT, Pen
from forms.sheet import THICK, Box

SLIP_SIZE = (100.0, 140.0)
S378_SIZE = (140.0, 92.0)
S379_SIZE = (140.0, 156.0)
DISTRESS_AT = (
    "Sectie bezet door konvooi in nood aan KP {0} —\n"
    "Section occupée par convoi en détresse à la BK {0}"
)
EVACUATION = "Geldig voor de wegvoeringsbeweging — Valable pour le mouvement d'évacuation"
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


def _facts(pen: Pen, box: Box) -> None:
    pen.cells(box, (1, 1, 1), ("line", *LINE), ("signal", *SIGNAL), ("train", *TRAIN))


def draw_s378(pen: Pen, box: Box) -> None:
    body, foot = box.top(box.h - FOOT)
    head, facts, zone, last = body.rows(20, 16, 30, 20)
    cabinet.s378_heading(pen, head, "HLT - 3 VII")
    pen.hand(head.x + head.w / 2, head.y + 5.2)
    _facts(pen, facts)
    where, remark = zone.inset(2, 1).rows(15, 13)
    if pen.unused("on_sight"):
        pen.label(where, *cabinet.NEXT_SIGNAL, size=11, bold=True, align="centre")
    else:
        pen.blanks(where.inset(0, 1), ("Zone", "Zone"), ("on_sight", 1))
    if km := pen.get("distress_km"):
        pen.value(remark, "distress_km", DISTRESS_AT.format(km), size=10)
    elif "assistance" in pen.values:
        pen.value(remark, "assistance", DISTRESS.replace(" — ", " —\n"), size=10)
    signed(pen, last)
    pen.sheet.frame(body, THICK)
    pen.foot(foot)


def draw_s379(pen: Pen, box: Box) -> None:
    body, foot = box.top(box.h - FOOT)
    head, facts, table, remark, last = body.rows(23, 16, 80, 11, 20)
    pen.heading(head, "S 379", *cabinet.S379_TITLES, reference="HLT - 3 VI", size=9.5)
    pen.hand(head.x + head.w / 2, head.y + 5.2)
    _facts(pen, facts)
    pen.table(table, "crossings", MOST_CROSSINGS, *cabinet.CROSSING_HEADS)
    rows, used = table.top(8)[1].rows(*[1] * MOST_CROSSINGS), len(split_rows(pen.get("crossings")))
    if used < len(rows) and not pen.blank:
        pen.cross(rows[used]._replace(h=table.bottom - rows[used].y))
    room = pen.sheet.frame(remark).inset(2, 1)
    pen.value(room, "evacuation", EVACUATION * ("evacuation" in pen.values), size=9)
    signed(pen, last)
    pen.sheet.frame(body, THICK)
    pen.foot(foot)
