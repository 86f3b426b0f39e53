"""The chief's side of a rehearsal: his desk, the publications on their way, and the keys."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from hashlib import sha256
from pathlib import Path

import zmq
from zmq.utils import z85

from blokpost.clock import Clock
from blokpost.errors import BlokpostError
from blokpost.files import make_folder
from blokpost.line.model import Line
from blokpost.noticeboard import requests
from blokpost.noticeboard.board import Board, Keyring
from blokpost.noticeboard.office import Office
from blokpost.noticeboard.publications import Admission
from blokpost.post import Outcome, Post
from blokpost.rules.actions import PUBLISH, Action
from blokpost.rules.railway.scene import Refusal
from blokpost.rules.resolve.draft import INPUT


def _keys(post: str, computer: int) -> tuple[str, str]:
    """Anybody can work these out, and no real line file has them."""
    secret = z85.encode(sha256(f"exercise {post} {computer}".encode()).digest())
    return zmq.curve_public(secret).decode(), secret.decode()


class HeadOffice:
    def __init__(self, line: Line, clock: Clock, folder: Path, posts: dict[str, Post]) -> None:
        self._line, self._clock, self._folder, self._posts = line, clock, folder, posts
        self._computers = {post.id: 0 for post in line.members.values() if not post.paper}
        self._known = {post: _keys(post, 0)[0] for post in self._computers}
        self.desk: Office | None = None

    def keyring(self, post: str) -> Keyring:
        return Keyring(self._known, partial(_keys, post, self._computers[post]))

    def _open_desk(self) -> Office:
        assert self._line.watch
        if self.desk is None:
            me = self._line.watch.id
            make_folder(folder := self._folder / me)
            self.desk = Office(Board(self._line, me, folder, self._clock, self.keyring(me)))
        return self.desk

    def act(self, action: Action) -> Outcome:
        if action.verb != PUBLISH:
            return Outcome(refusal=Refusal("watch", requests.ONLY_PUBLISHES))
        staff = (member for post in self._posts.values() for member in post.state.staff)
        try:
            desk = self._open_desk()
            requests.publish(desk.board, action, action.details.get("chief", ""), staff)
            desk.apply()
        except BlokpostError as error:
            return Outcome(refusal=Refusal(INPUT, error.text))
        return Outcome()

    def refuses(self, post: str, caller: str) -> bool:
        office = self._posts[post].office if post in self._posts else self.desk
        return bool(office and self._known[caller] in office.board.withdrawn)

    def replace_computer(self, post: str) -> None:
        """If its key was withdrawn, the new one is paired, and the desk tells the others."""
        if any(self.refuses(other, post) for other in self._offices()):
            self._computers[post] += 1
            self._known[post] = key = self.keyring(post).own()[0]
            if self.desk:
                self.desk.board.publish(post, Admission(key))

    def _offices(self) -> dict[str, Office]:
        offices = {name: post.office for name, post in self._posts.items() if post.office}
        return offices | ({self.desk.board.me: self.desk} if self.desk else {})

    def carry(self, is_cut: Callable[[str, str], bool]) -> bool:
        """Until all have what they can get. True if there is any noticeboard."""
        for office in self._offices().values():
            office.carrier.hurry()
        busy = bool(self._offices())
        while busy:
            busy = False
            for name, office in self._offices().items():
                office.carrier.paced = False
                peers = [
                    peer
                    for peer in self._reached_by(name)
                    if not (
                        is_cut(name, peer) or self.refuses(name, peer) or self.refuses(peer, name)
                    )
                ]
                for peer, data in list(office.frames(peers)):
                    busy |= self._converse(name, peer, data)
        return bool(self._offices())

    def _reached_by(self, name: str) -> list[str]:
        if name not in self._posts:
            return list(self._posts)
        desk = [self._line.watch.id] if self._line.watch else []
        return [*(p for p in self._posts[name].scene().partners if p in self._posts), *desk]

    def _converse(self, sender: str, receiver: str, data: bytes | None) -> bool:
        """True if the first frame got an answer."""
        turns = 0
        while data:
            post = self._posts.get(receiver)
            office = post.open_office() if post else self._open_desk()
            data, turns = office.carrier.receive(sender, data), turns + 1
            sender, receiver = receiver, sender
        return turns > 1

    def close(self) -> None:
        if self.desk:
            self.desk.board.close()
