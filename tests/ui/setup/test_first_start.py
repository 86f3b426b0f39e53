"""From the first start to the first train, and an exercise."""

from contextlib import ExitStack

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog

from tests.ui.driver import Signalman, button, shown, wait
from ui.demo.posts import free_ports
from ui.launcher import Launcher


def click(assistant, *names):
    for name in names:
        QTest.mouseClick(wait(lambda name=name: button(assistant, name)), Qt.MouseButton.LeftButton)


@pytest.fixture
def computer(tmp_path, monkeypatch):
    def start(name):
        monkeypatch.setattr("platformdirs.user_data_path", lambda *a, **k: tmp_path / name)
        launcher = Launcher("en")
        stack.callback(launcher.close)
        launcher.start()
        return launcher

    with ExitStack() as stack:
        yield start


def test_from_the_first_start_to_the_first_train(computer, saved, monkeypatch):
    addresses = [f"127.0.0.1:{port}" for port in free_ports(2)]
    first = computer("first")
    one = first.assistant
    click(one, "Describe the line")
    assert not one.forward.isEnabled()
    QTest.keyClicks(one.editor.name, "Stoomtrein")
    click(one, "Next")
    one.address.setText(addresses[0])
    click(one, "Next", "Save the file…")

    second = computer("second")
    two = second.assistant
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *arguments: (str(saved), ""))
    click(two, "Open a line file")
    assert two.post.currentData() == "2"
    two.address.setText(addresses[1])
    click(two, "Next")

    QTest.keyClicks(one.pairing.their_code, two.pairing.own_code.text())
    digits = one.pairing.their_print.text().split("\n")[1]
    assert digits in shown(two)
    assert not one.pairing.add.isEnabled()
    click(one, "He has read", "Pair", "Test the connection")
    click(two, "Test the connection")
    wait(lambda: all(a.pairing.neighbours.item(0, 2).text() == "✓ connected" for a in (one, two)))
    click(one, "Open the post")
    click(two, "Open the post")

    second.close()
    rear, ahead = Signalman(first.workplace), Signalman(computer("second").workplace)
    rear.enter("sign-on Peeters"), ahead.enter("sign-on Maes"), rear.enter("A 1628")
    ahead.has("A"), ahead.press("F5"), rear.has("A", "B"), rear.press("F2"), ahead.has("C")
    assert [(kind, x.train) for kind, x in ahead.post.scene().movements] == [("occupied", "1628")]
