"""Forms for incidents: E 374 to E 377 (HLT 3.VII; rules F3, F7, F8)."""

from __future__ import annotations

from collections.abc import Iterator

from blokpost.orders.fields import (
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
    Rubric,
    Values,
    choice,
    digits,
    fields,
    rows,
    silent,
    text,
    tick,
)
from blokpost.text import Text, _

PARTS = {
    "A": _("whole train"),
    "B": _("front part"),
    "C": _("rear part"),
    "BC": _("front and rear part"),
}
# Rubrics 51 to 64 of the E 376: the key, the number, and the label.
MOVING = {
    "ahead": (51, _("Can go on by itself, ahead")),
    "back": (52, _("Can go on by itself, back")),
    "reduced_effort": (53, _("With reduced tractive effort")),
    "reduced_speed": (54, _("With a maximum speed")),
    "with_leave": (55, _("Only with leave")),
    "if_clear": (56, _("If the adjacent tracks are free")),
    "to_refuge": (57, _("As far as the first place to shunt aside")),
    "assisted_ahead": (61, _("Can be taken away with assistance, ahead")),
    "assisted_back": (62, _("Can be taken away with assistance, back")),
    "after_team": (63, _("After the breakdown gang has been")),
    "assisted_if_clear": (64, _("With assistance, if the adjacent tracks are free")),
}
REGIMES = {"normal": _("normal line"), "wrong": _("wrong line")}


def _moving(key: str, *details: Field) -> Iterator[Field]:
    yield choice(key, Rubric(*MOVING[key]), PARTS, required=False)
    yield from (detail.only(key, *PARTS) for detail in details)


def _covering(key: str, label: Text) -> Iterator[Field]:
    yield tick(key, label)
    yield text(f"{key}_line", _("Line no."), 8, required=True).only(key)
    yield text(f"{key}_km", _("Distance"), 10, required=True).only(key)


def _check_report(values: Values) -> Iterator[Problem]:
    if values.get("by") in ("telephone", "radio") and "informed" not in values:
        yield Problem("informed", "F7", _("must be filled in"))
    if "obstructed" in values and not values.keys() & {"obstructed_normal", "obstructed_wrong"}:
        yield Problem("obstructed_normal", "F7", _("name the obstructed track in 21 or 22"))
    if int(values.get("effort", "0")) >= 100:
        yield Problem("effort", "F7", _("must be under 100 %"))


E376 = Form(
    "E376",
    "E 376",
    _("Driver's report of an incident"),
    "F7",
    fields(
        silent(
            choice(
                "by",
                _("Received"),
                {"telephone": _("by telephone"), "radio": _("by radio"), "hand": _("on paper")},
            )
        ),
        choice(
            "nature",
            Rubric("1–3", _("Nature")),
            {
                "incident": Rubric(1, _("Incident")),
                "distress": Rubric(2, _("Distress")),
                "accident": Rubric(3, _("Accident")),
            },
        ),
        tick("injured", Rubric(11, _("With injured"))),
        tick("dangerous_goods", Rubric(12, _("With dangerous goods"))),
        text("danger_code", _("Danger code no."), 10, required=True).only("dangerous_goods"),
        tick("obstructed", Rubric(13, _("With obstructed tracks"))),
        text("obstructed_line", _("Line no."), 8, required=True).only("obstructed"),
        text("obstructed_normal", Rubric(21, _("Normal line towards")), 30).only("obstructed"),
        text("obstructed_wrong", Rubric(22, _("Wrong line towards")), 30).only("obstructed"),
        Field("date", Rubric(31, _("Date")), "date", required=True),
        text("train", Rubric(32, _("Movement no.")), 12, required=True),
        text("line", Rubric(33, _("Line no.")), 8, required=True),
        text("place", _("Distance or place of the stop"), 40, required=True),
        choice(
            "regime",
            Rubric("41–42", _("Running on the")),
            {"normal": Rubric(41, REGIMES["normal"]), "wrong": Rubric(42, REGIMES["wrong"])},
        ),
        text("towards", _("Towards"), 30, required=True),
        digits("vehicles", Rubric(34, _("Number of carriages")), 3),
        text("load", Rubric(34, _("Load")), 10),
        text("engines", Rubric(34, _("Numbers of the working engines")), 30),
        *_moving("ahead"),
        *_moving("back"),
        *_moving("reduced_effort", digits("effort", _("Effort (%)"), 3, required=True)),
        *_moving("reduced_speed", digits("speed", _("km/h"), 3, required=True)),
        *_moving("with_leave"),
        *_moving("if_clear"),
        *_moving("to_refuge"),
        *_moving("assisted_ahead"),
        *_moving("assisted_back"),
        *_moving(
            "after_team",
            choice(
                "team",
                _("Gang"),
                {"M": _("M (rolling stock)"), "ES": _("ES (electricity and signals)")},
            ),
        ),
        *_moving("assisted_if_clear"),
        silent(text("informed", Rubric(71, _("Name and grade of the official told")), 60)),
        *_covering("cable", Rubric(81, _("Short-circuit cable placed"))),
        *_covering("hand_signal", Rubric(82, _("Hand stop signal placed"))),
        tick("late", Rubric(91, _("The driver will be late for his next duty"))),
        text("late_duty", _("Driver's duty number"), 10, required=True).only("late"),
        text("late_station", _("Station"), 30, required=True).only("late"),
        text("late_train", _("To work"), 20, required=True).only("late"),
        READ_BACK,
    ),
    _check_report,
    spoken=lambda values: values.get("by") in ("telephone", "radio"),
    received=True,
)

_UNSIGNALLED = ("signals", "partly", "without")

E377 = Form(
    "E377",
    "E 377",
    _("Leave to restart"),
    "F8",
    fields(
        silent(
            choice(
                "delivery",
                _("Given"),
                {
                    "dictated": _("by telephone or radio"),
                    "handed": _("by hand, to the driver of the assisting engine"),
                },
            )
        ),
        TRAIN,
        silent(text("helper", _("Assisting train, if it is coupled"), 12)),
        text("towards", Rubric(11, _("Towards (station or block post)")), 40, required=True),
        text("until", Rubric(12, _("As far as station")), 40),
        choice(
            "movement",
            Rubric("21–22", _("Movement")),
            {"large": Rubric(21, _("Large movement")), "small": Rubric(22, _("Small movement"))},
        ),
        choice(
            "regime",
            Rubric("31–32", _("Regime")),
            {"normal": Rubric(31, REGIMES["normal"]), "wrong": Rubric(32, REGIMES["wrong"])},
        ),
        choice(
            "signals",
            Rubric("41–43", _("Signals")),
            {
                "with": Rubric(41, _("with fixed signals")),
                "partly": Rubric(42, _("with fixed signals up to a signal, then without")),
                "without": Rubric(43, _("without fixed signals")),
            },
        ).only("regime", "wrong"),
        text("last_signal", _("Signal"), 12, required=True).only("signals", "partly"),
        text("last_signal_km", _("KP"), 10, required=True).only("signals", "partly"),
        choice(
            "end",
            Rubric("51–52", _("As far as")),
            {"board": Rubric(51, _("hand signal M 2")), "signal": Rubric(52, _("fixed signal"))},
            False,
        ).only(*_UNSIGNALLED),
        text("end_signal", _("Signal"), 12, required=True).only("end", "signal"),
        text("end_km", _("KP"), 10, required=True).only("end", "board", "signal"),
        choice(
            "intermediate",
            Rubric("53–54", _("Intermediate block posts")),
            {
                "none": Rubric(53, _("none, or out of service")),
                "in-service": Rubric(54, _("in service")),
            },
            False,
        ).only(*_UNSIGNALLED),
        rows(
            "posts",
            _("Posts in service"),
            3,
            text("post", _("Post no."), 16, True),
            text("km", _("KP"), 10, True),
        ).only("intermediate", "in-service"),
        choice(
            "crossings",
            Rubric("61–62", _("Level crossings")),
            {"no-sf05": Rubric(61, _("no SF 05")), "sf05": Rubric(62, _("SF 05"))},
        ),
        text("crossing", _("Up to crossing no."), 8, required=True).only("crossings", "sf05"),
        text("crossing_km", _("KP"), 10, required=True).only("crossings", "sf05"),
        choice(
            "restrictions",
            Rubric("71–72", _("Speed limits")),
            {"none": Rubric(71, _("none")), "listed": Rubric(72, _("as listed"))},
            False,
        ),
        rows(
            "limits",
            _("Speed limits"),
            3,
            digits("speed", _("km/h"), 3, True),
            text("from", _("From KP"), 10, True),
            text("to", _("To KP"), 10, True),
        ).only("restrictions", "listed"),
        ISSUER,
        silent(text("grade", _("Grade"), 30, required=True)),
        DATE,
        TIME,
        READ_BACK,
        NUMBER,
    ),
    spoken=lambda values: values.get("delivery") == "dictated",
    numbered=lambda values: values.get("delivery") == "dictated",
)


def _stage(stages: dict[str, Text]) -> Field:
    return silent(choice("stage", _("Stage"), stages))


_PROTECTS = silent(
    choice(
        "protects",
        _("Which tracks of the section these are"),
        {
            "both": _("all tracks"),
            "out": _("the track away from here"),
            "in": _("the track towards here"),
        },
        required=False,
    )
)
_LIFTING = (
    Field("lifted_time", _("Protection may be lifted at"), "time", required=True).only(
        "stage", "lifted"
    ),
    text("driver", _("Driver's name"), 40, required=True).only("stage", "lifted"),
)


# What a signalman writes on an E 375 when he gives no protection.
NO_PROTECTION = ("", "-", "—", "/", "none", "no", "geen", "nee", "neen", "aucune", "non", "néant")


def is_protecting(kind: str, values: Values) -> bool:
    if kind == "E375":
        return values.get("protection", "").casefold().rstrip(".") not in NO_PROTECTION
    return kind == "E374" and "blocked" in values


def _check_protection(values: Values) -> Iterator[Problem]:
    if not values.keys() & {"blocked", "slowed"}:
        yield Problem("blocked", "F10", _("name the tracks to block, or to limit to 170 km/h"))


E374 = Form(
    "E374",
    "E 374",
    _("Protection of staff"),
    "F10",
    fields(
        _stage({"asked": _("asked"), "in-force": _("in force"), "lifted": _("lifted")}),
        TRAIN,
        text("blocked", _("Movements blocked on tracks"), 20),
        text("slowed", _("170 km/h on tracks"), 20),
        _PROTECTS,
        text("from_km", _("Between km"), 10, required=True),
        text("to_km", _("and km"), 10, required=True),
        LINE,
        Field("asked_time", _("Asked at"), "time", required=True, silent=True),
        DATE.only("stage", "in-force", "lifted"),
        TIME.only("stage", "in-force", "lifted"),
        *_LIFTING,
        READ_BACK,
        NUMBER,
    ),
    _check_protection,
    spoken=lambda values: values.get("stage") != "asked",
    numbered=lambda values: values.get("stage") != "asked",
    stages=("asked", "in-force", "lifted"),
)

E375 = Form(
    "E375",
    "E 375",
    _("Order to examine a train"),
    "F3",
    fields(
        _stage({"order": _("order"), "report": _("report"), "lifted": _("lifted")}),
        TRAIN,
        LINE,
        text("place", _("Distance or place of the stop"), 40, required=True),
        text("anomaly", _("What was noticed"), 160, required=True),
        text("protection", _("Protection of staff that is given"), 120),
        _PROTECTS,
        ISSUER,
        DATE,
        TIME,
        text("findings", _("What the driver found"), 240, required=True).only(
            "stage", "report", "lifted"
        ),
        Field("report_time", _("Reported at"), "time", required=True).only(
            "stage", "report", "lifted"
        ),
        *_LIFTING,
        READ_BACK,
        NUMBER,
    ),
    spoken=lambda values: True,
    numbered=lambda values: True,
    stages=("order", "report", "lifted"),
)

FORMS = (E376, E377, E374, E375)
