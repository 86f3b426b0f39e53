"""Where this post can listen, and where its neighbours may be. Nothing here waits."""

from __future__ import annotations

import ipaddress
import socket
import threading
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import msgspec

from blokpost.errors import FileError
from blokpost.files import read_text, write_file

FILE_NAME = "addresses.json"
PORT = 4780
LOOK_UP_EVERY = 5


def split(address: str) -> tuple[str, str]:
    host, _colon, port = address.rpartition(":")
    return "127.0.0.1" if host.lower() == "localhost" else host.strip("[]"), port


def joined(host: str, port: str | int) -> str:
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def is_numeric(host: str) -> bool:
    try:
        ipaddress.ip_address(host)
    except ValueError:
        return False
    return True


def _datagrams(host: str) -> socket.socket:
    return socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET, socket.SOCK_DGRAM)


def is_own(host: str) -> bool:
    with suppress(OSError), _datagrams(host) as probe:
        probe.bind((host, 0))
        return True
    return False


def own_towards(host: str) -> str:
    """The address from which this computer would call that one, or "". Nothing is sent."""
    with suppress(OSError), _datagrams(host) as probe:
        probe.connect((host, PORT))
        return str(probe.getsockname()[0])
    return ""


def look_up(name: str) -> list[str]:
    """This alone waits: call it in a thread."""
    with suppress(OSError, UnicodeError):
        found = socket.getaddrinfo(name, None, socket.AF_INET, socket.SOCK_STREAM)
        return [str(each[4][0]) for each in found]
    return []


class AddressBook:
    """Any address may be tried, because only the holder of a post's key can answer for it."""

    def __init__(self, stated: dict[str, str], folder: Path | None) -> None:
        self._stated, self._path = stated, folder / FILE_NAME if folder else None
        # Where each last answered, by the address that the line file then gave for it.
        self._reached: dict[str, str] = {}
        self._resolved: dict[str, list[str]] = {}
        self._asked: dict[str, float] = {}
        # Where each last called from, and where discovery has seen it.
        self.callers: dict[str, str] = {}
        self.hints: dict[str, list[str]] = {}
        with suppress(FileError, msgspec.DecodeError):
            if self._path and self._path.exists():
                self._reached = msgspec.json.decode(read_text(self._path), type=dict[str, str])

    def stated(self, peer: str) -> str:
        return self._stated[peer]

    def candidates(self, peer: str) -> list[str]:
        """Numeric, with the port, and the likeliest first."""
        host, port = split(self._stated[peer])
        hosts = (
            self._reached.get(self._stated[peer], ""),
            *([host] if is_numeric(host) else self._look_up(host)),
            self.callers.get(peer, ""),
            *self.hints.get(peer, ()),
        )
        return [joined(each, port) for each in dict.fromkeys(hosts) if is_numeric(each)]

    def move(self, peer: str, address: str) -> None:
        """His replacement has another address than the line file gives."""
        self._stated[peer] = address

    def hosts(self, peers: Iterable[str]) -> list[str]:
        return [split(address)[0] for peer in peers for address in self.candidates(peer)]

    def _look_up(self, name: str) -> list[str]:
        # ZeroMQ would do this on the one thread that serves every link.
        def ask() -> None:
            if found := look_up(name):
                self._resolved[name] = found
            self._asked[name] = time.monotonic() + LOOK_UP_EVERY

        if time.monotonic() >= self._asked.get(name, 0):
            self._asked[name] = float("inf")
            threading.Thread(target=ask, daemon=True).start()
        return self._resolved.get(name, [])

    def reached(self, peer: str, address: str) -> None:
        """Kept, for the day on which both have moved."""
        stated, host = self._stated[peer], split(address)[0]
        if host != self._reached.get(stated, split(stated)[0]):
            self._reached[stated] = host
            with suppress(FileError):
                if self._path:
                    write_file(self._path, msgspec.json.encode(self._reached))
