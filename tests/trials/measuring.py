"""Timing work beside its floor, and printing the rows of the benchmark."""

import os
import subprocess
import sys
import time
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from statistics import median

from tests.support import ROOT


def timed(work):
    began = time.perf_counter()
    work()
    return (time.perf_counter() - began) * 1000


def paced(work):
    time.sleep(0.01)  # the acknowledgements of the action before are not part of this one
    return timed(work)


def processor_seconds(process):
    fields = Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def in_turns(times, *works):
    """Each work's measurements."""
    return list(zip(*([work() for work in works] for _turn in range(times)), strict=True))


def probe(*arguments):
    """Milliseconds until the probe was ready, and its peaks of memory in MiB."""
    command, began = (
        [sys.executable, "-m", "tests.trials.probes", *map(str, arguments)],
        time.perf_counter(),
    )
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=ROOT) as process:
        first = process.stdout.readline()
        elapsed = (time.perf_counter() - began) * 1000
        peaks = [int(row) / 1024 for row in (first, *process.stdout)]
    assert process.returncode == 0
    return elapsed, *peaks


@contextmanager
def talk(*arguments):
    """A probe that stays: give it a row, or nothing, and get the next number that it prints."""
    command = [sys.executable, "-m", "tests.trials.probes", *map(str, arguments)]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, cwd=ROOT, text=True, **pipes) as process:

        def ask(words=""):
            if words:
                print(words, file=process.stdin, flush=True)
            return float(process.stdout.readline())

        yield ask


def row(name, work, floor, target, unit="ms"):
    verdict = "" if work / floor <= target else " **missed**"
    figures = (f"{value:,.{0 if value >= 100 else 2}f} {unit}" for value in (work, floor))
    print(
        f"| {name} | {' | '.join(figures)} | {work / floor:.2f}{verdict} | {target} |", flush=True
    )


def compare(name, times, work, floor, target):
    row(name, *map(median, in_turns(times, partial(timed, work), partial(timed, floor))), target)


def compare_probes(name, times, work, floor, time_target, memory_target):
    runs = in_turns(times, partial(probe, *work), partial(probe, *floor))
    row(f"{name}: time", *(median(r[0] for r in run) for run in runs), time_target)
    row(f"{name}: memory", *(median(r[1] for r in run) for run in runs), memory_target, "MiB")
