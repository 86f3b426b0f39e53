"""ZeroMQ with CURVE. Every post listens on one socket and connects to each neighbour's.

Nothing here blocks: ZeroMQ's own thread connects, reconnects and encrypts.
"""

from __future__ import annotations

import errno
import time
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import zmq
from zmq.utils import z85

from blokpost.line.model import Line
from blokpost.link import addresses
from blokpost.link.probes import Probes
from blokpost.link.protocol import LARGEST_PACKET
from blokpost.text import Text, _

ZAP_ADDRESS = "inproc://zeromq.zap.01"
MOST_AT_ONCE = 200
# For what was handed to ZeroMQ just before closing.
LAST_WORDS_MS = 20
# Seconds: between two looks at our own address, and before a neighbour's next one is tried.
LISTEN_EVERY = 1
PATIENCE = 2.5
CAUSES = {
    zmq.EADDRINUSE: _("another program uses that port"),
    **dict.fromkeys(
        (zmq.EADDRNOTAVAIL, errno.ENODEV), _("this computer does not have that address now")
    ),
}
OPTIONS = {
    zmq.LINGER: 0,
    # Twice the limit, so that a packet just over it is refused with its reason.
    zmq.MAXMSGSIZE: 2 * LARGEST_PACKET,
    zmq.HEARTBEAT_IVL: 2000,
    zmq.HEARTBEAT_TIMEOUT: 6000,
    zmq.HANDSHAKE_IVL: 5000,
    zmq.CONNECT_TIMEOUT: 3000,
    zmq.RECONNECT_IVL: 100,
    zmq.RECONNECT_IVL_MAX: 1000,
    zmq.SNDHWM: 50,
    zmq.RCVHWM: 50,
}


@dataclass
class _Call:
    """Our connection to one post."""

    socket: zmq.Socket[bytes] | None = None
    address: str = ""
    # When it was dialled, or last took a packet.
    since: float = 0
    answered: bool = False
    tried: set[str] = field(default_factory=set)


class Transport:
    def __init__(
        self,
        line: Line,
        post: str,
        keys: tuple[str, str],
        listen: str = "",
        folder: Path | None = None,
    ) -> None:
        self._keys = keys
        others = [p for p in line.members.values() if p.networked and p.id != post]
        self._posts = {p.key: p.id for p in others}
        self._stated = {p.id: p.key for p in others}
        self.book = addresses.AddressBook({p.id: p.address for p in others}, folder)
        # The keys that the chief has withdrawn, and the address of the last caller with one.
        self._withdrawn: set[str] = set()
        self.shut_out = ""
        self._theirs = dict(self._stated)
        self.probes = Probes(self.book, self._theirs, keys)
        # When each post last called or sent something.
        self.heard: dict[str, float] = {}
        # The address and key of the last caller whose key is not in the line file.
        self.stranger = self.stranger_key = ""
        # Why nobody can call this post, and where it listens.
        self.deaf: Text | None = None
        self.listening: set[str] = set()
        self._address, self._follows = listen or line.members[post].address, not listen
        self._listened = 0.0
        self._context = zmq.Context()
        self._calls: dict[str, _Call] = {}
        # The door is there before the socket listens, and with a domain it may not be skipped.
        self._door = self._context.socket(zmq.REP)
        self._door.bind(ZAP_ADDRESS)
        self._inward = self._socket(zmq.PULL, self._address)
        self._inward.curve_server = True
        self._inward.zap_domain = b"blokpost"
        self._listen()

    def _wanted(self) -> set[str]:
        """A number as it is, while it is ours; a name may stand for any of our interfaces."""
        host, port = addresses.split(self._address)
        if not addresses.is_numeric(host):
            return {f"*:{port}" if self._follows else self._address}
        if not self._follows or addresses.is_own(host):
            return {addresses.joined(host, port)}
        # After a new lease: the address from which the neighbours see us call.
        own = map(addresses.own_towards, self.book.hosts(self._calls))
        hosts = {each for each in own if each and (":" in each) == (":" in host)} or {host}
        return {addresses.joined(each, port) for each in hosts}

    def _listen(self) -> None:
        self._listened, wanted, self.deaf = time.monotonic(), self._wanted(), None
        for address in self.listening - wanted:
            with suppress(zmq.ZMQError):
                self._inward.unbind(f"tcp://{address}")
        self.listening &= wanted
        for address in wanted - self.listening:
            try:
                self._inward.bind(f"tcp://{address}")
                self.listening.add(address)
            except zmq.ZMQError as error:
                cause = CAUSES.get(error.errno or 0, zmq.strerror(error.errno or 0))
                text = _("This post cannot listen on {address} ({cause}).")
                self.deaf = text.fill(address=address, cause=cause)

    def _socket(self, kind: int, address: str) -> zmq.Socket[bytes]:
        socket = self._context.socket(kind)
        for option, value in OPTIONS.items():
            socket.set(option, value)
        socket.ipv6 = address.startswith("[")
        socket.curve_publickey, socket.curve_secretkey = (key.encode() for key in self._keys)
        return socket

    @property
    def sockets(self) -> list[zmq.Socket[bytes]]:
        """What to watch: when one is readable, call `receive`."""
        return [self._door, self._inward]

    def rekey(self, withdrawn: Collection[str], admitted: Mapping[str, tuple[str, str]]) -> None:
        """At once, also for a connection that stands. `admitted` has a post's key and address."""
        before, self._withdrawn = self._posts, set(withdrawn)
        for post, stated in self._stated.items():
            self._theirs[post] = admitted[post][0] if post in admitted else stated
        self._posts = {key: post for post, key in self._theirs.items() if key not in withdrawn}
        for post, (_key, address) in admitted.items():
            if address and post in self._stated:
                self.book.move(post, address)
        for key in before.keys() - self._posts.keys():
            if (call := self._calls.pop(before[key], None)) and call.socket:
                call.socket.close(linger=0)
        self.stranger = ""

    def send(self, peer: str, data: bytes) -> bool:
        """A packet that cannot go now is dropped; the outbox still has its letters."""
        if self.is_withdrawn(peer):
            return False
        call = self._calls.get(peer) or self._calls.setdefault(peer, _Call())
        with suppress(zmq.ZMQError):
            if call.socket:
                call.socket.send(data, zmq.NOBLOCK)
                if not call.answered:
                    self.book.reached(peer, call.address)
                call.since, call.answered, call.tried = time.monotonic(), True, {call.address}
                return True
        call.answered = False
        with suppress(zmq.ZMQError):
            self._dial(peer, call)
        return False

    def is_withdrawn(self, peer: str) -> bool:
        return self._theirs.get(peer) in self._withdrawn

    def reaches(self, peer: str) -> bool:
        """Whether our last packet to him found a connection."""
        return peer in self._calls and self._calls[peer].answered

    def _dial(self, peer: str, call: _Call) -> None:
        """His addresses in turn. ZeroMQ tries again by itself, but not once it has been refused."""
        known = self.book.candidates(peer)
        others = [each for each in known if each != call.address]
        patience = PATIENCE if others else 2 * PATIENCE
        if not known or (call.socket and time.monotonic() - call.since < patience):
            return
        others = others or known
        if call.tried.issuperset(others):
            call.tried = set()
        call.address = next(each for each in others if each not in call.tried)
        call.tried.add(call.address)
        if call.socket:
            call.socket.close(linger=0)
        call.socket, call.since = self._socket(zmq.PUSH, call.address), time.monotonic()
        call.socket.curve_serverkey = self._theirs[peer].encode()
        call.socket.immediate = True
        call.socket.connect(f"tcp://{call.address}")

    def receive(self) -> Iterator[tuple[str, bytes]]:
        """Packets, each with the post that owns the key which it came in with."""
        if time.monotonic() - self._listened >= LISTEN_EVERY:
            self._listen()
        for _turn in range(MOST_AT_ONCE):
            if _is_readable(self._door):
                self._admit(self._door.recv_multipart())
            elif _is_readable(self._inward):
                try:
                    frame = self._inward.recv(zmq.NOBLOCK, copy=False)
                except zmq.Again:  # only a caller's credentials were waiting, and no packet
                    continue
                if post := self._posts.get(str(frame.get("User-Id"))):
                    self.heard[post] = time.monotonic()
                    yield post, frame.bytes
            else:
                return

    def _admit(self, request: list[bytes]) -> None:
        # ZeroMQ has checked that the caller holds this key; we say whose it is (ZAP, RFC 27).
        version, request_id, _domain, address, _identity, mechanism, *key = request
        caller = z85.encode(key[0]) if mechanism == b"CURVE" else b""
        post = self._posts.get(caller.decode())
        if caller.decode() in self._withdrawn:
            self.shut_out = address.decode(errors="replace")
        elif post is None:
            self.stranger = address.decode(errors="replace")
            self.stranger_key = caller.decode()
        else:
            self.heard[post] = time.monotonic()
            self.book.callers[post] = address.decode(errors="replace").removeprefix("::ffff:")
        status = b"200" if post else b"400"
        self._door.send_multipart([version, request_id, status, b"", caller, b""])

    def close(self) -> None:
        # The listening socket goes first, so that it never stands without its door.
        outward = [call.socket for call in self._calls.values() if call.socket]
        for socket in (self._inward, *outward, self._door):
            socket.close(linger=LAST_WORDS_MS)
        self._context.term()


def _is_readable(socket: zmq.Socket[bytes]) -> bool:
    return bool(int(socket.get(zmq.EVENTS)) & zmq.POLLIN)
