"""Headless posts, each in a process of its own."""

import subprocess
import sys
from contextlib import suppress

import pytest

from blokpost.books.mailbox import Mailbox
from blokpost.books.store import Store
from blokpost.errors import StorageError
from blokpost.line.reading import load_line
from tests.support import COMMAND, ROOT, SCENARIOS, Headless, blokpost, until
from ui.demo.posts import link_on_loopback


def test_a_train_passes_three_processes_and_survives_a_kill(tmp_path):
    line_file = link_on_loopback((SCENARIOS / "lines" / "double.toml").read_text(), tmp_path)
    posts = {post: Headless(line_file, post, tmp_path / post) for post in "345"}

    def say(post, code, peer):
        assert posts[post].ask(f"{code} 1628 @{peer}")["ok"]
        arrival = posts[peer].arrivals.get(timeout=30)
        assert (arrival["from"], arrival["code"]) == (post, code)
        return arrival

    try:
        for process in posts.values():
            assert process.ask("sign-on Peeters")["ok"]
        assert say("3", "A", "4")["sentence"] == "Is the section free for train no. 1628?"
        say("4", "B", "3"), say("3", "C", "4"), say("4", "Cz", "3")
        assert (
            "already using"
            in blokpost(
                "run", line_file, "--post", 3, "--data", tmp_path / "3", "--headless"
            ).stderr
        )
        posts["3"].kill()
        posts["3"] = Headless(line_file, "3", tmp_path / "3")
        assert posts["3"].ask("A 1630 @4")["rule"] == "B2"
        say("4", "A", "5"), say("5", "B", "4"), say("4", "C", "5"), say("5", "Cz", "4")
        say("4", "D", "3"), say("3", "Dz", "4"), say("5", "D", "4")
        line = say("4", "Dz", "5")["line"]
        assert [line[key] for key in ("number", "announcement", "answer", "answer_number")] == [
            10,
            "D",
            "Dz",
            34,
        ]
        until(lambda: {track["state"] for track in posts["4"].ask("status")["tracks"]} == {"free"})
        assert [process.end() for process in posts.values()] == [0, 0, 0]
    finally:
        for process in posts.values():
            process.kill()


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on file size")
def test_when_the_system_refuses_a_write_the_post_says_to_work_on_paper(tmp_path):
    import resource

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (300_000, 300_000))

    post = Headless(SCENARIOS / "lines" / "paper.toml", "4", tmp_path, preexec_fn=limit)
    replies = [post.ask(action) for action in ["sign-on Peeters", *["note x"] * 40]]
    post.kill()
    assert (replies[-1]["rule"], "Work on paper" in replies[-1]["message"]) == ("storage", True)
    written = 4 + sum(reply["ok"] for reply in replies)
    assert f"All {written} entries are sound" in blokpost("verify", "--data", tmp_path).stdout


@pytest.mark.parametrize("options", [[], ["--separate"]])
def test_the_demo_opens_linked_posts_on_loopback(tmp_path, options):
    def greeted(post):
        with suppress(StorageError), Store(tmp_path / post, write=False) as store, store.reading():
            return any(cursor.witness for cursor in Mailbox(store).cursors().values())

    command = [*COMMAND, "demo", "single", "--data", tmp_path, *options]
    with subprocess.Popen(command, cwd=ROOT) as demo:
        try:
            until(lambda: greeted("7") and greeted("8"), 60)
        finally:
            demo.terminate()
    # Windows has no signal to end by: it kills.
    assert demo.returncode == 0 or sys.platform == "win32"
    posts = load_line(tmp_path / "demo-line.toml").posts.values()
    assert {post.address.split(":")[0] for post in posts} == {"127.0.0.1"}
    assert "ERROR" not in (tmp_path / "7" / "blokpost.log").read_text()
