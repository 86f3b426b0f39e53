"""From the command to the desk."""

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from blokpost import samples
from blokpost.errors import FileError
from blokpost.workstation.home import Workstation
from ui import starting
from ui.opening import Opening


def test_the_usual_starts_need_no_parser():
    assert starting.usual_start([]) is starting.open_workstation
    usual = starting.usual_start(["run", "./line.toml", "--post", "4", "--data", "books/"])
    assert usual.args == (Workstation("line.toml", "4", "books"),)


@pytest.mark.parametrize(
    "typed",
    [
        "--help",
        "run --help --post 4 --data books",
        "run line.toml --post 4 --data ~/books",
        "run line.toml --post 4 --data books --headless",
    ],
)
def test_all_else_is_parsed(typed):
    assert starting.usual_start(typed.split()) is None


@pytest.fixture
def place(tmp_path, monkeypatch):
    for name in ("gc.disable", "gc.freeze", "ui.diagnostics.start_log"):
        monkeypatch.setattr(name, lambda *arguments: None)
    (line := tmp_path / "line.toml").write_text(samples.text_of("paper"), "utf-8")
    return Workstation(str(line), "4", str(tmp_path / "4"))


def frames():
    shown = (window for window in QApplication.topLevelWidgets() if window.isVisible())
    return [window.text() for window in shown if isinstance(window, Opening)]


def test_the_frame_comes_first_and_its_keys_never_reach_the_desk(place, monkeypatch):
    windows = []

    def begin(launcher):
        assert "take no track as free" in frames()[0]
        launcher.open_post(place)
        windows.append(launcher.workplace.window)

    def run(kit):
        assert frames() == []
        line = windows[0].action_line
        QTest.keyClicks(line, "12")
        QApplication.processEvents()
        QTest.keyClicks(line, "34")
        assert line.text() == "34"

    monkeypatch.setattr("ui.app.run", run)
    starting.start("en", begin, place)


def test_a_fault_while_opening_takes_the_frames_place(place, monkeypatch):
    shown = []
    monkeypatch.setattr(starting, "show_unseen", lambda words: shown.append((words, frames())))
    place.line = "absent.toml"
    with pytest.raises(FileError):
        starting.open_post(place, "en")
    assert "absent.toml" in shown[0][0] and shown[0][1] == []
