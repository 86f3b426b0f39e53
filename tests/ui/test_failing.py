"""The bell, the start and the demo, on a computer that does not cooperate."""

import os
import shutil
import subprocess
import sys
import tempfile

import pytest

from blokpost.books.settings import Settings
from blokpost.errors import StorageError
from blokpost.post import Post
from tests.support import ROOT, line_of, until
from tests.ui.driver import wait
from ui import starting
from ui.desk import bell
from ui.desk.bell import play
from ui.housekeeping import Housekeeping


@pytest.fixture
def player(tmp_path, monkeypatch):
    """Makes a player, which copies the sound to a file of its name and ends with a status."""
    if sys.platform == "win32":
        pytest.skip("Windows plays the bell from memory")

    def make(name, status):
        script = tmp_path / name
        script.write_text(f'#!/bin/sh\ncp "$1" "$0.wav"\nexit {status}\n')
        script.chmod(0o755)
        monkeypatch.setattr(bell, "PLAYERS", (*bell.PLAYERS, str(script)))
        return script

    monkeypatch.setattr(bell, "PLAYERS", (str(tmp_path / "absent"),))
    return make


def rung():
    players = []
    play("alarm", players.append)
    return wait(lambda: players)[0]


def test_the_alarm_rings_after_the_temporary_folder_is_swept(player, tmp_path, monkeypatch):
    good = player("good", 0)
    (tmp_path / "home/blokpost").mkdir(parents=True)
    (swept := tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(swept))
    assert rung() == str(good)
    shutil.rmtree(swept)
    good.with_suffix(".wav").unlink()
    assert rung() == str(good)
    assert good.with_suffix(".wav").read_bytes() == bell.synthesise("alarm")


def test_a_player_that_fails_gives_way_to_the_next_and_at_last_to_the_beep(player, monkeypatch):
    beeps = []
    monkeypatch.setattr("ui.desk.bell.QApplication.beep", lambda: beeps.append(True))
    player("broken", 1)
    assert rung() == "" and beeps
    good = player("good", 0)
    assert rung() == str(good)


@pytest.mark.parametrize(
    ("error", "words"), [(RuntimeError("odd"), "Something unexpected"), (None, "already using")]
)
def test_an_error_at_the_start_is_shown_where_there_is_no_terminal(
    error, words, tmp_path, monkeypatch
):
    def begin(launcher):
        if error:
            raise error
        Post(line_of("double"), "4", tmp_path)

    shown = []
    monkeypatch.setattr(starting, "show_unseen", shown.append)
    monkeypatch.setattr("gc.disable", lambda: None)
    with Post(line_of("double"), "4", tmp_path), pytest.raises((SystemExit, StorageError)):
        starting.start("en", begin)
    assert words in shown[0]


def test_the_posts_of_a_demo_that_is_killed_end_too(tmp_path):
    def is_free(post):
        try:
            Post(line_of("sample:single"), post, tmp_path / post).close()
        except StorageError:
            return False
        return True

    posts = list(line_of("sample:single").posts)
    command = [sys.executable, "-m", "ui", "demo", "single", "--separate", "--data", tmp_path]
    with subprocess.Popen(command, cwd=ROOT, env=os.environ, stdout=subprocess.DEVNULL) as demo:
        try:
            until(lambda: all((tmp_path / post / "blokpost.log").exists() for post in posts), 60)
            assert not any(map(is_free, posts))
        finally:
            demo.kill()
    until(lambda: all(map(is_free, posts)), 30)


def test_the_computer_stays_awake_while_somebody_is_on_duty(tmp_path, monkeypatch):
    import wakepy

    monkeypatch.setattr("ui.awake.AFTER_SECONDS", 0)
    with Post(line_of("double"), "4", tmp_path) as post:
        chores, others = Housekeeping(post, Settings()), len(wakepy.global_modes())
        for action, modes in (("sign-on Peeters", 1), ("sign-off", 0)):
            post.act(action), chores.look()
            assert until(lambda modes=modes: len(wakepy.global_modes()) == others + modes)
        chores.wait()
