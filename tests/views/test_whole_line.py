"""The chief's desk and the handover name parts, wagons and closed station tracks."""

from blokpost.views.whole_line import Sight, WholeLine
from tests.support import Railway

DAY = """8 wagons W1 track=2; 8 here 5 @9; 8 divide 5; 8 wagons W2 @7
    8 close-track track=1 Rails; 8 close-track track=2 Rails; 8 hand-over track=1 Jan"""


def test_the_chief_and_the_next_signalman_read_of_them():
    with Railway("sample:crossing") as line:
        line.do(DAY)
        now = line.clock.now()
        sights = {name: Sight(post.scene(), True, now) for name, post in line.posts.items()}
        whole, scene = WholeLine(line.line, sights, now, []), line.posts["8"].scene()
        trains = {train.number: train.where.render("en") for train in whole.trains()}
        notes = " ".join(note.render("en") for note in whole.notes())
        handover = " ".join(text.render("en") for text in scene.outside.handover(scene))
    assert trains["5/2"] == "part of train 5 · at Blok 8, running line to Blok 9"
    assert trains["W1"] == "wagons · at Blok 8, track 2"
    assert trains["W2"].startswith("wagons · between Blok")
    for words in ("Track 1: closed", "Track 2: closed", "Jan is in charge", "wagons W2"):
        assert words in notes.replace(" at Blok 8:", ":") and words in handover
    assert "W1 stands on track 2" in handover
