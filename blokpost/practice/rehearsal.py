"""Every post of a line in one program, with packets carried by hand: for scripts and exercises."""

from __future__ import annotations

import shutil
from collections import deque
from contextlib import closing
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Self

from msgspec.structs import replace

from blokpost import care
from blokpost.books.cursors import Head
from blokpost.books.store import FILE_NAME
from blokpost.clock import Clock, ManualClock
from blokpost.line.model import Line
from blokpost.link import frames
from blokpost.link.journal_copy import Copy
from blokpost.post import Outcome, Post
from blokpost.practice.head_office import HeadOffice
from blokpost.practice.script import Step
from blokpost.rules.actions import Action, parse_action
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
        self.chief = HeadOffice(line, clock, self.folder, self.posts)
        # How much of a post's journal the desk had when its link with the desk was cut.
        self._copied: dict[str, Head] = {}
        try:
            for post in self._running:
                self._start(post)
        except BaseException:
            self.close()
            raise
        self.deliver(*self.posts)

    def _start(self, post: str) -> None:
        folder = self.folder / post
        keyring = self.chief.keyring(post)
        self.posts[post] = Post(
            self.line,
            post,
            folder,
            clock=self.clock,
            linked=self._running,
            exercise=True,
            keyring=keyring,
        )
        if self._scratch:  # nobody will see these files again, so they need not outlive a power cut
            self.posts[post].store.db.execute("PRAGMA synchronous=OFF")

    def act(self, post: str, action: Action | str) -> Outcome:
        if post in self.posts:
            outcome = self.posts[post].act(action)
            self.deliver(post)
        else:
            outcome = self.chief.act(parse_action(action) if isinstance(action, str) else action)
        self._publish()
        return outcome

    def _is_cut(self, one: str, other: str) -> bool:
        return frozenset((one, other)) in self._cuts

    def _publish(self) -> None:
        if self.chief.carry(self._is_cut):
            for name, post in self.posts.items():
                for peer in filter(partial(self.chief.refuses, name), self.posts):
                    post.channel(peer).drop()
                    self.posts[peer].channel(name).drop()
            self.deliver(*self.posts)

    def deliver(self, *senders: str) -> None:
        """Carry packets over the links that are up, until all is quiet."""
        due = deque(senders)
        while due:
            sender = self.posts[due.popleft()]
            for peer, data in list(sender.packets()):
                shut_out = self.chief.refuses(peer, sender.id) or self.chief.refuses(
                    sender.id, peer
                )
                if not (self._is_cut(sender.id, peer) or shut_out):
                    entries = self.posts[peer].receive(sender.id, data)
                    if peer in self.arrived:
                        self.arrived[peer] += entries
                    due.append(peer)

    def cut(self, one: str, other: str) -> None:
        self._cuts.add(frozenset((one, other)))
        if (posts := self.posts.keys() & {one, other}) != {one, other}:
            self._copied = {post: self.posts[post].head for post in posts} | self._copied
            return
        self.posts[one].channel(other).drop()
        self.posts[other].channel(one).drop()

    def mend(self, one: str, other: str) -> None:
        self._cuts.discard(frozenset((one, other)))
        self._publish()
        if (posts := self.posts.keys() & {one, other}) != {one, other}:
            self._copied.pop(posts.pop(), None)
            return
        # Two heartbeats, as time would bring: the second tells each that the other has all.
        for _beat in range(2):
            self.posts[one].channel(other).hurry()
            self.posts[other].channel(one).hurry()
            self.deliver(one, other)

    def restart(self, post: str) -> None:
        self.posts[post].close()
        self._start(post)
        self.deliver(post)

    def wipe(self, post: str) -> None:
        """The computer is lost. A new one gets the desk's copy, and the publications."""
        lost, folder = self.posts[post], self.folder / post
        last = self._copied.pop(post, lost.head)
        with TemporaryDirectory(prefix="blokpost-") as desk:
            with closing(Copy(Path(desk), post)) as copy:
                while (wanted := last.seq - copy.head.seq) > 0:
                    batch = frames.answer(lost.ledger.journal, frames.Ask(copy.head))
                    copy.take(replace(batch, rows=batch.rows[:wanted]))
            lost.close()
            shutil.rmtree(folder)
            care.restore(Path(desk) / FILE_NAME, folder, self.clock)
        del self.posts[post]
        self.chief.replace_computer(post)
        self._start(post)
        if self.line.watch:
            self.mend(post, self.line.watch.id)
        for other in (peer for peer in self.posts[post].scene().partners if peer in self.posts):
            if not self._is_cut(post, other):
                self.mend(post, other)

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
        self.chief.close()
        if self._scratch:
            self._scratch.cleanup()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()
