"""Distances along the line (KP), as people write them."""

from __future__ import annotations

import re

_DISTANCE = re.compile(r"([0-9]{1,3})(?:[ .,+]([0-9]{1,3}))?")


def metres(typed: str) -> int | None:
    """Of "3", "3,6", "3.600", "34 973" or "3+600". None for anything else."""
    found = _DISTANCE.fullmatch(typed.strip())
    return int(found[1]) * 1000 + int((found[2] or "").ljust(3, "0")) if found else None
