import zipfile
from concurrent.futures import CancelledError
from datetime import date

import pytest

from blokpost.errors import FileError
from blokpost.timetable import gtfs, gtfs_ways
from blokpost.timetable.model import clock, of_the_day
from blokpost.timetable.names import Stations
from blokpost.timetable.reader import read_timetable
from tests.timetable.test_reader import LINE
from tests.timetable.writing import as_gtfs

FEED = {
    "stops": """stop_id,stop_name,parent_station;p1,Perron 1,S3;S3,BLOK 3,;S4,Blok 4,;5,Gent,""",
    "routes": "route_id,route_short_name,route_type;R,L52,2;B,Bus,3",
    "trips": "route_id,service_id,trip_id,trip_short_name;R,WE,a,1628;R,X,shuttle,;B,WE,bus,9",
    "calendar": "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,"
    "end_date;WE,0,0,0,0,0,1,1,20260301,20260331",
    "calendar_dates": "service_id,date,exception_type;WE,20260315,2;WE,20260317,1;X,20260318,1",
    "frequencies": "trip_id,start_time,end_time,headway_secs;shuttle,10:00:00,11:00:00,1800",
    "stop_times": "trip_id,stop_sequence,stop_id,arrival_time,departure_time"
    ";a,10,S4,24:02:00,24:03:00;a,2,p1,23:58:00,23:58:00;a,11,5,24:30:00,24:30:00"
    ";shuttle,1,5,0:00:00,0:00:00;shuttle,2,S4,0:10:00,0:10:00;shuttle,3,S3,0:14:00,0:14:00"
    ";bus,1,S3,9:00:00,9:00:00;bus,2,S4,9:05:00,9:05:00",
}


def tables(**changes):
    texts = (FEED | changes).items()
    return {name: [row.split(",") for row in text.split(";")] for name, text in texts if text}


@pytest.mark.parametrize("kind", ["zip", "nested", "folder"])
def test_calendar_exceptions_parents_and_frequencies(tmp_path, kind):
    path = as_gtfs(tmp_path / "feed.zip", tables(), "feed/" * (kind == "nested"))
    if kind == "folder":
        with zipfile.ZipFile(path) as archive:
            archive.extractall(path := tmp_path / "feed")
    found = read_timetable(path, LINE)

    def trains(month, day):
        runs = of_the_day(found.runs, date(2026, month, day))
        return [(r.train, *(f"{c.post} {clock(c.departure)}" for c in r.calls)) for r in runs]

    assert trains(3, 14) == trains(3, 17) == [("1628", "3 23:58", "4 00:03")]
    assert trains(3, 15) == trains(3, 16) == trains(4, 4) == []
    assert trains(3, 18) == [
        ("SHUTTLE-1010", "4 10:10", "3 10:14"),
        ("SHUTTLE-1040", "4 10:40", "3 10:44"),
    ]
    assert (list(found.skipped), found.errors) == (["Gent"], [])


def test_a_trip_with_a_wrong_time_is_left_out_and_named(tmp_path):
    times = FEED["stop_times"].replace("24:02:00", "24:62:00")
    found = read_timetable(as_gtfs(tmp_path / "f.zip", tables(stop_times=times)), LINE)
    assert "stop_times.txt, line 2: train 1628" in str(found.errors[0].placed)
    assert "1628" not in [run.train for run in found.runs]


def test_it_reports_progress_can_be_cancelled_and_has_a_limit(tmp_path, monkeypatch):
    path, seen = as_gtfs(tmp_path / "f.zip", tables()), []
    read_timetable(path, LINE, progress=lambda done, total: seen.append(done / total))
    assert seen == sorted(seen) and 0 < seen[0] < seen[-1] <= 1

    def cancel(done, total):
        raise CancelledError

    with pytest.raises(CancelledError):
        read_timetable(path, LINE, progress=cancel)
    with pytest.raises(FileError, match="lacks trips"):
        read_timetable(as_gtfs(tmp_path / "g.zip", tables(trips="")), LINE)
    monkeypatch.setattr(gtfs, "LARGEST_GB", 1e-7)
    with pytest.raises(FileError, match="limit"):
        read_timetable(path, LINE)


def test_stations_and_ways_before_there_is_a_line(tmp_path):
    stops = "stop_id,stop_name,parent_station,platform_code;p1,Perron 1,S3,1"
    stops += ";S3,Aa,;S4,Bee,;5,Gent,;6,Markt,"
    times = FEED["stop_times"] + ";bus,3,6,9:09:00,9:09:00"
    path = as_gtfs(tmp_path / "f.zip", tables(stops=stops, stop_times=times))
    assert gtfs_ways.station_names(path, lambda *_: None) == ["Aa", "Bee", "Gent"]
    assert gtfs_ways.ways_between(path, "Aa", "Bee", lambda *_: None) == [
        [("Aa", 1438, 1438, "1"), ("Bee", 1442, 1443, "")],
        [("Bee", 10, 10, ""), ("Aa", 14, 14, "")],
    ]


def read(tmp_path, trips, times, answers=None, **more):
    """March 2026: ALL is every day, WE the weekend, and X the 18th."""
    changes = {
        "stops": "stop_id,stop_name,platform_code;3,Blok 3,;4,Blok 4,2b;5,Blok 5,;x,Elders,;y,Ver,",
        "calendar": FEED["calendar"] + ";ALL,1,1,1,1,1,1,1,20260301,20260331",
        "calendar_dates": "service_id,date,exception_type;X,20260318,1",
        "frequencies": "",
        "trips": "trip_id,service_id,trip_short_name,trip_headsign,block_id,route_id;" + trips,
        "stop_times": "trip_id,stop_sequence,stop_id,arrival_time,departure_time;"
        + ";".join(
            f"{trip},{nth},{stop[0]},{stop[2:]},{stop[2:]}"
            for trip, stops in times.items()
            for nth, stop in enumerate(stops.split())
        ),
    }
    path = as_gtfs(tmp_path / "f.zip", tables(**changes | more))
    return gtfs.read_feed(path, Stations(LINE, {}), lambda *_: None, answers)


def on(found, day):
    runs = of_the_day(found.runs, date(2026, 3, day))
    return [" ".join([r.train, *(f"{c.post}@{clock(c.departure)}" for c in r.calls)]) for r in runs]


def counts(found):
    return found.account.trains, found.account.parts, found.account.left_out


STANDARD = "table_name,field_name,language,translation,record_id,field_value;"


@pytest.mark.parametrize(
    "translations",
    [
        "trans_id,lang,translation;Elders,nl,Blok 5",
        STANDARD + "stops,stop_name,nl,Blok 5,x,;routes,route_long_name,nl,Blok 3,y,",
        STANDARD + "stops,stop_name,nl,Blok 5,,Elders",
    ],
)
def test_a_stop_is_known_by_its_name_in_another_language(tmp_path, translations):
    found = read(tmp_path, "a,ALL,1", {"a": "4@8:00 x@8:04 y@8:09"}, translations=translations)
    assert on(found, 2) == ["1 4@08:00 5@08:04"]
    assert [call.track for call in found.runs[0].calls] == ["2b", ""]


def test_translations_that_disagree_are_a_question(tmp_path):
    texts = "trans_id,lang,translation;Elders,nl,Blok 5;Elders,fr,Blok 3"
    feed = (tmp_path, "a,ALL,1", {"a": "4@8:00 x@8:04"})
    assert list(read(*feed, translations=texts).questions) == ["stop:Elders"]
    assert on(read(*feed, {"stop:Elders": "3"}, translations=texts), 2) == ["1 4@08:00 3@08:04"]


def test_trips_of_one_train_are_joined_on_the_days_that_they_share(tmp_path):
    times = {"b": "4@8:06 5@8:10", "a": "3@8:00 4@8:04", "again": "3@8:00 4@8:04"}
    found = read(tmp_path, "a,ALL,7;b,WE,7;again,X,7", times)
    assert on(found, 14) == ["7 3@08:00 4@08:06 5@08:10"]
    assert on(found, 17) == on(found, 18) == ["7 3@08:00 4@08:04"]
    assert {run.days for run in found.runs} == {(1, 2, 3, 4, 5), (6, 7)}
    assert counts(found) == (2, 1, 0)


@pytest.mark.parametrize(
    ("trips", "second", "trains"),
    [
        ("a,X,7;b,X,7", "x@8:06 5@8:10", ["7 3@08:00 4@08:04 5@08:10"]),
        ("a,X,,,set;b,X,,,set", "x@8:06 5@8:10", ["A 3@08:00 4@08:04 5@08:10"]),
        ("a,X,7;b,X,7", "y@8:06 5@8:10", ["7 3@08:00 4@08:04"]),
        ("a,X,7,,set;b,X,8,,set", "x@8:06 5@8:10", ["7 3@08:00 4@08:04"]),
        ("a,X,7;b,X,7", "x@8:06 4@8:07 3@8:11", ["7 3@08:00 4@08:04", "7 4@08:07 3@08:11"]),
    ],
)
def test_a_trip_goes_on_only_from_where_the_other_ended(tmp_path, trips, second, trains):
    assert on(read(tmp_path, trips, {"a": "3@8:00 4@8:04 x@8:05", "b": second}), 18) == trains


@pytest.mark.parametrize(
    ("names", "number", "destination"),
    [
        (",861628", "861628", ""),
        ("TER,861628", "861628", ""),
        ("12,861628", "12", "861628"),
        ("Sneltrein nummer 1628,Puurs", "1628", "Puurs"),
        (",Terminal 2", "T-0800", "Terminal 2"),
    ],
)
def test_the_number_is_found_where_feeds_put_it(tmp_path, names, number, destination):
    key = "OCE:2026:77F0:20260318"
    (run,) = read(tmp_path, f"{key},X,{names}", {key: "3@8:00 4@8:04"}).runs
    assert (run.train, run.destination) == (number, destination)


def test_a_routes_name_is_no_train_number(tmp_path):
    times = {f"t{hour}": f"3@{hour}:00 4@{hour}:04" for hour in (7, 8, 9)}
    found = read(tmp_path, ";".join(f"{key},X,S1" for key in times), times)
    assert [run.train for run in found.runs] == ["S1-0700", "S1-0800", "S1-0900"]


def test_platforms_that_differ_by_day(tmp_path):
    stops = "stop_id,stop_name,platform_code;3,Blok 3,;4,Blok 4,;4_1,Blok 4,1  "
    overrides = "trip_id,stop_sequence,service_id,stop_id;a,1,WE,4_1  "
    found = read(
        tmp_path, "a,ALL,7", {"a": "3@8:00 4@8:04"}, stops=stops, stop_time_overrides=overrides
    )
    days = (of_the_day(found.runs, date(2026, 3, day)) for day in (13, 14))
    assert [[run.calls[1].track for run in runs] for runs in days] == [[""], ["1"]]


def test_every_trip_that_touches_the_line_is_accounted_for(tmp_path):
    times = dict.fromkeys(("a", "same", "bus", "lost"), "3@8:00 4@8:04")
    times |= {"touch": "x@9:00 3@9:05", "far": "x@9:00 y@9:05"}
    found = read(tmp_path, "a,WE,1;same,X,1;bus,X,2,,,B;touch,X,3;far,X,4", times)
    assert counts(found) == (1, 1, 3)
    assert on(found, 14) == on(found, 18) == ["1 3@08:00 4@08:04"] and not on(found, 11)
    assert "train 3: it calls at only one post" in str(found.account.reasons[-1].text)


def test_a_post_that_no_stop_is_named_after_is_told(tmp_path):
    found = read_timetable(as_gtfs(tmp_path / "f.zip", tables()), LINE)
    assert "Blok 5" in str(found.remarks[0].text) and "Blok 4" not in str(found.remarks[0].text)
