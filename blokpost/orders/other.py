"""DB's orders A, B and C (DB 2bis, chapter III), and the receipt of an M 361 (HLT 2.II)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from blokpost.orders.fields import (
    DATE,
    ISSUER,
    LINE,
    TIME,
    TRAIN,
    Form,
    Problem,
    Values,
    digits,
    fields,
    text,
    tick,
)
from blokpost.text import _

GRADE = text("grade", _("Grade"), 30, required=True)
# The orders that can be given without a stretch, by their letter on the form.
FURTHER = ("whistle", "no_boards", "watchman", "overhead", "track", "remark")


def _check_order(values: Values) -> Iterator[Problem]:
    given = values.keys()
    restricts = bool(given & {"speed", "on_sight"})
    if restricts:
        if not given & {"station", "between"}:
            yield Problem("station", "F6", _("name the station, or the two posts of the stretch"))
        if "reason" not in given:
            yield Problem("reason", "F6", _("must be filled in"))
    elif given & {"station", "between", "reason"} or given.isdisjoint(FURTHER):
        yield Problem("speed", "F6", _("give a speed, or tick that the train runs on sight"))
    if ("between" in given) != ("and" in given):
        yield Problem("and" if "between" in given else "between", "F6", _("must be filled in"))
    for place, ends in (("station", ("station_from", "station_to")), ("between", ("from", "to"))):
        if given & set(ends):
            for key in (key for key in (place, *ends) if key not in given):
                yield Problem(key, "F6", _("must be filled in"))


SPERRFAHRT = tick("sperrfahrt", _("It is a Sperrfahrt, not a train"))
GIVEN = (text("place", _("Issuing station"), 30, required=True), ISSUER, DATE, TIME)
SIGNALS = text("signals", _("DB's signals to pass, Sh too, in the order in which they come"), 80)
OTHER_PARTS = text("remark", _("Other parts, as worded on DB's form"), 200)


def _check_a(values: Values) -> Iterator[Problem]:
    given = values.keys()
    if given.isdisjoint(("signals", "passed", "back_station", "remark")):
        yield Problem("signals", "F6", _("give at least one thing to tell the driver"))
    needs = {"distant": "passed", "back_station": "back_signal", "back_signal": "back_station"}
    for key, needed in needs.items():
        if key in given and needed not in given:
            yield Problem(needed, "F6", _("must be filled in"))


BEFEHL_A = Form(
    "BefehlA",
    "Befehl A",
    _("Copy of DB's order for its signals, or for setting back"),
    "F6",
    fields(
        TRAIN,
        SPERRFAHRT,
        SIGNALS,
        text("passed", _("It goes on after overrunning signal"), 12),
        tick("distant", _("That mast also carries a distant signal: 40 km/h")),
        replace(text("back_station", _("It sets back into station"), 30), excludes="passed"),
        text("back_signal", _("to the rear of exit signal"), 12),
        OTHER_PARTS,
        *GIVEN,
    ),
    _check_a,
)

BEFEHL_B = Form(
    "BefehlB",
    "Befehl B",
    _("Copy of DB's order for the wrong line"),
    "F6",
    fields(
        TRAIN,
        SPERRFAHRT,
        text("from", _("On the wrong line from"), 30, required=True),
        text("to", _("On the wrong line as far as"), 30, required=True),
        SIGNALS,
        OTHER_PARTS,
        *GIVEN,
    ),
)

BEFEHL_C = Form(
    "BefehlC",
    "Befehl C",
    _("Speed limit or running on sight, on a German border line"),
    "F6",
    fields(
        TRAIN,
        SPERRFAHRT,
        digits("speed", _("Permitted speed (km/h)"), 3),
        tick("on_sight", _("Running on sight")),
        text("station", _("In station"), 30),
        text("station_from", _("There, from KP or signal"), 12),
        text("station_to", _("There, to KP or signal"), 12),
        text("between", _("Between post"), 30),
        text("and", _("and post"), 30),
        text("from", _("Between them, from KP or signal"), 12),
        text("to", _("Between them, to KP or signal"), 12),
        digits("reason", _("Number of the reason, from DB's list"), 2),
        tick("whistle", _("a) Signal Zp 1 at the level crossing")),
        tick("no_boards", _("b) The speed signals are missing")),
        tick("watchman", _("c) Obey the watchman at the broken rail")),
        text("overhead", _("d) Look for damage to the overhead line; report to station"), 30),
        text("track", _("e) Find out whether the track is passable; report to station"), 30),
        text("remark", _("Further remark"), 100),
        *GIVEN,
    ),
    _check_order,
)

M361 = Form(
    "M361",
    "M 361",
    _("Receipt of a driver's bulletin on a faulty crocodile"),
    "F11",
    fields(
        TRAIN,
        LINE,
        text("place", _("Next signal, station, or number of the B.T.S. or B.A.V."), 40, True),
        text("fault", _("What the driver found"), 160, required=True),
        text("driver", _("Driver's name"), 40),
        text("issuer", _("Received by"), 40, required=True),
        GRADE,
        DATE,
        TIME,
    ),
    received=True,
)

FORMS = (BEFEHL_A, BEFEHL_B, BEFEHL_C, M361)
