"""What each code meant, and how tracks were named."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple


class Code(NamedTuple):
    closes: tuple[str, ...] = ()
    final: bool = False
    own: bool = False
    receipt: bool = False


_SPECIAL = {
    "D": Code(closes=("A", "C", "F", "SOS4", "SOS5", "assist")),
    "Dm": Code(closes=("Am",)),
    "HS": Code(final=True),
    "RS": Code(closes=("HS",), final=True),
    "CCV": Code(final=True),
    "Az": Code(receipt=True),
    "Amz": Code(receipt=True),
    "Bz": Code(receipt=True),
    "Bmz": Code(receipt=True),
    "Da": Code(closes=("Aa",)),
    "Xoz": Code(receipt=True),
    "Sa": Code(closes=("Sg",)),
    "close-track": Code(own=True),
    "open-track": Code(final=True, own=True),
    "returned": Code(closes=("A", "C", "F", "SOS4", "assist"), final=True, own=True),
    "all-clear": Code(final=True, own=True),
    "assist": Code(own=True),
}
TABLE = defaultdict(Code, _SPECIAL)
NEGATIVE = frozenset({"X", "Xm", "Xo", "decline"})
WHOLE_TRAIN = ("D", "returned")


def other_track(rail: str) -> str:
    return ">".join(reversed(rail.split(">")))


def overlap(one: str, other: str) -> bool:
    return one == other or ">" not in one or ">" not in other
