"""How the window groups a long form. None of this changes what a form holds or prints."""

from __future__ import annotations

from typing import NamedTuple

from blokpost.orders.fields import Field, Form, Rubric, Values
from blokpost.text import Text, _


class Heading(NamedTuple):
    title: Text | None
    # A field that goes only with another follows that one, and need not be listed.
    keys: str
    # It is folded away, unless the report is of one of these natures. None: it never is.
    natures: tuple[str, ...] | None = None

    def goes_with(self, values: Values) -> bool:
        return self.natures is None or values.get("nature") in self.natures


TRAIN_AND_SIGNAL = _("The train and the signal")
TRAIN_AND_PLACE = _("The train and its place")
MOVEMENT = _("How it may run")
ATTACHMENTS = _("What goes with the order")
GIVEN = _("Who gives it, and when")
WHEN = _("When")
LIFTING = Heading(_("Lifting the protection"), "lifted_time driver")
ISSUED = Heading(GIVEN, "issuer date time")
SHEETS = Heading(ATTACHMENTS, "assistance s378 s379")

# These read as one with the field after them, and stay on its line where there is room.
FIRST_OF_A_PAIR = ("regime", "closed_from", "from_km", "station_from", "between", "from")

HEADINGS = {
    # In the order in which the driver dictates it (HLT 3.VII art. 7.3).
    "E376": (
        Heading(_("What happened"), "nature by injured dangerous_goods obstructed"),
        Heading(TRAIN_AND_PLACE, "date train line place regime towards"),
        Heading(Rubric(34, _("Carriages, load and engines")), "vehicles load engines", ()),
        Heading(
            Rubric("51–57", _("The train can go on by itself")),
            "ahead back reduced_effort reduced_speed with_leave if_clear to_refuge",
            ("incident",),
        ),
        Heading(
            Rubric("61–64", _("The train needs help")),
            "assisted_ahead assisted_back after_team assisted_if_clear",
            ("distress", "accident"),
        ),
        Heading(
            Rubric("81–82", _("The driver has covered the obstacle")),
            "cable hand_signal",
            ("accident",),
        ),
        Heading(Rubric(91, _("The driver's next duty")), "late", ()),
        Heading(_("Who was told"), "informed"),
    ),
    "E377": (
        Heading(_("The train, and where it may go"), "delivery train helper towards until"),
        Heading(MOVEMENT, "movement regime"),
        Heading(_("On the way"), "crossings restrictions"),
        Heading(GIVEN, "issuer grade date time"),
    ),
    "E374": (
        Heading(TRAIN_AND_PLACE, "train line from_km to_km"),
        Heading(_("The protection"), "blocked slowed protects"),
        Heading(WHEN, "stage asked_time date time"),
        LIFTING,
    ),
    "E375": (
        Heading(TRAIN_AND_PLACE, "train line place"),
        Heading(_("Why it must be examined"), "anomaly"),
        Heading(_("The protection"), "protection protects"),
        Heading(GIVEN, "stage issuer date time"),
        Heading(_("The driver's report"), "findings report_time"),
        LIFTING,
    ),
    "S422": (
        Heading(TRAIN_AND_SIGNAL, "train signal line"),
        Heading(MOVEMENT, "speed small_movement wrong_line resume closed_from closed_to"),
        SHEETS,
        Heading(_("Special cases"), "up_to remote_place station remark"),
        ISSUED,
    ),
    "S422-trilingual": (
        Heading(TRAIN_AND_SIGNAL, "train signal line"),
        Heading(MOVEMENT, "speed small_movement wrong_line resume closed_from closed_to"),
        SHEETS,
        Heading(_("Special cases"), "up_to remark"),
        ISSUED,
    ),
    "S422-phone": (
        Heading(TRAIN_AND_SIGNAL, "train signal line"),
        Heading(MOVEMENT, "speed no_speed no_chevron small_movement change"),
        Heading(ATTACHMENTS, "s378 assistance s379 s380 no_forms"),
        Heading(_("When, and from which booklet"), "date time booklet"),
    ),
    "E286": (
        Heading(MOVEMENT, "train line speed platforms air_suspension"),
        Heading(_("Banking"), "banker banker_speed uncouple_at three_electric class_20"),
        Heading(_("Special cases"), "remark"),
        ISSUED,
    ),
    "BefehlA": (
        Heading(TRAIN_AND_SIGNAL, "train sperrfahrt signals"),
        Heading(_("Special cases"), "passed distant back_station back_signal remark"),
        Heading(GIVEN, "place issuer date time"),
    ),
    "BefehlC": (
        Heading(MOVEMENT, "train sperrfahrt speed on_sight"),
        Heading(_("Where, and why"), "station station_from station_to between and from to reason"),
        Heading(_("Further orders"), "whistle no_boards watchman overhead track remark"),
        Heading(GIVEN, "place issuer date time"),
    ),
}


def grouped(form: Form) -> list[tuple[Heading, list[Field]]]:
    """Each heading with its fields. A short form is one group without a title."""
    if form.kind not in HEADINGS:
        return [(Heading(None, ""), list(form.fields.values()))]
    listed = {key for heading in HEADINGS[form.kind] for key in heading.keys.split()}

    def with_details(key: str) -> list[Field]:
        details = (s.key for s in form.fields.values() if s.when[:1] == (key,))
        unlisted = (detail for detail in details if detail not in listed)
        return [form.fields[key], *(spec for each in unlisted for spec in with_details(each))]

    return [
        (heading, [spec for key in heading.keys.split() for spec in with_details(key)])
        for heading in HEADINGS[form.kind]
    ]
