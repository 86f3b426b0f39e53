"""Every post of a line in one program, with packets carried by hand: for scripts and exercises."""

from __future__ import annotations

from collections import deque
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Self

from blokpost.clock import Clock, ManualClock
from blokpost.line.model import Line
from blokpost.post import Outcome, Post
from blokpost.practice.script import Step
from blokpost.rules.actions import Action
from blokpost.rules.railway.entries import Entry


class Rehearsal:
    """The posts are real ones, on files; only the clock and the wire are not."""

    def __init__(self, line: Line, clock: Clock, folder: Path | None = None) -> None:
        self.line, self.clock = line, clock
        self._scratch = None if folder else TemporaryDirectory(prefix="blokpost-")
        self.folder = Path(self._scratch.name) if self._scratch else Path(str(folder))
        self._running = [post.id for post in line.posts.values() if not post.paper]
        self._cuts: set[frozenset[str]] = set()
        # What arrived at the posts that somebody is watching, until he takes it.
        self.arrived: dict[str, list[Entry]] = {}
        self.posts: dict[str, Post] = {}
        try:
            for post in self._running:
                self._start(post)
        except BaseException:
            self.close()
            raise
        self.deliver(*self.posts)

    def _start(self, post: str) -> None:
        folder = self.folder / post
        self.posts[post] = Post(
            self.line, post, folder, clock=self.clock, linked=self._running, exercise=True
        )
        if self._scratch:  # nobody will see these files again, so they need not outlive a power cut
            self.posts[post].store.db.execute("PRAGMA synchronous=OFF")

    def act(self, post: str, action: Action | str) -> Outcome:
        outcome = self.posts[post].act(action)
        self.deliver(post)
        return outcome

    def deliver(self, *senders: str) -> None:
        """Carry packets over the links that are up, until all is quiet."""
        due = deque(senders)
        while due:
            sender = self.posts[due.popleft()]
            for peer, data in list(sender.packets()):
                if frozenset((sender.id, peer)) not in self._cuts:
                    entries = self.posts[peer].receive(sender.id, data)
                    if peer in self.arrived:
                        self.arrived[peer] += entries
                    due.append(peer)

    def cut(self, one: str, other: str) -> None:
        self._cuts.add(frozenset((one, other)))
        self.posts[one].channel(other).drop()
        self.posts[other].channel(one).drop()

    def mend(self, one: str, other: str) -> None:
        self._cuts.discard(frozenset((one, other)))
        # Two heartbeats, as time would bring: the second tells each that the other has all.
        for _beat in range(2):
            self.posts[one].channel(other).hurry()
            self.posts[other].channel(one).hurry()
            self.deliver(one, other)

    def restart(self, post: str) -> None:
        self.posts[post].close()
        self._start(post)
        self.deliver(post)

    def run(self, step: Step) -> Outcome:
        assert isinstance(self.clock, ManualClock)
        self.clock.at = step.at
        if step.action:
            return self.act(step.posts[0], step.action)
        getattr(self, step.event)(*step.posts)
        return Outcome()

    def close(self) -> None:
        for post in self.posts.values():
            post.close()
        if self._scratch:
            self._scratch.cleanup()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()
