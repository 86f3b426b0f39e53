"""The chief's window, playing back, and a new computer that gets its books."""

import shutil
from contextlib import ExitStack, closing

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from blokpost.link import keys
from blokpost.rules.actions import Action
from blokpost.station import Station
from blokpost.workstation.home import Workstation
from tests.ui.driver import Signalman, button, point_at, shown, wait
from tests.watch.watched import ENTER, Watched
from ui.demo.posts import free_ports
from ui.desk.dialogs.duty import SignOnDialog
from ui.history.saving import DossierSaving
from ui.launcher import Launcher
from ui.watch.board import BOOKS, GRAPH


@pytest.fixture
def line(tmp_path):
    with ExitStack() as stack:
        watched = Watched(tmp_path, stack, desk=False)
        pump = watched.pump
        watched.pump = lambda: (pump(), QTest.qWait(1))
        yield watched


def launch(line, post):
    launcher = line.stack.enter_context(closing(Launcher("en")))
    launcher.open_post(Workstation(str(line.line_file), post, str(line.folder / post)))
    return launcher


def last_line(board):
    return board.table and board.table.lines.rows and board.table.lines.rows[-1][2:5]


def test_the_chief_sees_a_train_and_an_alarm_and_plays_them_back(line, bells, saved):
    window = launch(line, "W").watch
    line.do(f"{ENTER}; 4 SOS2 1628 @3")
    line.until(lambda: "EMERGENCY from Blok 4" in shown(window) and window.board.trains.rowCount())
    assert bells == ["alarm"] and "Blok 3 Peeters" in shown(window)
    window.board.tabs.setCurrentIndex(GRAPH)
    line.until(lambda: window.board.graph.data)
    assert "occupied by train 1628" in point_at(window.board.view, train="1628").accessibleName()
    QApplication.activePopupWidget().close()
    point_at(window.board.view, post="3")
    assert window.board.tabs.currentIndex() == BOOKS
    line.until(lambda: window.watcher.followers["3"].copy.head == line.stations["3"].post.head)

    button(window, "Play back…").click()
    player = window.player
    line.until(lambda: player.record)
    player.board.tabs.setCurrentIndex(BOOKS)
    player.board.book.setCurrentIndex(player.board.book.findData("3 B"))
    while last_line(player.board) != ["A", "1628", ""]:
        before = player.at
        button(player, "The entry before").click(), QTest.qWait(5)
        assert player.at < before
    assert "1628 occupied" not in player.board.view.accessibleDescription()
    assert "EMERGENCY" not in shown(player) and "EMERGENCY" in shown(window)
    player.slider.setValue(0), QTest.qWait(5)
    assert "free" not in player.board.view.accessibleDescription()

    window._dossier()
    button(window, "Save as…").click()
    line.until(lambda: "Saved as" in shown(window))
    assert saved.read_bytes().startswith(b"%PDF")


def test_a_post_plays_its_own_books_back_from_history(cabin):
    _line, man = cabin("double", "4", "wait 1; enter 1628 3 4; wait 5; leave 1628 3 4")
    man.press("Ctrl+F"), man.click("Play back…")
    view = wait(lambda: man.top.player.record and man.top.player.board.view)
    man.look()
    assert "occupied" not in view.accessibleDescription()
    man.click("The entry before"), man.look()
    assert "1628 occupied" in view.accessibleDescription()


@pytest.mark.parametrize("closed", ["History", "the post"])
def test_playback_lets_go_of_the_books_with(cabin, closed):
    _line, man = cabin("double", "4", "enter 1628 3 4")
    man.press("Ctrl+F"), man.click("Play back…")
    player = man.top.player
    wait(lambda: player.record)
    man.window.clerk.close_all() if closed == "History" else man.workplace.desk.closing.emit()
    assert player.record is None


@pytest.mark.parametrize("too_soon", [False, True])
def test_a_new_computer_is_offered_its_books(line, too_soon):
    line.open_desk(), line.do(ENTER), line.copied()
    head = line.stations["4"].post.head
    line.stop("4")
    secret = (line.folder / "4" / keys.FILE_NAME).read_bytes()
    shutil.rmtree(line.folder / "4"), (line.folder / "4").mkdir()
    (line.folder / "4" / keys.FILE_NAME).write_bytes(secret)
    launcher = launch(line, "4")
    man = Signalman(launcher.workplace)
    man.window.resize(1346, 718)
    man.enter("sign-on Claes")
    if too_soon:
        man.desk.station.listens_until = 0
        assert man.desk.act(Action("Kr", "9", "5")).ok and not man.post.books.is_blank()
        line.until(lambda: line.desk.followers["4"].copy.head == man.post.head)
    line.until(lambda: "has the earlier books" in shown(man.window))
    assert "free" not in man.window.diagram.accessibleDescription()
    man.click("Look…", "Take the books back")
    line.until(lambda: launcher.workplace is not man.workplace)
    post = launcher.workplace.desk.post
    assert post.ledger.journal.has(head) and post.act("A 1628 @5").refusal.rule == "N3"
    assert post.state.on_duty == "Claes" or launcher.workplace.window.findChild(SignOnDialog)
    assert "1628" in [hold.train for hold in post.scene().holds]
    follower = line.desk.followers["4"]
    line.until(lambda: follower.copy.head == post.head)
    assert follower.facts.current == 1 and "earlier books" not in shown(launcher.workplace.window)


def test_the_dossier_opens_on_its_train(cabin):
    _line, man = cabin("double", "4")
    man.press("Ctrl+F"), man.click("Play back…", "Incident dossier"), man.type("101")
    assert man.top.findChild(DossierSaving).train.text() == "101"


def test_the_address_to_listen_on_holds_after_the_set_up(line, monkeypatch):
    line.stop("4")
    listened, real = [], Station.open
    monkeypatch.setattr(Station, "open", lambda *given: listened.append(given[3]) or real(*given))
    address = f"127.0.0.1:{free_ports(1)[0]}"
    place = Workstation(str(line.line_file), "4", str(line.folder / "4"))
    with closing(Launcher("en")) as launcher:
        launcher.open_post(place, address), launcher.close(), launcher.start(place)
    assert listened == [address] * 2
