"""The noticeboard as a running post or desk keeps it: on disk, on the link, and in force."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator

from blokpost.errors import BlokpostError
from blokpost.link import predecessor
from blokpost.link.transport import Transport
from blokpost.noticeboard import in_force, news
from blokpost.noticeboard.board import Board
from blokpost.noticeboard.carrier import AFTER_A_FAULT, Carrier
from blokpost.text import Text


class Office:
    """`to_books` is a post's: it writes in its journal what the publications change."""

    def __init__(self, board: Board, to_books: Callable[[Board], None] | None = None) -> None:
        self.board, self.carrier, self._to_books = board, Carrier(board), to_books
        self._applied = self._keyed = self._next_try = -1
        self._fault: Text | None = None
        # Its first receipt would displace its predecessor's, and with it who has read what.
        self.is_replacement = bool(board.folder and predecessor.noted(board.folder))
        self._owes_receipt = False

    @property
    def fault(self) -> Text | None:
        return self._fault or self.carrier.fault

    @property
    def _is_catching_up(self) -> bool:
        if not self.is_replacement or ("receipt", self.board.me) in self.board.current:
            return False
        return not any(map(self.carrier.has_all_of, self.board.line.members))

    def apply(self) -> None:
        """Puts in force what has come. What fails is tried again, and is not acknowledged."""
        board = self.board
        due = self._applied != board.serial or (self._owes_receipt and not self._is_catching_up)
        if not due or board.clock.tick() < self._next_try:
            return
        try:
            if self._to_books:
                self._to_books(board)
            in_force.update_timetable(board)
            self._owes_receipt = self._is_catching_up
            if self._to_books and not self._owes_receipt:
                in_force.acknowledge(board)
            self._applied, self._fault = board.serial, None
        except BlokpostError as error:
            self._fault, self._next_try = error.text, board.clock.tick() + AFTER_A_FAULT

    def sign_for_news(self, name: str) -> None:
        """The journal already has his signature. If this fails he is only asked again."""
        board = self.board
        if self._is_catching_up:
            return
        try:
            unread = news.unread(board, board.me, name)
            in_force.acknowledge(board, name, [each.pinned.id for each in unread])
        except BlokpostError as error:
            self._fault = error.text

    def frames(self, peers: Collection[str]) -> Iterator[tuple[str, bytes]]:
        self.apply()
        return self.carrier.frames(peers)

    def receive(self, transport: Transport, peer: str, data: bytes) -> None:
        if answer := self.carrier.receive(peer, data):
            transport.send(peer, answer)
        self.guard(transport)

    def tend(self, transport: Transport | None, peers: Collection[str]) -> None:
        for peer, data in self.frames(peers):
            assert transport
            transport.send(peer, data)
        if transport:
            self.guard(transport)

    def guard(self, transport: Transport) -> None:
        """Shuts out the withdrawn keys, and lets their replacements in."""
        board = self.board
        if self._keyed != board.run:
            self._keyed = board.run
            admitted = {post: (new.key, new.address) for post, new in board.admitted.items()}
            transport.rekey(board.withdrawn.keys(), admitted)
