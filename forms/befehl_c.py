"""The front of DB's Befehl C, in the Dutch translation that DB 2bis gives in its annex 5."""

from __future__ import annotations

from forms.parts import RETENTION, Item, Pen
from forms.sheet import THICK, Box

SIZE = (186.0, 232.0)
TEXT = 9.0
FROM_TO = (("van", "(Kp of sein)"), ("tot", "(Kp of sein)"))
FURTHER: dict[str, tuple[str, str]] = {
    "whistle": (
        "a)",
        "Bij de nadering van de overweg het sein Zp 1 geven; wanneer het eerste voertuig het "
        "midden van de weg bereikt heeft, zo snel mogelijk de O.W. vrijmaken",
    ),
    "no_boards": ("b)", "De snelheidsseinen ontbreken"),
    "watchman": (
        "c)",
        "De seinen van de schildwacht op de plaats van de spoorstaafbreuk in acht nemen",
    ),
    "overhead": (
        "d)",
        "De beschadigingen aan de bovenleiding opzoeken; resultaat mededelen aan het station",
    ),
    "track": ("e)", "Berijdbaarheid van de sporen verkennen; resultaat mededelen aan het station"),
    "remark": ("g)", ""),
}


def draw(pen: Pen, box: Box) -> None:
    head, limit, title, further, given, foot = box.rows(14, 76, 10, 84, 32, 16)
    name, train, blocked, number = head.columns(40, 16, 26, 104)
    pen.label(name, "BEFEHL C:", size=16, bold=True)
    for part, word in ((train, "Trein"), (blocked, "Sperrfahrt")):
        other = ("sperrfahrt" in pen.values) != (part is blocked)
        pen.mention(part, word, struck=other and not pen.blank, size=11, bold=True)
    pen.blanks(number.inset(2, 3), ("train", 1), ("", 1))
    _limit(pen, pen.sheet.frame(limit, THICK).inset(3, 2))
    pen.label(title, "Bijkomende bevelen en aanduidingen (indien nodig)", size=TEXT, bold=True)
    for row, key in zip(further.rows(*[1] * len(FURTHER)), FURTHER, strict=True):
        _further(pen, row, key)
    pen.sheet.line(further.x, further.bottom, further.right, further.bottom)
    when, names = given.inset(0, 1).rows(1, 2)
    pen.blanks(when, ("place", 3), (", de",), ("date", 2), ("om",), ("time", 1), size=TEXT)
    issuer, received = names.inset(0, 1).columns(1, 1)
    pen.cell(issuer, "issuer", "De onderstationschef")
    pen.cell(received, "received", "Ontvangen (Naam, adm. betiteling)")
    pen.foot(
        foot,
        "De na te leven voorschriften omlijnen door de bestaande horizontale strepen te verbinden "
        "met verticale lijnen. De onnodige gegevens in het omlijnde gedeelte schuin doorstrepen.\n"
        f"DB 2bis, bijlage 5 (vertaling; alleen het recto). {RETENTION}",
    )


def _limit(pen: Pen, box: Box) -> None:
    """This part is framed beforehand, so whatever does not hold is struck in it."""
    pace, station, within, stretch, along, reason = box.rows(*[1] * 6)
    speed, sight = pace.columns(3, 2)
    rows: tuple[tuple[Box, str, tuple[Item, ...]], ...] = (
        (speed, "speed", (("met een maximumsnelheid van",), ("speed", 1), ("km/h",), ("", 0.4))),
        (station, "station", (("in station",), ("station", 1))),
        (within, "station_from", (FROM_TO[0], ("station_from", 1), FROM_TO[1], ("station_to", 1))),
        (stretch, "between", (("tussen",), ("between", 1), ("en",), ("and", 1))),
        (along, "from", (FROM_TO[0], ("from", 1), FROM_TO[1], ("to", 1))),
        (reason, "reason", (("Reden nr",), ("reason", 1), ("(zie keerzijde)",), ("", 4))),
    )
    for row, key, items in rows:
        pen.blanks(row.inset(0, 1.5), *items, size=TEXT, struck=pen.unused(key))
    words = "— en met rijden op het zicht —"
    pen.mention(sight, words, struck=pen.unused("on_sight"), size=TEXT, bold=True)


def _further(pen: Pen, row: Box, key: str) -> None:
    """One of these holds only inside a frame."""
    letter, words = FURTHER[key]
    pen.sheet.line(row.x, row.y, row.right, row.y)
    mark, rest = row.inset(3, 1.5).left(7)
    pen.label(mark, letter, size=TEXT, bold=True)
    written = key in ("overhead", "track", "remark")
    said, blank = rest.left(rest.w if not written else rest.w * 0.55 * bool(words))
    if words:
        pen.label(said, words, size=TEXT)
    if written:
        pen.dotted(blank, key)
    if key in pen.values:
        pen.sheet.frame(row, THICK * 1.4)
