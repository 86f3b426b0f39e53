"""A form's values as they are spoken, with every number digit by digit (rule F9)."""

from __future__ import annotations

import re
from collections.abc import Iterable

from blokpost.orders.fields import Field, Form, Rubric, Values, split_rows
from blokpost.orders.incidents import PARTS
from blokpost.text import Text, _, join, plain

DIGITS = (
    _("zero"), _("one"), _("two"), _("three"), _("four"),
    _("five"), _("six"), _("seven"), _("eight"), _("nine"),
)  # fmt: skip
COMMA = _("comma")
NUMBER = re.compile(r"([0-9]+(?:[,. ][0-9]+)*)")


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
    whole = re.sub(r"(?<=\d) (?=\d)", "\N{NO-BREAK SPACE}", value)
    return _("{value} (“{words}”)", value=whole, words=join(" ", words))


def _named(label: Text, value: Text) -> Text:
    return _("{label}: {value}", label=label, value=value)


def _moment(kind: str, value: str) -> Text:
    parts = [part[-2:] for part in (value.split("-")[::-1] if kind == "date" else value.split(":"))]
    words = join(", ", (join("-", (DIGITS[int(c)] for c in part)) for part in parts))
    shown = ("." if kind == "date" else ":").join(parts)
    return _("{value} (“{words}”)", value=shown, words=words)


def said(spec: Field, value: str) -> Text:
    """One field, without the number of its rubric."""
    label = spec.label.label if isinstance(spec.label, Rubric) else spec.label
    if spec.kind == "tick":
        return label
    if spec.kind == "choice":
        chosen = spec.choices[value]
        return chosen.label if isinstance(chosen, Rubric) else _named(label, chosen)
    if spec.kind == "rows":
        cells = (zip(spec.columns, row, strict=True) for row in split_rows(value))
        rows = (join(", ", (said(column, cell) for column, cell in row if cell)) for row in cells)
        return join("\n• ", [label, *rows])
    timed = spec.kind in ("date", "time")
    return _named(label, _moment(spec.kind, value) if timed else spell(value))


def _rubric(spec: Field, value: str) -> tuple[str, Text] | None:
    """Its printed number, and how that is announced. Of a group it is the chosen one's."""
    label = spec.choices.get(value) if isinstance(spec.choices.get(value), Rubric) else spec.label
    if not isinstance(label, Rubric):
        return None
    text = _("Rubric {number}", number=spell(str(label.number)))
    if spec.choices is PARTS:
        columns = join(" + ", value)
        text = join(", ", [text, _("column {letter}", letter=columns)])
    return str(label.number), text


def lines(form: Form, values: Values, keys: Iterable[str] | None = None) -> list[Text]:
    """These fields, or all that is dictated. A rubric keeps its details (HLT 3.VII art. 7)."""
    if keys is None:
        keys = (key for key, spec in form.fields.items() if not spec.silent)
    spoken: list[Text] = []
    latest = ""
    for key in (key for key in keys if key in values):
        spec = form.fields[key]
        text, rubric = said(spec, values[key]), _rubric(spec, values[key])
        if rubric and rubric[0] != latest:
            latest = rubric[0]
            spoken.append(join(" — ", [rubric[1], text]))
        elif latest:
            spoken[-1] = join("; ", [spoken[-1], text])
        else:
            spoken.append(text)
    return spoken
