"""Someone who opens the demo and does what its guidance says, with keys."""

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialog

from blokpost.views import status
from tests.ui.driver import Signalman, wait
from ui.desk.dialogs.leaving import LeavingDialog


class Visitor(Signalman):
    """`pause` is called whenever there is something to be seen."""

    def __init__(self, demo, pause=lambda: None):
        self.demo, self.pause, self.keystrokes = demo, pause, 0
        self.settle()

    @property
    def workplace(self):
        return self.demo.places[self.demo.chosen]

    @property
    def desk(self):
        return self.workplace.desk

    @property
    def top(self):
        return [self.demo, *(d for d in self.window.findChildren(QDialog) if d.isVisible())][-1]

    def settle(self):
        """Until the links are up, and have carried everything."""
        desks = [place.desk for place in self.demo.places.values()]
        wait(lambda: all(state != "down" for d in desks for state, _w in d.view.links.values()))
        wait(lambda: not any(link.unsent for d in desks for link in status.links(d.post)))
        wait(lambda: not any(desk.post.unconfirmed() for desk in desks))
        QTest.qWait(10)

    def follow(self):
        """One piece of advice. False when there is none left."""
        advice = self.demo.guide.advice()
        self.pause()
        if not advice.post:
            return False
        if advice.post != self.demo.chosen:
            order = list(self.demo.places)
            way = order.index(advice.post) - order.index(self.demo.chosen)
            self.press(*["PgDown" if way > 0 else "PgUp"] * abs(way))
        elif advice.asks_for:
            self._ask(advice.asks_for)
        else:
            if not self.desk.keys.key_of(advice.offer):
                self.enter(advice.offer.train)
            self.press(self.desk.keys.key_of(advice.offer))
            self._finish(advice.offer)
        self.settle()
        return True

    def _ask(self, train):
        self.press("F4"), self.type(train)
        dialog = self.top
        if dialog.unchosen("peer"):
            self.press("Tab", "End")
        if dialog.unchosen("destination"):
            self.fill("destination", "Blok 9")
        self.pause()
        self.press("Return")
        if self.top is dialog:
            self.pause()
            self.press("Escape")

    def _finish(self, offer):
        dialog = self.top
        if isinstance(dialog, LeavingDialog):
            if "train" in dialog.fields:
                self.enter(offer.train)
            self.press("Space", "Space", *["1"] * ("track" in dialog.fields))
            self.tab_to(dialog.checked), self.press("Space")
            self.pause()
            self.press("Return")
        elif dialog is not self.demo and "nr" in dialog.fields:
            self.enter(str(self.keystrokes % 100 + 1))
        elif dialog is not self.demo:
            self.press("Space", "Return")
