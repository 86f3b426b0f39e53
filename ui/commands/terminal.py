"""Rows in and JSON out, for a program without a window that must also serve its sockets."""

from __future__ import annotations

import json
import os
import queue
import socket
import sys
import threading
from collections.abc import Iterable
from typing import Any

import zmq

from blokpost.link.transport import Transport
from blokpost.rules.actions import LONGEST_ACTION

WAKE_EVERY_MS = 200
LONGEST_ROW = 4 * LONGEST_ACTION + 4


class Terminal:
    def __init__(self, transport: Transport | None) -> None:
        self._typed: queue.Queue[str | None] = queue.Queue(maxsize=100)
        self._wake, self._waker = socket.socketpair()
        self._started = False
        self.serve(transport)

    def serve(self, transport: Transport | None) -> None:
        """The input outlasts a post that opens again."""
        self.serve_sockets(transport.sockets if transport else ())

    def serve_sockets(self, sockets: Iterable[Any]) -> None:
        self._poller = zmq.Poller()
        for watched in (self._wake, *sockets):
            self._poller.register(watched, zmq.POLLIN)

    def start(self) -> None:
        if not self._started:
            self._started = True
            threading.Thread(target=self._read, args=[take_input()], daemon=True).start()

    def wait(self) -> tuple[bool, bool]:
        """For a moment at most. Whether a row is ready, and whether a socket is."""
        ready = dict(self._poller.poll(WAKE_EVERY_MS))
        typed = self._wake.fileno() in ready and bool(self._wake.recv(1))
        return typed, len(ready) > typed

    def waiting(self) -> list[str]:
        """The rows that are typed and not yet taken."""
        with self._typed.mutex:
            return [row for row in self._typed.queue if row]

    def row(self) -> str | None:
        """None at the end of the input."""
        return self._typed.get()

    def _read(self, descriptor: int) -> None:
        # The descriptor is read directly: a thread waiting inside sys.stdin would hold up the exit.
        pending = b""
        while chunk := os.read(descriptor, 65536):
            *rows, pending = (pending + chunk).split(b"\n")
            pending = pending[:LONGEST_ROW]  # enough for it to be refused as too long
            for row in rows:
                self._hand_over(_decode(row))
        self._hand_over(_decode(pending))
        self._hand_over(None)

    def _hand_over(self, row: str | None) -> None:
        self._typed.put(row)
        self._waker.send(b".")


def _decode(row: bytes) -> str:
    try:
        return row.decode("utf-8-sig")
    except UnicodeDecodeError:
        return row.decode("cp1252", errors="replace")


def print_event(event: dict[str, Any]) -> None:
    sys.stdout.write(json.dumps(event) + "\n")
    sys.stdout.flush()


def take_input() -> int:
    """The descriptor of standard input, which nothing else then has.

    On Windows a library that is being loaded asks what standard input is, and would wait for ever
    behind a read that is under way.
    """
    taken = os.dup(0)
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    return taken
