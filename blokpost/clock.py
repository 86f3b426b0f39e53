"""The two clocks that a post is given: the time of day, and a steady one that never jumps."""

import time
from dataclasses import dataclass
from typing import Protocol


class Clock(Protocol):
    def now(self) -> int: ...

    def tick(self) -> int: ...


class SystemClock:
    def now(self) -> int:
        return time.time_ns() // 1_000_000

    def tick(self) -> int:
        return time.monotonic_ns() // 1_000_000


@dataclass
class ManualClock:
    """For scripts and tests. Setting `at` alone is a jump of the time of day."""

    at: int
    steady: int = 0

    def now(self) -> int:
        return self.at

    def tick(self) -> int:
        return self.steady

    def advance(self, milliseconds: int) -> None:
        self.at += milliseconds
        self.steady += milliseconds
