"""ZeroMQ with CURVE. Every post listens on one socket and connects to each neighbour's.

Nothing here blocks: ZeroMQ's own thread connects, reconnects and encrypts.
"""

from __future__ import annotations

import ipaddress
from collections.abc import Iterator

import zmq
from zmq.utils import z85

from blokpost.errors import LinkError
from blokpost.line.model import Line
from blokpost.link.protocol import LARGEST_PACKET
from blokpost.text import _

ZAP_ADDRESS = "inproc://zeromq.zap.01"
MOST_AT_ONCE = 200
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


class Transport:
    def __init__(self, line: Line, post: str, keys: tuple[str, str], listen: str = "") -> None:
        self._line, self._keys = line, keys
        self._posts = {p.key: p.id for p in line.posts.values() if p.networked and p.id != post}
        # The address of the last caller whose key is not in the line file.
        self.stranger = ""
        self._context = zmq.Context()
        self._outward: dict[str, zmq.Socket[bytes]] = {}
        # The door is there before the socket listens, and with a domain it may not be skipped.
        self._door = self._context.socket(zmq.REP)
        self._door.bind(ZAP_ADDRESS)
        address = listen or _listen_address(line.posts[post].address)
        self._inward = self._socket(zmq.PULL, address)
        self._inward.curve_server = True
        self._inward.zap_domain = b"blokpost"
        try:
            self._inward.bind(f"tcp://{address}")
        except zmq.ZMQError as error:
            self.close()
            cause = _("This post cannot listen on {address} ({cause}).")
            raise LinkError(
                cause.fill(address=address, cause=zmq.strerror(error.errno or 0))
            ) from None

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

    def send(self, peer: str, data: bytes) -> None:
        """A packet that cannot go now is dropped; the outbox still has its letters."""
        try:
            if peer not in self._outward:
                spec = self._line.posts[peer]
                socket = self._outward[peer] = self._socket(zmq.PUSH, spec.address)
                socket.curve_serverkey = spec.key.encode()
                socket.immediate = True
                socket.connect(f"tcp://{spec.address}")
            self._outward[peer].send(data, zmq.NOBLOCK)
        except zmq.ZMQError:
            return

    def receive(self) -> Iterator[tuple[str, bytes]]:
        """Packets, each with the post that owns the key which it came in with."""
        for _turn in range(MOST_AT_ONCE):
            if _is_readable(self._door):
                self._admit(self._door.recv_multipart())
            elif _is_readable(self._inward):
                frame = self._inward.recv(copy=False)
                yield str(frame.get("User-Id")), frame.bytes
            else:
                return

    def _admit(self, request: list[bytes]) -> None:
        # ZeroMQ has checked that the caller holds this key; we say whose it is (ZAP, RFC 27).
        version, request_id, _domain, address, _identity, mechanism, *key = request
        post = self._posts.get(z85.encode(key[0]).decode()) if mechanism == b"CURVE" else None
        if post is None:
            self.stranger = address.decode(errors="replace")
        status = b"200" if post else b"400"
        self._door.send_multipart([version, request_id, status, b"", (post or "").encode(), b""])

    def close(self) -> None:
        # The listening socket goes first, so that it never stands without its door.
        for socket in (self._inward, *self._outward.values(), self._door):
            socket.close(linger=0)
        self._context.term()


def _is_readable(socket: zmq.Socket[bytes]) -> bool:
    return bool(int(socket.get(zmq.EVENTS)) & zmq.POLLIN)


def _listen_address(address: str) -> str:
    """A numeric address is listened on as it is; a name may stand for any of our interfaces."""
    host, _colon, port = address.rpartition(":")
    try:
        ipaddress.ip_address(host.strip("[]"))
    except ValueError:
        host = "127.0.0.1" if host.lower() == "localhost" else "*"
    return f"{host}:{port}"
