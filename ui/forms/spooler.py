"""What CUPS knows of a print job. Qt hands a job over, and never says what became of it.

libcups is there wherever Qt prints through it, on Linux and macOS; pycups would need a compiler.
"""

from __future__ import annotations

import ctypes
import sys
import time
from ctypes import POINTER, byref, c_char_p, c_int, c_long, c_void_p
from enum import Enum, auto
from functools import cache

ALL_JOBS = -1
# ipp_jstate_t and ipp_pstate_t
HELD, STOPPED, CANCELLED, ABORTED, COMPLETED = 4, 6, 7, 8, 9
QUEUE_STOPPED = b"5"
STUCK_SECONDS = 1.0


class Fate(Enum):
    PRINTED = auto()
    # It is in no queue, and will never come out.
    FAILED = auto()
    WAITING = auto()
    UNKNOWN = auto()


class _Job(ctypes.Structure):
    _fields_ = (
        ("id", c_int),
        *((name, c_char_p) for name in ("dest", "title", "user", "format")),
        *((name, c_int) for name in ("state", "size", "priority")),
        *((name, c_long) for name in ("completed", "created", "processed")),
    )


class _Dest(ctypes.Structure):
    _fields_ = (
        ("name", c_char_p),
        ("instance", c_char_p),
        ("is_default", c_int),
        ("count", c_int),
        ("options", c_void_p),
    )


@cache
def library() -> ctypes.CDLL | None:
    try:
        cups = ctypes.CDLL("libcups.2.dylib" if sys.platform == "darwin" else "libcups.so.2")
    except OSError:
        return None
    cups.cupsGetNamedDest.restype = POINTER(_Dest)
    cups.cupsGetOption.restype = c_char_p
    cups.cupsGetOption.argtypes = (c_char_p, c_int, c_void_p)
    return cups


class Job:
    """Made before the job is sent. Every method can block for as long as the server does."""

    def __init__(self, queue: str, title: str) -> None:
        self._cups = library() if queue else None
        self._queue, self._title = queue.partition("/")[0].encode(), title.encode()
        self._before = self._jobs()
        self._stuck_since = 0.0

    def _jobs(self) -> dict[int, int] | None:
        """The state of each of our jobs with this title, or None if the server does not say."""
        if self._cups is None:
            return None
        jobs = POINTER(_Job)()
        count = self._cups.cupsGetJobs(byref(jobs), self._queue, 1, ALL_JOBS)
        # A server may keep titles to itself.
        ours = (job for job in jobs[: max(count, 0)] if job.title in (self._title, b"untitled"))
        found = {job.id: job.state for job in ours}
        self._cups.cupsFreeJobs(count, jobs)
        return found if count >= 0 else None

    def queue_is_down(self) -> bool:
        """Stopped, or refusing jobs."""
        dest = self._cups.cupsGetNamedDest(None, self._queue, None) if self._cups else None
        if not dest or not self._cups:
            return False
        state, accepting = (
            self._cups.cupsGetOption(name, dest.contents.count, dest.contents.options)
            for name in (b"printer-state", b"printer-is-accepting-jobs")
        )
        self._cups.cupsFreeDests(1, dest)
        return bool(state == QUEUE_STOPPED or accepting == b"false")

    def was_refused(self) -> bool:
        """Straight after sending, in the thread that sent it."""
        return bool(self._cups and self._cups.cupsLastError() >= 0x400)

    def _new(self) -> dict[int, int]:
        now = self._jobs() if self._before is not None else None
        return {job: state for job, state in (now or {}).items() if job not in (self._before or ())}

    def fate(self) -> Fate:
        """A job that is stuck is withdrawn: it must not come out later as a second original."""
        states = set(self._new().values())
        if not states:
            return Fate.UNKNOWN  # a server need not remember what it has finished
        if COMPLETED in states:
            return Fate.PRINTED
        if states <= {CANCELLED, ABORTED}:
            return Fate.FAILED
        if states & {HELD, STOPPED} or self.queue_is_down():
            # Every job is held for a moment while it comes in.
            self._stuck_since = self._stuck_since or time.monotonic()
            if time.monotonic() - self._stuck_since > STUCK_SECONDS:
                return Fate.FAILED if self.withdraw() else Fate.UNKNOWN
        else:
            self._stuck_since = 0.0
        return Fate.WAITING

    def withdraw(self) -> bool:
        cups = self._cups
        open_ = [job for job, state in self._new().items() if state < CANCELLED]
        done = [cups.cupsCancelJob(self._queue, job) for job in open_] if cups else []
        return bool(done) and all(done)
