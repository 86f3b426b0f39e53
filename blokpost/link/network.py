"""A computer's end of the network, with what posts and the chief's desk both do there."""

from __future__ import annotations

import time
from collections.abc import Iterable, Iterator
from pathlib import Path

from blokpost.books.settings import load_settings
from blokpost.errors import LinkError
from blokpost.line.model import Line
from blokpost.link import addresses, discovery, keys, line_offers
from blokpost.link.transport import Transport
from blokpost.text import _


class Network(Transport):
    def __init__(self, line: Line, post: str, folder: Path, listen: str = "") -> None:
        pair, own = keys.load_key(folder), line.members[post]
        if pair[0] != own.key:
            cause = _(
                "The key in {folder} is not that of post {post} in the line file. It is: {key}"
            )
            raise LinkError(cause.fill(folder=folder, post=post, key=pair[0]))
        discovers = load_settings(folder).discovery
        super().__init__(line, post, pair, listen, folder)
        self.offers = line_offers.LineOffers(line, post, folder)
        port = int(addresses.split(own.address)[1])
        self._beacon = discovery.Beacon(port, tag=discovery.tag(own.key)) if discovers else None
        self._tags = {discovery.tag(key): peer for key, peer in self._posts.items()}
        self._looked = 0.0

    def receive(self) -> Iterator[tuple[str, bytes]]:
        for peer, data in super().receive():
            if data.startswith(line_offers.PREFIX):
                self.offers.receive(peer, data)
            else:
                yield peer, data

    def tend(self, peers: Iterable[str]) -> None:
        """Offer our line to these, and learn where posts have moved to."""
        for peer, data in self.offers.frames(peers):
            self.send(peer, data)
        if self._beacon and time.monotonic() - self._looked >= discovery.LOOK_EVERY_SECONDS:
            self._looked, self.book.hints = time.monotonic(), {}
            for found in self._beacon.found():
                if known := self._tags.get(found.facts.get("tag", "")):
                    self.book.hints.setdefault(known, []).extend(found.hosts)

    def close(self) -> None:
        if self._beacon:
            self._beacon.close()
        super().close()
