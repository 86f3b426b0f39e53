import zipfile
from concurrent.futures import CancelledError
from datetime import date

import pytest

from blokpost.errors import FileError
from blokpost.timetable import gtfs, gtfs_ways
from blokpost.timetable.model import clock, of_the_day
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
