"""Tables as a database exports them."""

import pytest

from tests.timetable.test_published import PLAIN, read
from tests.timetable.test_reader import listed


@pytest.mark.parametrize(
    "text",
    [
        "train_id;station_id;arrival_time;departure_time/1;3;null;8:25/1;4;8:29;NULL",
        "train;station_code;station_name;arr_time;dep_time/1;X;Blok 3;;8:25/1;Y;Blok 4;8:29;",
        "train;station_name;station_code;arrival;departure/1;Blok 3;X;;8:25/1;Blok 4;Y;8:29;",
        "train;start_station_code;end_station_code;start_time;end_time/1;3;4;8:25;8:29",
        "TrainNum;Blok 3_DepartureTime;Blok 3_Seats;Blok 4_Arrival/1;8:25;200;8:29",
        "Train;From;To;Departure;Arrival;Duration/1;Blok 3;Blok 4;8:25;8:29;0:04",
        "Train;From;To;Departure;Arrival;Load/1;Blok 3;Blok 4;8:25;8:29;0.85",
    ],
)
def test_an_export_is_read_without_a_question(tmp_path, text):
    found = read(tmp_path, text)
    assert (listed(found), found.errors, found.questions) == ([PLAIN], [], {})


def test_a_column_of_loads_is_no_station(tmp_path):
    head = "Train;From;To;Departure;Arrival;Load"
    found = read(tmp_path, f"{head}/1;3;4;8:25;8:29;0.85/2;3;4;9:25;9:29;0.45")
    assert listed(found) == [PLAIN, "2 3 09:25 4 09:29"]
