"""Small timetables of every kind, damaged at random, and read under a cap on time and memory.

Anything but a result or a BlokpostError is a finding. A case's number gives the same damage again.
"""

import argparse
import io
import re
import signal
import subprocess
import sys
import tempfile
import time
import traceback
import zipfile
from contextlib import suppress
from itertools import count
from pathlib import Path
from random import Random

from blokpost.errors import BlokpostError
from blokpost.timetable import planners
from blokpost.timetable.model import Call, Run, describe_days
from blokpost.timetable.reader import read_timetable
from tests.support import ROOT, line_of
from tests.timetable import plans, writing

SECONDS_A_FILE = 5
MEGABYTES = 1000
LINE = line_of("double")
RUNS = [
    Run("1628", (1, 2, 3, 4, 5), (Call("3", 505, 505), Call("4", 509, 511), Call("5", 515, 515))),
    Run("1629", (6, 7), (Call("5", 1436, 1436), Call("4", 1440, 1440), Call("3", 1444, 1444))),
]
WORDS = [
    *("", "0", "-1", "99", "65535", "1048576", "9" * 12, "9" * 5000, "1e999", "nan", "²", "٣"),
    *("24:00", "99:99:99", "0001-01-01", "9999-12-31", "99991231", "00010101", "29/02", "XFD9"),
    *("\0", "\n", '"', ",", ";", "&#0;", "&a;", "<a>" * 2000, " " * 5000, "Blok 3", "\u202e"),
]


def samples(folder):
    found = [writer(LINE, RUNS).encode() for writer in plans.PLANS]
    for nth, layout in enumerate(writing.LAYOUTS):
        for write in (writing.as_csv, writing.FORMATS[1 + nth % 3]):
            write(folder / "sample", layout(LINE, RUNS, nth % 3))
            found.append((folder / "sample").read_bytes())
    feed = writing.as_gtfs(folder / "feed", writing.gtfs_tables(LINE, RUNS))
    return [*found, *[feed.read_bytes()] * 3]


def damaged(data, dice):
    if data.startswith(b"PK") and dice.random() < 0.8:
        with zipfile.ZipFile(io.BytesIO(data)) as old:
            parts = {name: old.read(name) for name in old.namelist()}
        name = dice.choice([n for n in parts if not re.search("theme|docProps", n)])
        parts[name] = damaged(parts[name], dice)
        with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as new:
            for name, part in parts.items():
                new.writestr(zipfile.ZipInfo(name), part)
        return packed.getvalue()
    for _change in range(dice.choice([1, 1, 2, 5])):
        start = dice.randrange(len(data) + 1)
        end, how = start + dice.choice([1, 1, 4, 60]), dice.randrange(8)
        values = list(re.finditer(rb'\d+|(?<==")[^"]*|(?<=[,;])[^,;\n]*', data))
        if how < 4 and values:
            start, end = dice.choice(values).span()
            new = dice.choice(WORDS).encode() if how else dice.choice(values)[0]
        else:
            new = [dice.randbytes(end - start), b"", data[start:end] * 50, b""][how % 4]
        data = data[:start] + new + (b"" if how == 7 and dice.random() < 0.3 else data[end:])
    return data


def read(path):
    with suppress(BlokpostError):
        found = read_timetable(path, LINE)
        for note in (*found.errors, *found.remarks):
            str(note.placed)
        for run in found.runs:
            str(describe_days(run))
        if planners.is_planned(path):
            planners.ways(path)
            planners.tracks_between(path)


def child(folder, first, seconds):
    import resource

    files = samples(folder)
    resource.setrlimit(resource.RLIMIT_AS, (MEGABYTES * 2**20,) * 2)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    end = time.monotonic() + seconds
    for case in count(first):
        (folder / "case").write_bytes(damaged(files[case % len(files)], Random(case)))
        print(case, flush=True)
        # Not handled, so that it also ends a loop that is not Python's.
        signal.alarm(SECONDS_A_FILE)
        try:
            read(folder / "case")
        except Exception as error:
            where = traceback.extract_tb(error.__traceback__)[-1]
            print(f"case {case}: {error!r:.100} at {where.filename}:{where.lineno}", flush=True)
        signal.alarm(0)
        if time.monotonic() > end:
            return


def fuzz(seconds, first=0):
    """The number of files read, and the findings. A child that dies is followed by another."""
    findings, case, end = [], first, time.monotonic() + seconds
    with tempfile.TemporaryDirectory() as folder:
        while case == first or time.monotonic() < end:
            left = str(end - time.monotonic())
            arguments = ["--seconds", left, "--first", str(case), "--child", folder]
            command = [sys.executable, "-m", "tests.trials.timetable_fuzz", *arguments]
            done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
            lines = done.stdout.splitlines()
            assert lines, done.stderr
            findings += [line for line in lines if not line.isdigit()]
            case = max(int(line) for line in lines if line.isdigit()) + 1
            if done.returncode:
                last = done.stderr.strip().splitlines()[-2:]
                findings.append(f"case {case - 1}: ended with status {done.returncode} {last}")
    return case - first, findings


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--first", type=int, default=0, help="the number of the first case")
    parser.add_argument("--child", type=Path, help="read in this process, and in this folder")
    given = parser.parse_args()
    if given.child:
        return child(given.child, given.first, given.seconds)
    files, findings = fuzz(given.seconds, given.first)
    print(*findings, f"{files} files, {len(findings)} findings", sep="\n")
    return bool(findings)


if __name__ == "__main__":
    sys.exit(main())
