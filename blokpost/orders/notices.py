"""What a driver is told in writing about the road ahead (HLT 3.V). None of it holds a track."""

from __future__ import annotations

from blokpost.orders.fields import (
    DATE,
    ISSUER,
    LINE,
    NUMBER,
    TIME,
    TRAIN,
    Form,
    digits,
    fields,
    rows,
    text,
)
from blokpost.text import _

LIMITS = rows(
    "limits",
    _("Temporary speed limits"),
    6,
    digits("speed", _("km/h"), 3, required=True),
    text("from", _("From KP"), 10, required=True),
    text("to", _("To KP"), 10, required=True),
    text("track", _("Track"), 40),
)

S381 = Form(
    "S381",
    "S 381",
    _("Order for a speed limit without a published notice"),
    "F6",
    fields(TRAIN, LINE, LIMITS, text("reason", _("Reason"), 100), ISSUER, DATE, TIME, NUMBER),
    numbered=lambda values: True,
)

FORMS = (S381,)
