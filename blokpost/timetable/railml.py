"""A railML 2 file: its train parts, with the numbers of their trains and their operating days."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, timedelta
from functools import cache
from itertools import pairwise
from xml.etree.ElementTree import Element

from blokpost.errors import InputError
from blokpost.text import Text, _, tidy
from blokpost.times import YEARS
from blokpost.timetable.calendar import EVERY_DAY
from blokpost.timetable.cells import fold
from blokpost.timetable.days import Context
from blokpost.timetable.markup import place_of
from blokpost.timetable.model import DAY_MINUTES
from blokpost.timetable.plans import Part, Running, minutes, shifted, way_of, weekdays
from blokpost.timetable.titles import DAY_WORDS, days_in

# The working timetable goes before the public one. What really happened is no plan.
SCOPES = ("scheduled", "published", "calculated", "")
# A period that is open, or ends in a year such as 9999, is read this far.
MOST_DAYS = 3 * 366


def _by_id(root: Element, tag: str) -> dict[str, Element]:
    return {element.get("id", ""): element for element in root.iter(tag)}


def _names(root: Element) -> dict[str, str]:
    """A yard or a platform of a station bears that station's name."""
    points, names = _by_id(root, "ocp"), {}
    for key, own in points.items():
        point = points.get(own.get("parentOcpRef", " "), own)
        names[key] = tidy(_first(point, "name", "code", "abbrevation", "id"))
    return names


def _first(element: Element, *attributes: str) -> str:
    return next(filter(None, map(element.get, attributes)), "")


def _whole(element: Element, attribute: str, most: int = 30) -> int:
    text = element.get(attribute, "").strip() or "0"
    if not re.fullmatch(r"[-+]?[0-9]{1,9}", text) or abs(int(text)) > most:
        raise InputError(_strange(element, attribute))
    return int(text)


def _strange(element: Element, attribute: str) -> Text:
    text = f'{attribute}="{element.get(attribute, "")[:40]}"'
    return _("{text} on line {line} is not understood", text=text, line=place_of(element).row)


def _in_sequence(elements: list[Element], attribute: str = "sequence") -> list[Element]:
    with suppress(InputError):
        return sorted(elements, key=lambda element: _whole(element, attribute, 10**9))
    return elements


def _date(element: Element, attribute: str) -> date | None:
    if attribute not in element.attrib:
        return None
    with suppress(ValueError):
        day = date.fromisoformat(element.attrib[attribute][:10])
        if day.year >= YEARS[0]:
            return min(day, date(YEARS[-1] - 4, 1, 1))
    raise InputError(_strange(element, attribute))


def _span(*elements: Element) -> list[date]:
    """Each end is given by the first of these that has it."""
    first, last = (
        next(filter(None, (_date(element, end) for element in elements)), None)
        for end in ("startDate", "endDate")
    )
    if not first and last:
        raise InputError(_strange(elements[0], "startDate"))
    if not first:
        return []
    length = min((last - first).days + 1, MOST_DAYS) if last else MOST_DAYS
    if length < 1:
        raise InputError(_strange(elements[0], "endDate"))
    return [first + timedelta(n) for n in range(length)]


def _named_days(period: Element, dated: bool) -> frozenset[int]:
    """A period without a rule may have its days in its name alone."""
    name = _first(period, "name", "description")
    days = days_in(name, Context.of([name], "", ()))
    if days and days.is_weekly:
        return days.weekdays
    if name and (not dated or DAY_WORDS.search(fold(name))):
        raise InputError(_("its days are not known: see “{text}”", text=name[:40]))
    return frozenset(EVERY_DAY)


def _running(period: Element, season: Element) -> Running:
    span, rules = _span(period, season), period.findall("operatingDay")
    if mask := period.get("bitMask", "").strip():
        # A mask covers the whole season, though some programs start it with its own period.
        dates = whole if len(whole := _span(season)) == len(mask) else span
        if dates and not mask.strip("01") and (len(mask) != 7 or len(dates) in (7, MOST_DAYS)):
            return frozenset(day for day, bit in zip(dates, mask, strict=False) if bit == "1")
        if not rules:
            raise InputError(_strange(period, "bitMask"))
    holidays = {_date(holiday, "holidayDate") for holiday in season.iter("holiday")}
    special = period.findall("specialService")
    days: set[int | date] = set()
    if not rules and not any(service.get("type") == "include" for service in special):
        week = _named_days(period, dated=bool(span))
        days.update([day for day in span if day.isoweekday() in week] if span else week)
    for rule in rules:
        usual = weekdays(rule.get("operatingCode", ""))
        deviances = [
            (timedelta(_whole(other, "holidayOffset")), weekdays(other.get("operatingCode", "")))
            for other in _in_sequence(rule.findall("operatingDayDeviance"), "ranking")
        ]
        dates = _span(rule, period, season)
        if deviances and not dates:
            raise InputError(_strange(period, "startDate"))
        days.update(() if dates else usual)
        for day in dates:
            week = next((week for offset, week in deviances if day - offset in holidays), usual)
            days.update([day] * (day.isoweekday() in week))
    for service in special:
        single, included = _date(service, "singleDate"), service.get("type") == "include"
        if not included and any(isinstance(day, int) for day in days):
            raise InputError(_strange(period, "startDate"))
        dates = [single] if single else _span(service, period, season)
        days = days.union(dates) if included else days.difference(dates)
    return frozenset(days)


class _Timetable:
    def __init__(self, root: Element) -> None:
        self._names, self._tracks = _names(root), _by_id(root, "track")
        self._periods = _by_id(root, "operatingPeriod")
        self._seasons = _by_id(root, "timetablePeriod")
        self._days = cache(self._period)

    def _period(self, key: str) -> tuple[Running, int]:
        """Its days, and how many days later than those the part runs."""
        if (period := self._periods.get(key)) is None:
            raise InputError(_("its days are not known: see “{text}”", text=key[:40]))
        only = next(iter(self._seasons.values())) if len(self._seasons) == 1 else Element("")
        season = self._seasons.get(period.get("timetablePeriodRef", ""), only)
        return _running(period, season), _whole(period, "dayOffset")

    def part(self, element: Element, train: Element) -> Part:
        points = _in_sequence(element.findall("ocpsTT/ocpTT"))
        names = [self._names.get(key := point.get("ocpRef", ""), key) for point in points]
        number = _first(train, "trainNumber") or _first(element, "trainNumber")
        others = (e.get(key, "") for key in ("name", "code", "id") for e in (train, element))
        number = number or next((text for text in others if re.search(r"\d", text)), "")
        part = Part(number, place_of(element), names)
        if any(e.get("cancellation") in ("true", "1") for e in (element, train)):
            return part
        try:
            own, later = element.find("operatingPeriodRef"), 0
            if own is None:
                part.days = frozenset(_span(element) or EVERY_DAY)
            else:
                part.days, later = self._days(own.get("ref", ""))
                if within := _span(element):
                    part.days = frozenset(d for d in within if {d, d.isoweekday()} & part.days)
            stops = zip(names, points, strict=True)
            part.way = way_of((name, *self._times(p, later), self._track(p)) for name, p in stops)
        except InputError as error:
            part.fault = error.text
        return part

    def _times(self, point: Element, later: int) -> tuple[int | None, int | None]:
        scopes = {times.get("scope", ""): times for times in point.iterfind("times")}
        for times in (scopes[scope] for scope in SCOPES if scope in scopes):
            arrival, departure = (
                minutes(times.get(side), later + _whole(times, f"{side}Day"))
                for side in ("arrival", "departure")
            )
            if (arrival, departure) != (None, None):
                return arrival, departure
        return None, None

    def _track(self, point: Element) -> str:
        track = self._tracks.get(point.get("trackRef", " "), Element(""))
        return point.get("trackInfo") or _first(track, "code", "name")


def parts(root: Element) -> Iterator[Part]:
    """A part belongs to the train that the signalman sees, and only failing that to another."""
    timetable, elements = _Timetable(root), _by_id(root, "trainPart")
    used: set[Element] = set()
    for train in sorted(root.iter("train"), key=lambda train: train.get("type") == "commercial"):
        before: Part | None = None
        for step in _in_sequence(train.findall("trainPartSequence")):
            refs = (ref.get("ref", "") for ref in step.iterfind("trainPartRef"))
            part = None
            for element in (elements[ref] for ref in refs if ref in elements):
                if element not in used or train.get("type") != "commercial":
                    used.add(element)
                    yield (part := _following(before, timetable.part(element, train)))
            before = part or before
    for element in root.iter("trainPart"):
        if element not in used:
            yield timetable.part(element, Element(""))


def _following(before: Part | None, part: Part) -> Part:
    """Some programs count a part after midnight from its own day, and not from its train's."""
    if before and before.way and part.way:
        behind = round((before.way[-1].departure - part.way[0].departure) / DAY_MINUTES)
        if behind == 1:
            part.way = [
                v._replace(arrival=v.arrival + DAY_MINUTES, departure=v.departure + DAY_MINUTES)
                for v in part.way
            ]
            part.days = part.days if part.days == before.days else shifted(part.days, -1)
    return part


def tracks_between(root: Element) -> dict[frozenset[str], int]:
    """The running lines that are drawn from one station to the next."""
    names, count = _names(root), Counter[frozenset[str]]()
    for track in root.iterfind(".//track[trackTopology]"):
        if track.get("type", "mainTrack") in ("mainTrack", "connectingTrack"):
            points = [
                *track.iterfind("*/trackBegin/macroscopicNode"),
                *sorted(track.iter("crossSection"), key=_position),
                *track.iterfind("*/trackEnd/macroscopicNode"),
            ]
            passed = filter(None, (names.get(point.get("ocpRef", "")) for point in points))
            count.update(map(frozenset, pairwise(dict.fromkeys(passed))))
    return {pair: min(tracks, 2) for pair, tracks in count.items()}


def _position(point: Element) -> float:
    with suppress(ValueError):
        return float(point.get("pos", ""))
    return 0
