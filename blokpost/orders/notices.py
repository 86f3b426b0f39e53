"""What a driver is told in writing about the road ahead (HLT 3.V). None of it holds a track."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from blokpost.orders.fields import (
    DATE,
    ISSUER,
    LINE,
    NUMBER,
    TIME,
    TRAIN,
    Form,
    Problem,
    Values,
    digits,
    fields,
    rows,
    split_rows,
    text,
    tick,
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
# A track is named after its posts, whose names may hold a slash.
LIMITS = replace(LIMITS, slashes=True)

S381 = Form(
    "S381",
    "S 381",
    _("Order for a speed limit without a published notice"),
    "F6",
    fields(TRAIN, LINE, LIMITS, text("reason", _("Reason"), 100), ISSUER, DATE, TIME, NUMBER),
    numbered=lambda values: True,
)

# Without their dots. A.C.A. is the French for B.A.V.
NOTICE_KINDS = ("BTS", "BAV", "BVO", "BVNS", "ACA")
NOTICES = replace(
    rows(
        "notices",
        _("Notices in force up to there"),
        8,
        text("kind", _("Kind"), 8, required=True),
        text("number", _("Number"), 20, required=True),
        text("what", _("What it says"), 60),
        required=False,
    ),
    slashes=True,
)


def _check_diversion(values: Values) -> Iterator[Problem]:
    if not values.keys() & {"notices", "no_notices"}:
        yield Problem("notices", "F6", _("list them, or tick that there are none"))
    for kind, _number, _what in split_rows(values.get("notices", "")):
        if kind.upper().replace(".", "") not in NOTICE_KINDS:
            cause = _("“{kind}” is not B.T.S., B.A.V., B.V.O. or B.V.N.S.", kind=kind)
            yield Problem("notices", "F6", cause)


DIVERSION = Form(
    "diversion",
    "Omleiding",
    _("Notice to the driver of a diverted train"),
    "F6",
    fields(
        TRAIN,
        LINE,
        text("via", _("Diverted by way of"), 60),
        text("junction", _("Rejoins its planned route at"), 40, required=True),
        NOTICES,
        replace(tick("no_notices", _("No notice is in force")), excludes="notices"),
        ISSUER,
        DATE,
        TIME,
    ),
    _check_diversion,
)

# The speed of a banking engine is told only if it is lower (HLT 3.IX §2.1.4).
BANKER_SPEED = 100
_OF_THE_BANKER = ("banker_speed", "uncouple_at")
_TOLD = (
    digits("speed", _("Permitted speed (km/h)"), 3),
    tick("platforms", _("Approach the platforms where it stops at 30 km/h at most")),
    tick("air_suspension", _("The train has carriages with air suspension")),
    text("banker", _("Class of the banking engine"), 12),
    digits("banker_speed", _("Its top speed, if under 100 km/h"), 3),
    text("uncouple_at", _("It is hooked on: stop to unhook it at"), 30),
    tick("three_electric", _("Three electric engines are working in the train")),
    tick("class_20", _("To the banking engine's driver: a class 20 hauls the train")),
    text("remark", _("Further remark"), 100),
)


def _check_e286(values: Values) -> Iterator[Problem]:
    if not any(spec.key in values for spec in _TOLD):
        yield Problem("speed", "F6", _("give at least one thing to tell the driver"))
    if values.keys() & _OF_THE_BANKER and "banker" not in values:
        yield Problem("banker", "F6", _("must be filled in"))
    if int(values.get("banker_speed", 0)) >= BANKER_SPEED:
        yield Problem("banker_speed", "F6", _("is told only if it is under 100 km/h"))


E286 = Form(
    "E286",
    "E 286",
    _("Information for the driver"),
    "F6",
    fields(TRAIN, LINE, *_TOLD, ISSUER, DATE, TIME),
    _check_e286,
)

FORMS = (S381, DIVERSION, E286)
