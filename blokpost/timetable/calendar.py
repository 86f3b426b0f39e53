"""The days on which a train runs. These are stored: add fields with defaults, and rename none."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date, timedelta
from functools import cache

from msgspec import Struct
from msgspec.structs import replace

from blokpost.text import Text, _, join

EVERY_DAY = (1, 2, 3, 4, 5, 6, 7)
DAY_NAMES = (_("Mon"), _("Tue"), _("Wed"), _("Thu"), _("Fri"), _("Sat"), _("Sun"))
# The one day type that needs no calendar, though one can add to it.
HOLIDAY = "holiday"
MOST_DESCRIBED = 6
# By a day type's folded name.
DayTypes = Mapping[str, frozenset[date]]


class Period(Struct, frozen=True, array_like=True):
    """Both ends count. Each is "2026-07-21", or "07-21" for that day of every year."""

    first: str
    last: str

    def holds(self, day: date) -> bool:
        stamp = day.isoformat()[-len(self.first) :]
        if self.first > self.last:  # over the new year
            return stamp >= self.first or stamp <= self.last
        return self.first <= stamp <= self.last

    def __str__(self) -> str:
        ends = dict.fromkeys((self.first, self.last))
        return "-".join("/".join(end.split("-")[::-1]) for end in ends)


class Rule(Struct, frozen=True, omit_defaults=True):
    """A day fits if it meets every part that is given."""

    weekdays: tuple[int, ...] = EVERY_DAY
    periods: tuple[Period, ...] = ()
    day_type: str = ""
    dates: frozenset[date] | None = None

    def holds(self, day: date) -> bool:
        holiday = self.day_type == HOLIDAY and day in public_holidays(day.year)
        named = holiday or day in (self.dates or ())
        return (
            day.isoweekday() in self.weekdays
            and (named or (self.dates is None and not self.day_type))
            and (not self.periods or any(period.holds(day) for period in self.periods))
        )

    @property
    def is_weekly(self) -> bool:
        return not (self.periods or self.day_type) and self.dates is None

    def describe(self, named: bool) -> Text:
        week = join(" ", (DAY_NAMES[d - 1] for d in self.weekdays))
        digits = "".join(map(str, self.weekdays))
        dates = [] if self.day_type else [f"{day:%d/%m/%Y}" for day in sorted(self.dates or ())]
        listed = [*map(str, self.periods), *dates]
        more = ["…"] * (len(listed) > MOST_DESCRIBED)
        daily = self.weekdays == EVERY_DAY
        weekdays = (_("daily") if daily else week) if named else digits
        kind = _("public holidays") if self.day_type == HOLIDAY else self.day_type
        parts = [weekdays if self.is_weekly or not daily else "", kind]
        return join(" ", [*parts, ",".join(listed[:MOST_DESCRIBED] + more)])


class Days(Struct, frozen=True, omit_defaults=True):
    """The days that fit a rule of `on`, and none of `but`."""

    on: tuple[Rule, ...] = (Rule(),)
    but: tuple[Rule, ...] = ()

    def holds(self, day: date) -> bool:
        return any(r.holds(day) for r in self.on) and not any(r.holds(day) for r in self.but)

    @property
    def weekdays(self) -> frozenset[int]:
        """Those on which it can ever hold."""
        never = {day for rule in self.but if rule.is_weekly for day in rule.weekdays}
        return frozenset(day for rule in self.on for day in rule.weekdays) - never

    @property
    def is_weekly(self) -> bool:
        return all(rule.is_weekly for rule in (*self.on, *self.but))

    @property
    def day_types(self) -> set[str]:
        return {rule.day_type for rule in (*self.on, *self.but)} - {"", HOLIDAY}

    def dated(self, calendar: DayTypes) -> Days:
        """With the dates that the calendar gives its day types."""

        def fill(rules: tuple[Rule, ...]) -> tuple[Rule, ...]:
            return tuple(
                replace(r, dates=calendar.get(r.day_type)) if r.day_type else r for r in rules
            )

        return Days(fill(self.on), fill(self.but))

    def describe(self, named: bool = True) -> Text:
        on, but = (join(" + ", (r.describe(named) for r in side)) for side in (self.on, self.but))
        return _("{days} except {others}", days=on, others=but) if self.but else on


def on_dates(*dates: date) -> tuple[Rule, ...]:
    return (Rule(dates=frozenset(dates)),) if dates else ()


@cache
def public_holidays(year: int) -> frozenset[date]:
    """Belgium's ten."""
    from dateutil.easter import easter

    fixed = ((1, 1), (5, 1), (7, 21), (8, 15), (11, 1), (11, 11), (12, 25))
    moving = (easter(year) + timedelta(days=days) for days in (1, 39, 50))
    return frozenset((*moving, *(date(year, month, day) for month, day in fixed)))
