"""Days for the log. `python -m tests.forms.days docs/images/log.png` remakes its picture."""

import sys
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory

import pdfplumber

from blokpost.timetable.calendar import EVERY_DAY
from blokpost.timetable.model import Call, Run
from blokpost.timetable.shelf import Shelf, Source, save_shelf
from forms import log
from tests.support import REPORT, RESTART, Railway

DAY = date(2026, 3, 14)
MISHAPS = f"""4 sign-on Dubois; wait 6; 4 fault Lamp van sein C 4 gedoofd; wait 9
    4 A 1702 @5; 5 B 1702 @4; 4 form S422 1702; wait 1; 4 void-form form=1 Sein komt toch open
    4 C 1702 @5; 5 Cz 1702 @4; wait 7
    4 form E376 1702 assisted_ahead=A {REPORT}; wait 24
    4 form E377 1702 {RESTART}; wait 6; leave 1702 4 5; wait 20
    enter 1704 3 4; wait 3; 4 divide 1704; wait 1; 4 SOS3 1704/2 track=3-4 @3; 3 SOSz @4; wait 2
    leave 1704 3 4; 4 here 1704 @5; wait 35
    5 close-track track=5-4 @4 Spoorstaafbreuk aan km 17,2; 4 agree @5; wait 4
    wait 30; 4 sign-off"""


def traffic(line, count, every=12):
    """Through trains each way in turn from 08:05, some of them late, and their timetable."""
    runs, start = [], line.clock.at
    for nth in range(count):
        train, (rear, post, ahead) = str(1600 + nth), "543" if nth % 2 else "345"
        minutes, late = 5 + nth * every, (0, 0, 1, 0, 0, 2, 0, 7, 0)[nth % 9] % (every - 4)
        times = (8 * 60 + minutes + 2 * step for step in range(3))
        calls = (Call(at, t, t) for at, t in zip((rear, post, ahead), times, strict=True))
        runs.append(Run(train, EVERY_DAY, tuple(calls)))
        line.clock.at = start + (minutes + late) * 60_000
        line.do(f"enter {train} {rear} {post}; wait 2; enter {train} {post} {ahead}")
        line.do(f"leave {train} {rear} {post}; wait 2; leave {train} {post} {ahead}")
    save_shelf(line.folder / "4", Shelf((Source("dienst.csv", tuple(runs)),)))


def bad_day(line, trains=32, every=12):
    """At post 4 of the sample with double track."""
    (line.folder / "4" / "line.toml").write_text(line.line.text, "utf-8")
    line.do("4 sign-book Maes")
    traffic(line, trains, every)
    line.do(MISHAPS)


if __name__ == "__main__":
    with TemporaryDirectory() as folder, Railway("sample:double", Path(folder)) as railway:
        bad_day(railway)
        log.export(railway.folder / "4", DAY, "pdf", path := railway.folder / "log.pdf")
        with pdfplumber.open(path) as pdf:
            pdf.pages[0].to_image(resolution=110, antialias=True).save(sys.argv[1])
