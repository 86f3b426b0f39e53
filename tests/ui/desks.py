"""Busy desks at both sizes: `python -m tests.ui.desks FOLDER [LANGUAGE] [light|night]`."""

import sys
from pathlib import Path

from PySide6.QtTest import QTest

from blokpost.books.settings import Settings
from blokpost.timetable.reader import read_timetable
from tests.ui.tour import BAD_DAY, TIMETABLE, cabin
from ui import app

# What a screen of 1366 by 768, and one of 1024 by 600, leave for a window.
SIZES = {"laptop": (1346, 718), "small": (1004, 550)}
SIX = """4 sign-book Maes; wait 20; enter 1626 4 5; enter 1625 4 3; wait 9; enter 1628 3 4
    enter 1627 5 4; 4 here 448; 4 here 50; wait 3"""
CROSSING = """8 sign-book Maes; 7 A 60 @8; 8 B 60 @7; 8 I 60 track=2 @7; 7 Iz 60 @8; 7 C 60 @8
    8 Cz 60 @7; wait 6; leave 60 7 8; 9 A 86 @8; 8 B 86 @9; 8 I 86 track=1 @9; 9 Iz 86 @8
    wait 1; 9 C 86 @8"""
JUNCTION = """V sign-book Maes; 1 A 1628 to="Blok 9" @V; V B 1628 @1; 1 C 1628 @V; V Cz 1628 @1
    enter 77 2 V; enter 1626 V 2; enter 75 V 1; V here 448; V here 50; wait 3"""
PAPER = """4 sign-book Maes; 4 heard A 1628 nr=22 @3; 4 B 1628 @3; 4 said @3; 4 A 1628 @5
    4 heard A 1627 nr=7 @5; 4 B 1627 @5"""
WORST = f"""{BAD_DAY}; enter 1625 4 3; 4 here 448; 4 wagons W1
    4 close-track track=3-4 @3 Boom op het spoor; 3 agree @4; 5 SOS2 1627 track=5-4 @4; 4 SOSz @5
    4 note Dispatching verwittigd
    4 radio 1628 code=11; cut 4 5; 4 close-track track=4-5 @5 Bovenleiding
    wait 1"""
DAYS = {
    "six": ("double", "4", SIX, "1628"),
    "crossing": ("crossing", "8", CROSSING, "60"),
    "junction": ("junction", "V", JUNCTION, "1628"),
    "paper": ("paper", "4", PAPER, "1628"),
    "bad-day": ("double", "4", f"{BAD_DAY}; cut 4 5; wait 1", "1628"),
    "worst": ("double", "4", WORST, "1628"),
    "cabins": ("cabins", "OG", "enter 1628 X OG; OG Sg 1628 @I; I Sgz 1628 @OG; cut OG I", "1628"),
}


def desks(settings):
    app.application()
    for name, (sample, post, steps, chosen) in DAYS.items():
        with cabin(sample, post, steps, settings) as (line, man):
            if name == "six":
                man.desk.timetable = read_timetable(TIMETABLE, line.line).runs
            man.desk.choose(chosen)
            for size, (width, height) in SIZES.items():
                man.window.resize(width, height)
                QTest.qWait(30)
                yield name, size, man


if __name__ == "__main__":
    folder, language, *look = *sys.argv[1:], *["nl"] * (len(sys.argv) == 2)
    Path(folder).mkdir(parents=True, exist_ok=True)
    for name, size, man in desks(Settings(language, *look, sound=False)):
        man.window.grab().save(f"{folder}/{name}-{size}.png")
