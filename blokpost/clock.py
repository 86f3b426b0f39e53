"""The two clocks that a post is given: the time of day, and a steady one that never jumps."""

import time
from dataclasses import dataclass
from typing import NamedTuple, Protocol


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


class Pace(NamedTuple):
    """From this steady time on, an exercise's clock runs from `at`, `rate` times as fast."""

    tick: int
    at: int
    rate: int


class FastClock:
    """An exercise's clock. Only posts whose books are an exercise's are given one."""

    PACES_KEPT = 50

    def __init__(self, real: Clock, at: int) -> None:
        self.real, self.paces = real, [Pace(real.tick(), at, 0)]
        # The steady clock by which `paces` are kept, less this computer's.
        self.offset = 0

    @property
    def rate(self) -> int:
        return self.paces[-1].rate

    def now(self) -> int:
        tick, at, rate = self.paces[-1]
        return at + max(self.real.tick() + self.offset - tick, 0) * rate

    def tick(self) -> int:
        """It stands still, so that links between an exercise's posts never time out."""
        return 0

    def run(self, rate: int, at: int = 0) -> None:
        """0 pauses it. It can be set forward, but never back."""
        if rate != self.rate or at:
            pace = Pace(self.real.tick(), max(self.now(), at), rate)
            self.paces = [*self.paces[-self.PACES_KEPT :], pace]

    def real_time(self, since: int, now: int) -> int:
        """The real milliseconds between two of its times. Pauses and jumps count for nothing."""
        real, ends = 0, [*(pace.tick for pace in self.paces[1:]), None]
        for (tick, at, rate), end in zip(self.paces, ends, strict=True):
            last = now if end is None else min(now, at + (end - tick) * rate)
            real += max(last - max(at, since), 0) // rate if rate else 0
        return real + max(self.paces[0].at - since, 0) if since <= now else now - since
