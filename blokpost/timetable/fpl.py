"""A file of jTrainGraph or FPLedit: one line or, from version 100, a network."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from xml.etree.ElementTree import Element

from blokpost.errors import InputError
from blokpost.text import _, tidy
from blokpost.timetable.markup import place_of
from blokpost.timetable.plans import Part, minutes, way_of, weekdays

# Trains down the list of stations, up it, and through a network; and each one's usual track.
USUAL_TRACK = {"ti": "dTi", "ta": "dTa", "tr": ""}


def parts(root: Element) -> Iterator[Part]:
    stations = root.findall("stations/sta")
    by_id = {station.get("fpl-id"): station for station in stations}
    for train in (train for train in root.iterfind("trains/*") if train.tag in USUAL_TRACK):
        times, network = train.findall("t"), train.tag == "tr"
        named = [by_id.get(time.get("fpl-id", "")) for time in times] if network else stations
        known = [station for station in named if station is not None]
        part = Part(train.get("name", ""), place_of(train), [_name(s) for s in known])
        try:
            if len(known) != len(times):
                raise InputError(_("its times do not match the file's stations"))
            stops = [
                (
                    _name(station),
                    minutes(time.get("a")),
                    minutes(time.get("d")),
                    time.get("at") or time.get("dt") or station.get(USUAL_TRACK[train.tag], ""),
                )
                for station, time in zip(known, times, strict=True)
            ]
            part.way = way_of(stops[::-1] if train.tag == "ta" else stops)
            part.stations = [visit.station for visit in part.way] or part.stations
            part.days = weekdays(train.get("d") or "1111111")
        except InputError as error:
            part.fault = error.text
        yield part


def _name(station: Element) -> str:
    return tidy(station.get("name", ""))


def _by_route(value: str) -> dict[str, str]:
    """A network has "0:1.5;1:0.0" where one line has "1.5"."""
    pairs = (pair.rpartition(":") for pair in value.split(";") if pair)
    return {route: own for route, _colon, own in pairs}


def tracks_between(root: Element) -> dict[frozenset[str], int]:
    """A station has the number of tracks to the next one on each of its routes."""
    routes: dict[str, list[tuple[float, str, str]]] = defaultdict(list)
    for nth, station in enumerate(root.iterfind("stations/sta")):
        tracks = _by_route(station.get("tr", ""))
        where = _by_route(station.get("km", "")) if "fpl-rt" in station.attrib else {}
        for route, km in (where if any(where) else {"": str(nth)}).items():
            with suppress(ValueError):
                routes[route].append((float(km), _name(station), tracks.get(route, "")))
    return {
        frozenset((one[1], other[1])): 1 if one[2] == "1" else 2
        for route in routes.values()
        for one, other in pairwise(sorted(route))
        if one[2] in ("1", "2", "3", "4")
    }
