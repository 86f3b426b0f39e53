"""Passing a closed signal: S 421, S 422 and their parts (HLT 3.VI; rules F1, F2, F4 to F6)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from blokpost.orders.fields import (
    ATTACHED,
    DATE,
    ISSUER,
    LINE,
    NUMBER,
    READ_BACK,
    TIME,
    TRAIN,
    Field,
    Form,
    Problem,
    Values,
    choice,
    digits,
    fields,
    rows,
    silent,
    split_rows,
    text,
    tick,
)
from blokpost.text import Text, _

HIGHEST_LISTED_LIMIT = 60
# HLT 3.V art. 4.5: from a wrong line without signals back to the normal line.
RETURN_SPEED = 20
# On an S 379 that is handed over. A cabinet's has five rows.
MOST_CROSSINGS = 10

SIGNAL = text("signal", _("Signal"), 12, required=True, stock=True)
SPEED = digits("speed", _("Permitted speed (km/h)"), 3, stock=True)
SMALL = tick("small_movement", _("Small movement"))
RESUME = tick("resume", _("Back to the normal line"))
CLOSED = (
    text("closed_from", _("Track out of service between"), 60),
    text("closed_to", _("and (end of that track)"), 60),
)
REMARK = text("remark", _("Further remark"), 100)
ASSISTANCE = tick("assistance", _("Assistance into a section occupied by a train in distress"))
S379 = tick("s379", _("With S 379 (5 km/h and whistle)"), stock=True)
CROSSINGS = rows(
    "crossings",
    _("Level crossings"),
    5,
    LINE,
    text("crossing", _("Crossing no."), 8, required=True),
    text("distance", _("Distance"), 10, required=True),
    stock=True,
).only("s379")
SLIP_POSTS = rows(
    "posts",
    _("Intermediate block posts"),
    8,
    text("post", _("Post no."), 16, required=True),
    text("km", _("KP"), 10),
    tick("closed", _("Out of service")),
    required=False,
)
NO_POSTS = replace(tick("no_posts", _("No block post lies on the run")), excludes="posts")
S378 = tick("s378", _("With S 378 (on sight)"), stock=True)
ON_SIGHT = text("on_sight", _("S 378: run on sight over"), 80)
DISTRESS_KM = text("distress_km", _("KP of the train in distress"), 10).only("assistance")
EVACUATION = tick("evacuation", _("The S 379 is valid for the evacuation movement"))
UP_TO = text("up_to", _("Restart of a train in distress: as far as"), 40)
HAND_CROSSINGS = replace(CROSSINGS, length=MOST_CROSSINGS, stock=False)
# The sheets that are handed over with an S 422. A blank one can have them too.
SHEETS = (
    ASSISTANCE,
    DISTRESS_KM,
    S378,
    ON_SIGHT.only("s378", rule="F2"),
    S379,
    HAND_CROSSINGS,
    EVACUATION.only("s379"),
)


def _one_signal(values: Values) -> Iterator[Problem]:
    if re.search(r"[,;+&]| (and|en|et) ", values.get("signal", "")):
        yield Problem("signal", "F2", _("one order is for one signal"))


def _both_or_neither(values: Values, one: str, other: str) -> Iterator[Problem]:
    if (one in values) != (other in values):
        yield Problem(other if one in values else one, "F6", _("must be filled in"))


def _check_handed(values: Values) -> Iterator[Problem]:
    yield from _one_signal(values)
    yield from _both_or_neither(values, "closed_from", "closed_to")
    yield from _both_or_neither(values, "remote_place", "station")
    if "assistance" in values and "on_sight" not in values:
        yield Problem("on_sight", "F2", _("must be filled in"))
    if "wrong_line" in values and "resume" in values:
        yield Problem("resume", "F6", _("an order is for the wrong line or back from it, not both"))
    if values.get("wrong_line") == "no-signals":
        given = [key for key in ("bav", "limits", "no_limits") if key in values]
        if len(given) != 1:
            cause = _(
                "give either the B.A.V. number, or the speed limits, or tick that there are none"
            )
            yield Problem("bav", "F6", cause)
    if any(int(row[0]) >= HIGHEST_LISTED_LIMIT for row in split_rows(values.get("limits", ""))):
        yield Problem("limits", "F6", _("only limits under 60 km/h are listed"))


def _check_dictated(values: Values) -> Iterator[Problem]:
    yield from _one_signal(values)
    if "assistance" in values and "s378" not in values:
        yield Problem("s378", "F2", _("assistance runs on sight: attach the S 378"))
    if "only_s379" in values:
        for key in values.keys() & {"small_movement", "change", "assistance", "s378", "s380"}:
            yield Problem(key, "F4", _("the S 422 is not used when only the S 379 is made valid"))
    points = [row for row in split_rows(values.get("points", "")) if row[0] or row[1]]
    # Without a form there are no printed answer numbers.
    if not all(all(row[:2] if "no_forms" in values else row) for row in points):
        yield Problem(
            "points", "F5", _("each set of points needs its indication and answer number")
        )
    if points and "points_checked" not in values:
        yield Problem("points_checked", "F5", _("must be ticked"))
    if "no_forms" in values and "receiver" not in values and needs_receipt(values):
        yield Problem("receiver", "F4", _("must be filled in"))


def needs_receipt(values: Values) -> bool:
    """§11.1: with no forms left, the driver gives his name for the attached parts."""
    return not values.keys().isdisjoint(ATTACHED) and "only_s379" not in values


def _struck(key: str, label: Text, excludes: str) -> Field:
    """§10.2.2: what the route does not have is struck before the forms go into the cabinet."""
    return Field(key, label, "tick", stock=True, silent=True, stock_only=True, excludes=excludes)


def is_order(kind: str, values: Values) -> bool:
    """Whether it is an S 422 to pass a signal, and not only the carrier of an S 379."""
    return kind.startswith("S422") and "only_s379" not in values


def passes_a_signal(kind: str, values: Values) -> bool:
    return kind == "S421" or is_order(kind, values)


S421 = Form(
    "S421",
    "S 421",
    _("Passing a permissive signal on sight"),
    "F1",
    fields(
        LINE,
        SIGNAL,
        TRAIN,
        DATE,
        choice("light", _("The signal showed"), {"red": _("red light"), "dark": _("dark light")}),
        S379,
        CROSSINGS,
    ),
    _one_signal,
    received=True,
)

S422 = Form(
    "S422",
    "S 422",
    _("Order to pass a signal, handed over"),
    "F6",
    fields(
        TRAIN,
        SIGNAL,
        LINE,
        SPEED,
        SMALL,
        choice(
            "wrong_line",
            _("Wrong line"),
            {"signals": _("with fixed signals"), "no-signals": _("without fixed signals")},
            required=False,
        ),
        *(
            spec.only("wrong_line", "no-signals")
            for spec in (
                text("until", _("Normal running resumes at"), 40, required=True),
                text("bav", _("B.A.V. no."), 20),
                rows(
                    "limits",
                    _("Temporary speed limits"),
                    3,
                    digits("speed", _("km/h"), 3, required=True),
                    text("from", _("From KP"), 10, required=True),
                    text("to", _("To KP"), 10, required=True),
                    required=False,
                ),
                tick("no_limits", _("No B.A.V. and no temporary limits")),
                SLIP_POSTS,
                NO_POSTS,
            )
        ),
        # HLT 3.V art. 5: he is told of these in writing.
        *(
            spec.only("wrong_line", "signals", "no-signals")
            for spec in (
                text("signals_from", _("Wrong line with fixed signals from"), 40),
                text("no_signals_from", _("Wrong line without fixed signals from"), 40),
                text("special", _("Special situation on the wrong line"), 80),
            )
        ),
        RESUME,
        *CLOSED,
        *SHEETS,
        UP_TO,
        text("remote_place", _("Place of a remote signal"), 40),
        text("station", _("Issuing station, for a remote signal"), 30),
        REMARK,
        ISSUER,
        DATE,
        TIME,
    ),
    _check_handed,
)

S422_PHONE = Form(
    "S422-phone",
    "S 422",
    _("Order to pass a signal, by telephone"),
    "F5",
    fields(
        TRAIN,
        SIGNAL,
        LINE,
        digits("booklet", _("Booklet no."), 2, stock=True),
        SPEED,
        _struck("no_speed", _("Strike the speed box: the signal shows no speed"), "speed"),
        _struck("no_chevron", _("Strike the chevron: the signal shows none"), "change"),
        silent(SMALL),
        silent(
            text("duty_number", _("Driver's duty number"), 10, True).only(
                "small_movement", rule="F4"
            )
        ),
        silent(
            choice(
                "change",
                _("Change of line"),
                {"wrong": _("to the wrong line"), "normal": _("to the normal line")},
                required=False,
            )
        ),
        # §10.2.2: a cabinet's form has a speed only if the open signal would show one.
        replace(
            tick("shows_no_speed", _("The signal shows no speed for this route")),
            silent=True,
            excludes="speed",
        ).only("change", "wrong"),
        silent(
            text("depot_number", _("Driver's depot number"), 10, True).only(
                "change", "wrong", "normal", rule="F4"
            )
        ),
        S378,
        ASSISTANCE,
        S379,
        CROSSINGS,
        silent(
            tick("only_s379", _("The signal can be cleared: make only the S 379 valid")).only(
                "s379", rule="F4"
            )
        ),
        silent(
            text("driver", _("Driver's name and first name"), 40, True).only("only_s379", rule="F4")
        ),
        tick("s380", _("With S 380 (points to check)"), stock=True),
        silent(
            rows(
                "points",
                _("Points, with what the driver should find"),
                5,
                text("points", _("Points no."), 8),
                text("indication", _("Indication"), 8),
                digits("answer", _("Answer no."), 3),
                required=False,
                stock=True,
            ).only("s380")
        ),
        silent(tick("points_checked", _("All that he read off is as it should be")).only("s380")),
        silent(tick("no_forms", _("The cabinet has no forms left"))),
        silent(text("receiver", _("Driver's name and first name"), 40).only("no_forms", rule="F4")),
        DATE,
        TIME,
        READ_BACK,
        NUMBER,
    ),
    _check_dictated,
    spoken=lambda values: True,
    numbered=lambda values: "only_s379" not in values,
)

S422_TRILINGUAL = Form(
    "S422-trilingual",
    "S 422",
    _("Order to pass a signal, on a border line"),
    "F6",
    fields(
        TRAIN,
        SIGNAL,
        LINE,
        SPEED,
        SMALL,
        tick("wrong_line", _("Wrong line with fixed signals")),
        text("until", _("Normal running resumes at"), 40, required=True).only("wrong_line"),
        RESUME,
        *CLOSED,
        *SHEETS,
        UP_TO,
        REMARK,
        ISSUER,
        DATE,
        TIME,
    ),
    _check_handed,
)

SLIP = Form(
    "slip",
    "Fiche",
    _("Intermediate posts on the wrong line"),
    "F6",
    fields(
        TRAIN,
        LINE,
        text("until", _("Normal running resumes at"), 40, True),
        SLIP_POSTS,
        NO_POSTS,
        DATE,
    ),
)

_ALONE = (TRAIN, replace(SIGNAL, required=False), replace(LINE, required=False))

S378_ALONE = Form(
    "S378",
    "S 378",
    _("Order to run on sight"),
    "F6",
    fields(*_ALONE, ON_SIGHT, ASSISTANCE, DISTRESS_KM, ISSUER, DATE, TIME),
)

S379_ALONE = Form(
    "S379",
    "S 379",
    _("Order to slow to 5 km/h and whistle"),
    "F6",
    fields(*_ALONE, replace(HAND_CROSSINGS, when=()), EVACUATION, ISSUER, DATE, TIME),
)

FORMS = (S422, S422_PHONE, S422_TRILINGUAL, S378_ALONE, S379_ALONE, S421, SLIP)
