"""Pairing two computers that have found each other. Nothing blocks: call `pump` often.

The newcomer binds himself to his key and a secret number before he sees the host's number. Six
digits made from all of these are then the same on both screens only if nobody is in between.
"""

from __future__ import annotations

import secrets
import time
from contextlib import suppress
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import Annotated

import msgspec
import zmq

from blokpost.errors import BlokpostError
from blokpost.files import read_text, write_file
from blokpost.line import changes
from blokpost.line.editing import with_link
from blokpost.line.reading import load_line, parse_line
from blokpost.link import addresses, discovery
from blokpost.link.pairing import Card
from blokpost.link.protocol import LARGEST_PACKET, encode
from blokpost.text import Text, _

# Each is one guess in a million for somebody in between.
MOST_TRIES = 20
SILENT_SECONDS = 8
ASK_EVERY_SECONDS = 0.2
Name = Annotated[str, msgspec.Meta(max_length=100)]
GONE = _("The other computer does not answer. Is Blokpost let through its firewall?")
BUSY = _("The other computer is pairing with somebody else, or must open its set-up again.")
REFUSED = _("The other computer has said no.")


class Request(msgspec.Struct):
    step: Name
    pledge: Name = ""
    secret: Name = ""
    card: Card | None = None


class Reply(msgspec.Struct):
    state: Name
    line: Name = ""
    # Each post's id and name, and whether it has a key.
    posts: tuple[tuple[Name, Name, bool], ...] = ()
    number: Name = ""
    text: str = ""


def _pledge(card: Card, secret: str) -> str:
    return sha256(encode([card, secret])).hexdigest()


def _code(host_key: str, card: Card, secret: str, number: str) -> str:
    digits = (
        f"{int.from_bytes(sha256(encode([host_key, card, secret, number])).digest()) % 10**6:06}"
    )
    return f"{digits[:3]} {digits[3:]}"


def _socket(context: zmq.Context[zmq.Socket[bytes]], kind: int) -> zmq.Socket[bytes]:
    socket = context.socket(kind)
    socket.linger, socket.maxmsgsize = 0, 8 * LARGEST_PACKET
    return socket


@dataclass
class Visit:
    pledge: str
    number: str
    heard: float
    card: Card | None = None
    code: str = ""
    # What the person at the host has said of the code, and the line once it is given.
    agreed: bool | None = None
    text: str = ""


class Host:
    """At the computer that has the line."""

    def __init__(self, line_file: Path, post: str, keys: tuple[str, str], where: str = "*") -> None:
        self._file, self._post, self._key = line_file, post, keys[0]
        self.visit: Visit | None = None
        self._tries = 0
        self._context = zmq.Context()
        self._socket = _socket(self._context, zmq.REP)
        self._socket.curve_secretkey, self._socket.curve_server = keys[1].encode(), True
        self.port = self._socket.bind_to_random_port(f"tcp://{where}")

    def pump(self) -> None:
        while self._socket.poll(0):
            data, reply = self._socket.recv_multipart()[0], Reply("no")
            with suppress(msgspec.DecodeError, UnicodeDecodeError, BlokpostError):
                reply = self._answer(msgspec.json.decode(data, type=Request))
            self._socket.send(encode(reply))
        if self.visit and time.monotonic() - self.visit.heard > SILENT_SECONDS:
            self.visit = None

    def _answer(self, request: Request) -> Reply:
        visit = self.visit
        if request.step == "about":
            line = load_line(self._file)
            others = (p for p in line.members.values() if p.id != self._post and not p.paper)
            return Reply("about", line.name, tuple((p.id, p.name, bool(p.key)) for p in others))
        if request.step == "pledge":
            if (
                visit and not visit.text and visit.agreed is not False
            ) or self._tries >= MOST_TRIES:
                return Reply("busy")
            self._tries += 1
            self.visit = Visit(request.pledge, secrets.token_hex(16), time.monotonic())
            return Reply("number", number=self.visit.number)
        card = request.card
        if not (visit and card and _pledge(card, request.secret) == visit.pledge):
            return Reply("no")
        visit.heard = time.monotonic()
        if not visit.card:
            if card.post.casefold() == self._post.casefold():
                return Reply("no")
            self._with(card)
            visit.card, visit.code = card, _code(self._key, card, request.secret, visit.number)
        if request.step == "differs":
            visit.agreed = False
        if request.step == "agreed" and visit.agreed and not visit.text:
            write_file(self._file, (text := changes.stamped(self._with(card))).encode())
            visit.text = text
        return Reply("no" if visit.agreed is False else "wait", text=visit.text)

    def _with(self, card: Card) -> str:
        return parse_line(with_link(read_text(self._file), *card), self._file).text

    def close(self) -> None:
        self._context.destroy(0)


class Guest:
    """At the new computer. `about`, `code` and `text` are filled in as it goes, or `fault`."""

    def __init__(self, host: str, port: int, key: str) -> None:
        self.host, self._key = host, key
        self.about: Reply | None = None
        self.card: Card | None = None
        self.code = self.text = ""
        self.fault: Text | None = None
        self._secret, self._step = secrets.token_hex(16), "about"
        self._asked, self._awaiting = 0.0, False
        self._context = zmq.Context()
        self._socket = _socket(self._context, zmq.REQ)
        self._socket.curve_publickey, self._socket.curve_secretkey = zmq.curve_keypair()
        try:
            self._socket.curve_serverkey = key.encode()
            self._socket.connect(f"tcp://{addresses.joined(host, port)}")
        except zmq.ZMQError:
            self.fault = GONE

    def ask_for(self, card: Card) -> None:
        self.card, self._step = card, "pledge"

    def compare(self, same: bool) -> None:
        """What the person here says of the two codes."""
        self._step = "agreed" if same else "differs"

    def pump(self) -> None:
        waited = time.monotonic() - self._asked
        if self.fault or self.text:
            return
        try:
            if self._awaiting and self._socket.poll(0):
                self._awaiting = False
                self._take(msgspec.json.decode(self._socket.recv(), type=Reply))
            elif self._awaiting and waited > SILENT_SECONDS:
                self.fault = GONE
            elif not self._awaiting and self._step and waited > ASK_EVERY_SECONDS:
                self._socket.send(encode(self._request()), zmq.NOBLOCK)
                self._asked, self._awaiting = time.monotonic(), True
        except (zmq.ZMQError, msgspec.DecodeError, UnicodeDecodeError, BlokpostError):
            self.fault = GONE

    def _request(self) -> Request:
        if self._step == "pledge" and self.card:
            return Request("pledge", _pledge(self.card, self._secret))
        return (
            Request(self._step, secret=self._secret, card=self.card)
            if self.code
            else Request("about")
        )

    def _take(self, reply: Reply) -> None:
        if reply.state == "about" and self._step == "about":
            self.about, self._step = reply, ""
        elif reply.state == "number" and self._step == "pledge" and self.card:
            self.code, self._step = _code(self._key, self.card, self._secret, reply.number), "wait"
        elif reply.state != "wait":
            self.fault = BUSY if reply.state == "busy" else REFUSED
        elif reply.text and self._step == "agreed":
            self.text = parse_line(reply.text).text

    def close(self) -> None:
        self._context.destroy(0)


def nearest(found: discovery.Found) -> str:
    """Of a host's addresses, the one that looks most like ours towards it."""

    def likeness(host: str) -> int:
        own = addresses.own_towards(host).split(".")
        return sum(own[:n] == host.split(".")[:n] for n in (1, 2, 3))

    return max(found.hosts, key=likeness, default="")
