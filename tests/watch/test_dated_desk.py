"""A desk and a post of which one runs the real 0.2.0, each in a process of its own, on loopback."""

import os
from contextlib import ExitStack

import pytest

from blokpost.books.journal import Journal
from blokpost.books.store import Store
from blokpost.books.verifying import verify
from blokpost.line.reading import load_line
from blokpost.watch.archive import Archive
from blokpost.watch.watcher import Watcher
from tests.support import WATCH, Headless, row_of_posts, until
from tests.trials import released
from ui.demo.posts import link_on_loopback


@pytest.fixture
def start(tmp_path):
    """Starts `blokpost run --headless`, of today or of a release."""
    line_file = link_on_loopback(row_of_posts(2) + WATCH, tmp_path)

    def running(post, release=""):
        # The release's own packages come first, although the process starts in this clone.
        old = release and {"PYTHONSAFEPATH": "1", "PYTHONPATH": str(released.source(release))}
        process = Headless(line_file, post, tmp_path / post, env=os.environ | dict(old))
        stack.callback(process.kill)
        return process

    with ExitStack() as stack:
        running.line = load_line(line_file)
        yield running


def rows(folder):
    with Store(folder, write=False) as store:
        return Journal(store).rows(0, 1000)


def do(post, *actions):
    assert all(post.ask(action)["ok"] for action in actions)


def has_copied(desk, count):
    return until(lambda: any(event.get("entries") == count for event in desk.printed))


def test_an_old_desk_asks_for_an_upgrade_and_then_catches_up(start, tmp_path):
    post, desk = start("1", "0.2.0"), start("W", "0.2.0")
    do(post, "sign-on Peeters", "here 50", "A 50 @2")
    has_copied(desk, len(before := rows(tmp_path / "1")))
    post.end()
    post = start("1")
    do(post, "divide 50", "note Nieuw")
    until(lambda: "needs a newer Blokpost" in str(desk.ask("status")))
    desk.end()
    copy = Archive(tmp_path / "W").version("1", 1)
    assert rows(copy) == before
    has_copied(desk := start("W"), len(after := rows(tmp_path / "1")))
    assert "not being copied" not in str(desk.ask("status"))
    desk.end()
    assert rows(copy) == after and Archive(tmp_path / "W").facts("1").findings == []
    with Store(copy, write=False) as store:
        assert verify(store).fault is None


def test_the_desk_follows_an_old_post_and_its_upgrade(start, tmp_path):
    def trains():
        sight = desk.sights().get("1")
        return sight and sorted(vehicle.train for vehicle in sight.scene.state.vehicles)

    post = start("1", "0.2.0")
    with Watcher(start.line, tmp_path / "W") as desk:
        do(post, "sign-on Peeters", "here 50 @2", "entered 7 @2")
        until(lambda: trains() == ["50", "7"], pump=desk.pump)
        assert {"standing", "occupied"} <= {hold.kind for hold in desk.sights()["1"].scene.holds}
        post.end()
        do(start("1"), "divide 7")
        until(lambda: trains() == ["50", "7", "7/2"], pump=desk.pump)
        assert list(desk.warnings()) == []
