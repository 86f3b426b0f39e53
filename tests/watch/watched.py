"""Posts and a chief's desk in this process, over real sockets on loopback."""

import shutil

from blokpost import samples
from blokpost.line.reading import load_line
from blokpost.link import keys, pairing
from blokpost.station import Station
from blokpost.views.whole_line import WholeLine
from blokpost.watch.watcher import Watcher
from tests.support import WATCH, until
from ui.demo.posts import link_on_loopback

ENTER = "3 A 1628 @4; 4 B 1628 @3; 3 C 1628 @4; 4 Cz 1628 @3"


class Watched:
    def __init__(self, folder, stack, text=None, desk=True):
        self.folder, self.stack, self.stations, self.desk = folder, stack, {}, None
        self.line_file = link_on_loopback((text or samples.text_of("double")) + WATCH, folder)
        self.line, self.data = load_line(self.line_file), folder / "W"
        for post in (post.id for post in self.line.posts.values() if post.networked):
            self.open(post).act("sign-on Peeters")
            self.stations[post].listens_until = 0  # nobody else is served while it would listen
        self.until(lambda: all(s.is_up(p) for s in self.stations.values() for p in self._beside(s)))
        if desk:
            self.open_desk()

    def _beside(self, station):
        return station.post.linked & set(station.post.scene().partners)

    def open(self, post):
        station = Station.open(self.line, post, self.folder / post)
        self.stations[post] = self.stack.enter_context(station)
        return station

    def open_desk(self):
        self.desk = self.stack.enter_context(Watcher(self.line, self.data))

    def stop(self, post):
        self.stations.pop(post).close()

    def wipe(self, post):
        """Its disk is empty, but for its key."""
        secret = (self.folder / post / keys.FILE_NAME).read_bytes()
        self.stop(post)
        shutil.rmtree(self.folder / post), (self.folder / post).mkdir()
        (self.folder / post / keys.FILE_NAME).write_bytes(secret)

    def pair_new_computer(self, post):
        """Only those that are opened after this have its key."""
        shutil.rmtree(self.folder / post)
        pairing.enrol(self.line_file, post, self.folder / post)
        self.line = load_line(self.line_file)

    def pump(self):
        for each in (*self.stations.values(), *filter(None, [self.desk])):
            each.pump()

    def until(self, condition):
        return until(condition, pump=self.pump)

    def do(self, steps):
        for post, action in (step.split(None, 1) for step in steps.split(";")):
            assert (outcome := self.stations[post].act(action)).ok, outcome.refusal.message
            channels = self.stations[post].post.ledger.channels
            self.until(
                lambda channels=channels: all(
                    c.cursor.acked == c.cursor.sent
                    for p, c in channels.items()
                    if p in self.stations
                )
            )

    def copied(self):
        def is_whole(post, station):
            follower = self.desk.followers[post]
            return follower.is_fresh and follower.copy.head == station.post.head

        self.until(lambda: all(is_whole(*each) for each in self.stations.items()))

    def whole_line(self):
        return WholeLine(self.line, self.desk.sights(), self.desk.clock.now(), self.desk.runs())

    def rails(self):
        line = self.whole_line()
        return [rail for section in self.line.sections for rail in line.rails(section)]

    def warnings(self):
        return " ".join(str(warning.message) for warning in self.desk.warnings())
