"""What a driver finds at a signal's telephone, and on a post that is unstaffed (HLT 3.VI).

These are for no train, so they are none of `FORMS` and never enter the register.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from blokpost.line.model import Line
from blokpost.orders.fields import (
    LINE,
    Form,
    Problem,
    Values,
    choice,
    digits,
    fields,
    join_rows,
    rows,
    split_rows,
    text,
    tick,
)
from blokpost.orders.passing import CROSSINGS, S422_PHONE, SIGNAL
from blokpost.text import _, plain

BOOKLETS = replace(
    rows(
        "booklets",
        _("Booklets, from left to right"),
        6,
        text("route", _("Route to"), 40, required=True),
        digits("speed", _("km/h"), 3),
        tick("change", _("Change of line")),
        *(tick(f"s{n}", plain(f"S {n}")) for n in (378, 379, 380)),
    ),
    slashes=True,
)


def booklets(values: Values) -> list[Values]:
    """Each booklet's route, and what is printed on its S 422 beforehand (§10.2.2)."""
    table, found = split_rows(values.get("booklets", "")), []
    for number, row in enumerate(table, 1):
        own = dict(zip((column.key for column in BOOKLETS.columns), row, strict=True))
        own |= {key: values.get(key, "") for key in ("line", "signal", "crossings", "points")}
        own["booklet"] = str(number) * (len(table) > 1)
        own["no_speed"] = values.get("no_speed", "") * (not own["speed"])
        own["no_chevron"] = "yes" * (not own.pop("change"))
        found.append({key: value for key, value in own.items() if value})
    return found


def _check_cabinet(values: Values) -> Iterator[Problem]:
    if "crossings" not in values and any("s379" in booklet for booklet in booklets(values)):
        yield Problem("crossings", "F5", _("must be filled in"))


CABINET = Form(
    "cabinet",
    "S 422",
    _("Label and booklets for a signal's telephone cabinet"),
    "F5",
    fields(
        SIGNAL,
        LINE,
        BOOKLETS,
        tick("no_speed", _("Strike the speed box of the booklets that have no speed")),
        replace(CROSSINGS, when=(), required=False),
        replace(S422_PHONE.fields["points"], when=()),
    ),
    _check_cabinet,
)

DAYS = {
    "1": _("1 · day after a holiday"),
    "2": _("2 · Tuesday"),
    "3": _("3 · Wednesday"),
    "4": _("4 · Thursday"),
    "5": _("5 · Friday"),
    "6": _("6 · Saturday"),
    "7": _("7 · holiday"),
    "7-1": _("7-1 · day before a holiday"),
}
PERIODS = rows(
    "periods",
    _("When the post is unstaffed"),
    8,
    choice("day", _("Day, unless it is every day"), DAYS, required=False),
    text("from", _("From (hour)"), 7, required=True),
    text("to", _("Until (hour)"), 7, required=True),
)


def hour(typed: str) -> str:
    """As the notice prints it, such as "19 h 45" and "24 h". Empty if it is no time of day."""
    found = re.fullmatch(r"([0-9]{1,2})(?: ?[:.uh] ?([0-5][0-9])?)?", typed, re.IGNORECASE)
    if not found or (int(found[1]), int(found[2] or 0)) > (24, 0):
        return ""
    return f"{int(found[1])} h {found[2] or ''}".removesuffix("00").strip()


def _check_closed(values: Values) -> Iterator[Problem]:
    for _day, *ends in split_rows(values.get("periods", "")):
        for typed in (typed for typed in ends if not hour(typed)):
            yield Problem("periods", "F6", _("“{text}” is not a time. Write 08:29.", text=typed))


CLOSED_BOX = Form(
    "closed-box",
    "HLT 3.VI",
    _("Notice on a post that is unstaffed"),
    "F6",
    fields(
        text("post", _("Post"), 40, required=True),
        choice(
            "case",
            _("Meanwhile"),
            {
                "closed": _("its signals may be passed without formality"),
                "permissive": _("its signals are permissive"),
                "transferred": _("another post works its signals"),
            },
        ),
        PERIODS,
        text("ap_bp", _("Except these, which count as AP or BP"), 80).only("case", "closed"),
        text("signals", _("Signals"), 80, required=True).only("case", "permissive"),
        *(
            spec.only("case", "transferred")
            for spec in (
                text("to_post", _("That post"), 40, required=True),
                digits("metres", _("How far it is (m)"), 5, required=True),
                choice(
                    "side",
                    _("Which way, facing the notice"),
                    {"left": _("to the left"), "right": _("to the right")},
                ),
                tick("telephone", _("There is a spare telephone nearby")),
                text("arrow", _("Signals to pass as in HLT 3.VI §11.2.1.1"), 80),
            )
        ),
    ),
    _check_closed,
)

SIGNS = {sign.kind: sign for sign in (CABINET, CLOSED_BOX)}


def stop_signals(line: Line, post: str) -> list[str]:
    """Those with a telephone cabinet. A permissive signal's holds only the S 421."""
    return [signal.id for signal in line.signals_of(post) if not signal.permissive]


def suggested(line: Line, post: str, sign: Form, given: Values) -> Values:
    """What the line file knows, under what was `given`."""
    known = _of_cabinet(line, post, given) if sign is CABINET else _of_post(line, post, given)
    values = known | given
    return {
        key: value
        for key, value in values.items()
        if key in given or (value and sign.fields[key].applies(values))
    }


def _of_cabinet(line: Line, post: str, given: Values) -> Values:
    names = stop_signals(line, post)
    signal = line.signal(post, given.get("signal", names[0] if len(names) == 1 else ""))
    if not signal or signal.permissive:
        return {"line": line.number}
    section = line.neighbours(post).get(signal.towards)
    # Onto a wrong line without signals, the order is handed over and not dictated.
    changes = ("", "yes") if section and section.wrong_line_signals else ("",)
    route, s379 = line.name_of(signal.towards or post), "yes" * bool(signal.crossings)
    number = given.get("line", line.number)
    return {
        "line": line.number,
        "signal": signal.id,
        "booklets": join_rows((route, "", change, "", s379, "") for change in changes),
        "crossings": join_rows((c.line or number, c.number, c.distance) for c in signal.crossings),
    }


def _of_post(line: Line, post: str, given: Values) -> Values:
    spec = line.posts[post]
    served = line.name_of(spec.serves)
    other = next((p for p in line.posts.values() if p.name == given.get("to_post", served)), None)
    here, there = _metres(spec.km), _metres(other.km if other else "")
    return {
        "post": spec.name,
        # The telephone block is a block with closed track (lamel 324.0 §II).
        "case": "closed" * line.may_close(post),
        "signals": ", ".join(stop_signals(line, post)),
        "to_post": served,
        "metres": "" if here is None or there is None or here == there else str(abs(here - there)),
    }


def _metres(km: str) -> int | None:
    found = re.fullmatch(r"([0-9]+)[ .,+]([0-9]{1,3})", km)
    return int(found[1] + found[2].ljust(3, "0")) if found else None
