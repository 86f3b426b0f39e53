"""The stations and trains of a GTFS feed by its own names, before there is a line."""

from __future__ import annotations

from collections import defaultdict
from contextlib import suppress
from itertools import groupby, pairwise
from operator import itemgetter
from pathlib import Path

from blokpost.errors import InputError
from blokpost.timetable.cells import fold
from blokpost.timetable.gtfs import ROAD, Feed, Progress, is_count, opened, seconds
from blokpost.timetable.visits import Visit, Way

MOST_WAYS = 300
# (sequence, station, arrival, departure, track)
_Stop = tuple[int, str, str, str, str]


def station_names(path: Path, progress: Progress) -> list[str]:
    """Those that trains call at. A feed without trains gives those of its buses."""
    with opened(path, progress) as feed:
        stops, buses = _stops(feed), _buses(feed)
        times = feed.numbered("stop_times.txt", "trip_id", "stop_id")
        used = {stop.strip() for _line, (trip, stop) in times if trip.strip() not in buses}
    return sorted({stops[key][0] for key in used & stops.keys()} - {""}, key=fold)


def ways_between(path: Path, one: str, other: str, progress: Progress) -> list[Way]:
    """The trains that call at both, in either direction, cut to the stretch between them."""
    with opened(path, progress, passes=2) as feed:
        stops, buses = _stops(feed), _buses(feed)
        ends = {key: name for key, (name, _track) in stops.items() if name in (one, other)}
        calling: dict[str, set[str]] = {one: set(), other: set()}
        for _line, (trip, stop) in feed.numbered("stop_times.txt", "trip_id", "stop_id"):
            if end := ends.get(stop.strip()):
                calling[end].add(trip.strip())
        both = sorted(calling[one] & calling[other] - buses)
        # Spread over the feed, which lists its trips by route or by hour.
        chosen = set(both[:: len(both) // MOST_WAYS + 1])
        trips: dict[str, list[_Stop]] = defaultdict(list)
        columns = ("trip_id", "stop_id", "stop_sequence", "arrival_time?", "departure_time?")
        for _line, (trip, stop, nth, *times) in feed.numbered("stop_times.txt", *columns):
            if trip.strip() in chosen and stop.strip() in stops and is_count(nth):
                name, track = stops[stop.strip()]
                trips[trip.strip()].append((int(nth), name, times[0], times[1], track))
    ways: list[Way] = []
    for listed in trips.values():
        # The import names a trip with a wrong time. Here the others will do.
        with suppress(InputError):
            ways += _stretches(_way(listed), {one, other})
    return [list(way) for way in dict.fromkeys(map(tuple, ways))][:MOST_WAYS]


def _stops(feed: Feed) -> dict[str, tuple[str, str]]:
    """The station and the track of each stop."""
    columns = ("stop_id", "stop_name?", "parent_station?", "platform_code?")
    rows = {row[0]: row[1:] for _place, row in feed.rows("stops.txt", *columns)}
    return {key: (rows.get(row[1], row)[0] or row[0], row[2][:12]) for key, row in rows.items()}


def _buses(feed: Feed) -> set[str]:
    """Their trips, if there are trains as well."""
    kinds = {row[0]: row[1] for _place, row in feed.rows("routes.txt", "route_id", "route_type?")}
    roads = {route for route, kind in kinds.items() if ROAD.fullmatch(kind)}
    if len(roads) in (0, len(kinds)):
        return set()
    return {
        row[0] for _place, row in feed.rows("trips.txt", "trip_id", "route_id?") if row[1] in roads
    }


def _way(listed: list[_Stop]) -> Way:
    way = []
    for station, group in groupby(sorted(listed), itemgetter(1)):
        stops = list(group)
        if times := [seconds(text) // 60 for stop in stops for text in stop[2:4] if text.strip()]:
            way.append(Visit(station, times[0], times[-1], stops[0][4]))
    return way


def _stretches(way: Way, ends: set[str]) -> list[Way]:
    at = [nth for nth, visit in enumerate(way) if visit.station in ends]
    return [way[a : b + 1] for a, b in pairwise(at) if way[a].station != way[b].station]
