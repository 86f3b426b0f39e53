"""Time is whole milliseconds since 1970 in UTC; only what is shown is in the line's zone."""

import re
from datetime import UTC, date, datetime, timedelta
from functools import lru_cache
from zoneinfo import ZoneInfo

from blokpost.errors import InputError
from blokpost.text import _

SECOND = 1000
MINUTE = 60 * SECOND
DAY = 24 * 60 * MINUTE
EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
YEARS = range(1971, 3000)
LATEST = (datetime(YEARS.stop, 1, 2, tzinfo=UTC) - EPOCH).days * DAY
MONTHS = (
    "januari janvier january", "februari février fevrier february", "maart mrt mars march",
    "april avril", "mei mai may", "juni juin june", "juli juillet july",
    "augustus août aout august", "september septembre", "oktober octobre october",
    "november novembre", "december décembre decembre",
)  # fmt: skip


def instant(moment: datetime) -> int:
    return (moment - EPOCH) // timedelta(milliseconds=1)


def local(at: int, zone: str) -> datetime:
    return (EPOCH + timedelta(milliseconds=at)).astimezone(ZoneInfo(zone))


def hhmm(at: int, zone: str) -> str:
    return f"{local(at, zone):%H:%M}"


@lru_cache(maxsize=8)  # one change writes the same moment several times
def iso(at: int) -> str:
    """UTC in a fixed width, so that the text sorts as the time does."""
    minute, rest = divmod(at, MINUTE)
    return f"{_iso_minute(minute)}:{rest // SECOND:02}.{rest % SECOND:03}Z"


@lru_cache(maxsize=8)
def _iso_minute(minute: int) -> str:
    return (EPOCH + timedelta(minutes=minute)).isoformat(timespec="minutes").removesuffix("+00:00")


def day_bounds(day: date, zone: str) -> tuple[int, int]:
    """From midnight up to the next one: 23, 24 or 25 hours."""
    midnight = datetime(day.year, day.month, day.day, tzinfo=ZoneInfo(zone))
    return instant(midnight), instant(midnight + timedelta(days=1))


def nearest(now: int, hour: int, minute: int, zone: str) -> int:
    """The moment closest to now at which a clock in that zone shows this time."""
    days = (local(now + shift * DAY, zone) for shift in (0, -1, 1))
    shown = (
        instant(day.replace(hour=hour, minute=minute, second=0, microsecond=0, fold=fold))
        for day in days
        for fold in (0, 1)
    )
    return min(shown, key=lambda at: abs(at - now))


def _month(word: re.Match[str]) -> str:
    """The number of the one month whose name starts like this."""
    start = word[1].lower()
    fitting = [n for n, names in enumerate(MONTHS, 1) if f" {start}" in f" {names}"]
    return str(fitting[0]) if len(fitting) == 1 and len(start) > 2 else "?"


def parse_date(text: str) -> date:
    """Year first, or day first as in Belgium. Two-digit years run from 1971 to 2070."""
    numeric = re.sub(r"(?<=\d[-/. ])([^\W\d]+)\.?", _month, text.strip())
    found = re.fullmatch(r"(\d{1,4})[-/. ](\d{1,2})[-/. ](\d{1,4})", numeric, re.ASCII)
    if found:
        year, month, day = found.groups() if len(found[1]) == 4 else found.groups()[::-1]
        number = int(year) + (0 if len(year) != 2 else 1900 if int(year) > 70 else 2000)
        try:
            if number in YEARS:
                return date(number, int(month), int(day))
        except ValueError:
            pass
    raise InputError(_("“{text}” is not a date. Write 2026-03-14 or 14/03/2026.", text=text))


def parse_time(text: str) -> tuple[int, int, int]:
    """Hour, minute and second from 08:29, 8:29:30, 8.29, 8u29 or 8h29."""
    found = re.fullmatch(r"(\d\d?) ?[:.uh] ?(\d\d)(?:[:.](\d\d))?", text.strip(), re.I | re.A)
    if found:
        hour, minute, second = (int(part or 0) for part in found.groups())
        if hour < 24 and minute < 60 and second < 60:
            return hour, minute, second
    raise InputError(_("“{text}” is not a time. Write 08:29.", text=text))
