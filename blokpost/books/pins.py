"""PINs are kept only as slow, salted hashes."""

import hashlib
import hmac
import re
import secrets

from blokpost.errors import InputError
from blokpost.text import _

COST = 15  # scrypt's N is 2 to this power: 32 MB and about a tenth of a second


def _scrypt(pin: str, salt: str, cost: int) -> str:
    return hashlib.scrypt(
        pin.encode(), salt=salt.encode(), n=2**cost, r=8, p=1, maxmem=2**27, dklen=24
    ).hex()


def hash_pin(pin: str) -> str:
    if not re.fullmatch("[0-9]{4,12}", pin):
        raise InputError(_("A PIN has 4 to 12 digits."))
    salt = secrets.token_hex(12)
    return f"scrypt${COST}${salt}${_scrypt(pin, salt, COST)}"


def matches(pin: str, stored: str) -> bool:
    _scheme, cost, salt, digest = stored.split("$")
    return hmac.compare_digest(_scrypt(pin, salt, int(cost)), digest)
