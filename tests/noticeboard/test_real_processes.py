"""Publishing between real processes on loopback, and what can go wrong there."""

import os
import sys
from contextlib import ExitStack, closing

import msgspec
import pytest
from msgspec.structs import replace

from blokpost.clock import ManualClock, SystemClock
from blokpost.line.reading import load_line
from blokpost.link import keys
from blokpost.link.transport import Transport
from blokpost.noticeboard import PREFIX, carrier, publications
from blokpost.noticeboard.board import Board
from blokpost.noticeboard.publications import Notice
from blokpost.times import DAY
from blokpost.timetable.shelf import load_shelf, save_shelf
from tests.noticeboard.large import large_shelf
from tests.support import WATCH, Headless, row_of_posts, until
from tests.trials import released
from ui.demo.posts import link_on_loopback


class Line:
    def __init__(self, folder, stack, text):
        self.folder, self.stack = folder, stack
        self.file = link_on_loopback(text, folder)
        self.line = load_line(self.file)

    def start(self, post, **options):
        process = Headless(self.file, post, self.folder / post, **options)
        self.stack.callback(process.kill)
        return process

    def board(self, post, clock=None):
        return closing(Board(self.line, post, self.folder / post, clock or SystemClock()))


@pytest.fixture
def line(tmp_path):
    with ExitStack() as stack:
        yield lambda text="": Line(tmp_path, stack, text or row_of_posts(2) + WATCH)


def texts(process):
    return sorted(each["text"] for each in process.ask("status")["publications"] if each["text"])


def says(process, words):
    return until(lambda: words in " ".join(process.ask("status")["notices"]))


def test_a_post_that_was_off_for_a_week_catches_up_from_its_neighbour(line):
    line = line(row_of_posts(3) + WATCH)
    clock = ManualClock(SystemClock().now() - 7 * DAY)
    with line.board("W", clock) as board:
        for day in range(7):
            board.publish("plan", Notice(f"Dag {day}"))
            clock.advance(DAY)
    desk, two = line.start("W"), line.start("2")
    assert desk.ask("publish withdraw-key post=3")["ok"]
    says(two, "The key of 3 is withdrawn")
    desk.end()
    one, stolen = line.start("1"), line.start("3")
    says(one, "The key of 3 is withdrawn")
    assert texts(one) == ["Dag 6"]
    assert stolen.ask("sign-on Dief")["ok"] and stolen.ask("A 1 @2")["ok"]
    says(two, "its key is withdrawn")
    assert two.ask("status")["links"] == {"1": "up", "3": "down"} and two.arrivals.empty()


def test_two_chiefs_publish_at_once(line):
    line = line(row_of_posts(2))
    for post, text in (("1", "Een"), ("2", "Twee")):
        process = line.start(post)
        assert process.ask(f"publish instruction post=1 chief=Maes {text}")["ok"]
        assert process.ask(f"publish notice chief=Maes Van {post}")["ok"]
        process.end()
    one, two = line.start("1"), line.start("2")
    until(lambda: texts(one) == texts(two) == ["Twee", "Van 1", "Van 2"])
    says(one, "2 published at the same time as you")
    with line.board("1") as board:
        assert len(board.versions(("instruction", "1"))) == 2


def test_a_kill_in_mid_transfer_leaves_the_old_timetable_and_then_brings_the_new(line):
    line, old, new = line(), large_shelf(0.002), large_shelf(1.5)
    save_shelf(line.folder / "1", old)
    save_shelf(line.folder / "W", new)
    desk, one = line.start("W"), line.start("1")
    assert desk.ask("publish timetable")["ok"]
    until(lambda: one.ask("status")["receiving"][0])
    one.kill()
    assert load_shelf(line.folder / "1") == old
    line.start("1")
    until(lambda: desk.ask("status")["publications"][0]["posts"]["1"] == "has")
    shelf = load_shelf(line.folder / "1")
    assert (shelf.sources, shelf.before) == (new.sources, old.sources)


def test_a_forged_and_a_replayed_publication_change_nothing(line):
    """The test plays post 2, whose own key the link accepts."""
    line = line()
    with line.board("W") as board:
        made = [board.publish("plan", Notice(text)) for text in ("Oud", "Nieuw")]
        old, new = ((pinned.cover, board.packed(pinned.id)) for pinned in made)
    with line.board("2") as board:
        own = board.publish("plan", Notice("Vals"))
        not_the_desk, false = own.cover, board.packed(own.id)
    pair, desk_key = keys.load_key(line.folder / "2"), line.line.watch.key
    forged = publications.signed(replace(not_the_desk, by="W", key=desk_key), pair[1])
    one, link = line.start("1"), Transport(line.line, "2", pair)
    line.stack.callback(link.close)

    def offer(run, *items):
        frame = PREFIX + msgspec.msgpack.encode(carrier.Listing(run, 0, 1, list(items)))
        until(lambda: link.send("1", frame))

    offer(1, new)
    until(lambda: texts(one) == ["Nieuw"])
    offer(2, old, (forged, false), (not_the_desk, false))
    says(one, "Chef was refused: its signature is false")
    says(one, "2 was refused: on this line only the chief's desk publishes")
    assert texts(one) == ["Nieuw"]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on file size")
def test_a_full_disk_is_said_and_the_publication_comes_when_there_is_room(line):
    import resource

    line, unlimited = line(), resource.RLIM_INFINITY
    save_shelf(line.folder / "W", new := large_shelf(0.8))
    desk, one = line.start("W"), line.start("1")
    assert one.ask("status")["ok"]
    resource.prlimit(one.process.pid, resource.RLIMIT_FSIZE, (600_000, unlimited))
    assert desk.ask("publish timetable")["ok"]
    says(one, "A publication could not be stored")
    assert desk.ask("status")["publications"][0]["posts"]["1"] == "waits"
    resource.prlimit(one.process.pid, resource.RLIMIT_FSIZE, (unlimited, unlimited))
    until(lambda: desk.ask("status")["publications"][0]["posts"]["1"] == "has")
    assert load_shelf(line.folder / "1").sources == new.sources


def test_a_released_post_keeps_working_and_must_be_told_by_hand(line):
    line = line()
    old = {"PYTHONSAFEPATH": "1", "PYTHONPATH": str(released.source("0.2.0"))}
    desk, one, two = line.start("W"), line.start("1"), line.start("2", env=os.environ | old)
    assert desk.ask("publish notice Mist")["ok"]
    until(lambda: desk.ask("status")["publications"][0]["posts"] == {"1": "has", "2": "by-hand"})
    says(desk, "2 has an older Blokpost, which takes no publications. Tell it by hand.")
    assert one.ask("sign-on Maes")["ok"] and two.ask("sign-on Claes")["ok"]
    assert one.ask("A 1 @2")["ok"] and two.arrivals.get(timeout=20)["code"] == "A"
    assert "refused" not in " ".join(two.ask("status")["notices"])
