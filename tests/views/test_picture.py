"""Where the picture puts each vehicle."""

import pytest

from blokpost.views import picture
from tests.support import REPORT

HELPER = "3 assist 90 @4; 4 agree 90 @3; 3 form S422 90 signal=B3 s378=yes; 3 C 90 @4"


def lanes(line):
    drawn = picture.around(line.posts["4"].scene(), {}, frozenset(), str)
    return {lane.piece.name: lane for stretch in drawn.stretches for lane in stretch.lanes}


@pytest.mark.parametrize(
    ("steps", "track", "tokens"),
    [
        ("enter 1 5 4; 5 SOS2 1 @4", "5 to Blok 4", [("1", "danger", -1)]),
        ("3 A 1 @4; 4 B 1 @3; 3 SOS4 1 @4", "3 to Blok 4", [("1", "distress", 1)]),
        ("4 SOS3 7 track=3-4 @3", "3 to Blok 4", [("7", "danger", -1)]),
        ("5 SOS3 7 track=4-5 @4", "4 to Blok 5", [("7", "danger", -1)]),
        (
            f"enter 1 3 4; wait 1; 4 form E376 1 {REPORT}; wait 1; {HELPER}",
            "3 to Blok 4",
            [("1", "distress", 1), ("90", "occupied", 1)],
        ),
    ],
)
def test_a_vehicle_is_drawn_once_on_its_own_track_and_in_its_order(railway, steps, track, tokens):
    line = railway("sample:double")
    line.do(steps)
    drawn = {
        name: [t[:3] for t in lane.tokens] for name, lane in lanes(line).items() if lane.tokens
    }
    assert drawn == {f"Track from Blok {track}": tokens}


def test_a_closure_still_shows_under_a_train(railway):
    line = railway("sample:double")
    line.do("enter 1 4 5; 4 close-track track=4-5 @5 Tree")
    closed = [(name, lane.state) for name, lane in lanes(line).items() if lane.closed]
    assert closed == [("Track from Blok 4 to Blok 5", "occupied")]
