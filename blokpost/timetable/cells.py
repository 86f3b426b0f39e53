"""Times and running days as people write them in a timetable."""

from __future__ import annotations

import re
import unicodedata
from datetime import datetime, time, timedelta

from blokpost.errors import InputError
from blokpost.text import _

DAY_MINUTES = 24 * 60
EVERY_DAY = frozenset(range(1, 8))
NOTHING = ("", "-", "--", "–", "—", "|", "...", "…", ".", "/")
TIME = re.compile(
    r"(\d\d?) ?(?:[:.,]|[uh]\.?) ?(\d\d)'?(?:[:.]\d\d(?:[.,]\d+)?)? ?([ap]m|u|h)?"  # 8:29, 8u29
    r"|(\d\d?) ?[uh]"  # 8u
    r"|(\d\d?)(\d\d)",  # 0829
    re.ASCII,
)
_DAY_NAMES = (
    "maandag ma lundi lu lun monday mo mon",
    "dinsdag mardi mar tuesday tu tue din",
    "woensdag wo woe mercredi me mer wednesday we wed",
    "donderdag do don jeudi je jeu thursday th thu",
    "vrijdag vr vrij vendredi ve ven friday fr fri",
    "zaterdag za zat samedi sa sam saturday sat",
    "zondag zo zon dimanche dim sunday su sun",
)
DAYS = {name: day for day, names in enumerate(_DAY_NAMES, 1) for name in names.split()}
# "ma" and "di" are Monday and Tuesday in Dutch, but Tuesday and Sunday in French.
AMBIGUOUS = {"nl": {"ma": 1, "di": 2}, "fr": {"ma": 2, "di": 7}}
_TELLING = {"nl": {"wo", "do", "vr", "za", "zo"}, "fr": {"lu", "me", "je", "ve", "sa"}}
GROUPS = {
    **dict.fromkeys(
        ("dagelijks", "elke dag", "alle dagen", "quotidien", "tous les jours", "tlj", "daily"),
        "1-7",
    ),
    **dict.fromkeys(
        ("weekdagen", "werkdagen", "en semaine", "semaine", "jours ouvrables", "weekdays"), "1-5"
    ),
    **dict.fromkeys(("weekends", "week-end", "weekend"), "6-7"),
}


def fold(text: object) -> str:
    """Lower case, without accents or doubled spaces."""
    letters = unicodedata.normalize("NFKD", "" if text is None else str(text))
    return " ".join(
        "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))
        .casefold()
        .split()
    )


def whole(cell: object) -> str:
    """Folded, and a whole number without the ".0" or thousands mark that a spreadsheet gave it."""
    found = re.fullmatch(r"(\d+|\d{1,3}(?:[.,]\d{3})+)(?:[.,]00?)?", text := fold(cell))
    return re.sub("[.,]", "", found[1]) if found else text


def minutes(cell: object) -> int | None:
    """Minutes since midnight; hours from 24 to 29 are after the next midnight."""
    if isinstance(cell, datetime | time):
        return cell.hour * 60 + cell.minute + (cell.second == 59)  # Excel's fractions fall short
    if isinstance(cell, timedelta) and 0 <= cell.total_seconds() < 30 * 3600:
        return int(cell.total_seconds() + 1) // 60
    text = fold(cell)
    if isinstance(cell, float):
        if 0 < cell < 1 and round(cell, 2) != cell:
            return round(cell * DAY_MINUTES)
        # A number has lost its last zero: 8.3 was typed as 8.30. Below 1 it may be a part of a day.
        text = f"{cell:.2f}" if cell >= 1 and round(cell, 2) == cell else f"{cell}?"
    if text in NOTHING:
        return None
    found = TIME.fullmatch(text)
    if found:
        hour, minute = int(found[1] or found[4] or found[5]), int(found[2] or found[6] or 0)
        if found[3] in ("am", "pm"):
            hour = hour % 12 + 12 * (found[3] == "pm") if hour <= 12 else 99
        if hour < 30 and minute < 60:
            return hour * 60 + minute
    raise InputError(_("“{text}” is not a time. Write 08:29.", text=cell))


def day_language(cells: list[object]) -> str:
    """The language that a column's own short names give away, or ""."""
    words = {word for cell in cells for word in re.findall("[a-z]+", fold(cell))}
    telling = [language for language, names in _TELLING.items() if words & names]
    return telling[0] if len(telling) == 1 else ""


def running_days(cell: object, language: str) -> frozenset[int]:
    """1 is Monday. An empty cell is every day."""
    text = whole(cell)
    fault = InputError(
        _("“{text}” are no running days. Write 1-5, 67, or the days' names in full.", text=cell)
    )
    if re.fullmatch(r"[1-7._ -]{7}", text) and all(c in f"{n}._ -" for n, c in enumerate(text, 1)):
        text = re.sub(r"\D", "", text) or "?"  # a mask such as 12345--
    for name, days in GROUPS.items():
        text = text.replace(name, days)
    text = re.sub(r" ?(?:[-–]|\bt/m\b|\btot en met\b|\btot\b|\bau\b|\ba\b|\bto\b) ?", "-", text)
    names = {key: day for key, day in DAYS.items() if key != "ma"} | AMBIGUOUS.get(language, {})
    names |= {str(day): day for day in EVERY_DAY}
    found: set[int] = set()
    for part in filter(None, re.split(r"[ ,;+/&]+|\b(?:en|et|and|du|van)\b", text)):
        ends = [names.get(end.rstrip("."), 0) for end in part.split("-")]
        if re.fullmatch("[1-7]+", part):
            found |= set(map(int, part))
        elif all(ends) and len(ends) == 2:
            found |= {(ends[0] - 1 + n) % 7 + 1 for n in range((ends[1] - ends[0]) % 7 + 1)}
        elif all(ends):
            found |= set(ends)
        else:
            raise fault
    if text and not found:
        raise fault
    return frozenset(found) or EVERY_DAY
