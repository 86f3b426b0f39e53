"""With real processes: trains run, a post's folder is destroyed, and its books come back."""

import shutil
from contextlib import ExitStack
from itertools import count
from pathlib import Path

import pytest

from blokpost.link import keys
from tests.support import WATCH, Headless, row_of_posts, until
from tests.trials.kills import check_confirmed, head_of, work
from ui.demo.posts import link_on_loopback


@pytest.mark.parametrize("started_empty", [False, True])
def test_every_line_that_the_desk_had_comes_back(tmp_path, command, started_empty):
    line_file, trains = link_on_loopback(row_of_posts(3) + WATCH, tmp_path), count(1)
    with ExitStack() as stack:

        def start(post):
            running[post] = Headless(line_file, post, tmp_path / post)
            stack.callback(running[post].kill)
            return running[post]

        def copied():
            return running["W"].ask("status")["posts"]["2"]["head"] == head_of(tmp_path / "2")

        running = {}
        desk, *posts = map(start, "W123")
        until(lambda: all(set(p.ask("status")["links"].values()) == {"up"} for p in posts))
        assert desk.ask("A 1 @2")["rule"] == "watch"
        for post in posts * 8:
            assert work(post, trains)
        # Taken first: a neighbour's last letter can still come in between the copy and the kill.
        confirmed = [event["line"] for event in running["2"].printed if event.get("line")]
        until(copied)
        head, lost = desk.ask("status")["posts"]["2"]["head"], tmp_path / "2"
        secret = (lost / keys.FILE_NAME).read_bytes()
        running["2"].kill()
        shutil.rmtree(lost)
        lost.mkdir()
        (lost / keys.FILE_NAME).write_bytes(secret)  # in place of pairing again
        if started_empty:
            assert start("2").ask("sign-on Maes")
            until(copied)
            assert running["2"].ask("A 999 @3")["rule"] == "N7"
            until(copied)
            running["2"].end()

        made = command("backup", "--data", tmp_path / "W", "--post", "2", "-o", tmp_path / "out")
        command("restore", Path(made.stdout.strip()), "--data", lost)
        command("verify", "--data", lost, "--head", head)
        assert check_confirmed(tmp_path, confirmed) > 10
        assert start("2").ask("A 999 @3")["rule"] == "N3"
        until(copied)
        until(lambda: {t["state"] for t in desk.ask("status")["tracks"]} == {"disputed"})
