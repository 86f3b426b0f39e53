"""Pairing: a post's public particulars as one line of text, and a fingerprint to read aloud."""

from __future__ import annotations

import base64
import hashlib
import re
from typing import NamedTuple

from zmq.utils import z85

from blokpost.errors import InputError
from blokpost.text import _

CODE = re.compile(r"blokpost~([\w-]+)~([^~]+)~([A-Z2-7]{52})~([0-9a-f]{4})", re.IGNORECASE)


class Card(NamedTuple):
    post: str
    address: str
    key: str

    def _check(self) -> str:
        return hashlib.sha256(" ".join(self).casefold().encode()).hexdigest()[:4]

    def code(self) -> str:
        """Base 32, because mail programs mangle the punctuation in a key."""
        key = base64.b32encode(z85.decode(self.key.encode())).decode().rstrip("=")
        return f"blokpost~{self.post}~{self.address}~{key}~{self._check()}"


def read_code(text: str) -> Card:
    """Finds the code in a pasted mail or a pairing file, even if it was broken over lines."""
    if found := CODE.search("".join(text.split())):
        key = z85.encode(base64.b32decode(found[3] + "====", casefold=True)).decode()
        card = Card(found[1], found[2], key)
        if card._check() == found[4].lower():
            return card
    raise InputError(
        _("This is no whole pairing code. Copy it again, from “blokpost~” to its end.")
    )


def fingerprint(key: str) -> str:
    """Thirty digits, to compare by telephone."""
    digits = f"{int.from_bytes(hashlib.sha256(key.encode()).digest()) % 10**30:030}"
    return " ".join(digits[at : at + 5] for at in range(0, 30, 5))
