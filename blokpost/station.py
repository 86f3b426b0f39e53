"""A post with its sockets: what the window and the console run."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Protocol, Self

import zmq

from blokpost import noticeboard
from blokpost.errors import InputError, StorageError
from blokpost.feed import Feed
from blokpost.line.model import Line
from blokpost.link.network import Network
from blokpost.link.transport import Transport
from blokpost.post import Outcome, Post
from blokpost.rules.actions import Action, parse_action
from blokpost.rules.checks.replacement import is_held_back
from blokpost.rules.railway.entries import Entry
from blokpost.rules.railway.records import PROTOCOL

# Seconds from its start within which a desk or a neighbour that is on has called a post.
FIRST_WORD = 3.0


class Running(Protocol):
    """What a front end works with: a real station, or an exercise."""

    post: Post
    transport: Transport | None

    def act(self, action: Action | str) -> Outcome: ...

    def pump(self) -> list[Entry]: ...

    def close(self) -> None: ...


class Station:
    def __init__(self, post: Post, transport: Transport | None = None) -> None:
        self.post, self.transport = post, transport
        if post.office and transport:
            post.office.guard(transport)
        desk = post.line.watch
        self.feed = (
            Feed(post, transport, desk.id) if transport and desk and desk.networked else None
        )
        self._arrived: list[Entry] = []
        is_new = self.feed and self.feed.replacement.is_new
        self.listens_until = time.monotonic() + FIRST_WORD if is_new else 0.0

    @classmethod
    def open(
        cls, line: Line, post: str, folder: Path, listen: str = "", exercise: bool = False
    ) -> Self:
        opened = Post(line, post, folder, exercise=exercise)
        try:
            watched = line.watch and line.watch.networked and line.posts[opened.id].networked
            if not (opened.linked or watched):
                return cls(opened)
            return cls(opened, Network(line, opened.id, folder, listen))
        except BaseException:
            opened.close()
            raise

    def act(self, action: Action | str) -> Outcome:
        if self.listens_until:
            with suppress(InputError):
                if is_held_back(parse_action(action) if isinstance(action, str) else action):
                    self.listen()
        outcome = self.post.act(action)
        self.send()
        if self.post.office:
            self.post.office.carrier.give_way()
        return outcome

    def listen(self) -> None:
        """New books may be a replacement's (N7). Whoever is on says so in the first seconds."""
        while self.feed and self.transport and time.monotonic() < self.listens_until:
            greeted = any(channel.greeted for channel in self.post.ledger.channels.values())
            if greeted or self.feed.is_known or self.feed.replacement.awaits:
                break
            zmq.select(self.transport.sockets, [], [], 0.02)
            self._arrived = self.pump()
        self.listens_until = 0.0

    def pump(self) -> list[Entry]:
        """Take in what has arrived and send what is due. Call it several times a second."""
        entries = self.take_in()
        self.tend()
        return entries

    def take_in(self) -> list[Entry]:
        entries, self._arrived = self._arrived, []
        for peer, data in self.transport.receive() if self.transport else ():
            if data.startswith(noticeboard.PREFIX):
                assert self.transport
                with suppress(StorageError):
                    self.post.open_office().receive(self.transport, peer, data)
            elif self.feed and peer == self.feed.desk:
                self.feed.receive(data)
            else:
                entries += self.post.receive(peer, data)
        if self.feed:
            self.feed.replacement.look()
            if self.post.office:
                self.post.office.is_replacement = self.feed.replacement.awaits
        if entries and self.post.office:
            self.post.office.carrier.give_way()
        return entries

    def tend(self) -> None:
        self.send()
        if isinstance(self.transport, Network):
            self.transport.tend(self._upgraded())
        if self.feed:
            self.feed.tend()
        if self.post.office:
            self.post.office.tend(self.transport, self._readers() if self.transport else ())

    def is_up(self, peer: str) -> bool:
        if self.feed and peer == self.feed.desk:
            return self.feed.is_heard
        return not self.post.by_telephone(peer)

    def _readers(self) -> list[str]:
        """Those who can take publications. An older post would call the frames malformed."""
        post, desk = self.post, [self.feed.desk] if self.feed else []
        speaking = (p for p, c in post.ledger.channels.items() if c.cursor.speaks >= PROTOCOL)
        return [*(peer for peer in speaking if peer in post.linked), *desk]

    def _upgraded(self) -> Iterator[str]:
        post = self.post
        for peer, channel in post.ledger.channels.items():
            if (
                channel.speaks if channel.problem else channel.cursor.speaks
            ) > 1 and peer in post.linked:
                yield peer
        if self.feed and self.feed.is_heard:
            yield self.feed.desk

    def send(self) -> None:
        try:
            self.post.ledger.watch_clock()
            for peer, data in self.post.packets() if self.transport else ():
                assert self.transport
                self.transport.send(peer, data)
        except StorageError as error:
            self.post.ledger.disk_problem = error.text

    def close(self) -> None:
        if self.feed and self.transport:
            self.feed.tend(last=True)
            self.feed.stop_taking()
        self.feed = None
        if self.transport:
            self.transport.close()
            self.transport = None
        self.post.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()
