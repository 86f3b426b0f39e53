"""python -m tests.trials.railway [--steps N] [--seed N] [--line NAME]

A failure prints the actions that were accepted, in the words of `tests.support.Railway.do`, and:
`delay A B` (packets wait until `flush`), `backup P`, `restore P`, `die P` and `revive P`.
"""

import argparse
import sys
import time
from collections import Counter

from tests.trials.railway.lines import FILES
from tests.trials.railway.rounds import STEPS, THEMES, plan, play, shrink


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.trials.railway")
    parser.add_argument("--steps", type=int, default=1_000_000, help="over all lines")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--line", action="append", choices=FILES)
    parser.add_argument("--round", type=int, help="play only this round")
    parser.add_argument("--theme", action="append", choices=THEMES, default=[])
    parser.add_argument("--without", action="append", choices=THEMES, default=[])
    parser.add_argument("--traces", type=int, default=3, help="how many failures to print in full")
    options = parser.parse_args()
    lines, began = options.line or list(FILES), time.monotonic()
    rounds = range(-(-options.steps // (STEPS * len(lines))))
    verdicts, total = Counter(), Counter()
    for line in lines:
        tally = Counter()
        for number in rounds if options.round is None else [options.round]:
            events = plan(line, options.seed, number, options.theme, options.without)
            try:
                result = play(line, events)
            except Exception as error:
                error.add_note(f"--line {line} --seed {options.seed} --round {number}")
                raise
            tally.update(rounds=1, steps=result.steps, tried=result.tried, accepted=result.accepted)
            if result.violation:
                tally["failed"] += 1
                verdicts[result.violation.verdict] += 1
                print(f"--line {line} --seed {options.seed} --round {number}: {result.violation}")
                if verdicts.total() <= options.traces:
                    short = shrink(line, events, result)
                    print(*(f"    {row}" for row in [*short.trace, short.violation]), sep="\n")
        print(_row(line, tally), flush=True)
        total += tally
    print(_row("in all", total))
    print(f"{total['steps'] / (time.monotonic() - began):,.0f} steps a second", *verdicts.items())
    return int(bool(verdicts))


def _row(name, tally):
    counts = (
        f"{tally[key]:>9,} {key}" for key in ("rounds", "steps", "tried", "accepted", "failed")
    )
    return f"{name:<14}" + "".join(counts)


if __name__ == "__main__":
    sys.exit(main())
