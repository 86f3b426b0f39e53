"""Why a post cannot be reached: a trial call to it, in a thread, so that nobody waits for it."""

from __future__ import annotations

import errno
import ipaddress
import socket
import threading
import time
from enum import IntEnum, auto
from typing import NamedTuple

import zmq

from blokpost.link import addresses, discovery

# Seconds. A link gets the time to come up by itself, and an old finding says nothing of today.
FIRST_AFTER = 2
AGAIN_AFTER = 4
STALE_AFTER = 30
# Longer than a system asks its own network for an address.
PATIENCE = 4
MOST_ADDRESSES = 3
CARRIER = ipaddress.ip_network("100.64.0.0/10")
PRIVATE = tuple(
    map(ipaddress.ip_network, ("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7"))
)
HANDSHAKE = (
    zmq.EVENT_HANDSHAKE_SUCCEEDED
    | zmq.EVENT_HANDSHAKE_FAILED_AUTH
    | zmq.EVENT_HANDSHAKE_FAILED_PROTOCOL
    | zmq.EVENT_HANDSHAKE_FAILED_NO_DETAIL
)


class Reach(IntEnum):
    """From ADMITTED back, how far the call came."""

    NO_ROUTE = auto()
    SILENT = auto()
    PRIVATE = auto()
    CARRIER = auto()
    NO_NAME = auto()
    CLOSED = auto()
    ANOTHER = auto()
    REFUSED = auto()
    ADMITTED = auto()


class Finding(NamedTuple):
    reach: Reach
    address: str


class Probes:
    def __init__(
        self, book: addresses.AddressBook, theirs: dict[str, str], ours: tuple[str, str]
    ) -> None:
        self._book, self._theirs, self._ours = book, theirs, ours
        self._due = dict.fromkeys(theirs, time.monotonic() + FIRST_AFTER)
        self._found: dict[str, tuple[float, Finding]] = {}

    def finding(self, peer: str) -> Finding | None:
        """The latest, if there is one yet. Asking keeps it fresh."""
        now = time.monotonic()
        if peer in self._due and now >= self._due[peer]:
            self._due[peer] = float("inf")
            known = self._book.candidates(peer)
            threading.Thread(target=self._probe, args=[peer, known], daemon=True).start()
        at, found = self._found.get(peer, (now, None))
        return found if now - at < STALE_AFTER else None

    def forget(self, peer: str) -> None:
        """His link is up: what was wrong before is not what will be wrong next."""
        self._found.pop(peer, None)

    def _probe(self, peer: str, known: list[str]) -> None:
        (host, port), found = addresses.split(self._book.stated(peer)), []
        try:
            if not addresses.is_numeric(host):
                named = [addresses.joined(each, port) for each in addresses.look_up(host)]
                known = list(dict.fromkeys([*named, *known]))
                found += [] if named else [Finding(Reach.NO_NAME, host)]
            for address in known[:MOST_ADDRESSES]:
                reach = _knock(address) or _greet(address, self._theirs[peer], self._ours)
                found.append(Finding(reach, address))
            self._found[peer] = time.monotonic(), max(found, key=lambda each: each.reach)
        finally:
            self._due[peer] = time.monotonic() + AGAIN_AFTER


def _knock(address: str) -> Reach | None:
    """None if something listens there."""
    host, port = addresses.split(address)
    try:
        socket.create_connection((host, int(port)), PATIENCE).close()
    except ConnectionRefusedError:
        return Reach.CLOSED
    except OSError as error:
        return _unanswered(host, error)
    return None


def _unanswered(host: str, error: OSError) -> Reach:
    """A router or a VPN may well lead to a private address, so that is blamed only now."""
    ip = ipaddress.ip_address(host)
    if error.errno in (errno.ENETUNREACH, errno.ENETDOWN):
        return Reach.NO_ROUTE
    if discovery.is_on_our_network(host):
        return Reach.SILENT
    if ip in CARRIER:
        return Reach.CARRIER
    if any(ip in network for network in PRIVATE):
        return Reach.PRIVATE
    return Reach.NO_ROUTE if error.errno == errno.EHOSTUNREACH else Reach.SILENT


def _greet(address: str, theirs: str, ours: tuple[str, str]) -> Reach:
    """The link's own handshake, and nothing after it."""
    from zmq.utils.monitor import recv_monitor_message  # it loads asyncio, which slows the start

    context: zmq.Context[zmq.Socket[bytes]] = zmq.Context()
    try:
        call = context.socket(zmq.PUSH)
        call.ipv6, call.curve_serverkey = address.startswith("["), theirs.encode()
        call.curve_publickey, call.curve_secretkey = (key.encode() for key in ours)
        monitor = call.get_monitor_socket(HANDSHAKE)
        call.connect(f"tcp://{address}")
        event = recv_monitor_message(monitor)["event"] if monitor.poll(PATIENCE * 1000) else 0
        call.disable_monitor()
    except zmq.ZMQError:
        event = 0
    finally:
        context.destroy(0)
    if event == zmq.EVENT_HANDSHAKE_SUCCEEDED:
        return Reach.ADMITTED
    if event == zmq.EVENT_HANDSHAKE_FAILED_AUTH:
        return Reach.REFUSED
    return Reach.ANOTHER if event else Reach.SILENT
