"""The written notices to a driver. The sources have no model: they follow the hand S 379."""

from __future__ import annotations

from collections.abc import Sequence

from blokpost.orders.fields import Field, split_rows
from blokpost.orders.notices import LIMITS
from forms.cabinet import LINE, SPEED, TRAIN
from forms.hand_orders import signed
from forms.parts import RETENTION, Pen
from forms.sheet import THICK, Box

S381_SIZE = (140.0, 160.0)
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
