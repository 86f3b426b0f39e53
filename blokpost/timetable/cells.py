"""Times, train numbers and footnote marks as people write them in a timetable."""

from __future__ import annotations

import re
import unicodedata
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple

from blokpost.errors import InputError
from blokpost.line.model import TRAIN
from blokpost.text import _
from blokpost.timetable.model import DAY_MINUTES

# What stands where a train does not call, or passes without a time.
NOTHING = re.compile(r"[-–—|¦│┃↓↑<>~:·•./…_ ()=]*|x|null|-?-:--")
SIGNS = "*†‡§#°^+■□●○◆◇▲△♦★✝!"
_RAISED = "[⁰¹²³⁴-⁹ᵃᵇᶜᵈᵉ]+"
MARK = re.compile(rf"\*+|[{re.escape(SIGNS)}]|\((?:\w|\*+)\)|\[\w\]|{_RAISED}")
_CLOCK = (
    r"(\d\d?) ?(?:[:.,]|[uh]\.?) ?(\d\d)'?(?:[:.]\d\d(?:[.,]\d+)?)?"  # 8:29, 8u29, 8:29:30
    r"|(\d\d?) ?[uh]"  # 8u
    r"|(\d\d?) ?(\d\d)"  # 0829
)
TIME = re.compile(
    rf"(?:(?P<before>[a-z]|arr|dep|aank|vertr)\.? ?)?(?:{_CLOCK})"
    r" ?(?P<after>[ap]\.?m\.?|uur|[a-z])?",
    re.ASCII,
)
PLAIN_TIME = re.compile(r"\d ?[:uh.] ?\d\d(?!\d)")
ARRIVAL = ("a", "aank", "aankomst", "arr", "arrivee", "arrival", "arrive", "arrives", "an")
DEPARTURE = ("v", "d", "vertr", "vertrek", "dep", "depart", "departure", "departs", "ab")


class Unreadable(NamedTuple):
    """A workbook's cell that holds a formula without a saved value, or an error such as #REF!."""

    error: str = ""

    def __str__(self) -> str:
        return self.error or "=…"


def check(cell: object) -> None:
    if isinstance(cell, str) and re.fullmatch(r"#[A-Z/0]{3,}[!?]?|Err:\d+", cell):
        cell = Unreadable(cell)  # as a workbook leaves it in a CSV file
    if isinstance(cell, Unreadable) and cell.error:
        raise InputError(_("the cell holds the error {error}", error=cell.error))
    if isinstance(cell, Unreadable):
        raise InputError(_("the formula has no saved value. Open the workbook, and save it again."))


@lru_cache(maxsize=4096)
def _folded(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text)
    bare = "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))
    return " ".join(bare.casefold().split())


def fold(text: object) -> str:
    """Lower case, without accents or doubled spaces."""
    return "" if text is None else _folded(str(text))


def words(cell: object) -> str:
    return "" if cell is None else " ".join(str(cell).split())


def whole(cell: object) -> str:
    """Folded, and a whole number without the ".0" or thousands mark that a spreadsheet gave it."""
    found = re.fullmatch(r"(\d+|\d{1,3}(?:[.,]\d{3})+)(?:[.,]00?)?", text := fold(cell))
    return re.sub("[.,]", "", found[1]) if found else text


def squeezed(cell: object) -> str:
    return re.sub(r"[\W_]", "", whole(cell))


def unmarked(cell: object) -> tuple[str, list[str]]:
    """Its text without footnote marks, and those marks."""
    text = "" if cell is None else str(cell)
    return MARK.sub(" ", text).strip(), [mark_name(found[0]) for found in MARK.finditer(text)]


def mark_name(mark: str) -> str:
    """The same for ¹, (1) and 1)."""
    return fold(mark).strip("()[]=: ")


def side_of(cell: object) -> str:
    """ "arrival" or "departure" for a word or letter that says so, and otherwise ""."""
    sides = {
        "arrival" if word in ARRIVAL else "departure" if word in DEPARTURE else ""
        for word in re.findall(r"[^\W_]+", fold(cell))
    }
    return sides.pop() if len(sides) == 1 else ""


def train_number(cell: object) -> str:
    check(cell)
    if re.fullmatch(r"\d[.,]\d+E\+\d+", str(cell), re.IGNORECASE):
        cell = f"{float(str(cell).replace(',', '.')):.12g}"
    text = re.sub(
        r"^(?:trein|train|zug|rit)? ?(?:n[ro]\.?|n°)? ?(?=\d)", "", fold(unmarked(cell)[0])
    )
    train = whole(text.lstrip("'")).upper().replace(" ", "")
    if not any(map(str.isdigit, train)):
        raise InputError(_("there is no train number"))
    if isinstance(cell, date | time) or not TRAIN.fullmatch(train):
        cause = _("“{train}” is no train number: use up to 12 letters and digits.")
        raise InputError(cause.fill(train=cell))
    return train


def is_train(cell: object) -> bool:
    try:
        return bool(train_number(cell)) and not is_time(cell)
    except InputError:
        return False


def is_time(cell: object) -> bool:
    """Whether it can be nothing but a time, which 1628 can."""
    if isinstance(cell, float):
        return not cell.is_integer()
    return isinstance(cell, time | datetime | timedelta) or bool(PLAIN_TIME.search(fold(cell)))


def is_clock_time(cell: object) -> bool:
    """Stricter than `is_time`, for a cell that may as well be a distance or a date."""
    if isinstance(cell, str):
        return bool(re.fullmatch(r"\W*\d\d?[:uh.][0-5]\d(?::\d\d)?\W*(?:[ap]m)?", fold(cell)))
    return isinstance(cell, time | timedelta)


def uses_am_pm(cell: object) -> bool:
    """After a time, p is p.m., and so a is a.m. and not an arrival."""
    return isinstance(cell, str) and bool(re.search(r"\d:\d\d ?p\b", fold(cell)))


def times(cell: object, twelve_hours: bool = False) -> list[int]:
    """None, one, or an arrival and a departure: minutes since midnight, up to 30 hours."""
    check(cell)
    if isinstance(cell, date) and not _is_clock(cell):
        raise InputError(_("{date} is a date, where a time should be", date=f"{cell:%d/%m/%Y}"))
    if isinstance(cell, datetime | time):
        # Excel's fractions fall short.
        return [cell.hour * 60 + cell.minute + (cell.second == 59)]
    if isinstance(cell, timedelta) and 0 <= cell.total_seconds() < 30 * 3600:
        return [int(cell.total_seconds() + 1) // 60]
    if isinstance(cell, float) and 0 < cell < 1 and round(cell, 2) != cell:
        return [round(cell * DAY_MINUTES)]
    # A half minute is dropped, as seconds are.
    text = fold(re.sub("[½¼¾]| [13]/[24]$", "", unmarked(cell)[0])).strip("()[] ")
    if isinstance(cell, int | float) and cell < 30:
        # A number has lost its last zero: 8.3 was typed as 8.30. Below 1 it may be a part of a day.
        text = f"{cell:.2f}" if cell >= 1 and round(cell, 2) == cell else "?"
    if NOTHING.fullmatch(text) and "##" not in str(cell):  # a column that was too narrow
        return []
    if (one := _minutes(text, twelve_hours)) is not None:
        return [one]
    for gap in re.finditer(r" ?[-–/] ?| ", text):
        halves = (text[: gap.start()], text[gap.end() :])
        both = [_minutes(half, twelve_hours) if is_time(half) else None for half in halves]
        if both[0] is not None and both[1] is not None:
            return [both[0], both[1]]
    if re.fullmatch(r"\d{1,4}[-/]\d\d?(?:[-/]\d{1,4})?(?: 00:00:00)?", text):
        raise InputError(_("{date} is a date, where a time should be", date=cell))
    raise InputError(_("“{text}” is not a time. Write 08:29.", text=cell))


def _is_clock(cell: date) -> bool:
    """A workbook gives a time after midnight the date of its own first day."""
    return isinstance(cell, datetime) and (cell.year < 1905 or cell.time() != time())


def _minutes(text: str, twelve_hours: bool) -> int | None:
    found = TIME.fullmatch(text.strip("()[] "))
    if not found or re.fullmatch(r"\d\d?\.\d\d\.\d{4}", text):
        return None
    hour, minute = int(found[2] or found[4] or found[5]), int(found[3] or found[6] or 0)
    half = (found["after"] or "").replace(".", "")
    if half in ("am", "pm") or (twelve_hours and half in ("a", "p")):
        hour = hour % 12 + 12 * (half[0] == "p") if hour <= 12 else 99
    return hour * 60 + minute if hour < 30 and minute < 60 else None
