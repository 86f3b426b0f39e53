"""Years of books for the benchmark, written through the real journal without waiting for them."""

from datetime import date, timedelta
from itertools import islice

from msgspec.structs import replace

from blokpost.books.journal import Journal
from blokpost.clock import ManualClock
from blokpost.post import Post
from blokpost.rules.railway.entries import Announced
from blokpost.rules.railway.records import Spot
from blokpost.times import MINUTE, day_bounds
from tests.support import line_of

LINE = line_of("sample:paper")
LAST_DAY = date(2026, 3, 14)
# 46 trains of six lines: a million lines is just under ten years.
TRAINS = [str(1600 + nth) for nth in range(46)]
LINES_A_DAY = 6 * len(TRAINS)
PASSAGE = (
    "heard A {} nr=2 @3", "B {} @3", "heard C {} nr=4 @3", "Cz {} @3", "A {} @5",
    "heard B {} nr=2 @5",
    "C {} @5", "heard Cz {} nr=4 @5", "D {} @3", "heard Dz {} nr=6 @3",
    "heard D {} nr=6 @5", "Dz {} @5",
)  # fmt: skip


def _one_passage():
    with Post(LINE, "4") as post:
        post.act("sign-on Peeters")
        return [post.act(action.format(1)).entries[0] for action in PASSAGE]


def _entries(days):
    passage, place = _one_passage(), 0
    for back in reversed(range(days)):
        morning = day_bounds(LAST_DAY - timedelta(days=back), LINE.timezone)[0] + 300 * MINUTE
        for nth, train in enumerate(TRAINS):
            at = morning + 20 * nth * MINUTE
            for entry in passage:
                place += isinstance(entry, Announced)
                number = place % 50 * 2 + 2
                ref = replace(entry.message.ref, train=train, number=number)
                message = replace(entry.message, at=at, train=train, number=number, ref=ref)
                yield replace(entry, at=at, spot=Spot("B", place, number), message=message)


def build(folder, lines):
    """Whole days, up to `LAST_DAY`, with at least this many lines."""
    entries = _entries(-(-lines // LINES_A_DAY))
    with Post(LINE, "4", folder, clock=ManualClock(10**12)) as post:
        post.act("sign-on Peeters")
        journal, head, state = Journal(post.store), post.head, post.state
        while batch := list(islice(entries, 20_000)):
            with post.store.writing():
                head, state = journal.append(head, state, batch)
    return folder
