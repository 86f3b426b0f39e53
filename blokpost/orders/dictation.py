"""What to say on the telephone, with every number digit by digit (rules F3, F4, F9)."""

from __future__ import annotations

import re
from collections.abc import Iterator

from blokpost.orders.fields import Field, Form, Values, split_rows
from blokpost.text import Text, _, join, plain

DIGITS = (
    _("zero"), _("one"), _("two"), _("three"), _("four"),
    _("five"), _("six"), _("seven"), _("eight"), _("nine"),
)  # fmt: skip
COMMA = _("comma")
NUMBER = re.compile(r"([0-9]+(?:[,. ][0-9]+)*)")
NUMBER_NAMES = {"E374": _("Telegram no."), "E377": _("Permission no.")}


def spell(value: str) -> Text:
    """The value followed by its digits in words: 16,800 is one-six-comma-eight-zero-zero."""
    pieces = NUMBER.split(value)
    if len(pieces) == 1:
        return plain(value)
    words = [
        join("-", (COMMA if c in ",." else DIGITS[int(c)] for c in piece if c != " "))
        if nth % 2
        else piece.strip()
        for nth, piece in enumerate(pieces)
    ]
    return _("{value} (“{words}”)", value=value, words=join(" ", words))


def _said(spec: Field, value: str) -> Text:
    if spec.kind == "tick":
        return spec.label
    if spec.kind == "choice":
        return _("{label}: {value}", label=spec.label, value=spec.choices[value])
    if spec.kind == "rows":
        rows = (
            join(
                ", ",
                (
                    _said(column, cell)
                    for column, cell in zip(spec.columns, row, strict=True)
                    if cell
                ),
            )
            for row in split_rows(value)
        )
        return join("\n• ", [spec.label, *rows])
    if spec.kind in ("date", "time"):
        parts = value.split("-")[::-1] if spec.kind == "date" else value.split(":")
        words = join(", ", (join("-", (DIGITS[int(c)] for c in part[-2:])) for part in parts))
        shown = ("." if spec.kind == "date" else ":").join(part[-2:] for part in parts)
        return _(
            "{label}: {value}",
            label=spec.label,
            value=_("{value} (“{words}”)", value=shown, words=words),
        )
    return _("{label}: {value}", label=spec.label, value=spell(value))


def to_say(form: Form, values: Values) -> Iterator[Text]:
    """Everything before the read-back. The number is not among it."""
    if "points_checked" in values:
        yield _said(form.fields["points"], values["points"])
    for spec in form.fields.values():
        if spec.key in values and not spec.silent:
            yield _said(spec, values[spec.key])
    for key, formula in questions(form, values).items():
        if key in values:
            yield _("{formula} He answers: {value}", formula=formula, value=spell(values[key]))


def questions(form: Form, values: Values) -> dict[str, Text]:
    """F4: the fixed formulas of HLT 3.VI §10.2.3 and §10.3.2.2, by the field for the reply."""
    if form.kind != "S422-phone":
        return {}
    return {
        "duty_number": _("Small movement; driver, give me your duty number."),
        "depot_number": _("Access to the wrong line; driver, give me your depot number.")
        if values.get("change") == "wrong"
        else _("Access to the normal line; driver, give me your depot number."),
        "driver": _("To make the S 379 valid, driver, give me your name and first name."),
    }


def to_close(form: Form, values: Values) -> Iterator[Text]:
    """What is given out after the read-back, the number last."""
    for key in ("informed", "issuer", "grade", "date", "time"):
        if key in values and form.fields[key].silent:
            yield _said(form.fields[key], values[key])
    if "number" in values:
        label = NUMBER_NAMES.get(form.kind, _("Order no."))
        yield _("{label}: {value}", label=label, value=spell(values["number"]))
