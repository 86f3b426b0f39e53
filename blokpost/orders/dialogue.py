"""Who says what on the telephone, turn by turn (HLT 3.VI §10 and §11.1; 3.VII art. 7 to 9.1bis).

The sentences between quotation marks in the regulation are its own. The other words are ours.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from blokpost.orders.dictation import lines, said, spell
from blokpost.orders.fields import Form, Values, split_rows
from blokpost.orders.passing import needs_receipt
from blokpost.text import Text, _, join

NUMBER_NAMES = {"E374": _("Telegram no."), "E377": _("Permission no.")}
ORDER_KEYS = ("line", "signal", "train", "speed")
# Stand in for what the driver has yet to give, while the rest of a form is checked.
AWAITED = {
    "duty_number": "?",
    "depot_number": "?",
    "driver": "?",
    "receiver": "?",
    "points_checked": "yes",
    "read_back": "yes",
}


class Turn(NamedTuple):
    driver: bool
    words: list[Text]
    # What the signalman does or checks meanwhile. It is not spoken.
    note: Text | None = None
    # The field that must be filled in, or ticked, before the next turn.
    asks: str = ""


def _you(*words: Text, note: Text | None = None, asks: str = "") -> Turn:
    return Turn(False, list(words), note, asks)


def _he(*words: Text, note: Text | None = None, asks: str = "") -> Turn:
    return Turn(True, list(words), note, asks)


def before_number(form: Form, values: Values) -> list[Turn]:
    """The turns after which the form is written in the book. Its number is in none of them."""
    if not form.spoken(values):
        return []
    if form.kind == "S422-phone":
        return list(_passing(form, values))
    if values.get("stage") == "lifted":
        words = [
            _("The protection of staff may be lifted."),
            *lines(form, values, ("train", "lifted_time")),
        ]
        name = _he(_("His name"), note=_("From then on the protection has ended."), asks="driver")
        return [_he(*words), _you(*words, asks="read_back"), name]
    if values.get("stage") == "report":
        return _taken_down(lines(form, values, ("findings", "report_time")))
    if form.received:
        return _taken_down(lines(form, values))
    words = lines(form, values)
    return [_you(*words), _he(*words, note=_("He repeats all of it."), asks="read_back")]


def _taken_down(words: list[Text]) -> list[Turn]:
    return [
        _you(*words, note=_("Repeat all that he has dictated.")),
        _he(_("That is correct."), asks="read_back"),
    ]


def after_number(form: Form, values: Values) -> list[Turn]:
    """What is given out once the form is in the book. The number comes last."""
    if not form.spoken(values) or values.get("stage") in ("report", "lifted"):
        return []
    if form.received:
        return [_you(*(said(form.fields[key], values[key]) for key in values if key == "informed"))]
    name = ("issuer", "grade") if form.kind == "E377" else ()
    words = lines(form, values, (*name, "date", "time"))
    if "number" not in values:
        return [_you(*words, note=_("Give no number: he must wait until the signal is cleared."))]
    label = NUMBER_NAMES.get(form.kind, _("Order no."))
    words.append(_("{label}: {value}", label=label, value=spell(values["number"])))
    return [
        _you(*words, note=_("The number puts it into effect.")),
        _he(*words, note=_("He repeats this, and writes it down.")),
    ]


def awaited(form: Form, values: Values) -> Values:
    """The fields that the turns will fill in, each with a stand-in."""
    return {turn.asks: AWAITED[turn.asks] for turn in before_number(form, values) if turn.asks}


def _passing(form: Form, values: Values) -> Iterator[Turn]:
    no_forms = "no_forms" in values
    if no_forms:
        yield _you(_("There is no form: write this on your report."))
    elif "booklet" in values:
        yield _you(_("Take a form from booklet no. {number}.", number=spell(values["booklet"])))
        yield _he(
            _("The route that the label in the cabinet gives for that booklet"),
            note=_("Go on only if it is the route that you have set."),
        )
    yield from _points(form, values)
    parts = lines(form, values, ("s378", "assistance", "s379", "crossings"))
    if no_forms and (needs_receipt(values) or "only_s379" in values):
        yield _you(*parts or [form.fields["s380"].label])
    if "only_s379" in values:
        yield _you(_("To make the S 379 valid, driver, give me your name and first name."))
        yield _he(_("His name and first name"), asks="driver")
        yield _you(*lines(form, values, ("train", "signal")), asks="read_back")
        return
    if no_forms:
        if needs_receipt(values):
            yield _he(_("His name and first name"), asks="receiver")
        order = [_("Order to pass a signal, S 422"), *lines(form, values, ORDER_KEYS)]
        yield _you(*order)
        yield _he(*order, note=_("He repeats all of it."), asks="read_back")
    else:
        given = lines(form, values, ("train", "signal", "booklet"))
        yield _he(*given, note=_printed(form, values))
        yield _you(*given, note=_("Repeat it, as a check."), asks="read_back")
        if "assistance" in values:
            yield _you(_("Section occupied by a train in distress."))
    yield from _formulas(values)


def _printed(form: Form, values: Values) -> Text | None:
    facts = [
        "speed" in values and f"{values['speed']} km/h",
        *(f"S {number}" for number in (378, 379, 380) if f"s{number}" in values),
    ]
    note = _("Printed on his form, and so not dictated: {facts}.", facts=join(", ", facts))
    return note if any(facts) else None


def _points(form: Form, values: Values) -> Iterator[Turn]:
    """§10.3.3.2: the signalman names the points. All that is read off them is the driver's."""
    points = [row for row in split_rows(values.get("points", "")) if row[0]]
    if not points:
        return

    def listed(column: int) -> list[Text]:
        label = form.fields["points"].columns[column].label
        text = _("Points {points} — {label}: {value}", label=label)
        return [text.fill(points=row[0], value=spell(row[column])) for row in points]

    names = join(", ", (spell(row[0]) for row in points))
    note = _("Do not prompt him. If anything differs, give no order.")
    yield _you(_("Check the position of points no. {points}.", points=names))
    if "no_forms" not in values:
        yield _he(*listed(1), note=note)
        yield _you(_("Give me the answer numbers."))
    yield _he(*listed(1 if "no_forms" in values else 2), note=note, asks="points_checked")


def _formulas(values: Values) -> Iterator[Turn]:
    """F4: by giving the number he shows that he has understood (§10.2.3)."""
    if "small_movement" in values:
        yield _you(_("Small movement; driver, give me your duty number."))
        yield _he(_("His duty number"), asks="duty_number")
    if "change" in values:
        yield _you(
            _("Access to the wrong line; driver, give me your depot number.")
            if values["change"] == "wrong"
            else _("Access to the normal line; driver, give me your depot number.")
        )
        yield _he(_("His depot number"), asks="depot_number")
