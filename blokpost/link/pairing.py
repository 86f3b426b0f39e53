"""Pairing: a post's public particulars as one line of text, and a fingerprint to read aloud."""

from __future__ import annotations

import base64
import hashlib
import re
from pathlib import Path
from typing import NamedTuple

from zmq.utils import z85

from blokpost.errors import InputError
from blokpost.files import make_folder, read_text, write_file
from blokpost.line.editing import with_link
from blokpost.line.reading import load_line, parse_line
from blokpost.link import keys, predecessor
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


def add(line_file: Path, card: Card) -> None:
    """Put a post's address and key in a line file, if the file is still sound with them."""
    write_file(line_file, _with_card(line_file, card).encode())


def _with_card(line_file: Path, card: Card) -> str:
    parse_line(text := read_text(line_file), line_file)
    parse_line(text := with_link(text, *card), line_file)
    return text


def enrol(line_file: Path, post: str, data: Path, address: str = "", replace: bool = False) -> Card:
    """Give this post a key if it has none, and put it in the line file."""
    line = load_line(line_file)
    known = line.member(post)
    if known is None:
        raise InputError(_("There is no post “{id}” on this line.", id=post))
    address = (address or known.address).strip().removeprefix("tcp://")
    # Tried with a stand-in first, so that a wrong address does not cost the old key.
    _with_card(line_file, Card(known.id, address or "?", "0" * 40))
    if known.key and line.watch and known.id in line.posts and not (data / keys.FILE_NAME).exists():
        make_folder(data)
        predecessor.note(data)  # N7 then holds before this computer has heard anybody
    card = Card(known.id, address, keys.own_key(data, replace))
    add(line_file, card)
    return card


def pairing_file(line_file: Path, card: Card) -> bytes:
    """The whole line, for a post that has none yet, under this post's code."""
    rows = [row for row in read_text(line_file).split("\n") if not CODE.search(row)]
    return "\n".join([f"# {card.code()}", *rows]).encode()
