"""A post with its sockets: what the window and the console run."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Protocol, Self

from blokpost import noticeboard
from blokpost.errors import StorageError
from blokpost.feed import Feed
from blokpost.line.model import Line
from blokpost.link.network import Network
from blokpost.link.transport import Transport
from blokpost.post import Outcome, Post
from blokpost.rules.actions import Action
from blokpost.rules.railway.entries import Entry
from blokpost.rules.railway.records import PROTOCOL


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
        outcome = self.post.act(action)
        self.send()
        if self.post.office:
            self.post.office.carrier.give_way()
        return outcome

    def pump(self) -> list[Entry]:
        """Take in what has arrived and send what is due. Call it several times a second."""
        entries = self.take_in()
        self.tend()
        return entries

    def take_in(self) -> list[Entry]:
        entries = []
        for peer, data in self.transport.receive() if self.transport else ():
            if data.startswith(noticeboard.PREFIX):
                assert self.transport
                with suppress(StorageError):
                    self.post.open_office().receive(self.transport, peer, data)
            elif self.feed and peer == self.feed.desk:
                self.feed.receive(data)
            else:
                entries += self.post.receive(peer, data)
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
