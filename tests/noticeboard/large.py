"""A timetable that is as large on the wire as is asked."""

import base64
import random

from blokpost.timetable.model import Call, Run
from blokpost.timetable.shelf import Shelf, Source


def large_shelf(megabytes, seed=0):
    """Its destinations are random, so that packing does not shrink it much."""
    dice, calls = random.Random(seed), (Call("1", 500, 500), Call("2", 504, 504))
    runs = (
        Run(str(train), (6, 7), calls, base64.b64encode(dice.randbytes(1000)).decode())
        for train in range(int(megabytes * 1000))
    )
    return Shelf((Source("large", tuple(runs)),))
