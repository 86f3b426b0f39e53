"""The fields of a form, and how whatever was typed or saved becomes a clean value.

Every value is text: a tick is "yes", and rows are "a / b; c / d". So one shape serves the
journal, the action line and the window. Where slashes stand alone, only those divide a row.
"""

from __future__ import annotations

import difflib
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date, datetime, time
from typing import NamedTuple

from blokpost.errors import InputError
from blokpost.text import Text, _, hinted, tidy
from blokpost.times import parse_date, parse_time

Values = dict[str, str]
ATTACHED = ("s378", "s379", "s380")
YES = ("yes", "true", "1", "x", "ja", "oui", "y")
NO = ("no", "false", "0", "nee", "neen", "non", "n")
# What the embedded font prints: Latin with its accents, Greek, Cyrillic and common punctuation.
UNPRINTABLE = re.compile("[^ -~¡-¬®-ſȘ-țẞΆΈ-ΊΌΎ-ΡΣ-ώЀ-џ–—‘’‚“”„…€→≤≥]")
LONE_SLASH = re.compile(r"(?<!\S)/(?!\S)")


class Problem(NamedTuple):
    field: str
    rule: str
    message: Text


class Rubric(Text):
    """A label with the number that the form prints before it."""

    __slots__ = ("label", "number")

    def __init__(self, number: int | str, label: Text) -> None:
        super().__init__("{number} · {label}", {"number": number, "label": label})
        self.number, self.label = number, label


@dataclass(frozen=True)
class Field:
    key: str
    label: Text
    # text, digits, tick, choice, date, time or rows
    kind: str = "text"
    # The most characters or, for rows, the most rows.
    length: int = 0
    required: bool = False
    choices: dict[str, Text] = field(default_factory=dict)
    columns: tuple[Field, ...] = ()
    # The field applies only while another has one of these values.
    when: tuple[str, ...] = ()
    # The rule that a missing or misplaced value breaks, if it is not the form's own.
    rule: str = ""
    # Printed beforehand on a cabinet's stock, so it stays on a blank form.
    stock: bool = False
    # Not dictated: it steers the program, or is given out with the number.
    silent: bool = False
    # It says how a cabinet's stock is printed, and is not asked for on an order.
    stock_only: bool = False
    # The field that cannot be given together with this one.
    excludes: str = ""
    # Its rows may hold a slash, as in 52/7/2026 and km/h.
    slashes: bool = False

    def only(self, key: str, *values: str, rule: str = "") -> Field:
        return replace(self, when=(key, *(values or ("yes",))), rule=rule or self.rule)

    def applies(self, values: Mapping[str, str]) -> bool:
        return not self.when or values.get(self.when[0], "") in self.when[1:]


def text(key: str, label: Text, length: int, required: bool = False, stock: bool = False) -> Field:
    return Field(key, label, "text", length, required, stock=stock)


def digits(
    key: str, label: Text, length: int, required: bool = False, stock: bool = False
) -> Field:
    return Field(key, label, "digits", length, required, stock=stock)


def tick(key: str, label: Text, required: bool = False, stock: bool = False) -> Field:
    return Field(key, label, "tick", required=required, stock=stock)


def choice(key: str, label: Text, choices: dict[str, Text], required: bool = True) -> Field:
    return Field(key, label, "choice", required=required, choices=choices)


def rows(
    key: str, label: Text, most: int, *columns: Field, required: bool = True, stock: bool = False
) -> Field:
    return Field(key, label, "rows", most, required, columns=columns, stock=stock)


def silent(spec: Field) -> Field:
    return replace(spec, silent=True)


LINE = text("line", _("Line no."), 8, required=True, stock=True)
TRAIN = text("train", _("Movement no."), 12, required=True)
DATE = Field("date", _("Date"), "date", required=True, silent=True)
TIME = Field("time", _("Time"), "time", required=True, silent=True)
ISSUER = silent(text("issuer", _("Granted by"), 40, required=True))
READ_BACK = Field("read_back", _("The read-back was correct"), "tick", rule="F3", silent=True)
NUMBER = Field("number", _("Number"), "digits", 7, rule="F3", silent=True)


@dataclass(frozen=True)
class Form:
    kind: str
    # As it is printed and written in the book.
    name: str
    title: Text
    rule: str
    fields: dict[str, Field]
    check: Callable[[Values], Iterator[Problem]] = lambda values: iter(())
    # Whether it is given by word of mouth, and so needs a read-back.
    spoken: Callable[[Values], bool] = lambda values: False
    # Whether it then gets a number from the register (F3).
    numbered: Callable[[Values], bool] = lambda values: False
    # Written by a driver, and received here.
    received: bool = False
    # The stages of a form that is filled in bit by bit.
    stages: tuple[str, ...] = ()


def fields(*specs: Field) -> dict[str, Field]:
    return {spec.key: spec for spec in specs}


def split_rows(value: str) -> list[list[str]]:
    return [_cells(row) for row in value.split(";") if row.strip()]


def _cells(row: str, slashes: bool = True) -> list[str]:
    cells = LONE_SLASH.split(row) if slashes and LONE_SLASH.search(row) else row.split("/")
    return [cell.strip() for cell in cells]


def join_rows(table: Iterable[Iterable[str]]) -> str:
    return "; ".join(" / ".join(row) for row in map(list, table) if any(row))


def clean(
    form: Form, given: Mapping[str, object], blank: bool = False
) -> tuple[Values, list[Problem]]:
    """The values that can be printed, and everything that is wrong. A blank form needs none."""
    values: Values = {}
    problems: list[Problem] = []
    for typed, raw in given.items():
        key = str(typed).strip().lower().replace("-", "_").replace(" ", "_")
        try:
            if value := _value(_field(form, key, values, brief=bool(problems)), raw):
                values[key] = value
        except InputError as error:
            problems.append(Problem(key, form.rule, error.text))
    for spec in form.fields.values():
        # Listing a zone, crossings or points says that their part is attached.
        if spec.key in values and spec.when and spec.when[0] in ATTACHED:
            values[spec.when[0]] = "yes"
        if spec.key in values and spec.excludes in values:
            cause = _("does not go with “{label}”", label=form.fields[spec.excludes].label)
            problems.append(Problem(spec.key, form.rule, cause))
    if blank:
        return {key: value for key, value in values.items() if form.fields[key].stock}, problems
    if form.stages:
        values.setdefault("stage", form.stages[0])
    faulty = {problem.field for problem in problems}
    found = [*_placement(form, values), *form.check(values)]
    # A form that is only ever handed over has no read-back to wait for.
    heard = "read_back" in values or "read_back" not in form.fields
    if "number" in values and not (form.numbered(values) and heard):
        cause = _("A number is given only to a dictated order, after its read-back.")
        found.append(Problem("number", "F3", cause))
    return values, problems + [problem for problem in found if problem.field not in faulty]


def _field(form: Form, key: str, values: Values, brief: bool) -> Field:
    if key in values:
        raise InputError(_("is given twice"))
    if key in form.fields:
        return form.fields[key]
    if close := difflib.get_close_matches(key, form.fields, 1):
        raise InputError(_("unknown key “{key}”. Did you mean “{close}”?", key=key, close=close[0]))
    if brief:
        raise InputError(_("unknown key “{key}”", key=key))
    raise InputError(
        _("unknown key “{key}”. Known are: {keys}.", key=key, keys=", ".join(form.fields))
    )


def _placement(form: Form, values: Values) -> Iterator[Problem]:
    for spec in form.fields.values():
        rule = spec.rule or form.rule
        if spec.applies(values):
            if spec.required and spec.key not in values:
                yield Problem(
                    spec.key,
                    rule,
                    _("must be ticked") if spec.kind == "tick" else _("must be filled in"),
                )
        elif spec.key in values:
            cause = _(
                "does not go with what is chosen for “{label}”",
                label=form.fields[spec.when[0]].label,
            )
            yield Problem(spec.key, rule, cause)


def _value(spec: Field, raw: object) -> str:
    if raw is None:
        return ""
    if spec.kind == "rows":
        return _rows(spec, raw)
    if isinstance(raw, date | time):
        pattern = (
            "%H:%M" if spec.kind == "time" and isinstance(raw, time | datetime) else "%Y-%m-%d"
        )
        raw = raw.strftime(pattern) if spec.kind in ("date", "time") else raw
    if not isinstance(raw, str | int) or (isinstance(raw, bool) and spec.kind != "tick"):
        if raw is False:
            return ""
        if spec.kind != "choice":
            raise InputError(_("must be text or a number"))
    value = tidy(str(raw))
    return value and _CLEANERS[spec.kind](spec, value)


def _text(spec: Field, value: str) -> str:
    if len(value) > spec.length:
        raise InputError(_("fits at most {most} characters", most=spec.length))
    if odd := UNPRINTABLE.search(value):
        raise InputError(_("the character U+{code} cannot be printed", code=f"{ord(odd[0]):04X}"))
    return value.upper() if spec.key == "train" else value


def _digits(spec: Field, value: str) -> str:
    value = value.removesuffix(".0")
    if not re.fullmatch(f"[0-9]{{1,{spec.length}}}", value) or not int(value):
        raise InputError(
            _("must be a whole number above 0, of at most {most} digits", most=spec.length)
        )
    return value


def _tick(spec: Field, value: str) -> str:
    if value.lower() not in YES + NO:
        raise InputError(_("must be yes or no"))
    return "yes" if value.lower() in YES else ""


def _choice(spec: Field, value: str) -> str:
    for key in spec.choices:
        if key.lower() == value.lower().replace("_", "-").replace(" ", "-"):
            return key
    raise InputError(_("must be exactly one of: {choices}", choices=", ".join(spec.choices)))


def _rows(spec: Field, raw: object) -> str:
    table = [row for row in raw.split(";") if row.strip()] if isinstance(raw, str) else raw
    if not isinstance(table, list):
        raise InputError(_("must be a list of rows"))
    if len(table) > spec.length:
        raise InputError(_("fits at most {most} rows", most=spec.length))
    return join_rows(_row(spec, nth, row) for nth, row in enumerate(table, 1))


def _row(spec: Field, nth: int, row: object) -> list[str]:
    keys = [column.key for column in spec.columns]
    if isinstance(row, dict) and {str(key).lower() for key in row} <= set(keys):
        named = {str(key).lower(): value for key, value in row.items()}
        row = [named.get(key) for key in keys]
    row = _cells(row, spec.slashes) if isinstance(row, str) else row
    if not isinstance(row, list) or len(row) > len(keys):
        raise InputError(_("row {nth} must hold: {keys}", nth=nth, keys=" / ".join(keys)))
    cells = []
    for column, raw in zip(spec.columns, row + [None] * len(keys), strict=False):
        try:
            cells.append(cell := _value(column, raw))
            if ";" in cell or (LONE_SLASH.search(cell) if spec.slashes else "/" in cell):
                raise InputError(_("may not hold / or ;"))
            if column.required and not cell:
                raise InputError(_("must be filled in"))
        except InputError as error:
            cause = _("row {nth}, {label}: {cause}", nth=nth, label=column.label, cause=error.text)
            raise InputError(cause) from None
    return cells


_CLEANERS: dict[str, Callable[[Field, str], str]] = {
    "text": _text,
    "digits": _digits,
    "tick": _tick,
    "choice": _choice,
    "date": lambda spec, value: parse_date(value).isoformat(),
    "time": lambda spec, value: "{:02}:{:02}".format(*parse_time(value)),
}


def describe(form: Form, problem: Problem) -> Text:
    spec = form.fields.get(problem.field)
    if spec is None:
        return problem.message
    label = hinted(spec.label, spec.key)
    return _("{label}: {value}", label=label, value=problem.message)
