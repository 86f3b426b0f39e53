"""The short code by which a trainee joins: where the instructor is, and a secret for the link."""

from __future__ import annotations

import secrets
from hashlib import sha256
from typing import NamedTuple, Self

import zmq
from zmq.utils import z85

from blokpost.errors import InputError
from blokpost.link import discovery
from blokpost.text import _

# Crockford's base 32, which has no letters that look like digits.
SIGNS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
# Apart from the ports of real posts.
PORTS = range(47820, 47836)
LENGTH = 8


class Code(NamedTuple):
    """Forty bits: on this computer or not, the address's last two numbers, the port, a secret."""

    local: bool
    host: int
    port: int
    secret: int

    @classmethod
    def new(cls, host: str, port: int) -> Self:
        numbers = [int(part) for part in host.split(".")]
        return cls(numbers[0] == 127, numbers[2] << 8 | numbers[3], port, secrets.randbits(19))

    @classmethod
    def read(cls, typed: str) -> Self:
        signs = "".join(filter(str.isalnum, typed.upper())).translate(str.maketrans("OIL", "011"))
        if len(signs) != LENGTH or not set(signs) <= set(SIGNS):
            raise InputError(
                _("The code has eight letters and digits, as on the instructor's screen.")
            )
        bits = sum(SIGNS.index(sign) << 5 * nth for nth, sign in enumerate(reversed(signs)))
        return cls(bool(bits >> 39), bits >> 23 & 0xFFFF, PORTS[bits >> 19 & 15], bits & 0x7FFFF)

    def __str__(self) -> str:
        bits = self.local << 39 | self.host << 23 | PORTS.index(self.port) << 19 | self.secret
        signs = "".join(SIGNS[bits >> 5 * nth & 31] for nth in reversed(range(LENGTH)))
        return f"{signs[:4]}-{signs[4:]}"

    def hosts(self) -> list[str]:
        """Where he can be, seen from this computer's own networks."""
        own = ["127.0.0.1"] if self.local else discovery.own_addresses()
        nets = dict.fromkeys(".".join(address.split(".")[:2]) for address in own)
        return [f"{net}.{self.host >> 8}.{self.host & 255}" for net in nets]

    def keys(self) -> tuple[bytes, bytes]:
        """The exercise's own pair. No line file has it, so no real post would let it in."""
        secret = z85.encode(sha256(f"Blokpost exercise {self}".encode()).digest())
        return zmq.curve_public(secret), secret
