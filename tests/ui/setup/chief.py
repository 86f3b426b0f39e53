"""A chief at the set-up, whose entries and clicks are counted.

As a program it is one whole computer, in a network namespace: `first` or `second`, and then a post
that does the actions on its input.
"""

import os
import queue
import sys
import threading

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from blokpost.rules.actions import parse_action
from tests.support import until
from tests.ui.driver import button
from ui.launcher import Launcher


def wait(condition):
    return until(condition, 30, pump=lambda: QTest.qWait(5))


class Chief:
    def __init__(self, launcher):
        self.launcher, self.page, self.count = launcher, launcher.assistant, 0

    def click(self, *names):
        for name in names:
            found = wait(lambda name=name: button(self.page, name))
            QTest.mouseClick(found, Qt.MouseButton.LeftButton)
            self.count += 1

    def enter(self, *texts):
        for text in texts:
            QTest.keyClicks(self.page.focusWidget(), text)
            QTest.keyClick(self.page.focusWidget(), Qt.Key.Key_Return)
            self.count += 1

    def point_at(self, *ends):
        drawing = self.page.editor.drawing
        QTest.qWait(1)
        QTest.mouseClick(drawing, Qt.MouseButton.LeftButton, pos=drawing.spots()[ends].toPoint())
        self.count += 1

    def describe(self, name="", address=""):
        self.click("Describe the line")
        self.enter("Dendermonde", "Baasrode", "Puurs")
        if name:
            self.page.editor.name.setText(name)
            self.count += 1
        self.click("Next", "Find the other posts")
        if address:  # in place of the one that it offers, where computers share a machine
            self.page.this_post.address.setText(address)
        self.click("Next")

    def join(self, line, post):
        self.click("Join a line", line, post)

    def code(self):
        page = self.page
        comparing = page.pairing.inviting.comparing if page.pairing else page.joining.comparing
        return wait(lambda: comparing.isVisible() and comparing.code.text())

    def sees_the_link(self):
        wait(lambda: self.page.pairing)
        wait(lambda: self.page.pairing.neighbours.item(0, 2).text() == "✓ connected")


def main(role):
    launcher, rows = Launcher("en"), queue.Queue()
    launcher.start()
    threading.Thread(target=lambda: [*map(rows.put, sys.stdin), os._exit(0)], daemon=True).start()
    chief = Chief(launcher)
    chief.describe() if role == "first" else chief.join("Dendermonde", "Baasrode")
    print(chief.code(), flush=True)
    wait(lambda: not rows.empty())
    chief.click(rows.get().strip())
    chief.sees_the_link()
    print("linked", flush=True)
    wait(lambda: not rows.empty() and rows.get())
    chief.click("Open the post")
    desk = launcher.workplace.desk
    desk.told.connect(
        lambda text, refused: str(text).startswith("From") and print(text, flush=True)
    )
    assert desk.act(parse_action("sign-on Peeters")).ok
    while True:
        QTest.qWait(20)
        if not rows.empty():
            assert desk.act(parse_action(rows.get(), True)).ok


if __name__ == "__main__":
    main(sys.argv[1])
