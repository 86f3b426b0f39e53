"""The debrief: its facts, its PDFs, its panel and its command."""

import re
from contextlib import closing

import pdfplumber
import pytest
from click.testing import CliRunner
from PySide6.QtCore import Qt

from blokpost.books.store import locked
from blokpost.clock import ManualClock
from blokpost.errors import InputError, StorageError
from blokpost.practice import debrief, recording
from blokpost.practice.exercises import load_exercise
from blokpost.practice.rule_words import RULES
from blokpost.practice.session import Session
from blokpost.practice.trainer import Practice
from blokpost.rules.actions import parse_action
from forms.debrief import export
from tests.support import ROOT
from ui.commands.debrief import debrief as command
from ui.training.debrief import DebriefPanel
from ui.widgets.factory import Kit

ODD = "../<b>Ann{x}"


def act(session, post, typed):
    if refusal := session.act(post, action := parse_action(typed, True)).refusal:
        session.refused(post, action, refusal)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Peeters answers after 7 s and sends D too soon. Ann relieves him, and he goes to post 5."""
    folder, exercise = tmp_path_factory.mktemp("exercise"), load_exercise("runaway")
    with closing(Session(exercise, folder, clock := ManualClock(0))) as session:
        recording.record(exercise, session.day, exercise.events, folder / "exercise.txt")
        act(session, "4", "sign-on Peeters")
        session.set_clock(8 * 60 + 2)
        session.run(12)
        for _second in range(30):
            clock.advance(1000)
            session.pump()
            if any(x.waiting for x in session.posts["4"].state.exchanges):
                break
        clock.advance(7000)
        session.pump()
        act(session, "4", "B 1628 @3")
        for _second in range(3):
            clock.advance(1000)
            session.pump()
        act(session, "4", "D 1628 @3")
        act(session, "4", f"sign-on {ODD}")
        act(session, "4", "C 1630 @5")
        act(session, "5", "sign-on PEETERS")
    return folder


@pytest.fixture(scope="module")
def session(folder):
    with debrief.ended(folder) as session:
        yield session


def text_of(path):
    with pdfplumber.open(path) as pdf:
        return " ".join(
            " ".join(page.extract_text(use_text_flow=True).split()) for page in pdf.pages
        )


def test_each_trainee_has_his_own_posts_slips_times_and_delay(session):
    ann, peeters = debrief.participants(session)
    assert (ann.posts, peeters.posts) == ({"4": ["Peeters"]}, {"4": [ODD], "5": []})
    values = [[str(value) for _label, value in debrief.summary(session, t)] for t in (ann, peeters)]
    assert values == [
        ["1", "0", "—", "0 min 0 s"],
        ["0", "1", "7 s on average, 7 s at most", "1 min 24 s"],
    ]


def test_the_command_writes_a_pdf_each_and_leaves_the_exercise_alone(folder, session, tmp_path):
    before = (folder / "progress.json").stat().st_mtime_ns
    result = CliRunner().invoke(command, [str(folder), "--out", str(tmp_path)])
    paths = [tmp_path / f"debrief-{session.day}-{name}.pdf" for name in ("b-Ann-x", "Peeters")]
    assert result.output.splitlines() == list(map(str, paths))
    ann, peeters = map(text_of, paths)
    assert f"OEFENING · Nabespreking · {ODD}" in ann
    assert ("Voorschrift B5: C volgt op de B" in ann, "B6" in ann) == (True, False)
    assert ("Voorschrift B6: Zend D pas" in peeters, "B5" in peeters) == (True, False)
    assert (folder / "progress.json").stat().st_mtime_ns == before
    assert export(session, tmp_path, "fr")[1].name == f"debrief-{session.day}-Peeters-2.pdf"


def test_a_folder_without_an_exercise_or_with_a_running_one_is_refused(folder, tmp_path):
    with pytest.raises(StorageError, match="holds no exercise"), debrief.ended(tmp_path):
        pass
    with locked(folder), pytest.raises(StorageError, match="still running"), debrief.ended(folder):
        pass


def test_the_panel_chooses_a_trainee_and_saves(qtbot, session, tmp_path, monkeypatch):
    qtbot.addWidget(panel := DebriefPanel(Kit("en"), session))
    assert panel.model.lines == session.progress.log
    panel.only_slips.box.click()
    panel.who.setCurrentIndex(panel.who.findText("Peeters"))
    panel.refresh()
    assert [line.rule for line in panel.model.lines] == ["B6"]
    assert panel.summary.text().startswith("Refusals: 0 · Mistakes: 1 · Real time to answer: 7 s")
    monkeypatch.setattr(Kit, "ask_folder", lambda *_: tmp_path / "out")
    panel.save.click()
    assert panel.told.text() == f"PDFs saved in {tmp_path / 'out'}: 2"


def test_practice_without_a_folder_plays_a_refusal_back(qtbot, tmp_path):
    with closing(Practice(load_exercise("runaway"), real=(clock := ManualClock(0)))) as practice:
        qtbot.addWidget(panel := DebriefPanel(Kit("en"), session := practice.session))
        panel.show()
        with pytest.raises(InputError, match="Nobody has signed on"):
            export(session, tmp_path)
        act(session, "4", "C 1 @5")
        act(session, "4", "sign-on Maes")
        session.run(1)
        clock.advance(9000)
        act(session, "4", "C 1 @5")
        panel.refresh()
        panel.who.setCurrentIndex(1)
        assert [line.rule for line in panel.model.lines] == ["K6", "", "B5"]
        panel.table.setCurrentIndex(panel.model.index(2, 0))
        qtbot.keyClick(panel.table, Qt.Key.Key_Return)
        player = panel.playback.player
        qtbot.waitUntil(lambda: player.record is not None)
        assert player.time.text() == "08:00:09"
        assert player.record.moments(player.at)["4"].state.on_duty == "Maes"
        panel.hide()
        assert player.record is None


def test_every_rule_that_the_checks_name_has_its_words():
    code = "".join(path.read_text("utf-8") for path in (ROOT / "blokpost").rglob("*.py"))
    assert set(re.findall(r'Refus(?:al|ed)\(\s*"([A-Z]\d+)"', code)) - set(RULES) == set()
