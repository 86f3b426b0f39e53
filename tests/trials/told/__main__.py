"""Long runs: python -m tests.trials.told [--runs 2000] [--seed 1] [--release 0.2.0]"""

import argparse
import os
import subprocess
import sys

from tests.trials import released
from tests.trials.told.machine import LINES, Signalmen, run


def on_release(release, arguments):
    """This same package, with the `blokpost` of that release ahead of today's on the path."""
    command = [sys.executable, "-m", "tests.trials.told", *arguments]
    environment = os.environ | {"PYTHONPATH": str(released.ROOT)}
    return subprocess.run(command, cwd=released.source(release), env=environment).returncode


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=2000, help="a fault ends its batch of 25")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--line", choices=LINES)
    parser.add_argument("--without", metavar="PATTERN", help="leave out the steps that match it")
    parser.add_argument("--release", choices=["0.2.0"])
    given = parser.parse_args()
    if given.release:
        arguments = [
            f"--{k}={v}" for k, v in vars(given).items() if k != "release" and v is not None
        ]
        return on_release(given.release, arguments)
    Signalmen.lines = [given.line] if given.line else LINES
    Signalmen.without, faults = given.without, 0
    for name, fault, script in run(given.runs, given.seed):
        faults += 1
        print(f"{name}: {fault}\n    {'; '.join(script)}", flush=True)
    tried, accepted = Signalmen.drawn.total(), Signalmen.accepted.total()
    print(f"{tried:,} steps tried, {accepted:,} accepted and judged, {faults} faults")
    if never := sorted(Signalmen.drawn.keys() - Signalmen.accepted.keys()):
        print("Never accepted:", ", ".join(never))
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
